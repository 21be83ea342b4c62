"""Os números da lição 14. O esperado não usa o pacote."""

import csv
import re
from math import log10, pi, sqrt

import numpy as np
import pytest
from apoio import RAIZ, codigo, exemplos, frases_dos_paineis, prosa, resposta_da_prova, saidas
from fluids import friction
from no_papel import faltam, mostrado, numero
from pytest import approx
from scipy.optimize import brentq

LICAO, g, GAMA = 14, 9.81, 9790


def linhas(arquivo):
    return list(csv.reader((RAIZ / "data" / arquivo).read_text("utf-8-sig").splitlines(), delimiter=";"))


def rotor(mm, tamanho="50-160"):
    """A carga, o rendimento e o NPSH, em função da vazão em m³/h."""
    pontos = [list(map(numero, linha[1:])) for linha in linhas(f"familia/{tamanho}.csv") if linha[:1] == [str(mm)]]
    Q, H, eta, npsh = np.transpose(pontos)
    return [np.poly1d(np.polyfit(Q, y, 2)) for y in (H, eta / 100, npsh)]


def kW(Q, H, eta):
    return GAMA * Q / 3600 * H / eta / 1000


def operacao(mm):
    H, eta, npsh = rotor(mm)
    Q = max((H - np.poly1d([0.0075, 0, 21])).roots)
    return [Q, H(Q), 100 * eta(Q), npsh(Q), kW(Q, H(Q), eta(Q))]


def exemplo_14_1():
    Q, H, eta, npsh, W = ponto = operacao(144)
    return [Q, H, eta / 100, W, 1.2 * W / 0.7355, Q / rotor(144)[1].deriv().roots[0], npsh, 10], ponto


def exemplo_14_2():
    cargas = [rotor(mm, "40-160")[0] for mm in (144, 152)]
    return [max((H - 35).roots) for H in cargas], [H(24) for H in cargas]


def exemplo_14_3():
    H = rotor(160)[0]
    regras = [brentq(lambda d, n=n: d * d * H(40 / d**n) - 33, 0.5, 1) * 160 for n in (1, 2)]
    return [*regras, np.interp(33, [rotor(mm)[0](40) for mm in (136, 144)], [136, 144])], [33, 33]


def exemplo_14_4():
    H, eta, _ = rotor(160)
    x = brentq(lambda x: x * x * H(40 / x) - 33, 0.5, 1)
    usinado = 0.25 * rotor(136)[1](40) + 0.75 * rotor(144)[1](40)
    P = np.array([kW(40, H(40), eta(40)), kW(40, 33, usinado), kW(40, 33, eta(40 / x)) / 0.96]) / 0.9
    return [P[0], P[1], 3500 * x, P[2]], [P[0], 3500 * x, P[2]]


def viscosa(Q, H, rpm, cSt):
    B = 16.5 * sqrt(cSt) * H**0.0625 / Q**0.375 / rpm**0.25
    return B, 2.71 ** (-0.165 * log10(B) ** 3.15), B ** (-0.0547 * B**0.69)


def exemplo_14_5():
    B, f_Q, f_eta = viscosa(110, 77, 2950, 120)
    resultados = [B, f_Q, f_eta, 110 * f_Q, 77 * f_Q, 900 * g * 110 / 3600 * 77 * f_Q**2 / (680 * f_eta)]
    return resultados, resultados


# Cada função dá o que os passos mostram e o que o pacote mostra, na ordem em que aparece.
EXEMPLOS = {
    "14.1": exemplo_14_1,
    "14.2": exemplo_14_2,
    "14.3": exemplo_14_3,
    "14.4": exemplo_14_4,
    "14.5": exemplo_14_5,
}


@pytest.mark.parametrize("exemplo", EXEMPLOS)
def test_o_exemplo_da_o_mesmo_no_papel_e_no_pacote(exemplo):
    nos_passos, no_pacote = EXEMPLOS[exemplo]()
    assert faltam(nos_passos, mostrado(LICAO, exemplo, True)) == []
    assert faltam(no_pacote, mostrado(LICAO, exemplo, False)) == []


def test_nenhum_exemplo_fica_sem_conferencia():
    assert list(exemplos(LICAO)) == list(EXEMPLOS)


