"""Tabelas, contas e listas para o notebook. O texto puro de cada uma é o que o nbval confere."""

import html
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

from .._numeros import escrever

_SOBRESCRITOS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


@dataclass(frozen=True, repr=False)
class Saida:
    """Um texto puro e a sua versão rica: "text/html" ou "text/markdown"."""

    texto: str
    rico: str
    tipo: str = "text/markdown"

    def __repr__(self) -> str:
        return self.texto

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        return {"text/plain": self.texto, self.tipo: self.rico}


def sem_mathjax(corpo: str) -> str:
    """O MathJax não entra aqui: um cifrão vindo da planilha continua sendo um cifrão."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{corpo}</div>'


def em_html(texto: str, corpo: str) -> Saida:
    return Saida(texto, sem_mathjax(corpo), "text/html")


def celulas(colunas: Mapping[str, Iterable[Any]], casas: int | Sequence[int | None] | None = None) -> list[list[str]]:
    """O cabeçalho e as linhas de uma tabela, já como texto."""
    por_coluna = casas if isinstance(casas, Sequence) else [casas] * len(colunas)
    textos = [
        [nome, *("—" if v is None else escrever(float(v), n) if isinstance(v, Real) else str(v) for v in valores)]
        for (nome, valores), n in zip(colunas.items(), por_coluna, strict=True)
    ]
    return [list(linha) for linha in zip(*textos, strict=True)]


def tabela(
    colunas: Mapping[str, Iterable[Any]], casas: int | Sequence[int | None] | None = None, titulo: str = ""
) -> Saida:
    """Uma tabela com vírgula decimal. `casas` vale para todas as colunas ou traz um item para cada uma.

    >>> tabela({"Bomba": ["A", "B"], "H (m)": [26, 38.5]}, casas=1)
    Bomba  H (m)
    A       26,0
    B       38,5
    """
    colunas = {nome: list(valores) for nome, valores in colunas.items()}
    linhas = celulas(colunas, casas)
    de_texto = [all(isinstance(v, str) and not re.match(r"[−—\d]", v) for v in valores) for valores in colunas.values()]
    larguras = [max(map(len, coluna)) for coluna in zip(*linhas, strict=True)]
    texto, corpo = [titulo] if titulo else [], []
    for i, linha in enumerate(linhas):
        trios = list(zip(linha, larguras, de_texto, strict=True))
        texto.append("  ".join(c.ljust(n) if esquerda else c.rjust(n) for c, n, esquerda in trios).rstrip())
        marca, escapar = ("td", html.escape) if i else ("th", _com_indices)
        corpo.append(
            "".join(
                f'<{marca} style="padding:.4em '
                f'.9em;text-align:{"left" if esquerda else "right"}">{escapar(c)}</{marca}>'
                for c, _, esquerda in trios
            )
        )
    legenda = f"<p><b>{html.escape(titulo)}</b></p>" if titulo else ""
    linhas_html = "".join(f"<tr>{linha}</tr>" for linha in corpo[1:])
    estilo = "font-size:inherit;margin-left:0;table-layout:auto"
    return em_html(
        "\n".join(texto),
        f'{legenda}<table style="{estilo}"><thead><tr>{corpo[0]}</tr></thead><tbody>{linhas_html}</tbody></table>',
    )


def _com_indices(cabecalho: str) -> str:
    return re.sub(r"(?<![\w])(\w)_(\w+)", r"\1<sub>\2</sub>", com_simbolos(cabecalho))


def com_simbolos(frase: str) -> str:
    """Só os símbolos do curso ganham índice: a frase pode citar um nome dado pelo usuário."""
    return re.sub(
        r"\b(?:h_r|C_[QHW]|Ẇ[mf]|NPSH[dr])\b",
        lambda m: f"{m[0][:-1].rstrip('_')}<sub>{m[0][-1]}</sub>",
        html.escape(frase),
    )


def lista(titulo: str, itens: Iterable[str]) -> Saida:
    itens = list(itens)
    corpo = "".join(f"<li>{com_simbolos(item)}</li>" for item in itens)
    return em_html(
        "\n".join([titulo, *(f"- {item}" for item in itens)]), f"<p><b>{html.escape(titulo)}</b></p><ul>{corpo}</ul>"
    )


def latex(modelo: str, *valores: float | str) -> str:
    """Põe os valores, em ordem, no lugar de cada # do modelo. Um negativo no meio da conta ganha parênteses."""
    partes = modelo.split("#")
    texto = partes[0]
    for valor, seguinte in zip(valores, partes[1:], strict=True):
        numero = valor if isinstance(valor, str) else escrever(valor)
        numero = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: f"^{{{m[0].translate(_SOBRESCRITOS)}}}", numero)
        numero = numero.replace("−", "-").replace("\u202f", r"\,").replace("×", r"\times ")
        operando = texto.rstrip().endswith(("-", "+", r"\times", r"\cdot")) or seguinte.startswith("^")
        texto += (f"({numero})" if operando and numero.startswith("-") else numero) + seguinte
    return re.sub(r"(?<=\d),(?=\d)", "{,}", texto)


def conta(modelo: str, *valores: float | str) -> Saida:
    r"""Uma equação em LaTeX com os números substituídos: cada # do modelo recebe um valor.

    >>> conta(r"H = # - # = #\ \mathrm{m}", 2.5, -0.4, 2.9)
    H = 2,5 - (-0,4) = 2,9\ \mathrm{m}
    """
    equacao = latex(modelo, *valores)
    return Saida(equacao.replace("{,}", ","), f"$$ {equacao} $$")
