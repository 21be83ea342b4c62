"""O parecer da lição 15, contra um projetista que só usa os arquivos de dados, a biblioteca fluids e o EPANET."""

from dataclasses import astuple, replace
from functools import cache
from itertools import product
from math import pi
from random import Random

import numpy as np
import pandas as pd
import pytest
from chemicals import iapws95_Psat, iapws95_rho, mu_IAPWS
from fluids import ATMOSPHERE_1976, friction_factor, nearest_pipe
from pytest import approx
from scipy.optimize import brentq

import bombas as bb
from bombas.atividades.projeto._calculo import Projeto
from bombas.atividades.projeto._catalogo import familia, motores, tubos
from bombas.atividades.projeto._parecer import aprovados, julgar, menor_custo, menor_motor, ressalvas
from bombas.atividades.projeto._sorteio import EXEMPLO, local_de

pytestmark = pytest.mark.filterwarnings("error")
RESOLVIDO = ("5 pol", "4 pol", "50-160", "152 mm", "12,5 cv")
POLEGADAS = {"1 1/4": 1.25, "1 1/2": 1.5, "2 1/2": 2.5}


@cache
def curvas(tamanho, rotor):
    tabela = pd.read_csv(bb.dados(f"familia/{tamanho}.csv"), sep=";", decimal=",", skiprows=3).to_numpy()
    _, Q, *colunas = tabela[tabela[:, 0] == int(rotor.split()[0])].T
    return Q[-1] / 3600, *(np.poly1d(np.polyfit(Q / 3600, y, 2)) for y in colunas)


@cache
def interno(bitola):
    nominal = bitola.removesuffix(" pol")
    return nearest_pipe(NPS=POLEGADAS.get(nominal) or int(nominal), schedule="40")[1]


@cache
def ambiente(celsius, altitude):
    T = celsius + 273.15
    rho = iapws95_rho(T, 101_325)
    return 9.81 * rho, mu_IAPWS(T, rho) / rho, ATMOSPHERE_1976(altitude).P - iapws95_Psat(T)


def a_mao(s, succao, recalque, tamanho, rotor, motor):
    """As falhas e os pontos (Q, sobra de NPSH, cv), nas quatro combinações de idade e de nível."""
    fim, H, eta, npsh = curvas(tamanho, rotor)
    peso, nu, pressao = ambiente(s.celsius, s.altitude)
    trechos = [(s.L_succao, interno(succao), 8.17), (s.L_recalque, interno(recalque), 3.05 + 0.27 * s.curvas)]

    def perda(Q, e, L, D, K):
        V = 4 * Q / (pi * D**2)
        return (friction_factor(V * D / nu, e / D) * L / D + K) * V**2 / 19.62

    pontos = []
    for e, z in product((4e-4, 4.6e-5), (s.z_e, s.z_e - s.cheia)):

        def sobra(Q, e=e, z=z):
            return H(Q) - z - s.z_r - sum(perda(Q, e, *t) for t in trechos)

        if sobra(1e-9) < 0:
            return {"a água não chega"}, []
        if sobra(fim) > 0:
            return {"a bomba sai do fim da curva"}, []
        Q = brentq(sobra, 1e-9, fim)
        pontos.append((Q, pressao / peso - z - perda(Q, e, *trechos[0]) - npsh(Q), peso * Q * H(Q) / eta(Q) / 7.355))
    Q, sobras, cvs = np.transpose(pontos)
    melhor, placa, eixo = eta.deriv().roots[0], float(motor.split()[0].replace(",", ".")), cvs.max()
    folga = [1.5, 1.3, 1.2, 1.15, 1.1][np.searchsorted([2, 5, 10, 20], eixo)]
    falhas = {
        "falta vazão": Q.min() * 3600 * s.horas < s.habitantes * s.litros / 1000,
        "muito à esquerda do melhor rendimento": Q.min() < 0.5 * melhor,
        "muito à direita do melhor rendimento": Q.max() > 1.2 * melhor,
        "a bomba cavita": sobras.min() <= 0,
        "falta margem contra a cavitação": 0 < sobras.min() < 0.5,
        "motor sobrecarregado": placa < eixo,
        "motor sem folga": eixo <= placa < folga * eixo,
    }
    for onde, (_, D, _), (piso, teto) in zip(("na sucção", "no recalque"), trechos, ((0.3, 2), (0.6, 3)), strict=True):
        falhas[f"água lenta demais {onde}"] = 4 * Q.min() / (pi * D**2) < piso
        falhas[f"água rápida demais {onde}"] = 4 * Q.max() / (pi * D**2) > teto
    return {nome for nome, houve in falhas.items() if houve}, pontos


