"""O que o estudante escreveu e escolheu sobrevive a outra aba, a um arquivo preso e a uma planilha corrigida."""

import json
import re
import shutil

import pytest
from apoio import LEITURAS, NOMES, RAIZ, UNIDADES, a_mao, com_celula, em_bytes, limpa, texto
from pytest import approx
from tela import Tela

from bombas.atividades.laboratorio._laboratorio import Laboratorio


class Aba:
    """A lição aberta numa aba, com o seu próprio kernel."""

    def __init__(self, pasta):
        self.lab = Laboratorio(pasta)
        nomes = ("formulario", "discussao1", "discussao2", "entrega", "sua_vez")
        self.form, self.um, self.dois, self.entrega, self.vez = (Tela(self.lab.parte(nome)) for nome in nomes)

    @property
    def cargas(self):
        return [p["H"] for p in self.lab.ensaio.pontos]


def sem_nome(grade=None):
    grade = grade or limpa()
    grade[7][4] = "Relógio (kgf/cm²)"
    return grade


def esperadas(leituras, sem=2):
    return approx([a_mao(linha, dh=1.42)["H"] for k, linha in enumerate(leituras) if k != sem])


@pytest.fixture
def aba(tmp_path):
    """Com um texto, uma coluna escolhida, uma constante digitada e o terceiro ponto excluído."""
    aba = Aba(tmp_path)
    aba.form.enviar("g.csv", sem_nome())
    aba.form.mexer("origem:p_saida", "coluna E")
    aba.form.mexer("valor:delta_h", "142")
    aba.form.mexer("ponto:11", False)
    aba.form.mexer("motivo:11", "tremia")
    aba.um.mexer("questao1", "A curva cai.")
    assert aba.cargas == esperadas(LEITURAS)
    return aba


def test_duas_abas_na_mesma_planilha(aba, tmp_path):
    outra = Aba(tmp_path)
    aba.dois.mexer("questao2", "Da primeira.")
    outra.entrega.mexer("conclusao", "Da segunda.")
    aba.um.mexer("questao1", "A curva cai. Sempre.")
    outra.um.mexer("questao1", "Veja: A curva cai.")  # sem ter visto a mudança
    aba.form.mexer("ponto:11", True)
    assert outra.entrega.focar() and outra.cargas == esperadas(LEITURAS, sem=None)
    textos = Aba(tmp_path).um.pagina.textos
    assert [textos[nome] for nome in ("questao1", "questao2", "conclusao")] == [
        "Veja: A curva cai. Sempre.",
        "Da primeira.",
        "Da segunda.",
    ]


def test_arquivo_preso_ao_abrir(aba, tmp_path, prender):
    arquivo = tmp_path / "enviadas/g.csv.relatorio.json"
    antes = arquivo.read_bytes()
    with prender(arquivo.name):
        outra = Aba(tmp_path)
        assert "Não consegui abrir" in outra.um.texto and "data-insistir" in outra.um.html
        outra.form.mexer("origem:p_saida", "coluna E")
        assert "ainda não foi guardado" in outra.um.mexer("questao1", "Mais isto.")
        assert "Não gerei nada" in outra.entrega.mexer("gerar")  # faltariam a constante e a exclusão
    assert arquivo.read_bytes() == antes
    outra.um.focar()
    assert "guardado" not in outra.um.texto + outra.entrega.texto
    for aberta in (outra, Aba(tmp_path)):
        assert (aberta.um.valor("questao1"), aberta.cargas) == ("A curva cai.\n\nMais isto.", esperadas(LEITURAS))


