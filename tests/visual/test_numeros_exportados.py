"""Os números das tabelas, das frases, das figuras, do xlsx e do PDF, contra contas feitas sem o pacote."""

import html
import io
import re
from math import hypot, pi, sqrt

import numpy as np
import openpyxl
import pypdf
import pytest
from apoio import CABECALHO, CONSTANTES, LEITURAS, G, a_mao, arquivo, limpa, texto
from pytest import approx
from tela import Tela

import bombas as bb
from bombas import visual as vis
from bombas.atividades.laboratorio._laboratorio import Laboratorio
from bombas.cli._turma import _abas
from bombas.ensaio import _resumo
from bombas.relatorio import _pdf, _planilha, da_turma

FEITAS = [a_mao(linha) for linha in LEITURAS]
VAZOES = np.arange(6.0)  # L/s


def carga(q):
    return 30 + 0.5 * q - 0.8 * q**2


def potencia(q):
    return 500 + 200 * q - 5 * q**2


def rendimento(q):
    return 100 * 0.998 * G * q * carga(q) / potencia(q)


@pytest.fixture(scope="module")
def exato():
    """Os pontos caem sobre as duas parábolas, a 50 rev/s, com um rotor de 0,15 m e água a 1 mPa·s."""
    grade = [["Q (L/s)", "H (m)", "Potência de eixo (W)"], *([q, carga(q), potencia(q)] for q in VAZOES)]
    constantes = {"rotacao": 3000, "d_rotor": 0.15, "massa_especifica": 998, "viscosidade": 0.001}
    return bb.ler_ensaio(arquivo(grade), **constantes, u_vazao="0,05 L/s", u_H="0,4 m", u_potencia_eixo="12 W")


def numeros(frase):
    achados = re.findall(r"−?\d+(?:,\d+)?", frase.replace("\u202f", ""))
    return [float(n.replace(",", ".").replace("−", "-")) for n in achados]


def linha_da_tabela(saida, linha):
    return next(numeros(ln)[1:] for ln in saida.texto.splitlines() if ln.split()[:1] == [str(linha)])


def test_equacoes_melhor_ponto_e_reynolds(exato):
    _, de_carga, de_potencia, melhor, reynolds = vis.Relatorio(exato).ajustes().texto.splitlines()
    assert "A 3000 rpm, h_r = 30 + 0,5·Q − 0,8·Q² (m, com Q em L/s); R² = 1,0000" in de_carga
    assert "Ẇm = 500 + 200·Q − 5·Q² (W, com Q em L/s)" in de_potencia
    q = max(np.linspace(0, 5, 5001), key=rendimento)
    medida = max(range(6), key=rendimento)  # os pontos são exatos: só resta a incerteza declarada
    u = round(rendimento(medida) * hypot(0.05 / medida, 0.4 / carga(medida), 12 / potencia(medida)), 1)
    esperados = [3000, rendimento(q), u, q, carga(q), potencia(q), rendimento(medida), medida]
    assert numeros(melhor) == approx(esperados, rel=3e-3)
    assert "1,12×10⁶" in reynolds or "11,2×10⁵" in reynolds  # 998 × 50 × 0,15² ÷ 0,001


