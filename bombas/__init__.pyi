# Os nomes publicados. Esta lista serve aos editores, ao mypy e a `_publicados.py`; o `as` os reexporta.
from . import fisica as fisica, visual as visual
from ._pastas import dados as dados
from .atividades.bancada import BancadaVirtual as BancadaVirtual
from .atividades.catalogo import catalogo as catalogo
from .atividades.exercicios import exercicios as exercicios
from .atividades.projeto import projeto as projeto
from .ensaio import (
    Ensaio as Ensaio,
    bancadas as bancadas,
    ler_catalogo as ler_catalogo,
    ler_ensaio as ler_ensaio,
    modelos_do_catalogo as modelos_do_catalogo,
)
from .erros import (
    AvisoBombas as AvisoBombas,
    ErroBombas as ErroBombas,
    ErroDePlanilha as ErroDePlanilha,
    ErroDeUnidade as ErroDeUnidade,
    SemPontoDeTrabalho as SemPontoDeTrabalho,
)
from .fisica import (
    Bomba as Bomba,
    Fluido as Fluido,
    Ponto as Ponto,
    Sistema as Sistema,
    Trecho as Trecho,
    agua as agua,
    altura_maxima_de_succao as altura_maxima_de_succao,
    paralelo as paralelo,
    ponto_de_trabalho as ponto_de_trabalho,
    rotacao_especifica as rotacao_especifica,
    serie as serie,
)
from .unidades import em as em, formatar as formatar, si as si
