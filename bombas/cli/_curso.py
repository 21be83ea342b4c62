"""Os comandos que copiam, abrem e projetam o curso."""

import argparse
from pathlib import Path
from typing import Any

from ..erros import ErroBombas
from ._base import comando


def registrar(comandos: Any) -> None:
    aula = comando(
        comandos,
        _aula,
        "licao",
        repassa=True,
        help="o número da lição ou um notebook; os demais argumentos vão ao Voilà",
    )
    aula.add_argument("--pagina", action="store_true", help="numa página contínua, com as notas")
    aula.add_argument("--slides", action="store_true", help="em slides, mesmo a lição 07, que abre como página")
    comando(comandos, _copiar, "pasta", type=Path, help="onde pôr os notebooks e os dados")
    comando(
        comandos,
        _abrir,
        "pasta",
        repassa=True,
        type=Path,
        help="onde pôr o curso; os demais argumentos vão ao JupyterLab",
    )


def _aula(a: argparse.Namespace) -> int:
    """projeta uma lição em slides, sem código e com os painéis ao vivo"""
    from .._jupyter import projetar
    from ._copia import achar_licao

    if a.pagina and a.slides:
        raise ErroBombas("bombas aula: escolha --pagina ou --slides, e não os dois.")
    return projetar(achar_licao(a.licao), a.resto, "pagina" if a.pagina else "slides" if a.slides else "")


def _copiar(a: argparse.Namespace) -> None:
    """copia os notebooks e os dados para uma pasta, sem tocar no que já está lá"""
    from ._copia import copiar

    copiados, mantidos = copiar(a.pasta)
    print(f"Curso em {a.pasta}. Arquivos copiados: {copiados}; já existentes, deixados como estavam: {mantidos}.")


def _abrir(a: argparse.Namespace) -> int:
    """copia o curso para uma pasta e o abre no JupyterLab"""
    from .._jupyter import abrir_laboratorio

    _copiar(a)
    return abrir_laboratorio(a.pasta, a.resto)
