"""Separa os pontos por série e por rotação, leva cada grupo a uma rotação só e ajusta as curvas dele."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import hypot
from statistics import fmean
from typing import Any

import numpy as np

from ..fisica import Bomba, Fluido, escalas, sem_conferir

Medida = dict[str, Any]  # um item de `Ensaio.pontos`

_SALTO = 1.025  # entre duas rotações vizinhas, mais que isto já não é o escorregamento do motor
_DERIVA = 1.08  # mas um ou dois pontos soltos ainda se juntam ao grupo vizinho até esta distância


@dataclass(frozen=True, eq=False)
class Grupo:
    rpm: float | None
    pontos: list[Medida]  # já levados a `rpm`
    serie: str = ""
    de_qual: str = ""  # o que o distingue dos outros grupos, para as frases
    nome: str = "ensaio"
    fluido: Fluido | None = None
    diametro: float | None = None
    estagios: float = 1
    recusas: Mapping[str, str] = field(default_factory=dict)  # de "H" (todas), "W_m" ou "C", por que não há curva
    impossivel: bool = False  # nem os pontos merecem um gráfico

    def ajustar(self, ajuste: str = "automatico", avisar: bool = False) -> Bomba:
        """O que há de errado com os pontos já está nos avisos do ensaio; só resta `avisar` de um método pedido."""
        Q, H, potencia = ([p[nome] for p in self.pontos] for nome in ("Q", "H", "W_m"))
        com_potencia = len({q for q, w in zip(Q, potencia, strict=True) if w and w > 0}) >= 3
        with nullcontext() if avisar and ajuste != "automatico" else sem_conferir():
            return Bomba.de_pontos(
                Q, H, rpm=self.rpm, diametro=None if "C" in self.recusas else self.diametro, ajuste=ajuste,
                potencia=potencia if com_potencia and "W_m" not in self.recusas else None,
                fluido=self.fluido, nome=self.nome,
            )  # fmt: skip

    @cached_property
    def melhor_medido(self) -> Medida:
        return max(self.pontos, key=lambda p: p["eta"] or 0)

    @cached_property
    def incerteza_do_melhor_eta(self) -> float | None:
        """A do melhor ponto medido, somada em quadratura à dispersão dos pontos em torno das parábolas.

        None se a planilha não declara incertezas e os pontos não passam dos três que o ajuste consome.
        """
        pontos = [p for p in self.pontos if p["eta"] is not None]
        Q, eta = np.transpose([(p["Q"], p["eta"]) for p in pontos if p["Q"]])
        livres = len({p["Q"] for p in pontos}) > 3
        dispersao = np.sum((eta - self.parabolas.eta(Q, avisar=False)) ** 2) / (len(pontos) - 3) if livres else 0
        return hypot(dispersao**0.5, self.melhor_medido["u_eta"] or 0) or None

    @cached_property
    def parabolas(self) -> Bomba:
        if self.bomba and all(ajuste.metodo == "quadratico" for ajuste in self.bomba.ajustes.values()):
            return self.bomba
        return self.ajustar("quadratico")

    @cached_property
    def bomba(self) -> Bomba | None:
        return None if "H" in self.recusas or not self.pontos else self.ajustar()


def agrupar(pontos: Sequence[Medida], series: Sequence[str]) -> list[Grupo]:
    por_serie: dict[str, list[Medida]] = {}
    for ponto, serie in zip(pontos, series, strict=True):
        por_serie.setdefault(serie, []).append(ponto)
    grupos = []
    for serie, dela in por_serie.items():
        for grupo in (rotacoes := _por_rotacao(dela)):
            de_qual = (f" de “{serie}”" if serie else "") + (f" a {grupo.rpm:.0f} rpm" if len(rotacoes) > 1 else "")
            grupos.append(replace(grupo, serie=serie, de_qual=de_qual))
    return grupos


def _por_rotacao(pontos: list[Medida]) -> list[Grupo]:
    """Os grupos, da menor rotação para a maior. Só entram pontos com vazão e carga."""
    uteis = [p for p in pontos if p["Q"] is not None and p["H"] is not None and p["Q"] >= 0]
    grupos = _de_rotacoes_vizinhas([p for p in uteis if p["rpm"]])
    if not grupos:
        return [Grupo(None, uteis)] if uteis else []
    if len(grupos) == 1:  # com uma rotação só, o ponto em que ela não foi anotada também é dela
        grupos[0] += [p for p in uteis if not p["rpm"]]
    resultado = []
    for grupo in grupos:
        rpm = float(f"{fmean(p['rpm'] for p in grupo if p['rpm']):.4g}")
        resultado.append(Grupo(rpm, [_levar(p, rpm) for p in sorted(grupo, key=lambda p: p["linha"])]))
    return resultado


def _de_rotacoes_vizinhas(pontos: list[Medida]) -> list[list[Medida]]:
    vizinhos: list[list[Medida]] = []
    for p in sorted(pontos, key=lambda p: p["rpm"]):
        if not vizinhos or p["rpm"] > _SALTO * vizinhos[-1][-1]["rpm"]:
            vizinhos.append([])
        vizinhos[-1].append(p)
    grupos = vizinhos[:1]
    for grupo in vizinhos[1:]:
        if min(len(grupo), len(grupos[-1])) < 3 and grupo[0]["rpm"] <= _DERIVA * grupos[-1][-1]["rpm"]:
            grupos[-1] += grupo
        else:
            grupos.append(grupo)
    return grupos


def _levar(ponto: Medida, rpm: float) -> Medida:
    if ponto["rpm"] == rpm:
        return ponto
    e, novo = escalas(rpm / (ponto["rpm"] or rpm)), {**ponto, "rpm": rpm}
    for nome, fator in {"Q": e.Q, "H": e.H, "W_f": e.potencia, "W_m": e.potencia}.items():
        for chave in (nome, f"u_{nome}"):
            if novo[chave] is not None:
                novo[chave] *= fator
    return novo
