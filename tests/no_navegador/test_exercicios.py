"""A caixa de exercícios, num Chromium de verdade."""

import re
import sys

from navegador import SESSAO, abrir_celulas, escrever_notebook, executar_tudo, servidor
from playwright.sync_api import expect

CELULA = "import bombas as bb\n\nbb.exercicios(4)"


def errar_e_acertar_com_outra_matricula(painel):
    enunciado, veredito = painel.locator("p", has_text="Exercício 1 (rotina)"), painel.get_by_role("status")

    def produto():
        V, i = re.search(r"(\d+)\sV, e o amperímetro, (\S+)\sA", enunciado.inner_text()).groups()
        return int(V) * float(i.replace(",", "."))

    antigo, antes = produto(), enunciado.inner_text()
    caixa = painel.get_by_placeholder("como 12,3 VA")
    caixa.fill(f"{3**0.5 * antigo:.0f} VA")
    caixa.press("Enter")
    expect(veredito).to_contain_text("Certo!")
    painel.get_by_placeholder("digite e tecle Enter").fill("12.345-6")
    painel.get_by_placeholder("digite e tecle Enter").press("Enter")
    expect(enunciado).not_to_have_text(antes)
    assert abs(produto() / antigo - 1) > 0.05
    expect(caixa).to_have_value("")
    expect(veredito).to_have_count(0)
    caixa.fill(f"{produto():.0f} VA")
    painel.get_by_role("button", name="Conferir").click()
    expect(veredito).to_have_text("Ainda não. Faltou o √3 do trifásico.")
    caixa.fill(f"{3**0.5 * produto() / 1000:.3f} kVA".replace(".", ","))
    caixa.press("Enter")
    expect(veredito).to_contain_text("Certo!")
    painel.get_by_role("button", name="Solução").click()
    expect(painel.get_by_role("img", name="sqrt").first).to_be_visible()


def continuar_de_onde_parou(painel):
    expect(painel).to_contain_text("Exercício 2 (rotina)")
    expect(painel.get_by_placeholder("digite e tecle Enter")).to_have_value("12.345-6")
    expect(painel.get_by_role("button", name="1 ✓")).to_be_visible()


def test_no_jupyterlab(pagina, laboratorio):
    abrir_celulas(pagina, laboratorio, "treino.ipynb", CELULA)
    errar_e_acertar_com_outra_matricula(painel := pagina.locator(".bombas-exercicios"))
    pagina.evaluate(f"{SESSAO}.restartKernel()")
    executar_tudo(pagina)
    continuar_de_onde_parou(painel)


def test_na_aula_projetada(pagina, tmp_path):
    notebook = escrever_notebook(tmp_path / "treino.ipynb", CELULA)
    with servidor([sys.executable, "-m", "bombas", "aula", notebook], tmp_path) as endereco:
        pagina.goto(endereco)
        errar_e_acertar_com_outra_matricula(painel := pagina.locator(".bombas-exercicios"))
        pagina.reload()
        continuar_de_onde_parou(painel)
