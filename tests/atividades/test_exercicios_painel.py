"""O painel de exercícios, sem navegador: os cliques, o que fica guardado e a versão estática."""

import json
import re

import ipywidgets as w
import pytest
from IPython.core.formatters import DisplayFormatter

import bombas as bb
from bombas.ensino.exercicios._painel import PainelDeExercicios

pytestmark = pytest.mark.filterwarnings("error")
ARQUIVO = "progresso_dos_exercicios.json"


@pytest.fixture(autouse=True)
def pasta(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


class Tela:
    """Só o que o estudante vê e toca."""

    def __init__(self, licao, matricula=""):
        self.painel = PainelDeExercicios(licao, matricula, {})

    def todos(self, tipo, raiz=None):
        filhos = getattr(raiz or self.painel, "children", ())
        return [x for filho in filhos for x in ([filho] if isinstance(filho, tipo) else self.todos(tipo, filho))]

    @property
    def texto(self):
        partes = [x.value for x in self.todos((w.HTML, w.HTMLMath))] + [x.description for x in self.todos(w.Button)]
        return re.sub("<style>.*</style>|<.*?>", "", "|".join(partes), flags=re.S).replace("\u00a0", " ")

    def clicar(self, rotulo):
        next(b for b in self.todos(w.Button) if b.description.rstrip(" ✓…") == rotulo).click()

    def digitar(self, *textos, desde=1):
        for caixa, texto in zip(self.todos(w.Text)[desde:], textos, strict=False):
            caixa.value = texto

    def responder(self, *textos):
        self.digitar(*textos)
        self.clicar("Conferir")
        return self.texto

    def aparente(self):
        """A resposta do exercício 4.1, tirada do enunciado que está na tela."""
        V, i = (
            float(x.replace(",", ".")) for x in re.findall(r"indica (\d+) V, e o amperímetro, (\S+) A", self.texto)[0]
        )
        return f"{3**0.5 * V * i:.0f} VA"


def test_trocar_a_matricula_troca_o_enunciado_e_a_conferencia():
    tela = Tela(4)
    antiga = tela.aparente()
    tela.clicar("Solução")
    assert "Certo!" in tela.responder(antiga) and "Resposta: " in tela.texto
    tela.digitar("12.345-6", desde=0)
    assert tela.todos(w.Text)[1].value == "" and not re.search("Certo!|✓|Resposta: ", tela.texto)
    assert "Ainda não" in tela.responder(antiga) and "1 …" in tela.texto
    assert "Certo!" in tela.responder(tela.aparente()) and "1 de 10 certos" in tela.texto
    tela.digitar("1 VA")
    assert "Certo!" not in tela.texto
    assert "Certo!" in repr(bb.exercicios(4, "123456")[1].responder(tela.aparente()))


def test_a_matricula_e_o_progresso_duram(pasta):
    quatro, um = Tela(4), Tela(1, "Ana 7")  # duas lições abertas ao mesmo tempo
    quatro.digitar("ana7", desde=0)
    quatro.responder(certa := quatro.aparente())
    um.clicar("10")
    assert "Certo!" in um.responder("omega = rpm*pi/30", "omega*D/2", "U*U/g")
    assert "10 ✓" in Tela(1).texto and "Exercício 2" in (tela := Tela(4)).texto
    tela.clicar("1")
    assert [caixa.value for caixa in tela.todos(w.Text)] == ["ana7", certa] and "Certo!" in tela.texto
    assert "0 de 10" in Tela(4, "outra").texto
    guardado = json.loads((pasta / ARQUIVO).read_text("utf-8"))
    assert (guardado["versao"], guardado["respostas"]["ana7"]["4/aparente/a"]) == (1, certa)


def test_partes_opcoes_dicas_e_rascunho():
    tela, lista = Tela(2, "bia"), bb.exercicios(2, "bia")
    assert "Escreva a resposta" in tela.responder("")
    tela.digitar("1,")
    tela.clicar("9")
    for parte, resposta in zip("abc", re.findall(r"Resposta: (.+)\*\*", repr(lista[9].solucao())), strict=True):
        assert "9 ✓" not in tela.texto and "0 de 10" in tela.texto and "tolerância de 1 %" in tela.texto
        tela.clicar(f"Parte ({parte})")
        assert "Certo!" in tela.responder(resposta)
    assert "9 ✓" in tela.texto
    tela.clicar("6")
    assert "Marque uma opção" in tela.responder()
    (opcoes,) = tela.todos(w.RadioButtons)
    for valor, trecho in (("20 kPa", "Ainda não. Seria assim"), ("10 kPa", "Certo!")):
        opcoes.value = next(opcao for opcao in opcoes.options if opcao.endswith(valor))
        assert trecho in tela.responder()
    tela.clicar("1")
    assert tela.todos(w.Text)[1].value == "1,"
    assert [tela.clicar("Dica") or len(re.findall(r"Dica \d|Não há mais", tela.texto)) for _ in range(3)] == [1, 2, 3]
    assert "&lt;b&gt;$x$" in tela.responder("<b>$x$")


def test_mostrar_nao_grava_e_o_retrato_nao_depende_do_que_se_guardou(pasta):
    def retrato(**opcoes):
        dados, _ = DisplayFormatter().format(bb.exercicios(4, **opcoes))
        assert dados.pop("application/vnd.jupyter.widget-view+json")["model_id"]
        return dados

    antes = retrato()
    assert not list(pasta.iterdir())
    assert all(
        antes[tipo].count("Exercício ") == 10 and "Execute" in antes[tipo] for tipo in ("text/plain", "text/html")
    )
    (tela := Tela(4)).digitar("999", desde=0)
    tela.responder(tela.aparente())
    assert retrato() == antes != retrato(matricula="999")


@pytest.mark.parametrize(
    "conteudo", ["{", '{"formato": "bombas-progresso", "versao": 1, "matricula": 3, "respostas": {}}']
)
def test_arquivo_danificado_e_posto_de_lado(pasta, conteudo):
    (pasta / ARQUIVO).write_text(conteudo)
    assert "danificado" in (tela := Tela(4)).texto
    tela.responder(tela.aparente())
    assert (pasta / f"{ARQUIVO}.danificado").read_text() == conteudo and "1 ✓" in Tela(4).texto


def test_sem_poder_gravar_o_painel_avisa_e_segue(pasta):
    (pasta / ARQUIVO).mkdir()
    tela = Tela(4)
    assert all(trecho in tela.responder(tela.aparente()) for trecho in ("Certo!", "1 ✓", "Não consegui"))
