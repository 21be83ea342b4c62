"""Ensaios fora do comum: o que é válido passa sem alarme, e o que não é ganha o nome certo."""

from math import pi

import pytest
from apoio import arquivo, codigos
from pytest import approx

import bombas as bb

PRESSOES = ["Q (L/s)", "Pressão de entrada (kPa)", "Pressão de saída (kPa)"]
PONTOS = [[q, -4 - 3 * q, 200 - 6 * q**2] for q in range(5)]
CARGAS = [(saida - entrada) / 9.78907 for _, entrada, saida in PONTOS]
SEMPRE = {"sem_delta_h", "sem_termo_cinetico", "sem_potencia", "sem_coeficientes"}


def ler(grade, **opcoes):
    return bb.ler_ensaio(arquivo(grade), **opcoes)


def com(*colunas):
    return [[*linha, *outras] for linha, *outras in zip([PRESSOES, *PONTOS], *colunas, strict=True)]


def alarmes(ensaio):
    return {codigo for _, codigo in codigos(ensaio)} - SEMPRE


@pytest.mark.parametrize("grade", [com(["N (Hz)", *[45] * 5]), [["Rotação", 50, "Hz"], *com()]])
def test_hertz_redondos_sao_perguntados(grade):
    with pytest.raises(bb.ErroDePlanilha, match="frequência da rede.*rotacao="):
        ler(grade)
    assert ler(grade, rotacao="1450 rpm").pontos[0]["rpm"] == 1450


def test_hertz_do_eixo():
    assert ler(com(["N (Hz)", *[48.3] * 5])).pontos[0]["rpm"] == approx(2898)
    assert ler(com(["N (Hz)", *[45] * 5]), colunas={"rotacao": "D (rps)"}).pontos[0]["rpm"] == approx(2700)


@pytest.mark.parametrize(("torque", "rpm"), [(1.5, 1200), (0, 0)])
def test_cada_torque_vai_com_a_sua_rotacao(torque, rpm):
    colunas = ["Torque 1 (N·m)", *[4] * 5], ["N1 (rpm)", *[3000] * 5], ["Torque 2 (N·m)", *[torque] * 5]
    ensaio = ler(com(*colunas, ["N2 (rpm)", *[rpm] * 5]), colunas={"torque": "D + F", "rotacao": "E, G"})
    assert [p["W_m"] for p in ensaio.pontos] == approx([(4 * 3000 + torque * rpm) * pi / 30] * 5)
    assert alarmes(ensaio) == set()


@pytest.mark.parametrize(
    ("entrada", "saida"),
    [
        ("z1", "z2"),
        ("Altura do vacuômetro", "Altura do manômetro"),
        ("Cota da sucção", "Cota do recalque"),
        ("zs", "zr"),
    ],
)
def test_duas_cotas_dao_o_desnivel(entrada, saida):
    ensaio = ler([[entrada, 15, "cm"], [saida, 0.6, "m"], [], *com()])
    assert [p["H"] for p in ensaio.pontos] == approx([H + 0.45 for H in CARGAS], rel=1e-5)
    assert alarmes(ensaio) == set()


def test_o_joelho_de_cavitacao_fica_fora_da_curva_so_se_o_vacuo_o_confirma():
    ensaio = ler([PRESSOES, *PONTOS, [4.03, -78, 10], [4.05, -83, -25]])
    assert {(7, "cavitacao"), (8, "cavitacao")} <= codigos(ensaio) and len(ensaio.pontos) == 7
    assert ensaio.bomba().H([q / 1000 for q in range(5)]) == approx(CARGAS, rel=1e-4)
    sem_vacuo = ler([PRESSOES, *PONTOS, [4.03, -17, 70]])
    assert (7, "cavitacao") in codigos(sem_vacuo) and sem_vacuo.bomba().faixa[1] == approx(0.00403)
    assert alarmes(ler([PRESSOES, *PONTOS, [4.03, -17, 70]], excluir=[7])) == {"ponto_excluido"}


def test_um_ponto_por_rotacao_e_a_curva_da_instalacao():
    ensaio = ler([["N (rpm)", "Q (L/s)", "H (m)"], *([600 * k, k, 2 + k**2] for k in range(2, 7))])
    (aviso,) = [a for a in ensaio.avisos if a.codigo == "poucos_pontos"]
    assert "curva da instalação" in aviso.mensagem


def test_o_rendimento_global_ao_lado_do_torque_nao_e_erro():
    rede = [900, 1000, 1100, 1150, 1200]
    globais = [round(q * (saida - entrada) / P * 100, 1) for (q, entrada, saida), P in zip(PONTOS, rede, strict=True)]
    grade = com(
        ["Torque (N·m)", 2, 2.3, 2.6, 2.8, 3], ["Potência elétrica (W)", *rede], ["Rendimento global (%)", *globais]
    )
    assert alarmes(ler(grade, rotacao=2900)) == {"outra_convencao"}


def test_a_lamina_do_vertedor_nao_e_conferida_como_carga():
    assert alarmes(ler(com(["h (mm)", 0, 55, 73, 86, 96]))) == {"nao_conferido"}
    assert "resultado_divergente" in alarmes(ler(com(["H (m)", *(round(H / 100, 4) for H in CARGAS)])))


@pytest.mark.parametrize(("entradas", "e_vacuo"), [([40, 70, 35, 75, 52], False), ([5, 9, 16, 27, 41], True)])
def test_so_a_entrada_que_cresce_com_a_vazao_parece_um_vacuo(entradas, e_vacuo):
    ensaio = ler([PRESSOES, *([q, p, p + 200 - 6 * q**2] for q, p in enumerate(entradas))])
    assert ("sinal_do_vacuo" in alarmes(ensaio)) == e_vacuo


def test_o_limite_de_euler_e_por_estagio():
    assert "curva_impossivel" in alarmes(ler(com(), rotacao=1750, d_rotor=0.1))
    assert alarmes(ler([["Número de estágios", 5], *com()], rotacao=1750, d_rotor=0.1)) == set()
