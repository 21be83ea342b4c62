"""A tabela de seleção de um fabricante: as cargas (ou as vazões) no alto e um modelo em cada linha."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from .._numeros import normalizar
from ._campo import Campo
from ._escolhas import Escolhas
from ._grade import NUMERO, TEXTO, Aba, Coluna, Conteudo, aproximado, citar, tipo
from ._nomes import EXATO, curva_do_rotulo, palavras, reconhecer, serve, unidade_de, unidade_do_rotulo
from ._reuniao import Reuniao, abas_pedidas
from ._tabela import Tabela

_TITULOS = {
    "H": re.compile(r"(?i)^(altura|carga|head|total head|h\b|amt)"),
    "vazao": re.compile(r"(?i)^(vaz(?:[ãa]o|[õo]es)|flow|capacity|q\b)"),
}


class _Titulo(NamedTuple):
    rotulo: str
    nome: str = ""
    unidade: str | None = None


def _titulo(celula: Conteudo) -> _Titulo | None:
    """A grandeza e a unidade de um título como "Vazão em m³/h válida para sucção de 0 m.c.a."."""
    for nome, padrao in _TITULOS.items() if isinstance(celula, str) else ():
        if padrao.match(normalizar(texto := str(celula))) and not {"maxima", "max", "succao"} & set(
            palavras(texto)[:3]
        ):
            unidades = (u for u in re.split(r"[\s()\[\],]+", texto[:200])[1:] if u and serve(nome, u))
            return next((_Titulo(texto, nome, u) for u in unidades), None)
    return None


def _numeros(linha: Sequence[Conteudo]) -> dict[int, float]:
    return {j: x for j, c in enumerate(linha, 1) if tipo(c) == NUMERO and (x := aproximado(c)) is not None}


def reunir_matriz(abas: Sequence[Aba], escolhas: Escolhas) -> Reuniao | None:
    return next(filter(None, map(_da_aba, abas_pedidas(abas, escolhas.aba))), None)


def _da_aba(aba: Aba) -> Reuniao | None:
    """O eixo é a primeira linha de números, se estão em ordem; o título dele é o último que vem antes deles."""
    linhas = aba.linhas[:2000]
    eixo = next((i for i, linha in enumerate(linhas, 1) if len(_numeros(linha)) > 2), 0)
    acima = [t for linha in linhas[:eixo] for t in map(_titulo, linha) if t]
    numeros = _numeros(linhas[eixo - 1]) if acima else {}
    if len({b > a for a, b in pairwise(numeros.values())}) != 1:
        return None
    do_corpo = next((t for linha in linhas for t in map(_titulo, linha) if t and t.nome != acima[-1].nome), None)
    posicoes = tuple(numeros)
    corpo = {i: ln for i, ln in enumerate(linhas, 1) if i > eixo and _numeros(ln).keys() & posicoes}
    curvas = do_corpo and _curvas(corpo, posicoes[0] - 1, do_corpo)
    if not curvas:
        return None
    campos = tuple(_linha(aba, i, posicoes, *curva) for i, curva in {eixo: ("", acima[-1]), **curvas}.items())
    return Reuniao(Tabela(aba, campos, posicoes, transposta=True), campos, em_matriz=True)


def _curvas(corpo: dict[int, Sequence[Conteudo]], margem: int, do_corpo: _Titulo) -> dict[int, tuple[str, _Titulo]]:
    """O modelo e o título de cada linha. Uma linha de potência, de rendimento ou de NPSH é do modelo de cima."""
    rotulos = {i: list(filter(_e_rotulo, linha[:margem])) for i, linha in corpo.items()}
    de_outra = {i: c for i, celulas in rotulos.items() for c in map(str, celulas) if _e_uma_grandeza(c)}
    nomes = _nomes({i: celulas for i, celulas in rotulos.items() if celulas and i not in de_outra})
    curvas, modelo = {}, ""
    for i, linha in corpo.items():
        if i in nomes:
            modelo = nomes[i]
            curvas[i] = modelo, do_corpo
        elif i in de_outra and modelo:
            curvas[i] = modelo, _Titulo(de_outra[i])
        elif not rotulos[i] and not modelo and do_corpo in map(_titulo, linha):
            return {}  # a grandeza do corpo tem a sua própria linha de números: é uma tabela comum, deitada
    return curvas if any(tipo(c) == TEXTO for i in nomes for c in rotulos[i]) or len(nomes) > 1 else {}


def _e_rotulo(celula: Conteudo) -> bool:
    return tipo(celula) in (TEXTO, NUMERO) and not _titulo(celula)


def _e_uma_grandeza(texto: str) -> bool:
    """Um rótulo como "Potência (cv)" ou "L/min" diz o que há na linha; "BC-92 1,5 cv" é um modelo."""
    curva, palpite, sem_numero = curva_do_rotulo(texto), reconhecer(texto), not re.search(r"\d", texto)
    if curva not in ("", "H"):
        return sem_numero or serve(curva, unidade_do_rotulo(texto, curva) or "?")
    com_unidade = (palpite and palpite.unidade) or ("(" in texto and unidade_de(unidade_do_rotulo(texto, "H") or "?"))
    conhecida = (palpite and palpite.nota == EXATO) or serve("vazao", texto.strip("()[] "))
    return bool(conhecida or (com_unidade and sem_numero))


def _nomes(rotulos: dict[int, list[Conteudo]]) -> dict[int, str]:
    """Os números ao lado de um nome (a potência, o rotor) só entram nele se forem precisos para distingui-lo.

    >>> _nomes({4: ["K-1", 1.5], 5: ["K-2", 2.0], 6: ["K-2", 3.0], 7: [160.0]})
    {4: 'K-1', 5: 'K-2 (2)', 6: 'K-2 (3)', 7: '160'}
    """
    escritos = {
        i: {t: [citar(c)[1:-1] for c in cs if tipo(c) == t] for t in (TEXTO, NUMERO)} for i, cs in rotulos.items()
    }
    nomes = {i: " ".join(partes[TEXTO] or partes[NUMERO][:1]) for i, partes in escritos.items()}
    for desempate in (lambda i: "; ".join(escritos[i][NUMERO]), lambda i: f"linha {i}"):
        vezes = Counter(nomes.values())
        nomes = {
            i: f"{nome} ({desempate(i)})" if vezes[nome] > 1 and desempate(i) else nome for i, nome in nomes.items()
        }
    return nomes


def _linha(aba: Aba, i: int, posicoes: tuple[int, ...], modelo: str, titulo: _Titulo) -> Campo:
    conteudos = tuple((*aba.linhas[i - 1][j - 1 : j], "")[0] for j in posicoes)
    celulas, nota = Coluna(conteudos, posicoes, i, transposta=True), EXATO if titulo.nome else 0
    return Campo(
        aba, titulo.rotulo, celulas, titulo.unidade, titulo.nome, nota, letra=str(i), chave=str(i), titulo=modelo
    )
