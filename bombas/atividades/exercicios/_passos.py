"""Os passos de uma solução: fazê-los, certos ou com um engano, e escrevê-los com os números."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..._numeros import escrever
from ...visual import calcular, latex, membros, nomes, simbolo
from ._sorteio import Dado, preencher


class Passo(NamedTuple):
    """No arquivo, `frase | nome = fórmula | unidade`, ou só a frase. A unidade é a do número que a fórmula dá."""

    frase: str
    nome: str = ""
    formula: str = ""
    unidade: str = ""


class Escrito(NamedTuple):
    """Um passo pronto para mostrar: a frase e a conta, em texto puro e, membro a membro, em LaTeX."""

    frase: str
    texto: str = ""
    membros: Sequence[str] = ()  # a linha pode quebrar entre eles
    unidade: str = ""


def ler_passos(linhas: Iterable[str]) -> list[Passo]:
    passos = []
    for linha in linhas:
        frase, *conta = (parte.strip() for parte in linha.split("|"))
        passos.append(Passo(frase, *conta[0].split(" = "), *conta[1:]) if conta else Passo(frase))
    return passos


def resolver(passos: Iterable[Passo], dados: Mapping[str, float], engano: str = "") -> dict[str, float]:
    """Os dados e o resultado de cada passo. Um engano, `nome = fórmula`, troca um deles, e a conta segue dali."""
    valores = dict(dados)
    trocado, _, troca = engano.partition(" = ")
    contas = [(passo.nome, passo.formula) for passo in passos if passo.nome]
    if engano:
        onde = 0 if trocado in dados else [nome for nome, _ in contas].index(trocado) + 1
        contas.insert(onde, (trocado, troca))
    for nome, formula in contas:
        valores[nome] = calcular(formula, valores)
    return valores


def escrever_passos(passos: Sequence[Passo], dados: Mapping[str, Dado], valores: Mapping[str, float]) -> list[Escrito]:
    """Primeiro os dados, já convertidos; depois, cada fórmula, os números nela e o resultado."""
    usados = dict.fromkeys(nome for passo in passos for nome in nomes(passo.formula) if nome in dados)
    lista = "; ".join(f"{simbolo(nome, False)} = {dados[nome].convertido()}" for nome in usados)
    escritos = [Escrito(f"Dados: {lista}.")] if usados else []
    for passo in passos:
        frase = preencher(passo.frase, dados)
        if not passo.nome:
            escritos.append(Escrito(frase))
            continue
        unidade = passo.unidade if passo.unidade in ("", "°") else f"\u00a0{passo.unidade}"
        primeiro, *outros = _membros(passo, valores, True)
        pedacos = [primeiro, *(f"{{}}= {membro}" for membro in outros)]
        escritos.append(Escrito(f"{frase}:", " = ".join(_membros(passo, valores, False)) + unidade, pedacos, unidade))
    return escritos


def _membros(passo: Passo, valores: Mapping[str, float], tex: bool) -> list[str]:
    formula, resultado = passo.formula if nomes(passo.formula) else passo.nome, escrever(valores[passo.nome])
    return membros(passo.nome, formula, valores, latex("#", resultado) if tex else resultado, tex)
