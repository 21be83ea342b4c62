"""As planilhas de uma pasta, e aquelas sobre as quais já se escreveu."""

from pathlib import Path

from ...formulario import ANTERIORES
from ...planilha import EXTENSOES

SUFIXO = ".relatorio.json"
_ONDE = ("", "enviadas", f"enviadas/{ANTERIORES}")


def enviadas(pasta: Path) -> list[Path]:
    """Tudo o que veio pelo navegador, qualquer que seja a extensão, menos o que o curso gravou."""
    return [p for p in sorted(pasta.glob("[!.~]*")) if p.is_file() and p.suffix not in (".json", ".pdf", ".danificado")]


def planilhas(pasta: Path) -> list[str]:
    achadas = [p for onde in _ONDE for p in enviadas(pasta / onde) if onde or p.suffix.lower() in EXTENSOES]
    return [p.relative_to(pasta).as_posix() for p in achadas if p.name.isprintable()]


def com_trabalho(pasta: Path) -> list[str]:
    """Inclui as planilhas que foram apagadas ou mudaram de nome."""
    achados = [p for onde in _ONDE for p in sorted((pasta / onde).glob(f"*{SUFIXO}"))]
    return [p.relative_to(pasta).as_posix().removesuffix(SUFIXO) for p in achados if p.name.isprintable()]
