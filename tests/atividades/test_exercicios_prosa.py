"""As fórmulas e as contas escritas nas dicas e nas explicações, e a grafia das que vão nas soluções."""

import re
from math import pi, sqrt, tan

import pytest
from pytest import approx

import bombas as bb
from bombas.visual._formula import escrita


def um_caso():
    """Uma bomba e uma instalação quaisquer, com cada símbolo calculado a partir da sua definição."""
    rho, g, Q, N, D, b, beta_2, eta, eta_motor, mu = 998, 9.81, 0.012, 29, 0.21, 0.011, 0.5, 0.7, 0.85, 0.001
    omega, gama, V, V_r2 = 2 * pi * N, rho * g, Q / (pi * D**2 / 4), Q / b / (pi * D)
    U_2 = pi * D * N
    V_t2 = U_2 - V_r2 / tan(beta_2)
    H = U_2 * V_t2 / g
    W_f, h_t = gama * Q * H, (0.02 * 900 / D + 7) * V**2 / 2 / g
    W_m, P, C_Q, C_H = W_f / eta, W_f / eta / eta_motor, Q / N / D**3, g * H / (N * D) ** 2
    geral = {
        "ρ": rho, "g": g, "γ": gama, "μ": mu, "ν": mu / rho, "π": pi, "Q": Q, "H": H, "N": N, "ω": omega, "D": D,
        "η": eta, "η_motor": eta_motor, "Ẇf": W_f, "Ẇ_f": W_f, "Ẇm": W_m, "Ẇ_m": W_m, "T": W_m / omega,
        "P_ativa": P, "P_aparente": P / 0.85, "cosφ": 0.85, "V_L": 220, "I_L": P / 0.85 / 220 / sqrt(3),
        "t": 40, "Δm": 40 * rho * Q, "ṁ": rho * Q, "C_Q": C_Q, "C_H": C_H, "Re": rho * N * D**2 / mu,
        "N_s": 2 * pi * sqrt(C_Q) / C_H**0.75, "λ_N": 2, "λ_D": 1 / 3, "λ_Q": 2 / 27, "λ_W": 8 / 243,
    }  # fmt: skip
    beta, V_furo = 0.6, Q / 0.61 / (pi * (0.6 * D) ** 2 / 4)
    proprios = {
        1: {"b": b, "r2": D / 2, "r1": 0.04, "U2": U_2, "V_r2": V_r2, "V_t2": V_t2, "V_t1": 0, "H0": U_2**2 / g,
            "tgβ2": tan(beta_2), "tgβ1": 2 / 7, "V_r1": 2, "U1": 7, "T": W_f / omega},
        2: {"d": beta * D, "β": beta, "C_d": 0.61, "Δp": rho * (V_furo**2 - (V_furo * beta**2) ** 2) / 2,
            "d0": beta * D / (1 - beta**4) ** 0.25, "p1": -9000, "p2": gama * (H - 0.3) - 9000, "Δh": 0.3},
        4: {"V": 220, "I": geral["I_L"]},
        7: {"u_m": 0.003 * geral["Δm"], "u_t": 0.2, "u_Q": Q * sqrt(0.003**2 + 0.003**2 + 0.005**2)},
        8: {"V": V, "f": 0.02, "L": 900, "ΣK": 7, "h_p": h_t, "Δz": h_t, "H_est": 9, "H_S": 9 + h_t,
            "K": 50, "H_B": 9 + h_t + 50 * V**2 / 2 / g},
        10: {"p_a": 10 * gama, "p_v": 0.2 * gama, "z_e": 3, "h_t": 1.1, "NPSH_d": 5.7, "NPSH_r": 4,
             "S": omega * sqrt(Q) / (4 * g) ** 0.75},
        11: {"n": 60 * N, "n0": 60 * N / 0.8, "λ": 0.8, "a": 5e4, "H0": (H + 5e4 * Q**2) / 0.64},
    }  # fmt: skip
    return {licao: geral | proprios.get(licao, {}) for licao in range(1, 12)}


