"""Os ensaios feitos à mão na bancada virtual, com os gestos que o navegador manda."""

import base64
import html
import io
import json
import re
from pathlib import Path

import numpy as np
import pytest
from apoio import RAIZ, prosa
from PIL import Image
from pytest import approx
from tela import Tela

import bombas as bb
from bombas.formulario import _guardado

# Bancada 3 no shutoff: 0,6 m de sucção são 44 mmHg; 26 − 0,6 − 0,25 m são 2,51 kgf/cm².
FECHADO = {"vacuo": "45", "p_saida": "2,52", "potencia_ativa": "0.30", "tensao": "220 V", "corrente": "1,50"}
GUARDADO = Path("bancada_virtual.json")


@pytest.fixture(autouse=True)
def pasta(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def fazer(painel, *gestos, **com_valor):
    for gesto, valor in (*((g, None) for g in gestos), *com_valor.items()):
        for nome, digitado in valor.items() if gesto == "digitar" else [(gesto, valor)]:
            Tela(painel).mandar(nome, digitado)
    return recado(painel)


def recado(painel):
    return html.unescape(re.sub("<.*?>", "", re.search(r'<p class="recado.*?</p>', painel.html)[0]))


def estado(painel):
    return json.loads(html.unescape(re.search('data-estado="(.*?)"', painel.html)[1]))


def pesar(painel, abertura, segundos):
    return fazer(painel, esvaziar=None, registro=abertura, coletar=None, parar=segundos)


def tabela(painel):
    linhas = re.findall(r'<tr class="ponto">(.*?)</tr>', painel.html)
    return [re.findall(r"<td>([^<]+)</td>", linha) for linha in linhas]


def numero(texto):
    return float(texto.replace(",", "."))


def test_o_que_vai_para_a_planilha_e_o_que_foi_digitado():
    bancada = bb.BancadaVirtual(3)
    painel = bancada.painel()
    assert not GUARDADO.exists()
    assert "Ainda não há ponto" in fazer(painel, "salvar")
    assert "Ponto anotado" in fazer(painel, digitar=FECHADO, anotar=None)
    assert tabela(painel) == [["0", "45", "2,52", "0,30", "220", "1,50", "—", "—", "—"]]
    assert bancada.pontos[0]["p_saida"] == approx(2.52 * 98066.5)
    assert "1;-;-;-;45;2,52;0,3;220;1,5" in bancada.salvar("a.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("campo", "texto", "dito"),
    [
        ("p_saida", "2,6", "abaixo disso; na lupa, cada traço vale 0,02 kgf/cm²"),
        ("p_saida", "2,45", "acima disso"),
        ("p_saida", "25,1", "Confira a vírgula"),
        ("potencia_ativa", "300", "a leitura é em kW"),
        ("vacuo", "−45", "sem o sinal"),
        ("corrente", "220", "do campo “Voltímetro”"),
        ("p_saida", "2,5 kg", "Essa unidade é de outra grandeza"),
        ("tensao", "nan", "não começa por um número"),
        ("tensao", " ", "Falta ler: voltímetro"),
    ],
)
def test_a_leitura_errada_e_apontada_e_nao_entra(campo, texto, dito):
    painel = bb.BancadaVirtual(3).painel()
    assert dito in fazer(painel, digitar=FECHADO | {campo: texto}, anotar=None)
    errados = [c["name"] for c in Tela(painel).controles() if "aria-invalid" in c]
    assert (tabela(painel), errados, painel.textos[campo]) == ([], [campo], texto)


def test_so_no_segundo_engano_o_valor_e_dito():
    painel = bb.BancadaVirtual(3).painel()
    assert "2,51" not in fazer(painel, digitar=FECHADO | {"p_saida": "2,7"}, anotar=None)
    assert "cerca de 2,51 kgf/cm²" in fazer(painel, "anotar")


def test_a_pesagem_e_os_seus_tropecos():
    painel = bb.BancadaVirtual(3, ideal=True).painel()
    assert "não corre água" in fazer(painel, "coletar")
    assert "falta pesar" in fazer(painel, assistido=1, registro=100, anotar=None)
    for gesto in ({"anotar": None}, {"esvaziar": None}, {"registro": 50}):
        assert "volte a válvula" in fazer(painel, "coletar", **gesto)
    assert "transbordou" in fazer(painel, parar=37)  # 2,72 L/s enchem os 100 kg em 36,8 s
    assert "Esvazie-o" in fazer(painel, "coletar") and "falta pesar" in fazer(painel, "anotar")
    pesar(painel, 100, 0.3)
    assert "pouco para medir" in fazer(painel, "anotar")
    assert "não chegou a 3/4" in pesar(painel, 100, 10)
    assert "registro em 100 %" in fazer(painel, registro=50, anotar=None)
    fazer(painel, registro=100, coletar=None, parar=20, esvaziar=None, anotar=None)  # sem esvaziar entre as duas
    assert [linha[-3:] for linha in tabela(painel)] == [["33,2", "87,5", "20,0"]]  # 6 kg de tara; 2,715 kg/s


@pytest.mark.demorado
def test_no_modo_assistido_os_erros_tem_o_tamanho_da_incerteza_declarada():
    desvios = {"Q": [], "H": []}
    for semente in range(14):
        bancada = bb.BancadaVirtual(semente % 7 + 1, semente)
        painel, aberturas = bancada.painel(), (28, 14, 100, 44, 64)
        fazer(painel, assistido=1)
        for abertura in aberturas:
            pesar(painel, abertura, 0.08 / bancada.estado(abertura / 100)["Q"])
            fazer(painel, "anotar")
        ensaio = bb.ler_ensaio(bancada.salvar(f"{semente}.csv"))
        assert ensaio.simulado
        for p, abertura in zip(sorted(ensaio.pontos, key=lambda p: p["Q"]), sorted(aberturas), strict=True):
            for nome, lista in desvios.items():
                lista.append((p[nome] - bancada.estado(abertura / 100)[nome]) / p[f"u_{nome}"])
        GUARDADO.unlink()
    for z in desvios.values():
        assert (np.mean(z), np.std(z)) == approx((0, 1), abs=0.3)


def test_o_modo_assistido_fala_as_leituras_e_nao_apaga_o_digitado():
    painel = bb.BancadaVirtual(3, ideal=True).painel()
    fazer(painel, digitar={"vacuo": "99"}, assistido=1)
    assert "vacuômetro 44 mmHg; manômetro 2,51 kgf/cm²" in recado(painel)
    fazer(painel, assistido=0)
    assert painel.textos == {"vacuo": "99"} and "Leituras" not in recado(painel)


def test_a_lupa_o_tremor_a_planilha_e_a_licao_dizem_o_mesmo():
    painel = bb.BancadaVirtual(3).painel()
    planilha = bb.BancadaVirtual(3).ensaiar().salvar("a.csv").read_text("utf-8")
    linhas = re.findall(r"(?m)^\| \w+ímetro.*|^\| \w+ômetro \([mk].*", prosa(12))
    for nome, linha in zip(FECHADO, linhas, strict=True):
        divisao, extremos, u = (c.strip() for c in linha.split("|")[2:5])
        lupa = re.search(rf'data-lupa="{nome}".*?</svg>', painel.html)[0]
        tracos = re.search(r'class="tracos" d="([^"]*)', lupa)[1].count("M") - 1
        fundo = max(map(numero, re.findall(r">([\d,]+)</text>", lupa)))
        assert fundo / tracos == approx(numero(divisao))
        assert 2 * estado(painel)["tremor"][nome] == approx(numero(extremos), rel=0.02)
        assert numero(extremos) / 3 == approx(numero(u), rel=0.02)
        unidade = re.search(r"\((.*)\)", linha)[1]
        assert f";{u};{unidade}\n" in planilha


def test_nada_se_perde_ao_reabrir_nem_com_dois_paineis():
    um, outro = bb.BancadaVirtual(3).painel(), bb.BancadaVirtual(3).painel()
    fazer(um, digitar=FECHADO, anotar=None)
    fazer(outro, digitar=FECHADO | {"vacuo": "40"}, anotar=None)
    fazer(bb.BancadaVirtual(3).painel("cavitação"), assistido=1, anotar=None)
    pesar(um, 100, 30)
    fazer(um, digitar={"tempo": "30,"}, bancada=6)
    novo = bb.BancadaVirtual(3).painel()
    assert tabela(novo) == [] and '<option value="6" selected>' in novo.html
    fazer(novo, bancada=3)
    assert [linha[1] for linha in tabela(novo)] == ["45", "40"]
    assert (novo.textos, estado(novo)["tempo"], Tela(novo).valor("registro")) == ({"tempo": "30,"}, 30, "100")
    assert len(tabela(bb.BancadaVirtual(3).painel("cavitacao"))) == 1
    assert tabela(bb.BancadaVirtual(3, semente=9).painel()) == []


def test_apagar_tem_volta_e_os_pontos_de_medir_ficam():
    bancada = bb.BancadaVirtual(3).ensaiar()
    painel = bancada.painel()
    fazer(painel, assistido=1, anotar=None)
    fazer(painel, "anotar")
    bancada.painel()
    antes = tabela(painel)
    assert len(antes) == len(bancada.pontos) == 8
    fazer(painel, apagar="1")
    assert tabela(painel) == antes[:6] + antes[7:]
    fazer(painel, desfazer=None, apagar="tudo")
    assert len(bancada.pontos) == 6
    fazer(painel, "desfazer")
    assert tabela(painel) == antes


@pytest.mark.parametrize("estrago", [('"versao": 2', '"versao": 3'), ("2.52", '"dois"'), ('"vacuo"', '"x"'), ("{", "")])
def test_arquivo_estragado_e_posto_de_lado(estrago):
    fazer(bb.BancadaVirtual(3).painel(), digitar=FECHADO, anotar=None)
    assert json.loads(GUARDADO.read_bytes())["formato"] == "bombas/bancada"
    GUARDADO.write_text(estragado := GUARDADO.read_text("utf-8").replace(*estrago), "utf-8")
    assert "Guardei-o como bancada_virtual.json.danificado" in recado(bb.BancadaVirtual(3).painel())
    assert Path("bancada_virtual.json.danificado").read_text("utf-8") == estragado


def test_se_nao_da_para_guardar_o_ensaio_segue_e_avisa(monkeypatch):
    def recusar(*_, **__):
        raise bb.ErroBombas("Disco cheio.")

    painel = bb.BancadaVirtual(3).painel()
    fazer(painel, assistido=1)
    monkeypatch.setattr(_guardado, "gravar", recusar)
    assert "não foi guardado" in fazer(painel, "anotar", "anotar")
    assert len(tabela(painel)) == 2


def test_salvar_nao_grava_por_cima_e_o_download_acompanha_os_pontos():
    Path("bancada_3_simulada.xlsx").write_text("de outro dia")
    painel = bb.BancadaVirtual(3).painel()
    fazer(painel, digitar=FECHADO, anotar=None)
    assert "bancada_3_simulada_2.xlsx" in fazer(painel, "salvar", "salvar")
    assert Path("bancada_3_simulada.xlsx").read_text() == "de outro dia"
    baixada = re.search(r'base64,([^"]*)', painel.html)[1]
    assert base64.b64decode(baixada) == Path("bancada_3_simulada_2.xlsx").read_bytes()
    fazer(painel, digitar=FECHADO, anotar=None)
    assert "base64" not in painel.html


def test_sem_kernel_fica_um_retrato():
    pacote = bb.BancadaVirtual(3).painel()._repr_mimebundle_()
    imagem = np.asarray(Image.open(io.BytesIO(pacote["image/png"])).convert("RGB")).astype(int)
    assert (np.abs(imagem - (198, 40, 0)).sum(axis=2) < 40).sum() > 300  # o vermelho dos ponteiros
    assert "dados simulados" in pacote["text/plain"]


# Nessas vazões, as tabelas dos catálogos trazem esses NPSH.
@pytest.mark.parametrize(("bancada", "vazao", "tabelado"), [(3, 4, 0.8), (2, 6, 2.2), (6, 8, 2.5)])
def test_a_carga_cai_3_por_cento_no_npsh_do_catalogo(bancada, vazao, tabelado):
    painel = bb.BancadaVirtual(bancada, ideal=True).painel("cavitacao")
    fazer(painel, vazao=vazao, assistido=1)
    bolhas, saida = [], []
    for abertura in (100, *range(60, -1, -3)):
        fazer(painel, registro=abertura, anotar=None)
        bolhas.append(estado(painel)["bolhas"] > 0)
        saida.append(estado(painel)["registros"][0])
    _, vacuo, manometro, npsh, H, relativa = np.transpose([list(map(numero, linha)) for linha in tabela(painel)])
    V1, V2 = (vazao / 3600 / (np.pi * d**2 / 4) for d in (0.0408, 0.0266))
    assert npsh == approx((101325 - 133.32 * vacuo - 2339) / 9789 + V1**2 / 19.61, abs=0.015)
    assert approx((98066.5 * manometro + 133.32 * vacuo) / 9789 + (V2**2 - V1**2) / 19.61 + 0.25, abs=0.07) == H
    assert np.interp(97, relativa[:-12:-1], npsh[:-12:-1]) == approx(tabelado, abs=0.02)
    assert not bolhas[0] and relativa[bolhas.index(True)] > 99.8  # as bolhas vêm antes da queda
    assert saida == sorted(saida) and saida[0] < saida[-1] <= 1  # o registro de saída reabre, e dá conta


def test_o_catalogo_so_aparece_depois_que_o_estudante_acha_o_ponto():
    painel = bb.BancadaVirtual(3, ideal=True).painel("cavitacao")
    assert "dá a carga de referência" in fazer(painel, assistido=1, comparar=None)
    assert "até a carga cair" in fazer(painel, "anotar", "comparar")
    assert "entre 0 e 100 %" in fazer(painel, registro=0, anotar=None)
    for abertura in (20, 15):
        fazer(painel, registro=abertura, anotar=None)
    assert "Digite o NPSH" in fazer(painel, "comparar")
    assert "interpole entre eles" in fazer(painel, digitar={"npsh": "1,5"}, comparar=None)
    fazer(painel, digitar={"npsh": "1,05 mca"})
    assert "catálogo" not in painel.html.replace("Comparar com o catálogo", "")
    assert "dá 1,02 m: a diferença é de 0,03 m" in fazer(painel, "comparar")
    assert "catálogo: 1,02 m" in bb.BancadaVirtual(3, ideal=True).painel("cavitacao").html


def test_ensaios_que_nao_ha():
    with pytest.raises(bb.ErroBombas, match="não traz o NPSH.*1, 2, 3, 4, 5, 6"):
        bb.BancadaVirtual(7).painel("cavitacao")
    with pytest.raises(bb.ErroBombas, match='"curvas" ou "cavitacao"'):
        bb.BancadaVirtual().painel("npsh")


@pytest.mark.parametrize("presa_ao_abrir", [False, True])
def test_com_o_arquivo_preso_nenhum_ensaio_se_perde(presa_ao_abrir, prender):
    fazer(bb.BancadaVirtual(3).painel("cavitacao"), assistido=1, anotar=None)
    fazer(painel := bb.BancadaVirtual(3).painel(), digitar=FECHADO, anotar=None)
    antes = GUARDADO.read_bytes()
    with prender(GUARDADO.name):
        painel = bb.BancadaVirtual(3).painel() if presa_ao_abrir else painel
        assert "ainda não foi guardado" in fazer(painel, digitar=FECHADO | {"vacuo": "40"}, anotar=None)
    assert GUARDADO.read_bytes() == antes
    assert "guardado" not in Tela(painel).focar()
    assert [linha[1] for linha in tabela(bb.BancadaVirtual(3).painel())] == ["45", "40"]
    assert len(tabela(bb.BancadaVirtual(3).painel("cavitacao"))) == 1


def test_um_ensaio_da_versao_1_continua_com_a_parabola_e_os_novos_seguem_a_tabela():
    GUARDADO.write_bytes((RAIZ / "tests/guardados/3422573/bancada_virtual.json").read_bytes())
    for _ in range(2):  # da segunda vez, o arquivo já foi regravado na versão 2
        antiga, nova = bb.BancadaVirtual(3), bb.BancadaVirtual(3, semente=9)
        assert "continua com ela" in recado(painel := antiga.painel())
        fazer(painel, registro=14)
        fazer(nova.painel(), registro=14)
        q = 3600 * antiga.estado(0.14)["Q"]
        assert antiga.estado(0.14)["H"] == approx(-0.1618 * q**2 + 0.7361 * q + 26, abs=0.002)
        assert nova.estado(0.14)["H"] == approx(25.95, abs=0.02)  # a tabela, em 2,8 m³/h
    assert json.loads(GUARDADO.read_bytes())["versao"] == 2


def test_o_ponto_anotado_com_o_arquivo_preso_nao_se_confunde_com_outro(prender):
    fazer(bb.BancadaVirtual(3).painel("cavitacao"), assistido=True, anotar=None)
    with prender(GUARDADO.name):
        painel = bb.BancadaVirtual(3).painel("cavitacao")
        fazer(painel, assistido=True, registro=40, anotar=None)
    Tela(painel).focar()
    Tela(painel).mandar("apagar", Tela(painel).valor("apagar"))
    (ensaio,) = json.loads(GUARDADO.read_bytes())["ensaios"].values()
    assert [[a["abertura"] for a in ensaio[lista]] for lista in ("pontos", "apagados")] == [[40], [100]]


def test_a_tecla_que_chega_depois_da_troca_fica_na_bancada_em_que_foi_digitada():
    tela = Tela(bb.BancadaVirtual(3).painel())
    tela.mexer("vacuo", "4")
    antiga = tela.pagina.dono
    tela.mexer("bancada", "2")
    tela.mandar("vacuo", "45", dono=antiga)
    assert tela.valor("vacuo") == ""
    tela.mexer("bancada", "3")
    assert tela.valor("vacuo") == "45"