def test_a_planilha_corrigida_da_o_mesmo_relatorio_com_os_numeros_novos(aba, tmp_path):
    corrigida = sem_nome(com_celula(13, "E", 2.2))
    assert "A anterior ficou em enviadas/anteriores/g.csv" in aba.form.enviar("g.csv", corrigida)
    for aberta in (aba, Aba(tmp_path)):
        assert (aberta.lab.ensaio.arquivo, aberta.cargas) == ("g.csv", esperadas(corrigida[8:]))
        assert (aberta.um.valor("questao1"), aberta.form.valor("motivo:11")) == ("A curva cai.", "tremia")
    assert (tmp_path / "enviadas/anteriores/g.csv").read_text("utf-8") == texto(sem_nome())
    aba.form.mexer("abrir", "enviadas/anteriores/g.csv")
    assert (aba.um.valor("questao1"), aba.cargas) == ("A curva cai.", esperadas(LEITURAS))


@pytest.mark.parametrize("no_disco", [False, True])
def test_as_escolhas_seguem_o_ponto_e_o_cabecalho(aba, tmp_path, no_disco):
    aba.vez.mandar("vez:12 H", "28,9")
    grade = sem_nome()
    nova = [["Grupo 1"], *grade[:7], ["Nº", *grade[7]], *([k, *ln] for k, ln in enumerate(LEITURAS[::-1], 1))]
    if no_disco:
        (tmp_path / "enviadas/g.csv").write_text(texto(nova), "utf-8")
        assert "repita o que ia fazer" in aba.form.mexer("ponto:12", False)  # o clique era na planilha antiga
    else:
        aba.form.enviar("g.csv", nova)
    assert aba.cargas[::-1] == esperadas(LEITURAS)
    assert (aba.form.valor("motivo:13"), aba.form.valor("origem:p_saida")) == ("tremia", "coluna F")
    assert json.loads((tmp_path / "enviadas/g.csv.relatorio.json").read_bytes())["sua_vez"] == {"12 H": "28,9"}


def test_se_o_proprio_ponto_excluido_muda_pergunta_se_de_novo(aba, tmp_path):
    corrigida = sem_nome(com_celula(11, "E", 2.9))
    aba.form.enviar("g.csv", corrigida)
    reaberta = Aba(tmp_path)
    assert "não achei igual um ponto que você tinha desmarcado (5,1; 86,3;" in reaberta.form.texto
    assert reaberta.cargas == esperadas(corrigida[8:], sem=None)
    reaberta.form.mexer("ponto:11", False)
    assert reaberta.form.valor("motivo:11") == "tremia" and "não achei igual" not in reaberta.form.mexer("entendi")


def test_o_ponto_apagado_nao_passa_a_exclusao_ao_vizinho(aba):
    grade = sem_nome()
    del grade[10]
    assert "você tinha escrito: “tremia”" in aba.form.enviar("g.csv", grade)
    assert aba.cargas == esperadas(LEITURAS)


@pytest.mark.parametrize(("apagada", "fica", "solto"), [(11, "repeti", "tremia"), (15, "tremia", "repeti")])
def test_o_motivo_de_um_ponto_apagado_nao_toma_o_lugar_do_de_um_parecido(aba, apagada, fica, solto):
    grade = sem_nome()
    grade.append([*grade[10][:-1], grade[10][-1] + 0.1])  # a linha 15 repete a 11, quase igual
    aba.form.enviar("g.csv", grade)
    aba.form.mexer("ponto:15", False)
    aba.form.mexer("motivo:15", "repeti")
    del grade[apagada - 1]
    assert f"você tinha escrito: “{solto}”" in aba.form.enviar("g.csv", grade)
    assert aba.form.valor("motivo:14" if apagada == 11 else "motivo:11") == fica


def test_a_coluna_que_sumiu_e_perguntada_de_novo(aba):
    assert "não achei a coluna que você escolheu" in aba.form.enviar("g.csv", com_celula(8, "E", "Outro (kPa)"))
    assert aba.lab.ensaio is None


def test_a_planilha_ilegivel_no_meio_do_caminho_nao_leva_as_escolhas(aba):
    aba.form.enviar("g.csv", b"\0\0 estragada")
    aba.form.enviar("g.csv", sem_nome())
    assert aba.cargas == esperadas(LEITURAS)


