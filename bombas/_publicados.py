"""Um nome publicado só é importado no primeiro uso, de onde dizem as importações escritas para os editores."""

import ast
from functools import cache
from importlib import import_module
from pathlib import Path

_LISTAS = {"bombas": "__init__.pyi", "bombas.visual": "visual/__init__.py"}


@cache
def moradas(pacote: str) -> dict[str, tuple[str, int, str]]:
    """De cada nome: o módulo, quantos pontos vêm antes dele e o nome que tem lá."""
    arvore = ast.parse((Path(__file__).parent / _LISTAS[pacote]).read_text("utf-8"))
    linhas = (no for no in ast.walk(arvore) if isinstance(no, ast.ImportFrom))
    return {n.asname or n.name: (linha.module or "", linha.level, n.name) for linha in linhas for n in linha.names}


def buscar(pacote: str, nome: str) -> object:
    if nome not in moradas(pacote):
        raise AttributeError(f"O pacote {pacote} não tem “{nome}”. Digite o ponto e aperte Tab para ver o que há.")
    modulo, pontos, original = moradas(pacote)[nome]
    if not modulo:
        return import_module(f"{pacote}.{original}")
    return getattr(__import__(modulo, {"__package__": pacote}, None, [original], pontos), original)
