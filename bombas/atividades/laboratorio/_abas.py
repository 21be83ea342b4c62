"""Cada aba de uma planilha tem as suas escolhas. As das abas que saíram da tela esperam em `outras_abas`."""

from collections.abc import Collection

from ...planilha import citar
from ._ancoras import Dados

ESCOLHAS = {"colunas": {str: str}, "constantes": {str: str}, "excluir": [int], "incluir": [int]}
DE_UMA_ABA = {
    **ESCOLHAS,
    "cabecalhos": {str: str},
    "amostras": {str: [str]},
    "leituras": {str: [str]},
    "cobertas": {str: str},
    "tabela": [str],
    "textos": {str: str},  # de uma aba que saiu da tela, só os motivos
    "sua_vez": {str: str},
}


def _em_branco() -> Dados:
    return {chave: type(forma)() for chave, forma in DE_UMA_ABA.items()}


def trocar(dados: Dados, para: str, nomes: Collection[str]) -> Dados:
    """Uma aba nova herda as constantes digitadas. Se a das escolhas já não existe, herda tudo, e as âncoras decidem."""
    de = dados["aba_lida"]
    if de == para or (de not in nomes and para not in dados["outras_abas"]):
        return dados | {"aba": para}
    motivos = {nome: texto for nome, texto in dados["textos"].items() if nome.startswith("motivo")}
    gerais = {nome: texto for nome, texto in dados["textos"].items() if nome not in motivos}
    outras = dados["outras_abas"] | {de: {chave: dados[chave] for chave in DE_UMA_ABA} | {"textos": motivos}}
    constantes = {nome: texto for nome, texto in dados["constantes"].items() if nome != "tabela"}
    dela = _em_branco() | outras.pop(para, {"constantes": constantes, "cobertas": dados["cobertas"]})
    return dados | dela | {"aba": para, "aba_lida": para, "outras_abas": outras, "textos": gerais | dela["textos"]}


def sem_as_que_sumiram(dados: Dados, nomes: Collection[str]) -> Dados:
    """O que se fez numa aba que foi apagada ou mudou de nome vira uma das `duvidas`."""
    duvidas = list(dados["duvidas"])
    for nome in sorted(dados["outras_abas"].keys() - set(nomes)):
        dela = _em_branco() | dados["outras_abas"][nome]
        respostas = [texto for chave, texto in dela["sua_vez"].items() if chave[0].isdigit()]
        escritos = [*dela["textos"].values(), *dela["constantes"].values(), *respostas]
        if any(escritos) or any(dela[escolha] for escolha in ESCOLHAS):
            frase = f"A aba {citar(nome) if nome else 'de antes'} saiu da planilha ou mudou de nome."
            frase += " As colunas, as constantes e os pontos que você escolheu nela deixaram de valer."
            duvidas.append(frase + "".join(f" Você tinha escrito: “{texto}”" for texto in escritos if texto))
    return dados | {"duvidas": duvidas, "outras_abas": {n: d for n, d in dados["outras_abas"].items() if n in nomes}}