def test_trazer_de_uma_planilha_que_mudou_de_nome_e_do_exemplo(aba, tmp_path):
    aba.form.mexer("exemplo")
    aba.um.mexer("questao1", "No exemplo.")
    (tmp_path / "enviadas/g.csv").unlink()
    aba.form.enviar("final.csv", [["Grupo 1"], *sem_nome()])
    aba.um.mexer("questao1", "Já comecei.")
    aba = Aba(tmp_path)
    for _ in range(2):
        aba.form.mexer("de", "enviadas/g.csv")
        aba.form.mexer("trazer:tudo")
    aba.form.mexer("trazer", de="roteiro_simulado.csv")
    assert aba.um.valor("questao1") == "Já comecei.\n\nA curva cai.\n\nNo exemplo."
    assert (aba.cargas, aba.form.valor("motivo:12")) == (esperadas(LEITURAS), "tremia")


def test_a_ultima_tecla_vai_para_a_planilha_em_que_foi_digitada(aba):
    antigo = aba.um.pagina.dono
    aba.form.enviar("outra.csv", limpa())
    aba.um.mandar("questao1", "A curva cai. Fim.", antes="A curva cai.", dono=antigo)
    assert aba.um.valor("questao1") == ""
    aba.form.mexer("abrir", "enviadas/g.csv")
    assert aba.um.valor("questao1") == "A curva cai. Fim."


def test_o_arquivo_da_versao_1_ganha_as_ancoras_antes_de_a_planilha_ser_trocada(tmp_path):
    shutil.copytree(RAIZ / "tests/guardados/3422573", tmp_path, dirs_exist_ok=True)
    aba = Aba(tmp_path)
    aba.form.mexer("exemplo")
    shutil.copytree(RAIZ / "tests/guardados/3422573/enviadas", tmp_path / "enviadas", dirs_exist_ok=True)
    aba.form.enviar("grupo 3.csv", b"Outra linha\n" + (tmp_path / "enviadas/grupo 3.csv").read_bytes())
    assert (aba.cargas, aba.form.valor("motivo:13")) == (esperadas(LEITURAS), "O ponteiro tremia.")


def test_digitar_as_leituras_do_papel(tmp_path):
    aba = Aba(tmp_path)
    assert "não achei" not in aba.form.mexer("digitar")
    for i, linha in enumerate(LEITURAS, 2):
        for j, valor in enumerate(linha, 1):
            aba.form.mandar(f"celula:{i}:{j}", str(valor / 1000 if j == 6 else valor).replace(".", ","))
    aba = Aba(tmp_path)  # reiniciou antes de calcular
    aba.form.mexer("calcular")
    for nome, valor in {"d_entrada": "52,5 mm", "d_saida": "27 mm", "delta_h": "42 cm"}.items():
        aba.form.mexer(f"valor:{nome}", valor)
    assert aba.cargas == approx([a_mao(linha, rho=998.2)["H"] for linha in LEITURAS], rel=1e-4)
    aba.form.mexer("celula:2:5", "3,2")
    assert "Não gerei nada" in aba.entrega.mexer("gerar") and "ainda não entraram nas contas" in aba.entrega.texto
    aba.form.mexer("calcular")
    assert aba.cargas[0] == approx(a_mao([*LEITURAS[0][:4], 3.2, *LEITURAS[0][5:]], rho=998.2)["H"], rel=1e-4)


def test_colar_de_novo_mantem_as_constantes_e_a_tabela_colada_se_edita(tmp_path):
    aba = Aba(tmp_path)
    aba.form.mexer("colar", colada=texto(limpa(), "\t"))
    aba.form.mexer("valor:delta_h", "142")
    aba.form.mexer("colar", colada=texto(com_celula(13, "E", 2.2), "\t"))
    assert aba.cargas == esperadas(com_celula(13, "E", 2.2)[8:], sem=None)
    aba.form.mexer("celula:13:5", "2,16")
    aba.form.mexer("calcular")
    assert aba.cargas == esperadas(LEITURAS, sem=None)


