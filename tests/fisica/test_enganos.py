"""Os enganos que os estudantes cometem ganham aviso ou recusa; as máquinas extremas, mas reais, passam caladas."""

import doctest
import inspect

import numpy as np
import pandas as pd
import pytest
import sympy as sp
from pytest import approx
from uncertainties import ufloat

import bombas as bb
from bombas import fisica as f

pytestmark = pytest.mark.filterwarnings("error")

P, E, operar, si = bb.Bomba.de_pontos, bb.Bomba.de_equacao, bb.ponto_de_trabalho, bb.si
Q, H, ETA = [0, 0.01, 0.02], [30, 28, 22], [0, 0.6, 0.6]
B = P(Q, H, ETA, rpm=1750, diametro=0.2)
PEQUENA = P(si([0, 6, 12], "m³/h"), [28, 27, 21], ETA)
OLEO, SALMOURA = bb.Fluido(900, 0.09), bb.Fluido(1300, 0.002)
REV_S = 3500 / 60

AVISOS = [
    (lambda: bb.Trecho(40, 40.9, 0.045, 6), "diametro = 40,9 m é muito. Está em mm.*rugosidade = 0,045 m"),
    (lambda: bb.Trecho(300, 0.1, 0.045), "rugosidade = 0,045 m é muito. Está em mm.*4.5e-5"),
    (lambda: bb.Trecho(30, 0.02, 0.0015), "Moody"),
    (lambda: bb.Trecho(30, 4.09e-5), "convertido duas vezes"),
    (lambda: bb.Trecho(30, 0.1, f=120), "c_hazen="),
    (lambda: bb.Trecho(30, 0.1, c_hazen=0.02), "vai em f="),
    (lambda: bb.Trecho(30, 2).perda(0.005), "0,001592 m/s.*polegadas"),
    (lambda: bb.Trecho(30, 0.1).perda(1), "127,3 m/s.*m³/h"),
    (lambda: bb.Trecho(30, 0.1, c_hazen=120).perda(0.01, OLEO), "só vale para água"),
    (lambda: bb.Sistema(5, trechos=[bb.Trecho(30, 0.1)]).H([0, 10]), "m³/h"),
    (lambda: operar(PEQUENA, bb.Sistema(25, trechos=[bb.Trecho(30, 2)])), "polegadas"),
    (lambda: operar(PEQUENA, bb.Sistema(25, k=0.04)), r"k = 0,04 s²/m⁵.*3600\*\*2"),
    (lambda: bb.Sistema(20, k=0.04).H(si("10 m³/h")), r"3600\*\*2"),
    (lambda: f.vazao_em_queda_livre(bb.Sistema(-4, 0.0964)), r"6,442 m³/s.*3600\*\*2"),
    (lambda: bb.Sistema(si("20 mca")), "h_estatica.*Está em Pa"),
    (lambda: bb.Sistema(20, g=32.2), "ft/s²"),
    (lambda: P([0, 6, 12], H), "até 12 m³/s.*m³/h.*informe rpm="),
    (lambda: P([0, 2, 4], H, rpm=1750), "até 4 m³/s.*m³/h"),
    (lambda: P([0, 2, 4], H, diametro=0.2), "até 4 m³/s.*m³/h"),
    (lambda: P([0, 2, 4], H).H(si("3 m³/h")), "ínfima.*m³/h"),
    (lambda: operar(P([0, 2, 4], H), bb.Sistema(20, trechos=[bb.Trecho(40, 0.04)])), "ínfima.*m³/h"),
    (lambda: operar(P([0, 2, 4], H), bb.Sistema(24, 1)), "até 4 m³/s.*k do sistema"),
    (lambda: E(lambda Q: 36 - 0.08 * Q**2), "unidade="),
    (lambda: E(lambda Q: 36 - 0.08 * Q**2, "m³/h", npsh=si("3 mca")), "npsh.*Está em Pa"),
    (lambda: E(lambda Q: 36 - 0.08 * Q**2, "m³/h", eta=0.7).bep, "rendimento é constante"),
    (lambda: P(Q, si(H, "mca")), "Está em Pa"),
    (lambda: P(Q, H, npsh=si([1, 2, 4], "mca")), "Está em Pa"),
    (lambda: P(Q, H, diametro=200), "Está em mm"),
    (lambda: P(Q, H, potencia=[2000, 4.0, 6000]), "passaria de 100 %.*em 1 dos pontos"),
    (lambda: P(si([0, 50, 60], "m³/h"), [60, 54, 36], ajuste="shutoff"), 'chega a 7[34],\\d m.*60 m.*"interpolado"'),
    (lambda: P(Q, H, npsh=[2, 2, 20], ajuste="quadratico"), "NPSH.*chega a −0,25 m"),
    (lambda: P([0, 0.01, 0.03], [30, 28, 15], [0, 0.85, 0.6], ajuste="quadratico"), "rendimento.*chega a 10[56] %"),
    (lambda: B.semelhante(diametro=180), "Está em mm"),
    (lambda: B.semelhante(diametro=7), "vezes maior.*polegadas"),
    (lambda: f.npsh_disponivel(2, 0.2, h_atm=101.3), "em kPa"),
    (lambda: f.npsh_disponivel(2, 0.2, 93, 2.34), "em kPa"),
    (lambda: bb.altura_maxima_de_succao(3, 0.2, h_atm=760), "em mmHg"),
    (lambda: f.npsh_disponivel(2, 0.2, h_atm=1.013), "em bar"),
    (lambda: f.carga_manometrica(-20_000, 2.5, 998), "p_saida é de só 2,5 Pa.*bar"),
    (lambda: f.carga_manometrica(-0.2, 250_000, 998), "p_entrada é de só 0,2 Pa.*bar"),
    (lambda: f.correcao_viscosa(0.03, 77, 2950, 120e-6).fator_H(110), "razão Q/Q_bep"),
    (lambda: B.em_escala(90), "para 90 %, escreva 0.9"),
    (lambda: P(Q, [30, 22.5, 0], rpm=1750).rpm_para(1, 20), "50 vezes mais depressa.*m³/h"),
    (lambda: bb.serie(P(Q, H, fluido=SALMOURA), P(Q, H, fluido=OLEO)), "líquidos diferentes.*1300"),
    (lambda: operar(PEQUENA, bb.Sistema(25, fluido=OLEO)), "100 cSt.*correcao_viscosa"),
    (lambda: operar(bb.paralelo(B, B), bb.Sistema([24, 25], fluido=OLEO)), "100 cSt"),
    (lambda: bb.Fluido(0.8, 0.01), "densidade relativa"),
    (lambda: bb.Fluido(9810, 0.001), "peso específico"),
    (lambda: bb.Fluido(900, 100), "cP"),
    (lambda: bb.Fluido(998, 1e-6), "cinemática"),
    (lambda: f.npsh_disponivel(2, 0.2, 101_325, 0.23), "h_atm = 101.325 m.*Está em Pa"),
    (lambda: f.npsh_disponivel(2, 0.2, h_vapor=2339), "h_vapor.*Está em Pa"),
    (lambda: f.npsh_disponivel(2, 0.2, h_vapor=611), "ferveria"),
    (lambda: f.npsh_disponivel(2, 0.2, 0.23, 10.33), "trocadas"),
    (lambda: f.npsh_disponivel(si("-3 mca"), 0.2), "altura.*Está em Pa"),
    (lambda: bb.altura_maxima_de_succao(si("3 mca"), 0.2), "npsh_requerido.*sem bb.si"),
    (lambda: bb.altura_maxima_de_succao(3, si("0,2 mca")), "perda.*Está em Pa"),
    (lambda: bb.altura_maxima_de_succao(3, 0.2, 0.23, 10.33), "trocadas"),
    (lambda: bb.rotacao_especifica(0.01, 20, REV_S), "rpm = 58,33 é pouco.*rev/s"),
    (lambda: bb.rotacao_especifica(12, 20, 3500), "métrica de 1282.*m³/h"),
    (lambda: f.velocidade_angular(REV_S), "rev/s"),
    (lambda: f.velocidade_angular(210_000), "multiplicada por 60"),
    (lambda: f.potencia_de_eixo(2, REV_S), "rev/s"),
    (lambda: f.carga_ideal_de_shutoff(0.2, REV_S), "rev/s"),
    (lambda: f.carga_de_euler(0.01, 0.2, 0.01, 0.4, REV_S), "rev/s"),
    (lambda: f.carga_de_euler(0.01, 0.2, 10, 0.4, 1800), "largura.*Está em mm"),
    (lambda: f.carga_de_euler(10, 0.2, 0.01, 0.4, 1800), "C_Q = 41,67"),
    (lambda: f.coeficiente_de_vazao(0.01, REV_S, 0.2), "rev/s"),
    (lambda: f.coeficiente_de_vazao(10, 1800, 0.2), "m³/h"),
    (lambda: f.coeficiente_de_carga(20, REV_S, 0.2), "rev/s"),
    (lambda: f.coeficiente_de_potencia(3000, REV_S, 0.2, 998), "rev/s"),
    (lambda: f.coeficiente_de_potencia(3, 1800, 0.2, 998), "kW"),
    (lambda: f.reynolds_do_rotor(REV_S, 0.2, 998, 0.001), "rev/s"),
    (lambda: f.correcao_viscosa(0.03, 77, REV_S, 120e-6), "rev/s"),
    (lambda: f.correcao_viscosa(1, 5, 1324, 120e-6), "escopo.*até 60, e esta é 396"),
    (lambda: f.correcao_viscosa(0.25, 16, 1040, 120e-6), "escopo.*esta é 65"),
    (lambda: operar(B, bb.Sistema(25, fluido=bb.Fluido(900, 0.009))), "10 cSt"),
    (lambda: bb.Sistema(si("1 mca")), "Está em Pa"),
    (lambda: f.correcao_viscosa(0.1, 77, 2950, 6000e-6), "escopo.*até 4000 cSt, e esta é 6000"),
    (lambda: f.velocidade(10, 0.05), "m³/h"),
    (lambda: f.carga_cinetica(10, 0.05), "m³/h"),
    (lambda: f.area(ufloat(50, 1)), "Está em mm"),
    (lambda: f.area([ufloat(50, 1)]), "Está em mm"),
    (lambda: f.area([0, np.nan, 50]), "diametro = 50 m"),
    (lambda: f.potencia_hidraulica(110, 77, 998), "Q = 110 m³/s"),
    (lambda: f.vazao_por_pesagem(80, 40, 0.998), "densidade relativa"),
    (lambda: f.vazao_no_medidor(13, 0.0272, 0.016, 0.97, 998), "kPa"),
    (lambda: f.carga_manometrica(-19, 250, 998), "250 Pa.*kPa"),
    (lambda: f.fator_de_atrito(1e5, 0.45), "Moody"),
]

