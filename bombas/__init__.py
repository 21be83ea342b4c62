"""O pacote de apoio do curso de bombas centrífugas.

Números no SI, rendimentos em fração e rotação sempre num parâmetro chamado `rpm`.
Cada nome só é importado no primeiro uso, para que `import bombas` seja imediato.
"""

from typing import TYPE_CHECKING

from ._publicados import buscar as _buscar, nomes as _nomes

__all__ = _nomes(__name__)

if TYPE_CHECKING:  # o que os editores e o mypy enxergam
    from . import fisica, visual
    from ._pastas import dados
    from .atividades.bancada import BancadaVirtual
    from .atividades.catalogo import catalogo
    from .atividades.exercicios import exercicios
    from .atividades.projeto import projeto
    from .ensaio import Ensaio, bancadas, ler_catalogo, ler_ensaio, modelos_do_catalogo
    from .erros import AvisoBombas, ErroBombas, ErroDePlanilha, ErroDeUnidade, SemPontoDeTrabalho
    from .fisica import (
        Bomba,
        Fluido,
        Ponto,
        Sistema,
        Trecho,
        agua,
        altura_maxima_de_succao,
        paralelo,
        ponto_de_trabalho,
        rotacao_especifica,
        serie,
    )
    from .unidades import em, formatar, si
else:

    def __getattr__(nome: str) -> object:
        return globals().setdefault(nome, _buscar(__name__, nome))


def __dir__() -> list[str]:
    return __all__
