"""A bancada virtual num Chromium de verdade, operada só com o que está na tela."""

import re
import time

import numpy as np
import pytest
from navegador import SESSAO, abrir_e_executar, executar_tudo
from playwright.sync_api import expect

import bombas as bb

PONTEIROS = ("Vacuômetro", "Manômetro", "Wattímetro", "Voltímetro", "Amperímetro")
# Lê a lupa pela geometria: onde cai a ponta do ponteiro entre os números à vista, ao longo de uns dois segundos.
OLHAR = """async (lupas) => {
  const ler = (lupa) => {
    const caixa = lupa.getBoundingClientRect(), agulha = lupa.querySelector("[data-ponteiro]");
    const rumo = (peca) => Math.atan2(peca.getScreenCTM().b, peca.getScreenCTM().a);
    const [a, b] = [...lupa.querySelectorAll("g text")].filter((numero) => {
      const r = numero.getBoundingClientRect();
      return r.left >= caixa.left && r.right <= caixa.right && r.top < caixa.bottom && r.bottom > caixa.top;
    });
    const [va, vb] = [a, b].map((numero) => Number(numero.textContent.replace(",", ".")));
    return va + ((vb - va) * (rumo(agulha) - rumo(a))) / (rumo(b) - rumo(a));
  };
  await new Promise((seguir) => setTimeout(seguir, 1200));
  const vistos = [];
  while (vistos.length < 50) {
    await new Promise((seguir) => setTimeout(seguir, 40));
    await new Promise(requestAnimationFrame); // numa máquina ocupada, várias leituras veriam o mesmo quadro
    vistos.push(lupas.map(ler));
  }
  return vistos;
}"""


class Bancada:
    def __init__(self, pagina, ensaio):
        self.tela = pagina.locator(f".bombas-bancada .{ensaio}")
        self.recado, self.pontos = self.tela.get_by_role("status"), self.tela.locator("tr.ponto")

    def campo(self, nome):
        return self.tela.get_by_role("textbox", name=nome)

    def clicar(self, nome):
        self.tela.get_by_role("button", name=nome).click()

    def registro(self, abertura):
        self.tela.get_by_role("slider").fill(str(abertura))

    def visor(self, nome):
        return self.tela.locator(".cartao", has_text=nome).locator(".visor span").inner_text()

    def ler_os_ponteiros(self):
        """Digita o meio da oscilação de cada um e devolve a distância entre os extremos."""
        self.tela.scroll_into_view_if_needed()
        vistos = np.transpose(self.tela.locator(".lupa").evaluate_all(OLHAR))
        for nome, casas, valores in zip(PONTEIROS, (0, 2, 2, 0, 2), vistos, strict=False):
            self.campo(nome).fill(f"{(valores.min() + valores.max()) / 2:.{casas}f}".replace(".", ","))
        return np.ptp(vistos, axis=1)

    def anotar(self):
        antes = self.pontos.count()
        self.clicar("Anotar o ponto")
        expect(self.pontos).to_have_count(antes + 1)

    def pesar(self):
        self.campo("Massa inicial").fill(self.visor("Balança"))
        self.clicar("Virar a válvula")
        self.clicar("Acelerar")
        # Na marca de 3/4 o relógio volta ao normal; o clique sai do navegador, para não depender da carga da máquina.
        self.tela.evaluate(
            """async (tela) => {
              while (tela.querySelector("[aria-pressed=true]")) await new Promise((seguir) => setTimeout(seguir, 50));
              tela.querySelector("[name=valvula]").click();
            }"""
        )
        expect(self.recado).to_contain_text("Digite a massa final")
        self.campo("Massa final").fill(self.visor("Balança"))
        self.campo("Tempo").fill(self.visor("Cronômetro"))


def virgula(texto):
    return float(texto.replace(",", "."))


