"""O local de cada estudante. Mudar estas faixas, os critérios ou os catálogos muda os locais já distribuídos."""

from functools import lru_cache
from itertools import count

from ..exercicios import Sorteio
from ._calculo import Local
from ._catalogo import tubos
from ._parecer import aprovados

EXEMPLO = Local(
    habitantes=2880, litros=200, horas=16, altitude=800, celsius=30, z_e=3.5, cheia=1.5, z_r=25, L_succao=8,
    L_recalque=420, curvas=6, tarifa=0.85,
)  # fmt: skip
_FAIXAS = {  # o primeiro valor, o último e o passo
    "habitantes": (1500, 6000, 100),
    "litros": (150, 220, 10),
    "horas": (12, 20, 2),
    "altitude": (100, 1300, 50),
    "celsius": (20, 35, 5),
    "z_e": (2.5, 5, 0.1),
    "cheia": (1, 2, 0.5),
    "z_r": (12, 55, 1),
    "L_succao": (7, 12, 1),
    "L_recalque": (200, 800, 20),
    "curvas": (3, 9, 1),
    "tarifa": (0.6, 1, 0.05),
}


def _sortear(semente: str, primeiro: float, ultimo: float, passo: float) -> float:
    passos = Sorteio(semente).escolher(range(round((ultimo - primeiro) / passo) + 1))
    return round(primeiro + passo * passos, 2)


@lru_cache(maxsize=64)
def local_de(chave: str) -> Local:
    """Sorteia até sair um local que o método da lição resolve: com os dois tubos vizinhos do diâmetro de Bresse."""
    if not chave:
        return EXEMPLO
    sorteados = (Local(**{n: _sortear(f"{chave}/{vez}/{n}", *f) for n, f in _FAIXAS.items()}) for vez in count())
    return next(filter(_tem_solucao, sorteados))


def _tem_solucao(local: Local) -> bool:
    abaixo = [t for t in tubos().values() if t.diametro <= local.bresse][-1:]
    acima = [t for t in tubos().values() if t.diametro > local.bresse][:1]
    return any(aprovados(local, zip(acima, abaixo, strict=False)))
