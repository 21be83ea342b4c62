"""A linha de comando. Sai com 0 quando há resultado e com 2, e uma só mensagem, quando não há."""

import atexit
import gc
import io
import sys
from collections.abc import Sequence

from .._recado import dizer
from ..erros import ErroBombas
from ._base import Analisador, registrar
from ._curso import abrir, aula, copiar
from ._ensaios import ensaio, simular, turma
from ._exercicios import gabarito, lista


def _analisador() -> Analisador:
    raiz = Analisador(prog="bombas", description="Curso de bombas centrífugas.")
    comandos = raiz.add_subparsers(required=True, metavar="COMANDO")
    for funcao in (ensaio, turma, simular, lista, gabarito, aula, copiar, abrir):
        registrar(comandos, funcao)
    return raiz


def main(argumentos: Sequence[str] | None = None) -> int:
    for fluxo in (sys.stdout, sys.stderr):  # redirecionada, a saída usaria uma página de código sem η nem Δ
        if isinstance(fluxo, io.TextIOWrapper):
            fluxo.reconfigure(encoding="utf-8", errors="replace")
    # Quase todo objeto de um comando vem das importações e nunca vira lixo: procurá-lo, agora ou na saída, só demora.
    gc.set_threshold(400_000)
    atexit.register(gc.freeze)
    try:
        analisador = _analisador()
        a, resto = analisador.parse_known_args(argumentos)
        if resto and not a.repassa:
            analisador.error(f"não conheço {' '.join(resto)}")
        a.resto = resto
        return a.funcao(a) or 0
    except ErroBombas as erro:
        print(dizer(erro, "terminal"), file=sys.stderr)
        return 2
    except MemoryError:
        print("Faltou memória. Feche outros programas ou divida a planilha em partes menores.", file=sys.stderr)
        return 2
    except (KeyboardInterrupt, BrokenPipeError):
        return 130
