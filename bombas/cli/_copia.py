"""Os arquivos do curso: copiá-los para uma pasta de trabalho e achar uma lição."""

import os
from itertools import count
from pathlib import Path

from .._gravar import gravar
from .._pastas import CURSO
from ..erros import ErroBombas


def copiar(pasta: Path) -> tuple[int, int]:
    """Copia o que ainda não existe em `pasta`. Devolve quantos arquivos copiou e quantos deixou como estavam."""
    padroes = ("notebooks/[0-9][0-9]_*.ipynb", "notebooks/*.md", "data/*.md", "data/*/*.*")
    origens = [origem for padrao in padroes for origem in CURSO.glob(padrao)]
    destinos = {pasta / origem.relative_to(CURSO): origem for origem in origens}
    novos = {destino: origem.read_bytes() for destino, origem in destinos.items() if not os.path.lexists(destino)}
    return len(gravar(novos)), len(destinos) - len(novos)


def achar_licao(pedida: str) -> Path:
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
