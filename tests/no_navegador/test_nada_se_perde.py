"""O que só um navegador de verdade provoca: a rede lenta, o kernel que some, os atalhos e as duas abas."""

import json
import re

from navegador import COM_ATRASO, SESSAO, abrir_celulas, esperar, executar_tudo, frase
from playwright.sync_api import expect

PAINEL = """from bombas import visual as vis
vis.Painel(lambda: vis.figura("x", "y")[1], lambda ax, y: f"Vale {y}.", y=vis.Controle("Altura", 0, 9, 0, 1))"""
EXERCICIOS = "import bombas as bb\nbb.exercicios(4)"
DISCUSSAO = 'from bombas import visual as vis\nvis.laboratorio().parte("discussao1")'
SEM_PRAZO = """AbortSignal.timeout = () => {
  const prazo = new AbortController();
  queueMicrotask(() => prazo.abort());
  return prazo.signal;
}"""


def resposta_certa(pagina):
    enunciado = pagina.locator("p", has_text="Exercício 1 (rotina)").inner_text()
    V, i = re.search(r"(\d+)\sV, e o amperímetro, (\S+)\sA", enunciado).groups()
    return f"{3**0.5 * int(V) * float(i.replace(',', '.')) / 1000:.3f} kVA".replace(".", ",")


def test_com_a_rede_lenta_o_enter_nao_passa_a_frente_da_ultima_tecla(pagina, laboratorio):
    pagina.add_init_script(COM_ATRASO)
    abrir_celulas(pagina, laboratorio, "lenta/a.ipynb", EXERCICIOS)
    campo, certa = pagina.get_by_label("Resposta"), resposta_certa(pagina)
    pagina.evaluate("window.atraso = 300")
    for _ in range(5):
        campo.fill("")
        campo.press_sequentially(certa, delay=40)
        campo.press("Enter")
        expect(pagina.locator(".bombas-exercicios").get_by_role("status")).to_contain_text("Certo!")
        expect(campo).to_have_value(certa)
    guardado = json.loads((laboratorio[1] / "lenta/progresso_dos_exercicios.json").read_bytes())
    assert guardado["respostas"][""] == {"4/aparente/a": certa}


def test_sem_o_kernel_tudo_avisa_e_o_que_se_digitou_volta(pagina, laboratorio):
    pagina.set_viewport_size({"width": 1400, "height": 3000})
    abrir_celulas(pagina, laboratorio, "reinicio/a.ipynb", EXERCICIOS, PAINEL, DISCUSSAO)
    campo, discussao = pagina.get_by_label("Resposta"), pagina.get_by_label("A sua discussão")
    discussao.fill("Antes.")
    campo.fill(resposta_certa(pagina))
    campo.press("Enter")
    expect(pagina.get_by_text("Certo!")).to_be_visible()
    pagina.evaluate(f"{SESSAO}.restartKernel()")
    campo.fill("1 VA")
    campo.press("Enter")
    expect(pagina.get_by_text("Certo!")).to_be_hidden(timeout=1000)
    pagina.get_by_role("slider", name="Altura").press("ArrowRight")
    discussao.press("End")
    discussao.press_sequentially(" Depois.")
    expect(pagina.get_by_role("alert").filter(has_text="O Python não responde")).to_have_count(3)
    expect(frase(pagina)).to_be_hidden()
    executar_tudo(pagina)
    arquivo = laboratorio[1] / "reinicio/roteiro_simulado.csv.relatorio.json"
    assert esperar(lambda: json.loads(arquivo.read_bytes())["textos"] == {"questao1": "Antes. Depois."})
    expect(discussao).to_have_value("Antes. Depois.")
    expect(pagina.get_by_role("alert").filter(has_text="O Python não responde")).to_have_count(0)


def test_as_letras_nao_viram_comandos_e_ctrl_s_salva(pagina, laboratorio):
    do_usuario = "import ipywidgets\nipywidgets.Button(description='meu')"
    pagina.set_viewport_size({"width": 1400, "height": 3000})
    abrir_celulas(pagina, laboratorio, "teclas/a.ipynb", DISCUSSAO, PAINEL, do_usuario)
    tipos = "jupyterapp.shell.currentWidget.content.widgets.map(c => c.model.type)"
    for saida in ("Tab", "Shift+Tab"):
        pagina.get_by_label("A sua discussão").click()
        for tecla in (saida, "m", "d", "d"):
            pagina.keyboard.press(tecla)
        assert pagina.evaluate(tipos) == ["code"] * 3
    arquivo = laboratorio[1] / "teclas/a.ipynb"
    for alvo in (pagina.get_by_role("slider", name="Altura"), pagina.get_by_label("A sua discussão")):
        alvo.click()
        pagina.keyboard.press("ArrowRight")
        antes = arquivo.stat().st_mtime_ns
        pagina.keyboard.press("Control+s")
        for _ in range(100):  # o salvamento automático só viria em dois minutos
            pagina.wait_for_timeout(200 * (arquivo.stat().st_mtime_ns == antes))
        assert arquivo.stat().st_mtime_ns != antes
    expect(frase(pagina)).not_to_have_text("Vale 0.0.")
    saidas = [json.dumps(c["outputs"]) for c in json.loads(arquivo.read_bytes())["cells"]]
    assert ["widget-view" in saida for saida in saidas] == [False, False, True]


