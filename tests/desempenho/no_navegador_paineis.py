"""Da tecla à nova imagem na tela do Chromium: cada painel do curso ao lado de um `interact` com a mesma figura.

.venv/bin/python tests/desempenho/no_navegador_paineis.py [LIÇÃO ...]        (com todas, leva uns dez minutos)

O relógio é o do navegador: parte do `keydown` no cursor e para no primeiro quadro com a imagem já decodificada.
O `interact` refaz a figura e a mostra em PNG. Os dois ficam na mesma página, com o mesmo kernel, e se alternam.
"""

import itertools
import re
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import ipywidgets
import nbformat
import numpy as np
from apoio import LICOES, codigo, executar
from IPython.display import Image, display
from IPython.utils.capture import capture_output
from navegador import CHROMIUM, SEM_REDE, servidor
from playwright.sync_api import expect, sync_playwright
from referencia import com_interact, primeiro_cursor
from slides import PRONTA

from bombas import formatar, visual as vis

META, VEZES = 5, 21
ARMAR = """caixa => {
  window.medida = new Promise((resolver, recusar) => {
    let inicio;
    addEventListener('keydown', evento => inicio = evento.timeStamp, {capture: true, once: true});
    caixa.addEventListener('load', async evento => {
      await evento.target.decode();
      requestAnimationFrame(() => resolver(performance.now() - inicio));
    }, {capture: true, once: true});
    setTimeout(() => recusar('a imagem não mudou'), 60000);
  });
}"""
DIFERENCA = """par => {
  const [a, b] = [...par.querySelectorAll('img')].map(img => {
    const tela = new OffscreenCanvas(img.naturalWidth, img.naturalHeight).getContext('2d');
    tela.drawImage(img, 0, 0);
    return tela.getImageData(0, 0, img.naturalWidth, img.naturalHeight).data;
  });
  return a.length == b.length ? a.filter((valor, i) => Math.abs(valor - b[i]) > 25).length / a.length : 1;
}"""


def mostrar_os_pares(licoes):
    """Roda no kernel."""
    quantos = 0
    for licao in licoes:
        with capture_output():
            valores = executar(codigo(licao))[1]
        paineis = [valor for valor in valores if isinstance(valor, vis.Painel) and primeiro_cursor(valor)]
        for letra, painel in zip("abcdefgh", paineis, strict=False):
            referencia = com_interact(painel, lambda png: display(Image(png)))
            display(ipywidgets.VBox([ipywidgets.Label(f"{licao:02}{letra}"), painel, referencia]).add_class("par"))
            quantos += 1
    print(f"Pares ao todo: {quantos}")


def cronometrar(pagina, caixa, tecla, anterior):
    caixa.evaluate("caixa => caixa.scrollIntoView()")
    caixa.get_by_role("slider").first.focus()
    caixa.evaluate(ARMAR)
    time.sleep(0.2)  # a rolagem termina, e o kernel sossega
    pagina.keyboard.down(tecla)
    time.sleep(1.2 * anterior / 1000)  # o Playwright não disputa o processador com o que se mede
    medida = pagina.evaluate("medida")
    pagina.keyboard.up(tecla)
    return medida


def medir_os_pares(pagina):
    """As medianas de cada painel e do seu `interact`, em ms, depois de uma ida e volta de aquecimento."""
    pares = {par.locator(".widget-label").first.inner_text(): par for par in pagina.locator(".par").all()}
    no_fim = {n: par.get_by_role("slider").first.evaluate("c => c.valueAsNumber == c.max") for n, par in pares.items()}
    tempos = {nome: ([0], [0]) for nome in pares}
    # Cada rodada passa por todos: se a máquina oscila, não é isso que decide qual painel é o mais lento.
    for vez, (nome, par) in itertools.product(range(VEZES + 2), pares.items()):
        tecla = "ArrowLeft" if vez % 2 != no_fim[nome] else "ArrowRight"
        for seletor, lista in zip((".bombas-painel", ".widget-interact"), tempos[nome], strict=True):
            lista.append(cronometrar(pagina, par.locator(seletor), tecla, lista[-1]))
    for nome, par in pares.items():
        assert par.evaluate(DIFERENCA) < 0.005, f"as duas imagens de {nome} diferem"
    return {nome: [median(lista[-VEZES:]) for lista in listas] for nome, listas in tempos.items()}


def medir(licoes, pasta):
    fonte = (
        f"import sys; sys.path.insert(0, {str(Path(__file__).resolve().parent)!r})\n"
        f"from {Path(__file__).stem} import mostrar_os_pares\nmostrar_os_pares({licoes})"
    )
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(fonte)]), pasta / "pares.ipynb")
    comando = [sys.executable, "-m", "bombas", "aula", "pares.ipynb", "--pagina"]
    with servidor(comando, pasta) as endereco, sync_playwright() as playwright:
        navegador = playwright.chromium.launch(executable_path=CHROMIUM, args=SEM_REDE)
        pagina = navegador.new_page(viewport={"width": 1280, "height": 720})
        pagina.set_default_timeout(300_000)
        pagina.goto(endereco)
        quantos = int(pagina.get_by_text(re.compile(r"Pares ao todo: \d")).inner_text().split()[-1])
        pagina.wait_for_function(PRONTA)
        expect(pagina.locator(".par img")).to_have_count(2 * quantos, timeout=600_000)  # os pares chegam aos poucos
        return medir_os_pares(pagina)


def linha(nome, nosso, deles, meta=None):
    tempos = " | ".join(formatar(t / 1000, "ms", 0) for t in (nosso, deles))
    veredito = f" (meta: {meta}){'' if deles / nosso >= meta else ': NÃO CUMPRIDA'}" if meta else ""
    print(f"| {nome} | {tempos} | {formatar(deles / nosso, casas=1)} vezes mais rápido{veredito} |")


if __name__ == "__main__":
    licoes = [int(n) for n in sys.argv[1:]] or [n for n in LICOES if "Controle(" in "".join(codigo(n))]
    print("| Trabalho | Nosso | Referência | Resultado |\n|:--|--:|--:|:--|")
    with tempfile.TemporaryDirectory() as pasta:
        medidas = medir(licoes, Path(pasta))
    for nome, tempos in medidas.items():
        linha(f"painel {nome}", *tempos)
    lento, pior = max(medidas, key=lambda n: medidas[n][0]), max(medidas, key=lambda n: np.divide(*medidas[n]))
    linha(f"da tecla à imagem, no painel mais lento ({lento}) × `interact`", *medidas[lento], META)
    linha(f"da tecla à imagem, no painel de menor ganho ({pior}) × `interact`", *medidas[pior])
