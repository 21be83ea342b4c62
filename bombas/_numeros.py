"""Números como as pessoas os escrevem: leitura com vírgula ou ponto, escrita com vírgula."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_NUMERO = re.compile(
    r"(?:±|(?P<sinal>[+-]?)) ?"
    r"(?P<corpo>\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?(?!\d)|\d[\d.,]*|[.,]\d+)"
    r"(?:[eE](?P<e>[+-]?\d{1,3})| ?[x×*·] ?10\^\(?(?P<dez>[+-]?\d{1,3})\)?)?"
    r" ?(?:(?:±|\+/-) ?[\d.,]+(?:e[+-]\d+)?(?: ?%)? ?)?(?P<resto>.*)",
    re.ASCII | re.DOTALL,
)
_POLEGADAS = re.compile(r'(?:(\d+)[ .-])?(\d)[/⁄](2|4|8|16) ?("|pol|in)', re.ASCII)
_SOBRESCRITOS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_EXPOENTE = re.compile(f"[{_SOBRESCRITOS}]+")
_TRACOS = str.maketrans({**dict.fromkeys("−–—‐‑", "-"), "’": "'", "º": "°", "\u200b": None, "\ufeff": None})


class Numero(NamedTuple):
    """Uma leitura possível: o valor e quanto vale o último algarismo escrito."""

    valor: float
    resolucao: float


def normalizar(texto: str) -> str:
    """Uniformiza traços, espaços, expoentes e caracteres de largura dupla.

    >>> normalizar(" −３  m³/h")
    '-3 m^3/h'
    """
    if not texto.isascii():
        texto = re.sub("(?=[¼½¾])", " ", texto)  # senão, 1½ viraria 11/2
        texto = unicodedata.normalize("NFKC", _EXPOENTE.sub(r"^\g<0>", texto).replace("º", "°"))
        texto = texto.translate(_TRACOS)
    return " ".join(texto.split())


@lru_cache(maxsize=4096)
def ler_numero(texto: str) -> tuple[dict[str, Numero], str]:
    """As leituras do número que abre o texto, por separador decimal, e o que vem depois dele.

    >>> {decimal: n.valor for decimal, n in ler_numero("1.500 rpm")[0].items()}
    {',': 1500.0, '.': 1.5}
    >>> ler_numero("1.234,5 W")
    ({',': Numero(valor=1234.5, resolucao=0.1)}, 'W')
    """
    if len(texto) < 30 and (bitola := _POLEGADAS.fullmatch(normalizar(texto))):
        polegadas = Numero(int(bitola[1] or 0) + int(bitola[2]) / int(bitola[3]), 0.0)
        return {",": polegadas, ".": polegadas}, bitola[4]
    partes = _NUMERO.fullmatch(normalizar(texto)) if len(texto) < 200 else None
    if not partes:
        return {}, texto
    corpo, expoente = re.sub("[ ']", "", partes["corpo"]), partes["e"] or partes["dez"]
    leituras = {}
    for decimal, milhar in (",.", ".,"):
        inteira, _, fracao = corpo.partition(decimal)
        if milhar in inteira:
            if expoente or not re.fullmatch(rf"[1-9]\d{{0,2}}(\{milhar}\d{{3}})+", inteira):
                continue
            inteira = inteira.replace(milhar, "")
        if fracao and not fracao.isdigit():
            continue
        valor = float(f"{partes['sinal'] or ''}{inteira or 0}.{fracao or 0}e{expoente or 0}")
        if math.isfinite(valor):
            leituras[decimal] = Numero(valor, float(f"1e{int(expoente or 0) - len(fracao)}"))
    return leituras, partes["resto"]


def escrever(valor: float, casas: int | None = None, algarismos: int = 4) -> str:
    """O número com vírgula decimal. Sem `casas`, vão até `algarismos` significativos.

    >>> escrever(-2.9, 2), escrever(0.000605126), escrever(79428), escrever(3.5e-7), escrever(math.nan)
    ('−2,90', '0,0006051', '79\\u202f428', '3,5×10⁻⁷', '—')
    """
    if not math.isfinite(valor):
        return "—"
    valor = float(f"{valor:.12g}")  # sem o ruído dos últimos bits, um empate arredonda igual em qualquer máquina
    aparar = casas is None
    if casas is None:
        ordem = int(f"{valor:.{algarismos - 1}e}".partition("e")[2])
        if not -5 <= ordem < 9:
            expoente = str(ordem).translate(str.maketrans("-0123456789", _SOBRESCRITOS))
            return f"{escrever(float(f'{valor:.{algarismos - 1}e}'.partition('e')[0]))}×10{expoente}"
        casas = max(0, algarismos - 1 - ordem)
    valor, casas = round(float(valor), casas), max(casas, 0)
    texto = f"{valor:z{'_' if abs(valor) >= 10_000 else ''}.{casas}f}"
    if aparar and "." in texto:
        texto = texto.rstrip("0").rstrip(".")
    return texto.replace(".", ",").replace("-", "−").replace("_", "\u202f")


def escrever_com_incerteza(valor: float, incerteza: float) -> str:
    """A incerteza com dois algarismos significativos, e o valor até a mesma casa.

    >>> escrever_com_incerteza(25.89846, 0.21166), escrever_com_incerteza(428.38, 13.3)
    ('25,90 ± 0,21', '428 ± 13')
    """
    if not (incerteza > 0 and math.isfinite(incerteza) and math.isfinite(valor)):
        return escrever(valor)
    casas = 1 - int(f"{incerteza:.1e}".partition("e")[2])
    return f"{escrever(valor, casas)} ± {escrever(incerteza, casas)}"


def com_unidade(numero: str, unidade: str) -> str:
    """Como em "2 m", "30°" e "R$ 0,85/kWh"."""
    if unidade.startswith("R$"):
        return f"R$ {numero}{unidade[2:]}"
    return f"{numero}{unidade}" if unidade in ("", "°") else f"{numero} {unidade}"
