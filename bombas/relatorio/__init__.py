"""Tudo o que se mostra de um ensaio: na tela, em PDF e em xlsx."""

from ._passo_a_passo import passos
from ._pdf import PEDIDOS
from ._planilha import linhas_de_resultados
from ._questoes import da_turma
from ._relatorio import Relatorio, anexos, pdf
