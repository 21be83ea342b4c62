"""Catálogos que já deram um número errado, e a promessa de que o remédio de cada mensagem funciona."""

import os
import subprocess
import sys
import warnings
from itertools import product

import numpy as np
import pytest
from apoio import arquivo
from pytest import approx

import bombas as bb

Q = [0, 5, 10, 15, 20]
H = [50 - 0.06 * q**2 for q in Q]
ETA = [0, 42, 64, 68, 55]
KW = [1.1, *(round(9.789 * q * h / 36 / e, 2) for q, h, e in zip(Q[1:], H[1:], ETA[1:], strict=True))]
VAZAO, CARGA = ["Vazão (m³/h)", *Q], ["Altura (m)", *H]
POTENCIA, RENDIMENTO = ["Potência (kW)", *KW], ["Rendimento (%)", *ETA]


def em_pe(*colunas, acima=()):
    return [*acima, *map(list, zip(*colunas, strict=True))]


def ler(grade, **opcoes):
    """A bomba, ou None, e tudo o que foi dito."""
    with warnings.catch_warnings(record=True) as avisos:
        warnings.simplefilter("always")
        try:
            return bb.ler_catalogo(arquivo(grade), **opcoes), [aviso.message.args[0] for aviso in avisos]
        except bb.ErroBombas as erro:
            return None, [erro.args[0]]


CERTOS = {
    "deitado, com a potência": ([VAZAO, CARGA, POTENCIA], {}),
    "deitado, com a carga no alto": ([CARGA, VAZAO, ["BHP", *(p / 0.7457 for p in KW)]], {}),
    "deitado, com outro nome": ([VAZAO, ["Consumo (kW)", *KW], CARGA], {"colunas": {"potencia_eixo": "2"}}),
    "deitado, com tudo": ([VAZAO, RENDIMENTO, ["NPSHr (m)", 1, 1.2, 1.6, 2.2, 3], CARGA, POTENCIA], {}),
    "um modelo e a sua potência": (
        [["", *VAZAO], ["A-1", "Altura (m)", 9, 8, 7, 5, 2], ["", "Potência (kW)", 1, 2, 3, 4, 5],
         ["B-2", *CARGA], ["", *POTENCIA]],
        {"modelo": "B-2"},
    ),
    "com o escorregamento": (em_pe(VAZAO, CARGA, POTENCIA, ["N (rpm)", 1790, 1781, 1770, 1762, 1755]), {}),
    "com chamadas de nota": (em_pe(["Vazão (m³/h)", "0 (1)", 5, 10, "15**", "20†"], CARGA, POTENCIA), {}),
    "sem cabeçalho": (em_pe(Q, H, KW), {"colunas": {"vazao": "A (m³/h)", "H": "B (m)", "potencia_eixo": "C (kW)"}}),
    "com outro líquido": (
        em_pe(VAZAO, CARGA, ["Potência (kW)", *(p * 1200 / 998.2 for p in KW)], acima=[["Densidade relativa = 1,2"]]),
        {},
    ),
}  # fmt: skip


@pytest.mark.parametrize("caso", CERTOS)
def test_le_certo_e_sem_aviso(caso):
    bomba, ditos = ler(CERTOS[caso][0], **CERTOS[caso][1])
    assert ditos == []
    assert bomba.H(np.array(Q) / 3600) == approx(H)
    assert bomba.eta(15 / 3600) == approx(0.68, abs=0.02)


SELECAO = [
    ["Modelo", "cv", "Rotor (mm)", "Altura manométrica (m.c.a.)"],
    ["", "", "", 10, 15, 20, 25, 30, 35],
    ["", "", "", "Vazão (m³/h)"],
    ["K-1", 1, 110, 9, 7.5, 5, "x", "x", "x"],
    ["K-2", 2, 130, "*", "X", "12*", 10, 7, "*"],
    ["K-2", 3, 145, "•", "•", 15, 14, 12, 9],
]