def test_a_resposta_sobre_um_ponto_apagado_e_mostrada(aba):
    aba.vez.mandar("vez:12 H", "28,9")
    grade = sem_nome()
    del grade[11]
    assert "você tinha escrito: “28,9”" in aba.form.enviar("g.csv", grade)


def test_o_motivo_digitado_numa_aba_atrasada_continua_a_vista(aba, tmp_path):
    atrasada = Aba(tmp_path)
    aba.form.enviar("g.csv", [["Grupo 1"], *sem_nome()])
    assert "sobre a linha 11, que está nas contas" in atrasada.form.mexer("motivo:11", "tremia muito")
    assert (atrasada.form.valor("motivo:11"), atrasada.form.valor("motivo:12")) == ("tremia muito", "tremia")


def duas_tabelas(notas=0, segunda=LEITURAS[1:]):
    return [*[["Grupo 1"]] * notas, *limpa()[:-1], [], ["De novo"], NOMES, UNIDADES, *segunda]


def test_a_tabela_escolhida_segue_a_sua_linha_ou_e_perguntada_de_novo(tmp_path):
    aba = Aba(tmp_path)
    aba.form.enviar("g.csv", duas_tabelas())
    aba.form.mexer("ajuste:tabela", "22")
    aba.form.mexer("ponto:19", False)
    ficam = approx([a_mao(LEITURAS[k])["H"] for k in (1, 3, 4, 5)])
    assert aba.cargas == ficam
    aba.form.enviar("g.csv", duas_tabelas(10))  # a linha 22 passa a ser da primeira tabela
    assert (aba.form.valor("ajuste:tabela"), aba.cargas) == ("32", ficam)
    corrigida = [*LEITURAS[1:5], [6.7, *LEITURAS[5][1:]]]
    assert "pela qual você escolheu a tabela" in aba.form.enviar("g.csv", duas_tabelas(0, corrigida))
    assert aba.lab.ensaio is None
    aba.um.mexer("questao1", "Enquanto isso.")
    aba.form.mexer("ajuste:tabela", "18")
    assert [p["linha"] for p in aba.lab.ensaio.pontos] == [18, 20, 21, 22]


def test_sem_cabecalho_a_coluna_segue_os_seus_numeros(tmp_path):
    aba, pontos = Aba(tmp_path), [(0, 250, 6), (3, 240, 7), (5, 230, 9), (7, 210, 13), (9, 180, 16)]
    aba.form.enviar("g.csv", [list(ponto) for ponto in pontos])
    for nome, coluna, unidade in (("vazao", "A", "L/s"), ("p_saida", "B", "kPa"), ("vacuo", "C", "kPa")):
        aba.form.mexer(f"origem:{nome}", f"coluna {coluna}")
        aba.form.mexer(f"unidade:{nome}", unidade)
    aba.form.enviar("g.csv", [[k, p2, p1, Q] for k, (Q, p2, p1) in enumerate(pontos, 1)])
    assert [1000 * p["Q"] for p in aba.lab.ensaio.pontos] == approx([0, 3, 5, 7, 9])
    assert "não achei a coluna que você escolheu" in aba.form.enviar("g.csv", [[Q / 7, *ps] for Q, *ps in pontos])
    assert aba.lab.ensaio is None


def test_cada_aba_da_planilha_guarda_as_suas_escolhas(tmp_path):
    aba = Aba(tmp_path)
    aba.form.enviar("g.xlsx", em_bytes("xlsx", Ontem=limpa(), Hoje=limpa()))
    aba.form.mexer("aba", "Ontem")
    aba.form.mexer("ponto:11", False)
    aba.form.mexer("motivo:11", "tremia")
    aba.um.mexer("questao1", "A curva cai.")
    aba.form.mexer("aba", "Hoje")
    assert (len(aba.cargas), aba.form.controles("motivo:11"), aba.um.valor("questao1")) == (6, [], "A curva cai.")
    aba.form.mexer("desfazer")
    reaberta = Aba(tmp_path)
    reaberta.form.enviar("g.xlsx", em_bytes("xlsx", Ontem=[["Grupo 1"], *limpa()], Hoje=limpa()))
    reaberta.form.mexer("aba", "Ontem")
    assert (reaberta.lab.ensaio.mapa.excluidas, reaberta.form.valor("motivo:12")) == ((12,), "tremia")


