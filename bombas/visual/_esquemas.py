"""Os desenhos do curso, que estão em `data/esquemas`, em SVG e sem escala."""

import html
import io
import re

from PIL import Image

from .._pastas import dados
from ..erros import ErroBombas
from ._documento import em_png
from ._estilo import Figura, nova_figura


def esquema_em_svg(nome: str) -> str:
    desenhos = {arquivo.stem: arquivo for arquivo in sorted(dados("esquemas").glob("*.svg"))}
    if nome not in desenhos:
        raise ErroBombas(f"Não há esquema “{nome}”. Escolha um destes: {', '.join(desenhos)}.")
    return desenhos[nome].read_text("utf-8")


def esquema(nome: str) -> Figura:
    """Um dos desenhos do curso, pelo nome. Para quem quiser traçar por cima dele, cada unidade mede 40 pixels.

    >>> esquema("partes")
    Esquema: corte de uma bomba centrífuga, com olho, rotor, pás e voluta.
    """
    svg = esquema_em_svg(nome)
    imagem = Image.open(io.BytesIO(em_png(svg, 2 * 96))).reduce(2)  # reduzi-la no matplotlib gastaria muita memória
    titulo = html.unescape(re.findall("<title>(.*?)</title>", svg)[0])
    figura = nova_figura(imagem.width / 100, imagem.height / 100, titulo, margens_fixas=True)
    ax = figura.add_axes((0, 0, 1, 1))
    ax.imshow(imagem, extent=(0, imagem.width / 40, 0, imagem.height / 40), aspect="auto")
    ax.set_axis_off()
    return figura
