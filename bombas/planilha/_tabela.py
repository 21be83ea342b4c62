"""Acha as tabelas de uma aba: o cabeçalho, as linhas de leituras e o que é só rodapé ou nota."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, zip_longest

from .._numeros import ler_numero
from ..erros import ErroDePlanilha
from ._campo import Campo
from ._grade import (
    NUMERO,
    SEM_VALOR,
    TEXTO,
    TRACO,
    VAZIA,
    Aba,
    Celula,
    Coluna,
    Conteudo,
    aproximado,
    cronometro,
    letra,
    lugar,
    tipo,
)
from ._nomes import DEFEITUOSO, INCERTEZA, PARCIAL, Palpite, reconhecer, sem_parenteses, unidade_de
from ._rodape import descartar, rotulo as rotulo_da_linha

Grade = Sequence[Sequence[Conteudo]]


@dataclass(frozen=True, eq=False)
class Tabela:
    aba: Aba
    colunas: tuple[Campo, ...]
    linhas: tuple[int, ...]  # como o usuário as vê; numa tabela transposta, são números de coluna
    transposta: bool
    descartadas: Mapping[int, str] = field(default_factory=dict)
    incertezas: tuple[Campo, ...] = ()  # as de uma linha "Incerteza"
    cabecalho: frozenset[tuple[int, int]] = frozenset()  # as células que deram nome ou unidade a uma coluna

    @property
    def grandezas(self) -> set[str]:
        return {coluna.nome for coluna in self.colunas if coluna.nota > DEFEITUOSO}

    def lugar(self, linha: int) -> str:
        return lugar(linha, self.transposta)


def achar_tabelas(aba: Aba, incluir: Sequence[int] = ()) -> list[Tabela]:
    """As tabelas da aba, na orientação em que mais cabeçalhos fazem sentido. `incluir` são pontos por certo."""
    orientacoes = [(aba.linhas, False)]
    if len(aba.linhas) <= 200:  # ninguém deita uma tabela de 200 grandezas
        # Um `nome;valor;unidade` desconhecido, deitado junto, poria um número no meio do cabeçalho.
        trio = [TEXTO, NUMERO, TEXTO]
        linhas = [[] if [t for t in map(tipo, linha) if t != VAZIA] == trio else linha for linha in aba.linhas]
        orientacoes.append((list(zip_longest(*linhas, fillvalue="")), True))
    opcoes = [
        [_montar(aba, grade, *bloco, deitada, incluir) for bloco in _blocos(grade)] for grade, deitada in orientacoes
    ]
    return max(opcoes, key=lambda ts: max(((len(t.grandezas), len(t.linhas) > 1) for t in ts), default=(-1, False)))


def sem_cabecalho(aba: Aba, incluir: Sequence[int]) -> list[Tabela]:
    """As linhas de números como uma tabela de colunas sem nome, que o usuário terá de apontar."""
    corpo = [i for i, linha in enumerate(aba.linhas) if [tipo(c) for c in linha].count(NUMERO) > 1]
    if len(corpo) < 2:
        return []
    return [_montar(aba, [*aba.linhas, []], [len(aba.linhas)], list(range(corpo[0], corpo[-1] + 1)), False, incluir)]


def _blocos(grade: Grade) -> list[tuple[list[int], list[int]]]:
    """As linhas de cabeçalho e as de corpo de cada tabela."""
    blocos: list[tuple[list[int], list[int]]] = []
    pendentes: list[int] = []
    for i, linha in enumerate(grade):
        tipos = [tipo(c) for c in linha]
        numeros, textos = tipos.count(NUMERO), tipos.count(TEXTO)
        if numeros >= 2 or (numeros and TRACO in tipos and textos < 2):
            if len(blocos) < 50 and (cabecalho := _novo_cabecalho(grade, pendentes, blocos, linha)):
                if blocos:
                    blocos[-1][1].extend(p for p in pendentes if p < cabecalho[0])
                blocos.append((cabecalho, []))
                pendentes = [p for p in pendentes if p > cabecalho[-1]]
            if blocos:
                blocos[-1][1].extend([*pendentes, i])
            pendentes = []
        elif numeros or textos:
            pendentes.append(i)
    if blocos:
        blocos[-1][1].extend(pendentes)
    return blocos


def _textos(linha: Sequence[Conteudo]) -> list[str]:
    return [str(c) for c in linha if tipo(c) == TEXTO]


def _novo_cabecalho(
    grade: Grade, pendentes: list[int], blocos: list[tuple[list[int], list[int]]], seguinte: Sequence[Conteudo]
) -> list[int]:
    """As até quatro linhas de texto que precedem os números, se abrirem mesmo uma tabela nova."""
    largas = [i for i in pendentes if len(_textos(grade[i])) >= 2]
    if not largas:
        return []

    def conhecidos(i: int) -> int:
        return sum(bool(reconhecer(texto)) for texto in _textos(grade[i]))

    ultima, acima = grade[largas[-1]], largas[-2:][0]
    if NUMERO in map(tipo, ultima) and conhecidos(acima) > conhecidos(largas[-1]) and len(_textos(ultima)) < 4:
        largas.pop()  # é o primeiro ponto, com uma célula estragada
    cabecalho = [i for i in pendentes if largas[-1] - 3 <= i < largas[-1] and NUMERO not in map(tipo, grade[i])][-3:]
    cabecalho.append(largas[-1])
    if blocos:
        repetido = grade[largas[-1]] in [grade[i] for i in blocos[-1][0]]
        repetido = repetido and all(grade[i] in [grade[k] for k in blocos[-1][0]] for i in largas[-2:])
        # Com nomes desconhecidos, só é outra tabela se os números mudarem de colunas; senão, era uma nota.
        antes, depois = (
            {j for j, c in enumerate(ln) if tipo(c) != VAZIA} for ln in (grade[blocos[-1][1][-1]], seguinte)
        )
        if repetido or (
            sum(map(conhecidos, cabecalho)) < 2 and len(blocos[-1][1]) > 1 and len(antes & depois) > 0.6 * len(antes)
        ):
            return []
    return cabecalho


def _montar(
    aba: Aba, grade: Grade, cabecalho: list[int], corpo: list[int], transposta: bool, incluir: Sequence[int]
) -> Tabela:
    numeracao = [aproximado(c) for c in grade[corpo[0]] if tipo(c) != VAZIA]
    ordinais = numeracao in [[*range(1, n + 1)] * vezes for n in range(2, 6) for vezes in range(1, 5)]
    if ordinais and len(corpo) > 1 and len(numeracao) < sum(tipo(c) != VAZIA for c in grade[corpo[-1]]):
        cabecalho, corpo = [*cabecalho, corpo[0]], corpo[1:]  # 1, 2, 3 sob "Tempo" numeram as repetições
    cabecalhos = [grade[i] for i in cabecalho]
    repetidos, corpo = [i for i in corpo if grade[i] in cabecalhos], [i for i in corpo if grade[i] not in cabecalhos]

    def em(i: int, j: int) -> Conteudo:
        return grade[i][j] if j < len(grade[i]) else ""

    def texto(i: int, j: int) -> str:
        if ordinais and i == cabecalho[-1] and tipo(em(i, j)) == NUMERO:
            return f"{aproximado(em(i, j)):.0f}"
        return str(em(i, j)).strip() if tipo(em(i, j)) == TEXTO else ""

    de_unidades = next(
        (i for antes, i in reversed(list(pairwise(cabecalho))) if _so_unidades(grade[i], grade[antes])), None
    )
    de_nomes = [i for i in cabecalho if i != de_unidades]
    colunas, indices, grupos, usadas, unidade = [], [], dict.fromkeys(de_nomes, ""), set(), ""
    for j in range(max(len(grade[i]) for i in cabecalho + corpo)):
        grupos = {i: texto(i, j) or grupos[i] for i in de_nomes}  # um título mesclado vale para as vizinhas
        proprios = [texto(i, j) for i in de_nomes if texto(i, j)]
        herda = unidade if len(proprios) == 1 and proprios[0].isdigit() else ""
        unidade = (sem_parenteses(texto(de_unidades, j)) if de_unidades is not None else "") or herda
        cheia = any(tipo(em(i, j)) != VAZIA for i in corpo)
        if proprios or unidade or cheia:
            acima, sufixo = [grupos[i] for i in de_nomes[:-1] if grupos[i]], _sufixo([em(i, j) for i in corpo[:50]])
            rotulo, palpite = _rotular(proprios, [*acima, texto(de_nomes[-1], j)], unidade or None, sufixo)
            nota, nome, escrita = palpite or (0, "", unidade or None)
            chave = str(j + 1) if transposta else letra(j + 1)
            titulo = acima[-1] if acima else ""
            colunas.append(
                Campo(aba, rotulo, (), escrita or sufixo, nome, nota, letra=chave, chave=chave, titulo=titulo)
            )
            indices.append(j)
            do_rotulo = [i for i in cabecalho if cheia and (i == de_unidades or texto(i, j) in rotulo)]
            usadas |= {(j + 1, i + 1) if transposta else (i + 1, j + 1) for i in [*do_rotulo, *repetidos]}
    valores = {i + 1: [em(i, j) for j in indices] for i in corpo}
    conhecidas = [k for k, c in enumerate(colunas) if c.nome and (c.nota > DEFEITUOSO or len(c.rotulo) > 2)]
    fora = descartar(valores, conhecidas if len(conhecidas) > 1 else list(range(len(colunas))))
    fora = {i: motivo for i, motivo in fora.items() if i not in incluir}
    linhas, incertezas = tuple(i for i in valores if i not in fora), []
    for k, (coluna, j) in enumerate(zip(colunas, indices, strict=True)):
        colunas[k] = replace(coluna, celulas=Coluna(tuple(valores[i][k] for i in linhas), linhas, j + 1, transposta))
        for i in (
            i
            for i in fora
            if coluna.nome and tipo(valores[i][k]) == NUMERO and rotulo_da_linha(valores[i]) in INCERTEZA
        ):
            celula = Celula(valores[i][k], *((j + 1, i) if transposta else (i, j + 1)))
            incertezas.append(
                replace(coluna, nome=f"u_{coluna.nome}", celulas=(celula,), constante=True, chave=f"u {i} {j}")
            )
    descartadas = {i: motivo for i, motivo in fora.items() if motivo and rotulo_da_linha(valores[i]) not in INCERTEZA}
    usadas |= {(c.celulas[0].linha, c.celulas[0].coluna) for c in incertezas}
    return Tabela(aba, tuple(colunas), linhas, transposta, descartadas, tuple(incertezas), frozenset(usadas))


def _so_unidades(linha: Sequence[Conteudo], acima: Sequence[Conteudo]) -> bool:
    textos = _textos(linha)
    return len(_textos(acima)) > 1 and sum(bool(unidade_de(sem_parenteses(t))) for t in textos) > 0.55 * len(textos)


def _sufixo(conteudos: list[Conteudo]) -> str | None:
    """A unidade que vem escrita junto dos números."""
    for c in conteudos:
        escrito = isinstance(c, str) and c != SEM_VALOR and tipo(c) == NUMERO
        if escrito and (sufixo := "s" if cronometro(str(c)) is not None else ler_numero(str(c))[1]):
            return sufixo
    return None


def _rotular(
    proprios: list[str], herdados: list[str], unidade: str | None, sufixo: str | None
) -> tuple[str, Palpite | None]:
    """O rótulo de uma coluna: a última linha do cabeçalho, ou ela com as de cima, o que se reconhecer melhor."""
    ultimo = proprios[-1] if proprios else ""
    opcoes = []
    for partes in map(
        dict.fromkeys, (herdados[-2:], herdados, proprios, proprios[-2:], [ultimo], proprios[:-1], proprios[-2:-1])
    ):
        rotulo = " ".join(partes).strip()
        palpite = reconhecer(rotulo, unidade) if rotulo and proprios else None
        if sufixo and not unidade and rotulo and not (palpite and palpite.unidade):
            palpite = reconhecer(rotulo, sufixo)
        # As linhas de cima, que podem ser só um título, ajudam apenas quando o todo forma um nome conhecido.
        confiavel = palpite and (rotulo == ultimo or palpite.nota > PARCIAL)
        # A última linha só é dispensada se for um símbolo desconhecido.
        completo = ultimo in rotulo or (
            len(ultimo) <= 4 and ultimo.upper() not in ("X", "Y") and not reconhecer(ultimo, unidade)
        )
        if palpite and confiavel and completo:
            opcoes.append((ultimo if len(rotulo) > 45 else rotulo, palpite))
    return max(opcoes, key=lambda opcao: opcao[1].nota, default=(ultimo, None))


def conferir_separador(tabela: Tabela) -> None:
    """Com vírgulas ou espaços entre as colunas, um 2,5 sem aspas ou um vazio empurra a linha toda."""
    if tabela.aba.separador not in (",", " ") or tabela.transposta:
        return
    if not any(c.rotulo for c in tabela.colunas) and len({len(tabela.aba.linhas[i - 1]) for i in tabela.linhas}) == 1:
        return
    ultima = [c for c in tabela.colunas if c.rotulo or c.preenchido][-1]
    for celula in ultima.celulas:
        if not ultima.rotulo and tipo(celula.conteudo) == NUMERO:
            causa = "mais valores do que o cabeçalho tem nomes, talvez por haver um separador dentro de um número"
        elif tabela.aba.separador == " " and ultima.rotulo and ultima.unidade and tipo(celula.conteudo) == VAZIA:
            causa = "menos valores do que o cabeçalho, e os espaços não dizem qual falta"
        else:
            continue
        raise ErroDePlanilha(
            f"{tabela.aba.arquivo}, linha {celula.linha}: a linha tem {causa}. Separe as colunas com ponto e "
            "vírgula ou salve como xlsx."
        )