def test_a_incerteza_sai_na_unidade_do_valor_na_tela_e_no_xlsx(exato):
    u_eta = rendimento(2) * hypot(0.05 / 2, 0.4 / 27.8, 12 / 880)
    na_tela = linha_da_tabela(vis.Relatorio(exato).tabela(), 4)
    assert na_tela[:4] + na_tela[6:] == approx([2, 0.05, 27.8, 0.4, 880, 12, rendimento(2), round(u_eta, 1)], rel=1e-3)
    cabecalho, *linhas = openpyxl.load_workbook(io.BytesIO(_planilha.planilha(exato)))["Resultados"].values
    esperado = {
        "Linha": 4, "N (rpm)": 3000, "Q (L/s)": 2, "h_r (m)": 27.8, "Ẇf (W)": 0.998 * G * 2 * 27.8, "Ẇm (W)": 880,
        "η (%)": rendimento(2), "C_Q": 0.002 / (50 * 0.15**3), "C_H": G * 27.8 / 7.5**2,
        "C_W": 880 / (998 * 50**3 * 0.15**5), "Re": 1_122_750, "Incerteza de Q (L/s)": 0.05,
        "Incerteza de h_r (m)": 0.4, "Incerteza de Ẇm (W)": 12, "Incerteza de η (%)": u_eta,
    }  # fmt: skip
    assert {nome: linhas[2][cabecalho.index(nome)] for nome in esperado} == approx(esperado)


def test_as_parcelas_sao_da_variancia():
    ensaio = bb.ler_ensaio(arquivo(limpa()), u_tensao="3 %", u_corrente="4 %")
    assert re.search(
        r"Ẇm, pesa mais: corrente.*?\(64\s%\), tensão.*?\(36\s%\)", vis.Relatorio(ensaio).incertezas().texto
    )


def test_o_ponto_de_exemplo_e_o_de_maior_rendimento(exato):
    assert f"linha {2 + np.argmax(rendimento(VAZOES))} " in vis.Relatorio(exato).ponto().texto


def calcular(conta):
    """O valor de uma conta em LaTeX, ou None se ela tem letras."""
    trocas = {r"\,": "", r"\%": "/100", r"\times": "*", r"\pi": "(pi)", "^": "**", "}{": ")/("}
    trocas |= {r"\dfrac": "", r"\sqrt": "sqrt", "{": "(", "}": ")"}
    conta = re.sub(r"\\ \\mathrm.*", "", conta.replace("{,}", "."))
    conta = re.sub(r"\\dfrac\{(.*?)\}\{(.*?)\}", r"(\\dfrac{\1}{\2})", conta)
    for de, para in trocas.items():
        conta = conta.replace(de, para)
    conta = re.sub(r"(?<=[\d)])(?=\(|sqrt)", "*", re.sub(r"\|(.*?)\|", r"abs(\1)", conta))
    if re.search(r"[A-Za-z\\]", re.sub("pi|sqrt|abs", "", conta)):
        return None
    return eval(conta, {"pi": pi, "sqrt": sqrt})


def passos(ensaio, linha):
    """O resultado de cada passo, depois de conferir que os números substituídos dão nele."""
    resultados = {}
    for nome, equacao in re.findall(r"\d+\. (.*)\s+\$\\displaystyle (.*)\$", vis.Relatorio(ensaio).ponto(linha).rico):
        *_, conta, resultado = equacao.split(" = ")
        resultados[nome.split(",")[0]] = calcular(resultado)
        if equacao.count(" = ") > 1 and r"\qquad" not in equacao:
            assert calcular(conta) == approx(calcular(resultado), rel=2e-3), equacao
    return resultados


def test_passo_a_passo_da_bancada_do_roteiro():
    c = FEITAS[3]
    assert passos(bb.ler_ensaio(arquivo(limpa())), 12) == approx(
        {
            "Vazão": c["Q"], "Pressões em pascal (o vácuo é negativo)": 2.55 * 98066.5,
            "Velocidade na entrada": 4 * c["Q"] / (pi * 0.0525**2), "Velocidade na saída": 4 * c["Q"] / (pi * 0.027**2),
            "Carga": c["H"], "Potência hidráulica": c["W_f"], "Potência aparente": sqrt(3) * 220 * 4.05,
            "Fator de potência": c["fator_potencia"], "Potência de eixo": c["W_m"], "Rendimento": c["eta"],
            "Rotação em voltas por segundo": 57.5, "Coeficiente de vazão": c["C_Q"],
            "Coeficiente manométrico": c["C_H"], "Coeficiente de potência": c["C_W"],
        },
        rel=1e-3,
    )  # fmt: skip


