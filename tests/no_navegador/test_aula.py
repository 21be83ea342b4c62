"""A aula projetada, num Chromium de verdade: um servidor e um navegador para o módulo inteiro."""

import re
import sys
import urllib.error
import urllib.request

import nbformat
import pytest
from apoio import LICOES, notebook
from navegador import SEM_REDE, frase, mover, servidor
from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect, sync_playwright
from slides import PRONTA, REVELAR, abrir, medir, paginas

from bombas.cli import main

ITENS = [f"Item {n} de uma lista comprida." for n in range(1, 31)]
LINHAS = [f"linha {n} da tabela" for n in range(1, 31)]
PARAGRAFOS = [f"Parágrafo {n} da resposta. " + "A bomba empurra a água. " * 9 + "Fim." for n in range(1, 9)]
# Como uma cópia antiga, ou um notebook qualquer: sem etiquetas nem tipos, com células que não cabem numa tela.
SEM_MARCAS = [
    "# Sem marcas\n\n" + "\n".join(f"{n}. {item}" for n, item in enumerate(ITENS, 1)),
    "| Cabeçalho |\n|--|\n" + "\n".join(f"| {linha} |" for linha in LINHAS),
    "Antes.\n\n## No meio da célula\n\n$$" + "+".join(f"x_{{{n}}}" for n in range(24)) + "$$",
    "<details><summary>Ver a resposta</summary>\n\n" + "\n\n".join(PARAGRAFOS) + "\n\n</details>",
    ("import bombas as bb\n\nfor n in range(60):\n    print(f'impressa {n}.')",),
    "## Exercícios\n\nPonha a sua matrícula entre as aspas e execute a célula.",
    ('lista = bb.exercicios(8, matricula="")',),
    ('lista[1].responder("")',),
    ("1 / 0",),
]


@pytest.fixture(scope="module")
def aula(chromium, tmp_path_factory):
    """`bombas aula 8`, numa cópia do curso."""
    pasta = tmp_path_factory.mktemp("aula") / "meu curso"
    main(["copiar", str(pasta)])
    celulas = [new_markdown_cell(c) if isinstance(c, str) else new_code_cell(*c) for c in SEM_MARCAS]
    for nome in ("90_sem marcas.ipynb", "pessoal.ipynb"):
        nbformat.write(nbformat.v4.new_notebook(cells=celulas), pasta / "notebooks" / nome)
    (pasta / "notebooks/foto.png").write_bytes(b"uma foto")
    with servidor([sys.executable, "-m", "bombas", "aula", "8"], pasta) as endereco:
        yield endereco, pasta


@pytest.fixture(scope="module")
def navegador(chromium):
    with sync_playwright() as playwright:
        yield (navegador := playwright.chromium.launch(executable_path=chromium, args=SEM_REDE))
        navegador.close()


@pytest.fixture
def pagina(navegador):
    """Um pedido à internet ou um erro no apresentador reprova o teste."""
    problemas, contexto = [], navegador.new_context()
    contexto.set_default_timeout(120_000)
    contexto.route(re.compile(r"^https?://(?!127\.0\.0\.1:)"), lambda r: (problemas.append(r.request.url), r.abort()))
    pagina = contexto.new_page()
    pagina.on("pageerror", lambda erro: "/aula/static/" in (erro.stack or "") and problemas.append(erro.stack))
    yield pagina
    pagina.evaluate("dispatchEvent(new Event('beforeunload'))")  # a página encerra o seu kernel
    pagina.wait_for_timeout(200)
    contexto.close()
    assert problemas == []


def teclar(pagina, *teclas):
    for tecla in teclas:
        pagina.keyboard.press(tecla)
    return pagina.locator("#aula-numero").inner_text().split()[0]


def avancar_ate(pagina, alvo):
    while not alvo.is_visible():
        assert pagina.get_by_label("Avançar").is_enabled()
        pagina.keyboard.press("PageDown")


def ir_pelo_indice(pagina, titulo):
    pagina.keyboard.press("i")
    pagina.get_by_role("dialog").get_by_role("link", name=titulo).click()


def abrir_a_solucao(pagina, numero):
    """Os defeitos de todas as páginas de um exercício, com uma dica e a solução abertas."""
    painel = pagina.locator(".bombas-exercicios")
    slide, ultima_linha = teclar(pagina).split(".")[0], painel.locator(".widget-htmlmath p").last

    def clicar(nome, resultado):
        while not (botao := painel.get_by_role("button", name=nome, exact=True)).is_visible():
            assert teclar(pagina, "PageUp").split(".")[0] == slide
        botao.click()
        resultado.wait_for()  # aparece sem que se toque em mais nada, ainda que em outra página

    clicar(str(numero), painel.get_by_text(f"Exercício {numero} ("))
    clicar("Dica", painel.get_by_text(re.compile("Dica 1|Não há mais dicas")))
    clicar("Solução", painel.locator(".widget-htmlmath :is(li, p)").first)
    expect(painel).not_to_contain_text(re.compile(r"\\\(|\$\S"), use_inner_text=True)
    defeitos = medir(pagina)["defeitos"]
    while not ultima_linha.is_visible():
        assert teclar(pagina, "PageDown").split(".")[0] == slide
        defeitos += medir(pagina)["defeitos"]
    return defeitos


