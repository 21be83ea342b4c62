"""Adimensionais, leis de semelhança e a correção para líquidos viscosos."""

from dataclasses import dataclass

import numpy as np

from .._numeros import escrever
from ..erros import ErroBombas
from ..unidades import em
from ._base import G, Valor, exigir_positivo, simples, vetor
from ._energia import velocidade_angular
from ._plausivel import conferida, conferir, maior
from ._relacoes import potencia_no_rotor, vazao_na_rotacao, vazao_no_rotor


@conferida(vazao_no_rotor)
def coeficiente_de_vazao(Q: Valor, rpm: Valor, diametro: Valor) -> Valor:
    """C_Q = Q/(N·D³), com N em rev/s.

    `Q` em m³/s; `rpm` em rotações por minuto; `diametro` do rotor em m.

    >>> round(coeficiente_de_vazao(0.012, 1800, 0.2), 4)
    0.05
    """
    return Q / (rpm / 60 * diametro**3)


@conferida()
def coeficiente_de_carga(H: Valor, rpm: Valor, diametro: Valor, g: Valor = G) -> Valor:
    """C_H = g·H/(N²·D²), com N em rev/s.

    `H` em m; `rpm` em rotações por minuto; `diametro` do rotor em m; `g` em m/s².

    >>> round(coeficiente_de_carga(18, 1800, 0.2, g=9.81), 4)
    4.905
    """
    return g * H / ((rpm / 60) ** 2 * diametro**2)


@conferida(potencia_no_rotor)
def coeficiente_de_potencia(potencia: Valor, rpm: Valor, diametro: Valor, massa_especifica: Valor) -> Valor:
    """C_W = Ẇm/(ρ·N³·D⁵), com N em rev/s.

    `potencia` de eixo em W; `rpm` em rotações por minuto; `diametro` do rotor em m; `massa_especifica` em kg/m³.

    >>> round(coeficiente_de_potencia(3024, 1800, 0.2, 1000), 4)
    0.35
    """
    return potencia / (massa_especifica * (rpm / 60) ** 3 * diametro**5)


@conferida()
def reynolds_do_rotor(rpm: Valor, diametro: Valor, massa_especifica: Valor, viscosidade: Valor) -> Valor:
    """Re = ρ·N·D²/μ, com N em rev/s.

    `rpm` em rotações por minuto; `diametro` do rotor em m; `massa_especifica` em kg/m³; `viscosidade` em Pa·s.

    >>> round(reynolds_do_rotor(1800, 0.2, 1000, 0.001))
    1200000
    """
    return massa_especifica * rpm / 60 * diametro**2 / viscosidade


@dataclass(frozen=True)
class Escalas:
    """Razões protótipo/modelo de vazão, carga e potência."""

    Q: Valor
    H: Valor
    potencia: Valor


@conferida()
def escalas(lambda_N: Valor = 1, lambda_D: Valor = 1, lambda_rho: Valor = 1) -> Escalas:
    """As leis de semelhança: λ_Q = λN·λD³, λ_H = λN²·λD², λ_W = λρ·λN³·λD⁵.

    `lambda_N`, `lambda_D` e `lambda_rho` são as razões protótipo/modelo de rotação, diâmetro e massa específica.

    >>> from fractions import Fraction
    >>> escalas(2, Fraction(1, 3))
    Escalas(Q=Fraction(2, 27), H=Fraction(4, 9), potencia=Fraction(8, 243))
    """
    return Escalas(
        Q=lambda_N * lambda_D**3,
        H=lambda_N**2 * lambda_D**2,
        potencia=lambda_rho * lambda_N**3 * lambda_D**5,
    )


@dataclass(frozen=True)
class RotacaoEspecifica:
    """As três formas: adimensional (rad/s, m³/s, g·H), métrica (rpm, m³/s, m) e americana (rpm, gpm, ft)."""

    adimensional: Valor
    metrica: Valor
    americana: Valor


