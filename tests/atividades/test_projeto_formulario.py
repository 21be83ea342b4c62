"""O formulário do projeto, sem navegador: o que ele diz, o que guarda e o que põe no PDF."""

import json
import re

import pytest
from tela import Tela, do_pdf

import bombas as bb
from bombas.atividades.projeto._formulario import FormularioDoProjeto as Formulario

pytestmark = pytest.mark.filterwarnings("error")
RESOLVIDO = {"succao": "5 pol", "recalque": "4 pol", "bomba": "50-160", "rotor": "152 mm", "motor": "12,5 cv"}
ANTIGO = dict(RESOLVIDO)
RESOLVIDO |= {"classe": "PN 25", "protecao": "volante de inércia"}
TEXTOS = {"nome": "Ana", "justificativa": "É o mais barato.", "operacao": "Escorvar."}
ARQUIVO = "projeto_de_instalacao.json"


def mexer(formulario, **campos):
    for nome, valor in campos.items():
        Tela(formulario).mandar(nome, valor, grupo={nome: valor})
    return formulario.html


def guardar(pasta, base=RESOLVIDO, **campos):
    dados = {"formato": "bombas/projeto", "versao": 1, "matricula": "", "projetos": {"": base | campos}}
    (pasta / ARQUIVO).write_text(json.dumps(dados))
    return Formulario(pasta)


def pdf(formulario):
    mexer(formulario, gerar="")
    return do_pdf(Tela(formulario).baixado())


def test_abrir_nao_grava_e_o_parecer_espera_as_cinco_escolhas(tmp_path):
    formulario = bb.projeto(tmp_path)
    assert formulario is bb.projeto(tmp_path) and not list(tmp_path.iterdir())
    assert "Falta escolher: sucção, recalque, bomba, rotor, motor." in mexer(formulario, gerar="")
    assert "Projeto aprovado." in mexer(formulario, **RESOLVIDO)
    outra = mexer(formulario, bomba="40-160")  # ela também tem um rotor de 152 mm
    assert "Falta escolher: rotor." in outra and "Projeto aprovado" not in outra and "Gerar o memorial" not in outra


@pytest.mark.parametrize(
    ("campo", "digitado", "resposta"),
    [
        ("Q", "36", "Confere."),
        ("Q", " 36,0 m³/h", "Confere."),
        ("Q", "24", "Não confere. Divida"),
        ("Q", "10 L/s", "Confere."),
        ("Q", "36 m3/h", "Confere."),
        ("Q", "36 kg", "outra grandeza"),
        ("H", "38,1 mca", "Confere."),
        ("Q", '"><b>', "&quot;&gt;&lt;b&gt;"),
        ("H", "38,1", "Confere."),
        ("H", "35", "Não confere. Some"),
        ("H", "nan", "não começa por um número"),
    ],
)
def test_as_contas_do_papel(tmp_path, campo, digitado, resposta):
    assert resposta in guardar(tmp_path, **{campo: digitado}).html


def test_cada_matricula_tem_o_seu_projeto_mesmo_com_a_licao_aberta_duas_vezes(tmp_path):
    uma, outra = guardar(tmp_path), Formulario(tmp_path)
    assert "2880 habitantes" not in mexer(uma, matricula="112.233-44", justificativa="da Ana", motor="5 cv")
    mexer(outra, justificativa="do exemplo")
    mexer(uma, matricula="11223344")
    reaberto = Formulario(tmp_path)
    assert reaberto.textos == {"justificativa": "da Ana", "motor": "5 cv"}
    assert "Projeto aprovado." in mexer(reaberto, matricula="")
    assert reaberto.textos["justificativa"] == "do exemplo"