RECUSAS = [
    (lambda: operar(B, bb.Sistema(40, trechos=[bb.Trecho(30, 0.1)])), "não se cruzam"),  # e sem aviso algum
    (lambda: f.carga_de_euler(0.01, 0.2, 0.01, 23, 1800), "beta = 23 rad é impossível. Está em graus"),
    (lambda: f.carga_de_euler(0.01, 0.2, 0.01, [0.4, 23], 1800), "beta = 23 rad"),
    (lambda: P(Q, H, potencia=[2, 4, 6]), 'em W.*"kW"'),
    (lambda: P(Q, H, potencia=[2000, 2700, 4200]), "passaria de 100 %"),
    (lambda: f.potencia_aparente(220, 3, fases=2), "1 ou 3"),
    (lambda: f.vazao_no_medidor(13_000, 0.016, 0.0272, 0.97, 998), "trocados"),
    (lambda: f.vazao_no_medidor(13_000, 0.016, 0.016, 0.97, 998), "mais estreita"),
    (lambda: f.vazao_no_medidor(-13_000, 0.0272, 0.016, 0.97, 998), "dp = −13.000 Pa é impossível. Confira o sinal"),
    (lambda: f.vazao_no_medidor(13_000, 0.0272, 0.016, 97, 998), "escreva 0.97"),
    (lambda: f.carga_manometrica(-300_000, 0, 998), "Nenhum vácuo"),
    (lambda: f.npsh_disponivel(2, [0.2, -0.2]), "perda = −0,2 m é impossível"),
    (lambda: f.velocidade(0.01, -0.1), "sinal"),
    (lambda: f.velocidade(0.01, 0), "divide por zero. Confira diametro"),
    (lambda: f.velocidade("3 L/s", 0.1), "bb.si"),
    (lambda: f.velocidade(None, 0.1), "Falta o valor de Q"),
    (lambda: f.velocidade([0.01, 0.02], [0.1, 0.2, 0.3]), "Q tem 2, diametro tem 3"),
    (lambda: f.correcao_viscosa(0.03, 0, 2950, 1e-4), "maior que zero"),
    (lambda: bb.rotacao_especifica(0.03, 0, 2950), "maior que zero"),
    (lambda: bb.rotacao_especifica(-0.03, 20, 2950), "maior ou igual a zero"),
    (lambda: f.pressao_atmosferica([0, 20_000]), "altitude"),
    (lambda: f.vazao_em_queda_livre(-4), "Passe um Sistema"),
    (lambda: bb.agua([20, 30]), "um número só"),
    (lambda: B.semelhante(rpm=[1000, 2000]), "um número só"),
    (lambda: bb.Sistema(fluido="óleo"), "deve ser um Fluido"),
    (lambda: operar(B, bb.Sistema(20, trechos=[bb.Trecho([30, 40], 0.1)])), "podem ser vetores"),
]