@pytest.mark.parametrize(
    ("colunas", "constantes", "Q"),
    [
        ({"Massa (kg)": 48, "Tempo (s)": 30}, {}, 0.002),
        ({"Volume (L)": 45, "Tempo (s)": 30}, {}, 0.0015),
        ({"Volume inicial (L)": 12, "Volume final (L)": 48, "Tempo (s)": 30}, {}, 0.0012),
        ({"Nível inicial (cm)": 50, "Nível final (cm)": 38, "Tempo (s)": 30}, {"area_tanque": 0.25}, 0.001),
        ({"Vazão mássica (kg/s)": 2}, {}, 0.0025),
        ({"Δp (kPa)": 6}, {"d_medidor": 0.04, "d_garganta": 0.02, "cd": 0.97}, 0.97 * pi * 0.01**2 * 4),
    ],
)
def test_passo_a_passo_de_outras_bancadas(colunas, constantes, Q):
    colunas = colunas | {"p1 (kPa)": -20, "p2 (kPa)": 140, "Força (N)": 15}
    grade = [list(colunas), list(colunas.values()), [0.9 * v for v in colunas.values()]]
    ensaio = bb.ler_ensaio(arquivo(grade), massa_especifica=800, delta_h=0.3, braco=0.2, rotacao=1800, **constantes)
    feitos = passos(ensaio, 2)
    assert [feitos[nome] for nome in ("Vazão", "Carga", "Torque", "Potência de eixo")] == approx(
        [Q, 200 / G + 0.3, 3, 180 * pi], rel=1e-3
    )


@pytest.fixture(scope="module")
def pdf():
    """Sem as figuras, que são conferidas à parte."""
    vazia = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="1"/>'
    conteudo = _pdf.documento_do(bb.ler_ensaio(arquivo(limpa(), "g.xlsx")), [vazia] * 4, [], None)
    return " ".join(" ".join(p.extract_text() for p in pypdf.PdfReader(io.BytesIO(conteudo)).pages).split())


def test_o_pdf_traz_as_leituras_e_as_constantes_como_foram_anotadas(pdf):
    trechos = ["11 5,1 86,3 61,8 80 2,86 1090 220 3,65", "3450 rpm planilha", "52,5 mm planilha", "42 cm planilha"]
    trechos += ["multiplicados por 0,8024.", "vazão é multiplicada por 2/27; a carga, por 4/9; a potência, por 8/243"]
    assert [t for t in trechos if t not in pdf] == []


def test_as_escalas_do_pdf_sao_as_da_analise_dimensional():
    leis = [equacao.rpartition(" = ")[2] for _, equacao in _pdf.TEXTOS["escalas"].items()]
    expoentes = [{nome: int(n or 1) for nome, n in re.findall(r"lambda_\\?(\w+)\^?(\d?)", lei)} for lei in leis]
    assert expoentes == [{"N": 1, "D": 3}, {"N": 2, "D": 2}, {"rho": 1, "N": 3, "D": 5}]


def curvas(ax):
    """Os pontos e as curvas de um quadro, sem as barras de incerteza e o que só serve à legenda."""
    return [ln.get_xydata().T for ln in ax.lines if len(ln.get_xdata()) and ln.get_marker() not in ("_", "|")]


def conferir_quadro(tracados, f, fx=1.0, fy=1.0):
    assert len(tracados) == 2
    for x, y in tracados:
        assert (x.min(), x.max()) == approx((0, 5 * fx))
        assert y == approx(fy * f(x / fx), rel=1e-6, abs=1e-9)


