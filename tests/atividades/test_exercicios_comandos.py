"""Os comandos dos exercícios, como o usuário os digita."""

import re

import openpyxl
import pytest
from pypdf import PdfReader

import bombas as bb
from bombas.atividades.exercicios import licoes


@pytest.mark.parametrize(
    ("argumentos", "trecho"),
    [
        ("gabarito 1 --licao 99", "Escolha uma destas: 1, 2"),
        ("lista 1 --licao 99", "Escolha uma destas: 1, 2"),
        ("lista 10", "falta informar --licao"),
        ("lista 1 --licao 1 --saida a.doc", "terminar em .pdf"),
        ("lista turma.txt --licao 1", "turma.txt"),
    ],
)
def test_erro_e_uma_linha(rodar, tmp_path, argumentos, trecho):
    assert trecho in rodar(*argumentos.split(), status=2)
    assert not list(tmp_path.iterdir())


def test_o_gabarito_cobre_todos_os_exercicios(rodar, tmp_path):
    (tmp_path / "turma.txt").write_text("Matrícula\n0012345\n=1+1\n\n", "utf-8")
    rodar("gabarito", "turma.txt", "777", "--saida", "gabarito.xlsx")
    aba = openpyxl.load_workbook(tmp_path / "gabarito.xlsx").active
    listas = {licao: bb.exercicios(licao, "0012345") for licao in licoes()}
    linhas, total = list(aba.values)[1:], sum(map(len, listas.values()))
    assert (len(linhas), {c.data_type for c in aba["A"]}) == (3 * total, {"s"})
    for matricula, licao, numero, _, resposta in linhas[:total]:
        assert matricula == "0012345"
        for parte, texto in re.findall(r"\(([a-e])\) ([^;]+)", resposta) if resposta[0] == "(" else [("a", resposta)]:
            assert "Certo!" in repr(listas[licao][numero].responder(texto, parte=parte))
    assert len(rodar("gabarito", "777", "--licao", "10").splitlines()) == 1 + len(listas[10])


def test_a_lista_de_uma_turma(rodar, tmp_path):
    turma = ["0012345", "#panic() $x$ *a*"]
    (tmp_path / "turma.txt").write_text("\n".join(["Matrícula", *turma]), "utf-8")
    assert "lista_10.pdf" in rodar("lista", "turma.txt", "--licao", "10")
    paginas = ["".join(pagina.extract_text().split()) for pagina in PdfReader(tmp_path / "lista_10.pdf").pages]
    for matricula in turma:
        suas = [pagina for pagina in paginas if f"Matrícula{matricula.replace(' ', '')}" in pagina]
        assert re.findall(r"Tolerânciade(.+?)%", "".join(suas)) == ["3"]  # só a do gráfico foge de 1 %
        assert "Nome:" in suas[0] and len(suas) == len(paginas) / 2
        for e in bb.exercicios(10, matricula):
            assert all("".join(negrito.split()) in "".join(suas) for negrito in re.findall(r"\*\*(\d.*?)\*\*", repr(e)))
        assert "".join(suas).count("Exercício") == len(bb.exercicios(10))
    assert "já existe" in rodar("lista", "--licao", "10", status=2)
    rodar("lista", "--licao", "10", "--sobrescrever")
    assert "Lista sem matrícula" in PdfReader(tmp_path / "lista_10.pdf").pages[0].extract_text()
