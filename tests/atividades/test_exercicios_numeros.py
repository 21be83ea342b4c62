"""O pacote dá as respostas e reconhece os enganos calculados em `tests/solucoes/`."""

import re
from base64 import b64decode
from math import sqrt

import numpy as np
import pytest
from apoio import negritos
from pytest import approx
from solucoes.base import SOLUCOES

import bombas as bb
from bombas.atividades.exercicios import licoes

pytestmark = pytest.mark.filterwarnings("error")


def numero(texto):
    return float(texto.replace(",", "."))


def curvas(svg):
    """As curvas desenhadas, como funções, medidas contra os números dos eixos e as linhas fortes da grade."""
    grade = re.search(r'<path d="([^"]+)" stroke="#888"', svg)[1]
    px, py = (list(map(float, re.findall(padrao, grade))) for padrao in (r"M([\d.]+) \d+V", r" ([\d.]+)H"))
    xs, ys = (list(map(numero, re.findall(rf'"{lado}">([\d,]+)<', svg))) for lado in ("middle", "end"))
    assert [float(x) for x in re.findall(r'x="([\d.]+)" y="\d+" text-anchor="middle">\d', svg)] == px
    assert [float(y) for y in re.findall(r'y="([\d.]+)" text-anchor="end"', svg)] == approx(np.add(py, 5))
    for pontos in re.findall(r'points="([^"]+)"', svg):
        x, y = np.array([p.split(",") for p in pontos.split()], dtype=float).T
        x, y = np.interp(x, px, xs), np.interp(y, py[::-1], ys[::-1])
        yield lambda q, x=x, y=y: np.interp(q, x, y, right=np.nan)


def o_que_se_ve(exercicio):
    texto = repr(exercicio)
    dados = [bb.si(dado) for dado in negritos(texto)[1:]]
    dados += [np.array(list(map(numero, linha.split(" | ")[1:]))) for linha in texto.splitlines() if " | " in linha]
    figura = re.search('base64,([^"]+)', exercicio.responder().rico)
    return [*dados, *(curvas(b64decode(figura[1]).decode()) if figura else [])], 0.004 if figura else 1e-6


FATORES = {"mca": 1, "reais": 1}  # numa carga, o mca vale um metro


@pytest.mark.parametrize("licao", sorted({licao for licao, _ in SOLUCOES}))
def test_respostas_e_enganos(licao):
    enunciados = set()
    for matricula in range(11_000_000, 11_000_030):
        for n, e in enumerate(bb.exercicios(licao, matricula), 1):
            if (licao, n) not in SOLUCOES:
                continue
            (resolver, faixas), (dados, folga) = SOLUCOES[licao, n], o_que_se_ve(e)
            partes = resolver(*dados) if len(faixas) > 1 else [resolver(*dados)]
            enunciados.add(repr(e))
            for letra, q, (certa, enganos), (unidade, minimo, maximo) in zip(
                "abcde"[: len(partes)], e._questoes, partes, faixas, strict=True
            ):
                fator = FATORES.get(unidade) or bb.si(1, unidade)

                def veredito(valor, e=e, letra=letra, fator=fator, unidade=unidade):
                    return repr(e.responder(f"{valor / fator:.5e} {unidade}".replace(".", ","), parte=letra))

                assert minimo <= certa / fator <= maximo, repr(e)
                assert q.resposta == approx(certa, rel=folga), repr(e)
                assert "Certo!" in veredito(certa)
                assert "Ainda não" in veredito(certa * (1.02 if folga < 0.001 else 1.05))
                assert len(enganos) == len(q.enganos), repr(e)
                for (trecho, esperado), (frase, valor) in zip(enganos.items(), q.enganos.items(), strict=True):
                    assert trecho in frase and valor == approx(esperado, rel=5 * folga), (repr(e), frase)
                    assert f"**Ainda não.** {frase}" in veredito(esperado)
    assert len(enunciados) > 130


@pytest.mark.parametrize("licao", licoes())
def test_todo_exercicio_numerico_tem_a_sua_conta_aqui(licao):
    numericos = [n for n, e in enumerate(bb.exercicios(licao), 1) if hasattr(e._questoes[0], "tolerancia")]
    assert numericos == sorted(n for de, n in SOLUCOES if de == licao)


@pytest.mark.parametrize(
    ("licao", "n", "conta"),
    [
        (2, 4, lambda D, Q, dp, cd: SOLUCOES[2, 4][0](D, Q, dp, cd)[0] / D),
        (6, 4, lambda D, N, Q1, H1, Q2, H2: 60 * N * sqrt(Q1 / Q2) * (H2 / H1) ** 0.75),
        (8, 2, lambda H0, a, h, k: (k * H0 + a * h) / (a + k)),
    ],
)
def test_o_passo_que_vem_depois_da_resposta(licao, n, conta):
    e = bb.exercicios(licao, "bia")[n]
    ultimo = re.findall(r"= ([\d,]+)\S*(?:\u00a0\S+)?$", repr(e.solucao()), re.M)[-1]
    assert numero(ultimo) == approx(conta(*o_que_se_ve(e)[0]), rel=1e-3)


def test_os_liquidos_sao_os_da_iapws():
    for matricula in range(25):
        texto = repr(bb.exercicios(10, matricula)[2]) + repr(bb.exercicios(10, matricula)[9])
        achados = re.findall(r"(\d+) °C \(ρ = \*\*(.+?)\*\*, p_v = \*\*(.+?)\*\*", texto)
        assert len(achados) == 2
        for celsius, rho, pv in achados:
            agua = bb.agua(int(celsius))
            assert bb.si(rho) == approx(agua.massa_especifica, abs=0.6)
            assert bb.si(pv) == approx(agua.pressao_de_vapor, abs=60)