def test_figura_das_curvas_caracteristicas(exato):
    eixos = vis.Relatorio(exato).caracteristicas().axes
    for ax, f in zip(eixos, (carga, potencia, rendimento), strict=False):
        conferir_quadro(curvas(ax)[:2], f)
    q = max(np.linspace(0, 5, 5001), key=rendimento)
    assert curvas(eixos[2])[-1].ravel() == approx([q, rendimento(q)], rel=3e-3)
    horizontal, vertical = (barras.get_segments()[2] for barras in eixos[0].containers[0].lines[2])
    assert [*horizontal[:, 0], *vertical[:, 1]] == approx([1.95, 2.05, 27.4, 28.2])


def test_as_barras_de_incerteza_ficam_em_cima_dos_pontos(exato):
    r = vis.Relatorio(exato)
    for ax in (*r.caracteristicas().axes[:3], *r.representativas().axes[:3]):
        for barras in ax.containers[0].lines[2]:
            assert np.mean(barras.get_segments(), axis=1) == approx(curvas(ax)[0].T)


@pytest.mark.parametrize(
    ("pedido", "fQ", "fH", "fW"),
    [({"massa_especifica": 850}, 1, 1, 850 / 998), ({"lambda_N": 0.5, "lambda_D": 3}, 13.5, 2.25, 30.375)],
)
def test_tabela_de_previsao(exato, pedido, fQ, fH, fW):
    tabela = vis.Relatorio(exato).previsao(**pedido)
    for linha, q in enumerate(VAZOES, 2):
        assert linha_da_tabela(tabela, linha) == approx([fQ * q, fH * carga(q), fW * potencia(q), rendimento(q)], 2e-3)


def test_cada_coluna_tem_quatro_algarismos_no_seu_maior_valor():
    ensaio = bb.ler_ensaio("Q (L/s);H (m)\n0;30\n1,23456;28,7654\n2,34567;22\n", massa_especifica=1000)
    assert linha_da_tabela(vis.Relatorio(ensaio).tabela(), 3) == [1.235, 28.77, 348.3]


def test_so_sao_citados_os_instrumentos_que_pesam_na_incerteza():
    """As variâncias de Q estão como 4² : 3² : 0,5², e a última, de 1 % do total, fica de fora."""
    planilha = "Massa (kg);Tempo (s);H (m)\n50;50;30\n100;50;28\n"
    ensaio = bb.ler_ensaio(planilha, massa_especifica=1000, u_massa=4, u_tempo=1.5, u_massa_especifica=5)
    assert numeros(_resumo.dominantes(ensaio, 3)[0])[-2:] == [63, 36]


def test_a_forma_tipica_e_coerente_e_cabe_no_quadro(exato):
    (q, H), (_, W), (_, eta) = curvas(vis.Relatorio(exato).caracteristicas().axes[3])
    assert eta / eta.max() == approx(q * H / W / (q * H / W).max())
    assert max(*H, *W, *eta) <= 1.1


def test_figura_dos_coeficientes(exato):
    escalas = (G / 7.5**2, 1, 1 / (998 * 50**3 * 0.15**5))
    for ax, f, fy in zip(
        vis.Relatorio(exato).representativas().axes, (carga, rendimento, potencia), escalas, strict=False
    ):
        conferir_quadro(curvas(ax), f, 0.001 / (50 * 0.15**3), fy)


def test_figura_do_outro_liquido(exato):
    quadros = ((carga, 1, 1), (rendimento, 1, 1), (potencia, 1, 850 / 998), (carga, 0.998 * G, 0.85 * G))
    for ax, (f, agua, oleo) in zip(vis.Relatorio(exato).outro_fluido(850).axes, quadros, strict=True):
        conferir_quadro(curvas(ax)[:2], f, 1, agua)
        conferir_quadro(curvas(ax)[2:], f, 1, oleo)


