"""Distingue, no corpo de uma tabela, os pontos das linhas de média, de total e de incerteza."""

from collections.abc import Iterator
from statistics import fmean, median

from ._campo import Campo
from ._grade import NUMERO, TEXTO, TRACO, VAZIA, Conteudo, aproximado, tipo
from ._grandezas import PALAVRAS
from ._nomes import DEFEITUOSO, INCERTEZA, palavras

_NUNCA_PONTOS = {*INCERTEZA, *PALAVRAS["nunca_pontos"]}
_SO_SE_DESTOAM, _FECHADO, _TALVEZ_PONTOS = PALAVRAS["so_se_destoam"], PALAVRAS["fechado"], PALAVRAS["talvez_pontos"]
_RODAPE = "um rodapé (média, total ou nota)"

Linha = list[Conteudo]


def rotulo(linha: Linha) -> str:
    """A primeira palavra da linha, se ela começa por um texto; uma linha de ± é a das incertezas."""
    primeira = next((c for c in linha if tipo(c) != VAZIA), "")
    if all(str(c).lstrip().startswith("±") for c in linha if tipo(c) == NUMERO) and "±" in "".join(map(str, linha)):
        return "incerteza"
    return (*palavras(str(primeira)[:30]), "")[0] if tipo(primeira) == TEXTO else ""


def descartar(corpo: dict[int, Linha], colunas: list[Campo]) -> dict[int, str]:
    """As linhas que não são pontos, cada uma com o motivo."""
    conhecidas = [k for k, c in enumerate(colunas) if c.nome and (c.nota > DEFEITUOSO or len(c.rotulo) > 2)]
    if len(conhecidas) < 2:
        conhecidas = list(range(len(colunas)))
    fora = {i: "" for i, linha in corpo.items() if not any(tipo(linha[k]) == NUMERO for k in conhecidas)}
    fora |= dict.fromkeys(_pelo_rotulo({i: linha for i, linha in corpo.items() if i not in fora}), _RODAPE)
    fora |= dict.fromkeys(_fora_da_tabela(corpo, fora, conhecidas), "números fora da tabela")
    pontos = [i for i in corpo if i not in fora]
    while len(pontos) > 1 and _e_rodape(corpo[pontos[-1]], [corpo[i] for i in pontos[-2001:-1]], conhecidas):
        fora[pontos.pop()] = _RODAPE
    return dict(sorted(fora.items()))


def _pelo_rotulo(linhas: dict[int, Linha]) -> Iterator[int]:
    """As que se dizem média, desvio ou incerteza, e a que só numera as colunas."""
    com_nome = sum(bool(rotulo(linha)) for linha in linhas.values()) > len(linhas) / 2
    proibidos = _NUNCA_PONTOS if com_nome else _NUNCA_PONTOS | _SO_SE_DESTOAM
    for i, linha in linhas.items():
        if rotulo(linha) in proibidos or (len(linha) > 3 and all(aproximado(c) == k for k, c in enumerate(linha, 1))):
            yield i


def _blocos(corpo: dict[int, Linha], fora: dict[int, str]) -> list[list[int]]:
    """Uma linha em branco, com ou sem um título depois dela, abre outro bloco."""
    blocos: list[list[int]] = []
    for i in (i for i in corpo if i not in fora):
        if not blocos or i - 1 not in corpo or (i - 1 in fora and i - 2 not in corpo):
            blocos.append([])
        blocos[-1].append(i)
    return blocos


def _fora_da_tabela(corpo: dict[int, Linha], fora: dict[int, str], conhecidas: list[int]) -> Iterator[int]:
    """As linhas dos blocos que não se parecem com o primeiro."""
    primeiro, *outros = _blocos(corpo, fora) or [[]]
    if len(primeiro) < 3:  # uma linha em branco ainda não quer dizer que a tabela acabou
        return
    tipica = median(_cheias(corpo[i], conhecidas) for i in primeiro)
    sem_nomes = not any(rotulo(corpo[i]) for i in primeiro[1:-1])
    for bloco in outros:
        nomeadas = sem_nomes and len(bloco) > 1 and all(rotulo(corpo[i]) not in ("", *_FECHADO) for i in bloco)
        com_titulo = len(bloco) < 3 and fora.get(bloco[0] - 1) == ""
        ralas = all(_cheias(corpo[i], conhecidas) <= tipica / 2 and rotulo(corpo[i]) not in _FECHADO for i in bloco)
        if nomeadas or com_titulo or ralas:
            yield from bloco


def _cheias(linha: Linha, conhecidas: list[int]) -> int:
    return sum(tipo(linha[k]) in (NUMERO, TRACO) for k in conhecidas)


def _e_rodape(linha: Linha, acima: list[Linha], conhecidas: list[int]) -> bool:
    """A última linha resume as de `acima`?"""
    primeira = next(k for k, c in enumerate(linha) if tipo(c) != VAZIA)
    entre_textos = sum(tipo(outra[primeira]) == TEXTO for outra in acima) > len(acima) / 2
    rala = _cheias(linha, conhecidas) <= len(conhecidas) / 2 and rotulo(linha) not in _FECHADO
    rotulos = [k for k, c in enumerate(linha) if tipo(c) == TEXTO and (*palavras(str(c)), "")[0] in _TALVEZ_PONTOS]
    if rala and (rotulos or (rotulo(linha) and not entre_textos)):
        return True
    if set(rotulos) & set(conhecidas):
        return True
    resumos = list(_resumos(linha, acima, conhecidas, bool(rotulos)))  # no resto, só as contas decidem
    if rotulos:
        return sum(resumos) > 0.7 * len(resumos)
    numerada = any(tipo(linha[k]) == NUMERO for k in range(conhecidas[0]))
    return len(resumos) > 2 and all(resumos) and 3 < len(acima) < 30 and not numerada


def _resumos(linha: Linha, acima: list[Linha], conhecidas: list[int], ou_extremo: bool) -> Iterator[bool]:
    """Para cada coluna que varia, se o valor da linha é a média ou a soma dos de cima."""
    for k in conhecidas:
        coluna = [x for outra in acima if (x := aproximado(outra[k])) is not None]
        if (x := aproximado(linha[k])) is not None and len(set(coluna)) > 2:
            medias = (fmean(coluna), sum(coluna), sum(coluna) / len(acima))
            perto = min(abs(x - media) for media in medias) <= 0.02 * (max(coluna) - min(coluna))
            yield perto or (ou_extremo and x in (max(coluna), min(coluna)))
