"""O formulário do laboratório, pelos mesmos eventos que o navegador lhe manda."""

import json
import re
import zipfile
from pathlib import Path

import ipywidgets
import pypdf
import pytest
from apoio import LEITURAS, a_mao, com_celula, em_bytes, limpa, texto
from pytest import approx
from tela import VISTA, Tela, do_pdf

from bombas import visual as vis
from bombas._jupyter.ao_salvar import deixar_so_os_retratos
from bombas.atividades.laboratorio._laboratorio import Laboratorio


def mandar(parte, nome, valor=""):
    Tela(parte).mandar(nome, valor)


def enviar(parte, nome, conteudo):
    Tela(parte).enviar(nome, conteudo)


def mudar(parte, o_que, nome, origem, valor="", unidade=""):
    grupo = {f"origem:{nome}": origem, f"valor:{nome}": valor, f"unidade:{nome}": unidade}
    Tela(parte).mandar(f"{o_que}:{nome}", grupo=grupo)


def baixado(parte):
    return Tela(parte).baixado()


def visivel(parte):
    return Tela(parte).texto


@pytest.fixture
def lab(tmp_path):
    lab = Laboratorio(tmp_path)
    enviar(lab.parte("formulario"), "g.csv", limpa())
    return lab


def test_abrir_o_formulario_nada_grava_e_de_novo_e_o_mesmo(tmp_path):
    assert vis.laboratorio(tmp_path) is vis.laboratorio(str(tmp_path))
    assert "Nenhum aviso" in vis.laboratorio(tmp_path)._repr_mimebundle_()["text/plain"]
    assert list(tmp_path.iterdir()) == []


def test_cada_escolha_muda_o_resultado_fica_com_a_planilha_e_pode_ser_desfeita(lab, tmp_path):
    form, certa = lab.parte("formulario"), a_mao(LEITURAS[3])["H"]
    mudar(form, "valor", "delta_h", "valor", "1,42", "m")
    mudar(form, "unidade", "tempo", "coluna C", unidade="min")
    mudar(form, "valor", "u_tempo", "valor", "0,417 min", "s")
    mandar(form, "ponto:10", False)
    for aberto in (lab, Laboratorio(tmp_path)):
        ponto = aberto.ensaio.pontos[2]
        assert (ponto["linha"], ponto["Q"], ponto["u_Q"] / ponto["Q"]) == approx(
            (12, a_mao(LEITURAS[3])["Q"] / 60, 0.01)
        )
        assert ponto["H"] == approx(a_mao(LEITURAS[3], dh=1.42, cinetico=1 / 3600)["H"])
    enviar(form, "outra.csv", limpa())
    assert lab.ensaio.pontos[3]["H"] == approx(certa)
    enviar(form, "g.csv", limpa())  # a mesma planilha, de novo, traz as suas escolhas
    assert len(lab.ensaio.pontos) == 5
    mandar(form, "desfazer")
    assert lab.ensaio.pontos[3]["H"] == approx(certa)


def test_o_rodape_pode_voltar_a_ser_ponto_e_a_coluna_muda_de_grandeza(lab):
    form = lab.parte("formulario")
    enviar(
        form,
        "h.csv",
        [["Nota", "Q (L/s)", "p1 (m)", "p2 (m)"], *(["Soma" * (q == 3), q, 30 - q**2, -1] for q in range(4))],
    )
    mandar(form, "ponto:5", True)
    mudar(form, "origem", "p_saida", "coluna C")
    assert (lab.ensaio, form.html.count(" aberta")) == (None, 1)
    mudar(form, "origem", "p_entrada", "coluna D")
    assert [p["H"] for p in lab.ensaio.pontos] == approx([31, 30, 27, 22])


def test_duas_abas(lab):
    enviar(form := lab.parte("formulario"), "a.xlsx", em_bytes("xlsx", Manhã=limpa(), Tarde=com_celula(5, "B", 142)))
    assert lab.ensaio is None and "use o menu “Aba”" in visivel(form)
    mandar(form, "aba", "Tarde")
    assert lab.ensaio.pontos[0]["H"] == approx(a_mao(LEITURAS[0], dh=1.42)["H"])