def test_a_matricula_vem_dos_exercicios(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Tela(bb.exercicios(4)).mexer("matricula", "11.223.344")
    assert Formulario(tmp_path).dono == "11223344"


@pytest.mark.parametrize("conteudo", ["{", '{"formato": "bombas/projeto", "versao": 2}'])
def test_um_arquivo_que_nao_se_entende_e_posto_de_lado(tmp_path, conteudo):
    (tmp_path / ARQUIVO).write_text(conteudo)
    assert "danificado" in Formulario(tmp_path).html
    assert (tmp_path / f"{ARQUIVO}.danificado").read_text() == conteudo


def test_uma_escolha_guardada_que_ja_nao_existe(tmp_path):
    assert "Falta escolher: bomba, rotor." in guardar(tmp_path, bomba="99-999").html


def test_o_memorial_traz_os_numeros_e_o_texto_como_texto(tmp_path):
    formulario = guardar(tmp_path, nome="Ana Conceição", justificativa="#panic() <b>$x$</b>")
    texto = pdf(formulario)
    esperados = ["Ana Conceição", "#panic() <b>$x$</b>", "38,7", "5,02", "dados adotados"]
    assert [trecho for trecho in esperados if trecho not in texto] == []
    assert "Em branco: os cuidados." in formulario.html
    assert "Baixar" not in mexer(formulario, operacao="Escorvar.")


@pytest.mark.parametrize("campos", [{}, {"rotor": "160 mm", "motor": "15 cv", "registro": "regulado"}])
def test_as_contas_do_memorial_dao_o_que_o_parecer_diz(tmp_path, campos):
    formulario = guardar(tmp_path, **TEXTOS | campos)
    tela, papel = (re.sub(r"\s", "", texto) for texto in (formulario.html, pdf(formulario)))
    for na_tela, unidade in (
        ("R\\$(\\d+),sendo", "reais"),
        ("oNPSHdéde([\\d,]+)m", "m"),
        ("chegaa([\\d,]+)bar", "bar"),
    ):
        numero = float(re.search(na_tela, tela)[1].replace(",", "."))
        resultados = [float(n.replace(",", ".")) for n in re.findall(rf"=([\d,]+){unidade}", papel)]
        assert pytest.approx(numero, rel=0.003) in resultados


def test_um_texto_em_branco_deixa_o_memorial_incompleto(tmp_path):
    texto = pdf(guardar(tmp_path))
    assert "Memorial incompleto. Em branco: o nome, o porquê das escolhas, os cuidados." in texto[:300]
    assert "Projeto aprovado" not in texto
    assert "Parecer Projeto aprovado." in pdf(guardar(tmp_path, **TEXTOS))[:300]


def test_um_motor_maior_nao_baixa_o_custo(tmp_path):
    custos = {re.search(r"Custo anual: [^,]+", guardar(tmp_path, motor=m).html)[0] for m in ("12,5 cv", "75 cv")}
    assert len(custos) == 1


def test_um_dia_nao_tem_mais_de_24_horas(tmp_path):
    texto = pdf(guardar(tmp_path, rotor="128 mm", motor="10 cv"))
    assert "Nem em 24 h" in texto and "Energia de um ano" not in texto and "Custo anual" not in texto


def test_um_projeto_antigo_diz_por_que_o_parecer_mudou(tmp_path):
    formulario = guardar(tmp_path, ANTIGO)
    assert "Projeto reprovado: falta escolher a classe de pressão; nada impede" in formulario.html
    assert "seria: “Projeto aprovado.”" in formulario.html
    assert "versão anterior" not in mexer(formulario, classe="PN 25", protecao="volante de inércia")
    (tmp_path / ARQUIVO).unlink()
    assert "versão anterior" not in mexer(Formulario(tmp_path), **ANTIGO)


@pytest.mark.parametrize(
    ("campos", "falha"),
    [({"succao": "3 pol"}, "a bomba cavita"), ({"bomba": "50-125", "rotor": "102 mm"}, "a água não")],
)
def test_o_memorial_de_um_projeto_reprovado_o_diz(tmp_path, campos, falha):
    assert re.search(f"Projeto reprovado: [^.]*{falha}", pdf(guardar(tmp_path, **campos))[:400])


def test_quem_corrige_a_matricula_traz_o_texto(tmp_path):
    tela = Tela(Formulario(tmp_path))
    mexer(tela.pagina, matricula="12345", **TEXTOS, motor="5 cv")
    mexer(tela.pagina, matricula="12354", operacao="Purgar.")
    assert "Trazer o texto da matrícula 12345" in tela.texto and "Trazer" not in tela.mexer("trazer")
    assert tela.pagina.textos == TEXTOS | {"operacao": "Purgar.\n\nEscorvar."}


def test_a_matricula_volta_quando_o_arquivo_se_solta_e_outra_aba_nao_a_apaga(tmp_path, prender):
    aberta_antes = Formulario(tmp_path)
    mexer(Formulario(tmp_path), matricula="12345", nome="Ana")
    with prender(ARQUIVO):
        presa = Tela(Formulario(tmp_path))
    presa.focar()
    assert (presa.valor("matricula"), presa.valor("nome")) == ("12345", "Ana")
    mexer(aberta_antes, operacao="x")
    assert Formulario(tmp_path).dono == "12345"


def test_o_memorial_sai_da_tela_se_outra_aba_muda_o_projeto(tmp_path):
    tela = Tela(guardar(tmp_path))
    tela.mexer("gerar")
    assert "Baixar o memorial" in tela.focar()
    mexer(Formulario(tmp_path), motor="15 cv")
    assert "Baixar o memorial" not in tela.focar()
