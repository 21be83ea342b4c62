"""Bombas de catálogo, as do curso e as do usuário, e as sete bancadas das aulas."""

from collections.abc import Iterable, Mapping
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from statistics import fmean

import numpy as np

from .. import planilha
from .._pastas import dados, tabela_do_curso
from .._recado import Remedio
from ..erros import ErroBombas, ErroDePlanilha, alertar
from ..fisica import Bomba, Fluido, G, agua
from ..planilha import Entrada, Escolhas, Fonte, Mapa, abrir, aplicar, citar, em_lista, palavras, propor_catalogo
from ..unidades import formatar, si
from ._curvas import Grupo
from ._leituras import completar_o_liquido
from ._sensatez_do_catalogo import examinar_catalogo

_OUTRA_BOMBA = 0.25  # diferença de carga que nem o desgaste nem a tolerância do catálogo explicam


def _arquivo_do_curso(nome: str) -> Path | None:
    catalogos = dados("catalogos").glob("*.csv")
    return next((c for c in catalogos if "".join(palavras(c.stem)) == "".join(palavras(nome)) != "bancadas"), None)


def _mapa(arquivo: Fonte, escolhas: Escolhas) -> tuple[Mapa, bool]:
    """O mapa, e se é o de uma bomba do curso."""
    embutido = _arquivo_do_curso(arquivo) if isinstance(arquivo, str) and "\n" not in arquivo else None
    return propor_catalogo(abrir(embutido or arquivo), escolhas), bool(embutido)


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
    excluir: Iterable[int] = (),
    **constantes: float | str | None,
) -> Bomba:
    """A bomba de uma tabela de catálogo: vazão, carga e, se houver, rendimento (ou potência) e NPSH.

    `arquivo` é uma planilha sua ou o nome de uma bomba do curso: "INAPE 5 BC", "RUDC RH-5", "RUDC RF-6" ou
    "Mark NDF-6". Se ele traz vários rotores ou modelos, `modelo` escolhe um, pelo nome ou por parte dele.
    `colunas`, `excluir` e as constantes (estagios=4, massa_especifica=850) são como em `ler_ensaio`.
    Sem `ajuste`, cada curva segue a sua tabela; a carga das bombas do curso é a linha de tendência das aulas.
    A `leitura` da bomba diz como o arquivo foi entendido e que curvas foram usadas.

    >>> round(ler_catalogo("INAPE 5 BC").ajustes["H"].r2, 4)
    0.9805
    """
    constantes = {"rotacao": rpm, "d_rotor": diametro, "decimal": decimal, "modelo": modelo} | constantes
    mapa, embutido = _mapa(arquivo, Escolhas(aba, colunas or {}, constantes, em_lista(excluir)))
    numeros = {nome: [n.valor for n in coluna if n] for nome, coluna in aplicar(mapa).items()}
    x = {nome: fmean(valores) for nome, valores in numeros.items() if nome in planilha.FIXAS}
    curvas = _curvas(mapa)
    potencias = curvas.pop("potencia_eixo", []) if "eta" in curvas else []
    # Cada curva tem as suas vazões: a tabela comum as põe uma depois da outra.
    Q = [q for pontos in curvas.values() for q, _ in pontos]
    y = {n: [v if outra == n else None for outra, pontos in curvas.items() for _, v in pontos] for n in curvas}
    try:
        bomba = Bomba.de_pontos(
            Q, y["H"], y.get("eta"), y.get("npsh"), x.get("rotacao"), x.get("d_rotor"),
            ajuste or ("aulas" if embutido else "catalogo"), potencia=y.get("potencia_eixo"), fluido=_liquido(x),
            nome=f"{arquivo if embutido else Path(mapa.aba.arquivo).stem} {mapa.modelo}".strip(),
        )  # fmt: skip
    except ErroBombas as erro:
        raise ErroDePlanilha(f"{mapa.aba.arquivo}: {erro}") from None
    for aviso in [*(a.mensagem for a in mapa.avisos), *examinar_catalogo(bomba, mapa, potencias, x.get("estagios", 1))]:
        alertar(aviso)
    return replace(bomba, leitura=(*mapa.frases(), *bomba.leitura))


