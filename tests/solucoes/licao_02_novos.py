"""Lição 02: o manômetro em U, os dois reservatórios e o aquecimento no shutoff."""

from math import sqrt

from .base import GAMA, OUTRAS, RHO, A, g, resolve

OUTRAS |= {(2, 11): {"Δp": "Pa"}, (2, 13): {"E": "J", "t": "s"}}


@resolve(2, 11, ("L/s", 3, 11))
def _(d, D, h):
    def vazao(dp):
        return 0.97 * sqrt(2 * dp / RHO / (A(d) ** -2 - A(D) ** -2))

    dp = 13_550 * g * h - GAMA * h
    return vazao(dp), {
        "outro ramo": vazao(13_550 * g * h),
        "fosse de água": vazao(GAMA * h),
        "β⁴": 0.97 * A(d) * sqrt(2 * dp / RHO),
    }


@resolve(2, 12, ("kW", 1, 11))
def _(Q, dz, p, perda, eta):
    W = Q * (p + GAMA * (dz + perda))
    return W / eta, {"pressão": (W - Q * p) / eta, "perdas": Q * (p + GAMA * dz) / eta, "hidráulica": W}


@resolve(2, 13, ("min", 1, 18))
def _(W, m, dT):
    por_segundo = W / (m * 4182)
    return dT / por_segundo, {"massa": dT / por_segundo / m, "273": (dT + 273.15) / por_segundo}
