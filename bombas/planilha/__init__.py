"""Do arquivo às colunas de números com nome: arquivo → grade —propor→ mapa —aplicar→ leituras.

Tudo o que se adivinha, adivinha-se em `propor`, e fica escrito no mapa. Aqui não há física de bombas.
"""

from . import _folha as folha
from ._arquivo import EXTENSOES, Fonte, abrir
from ._campo import Campo, aponte, informe
from ._catalogo import propor_catalogo
from ._escolhas import Escolhas
from ._grade import MAX_BYTES, Aba, citar, letra
from ._grandezas import CONFERIDAS, FIXAS, GRANDEZAS, grandeza, incertezas_de
from ._mapa import Entrada, Mapa, aplicar
from ._mapa_salvo import escrever_mapa, ler_mapa
from ._nomes import palavras, serve
from ._pontos import rotulos
from ._propor import propor
from ._proposta import possiveis

__all__ = [
    "CONFERIDAS", "EXTENSOES", "FIXAS", "GRANDEZAS", "MAX_BYTES", "Aba", "Campo", "Entrada", "Escolhas", "Fonte",
    "Mapa", "abrir", "aplicar", "aponte", "citar", "escrever_mapa", "folha", "grandeza", "incertezas_de", "informe",
    "ler_mapa", "letra", "palavras", "possiveis", "propor", "propor_catalogo", "rotulos", "serve",
]  # fmt: skip
