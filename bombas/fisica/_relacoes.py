"""Argumentos plausíveis um a um, mas não juntos. Cada função devolve o aviso, ou recusa o impossível."""

from math import pi

import numpy as np

from .._numeros import escrever
from ..erros import ErroBombas
from ._base import Valor
from ._plausivel import EM_M3H, maior


def vazao_no_tubo(Q: Valor, diametro: Valor, **_: Valor) -> str | None:
    V = maior(4 * Q / (pi * diametro**2))
    if V > 50:
        return f"A velocidade no tubo seria de {escrever(V)} m/s. Confira a vazão. {EM_M3H}"
    if 0 < V < 0.02 and maior(diametro) >= 0.5:
        return (
            f"Num tubo de {escrever(maior(diametro))} m, a velocidade seria de só {escrever(V)} m/s. "
            'O diâmetro está em polegadas ou em mm? Informe em metros, como em bb.si("2 pol").'
        )
    return None


def vazao_no_rotor(Q: Valor, rpm: Valor, diametro: Valor, **_: Valor) -> str | None:
    if (C_Q := maior(60 * Q / (rpm * diametro**3))) > 5:
        return f"A vazão é alta para esse rotor: C_Q = {escrever(C_Q)}, e nem as axiais vão muito além de 1. {EM_M3H}"
    return None


def potencia_no_rotor(potencia: Valor, rpm: Valor, diametro: Valor, massa_especifica: Valor) -> str | None:
    if 0 < maior(potencia / (massa_especifica * (rpm / 60) ** 3 * diametro**5)) < 5e-4:
        return 'A potência é baixa para esse rotor. Está em kW ou em cv? Informe em W, como em bb.si("2 cv").'
    return None


def vazao_na_rotacao(Q: Valor, H: Valor, rpm: Valor, **_: Valor) -> str | None:
    if (nq := maior(rpm * abs(Q) ** 0.5 / abs(H) ** 0.75)) > 600:
        return f"Nenhuma bomba tem rotação específica métrica de {escrever(nq)}. Confira a vazão. {EM_M3H}"
    return None


def garganta_estreita(d_medidor: Valor, d_garganta: Valor, **_: Valor) -> None:
    if np.any(d_garganta >= d_medidor):
        raise ErroBombas(
            "A garganta deve ser mais estreita que o tubo. Os diâmetros estão trocados? "
            "Primeiro vem d_medidor e depois d_garganta, os dois em metros."
        )


def pressoes_em_pascal(p_entrada: Valor, p_saida: Valor, **_: Valor) -> str | None:
    """Uma só das tomadas pode ter ficado sem converter; mas a da entrada pode mesmo estar perto de zero."""
    entrada, saida = maior(p_entrada), maior(p_saida)
    for nome, p, minimo in (("p_saida", saida, 500), ("p_entrada", entrada, 100 if saida else 500)):
        if 0 < p < minimo:
            return f'{nome} é de só {escrever(p)} Pa. Está em kPa, bar ou mca? Informe em Pa, como em bb.si("250 kPa").'
    return None


def uma_ou_tres_fases(fases: Valor, **_: Valor) -> None:
    if not np.all((fases == 1) | (fases == 3)):
        raise ErroBombas("fases deve ser 1 ou 3. Um motor ligado entre duas fases é monofásico: use fases=1.")


def liquido_sem_ferver(h_atm: Valor, h_vapor: Valor, **_: Valor) -> str | None:
    if np.all(h_vapor > 2 * h_atm):
        return (
            "h_vapor passa muito de h_atm: o líquido ferveria no reservatório. Estão trocadas, ou em outra unidade? "
            "As duas são pressões absolutas divididas por ρ·g, em metros."
        )
    for unidade, minimo, maximo in (("bar", 0.6, 1.1), ("kPa", 60, 110), ("mmHg", 450, 800)):
        if minimo <= maior(h_atm) <= maximo and maior(h_vapor) < 0.9 * maior(h_atm):  # um vaso saturado é outro caso
            return (
                f"h_atm = {escrever(maior(h_atm))} parece a pressão atmosférica em {unidade}. Ela vai em metros de "
                "líquido: divida a pressão, em Pa, por ρ·g. Ao nível do mar, são 10,33 m de água."
            )
    return None


def k_no_si(k: Valor, Q: Valor) -> str | None:
    """Sozinho, k = 0,04 s²/m⁵ pode ser uma adutora de 2 m; o engano só aparece diante da vazão."""
    if maior(k) < 100 and 0 < maior(k) * maior(Q) ** 2 < 1e-4:
        return (
            f"k = {escrever(maior(k))} s²/m⁵ não dá perda nenhuma nessas vazões. Se ele vale para Q em m³/h, "
            "multiplique-o por 3600**2; para Q em L/s, por 1000**2."
        )
    return None
