"""O que se leva a uma turma: a lista em PDF e o gabarito."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..._numeros import escrever
from ...visual import em_pdf
from ._exercicio import Exercicio
from ._lista import exercicios
from ._questoes import TOLERANCIA, Numerica
from ._texto import trechos


def gabarito(matriculas: Iterable[str], licoes: Sequence[int]) -> list[list[Any]]:
    """Uma linha por matrícula e exercício, depois do cabeçalho."""
    return [["Matrícula", "Lição", "Exercício", "Título", "Resposta"]] + [
        [matricula, licao, numero, e._titulo, e._gabarito()]
        for matricula in matriculas
        for licao in licoes
        for numero, e in enumerate(exercicios(licao, matricula), 1)
    ]


def pdf(matriculas: Iterable[str], licoes: Sequence[int]) -> bytes:
    """Cada lista começa numa página nova. Tudo entra no typst como dado, em JSON, e nada como código."""
    listas = [
        {"matricula": matricula, "titulo": f"Lição {licao:02}: {lista._titulo}", "itens": list(map(_item, lista))}
        for matricula in matriculas
        for licao in licoes
        for lista in [exercicios(licao, matricula)]
    ]
    return em_pdf(Path(__file__).with_name("lista.typ"), listas)


def _item(e: Exercicio) -> dict[str, Any]:
    tolerancias = [q.tolerancia for q in e._questoes if isinstance(q, Numerica)]
    folga = max(tolerancias, default=TOLERANCIA)
    return {
        "enunciado": trechos(e._abertura() + f" (Tolerância de {escrever(100 * folga)} %.)" * (folga != TOLERANCIA)),
        "tabela": [list(map(trechos, linha)) for linha in e._tabela],
        "grafico": e._grafico,
        "itens": list(map(trechos, e._itens())),
        "codigo": e._codigo(),
        "numerico": bool(tolerancias),
    }