@conferida(vazao_na_rotacao)
def rotacao_especifica(Q: Valor, H: Valor, rpm: Valor, g: float = G, estagios: float = 1) -> RotacaoEspecifica:
    """Ns = ω·√Q/(g·H)^¾, no ponto de melhor rendimento. Com o NPSHr no lugar de H, é a de sucção.

    `Q` em m³/s; `H` em m, repartida pelos `estagios`; `rpm` em rotações por minuto; `g` em m/s².

    >>> Ns = rotacao_especifica(0.0085, 4.4, 1430)
    >>> round(Ns.americana / Ns.adimensional)
    2733
    """
    exigir_positivo(H=H, rpm=rpm, estagios=estagios)
    exigir_positivo(Q=Q, ou_zero=True)
    H = H / estagios
    return RotacaoEspecifica(
        adimensional=velocidade_angular(rpm) * Q**0.5 / (g * H) ** 0.75,
        metrica=rpm * Q**0.5 / H**0.75,
        americana=rpm * em(Q, "gpm") ** 0.5 / em(H, "ft") ** 0.75,
    )


@dataclass(frozen=True)
class CorrecaoViscosa:
    """O parâmetro B e os fatores que multiplicam a vazão, a carga e o rendimento obtidos com água."""

    B: Valor
    fator_Q: Valor
    fator_eta: Valor

    def fator_H(self, fracao_do_bep: Valor = 1.0) -> Valor:
        """Fator da carga na vazão Q/Q_bep (ambas com água)."""
        exigir_positivo(fracao_do_bep=fracao_do_bep, ou_zero=True)
        conferir(fracao_do_bep=fracao_do_bep)
        return 1 - (1 - self.fator_Q) * simples(vetor("fracao_do_bep", fracao_do_bep)) ** 0.75


def parametro_viscoso(Q: Valor, H: Valor, rpm: Valor, viscosidade_cinematica: Valor) -> Valor:
    """B = 16,5·ν^0,5·H^0,0625/(Q^0,375·N^0,25), fórmula que pede cSt, m, m³/h e rpm; os argumentos vêm no SI."""
    return 16.5 * em(viscosidade_cinematica, "cSt") ** 0.5 * H**0.0625 / (em(Q, "m³/h") ** 0.375 * rpm**0.25)


def _no_escopo(Q: Valor, H: Valor, rpm: Valor, viscosidade_cinematica: Valor) -> str | None:
    exigir_positivo(Q=Q, H=H, rpm=rpm, viscosidade_cinematica=viscosidade_cinematica)
    nq, cSt = maior(rotacao_especifica(Q, H, rpm).metrica), maior(em(viscosidade_cinematica, "cSt"))
    limites = [f"rotação específica métrica até 60, e esta é {escrever(nq, 0)}"] * (nq > 60)
    limites += [f"viscosidade até 4000 cSt, e esta é {escrever(cSt, 0)} cSt"] * (cSt > 4000.001)
    if not limites:
        return None
    return (
        f"Fora do escopo do método, que vale para {', e para '.join(limites)}. "
        "Confira se Q está em m³/s; se está, peça ao fabricante as curvas com esse líquido."
    )


@conferida(_no_escopo)
def correcao_viscosa(Q: Valor, H: Valor, rpm: Valor, viscosidade_cinematica: Valor) -> CorrecaoViscosa:
    """Método da ANSI/HI 9.6.7 (segundo fontes secundárias), para bombas radiais e até 4000 cSt.

    `Q` (m³/s) e `H` (m, de um estágio) são os do melhor rendimento com água; `rpm` em rotações por minuto;
    `viscosidade_cinematica` em m²/s.

    >>> c = correcao_viscosa(110 / 3600, 77, 2950, 120e-6)
    >>> round(c.B, 2), round(c.fator_Q, 3), round(c.fator_eta, 3)
    (5.52, 0.938, 0.738)
    """
    B = parametro_viscoso(Q, H, rpm, viscosidade_cinematica)
    if maior(B) >= 40:
        raise ErroBombas(
            f"B = {maior(B):.0f}: o método só vale para B < 40. Com um líquido tão viscoso, "
            "peça um ensaio ao fabricante ou use uma bomba de deslocamento positivo."
        )
    b = np.maximum(B, 1)  # até B = 1 não há o que corrigir
    fator_Q, fator_eta = 2.71 ** (-0.165 * np.log10(b) ** 3.15), b ** (-0.0547 * b**0.69)
    return CorrecaoViscosa(B, simples(fator_Q), simples(fator_eta))
