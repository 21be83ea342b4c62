"""Das leituras às curvas: leituras → resultados → conferências → curvas. Aqui nada se adivinha da planilha."""

from . import _resumo as resumo
from ._catalogo import bancadas, do_curso, ler_catalogo, modelos_do_catalogo, outra_bomba
from ._curvas import Grupo
from ._ensaio import Ensaio, ler_ensaio
from ._resposta import conferir_resposta
