"""O estilo de todos os gráficos: cores de Okabe e Ito, letras grandes e vírgula decimal."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter, LogFormatter, NullFormatter, ScalarFormatter
from PIL import Image

from .._numeros import escrever

CORES = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
AZUL, VERMELHO, VERDE = CORES[:3]
CINZA = "#666666"

matplotlib.rcParams.update(matplotlib.rc_params_from_file(Path(__file__).with_name("curso.mplstyle"), True, False))
matplotlib.rcParams["axes.prop_cycle"] = cycler(color=CORES)


class _ComVirgula(ScalarFormatter):
    def __init__(self) -> None:
        super().__init__(useOffset=False)
        self.set_scientific(False)

    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", ",")


class Figura(Figure):
    """Aparece no notebook quando é a última linha da célula. A legenda vai sozinha para baixo dos eixos."""

    descricao = "Gráfico"

    def draw(self, renderer: Any) -> None:
        for eixo in (eixo for ax in self.axes for eixo in (ax.xaxis, ax.yaxis)):
            if type(eixo.get_major_formatter()) is ScalarFormatter:
                eixo.set_major_formatter(_ComVirgula())
            elif isinstance(eixo.get_major_formatter(), LogFormatter):
                eixo.set_major_formatter(FuncFormatter(lambda x, _: escrever(x)))
                eixo.set_minor_formatter(NullFormatter())
        if not self.legends and not any(ax.get_legend() for ax in self.axes):
            self._legendar()
        super().draw(renderer)

    def _legendar(self) -> None:
        itens = {r: m for ax in reversed(self.axes) for m, r in zip(*ax.get_legend_handles_labels(), strict=True)}
        rotulos = list(dict.fromkeys(r for ax in self.axes for r in ax.get_legend_handles_labels()[1]))
        if rotulos:
            cabem = max(1, int(self.get_figwidth() * 10.5 / (max(map(len, rotulos)) + 7)))
            linhas = -(-len(rotulos) // cabem)
            colunas = -(-len(rotulos) // linhas)
            self.legend([itens[r] for r in rotulos], rotulos, loc="outside lower center", ncols=colunas)

    def imagem(self) -> Image.Image:
        """O que está desenhado na tela da figura."""
        canvas: Any = self.canvas
        return Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba()).convert("RGB")

    def _jpeg(self) -> bytes:
        """O mesmo, para um painel ao vivo: o PNG mais ligeiro leva o triplo do tempo, e não se nota a diferença."""
        canvas: Any = self.canvas
        tela = Image.frombuffer("RGBX", canvas.get_width_height(), canvas.buffer_rgba(), "raw", "RGBX", 0, 1)
        tela.save(arquivo := io.BytesIO(), "jpeg", quality=95, subsampling=0)
        return arquivo.getvalue()

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        self.canvas.draw()
        return {"image/png": png_compacto(self.imagem()), "text/plain": self.descricao}, {}

    def __repr__(self) -> str:
        return self.descricao


def png_compacto(imagem: Image.Image) -> bytes:
    """PNG com paleta, que ocupa um terço do espaço dentro do notebook."""
    arquivo = io.BytesIO()
    imagem.quantize(255, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(arquivo, "png")
    return arquivo.getvalue()


def nova_figura(largura: float, altura: float, descricao: str, margens_fixas: bool = False) -> Figura:
    fig = Figura(figsize=(largura, altura), dpi=100, layout=None if margens_fixas else "constrained")
    FigureCanvasAgg(fig)
    fig.descricao = descricao
    return fig


def figura(x: str | Sequence[str], *y: str, titulo: str = "", xlim: Any = None, ylim: Any = None) -> tuple[Figura, Any]:
    """Uma figura do matplotlib no estilo do curso, e os seus eixos: um para cada rótulo `y`, lado a lado.

    Com vários eixos, `x`, `xlim` e `ylim` podem ser listas, com um item para cada um.

    >>> fig, ax = figura("Vazão Q (m³/h)", "Carga H (m)", xlim=(0, 12))
    >>> fig
    Gráfico de Carga H (m) contra Vazão Q (m³/h)
    """
    xs = [x] * len(y) if isinstance(x, str) else list(x)
    fig = nova_figura(
        8 if len(y) == 1 else 9.6, 4.6, f"Gráfico de {' e '.join(y)} contra {' e '.join(dict.fromkeys(xs))}"
    )
    eixos = list(fig.subplots(1, len(y), squeeze=False)[0])
    for k, ax in enumerate(eixos):
        ax.set(xlabel=xs[k], ylabel=y[k])
        for limitar, limites in ((ax.set_xlim, xlim), (ax.set_ylim, ylim)):
            if limites := limites[k] if isinstance(limites, list) else limites:
                limitar(*limites)
    if titulo:
        fig.suptitle(titulo, fontsize=13)
    return fig, eixos[0] if len(y) == 1 else eixos
