"""Um exercício, com os números de uma matrícula."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from numbers import Real
from string import ascii_lowercase

from ...erros import ErroBombas
from ...formulario import h
from ...visual import Saida, em_html
from ._grafico import Grafico
from ._questoes import Codigo, Conceitual, Questao, Veredito
from ._texto import grafico_em_html, html, paragrafos, solucao_em_html, tabela_em_html, veredito_em_html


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
        if resposta is None or not str(resposta).strip():
            return em_html(self._em_texto(), self._em_html())
        if sobra:  # em responder(12,6), o Python vê dois números
            veredito = Veredito(None, 'Escreva a resposta inteira entre aspas, com a unidade: responder("12,6 m").')
        else:
            veredito = questao.julgar(f"{resposta:.12e}" if isinstance(resposta, Real) else str(resposta))
        if veredito.certo is False:
            veredito = Veredito(False, f"{veredito.frase} Se quiser, peça `.dica()`.")
        item = f"({parte}) " if len(self._questoes) > 1 else ""
        texto = f"{self._em_texto()}\n\n> {item}**{veredito.abertura}** {veredito.frase}"
        return em_html(texto, self._em_html() + h.marca("blockquote", item, veredito_em_html(veredito)))

    def dica(self, parte: str = "a") -> Saida:
        """Cada chamada revela mais uma dica."""
        n = self._indice(parte)
        self._dicas_dadas[n] += 1
        dicas = self._questoes[n].primeiras_dicas(self._dicas_dadas[n], "`.solucao()` mostra as contas")
        return em_html("\n\n".join(dicas), paragrafos(dicas))

    def solucao(self) -> Saida:
        """A solução, passo a passo, com os seus números."""
        texto = [f"**Solução do {self._rotulo.partition(' (')[0].lower()}**"]
        rico = [paragrafos(texto)]
        for pergunta, questao in zip(self._perguntas() or [""], self._questoes, strict=True):
            passos = "\n".join(f"{n}. {p.frase} {p.texto}".rstrip() for n, p in enumerate(questao.solucao, 1))
            texto += [pergunta, passos, f"**Resposta: {questao.gabarito()}**"]
            rico += [paragrafos([pergunta]), solucao_em_html(questao)]
        return em_html("\n\n".join(filter(None, texto)), h.trecho(rico))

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

    def _em_html(self) -> h.Html:
        itens = h.Html("<br>".join(map(html, self._itens())))
        return h.trecho(
            paragrafos([self._abertura()]),
            self._tabela and tabela_em_html(self._tabela),
            self._grafico and h.marca("p", grafico_em_html(self._grafico)),
            itens and h.marca("p", itens),
            self._codigo() and h.marca("pre", self._codigo()),
        )
