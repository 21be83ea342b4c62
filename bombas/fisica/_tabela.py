"""Da tabela de uma bomba às curvas dela, e o que há de suspeito numa e nas outras."""

from collections.abc import Mapping

import numpy as np

from .._numeros import escrever
from ..erros import CONFERINDO, ErroBombas, alertar
from ._ajuste import Ajuste, prolongar
from ._base import Funcao, G, Valor
from ._plausivel import conferir

VAZAO_GRANDE = 1.0
"""Em m³/s. Abaixo disso, ninguém suspeita de que as vazões de uma bomba ficaram em m³/h."""

CONVERTA_AS_VAZOES = (
    'As vazões dela estão em m³/h ou em L/s? Converta-as com bb.si(vazoes, "m³/h") ou, em de_equacao, informe unidade=.'
)
SE_FOR_GRANDE = "Se a bomba é mesmo desse tamanho, informe rpm=."


def conferir_porte(Q: float, H: float, rpm: float | None, diametro: float | None) -> None:
    """Avisa se a maior vazão não combina com o resto: uma bomba enorme gira devagar e tem rotor grande."""
    if rpm:
        demais = rpm * Q**0.5 > 3000 and H < 150
    elif diametro:
        demais = 3 * diametro**2 * (G * abs(H)) ** 0.5 < Q
    else:
        demais = Q > 8  # a vazão de uma adutora de 2 m
    if Q > VAZAO_GRANDE and demais:
        ressalva = "" if rpm or diametro else f" {SE_FOR_GRANDE}"
        alertar(f"A bomba iria até {escrever(Q)} m³/s. {CONVERTA_AS_VAZOES}{ressalva}")


def conferir_ajustes(ajustes: Mapping[str, Ajuste], massa_especifica: float) -> None:
    """Confere as unidades das cargas e da potência."""
    if not CONFERINDO.get():
        return
    conferir(H=ajustes["H"].valores)
    if "npsh" in ajustes:
        conferir(npsh=ajustes["npsh"].valores)
    if potencia := ajustes.get("potencia"):
        util = massa_especifica * G * potencia.Q * ajustes["H"](potencia.Q)
        excede = (util > potencia.valores)[util > 0]
        frase = "A potência de eixo é menor que a entregue ao líquido, γ·Q·H: o rendimento passaria de 100 %."
        if excede.any() and excede.all():
            raise ErroBombas(f'{frase} Informe a potência em W, como em bb.si(potencias, "kW"), e as vazões em m³/s.')
        if excede.any():
            alertar(f"{frase} Isso ocorre em {excede.sum()} dos pontos; confira-os na tabela.")


def sem_subir_de_novo(carga: Ajuste) -> Funcao:
    """Uma parábola de boca para cima voltaria a subir depois dos dados; ali, segue-se pela corda."""
    if not (carga.e_parabola and carga.coeficientes and carga.coeficientes[0] > 0):
        return carga._funcao
    inicio, fim = carga.faixa
    return prolongar(carga._funcao, 0, fim, 0, (carga(fim) - carga(inicio)) / (fim - inicio))


def consumo_pelo_rendimento(carga: Funcao, eta: Funcao, fim: float) -> Funcao:
    """Ẇm/γ = Q·H/η; NaN onde a carga ou o rendimento são negativos."""

    def consumo(Q: Valor) -> Valor:
        Q = np.maximum(Q, 1e-6 * fim)  # em Q = 0, vale o limite
        H, rendimento = carga(Q), eta(Q)
        return Q * H / np.where((rendimento > 0) & (H >= 0), rendimento, np.nan)

    return consumo


def consumo_da_tabela(carga: Funcao, eta: Ajuste) -> Funcao:
    """Q·H/η. Se a curva de η não nasce na origem, essa razão daria potência nula no shutoff.

    Nesse caso, abaixo da primeira vazão com rendimento, a potência segue em reta: é uma estimativa.
    """
    consumo = consumo_pelo_rendimento(carga, eta._funcao, eta.faixa[1])
    uteis = eta.Q[(eta.valores > 0) & (eta.Q > 0)]
    if abs(eta(0)) < 1e-12 or len(uteis) < 2:
        return consumo
    inicio, meio = uteis[0], (uteis[0] + uteis[-1]) / 2
    # O teto da inclinação deixa no shutoff ao menos 20 % da primeira potência conhecida.
    inclinacao = min((consumo(meio) - consumo(inicio)) / (meio - inicio), 0.8 * consumo(inicio) / inicio)
    return prolongar(consumo, inicio, np.inf, inclinacao, 0)
