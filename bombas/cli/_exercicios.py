"""Os comandos dos exercícios."""

import argparse
from pathlib import Path

from ..erros import ErroBombas
from ._base import alinhar


def _ler_matriculas(itens: list[str]) -> tuple[list[str], list[Path]]:
    """As matrículas e os arquivos de que vieram."""
    from ..planilha import EXTENSOES, abrir

    matriculas, arquivos = [], []
    for item in itens:
        if Path(item).suffix.lower() in EXTENSOES:
            arquivos.append(Path(item))
            primeiras = [linha[0] for linha in abrir(Path(item))[0].linhas if linha]
            textos = [f"{c:.0f}" if isinstance(c, float) else c.strip() for c in primeiras]
            if not (lidas := [t for t in textos if t and t.lower() not in ("matrícula", "matricula", "id")]):
                raise ErroBombas(f"{item}: não há matrículas na primeira coluna. Ponha ali uma por linha.")
            matriculas += lidas
        else:
            matriculas.append(item)
    return matriculas, arquivos


def lista(a: argparse.Namespace) -> None:
    """imprime em PDF os exercícios de uma lição, para uma matrícula ou uma turma"""
    from .._gravar import conferir_livres, gravar
    from ..atividades.exercicios import pdf

    saida = a.saida or Path(f"lista_{'_'.join(f'{licao:02}' for licao in a.licao)}.pdf")
    if saida.suffix.lower() != ".pdf":
        raise ErroBombas(f"{saida}: o nome da lista deve terminar em .pdf.")
    conferir_livres([saida], a.sobrescrever)
    matriculas, _ = _ler_matriculas(a.matriculas)
    print("Gravei", *gravar({saida: pdf(matriculas or [""], a.licao)}, a.sobrescrever))


def gabarito(a: argparse.Namespace) -> None:
    """dá as respostas dos exercícios para uma lista de matrículas"""
    from .._gravar import gravar
    from .._xlsx import pasta_de_trabalho
    from ..atividades.exercicios import gabarito as respostas, licoes

    matriculas, arquivos = _ler_matriculas(a.matriculas)
    if a.saida and a.saida.suffix.lower() != ".xlsx":
        raise ErroBombas(f"{a.saida}: o nome do gabarito deve terminar em .xlsx.")
    linhas = respostas(matriculas, a.licao or licoes())
    if a.saida:
        return print("Gravei", *gravar({a.saida: pasta_de_trabalho({"Gabarito": linhas})}, a.sobrescrever, arquivos))
    print(alinhar(linhas, str.ljust))