def em_python(texto):
    """Sem espaços dentro de uma equação, que assim fica sendo uma palavra da frase."""
    texto = re.sub(r"(?<=\d),(?=\d)", ".", texto).translate(str.maketrans("₀₁₂·×−≈", "012**-="))
    texto = re.sub("[²³⁴⁵]", lambda m: f"^{'²³⁴⁵'.index(m[0]) + 2}", texto)
    texto = re.sub(r"(?<![\w.])(\d)(?=[gQ])", r"\1*", texto.replace("/2g", "/(2g)"))
    texto = re.sub(r"\b(tg|cos) ", r"\1", re.sub(r" ([-+*=]) ", r"\1", texto))
    return re.sub(r"√(\w+)", r"√(\1)", texto).replace("√", "sqrt").replace("^", "**")


def conferir(frases, simbolos):
    """Quantas equações foram conferidas. Ficam de fora as condições, como H_S = 0, e as de outros símbolos."""
    conferidas = 0
    for equacao in re.findall(r"\S+=\S+", em_python(" ".join(frases))):
        membros = [
            m for m in equacao.rstrip(".,;:").split("=") if {*re.findall(r"[^\W\d]\w*", m)} <= {*simbolos, "sqrt"}
        ]
        if len(membros) > 1 and re.search("[-+*/]", "".join(membros)):
            primeiro, *outros = (eval(m, {"sqrt": sqrt, **simbolos}) for m in membros)
            assert outros == approx([primeiro] * len(outros), rel=1e-9 if simbolos else 0.015), equacao
            conferidas += 1
    return conferidas


@pytest.mark.parametrize(
    ("licao", "minimo"), [(1, 12), (2, 7), (3, 4), (4, 6), (5, 2), (6, 4), (7, 7), (8, 5), (10, 2), (11, 4)]
)
def test_as_formulas_das_dicas_valem_num_caso_qualquer(licao, minimo):
    dicas = [dica for e in bb.exercicios(licao) for questao in e._questoes for dica in questao.dicas]
    assert conferir(dicas, um_caso()[licao]) >= minimo


def test_as_contas_das_explicacoes():
    questoes = [q for licao in range(1, 12) for e in bb.exercicios(licao) for q in e._questoes]
    assert conferir([opcao.porque for q in questoes for opcao in getattr(q, "opcoes", ())], {}) >= 3


@pytest.mark.parametrize(
    "formula", ["a - (b + c)", "a - (b - c)", "-(a + b)*c", "a/(b*c)", "a/(b/c)", "(a + b)/c", "a*(b - c)", "(a*b)**c"]
)
def test_a_conta_escrita_guarda_os_parenteses_que_importam(formula):
    valores = {"a": 7, "b": 3, "c": 2}
    assert eval(em_python(escrita(formula, False, valores))) == approx(eval(formula, valores))


def test_os_fatores_de_conversao_das_dicas():
    fatores = {"kgf/cm²": 9.80665e4, "mmHg": 13_595.1 * 9.80665e-3, "cv": 75 * 9.80665, "kWh": 1e3 * 3600 / 1e6}
    dicas = " ".join(d for licao in range(1, 12) for e in bb.exercicios(licao) for q in e._questoes for d in q.dicas)
    achados = re.findall(r"\b1 (\S+) = (\d[\d\s,]*) (?:Pa|W|MJ)\b", dicas)
    assert {unidade for unidade, _ in achados} == fatores.keys()
    for unidade, valor in achados:
        assert float(re.sub(r"\s", "", valor).replace(",", ".")) == approx(fatores[unidade], rel=1e-4), unidade


@pytest.mark.parametrize(("razao", "fator"), [(1000, 1000), (0.01, 100)])
def test_o_fator_de_unidade_apontado_e_o_que_houve(razao, fator):
    exercicio = bb.exercicios(3)[1]
    D, N, Q = (bb.si(dado) for dado in re.findall(r"\*\*(.+?)\*\*", repr(exercicio))[1:])
    assert f"há um fator de {fator}:" in repr(exercicio.responder(razao * Q / (N * D**3)))
