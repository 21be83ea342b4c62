"""O formulário de catálogo da lição 14."""

import pytest
from apoio import RAIZ
from tela import Tela

import bombas as bb

DIGITALIZADO = b"""150 carga,,150 rendimento,,130 carga,,130 rendimento,
X,Y,X,Y,X,Y,X,Y
0,40,2,45,0,30,2,42
2,38,4,60,2,28,4,55
4,32,6,55,4,22,6,48
6,22,,,6,12,,
"""


@pytest.fixture
def tela(tmp_path):
    tela = Tela(bb.catalogo(tmp_path))
    assert list(tmp_path.iterdir()) == []
    tela.mexer("Q", "14,4")
    tela.mexer("carga", "20")
    return tela


def test_pergunta_as_unidades_lembra_depois_do_reinicio_e_nao_as_leva_a_outro_arquivo(tela, tmp_path):
    assert "use o menu “vazão”" in tela.enviar("a&b.csv", DIGITALIZADO)
    assert "colunas=" not in tela.texto and "a&b.csv" not in tela.html
    tela.mexer("unidade vazao", "L/s")
    assert "dá 32,0 m: sobra carga, 12,0 m. Rende 60 %" in tela.mexer("unidade H", "m")
    assert all(trecho in tela.mexer("modelo", "130") for trecho in ("dá 22,0 m", "modelo='130'", "(L/s)"))
    tela.mexer("Q", "4 L/s")
    tela.mexer("carga", "25 mca")
    assert "falta carga, 3,0 m" in Tela(bb.catalogo(tmp_path)).texto
    assert "falta a unidade" in tela.enviar("outro.csv", DIGITALIZADO)


@pytest.mark.parametrize(
    ("campo", "valor", "trecho"),
    [
        ("Q", "500", "fora da curva"),
        ("Q", "", "Preencha"),
        ("Q", "muita", "não começa por um número"),
        ("Q", "40 kW", "outra grandeza"),
        ("carga", "-3", "positivas"),
        ("coluna H", "Z", "não há coluna"),
        ("folha.pdf", b"%PDF-1.4\0\0", "não é uma planilha"),
        ("vazio.csv", b"", "vazio"),
        ("enorme.csv", None, "mais de 20 MB"),
    ],
)
def test_explica_o_que_nao_serve(tela, campo, valor, trecho):
    assert "a bomba dá" in tela.enviar("rotores.csv", (RAIZ / "data/familia/50-160.csv").read_bytes())
    assert trecho in (tela.mexer(campo, valor) if isinstance(valor, str) else tela.enviar(campo, valor))


COM_ERRO = "Vazão (m³/h);Carga (m)\n0;40\n{}10;39\n20;20\n30;31\n40;24\n"  # H = 40 − Q²/100, menos em Q = 20


@pytest.mark.parametrize("no_disco", [False, True])
def test_uma_exclusao_nao_passa_a_outro_ponto_quando_o_arquivo_muda(tela, tmp_path, no_disco):
    tela.enviar("b.csv", COM_ERRO.format("").encode())
    tela.mexer("Q", "20")
    assert "dá 36,0 m" in tela.mexer("excluir", "4")
    novo = COM_ERRO.format("5;39,75\n").encode()  # o ponto errado desce para a linha 5
    if no_disco:
        (tmp_path / "catalogos/b.csv").write_bytes(novo)
    else:
        tela.enviar("b.csv", novo)
    tela.mexer("carga", "30")
    for aberta in (tela, Tela(bb.catalogo(tmp_path))):
        assert "O arquivo mudou" in aberta.focar() and "a bomba dá" not in aberta.texto
        assert aberta.valor("excluir") == "4"
    tela.mexer("excluir", "5")
    assert "dá 36,0 m" in tela.mexer("conferi")


def test_sem_escolha_de_linha_ou_de_coluna_o_arquivo_corrigido_vale_logo(tela):
    tela.enviar("b.csv", COM_ERRO.format("").encode())
    tela.mexer("Q", "20")
    assert "dá 36,0 m" in tela.enviar("b.csv", COM_ERRO.format("").replace("20;20", "20;36").encode())


def test_o_modelo_que_some_do_arquivo_nao_vira_o_primeiro(tela):
    rotores = (RAIZ / "data/familia/50-160.csv").read_bytes()
    tela.enviar("b.csv", rotores)
    tela.mexer("modelo", "144 mm")
    assert "já não tem o modelo “144 mm”" in tela.enviar("b.csv", rotores.replace(b"\n144;", b"\n145;"))
    assert "a bomba dá" not in tela.texto and "modelo='145 mm'" in tela.mexer("modelo", "145 mm")


def test_apontar_uma_de_duas_cargas_dispensa_o_modelo_e_a_escolha_nao_segue_a_letra(tela):
    linhas = "0;50;38\n20;48;36\n40;44;32\n"
    tela.enviar("b.csv", f"Vazão (m³/h);Altura A (m);Altura B (m)\n{linhas}".encode())
    tela.mexer("Q", "20")
    assert "dá 36,0 m" in tela.mexer("coluna H", "C")
    assert "O arquivo mudou" in tela.enviar("b.csv", f"Vazão (m³/h);Altura B (m);Altura A (m)\n{linhas}".encode())
