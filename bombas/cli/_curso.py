"""Os comandos que copiam, abrem e projetam o curso."""

import argparse
import os
from itertools import count
from pathlib import Path

from .._gravar import gravar
from .._jupyter import abrir_laboratorio, projetar
from .._pastas import CURSO
from ..erros import ErroBombas


def aula(a: argparse.Namespace) -> int:
    """projeta uma lição em slides, sem código e com os painéis ao vivo"""
    if a.pagina and a.slides:
        raise ErroBombas("bombas aula: escolha --pagina ou --slides, e não os dois.")
    return projetar(_achar_licao(a.licao), a.resto, "pagina" if a.pagina else "slides" if a.slides else "")


def copiar(a: argparse.Namespace) -> None:
    """copia os notebooks e os dados para uma pasta, sem tocar no que já está lá"""
    padroes = ("notebooks/[0-9][0-9]_*.ipynb", "notebooks/*.md", "data/*.md", "data/*/*.*")
    origens = [origem for padrao in padroes for origem in CURSO.glob(padrao)]
    destinos = {a.pasta / origem.relative_to(CURSO): origem for origem in origens}
    novos = {destino: origem.read_bytes() for destino, origem in destinos.items() if not os.path.lexists(destino)}
    copiados, mantidos = len(gravar(novos)), len(destinos) - len(novos)
    print(f"Curso em {a.pasta}. Arquivos copiados: {copiados}; já existentes, deixados como estavam: {mantidos}.")


def abrir(a: argparse.Namespace) -> int:
    """copia o curso para uma pasta e o abre no JupyterLab"""
    if a.pasta.resolve() != CURSO:
        copiar(a)
    return abrir_laboratorio(a.pasta, a.resto)


def _achar_licao(pedida: str) -> Path:
    """Um notebook pelo caminho ou pelo número. A cópia da pasta atual vale mais que a do pacote."""
    if pedida.endswith(".ipynb") and Path(pedida).is_file():
        return Path(pedida).resolve()
    licoes: dict[int, Path] = {}
    for pasta in (Path.cwd(), Path.cwd() / "notebooks", CURSO / "notebooks"):
        for licao in sorted(pasta.glob("[0-9][0-9]_*.ipynb"), key=lambda p: (len(p.name), p.name)):
            licoes.setdefault(int(licao.name[:2]), licao)
    for numero, licao in licoes.items():
        if pedida in (str(numero), f"{numero:02}"):
            return licao
    ultima = next(n for n in count() if n + 1 not in licoes)  # um 99_rascunho.ipynb não estica a faixa
    raise ErroBombas(f"Não encontrei a lição “{pedida}”. Dê um número de 0 a {ultima} ou o caminho de um notebook.")