@pytest.mark.parametrize("licao", LICOES)
def test_todo_slide_cabe_e_se_le(pagina, aula, licao):
    abrir(pagina, aula[0], LICOES[licao].name, "modo=slides")
    defeitos, vistas, com_solucao = [], set(), False
    for medida in paginas(pagina):
        defeitos += medida["defeitos"]
        vistas |= set(medida["celulas"])
        if medida["exercicios"] and not com_solucao:
            com_solucao = True
            quantos = pagina.locator(".bombas-exercicios > :first-child button").count()
            for numero in range(1, quantos + 1) if licao == 8 else [quantos - 1]:
                defeitos += abrir_a_solucao(pagina, numero)
    assert not defeitos, "\n".join(defeitos[:20])
    celulas = notebook(licao)["cells"]
    projetadas = {
        n
        for n, c in enumerate(celulas)
        if c["metadata"]["slideshow"]["slide_type"] not in ("notes", "skip") and c.get("outputs", True)
    }
    assert vistas - {-1} == projetadas
    assert com_solucao == any("exercicios" in celulas[n]["metadata"].get("tags", []) for n in projetadas)
    expect(pagina.get_by_text("deu erro, e o que vem")).to_have_count(0)


def test_dar_a_aula(pagina, aula):
    abrir(pagina, aula[0])
    assert "token" not in pagina.url
    expect(pagina.get_by_text("import numpy")).to_have_count(0)
    objetivos = pagina.get_by_text("Você vai aprender a")
    expect(objetivos).to_be_hidden()
    for adiante, atras in (("ArrowRight", "ArrowLeft"), ("PageDown", "PageUp"), ("ArrowDown", "ArrowUp")):
        assert (teclar(pagina, adiante), objetivos.is_visible()) == ("1", True)
        assert (teclar(pagina, adiante), teclar(pagina, atras, atras)) == ("2", "1")

    nota = pagina.get_by_text("regula a vazão. A válvula de")
    assert (teclar(pagina, " ", " "), nota.is_visible()) == ("2", False)
    assert (teclar(pagina, "n"), nota.is_visible()) == ("2", True)
    assert (teclar(pagina, "n"), nota.is_visible()) == ("2", False)

    ir_pelo_indice(pagina, "Exemplo 8.2")
    passo, conta = pagina.get_by_text("Uma perda conhecida basta"), pagina.locator("[data-etiquetas=passo] mjx-math")
    for esperado in ((False, 0), (True, 0), (True, 1)):
        assert (passo.is_visible(), conta.filter(visible=True).count()) == esperado
        teclar(pagina, "ArrowRight")

    pergunta, resposta = pagina.get_by_text("Preveja, depois mexa"), pagina.get_by_text("O registro aumenta")
    avancar_ate(pagina, pergunta)
    assert (frase(pagina).is_visible(), resposta.is_visible()) == (False, False)
    teclar(pagina, "ArrowRight")
    assert (pergunta.is_visible(), frase(pagina).is_visible(), resposta.is_visible()) == (True, True, False)
    expect(frase(pagina)).to_contain_text("Passam 9,67 m³/h, a 13,01 m")
    teclar(pagina, *["Shift+ArrowLeft"] * 8)
    expect(frase(pagina)).to_contain_text("Passam 11,42 m³/h, a 8,57 m")
    for tecla in ("ArrowRight", "PageDown"):  # o cursor em foco não fica com a tecla
        pagina.get_by_role("slider").first.focus()
        teclar(pagina, tecla)
        assert (frase(pagina).is_visible(), resposta.is_visible()) == (True, True)
        teclar(pagina, "ArrowLeft")
    expect(pagina.get_by_role("slider", name="Carga estática")).to_have_attribute("aria-valuetext", "-4 m")

    teclar(pagina, "p")  # a página contínua, com o mesmo kernel
    assert (nota.is_visible(), resposta.is_visible()) == (True, False)
    expect(frase(pagina)).to_be_in_viewport()
    expect(pagina.get_by_text("a tubulação também decide")).to_have_css("font-size", "24px")
    mover(pagina, "Carga estática", "ArrowRight", 8)
    expect(frase(pagina)).to_contain_text("Passam 9,67 m³/h, a 13,01 m")
    pagina.set_viewport_size({"width": 390, "height": 800})
    for el in pagina.locator(".bombas-painel :is(input, img, .widget-html-content, [role=status])").all():
        caixa = el.bounding_box()
        assert 0 <= caixa["x"] <= 390 - caixa["width"]
    assert min(trilho.bounding_box()["width"] for trilho in pagina.get_by_role("slider").all()) > 150
    pagina.set_viewport_size({"width": 1024, "height": 768})
    teclar(pagina, "p")

    ir_pelo_indice(pagina, "Exercícios")
    slide = teclar(pagina)
    pagina.get_by_placeholder("como 12,3").click()
    assert teclar(pagina, "1", " ", "n", "i", "p", "ArrowLeft", "ArrowDown", "Home", "End") == slide
    expect(pagina.get_by_placeholder("como 12,3")).to_have_value("1 nip")
    assert medir(pagina)["defeitos"] == []
    assert teclar(pagina, "PageDown") == str(int(slide) + 1)

    teclar(pagina, "End")
    with pagina.expect_popup() as glossario:
        pagina.get_by_role("link", name="Glossário").click()
    expect(glossario.value.get_by_role("cell", name="axial-flow pump")).to_be_visible()
    kernel = re.findall(r"Kernel started: (\S+)", (registro := aula[1] / "servidor.log").read_text("utf-8"))[-1]
    pagina.get_by_role("link", name="09 · Série e paralelo").click()
    expect(pagina.get_by_role("heading", name="09 · Série e paralelo")).to_be_visible()
    assert f"Kernel shutdown: {kernel}" in registro.read_text("utf-8")


