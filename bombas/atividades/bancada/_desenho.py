"""A bancada, em SVG, parada num instante. animacao.js move as peças que têm `data-peca`; sem kernel, fica um PNG."""

import io
from collections.abc import Mapping

from PIL import Image

from ...visual import em_png, png_compacto
from ._instrumentos import INSTRUMENTOS
from ._modelo import CAPACIDADE
from ._mostradores import PONTEIRO, TINTA, relogio, texto

_AGUA, _METAL, _BOMBA = "#56b4e9", "#66727d", "#0072b2"
_FUNDO_DO_TANQUE, _ALTURA_DO_TANQUE = 266, 84
_RELOGIOS = {
    "vacuo": (66, 106), "p_saida": (172, 66), "potencia_ativa": (292, 66), "tensao": (384, 66), "corrente": (476, 66),
}  # fmt: skip
_BOLHAS = ((-36, 1), (-29, -2), (-21, 2), (-14, -3), (-7, 5), (-3, -8), (6, 9), (8, -6), (-10, 12), (14, 2), (2, -15))


def _linha(caminho: str, cor: str = TINTA, largura: float = 2, outros: str = "") -> str:
    return f'<path d="{caminho}" fill="none" stroke="{cor}" stroke-width="{largura}" stroke-linejoin="round" {outros}/>'


def _caixa(x: float, y: float, largura: float, altura: float, cor: str, outros: str = "") -> str:
    return f'<rect x="{x}" y="{y}" width="{largura}" height="{altura}" fill="{cor}" {outros}/>'


def _peca(nome: str, conteudo: str, visivel: bool = False) -> str:
    return f'<g data-peca="{nome}" opacity="{int(visivel)}">{conteudo}</g>'


def _corrente(caminho: str) -> str:
    return _linha(caminho, _AGUA, 7) + _linha(caminho, "white", 2, 'class="corrente" stroke-dasharray="4 12"')


def _registro(peca: str, x: float, y: float, abertura: float) -> str:
    """A haste sobe com a abertura."""
    return (
        f'<g transform="translate({x} {y})"><g data-peca="{peca}" transform="translate(0 {-10 * abertura:.1f})">'
        f"{_linha('M0 10V-14', TINTA, 2.5)}{_linha('M-11 -14H11', PONTEIRO, 4.5)}</g>"
        f'<path d="M-12 -9V11L12 -9V11Z" fill="{TINTA}"/></g>'
    )


def _tubos() -> str:
    principal, retorno, desvio = "M22 286V210H152M172 200V152H440", "M440 152V222", "M440 152H556V168"
    return (
        _caixa(6, 264, 464, 31, _AGUA, 'opacity=".55"') + _linha("M6 250V295H470V250")
        + texto(250, 285, "reservatório")
        + _linha("M66 148V210M172 108V152", _METAL, 3.5)
        + _linha(principal + retorno + desvio, _METAL, 11) + _linha(retorno + desvio, "#e4e9ed", 7)
        + _linha(principal, _AGUA, 7) + _peca("vazao", _corrente(principal))
        + _peca("retorno", _corrente("M440 152V266")) + _peca("jato", _corrente(f"{desvio}V{_FUNDO_DO_TANQUE}"))
        + f'<g transform="translate(440 152)"><circle r="12" fill="white" stroke="{TINTA}" stroke-width="2"/>'
        + f'<g data-peca="valvula">{_linha("M-11 0H0V11", PONTEIRO, 5)}</g></g>'
        + texto(440, 133, "válvula de três vias")
    )  # fmt: skip


def _motobomba() -> str:
    bolhas = "".join(
        f'<circle cx="{x}" cy="{y}" r="2.8" fill="white" stroke="{TINTA}" stroke-width=".6"/>' for x, y in _BOLHAS
    )
    return (
        _linha("M176 210H200", TINTA, 5) + _caixa(196, 190, 72, 40, "#b8c2cb", f'rx="6" stroke="{TINTA}"')
        + texto(232, 214, "motor") + _caixa(126, 232, 146, 5, TINTA)
        + f'<g transform="translate(154 210)"><circle r="24" fill="{_BOMBA}" stroke="{TINTA}" stroke-width="2"/>'
        + '<g class="rotor">'
        + "".join(_linha("M0 0Q12 -4 13 -14", "#bfe3f7", 2, f'transform="rotate({a})"') for a in range(0, 360, 60))
        + f"</g>{_peca('bolhas', bolhas)}</g>" + texto(154, 252, "bomba")
    )  # fmt: skip