def test_figura_do_mapa(exato):
    ax, barra = vis.Relatorio(exato).mapa().axes
    *rotacoes, medidos = curvas(ax)
    assert medidos == approx(np.array([0.998 * VAZOES, 0.998 * G * VAZOES * carga(VAZOES)]))
    for (vazao_massica, W_f), rotulo in zip(rotacoes, ax.texts, strict=True):
        razao, q = numeros(rotulo.get_text())[0] / 3000, vazao_massica / 0.998
        assert W_f == approx(G * vazao_massica * razao**2 * carga(q / razao), rel=2e-3)
    assert rendimento(VAZOES).max() <= barra.get_ylim()[1] <= 100
    assert medidos[0].max() < ax.get_xlim()[1] and medidos[1].max() < ax.get_ylim()[1]


def test_figura_da_turma(exato):
    for ax, f in zip(da_turma({"g": exato}).axes, (carga, potencia, rendimento), strict=True):
        assert curvas(ax)[0] == approx(np.array([VAZOES, f(VAZOES)]))


def test_numa_turma_grande_cada_planilha_tem_a_sua_curva_sem_emenda_com_a_seguinte(exato):
    ax = da_turma({f"g{n}": exato for n in range(40)}).axes[0]
    pontos = np.hstack([np.c_[linha.get_data(), [np.nan] * 2] for linha in ax.lines]).reshape(2, 40, -1)
    assert np.isnan(pontos[..., -1]).all()
    assert pontos[1, :, :-1] == approx(np.tile(carga(VAZOES), (40, 1)))


def test_os_dados_da_sua_vez_sao_os_do_ponto_escolhido(tmp_path):
    (tmp_path / "g.csv").write_text(texto(limpa()), "utf-8")
    folha = Laboratorio(tmp_path).parte("sua_vez")

    def mandar(nome, valor):
        Tela(folha).mandar(nome, valor)
        return html.unescape(folha.html)

    mandar("abrir", "g.csv")
    dados = re.search("Dados:(.*?)</p>", mandar("vez:linha", "11"))[1]
    assert [c for c, v in zip(CABECALHO, LEITURAS[2], strict=True) if v not in numeros(dados)] == []
    for desvio, veredito in ((1, "Certo!"), (1.008, "Certo!"), (1.045, "Ainda não"), (0.93, "Ainda não")):
        assert veredito in mandar("vez:11 Q", f"{1000 * FEITAS[2]['Q'] * desvio:.4f}".replace(".", ","))


def test_o_resumo_da_turma_conta_a_parte_as_contas_divergentes():
    """Falta o shutoff, o que dá um aviso; duas das vazões calculadas estão erradas, o que dá outros dois."""
    vazoes = [round(1000 * c["Q"] * erro, 3) for c, erro in zip(FEITAS[1:], (1, 1.17, 1, 0.77, 1), strict=True)]
    linhas = [[*ln, Q] for ln, Q in zip(LEITURAS[1:], vazoes, strict=True)]
    ensaio = bb.ler_ensaio(arquivo([*CONSTANTES, [*CABECALHO, "Q (L/s)"], *linhas]))
    resumo = dict(zip(*_abas({"g.csv": ensaio}, {})["Resumo"], strict=True))
    assert [resumo[nome] for nome in ("Pontos", "Avisos", "Contas divergentes")] == [5, 3, 2]


def test_figura_do_catalogo_sobre_o_ensaio(exato):
    catalogo = bb.Bomba.de_pontos(VAZOES / 1000, 1.1 * carga(VAZOES))
    q, H = curvas(vis.Relatorio(exato, catalogo).caracteristicas().axes[0])[-1]
    assert [q[0], q[-1], *H] == approx([0, 5, *1.1 * carga(q)])


def test_passo_a_passo_do_motor_monofasico():
    planilha = "Q (L/s);H (m);Tensão (V);Corrente (A);Potência ativa (W)\n0;30;220;3;500\n1;28;220;4;660\n"
    feitos = passos(bb.ler_ensaio(planilha, fases=1, rendimento_motor=0.7), 3)
    assert [feitos[nome] for nome in ("Potência aparente", "Fator de potência", "Potência de eixo")] == [880, 0.75, 462]
