"""As soluções dos exercícios 11 a 13 da lição 06."""

from itertools import count
from math import pi, sqrt

from scipy.optimize import brentq

from .base import M3H, OUTRAS, g, resolve

OUTRAS |= {(6, 4): {"n": "rpm"}, (6, 13): {"n": "rpm"}}


@resolve(6, 11, ("%", 68, 82))
def _(modelo, eta, prototipo):
    perda, vezes = 1 - eta, prototipo / modelo
    return 1 - perda / vezes**0.2, {
        "invertida": 1 - perda * vezes**0.2,
        "expoente": 1 - perda / vezes,
        "fração perdida": perda / vezes**0.2,
    }


@resolve(6, 12, ("", 3, 10))
def _(Q, H, N, minima):
    def sobra(estagios):
        return 2 * pi * N * sqrt(Q) / (g * H / estagios) ** 0.75 - minima

    estagios = next(i for i in count(1) if sobra(i) >= 0)
    return estagios, {"para cima": estagios - 1, "inteiro": brentq(sobra, 1, 20)}


@resolve(6, 13, ("rpm", 2000, 3300))
def _(N, H0, a, Q, H):
    perda = a * (Q / M3H) ** 2
    escala = sqrt((H + perda) / H0)  # em outra rotação, a curva é H = λ²·H0 − a·Q²
    return N * escala, {"mesma vazão": N * sqrt(H / (H0 - perda)), "shutoff": N * sqrt(H / H0), "invertida": N / escala}
