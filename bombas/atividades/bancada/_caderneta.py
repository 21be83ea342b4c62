"""O que o estudante fez e anotou na bancada. Fica em `bancada_virtual.json`, na pasta do notebook."""

from copy import deepcopy
from dataclasses import dataclass, field
from math import isfinite
from typing import Any

from ._instrumentos import DA_PESAGEM, DE_PONTEIRO

CAMPOS = {"curvas": (*DE_PONTEIRO, *DA_PESAGEM), "cavitacao": ("vacuo", "p_saida")}


@dataclass
class Anotacao:
    """Um ponto, com as leituras na unidade de cada instrumento. No shutoff, faltam as da pesagem."""

    serie: int
    abertura: int
    assistido: bool
    leituras: dict[str, float]


@dataclass
class Caderneta:
    """Um ensaio numa bancada: a posição do registro (%), a água no tanque (kg) e as anotações."""

    abertura: int = 0
    tanque: float = 0.0
    serie: int = 0  # conta os pontos já anotados, apagados ou não
    pesagem: dict[str, float] = field(default_factory=dict)  # a última, ainda por anotar, com a sua abertura
    digitado: dict[str, str] = field(default_factory=dict)
    pontos: list[Anotacao] = field(default_factory=list)
    apagados: list[Anotacao] = field(default_factory=list)
    pela_tabela: bool = True  # a bomba segue a tabela do catálogo; na versão 1, seguia as parábolas dele


def ler_caderneta(dados: dict[str, Any]) -> Caderneta:
    """Uma cópia do que está guardado, que os gestos podem alterar."""
    dados = deepcopy(dados)
    anotado = [dados["pontos"], dados["apagados"], dados.get("pesagem"), *dados.get("digitado", {}).values()]
    dados.setdefault("pela_tabela", not any(anotado))
    for lista in ("pontos", "apagados"):
        dados[lista] = [Anotacao(**a) for a in dados[lista]]
    c = Caderneta(**dados)
    todos = c.pontos + c.apagados
    numeros = [c.tanque, *c.pesagem.values(), *(v for a in todos for v in a.leituras.values())]
    if not (
        all(isfinite(x) and x >= 0 for x in numeros)
        and all(isinstance(serie, int) for serie in (c.serie, *(a.serie for a in todos)))
        and all(abertura in range(101) for abertura in (c.abertura, *(a.abertura for a in todos)))
        and all(isinstance(texto, str) for texto in c.digitado.values())
        and all(set(a.leituras) in map(set, (*CAMPOS.values(), DE_PONTEIRO)) for a in todos)
        and set(c.pesagem) in (set(), {"abertura", *DA_PESAGEM})
    ):
        raise ValueError
    _desempatar_as_series(c)
    return c


def _desempatar_as_series(c: Caderneta) -> None:
    """Duas abas, ou uma que não pôde ler o arquivo, dão a mesma série a pontos diferentes."""
    todos, usadas = c.pontos + c.apagados, set()
    for a in todos:
        if a.serie in usadas:
            a.serie = c.serie = max(c.serie, *(outra.serie for outra in todos)) + 1
        usadas.add(a.serie)
