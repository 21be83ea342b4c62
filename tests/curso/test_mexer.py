"""As lições aguentam ser mexidas: qualquer célula roda de novo, em qualquer ordem, e um dado trocado não as quebra."""

import ast
import builtins
import contextlib
import io
import random
import re
import symtable
import warnings
from collections import Counter

import pytest
from apoio import LICOES, codigo, executar, exemplos, notebook, prosa

import bombas as bb
from bombas import visual as vis


def de_codigo(licao):
    return [c for c in notebook(licao)["cells"] if c["cell_type"] == "code"]


def a_vista(celula):
    return not celula["metadata"].get("jupyter", {}).get("source_hidden")


def criados_e_lidos(fonte):
    """Os nomes globais que a célula cria, e os que ela só lê."""
    topo = symtable.symtable(fonte, "célula", "exec")
    criados = {s.get_name() for s in topo.get_symbols() if s.is_assigned() or s.is_imported()}
    tabelas, lidos = [topo], set()
    for tabela in tabelas:
        tabelas += tabela.get_children()
        lidos |= {s.get_name() for s in tabela.get_symbols() if s.is_referenced() and s.is_global()}
    return criados, lidos - criados - {*vars(builtins), "display"}


@pytest.mark.parametrize("licao", LICOES)
def test_um_nome_que_passa_de_uma_celula_a_outra_nasce_numa_so(licao):
    nomes = [criados_e_lidos(fonte) for fonte in codigo(licao)[1:]]
    vezes = Counter(nome for criados, _ in nomes for nome in criados)
    assert {nome for _, lidos in nomes for nome in lidos if vezes[nome] != 1} == set()


def mostrado(fonte, variaveis):
    with contextlib.redirect_stdout(io.StringIO()) as impresso, warnings.catch_warnings(record=True) as avisos:
        warnings.simplefilter("always")
        valor = executar([fonte], variaveis)[1][0]
    if isinstance(valor, vis.Painel):
        valor = valor._frase
    elif isinstance(valor, vis.Figura):
        valor = [linha.get_xydata().tobytes() for ax in valor.axes for linha in ax.lines]
    return impresso.getvalue(), re.sub(r" at 0x\w+|(?s:\(dono=.*)", "", repr(valor)), [a.category for a in avisos]


@pytest.mark.demorado
@pytest.mark.parametrize("licao", LICOES)
def test_qualquer_celula_roda_de_novo_em_qualquer_ordem(licao, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fontes, variaveis = codigo(licao), executar([])[0]
    primeiras = [mostrado(fonte, variaveis)[:2] for fonte in fontes]
    ordem = list(range(len(fontes)))
    for k in [*reversed(ordem), *random.Random(licao).sample(ordem, len(ordem))]:
        assert mostrado(fontes[k], variaveis)[:2] == primeiras[k], fontes[k]


def com_um_dado_trocado(fonte):
    """A célula com cada número dos seus dados pela metade, e em dobro. Dados são as atribuições só de números."""
    linhas = fonte.splitlines()
    for no in ast.parse(fonte).body:
        valores = getattr(no.value, "elts", [no.value]) if isinstance(no, ast.Assign) else []
        numeros = [getattr(v, "operand", v) for v in valores]
        if all(isinstance(n, ast.Constant) and type(n.value) in (int, float) for n in numeros):
            for n, fator in ((n, fator) for n in numeros for fator in (0.5, 2)):
                novo = max(1, int(n.value * fator)) if isinstance(n.value, int) else n.value * fator
                linha = linhas[n.lineno - 1]
                linha = f"{linha[: n.col_offset]}{novo}{linha[n.end_col_offset :]}"
                yield linha, "\n".join([*linhas[: n.lineno - 1], linha, *linhas[n.lineno :]])


@pytest.mark.demorado
@pytest.mark.parametrize("licao", LICOES)
def test_um_dado_trocado_da_um_resultado_ou_uma_frase(licao, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    variaveis, trocas = executar([])[0], 0
    for celula in de_codigo(licao):
        fonte = "".join(celula["source"])
        for linha, trocada in com_um_dado_trocado(fonte) if a_vista(celula) else ():
            trocas += 1
            with contextlib.suppress(bb.ErroBombas):
                impresso, _, avisos = mostrado(trocada, dict(variaveis))
                assert not re.search(r"\b(nan|inf)\b", impresso) and RuntimeWarning not in avisos, linha
        mostrado(fonte, variaveis)
    assert trocas >= 4


@pytest.mark.parametrize("licao", LICOES)
def test_os_exemplos_sao_codigo_a_vista_e_ha_o_que_mudar(licao):
    assert "▶▶" in "".join(notebook(licao)["cells"][1]["source"])
    assert "**Mude isto" in prosa(licao)
    for numero, celulas in exemplos(licao).items():
        texto = "\n".join("".join(c["source"]) for c in celulas if c["cell_type"] == "markdown")
        assert re.search(r"(?s)\*\*Dados.*\*\*Pede-se.*\*\*Faz sentido", texto), numero
        assert any(c["cell_type"] == "code" and a_vista(c) for c in celulas), numero


@pytest.mark.parametrize("licao", [n for n in LICOES if n])
def test_ha_um_problema_de_prova_com_desenho_dicas_e_resposta_dobradas(licao):
    celulas = notebook(licao)["cells"]
    inicio, fim = (
        next(k for k, c in enumerate(celulas) if etiqueta in c["metadata"].get("tags", []))
        for etiqueta in ("prova", "gabarito")
    )
    assert any("image/png" in s.get("data", {}) for c in celulas[inicio:fim] for s in c.get("outputs", []))
    assert all("".join(c["source"]).startswith("<details>") for c in celulas[fim - 1 : fim + 1])


def test_a_maior_parte_das_contas_esta_a_vista():
    linhas = Counter()
    for celula in (c for licao in LICOES for c in de_codigo(licao)):
        linhas[a_vista(celula)] += sum(bool(linha.strip()) for linha in celula["source"])
    assert linhas[True] >= 0.45 * linhas.total()
    assert sum(fonte.count("vis.conta(") for licao in LICOES for fonte in codigo(licao)) <= 40