def test_arquivo_da_versao_1_abre_e_o_danificado_e_posto_de_lado(lab, tmp_path):
    guardado = tmp_path / "enviadas/g.csv.relatorio.json"
    dados = {"formato": "bombas/relatorio", "versao": 1, "textos": {"nomes": "Ana"}, "constantes": {"delta_h": "1 m"}}
    guardado.write_text(json.dumps(dados))
    reaberto = Laboratorio(tmp_path)
    assert (reaberto.parte("entrega").textos, reaberto.ensaio.detalhes(9)["delta_h"]) == ({"nomes": "Ana"}, 1)
    guardado.write_text(estragado := json.dumps(dados | {"textos": [1]}))
    assert "danificado" in visivel(Laboratorio(tmp_path).parte("formulario"))
    assert guardado.with_name(f"{guardado.name}.danificado").read_text() == estragado


def test_texto_do_usuario_continua_texto(lab):
    enviar(form := lab.parte("formulario"), "<i>.csv", [["<script>x</script>"], ['Modelo: "><img src=x> 1'], *limpa()])
    mudar(form, "valor", "delta_h", "valor", '"><img src=y>', "m")
    assert "<script>x</script>" in visivel(form)
    assert not re.search("<(script|img|i>)", form.html)


@pytest.mark.parametrize(
    ("nome", "resposta", "trecho"),
    [
        ("Q", 1000 * a_mao(LEITURAS[3])["Q"], "Certo!"),
        ("Q", "6,83 m³/h", "Certo!"),
        ("Q", "2", "Ainda não. Leve cada leitura"),
        ("Q", 1000 * 85.2 / 997 / 41.7, "massa inicial não foi descontada"),
        ("Q", "2 kg", "outra grandeza"),
        ("H", a_mao(LEITURAS[3], g=9.81, rho=1000)["H"], "Certo!"),
        ("H", a_mao(LEITURAS[3], sinal=-1)["H"], "sinal do vácuo"),
        ("H", a_mao(LEITURAS[3], dh=0)["H"], "Δh ficou de fora"),
        ("W_m", a_mao(LEITURAS[3], raiz=1)["W_m"], "Faltou o √3"),
        ("eta", 100 * a_mao(LEITURAS[3], motor=1)["eta"], "potência ativa foi tomada"),
        ("C_H", a_mao(LEITURAS[3], N=3450)["C_H"], "entrou em rpm"),
    ],
)
def test_a_vez_do_estudante(lab, nome, resposta, trecho):
    mandar(vez := lab.parte("sua_vez"), "vez:linha", "12")
    mandar(vez, f"vez:12 {nome}", resposta if isinstance(resposta, str) else f"{resposta:.4g}".replace(".", ","))
    assert trecho in visivel(vez)
    assert "passo a passo" not in vez.html


def test_a_conta_aparece_para_quem_acerta_tudo_ou_pula(lab):
    mandar(vez := lab.parte("sua_vez"), "vez:linha", "12")
    for nome, fator in {"Q": 1000, "H": 1, "W_m": 1, "eta": 100, "C_H": 1}.items():
        assert "passo a passo" not in vez.html
        mandar(vez, f"vez:12 {nome}", f"{a_mao(LEITURAS[3])[nome] * fator:.4g}".replace(".", ","))
    assert "A conta da linha 12" in vez.html
    mandar(vez, "vez:linha", "13")
    assert "passo a passo" not in vez.html
    mandar(vez, "vez:revelar")
    assert "A conta da linha 13" in vez.html