def _pesagem(tanque: float) -> str:
    boca, marca = _FUNDO_DO_TANQUE - _ALTURA_DO_TANQUE, _FUNDO_DO_TANQUE - 0.75 * _ALTURA_DO_TANQUE
    nivel = f'data-peca="nivel" transform="scale(1 {tanque / CAPACIDADE:.3f})" opacity=".8"'
    derrame = f"M556 {boca}H514Q501 {boca} 499 {boca + 30}V293M556 {boca}H598Q611 {boca} 613 {boca + 30}V293"
    poca = f'<ellipse cx="556" cy="294" rx="80" ry="5" fill="{_AGUA}"/>'
    aviso = texto(556, 240, "transbordou!", 12, 'font-weight="bold" fill="#8f1d00"')
    return (
        f'<g transform="translate(0 {_FUNDO_DO_TANQUE})">'
        + _caixa(510, -_ALTURA_DO_TANQUE, 92, _ALTURA_DO_TANQUE, _AGUA, nivel) + "</g>"
        + _linha(f"M510 {boca}V{_FUNDO_DO_TANQUE}H602V{boca}", TINTA, 2.5)
        + _linha(f"M510 {marca}H602", TINTA, 1, 'stroke-dasharray="5 3"') + texto(524, marca - 4, "3/4")
        + _peca("poca", poca + aviso, tanque >= CAPACIDADE) + _peca("derrame", _corrente(derrame))
        + _caixa(504, 268, 104, 22, "#b8c2cb", f'rx="3" stroke="{TINTA}"') + texto(556, 283, "balança")
        + f'<g transform="translate(588 70)">{_caixa(-6, -40, 12, 9, TINTA)}'
        + f'<circle r="31" fill="white" stroke="{TINTA}" stroke-width="2.5"/>'
        + "".join(_linha("M0 -24V-29", TINTA, 1, f'transform="rotate({a})"') for a in range(0, 360, 30))
        + f'<g data-peca="segundos">{_linha("M0 5V-27", PONTEIRO)}</g><circle r="3" fill="{TINTA}"/></g>'
        + texto(588, 18, "Cronômetro")
    )  # fmt: skip


def bancada(
    escalas: Mapping[str, tuple[float, float]],
    valores: Mapping[str, float],
    saida: float,
    succao: float | None,
    tanque: float,
) -> str:
    """`saida` e `succao` são as aberturas dos registros, de 0 a 1; o de sucção só existe no ensaio de cavitação."""
    relogios = "".join(
        relogio(INSTRUMENTOS[nome], x, y, *escalas[nome], valores[nome]) + texto(x, y - 48, INSTRUMENTOS[nome].nome)
        for nome, (x, y) in _RELOGIOS.items()
    )
    da_succao = (
        ""
        if succao is None
        else _registro("succao", 44, 209, succao) + texto(66, 234, "registro") + texto(66, 247, "de sucção")
    )
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 300" role="img" aria-label="A bancada simulada: '
        'reservatório, bomba, cinco mostradores, registro, válvula de três vias e um tanque sobre a balança" '
        f'font-family="DejaVu Sans, Verdana, sans-serif" fill="{TINTA}">'
        + _linha("M254 114V190", TINTA, 1.5) + _caixa(242, 2, 284, 113, "#e4e9ed", f'rx="6" stroke="{_METAL}"')
        + _tubos() + _motobomba() + _pesagem(tanque) + relogios
        + _registro("saida", 330, 151, saida) + texto(330, 178, "registro de saída") + da_succao
        + texto(62, 18, "dados simulados", 12, 'font-style="italic"') + "</svg>"
    )  # fmt: skip


def retrato(svg: str, legenda: str) -> bytes:
    """Em PNG, porque o JupyterLab não mostra o SVG de um notebook que não foi executado ali."""
    return png_compacto(Image.open(io.BytesIO(em_png(svg, 135, legenda))).convert("RGB"))
