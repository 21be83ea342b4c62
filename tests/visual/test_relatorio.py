"""Figuras e arquivos de resultados."""

import io
import os
from pathlib import Path

import openpyxl
import pypdf
import pytest
from apoio import CABECALHO, CONSTANTES, LEITURAS, a_mao, arquivo, limpa, texto
from pytest import approx

import bombas as bb
from bombas import visual as vis

TRAICOEIROS = ["=1+1", "<script>alert(1)</script>", "#panic()", r"$\frac$"]


@pytest.fixture(scope="module")
def salvos(tmp_path_factory):
    """Cada texto traiçoeiro é o nome de uma coluna usada; o do arquivo também é um."""
    cabecalho = [f"{t} ({c.split(' (')[1]}" for t, c in zip(TRAICOEIROS, CABECALHO, strict=False)] + CABECALHO[4:]
    planilha = arquivo([["Dados simulados"], *CONSTANTES, cabecalho, *LEITURAS], "=1+1 #panic() $x^$.csv")
    colunas = dict(zip(["massa_inicial", "massa_final", "tempo", "vacuo"], "ABCD", strict=True))
    relatorio = vis.Relatorio(bb.ler_ensaio(planilha, colunas=colunas, u_p_saida="0,02 kgf/cm²"))
    return relatorio, relatorio.salvar(tmp_path_factory.mktemp("saida") / "nova pasta")


def test_xlsx(salvos):
    pasta = openpyxl.load_workbook(salvos[1][1])
    assert pasta.sheetnames == ["Resultados", "Leituras", "Avisos", "Notas"]
    origem, cabecalho, *linhas = pasta["Resultados"].values
    assert origem[0] == "Dados simulados"
    assert linhas[3][cabecalho.index("η (%)")] == approx(100 * a_mao(LEITURAS[3])["eta"])
    assert list(pasta["Leituras"].values)[4][1:] == approx(LEITURAS[2])
    celulas = [c for aba in pasta for linha in aba.iter_rows() for c in linha]
    assert "f" not in {c.data_type for c in celulas}
    assert "=1+1 (kg)" in {c.value for c in celulas}


def test_pdf(salvos):
    conteudo = " ".join(" ".join(pagina.extract_text() for pagina in pypdf.PdfReader(salvos[1][0]).pages).split())
    trechos = ["dados simulados", "passo a passo", "Avisos", "± 0,20", *(f"Questão {n}" for n in range(1, 6))]
    assert [t for t in trechos + TRAICOEIROS if t not in conteudo] == []


def test_figuras_em_png_e_svg(salvos):
    assert sorted(c.suffix for c in salvos[1][2:]) == [".png"] * 4 + [".svg"] * 4
    assert all(c.read_bytes().startswith((b"\x89PNG", b"<?xml")) for c in salvos[1][2:])


def test_html_escapa_o_texto_do_usuario(salvos):
    pagina = salvos[0].leitura()._repr_mimebundle_()["text/html"]
    assert "&lt;script&gt;" in pagina
    assert "<script>" not in pagina + vis.tabela({TRAICOEIROS[1]: TRAICOEIROS}, titulo=TRAICOEIROS[1]).rico


def test_nada_e_substituido_sem_pedir(salvos):
    relatorio, (pdf, *outros) = salvos
    pdf.write_bytes(b"meu")
    outros[-1].unlink()
    with pytest.raises(bb.ErroBombas, match="já existe, e nada foi gravado"):
        relatorio.salvar(pdf.parent)
    assert (pdf.read_bytes(), outros[-1].exists()) == (b"meu", False)
    relatorio.salvar(pdf.parent, sobrescrever=True)
    assert (pdf.read_bytes()[:4], len(os.listdir(pdf.parent))) == (b"%PDF", 10)


def test_a_entrada_nunca_e_substituida(tmp_path):
    (entrada := tmp_path / "g.csv").write_text(texto(limpa()), "utf-8")
    os.link(entrada, tmp_path / "g_resultados.xlsx")
    with pytest.raises(bb.ErroBombas, match="própria planilha"):
        vis.Relatorio(bb.ler_ensaio(entrada)).salvar(tmp_path, sobrescrever=True)


def test_falha_no_meio_nao_deixa_nada(tmp_path):
    from bombas._gravar import gravar

    (tmp_path / "arquivo").write_text("não sou pasta")
    with pytest.raises(bb.ErroBombas, match="Não consegui gravar"):
        gravar({tmp_path / "a.txt": b"1", tmp_path / "arquivo/b.txt": b"2"})
    assert os.listdir(tmp_path) == ["arquivo"]


