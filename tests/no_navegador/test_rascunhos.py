"""O que se põe num campo de qualquer tipo sobrevive à rede lenta, à troca de dono e ao reinício do kernel."""

import json

from apoio import em_bytes, limpa
from navegador import COM_ATRASO, SESSAO, abrir_celulas, enviar, esperar, executar_tudo
from playwright.sync_api import expect

LABORATORIO = "from bombas import visual as vis\nvis.laboratorio()"
PROJETO = "import bombas as bb\nbb.projeto()"


def abrir(pagina, laboratorio, nome, *celulas):
    pagina.add_init_script(COM_ATRASO)
    pagina.set_viewport_size({"width": 1400, "height": 12_000})
    abrir_celulas(pagina, laboratorio, nome, *celulas)


def preencher(campo, texto):
    campo.fill(texto)
    campo.press("Enter")


def guardado(laboratorio, nome):
    arquivo = laboratorio[1] / nome
    return json.loads(arquivo.read_bytes()) if arquivo.exists() else {}


def test_calcular_nao_engole_o_que_se_digita_em_seguida(pagina, laboratorio):
    abrir(pagina, laboratorio, "grade/a.ipynb", LABORATORIO)
    pagina.get_by_role("button", name="Digitar as leituras").click()
    pagina.get_by_label("Linha 2, coluna D", exact=True).fill("45")
    pagina.evaluate("window.atraso = 300")
    leituras = ["6,25", "86,25", "55,25"]
    for linha in (3, 4, 5):
        pagina.keyboard.press("Enter")
        pagina.get_by_label(f"Linha {linha}, coluna A", exact=True).click()
        for leitura in leituras:
            pagina.keyboard.type(leitura, delay=120)
            pagina.keyboard.press("Tab")
    pagina.keyboard.press("Enter")
    tabela = laboratorio[1] / "grade/enviadas/tabela_digitada.csv"
    assert esperar(lambda: tabela.read_text("utf-8").splitlines()[2:5] == [";".join(leituras)] * 3)


def test_o_que_se_digita_logo_depois_da_matricula_e_dela(pagina, laboratorio):
    abrir(pagina, laboratorio, "troca/a.ipynb", PROJETO)
    matricula, nome = pagina.get_by_label("Matrícula do projeto"), pagina.get_by_label("Nome", exact=True)
    vazao = pagina.get_by_label("Vazão necessária")
    expect(matricula).to_be_visible()
    pagina.evaluate("window.atraso = 300")
    matricula.fill("100")
    nome.click()
    pagina.keyboard.type("Ana Conceição", delay=100)
    assert esperar(lambda: "Conceição" in str(guardado(laboratorio, "troca/projeto_de_instalacao.json")))
    expect(nome).to_have_value("Ana Conceição")
    matricula.fill("11223344")
    vazao.click()
    pagina.keyboard.type("42,900", delay=200)
    pagina.keyboard.press("Enter")
    expect(pagina.get_by_text("Confere.", exact=True)).to_be_visible()
    projetos = guardado(laboratorio, "troca/projeto_de_instalacao.json")["projetos"]
    assert (projetos["100"], projetos["11223344"]) == ({"nome": "Ana Conceição"}, {"Q": "42,900"})

    pagina.get_by_label("Sucção", exact=True).first.select_option("5 pol")
    vazao.fill("99")  # a resposta ao menu chega depois, e não traz de volta o veredito
    expect(pagina.get_by_text("Falta escolher: recalque")).to_be_visible()
    expect(pagina.get_by_text("Confere.", exact=True)).to_be_hidden()
    expect(vazao).to_have_value("99")


def test_todo_tipo_de_campo_volta_depois_do_reinicio(pagina, laboratorio):
    abrir(pagina, laboratorio, "tipos/a.ipynb", LABORATORIO, PROJETO, "bb.catalogo()", "bb.exercicios(15)")
    exercicios = pagina.locator(".bombas-exercicios")
    exercicios.get_by_role("button", name="5", exact=True).click()
    expect(exercicios.get_by_role("radio").first).to_be_visible()
    pagina.evaluate(f"{SESSAO}.restartKernel()")
    preencher(pagina.get_by_label("Valor de diâmetro do rotor"), "135")
    pagina.get_by_label("Usar a linha 23").uncheck()
    pagina.get_by_text("Ou cole uma tabela").click()
    pagina.get_by_label("Tabela colada").fill("por colar")
    preencher(pagina.get_by_label("Matrícula do projeto"), "100")
    pagina.get_by_label("Nome", exact=True).fill("Ana")
    preencher(pagina.get_by_label("Vazão do serviço"), "55")
    pagina.get_by_label("Modelo", exact=True).select_option("144 mm")
    exercicios.get_by_role("radio").nth(2).check()
    expect(pagina.get_by_role("alert").filter(has_text="O Python não responde")).to_have_count(4)
    expect(pagina.get_by_text("a bomba dá")).to_be_hidden()
    executar_tudo(pagina)

    def escolhas():
        dados = guardado(laboratorio, "tipos/roteiro_simulado.csv.relatorio.json")
        return dados.get("constantes"), dados.get("excluir")

    assert esperar(lambda: escolhas() == ({"d_rotor": "135 mm"}, [23]))
    expect(pagina.get_by_label("Tabela colada")).to_have_value("por colar")
    expect(pagina.get_by_text("Este é o seu local")).to_be_visible()
    assert esperar(lambda: "100" in guardado(laboratorio, "tipos/projeto_de_instalacao.json")["projetos"])
    assert guardado(laboratorio, "tipos/projeto_de_instalacao.json")["projetos"]["100"] == {"nome": "Ana"}
    expect(pagina.get_by_text("modelo='144 mm'")).to_be_visible()
    expect(pagina.get_by_label("Vazão do serviço")).to_have_value("55")
    exercicios.get_by_role("button", name="5", exact=True).click()
    expect(exercicios.get_by_role("radio").nth(2)).to_be_checked()


