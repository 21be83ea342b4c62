"""Os números, a forma e os quadros de atenção que estas lições têm de trazer, e o glossário."""

import cmath
import re
from math import degrees, log10, pi, radians, sqrt, tan
from xml.etree import ElementTree

import numpy as np
import pytest
from apoio import RAIZ, codigo, executar, notebook, prosa, quadros_de_atencao, saidas

from bombas import visual as vis

RHO, G = 998, 9.81

VALORES = {
    0: ["1 hp 745,7 W", "1 cv 735,5 W"],
    1: ["H0 ideal = 1093 ft", "g padrão: 1094 ft", "é 61 % da ideal"],
    2: [r"H = - \frac{V_{1}^{2}}{2 g} + \frac{V_{2}^{2}}{2 g} - z_{1} + z_{2} - \frac{p_{1}}{g \rho} + \frac{p_{2}}"],
    3: [
        # À mão, na forma do roteiro...
        r"= \frac{E}{N^{2}\,D^{2}}", r"= \frac{Q}{N\,D^{3}}", r"= \frac{\dot W_m}{\rho\,N^{3}\,D^{5}}",
        r"= \frac{\mu}{\rho\,N\,D^{2}}", r"= \frac{\Delta p}{\rho\,V^{2}}", r"= \frac{\mu}{\rho\,V\,D}", "7 - 3 = 4",
        # ...e pelo SymPy.
        r"\frac{E}{D^{2} N^{2}}", r"\frac{Q}{D^{3} N}", r"\frac{\dot{W}_m}{D^{5} N^{3} \rho}",
        r"\frac{D^{2} N \rho}{\mu}", r"\frac{F}{D^{2} V^{2} \rho}",
    ],
}  # fmt: skip


@pytest.mark.parametrize("licao", VALORES)
def test_as_saidas_gravadas_trazem_os_valores_de_referencia(licao):
    assert [valor for valor in VALORES[licao] if valor not in saidas(licao)] == []


def resultados():
    """O resultado de cada conta de cada exemplo, na ordem, calculado sem o pacote."""
    # 1.2: as velocidades são números complexos, tangencial + i·radial.
    omega = 1750 * pi / 30
    U1, U2 = 0.05 * omega, 0.125 * omega
    V1 = 1j * U1 * tan(radians(20))
    Q = V1.imag * pi * 0.1 * 0.03
    W2 = cmath.rect(V1.imag * (50 * 30) / (125 * 15) / np.sin(radians(25)), radians(180 - 25))
    V2 = U2 + W2
    H = (abs(V2) ** 2 - abs(V1) ** 2 + U2**2 - U1**2 + abs(V1 - U1) ** 2 - abs(W2) ** 2) / (2 * G)
    ideal = RHO * G * Q * H
    triangulos = [omega, U1, U2, V1.imag, abs(V1 - U1), Q, V2.imag, V2.real, abs(V2), abs(W2), degrees(cmath.phase(V2))]

    q, p1, p2 = 80.2 / 40 / RHO, -95 * 133.32, 2.08 * 9.80665e4
    v1, v2 = q / (pi * 0.0204**2), q / (pi * 0.0133**2)
    h = (p2 - p1) / (RHO * G) + 8 * q**2 / (pi**2 * G) * (0.0266**-4 - 0.0408**-4) + 0.25
    garganta, tubo = pi * 0.008**2, pi * 0.0136**2
    no_venturi = sqrt(2 * 13e3 / RHO / (garganta**-2 - tubo**-2))
    succao, N = 0.012 / (pi * 0.05**2), 3500 / 60
    modelo = 2 * (0.2 / 0.025) * (0.001 / RHO) / (0.0176 / 880)
    return {
        "0.1": [2.5 * 9.80665e4, 25e3 * 9.80665 / (RHO * G), 25e3 * 9.80665 / (800 * G)],
        "0.2": [0.01, 9.98 * G * 30, 9.98 * G * 30 / (75 * 9.80665)],
        "1.1": [0.9 * 0.02 * 1750, 0.9 * 20e-6 * 50e5 * 1750 / 60],
        "1.2": [*triangulos, H, ideal / omega, ideal / 1000],
        "1.3": [pi * 36.75 / 12 * 19.5, 1093 * 0.3048, 0.61],
        "1.4": [0.68 * H, 0.95 * Q, 0.85 * 0.95 * 0.93, 0.8 * ideal / 0.93 / 1000],
        "2.1": [q, p1, p2, v1, v2, h, 80.2 / 40 * G * h, 80.2 / 40 * G * h / 806],
        "2.2": [no_venturi / garganta, 0.97 * no_venturi, 130],
        "2.3": [30, RHO * 0.012 * 30 / (75 * 0.7) * G / 9.80665, succao, -RHO * (G * 3.8 + succao**2 / 2) / 1000],
        "3.2": [
            0.002009, 0.002009 / N / 0.13**3, G * 22.92 / (0.13 * N) ** 2, 806 / RHO / N**3 / 0.13**5,
            RHO * N * 0.13**2 / 0.001 / 1e5, RHO * G * 0.002009 * 22.92 / 806,
        ],
        "3.3": [12.5, 2 * 0.2 / 20e-6, modelo, 4.2 * (880 / RHO) * (2 / modelo) ** 2],
    }  # fmt: skip


