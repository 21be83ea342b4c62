"""O que há para comprar: os tubos de aço, as bombas da família fictícia e os motores."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..._pastas import tabela_do_curso
from ...fisica import Bomba


class Tubo(NamedTuple):
    """As medidas, em m."""

    nome: str
    diametro: float
    parede: float


class Motor(NamedTuple):
    cv: float
    eta: float


def _numero(texto: str) -> float:
    return float(texto.replace(",", "."))


@cache
def tabelado(tabela: str, nome: str) -> float:
    """O K de uma das "pecas", ou a "rugosidade" de um material, em mm."""
    return next(_numero(linha[1]) for linha in tabela_do_curso(f"tubos/{tabela}") if linha[0] == nome)


@cache
def tubos() -> dict[str, Tubo]:
    de_aco = (linha for linha in tabela_do_curso("tubos/diametros") if linha[0] == "aço")
    todos = (Tubo(nome, _numero(D) / 1000, _numero(e) / 1000) for _, nome, _, e, D, *_ in de_aco)
    return {tubo.nome: tubo for tubo in todos if 0.035 < tubo.diametro < 0.21}


@cache
def motores() -> dict[str, Motor]:
    return {f"{cv} cv": Motor(_numero(cv), _numero(eta) / 100) for cv, _, eta in tabela_do_curso("familia/motores")}


@cache
def bocais() -> dict[str, tuple[float, float]]:
    """De cada tamanho de bomba, o diâmetro do bocal de sucção e o do de recalque, em m."""
    return {nome: (float(s) / 1000, float(r) / 1000) for nome, _, s, r, *_ in tabela_do_curso("familia/tamanhos")}


@cache
def familia() -> dict[str, dict[str, Bomba]]:
    """Por tamanho e por rotor. O ajuste é fixo, pois mudá-lo mudaria os locais já sorteados."""
    bombas: dict[str, dict[str, Bomba]] = {}
    for tamanho, rpm, *_ in tabela_do_curso("familia/tamanhos"):
        tabela = np.array([list(map(_numero, linha)) for linha in tabela_do_curso(f"familia/{tamanho}", cabecalho=4)])
        for d in np.unique(tabela[:, 0]):
            _, Q, H, eta, npsh = tabela[tabela[:, 0] == d].T
            bomba = Bomba.de_pontos(Q / 3600, H, eta / 100, npsh, float(rpm), d / 1000, "shutoff", nome=tamanho)
            bombas.setdefault(tamanho, {})[f"{d:.0f} mm"] = bomba
    return bombas