def montar(local, succao, recalque, tamanho, rotor, motor):
    return Projeto(local, tubos()[succao], tubos()[recalque], familia()[tamanho][rotor]), motores()[motor]


def falhas(local, *escolhas):
    return {item.falha for item in julgar(*montar(local, *escolhas))} - {""}


def escolhas_de(p):
    motor = f"{bb.formatar(menor_motor(p).cv)} cv"
    return p.succao.nome, p.recalque.nome, p.bomba.nome, f"{1000 * p.bomba.diametro:.0f} mm", motor


def vizinhos_de_bresse(s):
    D = 1.3 * (s.horas / 24) ** 0.25 * (s.habitantes * s.litros / 3.6e6 / s.horas) ** 0.5
    lista = list(tubos().values())
    n = sum(interno(t.nome) <= D for t in lista)
    return lista[n], lista[n - 1]


def test_o_projeto_resolvido_na_licao():
    p, motor = montar(EXEMPLO, *RESOLVIDO)
    nenhuma, (A, _, B, C) = a_mao(EXEMPLO, *RESOLVIDO)
    assert falhas(EXEMPLO, *RESOLVIDO) == nenhuma == set()
    obtidos = [(c.Q, c.disponivel - c.requerido, c.potencia / 735.5) for c in p.casos]
    assert np.array(obtidos) == approx(np.array([A, B, C]), rel=1e-3)
    # As contas do papel, nos exemplos 15.1, 15.7 e 15.8.
    assert (EXEMPLO.bresse, p.custo(motor), p.celeridade, p.golpe) == approx((0.1175, 57_100, 1364, 220), rel=0.005)


@pytest.mark.parametrize(("n", "estatica", "rugosidade"), [(0, 28.5, 4e-4), (1, 28.5, 4.6e-5), (2, 27, 4.6e-5)])
@pytest.mark.filterwarnings("default")
def test_o_ponto_de_operacao_e_o_do_epanet(n, estatica, rugosidade):
    pytest.importorskip("wntr")
    import epanet

    _, H, _, _ = curvas("50-160", "152 mm")
    trechos = [(8, 0.1282, rugosidade, 8.17), (420, 0.10226, rugosidade, 4.67)]
    rede = epanet.rede([(H(0), H.roots.max(), 1)], "serie", estatica, trechos)
    rede.options.hydraulic.viscosity = ambiente(30, 800)[1] / epanet.VISCOSIDADE
    assert approx(epanet.vazoes(rede)["t0"], rel=0.005) == montar(EXEMPLO, *RESOLVIDO)[0].casos[n].Q


def test_todo_local_sorteado_tem_um_projeto_sem_falha():
    locais = [local_de(str(matricula)) for matricula in range(11_000_000, 11_000_200)]
    tamanhos = set()
    for local in locais:
        escolhas = escolhas_de(next(aprovados(local, [vizinhos_de_bresse(local)])))
        assert a_mao(local, *escolhas)[0] == set(), (local, escolhas)
        tamanhos.add(escolhas[2])
    assert len(set(locais)) == 200 and len(tamanhos) >= 7


def test_os_locais_ja_distribuidos_nao_mudam():
    assert astuple(local_de("11223344")) == (4000, 150, 14, 150, 35, 4.2, 1.5, 13, 8, 520, 4, 0.85)