def test_o_pdf_e_a_tela_trazem_as_previsoes_de_todas_as_rotacoes(lab):
    linhas = [
        [n, q * n / 3000, (30 - q**2) * (n / 3000) ** 2, (486 + 243 * q) * (n / 3000) ** 3]
        for n in (3000, 1500)
        for q in (0, 1.35, 2.7)
    ]
    enviar(
        lab.parte("formulario"),
        "n.csv",
        [["ρ = 1000 kg/m³"], ["N (rpm)", "Q (L/s)", "H (m)", "Potência de eixo (W)"], *linhas],
    )
    mandar(entrega := lab.parte("entrega"), "gerar")
    # A 3000 e a 1500 rpm, na maior vazão: 2,7 L/s, 22,71 m e 1142,1 W; 1,35 L/s, 5,6775 m e 142,76 W.
    oleo = ["5 3000 2,700 22,71 913,7 52,6", "8 1500 1,350 5,68 114,2 52,6"]
    prototipo = ["5 6000 0,2000 10,09 37,60 52,6", "8 3000 0,1000 2,52 4,70 52,6"]
    pdf = do_pdf(baixado(entrega))
    for parte, esperadas in (("questao4", oleo), ("questao5", prototipo)):
        assert [ln for ln in esperadas if ln not in pdf or ln not in visivel(lab.parte(parte))] == []
    assert "multiplicados por 0,8." in pdf


@pytest.mark.demorado
def test_gerar_de_novo_so_substitui_o_proprio_pdf_e_o_preso_fica_inteiro(lab, tmp_path, monkeypatch):
    entrega, pdf = lab.parte("entrega"), tmp_path / "enviadas/g_relatorio.pdf"
    for nomes in ("Ana", "Bia"):
        mandar(entrega, "nomes", nomes)
        assert "Baixar" not in entrega.html
        mandar(entrega, "gerar")
    assert "Nomes Bia" in do_pdf(pdf) and "Em branco: a discussão da questão 1" in visivel(entrega)
    pdf.write_bytes(b"anotado pelo estudante")
    mandar(entrega, "gerar")
    assert (pdf.read_bytes(), pdf.with_stem("g_relatorio_2").exists()) == (b"anotado pelo estudante", True)

    def preso(de, para):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", preso)
    mandar(entrega, "gerar")
    assert "não consegui gravar" in visivel(entrega) and "Nomes Bia" in do_pdf(baixado(entrega))
    mandar(entrega, "anexos")
    assert len(zipfile.ZipFile(baixado(entrega)).namelist()) == 9


def test_o_envio_antigo_guarda_sem_perder_a_anterior_e_sobrevive_ao_reinicio(tmp_path):
    envio = vis.Envio(tmp_path)
    assert envio.arquivo is None
    for conteudo, trecho in ((limpa(), "Guardei a planilha"), (b"<b>oi</b>", "não achei uma tabela")):
        enviar(envio, "../g.csv", conteudo)
        assert trecho in envio.html
    assert (tmp_path / "anteriores/g.csv").read_text("utf-8") == texto(limpa())
    assert vis.Envio(tmp_path).arquivo == tmp_path / "g.csv"
    assert "g.csv" in vis.Envio(tmp_path).html


def test_ao_salvar_so_os_nossos_widgets_perdem_a_referencia(lab):
    nosso, do_usuario = lab._repr_mimebundle_(), ipywidgets.IntSlider()._repr_mimebundle_()
    celula = {"cell_type": "code", "source": "import bombas", "outputs": [{"data": nosso}, {"data": do_usuario}]}
    deixar_so_os_retratos(model={"type": "notebook", "content": {"metadata": {}, "cells": [celula]}})
    assert (VISTA in nosso, "text/html" in nosso, VISTA in do_usuario) == (False, True, True)


@pytest.mark.parametrize(
    ("digitado", "no_menu", "metros"),
    [('3/4"', "mm", 0.01905), ('1 1/2"', "mm", 0.0381), ("1½ pol", "m", 0.0381), ("3/4", "pol", 0.01905)],
)
def test_um_diametro_em_fracao_de_polegada(lab, digitado, no_menu, metros):
    mudar(lab.parte("formulario"), "valor", "d_saida", "valor", digitado, no_menu)
    assert lab.ensaio.detalhes(12)["d_saida"] == approx(metros)
    form = Tela(lab.parte("formulario"))
    form.mexer("valor:d_saida", form.valor("valor:d_saida"))  # o que voltou à tela diz o mesmo
    assert lab.ensaio.detalhes(12)["d_saida"] == approx(metros)


