"""Mede o curso ao lado de cada referência, no mesmo trabalho, e confere se as respostas coincidem.

.venv/bin/python tests/desempenho/medir.py        (Linux; leva alguns minutos)
"""

import base64
import collections
import contextlib
import io
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import epanet
import numpy as np
from apoio import CABECALHO, CONSTANTES, LEITURAS, LICOES, NOTEBOOKS, a_mao, codigo, em_bytes, executar, limpa, texto
from fluids.friction import friction_factor
from PIL import Image
from referencia import com_interact, primeiro_cursor
from scipy.optimize import brentq

import bombas as bb
from bombas import formatar, visual as vis

BOMBAS = str(Path(sys.executable).with_name("bombas"))
# O pico de memória de um processo, lido por ele mesmo: o do rusage herdaria o de quem o criou.
PICO = "int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0]) / 1024"


def lado_a_lado(a, b, vezes):
    """As medianas de `a` e de `b`, alternados, depois de uma rodada de aquecimento; e as respostas deles."""
    respostas, tempos = (a(), b()), ([], [])
    for _ in range(vezes):
        for funcao, lista in zip((a, b), tempos, strict=True):
            inicio = time.perf_counter()
            funcao()
            lista.append(time.perf_counter() - inicio)
    return median(tempos[0]), median(tempos[1]), respostas


def linha(trabalho, nosso, referencia, meta, cumprida):
    print(f"| {trabalho} | {nosso} | {referencia} | {meta}{'' if cumprida else ': NÃO CUMPRIDA'} |", flush=True)


def ms(segundos):
    return formatar(segundos, "ms", 1 if segundos < 0.1 else 0)


def mais_rapido(trabalho, nosso, deles, meta):
    razao = formatar(deles / nosso, casas=1)
    linha(trabalho, ms(nosso), ms(deles), f"{razao} vezes mais rápido (meta: {meta})", deles / nosso >= meta)


def no_maximo(trabalho, nosso, deles, meta):
    razao = formatar(nosso / deles, casas=2)
    linha(trabalho, ms(nosso), ms(deles), f"{razao} do tempo (meta: até {meta})", nosso / deles <= meta)


def processo(*comando):
    return lambda: subprocess.run(comando, check=True, capture_output=True).stdout


def memoria(*argumentos):
    programa = f"import sys; from bombas.cli import main; main(sys.argv[1:]); print({PICO})"
    return float(processo(sys.executable, "-c", programa, *argumentos)().split()[-1])


def medir_painel(painel):
    """O mesmo movimento de cursor, aqui e no `interact`."""
    campo, pngs = primeiro_cursor(painel)[1], collections.deque(maxlen=1)
    inicial = campo.value
    vizinho = inicial + campo.step if inicial + campo.step <= campo.max else inicial - campo.step

    def mover(cursor):
        cursor.value = vizinho if cursor.value == inicial else inicial

    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        outro = com_interact(painel, pngs.append).children[0]
        nosso, deles, _ = lado_a_lado(lambda: mover(campo), lambda: mover(outro), 20)
    assert campo.value == outro.value != inicial, "o cursor não saiu do lugar"
    imagens = base64.b64decode(painel._quadro.jpeg), pngs[0]
    a, b = (np.asarray(Image.open(io.BytesIO(i)).convert("RGB")) / 255 for i in imagens)
    assert np.mean(abs(a - b) > 0.1) < 0.002, "as duas imagens diferem"
    return nosso, deles


def paineis():
    medidas = {}
    for licao in LICOES:
        with contextlib.redirect_stdout(io.StringIO()):
            valores = executar(codigo(licao))[1]
        for n, painel in enumerate(v for v in valores if isinstance(v, vis.Painel)):
            medidas[f"{licao:02}, {n + 1}º"] = medir_painel(painel)
    lento, pior = max(medidas, key=lambda n: medidas[n][0]), max(medidas, key=lambda n: np.divide(*medidas[n]))
    mais_rapido(f"redesenho do painel mais lento (lição {lento}) × `interact`", *medidas[lento], 5)
    mais_rapido(f"redesenho do painel de menor ganho (lição {pior}) × `interact`", *medidas[pior], 5)


