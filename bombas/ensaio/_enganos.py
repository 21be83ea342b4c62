"""Refaz as contas de um ponto com cada engano de `enganos.toml`."""

from collections.abc import Callable
from functools import partial
from math import pi
from typing import Any, NamedTuple

from .._pastas import toml_ao_lado
from ._reducao import Leitura, reduzir

Resultados = dict[str, float]
_TROCAS = {"d_entrada": "d_saida", "d_saida": "d_entrada"}


class Engano(NamedTuple):
    explicacao: str
    refazer: Callable[[Leitura], Resultados]
    convencao: bool = False
    pede: tuple[str, ...] = ()
    fator: float = 0  # em vez de refazer as contas, multiplica o resultado


def _com_as_leituras_erradas(engano: dict[str, Any], x: Leitura) -> Resultados:
    erradas = {nome: valor for nome, valor in x.items() if nome not in engano.get("sem", ())} | engano.get("com", {})
    erradas |= {nome: x[nome] * engano["vezes"] for nome in engano.get("leituras", ()) if x.get(nome) is not None}
    return reduzir(erradas)


def _nos_coeficientes(fator: float, x: Leitura) -> Resultados:
    """Os coeficientes com a rotação multiplicada por `fator`; a potência de eixo fica como está."""
    r = reduzir(x)
    return {nome: r[nome] / fator**n for nome, n in (("C_Q", 1), ("C_H", 2), ("C_W", 3)) if nome in r}


def do_conjunto(x: Leitura) -> Resultados:
    if x.get("potencia_da_rede"):  # a de eixo veio de outra leitura, como a do torque
        return reduzir({**x, "torque": None, "forca": None, "potencia_eixo": x["potencia_da_rede"]})
    return reduzir({**x, "rendimento_motor": 1})


_CONTAS: dict[str, Callable[[Leitura], Resultados]] = {
    "do_conjunto": do_conjunto,
    "potencia_hidraulica": lambda x: {"W_m": r["W_f"]} if "W_f" in (r := reduzir(x)) else {},
    "tubos_trocados": lambda x: reduzir({_TROCAS.get(nome, nome): valor for nome, valor in x.items()}),
    "coeficientes_em_rpm": partial(_nos_coeficientes, 60),
    "coeficientes_em_rad_s": partial(_nos_coeficientes, 2 * pi),
    "eta_invertido": lambda x: {"eta": 1 / eta} if (eta := reduzir(x).get("eta")) else {},
}


def _engano(dados: dict[str, Any]) -> Engano:
    refazer = _CONTAS[dados["conta"]] if "conta" in dados else partial(_com_as_leituras_erradas, dados)
    return Engano(dados["explicacao"], refazer, dados.get("convencao", False), tuple(dados.get("pede", ())))


_TABELA = toml_ao_lado(__file__, "enganos")
ENGANOS, FATORES = list(map(_engano, _TABELA["engano"])), _TABELA["fatores"]