@pytest.mark.parametrize(("chamada", "trecho"), AVISOS)
def test_avisa_uma_vez_e_aponta_a_linha_de_quem_chamou(chamada, trecho):
    with pytest.warns(bb.AvisoBombas, match=trecho) as avisos:
        chamada()
    assert [aviso.filename for aviso in avisos] == [__file__]


@pytest.mark.parametrize(("chamada", "trecho"), RECUSAS)
def test_recusa(chamada, trecho):
    with pytest.raises(bb.ErroBombas, match=trecho):
        chamada()


def test_sem_conferir_so_faz_a_conta():
    with f.sem_conferir():
        for chamada, _ in AVISOS:
            chamada()
        assert round(f.carga_de_euler(0.01, 0.2, 0.01, 23, 1800), 1) == 34.3
        assert P(Q, H, potencia=[2, 4, 6]).eta(0.01) > 600
    with pytest.raises(ZeroDivisionError), f.sem_conferir():
        f.velocidade(0.01, 0)
    with pytest.warns(bb.AvisoBombas):
        f.area(50)


def test_rendimento_acima_de_100_acompanha_o_ponto():
    with f.sem_conferir():
        b = P([0, 0.01, 0.03], [30, 28, 15], [0, 0.85, 0.6], ajuste="quadratico")
    with pytest.warns(bb.AvisoBombas, match="106 %, o que é impossível.*interpolado"):
        assert "106 %" in b.bep.avisos[0]
    assert "impossível" in operar(b, bb.Sistema(24), avisar=False).avisos[0]


