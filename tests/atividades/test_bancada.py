"""A bancada virtual: ida e volta pela redução."""

import numpy as np
import pytest
from apoio import RAIZ, arquivo
from pytest import approx

import bombas as bb
from bombas.planilha._folha import conteudo, em_branco

ABERTURAS = (0, 0.14, 0.28, 0.44, 0.64, 1)
MEDIDAS = dict(enumerate([2.57, 2.38, 2.72, 2.56, 2.61, 3.56, 3.06], 1))


@pytest.mark.parametrize("formato", ["csv", "xlsx"])
@pytest.mark.parametrize("numero", MEDIDAS)
def test_sem_ruido_a_reducao_devolve_a_bomba(numero, formato, tmp_path):
    ensaio = bb.ler_ensaio(bb.BancadaVirtual(numero, ideal=True).ensaiar().salvar(tmp_path / f"e.{formato}"))
    t, bomba = ensaio.tabela, bb.ler_catalogo(bb.bancadas()[numero].bomba.nome, ajuste="catalogo")
    assert (ensaio.simulado, ensaio.bancada, ensaio.avisos) == (True, numero, [])
    assert (t.Q[0], 1000 * t.Q[5]) == approx((0, MEDIDAS[numero]))
    assert list(t.H) == approx(bomba.H(t.Q, avisar=False))
    assert list(t.eta) == approx(bomba.eta(t.Q, avisar=False))
    assert ensaio.bomba().H(0.002) == approx(bomba.H(0.002), rel=0.025)
    assert list(t.H) == approx(sorted(t.H, reverse=True))  # nenhuma tabela tem corcova


@pytest.mark.demorado
def test_com_ruido_devolve_dentro_da_incerteza_declarada(tmp_path):
    desvios = {"Q": [], "H": [], "W_m": []}
    for semente in range(70):
        bancada = bb.BancadaVirtual(semente % 7 + 1, semente).ensaiar()
        pontos = bb.ler_ensaio(bancada.salvar(tmp_path / f"{semente}.csv")).pontos
        for p, abertura in zip(pontos[1:], ABERTURAS[1:], strict=True):
            verdade = bancada.estado(abertura)
            verdade["W_m"] *= verdade["fator_potencia"] / verdade["rendimento_motor"]  # o viés do roteiro
            for nome, lista in desvios.items():
                lista.append((p[nome] - verdade[nome]) / p[f"u_{nome}"])
    for z in desvios.values():
        assert (np.mean(z), np.std(z)) == approx((0, 1), abs=0.17)
        assert np.mean(np.abs(z) < 2) == approx(0.954, abs=0.035)


def test_pesagem_curta_e_pior():
    def espalhamento(massa):
        bancada = bb.BancadaVirtual(3, semente=5)
        pontos = [bancada.medir(1, massa) for _ in range(150)]
        return np.std([(p["massa_final"] - p["massa_inicial"]) / p["tempo"] for p in pontos])

    assert espalhamento(16) / espalhamento(80) == approx(5, rel=0.25)


def test_ponteiros_e_motor_respondem_ao_registro():
    fechado, aberto = (bb.BancadaVirtual(6).estado(a) for a in (0, 1))
    assert aberto["p_saida"] < fechado["p_saida"]
    for nome in ("vacuo", "potencia_ativa", "corrente", "fator_potencia", "rendimento_motor"):
        assert aberto[nome] > fechado[nome]


def test_os_dados_do_curso_sao_os_que_o_pacote_gera(tmp_path):
    simulada = bb.BancadaVirtual(3, semente=42).ensaiar().salvar(tmp_path / "s.csv")
    assert simulada.read_bytes() == (RAIZ / "data/ensaios/roteiro_simulado.csv").read_bytes()
    modelo = RAIZ / "data/modelos/ensaio_em_branco.csv"
    assert modelo.read_bytes() == conteudo(modelo, em_branco())


def test_o_modelo_em_branco_preenchido_e_lido():
    import openpyxl

    pasta = openpyxl.load_workbook(bb.dados("modelos/ensaio_em_branco.xlsx"))
    linhas = {linha[0].value: linha for linha in pasta.active.iter_rows(max_col=9)}
    linhas["Desnível Δh"][1].value = 50
    for ponto, valores in {1: [0, 2, 0.4, 220, 2], 2: [5, 85, 40, 0, 1, 0.9, 220, 3]}.items():
        for celula, valor in zip(linhas[ponto][-len(valores) :], valores, strict=True):
            celula.value = valor
    pasta.save(preenchida := arquivo(b""))
    a, b = bb.ler_ensaio(arquivo(preenchida.getvalue())).pontos
    assert (a["Q"], a["H"], b["Q"], b["H"]) == approx((0, 20.536, 2 / 998.207, 10.518), rel=1e-4)