def test_duas_abas_escrevem_na_mesma_caixa(pagina, laboratorio):
    outra = pagina.context.browser.new_page()
    abas = [pagina, outra]
    for aba, nome in zip(abas, "ab", strict=True):
        abrir_celulas(aba, laboratorio, f"abas/{nome}.ipynb", DISCUSSAO)
    uma, duas = (aba.get_by_label("A sua discussão") for aba in abas)
    arquivo = laboratorio[1] / "abas/roteiro_simulado.csv.relatorio.json"
    uma.press_sequentially("Da primeira.")
    assert esperar(lambda: arquivo.exists() and "Da primeira." in arquivo.read_text("utf-8"))
    duas.click()
    expect(duas).to_have_value("Da primeira.")
    duas.press_sequentially(" Da segunda.")
    assert esperar(lambda: "Da segunda." in arquivo.read_text("utf-8"))
    pagina.keyboard.type("!")  # esta nem saiu da caixa, e não viu o que a outra escreveu
    expect(uma).to_have_value("Da primeira.! Da segunda.")


def test_a_caixa_de_exercicios_cabe_num_telefone(pagina, laboratorio):
    abrir_celulas(pagina, laboratorio, "estreita/a.ipynb", "import bombas as bb\nbb.exercicios(15)")
    pagina.add_style_tag(content=".bombas-formulario { width: 340px !important }")  # o que sobra numa tela de 390 px
    caixa, com_grafico = pagina.locator(".bombas-exercicios"), 0
    for n, botao in enumerate(caixa.locator("> :first-child button").all(), 1):
        botao.click()
        expect(caixa).to_contain_text(f"Exercício {n} (")
        direita = caixa.bounding_box()["x"] + 341
        for controle in caixa.locator("button, input, .figura").all():
            assert controle.bounding_box()["x"] + controle.bounding_box()["width"] <= direita
        for grafico in caixa.locator(".figura img").all():
            com_grafico += 1
            assert 15 * grafico.bounding_box()["width"] / 565 >= 11  # a letra dos eixos, em pixels
    assert com_grafico


def test_executar_de_novo_nao_acumula_widgets(pagina, laboratorio):
    bancada, projeto, catalogo = "bb.BancadaVirtual(3).painel()", "bb.projeto()", "bb.catalogo()"
    contagem = "import ipywidgets\nprint('vivos:', len(ipywidgets.widgets.widget._instances))"
    pagina.set_viewport_size({"width": 1400, "height": 9000})
    celulas = (EXERCICIOS, PAINEL, DISCUSSAO, bancada, projeto, catalogo, contagem)
    abrir_celulas(pagina, laboratorio, "de_novo/a.ipynb", *celulas)
    vivos = pagina.locator(".jp-OutputArea", has_text="vivos:")
    na_primeira = vivos.inner_text()
    for _ in range(2):
        executar_tudo(pagina)
        expect(pagina.locator(".bombas-formulario, .bombas-bancada, .bombas-painel")).to_have_count(6)
        assert vivos.inner_text() == na_primeira


def test_num_computador_ocupado_o_prazo_do_anywidget_nao_emudece_os_widgets(pagina, laboratorio):
    pagina.add_init_script(SEM_PRAZO)
    pagina.set_viewport_size({"width": 1400, "height": 3000})
    abrir_celulas(pagina, laboratorio, "ocupado/a.ipynb", EXERCICIOS, PAINEL)
    pagina.get_by_label("Resposta").fill(resposta_certa(pagina))
    pagina.keyboard.press("Enter")
    expect(pagina.get_by_text("Certo!")).to_be_visible(timeout=30_000)
    pagina.get_by_role("slider", name="Altura").press("ArrowRight")
    expect(frase(pagina)).to_have_text("Vale 1.0.")
