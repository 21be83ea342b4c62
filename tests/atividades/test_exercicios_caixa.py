"""A caixa de exercícios, sem navegador: os cliques, o que fica guardado e a versão estática."""

import json
import re

import pytest
import tela
from IPython.core.formatters import DisplayFormatter

import bombas as bb
from bombas.atividades.exercicios import licoes

pytestmark = pytest.mark.filterwarnings("error")
ARQUIVO = "progresso_dos_exercicios.json"


@pytest.fixture(autouse=True)
def pasta(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


class Tela(tela.Tela):
    def __init__(self, licao, matricula=""):
        super().__init__(bb.exercicios(licao, matricula))

    def clicar(self, rotulo):
        botao = re.search(
            rf'<button[^>]*name="(\w+)"(?: value="([^"]*)")?[^>]*>{re.escape(rotulo)}( [✓…])?<', self.html
        )
        return self.mandar(botao[1], botao[2]) if botao[2] else self.mexer(botao[1])

    def digitar(self, *textos):
        for campo, texto in zip([c for c in self.controles() if "data-texto" in c], textos, strict=False):
            self.mexer(campo["name"], texto)

    def responder(self, *textos):
        self.digitar(*textos)
        return self.clicar("Conferir")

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
    tela.mexer("matricula", "12.345-6")
    assert tela.valor("resposta") == "" and not re.search("Certo!|✓|Resposta: ", tela.texto)
    assert "Ainda não" in tela.responder(antiga) and "1 …" in tela.texto
    assert "Certo!" in tela.responder(tela.aparente()) and "1 de 10 certos" in tela.texto
    tela.digitar("1 VA")
    assert "Certo!" not in tela.texto
    assert "Certo!" in repr(bb.exercicios(4, "123456")[1].responder(tela.aparente()))


def test_a_matricula_e_o_progresso_duram(pasta):
    quatro, um = Tela(4), Tela(1, "Ana 7")  # duas lições abertas ao mesmo tempo
    quatro.mexer("matricula", "ana7")
    quatro.responder(certa := quatro.aparente())
    um.clicar("10")
    assert "Certo!" in um.responder("omega = rpm*pi/30", "omega*D/2", "U*U/g")
    assert "10 ✓" in Tela(1).texto and "Exercício 2" in (tela := Tela(4)).texto
    tela.clicar("1")
    assert [tela.valor("matricula"), tela.valor("resposta")] == ["ana7", certa] and "Certo!" in tela.texto
    assert "0 de 10" in Tela(4, "outra").texto
    guardado = json.loads((pasta / ARQUIVO).read_text("utf-8"))
    assert (guardado["versao"], guardado["respostas"]["ana7"]["4/aparente/a"]) == (1, certa)


def test_partes_opcoes_dicas_e_rascunho():
    tela, lista = Tela(2, "bia"), bb.exercicios(2, "bia")
    assert "Escreva a resposta" in tela.responder("")
    tela.digitar("1,")
    tela.clicar("9")
    for parte, resposta in zip("abc", re.findall(r"Resposta: (.+)\*\*", repr(lista[9].solucao())), strict=True):
        assert "9 ✓" not in tela.texto and "0 de 13" in tela.texto and "tolerância de 1 %" in tela.texto
        tela.clicar(f"Parte ({parte})")
        assert "Certo!" in tela.responder(resposta)
    assert "9 ✓" in tela.texto
    tela.clicar("6")
    assert "Marque uma opção" in tela.responder()
    opcoes = [c["valor"] for c in tela.controles("resposta")]
    for valor, trecho in (("20 kPa", "Ainda não. Seria assim"), ("10 kPa", "Certo!")):
        tela.mexer("resposta", next(opcao for opcao in opcoes if opcao.endswith(valor)))
        assert trecho in tela.responder()
    tela.clicar("1")
    assert tela.valor("resposta") == Tela(2, "bia").valor("resposta") == "1,"
    assert [len(re.findall(r"Dica \d|Não há mais", tela.clicar("Dica"))) for _ in range(3)] == [1, 2, 3]
    assert "<b>$x$" in tela.responder("<b>$x$") and "<b>$x$" not in tela.html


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
    (tela := Tela(4)).mexer("matricula", "999")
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


def test_confere_se_o_que_esta_no_campo_ainda_que_a_ultima_tecla_nao_tenha_chegado():
    tela = Tela(4)
    tela.digitar(tela.aparente().removesuffix("A"))
    assert "Certo!" in tela.mexer("conferir", resposta=tela.aparente())


def test_a_resposta_ilegivel_nao_tira_o_acerto():
    tela = Tela(4)
    tela.responder(tela.aparente())
    assert all(trecho in tela.responder("sei lá") for trecho in ("Não entendi", "1 ✓"))
    assert "Certo!" not in tela.texto and "1 ✓" in Tela(4).texto


def test_uma_formula_que_esgota_o_analisador_nao_trava_a_caixa():
    tela = Tela(1)
    tela.clicar("10")
    assert "O Python não lê essa linha" in tela.responder("-" * 100_000 + "1")
    assert "Exercício 1" in Tela(1).texto


@pytest.mark.parametrize(
    ("licao", "titulo", "serve", "nao_serve"),
    [
        (15, "por um metro do tubo", "R$ {}/m", "R$ {}/ano"),
        (15, "horas por dia", "{} h/dia", "{} h/ano"),
        (11, "poupa por ano", "R$ {}/ano", "R$ {}/mês"),
        (11, "gasto anual", "{} reais por ano", "{} reais por dia"),
    ],
)
def test_a_resposta_pode_trazer_o_por_da_pergunta(licao, titulo, serve, nao_serve):
    (exercicio,) = (e for e in bb.exercicios(licao) if re.search(rf"{titulo}[^.]*\?", repr(e)))
    numero = exercicio._gabarito().removeprefix("R$ ").partition(" ")[0]
    assert "Certo!" in repr(exercicio.responder(serve.format(numero)))
    assert "Não entendi" in repr(exercicio.responder(nao_serve.format(numero)))


@pytest.mark.demorado
@pytest.mark.parametrize("licao", licoes())
def test_toda_solucao_se_desenha(licao):
    tela = Tela(licao)
    for n, exercicio in enumerate(bb.exercicios(licao)):
        for parte, questao in enumerate(exercicio._questoes):
            tela.mandar("abrir", f"{n} {parte}")
            tela.clicar("Solução")
            assert tela.html.count('class="equacao"') == sum(len(passo.membros) for passo in questao.solucao)


def test_a_matricula_volta_quando_o_arquivo_se_solta(prender):
    (dona := Tela(4)).mexer("matricula", "12345")
    with prender(ARQUIVO):
        presa = Tela(4)
        assert presa.valor("matricula") == ""
    assert presa.focar() == dona.texto and presa.valor("matricula") == "12345"


def test_a_matricula_digitada_em_outra_licao_nao_troca_o_enunciado_que_esta_na_tela():
    antes = (aberta := Tela(4)).texto
    Tela(5).mexer("matricula", "12345")
    assert aberta.focar() == antes
