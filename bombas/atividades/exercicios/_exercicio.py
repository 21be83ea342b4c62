"""Um exercício, com os números de uma matrícula."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from numbers import Real
from string import ascii_lowercase

from ...erros import ErroBombas
from ...visual import REAL, Saida
from ._grafico import Grafico
from ._questoes import Codigo, Conceitual, Questao, Veredito
from ._texto import grafico_em_html, html, tabela_em_html


@dataclass(eq=False, repr=False)
class Exercicio:
    """Mostra o enunciado quando é a última linha da célula."""

    _id: str
    _rotulo: str
    _titulo: str
    _enunciado: str
    _tabela: Sequence[Sequence[str]]
    _grafico: Grafico | None
    _questoes: Sequence[Questao]
    _dicas_dadas: Counter[int] = field(default_factory=Counter)

    def responder(self, resposta: str | float | None = None, *sobra: object, parte: str = "a") -> Saida:
        """Confere um número com unidade, como "2,9 m", a letra de uma opção ou as linhas de código.

        Sem resposta, só mostra o enunciado. Num exercício em partes, diga qual: `parte="b"`.
        """
        questao = self._questoes[self._indice(parte)]
        texto, rico = self._em_texto(), "\n\n".join([_markdown(self._abertura()), *self._anexos_em_html()])
        if resposta is None or not str(resposta).strip():
            return Saida(texto, rico)
        if sobra:  # em responder(12,6), o Python vê dois números
            veredito = Veredito(None, 'Escreva a resposta inteira entre aspas, com a unidade: responder("12,6 m").')
        else:
            veredito = questao.julgar(f"{resposta:.12e}" if isinstance(resposta, Real) else str(resposta))
        frase = veredito.frase
        if veredito.certo is None:
            frase = "".join(f"&#{ord(c)};" if c in "<>&*_`[]$\\" else c for c in " ".join(frase.split()))
        elif not veredito.certo:
            frase += " Se quiser, peça `.dica()`."
        item = f"({parte}) " * (len(self._questoes) > 1)
        fecho = f"\n\n> {item}**{veredito.abertura}** {frase}"
        return Saida(texto + fecho, rico + _markdown(fecho))

    def dica(self, parte: str = "a") -> Saida:
        """Cada chamada revela mais uma dica."""
        n = self._indice(parte)
        self._dicas_dadas[n] += 1
        dicas = [f"**Dica {k}.** {dica}" for k, dica in enumerate(self._questoes[n].dicas[: self._dicas_dadas[n]], 1)]
        if self._dicas_dadas[n] > len(dicas):
            dicas.append("Não há mais dicas; `.solucao()` mostra as contas.")
        return Saida("\n\n".join(dicas), _markdown("\n\n".join(dicas)))

    def solucao(self) -> Saida:
        """A solução, passo a passo, com os seus números."""
        texto = [f"**Solução do {self._rotulo.partition(' (')[0].lower()}**"]
        rico = texto.copy()
        for pergunta, questao in zip(self._perguntas() or [""], self._questoes, strict=True):
            passos = list(enumerate(questao.solucao, 1))
            resposta = f"**Resposta: {self._gabarito_marcado(questao)}**"
            texto += [pergunta, "\n".join(f"{n}. {p.frase} {p.texto}".rstrip() for n, p in passos), resposta]
            contas = "\n".join(f"{n}. {_markdown(p.frase)} {p.tex}" for n, p in passos)
            rico += [_markdown(pergunta), contas, resposta.replace("R$", REAL)]
        return Saida("\n\n".join(filter(None, texto)), "\n\n".join(filter(None, rico)))

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return self.responder()._repr_mimebundle_()

    def __repr__(self) -> str:
        return self._em_texto()

    def _indice(self, parte: str) -> int:
        letras = list(ascii_lowercase[: len(self._questoes)])
        if (letra := str(parte).strip(" ()").lower()) not in letras:
            raise ErroBombas(f"Este exercício não tem a parte “{parte}”. Escolha entre: {', '.join(letras)}.")
        return letras.index(letra)

    def _gabarito(self) -> str:
        if len(self._questoes) == 1:
            return self._questoes[0].gabarito()
        return "; ".join(f"({ascii_lowercase[n]}) {q.gabarito()}" for n, q in enumerate(self._questoes))

    @staticmethod
    def _gabarito_marcado(questao: Questao) -> str:
        return f"`{questao.gabarito()}`" if isinstance(questao, Codigo) else questao.gabarito()

    def _abertura(self) -> str:
        return f"**{self._rotulo}: {self._titulo}.** {self._enunciado}"

    def _perguntas(self) -> list[str]:
        return [f"({ascii_lowercase[n]}) {q.pergunta}" for n, q in enumerate(self._questoes) if len(self._questoes) > 1]

    def _itens(self) -> list[str]:
        """As opções, ou as perguntas de um exercício em partes."""
        return questao.rotulos() if isinstance(questao := self._questoes[0], Conceitual) else self._perguntas()

    def _codigo(self) -> str:
        if not isinstance(questao := self._questoes[0], Codigo):
            return ""
        return "\n".join(
            [questao.cabecalho, *(f"{nome} ".ljust(34, "_") + f"  {nota}" for nome, nota in questao.lacunas())]
        )

    def _em_texto(self) -> str:
        tabela = "\n".join(" | ".join(linha) for linha in self._tabela)
        grafico = f"[{self._grafico.descricao}]" if self._grafico else ""
        return "\n\n".join(filter(None, [self._abertura(), tabela, grafico, "\n".join(self._itens()), self._codigo()]))

    def _anexos_em_html(self) -> list[str]:
        """O que vem depois do enunciado."""
        anexos: list[str] = [tabela_em_html(self._tabela)] if self._tabela else []
        anexos += [f"<p>{grafico_em_html(self._grafico)}</p>"] if self._grafico else []
        anexos += [f"<p>{'<br>'.join(map(html, self._itens()))}</p>"] if self._itens() else []
        return anexos + ([f"<pre>{escape(self._codigo())}</pre>"] if self._codigo() else [])


def _markdown(texto: str) -> str:
    inteiro = re.sub(r"(?<=\d) (?=\S+\*\*)", "\u00a0", texto).replace("R$", REAL)
    return re.sub(r"`.+?`|(?<=\w)_([^\W_]+)", lambda m: f"<sub>{m[1]}</sub>" if m[1] else m[0], inteiro)
