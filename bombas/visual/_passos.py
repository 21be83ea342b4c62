"""`with vis.passos():` mostra cada linha do bloco como no papel: fórmula = números = resultado."""

import ast
import linecache
import math
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from numbers import Complex, Real
from typing import Any

import numpy as np

from .._numeros import com_unidade, escrever
from ..erros import ErroBombas
from ..unidades import em, procurar_unidade
from ._formula import calcular, membros, nomes, simbolo
from ._textos import Saida, latex

_REAL = r"R<span>\$</span>"  # em Markdown; sem o span, o MathJax faria uma fórmula do que há entre dois cifrões
_EM_GRAUS = {"tan(radians(": "tg((", "sin(radians(": "sen((", "cos(radians(": "cos((", "degrees(arctan(": "arctg(("}
_NOTA = re.compile(r"^(?P<unidade>.*?)(?: ou (?P<outra>\S+?))?(?:(?:^|, )(?P<casas>\d) casas?)?$")


@contextmanager
def passos() -> Iterator[list[tuple[str, str]]]:
    """Mostra as contas do bloco. Um comentário sozinho na linha é a legenda do passo seguinte.

    O comentário ao lado de uma conta diz a unidade do resultado: `# m`, `# m, 2 casas`, `# m³/s ou L/s` ou
    `# fração ou %`. O que não é aritmética com números aparece como código.
    Com `as contas`, ficam em `contas` a legenda e o LaTeX de cada resultado, para o bloco "passos" de um `documento`.
    """
    from IPython.display import display

    quadro = sys._getframe(2)  # entre este e quem abriu o bloco, há o do contextlib
    fonte, inicio = linecache.getlines(quadro.f_code.co_filename, quadro.f_globals), quadro.f_lineno
    valores = {**quadro.f_globals, **quadro.f_locals}
    contas: list[tuple[str, str]] = []
    try:
        with np.errstate(all="ignore"):
            yield contas
    except (ZeroDivisionError, OverflowError):
        raise ErroBombas("Com estes dados, uma das contas divide por zero ou cresce demais. Confira-os.") from None
    finais = {**quadro.f_globals, **quadro.f_locals}
    linhas = list(_linhas(fonte, inicio))
    for k, (legenda, linha, nota) in enumerate(linhas, 1):
        refeitos = {nome for _, seguinte, _ in linhas[k:] for nome in _atribuidos(seguinte)}
        conhecidos = {nome: finais.get(nome) for nome in _atribuidos(linha) if nome not in refeitos}
        texto, rico, tex = _escrever(linha, nota, valores, conhecidos)
        if tex:
            contas.append((re.sub(r"[*$`]", "", legenda), tex))
        display(Saida(f"{legenda}\n{texto}".strip(), f"{legenda}\n\n{rico}".strip()))
        valores |= dict.fromkeys(_atribuidos(linha)) | conhecidos


def _linhas(fonte: list[str], inicio: int) -> Iterator[tuple[str, ast.stmt, str]]:
    """Cada comando do bloco, com os comentários de cima e o do lado. Sem a fonte, nada há para mostrar."""
    with suppress(SyntaxError, StopIteration):
        bloco = next(
            no for no in ast.walk(ast.parse("".join(fonte))) if isinstance(no, ast.With) and no.lineno == inicio
        )
        for linha in bloco.body:
            acima = [texto.strip().lstrip("# ") for texto in fonte[inicio : linha.lineno - 1]]
            inicio = linha.end_lineno or linha.lineno
            nota = fonte[inicio - 1].encode()[linha.end_col_offset :].decode().partition("#")[2]
            yield re.sub(r"^(\d+)\. ", r"**\1.** ", " ".join(filter(None, acima))), linha, nota.strip()


def _atribuidos(no: ast.AST) -> list[str]:
    return [n.id for n in ast.walk(no) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)]


def _escrever(linha: ast.stmt, nota: str, valores: Mapping[str, Any], finais: Mapping[str, Any]) -> tuple[str, ...]:
    """Em texto, em Markdown e em LaTeX. Só vira fórmula a conta que, com os números mostrados, dá o resultado."""
    codigo = ast.unparse(linha)
    nome, _, formula = re.sub(r"\b(?:math|np|numpy)\.", "", codigo).partition(" = ")
    valor = finais.get(nome)
    if not isinstance(valor, Complex | np.bool_):
        return f"`{codigo}`", f"```python\n{codigo}\n```", ""
    if not isinstance(valor, Real | np.bool_) or not math.isfinite(valor):
        raise ErroBombas(f"Com estes dados, {nome} não dá um número: há uma raiz de negativo ou uma divisão por zero.")
    for de, para in _EM_GRAUS.items():
        formula = formula.replace(de, para)
    numeros = {n: float(valores[n]) for n in nomes(formula) if isinstance(valores.get(n), Real)}
    algarismos = next((n for n in range(4, 13) if _confere(formula, numeros, n, float(valor))), 0)
    if not algarismos:
        resultado = _resultado(valor, nota, False)
        equacao = f"{simbolo(nome, True)} = {_resultado(valor, nota, True)}"
        return f"`{codigo}` = {resultado}", f"`{codigo}`, que dá {resultado}".replace("R$", _REAL), equacao
    if re.fullmatch(r"-?[\d.]+(e[-+]\d+)?", formula):  # um dado: não há conta a mostrar
        formula = nome
    texto, tex = (membros(nome, formula, numeros, _resultado(valor, nota, t), t, algarismos) for t in (False, True))
    if isinstance(valor, bool | np.bool_):
        equacao = r" \quad\to\quad ".join(tex[1:])
        return " → ".join(texto[1:]), f"$${equacao}$$", equacao
    na_tela = equacao = " = ".join(tex)
    if len(tex) > 3 and len("".join(texto)) > 85:
        na_tela = rf"\begin{{aligned}} {tex[0]} &= {tex[1]} \\ &= {' = '.join(tex[2:])} \end{{aligned}}"
    return " = ".join(texto), f"$${na_tela}$$", equacao


def _confere(formula: str, numeros: Mapping[str, float], algarismos: int, valor: float) -> bool:
    arredondados = {nome: float(f"{x:.{algarismos}g}") for nome, x in numeros.items()}
    with suppress(ErroBombas):
        exata, mostrada = calcular(formula, numeros), calcular(formula, arredondados)
        return math.isclose(exata, valor, rel_tol=1e-9) and math.isclose(mostrada, valor, rel_tol=5e-4, abs_tol=1e-12)
    return False


def _resultado(valor: Any, nota: str, tex: bool) -> str:
    if isinstance(valor, bool | np.bool_):
        return (r"\text{%s}" if tex else "%s") % ("sim" if valor else "não")
    unidade, outra, casas = _NOTA.findall(nota)[0]
    unidade, medidas = unidade.replace("fração", ""), []
    if outra and procurar_unidade(unidade) and procurar_unidade(outra):
        medidas.append(_medida(escrever(valor), unidade, tex))
        valor, unidade = em(f"{valor:.15e} {unidade}", outra), outra
    return " = ".join([*medidas, _medida(escrever(valor, int(casas) if casas else None), unidade, tex)])


def _medida(numero: str, unidade: str, tex: bool) -> str:
    if not tex:
        return com_unidade(numero, unidade)
    moeda, resto = com_unidade("#", re.sub("[{}#&_^]", "", unidade)).split("#")
    resto = rf"\text{{{re.sub('[$%]', '', resto)}}}" + (r"\%" if unidade.endswith("%") else "")
    return (r"\text{R}\$\," if moeda else "") + latex("#", numero) + resto