def test_na_tabela_de_selecao_um_sinal_e_fora_da_faixa_e_o_nome_nao_engole_os_numeros():
    assert bb.modelos_do_catalogo(arquivo(SELECAO)) == ["K-1", "K-2 (2; 130)", "K-2 (3; 145)"]
    for modelo, faixa in {"K-1": (5, 9), "K-1 1 110": (5, 9), "130": (7, 12), "K-2 3 145": (9, 15)}.items():
        assert 3600 * np.array(ler(SELECAO, modelo=modelo)[0].faixa) == approx(faixa)


def test_a_curva_de_npsh_de_todos_os_rotores_vale_para_cada_um():
    titulos = ["head 170", "", "head 150", "", "NPSH", ""]
    linhas = [[q, h, q, h - 9, q + 1, 1 + (q + 1) / 10] for q, h in zip(Q, H, strict=True)]
    bomba, ditos = ler([titulos, ["X", "Y"] * 3, *linhas], modelo=150, colunas={"vazao": "(m³/h)", "H": "(m)"})
    assert (ditos, bomba.H(0), bomba.npsh(10 / 3600)) == ([], approx(41), approx(2))


def test_a_rotacao_especifica_e_a_de_um_estagio():
    assert bb.rotacao_especifica(0.01, 160, 3500, estagios=10).metrica == approx(3500 * 0.1 / 8)
    assert ler(em_pe(VAZAO, ["H (m)", *(20 * h for h in H)], acima=[["3500 rpm"], ["Estágios", 20]]))[1] == []


MULTIESTAGIO = ["H (m)", *(20 * h for h in H)]
PROBLEMAS = {
    "um rotor por coluna": (em_pe(VAZAO, ["Ø 150 mm", *H], ["Ø 135 mm", *(h - 8 for h in H)]), "coluna de carga"),
    "rotor com a unidade à parte": (em_pe(VAZAO, ["H rotor 150 (mm)", *H]), "não passaria de 0,05 m"),
    "nomes repetidos": (em_pe(*[["Q", *Q], ["H", *H]] * 4), "coluna de carga"),
    "sem cabeçalho": (em_pe(Q, H), "coluna de carga"),
    "deitado e sem nome": ([VAZAO, ["Recalque útil (m)", *H], RENDIMENTO], "coluna de carga"),
    "sem unidade": (em_pe(["Vazão", *Q], ["Carga", *H]), "falta a unidade"),
    "texto num ponto": (em_pe([*VAZAO[:3], "dez", *VAZAO[4:]], CARGA), "não é um número"),
    "vazão em branco": (em_pe([*VAZAO[:3], "", *VAZAO[4:]], CARGA), "falta a vazão"),
    "potência de placa": (em_pe(VAZAO, CARGA, ["Potência (cv)", *[5] * 5]), "potência do motor"),
    "potência do motor": (em_pe(VAZAO, CARGA, ["Potência do motor (cv)", 2, 3, 4, 5, 6]), "potência do motor"),
    "potência que não fecha": (em_pe(VAZAO, CARGA, RENDIMENTO, ["Pot. (kW)", *(3 * p for p in KW)]), "vezes γ·Q·H/η"),
    "potência enorme": (em_pe(VAZAO, CARGA, ["Pot. (kW)", *(1000 * p for p in KW)]), "melhor rendimento seria"),
    "carga que cresce": (em_pe(VAZAO, ["Altura (m)", *H[::-1]], ["Útil (m)", *H]), "carga cresce"),
    "frequência da rede": (em_pe(VAZAO, CARGA, acima=[["Rotação", 60, "Hz"]]), "frequência da rede"),
    "rotação ilegível": (em_pe(VAZAO, CARGA, acima=[["Rotação", 3500, "voltas"]]), "unidade"),
    "vários estágios": (em_pe(VAZAO, MULTIESTAGIO, acima=[["3500 rpm"]]), "rotação específica"),
    "acima de Euler": (em_pe(VAZAO, CARGA, acima=[["3500 rpm"], ["Diâmetro do rotor", 80, "mm"]]), "rotor ideal"),
    "curva curta": (em_pe(VAZAO, CARGA, ["NPSH (m)", "", "", "", 2, 3]), "três valores"),
    "duas cargas": (em_pe(VAZAO, CARGA, ["Altura (m)", *(h - 8 for h in H)]), "várias curvas"),
    "duas tabelas": ([*em_pe(VAZAO, CARGA), [], ["Outra"], *em_pe(["Q (L/s)", *Q], ["H (m)", *H])], "mais de uma"),
    "milhar ou decimal": ("Q (L/h)\tH (m)\n0\t50\n5.000\t48\n9.000\t44\n", "pode ser 5000"),
    "coluna de sobra": (em_pe(VAZAO, CARGA, ["Requerido (m)", 1, 1.2, 1.6, 2.2, 3]), "ficou de fora"),
}  # fmt: skip
UNIDADES = {"vazao": "m³/h", "H": "m", "npsh": "m", "eta": "%", "potencia_eixo": "kW"}