def test_avisar_falso_guarda_a_ressalva_no_ponto():
    assert "3600**2" in operar(PEQUENA, bb.Sistema(25, k=0.04), avisar=False).avisos[0]


@pytest.mark.parametrize(
    ("bomba", "do_sistema", "rho"),
    [
        (P(Q, H, ETA, fluido=SALMOURA), None, 1300),
        (P(Q, H, ETA, fluido=SALMOURA).em_escala(1), None, 1300),
        (P(Q, H, ETA, fluido=SALMOURA), bb.agua(), 998.2),
        (P(Q, H, ETA), SALMOURA, 1300),
        (P(Q, H, ETA), None, 998.2),
    ],
)
def test_o_liquido_e_o_do_sistema_ou_o_da_bomba(bomba, do_sistema, rho):
    p = operar(bomba, bb.Sistema(28, fluido=do_sistema))
    assert p.potencia == approx(rho * 9.80665 * 0.01 * 28 / 0.6, rel=1e-4)


def test_o_liquido_de_uma_bomba_vale_para_a_associacao_e_para_os_tubos():
    par = bb.serie(P(Q, H, ETA), P(Q, H, ETA, fluido=SALMOURA))
    assert operar(par, bb.Sistema(56)).potencia == approx(1300 * 9.80665 * 0.01 * 56 / 0.6)
    poiseuille = 128 * 0.09 * 100 * 0.01 / (np.pi * 900 * 9.80665 * 0.1**4)
    sistema = bb.Sistema(28 - poiseuille, trechos=[bb.Trecho(100, 0.1)])
    assert approx(0.01) == operar(P(Q, H, fluido=OLEO), sistema).Q
    assert sistema.fluido == bb.agua()


