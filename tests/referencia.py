"""A referência de um painel: um `interact` que refaz a mesma figura e a codifica em PNG."""

import io

import ipywidgets
import numpy as np


def primeiro_cursor(painel):
    return next(((nome, campo) for nome, campo in painel._campos.items() if hasattr(campo, "step")), None)


def com_interact(painel, entregar):
    """Move-se pelo primeiro cursor do painel; `entregar` recebe cada PNG."""
    nome, campo = primeiro_cursor(painel)
    valores = {n: c.value for n, c in painel._campos.items()}

    def refazer(valor):
        eixos = painel._fundo()
        painel._desenhar(eixos, **valores | {nome: valor})
        np.ravel(eixos)[0].figure.savefig(png := io.BytesIO(), format="png")
        entregar(png.getvalue())

    cursor = ipywidgets.FloatSlider(campo.value, min=campo.min, max=campo.max, step=campo.step)
    return ipywidgets.interactive(refazer, valor=cursor)