def test_um_menu_fica_com_as_setas_e_o_endereco_leva_ao_titulo(pagina, aula):
    pagina.set_viewport_size({"width": 1280, "height": 720})
    pagina.goto(aula[0].replace("/?", f"/{LICOES[3].name}?") + "#Mais-dois-grupos")
    pagina.wait_for_function(PRONTA, polling=200)
    expect(pagina.get_by_role("heading", name="Mais dois grupos")).to_be_visible()
    avancar_ate(pagina, menu := pagina.locator(".bombas-painel select"))
    slide, antes = teclar(pagina), menu.input_value()
    menu.focus()
    assert teclar(pagina, "ArrowDown") == slide
    assert menu.input_value() != antes


def test_notebook_sem_marcas_e_repartido_sem_perder_nada(pagina, aula):
    abrir(pagina, aula[0], "90_sem%20marcas.ipynb")
    textos, exercicios = [], False
    for medida in paginas(pagina):
        assert medida["defeitos"] == []
        textos.append(pagina.locator("#rendered_cells").inner_text())
        exercicios |= medida["exercicios"]
        if (ultimo := pagina.get_by_text(ITENS[-1])).is_visible():
            assert ultimo.get_attribute("value") == "30"
    tudo = "\n".join(textos)
    for trecho in [*ITENS, *LINHAS, *PARAGRAFOS, *(f"impressa {n}." for n in range(60)), "deu erro"]:
        assert tudo.count(trecho) == 1, trecho
    assert all("Cabeçalho" in texto for texto in textos if "da tabela" in texto)
    assert exercicios and "execute a célula" not in tudo.lower()

    # A medida acusa o que não cabe e o que não se lê.
    teclar(pagina, "Home")
    pagina.evaluate(REVELAR)
    pagina.add_style_tag(content="h1 { position: relative; top: 700px } li { font-size: 9px }")
    assert {d.split(": ")[1][:5] for d in medir(pagina)["defeitos"]} == {"fora ", "letra"}


def test_nenhum_arquivo_sem_o_token(aula):
    raiz, _, token = aula[0].partition("?")

    def pedir(caminho):
        try:
            resposta = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(raiz + caminho)
        except urllib.error.HTTPError as erro:
            resposta = erro
        with resposta:
            return resposta.status, resposta.read().decode()

    for arquivo in ("voila/files/foto.png", "voila/static/voila.js", "voila/templates/aula/static/aula.js"):
        assert "Falta o token" in pedir(arquivo)[1]
        assert pedir(f"{arquivo}?{token}")[0] == 200
    for caminho in ("", LICOES[9].name, "glossario.md", "foto.png"):
        assert "Falta o token" in pedir(caminho)[1]
    assert pedir(f"data/README.md?{token}")[0] == 200
    for caminho in ("pessoal.ipynb", "91_nada.ipynb", "nada.md"):
        status, corpo = pedir(f"{caminho}?{token}")
        assert (status, "Não encontrei" in corpo) == (404, True)
