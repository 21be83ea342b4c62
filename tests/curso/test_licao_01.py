"""A lição 01: os exemplos, o problema de prova, o painel e os desenhos, conferidos sem o pacote."""

import cmath
import re
from math import degrees, log10, pi, radians, sin, sqrt, tan
from xml.etree import ElementTree

import numpy as np
import pytest
from apoio import codigo, conferir_exemplo, exemplos, frases_dos_paineis, notebook, prosa, resposta_da_prova, saidas

from bombas import visual as vis

RHO, G, OMEGA = 998, 9.81, 1750 * pi / 30

# O rotor do exemplo 1.2. As velocidades são números complexos: tangencial + i·radial.
U1, U2 = 0.05 * OMEGA, 0.125 * OMEGA
V1 = 1j * U1 * tan(radians(20))
W1 = V1 - U1
W2 = cmath.rect(V1.imag * (50 * 30) / (125 * 15) / sin(radians(25)), radians(180 - 25))
V2 = U2 + W2
Q = V1.imag * pi * 0.1 * 0.03
PARCELAS = [(abs(a) ** 2 - abs(b) ** 2) / (2 * G) for a, b in ((V2, V1), (U2, U1), (W1, W2))]
H = sum(PARCELAS)
POTENCIA = RHO * G * Q * H


def medida(valor, unidade="", formato=".4g"):
    return f"{valor:{formato}} {unidade}".replace(".", ",").strip()


def escorregamento(pas, graus):
    """A fração da velocidade da pá que o líquido deixa de ganhar, por Wiesner."""
    return sqrt(sin(radians(graus))) * pas**-0.7


def test_a_bomba_de_engrenagens():
    conferir_exemplo("1.1", [medida(0.9 * 0.02 * 1750, "L/min"), medida(0.9 * 20e-6 * 50e5 * 1750 / 60, "W")])


def test_os_dois_triangulos():
    entrada = [medida(v, "m/s") for v in (U1, V1.imag, abs(W1))]
    saida = [medida(v, "m/s") for v in (U2, V2.imag, V2.real, abs(V2), abs(W2))]
    angulo = medida(degrees(cmath.phase(V2)), formato=".1f") + "°"
    energia = [medida(H, "m"), medida(POTENCIA / OMEGA, "N·m"), *[medida(POTENCIA / 1000, "kW")] * 2]
    conferir_exemplo("1.2", [medida(OMEGA, "rad/s"), *entrada, medida(1000 * Q, "L/s"), *saida, angulo, *energia])


def test_as_parcelas_da_carga_e_o_grau_de_reacao():
    esperados = [*(medida(parcela, "m", ".2f") for parcela in PARCELAS), f"{100 * (1 - PARCELAS[0] / H):.0f} %"]
    assert [valor for valor in esperados if f"= {valor}" not in saidas(1)] == []


def test_o_shutoff_dos_slides():
    conferir_exemplo("1.3", [medida(pi * 36.75 / 12 * 19.5, "ft/s"), "1093 ft", "333 m", "61 %", "1094 ft"])


def test_a_bomba_de_verdade():
    eixo = medida(0.8 * POTENCIA / 0.93 / 1000, "kW")
    conferir_exemplo("1.4", [medida(0.68 * H, "m"), medida(950 * Q, "L/s"), medida(85 * 0.95 * 0.93, "%", ".1f"), eixo])


def test_o_escorregamento_de_wiesner():
    perdida = escorregamento(7, 25)
    carga = H - perdida * U2**2 / G
    tangencial = medida(V2.real - perdida * U2, "m/s")
    conferir_exemplo("1.5", [medida(1 - perdida), tangencial, medida(carga, "m"), medida(carga / H)])


def test_as_respostas_do_mude_isto():
    com_20, com_100 = (medida(1 - escorregamento(pas, 25), formato=".3f") for pas in (20, 100))
    assert f"{com_20} com 20 pás e {com_100} com 100" in prosa(1)
    assert f"{1.2 * G * 30:.0f} Pa, que sustentam só {medida(3000 * 1.2 / RHO, 'cm', '.1f')}" in prosa(1)


