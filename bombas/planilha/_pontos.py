"""O que cada linha é: um ponto de registro fechado ou uma leitura esquecida; desta série ou daquela."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import Any

from ._campo import Campo
from ._grade import NUMERO, TEXTO, citar, tipo
from ._grandezas import DENSIDADES, grandeza
from ._nomes import palavras
from ._proposta import Proposta

_OUTRA_BOMBA = re.compile(
    r"\b(bombas?|pumps?|modelo?|rotor|impelidor|impeller|liquido?|fluido?|oleo|oil|configura\w+|associacao|arranjo"
    r"|paralelo|parallel)\b"
)


def rotulos(campo: Campo) -> list[str]:
    """O texto de cada linha, com uma só grafia para cada um."""
    textos = [citar(c.conteudo)[1:-1] if tipo(c.conteudo) in (NUMERO, TEXTO) else "" for c in campo.celulas]
    grafias: dict[tuple[str, ...], str] = {}
    return [grafias.setdefault(palavras(texto), texto) for texto in _repetir_o_de_cima(textos)]


def _repetir_o_de_cima(textos: list[str]) -> list[str]:
    acima = ""
    return [acima := texto or acima for texto in textos]


def divisoes(p: Proposta) -> list[Campo]:
    """Os campos sem uso que repartem os pontos em poucos grupos, de dois ou mais cada um."""
    soltos = [c for c in p.campos if not c.constante and c.nome in ("", "serie", "bancada")]
    contagens = {c: Counter(rotulos(c)) for c in soltos[:50]}
    return [c for c, n in contagens.items() if c.do_usuario or (1 < len(n) <= 50 and min(n.values()) > 1)]


def series(p: Proposta, possiveis: Sequence[Campo]) -> tuple[Campo | None, tuple[str, ...]]:
    """Separa o que o usuário pediu, ou o que a planilha chama de outra bomba, outro rotor ou outro líquido."""

    def de_outra_bomba(c: Campo) -> bool:
        textos = [c.rotulo] if c.letra else set(rotulos(c))
        em_hertz = not c.letra and all("hz" in texto.lower() for texto in textos)  # um bloco para cada frequência
        return em_hertz or c.nome == "bancada" or all(_OUTRA_BOMBA.search(" ".join(palavras(t))) for t in textos)

    if "serie" in p.recusadas:
        return None, ("",) * len(p.linhas)
    campo = next(iter([c for c in possiveis if c.do_usuario] or filter(de_outra_bomba, possiveis)), None)
    partes = [[f"{campo.rotulo} {r}" if campo.letra and len(r) < 4 else r for r in rotulos(campo)]] if campo else []
    for e in filter(None, map(p.entradas.get, ("d_rotor", *DENSIDADES))):
        valores = [n.valor for n in e.campo.numeros if n]
        if max(valores) > 1.02 * min(valores):  # mais que o efeito da temperatura
            textos = [
                f"{grandeza(e.nome).rotulo} de {e.campo.como_escrito(n.valor, 3)}" if n else "" for n in e.campo.numeros
            ]
            partes.append(_repetir_o_de_cima(textos))
    return campo, tuple(", ".join(linha) for linha in zip(*partes, strict=True)) or ("",) * len(p.linhas)


def fechados(p: Proposta, de_vazao: Sequence[str], serie: Sequence[str]) -> frozenset[int]:
    """Um zero nas leituras de vazão é o registro fechado. Um traço ou um vazio, só onde a pressão o confirma."""
    n = len(p.linhas)
    x: dict[str, list[Any]] = {nome: [v and v.valor for v in e.numeros(n)] for nome, e in p.entradas.items()}
    variam = [nome for nome in de_vazao if len(set(x[nome])) > 1]
    certos, duvidosos = _sem_vazao(x, de_vazao, variam or de_vazao)
    pressao, rotacao = x.get("p_saida") or x["H"], x.get("rotacao", [None] * n)
    com_pressao = [k for k in range(n) if pressao[k] is not None]

    def vizinhas(k: int, alcance: int) -> list[int]:
        i = bisect_left(com_pressao, k)
        perto = [j for j in com_pressao[max(i - alcance, 0) : i + alcance + 1] if j != k and serie[j] == serie[k]]
        return [j for j in perto if not (rotacao[j] and rotacao[k]) or abs(rotacao[j] / rotacao[k] - 1) < 0.08]

    def marca(k: int) -> list[str]:
        return [tipo(p.entradas[nome].campo.celulas[k].conteudo) for nome in variam]

    for k in (k for k in duvidosos if pressao[k] is not None):
        if any(j in certos and marca(j) != marca(k) for j in vizinhas(k, 1)):
            continue  # o registro fechado já foi anotado ao lado, e de outro jeito
        if _pressao_de_shutoff(pressao[k], *([pressao[j] for j in vizinhas(k, alcance)] for alcance in (1, 10))):
            certos.add(k)
    return frozenset(p.linhas[k] for k in certos)


def _sem_vazao(x: dict[str, list[Any]], de_vazao: Sequence[str], variam: Sequence[str]) -> tuple[set[int], list[int]]:
    """Os pontos em que as leituras dão vazão nula, e aqueles em que elas faltam."""
    pares = [(x[nome], x[nome.replace("inicial", "final")]) for nome in de_vazao if nome.endswith("inicial")]
    certos, duvidosos = set(), []
    for k, lidas in enumerate(zip(*(x[nome] for nome in variam), strict=True)):
        if any(inicial[k] == final[k] is not None for inicial, final in pares) or (not any(lidas) and 0 in lidas):
            certos.add(k)
        elif not any(lidas):
            duvidosos.append(k)
    return certos, duvidosos


def _pressao_de_shutoff(propria: float, ao_lado: list[float], por_perto: list[float]) -> bool:
    """Numa ponta da tabela, só não é se a pressão vinha caindo até ela; no meio, só é se ali recomeça o ensaio.

    >>> _pressao_de_shutoff(30, [28], [28, 24, 18]), _pressao_de_shutoff(24, [28, 18], [30, 28, 18])
    (True, False)
    """
    if len(ao_lado) < 2:
        return not ao_lado or propria > min(por_perto) or ao_lado[0] >= median(por_perto)
    recomeco = propria >= 0.95 * max(ao_lado) and min(ao_lado) == min(por_perto) < 0.9 * propria
    return propria >= max(ao_lado) or recomeco
