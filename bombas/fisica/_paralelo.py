"""O cálculo numérico das bombas em paralelo: inverter as curvas, que podem ter corcova ou sela."""

from itertools import pairwise

import numpy as np

from ._ajuste import prolongar
from ._base import Funcao
from ._bomba import Bomba

_LONGE = 1e30  # uma carga que nenhuma bomba alcança


def poligonal(x: np.ndarray, y: np.ndarray) -> Funcao:
    """A curva que une os pontos por retas e se prolonga além do último."""
    return prolongar(lambda Q: np.interp(Q, x, y), 0, x[-1], 0, (y[-1] - y[-20]) / (x[-1] - x[-20]))


def _trechos(Q: np.ndarray, H: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """A curva, da maior vazão à nula, partida nos picos e nos vales. Cada trecho vai com as cargas em ordem crescente.

    Com a retenção fechada, qualquer carga maior dá vazão nula. Uma inclinação ínfima desfaz os patamares.
    """
    H = H - 1e-9 * abs(H).max() * np.linspace(0, 1, len(H))
    Q, H = np.array([Q[-1], *Q[::-1], 0]), np.array([-_LONGE, *H[::-1], _LONGE])
    viradas = [0, *(np.flatnonzero(np.diff(np.diff(H) > 0)) + 1), len(H) - 1]
    return [(H[a : b + 1][:: (-1) ** k], Q[a : b + 1][:: (-1) ** k]) for k, (a, b) in enumerate(pairwise(viradas))]


def vazoes_a_cada_carga(bombas: tuple[Bomba, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Tabela da carga comum e da vazão de cada bomba, em ordem crescente de vazão total.

    Imagine o registro fechando devagar. A carga sobe, e cada bomba recua sobre a sua curva. Quando uma delas chega
    a um pico ou a um vale, ela passa ao trecho seguinte, e a carga comum inverte o sentido. Assim, nenhuma sai da
    própria curva. Bombas iguais andam juntas.
    """
    Q = [np.linspace(0, 3 * b.faixa[1], 3001) for b in bombas]
    curvas = [np.array([q, b._H(q)]) for b, q in zip(bombas, Q, strict=True)]
    iguais = [next(k for k, outra in enumerate(curvas) if np.allclose(c, outra, 1e-9, 1e-12)) for c in curvas]
    trechos = {k: _trechos(*curvas[k]) for k in iguais}
    onde = dict.fromkeys(trechos, 0)  # o trecho em que está cada bomba
    carga, sentido, cargas, vazoes = max(c[1, -1] for c in curvas), 1, [], []
    while abs(carga) < _LONGE:
        atuais = {k: trechos[k][n] for k, n in onde.items()}
        fim, vira = min((max(sentido * h[[0, -1]]), k) for k, (h, _) in atuais.items())
        niveis = np.unique(sentido * np.concatenate([[carga], *(h for h, _ in atuais.values())]))
        h = sentido * niveis[(niveis >= sentido * carga) & (niveis <= fim)]
        cargas.append(h)
        vazoes.append([np.interp(h, *atuais[k]) for k in iguais])
        onde[vira] += sentido * (-1) ** onde[vira]  # nos trechos pares, a vazão cai quando a carga sobe
        carga, sentido = sentido * fim, -sentido
    h, q = np.concatenate(cargas), np.concatenate(vazoes, axis=1)
    total = q.sum(axis=0)
    recua = total < np.minimum.accumulate(np.concatenate([[np.inf], total[:-1]]))
    return h[recua][::-1], q[:, recua][:, ::-1]


def faixa_em_paralelo(bombas: tuple[Bomba, ...], vazoes: np.ndarray) -> tuple[float, float]:
    """A faixa medida do conjunto, que termina onde termina a da primeira bomba que se esgota."""
    total = vazoes.sum(axis=0)
    fins = [np.interp(b.faixa[1], np.maximum.accumulate(q), total) for b, q in zip(bombas, vazoes, strict=True)]
    return sum(b.faixa[0] for b in bombas), float(min(fins))
