"""As leituras e os resultados de um ensaio, em xlsx."""

from collections.abc import Mapping, Sequence
from typing import Any

from .._xlsx import pasta_de_trabalho
from ..ensaio import Ensaio, resumo
from ..planilha import Campo, Mapa, letra
from ..unidades import em


def _colunas_usadas(ensaio: Ensaio, conferidas: bool = True) -> list[Campo]:
    mapa = ensaio.mapa
    campos = [c for e in mapa.entradas.values() for c in e.campos] + list(mapa.conferidas if conferidas else ())
    usadas = {c.chave: c for c in reversed(campos)}
    return [usadas[k] for k in dict.fromkeys(c.chave for c in mapa.campos) if k in usadas and not usadas[k].constante]


def _com_titulos(mapa: Mapa, colunas: list[Campo], linhas: Mapping[int, Sequence[Any]]) -> list[list[Any]]:
    titulos = ["Coluna" if mapa.transposta else "Linha"]
    for c in colunas:
        titulos.append(c.rotulo if not c.unidade or c.rotulo.endswith((")", "]")) else f"{c.rotulo} ({c.unidade})")
    return [titulos, *([letra(n) if mapa.transposta else n, *linha] for n, linha in linhas.items())]


def leituras(ensaio: Ensaio, conferidas: bool = True) -> list[list[Any]]:
    """As colunas usadas, com o conteúdo que tinham na planilha."""
    mapa, colunas = ensaio.mapa, _colunas_usadas(ensaio, conferidas)
    conteudos = [[celula.conteudo for celula in c.celulas] for c in colunas]
    return _com_titulos(mapa, colunas, {n: [c[k] for c in conteudos] for k, n in enumerate(mapa.linhas)})


def leituras_excluidas(ensaio: Ensaio) -> list[list[Any]]:
    """O mesmo, dos pontos excluídos, só com as colunas da tabela principal."""
    mapa, colunas = ensaio.mapa, [c for c in _colunas_usadas(ensaio, False) if c.chave == c.letra]
    posicoes = [c.celulas[0].linha if mapa.transposta else c.celulas[0].coluna for c in colunas]
    celulas = {n: dict(enumerate(mapa.celulas(n), 1)) for n in mapa.excluidas}
    return _com_titulos(mapa, colunas, {n: [celulas[n].get(j, "") for j in posicoes] for n in mapa.excluidas})


def linhas_de_resultados(ensaio: Ensaio) -> list[list[Any]]:
    """Cabeçalho e números, com todas as colunas, para que as planilhas de uma turma se empilhem."""
    colunas = {"linha": ("Linha", ""), **resumo.COLUNAS, "Re": ("Re", ""), "fator_potencia": ("cos φ", "")}
    colunas |= {f"u_{n}": (f"Incerteza de {c}", u) for n, (c, u) in resumo.COLUNAS.items() if n != "rpm"}
    fatores = {nome: em(1.0, unidade) for nome, (_, unidade) in colunas.items()}
    numeros = [[p[nome] and p[nome] * fator for nome, fator in fatores.items()] for p in ensaio.pontos]
    return [[cabecalho for cabecalho, _ in colunas.values()], *numeros]


def planilha(ensaio: Ensaio) -> bytes:
    origem = [[ensaio.origem.strip(" ()").capitalize()]] if ensaio.origem else []
    lidas, colunas = leituras(ensaio), _colunas_usadas(ensaio)
    for j, coluna in enumerate(colunas, 1):  # o que era texto num CSV vira número, na unidade da coluna
        for linha, numero in zip(lidas[1:], coluna.numeros, strict=True):
            linha[j] = numero and float(f"{coluna.na_unidade_escrita(numero.valor):.12g}")
    return pasta_de_trabalho(
        {
            "Resultados": origem + linhas_de_resultados(ensaio),
            "Leituras": origem + lidas,
            "Avisos": [["Linha", "Código", "Mensagem"], *([a.linha, a.codigo, str(a)] for a in ensaio.avisos)],
            "Notas": [["Arquivo", ensaio.arquivo], *([frase] for frase in [*ensaio.leitura, *resumo.curvas(ensaio)])],
        }
    )
