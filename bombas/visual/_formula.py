"""Fórmulas em Python, só com aritmética: calculá-las e escrevê-las como no papel.

O texto que dá o número é o mesmo que aparece escrito, e por isso os dois não divergem. Nada passa por `eval`:
o que o estudante digita não trava o kernel, e cada tropeço tem a sua frase.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from .._numeros import escrever
from ..erros import ErroBombas
from ._textos import latex

_OPERADORES: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: math.pow, ast.USub: operator.neg, ast.UAdd: operator.pos, ast.Lt: operator.lt, ast.LtE: operator.le,
    ast.Gt: operator.gt, ast.GtE: operator.ge,
}  # fmt: skip
_FUNCOES: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt, "log10": math.log10, "log": math.log, "exp": math.exp, "abs": abs, "max": max, "min": min,
    "pow": math.pow, "hypot": math.hypot, "round": lambda x, casas=0: round(x, int(casas)),
    "tg": lambda graus: math.tan(math.radians(graus)), "arctg": lambda x: math.degrees(math.atan(x)),
    "sen": lambda graus: math.sin(math.radians(graus)), "cos": lambda graus: math.cos(math.radians(graus)),
    "item": lambda n, *itens: itens[int(n)], "ler": float,
}  # fmt: skip
_COMPARACOES = {ast.Lt: ("<", r"\lt"), ast.LtE: ("≤", r"\le"), ast.Gt: (">", r"\gt"), ast.GtE: ("≥", r"\ge")}
_GREGAS = "alpha beta gamma delta epsilon eta theta lambda mu nu pi rho sigma tau omega Pi".split()
_LETRAS = dict(zip(_GREGAS, "αβγδεηθλμνπρστωΠ", strict=True))
_PREFIXOS = {"Delta": ("Δ", r"\Delta "), "Sigma": ("Σ", r"\Sigma ")}
_ESPECIAIS = {
    "W": ("Ẇ", r"\dot W"), "mdot": ("ṁ", r"\dot m"), "cosphi": ("cos φ", r"\cos\varphi"), "phi": ("φ", r"\varphi"),
    "inf": ("∞", r"\infty"), "epsilon": ("ε", r"\varepsilon"),
}  # fmt: skip


@lru_cache(maxsize=4096)
def _arvore(formula: str) -> ast.expr:
    return ast.parse(re.sub(r"\b(?:math|np|numpy)\.", "", formula).strip(), mode="eval").body


def calcular(formula: str, valores: Mapping[str, float]) -> float:
    """O valor da fórmula.

    >>> calcular("sqrt(a**2 + 4**2)", {"a": 3})
    5.0
    """
    try:
        valor = float(_valor(_arvore(formula), {"pi": math.pi, **valores}))
    except ErroBombas:
        raise
    except ArithmeticError:
        valor = math.nan
    except (SyntaxError, RecursionError, MemoryError):
        raise ErroBombas("O Python não lê essa linha. Confira os parênteses e escreva cada produto com *.") from None
    except (ValueError, TypeError, IndexError):
        raise ErroBombas("Há uma raiz de número negativo ou uma função mal chamada. O decimal é o ponto.") from None
    if not math.isfinite(valor):
        raise ErroBombas("A conta divide por zero ou dá um número grande demais.")
    return valor


def _valor(no: ast.expr, valores: Mapping[str, float]) -> float:
    match no:
        case ast.Constant(int() | float() as numero):
            return float(numero)
        case ast.Name(nome) if nome in valores:
            return valores[nome]
        case ast.Name(nome):
            raise ErroBombas(f"Não conheço “{nome[:30]}”. Até aqui existem: {', '.join(valores)}.")
        case ast.BinOp(op=ast.BitXor()):
            raise ErroBombas("Em Python, a potência se escreve com **, como em V**2, e não com ^.")
        case ast.BinOp(a, op, b) | ast.Compare(a, [op], [b]) if type(op) in _OPERADORES:
            return _OPERADORES[type(op)](_valor(a, valores), _valor(b, valores))
        case ast.UnaryOp(sinal, a) if type(sinal) in _OPERADORES:
            return _OPERADORES[type(sinal)](_valor(a, valores))
        case ast.Call(ast.Name(nome), argumentos, []) if nome in _FUNCOES:
            return _FUNCOES[nome](*(_valor(a, valores) for a in argumentos))
        case ast.Tuple():
            raise ErroBombas("No código, o decimal é o ponto: 9.81, e não 9,81.")
    raise ErroBombas("Use só números, os nomes dados, parênteses, sqrt() e os sinais + - * / **.")


def nomes(formula: str) -> list[str]:
    """Os nomes que a fórmula mostra ao ser escrita; `ler(...)`, a leitura de um gráfico, não mostra nenhum."""
    return [] if formula.startswith("ler(") else re.findall(r"\b[A-Za-z]\w*\b(?!\()", formula)


def simbolo(nome: str, tex: bool) -> str:
    r"""O nome como se escreve à mão.

    >>> simbolo("eta_motor", False), simbolo("Delta_h", False), simbolo("W_m", True)
    ('η_motor', 'Δh', '\\dot W_{m}')
    """
    base, _, indice = re.sub(r"^([A-Za-z])(\d)$", r"\1_\2", nome).partition("_")
    if base in _PREFIXOS:
        return _PREFIXOS[base][tex] + simbolo(indice, tex)
    if base in _ESPECIAIS:
        base = _ESPECIAIS[base][tex]
    elif base in _LETRAS:
        base = f"\\{base}" if tex else _LETRAS[base]
    elif tex and len(base) > 1:
        base = rf"\mathrm{{{base}}}"
    if indice and tex:
        partes = [simbolo(p, tex) if p.isalpha() and p != "W" else p for p in re.findall(r"\d+|[^\W\d_]+|_", indice)]
        indice = "{" + " ".join(partes).replace("_", ",") + "}"
    return f"{base}_{indice}" if indice else base


def escrita(formula: str, tex: bool, valores: Mapping[str, float] | None = None, algarismos: int = 4) -> str:
    r"""A fórmula em LaTeX ou em texto puro; com `valores`, os números tomam o lugar dos símbolos.

    >>> escrita("4*Q/(pi*D**2)", False, {"Q": 0.008, "D": 0.07})
    '4 × 0,008/(π × 0,07^2)'
    >>> escrita("V**2/(2*g)", True)
    '\\dfrac{V^{2}}{2\\,g}'
    """

    def numero(valor: float, algarismos: int) -> str:
        texto = escrever(valor, algarismos=algarismos)
        texto = f"({texto})" if valor < 0 or "×" in texto else texto
        return latex("#", texto) if tex else texto

    def entre(no: ast.expr, *operadores: type) -> str:
        funcao = ast.Pow in operadores and isinstance(no, ast.Call)  # (log x)² não é log x²
        if not (funcao or isinstance(no, ast.UnaryOp) or isinstance(no, ast.BinOp) and isinstance(no.op, operadores)):
            return escrever_no(no)
        return rf"\left({escrever_no(no)}\right)" if tex else f"({escrever_no(no)})"

    def escrever_no(no: ast.expr) -> str:
        soma, todos = (ast.Add, ast.Sub), (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
        match no:
            case ast.Constant(int() | float() as valor):
                return numero(valor, 6)
            case ast.Name(nome):
                return numero(valores[nome], algarismos) if valores and nome != "pi" else simbolo(nome, tex)
            case ast.UnaryOp(ast.USub(), a):
                return f"{'-' if tex else '−'}{entre(a, *soma)}"
            case ast.BinOp(a, ast.Add(), b):
                return f"{escrever_no(a)} + {entre(b)}"
            case ast.BinOp(a, ast.Sub(), b):
                return f"{escrever_no(a)} {'-' if tex else '−'} {entre(b, *soma)}"
            case ast.BinOp(a, ast.Mult(), b):
                esquerda, direita = entre(a, *soma), entre(b, *soma)
                # Sem o sinal, um número, uma fração ou uma palavra se emendariam no fator vizinho.
                vezes = valores or re.match(r"\d|\\dfrac|\\mathrm", direita) or re.search(r"\\mathrm\{\w+\}$", esquerda)
                return esquerda + (("·", " × "), (r"\,", r" \times "))[tex][bool(vezes)] + direita
            case ast.BinOp(a, ast.Div(), b) if tex:
                return rf"\dfrac{{{escrever_no(a)}}}{{{escrever_no(b)}}}"
            case ast.BinOp(a, ast.Div(), b):
                return f"{entre(a, *soma)}/{entre(b, *soma, ast.Mult, ast.Div)}"
            case ast.BinOp(a, ast.Pow(), b) if tex:
                expoente = re.sub(r"^\\dfrac\{([\d{,}]+?)\}\{([\d{,}]+)\}$", r"\1/\2", escrever_no(b))
                return f"{entre(a, *todos)}^{{{expoente}}}"
            case ast.BinOp(a, ast.Pow(), b):
                return f"{entre(a, *todos)}^{entre(b, *todos)}"
            case ast.Compare(a, [op], [b]):
                return f"{escrever_no(a)} {_COMPARACOES[type(op)][tex]} {escrever_no(b)}"
            case ast.Call(ast.Name("sqrt"), [a]):
                return rf"\sqrt{{{escrever_no(a)}}}" if tex else f"√({escrever_no(a)})"
            case ast.Call(ast.Name(nome), argumentos):
                dentro = "; ".join(map(escrever_no, argumentos))
                if valores and nome in ("tg", "sen", "cos"):
                    dentro += "^\\circ" if tex else "°"
                nome = {"log10": "log_{10}" if tex else "log₁₀", "log": "ln"}.get(nome, nome)
                return rf"\mathrm{{{nome}}}\left({dentro}\right)" if tex else f"{nome}({dentro})"
        raise ErroBombas(f"Não sei escrever a fórmula “{formula}”.")

    return escrever_no(_arvore(formula))


def membros(
    nome: str, formula: str, valores: Mapping[str, float], fim: str, tex: bool, algarismos: int = 4
) -> list[str]:
    """O símbolo, a fórmula, os números nela e o resultado (`fim`), sem dizer duas vezes a mesma coisa."""
    preenchimentos = [None] if formula.isidentifier() else [None, valores]
    contas = [escrita(formula, tex, usados, algarismos) for usados in preenchimentos]
    return list(dict.fromkeys([simbolo(nome, tex), *contas, fim]))
