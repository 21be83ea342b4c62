"""O painel ao vivo: controles, uma figura e uma frase.

O fundo é desenhado uma vez só. A cada movimento, apenas os traços novos vão por cima dele (blitting).
"""

import base64
import html
import textwrap
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import FunctionType
from typing import Any

import ipywidgets
import numpy as np
from PIL import Image

from ..._numeros import com_unidade, escrever
from ...erros import AvisoBombas, ErroBombas
from .._estilo import CORES, nova_figura, png_compacto
from .._widget import ComRetrato
from ._pecas import Cursor, Quadro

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

    def _montar(self) -> Any:
        if self.minimo > self.maximo:
            raise ErroBombas(f"No controle “{self.rotulo}”, o mínimo é maior que o máximo. Troque-os de lugar.")
        faixa = {"min": self.minimo, "max": self.maximo, "step": self.passo or 0, "value": self.inicial}
        return Cursor(**faixa, rotulo=self.rotulo, unidade=self.unidade, layout=_ELASTICO).add_class("bombas-cursor")

    def _dizer(self, campo: Any) -> str:
        return com_unidade(escrever(round(campo.value, 9), algarismos=6), self.unidade)


@dataclass(frozen=True)
class Escolha:
    """Uma lista de opções. Dado um dicionário, a tela mostra as chaves, e a função recebe os valores."""

    rotulo: str
    opcoes: Sequence[Any] | Mapping[str, Any]

    def _montar(self) -> Any:
        opcoes = self.opcoes.items() if isinstance(self.opcoes, Mapping) else [(str(o), o) for o in self.opcoes]
        menu = ipywidgets.Dropdown(options=list(opcoes), layout=_ELASTICO | {"max_width": "26em"})
        if menu.has_trait("tooltip"):  # o ipywidgets 7, do Colab, não tem
            menu.tooltip = self.rotulo
        return menu

    def _dizer(self, campo: Any) -> str:
        return campo.label


def _congelada(funcao: Any) -> Any:
    """A função com as variáveis do notebook como estão agora: o que mudar depois não desmente o fundo já desenhado."""
    if not isinstance(funcao, FunctionType):
        return funcao
    agora = dict(funcao.__globals__)

    def copiar(f: Any) -> FunctionType:
        copia = FunctionType(f.__code__, agora, f.__name__, f.__defaults__, f.__closure__)
        copia.__kwdefaults__ = f.__kwdefaults__
        return copia

    agora |= {
        n: copiar(f) for n, f in agora.items() if isinstance(f, FunctionType) and f.__globals__ is funcao.__globals__
    }
    return copiar(funcao)


