"""Lê xlsx, xls e ods com o calamine, sem deixar que um arquivo pequeno esgote a memória.

O calamine reserva o retângulo inteiro de cada aba, e uma célula perdida lá longe basta para derrubar o
processo. Por isso o xlsx é vistoriado antes; xls e ods, mais raros, são lidos num processo à parte.
"""

import contextlib
import datetime
import io
import json
import os
import posixpath
import re
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ..erros import ErroDePlanilha
from ..unidades import procurar_unidade
from ._grade import SEM_VALOR, Aba, Conteudo, conferir_tamanho

_Especiais = dict[tuple[int, int], str]
_DE_PE = b"pronto"  # o processo à parte o diz antes de tocar no arquivo


class _Danificado(Exception):
    """Só o que uma biblioteca recusa, ou o que falta no arquivo, vira este erro: um defeito nosso tem de aparecer."""


@contextlib.contextmanager
def _recusando(*erros: type[BaseException]) -> Iterator[None]:
    try:
        yield
    except BaseException as erro:
        if isinstance(erro, erros) or type(erro).__name__ == "PanicException":  # o pânico do calamine não se importa
            raise _Danificado from erro
        raise


def ler_abas(nome: str, dados: bytes) -> list[Aba]:
    try:
        especiais = _vistoriar(nome, dados) if dados.startswith(b"PK") else None
        grades = _ler_a_parte(nome, dados) if especiais is None else _ler(nome, dados)
    except ImportError:
        raise ErroDePlanilha(
            f"{nome}: o leitor de planilhas não funcionou neste Python; o defeito é da instalação, e não do arquivo. "
            "Reinstale o curso ou salve a tabela como CSV."
        ) from None
    except (_Danificado, zipfile.BadZipFile, expat.ExpatError, subprocess.SubprocessError):
        raise ErroDePlanilha(
            f"{nome}: o arquivo está danificado, tem senha, não é uma planilha ou tem uma célula muito longe da "
            "tabela. Copie a tabela para uma planilha nova e salve-a como xlsx ou CSV."
        ) from None
    for aba, linhas in grades.items():
        for (i, j), texto in (especiais or {}).get(aba, {}).items():
            linhas.extend([] for _ in range(i - len(linhas)))
            linhas[i - 1].extend([""] * (j - len(linhas[i - 1])))
            linhas[i - 1][j - 1] = texto
    return [Aba(nome, aba, linhas) for aba, linhas in grades.items()] or [Aba(nome, "", [])]


def _ler(nome: str, dados: bytes) -> dict[str, list[list[Conteudo]]]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    with _recusando(CalamineError, OSError):
        pasta = CalamineWorkbook.from_filelike(io.BytesIO(dados))
    grades, celulas = {}, 0
    for info in pasta.sheets_metadata:
        if info.typ == SheetTypeEnum.WorkSheet:
            with _recusando(CalamineError, OSError):
                aba = pasta.get_sheet_by_name(info.name)
            ultima, direita = aba.end or (0, 0)
            conferir_tamanho(nome, linhas=ultima + 1, colunas=direita + 1)
            celulas += (ultima + 1) * (direita + 1)
            conferir_tamanho(nome, celulas=celulas)
            with _recusando(CalamineError, OverflowError, ValueError):  # uma data fora do calendário
                linhas = aba.to_python(skip_empty_area=False)
            grades[info.name] = [[_conteudo(c) for c in linha] for linha in linhas]
            _desmesclar(grades[info.name], aba.merged_cell_ranges or [])
    return grades


def _desmesclar(linhas: list[list[Conteudo]], mescladas: list[Any]) -> None:
    """Um número mesclado na vertical vale para cada linha; uma unidade mesclada na horizontal, para cada coluna."""
    for (i, j), (ate_i, ate_j) in mescladas[:1000]:
        conteudo = linhas[i][j] if i < len(linhas) and j < len(linhas[i]) else ""
        if isinstance(conteudo, float):
            for linha in linhas[i : ate_i + 1]:
                linha[j] = conteudo
        elif conteudo and i and procurar_unidade(conteudo.strip("()[] ")):
            linhas[i][j : ate_j + 1] = [conteudo] * len(linhas[i][j : ate_j + 1])


def _conteudo(celula: Any) -> Conteudo:
    if isinstance(celula, datetime.timedelta):
        minutos, segundos = divmod(celula.total_seconds(), 60)
        return f"{minutos // 60:.0f}:{minutos % 60:02.0f}:{segundos:06.3f}"
    return float(celula) if type(celula) in (int, float) else str(celula)


def _ler_a_parte(nome: str, dados: bytes) -> dict[str, list[list[Conteudo]]]:
    comando = [sys.executable, "-P", "-m", __name__]
    # O filho procura os pacotes onde este processo os acha: o curso pode estar em sys.path sem estar instalado.
    caminhos = os.pathsep.join(map(str, [*filter(None, sys.path), Path(__file__).parents[2]]))
    try:
        filho = subprocess.run(
            comando, input=dados, capture_output=True, timeout=60, env=os.environ | {"PYTHONPATH": caminhos}
        )
    except OSError as erro:
        raise ImportError from erro
    _, de_pe, saida = filho.stdout.partition(_DE_PE)
    if not de_pe:
        raise ImportError
    filho.check_returncode()
    if isinstance(resposta := json.loads(saida), str):
        raise ErroDePlanilha(nome + resposta)
    return resposta


