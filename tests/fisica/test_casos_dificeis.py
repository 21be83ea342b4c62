"""Sem cruzamento, fora da faixa, varreduras, associações aninhadas e argumentos errados."""

import numpy as np
import pytest
from fluids.friction import Colebrook
from pytest import approx

import bombas as bb
from bombas import fisica

Q = np.linspace(0, 0.02, 5)
B = bb.Bomba.de_pontos(Q, 30 - 50_000 * Q**2, eta=100 * Q - 3500 * Q**2, npsh=1 + 1e4 * Q**2, rpm=1750, diametro=0.2)


def test_sem_cruzamento_diz_por_que():
    with pytest.raises(bb.SemPontoDeTrabalho, match="maior carga da bomba, 30 m, não vence a carga estática de 31 m"):
        bb.ponto_de_trabalho(B, bb.Sistema(31, 1000))
    with pytest.raises(bb.SemPontoDeTrabalho, match="não basta para as perdas"):
        bb.ponto_de_trabalho(bb.ler_catalogo("INAPE 5 BC"), bb.Sistema(26.5, 1e8))
    with pytest.raises(bb.SemPontoDeTrabalho, match="carga estática for negativa"):
        fisica.vazao_em_queda_livre(bb.Sistema(2, 1000))


def test_fora_da_faixa_responde_e_avisa():
    with pytest.warns(bb.AvisoBombas, match="fora da faixa medida"):
        assert B.H(0.022) == approx(5.8)
    with pytest.warns(bb.AvisoBombas) as avisos:
        p = bb.ponto_de_trabalho(B, bb.Sistema(-60, 50_000))
    assert (p.Q, p.H, p.fora_dos_dados) == (approx(0.03), approx(-15), True)
    assert "só atrapalha" in str(avisos[-1].message)


def test_parabola_de_boca_para_cima_nao_volta_a_subir():
    convexa = bb.Bomba.de_pontos([0, 0.01, 0.02], [20, 12, 8])
    p = bb.ponto_de_trabalho(convexa, bb.Sistema(10))
    assert approx((0.05 - 0.0005**0.5) / 2) == p.Q
    assert convexa.H(0.06, avisar=False) < 8


def test_varredura_deixa_nan_onde_nao_ha_solucao():
    p = bb.ponto_de_trabalho(B, bb.Sistema([0, 20, 35, np.nan], 50_000))
    assert approx([0.0003**0.5, 0.01, np.nan, np.nan], nan_ok=True) == p.Q
    assert p.eta[1] == approx(0.65)
    grade = bb.ponto_de_trabalho(B, bb.Sistema([[20], [35]], [50_000, 350_000]))
    assert approx(np.array([[0.01, 0.005], [np.nan, np.nan]]), nan_ok=True) == grade.Q
    em_paralelo = bb.ponto_de_trabalho(bb.paralelo(B, B), bb.Sistema([20, 35], 12_500))
    assert approx([0.01, np.nan], nan_ok=True) == em_paralelo.partes[0].Q


def test_serie_dentro_de_paralelo_com_tres_ramos():
    alta = bb.Bomba.de_pontos(Q, 60 - 25_000 * Q**2, eta=100 * Q - 3500 * Q**2)
    # A 50 m, cada par em série dá 0,01, e a alta, 0,02.
    p = bb.ponto_de_trabalho(bb.paralelo(bb.serie(B, B), alta, bb.serie(B, B)), bb.Sistema(34, 10_000), avisar=False)
    assert [(x.Q, x.H) for x in p.partes] == [approx(par) for par in [(0.01, 25)] * 2 + [(0.02, 50)] + [(0.01, 25)] * 2]
    assert p.eta == approx(2 / (1 / 0.65 + 1 / 0.6))


def test_associacao_funciona_onde_uma_bomba_funciona():
    par = bb.paralelo(B, B)
    assert (par.bep.Q, par.bep.eta, par.npsh(0.02)) == approx((2 / 70, 5 / 7, 2), rel=1e-3)
    assert par.semelhante(rpm=3500).H(0.04) == approx(100)
    assert bb.serie(B, B).semelhante(diametro=0.1).npsh(0.00125) == approx(0.5)


