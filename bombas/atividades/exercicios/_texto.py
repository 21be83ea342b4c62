"""A marcação dos exercícios (**negrito**, `código` e índice depois de _), em trechos e em HTML."""

import re
from collections.abc import Iterable, Sequence

from ...formulario import h
from ._grafico import Grafico
from ._questoes import Codigo, Conceitual, Questao, Veredito

_MARCAS = re.compile(r"`(?P<code>.+?)`|\*\*(?P<b>.+?)\*\*|(?<=\w)_(?P<sub>[^\W_]+)")


def trechos(texto: str) -> list[tuple[str, str]]:
    """Pares de estilo e texto.

    >>> trechos("C_d = **0,6**")
    [('', 'C'), ('sub', 'd'), ('', ' = '), ('b', '0,6')]
    """
    texto = re.sub(r"(?<=\d) (?=\S+\*\*)", "\u00a0", texto)  # a linha não quebra entre um dado e a sua unidade
    estilos = ("", *_MARCAS.groupindex)
    return [(estilos[n % len(estilos)], trecho) for n, trecho in enumerate(_MARCAS.split(texto)) if trecho]


def html(texto: str) -> h.Html:
    return h.trecho(h.marca(estilo, trecho) if estilo else trecho for estilo, trecho in trechos(texto))


def paragrafos(textos: Iterable[str]) -> h.Html:
    return h.trecho(h.marca("p", html(texto)) for texto in textos if texto)


def veredito_em_html(veredito: Veredito) -> h.Html:
    frase = veredito.frase if veredito.certo is None else html(veredito.frase)  # a ilegível cita o digitado
    return h.trecho(h.marca("b", veredito.abertura), " ", frase)


def solucao_em_html(q: Questao) -> h.Html:
    if isinstance(q, Conceitual):
        return paragrafos(passo.frase for passo in q.solucao)
    passos = [h.marca("li", html(p.frase), [(" ", h.equacao(m)) for m in p.membros], p.unidade) for p in q.solucao]
    gabarito = h.marca("code", q.gabarito()) if isinstance(q, Codigo) else q.gabarito()
    return h.trecho(h.marca("ol", passos), h.marca("p", h.marca("b", "Resposta: ", gabarito)))


def tabela_em_html(linhas: Sequence[Sequence[str]]) -> h.Html:
    """O estilo vai junto, porque ela também aparece fora da caixa de exercícios."""
    estilo = "padding:.15em .8em;text-align:{};border-bottom:1px solid #bbb"
    corpo = [
        h.marca("tr", [h.marca("td", html(c), style=estilo.format("right" if n else "left")) for n, c in enumerate(ln)])
        for ln in linhas
    ]
    return h.marca("table", corpo, style="font-size:inherit;margin:.4em 0;border-collapse:collapse;table-layout:auto")


def grafico_em_html(grafico: Grafico) -> h.Html:
    fonte = h.em_endereco(grafico.svg.encode(), "image/svg+xml")
    return h.marca("img", alt=grafico.descricao, src=fonte, style="max-width:100%")
