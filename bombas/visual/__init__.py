"""Gráficos, esquemas, tabelas e painéis. Importar este módulo põe o matplotlib no estilo do curso."""

from functools import partial as _partial
from typing import TYPE_CHECKING

from .._publicados import buscar as _buscar
from ._documento import Bloco, documento, em_pdf, em_png, em_svg, sem_desenho
from ._equacao import equacao_em_svg
from ._esquemas import esquema, esquema_em_svg
from ._estilo import AZUL, CINZA, CORES, VERDE, VERMELHO, Figura, figura, nova_figura, png_compacto
from ._formula import calcular, membros, nomes, simbolo
from ._passos import passos
from ._textos import Saida, celulas, com_simbolos, conta, em_html, latex, lista, sem_mathjax, tabela

# Só estes são públicos; os demais servem aos outros subpacotes.
__all__ = "Controle Envio Escolha Painel Relatorio conta documento esquema figura laboratorio passos tabela".split()

if TYPE_CHECKING:  # estes só são importados no primeiro uso
    from ..atividades.laboratorio import Envio, laboratorio
    from ..formulario import _copias_antigas as folha
    from ..relatorio import Relatorio
    from ._painel import Controle, Escolha, Painel
    from ._widget import ComRetrato, ler_script
else:
    __getattr__ = _partial(_buscar, __name__)


def __dir__() -> list[str]:
    return __all__
