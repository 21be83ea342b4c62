"""A lição 03: o modelo de Froude."""

from math import sqrt

from .base import OUTRAS, g, resolve

OUTRAS |= {(3, 3): {"F": "N"}, (3, 4): {"n": "rpm"}}


@resolve(3, 11, ("L/s", 2, 45))
def _(largura, Q, no_modelo):
    V, area = Q / largura**2, no_modelo**2
    froude = V / sqrt(g * largura)
    enganos = {
        "Reynolds": V * largura / no_modelo * area,
        "mesma velocidade": V * area,
        "raiz": V * no_modelo / largura * area,
    }
    return froude * sqrt(g * no_modelo) * area, enganos
