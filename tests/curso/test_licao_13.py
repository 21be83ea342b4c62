"""Os números da lição 13 e as tabelas de tubos. O esperado não usa o pacote."""

import csv
import re
from math import pi

import numpy as np
import pytest
from apoio import RAIZ, codigo, executar, exemplos, frases_dos_paineis, prosa, resposta_da_prova
from fluids import fittings, friction, piping
from no_papel import faltam, mostrado, numero
from pytest import approx
from scipy.optimize import brentq, fsolve

LICAO, g = 13, 9.81


def linhas(arquivo):
    return list(csv.reader((RAIZ / "data" / arquivo).read_text("utf-8-sig").splitlines(), delimiter=";"))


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
    return [5.84, perdas[0], 310 * 0.0779, perdas[1]], perdas


def exemplo_13_3():
    f = friction.Swamee_Jain_1976(0.008 / pi / 0.044 / 1e-6, 0.0015 / 44)
    return [26.7, f, darcy(0.002, 18 + 26.7, 0.044, f=f)], []


def exemplo_13_4():
    Q = 1000 * brentq(lambda Q: darcy(Q, 312.4, 0.0534, 0.0015) - 12, 1e-3, 1)
    return [12.4, Q], [Q]


def exemplo_13_5():
    def hazen(D, pe=0.3048):  # na forma do manual do EPANET, em pés
        return 4.727 * 120**-1.852 * (D / pe) ** -4.871 * 800 * (0.015 / pe**3) ** 1.852

    D = brentq(lambda D: hazen(D) - 16, 0.01, 1)
    return [D, hazen(0.1023), hazen(0.1282)], [hazen(0.1282), darcy(0.015, 800, 0.1282, 0.15)]


def exemplo_13_6():
    no_pvc = 8.69e5 * 0.8**1.75 / 27.8**4.75  # a mesma fórmula, em L/s e mm
    no_aco = 2.021e-3 * (0.0008 / 0.0266) ** 1.88 / 0.0266**3
    return [no_pvc, no_pvc * 21.3, no_aco, no_aco * 18.4], []


def exemplo_13_7():
    def sobras(Q):
        comum = 20 - darcy(sum(Q), 400, 0.15, f=0.02)
        return comum - darcy(Q[0], 600, 0.1, f=0.02), comum - darcy(Q[1], 500, 0.08, f=0.02)

    ramos = fsolve(sobras, [0.01, 0.01])
    vazoes = np.array([sum(ramos), *ramos])
    return 1000 * vazoes, []


def dois_reservatorios(z_C):
    def sobras(Q):
        no = 50 - 0.006 * sum(Q) ** 2
        return no - 20 - 0.012 * Q[0] ** 2, no - z_C - 0.008 * Q[1] * abs(Q[1])

    return fsolve(sobras, [30, 10])


def exemplo_13_8():
    B, C = dois_reservatorios(30)
    H = 50 - 0.004 * (B + C) ** 2
    return [20 + 0.012 * B**2, B + C, B, C, H], []


# Cada função dá o que os passos mostram e o que o pacote mostra, na ordem em que aparece.
EXEMPLOS = {
    "13.1": exemplo_13_1,
    "13.2": exemplo_13_2,
    "13.3": exemplo_13_3,
    "13.4": exemplo_13_4,
    "13.5": exemplo_13_5,
    "13.6": exemplo_13_6,
    "13.7": exemplo_13_7,
    "13.8": exemplo_13_8,
}


@pytest.mark.parametrize("exemplo", EXEMPLOS)
def test_o_exemplo_da_o_mesmo_no_papel_e_no_pacote(exemplo):
    nos_passos, no_pacote = EXEMPLOS[exemplo]()
    assert faltam(nos_passos, mostrado(LICAO, exemplo, True)) == []
    assert faltam(no_pacote, mostrado(LICAO, exemplo, False)) == []


def test_nenhum_exemplo_fica_sem_conferencia():
    assert list(exemplos(LICAO)) == list(EXEMPLOS)


def comprimentos(material, bitola):
    nome = f"comprimentos_{material}"
    return tabela(nome, linhas(f"tubos/{nome}.csv")[0].index(bitola))


