"""Reconhece um rótulo: separa o nome da unidade e diz de que grandeza se trata."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise, permutations, product
from typing import NamedTuple

from .._numeros import normalizar
from ..unidades import Unidade, ler_unidade, procurar_unidade
from ._grandezas import ESTRANHAS, GRANDEZAS, NEUTRAS, RESULTADOS, SINONIMOS, UNIDADES, grandeza

# Quanto se confia num reconhecimento. DEFEITUOSO: o nome confere, mas a unidade falta ou não serve.
DEFEITUOSO, PELA_UNIDADE, PARCIAL, VAGO, EXATO = 1, 2, 3, 4, 5

_GREGAS = str.maketrans(
    {"δ": " delta ", "∆": " delta ", "η": " eta ", "ρ": " rho ", "φ": " fi ", "ϕ": " fi ", "ø": " fi ", "∅": " fi ",
     "ω": " omega ", "μ": " mu ", "γ": " gama ", "θ": " teta ", "±": " u "}
)  # fmt: skip
_INDICES = str.maketrans("₁₂₃₄₅", "12345")
_PARENTESES = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_SO_A_UNIDADE = {"mca": "H", "m.c.a.": "H", "bhp": "potencia_eixo", "kw": "potencia_ativa", "watts": "potencia_ativa"}
INCERTEZA = ("u", "incerteza", "incertezas", "inc", "uncertainty")
MAIS_OU_MENOS = re.compile(r"(?:±|\+/-) ?([\d.,]*\d(?:e[+-]\d+)?(?: ?%)?)")
FATOR_DE_ESCALA = re.compile(r"(?i)[x×·*]? ?(?<!\d)10\^\(?-?\d+\)?|\bE-\d+|[x×*·] ?10+\b")
# Num catálogo, basta uma destas palavras no rótulo para dizer de que curva ele é.
CURVAS = {
    "npsh": r"npsh\w*",
    "eta": r"(eff|efic|rend)[^\W_]*|η|(?<![a-z])eta",
    "potencia_eixo": r"(power|pot)[^\W_]*",
    "H": r"(head|carga|altura)[^\W_]*",
}


class Palpite(NamedTuple):
    nota: int
    nome: str
    unidade: str | None  # como foi escrita, mesmo que não sirva


@lru_cache(maxsize=4096)
def palavras(texto: str) -> tuple[str, ...]:
    """
    >>> palavras("Δh  (Pressão_2)")
    ('delta', 'h', 'pressao', '2')
    """
    texto = unicodedata.normalize("NFKD", texto.lower().translate(_GREGAS))
    return tuple(re.findall(r"[^\W_]+", "".join(c for c in texto if not unicodedata.combining(c))))


def curva_do_rotulo(rotulo: str) -> str:
    return next((nome for nome, padrao in CURVAS.items() if re.search(padrao, rotulo, re.IGNORECASE)), "")


def sem_indice(rotulo: str) -> str:
    """O rótulo sem o número da repetição.

    >>> sem_indice("t2 (s)"), sem_indice("Vazão 3ª (m3/h)"), sem_indice("Tempo (s) 1")
    ('t (s)', 'Vazão  (m3/h)', 'Tempo (s) ')
    """
    return re.sub(r"(?<![\d.,/^-])[1-9][ªºao°]?(?![\w.,/])(?![^(\[]*[)\]])", "", rotulo.translate(_INDICES), count=1)


def sem_parenteses(texto: str) -> str:
    texto = normalizar(texto)
    return dentro[1].strip() if (dentro := _PARENTESES.fullmatch(texto)) else texto


@lru_cache(maxsize=1024)
def unidade_de(texto: str) -> Unidade | None:
    """Como `procurar_unidade`, aceitando também o formato do cronômetro no lugar dos segundos."""
    return procurar_unidade("s" if re.fullmatch(r"(?i)(h+:)?(m+|min):(s+|seg)([.,]\w+)?", texto) else texto)


@lru_cache(maxsize=1024)
def serve(nome: str, unidade: str | None) -> bool:
    """A unidade tem a dimensão dessa grandeza? Uma incerteza também pode vir em %."""
    g, lida = grandeza(nome), unidade_de(unidade or "")
    aceitas = [g.unidade, *filter(None, [g.outra_unidade, nome.startswith("u_") and unidade == "%" and "%"])]
    return lida is not None and any(lida.dimensao == ler_unidade(str(u)).dimensao for u in aceitas)


def unidades_de(nome: str) -> list[str]:
    return [unidade for unidade in [*UNIDADES, ""] if serve(nome, unidade)]


@cache
def _dicionario() -> dict[str, dict[str, int]]:
    """De cada nome, já compactado, às grandezas que ele pode designar."""
    dicionario: dict[str, dict[str, int]] = {}
    inteiras = {palavra for lista in SINONIMOS.values() for palavra in lista.split() if len(palavra) > 4}
    for nome, g in GRANDEZAS.items():
        for nota, padroes in ((VAGO, g.vagos), (EXATO, f"{g.nomes} {''.join(palavras(nome))}")):
            for padrao in padroes.split():
                partes = [SINONIMOS.get(parte, parte).split() for parte in padrao.split("+")]
                for escolha in product(*partes):
                    # Siglas não se invertem: "md" não é "dm".
                    ordens = permutations(escolha) if min(map(len, escolha)) > 2 else [escolha]
                    for ordem in ordens:
                        # Duas palavras não valem pela terceira que formam juntas: "diameter" não é "dia meter".
                        if not any(a + b in inteiras for a, b in pairwise(ordem)):
                            dicionario.setdefault("".join(ordem), {})[nome] = nota
    return dicionario


def _candidatas(termos: tuple[str, ...]) -> dict[str, int]:
    dicionario = _dicionario()
    uteis = tuple(t for t in termos if t not in NEUTRAS)
    sem_artigos = tuple(t for t in termos if t not in ("de", "da", "do", "ao", "os", "as"))
    for tentativa in (termos, sem_artigos, uteis):
        if achadas := dicionario.get("".join(tentativa)):
            return {**dict.fromkeys(dicionario["*"], PELA_UNIDADE), **achadas}
    # "t2" é mais um "t".
    if (base := palavras(sem_indice(" ".join(termos)))) != termos and (achadas := _candidatas(base)):
        return achadas
    # "Massa do balde cheio" é "massa cheio"; mas "volume do tanque" não é o volume coletado.
    achadas = dicionario.get("".join(t for t in uteis if t not in SINONIMOS["RECIPIENTE"].split()), {})
    if any(nome.endswith(("_inicial", "_final")) for nome in achadas):
        return achadas
    return {} if ESTRANHAS.intersection(termos) or len(uteis) > 8 else _por_trechos(uteis)


def _por_trechos(uteis: tuple[str, ...]) -> dict[str, int]:
    dicionario = _dicionario()
    achadas = dict.fromkeys(dicionario["*"], PELA_UNIDADE)
    for tamanho in range(len(uteis) - 1, 0, -1):  # o trecho conhecido mais longo decide
        for i in range(len(uteis) - tamanho + 1):
            trecho, sobra = "".join(uteis[i : i + tamanho]), "".join(uteis[:i] + uteis[i + tamanho :])
            for nome, nota in dicionario.get(trecho, {}).items():
                if nome in dicionario.get(sobra, {}):  # "Vazão Q": o nome e o símbolo
                    achadas[nome] = EXATO
                elif len(trecho) > 3 and nota == EXATO and _aceita_sobra(nome, uteis):
                    achadas[nome] = max(achadas.get(nome, 0), PARCIAL)
        if max(achadas.values()) > PELA_UNIDADE:
            break
    return achadas


def _aceita_sobra(nome: str, termos: tuple[str, ...]) -> bool:
    """Palavras a mais costumam ser inofensivas, salvo em "temperatura do motor" ou "tempo final"."""
    de_um_par = nome in ("massa", "volume", "tempo") and {"inicial", "final", "initial"}.intersection(termos)
    return nome not in (*RESULTADOS, "temperatura") and not de_um_par


def _divisoes(rotulo: str, unidade: str | None) -> Iterator[tuple[str, str | None]]:
    """As maneiras de separar o rótulo em nome e unidade, da mais provável à menos."""
    rotulo = MAIS_OU_MENOS.sub(" ", rotulo)
    if unidade or rotulo.count("(") + rotulo.count("[") > 1:  # em u(V), os parênteses não trazem a unidade
        rotulo = re.sub(r"^u\(([^()]+)\)", r"u_\1", rotulo)
    grupos = list(_PARENTESES.finditer(rotulo))
    for grupo in reversed(grupos):
        dentro = re.sub("(?i)^(em|in) ", "", grupo[1].strip())
        if unidade_de(dentro):
            nome = rotulo[: grupo.start()] + " " + rotulo[grupo.end() :]
            yield nome, dentro
            yield _PARENTESES.sub(" ", nome) if not ESTRANHAS.intersection(palavras(nome)) else nome, dentro
            if not unidade and not rotulo[grupo.end() :].strip():
                return
    if not unidade and (em := re.fullmatch(r"(.+) in (\S+)", rotulo)) and unidade_de(em[2]):
        yield em[1], em[2]  # em "p2 in bar", o "in" não é de entrada
    yield rotulo, unidade
    if unidade and not unidade_de(unidade):  # no lugar da unidade de um adimensional costuma vir o símbolo
        yield f"{rotulo} {unidade}", None
    if grupos and not unidade:  # a unidade pode ser uma que não conhecemos
        yield rotulo[: grupos[-1].start()], grupos[-1][1]
    if not unidade:
        yield from _sem_parenteses_na_unidade(rotulo)


def _sem_parenteses_na_unidade(rotulo: str) -> Iterator[tuple[str, str]]:
    """Em "Ø 150 mm", a unidade é a do 150, e não a da coluna."""
    for corte in re.finditer(r"(?<!\d\d)(?<![.,]\d)[/,_ -]+|[/,_]+ ?|^", rotulo):
        resto = re.sub(r"^(m3|l|kg)_?(h|s|min)$", r"\1/\2", rotulo[corte.end() :], flags=re.I)
        if resto and resto != "1" and (corte.end() or len(resto) > 1) and unidade_de(resto):
            yield rotulo[: corte.start()], resto


@lru_cache(maxsize=4096)
def reconhecer(rotulo: str, unidade: str | None = None) -> Palpite | None:
    """A grandeza mais provável para um rótulo e, se veio à parte, a sua unidade.

    >>> reconhecer("P_suc [mmca]")[1:], reconhecer("T", "°C")[1:], reconhecer("t/s")[1:]
    (('p_entrada', 'mmca'), ('temperatura', '°C'), ('tempo', 's'))
    """
    if len(rotulo) > 120 or palavras(rotulo) == ("n", "a"):  # "n/a" não é uma rotação em ampères
        return None
    if not unidade and (so_a_unidade := _SO_A_UNIDADE.get(sem_parenteses(rotulo).lower())):
        return Palpite(VAGO, so_a_unidade, sem_parenteses(rotulo))
    palpites = []
    for nome_escrito, escrita in _divisoes(normalizar(rotulo), unidade):
        termos, prefixo = palavras(FATOR_DE_ESCALA.sub(" ", nome_escrito)), ""
        if len(termos) > 1 and "".join(termos) not in _dicionario():
            if termos[0] in INCERTEZA:
                termos, prefixo = termos[1:], "u_"
            elif termos[-1] in INCERTEZA[1:]:
                termos, prefixo = termos[:-1], "u_"
        for nome, nota in _candidatas(termos).items():
            if set(GRANDEZAS[nome].vetadas.split()).intersection(termos):
                continue
            if not serve(prefixo + nome, escrita):
                if nota == EXATO and (not escrita or not unidade_de(escrita) or len("".join(termos)) > 3):
                    palpites.append(Palpite(DEFEITUOSO, prefixo + nome, escrita))
            elif _convence(nome, nota, escrita or ""):
                palpites.append(Palpite(nota, prefixo + nome, escrita))
    return max(palpites, key=lambda p: p.nota, default=None)


def _convence(nome: str, nota: int, unidade: str) -> bool:
    """Quanto mais fraco o nome, mais a unidade tem de dizer."""
    if nota == PARCIAL:  # "altura do manômetro (cm)" não é uma pressão
        propria = ler_unidade(GRANDEZAS[nome].unidade).dimensao
        return (unidade_de(unidade) or ler_unidade("")).dimensao == propria and bool(unidade or nome != "bancada")
    if nota == VAGO:
        return unidade == "%" if nome in ("eta", "rendimento_motor") else bool(unidade)
    return nota == EXATO or unidade.lower() not in ("", "hz", "%")


def unidade_do_rotulo(rotulo: str, nome: str) -> str | None:
    """A unidade que o rótulo traz, quando é o usuário quem diz de que grandeza ele é."""
    escritas = [u for _, u in _divisoes(normalizar(rotulo[:120]), None) if u]
    entre_parenteses = escritas[0] if escritas and _PARENTESES.search(normalizar(rotulo[:120])) else None
    return next((u for u in escritas if serve(nome, u)), entre_parenteses)


@lru_cache(maxsize=4096)
def formas_do_rotulo(rotulo: str) -> frozenset[tuple[str, ...]]:
    """O rótulo com e sem a unidade, para comparar com o que o usuário digitou."""
    nomes = [nome for nome, _ in _divisoes(normalizar(rotulo[:120]), None)]
    return frozenset(map(palavras, [rotulo, *nomes]))
