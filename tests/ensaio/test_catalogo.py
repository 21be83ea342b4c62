"""O catálogo do usuário passa pelo mesmo leitor das planilhas de ensaio."""

import pytest
from apoio import arquivo, em_bytes
from pytest import approx

import bombas as bb
from bombas.ensaio import modelos_do_catalogo

# H = 40 − 0,1·Q², η = 12·Q − 0,5·Q² e NPSH = 1 + 0,01·Q², com Q em m³/h.
PONTOS = [[0, 40, "-", ""], [5, 37.5, 47.5, 1.25], [10, 30, 70, 2], [15, 17.5, 67.5, 3.25]]
TABELA = [["Vazão (m³/h)", "Altura manométrica (m)", "Rendimento (%)", "NPSHr (m)"], *PONTOS]
FORMAS = {
    "arrumada": TABELA,
    "com titulo": [["Bomba modelo 32-160"], ["Rotação: 3500 rpm"], [], *TABELA, [], ["Válido para água limpa"]],
    "transposta": [list(coluna) for coluna in zip(*TABELA, strict=True)],
    "dos slides": [["Q", "HB", "hB", "NPSH"], ["(m³/h)", "(m)", "(%)", "(m)"], *PONTOS],
    "em mca": [["Q [m3/h]", "AMT [m.c.a.]", "Rend. %", "NPSH req. [mca]"], *PONTOS],
    "em ingles": [
        ["Flow, gpm", "Head, ft", "Efficiency", "NPSHR, ft"],
        *([q * 4.4028675, h / 0.3048, e if e == "-" else e / 100, n and n / 0.3048] for q, h, e, n in PONTOS),
    ],
}


@pytest.mark.parametrize("formato", ["csv", "xlsx", "xls", "ods"])
@pytest.mark.parametrize("forma", FORMAS)
def test_formas(forma, formato):
    bomba, Q = bb.ler_catalogo(arquivo(FORMAS[forma], f"minha.{formato}")), 8 / 3600
    assert (bomba.H(Q), bomba.eta(Q), bomba.npsh(Q), bomba.bep.Q * 3600) == approx((33.6, 0.64, 1.64, 12), rel=1e-5)
    assert (bomba.nome, bomba.rpm) == ("minha", 3500 if forma == "com titulo" else None)


def test_potencia_no_lugar_do_rendimento():
    bomba = bb.ler_catalogo("Q (L/s);H (m);Potência (kW)\n0;30;1\n5;28;2\n10;22;3\n")
    assert bomba.eta(0.005) == approx(998.207 * 9.80665 * 0.005 * 28 / 2000, rel=1e-5)


def test_uma_coluna_por_rotor():
    dados = em_bytes("xlsx", Curvas=[["Q (L/s)", "H (m)", "H (m)"], [0, 30, 20], [5, 28, 18], [10, 22, 12]])
    with pytest.raises(bb.ErroDePlanilha, match="coluna B.*coluna C"):
        bb.ler_catalogo(arquivo(dados))
    assert bb.ler_catalogo(arquivo(dados), colunas={"H": "C"}).H(0) == approx(20)


@pytest.mark.parametrize(
    ("tabela", "mensagem"),
    [
        ("Q (L/s);Preço\n0;1\n1;2\n2;3\n", "coluna de carga"),
        ("H = 30 m\nQ (L/s);η (%)\n0;0\n1;40\n2;50\n", "coluna de carga"),
        ("Q (L/s);H (m)\n0;30\n5;28\n", "três valores"),
        ("Q (L/s);H (m);η (%)\n0;30;0\n5;28;140\n9;20;60\n", "célula C3.*impossível"),
        ("Q (L/s);H (m)\n0;30\n5;vinte\n9;20\n", "célula B3"),
        ("Q (L/s);H (m)\n0;30\n;25\n9;20\n", "célula A3.*falta a vazão"),
        ("Q (L/s);H (m)\nn/a;30\n3;27\n5;25\n9;20\n", "célula A2"),
        ("Q (L/s);H (m)\n;29\n3;30\n5;25\n9;20\n", "célula A2.*falta a vazão"),
        ("Q (L/s);H (m);Curva\nNaN;30;a\n3;27;a\n5;25;a\n9;20;a\n", "célula A2"),
        ("INAPE 6", "não encontrei"),
    ],
)
def test_catalogo_ruim(tabela, mensagem):
    with pytest.raises(bb.ErroDePlanilha, match=mensagem):
        bb.ler_catalogo(tabela)


@pytest.mark.parametrize(("unidade", "fator"), [("mca", 1), ("kPa", 9.80665)])
def test_npsh_repetido_em_unidade_de_pressao(unidade, fator):
    def ler(fator):
        linhas = [[*ponto, ponto[3] and ponto[3] * fator] for ponto in PONTOS]
        return bb.ler_catalogo(arquivo([[*TABELA[0], f"NPSHr ({unidade})"], *linhas]))

    assert ler(fator).npsh(8 / 3600) == approx(1.64)
    with pytest.raises(bb.ErroDePlanilha, match="podem ser NPSH"):
        ler(2 * fator)


