"""Bombas de catálogo, as do curso e as do usuário, e as sete bancadas das aulas."""

import csv
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from .._pastas import dados
from .._recado import Recado, Remedio
from ..erros import AvisoBombas, ErroBombas, ErroDePlanilha
from ..fisica import Bomba
from ..planilha import GRANDEZAS, Entrada, Escolhas, Fonte, Mapa, abrir, aplicar, citar, palavras, propor_catalogo
from ..unidades import formatar, si
from ._curvas import Grupo

_OUTRA_BOMBA = 0.25  # diferença de carga que nem o desgaste nem a tolerância do catálogo explicam


def _do_curso(nome: str) -> Path | None:
    catalogos = dados("catalogos").glob("*.csv")
    return next((c for c in catalogos if "".join(palavras(c.stem)) == "".join(palavras(nome)) != "bancadas"), None)


def _mapa(arquivo: Fonte, escolhas: Escolhas) -> tuple[Mapa, str]:
    do_curso = _do_curso(arquivo) if isinstance(arquivo, str) and "\n" not in arquivo else None
    mapa = propor_catalogo(abrir(do_curso or arquivo), escolhas)
    return mapa, f"{arquivo if do_curso else Path(mapa.aba.arquivo).stem} {mapa.modelo}".strip()


def modelos_do_catalogo(arquivo: Fonte, *, aba: str | None = None) -> list[str]:
    """Os rotores ou modelos de um catálogo com várias curvas; vazio, se ele traz uma só.

    >>> modelos_do_catalogo("Modelo;Altura (m)\\n;6;9;12\\n;Vazão (m³/h)\\nA-1;8;7;5\\nA-2;9;8;7\\n")
    ['A-1', 'A-2']
    """
    return list(_mapa(arquivo, Escolhas(aba))[0].modelos)


def ler_catalogo(
    arquivo: Fonte,
    *,
    aba: str | None = None,
    colunas: Mapping[str, str] | None = None,
    ajuste: str | None = None,
    rpm: float | None = None,
    diametro: float | None = None,
    decimal: str | None = None,
    modelo: str | int | None = None,
) -> Bomba:
    """A bomba de uma tabela de catálogo: vazão, carga e, se houver, rendimento (ou potência) e NPSH.

    `arquivo` é uma planilha sua ou o nome de uma bomba do curso: "INAPE 5 BC", "RUDC RH-5", "RUDC RF-6" ou
    "Mark NDF-6". Se ele traz vários rotores ou modelos, `modelo` escolhe um, pelo nome ou por parte dele.
    Sem `ajuste`, a carga passa pelo shutoff, se a tabela o tiver, como nas aulas.
    A `leitura` da bomba diz como o arquivo foi entendido.

    >>> round(ler_catalogo("INAPE 5 BC").ajustes["H"].r2, 4)
    0.9805
    """
    constantes = {"rotacao": rpm, "d_rotor": diametro, "decimal": decimal, "modelo": modelo}
    mapa, nome = _mapa(arquivo, Escolhas(aba, colunas or {}, constantes))
    numeros, frases = aplicar(mapa), mapa.frases()
    curvas = {n: _pontos(mapa, e) for n, e in mapa.entradas.items() if n in ("H", "eta", "npsh", "potencia_eixo")}
    # Cada curva tem as suas vazões: a tabela comum as põe uma depois da outra.
    Q = [q for pontos in curvas.values() for q, _ in pontos]
    y = {n: [v if outra == n else None for outra, pontos in curvas.items() for _, v in pontos] for n in curvas}
    unicos: dict[str, Any] = {
        n: {v.valor for v in numeros[n] if v}.pop() for n in ("rotacao", "d_rotor") if n in numeros
    }
    try:
        bomba = Bomba.de_pontos(
            Q, y["H"], y.get("eta"), y.get("npsh"), unicos.get("rotacao"), unicos.get("d_rotor"),
            ajuste or ("shutoff" if 0 in dict(curvas["H"]) else "quadratico"),
            potencia=y.get("potencia_eixo"), nome=nome,
        )  # fmt: skip
    except ErroBombas as erro:
        raise ErroDePlanilha(f"{mapa.aba.arquivo}: {erro}") from None
    avisos = [aviso.mensagem for aviso in mapa.avisos]
    for chave, a in bomba.ajustes.items():
        if max(abs(a.residuos)) > 0.15 * max(a.valores):
            frase = (
                f"{mapa.aba.arquivo}: a parábola de {chave} passa longe dos pontos. Confira se a tabela mistura curvas"
            )
            avisos.append(Recado(f"{frase}; se não, use ", Remedio("ajuste", valor="interpolado"), "."))
    for aviso in avisos:
        warnings.warn(aviso, AvisoBombas, stacklevel=2)
    return replace(bomba, leitura=tuple(frases))


