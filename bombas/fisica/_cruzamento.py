"""O cálculo numérico dos cruzamentos entre duas curvas."""

import numpy as np

from ._base import Funcao, Valor, simples

# Vazões examinadas, em múltiplos da maior vazão medida: malha fina perto dos dados, larga longe deles.
MALHA = np.concatenate([np.linspace(0, 2, 601), np.geomspace(2.02, 100, 60)])


def cruzamentos(sobra: Funcao, nivel: Valor, malha: np.ndarray) -> tuple[Valor, Valor]:
    """As vazões em que sobra(Q) = nivel: a última, descendo, e a última, subindo. NaN se não houver."""
    h, sobras = np.asarray(nivel), sobra(malha)
    descendo = len(malha) - np.searchsorted(np.maximum.accumulate(sobras[::-1]), h, side="right")
    subindo = np.zeros(h.shape, int)
    if (i := np.flatnonzero(np.diff(sobras) > 0) + 1).size:
        subindo = np.max(i * ((sobras[i - 1] < h[..., None]) & (h[..., None] <= sobras[i])), axis=-1)
    return _refinar(sobra, h, malha, descendo), _refinar(sobra, h, malha, subindo)


def _refinar(sobra: Funcao, h: np.ndarray, malha: np.ndarray, i: Valor) -> Valor:
    """A raiz de sobra(Q) = h entre malha[i − 1] e malha[i]; NaN se esse intervalo não existe."""
    from scipy.optimize import brentq
    from scipy.optimize.elementwise import find_root

    Q, ha = np.full(h.shape, np.nan), (i > 0) & (i < len(malha))
    if h.ndim == 0 and ha:
        return brentq(lambda q: sobra(q) - h, malha[i - 1], malha[i], xtol=1e-12 * malha[i])
    if np.any(ha):
        intervalo = (malha[i[ha] - 1], malha[i[ha]])
        Q[ha] = find_root(lambda q, h: sobra(q) - h, intervalo, args=(h[ha],), tolerances={"xrtol": 1e-10}).x
    return simples(Q)
