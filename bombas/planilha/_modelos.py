"""Reparte um catálogo em modelos, e acha o que o usuário pediu."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from .._recado import Remedio
from ._campo import Campo
from ._escolhas import recusa
from ._grade import aproximado, citar
from ._nomes import CURVAS, palavras
from ._pontos import divisoes, rotulos
from ._proposta import Proposta

Modelos = dict[str, list[Campo]]  # as colunas de cada um


def separar(p: Proposta) -> Modelos:
    """Um modelo pode ocupar uma linha da matriz, um título do gráfico, uma coluna de carga ou um bloco de linhas."""
    colunas = [c for c in p.campos if not c.constante]
    cargas = [c for c in p.candidatos("H") if not c.constante]
    if p.reuniao.em_matriz:
        return _por_linha(*colunas)
    if intercaladas(colunas) and sum(c.nome == "H" for c in colunas) < 2:
        return {"": colunas}
    if intercaladas(colunas) and all(c.titulo for c in cargas):
        return _por_titulo(colunas, cargas)
    if len(cargas := [c for c in cargas if c.unidade == cargas[0].unidade]) > 1:
        return _por_carga(colunas, cargas)
    return _por_bloco(p, colunas)


def _por_linha(eixo: Campo, *linhas: Campo) -> Modelos:
    modelos: Modelos = {}
    for c in linhas:
        modelos.setdefault(c.titulo, [eixo]).append(c)
    return modelos


def _por_titulo(colunas: list[Campo], cargas: list[Campo]) -> Modelos:
    """Em "261_head" e "261_eff", o modelo é o que sobra do título. O que o usuário apontou vai junto, com o seu X.

    A única curva de uma espécie, se o título dela não traz o número nem o nome de um modelo, é de todos.
    """
    modelo = {c: re.sub("|".join(CURVAS.values()), "", c.titulo, flags=re.I).strip(" _-") for c in colunas}
    nomes, especies = {modelo[c] for c in colunas if c.nome == "H"}, [c.nome for c in colunas]
    de_todos = [c for c in colunas if especies.count(c.nome) == 1 and not re.search(r"\d", c.titulo)]
    comuns = [c for c in colunas if c.do_usuario or (c in de_todos and modelo[c] not in nomes)]
    comuns += [x for x, y in pairwise(colunas) if y in comuns and x.nome == "vazao"]
    return {modelo[h]: [c for c in colunas if modelo[c] == modelo[h] or c in comuns] for h in cargas}


def _por_carga(colunas: list[Campo], cargas: list[Campo]) -> Modelos:
    """As outras curvas só são de um modelo se cada um tem a sua; senão, ficam sem nome, e a sobra é avisada."""
    modelos, curvas = {}, [[c for c in colunas if c.nome == nome and not c.do_usuario] for nome in CURVAS]
    comuns = [c for c in colunas if c.nome not in CURVAS or c.do_usuario]
    comuns += [replace(c, nome="") for irmas in curvas if len(irmas) != len(cargas) for c in irmas if c not in cargas]
    for k, carga in enumerate(cargas):
        proprias = [carga, *(irmas[k] for irmas in curvas if len(irmas) == len(cargas))]
        nome = carga.rotulo if carga.titulo in carga.rotulo else f"{carga.titulo} {carga.rotulo}"
        ordem = [c.chave for c in colunas]
        modelos[f"{nome} ({carga.lugar})"] = sorted({*comuns, *proprias}, key=lambda c: ordem.index(c.chave))
    return modelos


def _por_bloco(p: Proposta, colunas: list[Campo]) -> Modelos:
    """Uma coluna de rótulos só separa modelos se a vazão recomeça; senão, ela nomeia trechos de uma só curva."""
    Q = [q for vazao in p.candidatos("vazao")[:1] for c in vazao.celulas if (q := aproximado(c.conteudo)) is not None]
    recomeca = Q not in (sorted(Q), sorted(Q, reverse=True))
    variaveis = [c for c in colunas if c.nome in ("d_rotor", "rotacao") and len(set(_blocos(c))) > 1]
    for divisao in [*variaveis, *divisoes(p) * recomeca]:
        linhas: dict[str, list[int]] = {}
        for k, rotulo in enumerate(_blocos(divisao)):
            linhas.setdefault(f"{rotulo} {divisao.unidade or ''}".strip(), []).append(k)
        if min(map(len, linhas.values())) > 2 or divisao in variaveis:
            return {n: [c.nas_linhas(ks) for c in colunas if c is not divisao or c.nome] for n, ks in linhas.items()}
    return {"": colunas}


def _blocos(campo: Campo) -> list[str]:
    """O rótulo de cada linha. As rotações que diferem só pelo escorregamento do motor ficam com o da maior."""
    textos = rotulos(campo)
    if campo.nome != "rotacao":
        return textos
    valores = {texto: aproximado(texto) or 0 for texto in textos}
    maior, do_bloco = "", {}
    for texto in sorted(valores, key=lambda texto: -valores[texto]):
        if not maior or valores[texto] < 0.94 * valores[maior] or textos.count(texto) > 2:
            maior = texto
        do_bloco[texto] = maior
    return [do_bloco[texto] for texto in textos]


def intercaladas(colunas: Sequence[Campo]) -> bool:
    """Há curvas entre duas colunas de vazão: cada uma tem as suas."""
    return bool(re.search("Qc+Q+c", "".join("Q" if c.nome == "vazao" else "c" * (c.nome in CURVAS) for c in colunas)))


def escolher(p: Proposta, modelos: dict[str, list[Campo]]) -> str:
    pedido = p.escolhas.constantes.get("modelo")
    if len(modelos) == 1 and (pedido is None or "" in modelos and p.em_aberto("aba")):
        return next(iter(modelos))
    termos = " ".join(palavras(f"{pedido:g}" if isinstance(pedido, float) else str(pedido)))
    for padrao in (f"^{termos}$", rf"\b{termos}\b"):
        if len(achados := [n for n in modelos if re.search(padrao, " ".join(palavras(n)))]) == 1 and pedido is not None:
            return achados[0]
    # O pedido pode trazer, depois do nome, os números que ficam ao lado dele na tabela.
    if (
        len(achados := [n for n in modelos if re.fullmatch(rf"{' '.join(palavras(n))}( \d+)+", termos)]) == 1
        and p.reuniao.em_matriz
    ):
        return achados[0]
    if list(modelos) == [""]:
        raise recusa(p.aba, "só achei uma curva, sem nome de modelo. Leia o catálogo sem escolher o modelo.")
    causa = "o catálogo traz várias curvas" if pedido is None else f"não sei qual é o modelo {citar(str(pedido))}"
    remedio = Remedio("com", "modelo", next(iter(modelos), ""), "modelo")
    raise recusa(p.aba, f"{causa}. Os modelos são: {'; '.join(map(citar, modelos))}. Para escolher, use ", remedio, ".")