def digitalizado():
    """Dois rotores, H = H0 − 0,1·Q², e os rendimentos deles; cada curva com as suas vazões e o seu tamanho."""
    curvas = {
        "carga 200": [(q, 50 - 0.1 * q**2) for q in (0, 3, 7, 11, 15, 19)],
        "carga 170": [(q, 35 - 0.1 * q**2) for q in (1, 6, 10, 14)],
        "rendimento 200": [(q, 10 * q - 0.4 * q**2) for q in (5, 9, 13, 17, 18)],
        "rendimento 170": [(q, 12 * q - 0.6 * q**2) for q in (4, 8, 13)],
    }
    linhas = [[x for c in curvas.values() for x in [*c, *[("", "")] * 3][k]] for k in range(6)]
    return arquivo([[x for nome in curvas for x in (nome, "")], ["X", "Y"] * 4, *linhas])


def test_grafico_digitalizado_lista_os_rotores_e_cada_curva_tem_o_seu_x():
    assert modelos_do_catalogo(digitalizado()) == ["200", "170"]
    with pytest.raises(bb.ErroDePlanilha, match="“200”; “170”.*modelo="):
        bb.ler_catalogo(digitalizado())
    with pytest.raises(bb.ErroDePlanilha, match="falta a unidade"):
        bb.ler_catalogo(digitalizado(), modelo=170)
    for opcoes in (
        {"modelo": 170, "colunas": {"vazao": "(m³/h)", "H": "(m)"}},
        {"colunas": {"vazao": "C (m³/h)", "H": "D (m)"}},
    ):
        bomba = bb.ler_catalogo(digitalizado(), **opcoes)
        assert (bomba.H(10 / 3600), bomba.bep.Q * 3600, bomba.bep.eta, bomba.faixa[1] * 3600) == approx(
            (25, 10, 0.6, 14), rel=1e-4
        )


def vazoes(H0, cargas):
    return [(10 * (H0 - H)) ** 0.5 if H < H0 else "*" for H in cargas]


CARGAS = [10, 15, 20, 25, 30]
VARIOS = {
    "cargas no alto": [
        ["Modelo", "Potência (cv)", "ALTURA MANOMÉTRICA TOTAL (m.c.a.)"],
        ["", "", *CARGAS],
        ["", "", "Vazão em m³/h válida para sucção de 0 m.c.a."],
        ["K-1", 1, *vazoes(28, CARGAS)],
        ["K-2", 2, *vazoes(40, CARGAS)],
    ],
    "vazoes no alto": [
        ["Q (m³/h)", 0, 4, 8, 12],
        ["Modelo", "Altura (m)"],
        *([n, *(H0 - 0.1 * q**2 for q in (0, 4, 8, 12))] for n, H0 in (("K-1", 28), ("K-2", 40))),
    ],
    "unidade do corpo no pé": [
        ["Bomba", "Carga (m)"],
        ["", *CARGAS],
        ["K-1", *vazoes(28, CARGAS)],
        ["K-2", *vazoes(40, CARGAS)],
        ["Vazões em m³/h"],
    ],
    "uma coluna cada": [
        ["Vazão nominal (m³/h)", "H rotor K-1 (m)", "H rotor K-2 (m)"],
        *([q, 28 - 0.1 * q**2, 40 - 0.1 * q**2] for q in (0, 4, 8, 12)),
    ],
    "um bloco cada": [
        ["Modelo", "Vazão do fabricante (m³/h)", "Carga teórica (m)"],
        *([n, q, H0 - 0.1 * q**2] for n, H0 in (("K-1", 28), ("K-2", 40)) for q in (0, 4, 8, 12)),
    ],
}


@pytest.mark.parametrize("forma", VARIOS)
def test_varios_modelos(forma):
    assert len(modelos_do_catalogo(arquivo(VARIOS[forma]))) == 2
    bombas = [bb.ler_catalogo(arquivo(VARIOS[forma]), modelo=nome) for nome in ("K-1", "k 2")]
    assert [b.H(10.5 / 3600) for b in bombas] == approx([16.975, 28.975])
    assert (bombas[0].faixa[0] > 0) == (
        forma in ("cargas no alto", "unidade do corpo no pé")
    )  # o asterisco não é vazão nula
    with pytest.raises(bb.ErroDePlanilha, match="não sei qual é o modelo “K-3”"):
        bb.ler_catalogo(arquivo(VARIOS[forma]), modelo="K-3")


def test_curvas_misturadas_sem_nome_dao_aviso():
    with pytest.warns(bb.AvisoBombas, match="passa longe dos pontos"):
        bb.ler_catalogo(arquivo([["Q (m³/h)", "H (m)"], *([q, H0 - q] for H0 in (20, 40) for q in (0, 4, 8))]))


def test_rotulos_de_trechos_e_colunas_de_apoio_nao_sao_outros_modelos():
    linhas = [[q, 40 - 0.1 * q**2, "baixa" if q < 7 else "alta", 39 - q] for q in range(0, 18, 3)]
    with pytest.warns(bb.AvisoBombas, match="ficou de fora coluna D"):
        bomba = bb.ler_catalogo(arquivo([["Q (m³/h)", "H (m)", "Faixa", "H da reta (m)"], *linhas]))
    assert (bomba.H(10 / 3600), bomba.faixa[1] * 3600) == approx((30, 15))
