"""O pacote de apoio do curso de bombas centrífugas.

Números no SI, rendimentos em fração e rotação sempre num parâmetro chamado `rpm`.
Cada nome só é importado no primeiro uso, para que `import bombas` seja imediato. A lista está em `__init__.pyi`.
"""


def __getattr__(nome: str) -> object:
    from ._publicados import buscar, moradas

    valor = sorted(moradas(__name__)) if nome == "__all__" else buscar(__name__, nome)
    return globals().setdefault(nome, valor)


def __dir__() -> object:
    return __getattr__("__all__")
