"""Os instrumentos: a divisão da escala, o tremor, a incerteza e o que dizer de uma leitura errada.

Aqui, os valores estão na unidade de cada instrumento, e não no SI.
"""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import hypot

from ..._numeros import escrever
from ..._pastas import toml_ao_lado
from ...erros import ErroDeUnidade
from ...formulario import ler_resposta
from ...planilha import folha
from ...unidades import ler_unidade

DA_PESAGEM = ("massa_inicial", "massa_final", "tempo")


@dataclass(frozen=True, eq=False)
class Instrumento:
    """Os campos estão explicados em `instrumentos.toml`."""

    grandeza: str
    nome: str
    divisao: float
    ruido: float
    casas: int
    curto: str
    onde_ler: str = ""
    centro: Sequence[float] = ()
    escalas: Sequence[tuple[float, float]] = ()

    @property
    def unidade(self) -> str:
        return folha.COLUNAS[self.grandeza][1]

    @property
    def rotulo(self) -> str:
        return folha.COLUNAS[self.grandeza][0] if self.grandeza in DA_PESAGEM else self.nome

    @property
    def incerteza(self) -> float:
        """O arredondamento soma d/√12 ao ruído, em quadratura."""
        return hypot(self.ruido, self.divisao / 12**0.5)

    @property
    def tremor(self) -> float:
        """Quanto a indicação vai para cada lado: pela regra da lição 07, u é um terço da distância entre os extremos.

        O cronômetro não treme: o erro dele é o tempo de reação.
        """
        return 0.0 if self.grandeza == "tempo" else 1.5 * self.incerteza

    def escrever(self, valor: float) -> str:
        return escrever(valor, self.casas)

    def ler(self, texto: str) -> float:
        """O que o estudante digitou, na unidade do instrumento."""
        return round(ler_unidade(self.unidade).do_si(ler_resposta(texto, self.unidade).valor), 9)

    def olhar(self, valor: float, acaso: random.Random) -> float:
        """A indicação num instante qualquer, no traço mais próximo."""
        return round(round((valor + acaso.uniform(-1, 1) * self.tremor) / self.divisao) * self.divisao, self.casas)

    def aceita(self, lido: float, valor: float) -> bool:
        """Vale qualquer posição por que o ponteiro passa, arredondada para qualquer dos dois traços vizinhos."""
        return abs(lido - valor) <= self.tremor + self.divisao * (1 + 1e-9)


INSTRUMENTOS = {nome: Instrumento(nome, **ficha) for nome, ficha in toml_ao_lado(__file__, "instrumentos").items()}
DE_PONTEIRO = tuple(nome for nome in INSTRUMENTOS if nome not in DA_PESAGEM)


def engano(nome: str, texto: str, indicados: Mapping[str, float], insistiu: bool = False) -> str:
    """O que há de errado com o que foi digitado; vazio, se nada. A quem já errou esse campo, diz o valor."""
    i, valor = INSTRUMENTOS[nome], indicados[nome]
    try:
        lido = i.ler(texto)
    except ErroDeUnidade as erro:
        return f"{i.rotulo}: {erro}"
    if i.aceita(lido, valor):
        return ""
    trocados = [INSTRUMENTOS[n] for n, v in indicados.items() if INSTRUMENTOS[n].aceita(lido, v)]
    if lido < 0 and i.aceita(-lido, valor):
        causa = "Anote sem o sinal, como está no mostrador."
    elif any(i.aceita(lido * 10.0**n, valor) for n in (-3, -2, -1, 1, 2, 3)):
        causa = f"Confira a vírgula: a leitura é em {i.unidade}."
    elif trocados and abs(lido - valor) > 20 * i.divisao:
        causa = f"Esse valor parece ser o do campo “{trocados[0].rotulo}”."
    elif i.onde_ler:
        causa = i.onde_ler
    else:
        lado = "abaixo" if valor < lido else "acima"
        causa = f"O ponteiro está {lado} disso; na lupa, cada traço vale {escrever(i.divisao)} {i.unidade}."
    resposta = f" A leitura é de cerca de {i.escrever(valor)} {i.unidade}." if insistiu else ""
    return f"{i.rotulo}: {texto} não confere. {causa}{resposta}"
