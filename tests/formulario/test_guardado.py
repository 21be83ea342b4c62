"""O arquivo com o que o estudante digitou."""

from itertools import pairwise

import pytest

from bombas.formulario import Guardado

FORMA = {"nome": str, "textos": {str: str}, "linhas": [int]}


@pytest.fixture
def abrir(tmp_path):
    return lambda: Guardado(tmp_path / "a.json", "teste", FORMA)


def test_ida_e_volta(abrir, tmp_path):
    assert abrir().dados == {"nome": "", "textos": {}, "linhas": []} and list(tmp_path.iterdir()) == []
    abrir().mudar(("nome",), "João")
    assert abrir().dados["nome"] == "João"


@pytest.mark.parametrize(
    "conteudo",
    [
        b'{"formato": "teste", "ver',
        b"\xff\x00\xfe",
        b"[]",
        b'{"formato": "teste", "versao": 2, "nome": "x"}',
        b'{"formato": "teste", "versao": 1, "linhas": {}}',
        b'{"formato": "teste", "versao": 1, "textos": {"a": 1}}',
    ],
)
def test_o_que_nao_se_entende_e_posto_de_lado(conteudo, abrir, tmp_path):
    guardado = abrir()
    for n, nome in enumerate(["a.json.danificado", "a.json_2.danificado"]):
        (tmp_path / "a.json").write_bytes(conteudo)
        guardado.mudar(("textos", str(n)), "Ana")
        assert nome in guardado.recado
        assert (tmp_path / nome).read_bytes() == conteudo
    assert abrir().dados["textos"] == {"0": "Ana", "1": "Ana"}


def test_o_que_nao_pode_ser_gravado_espera_na_memoria(tmp_path):
    (tmp_path / "pasta").write_text("não é pasta")
    guardado = Guardado(tmp_path / "pasta/a.json", "teste", FORMA)
    guardado.mudar(("nome",), "Ana")
    assert guardado.dados["nome"] == "Ana" and "ainda não foi guardado" in guardado.recado
    (tmp_path / "pasta").unlink()
    guardado.reler()
    assert guardado.recado == "" and "Ana" in (tmp_path / "pasta/a.json").read_text("utf-8")


def test_duas_abas_somam_as_suas_mudancas(abrir):
    abrir().mudar(("linhas",), [1, 2])
    uma, outra = abrir(), abrir()
    uma.mudar((), uma.dados | {"linhas": [2, 3], "textos": {"a": "x"}})
    outra.mudar((), outra.dados | {"linhas": [1, 2, 4], "textos": {"b": "y"}})
    assert abrir().dados == {"nome": "", "textos": {"a": "x", "b": "y"}, "linhas": [2, 3, 4]}


@pytest.mark.parametrize(
    ("no_arquivo", "teclas", "fica"),
    [
        ("A curva", ["A curva", "A curv", "A cur"], "A cur"),
        ("da outra aba", ["", "m", "me", "meu"], "da outra aba\n\nmeu"),
        ("Início. Fim da outra.", ["Início.", "Início!"], "Início! Fim da outra."),
        ("um e dois", ["um dois", "um dois três"], "um e dois\n\num dois três"),
        ("ab", ["abcd", "abcde"], "abcde"),  # duas teclas se perderam no caminho
    ],
)
def test_na_mesma_caixa_de_texto_ninguem_apaga_o_que_nao_viu(abrir, no_arquivo, teclas, fica):
    guardado = abrir()
    abrir().mudar(("nome",), no_arquivo)
    for antes, depois in pairwise(teclas):
        guardado.digitar(("nome",), depois, antes)
    assert abrir().dados["nome"] == fica
