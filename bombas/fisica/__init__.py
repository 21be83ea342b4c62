"""As fórmulas do curso, no SI. Cada uma existe uma só vez; `fisica.nome??` a mostra no Jupyter."""

from ..erros import sem_conferir
from ._ajuste import METODOS, Ajuste, ajustar
from ._associacao import paralelo, serie
from ._base import G, Valor, exigir_positivo
from ._bomba import Bomba, Ponto
from ._energia import (
    area,
    carga_cinetica,
    carga_manometrica,
    potencia_aparente,
    potencia_de_eixo,
    potencia_hidraulica,
    vazao_no_medidor,
    vazao_por_pesagem,
    velocidade,
    velocidade_angular,
)
from ._escolha import descrever
from ._fluido import Fluido, agua, pressao_atmosferica
from ._ponto import ponto_de_trabalho, vazao_em_queda_livre
from ._rotor import carga_de_euler, carga_ideal_de_shutoff
from ._semelhanca import (
    coeficiente_de_carga,
    coeficiente_de_potencia,
    coeficiente_de_vazao,
    correcao_viscosa,
    escalas,
    reynolds_do_rotor,
    rotacao_especifica,
)
from ._sistema import Sistema, Trecho, diametro_interno, fator_de_atrito
from ._succao import altura_maxima_de_succao, npsh_disponivel

# Os outros nomes servem aos demais subpacotes; o estudante os encontra em `bombas`, ou não precisa deles.
__all__ = [
    "Ajuste", "G", "ajustar", "area", "carga_cinetica", "carga_de_euler", "carga_ideal_de_shutoff", "carga_manometrica",
    "coeficiente_de_carga", "coeficiente_de_potencia", "coeficiente_de_vazao", "correcao_viscosa", "diametro_interno",
    "escalas", "fator_de_atrito", "npsh_disponivel", "potencia_aparente", "potencia_de_eixo", "potencia_hidraulica",
    "pressao_atmosferica", "reynolds_do_rotor", "vazao_em_queda_livre", "vazao_no_medidor", "vazao_por_pesagem",
    "velocidade", "velocidade_angular",
]  # fmt: skip
