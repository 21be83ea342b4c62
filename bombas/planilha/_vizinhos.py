"""Revê os campos à luz dos vizinhos: o que um rótulo quer dizer depende do que há ao redor dele."""

import re
from bisect import bisect
from dataclasses import replace

from ._campo import Campo
from ._grade import TEXTO, Celula, tipo
from ._irmas import renomear_repeticoes
from ._nomes import DEFEITUOSO, EXATO, MAIS_OU_MENOS, formas_do_rotulo
from ._tabela import Tabela


def rever(tabela: Tabela, campos: list[Campo], soltas: list[Celula]) -> list[Campo]:
    """`soltas` são as células que abrem as linhas sem uso da aba da tabela."""
    embutidas = [_incerteza_embutida(campo) for campo in campos if campo.nome]
    campos = renomear_repeticoes(_pela_vizinhanca([*campos, *filter(None, embutidas), *tabela.incertezas]))
    return (campos if tabela.transposta else _por_bloco(tabela, campos)) + _titulos(tabela, soltas)


def _titulos(tabela: Tabela, soltas: list[Celula]) -> list[Campo]:
    """O texto solto que abre cada bloco de linhas, como se fosse uma coluna: pode ser o nome de uma série."""
    titulos = [c for c in soltas if tipo(c.conteudo) == TEXTO and c.linha < tabela.linhas[-1]]
    if tabela.transposta or not any(c.linha > tabela.linhas[0] for c in titulos):
        return []
    inicios = [c.linha for c in titulos]
    celulas = (
        tuple([Celula("", 1, 1), *titulos][bisect(inicios, linha)] for linha in tabela.linhas)
        if len(titulos) < 200
        else ()
    )
    return [Campo(tabela.aba, "títulos", celulas, chave="títulos")] if celulas else []


def _incerteza_embutida(campo: Campo) -> Campo | None:
    """A incerteza de `3500 ± 10 rpm`, ou de um cabeçalho como `p₂ (kPa) ± 5`."""
    if campo.nome.startswith("u_"):
        return None

    def separar(celula: Celula, texto: str) -> Celula:
        return celula._replace(conteudo=achado[1] if (achado := MAIS_OU_MENOS.search(texto)) else "")

    constante = campo.constante
    if len(campo.celulas) and MAIS_OU_MENOS.search(campo.rotulo):
        celulas, constante = [separar(campo.celulas[0], campo.rotulo)], True
    elif any(isinstance(c.conteudo, str) and MAIS_OU_MENOS.search(c.conteudo[1:]) for c in campo.celulas):
        celulas = [separar(c, str(c.conteudo)) for c in campo.celulas]
    else:
        return None
    unidade = "%" if any(str(c.conteudo).endswith("%") for c in celulas) else campo.unidade
    return replace(campo, nome=f"u_{campo.nome}", celulas=tuple(celulas), constante=constante, unidade=unidade)


def _sigla(campo: Campo) -> str:
    return min(("".join(forma) for forma in formas_do_rotulo(campo.rotulo) if forma), key=len, default="")


def _pela_vizinhanca(campos: list[Campo]) -> list[Campo]:
    """Corrige os reconhecimentos que só os outros campos mostram estarem errados."""
    novos = {}
    for c in campos:
        # "N" ou "I" sem unidade é a numeração dos pontos; "G" é o grupo; a viscosidade pode ser a cinemática.
        numeracao = not c.constante and len(_sigla(c)) < 2 + (c.nome == "rotacao")
        if c.nota == DEFEITUOSO and (numeracao or c.nome in ("g", "viscosidade", "v_entrada", "v_saida", "p_atm")):
            novos[c] = replace(c, nome="", nota=0)
    # O índice s é de saída; ao lado de r (recalque), de d (descarga) ou de uma saída por extenso, é de sucção.
    pares = (
        ("ph", ("p_entrada", "vacuo"), "p_saida"),
        ("d", ("d_entrada",), "d_saida"),
        ("v", ("v_entrada",), "v_saida"),
        ("z", ("z_entrada",), "z_saida"),
    )
    for letras, entradas, saida in pares:
        s = next((c for c in campos if c.nome == saida and _sigla(c) in [f"{x}s" for x in letras]), None)
        de_recalque = re.compile(rf"[{letras}][rd]$|.*(rec|desc|disch|deliv)")
        r = next((c for c in campos if c.nome in (saida, "H", "d_rotor") and de_recalque.match(_sigla(c))), None)
        if s and r and not any(c.nome in entradas for c in campos):
            novos |= {s: replace(s, nome=entradas[0]), r: replace(r, nome=saida, nota=EXATO)}
    return [novos.get(c, c) for c in campos]


def _por_bloco(tabela: Tabela, campos: list[Campo]) -> list[Campo]:
    """Uma constante repetida entre as linhas, como `N = 2900 rpm`, vale dali para baixo."""
    linhas, constantes = tabela.linhas, [c for c in campos if c.constante and c.nome and c.aba is tabela.aba]
    for nome in dict.fromkeys(c.nome for c in constantes):
        dadas = [c for c in constantes if c.nome == nome]
        inicios = [c.celulas[0].linha for c in dadas]
        no_meio = any(linhas[0] < i < linhas[-1] and i not in linhas for i in inicios)
        if no_meio and inicios[0] < linhas[0] and len({(c.unidade or "").lower() for c in dadas}) == 1:
            celulas = tuple(dadas[bisect(inicios, linha) - 1].celulas[0] for linha in linhas)
            campos = [*(c for c in campos if c not in dadas), replace(dadas[0], celulas=celulas, constante=False)]
    return campos