@pytest.mark.parametrize("estatica", np.arange(13, 18, 0.25))
def test_bomba_fraca_com_corcova_fica_na_sua_curva_ou_fechada(estatica):
    fraca, forte = bb.ler_catalogo("INAPE 5 BC"), bb.ler_catalogo("RUDC RF-6")
    sistema = bb.Sistema(estatica, 0.0964 * 3600**2)
    p = bb.ponto_de_trabalho(bb.paralelo(fraca, forte), sistema, avisar=False)
    a, b = p.partes
    assert (sistema.H(p.Q), b.H, a.Q + b.Q) == approx((p.H, p.H, p.Q), rel=1e-5)
    assert approx(p.H, rel=1e-5) == a.H if a.Q else a.H <= p.H


def test_bomba_que_nada_entrega_ainda_consome():
    fraca = bb.ler_catalogo("INAPE 5 BC")
    p = bb.ponto_de_trabalho(bb.paralelo(fraca, bb.ler_catalogo("Mark NDF-6")), bb.Sistema(33, 1e5), avisar=False)
    assert (p.partes[0].Q, p.partes[0].eta) == (0, 0)
    assert 0.2 < p.partes[0].potencia / fraca.bep.potencia < 0.6
    assert p.eta < p.partes[1].eta


@pytest.mark.parametrize("rugosidade", [0, 1e-5, 1e-3, 0.05])
def test_atrito_contra_fluids(rugosidade):
    Re = np.geomspace(4000, 1e8, 12)
    assert fisica.fator_de_atrito(Re, rugosidade) == approx([Colebrook(r, rugosidade) for r in Re.tolist()], rel=1e-9)


def test_laminar_e_hagen_poiseuille():
    sistema = bb.Sistema(trechos=[bb.Trecho(20, 0.03), bb.Trecho(5, 0.02)], fluido=bb.Fluido(900, 0.2))
    esperada = 128 * 0.2 * 1e-4 / (np.pi * 900 * 9.80665) * (20 / 0.03**4 + 5 / 0.02**4)
    assert sistema.H([0, 1e-4]) == approx([0, esperada])


@pytest.mark.parametrize(
    ("chamada", "trecho"),
    [
        (lambda: bb.Bomba.de_pontos([0, 1], [3, 2]), "3 vazões diferentes"),
        (lambda: bb.Bomba.de_pontos([0, 1, 2], [3, 2]), "mesmo tamanho"),
        (lambda: bb.Bomba.de_pontos([0, 1, 2], [3, 2, 1], eta=[0, 50, 60]), "fração"),
        (lambda: bb.Bomba.de_pontos([1, 2, 3], [3, 2, 1], ajuste="shutoff"), "vazão nula"),
        (lambda: bb.Bomba.de_pontos([0, 1, 2], [3, 2, 1], ajuste="cubico"), "Não conheço o ajuste"),
        (lambda: bb.Bomba.de_pontos([0, 1, 2], [3, 2, 1]).bep, "não tem curva de rendimento"),
        (lambda: bb.ler_catalogo("RUDC RH-5").semelhante(rpm=1750), "Informe rpm="),
        (lambda: B.semelhante(rpm=-1), "maior que zero"),
        (lambda: B.H("3 L/s"), "bb.si"),
        (lambda: bb.serie([B, B]), r"serie\(\*lista\)"),
        (lambda: bb.Trecho(10, 0), "maior que zero"),
        (lambda: bb.Trecho(10, 0.05, rugosidade=0.045), "em metros"),
        (lambda: bb.Sistema(trechos=bb.Trecho(10, 0.05)), "lista de Trecho"),
        (lambda: bb.ponto_de_trabalho(bb.Sistema(1), B), "primeiro a bomba"),
        (lambda: bb.agua(293), "Celsius"),
        (lambda: fisica.diametro_interno(3.3), "bitola comercial"),
    ],
)
def test_argumento_errado(chamada, trecho):
    with pytest.raises(bb.ErroBombas, match=trecho):
        chamada()


def test_listas_servem_de_vetores():
    assert bb.altura_maxima_de_succao([6.5, 7], 0.2) == approx([2.9, 2.4])
    assert bb.rotacao_especifica([0.25, 1], [16, 81], 1200).metrica == approx([75, 1200 / 27])


def test_rotacao_convertida_por_engano_e_estranhada():
    with pytest.warns(bb.AvisoBombas, match="parece estar em rev/s"):
        B.semelhante(rpm=bb.si("1750 rpm"))