def _liquido(constantes: dict[str, float]) -> Fluido | None:
    """O da tabela, se ela dá a densidade; a viscosidade fica sendo a da água."""
    x = {"temperatura": 20, "g": G, **constantes}
    completar_o_liquido(x, 20)
    return Fluido(x["massa_especifica"], agua().viscosidade) if constantes.keys() & set(planilha.DENSIDADES) else None


def _curvas(mapa: Mapa) -> dict[str, list[tuple[float, float]]]:
    curvas = {n: _pontos(mapa, mapa.entradas[n]) for n in ("H", "eta", "npsh") if n in mapa.entradas}
    if "potencia_eixo" in mapa.entradas:
        with suppress(ErroDePlanilha) if "eta" in curvas else nullcontext():  # ao lado de η, só serve para conferi-lo
            curvas["potencia_eixo"] = _pontos(mapa, mapa.entradas["potencia_eixo"])
    return curvas


def _pontos(mapa: Mapa, e: Entrada) -> list[tuple[float, float]]:
    """Os pares (Q, valor) de uma curva."""
    eixo = e.eixo or mapa.entradas["vazao"].campo
    for campo in (eixo, e.campo):
        for celula, n in zip(campo.celulas, campo.numeros, strict=True):
            if n and (n.valor < 0 or (campo.nome == "eta" and n.valor > 1)):
                causa = f"{citar(celula.conteudo)} é impossível para {planilha.grandeza(campo.nome).rotulo}."
                raise campo.erro(causa, " Corrija o valor.", celula=celula)
    linhas = [
        (c, q, v.valor) for c, q, v in zip(eixo.celulas, eixo.numeros, e.numeros(len(eixo.celulas)), strict=True) if v
    ]
    pontos = []
    for celula, q, valor in linhas:
        if q or (celula.coluna if mapa.transposta else celula.linha) in mapa.fechados:
            pontos.append((q.valor if q else 0.0, valor))
        elif not str(celula.conteudo).strip() and not mapa.transposta:
            tirar = Remedio("excluir", valor=str(celula.linha))
            raise eixo.erro("falta a vazão deste ponto. Preencha-a ou use ", tirar, ".", celula=celula)
    if len(pontos) < 3:
        sem_ela = () if e.nome == "H" else (" ou, para ler o catálogo sem ela, use ", planilha.aponte(e.nome, ""))
        raise e.campo.erro("uma curva pede ao menos três valores. Complete a coluna", *sem_ela, ".")
    return pontos


@dataclass(frozen=True)
class Bancada:
    """Uma bancada das aulas: a sua bomba e as vazões máximas do catálogo e do ensaio, em m³/s."""

    numero: int
    bomba: Bomba
    Q_catalogo: float
    Q_medida: float


@cache
def do_curso(nome: str, ajuste: str | None = None) -> Bomba:
    """Uma bomba do curso, lida uma só vez."""
    return ler_catalogo(nome, ajuste=ajuste)


def bancadas() -> dict[int, Bancada]:
    """As sete bancadas das aulas, pelo número. Elas são de outro laboratório que o do roteiro.

    >>> b = bancadas()[2]
    >>> b.bomba.nome, round(b.Q_medida, 5)
    ('RUDC RH-5', 0.00238)
    """
    linhas = tabela_do_curso("catalogos/bancadas")
    return {int(n): Bancada(int(n), do_curso(nome), si(Q, "L/s"), si(medida, "L/s")) for n, nome, Q, medida in linhas}


def catalogo_de(modelo: str, bancada: int | None) -> Bomba | None:
    """O do modelo que a planilha informa; só na falta dele, o da bancada de mesmo número."""
    if modelo:
        return do_curso(modelo) if _arquivo_do_curso(modelo) else None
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
