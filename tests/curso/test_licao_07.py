"""Os números da lição 07, e a comparação entre a tabela do pandas e o formulário."""

import json
from math import pi, sqrt

import pytest
from apoio import (
    LEITURAS,
    a_mao,
    codigo,
    conferir_exemplo,
    executar,
    limpa,
    prosa,
    quadros_de_atencao,
    resposta_da_prova,
    saidas,
    texto,
)

import bombas as bb

# Feitos na calculadora.
EXEMPLOS = {
    "7.1": ["= 0,002004", "= 1,533", "= 3,606", "= 23,19", "= 0,8201", "= 0,5548", "= 0,01564", "= 3,956", "= 0,1115"],
    "7.2": ["= 0,1481", "= 10,04", "= 27"],
    "7.3": ["0,53 %", "(2,004 ± 0,011)", "por sorteio: 0,53 %"],
}
VALORES = [
    r"\lambda_{H} = \lambda_{D}^{2} \lambda_{N}^{2}",
    r"\lambda_{Q} = \lambda_{D}^{3} \lambda_{N}",
    r"\lambda_{W} = \lambda_{D}^{5} \lambda_{N}^{3} \lambda_{\rho}",
    "1000 kg/m³: vazão × 1; carga × 1; potência e pressão × 0,800",
    "998 kg/m³: vazão × 1; carga × 1; potência e pressão × 0,802",
    "Vazão × 2/27; carga × 4/9; potência × 8/243",
    "As leituras são as mesmas, e os resultados abaixo diferem em menos de 0,2 %",
]


@pytest.mark.parametrize("numero", EXEMPLOS)
def test_cada_exemplo_chega_aos_seus_numeros(numero):
    conferir_exemplo(numero, EXEMPLOS[numero])


def test_as_saidas_gravadas_trazem_os_valores_de_referencia():
    assert [valor for valor in VALORES if valor not in saidas(7)] == []


def test_o_engano_do_roteiro_tem_o_seu_quadro():
    assert any("item 3.2" in quadro for quadro in quadros_de_atencao(7))


def test_a_licao_dispensa_o_roteiro():
    titulos = ["## Os objetivos", "## A bancada", "### Exemplo 7.1", "## Agora é a sua vez", "## Questão 1"]
    assert sorted(titulos, key=prosa(7).index) == titulos
    assert prosa(7).count("**Tarefa.**") == 5


def test_a_incerteza_do_rendimento():
    relativa = sqrt(0.005**2 + 0.01**2 + 0.03**2)
    esperados = [f"é de {100 * relativa:.1f} %", f"(55.5 ± {55.5 * relativa:.1f}) %"]
    assert [e for e in esperados if e.replace(".", ",") not in prosa(7)] == []


def test_o_problema_de_prova():
    Q = 78 / 998 / 32.5
    V_1, V_2 = (Q / (pi * ((externo - 2 * parede) / 2000) ** 2) for externo, parede in [(48.3, 3.68), (33.4, 3.38)])
    H = (1.8 * 98066.5 + 150 * 133.322) / (998 * 9.81) + (V_2**2 - V_1**2) / (2 * 9.81) + 0.35
    W = 1100**2 / (sqrt(3) * 220 * 3.5)
    eta = 998 * 9.81 * Q * H / W
    ponta = (195 * 1750) / (130 * 3500)
    Q_P, H_P = Q * ponta * (195 / 130) ** 2, H * ponta**2
    esperados = [f"{1000 * Q:.3f} L/s", f"{H:.2f} m", f"{W:.0f} W", f"{100 * eta:.0f} %"]
    esperados += [f"**{1000 * Q_P:.2f} L/s**", f"**{H_P:.1f} m**", f"**{800 * 9.81 * Q_P * H_P / eta:.0f} W**"]
    assert [e for e in esperados if e.replace(".", ",") not in resposta_da_prova(7)] == []


@pytest.fixture
def comparar(tmp_path, monkeypatch, capsys):
    """Roda a seção do pandas com essa planilha no formulário e essas trocas no código."""
    monkeypatch.chdir(tmp_path)

    def rodar(planilha=None, trocas=()):
        if planilha:
            (tmp_path / "g.csv").write_text(texto(planilha), "utf-8")
            memoria = {"formato": "bombas/laboratorio", "versao": 1, "ativa": "g.csv"}
            (tmp_path / ".laboratorio.json").write_text(json.dumps(memoria))
        marcas = ("import bombas", "vis.laboratorio", "pd.DataFrame", "def ", "comparar(")
        celulas = [c for c in codigo(7) if any(marca in c for marca in marcas)]
        for de, para in trocas:
            assert any(de in c for c in celulas)
            celulas = [c.replace(de, para) for c in celulas]
        variaveis, valores = executar(celulas)
        return capsys.readouterr().out, valores[-1], variaveis

    return rodar


@pytest.mark.demorado
@pytest.mark.parametrize(
    ("planilha", "trocas", "trecho"),
    [
        (limpa(), [], "outras leituras. No ponto 1, a pressão de entrada"),
        (limpa()[:-1], [], "Ele usa 5 pontos, e a sua tabela tem 6"),
        ([["Q (L/s)", "H (m)"], *([q, 30 - q * q] for q in range(6))], [], "ele não tem a pressão de entrada"),
        ([["nada"]], [], "ainda não tem resultados"),
        (None, [("2.38, 820", "2.39, 820")], "No ponto 3, a pressão de saída é de 2,38"),
    ],
)
def test_com_outras_leituras_nada_se_compara(comparar, planilha, trocas, trecho):
    impresso, tabela, _ = comparar(planilha, trocas)
    assert "Não comparei" in impresso and trecho in impresso and tabela is None


@pytest.mark.demorado
def test_as_leituras_do_estudante_nos_dois_lugares(comparar):
    linhas = [[0 if valor == "-" else valor for valor in linha] for linha in LEITURAS]
    trocas = [
        ("0.0408, 0.0266, 0.130", "0.0525, 0.027, 0.142"),
        ("0.25, 3500, 998", "0.42, 3450, 997"),
        ('titulo=f"Leituras: {origem}")', f")\nleituras = pd.DataFrame({linhas}, columns=leituras.columns)"),
    ]
    impresso, _, variaveis = comparar(limpa(), trocas)
    assert "g.csv" in impresso and "diferem em menos de 0,2 %" in impresso
    reduzidas = variaveis["reduzir"](variaveis["leituras"])
    assert list(reduzidas.h_r) == pytest.approx([a_mao(linha, g=9.81)["H"] for linha in LEITURAS], rel=1e-5)
    assert list(reduzidas.eta) == pytest.approx([a_mao(linha, g=9.81)["eta"] for linha in LEITURAS], rel=1e-5)


@pytest.mark.demorado
def test_o_sinal_do_vacuo_aparece_como_engano_de_conta(comparar):
    impresso, _, _ = comparar(trocas=[("= -p.p_vac * 133.32", "= p.p_vac * 133.32")])
    assert "As leituras são as mesmas, mas há diferença em: h_r, η, C_H." in impresso
    quedas = [f"{2 * vacuo * 133.32 / 9790:.1f}".replace(".", ",") for vacuo in (45, 145)]
    assert "cai {} m no shutoff e {} m".format(*quedas) in prosa(7)


@pytest.mark.demorado
@pytest.mark.parametrize("troca", [("2.38, 820", "2.38, 0.82"), ("55.2", "0"), ("221, 2.74]", "221, None]")])
def test_uma_leitura_impossivel_da_uma_frase(comparar, troca):
    with pytest.raises(bb.ErroBombas, match="Confira os números"):
        comparar(trocas=[troca])