def ultima_curva(ax):
    return ax.lines[-1].get_xydata()


def test_questoes_4_e_5_tracam_as_escalas_certas():
    relatorio = vis.Relatorio(bb.ler_ensaio(arquivo(limpa())))
    H, W, eta = (ultima_curva(ax) for ax in relatorio.prototipo().axes[3:])
    modelo = [ultima_curva(ax) for ax in relatorio.caracteristicas().axes[:2]]
    assert approx(modelo[0] * [2 / 27, 4 / 9]) == H
    assert approx(modelo[1] * [2 / 27, 8 / 243]) == W
    carga, rendimento, potencia, _ = (ultima_curva(ax) for ax in relatorio.outro_fluido(800).axes)
    assert carga == approx(modelo[0])
    assert potencia == approx(modelo[1] * [1, 800 / 997])
    assert rendimento[:, 1] == approx(eta[:, 1])
    assert modelo[0][-1] == approx([1000 * a_mao(LEITURAS[5])["Q"], a_mao(LEITURAS[5])["H"]], rel=0.01)


def test_catalogo_da_bancada_barras_de_erro_e_virgula_nos_eixos():
    relatorio = vis.Relatorio(bb.ler_ensaio(bb.dados("ensaios/roteiro_simulado.csv")))
    assert "catálogo: INAPE 5 BC" in relatorio.caracteristicas().axes[0].get_legend_handles_labels()[1]
    figura = relatorio.representativas()
    figura.savefig(io.BytesIO())
    assert figura.axes[0].containers[0].has_yerr
    assert "0,01" in [rotulo.get_text() for rotulo in figura.axes[0].get_xticklabels()]


def test_mapa_diz_se_e_medido_ou_previsto():
    linhas = [
        [n, q * n / 3000, 0, (30 - q**2) * (n / 3000) ** 2, 1500 * n / 3000] for n in (2000, 3000) for q in range(5)
    ]
    cabecalho = ["N (rpm)", "Q (L/s)", "p1 (m)", "p2 (m)", "Potência de eixo (W)"]
    assert "2 rotações medidas" in repr(vis.Relatorio(bb.ler_ensaio(arquivo([cabecalho, *linhas]))).mapa())
    assert "previsto por semelhança" in repr(vis.Relatorio(bb.ler_ensaio(arquivo([cabecalho, *linhas[:5]]))).mapa())
    assert "Para traçar o mapa" in repr(
        vis.Relatorio(bb.ler_ensaio(arquivo([ln[:4] for ln in [cabecalho, *linhas]]))).mapa()
    )


def test_um_arquivo_preso_deixa_inteiro_o_conjunto_antigo(tmp_path, monkeypatch):
    from bombas._gravar import gravar

    gravar({tmp_path / nome: b"antigo" for nome in "abc"})
    trocar = Path.replace

    def com_c_preso(de, para):
        if "c" in (de.name, Path(para).name):
            raise PermissionError
        return trocar(de, para)

    monkeypatch.setattr(Path, "replace", com_c_preso)
    with pytest.raises(bb.ErroBombas, match="abertos em outro programa"):
        gravar({tmp_path / nome: b"novo" for nome in "abcd"}, sobrescrever=True)
    assert {p.name: p.read_bytes() for p in tmp_path.iterdir()} == dict.fromkeys("abc", b"antigo")


def test_os_simbolos_ganham_indice_e_os_nomes_do_usuario_nao():
    relatorio = vis.Relatorio(
        bb.ler_ensaio(arquivo(texto([*CONSTANTES, [*CABECALHO, "x_y <i>"], *[[*ln, 1] for ln in LEITURAS]])))
    )
    assert "h<sub>r</sub> = " in relatorio.ajustes().rico and "h_r = " in relatorio.ajustes().texto
    assert "Ẇ<sub>m</sub> (W)" in relatorio.tabela().rico
    assert "x_y &lt;i&gt;" in relatorio.leitura().rico


def test_toda_forma_de_cada_passo_sai_no_pdf_com_os_seus_numeros():
    from bombas.relatorio._passo_a_passo import TEXTOS

    formas = [forma for formas in TEXTOS["passos"].values() for forma in formas]
    valores = [-1234.5, 79_428, 3.5e-7, *[2.25] * 8]
    pares = [(f["titulo"], vis.latex(f["conta"], *valores[: f["conta"].count("#")])) for f in formas]
    paginas = pypdf.PdfReader(io.BytesIO(vis.documento("Passos", "", [("passos", pares)]))).pages
    texto = "".join(pagina.extract_text() for pagina in paginas)
    assert texto.count("1234") == len(formas) and "dfrac" not in texto and "mathrm" not in texto
