"""A grade: as células de cada aba, que ninguém altera; o tipo de cada uma; os limites de tamanho."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import repeat
from typing import Any, NamedTuple, TypeAlias

from .._numeros import escrever, ler_numero, normalizar
from ..erros import ErroDePlanilha
from ..unidades import procurar_unidade

MAX_BYTES = 20 * 1024**2
MAX_LINHAS = 100_000
MAX_CELULAS = 3_000_000

SEM_VALOR = "=fórmula sem valor guardado"
"""O que fica no lugar de uma fórmula que nenhum programa de planilhas chegou a calcular."""

Conteudo: TypeAlias = str | float


@dataclass(frozen=True, eq=False)
class Aba:
    arquivo: str
    nome: str  # vazio num arquivo de texto
    linhas: Sequence[Sequence[Conteudo]]
    separador: str = ""

    @cached_property
    def notas(self) -> tuple[str, ...]:
        """Os textos do alto da aba."""
        return tuple(str(c)[:500] for linha in self.linhas[:60] for c in linha[:40] if tipo(c) == TEXTO)


class Celula(NamedTuple):
    conteudo: Conteudo
    linha: int  # a primeira é 1
    coluna: int  # a primeira é 1

    @property
    def endereco(self) -> str:
        return f"linha {self.linha}, coluna {letra(self.coluna)} (célula {letra(self.coluna)}{self.linha})"


@dataclass(frozen=True)
class Coluna(Sequence[Celula]):
    """As células de uma coluna, criadas só quando pedidas: num arquivo largo, quase nenhuma coluna é usada."""

    conteudos: tuple[Conteudo, ...]
    linhas: tuple[int, ...]
    posicao: int
    transposta: bool

    def __len__(self) -> int:
        return len(self.conteudos)

    def __getitem__(self, k: Any) -> Any:
        onde = (self.posicao, self.linhas[k]) if self.transposta else (self.linhas[k], self.posicao)
        return Celula(self.conteudos[k], *onde)

    def __iter__(self) -> Iterator[Celula]:
        onde = (repeat(self.posicao), self.linhas) if self.transposta else (self.linhas, repeat(self.posicao))
        return map(Celula, self.conteudos, *onde)

    def so(self, indices: Sequence[int]) -> "Coluna":
        conteudos, linhas = tuple(self.conteudos[k] for k in indices), tuple(self.linhas[k] for k in indices)
        return Coluna(conteudos, linhas, self.posicao, self.transposta)


def lugar(linha: int, transposta: bool) -> str:
    """Onde está um ponto, como o usuário o vê."""
    return f"coluna {letra(linha)}" if transposta else f"linha {linha}"


def letra(coluna: int) -> str:
    """
    >>> letra(1), letra(28)
    ('A', 'AB')
    """
    return letra((coluna - 1) // 26) + chr(65 + (coluna - 1) % 26) if coluna else ""


def citar(conteudo: Conteudo) -> str:
    """Um texto do usuário entre aspas, curto e sem caracteres de controle."""
    texto = " ".join(conteudo.split()) if isinstance(conteudo, str) else escrever(conteudo, algarismos=8)
    texto = "".join(c for c in texto[:61] if c.isprintable())
    return f"“{texto[:60]}…”" if len(texto) > 60 else f"“{texto}”"


def conferir_tamanho(arquivo: str, *, bytes_: int = 0, linhas: int = 0, colunas: int = 0, celulas: int = 0) -> None:
    if bytes_ > MAX_BYTES:
        excesso = "tem mais de 20 MB (contando o tamanho descompactado)"
    elif linhas > MAX_LINHAS:
        excesso = f"vai até a linha {escrever(linhas)}, e o limite é de {escrever(MAX_LINHAS)} linhas"
    elif linhas * colunas > MAX_CELULAS:
        excesso = f"vai até a linha {linhas} e a coluna {letra(colunas)}, mais de 3 milhões de células"
    elif celulas > MAX_CELULAS:
        excesso = "tem mais de 3 milhões de células"
    else:
        return
    raise ErroDePlanilha(f"{arquivo}: o arquivo {excesso}. Copie só a tabela de leituras para um arquivo novo.")


_CRONOMETRO = re.compile(
    r"""(?:(?P<h>\d{1,4}):(?=\d\d?:))?(?P<min>\d{1,4}) ?(?::|'|min|m(?=\d+(?:[.,]\d+)?s)) ?(?P<s>[0-5]?\d)"""
    r"""(?:(?:[.,]|"|'')(?P<fracao>\d{1,6}))? ?(?:s|"|'')?""",
    re.ASCII,
)


def cronometro(texto: str) -> float | None:
    """Os segundos de um tempo escrito como no cronômetro.

    >>> cronometro("1:23,4"), cronometro("00:01:23"), cronometro("1min 5s"), cronometro("83,4")
    (83.4, 83.0, 65.0, None)
    """
    if not (t := _CRONOMETRO.fullmatch(normalizar(texto))):
        return None
    return float(f"{3600 * int(t['h'] or 0) + 60 * int(t['min']) + int(t['s'])}.{t['fracao'] or 0}")


def aproximado(conteudo: Conteudo) -> float | None:
    """O número de uma célula, sem decidir o separador decimal: serve só para comparar."""
    if not isinstance(conteudo, str):
        return conteudo
    return min((n.valor for n in ler_numero(conteudo)[0].values()), key=abs, default=None)


VAZIA, TRACO, NUMERO, TEXTO = "vazia", "traço", "número", "texto"


@lru_cache(maxsize=65_536)
def tipo(conteudo: Conteudo) -> str:
    """Um número pode vir com a unidade ao lado; a fórmula sem valor ocupa o lugar de um."""
    if not isinstance(conteudo, str) or conteudo == SEM_VALOR:
        return NUMERO
    if re.fullmatch(r" *\d\.?[ªº] *", conteudo):  # normalizado, 1ª seria um ampère
        return TEXTO
    texto = normalizar(conteudo[:300])
    if not texto.strip("-_*∞ "):
        return TRACO if texto else VAZIA
    leituras, resto = ler_numero(texto)
    if leituras and (not resto or cronometro(texto) is not None or procurar_unidade(resto)):
        return NUMERO
    return TEXTO
