"""As lições num kernel com as versões do Colab (requisitos-colab.txt). O teste faz o papel da página."""

import os
import sys
from pathlib import Path

import pytest
from apoio import LEITURAS, LICOES, a_mao, codigo, em_bytes, limpa
from jupyter_client.manager import start_new_kernel
from opcionais import pular_sem

LADO = Path(sys.prefix, "colab")
VISTA = "application/vnd.jupyter.widget-view+json"


class Pagina:
    """Guarda o estado de cada widget, como o kernel o envia, e lhe manda os gestos do estudante."""

    def __init__(self, cliente):
        self.cliente, self.widgets, self.mostrados, self.impresso = cliente, {}, [], ""

    def executar(self, celula):
        self._esperar(self.cliente.execute(celula))

    def mudar(self, widget, **estado):
        self._enviar(widget, {"method": "update", "state": estado, "buffer_paths": []})

    def avisar(self, widget, conteudo, *anexos):
        self._enviar(widget, {"method": "custom", "content": conteudo}, anexos)

    def do_tipo(self, modelo):
        return {widget: estado for widget, estado in self.widgets.items() if estado["_model_name"] == modelo}

    def texto(self):
        return " ".join(str(e.get("html") or e.get("frase") or e.get("value")) for e in self.widgets.values())

    def _enviar(self, widget, dados, anexos=()):
        mensagem = self.cliente.session.msg("comm_msg", {"comm_id": widget, "data": dados})
        self.cliente.shell_channel.send(mensagem | {"buffers": list(anexos)})
        self._esperar(mensagem["msg_id"])

    def _esperar(self, pedido):
        while True:
            mensagem = self.cliente.get_iopub_msg(timeout=300)
            tipo, conteudo = mensagem["msg_type"], mensagem["content"]
            assert tipo != "error", "\n".join(conteudo["traceback"])
            if tipo == "stream":
                assert conteudo["name"] == "stdout", conteudo["text"]
                self.impresso += conteudo["text"]
            elif tipo in ("comm_open", "comm_msg"):
                self.widgets.setdefault(conteudo["comm_id"], {}).update(conteudo["data"].get("state", {}))
            elif tipo in ("display_data", "execute_result") and VISTA in conteudo["data"]:
                self.mostrados.append(conteudo)
            elif conteudo.get("execution_state") == "idle" and mensagem["parent_header"].get("msg_id") == pedido:
                return


@pytest.fixture(scope="module")
def kernel():
    pular_sem(LADO.is_dir(), "faltam as versões do Colab, que `python iniciar.py testar --tudo` põe em .venv/colab")
    gerente, cliente = start_new_kernel(startup_timeout=300, env=os.environ | {"PYTHONPATH": str(LADO)})
    yield cliente
    cliente.stop_channels()
    gerente.shutdown_kernel(now=True)


@pytest.fixture
def colab(kernel, tmp_path):
    pagina = Pagina(kernel)
    pagina.executar(f"%reset -f\nimport os\nos.chdir({str(tmp_path)!r})")
    return pagina


def test_as_versoes_sao_as_do_colab(colab):
    colab.executar("import IPython, ipywidgets; print(ipywidgets.__version__, IPython.__version__)")
    assert colab.impresso.startswith("7.7.1 7.34.0" if sys.version_info < (3, 14) else "7.7.1")


@pytest.mark.parametrize("licao", list(LICOES)[1:])
def test_a_licao_roda_e_os_controles_respondem(colab, licao):
    for celula in codigo(licao):
        colab.executar(celula)
    assert colab.mostrados
    for saida in colab.mostrados:
        assert saida["data"][VISTA]["model_id"] in colab.widgets
        assert "text/plain" in saida["data"]
    antes, cursores = colab.texto(), {w: e for w, e in colab.widgets.items() if "step" in e}
    for cursor, estado in cursores.items():
        colab.mudar(cursor, value=estado["min"] if estado["value"] == estado["max"] else estado["max"])
    assert (colab.texto() != antes) == bool(cursores) == ("Controle(" in "".join(codigo(licao)))
    for menu, estado in colab.do_tipo("DropdownModel").items():
        colab.mudar(menu, index=len(estado["_options_labels"]) - 1)
    for caixa in [w for w, e in colab.widgets.items() if "bombas-exercicios" in e.get("html", "")]:
        colab.avisar(caixa, {"nome": "solucao", "valor": ""})


@pytest.mark.parametrize("widget", ["laboratorio", "Envio"])
def test_enviar_uma_planilha(colab, widget, tmp_path):
    colab.executar(f"from bombas import visual as vis\nw = vis.{widget}()\nw")
    folha, planilha = colab.mostrados[0]["data"][VISTA]["model_id"], em_bytes("xlsx", Dados=limpa())
    envio = {"nome": "enviar", "valor": "grupo 3.xlsx", "grupo": {}, "tamanho": len(planilha)}
    colab.avisar(folha, {"inicio": 0}, planilha)
    colab.avisar(folha, envio | {"dono": colab.widgets[folha]["dono"]})
    assert (tmp_path / "enviadas/grupo 3.xlsx").read_bytes() == planilha
    assert f"{a_mao(LEITURAS[3])['H']:.2f}".replace(".", ",") in colab.widgets[folha]["html"]


def test_responder_a_um_exercicio(colab):
    colab.executar("import bombas as bb\nbb.exercicios(4)")
    caixa = colab.mostrados[0]["data"][VISTA]["model_id"]
    assert "Ainda não" not in colab.texto()
    colab.avisar(
        caixa, {"nome": "conferir", "valor": "", "grupo": {"resposta": "1 VA"}, "dono": colab.widgets[caixa]["dono"]}
    )
    assert "Ainda não" in colab.texto()


COLAB_DE_MENTIRA = """
import sys, types
from unittest import mock
from IPython.display import display
from bombas import BancadaVirtual, visual as vis
saida = mock.Mock(_widgets=types.SimpleNamespace(_installed_url="gerente.js"))
with mock.patch.dict(sys.modules, {"google.colab.output": saida}):
    painel = vis.Painel(lambda: vis.figura("x", "y")[1], lambda ax, y: "", y=vis.Controle("y", 0, 1, 0, 1))
    display(vis.Envio(), vis.laboratorio(), BancadaVirtual(1).painel(), painel)
"""


def test_a_folha_pede_ao_colab_o_gerente_de_widgets_de_terceiros(colab):
    colab.executar(COLAB_DE_MENTIRA)
    esperado = {VISTA: {"colab": {"custom_widget_manager": {"url": "gerente.js"}}}}
    assert [saida["metadata"] for saida in colab.mostrados] == [esperado] * 4


def test_executar_de_novo_uma_celula_fecha_os_widgets_da_vez_anterior(colab):
    colab.executar("import bombas as bb, ipywidgets\nfrom bombas import visual as vis")
    painel = 'vis.Painel(lambda: vis.figura("x", "y")[1], lambda ax, y: "", y=vis.Controle("y", 0, 1, 0, 1))'
    celula = f"display({painel}, bb.exercicios(4), bb.BancadaVirtual().painel())\nprint(len(ipywidgets.Widget.widgets))"
    for nome in "aaab":
        pedido = colab.cliente.session.msg(
            "execute_request", {"code": celula, "silent": False}, metadata={"cellId": nome}
        )
        colab.cliente.shell_channel.send(pedido)
        colab._esperar(pedido["msg_id"])
    primeira, segunda, terceira, de_outra_celula = map(int, colab.impresso.split())
    assert primeira == segunda == terceira < de_outra_celula
