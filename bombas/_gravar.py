"""Grava arquivos inteiros ou não grava, e nunca por cima do que já existe sem que se peça."""

import os
import sys
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path

from ._recado import Recado, Remedio
from .erros import ErroBombas


def nome_legivel(nome: str) -> str:
    return nome.encode(errors="surrogateescape").decode(errors="replace")


def no_sistema(caminho: Path) -> Path:
    """Com o sistema em ASCII, os nomes dos arquivos continuam em UTF-8."""
    if sys.getfilesystemencoding() != "ascii":
        return caminho
    return Path(os.fsdecode(str(caminho).encode(errors="surrogateescape")))


def conferir_livres(caminhos: Iterable[Path], sobrescrever: bool, protegidos: Iterable[Path] = ()) -> None:
    protegidos = [p for p in map(no_sistema, protegidos) if p.exists()]
    for caminho in caminhos:
        if caminho.exists() and any(caminho.samefile(p) for p in protegidos):
            raise ErroBombas(
                f"{caminho} é a própria planilha de entrada, que nunca é substituída. Escolha outra pasta."
            )
        if os.path.lexists(caminho) and not sobrescrever:
            frase = f"{caminho} já existe, e nada foi gravado. Escolha outro destino ou use "
            raise ErroBombas(Recado(frase, Remedio("sobrescrever"), "."))


def gravar(arquivos: Mapping[Path, bytes], sobrescrever: bool = False, protegidos: Iterable[Path] = ()) -> list[Path]:
    """Escreve tudo com nomes provisórios e só então dá os nomes definitivos."""
    arquivos = {no_sistema(caminho): conteudo for caminho, conteudo in arquivos.items()}
    provisorios = {caminho: caminho.parent / f".{uuid.uuid4().hex}.parcial" for caminho in arquivos}
    try:
        conferir_livres(arquivos, sobrescrever, protegidos)
        for caminho, provisorio in provisorios.items():
            caminho.parent.mkdir(parents=True, exist_ok=True)
            provisorio.write_bytes(arquivos[caminho])
        conferir_livres(arquivos, sobrescrever, protegidos)
        _trocar(provisorios)
    except OSError:
        raise ErroBombas(
            f"Não consegui gravar em {next(iter(arquivos)).parent}. Confira se é uma pasta em que pode gravar, se há "
            "espaço no disco e se os arquivos não estão abertos em outro programa."
        ) from None
    finally:
        for provisorio in filter(os.path.exists, provisorios.values()):
            provisorio.unlink()
    return list(arquivos)


def _trocar(provisorios: Mapping[Path, Path]) -> None:
    """Os antigos saem todos antes de entrar o primeiro novo: se um está preso, os outros voltam."""
    varios, feitas = len(provisorios) > 1, []
    antigos = {caminho: p.with_suffix(".antigo") for caminho, p in provisorios.items() if varios and caminho.is_file()}
    try:
        for de, para in [*antigos.items(), *((p, caminho) for caminho, p in provisorios.items())]:
            de.replace(para)
            feitas.append((de, para))
    except BaseException:
        for de, para in reversed(feitas):
            para.replace(de)
        raise
    for antigo in antigos.values():
        antigo.unlink()


def nome_livre(caminho: Path) -> Path:
    """O próprio caminho ou, se já existe, `nome_2.ext`, `nome_3.ext`..."""
    candidato, n = caminho, 1
    while os.path.lexists(candidato):
        n += 1
        candidato = caminho.with_stem(f"{caminho.stem}_{n}")
    return candidato