def exemplos(licao):
    """As células de cada exemplo, do enunciado ao título seguinte."""
    achados, atual = {}, []
    for celula in notebook(licao)["cells"]:
        texto = "".join(celula["source"])
        if celula["cell_type"] == "markdown" and texto.startswith("#"):
            atual = []
            if numero := re.match(r"### Exemplo (\d+\.\d+):", texto):
                achados[numero[1]] = atual
        atual.append(celula)
    return achados


def etiquetas(celula):
    return celula["metadata"].get("tags", [])


@pytest.mark.parametrize(("numero", "esperados"), resultados().items())
def test_cada_passo_mostra_o_valor_certo_ate_o_ultimo_algarismo(numero, esperados):
    passos = [c for c in exemplos(int(numero[0]))[numero] if "passo" in etiquetas(c)]
    contas = ["".join(s["data"]["text/plain"]).replace(r"\,", "") for c in passos for s in c["outputs"]]
    final = r"= (-?\d+)(?:,(\d+))?(?:\\ \\mathrm\{[^=]*|\^\\circ| \\times 10\^5)?$"
    mostrados = [m for conta in contas if (m := re.search(final, conta))]
    for m, esperado in zip(mostrados, esperados, strict=True):
        casas = m[2] or ""
        assert float(f"{m[1]}.{casas}") == pytest.approx(esperado, abs=0.501 * 10 ** -len(casas), rel=0), m.string


def test_o_pacote_confere_os_exemplos():
    f = 0.03
    for _ in range(20):  # a lei de Prandtl para o tubo liso do exemplo 3.3
        f = (2 * log10(20_000 * sqrt(f)) - 0.8) ** -2
    confirmados = {
        0: ["Coluna de água: 25,04 m", "Potência: 3,993 cv"],
        1: ["Vazão: 31,5 L/min", "Carga ideal: 40,13 m Potência: 12,35 kW", "No eixo: 10,62 kW"],
        2: ["22,92 m Potência hidráulica: 451 W Rendimento: 56 %", "Venturi: 1,06 L/s", "Potência de eixo: 6,85 cv"],
        3: ["0,01568 3,91 0,1096 56", f"protótipo: {f * 500 * 880 * 2**2 / 2 / 1000:.0f} kPa"],
    }
    assert [v for licao, valores in confirmados.items() for v in valores if v not in saidas(licao)] == []


