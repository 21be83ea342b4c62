"""Onde estão os notebooks e os dados: dentro do pacote instalado ou ao lado dele, no clone."""

import csv
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from .erros import ErroBombas

_PACOTE = Path(__file__).resolve().parent
CURSO = _PACOTE / "_curso" if (_PACOTE / "_curso").is_dir() else _PACOTE.parent


def toml_ao_lado(modulo: str, nome: str) -> dict[str, Any]:
    """Uma tabela do próprio pacote, guardada ao lado do módulo que a usa."""
    return tomllib.loads(Path(modulo).with_name(f"{nome}.toml").read_text("utf-8"))


def dados(nome: str) -> Path:
    """Caminho de um arquivo da pasta `data` do curso, qualquer que seja a pasta de trabalho.

    >>> dados("ensaios/venturi_1600rpm.csv").is_file()
    True
    """
    pasta = CURSO / "data"
    if not (pasta / nome).exists():
        existentes = ", ".join(sorted(p.relative_to(pasta).as_posix() for p in pasta.glob("*/*")))
        raise ErroBombas(f"O curso não traz o arquivo “{nome}”. Escolha um destes: {existentes}.")
    return pasta / nome


@cache
def tabela_do_curso(nome: str, cabecalho: int = 1) -> list[list[str]]:
    """As linhas de um CSV da pasta `data`, depois das de `cabecalho`."""
    return list(csv.reader(dados(f"{nome}.csv").read_text("utf-8-sig").splitlines()[cabecalho:], delimiter=";"))
