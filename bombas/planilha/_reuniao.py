"""Junta o que está espalhado pelas abas: a tabela principal, as tabelas irmãs e as constantes."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from .._recado import Remedio
from ._campo import Campo
from ._constantes import extrair_constantes
from ._escolhas import Escolhas, recusa
from ._grade import NUMERO, TEXTO, VAZIA, Aba, Celula, Conteudo, aproximado, citar, tipo
from ._grandezas import RESULTADOS
from ._irmas import renomear_repeticoes
from ._mapa import Pergunta
from ._nomes import DEFEITUOSO, EXATO, MAIS_OU_MENOS, formas_do_rotulo, palavras
from ._tabela import Tabela, achar_tabelas, conferir_separador, sem_cabecalho

# Depois de um título destes, os números já não são do ensaio.
_OUTRO_ASSUNTO = re.compile(
    r"\b(questao|item|question|q) ?[345]\b|prototip|prototype|catalog|fabricante|manufacturer|melhor rend|\bbep\b"
    r"|previs|predict|teoric|theoret|curva d[oa] (sistema|instalacao)|system curve"
)
_MODELO = re.compile(r"(?i)(?:(?:modelo|model)(?: da bomba)?|pump model|(?:bomba|pump)(?=\W+\D+\d)) ?[:=;]+ ?([^;]+)")


@dataclass(frozen=True)
class Reuniao:
    tabela: Tabela
    campos: tuple[Campo, ...]
    suposicoes: tuple[str, ...] = ()
    de_fora: tuple[str, ...] = ()
    outras_tabelas: tuple[str, ...] = ()
    perguntas: tuple[Pergunta, ...] = ()
    modelo: str = ""
    em_matriz: bool = False
    notas: tuple[str, ...] = ()  # os textos do alto da aba
    soltas: tuple[str, ...] = ()  # as linhas sem uso


def abas_pedidas(abas: Sequence[Aba], pedida: str | None) -> list[Aba]:
    escolhidas = [aba for aba in abas if pedida is None or palavras(aba.nome) == palavras(str(pedida))]
    if not escolhidas:
        existentes = ", ".join(citar(aba.nome) for aba in abas if aba.nome) or "nenhuma, pois é um arquivo de texto"
        raise recusa(abas[0], f"não há aba {citar(str(pedida))}. As abas são: {existentes}.")
    return [aba for aba in escolhidas if aba.nome == pedida] or escolhidas


def reunir(abas: Sequence[Aba], escolhas: Escolhas, de_ensaio: bool = True) -> Reuniao:
    escolhidas, lidas, cortes = [aba.nome for aba in abas_pedidas(abas, escolhas.aba)], [], []
    notas = {}
    for aba in abas:
        aba, corte = _cortar(aba, poupar=escolhidas == [aba.nome]) if de_ensaio else (aba, "")
        constantes, resto = extrair_constantes(aba)
        notas[aba.nome] = [
            c[:200] for linha in aba.linhas[:60] for c in linha[:40] if isinstance(c, str) and tipo(c) == TEXTO
        ]
        lidas.append((resto, constantes, [t for t in achar_tabelas(resto, escolhas.incluir) if t.linhas]))
        cortes += [corte] * bool(corte)
    if de_ensaio and not any(ts for aba, _, ts in lidas if aba.nome in escolhidas):
        lidas = [(aba, constantes, sem_cabecalho(aba, escolhas.incluir)) for aba, constantes, _ in lidas]
    tabelas = [t for aba, _, ts in lidas if aba.nome in escolhidas for t in ts if t.linhas]
    if not tabelas:
        causa = "não achei uma tabela de leituras. Ela precisa de um cabeçalho, com nomes e unidades, e de ao menos uma"
        raise recusa(abas[0], f"{causa} linha de números. Há planilhas em branco em data/modelos.")
    principal, perguntas = _principal(tabelas, escolhas.constantes.get("tabela"))
    campos, suposicoes, outras, soltas = list(principal.colunas), [], [], []
    de_fora = [f"{principal.lugar(i)}, {motivo}" for i, motivo in principal.descartadas.items()] + cortes
    for aba, constantes, tabelas in lidas:
        irmas = [t for t in tabelas if t is not principal]
        brutas = any(
            len(t.linhas) > 1 and t.grandezas - {"vazao", *RESULTADOS, "potencia_eixo", "fator_potencia"} for t in irmas
        )
        if aba is not principal.aba and brutas:
            de_fora.append(f"aba {citar(aba.nome)}")  # outro ensaio, com as suas próprias constantes
            continue
        campos += constantes
        for t in irmas:
            onde = f"a tabela da {t.lugar(t.linhas[0])}" + f" da aba {citar(aba.nome)}" * (aba is not principal.aba)
            novas = _juntar(principal, t)
            campos += novas
            outras += [onde] * (not novas)
            if len(t.linhas) > 1 and any(c.nome for c in novas):
                suposicoes.append(f"{onde} traz os mesmos pontos, na mesma ordem.")
        soltas += [(aba, i, celulas) for i, celulas in _soltas(aba, tabelas)]
    campos += [u for campo in campos if campo.nome and (u := _incerteza_embutida(campo))] + list(principal.incertezas)
    if de_ensaio and not all(
        do_lado := [_OUTRO_ASSUNTO.search(" ".join(palavras(c.titulo))) for c in principal.colunas]
    ):
        alheias = [c for c, alheia in zip(principal.colunas, do_lado, strict=True) if alheia]
        campos = [replace(c, nome="", nota=0) if c in alheias else c for c in campos]  # sob "Fabricante", ao lado
    campos = _por_bloco(principal, renomear_repeticoes(_pela_vizinhanca(campos)))
    campos += _titulos(principal, [Celula(celulas[0], i, 1) for aba, i, celulas in soltas if aba is principal.aba])
    modelos: dict[str, None] = {}
    for aba, i, celulas in soltas:
        textos = [citar(c)[1:-1] for c in celulas]
        if modelo := _MODELO.match(";".join(textos)):
            modelos[modelo[1].strip()] = None
        if not modelo or len(textos) > 2:
            onde = f" da aba {citar(aba.nome)}" * (aba is not principal.aba)
            de_fora.append(f"linha {i}{onde} {citar(' '.join(textos))}")
    de_fora += [f"modelo {citar(m)}" for m in modelos if len(modelos) > 1]
    modelo_unico = next(iter(modelos)) if len(modelos) == 1 else ""
    return Reuniao(
        principal, tuple(campos), tuple(suposicoes), (*de_fora, *outras), tuple(outras), perguntas, modelo_unico,
        notas=tuple(notas[principal.aba.nome]),
        soltas=tuple(" ".join(citar(c)[1:-1] for c in cs) for *_, cs in soltas[:200]),
    )  # fmt: skip


def _cortar(aba: Aba, poupar: bool) -> tuple[Aba, str]:
    """A aba sem o que trata do óleo, do protótipo ou do catálogo, e o que saiu."""
    if not poupar and _OUTRO_ASSUNTO.search(" ".join(palavras(aba.nome))):
        return replace(aba, linhas=[]), f"aba {citar(aba.nome)}"

    def numeros(i: int) -> set[int]:
        return {j for linha in aba.linhas[i : i + 1] for j, c in enumerate(linha) if tipo(c) == NUMERO}

    numericas = 0
    for i, linha in enumerate(aba.linhas):
        cheias = [c for c in linha if tipo(c) != VAZIA]
        numericas += len(numeros(i)) > 1
        titulo = numericas > 2 and len(cheias) == 1 and _OUTRO_ASSUNTO.search(" ".join(palavras(str(cheias[0])[:40])))
        if titulo and len(numeros(i - 1) & numeros(i + 1)) < 2:  # entre duas linhas de leituras, é só uma nota
            return replace(aba, linhas=aba.linhas[:i]), f"tudo a partir da linha {i + 1}, {citar(cheias[0])}"
    return aba, ""


def _principal(tabelas: list[Tabela], pedida: object) -> tuple[Tabela, tuple[Pergunta, ...]]:
    """A que tem mais leituras brutas. Havendo outra igual, pergunta-se."""

    def valor(t: Tabela) -> tuple[bool, int, int]:
        return len(t.linhas) > 1, len(t.grandezas - {*RESULTADOS}), len(t.grandezas)

    pedidas = [t for t in tabelas if str(pedida).removesuffix(".0") in map(str, t.linhas)]
    if pedida is not None and not pedidas:
        raise recusa(tabelas[0].aba, f"não há tabela com um ponto na linha {pedida}. Confira o número.")
    principal = max(pedidas or tabelas, key=valor)
    conferir_separador(principal)
    iguais = [
        t
        for t in pedidas or tabelas
        if t.grandezas and (valor(t), t.grandezas) == (valor(principal), principal.grandezas)
    ]
    if len(nomes := list(dict.fromkeys(t.aba.nome for t in iguais))) > 1:
        causa = f"as abas {' e '.join(map(citar, nomes))} têm leituras. Para escolher uma, use "
        return principal, (Pergunta("aba", recusa(principal.aba, causa, Remedio("aba", valor=nomes[0]), ".").args[0]),)
    if len(iguais) > 1:
        inicios = " e da ".join(t.lugar(t.linhas[0]) for t in iguais)
        causa = (
            f"há mais de uma tabela de leituras, a partir da {inicios}. Junte-as sob um só cabeçalho ou, para "
            "escolher uma, use "
        )
        remedio = Remedio("com", "tabela", str(principal.linhas[0]), "linha da tabela")
        return principal, (Pergunta("tabela", recusa(principal.aba, causa, remedio, ".").args[0]),)
    return principal, ()


def _juntar(principal: Tabela, tabela: Tabela) -> list[Campo]:
    """Uma tabela de uma só linha traz constantes; uma do tamanho da principal, mais colunas dela."""
    irma = len(tabela.linhas) == len(principal.linhas) and _mesmos_pontos(principal, tabela)
    if len(tabela.linhas) > 1 and (not irma or tabela.grandezas == principal.grandezas != set()):
        return []
    onde = f"{tabela.aba.nome}!" * (tabela.aba is not principal.aba)
    return [
        replace(
            c,
            nome="" if c.nome in principal.grandezas else c.nome,
            constante=len(tabela.linhas) == 1,
            chave=f"{onde}{c.letra}:{tabela.linhas[0]}",
        )
        for c in tabela.colunas
    ]


def _mesmos_pontos(a: Tabela, b: Tabela) -> bool:
    """Se as duas têm coluna de vazão, uma tem de ser a outra vezes um fator de unidade."""
    vazoes = [
        [aproximado(c.conteudo) or 0 for c in col.celulas]
        for t in (a, b)
        for col in [c for c in t.colunas if c.nome == "vazao"][:1]
    ]
    if len(vazoes) < 2:
        return True
    topos = [max(map(abs, Q)) or 1 for Q in vazoes]
    mesma_unidade = len({c.unidade for t in (a, b) for c in t.colunas if c.nome == "vazao"}) == 1
    return all(abs(p / topos[0] - q / topos[not mesma_unidade]) < 0.02 for p, q in zip(*vazoes, strict=True))


def _soltas(aba: Aba, tabelas: list[Tabela]) -> Iterator[tuple[int, list[Conteudo]]]:
    """De cada linha, as células que não viraram tabela nem constante: o usuário precisa saber delas."""
    em_pe = {i for t in tabelas if not t.transposta for i in (*t.linhas, *t.descartadas)}
    ocupadas = {celula for t in tabelas for celula in t.cabecalho}
    ocupadas |= {
        (int(c.letra), j) for t in tabelas if t.transposta for c in t.colunas for j in (*t.linhas, *t.descartadas)
    }
    for i, linha in enumerate(aba.linhas, 1):
        if i not in em_pe and (
            sobra := [c for j, c in enumerate(linha, 1) if tipo(c) != VAZIA and (i, j) not in ocupadas]
        ):
            yield i, sobra[:20]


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
    linhas = tabela.linhas
    for nome in dict.fromkeys(c.nome for c in campos if c.constante and c.nome and not tabela.transposta):
        dadas = [c for c in campos if c.nome == nome and c.constante and c.aba is tabela.aba]
        inicios = [c.celulas[0].linha for c in dadas]
        no_meio = any(linhas[0] < i < linhas[-1] and i not in linhas for i in inicios)
        if no_meio and inicios[0] < linhas[0] and len({(c.unidade or "").lower() for c in dadas}) == 1:
            celulas = tuple(dadas[bisect(inicios, linha) - 1].celulas[0] for linha in linhas)
            campos = [*(c for c in campos if c not in dadas), replace(dadas[0], celulas=celulas, constante=False)]
    return campos