@pytest.mark.parametrize(
    ("vazao", "carga", "rpm", "rotor", "tubo", "rugosidade", "celsius"),
    [
        pytest.param(6, 60, 600, 1.2, 2.0, 3e-3, 20, id="adutora de 2 m"),
        pytest.param(30, 8, 150, 3.0, 4.0, 9e-3, 20, id="gigante a 150 rpm"),
        pytest.param(1e-5, 2, 6000, 0.02, 0.004, 1.5e-6, 0, id="tubo de 4 mm"),
        pytest.param(1e-6, 0.5, 20_000, 0.003, 0.001, 0, 37, id="microbomba"),
        pytest.param(0.4, 3500, 5800, 0.4, 0.3, 4.5e-5, 180, id="alimentação de caldeira"),
    ],
)
def test_extremos_reais_passam_calados(vazao, carga, rpm, rotor, tubo, rugosidade, celsius):
    x, liquido = np.array([0, 1, 1.5]), bb.agua(celsius)
    b = P(vazao * x, carga * (1.2 - 0.2 * x**2), 0.8 * x * (2 - x), rpm=rpm, diametro=rotor)
    trecho = bb.Trecho(20 * tubo, tubo, rugosidade, [0.5, 1])
    perda, rho = trecho.perda(vazao, liquido), liquido.massa_especifica
    for sistema in bb.Sistema(carga - perda, 0, [trecho], liquido), bb.Sistema(carga - perda, perda / vazao**2):
        p = operar(b, sistema)
        assert (p.Q / vazao, p.eta, p.avisos) == (approx(1), approx(0.8), ())
        assert sistema.H(b.vazoes())[0] == carga - perda
    C_Q, C_H = f.coeficiente_de_vazao(vazao, rpm, rotor), f.coeficiente_de_carga(carga, rpm, rotor)
    C_W = f.coeficiente_de_potencia(f.potencia_hidraulica(vazao, carga, rho) / 0.8, rpm, rotor, rho)
    assert (C_Q * C_H / C_W, b.rpm_para(vazao, carga)) == approx((0.8, rpm))
    assert f.carga_manometrica(0, rho * 9.80665 * carga, rho) == approx(carga)
    assert bb.rotacao_especifica(vazao, carga, rpm).metrica == approx(rpm * vazao**0.5 / carga**0.75)


def test_outros_casos_reais_passam_calados():
    assert bb.altura_maxima_de_succao(60, 1, 115, 115) == approx(-61.5)  # desaerador a 10 bar
    assert f.npsh_disponivel(-3, 0.2, 0.5, 0.5) == approx(2.8)  # condensador
    assert f.velocidade_angular([0, 30, 1800])[1] == approx(np.pi)  # varredura desde o repouso
    assert f.velocidade(0.06, 0.05) == approx(30.56, rel=1e-3)  # bocal de incêndio
    assert f.velocidade(-0.01, 0.1) < 0 and np.isnan(f.area(np.nan))
    assert P(si([0, 50, 60], "m³/h"), [60, 54, 36], ajuste="interpolado").H(0.005) < 60
    grande = P([0, 1, 2], [60, 55, 40], rpm=1160)
    assert operar(grande, bb.Sistema(55, fluido=bb.Fluido(850, 0.005))).avisos == ()  # diesel: B < 1