def seguindo(remedio, opcoes):
    """As opções de quem faz o que o remédio diz. Onde ele pede uma letra ou uma linha, tentam-se todas."""
    if remedio.tipo == "coluna":
        pedido = remedio.valor.replace("UNIDADE", UNIDADES[remedio.nome])
        pedidos = {pedido.replace("LETRA", a).replace("NÚMERO DA LINHA", n) for a, n in zip("ABC", "123", strict=True)}
        return [opcoes | {"colunas": opcoes.get("colunas", {}) | {remedio.nome: p}} for p in sorted(pedidos)]
    if remedio.tipo == "excluir":
        return [opcoes | {"excluir": [int(remedio.valor)]}]
    valor = "20" if remedio.nome == "estagios" else remedio.valor  # o exemplo vem "com o seu valor"
    return [opcoes | {remedio.nome or remedio.tipo: valor}]


def tem_saida(grade, opcoes, passos):
    """Seguindo só os remédios, e sem que a mesma mensagem volte, chega-se a uma bomba."""
    bomba, ditos = ler(grade, **opcoes)
    if bomba or not passos:
        return bool(bomba)
    tentativas = [novas for remedio in getattr(ditos[0], "remedios", []) for novas in seguindo(remedio, opcoes)]
    return any(ditos[0] not in ler(grade, **novas)[1] and tem_saida(grade, novas, passos - 1) for novas in tentativas)


@pytest.mark.parametrize("caso", PROBLEMAS)
def test_o_problema_e_dito_e_o_remedio_o_resolve(caso):
    grade, esperado = PROBLEMAS[caso]
    _, ditos = ler(grade)
    assert any(trecho in dito for trecho, dito in product(esperado.split("|"), ditos)), ditos
    for dito in ditos:
        assert dito.remedios
        assert any(dito not in ler(grade, **opcoes)[1] for opcoes in seguindo(dito.remedios[0], {}))
    assert tem_saida(grade, {}, 4)


def test_a_letra_vale_mais_que_um_cabecalho_repetido():
    grade = em_pe(*(coluna for k in range(4) for coluna in (["Q", *Q], ["H", *(h - k for h in H)])))
    assert ler(grade, colunas={"vazao": "G (m³/h)", "H": "H (m)"})[0].H(0) == approx(47)


def test_um_valor_errado_no_meio_da_curva_e_apontado():
    assert "volta a subir" in ler(em_pe(VAZAO, ["H (m)", 50, 48.5, 24, 36.5, 26]))[1][0]


@pytest.mark.skipif(os.name == "nt", reason="no Windows, os nomes dos arquivos não dependem do locale")
def test_nome_com_acento_num_sistema_em_ascii(tmp_path):
    (tmp_path / "cat\u00e1logo.csv").write_bytes(arquivo(em_pe(VAZAO, CARGA)).read())
    programa = (
        "import bombas as bb; nome = 'cat\\u00e1logo.csv'; "
        "print(round(bb.ler_catalogo(nome).H(0))); bb.ler_ensaio(nome).salvar_mapa('mapa\\u00e7.json')"
    )
    ambiente = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    feito = subprocess.run([sys.executable, "-c", programa], cwd=tmp_path, env=ambiente, capture_output=True)
    assert (feito.stdout, feito.stderr, (tmp_path / "mapa\u00e7.json").exists()) == (b"50\n", b"", True)
