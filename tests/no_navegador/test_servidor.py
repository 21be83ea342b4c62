"""O servidor dos testes só é entregue quando já atende."""

import sys
import urllib.request

import pytest
from navegador import servidor

# Como o JupyterLab, anuncia o endereço antes de abrir a porta.
ATRASADO = """
import http.server, sys, time
porta = int(sys.argv[-1].partition("=")[2])
print(f"http://127.0.0.1:{porta}/ola.txt?token={'a' * 48}", flush=True)
time.sleep(1)
http.server.HTTPServer(("127.0.0.1", porta), http.server.SimpleHTTPRequestHandler).serve_forever()
"""


def test_espera_a_porta_abrir(tmp_path):
    (tmp_path / "ola.txt").write_bytes(b"ola")
    direto = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with servidor([sys.executable, "-c", ATRASADO], tmp_path) as endereco, direto.open(endereco) as resposta:
        assert resposta.read() == b"ola"


def test_o_servidor_que_cai_depois_do_anuncio_mostra_o_motivo(tmp_path):
    programa = ATRASADO.replace("time.sleep(1)", "sys.exit('porta ocupada')")
    with pytest.raises(AssertionError, match="porta ocupada"), servidor([sys.executable, "-c", programa], tmp_path):
        pass
