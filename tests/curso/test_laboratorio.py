"""A lição 07 chega ao fim com qualquer planilha; e as cópias antigas dela também."""

import json

import pytest
from apoio import CABECALHO, CONSTANTES, LEITURAS, codigo, com_celula, executar, texto
from tela import Tela

import bombas as bb
from bombas import visual as vis

INCOMPLETAS = {
    "Sem a potência de eixo": [ln[:5] for ln in [CABECALHO, *LEITURAS]],
    "poucos pontos para um ajuste": [*CONSTANTES, CABECALHO, *LEITURAS[:2]],
    "Nenhum ponto tem vazão": [*CONSTANTES, CABECALHO, [5, 80, "", *LEITURAS[1][3:]], [5, "", 9, *LEITURAS[2][3:]]],
    "massa final é menor": com_celula(12, "B", 1),
    "Não tracei as curvas": com_celula(8, "E", "Manômetro (MPa)"),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("trecho", INCOMPLETAS)
def test_planilha_incompleta_vai_ate_o_relatorio_e_diz_o_que_faltou(trecho, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.csv").write_text(texto(INCOMPLETAS[trecho]), "utf-8")
    (tmp_path / ".laboratorio.json").write_text(
        json.dumps({"formato": "bombas/laboratorio", "versao": 1, "ativa": "g.csv"})
    )
    lab = executar(codigo(7))[0]["lab"]
    lab.parte("formulario")
    assert trecho in "".join(parte.html for parte in lab._partes.values())
    Tela(lab.parte("entrega")).mexer("gerar")
    assert (tmp_path / "g_relatorio.pdf").exists()


def test_o_que_a_primeira_versao_da_licao_chamava(tmp_path):
    ensaio = bb.ler_ensaio("" or vis.Envio(tmp_path).arquivo or bb.dados("ensaios/venturi_1600rpm.csv"))
    r = vis.Relatorio(ensaio)
    partes = [r.leitura(), r.avisos(), r.ponto(), r.tabela(), r.caracteristicas(), r.ajustes(), r.representativas()]
    mostrado = "\n".join(
        map(repr, [*partes, r.outro_fluido(800), r.prototipo(lambda_N=2, lambda_D=1 / 3), r.incertezas()])
    )
    trechos = ["dados adotados", "Sem a rotação e o diâmetro do rotor", "50,5", "a sua conta difere"]
    assert [t for t in trechos if t not in mostrado] == []
    assert len(r.salvar(tmp_path / "resultados")) == 10