@pytest.mark.parametrize(
    ("escolhas", "falha"),
    [
        (("5 pol", "4 pol", "50-160", "144 mm", "12,5 cv"), "falta vazão"),
        (("5 pol", "4 pol", "40-160", "160 mm", "12,5 cv"), "muito à direita do melhor rendimento"),
        (("5 pol", "4 pol", "65-160", "152 mm", "20 cv"), "muito à esquerda do melhor rendimento"),
        (("5 pol", "4 pol", "50-160", "152 mm", "7,5 cv"), "motor sobrecarregado"),
        (("5 pol", "4 pol", "50-160", "152 mm", "10 cv"), "motor sem folga"),
        (("4 pol", "4 pol", "50-160", "160 mm", "15 cv"), ""),
        (("6 pol", "5 pol", "50-160", "144 mm", "12,5 cv"), ""),
        (("5 pol", "8 pol", "50-160", "136 mm", "10 cv"), "água lenta demais no recalque"),
        (("5 pol", "4 pol", "50-125", "102 mm", "10 cv"), "a água não chega"),
        (("5 pol", "4 pol", "32-200", "200 mm", "20 cv"), "a bomba sai do fim da curva"),
    ],
)
def test_cada_falha_sozinha_e_outros_projetos_bons(escolhas, falha):
    assert falhas(EXEMPLO, *escolhas) == a_mao(EXEMPLO, *escolhas)[0] == {falha} - {""}


def test_o_parecer_e_o_do_projetista_independente_e_toda_falha_aparece():
    sorteio, vistas, aprovacoes, bitolas = Random(15), set(), 0, list(tubos())
    for n in range(600):
        local = local_de(str(11_000_000 + n % 30))
        escolhas = list(escolhas_de(next(aprovados(local, [vizinhos_de_bresse(local)]))))
        for qual in sorteio.sample(range(5), sorteio.choice([1, 1, 2, 3])):
            escolhas[qual] = sorteio.choice([bitolas, bitolas, list(familia()), [""], list(motores())][qual])
        if escolhas[3] not in familia()[escolhas[2]]:
            escolhas[3] = sorteio.choice(list(familia()[escolhas[2]]))
        esperadas = a_mao(local, *escolhas)[0]
        assert falhas(local, *escolhas) == esperadas, (local, escolhas)
        vistas, aprovacoes = vistas | esperadas, aprovacoes + (not esperadas)
    assert len(vistas) == 13 and aprovacoes > 60


def test_a_busca_acha_todos_os_projetos_bons():
    pares = [("4 pol", "3 pol"), ("5 pol", "4 pol"), ("8 pol", "5 pol"), ("3 pol", "4 pol")]
    todos = [(*par, tamanho, rotor) for par in pares for tamanho, rotores in familia().items() for rotor in rotores]
    achados = {escolhas_de(p)[:4] for p in aprovados(EXEMPLO, [(tubos()[s], tubos()[r]) for s, r in pares])}
    assert achados == {escolhas for escolhas in todos if not a_mao(EXEMPLO, *escolhas, "75 cv")[0]}
    assert len(achados) > 5


def test_o_remedio_do_npsh_depende_de_quem_gasta_o_orcamento():
    def npsh(local, succao):
        return julgar(*montar(local, succao, *RESOLVIDO[1:]))[2]

    estreita, alta = npsh(EXEMPLO, "3 pol"), npsh(replace(EXEMPLO, z_e=6, z_r=22.5), "5 pol")
    assert estreita.falha == alta.falha == "a bomba cavita"
    assert "Alargue a sucção" in estreita.remedio and "dificilmente bastará" in alta.remedio


def test_as_ressalvas_de_um_projeto_aprovado():
    def ditas(*escolhas):
        assert not falhas(EXEMPLO, *escolhas)
        return " ".join(ressalvas(*montar(EXEMPLO, *escolhas)))

    assert ditas(*RESOLVIDO).startswith("Golpe de aríete: se a água parasse em menos de 0,62 s")
    assert "12,5 cv bastaria" in ditas(*RESOLVIDO[:4], "30 cv")
    assert "mais barato" in ditas("5 pol", "3 pol", "50-200", "200 mm", "25 cv")
    assert 0.95 * 57_100 < menor_custo(EXEMPLO) < 57_100


def test_as_curvas_sao_as_que_o_estudante_le_com_ler_catalogo():
    lida, usada = bb.ler_catalogo(bb.dados("familia/65-125.csv"), modelo=115), familia()["65-125"]["115 mm"]
    Q = lida.vazoes()[1:]
    assert np.array([usada.H(Q), usada.eta(Q)]) == approx(np.array([lida.H(Q), lida.eta(Q)]))
    assert usada.npsh(Q) == approx(lida.npsh(Q), abs=0.01)  # a última casa que o catálogo imprime