def reiniciar(pagina):
    pagina.evaluate("jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
    pagina.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    executar_tudo(pagina)


def no_notebook_de_1366_por_768(pagina, bancada):
    expect(pagina.locator(".bombas-bancada .cena")).to_have_count(2)
    # O kernel fica ocioso também entre duas células; o que vale é não restar nenhuma na fila.
    pagina.wait_for_function(
        "jupyterapp.shell.currentWidget.content.widgets.every(c => c.model.executionState != 'running')"
    )
    bancada.recado.click()  # ativa a célula agora, para a página não se mexer no meio do primeiro clique
    pagina.set_viewport_size({"width": 1366, "height": 768})
    centrar(bancada)


def centrar(bancada):
    """O JupyterLab ainda rola sozinho por um tempo, depois de executar e de mudar de tamanho."""
    bancada.tela.evaluate(
        """async (tela) => {
          for (let parada = 0, k = 0, antes; parada < 8 && k < 200; k++) {
            await new Promise((seguir) => setTimeout(seguir, 150));
            const { top, bottom } = tela.getBoundingClientRect();
            const inteira = top > 0 && bottom < innerHeight && bottom > top;
            [parada, antes] = [inteira && top == antes ? parada + 1 : 0, top];
            if (parada < 4) tela.scrollIntoView({ block: "center" });
          }
        }"""
    )


def test_da_pesagem_cronometrada_as_curvas_da_licao_07(pagina, laboratorio):
    abrir_e_executar(pagina, laboratorio[0], 12)
    b = Bancada(pagina, "curvas")
    no_notebook_de_1366_por_768(pagina, b)
    expect(b.tela).to_be_in_viewport(ratio=0.99, timeout=20_000)
    assert b.tela.locator(".lupa").first.bounding_box()["width"] > 115  # mais de 7 px entre dois traços

    # Pela regra da lição 07, um terço da oscilação é a incerteza que a planilha declara.
    assert b.ler_os_ponteiros() / 3 == pytest.approx([2.5, 0.016, 0.0067, 0.76, 0.016], rel=0.15)
    lido = b.campo("Manômetro").input_value()
    b.campo("Manômetro").fill("2,9")
    b.clicar("Anotar o ponto")
    expect(b.recado).to_contain_text("Manômetro: 2,9 não confere. O ponteiro está abaixo disso")
    expect(b.campo("Manômetro")).to_be_focused()
    b.campo("Manômetro").fill(lido)
    b.campo("Manômetro").press("Enter")
    expect(b.pontos).to_have_count(1)

    # O cronômetro anda com o relógio de parede, e quem esquece a válvula vê o tanque transbordar.
    b.registro(100)
    inicio = time.monotonic()
    b.clicar("Virar a válvula")
    pagina.wait_for_timeout(2000)
    b.clicar("Voltar a válvula")
    expect(b.recado).to_contain_text("não chegou a 3/4")
    assert 2 <= virgula(b.visor("Cronômetro")) <= time.monotonic() - inicio + 0.05
    b.clicar("Virar a válvula")
    b.clicar("Acelerar")
    expect(b.recado).to_contain_text("transbordou")
    expect(b.tela.locator("[data-peca=derrame]")).to_have_css("opacity", "1")
    b.clicar("Voltar a válvula")

    for abertura in (100, 44, 28):
        b.clicar("Esvaziar o tanque")
        b.registro(abertura)
        b.ler_os_ponteiros()
        b.pesar()
        b.anotar()
    tabela = b.pontos.all_inner_texts()
    b.campo("Voltímetro").press_sequentially("221")
    b.registro(64)
    expect(b.recado).to_contain_text("antes da próxima coleta")

    pagina.set_viewport_size({"width": 1400, "height": 30_000})
    reiniciar(pagina)
    expect(b.recado).to_contain_text("Retomei")
    assert (b.pontos.all_inner_texts(), b.campo("Voltímetro").input_value()) == (tabela, "221")
    b.clicar("Salvar a planilha")
    with pagina.expect_download() as baixada:
        b.tela.get_by_role("link", name="Baixar").click()
    salva = laboratorio[1] / "notebooks/bancada_3_simulada.xlsx"
    assert baixada.value.path().read_bytes() == salva.read_bytes()
    fechado, aberto, *_ = bb.ler_ensaio(salva).pontos
    assert (fechado["H"], aberto["Q"]) == pytest.approx((26, 0.00272), rel=0.025)  # o catálogo e a vazão medida

    abrir_e_executar(pagina, laboratorio[0], 7)
    pagina.get_by_label("Planilha da pasta").select_option(salva.name)
    expect(pagina.locator(".ativa b").first).to_have_text(salva.name)
    expect(pagina.get_by_text("Desenhando…")).to_have_count(0)
    expect(pagina.locator(".ativa b").filter(has_not_text=salva.name)).to_have_count(0)
    expect(pagina.locator(".bombas-formulario img")).to_have_count(4)
    expect(pagina.locator(".bombas-formulario").first).to_contain_text("dados simulados")
    expect(pagina.locator(".bombas-formulario").first).to_contain_text(f"{aberto['H']:.2f}".replace(".", ","))


def test_cavitacao_no_modo_assistido_e_na_tela_estreita(pagina, laboratorio):
    abrir_e_executar(pagina, laboratorio[0], 12)
    b = Bancada(pagina, "cavitacao")
    no_notebook_de_1366_por_768(pagina, b)
    b.tela.get_by_label("Modo assistido").press(" ")  # quem usa um leitor de tela vem pelo teclado
    b.tela.get_by_role("slider").press("ArrowLeft")
    expect(b.tela.get_by_role("slider")).not_to_have_value("100")
    expect(b.recado).to_contain_text(re.compile(r"Leituras: vacuômetro \d+ mmHg; manômetro 2,\d\d kgf/cm²"))
    for abertura in (100, 90, 40, 25, 20, 15, 10, 5):
        b.registro(abertura)
        b.anotar()
    expect(b.recado).to_contain_text("Há bolhas")
    npsh, relativa = np.transpose([[virgula(t.split()[k]) for k in (3, 5)] for t in b.pontos.all_inner_texts()[:2:-1]])
    b.campo("NPSH").fill(f"{np.interp(97, relativa, npsh):.2f}")
    b.clicar("Comparar com o catálogo")
    expect(b.recado).to_contain_text("INAPE 5 BC dá 1,02 m")  # −0,001·6² + 0,1177·6 + 0,3517
    centrar(b)  # com a tabela cheia e a resposta, ainda cabe
    expect(b.tela).to_be_in_viewport(ratio=0.99, timeout=20_000)

    pagina.set_viewport_size({"width": 1400, "height": 30_000})
    pagina.add_style_tag(content=".bombas-bancada { width: 340px !important }")  # o que sobra numa tela de 390 px
    for tela in (b.tela, Bancada(pagina, "curvas").tela):
        assert tela.evaluate("t => [t, ...t.querySelectorAll('.rolante')].every(x => x.scrollWidth <= x.clientWidth)")
        assert tela.get_by_role("slider").bounding_box()["width"] > 100
        assert tela.locator(".lupa").first.bounding_box()["width"] > 115

    pagina.evaluate(f"{SESSAO}.restartKernel()")
    b.campo("NPSH").fill("9,9")
    expect(b.tela.get_by_text("a carga cai 3 % com NPSH de")).to_be_hidden(timeout=1000)