def test_os_comprimentos_equivalentes():
    succao = ["válvula de pé com crivo", "cotovelo de 90°", "registro de gaveta aberto"]
    assert sum(comprimentos("pvc", "50 mm")[peca] for peca in succao) == approx(22.2)
    assert sum(comprimentos("aco", "1 1/2 pol")[peca] for peca in succao) == approx(12.0)
    for _, *metros, fonte in linhas("tubos/comprimentos_pvc.csv")[1:]:
        assert fonte and list(map(numero, metros)) == sorted(map(numero, metros))
    nominais = np.array([25, 32, 40, 50, 65, 80, 100, 125, 150]) / 1000
    for _, razao, *metros, fonte in linhas("tubos/comprimentos_aco.csv")[1:]:
        assert fonte and list(map(numero, metros)) == approx(numero(razao) * nominais, abs=0.0501)


@pytest.mark.parametrize(
    ("exemplo", "material", "bitola", "pecas", "soma"),
    [
        ("13.3", "pvc", "50 mm", {"válvula de retenção leve": 1, "cotovelo de 90°": 5, "saída": 1}, 26.7),
        ("13.4", "pvc", "60 mm", {"entrada normal": 1, "cotovelo de 90°": 2, "saída": 1}, 12.4),
        ("13.6", "pvc", "32 mm", {"cotovelo de 90°": 4}, 6.3),
        ("13.6", "aco", "1 pol", {"cotovelo de 90°": 4}, 3.4),
    ],
)
def test_as_pecas_dos_exemplos_sao_as_das_tabelas(exemplo, material, bitola, pecas, soma):
    metros = comprimentos(material, bitola)
    lidas = pecas | {"registro de gaveta aberto": 1}
    assert sum(quantas * metros[peca] for peca, quantas in lidas.items()) == approx(soma)
    assert faltam([metros["cotovelo de 90°"]], mostrado(LICAO, exemplo, True)) == []


def test_a_resposta_do_mude_isto():
    novo, velho = (darcy(30 / 3600, 200, 0.0779, mm) for mm in (0.046, 1.2))
    assert f"de {novo:.1f} m a {velho:.1f} m".replace(".", ",") in prosa(13)


@pytest.mark.demorado
def test_a_funcao_so_confere_depois_de_completada(capsys):
    variaveis, _ = executar([fonte for fonte in codigo(13) if re.search("def (ler_tabela|swamee_jain)", fonte)])
    (celula,) = codigo(13, "funcao")
    executar([celula], variaveis)
    assert capsys.readouterr().out.count("Ainda não confere.") == 2
    resposta = re.search(r"(?s)```python\n(.*?)\n```", prosa(13))[1]
    executar([re.sub(r".*# apague.*", resposta, celula)], variaveis)
    assert capsys.readouterr().out.count("Confere.") == 2


def test_o_problema_de_prova():
    K = tabela("pecas")
    na_succao = K["válvula de pé com crivo, de disco guiado"] + K["curva de 90°"]
    valvulas = K["válvula de retenção de portinhola"] + K["registro de gaveta aberto"]
    no_recalque = valvulas + 3 * K["cotovelo de 90°"] + K["saída"]
    esperados, H = [], 636 - 612
    for L, D, soma in [(8, 0.10226, na_succao), (120, 0.07792, no_recalque)]:
        V, perda = 0.04 / pi / D**2, darcy(0.01, L, D, 0.15, soma)
        esperados += [1000 * D, V, friction.Colebrook(V * D / 1e-6, 0.15e-3 / D), soma, perda]
        H += perda
    assert faltam(esperados, resposta_da_prova(13)) == []
    assert f"**{H:.1f} m**".replace(".", ",") in resposta_da_prova(13)


@pytest.mark.demorado
def test_as_respostas_das_previsoes():
    frase = frases_dos_paineis(13)
    for mm, escrito in [(0.0015, 0.016), (1.4, 0.056)]:
        f = friction.Colebrook(2e5, mm / 50)
        assert round(f, 3) == escrito and faltam([f], frase(0, V=4, material=mm)) == []
    assert "1500 (laminar)" in frase(0, V=0.3, nu=1e-5)
    assert faltam([12 - 9.5 * 8 / 117.5, 800 / 117.5], frase(1, K=100)) == []
    por_hazen = 10.67 * (1.5 * pi * 0.0025 / 145) ** 1.852 / 0.1**4.871
    falta = 100 - 100 * por_hazen / (32 * 1e-4 * 1.5 / g / 0.01)  # Hagen-Poiseuille
    assert falta > 50 and f"{falta:.0f} % a menos" in frase(2, nu=1e-4)
    assert "leva 15 %" in frase(3, D=50)
    assert "C recebe 0,0" in frase(4, z_C=40)
    B, C = dois_reservatorios(46)
    assert "devolve" in (dita := frase(4, z_C=46)) and faltam([B + C, B, -C], dita) == []
