"""A faixa plausível de cada espécie de argumento, para que um engano de unidade não passe em silêncio.

O incomum ganha um aviso; só o impossível é recusado. Um engano de unidade atinge todos os valores de uma
lista, e por isso basta olhar o maior deles: uma varredura que parte do zero não incomoda.
"""

from collections.abc import Callable, Sequence
from functools import wraps
from inspect import signature
from math import inf
from typing import NamedTuple, ParamSpec, TypeAlias, TypeVar

import numpy as np

from .._numeros import escrever
from .._pastas import toml_ao_lado
from ..erros import CONFERINDO, ErroBombas, alertar, sem_conferir
from ._base import Valor, simples, vetor


class Faixa(NamedTuple):
    """O módulo usual vai de `minimo` a `maximo`; `pequeno` e `grande` dizem o engano provável e o remédio."""

    unidade: str
    maximo: float = inf
    grande: str = ""
    minimo: float = 0.0
    pequeno: str = ""
    possivel: Sequence[float] = (0.0, inf)


_FAIXAS = {nome: Faixa(**faixa) for nomes, faixa in toml_ao_lado(__file__, "faixas").items() for nome in nomes.split()}
EM_M3H = _FAIXAS["Q"].grande

# Confere argumentos que só são absurdos juntos: recebe-os pelo nome e devolve o aviso, se houver.
Relacao: TypeAlias = Callable[..., str | None]
_LISTAS = frozenset({list, tuple, range})
_P = ParamSpec("_P")
_R = TypeVar("_R")


def maior(valor: Valor) -> float:
    """O maior módulo, sem contar o que não é finito."""
    if isinstance(valor, float):
        return abs(valor) if abs(valor) < inf else 0.0
    modulos = np.abs(np.asarray(valor, dtype=float))
    return float(modulos.max(initial=0.0, where=modulos < inf))


def suspeitas(*relacoes: Relacao, **valores: Valor) -> list[str]:
    """Uma frase para cada valor fora da sua faixa ou, se não há nenhum, para cada relação descumprida."""
    if not CONFERINDO.get():
        return []
    numeros = {nome: _nominal(nome, valor) for nome, valor in valores.items() if valor is not None}
    frases = [_fora_da_faixa(nome, x) for nome, x in numeros.items() if nome in _FAIXAS and x is not None]
    if len(formas := {nome: x.shape for nome, x in numeros.items() if isinstance(x, np.ndarray)}) > 1:
        try:
            np.broadcast_shapes(*formas.values())
        except ValueError:
            tamanhos = ", ".join(f"{nome} tem {np.prod(forma)}" for nome, forma in formas.items())
            raise ErroBombas(f"As listas devem ter o mesmo número de valores, mas {tamanhos}.") from None
    if relacoes and all(x is not None for x in numeros.values()):
        try:
            with sem_conferir(), np.errstate(all="ignore"):
                conjuntas = [relacao(**numeros) for relacao in relacoes]
        except ZeroDivisionError:  # a própria fórmula dirá qual é o zero
            conjuntas = []
        frases = frases if any(frases) else conjuntas
    return [frase for frase in frases if frase]


def conferir(*relacoes: Relacao, **valores: Valor) -> None:
    """Emite as `suspeitas` como avisos."""
    for frase in suspeitas(*relacoes, **valores):
        alertar(frase)


def conferida(*relacoes: Relacao) -> Callable[[Callable[_P, _R]], Callable[_P, _R]]:
    """Faz uma fórmula aceitar listas e conferir cada argumento pela faixa do nome dele."""

    def decorar(formula: Callable[_P, _R]) -> Callable[_P, _R]:
        assinatura = signature(formula)

        @wraps(formula)
        def com_conferencia(*args: _P.args, **kwargs: _P.kwargs) -> _R:
            if not CONFERINDO.get() and _LISTAS.isdisjoint(map(type, (*args, *kwargs.values()))):
                return formula(*args, **kwargs)
            chamada = assinatura.bind(*args, **kwargs)
            chamada.apply_defaults()
            valores = {nome: _para_a_conta(nome, valor) for nome, valor in chamada.arguments.items()}
            conferir(*relacoes, **valores)
            try:
                with sem_conferir():  # as fórmulas que esta chama não repetem o aviso
                    return formula(**valores)  # type: ignore[call-arg]
            except ZeroDivisionError:
                nulos = " ou ".join(nome for nome, valor in valores.items() if np.all(valor == 0))
                raise ErroBombas(f"A conta divide por zero. Confira {nulos or 'os valores'}.") from None

        return com_conferencia

    return decorar


def _para_a_conta(nome: str, valor: Valor) -> Valor:
    if valor is None:
        raise ErroBombas(f"Falta o valor de {nome}, que veio como None. Informe um número.")
    if not isinstance(valor, list | tuple | range | str):
        return valor
    simbolica = any(hasattr(x, "nominal_value") or hasattr(x, "free_symbols") for x in valor)
    return np.array(valor) if simbolica else vetor(nome, valor)


def _nominal(nome: str, valor: Valor) -> Valor:
    """O valor como `float` ou vetor, sem a incerteza; None se é do SymPy, que não se confere."""
    valor = getattr(valor, "nominal_value", valor)
    if isinstance(valor, (float, int)):
        return float(valor)
    if hasattr(valor, "free_symbols"):
        return None
    if getattr(valor, "dtype", None) == "O":
        itens = [_nominal(nome, x) for x in np.ravel(valor)]
        return None if None in itens else np.reshape(itens, np.shape(valor))
    return simples(vetor(nome, valor))


def _fora_da_faixa(nome: str, x: Valor) -> str | None:
    faixa = _FAIXAS[nome]

    def dito(valor: float) -> str:
        return f"{nome} = {escrever(valor)} {faixa.unidade}".strip()

    piso, teto = faixa.possivel
    for valor in (x,) if isinstance(x, float) else x[(x < piso) | (x > teto)][:1]:
        if valor > teto:
            raise ErroBombas(f"{dito(valor)} é impossível. {faixa.grande}")
        if valor < piso:
            raise ErroBombas(f"{dito(valor)} é impossível. {faixa.pequeno if piso else 'Confira o sinal.'}")
    if (modulo := maior(x)) > faixa.maximo:
        return f"{dito(modulo)} é muito. {faixa.grande}"
    return f"{dito(modulo)} é pouco. {faixa.pequeno}" if 0 < modulo < faixa.minimo else None