def test_o_problema_de_prova():
    desenho = vis.esquema_em_svg("prova_01")
    assert {"Ø 90", "Ø 220", "25", "14", " = 18°", " = 28°"} <= set(re.findall(">([^<]+)</text>", desenho))
    pas = desenho.count('stroke-width="5"')
    vazao = pi * 0.09 * 0.025 * OMEGA * 0.045 * tan(radians(18))
    shutoff = (OMEGA * 0.11) ** 2 / G
    ideal = shutoff - OMEGA * vazao / (2 * pi * 0.014 * G * tan(radians(28)))
    das_pas = ideal - escorregamento(pas, 28) * shutoff
    hidraulico = 0.7 + 0.1 * log10(1000 * vazao)
    esperados = [
        medida(1000 * vazao, formato=".1f") + "$ L/s",
        f"{pas} pás",
        medida(1 - escorregamento(pas, 28), formato=".3f"),
        medida(das_pas, formato=".1f") + "$ m",
        medida(hidraulico, formato=".2f"),
        f"**{hidraulico * das_pas:.0f} m**",
        f"acha {hidraulico * ideal:.0f} m",
    ]
    assert [valor for valor in esperados if valor not in resposta_da_prova(1)] == []


@pytest.mark.demorado
def test_o_painel_da_forma_das_pas(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frase, ponta = frases_dos_paineis(1), OMEGA * 0.1
    for angulo, tipo in ((20, "para trás"), (90, "radiais"), (160, "para a frente")):
        carga = ponta * (ponta - 0.02 / (pi * 0.2 * 0.01) / tan(radians(angulo))) / G
        assert f"{tipo}, a carga ideal é de {medida(carga, 'm', '.1f')}" in frase(0, angulo=angulo)
        assert medida(ponta**2 / G, "m", ".1f") in frase(0, angulo=angulo, vazao=0)


def test_as_respostas_vem_dobradas_e_a_licao_fecha_na_ordem():
    celulas = [c for c in notebook(1)["cells"] if {"previsao", "resposta"} & set(c["metadata"].get("tags", []))]
    assert ["".join(c["source"])[:9] for c in celulas] == ["<details>", "**Preveja", "<details>", "<details>"]
    assert re.findall(r"(?m)^## (.*)", prosa(1))[-4:] == ["Resumo", "Problema de prova", "Exercícios", "Para ler mais"]
    assert codigo(1, "exercicios") == ["bb.exercicios(1)"]
    assert [celulas[0]["metadata"]["tags"] for celulas in exemplos(1).values()] == [["exemplo"]] * 5


def pontos(elemento):
    return np.array([complex(*map(float, par.split(","))) for par in elemento.get("points", "").split()])


def test_o_rotulo_da_pa_aponta_para_uma_pa():
    svg = ElementTree.fromstring(vis.esquema_em_svg("partes"))
    pas = [pontos(el) for el in svg if float(el.get("stroke-width", 0)) > 5]
    (rotulo,) = [k for k, el in enumerate(svg) if el.text == "pá curvada"]
    alvo = pontos(svg[rotulo - 1])[-1]  # a ponta da linha de chamada
    assert len(pas) == 7
    assert abs(np.concatenate(pas) - alvo).min() < 4


def test_no_desenho_a_relativa_e_tangente_a_pa_e_a_absoluta_e_a_soma():
    svg = list(ElementTree.fromstring(vis.esquema_em_svg("triangulos_na_pa")))
    (pa,) = [pontos(el) for el in svg if el.get("stroke-width") == "10"]
    setas = [pontos(svg[k + 1])[0] - pontos(el)[0] for k, el in enumerate(svg) if el.get("stroke-width") == "3.5"]
    for (U, w, V), tangente in ((setas[:3], pa[1] - pa[0]), (setas[3:], pa[-1] - pa[-2])):
        assert abs(U + w - V) < 0.5
        assert abs(degrees(cmath.phase(w / tangente))) < 2
