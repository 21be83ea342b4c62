"""O pacote de apoio do curso de bombas centrífugas.

Números no SI, rendimentos em fração e rotação sempre num parâmetro chamado `rpm`.
Cada nome só é importado no primeiro uso, para que `import bombas` seja imediato. A lista está em `__init__.pyi`.
"""

from ._publicados import buscar as _buscar, moradas as _moradas

__all__ = sorted(_moradas(__name__))


def __getattr__(nome: str) -> object:
    return globals().setdefault(nome, _buscar(__name__, nome))


def __dir__() -> list[str]:
    return __all__
