"""O exercício da rotação mínima, da lição 11."""

from scipy.optimize import brentq

from .base import M3H, OUTRAS, cruzar, resolve

OUTRAS |= {(11, numero): {"n": "rpm"} for numero in (3, 9, 11)}


@resolve(11, 11, ("rpm", 850, 3000))
def _(N, H0, a, h, k):
    def rotacao(carga):
        return brentq(lambda x: carga * (x / N) ** 2 - h, 0, N)

    aberta = cruzar(lambda q: H0 - h - (a + k) * q * q) / M3H
    certa = rotacao(H0)
    return certa, {"raiz": N * h / H0, "invertida": N * N / certa, "shutoff": rotacao(h + k * aberta**2)}
