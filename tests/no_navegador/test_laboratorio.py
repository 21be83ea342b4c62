"""A lição 07 num Chromium de verdade, sem editar código."""

import json
import re
import sys
import urllib.error
import urllib.request

import pypdf
import pytest
from apoio import LEITURAS, NOTEBOOKS, a_mao, com_celula, em_bytes, limpa, texto
from navegador import abrir_e_executar, enviar, executar_tudo, frase, mover, servidor
from playwright.sync_api import expect

from bombas.cli import main

CARGA = f"{a_mao(LEITURAS[3])['H']:.2f}".replace(".", ",")
SEM_NOMES = [["Q (L/s)", "Tomada A (kPa)", "Tomada B (kPa)"], *([q, -5 - q, 290 - 10 * q**2] for q in range(5))]


def so_aparece(pagina, nome):
    """Todas as partes da lição estão na planilha desse nome."""
    expect(pagina.locator(".ativa b").first).to_have_text(nome)
    expect(pagina.get_by_text("Desenhando…")).to_have_count(0)
    expect(pagina.locator(".ativa b").filter(has_not_text=nome)).to_have_count(0)


def baixar_o_pdf(pagina):
    pagina.get_by_role("button", name="Gerar relatório").click()
    with pagina.expect_download() as baixado:
        pagina.get_by_role("link", name="Baixar o relatório").click()
    return " ".join(" ".join(p.extract_text() for p in pypdf.PdfReader(baixado.value.path()).pages).split())


def test_sem_o_token_nao_se_entra(laboratorio):
    direto = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direto.open(laboratorio[0].partition("/lab")[0] + "/api/contents")


def test_da_planilha_ao_relatorio_trocando_de_planilha_e_reiniciando(pagina, laboratorio):
    abrir_e_executar(pagina, laboratorio[0], 7)
    expect(pagina.locator("html")).to_have_attribute("lang", "pt-BR")
    so_aparece(pagina, "roteiro_simulado.csv")
    mover(pagina, "Massa coletada", "ArrowLeft", 7)
    expect(frase(pagina)).to_contain_text("Em 20 s, a incerteza é de 1,06 %")  # √(2·(0,1/40)² + (0,2/20)²)
    (cursor := pagina.get_by_role("slider", name="Vazão mássica")).click()  # depois do mouse, as teclas são dele
    pagina.keyboard.press("Home")
    expect(cursor).to_have_attribute("aria-valuetext", "0,2 kg/s")
    expect(frase(pagina)).to_contain_text("Em 200 s")

    enviar(pagina, "grupo 3.xlsx", em_bytes("xlsx", Dados=limpa()))
    so_aparece(pagina, "grupo 3.xlsx")
    expect(pagina.locator(".bombas-formulario", has_text="Previsão com um líquido")).to_contain_text(CARGA)
    expect(pagina.locator(".bombas-formulario img")).to_have_count(4)
    discussao = pagina.get_by_label("A sua discussão da questão 2")
    discussao.press_sequentially("A curva cai, #panic() <b>sempre</b>.")
    pagina.get_by_label("Nomes").fill("Ana Conceição")
    pagina.get_by_label("Usar a linha 11").uncheck()
    pagina.get_by_label("Por que a linha 11").fill("o ponteiro tremia")
    relatorio = baixar_o_pdf(pagina)
    esperados = ["Ana Conceição", "A curva cai, #panic() <b>sempre</b>.", "o ponteiro tremia", CARGA]
    assert [trecho for trecho in esperados if trecho not in relatorio] == []

    enviar(pagina, "tomadas.csv", texto(SEM_NOMES).encode())
    so_aparece(pagina, "tomadas.csv")
    expect(pagina.locator(".aberta")).to_have_count(2)
    expect(pagina.locator(".bombas-formulario img")).to_have_count(0)
    expect(discussao).to_have_value("")
    pagina.get_by_label("pressão de saída", exact=True).select_option("coluna C")
    expect(pagina.locator(".aberta")).to_have_count(1)
    pagina.get_by_label("pressão de entrada", exact=True).select_option("coluna B")
    expect(pagina.locator(".bombas-formulario").first).to_contain_text("30,14")  # 295 000/(998,2·9,80665)
    pagina.get_by_label("Valor de desnível").fill("0,5")
    pagina.get_by_label("Valor de desnível").press("Enter")
    expect(pagina.locator(".bombas-formulario").first).to_contain_text("30,64")

    pagina.get_by_role("button", name="Voltar ao exemplo").click()
    so_aparece(pagina, "roteiro_simulado.csv")
    pagina.get_by_label("Planilha da pasta").select_option("enviadas/grupo 3.xlsx")
    so_aparece(pagina, "grupo 3.xlsx")

    pagina.evaluate("jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
    pagina.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    executar_tudo(pagina)
    expect(pagina.get_by_text("Retomei a última planilha")).to_be_visible()
    expect(discussao).to_have_value("A curva cai, #panic() <b>sempre</b>.")
    expect(pagina.get_by_label("Usar a linha 11")).not_to_be_checked()
    expect(pagina.locator("mjx-merror, [data-mjx-error]")).to_have_count(0)

    # Salvo e reaberto sem o kernel, o notebook mostra os retratos.
    pagina.evaluate("jupyterapp.shell.currentWidget.context.save()")
    salvo = (laboratorio[1] / "notebooks" / NOTEBOOKS[7].name).read_text("utf-8")
    assert "grupo 3.xlsx" in salvo and "widget-view" not in salvo
    assert json.loads(salvo)["cells"]
    pagina.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    pagina.reload()
    expect(pagina.get_by_text(re.compile("Retrato de.*Execute a lição")).first).to_be_visible()
    expect(pagina.get_by_text(re.compile("Error displaying widget|Loading widget"))).to_have_count(0)


def test_na_aula_e_um_aplicativo_em_que_a_planilha_ruim_e_so_uma_mensagem(pagina, tmp_path):
    main(["copiar", str(tmp_path)])
    with servidor([sys.executable, "-m", "bombas", "aula", "7"], tmp_path) as endereco:
        pagina.goto(endereco)
        so_aparece(pagina, "roteiro_simulado.csv")
        assert "▶▶" not in pagina.locator("body").inner_text()
        for nome, conteudo, mensagem in (
            ("ruim.csv", texto(com_celula(11, "E", "dois")).encode(), "“dois” não é um número"),
            ("enorme.csv", b"1;2\n" * (21 * 2**18), "tem mais de 20 MB e não foi enviada"),
            ("grande.pdf", b"%PDF" + bytes(12 * 2**20), "isto não é uma planilha"),  # chegou, apesar dos 10 MiB
        ):
            enviar(pagina, nome, conteudo)
            so_aparece(pagina, nome)
            expect(pagina.locator(".bombas-formulario").first).to_contain_text(mensagem)
            expect(pagina.locator(".bombas-formulario img")).to_have_count(0)
        pagina.get_by_text("Ou cole uma tabela").click()
        pagina.get_by_label("Tabela colada").fill(texto(limpa(), "\t"))
        pagina.get_by_role("button", name="Ler a tabela colada").click()
        so_aparece(pagina, "tabela_colada.txt")
        assert CARGA in baixar_o_pdf(pagina)