def test_colar_de_novo_guarda_as_celulas_por_calcular(tmp_path):
    aba = Aba(tmp_path)
    aba.form.mexer("colar", colada=texto(limpa()))
    aba.form.mexer("celula:11:5", "2,9")
    aba.form.mexer("colar", colada=texto(limpa()))
    assert aba.cargas == approx([a_mao(linha)["H"] for linha in LEITURAS])
    aba.form.mexer("abrir", re.search(r"A anterior ficou em (\S+)\.", aba.form.texto)[1])
    assert aba.cargas == approx([a_mao(linha)["H"] for linha in com_celula(11, "E", 2.9)[8:]])


def test_a_planilha_presa_ao_abrir_e_lida_quando_se_solta(aba, tmp_path, prender):
    with prender("g.csv"):
        outra = Aba(tmp_path)
        assert "não consegui abrir" in outra.form.texto
    outra.form.mexer("procurar")
    assert outra.cargas == esperadas(LEITURAS)


def test_a_planilha_com_o_nome_do_exemplo_nao_reparte_o_trabalho_com_ele(tmp_path):
    (tmp_path / "roteiro_simulado.csv").write_text(texto(limpa()), "utf-8")
    aba = Aba(tmp_path)
    aba.form.mexer("abrir", "roteiro_simulado.csv")
    aba.form.mexer("ponto:11", False)
    aba.form.mexer("exemplo")
    aba.form.mexer("abrir", "roteiro_simulado.csv")
    assert aba.lab.ensaio.mapa.excluidas == (11,)


def outra_bomba():
    return [["Rotação (rpm)", 3400], *limpa()[1:8], *([*linha[:4], linha[4] / 2, *linha[5:]] for linha in LEITURAS)]


@pytest.fixture
def com_abas(tmp_path):
    """Na aba A, um ponto excluído e uma rotação digitada; na tela, a aba B, com outro ponto excluído."""
    aba = Aba(tmp_path)
    aba.form.enviar("g.xlsx", em_bytes("xlsx", A=limpa(), B=outra_bomba()))
    for nome, linha, motivo in (("A", 11, "tremia"), ("B", 12, "vazou")):
        aba.form.mexer("aba", nome)
        aba.form.mexer(f"ponto:{linha}", False)
        aba.form.mexer(f"motivo:{linha}", motivo)
        if nome == "A":
            aba.form.mexer("valor:rotacao", "3480")
    return aba


def test_a_constante_digitada_numa_aba_nao_cobre_a_da_outra_em_silencio(com_abas):
    assert "vale o que você digitou, 3480 rpm, mas esta tabela traz “3400 rpm”" in com_abas.form.texto
    assert "vale o que você" not in com_abas.form.mexer("valor:rotacao", "")
    assert com_abas.lab.ensaio.pontos[0]["rpm"] == approx(3400)
    assert "vale o que você" not in com_abas.form.mexer("aba", "A")
    assert com_abas.lab.ensaio.pontos[0]["rpm"] == approx(3480)


def test_o_clique_numa_aba_que_outra_tela_ja_trocou_e_recusado(com_abas, tmp_path):
    Aba(tmp_path).form.mexer("aba", "A")
    assert "repita o que ia fazer" in com_abas.form.mexer("ponto:13", False)
    assert com_abas.lab.ensaio.mapa.excluidas == (11,)


