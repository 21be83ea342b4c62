"""O que os testes de navegador têm em comum: um Chromium de verdade e servidores em 127.0.0.1."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import time

import nbformat
import pytest
from apoio import LICOES
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
SEM_REDE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
COM_ATRASO = """{
  const mandar = WebSocket.prototype.send;
  WebSocket.prototype.send = function (dados) { setTimeout(() => mandar.call(this, dados), window.atraso ?? 0) };
}"""
SESSAO = "window.jupyterapp?.shell.currentWidget?.sessionContext"
expect.set_options(timeout=120_000)


def esperar(condicao):
    """O valor de `condicao()` assim que for verdadeiro, ou o último, depois de dois minutos."""
    limite = time.monotonic() + 120
    while not (valor := condicao()) and time.monotonic() < limite:
        time.sleep(0.1)
    return valor


@contextlib.contextmanager
def servidor(comando, pasta, abrir=False):
    """Sobe o servidor e, quando ele já atende, devolve o endereço que anunciou, com o token."""
    with socket.socket() as livre:
        livre.bind(("127.0.0.1", 0))
        porta = livre.getsockname()[1]
    pessoais = {f"JUPYTER_{nome}_DIR": str(pasta / f".{nome}") for nome in ("CONFIG", "DATA", "RUNTIME")}
    with (registro := pasta / "servidor.log").open("wb") as saida:
        processo = subprocess.Popen(
            [*comando, *["--no-browser"] * (not abrir), f"--port={porta}"],
            cwd=pasta,
            env=os.environ | pessoais,
            stdout=saida,
            stderr=saida,
        )

    def atende():
        lido = registro.read_text("utf-8", "replace")
        assert processo.poll() is None, registro.read_text("utf-8", "replace")
        if anuncio := re.search(r"(http://127\.0\.0\.1:(\d+)/\S*token=\w{20,})\s", lido):
            # O JupyterLab anuncia o endereço antes de abrir a porta.
            with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", int(anuncio[2])), 5):
                return anuncio[1]

    try:
        endereco = esperar(atende)
        assert endereco, registro.read_text("utf-8", "replace")
        yield endereco
    finally:
        processo.terminate()
        processo.wait(30)


@pytest.fixture(scope="session")
def chromium():
    if not CHROMIUM and not os.environ.get("BOMBAS_EXIGIR_NAVEGADOR"):
        pytest.skip("teste de navegador pulado: não há chromium no PATH")
    assert CHROMIUM, "BOMBAS_EXIGIR_NAVEGADOR pede o chromium no PATH"
    return CHROMIUM


@pytest.fixture
def pagina(chromium):
    """Só o servidor local responde; qualquer outro pedido é barrado antes de sair e reprova o teste."""
    de_fora = []
    with sync_playwright() as playwright:
        navegador = playwright.chromium.launch(executable_path=chromium, args=SEM_REDE)
        pagina = navegador.new_page(viewport={"width": 1400, "height": 1000})
        pagina.set_default_timeout(120_000)
        pagina.route(
            re.compile(r"^https?://(?!127\.0\.0\.1:)"), lambda rota: (de_fora.append(rota.request.url), rota.abort())
        )
        yield pagina
        navegador.close()
    assert de_fora == []


@pytest.fixture(scope="module")
def laboratorio(chromium, tmp_path_factory):
    pasta = tmp_path_factory.mktemp("curso") / "área de trabalho"
    pasta.mkdir()
    opcoes = [f"--ServerApp.root_dir={pasta}", "--LabApp.expose_app_in_browser=True", "--allow-root"]
    with servidor([sys.executable, "-m", "bombas", "abrir", pasta, *opcoes], pasta) as endereco:
        yield endereco, pasta


def abrir_e_executar(pagina, endereco, licao):
    pagina.set_viewport_size({"width": 1400, "height": 30_000})  # o JupyterLab só desenha as células à vista
    pagina.goto(re.sub(r"/lab.*\?", f"/lab/workspaces/l{licao}/tree/notebooks/{LICOES[licao].name}?", endereco))
    pagina.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'"
    )
    executar_tudo(pagina)


def abrir_celulas(pagina, laboratorio, nome, *celulas):
    """Um notebook só com estas células, já executado. A pasta dele é a parte do nome antes da barra."""
    endereco, pasta = laboratorio
    (pasta / nome).parent.mkdir(exist_ok=True)
    escrever_notebook(pasta / nome, *celulas)
    pagina.goto(
        re.sub(r"/lab.*\?", f"/lab/workspaces/{nome.replace('/', '-').partition('.')[0]}/tree/{nome}?", endereco)
    )
    pagina.wait_for_function(f"{SESSAO}?.session?.kernel?.status == 'idle'")
    executar_tudo(pagina)


def escrever_notebook(caminho, *celulas):
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    celulas = list(map(nbformat.v4.new_code_cell, celulas))
    nbformat.write(nbformat.v4.new_notebook(cells=celulas, metadata={"kernelspec": kernel}), caminho)
    return caminho


def executar_tudo(pagina):
    assert pagina.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")


def mover(pagina, rotulo, tecla, vezes):
    cursor = pagina.get_by_role("slider", name=rotulo)
    for _ in range(vezes):
        cursor.press(tecla)


def frase(pagina):
    return pagina.locator(".bombas-painel [role=status]")


def enviar(pagina, nome, conteudo):
    pagina.get_by_label("Enviar planilha").set_input_files({"name": nome, "mimeType": "", "buffer": conteudo})
