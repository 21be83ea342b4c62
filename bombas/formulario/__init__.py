"""As peças de todo formulário: a página viva, a marcação, o arquivo guardado e a resposta digitada.

Uma atividade é o seu estado (dados simples, num `Guardado`), a sua página (do estado ao HTML) e as suas reações
(de um `Evento` a uma mudança). Nada aqui conhece as atividades.
"""

from . import _marcacao as h
from ._guardado import Guardado, juntar
from ._pagina import Evento, PaginaViva, Vista
from ._recebido import ANTERIORES, guardar_recebido, impressao
from ._resposta import ler_resposta
