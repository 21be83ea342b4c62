"""Escreve uma pasta de trabalho em que todo texto é texto, mesmo que comece por `=`."""

import io
from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any


def pasta_de_trabalho(abas: Mapping[str, Sequence[Sequence[Any]]]) -> bytes:
    """As linhas só de texto que têm mais de cinco células, ou que abrem a aba, saem como cabeçalho."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    pasta, alinhamentos = Workbook(write_only=True), [Alignment(wrap_text=q, vertical="top") for q in (False, True)]
    for nome, linhas in abas.items():
        aba = pasta.create_sheet(nome)
        for j in range(max(map(len, linhas), default=0)):
            textos = [
                len(c) for linha in linhas[:200] if len(linha) > 1 for c in linha[j : j + 1] if isinstance(c, str)
            ]
            aba.column_dimensions[get_column_letter(j + 1)].width = min(max([10, *textos]) + 3, 110)
        for i, linha in enumerate(linhas):
            cabecalho = i == 0 or (len(linha) > 5 and all(isinstance(c, str) and c for c in linha))
            celulas = []
            for valor in linha:
                if isinstance(valor, str):
                    valor = WriteOnlyCell(aba, ILLEGAL_CHARACTERS_RE.sub(" ", valor.encode(errors="replace").decode()))
                    valor.data_type = "s"
                    valor.alignment = alinhamentos[len(linha) > 1]
                    if cabecalho:
                        valor.font, valor.fill = Font(bold=True), PatternFill("solid", fgColor="DDEBF5")
                elif isinstance(valor, float) and not isfinite(valor):
                    valor = None
                celulas.append(valor)
            aba.append(celulas)
    arquivo = io.BytesIO()
    pasta.save(arquivo)
    return arquivo.getvalue()
