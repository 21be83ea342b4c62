"""Lê o cabeçalho de uma tabela, de uma ou de várias linhas: o rótulo, a unidade e a grandeza de cada coluna."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .._numeros import ler_numero
from ._grade import NUMERO, SEM_VALOR, Conteudo, cronometro, tipo
from ._nomes import PARCIAL, Palpite, reconhecer, sem_parenteses, unidade_de


class Topo(NamedTuple):
    """O que o cabeçalho diz de uma coluna."""

    proprios: list[str]  # os textos escritos sobre ela
    acima: list[str]  # os títulos que a cobrem, ainda que escritos numa vizinha
    ultimo: str  # o que há na última linha de nomes
    unidade: str  # a da linha de unidades, se há uma


def linha_de_unidades(cabecalho: Sequence[Sequence[str]]) -> int | None:
    """A última linha que quase só tem unidades, sob uma linha de nomes."""
    for k, (acima, linha) in reversed(list(enumerate(pairwise(cabecalho), 1))):
        unidades = [bool(unidade_de(sem_parenteses(texto))) for texto in linha if texto]
        if sum(map(bool, acima)) > 1 and sum(unidades) > 0.55 * len(unidades):
            return k
    return None


def topos(cabecalho: Sequence[Sequence[str]]) -> Iterator[Topo]:
    """
    >>> list(topos([["Tempo", ""], ["1", "2"], ["(s)", ""]]))[1]
    Topo(proprios=['2'], acima=['Tempo'], ultimo='2', unidade='s')
    """
    de_unidades, titulos, unidade = linha_de_unidades(cabecalho), [""] * len(cabecalho), ""
    for nomes in map(list, zip(*cabecalho, strict=True)):
        escrita = "" if de_unidades is None else sem_parenteses(nomes.pop(de_unidades))
        titulos = [nome or titulo for nome, titulo in zip(nomes, titulos, strict=False)]  # uma célula mesclada
        proprios = list(filter(None, nomes))
        repeticao = len(proprios) == 1 and proprios[0].isdigit()
        unidade = escrita or (unidade if repeticao else "")
        yield Topo(proprios, list(filter(None, titulos[:-1])), nomes[-1], unidade)


def rotular(topo: Topo, conteudos: Sequence[Conteudo]) -> tuple[str, Palpite]:
    """O rótulo de uma coluna é a última linha do cabeçalho, ou ela com as de cima: o que se reconhecer melhor."""
    proprios, herdados, unidade, sufixo = topo.proprios, [*topo.acima, topo.ultimo], topo.unidade, _sufixo(conteudos)
    ultimo, opcoes = "".join(proprios[-1:]), []
    # A última linha só é dispensada se for um símbolo desconhecido.
    dispensavel = len(ultimo) <= 4 and ultimo.upper() not in ("X", "Y") and not reconhecer(ultimo, unidade or None)
    for partes in (herdados[-2:], herdados, proprios, proprios[-2:], [ultimo], proprios[:-1], proprios[-2:-1]):
        rotulo = " ".join(dict.fromkeys(partes)).strip()
        palpite = proprios and _palpite(rotulo, unidade, sufixo)
        # As linhas de cima, que podem ser só um título, ajudam apenas quando o todo forma um nome conhecido.
        if palpite and (rotulo == ultimo or palpite.nota > PARCIAL) and (ultimo in rotulo or dispensavel):
            opcoes.append((ultimo if len(rotulo) > 45 else rotulo, palpite))
    rotulo, melhor = max(opcoes, key=lambda opcao: opcao[1].nota, default=(ultimo, Palpite(0, "", unidade)))
    return rotulo, melhor._replace(unidade=melhor.unidade or sufixo)


def _palpite(rotulo: str, unidade: str, sufixo: str | None) -> Palpite | None:
    if not rotulo:
        return None
    palpite = reconhecer(rotulo, unidade or None)
    return reconhecer(rotulo, sufixo) if sufixo and not unidade and not (palpite and palpite.unidade) else palpite


def _sufixo(conteudos: Sequence[Conteudo]) -> str | None:
    """A unidade que vem escrita junto dos números."""
    for c in conteudos[:50]:
        escrito = isinstance(c, str) and c != SEM_VALOR and tipo(c) == NUMERO
        if escrito and (sufixo := "s" if cronometro(str(c)) is not None else ler_numero(str(c))[1]):
            return sufixo
    return None
