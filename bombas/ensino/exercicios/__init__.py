"""Os exercícios das lições, lidos de `data/exercicios`: o painel, o gabarito e a lista impressa."""

from ._arquivo import licoes
from ._impressao import gabarito, pdf
from ._lista import exercicios
from ._progresso import ARQUIVO as ARQUIVO_DO_PROGRESSO
from ._sorteio import Sorteio, chave_da_matricula

__all__ = ["ARQUIVO_DO_PROGRESSO", "Sorteio", "chave_da_matricula", "exercicios", "gabarito", "licoes", "pdf"]
