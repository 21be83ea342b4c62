"""A física do ensaio de NPSH: com a vazão fixa, um registro na sucção baixa a pressão de entrada."""

import warnings
from collections.abc import Sequence
from itertools import pairwise
from math import exp
from statistics import fmean

from ... import fisica
from ...erros import AvisoBombas, ErroBombas
from ...unidades import si
from ._modelo import Simulacao

QUEDA = 0.03
FOLGADO = 6.0  # m: os pontos com mais NPSH do que isto dão a carga de referência
_VAZOES = (4, 5, 6, 7, 8)  # m³/h
# Dados adotados, em múltiplos do NPSH requerido: a largura do joelho, o fim do curso do registro e as primeiras bolhas.
_JOELHO, _MINIMO, _BOLHAS = 0.2, 0.65, 2.5


class Cavitacao:
    """A bomba simulada perde 3 % da carga exatamente no NPSH do catálogo; a forma da queda é adotada."""

    def __init__(self, bancada: Simulacao, Q: float) -> None:
        self._bancada, self.Q, self.requerido = bancada, Q, float(bancada.bomba.npsh(Q))
        livre = bancada._na_vazao(Q)
        self._folgado = self.reduzir(livre["vacuo"], livre["p_saida"])[0]

    def estado(self, abertura: float) -> dict[str, float]:
        """Os valores verdadeiros, no SI, com o registro de sucção entre 0 (o mínimo do ensaio) e 1 (aberto).

        Cada passo do registro tira a mesma fração do NPSH, para que o joelho não caia entre dois passos.
        """
        npsh = self._folgado**abertura * (_MINIMO * self.requerido) ** (1 - abertura)
        perda, relativo = self._folgado - npsh, npsh / self.requerido
        estado = self._bancada._na_vazao(self.Q, perda, QUEDA * exp((1 - relativo) / _JOELHO))
        return estado | {
            "saida": self._bancada._abertura_para(self.Q, estado["H"] - perda),
            "bolhas": max(0.0, (_BOLHAS - relativo) / (_BOLHAS - _MINIMO)),
        }

    def reduzir(self, vacuo: float, p_saida: float) -> tuple[float, float]:
        """O NPSH disponível e a carga (m), pelas duas pressões (Pa), ao nível do mar."""
        c, Q = self._bancada._constantes, self.Q
        agua = fisica.agua(c["temperatura"])
        rho, V1, V2 = agua.massa_especifica, fisica.velocidade(Q, c["d_entrada"]), fisica.velocidade(Q, c["d_saida"])
        acima_do_vapor = fisica.pressao_atmosferica() - vacuo - (agua.pressao_de_vapor or 0.0)
        npsh = acima_do_vapor / (rho * fisica.G) + fisica.carga_cinetica(Q, c["d_entrada"])
        H = fisica.carga_manometrica(-vacuo, p_saida, rho, delta_h=c["delta_h"], V_entrada=V1, V_saida=V2)
        return float(npsh), float(H)


def vazoes_de_ensaio(bancada: Simulacao) -> list[int]:
    """Em m³/h: as que têm NPSH no catálogo e que o registro de saída consegue manter até o fim do ensaio."""

    def serve(vazao: int) -> bool:
        with warnings.catch_warnings():
            warnings.simplefilter("error", AvisoBombas)
            try:
                return Cavitacao(bancada, si(vazao, "m³/h")).estado(0)["saida"] <= 1
            except (ErroBombas, AvisoBombas):
                return False

    return list(filter(serve, _VAZOES))


def referencia(pontos: Sequence[tuple[float, float]]) -> float | None:
    """H_ref, a carga média dos pontos (NPSH, H) que estão longe da cavitação."""
    cargas = [H for npsh, H in pontos if npsh > FOLGADO]
    return fmean(cargas) if cargas else None


def cruzamento(pontos: Sequence[tuple[float, float]], H_ref: float) -> tuple[float, float, float] | None:
    """O NPSH em que a carga cai 3 %, por interpolação, entre os NPSH dos dois pontos que o cercam."""
    alvo = (1 - QUEDA) * H_ref
    for (n1, H1), (n2, H2) in pairwise(sorted(pontos)):
        if H1 < alvo <= H2:
            return n1, n1 + (n2 - n1) * (alvo - H1) / (H2 - H1), n2
    return None
