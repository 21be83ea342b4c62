"""A planilha da bancada do roteiro, em branco ou preenchida, como xlsx ou CSV."""

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from .._pastas import toml_ao_lado
from .._xlsx import pasta_de_trabalho
from ..erros import ErroBombas
from ..unidades import em

_FOLHA = toml_ao_lado(__file__, "folha")
CONSTANTES, COLUNAS, _INCERTEZAS = _FOLHA["constantes"], _FOLHA["colunas"], _FOLHA["incertezas"]


def preenchida(
    notas: Sequence[str],
    constantes: Mapping[str, float],
    incertezas: Mapping[str, float],
    pontos: Sequence[Mapping[str, Any]],
) -> list[list[Any]]:
    """As linhas da planilha. As leituras vêm no SI; None vira um traço, e o que não veio fica em branco."""

    def valor(origem: Mapping[str, Any], nome: str, unidade: str, algarismos: int = 10) -> Any:
        if origem.get(nome) is None:
            return "-" if nome in origem else ""
        return float(f"{origem[nome] if unidade in ('rpm', '°C') else em(origem[nome], unidade):.{algarismos}g}")

    colunas = COLUNAS | ({"rendimento_motor": ("Rendimento do motor", "%")} if "rendimento_motor" in pontos[0] else {})
    return [
        *([nota] for nota in notas),
        [],
        ["Bancada", constantes["bancada"], ""] if "bancada" in constantes else ["Modelo da bomba", "", ""],
        *([rotulo, valor(constantes, nome, unidade), unidade] for nome, (rotulo, unidade) in CONSTANTES.items()),
        [],
        *([f"Incerteza {de}", valor(incertezas, n, COLUNAS[n][1], 2), COLUNAS[n][1]] for n, de in _INCERTEZAS.items()),
        [],
        ["Ponto", *(f"{rotulo} ({unidade})" for rotulo, unidade in colunas.values())],
        *([k, *(valor(p, nome, unidade) for nome, (_, unidade) in colunas.items())] for k, p in enumerate(pontos, 1)),
    ]


def conteudo(destino: Path, linhas: list[list[Any]]) -> bytes:
    """O arquivo, no formato que a extensão pede. O CSV sai como o Excel em português o abre."""
    if destino.suffix.lower() == ".xlsx":
        return pasta_de_trabalho({"Leituras": [[None if c == "" else c for c in linha] for linha in linhas]})
    if destino.suffix.lower() != ".csv":
        raise ErroBombas(f"{destino.name}: o nome deve terminar em .xlsx ou .csv.")
    texto = io.StringIO()
    com_virgula = ([f"{c:.10g}".replace(".", ",") if isinstance(c, float) else c for c in linha] for linha in linhas)
    csv.writer(texto, delimiter=";", lineterminator="\n").writerows(com_virgula)
    return texto.getvalue().encode("utf-8-sig")


def em_branco() -> list[list[Any]]:
    """A folha de data/modelos."""
    notas = [
        "Estudo das bombas: folha de leituras",
        "Anote as leituras como estão nos instrumentos. O primeiro ponto é o do registro fechado.",
        "As incertezas são opcionais (incerteza-padrão). Se o seu instrumento usa outra unidade, troque-a.",
    ]
    return preenchida(notas, {}, {}, [dict.fromkeys(("massa_inicial", "massa_final", "tempo")), *[{}] * 5])
