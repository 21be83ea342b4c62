"""Os mostradores, em SVG: o relógio inteiro e a lupa, que amplia o trecho da escala em que está o ponteiro.

Os atributos `data-` dizem a animacao.js o que mover e quantos graus vale uma unidade.
"""

from functools import cache
from math import cos, degrees, radians, sin

from ..._numeros import escrever
from ._instrumentos import INSTRUMENTOS, Instrumento

TINTA, PONTEIRO = "#1c2833", "#c62800"
_ARCO = 270  # graus, do zero ao fundo de escala
_TRACO = 8.4  # distância entre dois traços na lupa, que tem 136 de largura


def escala(grandeza: str, maximo: float) -> tuple[float, float]:
    escalas = INSTRUMENTOS[grandeza].escalas
    return next((e for e in escalas if e[0] > 1.02 * maximo), escalas[-1])


def texto(x: float, y: float, conteudo: str, tamanho: float = 12, outros: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" font-size="{tamanho}" text-anchor="middle" {outros}>{conteudo}</text>'


def _polar(graus: float, raio: float) -> tuple[float, float]:
    """A partir do alto, no sentido horário."""
    return raio * sin(radians(graus)), -raio * cos(radians(graus))


def _risco(graus: float, de: float, ate: float) -> str:
    return "M{:.2f} {:.2f}L{:.2f} {:.2f}".format(*_polar(graus, de), *_polar(graus, ate))


def relogio(i: Instrumento, fundo: float, passo: float, valor: float) -> str:
    """Tem os mesmos traços da lupa; neste tamanho, só os maiores se distinguem."""
    por_unidade, total, entre_numeros = _ARCO / fundo, round(fundo / i.divisao), round(passo / i.divisao)
    finos, grossos, numeros = [], [], []
    for n in range(total + 1):
        graus = _ARCO * (n / total - 0.5)
        finos.append(_risco(graus, 38.5, 41))
        if n % 5 == 0:
            grossos.append(_risco(graus, 36.5 if n % entre_numeros else 33, 41))
        if n % entre_numeros == 0:
            nx, ny = _polar(graus, 23.5)
            numeros.append(texto(nx, ny + 4, escrever(n * i.divisao), 10.5))
    return (
        f'<g transform="translate({i.centro[0]} {i.centro[1]})">'
        f'<circle r="43" fill="white" stroke="{TINTA}" stroke-width="2.5"/>'
        f'<path d="{"".join(finos)}" stroke="{TINTA}" stroke-width=".3"/>'
        f'<path d="{"".join(grossos)}" stroke="{TINTA}" stroke-width=".9"/>{"".join(numeros)}'
        f'{texto(0, 34, i.unidade, 10)}<path d="M-2 7L0 -40L2 7Z" fill="{PONTEIRO}" data-ponteiro="{i.grandeza}" '
        f'data-graus="{por_unidade}" data-zero="{-_ARCO / 2}" '
        f'transform="rotate({valor * por_unidade - _ARCO / 2:.2f})"/>'
        f'<circle r="3" fill="{TINTA}"/></g>'
    )


@cache
def lupa(i: Instrumento, fundo: float) -> str:
    """Um traço por divisão, um número a cada cinco."""
    total = round(fundo / i.divisao)
    raio = max(360, total * _TRACO / radians(_ARCO))
    por_traco = degrees(_TRACO / raio)
    tracos = "".join(_risco(n * por_traco, raio, raio - (11 if n % 5 else 18)) for n in range(total + 1))
    numeros = "".join(
        texto(0, -raio - 4, escrever(n * i.divisao), 13.5, f'transform="rotate({n * por_traco:.3f})"')
        for n in range(0, total + 1, 5)
    )
    return (
        f'<svg class="lupa" viewBox="0 0 136 50" aria-hidden="true"><g transform="translate(68 {raio + 18:.2f})">'
        f'<g data-lupa="{i.grandeza}" data-graus="{por_traco / i.divisao}" data-passo="{5 * i.divisao}" fill="{TINTA}">'
        f'<path class="tracos" d="{tracos}" stroke="{TINTA}" stroke-width="1.1"/>{numeros}'
        f'<path d="M-2.2 {40 - raio:.2f}L-.6 {1 - raio:.2f}h1.2L2.2 {40 - raio:.2f}Z" fill="{PONTEIRO}" '
        f'data-ponteiro="{i.grandeza}" data-graus="{por_traco / i.divisao}" data-zero="0"/></g></g>'
        f'<text x="132" y="47" font-size="8.5" text-anchor="end" fill="{TINTA}">{i.unidade}</text></svg>'
    )
