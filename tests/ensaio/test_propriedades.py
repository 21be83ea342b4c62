"""Qualquer dialeto dá o mesmo resultado; qualquer lixo dá um resultado ou um erro nosso."""

import io
import json
import re
import zipfile
from contextlib import suppress

import pytest
from apoio import CABECALHO, CONSTANTES, LEITURAS, NOMES, arquivo, conferir, em_bytes, limpa, texto
from hypothesis import given, settings, strategies as st

import bombas as bb
from bombas.ensaio import resumo

# Quanto vale, em cada unidade, uma unidade da planilha arrumada.
MASSA = {"kg": 1, "g": 1000, "lb": 2.20462262185}
FATORES = [
    MASSA,
    MASSA,
    {"s": 1, "min": 1 / 60},
    {"mmHg": 1, "kPa": 0.133322387, "mca": 0.133322387 / 9.80665, "inHg": 1 / 25.4, "mbar": 1.33322387},
    {"kgf/cm²": 1, "bar": 0.980665, "psi": 14.2233433, "mca": 10, "Pa": 98066.5},
    {"W": 1, "kW": 0.001, "cv": 1 / 735.49875, "hp": 1 / 745.699872},
    {"V": 1, "kV": 0.001},
    {"A": 1, "mA": 1000},
]


@settings(max_examples=150)
@given(
    unidades=st.tuples(*(st.sampled_from(sorted(f)) for f in FATORES)),
    ordem=st.permutations(range(8)),
    modelo=st.sampled_from(["{} ({})", "{} [{}]", "{} / {}", None]),
    separador=st.sampled_from([";", ",", "\t", "|", "xlsx"]),
    decimal=st.sampled_from(",."),
    codigo=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    transposta=st.booleans(),
    titulo=st.booleans(),
)
def test_qualquer_dialeto(unidades, ordem, modelo, separador, decimal, codigo, transposta, titulo):
    colunas = [
        ([modelo.format(NOMES[j], unidades[j])] if modelo else [NOMES[j], unidades[j]])
        + [ln[j] if ln[j] == "-" else ln[j] * FATORES[j][unidades[j]] for ln in LEITURAS]
        for j in ordem
    ]
    tabela = colunas if transposta else [list(linha) for linha in zip(*colunas, strict=True)]
    grade = [["Laboratório de fluidos"]] * titulo + [*CONSTANTES, [], *tabela]
    if separador == "xlsx":
        dados = em_bytes("xlsx", Dados=grade)
    else:
        dados = texto(grade, separador, decimal).replace("Δ", "Delta ").encode(codigo)
    conferir(bb.ler_ensaio(arquivo(dados)), rel=1e-5)


def ler_ou_recusar(dados):
    with suppress(bb.ErroBombas):
        bb.ler_catalogo(arquivo(dados))
    try:
        ensaio = bb.ler_ensaio(arquivo(dados), u_tempo="0,2 s")
    except bb.ErroBombas as erro:
        assert str(erro).startswith("grupo.csv")
    else:
        assert json.loads(json.dumps(ensaio.pontos, allow_nan=False)) == ensaio.pontos != []
        assert len(next(iter(resumo.resultados(ensaio).values()))) == len(ensaio.pontos)
        assert all(frase.endswith(".") for frase in resumo.curvas(ensaio))


@given(st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", b"Q (L/s);H (m)\n"]), st.binary(max_size=300))
def test_bytes_quaisquer(inicio, resto):
    ler_ou_recusar(inicio + resto)


@given(
    st.sampled_from([em_bytes("xlsx", Dados=limpa()), texto(limpa()).encode()]), st.integers(0), st.binary(max_size=4)
)
def test_arquivo_valido_com_bytes_trocados(dados, onde, troca):
    onde %= len(dados)
    ler_ou_recusar(dados[:onde] + troca + dados[onde + len(troca) :])


ESTRANHOS = [
    "",
    "-",
    0,
    -1,
    1e-9,
    1e11,
    0.5,
    "x",
    "1.500",
    "1:30",
    "5 %",
    "Média",
    "N = 0 rpm",
    "H (m)",
    "η",
    *CABECALHO,
]


@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(0, 13), st.integers(0, 8), st.sampled_from(ESTRANHOS)), max_size=8))
def test_planilha_valida_com_celulas_trocadas(trocas):
    grade = [linha + [""] * (9 - len(linha)) for linha in limpa()]
    for i, j, valor in trocas:
        grade[i][j] = valor
    ler_ou_recusar(texto(grade).encode())


def _partes_do_xlsx():
    with zipfile.ZipFile(io.BytesIO(em_bytes("xlsx", Dados=limpa()))) as pacote:
        return {nome: pacote.read(nome) for nome in pacote.namelist() if nome.startswith("xl/") and "theme" not in nome}


@settings(max_examples=400)
@given(
    st.sampled_from(sorted(PARTES := _partes_do_xlsx())),
    st.integers(0, 400),
    st.sampled_from([b"", b"0", b"-1", b"x", b"A0", b"1e999", b"99999", b"s", b"e", b"d", b"\xff", b"<"]),
)
def test_xlsx_integro_com_um_valor_trocado_por_dentro(parte, qual, troca):
    """Trocar bytes do zip quase sempre esbarra no CRC; assim se chega ao XML."""
    valores = list(re.finditer(rb'(?<==")[^"]*|(?<=<v>)[^<]*', PARTES[parte]))
    valor = valores[qual % len(valores)]
    with zipfile.ZipFile(saida := io.BytesIO(), "w") as pacote:
        for nome, xml in PARTES.items():
            pacote.writestr(nome, xml[: valor.start()] + troca + xml[valor.end() :] if nome == parte else xml)
    ler_ou_recusar(saida.getvalue())


def test_um_defeito_nosso_nao_passa_por_arquivo_danificado(monkeypatch):
    monkeypatch.setattr("bombas.planilha._pasta_de_trabalho._desmesclar", lambda *_: {}["defeito"])
    with pytest.raises(KeyError):
        ler_ou_recusar(em_bytes("xlsx", Dados=limpa()))
