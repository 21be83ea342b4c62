"""Os exercícios de uma lição."""

from collections.abc import Iterator
from typing import Any

from ...erros import ErroBombas
from ...visual import em_html
from ._arquivo import montar
from ._caixa import CaixaDeExercicios
from ._exercicio import Exercicio
from ._sorteio import chave_da_matricula

_CONVITE = (
    "Execute esta célula (Shift + Enter) para responder, pedir dicas e ver as soluções. "
    "Os dados são adotados e mudam com a matrícula."
)


class Lista:
    """Na última linha da célula, mostra a caixa de exercícios. `lista[1]` é o primeiro deles."""

    def __init__(self, licao: int, matricula: str) -> None:
        self._licao, self._matricula = licao, matricula
        self._titulo, self._itens = montar(licao, chave_da_matricula(matricula))

    def __getitem__(self, numero: int) -> Exercicio:
        if numero not in range(1, len(self) + 1):
            raise ErroBombas(f"Não há exercício {numero}. Esta lição tem os de 1 a {len(self)}.")
        return self._itens[int(numero) - 1]

    def __len__(self) -> int:
        return len(self._itens)

    def __iter__(self) -> Iterator[Exercicio]:
        return iter(self._itens)

    def __repr__(self) -> str:
        return "\n".join(f"{n}. {e._titulo}" for n, e in enumerate(self, 1))

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return CaixaDeExercicios(self._licao, self._matricula, self._retrato())._repr_mimebundle_()

    def _retrato(self) -> dict[str, str]:
        """Todos os enunciados, para ler sem kernel. Não depende do que o estudante guardou."""
        corpo = "".join(e._em_html() for e in self)
        texto = "\n\n".join([_CONVITE, *map(repr, self)])
        return em_html(texto, f"<p><i>{_CONVITE}</i></p>{corpo}")._repr_mimebundle_()


def exercicios(licao: int, matricula: str | int = "") -> Lista:
    """Os exercícios da lição. Na matrícula, pontos, traços, espaços e caixa não contam.

    Sem matrícula, a caixa abre com a última que se digitou nela.
    É treino, não prova: a solução está a um clique de distância.

    >>> exercicios(10, "12.345-6")[1].dica()
    **Dica 1.** Imponha NPSH_d ≥ NPSH_r + 0,5 m.
    """
    return Lista(licao, str(matricula).strip())