def _vistoriar(nome: str, dados: bytes) -> dict[str, _Especiais] | None:
    """Confere os tamanhos e, num xlsx, acha o que o calamine entregaria como célula vazia."""
    do_zip = (zlib.error, EOFError, RuntimeError, OSError, ValueError)
    with _recusando(*do_zip):
        pacote = zipfile.ZipFile(io.BytesIO(dados))
    conferir_tamanho(nome, bytes_=sum(parte.file_size for parte in pacote.infolist()))
    with _recusando(*do_zip):
        partes = {parte.filename.lower(): pacote.read(parte) for parte in pacote.infolist()}
    if "xl/workbook.xml" not in partes:
        return None
    relacoes = _elementos(partes.get("xl/_rels/workbook.xml.rels", b""), "Relationship")
    alvos = {r.get("Id"): posixpath.join("/xl", r.get("Target", ""))[1:].lower() for r in relacoes}
    textos = [len(t) for t in re.split(rb"<(?:\w+:)?si[ >/]", partes.get("xl/sharedstrings.xml", b""))[1:]]
    return {  # uma parte que falta é um XML vazio, que o expat recusa
        aba.get("name", ""): _vistoriar_aba(nome, partes.get(alvos.get(aba.get("id"), ""), b""), textos)
        for aba in _elementos(partes["xl/workbook.xml"], "sheet")
    }


def _inteiro(texto: str, limite: float = 1e12) -> int:
    if not (re.fullmatch(r"\s*[0-9]{1,12}\s*", texto) and int(texto) < limite):
        raise _Danificado
    return int(texto)


@lru_cache(maxsize=1024)
def _linha_e_coluna(endereco: str) -> tuple[int, int]:
    letras = endereco.rstrip("0123456789")
    return _inteiro(endereco[len(letras) :]), sum((ord(c) - 64) * 26**i for i, c in enumerate(reversed(letras[:9])))


def _percorrer(xml: bytes, abre: Callable[[str, dict[str, str]], None], **outros: Callable[[str], None]) -> None:
    leitor = expat.ParserCreate("utf-16" if xml[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8")
    leitor.buffer_text = True
    leitor.StartElementHandler = lambda marca, atributos: abre(marca.rpartition(":")[2], atributos)
    for evento, funcao in outros.items():
        setattr(leitor, evento, funcao)
    leitor.Parse(xml, True)


def _elementos(xml: bytes, procurada: str) -> list[dict[str, str]]:
    achados = []

    def abre(marca: str, atributos: dict[str, str]) -> None:
        if marca == procurada:
            achados.append({nome.rpartition(":")[2]: valor for nome, valor in atributos.items()})

    _percorrer(xml, abre)
    return achados


def _vistoriar_aba(nome: str, xml: bytes, textos: list[int]) -> _Especiais:
    especiais: _Especiais = {}
    linha = coluna = ultima = direita = volume = 0
    dentro = tipo = ""

    def abre(marca: str, atributos: dict[str, str]) -> None:
        nonlocal linha, coluna, ultima, direita, dentro, tipo
        dentro = marca
        if marca == "row":
            linha, coluna = _inteiro(atributos.get("r", str(linha + 1))), 0
        elif marca == "c":
            tipo, coluna = atributos.get("t", "n"), coluna + 1
            if endereco := atributos.get("r", "").upper():
                linha, coluna = _linha_e_coluna(endereco)
        elif marca in ("v", "f", "is"):
            if min(linha, coluna) < 1:
                raise _Danificado
            if linha > ultima or coluna > direita:
                ultima, direita = max(ultima, linha), max(direita, coluna)
                conferir_tamanho(nome, linhas=ultima, colunas=direita)
            if marca == "f":
                especiais[linha, coluna] = SEM_VALOR
            elif tipo == "str":  # fórmula cujo resultado é um texto, ainda que vazio
                especiais.pop((linha, coluna), None)

    def texto(conteudo: str) -> None:
        nonlocal volume
        if dentro == "v" and conteudo.strip():
            especiais.pop((linha, coluna), None)
            if tipo == "e":
                especiais[linha, coluna] = conteudo
            elif tipo == "s":  # um texto compartilhado ocupa memória a cada uso
                volume += textos[_inteiro(conteudo, len(textos))]
                conferir_tamanho(nome, bytes_=volume // 5)

    _percorrer(xml, abre, CharacterDataHandler=texto)
    return especiais


if __name__ == "__main__":
    import python_calamine  # noqa: F401

    print(_DE_PE.decode(), flush=True)
    with contextlib.suppress(ImportError, ValueError, OSError):  # nem todo sistema limita a memória
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (700 * 1024**2,) * 2)
    try:
        print(json.dumps(_ler("", sys.stdin.buffer.read())))
    except ErroDePlanilha as erro:
        print(json.dumps(str(erro)))