FORMULAS = [
    (f.area, (0.2,), np.pi / 100),
    (f.velocidade, (0.02, 0.2), 2 / np.pi),
    (f.carga_cinetica, (0.02, 0.2, 10), 0.2 / np.pi**2),
    (f.vazao_por_pesagem, (80, 40, 800), 0.0025),
    (f.vazao_no_medidor, (7500, 0.2, 0.1, 0.6, 1000), 0.006 * np.pi),
    (f.carga_manometrica, (-19_613.3, 98_066.5, 800), 15),
    (f.potencia_hidraulica, (0.02, 30, 800, 10), 4800),
    (f.velocidade_angular, (1800,), 60 * np.pi),
    (f.potencia_de_eixo, (5, 1800), 300 * np.pi),
    (f.potencia_aparente, (220, 2, 3), 762.10236),
    (f.carga_ideal_de_shutoff, (0.2, 1800, 10), 3.6 * np.pi**2),
    (f.coeficiente_de_vazao, (0.012, 1800, 0.2), 0.05),
    (f.coeficiente_de_carga, (18, 1800, 0.2, 10), 5),
    (f.coeficiente_de_potencia, (3024, 1800, 0.2, 800), 0.4375),
    (f.reynolds_do_rotor, (1800, 0.2, 800, 0.01), 96_000),
    (f.npsh_disponivel, (2, 0.5, 10, 0.3), 7.2),
    (bb.altura_maxima_de_succao, (3, 0.5, 10, 0.3, 1), 5.2),
]
SO_COM_NUMEROS = [
    (f.carga_de_euler, (0.01, 0.2, 0.01, np.arctan(0.5), 1800, 10), 3.6 * np.pi**2 - 6),
    (f.fator_de_atrito, (1000, 0.001), 0.064),
    (f.pressao_atmosferica, (1000,), 89_876),
    (f.diametro_interno, (2,), 0.05248),
    (lambda *a: f.escalas(*a).potencia, (2, 3, 0.5), 972),
    (lambda *a: bb.rotacao_especifica(*a).adimensional, (0.25, 1.6, 300, 10), 5 * np.pi / 8),
    (lambda *a: f.correcao_viscosa(*a).B, (256 / 3600, 256, 10_000, 1e-4), 2.0625 * 2**0.5),
    (lambda L, f, Q: bb.Trecho(L, 0.2, f=f).perda(Q, g=10), (50, 0.02, 0.02), 1 / np.pi**2),
    (bb.Trecho(10, 0.1).reynolds, (np.pi / 400,), 99_661),
]


@pytest.mark.parametrize(("formula", "argumentos", "esperado"), FORMULAS + SO_COM_NUMEROS)
def test_qualquer_argumento_pode_ser_uma_lista(formula, argumentos, esperado):
    assert isinstance(formula(*argumentos), float) and formula(*argumentos) == approx(esperado, rel=1e-4)
    for i, valor in enumerate(argumentos):
        for varios in [valor] * 2, (valor, valor), pd.Series([valor] * 2):
            assert list(formula(*argumentos[:i], varios, *argumentos[i + 1 :])) == approx([esperado] * 2, rel=1e-4)


@pytest.mark.parametrize(("formula", "argumentos", "esperado"), FORMULAS)
def test_incertezas_e_simbolos_atravessam_a_formula(formula, argumentos, esperado):
    x, (primeiro, *resto) = sp.Symbol("x"), argumentos
    assert float(formula(x, *resto).subs(x, primeiro)) == approx(esperado)
    incerto = formula(ufloat(primeiro, abs(primeiro) / 100), *resto)
    assert incerto.nominal_value == approx(esperado) and incerto.std_dev > 0


@pytest.mark.parametrize(
    "formula",
    [getattr(f, nome) for nome in f.__all__ if inspect.isfunction(getattr(f, nome))]
    + [bb.agua, bb.rotacao_especifica, bb.altura_maxima_de_succao],
)
def test_a_formula_explica_os_parametros_e_tem_exemplo(formula):
    assert doctest.DocTestParser().get_examples(formula.__doc__)
    numericos = set(inspect.signature(formula).parameters) - {"sistema", "metodo"}
    assert [nome for nome in numericos if f"`{nome}`" not in formula.__doc__] == []
    assert f"def {formula.__name__}(" in inspect.getsource(formula)
