"""Uma equação em LaTeX como desenho, para os formulários, em que o MathJax não entra."""

import html
from collections.abc import Iterable, Sequence
from functools import lru_cache


@lru_cache(maxsize=512)
def equacao_em_svg(equacao: str) -> str:
    """O desenho segue o tamanho, a cor e a linha de base do texto de uma página."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    # A fonte de 100 pt é a do matplotlib: assim as duas chamadas aproveitam a mesma análise do LaTeX.
    fonte = FontProperties(size=text_to_path.FONT_SCALE, math_fontfamily="stix")
    largura, altura, descida = text_to_path.get_text_width_height_descent(f"${equacao}$", fonte, ismath=True)
    glifos, formas, tracos = text_to_path.get_glyphs_mathtext(fonte, f"${equacao}$")
    contornos = [(formas[nome][0] * escala + (x, y), formas[nome][1]) for nome, x, y, escala in glifos] + tracos
    caixa = f'viewBox="-5 {descida - altura - 5:.0f} {largura + 10:.0f} {altura + 10:.0f}"'
    estilo = f"width:{(largura + 10) / 88:.2f}em;vertical-align:{-(descida + 5) / 88:.2f}em;margin-top:.3em"
    atributos = f'class="equacao" fill="currentColor" role="img" aria-label="{html.escape(equacao)}" style="{estilo}"'
    caminho = "".join(_caminho(*contorno) for contorno in contornos)
    return f'<svg xmlns="http://www.w3.org/2000/svg" {atributos} {caixa}><path d="{caminho}"/></svg>'


def _caminho(vertices: Iterable[Sequence[float]], codigos: Iterable[int]) -> str:
    """Um contorno do matplotlib em SVG. Montar uma figura para cada equação levaria o triplo do tempo."""
    partes, anterior = [], ""
    for (x, y), codigo in zip(vertices, codigos, strict=True):
        letra = {1: "M", 2: "L", 3: "Q", 4: "C"}.get(int(codigo), "Z")
        partes.append("Z" if letra == "Z" else f"{' ' if letra == anterior != 'M' else letra}{x:.1f} {-y:.1f}")
        anterior = letra
    return "".join(partes)