@pytest.mark.parametrize("separador", [";", ","])
def test_planilha_sem_cabecalho_se_resolve_pelos_menus(lab, separador):
    form = Tela(lab.parte("formulario"))
    form.enviar("n.csv", texto([[q + 0.5, -5, 290 - 10 * q**2] for q in range(5)], separador, ".").encode())
    for nome, coluna, unidade in (("vazao", "A", "L/s"), ("p_entrada", "B", "kPa"), ("p_saida", "C", "kPa")):
        form.mexer(f"origem:{nome}", f"coluna {coluna}")
        form.mexer(f"unidade:{nome}", unidade)
    primeiro = lab.ensaio.pontos[0]
    assert (primeiro["linha"], primeiro["Q"], primeiro["H"]) == approx((1, 0.0005, 295_000 / 9789), rel=1e-3)


def test_a_coluna_do_wattimetro_sem_nome_e_apontada(lab):
    form = Tela(lab.parte("formulario"))
    assert "Se é a do wattímetro, use o menu “potência ativa”" in form.enviar(
        "w.csv", com_celula(8, "F", "Leitura (W)")
    )
    form.mexer("origem:potencia_ativa", "coluna F")
    assert lab.ensaio.pontos[3]["W_m"] == approx(a_mao(LEITURAS[3])["W_m"])


def test_desmarcar_todos_os_pontos_e_dito_e_tem_volta(lab):
    form = Tela(lab.parte("formulario"))
    for linha in range(9, 15):
        form.mexer(f"ponto:{linha}", False)
    assert "todos os pontos foram excluídos" in form.texto and "pergunta(s)" not in form.texto
    assert [form.valor(f"ponto:{linha}") for linha in range(9, 15)] == [False] * 6
    form.mexer("ponto:12", True)
    assert [p["linha"] for p in lab.ensaio.pontos] == [12]


def test_o_que_nao_foi_usado_aparece_mesmo_com_uma_seta_no_cabecalho(lab):
    grade = limpa()
    grade[7:] = [[*linha, "ida → volta" if k == 0 else "ida"] for k, linha in enumerate(grade[7:])]
    assert "Não usado: coluna I “ida → volta”" in Tela(lab.parte("formulario")).enviar("s.csv", grade)


def test_o_pdf_traz_o_ponto_excluido_as_contas_a_mao_e_o_que_ficou_em_branco(lab):
    Tela(lab.parte("formulario")).mexer("ponto:11", False)
    Tela(lab.parte("sua_vez")).mandar("vez:12 H", "20,5")
    Tela(lab.parte("discussao2")).mexer("questao2", "Veja 水 e ω em exemplo.invalid/" + "abcdefghij" * 30)
    entrega = Tela(lab.parte("entrega"))
    assert "saem como quadradinhos: 水." in entrega.mexer("gerar")
    pdf = do_pdf(entrega.baixado())
    assert "11 5,1 86,3 61,8 80 2,86 1090 220 3,65" in pdf
    assert "na linha 12: 20,5. Ainda não." in pdf
    assert "Em branco os nomes, a discussão da questão 1, a discussão da questão 3" in pdf
    linhas = [ln for pagina in pypdf.PdfReader(entrega.baixado()).pages for ln in pagina.extract_text().splitlines()]
    assert len([ln for ln in linhas if "abcdefghij" in ln]) > 2  # 300 letras não cabem em duas linhas


def test_a_coluna_do_wattimetro_sem_cabecalho_algum_e_apontada(lab):
    form = Tela(lab.parte("formulario"))
    assert "A coluna F não tem cabeçalho. Se é a do wattímetro" in form.enviar("w.csv", com_celula(8, "F", ""))
    form.mexer("origem:potencia_ativa", "coluna F")
    form.mexer("unidade:potencia_ativa", "W")
    assert lab.ensaio.pontos[3]["W_m"] == approx(a_mao(LEITURAS[3])["W_m"])


def test_o_menu_de_unidades_nao_muda_de_ordem(lab):
    form = Tela(lab.parte("formulario"))
    opcoes = form.controles("unidade:d_rotor")[0]["opcoes"]
    for unidade in opcoes:
        form.mexer("unidade:d_rotor", unidade)
        assert (form.valor("unidade:d_rotor"), form.controles("unidade:d_rotor")[0]["opcoes"]) == (unidade, opcoes)
