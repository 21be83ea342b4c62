"""A matrícula e, para cada uma, o que o estudante escolheu e escreveu."""

import json
from pathlib import Path
from typing import Any

from ..._guardado import Guardado
from ..exercicios import ARQUIVO_DO_PROGRESSO, chave_da_matricula


def _conferir(dados: dict[str, Any]) -> None:
    textos = [texto for campos in dados["projetos"].values() for texto in campos.values()]
    if not all(isinstance(texto, str) for texto in [dados["matricula"], *textos]):
        raise ValueError


def _dos_exercicios(pasta: Path) -> str:
    """A matrícula já digitada em outra lição. Aquele arquivo só é lido: quem cuida dele são os exercícios."""
    try:
        return json.loads((pasta / ARQUIVO_DO_PROGRESSO).read_bytes())["matricula"].strip()
    except (OSError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return ""


class Caderno:
    """Cada gravação relê o arquivo e muda só a sua parte, pois a lição pode estar aberta duas vezes."""

    def __init__(self, pasta: Path) -> None:
        self._arquivo = Guardado(pasta / "projeto_de_instalacao.json", "bombas/projeto", 1, _conferir)
        self._por_gravar: dict[tuple[str, str], str] = {}
        lido = self._arquivo.ler()
        self.recado = self._arquivo.recado
        self.matricula: str = lido.get("matricula") or _dos_exercicios(pasta)
        self._projetos: dict[str, dict[str, str]] = lido.get("projetos", {})

    @property
    def chave(self) -> str:
        return chave_da_matricula(self.matricula)

    @property
    def campos(self) -> dict[str, str]:
        return dict(self._projetos.get(self.chave, {}))

    def anotar(self, chave: str, campos: dict[str, str]) -> None:
        self._por_gravar |= {(chave, nome): valor for nome, valor in campos.items()}
        self._projetos, ao_ler = self._arquivo.ler().get("projetos", self._projetos), self._arquivo.recado
        for (dono, nome), valor in self._por_gravar.items():
            self._projetos.setdefault(dono, {})[nome] = valor
        if self._arquivo.gravar({"matricula": self.matricula, "projetos": self._projetos}):
            self._por_gravar.clear()
        self.recado = self._arquivo.recado or ao_ler