def test_um_campo_de_uma_linha_mostra_o_que_a_outra_aba_escreveu(pagina, laboratorio):
    outra = pagina.context.browser.new_page()
    for aba, nome in ((pagina, "a"), (outra, "b")):
        abrir(aba, laboratorio, f"linha/{nome}.ipynb", PROJETO)
    pagina.get_by_label("Nome", exact=True).fill("Ana")
    assert esperar(lambda: "Ana" in str(guardado(laboratorio, "linha/projeto_de_instalacao.json")))
    outra.get_by_label("Nome", exact=True).click()
    expect(outra.get_by_label("Nome", exact=True)).to_have_value("Ana")


def test_uma_fila_nova_acima_nao_atrapalha_quem_digita(pagina, laboratorio):
    abrir(pagina, laboratorio, "fila/a.ipynb", LABORATORIO)
    pagina.get_by_label("Usar a linha 24").uncheck()
    motivo = pagina.get_by_label("Por que a linha 24")
    expect(motivo).to_be_visible()
    pagina.evaluate("window.atraso = 300")
    pagina.get_by_label("Acrescentar outra grandeza").select_option("p_atm")
    pagina.get_by_label("Valor de diâmetro do rotor").select_text()
    pagina.keyboard.type("135,00", delay=250)
    pagina.keyboard.press("Enter")
    pagina.get_by_label("Usar a linha 23").uncheck()
    motivo.press_sequentially("O ponteiro tremia.", delay=120)
    arquivo = "fila/roteiro_simulado.csv.relatorio.json"
    assert esperar(lambda: "tremia." in str(guardado(laboratorio, arquivo)))
    dados = guardado(laboratorio, arquivo)
    assert (dados["constantes"], dados["colunas"]) == ({"d_rotor": "135,00 mm"}, {})
    assert dados["textos"] == {"motivo:24": "O ponteiro tremia."}


def test_os_gestos_voltam_na_ordem_e_cada_um_para_o_seu_dono(pagina, laboratorio):
    abrir(pagina, laboratorio, "ordem/a.ipynb", LABORATORIO, "import bombas as bb\nbb.exercicios(4)")
    enviar(pagina, "g.xlsx", em_bytes("xlsx", A=limpa(), B=limpa()))
    pagina.get_by_label("Aba", exact=True).select_option("A")
    expect(pagina.get_by_text("Nenhum aviso.")).to_be_visible()
    exercicios = pagina.locator(".bombas-exercicios")
    pagina.evaluate("window.atraso = 1000")
    exercicios.get_by_role("button", name="2", exact=True).click()
    exercicios.get_by_label("Resposta").fill("1,5 kVA")  # ainda diante do primeiro enunciado
    expect(exercicios).to_contain_text("Exercício 2 (")
    expect(exercicios.get_by_label("Resposta")).to_have_value("")
    pagina.evaluate("window.atraso = 0")
    pagina.evaluate(f"{SESSAO}.restartKernel()")
    pagina.get_by_label("Usar a linha 11").uncheck()
    pagina.get_by_label("Aba", exact=True).select_option("B")
    preencher(exercicios.get_by_label("Matrícula"), "200")
    executar_tudo(pagina)
    assert esperar(lambda: guardado(laboratorio, "ordem/enviadas/g.xlsx.relatorio.json")["aba"] == "B")
    dados = guardado(laboratorio, "ordem/enviadas/g.xlsx.relatorio.json")
    assert (dados["excluir"], dados["outras_abas"]["A"]["excluir"]) == ([], [11])
    assert esperar(lambda: guardado(laboratorio, "ordem/progresso_dos_exercicios.json")["matricula"] == "200")


def test_a_dobra_do_catalogo_nao_se_fecha_sobre_quem_digita(pagina, laboratorio):
    abrir(pagina, laboratorio, "dobra/a.ipynb", "import bombas as bb\nbb.catalogo()")
    arquivo = {"name": "b.csv", "mimeType": "", "buffer": b"Q (m3/h);x (m);y (m)\n0;50;1\n20;48;2\n40;44;3\n"}
    pagina.get_by_label("Enviar catálogo").set_input_files(arquivo)
    pagina.locator('[name="coluna H"]').fill("B")
    pagina.get_by_label("diâmetro do rotor").press_sequentially("144 mm", delay=300)
    pagina.keyboard.press("Enter")
    expect(pagina.get_by_text("d_rotor='144 mm'")).to_be_visible()