def test_as_escolhas_de_uma_aba_que_some_sao_ditas(com_abas):
    tela = com_abas.form.enviar("g.xlsx", em_bytes("xlsx", Ontem=limpa(), B=outra_bomba()))
    assert "A aba “A” saiu" in tela and "“tremia”" in tela and com_abas.lab.ensaio.mapa.excluidas == (12,)


def test_se_some_a_aba_da_tela_voltam_as_escolhas_da_que_sobrou(com_abas):
    tela = com_abas.form.enviar("g.xlsx", em_bytes("xlsx", A=limpa()))
    assert "A aba “B” saiu" in tela and "“vazou”" in tela and com_abas.lab.ensaio.mapa.excluidas == (11,)


def test_a_exclusao_trazida_tem_de_valer_na_aba_que_esta_na_tela(com_abas):
    com_abas.form.enviar("h.xlsx", em_bytes("xlsx", C=limpa(), D=outra_bomba()))
    com_abas.form.mexer("aba", "C")
    assert "não achei igual um ponto" in com_abas.form.mexer("trazer:tudo", de="enviadas/g.xlsx")
    assert com_abas.lab.ensaio.mapa.excluidas == ()


def test_trazer_leva_a_cada_aba_as_escolhas_dela(com_abas):
    com_abas.form.mexer("valor:rotacao", "1750")
    com_abas.form.enviar("h.xlsx", em_bytes("xlsx", A=limpa(), B=outra_bomba()))
    com_abas.form.mexer("aba", "A")
    com_abas.form.mexer("trazer:tudo", de="enviadas/g.xlsx")
    for nome, linha, rpm in (("A", 11, 3480), ("B", 12, 1750)):
        com_abas.form.mexer("aba", nome)
        assert (com_abas.lab.ensaio.mapa.excluidas, com_abas.lab.ensaio.pontos[0]["rpm"]) == ((linha,), approx(rpm))


def test_as_escolhas_da_aba_lida_sem_pergunta_continuam_dela(tmp_path):
    aba, abas = Aba(tmp_path), {"Notas": [["Grupo 1"]], "A": limpa()}
    aba.form.enviar("g.xlsx", em_bytes("xlsx", **abas))
    aba.form.mexer("valor:rotacao", "3480")
    aba.form.mexer("ponto:11", False)
    aba.form.enviar("g.xlsx", em_bytes("xlsx", **abas, B=outra_bomba()))
    assert aba.form.controles("ponto:11") == []  # ainda não se sabe de que aba seria o ponto
    for nome in ("Notas", "B", "A"):
        aba.form.mexer("aba", nome)
    assert (aba.lab.ensaio.mapa.excluidas, aba.lab.ensaio.pontos[0]["rpm"]) == ((11,), approx(3480))


def test_a_constante_digitada_que_cobre_um_valor_corrigido_e_dita_uma_vez(aba):
    corrigida = sem_nome()
    corrigida[4] = ["Δh (cm)", 24]
    assert "vale o que você digitou, 142 cm, mas esta tabela traz “24 cm”" in aba.form.enviar("g.csv", corrigida)
    aba.form.mexer("entendi")
    assert "vale o que você" not in aba.form.enviar("g.csv", [["Grupo 1"], *corrigida])


def test_uma_linha_de_tabela_errada_se_corrige_sem_perder_as_escolhas(tmp_path):
    aba = Aba(tmp_path)
    aba.form.enviar("g.csv", duas_tabelas())
    aba.form.mexer("ajuste:tabela", "22")
    aba.form.mexer("ponto:19", False)
    assert "Confira o número" in aba.form.mexer("ajuste:tabela", "99") and "para excluir" not in aba.form.texto
    aba.form.mexer("ajuste:tabela", "18")
    assert aba.lab.ensaio.mapa.excluidas == (19,)


def test_a_caixa_vazia_nao_toma_o_lugar_da_tabela_colada(tmp_path):
    aba = Aba(tmp_path)
    aba.form.mexer("colar", colada=texto(limpa()))
    assert "A caixa está vazia" in aba.form.mexer("colar") and len(aba.cargas) == 6