class Painel(ComRetrato, ipywidgets.VBox):
    """`fundo()` cria a figura, traça o que não muda, fixa os limites e devolve os eixos.

    `desenhar(eixos, **valores)` traça o resto, com o matplotlib de sempre, e devolve o resultado em palavras.
    As duas veem as variáveis de quando o painel foi criado. Sem kernel, fica a imagem da posição inicial, com a frase.
    """

    def __init__(self, fundo: Callable[[], Any], desenhar: Callable[..., str], **controles: Controle | Escolha) -> None:
        self._fundo, self._desenhar = _congelada(fundo), _congelada(desenhar)
        self._controles, self._eixos = controles, fundo()
        self._figura = np.ravel(self._eixos)[0].figure
        self._campos = {nome: controle._montar() for nome, controle in controles.items()}
        self._mostradores, linhas = [], []
        for controle, campo in zip(controles.values(), self._campos.values(), strict=True):
            partes = [ipywidgets.HTMLMath(html.escape(controle.rotulo), layout={"width": "19em", "max_width": "98%"})]
            partes.append(campo)
            if isinstance(controle, Controle):
                tipo = ipywidgets.HTMLMath if "$" in controle.unidade.replace("R$", "") else ipywidgets.HTML
                partes.append(mostrador := tipo(layout={"min_width": "5.5em"}))
                self._mostradores.append((mostrador, controle, campo))
            linhas.append(ipywidgets.HBox(partes, layout={"flex_flow": "row wrap", "align_items": "center"}))
        largura = {"width": f"{self._figura.canvas.get_width_height()[0]}px", "max_width": "100%"}
        self._quadro = Quadro(descricao=self._figura.descricao, layout=largura).add_class("bombas-quadro")
        super().__init__([*linhas, self._quadro])
        self.add_class("bombas-painel")  # num slide, os controles e a frase vão para o lado da figura
        self._fixos = {artista for ax in self._figura.axes for artista in ax.get_children()}
        # A cada desenho, as cores automáticas recomeçam de onde o fundo parou.
        usadas = [sum(linha.get_color() in CORES for linha in ax.lines) % len(CORES) for ax in self._figura.axes]
        self._cores = [CORES[n:] + CORES[:n] for n in usadas]
        self._guardar_fundo()
        for campo in self._campos.values():
            campo.observe(self._redesenhar, "value")
        self._redesenhar()
        self._quadro.on_msg(lambda quadro, *_: quadro.send({"recebido": True}))
        self._substituir_os_anteriores()

    def _guardar_fundo(self) -> None:
        """Um primeiro desenho completo fixa a legenda, os limites e as margens."""
        novos = self._tracar()
        self._automatica = not self._figura.legends and not any(ax.get_legend() for ax in self._figura.axes)
        self._figura.canvas.draw()
        self._figura.set_layout_engine("none")
        for ax in self._figura.axes:
            ax.set_autoscale_on(False)
        self._apagar(novos)
        self._legenda: object = None
        for legenda in self._figura.legends if self._automatica else ():
            legenda.set_visible(False)
        self._figura.canvas.draw()
        self._tela = self._sem_legenda = self._figura.canvas.copy_from_bbox(self._figura.bbox)

    def _atualizar_a_legenda(self) -> None:
        """Ela faz parte do fundo, e só é refeita quando os traços mudam de nome ou de cor."""
        itens = [item for ax in self._figura.axes for item in zip(*ax.get_legend_handles_labels(), strict=True)]
        legenda = [(rotulo, str(getattr(traco, "_color", ""))) for traco, rotulo in itens]
        if self._automatica and legenda != self._legenda:
            self._legenda = legenda
            self._figura.legends.clear()
            self._figura._legendar()
            self._figura.canvas.restore_region(self._sem_legenda)
            for nova in self._figura.legends:
                self._figura.draw_artist(nova)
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
        self._atualizar_a_legenda()
        self._figura.canvas.restore_region(self._tela)
        for artista in sorted(novos, key=lambda a: a.get_zorder()):
            self._figura.draw_artist(artista)
        self._apagar(novos)
        with self._quadro.hold_sync():
            self._quadro.jpeg, self._quadro.frase = base64.b64encode(self._figura._jpeg()).decode(), self._frase
        for mostrador, controle, campo in self._mostradores:  # por último, para não atrasarem a imagem
            mostrador.value = html.escape(controle._dizer(campo))

    def _do_widget(self) -> Any:
        return self._quadro._repr_mimebundle_()

    def _retrato(self) -> dict[str, Any]:
        """A figura e, embaixo dela, a posição dos controles e a frase."""
        posicoes = [f"{c.rotulo}: {c._dizer(self._campos[nome])}" for nome, c in self._controles.items()]
        linhas = [
            linha
            for t in ("; ".join(posicoes) + ".", self._frase)
            for linha in textwrap.wrap(t, int(11 * self._figura.get_figwidth()))
        ]
        rodape = nova_figura(self._figura.get_figwidth(), 0.25 * len(linhas) + 0.15, "", margens_fixas=True)
        rodape.text(0.02, 0.5, "\n".join(linhas).replace("R$", r"R\$"), va="center", size=11.5)
        rodape.canvas.draw()
        imagem = Image.fromarray(np.vstack([np.asarray(figura.imagem()) for figura in (self._figura, rodape)]))
        return {"image/png": png_compacto(imagem), "text/plain": self._frase}
