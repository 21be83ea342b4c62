"""O gráfico quadriculado de um enunciado.

O SVG é escrito aqui, e não pelo matplotlib, porque vai dentro do HTML que o nbval compara: tem de sair igual,
byte a byte, em qualquer máquina.
"""

from collections.abc import Mapping
from html import escape
from typing import Any, NamedTuple

from ..._numeros import escrever
from ...visual import AZUL, VERDE, VERMELHO, calcular

_ESQUERDA, _DIREITA, _TOPO, _BASE = 62, 542, 32, 292
_TRACOS = ((AZUL, "none"), (VERMELHO, "9 4"), (VERDE, "2 3"))  # distintos também em preto e branco


class Grafico(NamedTuple):
    svg: str
    descricao: str


def desenhar(modelo: Mapping[str, Any], valores: Mapping[str, float]) -> Grafico:
    """Um eixo é `rótulo | máximo | passo dos números | passo da grade`; uma curva, `rótulo | fórmula em x`."""
    (nome_x, *eixo_x), (nome_y, *eixo_y) = (modelo[eixo].split(" | ") for eixo in "xy")

    def px(x: float) -> float:
        return round(_ESQUERDA + (_DIREITA - _ESQUERDA) * x / float(eixo_x[0]), 1)

    def py(y: float) -> float:
        return round(_BASE - (_BASE - _TOPO) * y / float(eixo_y[0]), 1)

    def marcas(eixo: list[str], passo: int) -> list[float]:
        return [n * float(eixo[passo]) for n in range(round(float(eixo[0]) / float(eixo[passo])) + 1)]

    def texto(x: float, y: float, conteudo: str, ancora: str = "middle", extra: str = "") -> str:
        base, _, indice = escape(conteudo).partition("_")
        indice = f'<tspan dy="4" font-size="11">{indice}</tspan>' if indice else ""
        return f'<text x="{x}" y="{y}" text-anchor="{ancora}"{extra}>{base}{indice}</text>'

    partes = ['<rect width="565" height="338" fill="white"/>']
    for passo, cor in ((2, "#d8d8d8"), (1, "#888")):
        grade = [f"M{px(x)} {_TOPO}V{_BASE}" for x in marcas(eixo_x, passo)]
        grade += [f"M{_ESQUERDA} {py(y)}H{_DIREITA}" for y in marcas(eixo_y, passo)]
        partes.append(f'<path d="{"".join(grade)}" stroke="{cor}" stroke-width="0.8"/>')
    partes += [texto(px(x), _BASE + 18, escrever(x)) for x in marcas(eixo_x, 1)]
    partes += [texto(_ESQUERDA - 6, round(py(y) + 5, 1), escrever(y), "end") for y in marcas(eixo_y, 1)]
    partes += [texto(302, 331, nome_x), texto(-162, 17, nome_y, extra=' transform="rotate(-90)"')]
    curvas = [curva.split(" | ") for curva in modelo["curvas"]]
    for n, (rotulo, formula) in enumerate(curvas):
        xs = [float(eixo_x[0]) * i / 80 for i in range(81)]
        pontos = [(x, calcular(formula, {**valores, "x": x})) for x in xs]
        linha = " ".join(f"{px(x)},{py(y)}" for x, y in pontos if 0 <= y <= float(eixo_y[0]))
        estilo = 'fill="none" stroke-width="2.2" stroke="{}" stroke-dasharray="{}"'.format(*_TRACOS[n])
        inicio = _ESQUERDA + n * (_DIREITA - _ESQUERDA) // len(curvas)
        partes += [f'<polyline points="{linha}" {estilo}/>', f'<path d="M{inicio} 14h28" {estilo}/>']
        partes.append(texto(inicio + 33, 19, rotulo, "start"))
    return Grafico(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 565 338" width="565" height="338" font-size="15" '
        f'font-family="sans-serif, Libertinus Serif">{"".join(partes)}</svg>',
        f"Gráfico de {nome_y} contra {nome_x}: {'; '.join(rotulo for rotulo, _ in curvas)}",
    )
