"""O painel ao vivo: controles, uma figura e uma frase.

O fundo é desenhado uma vez só. A cada movimento, apenas os traços novos vão por cima dele (blitting).
"""

import html
import io
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import ipywidgets
import numpy as np

from .._numeros import escrever
from ..erros import AvisoBombas, ErroBombas
from ._estilo import AZUL, CORES, png_compacto
from ._retrato import ComRetrato

# Numa tela estreita, o controle desce para baixo do rótulo, em vez de encolher.
_ELASTICO = {"flex": "1 1 11em", "width": "auto", "min_width": "9em", "max_width": "22em"}


@dataclass(frozen=True)
class Controle:
    """Um cursor. A função do painel recebe o número como aparece na tela, em `unidade`."""

    rotulo: str
    minimo: float
    maximo: float
    inicial: float
    passo: float
    unidade: str = ""

    def _montar(self) -> tuple[Any, list[Any]]:
        cursor = ipywidgets.FloatSlider(
            self.inicial, min=self.minimo, max=self.maximo, step=self.passo, readout=False, layout=_ELASTICO
        )
        cursor.style.handle_color = AZUL
        mostrador = ipywidgets.HTML(layout={"min_width": "5.5em"})  # o do próprio cursor usaria ponto decimal
        ipywidgets.dlink((cursor, "value"), (mostrador, "value"), self._escrever)
        return cursor, [cursor, mostrador]

    def _escrever(self, valor: float) -> str:
        return html.escape(
            f"{escrever(round(valor, 9), algarismos=6)} {self.unidade}".strip().replace(" °", "°").replace("°C", " °C")
        )


@dataclass(frozen=True)
class Escolha:
    """Uma lista de opções. Dado um dicionário, a tela mostra as chaves, e a função recebe os valores."""

    rotulo: str
    opcoes: Sequence[Any] | Mapping[str, Any]

    def _montar(self) -> tuple[Any, list[Any]]:
        opcoes = self.opcoes.items() if isinstance(self.opcoes, Mapping) else [(str(o), o) for o in self.opcoes]
        menu = ipywidgets.Dropdown(options=list(opcoes), layout=_ELASTICO | {"max_width": "26em"})
        return menu, [menu]


class Painel(ComRetrato, ipywidgets.VBox):
    """`fundo()` cria a figura, traça o que não muda, fixa os limites e devolve os eixos.

    `desenhar(eixos, **valores)` traça o resto, com o matplotlib de sempre, e devolve o resultado em palavras.
    Sem kernel, fica no notebook a imagem e a frase da posição inicial.
    """

    def __init__(self, fundo: Callable[[], Any], desenhar: Callable[..., str], **controles: Controle | Escolha) -> None:
        self._fundo, self._desenhar = fundo, desenhar
        self._eixos = fundo()
        self._figura = np.ravel(self._eixos)[0].figure
        self._campos, self._linhas = {}, []
        for nome, controle in controles.items():
            self._campos[nome], partes = controle._montar()
            if self._campos[nome].has_trait("tooltip"):  # o ipywidgets 7, do Colab, não tem
                self._campos[nome].tooltip = controle.rotulo
            rotulo = ipywidgets.HTMLMath(html.escape(controle.rotulo), layout={"width": "19em", "max_width": "98%"})
            self._linhas.append(ipywidgets.HBox([rotulo, *partes], layout={"flex_flow": "row wrap"}))
        largura = f"{self._figura.canvas.get_width_height()[0]}px"
        self._imagem = ipywidgets.Image(format="jpeg", layout={"width": largura, "max_width": "100%"})
        self._legenda = ipywidgets.HTML(layout={"max_width": largura})
        super().__init__([*self._linhas, self._imagem, self._legenda])
        self.add_class("bombas-painel")  # num slide, os controles e a frase vão para o lado da figura
        self._fixos = {artista for ax in self._figura.axes for artista in ax.get_children()}
        # A cada desenho, as cores automáticas recomeçam de onde o fundo parou.
        usadas = [sum(linha.get_color() in CORES for linha in ax.lines) % len(CORES) for ax in self._figura.axes]
        self._cores = [CORES[n:] + CORES[:n] for n in usadas]
        self._guardar_fundo()
        for campo in self._campos.values():
            campo.observe(self._redesenhar, "value")
        self._redesenhar()

    def _guardar_fundo(self) -> None:
        """Um primeiro desenho completo fixa a legenda, os limites e as margens."""
        novos = self._tracar()
        self._figura.canvas.draw()
        self._figura.set_layout_engine("none")
        for ax in self._figura.axes:
            ax.set_autoscale_on(False)
        self._apagar(novos)
        self._figura.canvas.draw()
        self._tela = self._figura.canvas.copy_from_bbox(self._figura.bbox)

    def _novos(self) -> list[Any]:
        return [a for ax in self._figura.axes for a in ax.get_children() if a not in self._fixos]

    def _tracar(self) -> list[Any]:
        self._apagar(self._novos())  # o que tiver sobrado de um desenho interrompido
        for ax, cores in zip(self._figura.axes, self._cores, strict=True):
            ax.set_prop_cycle(color=cores)
        with warnings.catch_warnings(record=True) as avisos:
            warnings.simplefilter("always", AvisoBombas)
            try:
                frase = self._desenhar(self._eixos, **{nome: campo.value for nome, campo in self._campos.items()})
            except ErroBombas as erro:
                frase = str(erro)
        self._frase = " ".join(dict.fromkeys([frase, *(str(aviso.message) for aviso in avisos)]))
        return self._novos()

    def _apagar(self, artistas: list[Any]) -> None:
        for artista in artistas:
            artista.remove()
        for ax in self._figura.axes:
            ax.containers.clear()

    def _redesenhar(self, _: Any = None) -> None:
        novos = self._tracar()
        self._figura.canvas.restore_region(self._tela)
        for artista in sorted(novos, key=lambda a: a.get_zorder()):
            self._figura.draw_artist(artista)
        self._apagar(novos)
        # Mesmo o PNG mais ligeiro leva o triplo do tempo; nesta qualidade, não se nota a diferença.
        self._figura.imagem().save(quadro := io.BytesIO(), "jpeg", quality=95, subsampling=0)
        self._imagem.value = quadro.getvalue()
        self._legenda.value = (
            f'<div role="status" style="font-size:1.15em;line-height:1.45">{html.escape(self._frase)}</div>'
        )

    def _retrato(self) -> dict[str, Any]:
        return {"image/png": png_compacto(self._figura.imagem()), "text/plain": self._frase}
