"""A fronteira entre as unidades do laboratório e o SI.

Os fatores vêm do pint. A grafia é lida aqui, porque ele entende `mca` como tempo, `Nm` como
metro por quilograma, `C` como coulomb e `1,5` como 15.
"""

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ._numeros import com_unidade, escrever, ler_numero, normalizar
from ._pastas import toml_ao_lado
from .erros import ErroDeUnidade, alertar

__all__ = ["em", "formatar", "si"]

_GRAFIAS = toml_ao_lado(__file__, "grafias")
_NO_PINT = {grafia: nome for nome, grafias in _GRAFIAS.items() for grafia in grafias.split()}
_NO_PINT |= {"mPa": "mPa", "mW": "mW", "mV": "mV", "mN": "mN"}  # aqui a caixa da letra muda o prefixo
# Aplicadas em ordem, levam o texto a uma sequência de fatores.
_REESCRITAS = (
    (r"\b([cm]?m|pol|in|ft) ?\.? ?(?:de |of )?(c\.? ?a\b\.?|hg|h2o)", r"\1\2"),
    (r"\b([cm]?m) of water", r"\1ca"),
    (r"(?<=c)\. ?(?=a)|\.$|(?<=pa) ?(g|\(g\))$| abs$", ""),
    (r"^(bar|psi) ?\(?[ag]\)?$", r"\1"),  # efetiva ou absoluta, a unidade é a mesma
    (r"\*\*", "^"),
    (r"(°|^deg|^k(?= (w|pa|va|g))|^us) ", r"\1"),
    (r"^r\.p\.m$", "rpm"),
    (r"^(m?l)s(?=\^?-1)", r"\1*s"),
    (r" (por|per) ", "/"),
    (r"(?<=\w)-(?=[^\W\d])|[.·⋅×]", "*"),
    (r"^(kg|lb)(?=/(cm|pol|in)\^?2$|\*(c?m|ft|in)$)", r"\1f"),  # como vem em manômetros e torquímetros
    (r"/ ?\((\w+)[* ](\w+)\)", r"/\1/\2"),
)
_FATOR = re.compile(r'([*/]?) ?((?:[^\W\d_]|[°%$"])+(?:(?<=[hH])2[oO])?|1)(?:\^?\(?(-?\d)\)?(?!\d))? ?')


class Unidade(NamedTuple):
    """valor no SI = fator · valor + zero"""

    texto: str
    fator: float
    zero: float
    dimensao: str

    def para_si(self, valor: Any) -> Any:
        return valor * self.fator + self.zero

    def do_si(self, valor: Any) -> Any:
        return (valor - self.zero) / self.fator


@cache
def _registro() -> Any:
    import pint

    try:
        registro: Any = pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # pasta de cache sem permissão ou com um arquivo pela metade
        registro = pint.UnitRegistry()
    registro.define("real = [moeda]")
    return registro


def _simbolo(grafia: str) -> str | None:
    nome = _NO_PINT.get(grafia) or _NO_PINT.get(grafia.lower())
    # Nomes por extenso ficam com o pint; siglas curtas, não, pois quase toda sigla é alguma unidade dele.
    if nome is None and len(grafia) > 3 and grafia.isascii() and grafia.isalpha():
        return grafia.lower() if _registro().parse_unit_name(grafia.lower()) else None
    return nome


@lru_cache(maxsize=1024)
def procurar_unidade(texto: str) -> Unidade | None:
    """A unidade escrita em `texto`, ou None se ele não for uma unidade."""
    if len(texto) > 40:
        return None
    resto = normalizar(texto)
    for grafia, forma in _REESCRITAS:
        resto = re.sub(grafia, forma, resto, flags=re.IGNORECASE)
    if potencia := re.match(r"[x*]? ?10\^(-?\d) ?", resto):
        resto = resto[potencia.end() :]
    fatores: list[tuple[str, int]] = []
    while resto not in ("", "-"):
        achado = _FATOR.match(resto)
        if not achado or not (nome := _simbolo(achado[2])) or len(fatores) > 5:
            return None
        fatores.append((nome, int(achado[3] or 1) * (-1 if achado[1] == "/" else 1)))
        resto = resto[achado.end() :]
    try:
        unidade = _registro().Unit("*".join(f"({nome})**{n}" for nome, n in fatores))
        zero, um = (_registro().Quantity(x, unidade).to_base_units() for x in (0.0, 1.0))
    except Exception:  # o pint tem muitas classes de erro para o que não sabe converter
        return None
    fator, dimensao = um.magnitude - zero.magnitude, dict(um.dimensionality)
    fator *= 10.0 ** int(potencia[1]) if potencia else 1
    if dimensao == {"[time]": -1} and "radian" in str(um.units):
        fator /= 2 * math.pi  # rotação se conta em voltas por segundo
    elif not dimensao and "radian" in str(um.units):
        dimensao = {"[angulo]": 1}
    texto = texto.strip().replace("^2", "²").replace("^3", "³")
    return Unidade(texto, fator, zero.magnitude, str(sorted((d, float(n)) for d, n in dimensao.items())))


