"""O glossário: a forma dos verbetes, as palavras que se procuram nele e as lições a que ele leva."""

import re

from apoio import NOTEBOOKS, RAIZ, prosa

TEXTO = (RAIZ / "notebooks" / "glossario.md").read_text("utf-8")
VERBETES = [linha.strip("| ").split(" | ") for linha in TEXTO.splitlines() if linha.startswith("| **")]


def test_cada_verbete_tem_as_cinco_colunas_e_aparece_uma_so_vez():
    assert [v[0] for v in VERBETES if len(v) != 5 or not all(v) or "](" not in v[4]] == []
    assert len({verbete[0] for verbete in VERBETES}) == len(VERBETES)


def test_o_glossario_tem_as_palavras_da_prova():
    nomes = " ".join(verbete[0] + verbete[1] for verbete in VERBETES)
    palavras = ["altura manométrica", "ponto de operação", "velocidade específica", "impelidor", "escorva", "afogada"]
    assert [palavra for palavra in palavras if palavra not in nomes] == []


def test_o_glossario_leva_a_cada_licao_e_a_licao_00_leva_a_ele():
    assert set(re.findall(r"\]\(([^)]+)\)", TEXTO)) == {arquivo.name for arquivo in NOTEBOOKS}
    assert [numero for numero, alvo in re.findall(r"\[(\d\d)\]\((\d\d)", TEXTO) if numero != alvo] == []
    assert "](glossario.md)" in prosa(0)
