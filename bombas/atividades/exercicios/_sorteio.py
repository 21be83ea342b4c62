"""Os dados de um exercício, sorteados pela matrícula."""

import hashlib
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ..._numeros import com_unidade, escrever
from ...unidades import ler_unidade
from ...visual import calcular

T = TypeVar("T")
_NO_SI = ("", "m", "m³/s", "Pa", "W", "kg", "s", "m²/s", "N/m³", "N", "kg/m³", "Pa·s", "J", "m/s")


def chave_da_matricula(matricula: object) -> str:
    """Pontos, traços, espaços e caixa não contam."""
    return "".join(filter(str.isalnum, str(matricula))).lower()


class Sorteio:
    """Números que só dependem da chave. Vêm do SHA-256, igual em qualquer máquina e versão do Python."""

    def __init__(self, chave: str) -> None:
        self._estado = chave.encode(errors="replace")

    def escolher(self, opcoes: Sequence[T]) -> T:
        self._estado = hashlib.sha256(self._estado).digest()
        return opcoes[int.from_bytes(self._estado[:8], "big") % len(opcoes)]

    def embaralhar(self, itens: Iterable[T]) -> list[T]:
        restantes = list(itens)
        return [restantes.pop(self.escolher(range(len(restantes)))) for _ in range(len(restantes))]


def medida(numero: float, unidade: str, algarismos: int = 4) -> str:
    return com_unidade(escrever(numero, algarismos=algarismos), unidade.replace("reais", "R$"))


class Dado(NamedTuple):
    """`numero` e `unidade` são os do enunciado; `valor` é o que entra nas contas."""

    numero: float
    unidade: str
    valor: float

    def __str__(self) -> str:
        return medida(self.numero, self.unidade, 6)

    def convertido(self) -> str:
        """Como "200 mm = 0,2 m", se houve conversão."""
        if self.valor == self.numero:
            return str(self)
        dimensao = ler_unidade(self.unidade).dimensao
        no_si = next((u for u in _NO_SI if ler_unidade(u).dimensao == dimensao), "(no SI)")
        return f"{self} = {medida(self.valor, no_si)}"


def sortear(linhas: Iterable[str], sorteio: Sorteio) -> dict[str, Dado]:
    """Cada linha é `nome = 1 a 9 por 2 | unidade`, `nome = 1 ou 2 | unidade` ou `nome = fórmula | unidade`.

    O valor passa ao SI, menos em rpm e com a unidade entre colchetes. `rho` e `g` já vêm dados.

    >>> sortear(["D = 2*100 | mm"], Sorteio(""))["D"].convertido()
    '200 mm = 0,2 m'
    """
    dados = {"rho": Dado(998, "kg/m³", 998), "g": Dado(9.81, "m/s²", 9.81)}
    for linha in linhas:
        conta, _, unidade = (parte.strip() for parte in linha.partition("|"))
        nome, regra = conta.split(" = ")
        if faixa := re.fullmatch(r"(\S+) a (\S+) por (\S+)", regra):
            minimo, maximo, passo = map(float, faixa.groups())
            numero = round(minimo + passo * sorteio.escolher(range(round((maximo - minimo) / passo) + 1)), 10)
        elif " ou " in regra:
            numero = float(sorteio.escolher(regra.split(" ou ")))
        else:
            numero = calcular(regra, valores(dados))
        fica = unidade in ("", "rpm") or unidade.startswith("[")
        dados[nome] = Dado(numero, unidade.strip("[]"), numero if fica else ler_unidade(unidade).para_si(numero))
    return dados


def valores(dados: Mapping[str, Dado]) -> dict[str, float]:
    return {nome: dado.valor for nome, dado in dados.items()}


def preencher(texto: str, dados: Mapping[str, Dado]) -> str:
    """`{D}` vira o dado em negrito, com a unidade; `{D:n}`, só o número."""

    def trocar(campo: re.Match[str]) -> str:
        dado = dados[campo[1]]
        return escrever(dado.numero, algarismos=6) if campo[2] else f"**{dado}**"

    return re.sub(r"\{(\w+)(:n)?\}", trocar, texto)
