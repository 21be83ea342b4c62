"""Junta o que está espalhado pelas abas: a tabela principal, as tabelas irmãs e as constantes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from .._recado import Remedio
from ._campo import Campo
from ._constantes import extrair_constantes
from ._escolhas import Escolhas, recusa
from ._grade import NUMERO, VAZIA, Aba, Celula, Conteudo, aproximado, citar, tipo
from ._grandezas import RESULTADOS
from ._mapa import Pergunta
from ._nomes import palavras
from ._tabela import Tabela, achar_tabelas, conferir_separador, sem_cabecalho
from ._vizinhos import rever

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


class _Lida(NamedTuple):
    """Uma aba já sem as constantes, e o que se achou nela."""

    aba: Aba
    constantes: list[Campo]
    tabelas: list[Tabela]


class _Solta(NamedTuple):
    """O que uma linha tem fora das tabelas e das constantes."""

    aba: Aba
    linha: int
    celulas: list[Conteudo]

    @property
    def textos(self) -> list[str]:
        return [citar(c)[1:-1] for c in self.celulas]


def abas_pedidas(abas: Sequence[Aba], pedida: str | None) -> list[Aba]:
    escolhidas = [aba for aba in abas if pedida is None or palavras(aba.nome) == palavras(str(pedida))]
    if not escolhidas:
        existentes = ", ".join(citar(aba.nome) for aba in abas if aba.nome) or "nenhuma, pois é um arquivo de texto"
        raise recusa(abas[0], f"não há aba {citar(str(pedida))}. As abas são: {existentes}.")
    return [aba for aba in escolhidas if aba.nome == pedida] or escolhidas


def reunir(abas: Sequence[Aba], escolhas: Escolhas, de_ensaio: bool = True) -> Reuniao:
    escolhidas = [aba.nome for aba in abas_pedidas(abas, escolhas.aba)]
    cortadas = {aba.nome: _cortar(aba, escolhidas == [aba.nome]) if de_ensaio else (aba, "") for aba in abas}
    lidas, tabelas = _ler([aba for aba, _ in cortadas.values()], escolhidas, escolhas.incluir)
    principal, perguntas = _principal(tabelas, escolhas.constantes.get("tabela"))
    alheias = [lida for lida in lidas if lida.aba is not principal.aba and any(map(_tem_leituras, lida.tabelas))]
    lidas = [lida for lida in lidas if lida not in alheias]
    campos, suposicoes, outras = _das_irmas(principal, lidas)
    soltas = [solta for lida in lidas for solta in _soltas(lida.aba, lida.tabelas)]
    aberturas = [Celula(s.celulas[0], s.linha, 1) for s in soltas if s.aba is principal.aba]
    campos = rever(principal, [*(_sem_as_alheias(principal) if de_ensaio else principal.colunas), *campos], aberturas)
    modelo, sem_uso = _modelo_e_sobras(soltas, principal.aba)
    de_fora = [f"{principal.lugar(i)}, {motivo}" for i, motivo in principal.descartadas.items()]
    de_fora += [corte for _, corte in cortadas.values() if corte]
    de_fora += [f"aba {citar(lida.aba.nome)}" for lida in alheias]
    return Reuniao(
        principal, tuple(campos), tuple(suposicoes), (*de_fora, *sem_uso, *outras), tuple(outras), perguntas, modelo,
        notas=cortadas[principal.aba.nome][0].notas, soltas=tuple(" ".join(s.textos) for s in soltas[:200]),
    )  # fmt: skip


def _ler(abas: list[Aba], escolhidas: list[str], incluir: Sequence[int]) -> tuple[list[_Lida], list[Tabela]]:
    """Todas as abas, e as tabelas das escolhidas. Só se nenhuma tem cabeçalho valem as colunas sem nome."""
    separadas = list(map(extrair_constantes, abas))
    for achar in (achar_tabelas, sem_cabecalho):
        lidas = [_Lida(aba, constantes, [t for t in achar(aba, incluir) if t.linhas]) for constantes, aba in separadas]
        if tabelas := [t for lida in lidas if lida.aba.nome in escolhidas for t in lida.tabelas]:
            return lidas, tabelas
    causa = "não achei uma tabela de leituras. Ela precisa de um cabeçalho, com nomes e unidades, e de ao menos uma"
    raise recusa(abas[0], f"{causa} linha de números. Há planilhas em branco em data/modelos.")


def _tem_leituras(t: Tabela) -> bool:
    """Uma aba com leituras brutas é outro ensaio, com as suas próprias constantes."""
    return len(t.linhas) > 1 and bool(t.grandezas - {"vazao", *RESULTADOS, "potencia_eixo", "fator_potencia"})


def _das_irmas(principal: Tabela, lidas: list[_Lida]) -> tuple[list[Campo], list[str], list[str]]:
    """Os campos das constantes e das outras tabelas, o que se supôs para juntá-los e as tabelas que não se juntam."""
    campos, suposicoes, outras = [], [], []
    for aba, constantes, tabelas in lidas:
        campos += constantes
        for t in (t for t in tabelas if t is not principal):
            onde, novas = f"a tabela da {t.lugar(t.linhas[0])}{_da_aba(aba, principal.aba)}", _juntar(principal, t)
            campos += novas
            if not novas:
                outras.append(onde)
            elif len(t.linhas) > 1 and any(c.nome for c in novas):
                suposicoes.append(f"{onde} traz os mesmos pontos, na mesma ordem.")
    return campos, suposicoes, outras


def _da_aba(aba: Aba, principal: Aba) -> str:
    return "" if aba is principal else f" da aba {citar(aba.nome)}"


def _sem_as_alheias(tabela: Tabela) -> Sequence[Campo]:
    """As colunas que estão sob "Fabricante" ou "Protótipo", ao lado das leituras, ficam sem nome."""
    alheias = [c for c in tabela.colunas if _OUTRO_ASSUNTO.search(" ".join(palavras(c.titulo)))]
    if len(alheias) == len(tabela.colunas):
        return tabela.colunas
    return [replace(c, nome="", nota=0) if c in alheias else c for c in tabela.colunas]


def _modelo_e_sobras(soltas: list[_Solta], principal: Aba) -> tuple[str, list[str]]:
    """O modelo da bomba, se as linhas soltas dizem um só, e as que ficam sem uso."""
    modelos, sobras = [], []
    for solta in soltas:
        modelo = _MODELO.match(";".join(solta.textos))
        if modelo:
            modelos.append(modelo[1].strip())
        if not modelo or len(solta.celulas) > 2:
            sobras.append(f"linha {solta.linha}{_da_aba(solta.aba, principal)} {citar(' '.join(solta.textos))}")
    if len(set(modelos)) == 1:
        return modelos[0], sobras
    return "", sobras + [f"modelo {citar(m)}" for m in modelos]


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
    principal = max(pedidas or tabelas, key=valor)

    def em_duvida(nome: str, *causa: str | Remedio) -> tuple[Tabela, tuple[Pergunta, ...]]:
        return principal, (Pergunta(nome, recusa(principal.aba, *causa).args[0]),)

    if pedida is not None and not pedidas:
        return em_duvida("tabela", f"não há tabela com um ponto na linha {pedida}. Confira o número.")
    conferir_separador(principal)
    iguais = [
        t
        for t in pedidas or tabelas
        if t.grandezas and (valor(t), t.grandezas) == (valor(principal), principal.grandezas)
    ]
    if len(nomes := list(dict.fromkeys(t.aba.nome for t in iguais))) > 1:
        causa = f"as abas {' e '.join(map(citar, nomes))} têm leituras. Para escolher uma, use "
        return em_duvida("aba", causa, Remedio("aba", valor=nomes[0]), ".")
    if len(iguais) > 1:
        inicios = " e da ".join(t.lugar(t.linhas[0]) for t in iguais)
        causa = (
            f"há mais de uma tabela de leituras, a partir da {inicios}. Junte-as sob um só cabeçalho ou, para "
            "escolher uma, use "
        )
        remedio = Remedio("com", "tabela", str(principal.linhas[0]), "linha da tabela")
        return em_duvida("tabela", causa, remedio, ".")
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


def _soltas(aba: Aba, tabelas: list[Tabela]) -> Iterator[_Solta]:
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
            yield _Solta(aba, i, sobra[:20])
