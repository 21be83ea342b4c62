"""Os números das lições 13 e 14 e as tabelas de tubos. O esperado não usa o pacote."""

import csv
import re
from math import log10, pi, sqrt

import numpy as np
import pytest
from apoio import RAIZ, codigo, executar, notebook, prosa, saidas
from fluids import fittings, friction, piping
from pytest import approx
from scipy.optimize import brentq, fsolve

from bombas import visual as vis

g, GAMA = 9.81, 9790


def linhas(arquivo):
    return list(csv.reader((RAIZ / "data" / arquivo).read_text("utf-8-sig").splitlines(), delimiter=";"))


def numero(texto):
    return float(texto.replace(",", "."))


def tabela(nome, coluna=1):
    return {linha[0]: numero(linha[coluna]) for linha in linhas(f"tubos/{nome}.csv")[1:]}


def test_os_diametros():
    for material, nominal, *medidas, _ in linhas("tubos/diametros.csv")[1:]:
        externo, parede, interno = map(numero, medidas)
        assert interno == approx(externo - 2 * parede)
        if material == "aço":
            polegadas = sum(int(a) / int(b or 1) for a, b in re.findall(r"(\d+)/?(\d*)", nominal))
            assert interno == approx(1000 * piping.nearest_pipe(NPS=polegadas, schedule="40")[1])
        else:
            assert nominal == f"{externo:.0f} mm" and parede == approx(max(1.5, externo / 18), abs=0.35)


def test_as_rugosidades_e_os_coeficientes_de_hazen():
    milesimos_de_pe = {"PVC": 0.005, "aço novo": 0.15, "aço galvanizado": 0.5, "ferro fundido novo": 0.85}
    esperadas = {nome: 0.3048 * valor for nome, valor in (milesimos_de_pe | {"concreto liso": 1}).items()}
    for nome, chave in [
        ("aço com corrosão moderada", "Seamless steel tubes, Corroded, moderately"),
        ("aço após anos com água", "Seamless steel tubes, Used water piping"),
        ("ferro fundido usado", "Cast-iron tubes, Used water pipelines"),
    ]:
        esperadas[nome] = 1000 * min(filter(None, friction.HHR_roughness[chave]))
    assert tabela("rugosidade") == approx(esperadas, rel=0.02)
    faixas = [list(tabela("hazen_williams", coluna).values()) for coluna in (1, 2)]
    assert faixas == [[140, 140, 120, 130, 120], [150, 150, 120, 140, 140]]


def test_as_pecas():
    de_crane = [0.5 / 0.019, 1 / 0.019, 30, 16, 14, 20, 60, 8, 45, 340, 100, 75, 420]
    K, Le = (np.array(list(tabela("pecas", coluna).values())) for coluna in (1, 2))
    assert Le == approx(de_crane, rel=0.07)
    assert K / Le == approx(fittings.ft_Crane(0.05248), rel=0.03)


def darcy(Q, L, D, mm=0, K=0, f=None):
    V = 4 * Q / pi / D**2
    return ((f or friction.Colebrook(V * D / 1e-6, mm / 1000 / D)) * L / D + K) * V**2 / 2 / g


def exemplo_13_1():
    h = darcy(30 / 3600, 200, 0.0779, 0.046)
    return [30 / 900 / pi / 0.0779**2, h, h / 200], [h]


def exemplo_13_2():
    perdas = [darcy(30 / 3600, 40, 0.0779, K=5.84, f=0.02), darcy(30 / 3600, 40 + 310 * 0.0779, 0.0779, f=0.02)]
    return [5.84, 310, *perdas], perdas


def exemplo_13_3():
    Q = 1000 * brentq(lambda Q: darcy(Q, 300, 0.0534, 0.0015, 2.85) - 12, 1e-3, 1)
    return [Q], [Q]


def exemplo_13_4():
    def hazen(D, pe=0.3048):  # na forma do manual do EPANET, em pés
        return 4.727 * 120**-1.852 * (D / pe) ** -4.871 * 800 * (0.015 / pe**3) ** 1.852

    D = brentq(lambda D: hazen(D) - 16, 0.01, 1)
    return [D, hazen(0.1023), hazen(0.1282)], [hazen(0.1282), darcy(0.015, 800, 0.1282, 0.15)]


def exemplo_13_5():
    def sobras(Q):
        comum = 20 - darcy(sum(Q), 400, 0.15, f=0.02)
        return comum - darcy(Q[0], 600, 0.1, f=0.02), comum - darcy(Q[1], 500, 0.08, f=0.02)

    ramos = fsolve(sobras, [0.01, 0.01])
    vazoes = np.array([sum(ramos), *ramos])
    return vazoes, 1000 * vazoes


def dois_reservatorios(z_C):
    def sobras(Q):
        no = 50 - 0.006 * sum(Q) ** 2
        return no - 20 - 0.012 * Q[0] ** 2, no - z_C - 0.008 * Q[1] * abs(Q[1])

    return fsolve(sobras, [30, 10])


def exemplo_13_6():
    B, C = dois_reservatorios(30)
    H = 50 - 0.004 * (B + C) ** 2
    return [20 + 0.012 * B**2, B + C, B, C, H], [B + C, H]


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
    Q, *_, W = ponto = operacao(144)
    return [*ponto, 1.2 * W / 0.7355, 10, Q / rotor(144)[1].deriv().roots[0]], ponto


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
EXEMPLOS = {nome[8:].replace("_", "."): f for nome, f in list(globals().items()) if nome.startswith("exemplo_")}


