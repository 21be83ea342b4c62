"""Todo painel do curso, levado aos extremos de cada controle, sem navegador."""

import base64
import io
import itertools
import re

import ipywidgets
import numpy as np
import pytest
from apoio import LICOES, codigo, executar, notebook
from PIL import Image

from bombas import visual as vis
from bombas.erros import ErroBombas

ESTRANHO = r"\bnan\b|\binf\b|—|\d\.\d|Warning|extrapolado"


def extremos(campo):
    if isinstance(campo, ipywidgets.Dropdown):
        return [valor for _, valor in campo.options]
    return [campo.min, campo.max]


@pytest.mark.parametrize("licao", [n for n in LICOES if "Painel(" in "".join(codigo(n))])
def test_paineis_da_licao(licao, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    paineis = [valor for valor in executar(codigo(licao))[1] if isinstance(valor, vis.Painel)]
    gravadas = [s["data"] for c in notebook(licao)["cells"] for s in c.get("outputs", []) if "data" in s]
    assert len(paineis) == sum("Painel(" in celula for celula in codigo(licao))
    for painel in paineis:
        # Depois de a lição inteira rodar, o painel ainda diz o que ficou gravado: ninguém trocou uma variável dele.
        painel._redesenhar()
        assert painel._figura.get_suptitle() or all(ax.get_title() for ax in np.ravel(painel._eixos)), painel._frase
        assert any("".join(d["text/plain"]) == painel._frase and "image/png" in d for d in gravadas)
        frases, imagens = set(), set()
        for valores in itertools.product(*map(extremos, painel._campos.values())):
            for campo, valor in zip(painel._campos.values(), valores, strict=True):
                campo.value = valor
            assert not re.search(ESTRANHO, painel._frase), painel._frase
            frases.add(painel._frase)
            imagens.add(painel._quadro.jpeg)
            for linha in painel._tracar():  # os pontos em destaque ficam dentro dos eixos
                if hasattr(linha, "get_marker") and linha.get_marker() in ("o", "*"):
                    xy = (linha.axes.transData + linha.axes.transAxes.inverted()).transform(linha.get_xydata())
                    assert not np.any(abs(xy - 0.5) > 0.501), painel._frase
        assert min(len(frases), len(imagens)) > 1


def simples(desenhar):
    def fundo():
        _, ax = vis.figura("x (m)", "y (m)", xlim=(0, 1), ylim=(0, 1))
        ax.plot([0, 1], [1, 0])
        return ax

    return vis.Painel(fundo, desenhar, y=vis.Controle("Altura", 0, 1, 0.5, 0.05, "m"))


def test_o_redesenho_rapido_e_igual_ao_desenho_completo():
    painel = simples(lambda ax, y: ax.plot([0.1, 0.9], [y, y]) and f"<{y}>")
    painel._campos["y"].value = 0.25
    rapido = np.asarray(painel._figura.imagem())
    painel._tracar()
    painel._figura.canvas.draw()
    assert np.array_equal(rapido, np.asarray(painel._figura.imagem()))
    assert painel.children[0].children[2].value == "0,25 m"
    assert painel._quadro.frase == "<0.25>"
    enviada = np.asarray(Image.open(io.BytesIO(base64.b64decode(painel._quadro.jpeg))), int)
    assert abs(enviada - rapido).max() < 40


def test_erro_e_aviso_viram_a_frase():
    import bombas as bb

    bomba = bb.Bomba.de_pontos([0, 0.1, 0.2], [0.8, 0.75, 0.6])
    painel = simples(lambda ax, y: f"Q = {bb.ponto_de_trabalho(bomba, bb.Sistema(y)).Q:.0f}.")
    assert "extrapolado" in painel._frase
    painel._campos["y"].value = 1
    assert "não se cruzam" in painel._frase


def test_um_movimento_manda_primeiro_a_imagem_com_a_frase_e_nenhum_eco(monkeypatch):
    painel, enviadas = simples(lambda ax, y: ax.plot([0.1, 0.9], [y, y]) and f"y = {y}"), []
    monkeypatch.setattr(
        ipywidgets.Widget, "_send", lambda _, mensagem, buffers=None: enviadas.append(mensagem["state"])
    )
    painel._campos["y"].set_state({"value": 0.75})  # como vem do navegador
    assert [set(estado) for estado in enviadas] == [{"jpeg", "frase"}, {"value"}]
    assert (enviadas[0]["frase"], enviadas[1]["value"]) == ("y = 0.75", "0,75 m")


def test_o_controle_fica_na_faixa_e_recusa_a_invertida():
    def montar(controle):
        return vis.Painel(lambda: vis.figura("x", "y")[1], lambda ax, y: repr(y), y=controle)

    assert montar(vis.Controle("Altura", 2, 5, 9, 1))._frase == "5.0"
    assert montar(vis.Controle("Altura", 2, 5, 0, 1))._frase == "2.0"
    with pytest.raises(ErroBombas, match="“Altura”, o mínimo é maior que o máximo"):
        montar(vis.Controle("Altura", 5, 2, 3, 1))


def test_uma_variavel_trocada_depois_nao_desmente_o_fundo():
    variaveis, (_, painel) = executar(
        [
            "from bombas import visual as vis\nH_0 = 26\ndef carga(Q):\n    return H_0 - Q",
            "vis.Painel(lambda: vis.figura('Q', 'H')[1], lambda _, Q: str(carga(Q)), Q=vis.Controle('Q', 0, 9, 1, 1))",
        ]
    )
    variaveis["H_0"] = 32
    painel._campos["Q"].value = 6
    assert painel._frase == "20.0"


def test_a_legenda_segue_os_controles_e_o_retrato_traz_a_frase():
    painel = simples(lambda ax, y: ax.plot([0, 1], [y, y], label=f"nível {y}") and "Uma frase.")
    painel._campos["y"].value = 0.25
    assert [texto.get_text() for texto in painel._figura.legends[0].texts] == ["nível 0.25"]
    figura = painel._figura.imagem()
    retrato = Image.open(io.BytesIO(painel._retrato()["image/png"])).convert("L")
    assert np.asarray(retrato)[figura.height :].min() < 100  # há letras abaixo da figura