def ler_unidade(texto: str) -> Unidade:
    """Como `procurar_unidade`, mas o que não é unidade é um erro."""
    if (unidade := procurar_unidade(texto)) is None:
        raise ErroDeUnidade(
            f"Não conheço a unidade “{texto[:40]}”. Escreva-a como m, mm, L/s, m³/h, kPa, kgf/cm², mca, W ou rpm."
        )
    return unidade


def separar(texto: str) -> tuple[float, Unidade]:
    """O número e a unidade de um texto como "2,9 m". A vírgula é decimal; "1.500" é recusado."""
    leituras, resto = ler_numero(texto)
    if not leituras:
        raise ErroDeUnidade(f"“{texto[:40]}” não começa por um número. Escreva, por exemplo, “2,9 m”.")
    valores = [numero.valor for numero in leituras.values()]
    if valores[0] > valores[-1] >= 0 or valores[0] < valores[-1] <= 0:
        raise ErroDeUnidade(
            f"Em “{texto}”, o ponto pode ser decimal ou de milhar. "
            f"Escreva {valores[0]:.0f} ou {escrever(valores[1], 3)}."
        )
    return valores[0], ler_unidade(resto)


def _numeros(valor: Any) -> Any:
    try:
        return np.asarray(valor, dtype=float) if np.ndim(valor) else float(valor)
    except (TypeError, ValueError):
        raise ErroDeUnidade(f"Esperava um número ou uma lista de números, e veio {valor!r:.40}.") from None


def si(valor: Any, unidade: str | None = None) -> Any:
    """Converte para o SI um texto com unidade, ou números e a unidade deles.

    Rotações saem em rev/s, e temperaturas, em kelvin.

    >>> round(si("28 L/s"), 6), round(si("1,5 mca"), 2), round(si("1800 rpm"), 6)
    (0.028, 14709.97, 30.0)
    >>> si([0, 3.6], "m³/h").round(6).tolist()
    [0.0, 0.001]
    """
    if isinstance(valor, str):
        if unidade and separar(valor)[1].texto:
            raise ErroDeUnidade(f'“{valor}” já traz a unidade. Para converter, escreva em("{valor}", "{unidade}").')
        numero, lida = separar(f"{valor} {unidade or ''}")
        return lida.para_si(numero)
    if unidade is None:
        raise ErroDeUnidade('Falta a unidade. Escreva si("28 L/s") ou si(28, "L/s").')
    return ler_unidade(unidade).para_si(_numeros(valor))


def em(valor: Any, unidade: str) -> Any:
    """Expressa em `unidade` um valor do SI, ou um texto com a sua unidade.

    >>> round(em(0.028, "m³/h"), 1), round(em("1 cv", "W"), 1)
    (100.8, 735.5)
    """
    destino = ler_unidade(unidade)
    if isinstance(valor, str):
        numero, origem = separar(valor)
        if origem.dimensao != destino.dimensao:
            raise ErroDeUnidade(f"“{valor}” e “{unidade}” não medem a mesma grandeza. Confira as unidades.")
        return destino.do_si(origem.para_si(numero))
    valor = _numeros(valor)
    _estranhar(valor, destino)
    return destino.do_si(valor)


def _estranhar(valor: Any, destino: Unidade) -> None:
    """Avisa do número que já parece estar na unidade pedida: o curso dá cargas em m, rotações em rpm e água em °C."""
    if destino.dimensao == ler_unidade("rpm").dimensao and destino.texto.lower().startswith("r"):
        suspeitos, lido, certo = (140, math.inf), "rev/s", 'uma rotação em rpm, use formatar(rpm / 60, "{}")'
    elif destino[1:] == ler_unidade("mca")[1:]:
        suspeitos, lido, certo = (0, 500), "Pa", 'uma carga em metros, use formatar(H, "m")'
    elif destino.zero:
        suspeitos, lido, certo = (0, 200), "K", 'uma temperatura em °C, use formatar(si(T, "°C"), "{}")'
    else:
        return
    maior = np.max(np.abs(valor), initial=0, where=np.isfinite(valor))
    if suspeitos[0] < maior < suspeitos[1]:
        alertar(
            f"O valor foi lido no SI, como {escrever(maior)} {lido}, que são {escrever(destino.do_si(maior))} "
            f"{destino.texto}. Se ele já é {certo.format(destino.texto)}."
        )


def formatar(valor: float, unidade: str = "", casas: int | None = None) -> str:
    """Um valor do SI como texto, na unidade pedida e com vírgula decimal.

    >>> formatar(0.028, "m³/h"), formatar(0.504, "%", 1), formatar(2.9, casas=2)
    ('100,8 m³/h', '50,4 %', '2,90')
    """
    if np.ndim(valor):
        raise ErroDeUnidade("formatar escreve um número de cada vez. Para converter uma lista, use em(lista, unidade).")
    if not unidade:
        return escrever(_numeros(valor), casas)
    return com_unidade(escrever(em(valor, unidade), casas), unidade)
