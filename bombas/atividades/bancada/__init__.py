"""A bancada virtual: a física (`_modelo`, `_cavitacao`), os ensaios feitos à mão (`_operacao`) e a tela (`_pagina`)."""

from typing import Any

from ...erros import ErroBombas
from ._modelo import Simulacao

__all__ = ["BancadaVirtual"]


class BancadaVirtual(Simulacao):
    """Uma das sete bancadas das aulas, simulada. A mesma `semente` repete as mesmas leituras.

    Com `ideal`, os instrumentos são perfeitos, e a planilha traz o rendimento verdadeiro do motor.

    >>> round(BancadaVirtual(3).estado(abertura=1)["Q"] * 1000, 2)
    2.72
    """

    def painel(self, ensaio: str = "curvas") -> Any:
        """A bancada animada, para fazer à mão o `ensaio` das "curvas" ou o de "cavitacao".

        O que se anota fica em `bancada_virtual.json`, na pasta atual, e volta quando o painel é aberto de novo.
        Os pontos das curvas entram também em `pontos`.
        """
        from ._atividade import ENSAIOS, BancadaNaTela

        if not isinstance(ensaio, str) or (nome := ensaio.lower().replace("çã", "ca")) not in ENSAIOS:
            raise ErroBombas(f'A bancada não faz o ensaio “{ensaio}”. Escreva "curvas" ou "cavitacao".')
        return BancadaNaTela(self, nome)
