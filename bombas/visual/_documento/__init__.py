"""Um PDF feito de blocos. Tudo entra no typst como dado, em JSON: um `#panic()` digitado é só texto."""

import io
import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

from .._estilo import Figura

Tipo = Literal[
    "secao", "subsecao", "frase", "texto", "lista", "miudos", "campos", "tabela", "passos", "figura", "pagina"
]
Bloco = tuple[Tipo, Any]
"""O tipo e o conteúdo: um texto ("frase" é nossa; "texto", do estudante), uma lista de textos, pares de nome e
valor ("campos"), linhas ("tabela"), pares de nome e LaTeX ("passos") ou uma figura, pronta ou já em SVG."""


@lru_cache(maxsize=256)
def equacao_em_svg(equacao: str) -> str:
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    # A fonte de 100 pt é a do matplotlib: assim as duas chamadas aproveitam a mesma análise do LaTeX.
    fonte = FontProperties(size=text_to_path.FONT_SCALE, math_fontfamily="stix")
    largura, altura, descida = text_to_path.get_text_width_height_descent(f"${equacao}$", fonte, ismath=True)
    glifos, formas, tracos = text_to_path.get_glyphs_mathtext(fonte, f"${equacao}$")
    contornos = [(formas[nome][0] * escala + (x, y), formas[nome][1]) for nome, x, y, escala in glifos] + tracos
    caixa = f'viewBox="-5 {descida - altura - 5:.0f} {largura + 10:.0f} {altura + 10:.0f}"'
    tamanho = f'width="{0.1 * largura + 1:.1f}pt" height="{0.1 * altura + 1:.1f}pt"'
    caminho = "".join(_caminho(*contorno) for contorno in contornos)
    return f'<svg xmlns="http://www.w3.org/2000/svg" {tamanho} {caixa}><path d="{caminho}"/></svg>'


def _caminho(vertices: Iterable[Sequence[float]], codigos: Iterable[int]) -> str:
    """Um contorno do matplotlib em SVG. Montar uma figura para cada equação levaria o triplo do tempo."""
    partes, anterior = [], ""
    for (x, y), codigo in zip(vertices, codigos, strict=True):
        letra = {1: "M", 2: "L", 3: "Q", 4: "C"}.get(int(codigo), "Z")
        partes.append("Z" if letra == "Z" else f"{' ' if letra == anterior != 'M' else letra}{x:.1f} {-y:.1f}")
        anterior = letra
    return "".join(partes)


def em_svg(figura: Figura) -> str:
    figura.savefig(svg := io.StringIO(), format="svg")
    return svg.getvalue()


def em_png(svg: str, pontos_por_polegada: int = 160) -> bytes:
    """Rasterizar o SVG poupa o segundo desenho da figura, e o typst o faz sem prender o Python."""
    import typst

    fonte = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    png: Any = typst.compile(
        fonte, sys_inputs={"svg": svg}, format="png", ppi=pontos_por_polegada, ignore_system_fonts=True
    )
    return png


def em_pdf(modelo: Path, dados: object) -> bytes:
    """O `modelo` do typst lê os `dados` em `sys.inputs.dados`."""
    import typst

    entrada = {"dados": json.dumps(dados, ensure_ascii=False).encode(errors="replace").decode()}
    return typst.compile(modelo.read_bytes(), sys_inputs=entrada, ignore_system_fonts=True)


def documento(titulo: str, rodape: str, blocos: Iterable[Bloco]) -> bytes:
    def pronto(tipo: Tipo, conteudo: Any) -> Any:
        if isinstance(conteudo, Figura):
            return em_svg(conteudo)
        return [(nome, equacao_em_svg(equacao)) for nome, equacao in conteudo] if tipo == "passos" else conteudo

    dados = {"titulo": titulo, "rodape": rodape, "blocos": [(tipo, pronto(tipo, c)) for tipo, c in blocos]}
    return em_pdf(Path(__file__).with_name("modelo.typ"), dados)