def _pontos(mapa: Mapa, e: Entrada) -> list[tuple[float, float]]:
    """Os pares (Q, valor) de uma curva."""
    eixo = e.eixo or mapa.entradas["vazao"].campo
    for campo in (eixo, e.campo):
        for celula, n in zip(campo.celulas, campo.numeros, strict=True):
            if n and (n.valor < 0 or (campo.nome == "eta" and n.valor > 1)):
                causa = f"{citar(celula.conteudo)} é impossível para {GRANDEZAS[campo.nome].rotulo}. Corrija o valor."
                raise campo.erro(causa, celula=celula)
    linhas = [
        (c, q, v.valor) for c, q, v in zip(eixo.celulas, eixo.numeros, e.numeros(len(eixo.celulas)), strict=True) if v
    ]
    pontos = []
    for celula, q, valor in linhas:
        if q or (celula.coluna if mapa.transposta else celula.linha) in mapa.fechados:
            pontos.append((q.valor if q else 0.0, valor))
        elif not str(celula.conteudo).strip() and not mapa.transposta:
            raise eixo.erro("falta a vazão deste ponto. Preencha-a ou apague a linha.", celula=celula)
    if len(pontos) < 3:
        raise e.campo.erro("uma curva pede ao menos três valores. Complete a coluna ou apague-a.")
    return pontos


@dataclass(frozen=True)
class Bancada:
    """Uma bancada das aulas: a sua bomba e as vazões máximas do catálogo e do ensaio, em m³/s."""

    numero: int
    bomba: Bomba
    Q_catalogo: float
    Q_medida: float


_lida_uma_vez = cache(ler_catalogo)


def bancadas() -> dict[int, Bancada]:
    """As sete bancadas das aulas, pelo número. Elas são de outro laboratório que o do roteiro.

    >>> b = bancadas()[2]
    >>> b.bomba.nome, round(b.Q_medida, 5)
    ('RUDC RH-5', 0.00238)
    """
    with dados("catalogos/bancadas.csv").open(encoding="utf-8-sig") as arquivo:
        linhas = list(csv.reader(arquivo, delimiter=";"))[1:]
    return {
        int(n): Bancada(int(n), _lida_uma_vez(nome), si(cat, "L/s"), si(medida, "L/s"))
        for n, nome, cat, medida in linhas
    }


def catalogo_de(modelo: str, bancada: int | None) -> Bomba | None:
    """O do modelo que a planilha informa; só na falta dele, o da bancada de mesmo número."""
    if modelo:
        return _lida_uma_vez(modelo) if _do_curso(modelo) else None
    return achada.bomba if bancada and (achada := bancadas().get(bancada)) else None


def outra_bomba(catalogo: Bomba, grupos: list[Grupo]) -> str:
    """O motivo, se em rotação alguma a carga medida chega perto da do catálogo; senão, vazio."""
    pares = []
    for grupo in grupos:
        Q, H = np.transpose([(p["Q"], p["H"]) for p in grupo.pontos])
        tabelada = catalogo.H(np.minimum(Q, catalogo.faixa[1]), avisar=False)
        pares.append((float(np.median(H)), float(np.median(tabelada))))
    medida, esperada = min(pares, key=lambda par: abs(par[0] / par[1] - 1), default=(1, 1))
    if abs(medida / esperada - 1) < _OUTRA_BOMBA:
        return ""
    cargas = f"{formatar(esperada, 'm', 1)} onde o ensaio dá {formatar(medida, 'm', 1)}"
    return f"O catálogo da {catalogo.nome} dá {cargas}: é outra bomba, ou outra rotação."
