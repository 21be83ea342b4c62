"""Os três tipos de pergunta, e como cada um confere uma resposta e aponta o engano."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import isfinite, log10
from string import ascii_uppercase
from typing import NamedTuple

from ..._numeros import escrever
from ...erros import ErroBombas, ErroDeUnidade
from ...formulario import ler_resposta
from ...unidades import ler_unidade
from ...visual import calcular
from ._passos import Escrito, Passo, resolver
from ._sorteio import medida

TOLERANCIA = 0.01
_TOLERANCIA_DO_CODIGO = 0.003  # deixa passar 3.14 no lugar de pi


class Veredito(NamedTuple):
    """`certo` é None quando a resposta não pôde ser lida; a frase pode então citar o que se digitou."""

    certo: bool | None
    frase: str

    @property
    def abertura(self) -> str:
        return {True: "Certo!", False: "Ainda não.", None: "Não entendi."}[self.certo]


@dataclass(frozen=True)
class Questao:
    """`pergunta` é vazia quando o enunciado já a faz."""

    pergunta: str
    dicas: Sequence[str]
    solucao: Sequence[Escrito]

    def gabarito(self) -> str:
        raise NotImplementedError

    def primeiras_dicas(self, quantas: int, depois: str) -> list[str]:
        dicas = [f"**Dica {n}.** {dica}" for n, dica in enumerate(self.dicas, 1)]
        return [*dicas, f"Não há mais dicas; {depois}."][:quantas]

    def julgar(self, resposta: str) -> Veredito:
        try:
            return self._julgar(resposta)
        except ErroBombas as erro:
            return Veredito(None, str(erro))

    def _julgar(self, resposta: str) -> Veredito:
        raise NotImplementedError

    def sem_empates(self) -> bool:
        """Cada engano dá um número que não se confunde com a resposta nem com outro engano."""
        return True


@dataclass(frozen=True)
class Numerica(Questao):
    """`resposta` e `enganos` vão no SI; `unidade` é a de exibição."""

    resposta: float
    unidade: str
    enganos: Mapping[str, float]  # o que se diz a quem chega a esse número
    tolerancia: float
    por: str  # se a pergunta é "quanto por ano", a resposta pode dizer "/ano"

    def sem_empates(self) -> bool:
        pares = combinations([self.resposta, *self.enganos.values()], 2)
        return all(abs(a - b) > 3 * self.tolerancia * max(abs(a), abs(b)) for a, b in pares)

    def gabarito(self) -> str:
        return medida(ler_unidade(self.unidade).do_si(self.resposta), self.unidade)

    def _ler(self, texto: str) -> float:
        valor = ler_resposta(texto, self.unidade, exigir_unidade=True, por=self.por).valor
        if self.unidade == "%" and "%" not in texto and abs(valor) > 10 * abs(self.resposta):
            raise ErroDeUnidade("Se é uma porcentagem, ponha o sinal %.")
        return valor

    def _julgar(self, resposta: str) -> Veredito:
        valor = self._ler(resposta)

        def perto(alvo: float, folga: float = 1) -> bool:
            return abs(valor - alvo) <= folga * self.tolerancia * abs(alvo)

        if perto(self.resposta):
            return Veredito(True, f"A resposta é {self.gabarito()}.")
        causa = next((frase for frase, numero in self.enganos.items() if perto(numero)), None)
        razao = abs(valor / self.resposta)
        potencia = round(log10(razao)) if razao and isfinite(razao) else 0
        if not causa and perto(-self.resposta):
            causa = "O módulo está certo, mas o sinal não."
        elif not causa and 0 < abs(potencia) < 13 and perto(self.resposta * 10.0**potencia):
            causa = f"Os algarismos estão certos, mas há um fator de {10 ** abs(potencia)}: confira as unidades."
        elif not causa and perto(self.resposta, 3):
            lida = self.tolerancia > TOLERANCIA
            causa = (
                f"Está perto. {'Refaça a leitura' if lida else 'Guarde quatro algarismos nas contas intermediárias'}."
            )
        return Veredito(False, causa or "Não reconheci o engano que leva a esse número.")


class Opcao(NamedTuple):
    texto: str
    porque: str
    certa: bool


@dataclass(frozen=True)
class Conceitual(Questao):
    opcoes: Sequence[Opcao]

    def rotulos(self) -> list[str]:
        return [f"{letra}) {opcao.texto}" for letra, opcao in zip(ascii_uppercase, self.opcoes, strict=False)]

    def gabarito(self) -> str:
        return next(rotulo for rotulo, opcao in zip(self.rotulos(), self.opcoes, strict=True) if opcao.certa)

    def _julgar(self, resposta: str) -> Veredito:
        for rotulo, opcao in zip(self.rotulos(), self.opcoes, strict=True):
            if resposta.strip(" ().").casefold() in (rotulo[0].casefold(), rotulo.strip(" ().").casefold()):
                return Veredito(opcao.certa, opcao.porque)
        raise ErroBombas(f"Escolha uma das opções, de A a {self.rotulos()[-1][0]}.")


@dataclass(frozen=True)
class Codigo(Questao):
    """As linhas são conferidas em vários `casos`: os dados do enunciado e outros, que um número fixo não acerta."""

    cabecalho: str
    linhas: Sequence[Passo]
    casos: Sequence[Mapping[str, float]]
    enganos: Mapping[str, str]

    def gabarito(self) -> str:
        return "; ".join(f"{linha.nome} = {linha.formula}" for linha in self.linhas)

    def lacunas(self) -> list[tuple[str, str]]:
        """O começo e o comentário de cada linha por completar."""
        lacunas = []
        for p in self.linhas:
            frase = p.frase if p.frase[1:2].isupper() else p.frase[0].lower() + p.frase[1:]  # uma sigla fica como está
            lacunas.append((f"{p.nome} =", f"# {frase}, em {p.unidade}" if p.unidade else f"# {frase}"))
        return lacunas

    def _julgar(self, resposta: str) -> Veredito:
        digitadas = [t.strip() for t in re.split("[\n;]", re.sub("#.*", "", resposta)) if t.strip()]
        if len(digitadas) > len(self.linhas):
            raise ErroBombas(f"São só {len(self.linhas)} linhas.")
        for n, linha in enumerate(self.linhas):
            formula = re.sub(rf"^({linha.nome}\s*=\s*)+", "", digitadas[n]).strip() if n < len(digitadas) else ""
            if not formula:
                raise ErroBombas(f"Falta completar a linha de {linha.nome}{'; até ela, está certo' * bool(n)}.")
            try:
                obtidos = [calcular(formula, resolver(self.linhas[:n], caso)) for caso in self.casos]
            except ErroBombas as erro:
                raise ErroBombas(f"Linha de {linha.nome}: {erro}") from None
            if not all(batem := self._batem(obtidos, linha.nome)):
                desta = [(f, e) for f, e in self.enganos.items() if e.startswith(f"{linha.nome} = ")]
                causa = next((f for f, e in desta if all(self._batem(obtidos, linha.nome, e))), None)
                if not causa and batem[0]:
                    causa = "O código acerta com estes dados, mas não com outros: use os nomes, e não os números."
                return Veredito(False, f"A linha de `{linha.nome}` dá {escrever(obtidos[0])}. {causa or 'Reveja-a.'}")
        valores = resolver(self.linhas, self.casos[0])
        resultados = "; ".join(f"`{p.nome}` = {medida(valores[p.nome], p.unidade)}" for p in self.linhas)
        return Veredito(True, f"As linhas dão {resultados}.")

    def _batem(self, obtidos: Sequence[float], nome: str, engano: str = "") -> list[bool]:
        alvos = (resolver(self.linhas, caso, engano)[nome] for caso in self.casos)
        return [abs(x - alvo) <= _TOLERANCIA_DO_CODIGO * abs(alvo) for x, alvo in zip(obtidos, alvos, strict=True)]
