"""A solução do exercício de escorregamento da lição 01."""

from math import pi, sin, tan

from .base import g, resolve


@resolve(1, 11, ("m", 8, 45))
def _(Z, D, b, beta, N, Q):
    shutoff, queda = (pi * N * D) ** 2 / g, N * Q / (b * g * tan(beta))
    escorrega = sin(beta) ** 0.5 * Z**-0.7
    ideal = shutoff - queda
    return ideal - escorrega * shutoff, {
        "infinitas": ideal,
        "carga toda": (1 - escorrega) * ideal,
        "no shutoff": (1 - escorrega) * shutoff,
    }