def formulario():
    """No Chromium: de escolher o arquivo às figuras das questões na tela, contra reiniciar e executar a lição."""
    from navegador import CHROMIUM, SEM_REDE, abrir_e_executar, enviar, servidor
    from playwright.sync_api import expect, sync_playwright

    subprocess.run([BOMBAS, "copiar", "curso"], check=True, capture_output=True)
    pasta, numeros = Path("curso").resolve(), itertools.count()
    comando = [BOMBAS, "abrir", pasta, "--LabApp.expose_app_in_browser=True", "--allow-root"]
    with servidor(comando, pasta) as endereco, sync_playwright() as playwright:
        pagina = playwright.chromium.launch(executable_path=CHROMIUM, args=SEM_REDE).new_page()
        abrir_e_executar(pagina, endereco, 7)

        def ver(nome):
            pagina.wait_for_function(
                "nome => [...document.querySelectorAll('.bombas-formulario:has(img) .ativa')]"
                ".filter(faixa => faixa.textContent.includes(nome)).length == 4",
                arg=nome, polling=20, timeout=120_000,
            )  # fmt: skip

        def escolher():
            enviar(pagina, nome := f"grupo{next(numeros)}.xlsx", em_bytes("xlsx", Dados=limpa()))
            ver(nome)

        def reiniciar():
            pagina.evaluate("jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
            pagina.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
            pagina.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
            ver("grupo")

        *tempos, _ = lado_a_lado(escolher, reiniciar, 5)
        carga = f"{a_mao(LEITURAS[3])['H']:.2f}".replace(".", ",")
        expect(pagina.locator(".bombas-formulario", has_text="Previsão com um líquido")).to_contain_text(carga)
    mais_rapido("escolher a planilha no formulário × reiniciar e executar a lição 07", *tempos, 4)


def pontos_de_trabalho():
    H0, Q_max, (L, D, rugosidade, K) = 40, 0.05, (tubo := (200, 0.12, 1e-4, 5))
    x, agua, estaticas = np.linspace(0, 1, 5), bb.agua(), np.linspace(0, 38, 10_000)
    bomba = bb.Bomba.de_pontos(Q_max * x, H0 * (1 - x**2))

    def sobra(Q, estatica):
        V = Q / (3.141592653589793 * D**2 / 4)
        f = friction_factor(agua.massa_especifica * V * D / agua.viscosidade, rugosidade / D)
        return H0 * (1 - (Q / Q_max) ** 2) - estatica - (f * L / D + K) * V**2 / (2 * 9.80665)

    def nosso(estatica):
        return bb.ponto_de_trabalho(bomba, bb.Sistema(estatica, trechos=[bb.Trecho(*tubo)])).Q

    *tempos, (a, b) = lado_a_lado(
        lambda: nosso(estaticas), lambda: [brentq(sobra, 1e-6, Q_max, (h,)) for h in estaticas.tolist()], 15
    )
    assert np.allclose(a, b, rtol=1e-8, atol=0)
    mais_rapido("10 000 pontos de trabalho × laço de `brentq` com `fluids`", *tempos, 10)
    rede = epanet.rede([(H0, Q_max, 1)], "uma", 15, [tubo])
    *tempos, (a, b) = lado_a_lado(lambda: nosso(15), lambda: epanet.vazoes(rede)["t0"], 30)
    assert abs(a / b - 1) < 0.005
    mais_rapido("um ponto de trabalho × EPANET pelo wntr", *tempos, 10)


def comandos():
    pandas = processo(sys.executable, "-c", "import pandas")
    no_maximo(
        "`import bombas` × `import pandas`",
        *lado_a_lado(processo(sys.executable, "-c", "import bombas"), pandas, 7)[:2],
        1,
    )
    Path("seis.xlsx").write_bytes(em_bytes("xlsx", Dados=limpa()))
    *tempos, (saida, _) = lado_a_lado(processo(BOMBAS, "ensaio", "seis.xlsx", "--json"), pandas, 7)
    assert abs(json.loads(saida)["pontos"][3]["eta"] / a_mao(LEITURAS[3])["eta"] - 1) < 1e-6
    no_maximo("`bombas ensaio --json`, seis pontos × `import pandas`", *tempos, 3)
    *tempos, _ = lado_a_lado(processo(BOMBAS, "ensaio", "seis.xlsx", "--saida", "r", "--sobrescrever"), pandas, 7)
    assert len(os.listdir("r")) == 10
    no_maximo("`bombas ensaio --saida`, seis pontos × `import pandas`", *tempos, 6)
    pico = memoria("ensaio", "seis.xlsx", "--json")
    linha("memória desse comando", f"{pico:.0f} MB", "", "meta: menos de 250 MB", pico < 250)
    for n in (30, 300):
        os.mkdir(str(n))
        for k in range(n):
            bb.BancadaVirtual(k % 7 + 1, k).ensaiar().salvar(f"{n}/{k}.xlsx")
    *tempos, saidas = lado_a_lado(*(processo(BOMBAS, "turma", n, "--sobrescrever") for n in ("300", "30")), 3)
    assert [saida.split()[0] for saida in saidas] == [b"300", b"30"]
    no_maximo("`bombas turma`, 300 planilhas × 30", *tempos, 11)


def listas():
    Path("turma.csv").write_text("RA;Nome\n" + "".join(f"{20260000 + n};Estudante {n}\n" for n in range(600)), "utf-8")
    pico = memoria("lista", "turma.csv", "--licao", "10")
    linha("memória de `bombas lista`, para 600 estudantes", f"{pico:.0f} MB", "", "meta: menos de 500 MB", pico < 500)


def tamanho():
    """Com incertezas, que são a parte mais cara da redução."""
    argumentos = {}
    for n in (6, 1000, 10_000, 99_990):
        linhas = [[*ln[:4], ln[4] + k * 1e-7, *ln[5:]] for k in range(n) for ln in [LEITURAS[k % 6]]]
        Path(f"{n}.csv").write_text(texto([*CONSTANTES, CABECALHO, *linhas]), "utf-8")
        argumentos[n] = ("ensaio", f"{n}.csv", "--json", "--com", "u_tempo=0,2 s", "--com", "u_p_saida=2 kPa")
    *tempos, (grande, _) = lado_a_lado(
        *(lambda n=n: bb.ler_ensaio(f"{n}.csv", u_tempo=0.2, u_p_saida=2000) for n in (10_000, 1000)), 5
    )
    assert len(grande.pontos) == 10_000
    no_maximo("`ler_ensaio`, 10 000 linhas × 1000", *tempos, 12)
    base, mil, dez_mil, limite = (memoria(*a) for a in argumentos.values())
    extra = f"{formatar(dez_mil - base, casas=1)} MB", f"{formatar(mil - base, casas=1)} MB"
    linha(
        "memória além da de seis pontos, 10 000 linhas × 1000",
        *extra,
        "meta: até 12 vezes",
        dez_mil - base < 12 * (mil - base),
    )
    linha("memória no limite de 100 000 linhas", f"{limite:.0f} MB", "", "meta: menos de 1 GB", limite < 1024)


def notebooks():
    import nbformat
    from nbclient import NotebookClient

    inicio, picos = time.perf_counter(), {}
    for caminho in NOTEBOOKS:
        notebook = nbformat.read(caminho, as_version=4)
        notebook.cells.append(nbformat.v4.new_code_cell(PICO))
        NotebookClient(notebook).execute(stderr=subprocess.DEVNULL)
        picos[caminho.name[:2]] = float(notebook.cells[-1].outputs[0].data["text/plain"])
    total, maior = time.perf_counter() - inicio, max(picos, key=picos.get)
    linha("todos os notebooks, um após o outro", f"{total:.0f} s", "", "meta: menos de 120 s", total < 120)
    linha(f"maior kernel (lição {maior})", f"{picos[maior]:.0f} MB", "", "meta: menos de 500 MB", picos[maior] < 500)


if __name__ == "__main__":
    print("| Trabalho | Nosso | Referência | Resultado |\n|:--|--:|--:|:--|")
    with tempfile.TemporaryDirectory() as pasta, contextlib.chdir(pasta):
        for medida in (paineis, formulario, pontos_de_trabalho, comandos, listas, tamanho, notebooks):
            if medida.__name__ in sys.argv or len(sys.argv) == 1:
                medida()
