"""Os comandos que copiam, abrem e projetam o curso."""

import argparse

from ..erros import ErroBombas


def aula(a: argparse.Namespace) -> int:
    """projeta uma lição em slides, sem código e com os painéis ao vivo"""
    from .._jupyter import projetar
    from ._copia import achar_licao

    if a.pagina and a.slides:
        raise ErroBombas("bombas aula: escolha --pagina ou --slides, e não os dois.")
    return projetar(achar_licao(a.licao), a.resto, "pagina" if a.pagina else "slides" if a.slides else "")


def copiar(a: argparse.Namespace) -> None:
    """copia os notebooks e os dados para uma pasta, sem tocar no que já está lá"""
    from . import _copia

    copiados, mantidos = _copia.copiar(a.pasta)
    print(f"Curso em {a.pasta}. Arquivos copiados: {copiados}; já existentes, deixados como estavam: {mantidos}.")


def abrir(a: argparse.Namespace) -> int:
    """copia o curso para uma pasta e o abre no JupyterLab"""
    from .._jupyter import abrir_laboratorio

    copiar(a)
    return abrir_laboratorio(a.pasta, a.resto)
