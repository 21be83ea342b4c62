"""Os números da lição 11. Os valores vêm do material de origem ou de contas feitas à parte, sem o pacote."""

import re
from math import pi

import pytest
from apoio import conferir_exemplo, exemplos, frases_dos_paineis, prosa, resposta_da_prova, saidas
from scipy.optimize import brentq

EXEMPLOS = {
    "11.1": ["= 1652 W", "= 9648 kWh", "= R$ 8201", "= 0,207 kWh/m³"],
    "11.2": ["= 18,08 m", "= 0,7512", "= 2629 rpm", "= 10,65", "= 59,6 %", "= 808 W", "pelo pacote: 808 W"],
    "11.3": ["= R$ 4190", "= 8,6 meses"],
    "11.4": ["= 1929 rpm", "= 2057 rpm", "= 1750 rpm", "= 2057 rpm", "= 35,3 Hz"],
    "11.5": ["= 66,82", "= 1,76 kW", "= 1,70 kW"],
    "11.6": ["= 0,001061", "= 2,071 m", "= 21,5 W", "= 37,7 %"],
}
VALORES = ["37,7 37,7 sim", "50,5 50,4 sim", "43,0 33,7 NÃO", "33,7 48,8 NÃO", "previsto por semelhança"]


def carga(q):
    return 39.5 + 0.1126 * q - 0.0764 * q**2


def com_inversor(q, estatica):
    """O k da tubulação, o rendimento da bomba e o consumo em kWh/m³, para a Mark NDF-6."""
    k = (carga(13) - estatica) / 13**2
    H = estatica + k * q**2
    homologa = brentq(lambda x: carga(x) - H * (x / q) ** 2, 1, 20)
    eta = (-1.0357 + 10.863 * homologa - 0.4851 * homologa**2) / 100
    return k, eta, 9790 * H / (eta * 0.85 * 0.96) / 3.6e6


def faltam(esperados, texto):
    return [e for e in esperados if e.replace(".", ",") not in texto]


@pytest.mark.parametrize("numero", EXEMPLOS)
def test_cada_exemplo_chega_aos_seus_numeros(numero):
    assert list(exemplos(11)) == list(EXEMPLOS)
    conferir_exemplo(numero, EXEMPLOS[numero])


def test_as_saidas_gravadas_trazem_os_valores_de_referencia():
    assert faltam(VALORES, saidas(11)) == []


def test_cada_carga_estatica_mostra_o_seu_k():
    assert faltam([f" {h} {com_inversor(8, h)[0]:.3f} " for h in (0, 12, 24)], saidas(11)) == []


def test_devagar_demais_o_metro_cubico_sai_mais_caro():
    etas = [com_inversor(q, 24)[1] for q in (13, 4)]
    esperados = [f"{100 * eta:.0f} %, com" for eta in etas]
    esperados += [f"{9790 * 24 / (eta * 0.85 * 0.96) / 3.6e6:.3f}" for eta in etas]
    esperados += [f"{com_inversor(q, 24)[2]:.3f} kWh/m³ com {q} m³/h" for q in (8, 4)]
    assert faltam(esperados, prosa(11)) == []


def test_a_rotacao_minima():
    razao = brentq(lambda x: x * x * carga(5.6) - 12 - 0.095 * (5.6 * x) ** 2, 0.1, 1)
    conferir_exemplo("11.4", [f"= {3500 * razao:.0f} rpm"])
    assert faltam([f"a {5.6 * razao:.1f} m³/h", f"{3500 * (24 / 39.5) ** 0.5:.0f} rpm"], prosa(11)) == []


def test_os_limites_de_rotacao_nas_outras_tubulacoes():
    k = com_inversor(8, 24)[0]
    razao = brentq(lambda x: x * x * carga(5.6) - 24 - k * (5.6 * x) ** 2, 0.1, 1)
    esperados = [f"descer de {5.6 * razao:.1f} m³/h", f"nem de {13 * 30 / 60} m³/h", f"só {60 * 6 / 13:.0f} Hz"]
    assert faltam(esperados, prosa(11)) == []


def test_o_valor_presente_da_economia():
    fator = sum(1 / 1.1**ano for ano in range(1, 11))
    assert faltam([f"o fator é {fator:.2f}"], prosa(11)) == []
    assert rf"R<span>\$</span> {4190 * fator / 1000:.1f}00" in prosa(11)


def test_o_motor_medido_leva_o_credito():
    esperados = [f"consome {100 * (90.4 / eta - 1):.0f} % mais" for eta in (85.3, 72.5)]
    assert faltam([*esperados, "72,5 % | 85,3 % | 90,3 %", "Modelica Standard Library", "Haumer"], prosa(11)) == []


@pytest.mark.demorado
def test_os_paineis_confirmam_as_respostas(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frase = frases_dos_paineis(11)
    assert "k = 0,095" in frase(0) and "808 W. Economia de 51 %" in frase(0)
    assert "2088 W. Gasto a mais de 4 %" in frase(0, vazao=13)
    assert "Abaixo de 30 Hz" in frase(0, vazao=4, estatica=0) and "30 Hz" not in frase(0)
    assert "67,2 %. RF-6: 8 m³/h com 55,5 %" in frase(1)
    assert "69,9 %. RF-6: 5,5 m³/h com 52,7 %" in frase(1, na_rh5=10.5)
    gastos = {q: int(re.search(r"(\d+) W", frase(1, na_rh5=q))[1]) for q in (8, 9.5, 10, 10.5, 11, 11.5)}
    assert gastos[10.5] == min(gastos.values())
    assert (round(gastos[8], -1), round(gastos[10.5], -1)) == (1760, 1700)


def test_os_enganos_da_monografia_ficam_dobrados_no_fim():
    errata = prosa(11).partition("<summary>Se você tem os slides ou a monografia")[2]
    assert faltam(["0,13 m", "potência de eixo", "43,0 %", "75 %"], errata) == []


def test_o_problema_de_prova():
    def potencia(H, homologa):
        return 9790 * 25 / 3600 * H / (0.72 * (1 - (homologa / 35 - 1) ** 2)) / 0.88 / 1000

    V = 25 / 3600 / (pi * 0.0333**2)
    H = 118 - 100 + (0.02 * 150 / 0.0666 + 8) * V**2 / (2 * 9.81)
    homologa = brentq(lambda q: 50 - 0.01 * q**2 - H * (q / 25) ** 2, 1, 50)
    antes, depois = potencia(50 - 0.01 * 25**2, 25), potencia(H, homologa) / 0.96
    por_ano = (antes - depois) * 12 * 365 * 0.85
    esperados = [f"{H:.1f} m", f"{3500 * 25 / homologa:.0f} rpm", f"{homologa:.1f} m³/h", f"{antes:.2f} kW"]
    esperados += [f"{depois:.2f} kW", f"**{12 * 9000 / por_ano:.0f} meses**"]
    assert faltam(esperados, resposta_da_prova(11)) == []
    assert f"{por_ano / 1000:.1f}00 por ano" in resposta_da_prova(11)