def faltam(esperados, texto):
    """Os valores que não aparecem, em ordem, bem arredondados ou a 0,6 %, que é o que o papel acumula."""
    numeros = iter(re.findall(r"\d+(?:,\d+)?", texto))

    def confere(escrito, valor):
        meia_casa = 0.5001 * 10 ** -len(escrito.partition(",")[2])
        return abs(numero(escrito) - valor) <= max(min(meia_casa, 0.03 * valor), 0.006 * valor)

    return [valor for valor in esperados if not any(confere(escrito, valor) for escrito in numeros)]


def mostrado(celulas):
    return " ".join("".join(s.get("text") or s["data"]["text/plain"]) for c in celulas for s in c["outputs"])


@pytest.mark.parametrize("exemplo", EXEMPLOS)
def test_o_exemplo_da_o_mesmo_no_papel_e_no_pacote(exemplo):
    celulas = notebook(int(exemplo[:2]))["cells"]
    textos = ["".join(c["source"]) for c in celulas]
    inicio = next(i for i, texto in enumerate(textos) if texto.startswith(f"### Exemplo {exemplo}:"))
    fim = next(i for i in range(inicio, len(textos)) if textos[i].startswith("**Faz sentido?**"))
    nos_passos, no_pacote = EXEMPLOS[exemplo]()
    passos = [c for c in celulas[inicio:fim] if "passo" in c["metadata"].get("tags", [])]
    assert faltam(nos_passos, mostrado(passos)) == []
    assert faltam(no_pacote, mostrado([celulas[fim + 1]])) == []


def test_nenhum_exemplo_fica_sem_conferencia():
    assert re.findall(r"### Exemplo (\d+\.\d)", prosa(13) + prosa(14)) == list(EXEMPLOS)


def test_os_valores_de_referencia_da_usinagem_e_da_viscosidade():
    assert [v for v in ("B = 5,52", "f_Q = 0,938; f_η = 0,738", "36,4 kW") if v not in saidas(14)] == []
    for linha in ("| 5 % | 11 % | 18 % | 25 % |", "D$ | 4 % | 8 % | 15 % | 24 % |", "D^2$ | 2 % | 3 % | 6 % | 10 % |"):
        assert linha in prosa(14)
    assert "](14_escolha_da_bomba.ipynb)" in prosa(6) and "ANSI" not in prosa(6)


@pytest.fixture(scope="module")
def rodadas():
    return {licao: executar(codigo(licao)[:-1]) for licao in (13, 14)}


def frase(rodadas, licao, n, **controles):
    painel = [valor for valor in rodadas[licao][1] if isinstance(valor, vis.Painel)][n]
    for nome, valor in controles.items():
        painel._campos[nome].value = valor
    return painel._frase


def test_as_respostas_das_previsoes_da_13(rodadas):
    for mm, escrito in [(0.0015, 0.016), (1.4, 0.056)]:
        f = friction.Colebrook(2e5, mm / 50)
        assert round(f, 3) == escrito and faltam([f], frase(rodadas, 13, 0, V=4, material=mm)) == []
    assert "1500 (laminar)" in frase(rodadas, 13, 0, V=0.3, nu=1e-5)
    assert faltam([12 - 9.5 * 8 / 117.5, 800 / 117.5], frase(rodadas, 13, 1, K=100)) == []
    por_hazen = 10.67 * (1.5 * pi * 0.0025 / 145) ** 1.852 / 0.1**4.871
    falta = 100 - 100 * por_hazen / (32 * 1e-4 * 1.5 / g / 0.01)  # Hagen-Poiseuille
    assert falta > 50 and f"{falta:.0f} % a menos" in frase(rodadas, 13, 2, nu=1e-4)
    assert "leva 15 %" in frase(rodadas, 13, 3, D=50)
    assert "C recebe 0,0" in frase(rodadas, 13, 4, z_C=40)
    B, C = dois_reservatorios(46)
    assert "devolve" in (dita := frase(rodadas, 13, 4, z_C=46)) and faltam([B + C, B, -C], dita) == []


def test_as_respostas_das_previsoes_da_14(rodadas):
    assert frase(rodadas, 14, 0, Q=80).endswith(": 65-160.") and frase(rodadas, 14, 0, Q=40, H=66).endswith(": 50-200.")
    *_, npsh, W = ponto = operacao(160)
    assert faltam(ponto, frase(rodadas, 14, 1, mm=160)) == []
    assert f"pede {W / 0.7355:.1f} cv".replace(".", ",") in prosa(14) and round(npsh, 1) == 3.5
    erro = 0.64 * rotor(160)[0](61) / rotor(128)[0](0.8 * 61) - 1
    assert f"carga em {100 * erro:.0f} %" in frase(rodadas, 14, 2, corte=20) and f"mais: {100 * erro:.0f} %" in prosa(
        14
    )
    for vazao, inversor_perde in [(51, False), (52, True)]:
        registro, _, rotacao = map(numero, re.findall(r"\d+,\d+", frase(rodadas, 14, 3, vazao=vazao)))
        assert (rotacao > registro) == inversor_perde
    B, f_Q, f_eta = viscosa(61, 39.26, 3500, 200)
    assert faltam([B, f_Q, f_eta, 0.9 * f_Q**2 / f_eta], frase(rodadas, 14, 4, nu=200)) == []
    assert f_eta < 2 / 3 and f_Q == approx(0.9, abs=0.02) and 0.9 * f_Q**2 / f_eta > 1