def test_os_valores_de_referencia_da_usinagem_e_da_viscosidade():
    assert [v for v in ("B = 5,52", "f_Q = 0,938; f_η = 0,738", "36,4 kW") if v not in saidas(14)] == []
    for linha in ("| 5 % | 11 % | 18 % | 25 % |", "D$ | 4 % | 8 % | 15 % | 24 % |", "D^2$ | 2 % | 3 % | 6 % | 10 % |"):
        assert linha in prosa(14)
    assert "](14_escolha_da_bomba.ipynb)" in prosa(6) and "ANSI" not in prosa(6)


def test_a_rotacao_minima_e_o_mude_isto():
    assert f"cerca de {round(3500 * sqrt(21 / rotor(160)[0](0)), -1):.0f} rpm" in prosa(14)
    H, eta, _ = rotor(160)
    assert f"**73 %**, ou {0.9**3 * kW(61, H(61), eta(61)):.1f} kW".replace(".", ",") in prosa(14)


def test_a_correcao_viscosa_contra_as_medicoes_da_unicamp():
    medidos = {20: (0.97, 0.94, 0.81), 104: (0.78, 0.93, 0.56), 1020: (0.40, 0.68, 0.17)}
    for cSt, (vazao, carga, rendimento) in medidos.items():
        _, f_Q, f_eta = viscosa(31.1, 15.7, 3500, cSt)
        linha = " ".join(f"{fator:.2f}" for fator in (vazao, f_Q, carga, f_Q, rendimento, f_eta))
        assert f"{cSt} {linha}".replace(".", ",") in saidas(14)
        assert abs(f_Q - carga) < 0.05 and f_Q > vazao and f_eta > rendimento
    assert f"prevê um rendimento de {64 * viscosa(31.1, 15.7, 3500, 104)[2]:.0f} %" in prosa(14)
    assert "10.25824/redu/AQX7SK" in prosa(14)


def test_o_formulario_do_catalogo_e_uma_so_chamada():
    assert "bb.catalogo()" in codigo(14)


def test_o_problema_de_prova():
    def sistema(Q, D=0.07792):
        V = Q / 900 / pi / D**2
        f = friction.Colebrook(V * D / 1e-6, 0.046e-3 / D)
        return 20 + (f * 130 / D + 2 * 1.9 + 2 * 0.15 + 8 * 0.6 + 0.5 + 1) * V**2 / (2 * g)

    mm = min(mm for mm in range(128, 161, 8) if rotor(mm)[0](45) >= sistema(45))
    H, eta, _ = rotor(mm)
    Q = brentq(lambda Q: H(Q) - sistema(Q), 20, 70)
    W = 1200 * g * Q / 3600 * H(Q) / eta(Q)
    motor = min(cv for cv in (7.5, 10, 12.5, 15, 20) if cv >= 1.2 * W / 735.5)
    esperados = [sistema(45), mm, Q, H(Q), 100 * eta(Q), W / 1000, 1.2 * W / 735.5]
    assert faltam(esperados, resposta_da_prova(14)) == []
    assert f"**{motor} cv**" in resposta_da_prova(14)


@pytest.mark.demorado
def test_as_respostas_das_previsoes():
    frase = frases_dos_paineis(14)
    assert frase(0, Q=80).endswith(": 65-160.") and frase(0, Q=40, H=66).endswith(": 50-200.")
    *_, npsh, W = ponto = operacao(160)
    assert faltam(ponto, frase(1, mm=160)) == []
    assert f"pede {W / 0.7355:.1f} cv".replace(".", ",") in prosa(14) and round(npsh, 1) == 3.5
    erro = 0.64 * rotor(160)[0](61) / rotor(128)[0](0.8 * 61) - 1
    assert f"carga em {100 * erro:.0f} %" in frase(2, corte=20) and f"mais: {100 * erro:.0f} %" in prosa(14)
    for vazao, inversor_perde in [(51, False), (52, True)]:
        registro, _, rotacao = map(numero, re.findall(r"\d+,\d+", frase(3, vazao=vazao)))
        assert (rotacao > registro) == inversor_perde
    B, f_Q, f_eta = viscosa(61, 39.26, 3500, 200)
    assert faltam([B, f_Q, f_eta, 0.9 * f_Q**2 / f_eta], frase(4, nu=200)) == []
    assert f_eta < 2 / 3 and f_Q == approx(0.9, abs=0.02) and 0.9 * f_Q**2 / f_eta > 1