@pytest.mark.parametrize("licao", range(4))
def test_ha_ao_menos_dois_exemplos_completos(licao):
    assert len(exemplos(licao)) >= 2
    for numero, (enunciado, *resto) in exemplos(licao).items():
        assert "exemplo" in etiquetas(enunciado)
        assert re.search(r"(?s)\*\*Dados.*\*\*Pede-se", "".join(enunciado["source"])), numero
        assert any("".join(c["source"]).startswith("**Faz sentido?**") for c in resto), numero
        assert all(c["metadata"]["jupyter"]["source_hidden"] for c in resto if "passo" in etiquetas(c))


@pytest.mark.parametrize("licao", [1, 2, 3])
def test_a_resposta_da_previsao_vem_dobrada_e_a_licao_fecha_na_ordem(licao):
    celulas = [c for c in notebook(licao)["cells"] if {"previsao", "resposta"} & set(etiquetas(c))]
    assert ["".join(c["source"])[:9] for c in celulas] == ["**Preveja", "<details>"]
    assert re.findall(r"(?m)^## (.*)", prosa(licao))[-3:] == ["Resumo", "Exercícios", "Para ler mais"]
    assert codigo(licao, "exercicios") == [f"bb.exercicios({licao})"]


def test_o_painel_dos_grupos_aceita_os_expoentes_da_resposta(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (painel,) = [v for v in executar(codigo(3)[:-1])[1] if isinstance(v, vis.Painel)]
    for indice, c in enumerate((-5, -2)):  # torque/(ρN²D⁵) e Δp/(ρN²D²)
        painel._campos["grandeza"].index = indice
        assert painel._frase.startswith("Ainda sobra")
        for nome, valor in zip("abc", (-1, -2, c), strict=True):
            painel._campos[nome].value = valor
        assert painel._frase.startswith("Adimensional")


def test_o_rotulo_da_pa_aponta_para_uma_pa():
    svg = ElementTree.fromstring(vis.esquema_em_svg("partes"))
    tracos = [(el, np.array([p.split(",") for p in el.get("points", "").split()], float)) for el in svg]
    pas = [pontos for el, pontos in tracos if float(el.get("stroke-width", 0)) > 5]
    (rotulo,) = [k for k, el in enumerate(svg) if el.text == "pá curvada"]
    alvo = tracos[rotulo - 1][1][-1]  # a ponta da linha de chamada
    assert len(pas) == 7
    assert np.linalg.norm(np.concatenate(pas) - alvo, axis=1).min() < 4


@pytest.mark.parametrize(
    ("licao", "trecho"),
    [(0, "646 W"), (0, "9810 N/m³"), (2, "perda de carga"), (2, "potência de eixo"), (3, "item 3.2"), (3, "rad/s")],
)
def test_cada_engano_do_material_tem_o_seu_quadro(licao, trecho):
    assert any(trecho in quadro for quadro in quadros_de_atencao(licao))


def test_o_glossario_tem_as_palavras_da_prova_e_leva_a_cada_licao():
    texto = (RAIZ / "notebooks" / "glossario.md").read_text("utf-8")
    verbetes = [linha.strip("| ").split(" | ") for linha in texto.splitlines() if linha.startswith("| **")]
    assert all(len(verbete) == 5 and all(verbete) and "](" in verbete[4] for verbete in verbetes)
    assert len({verbete[0] for verbete in verbetes}) == len(verbetes)
    nomes = " ".join(verbete[0] + verbete[1] for verbete in verbetes)
    palavras = ["altura manométrica", "ponto de operação", "velocidade específica", "impelidor", "escorva", "afogada"]
    assert [palavra for palavra in palavras if palavra not in nomes] == []
    alvos = set(re.findall(r"\]\(([^)]+)\)", texto))
    assert all((RAIZ / "notebooks" / alvo).exists() for alvo in alvos)
    assert {alvo[:2] for alvo in alvos} >= {f"{n:02}" for n in range(13)}
    assert "](glossario.md)" in prosa(0)
