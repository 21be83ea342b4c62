"""Acha as constantes de uma aba: `nome;valor;unidade`, `nome (unidade);valor` ou `N = 3.500 rpm`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from .._numeros import ler_numero, normalizar
from ._campo import Campo
from ._grade import NUMERO, TEXTO, TRACO, VAZIA, Aba, Celula, Conteudo, tipo
from ._nomes import EXATO, PELA_UNIDADE, VAGO, Palpite, reconhecer, sem_parenteses, unidade_de

_ATRIBUICAO = re.compile(r"(?P<nome>[^=:]+?) ?[=:] ?(?P<valor>[+±-]? ?[.,]?\d.*)")
_SEM_SINAL = re.compile(r"(?P<nome>\D+?) (?P<valor>-?\d.*)")
_FASES = {1.0: re.compile(r"(?i)monof[aá]sic|single.phase"), 3.0: re.compile(r"(?i)trif[aá]sic|three.phase")}
_TRECHOS = re.compile(r"; ?|\n|, (?=\D)| [-–|] | e (?=[^=]{1,20}=)|(?<=[^=:\s]) {2,}(?=[^\d=\s][^=]*=)|\((?=[^()]*=)")

Achada = tuple[Campo, list[Celula]]  # uma constante e as células que ela tira da aba


def extrair_constantes(aba: Aba) -> tuple[list[Campo], Aba]:
    """As constantes, e uma cópia da aba sem elas, em que sobram as tabelas."""
    constantes, linhas = [], list(aba.linhas)
    resto = replace(aba, linhas=linhas)
    for i, linha in enumerate(aba.linhas):
        if any(tipo(c) == TEXTO or str(c).endswith("rpm") for c in linha):
            linhas[i] = sobra = list(linha)
            for procurar in (_numa_celula, _lado_a_lado, _de_passagem):
                celulas = [Celula(c, i + 1, j + 1) for j, c in enumerate(sobra) if tipo(c) != VAZIA]
                for campo, usadas in list(procurar(resto, celulas)):
                    constantes.append(campo)
                    for celula in usadas:
                        sobra[celula.coluna - 1] = ""
    return constantes, resto


def _sufixo(conteudo: Conteudo) -> str | None:
    return ler_numero(conteudo)[1] or None if isinstance(conteudo, str) else None


def _campo(aba: Aba, rotulo: str, palpite: Palpite, valor: Celula) -> Campo:
    chave = f"{aba.nome}!{valor.linha},{valor.coluna} {rotulo}"
    return Campo(aba, rotulo, (valor,), palpite.unidade, palpite.nome, palpite.nota, constante=True, chave=chave)


def _numa_celula(aba: Aba, celulas: list[Celula]) -> Iterator[Achada]:
    """`N = 3500 rpm; D = 130 mm`. A célula sai da aba, e por isso o que não se reconheceu nela também vira campo."""
    for celula, vizinha in zip(celulas, [*celulas[1:], None], strict=False):
        texto = str(celula.conteudo)[:500] if tipo(celula.conteudo) == TEXTO else ""
        trechos = _TRECHOS.split(texto) if any(map(str.isnumeric, texto)) else []
        achadas = [achada for trecho in trechos if (achada := _num_trecho(aba, trecho, celula, vizinha))]
        if any(campo.nome for campo, _ in achadas):
            yield from achadas


def _num_trecho(aba: Aba, trecho: str, celula: Celula, vizinha: Celula | None) -> Achada | None:
    trecho = normalizar(trecho).lstrip("# ")
    trecho = trecho.rstrip(")") if "(" not in trecho else trecho
    explicita = _ATRIBUICAO.fullmatch(trecho) or _ATRIBUICAO.fullmatch(trecho.partition(":")[2].strip())
    if not (partes := explicita or _SEM_SINAL.fullmatch(trecho)):
        return None
    valor, usadas = re.sub(r" ?\([^()]*\)$", "", partes["valor"]) if explicita else partes["valor"], [celula]
    unidade = _sufixo(valor)
    if explicita and not unidade and vizinha and unidade_de(str(vizinha.conteudo)):
        unidade, usadas = str(vizinha.conteudo), [celula, vizinha]
    palpite = reconhecer(partes["nome"], unidade)
    if palpite and (explicita or (palpite.nota == EXATO and (unidade or palpite.nome == "bancada"))):
        return _campo(aba, partes["nome"], palpite, celula._replace(conteudo=valor)), usadas
    return (_campo(aba, trecho, Palpite(0, "", None), celula), []) if explicita else None


def _lado_a_lado(aba: Aba, celulas: list[Celula]) -> Iterator[Achada]:
    """Um valor sozinho depois de um rótulo."""
    inicio = 0
    for k, celula in enumerate(celulas):
        if tipo(celula.conteudo) == TEXTO and not _valor_estragado(aba, celulas, k):
            continue
        rotulos, inicio = celulas[max(inicio, k - 3) : k], k + 1
        partes = _partes_do_valor(aba, celulas, k)
        if not rotulos or not partes:
            continue
        seguinte = celulas[k + len(partes) :][:1]
        opcoes = list(_leituras_do_rotulo(rotulos, partes[0], seguinte))
        if not opcoes:
            continue
        palpite, rotulo, extras = max(opcoes, key=lambda opcao: opcao[0].nota)
        if palpite.nota >= VAGO or not _e_um_ponto(aba, rotulo):  # um "NaN" entre as leituras não é um rótulo
            yield (
                _campo(aba, str(rotulo.conteudo), palpite, partes[0]),
                [*rotulos[rotulos.index(rotulo) :], *partes, *extras],
            )
            inicio += any(c in extras for c in seguinte)


def _partes_do_valor(aba: Aba, celulas: list[Celula], k: int) -> list[Celula]:
    """O valor inteiro e, se ele ocupa duas células, a segunda. Vários números seguidos são uma tabela transposta."""
    celula, *seguintes = celulas[k : k + 3]
    cola = "," if _virgula_solta(aba, celulas, k) else " ± " if _com_incerteza(celulas, k) else ""
    if cola:
        textos = (c.conteudo if isinstance(c.conteudo, str) else f"{c.conteudo:.12e}" for c in celulas[k : k + 2])
        return [celula._replace(conteudo=cola.join(textos)), seguintes[0]]
    seguinte = tipo(seguintes[0].conteudo) if seguintes else VAZIA
    return [] if seguinte == NUMERO or (seguinte == TRACO and (len(seguintes) > 1 or k > 2)) else [celula]


def _leituras_do_rotulo(
    rotulos: list[Celula], valor: Celula, seguinte: list[Celula]
) -> Iterator[tuple[Palpite, Celula, list[Celula]]]:
    """Cada maneira de ler o nome e a unidade de um valor: o palpite, a célula do nome e a da unidade."""
    for n, rotulo in enumerate(rotulos):
        entre = rotulos[n + 1 :]  # entre o nome e o valor só cabem o símbolo e a unidade
        if rotulos[-1].coluna - rotulo.coluna > len(entre) or not all(map(_curta, entre)):
            continue
        unidades = [(sem_parenteses(str(c.conteudo)), [c]) for c in (*seguinte, *entre) if tipo(c.conteudo) == TEXTO]
        if tipo(valor.conteudo) == NUMERO:
            unidades.insert(0, (_sufixo(valor.conteudo) or "", []))
        for unidade, extras in [*sorted(unidades, key=lambda u: not u[0]), ("", [])]:
            palpite = reconhecer(str(rotulo.conteudo), unidade or None)
            if palpite and (palpite.nota != PELA_UNIDADE or n == 0):
                yield palpite, rotulo, extras


def _de_passagem(aba: Aba, celulas: list[Celula]) -> Iterator[Achada]:
    """O que um título menciona: "motor monofásico", "ensaio a 2900 rpm". O título fica onde está."""
    em_rpm = Palpite(PELA_UNIDADE, "rotacao", "rpm")
    if any(tipo(c.conteudo) == NUMERO for c in celulas):
        if len(celulas) == 1 and (_sufixo(celulas[0].conteudo) or "").lower() == "rpm":
            yield _campo(aba, "rpm", em_rpm, celulas[0]), celulas
        return
    for celula in celulas:
        texto = str(celula.conteudo)[:500]
        for fases, padrao in _FASES.items():
            if padrao.search(texto):
                yield _campo(aba, texto, Palpite(EXATO, "fases", ""), celula._replace(conteudo=fases)), []
        if len(rotacoes := re.findall(r"(?i)\b\d[\d.]{2,5} ?rpm\b", texto)) == 1 and len(celulas) < 3:
            yield _campo(aba, texto, em_rpm, celula._replace(conteudo=rotacoes[0])), []


def _e_um_ponto(aba: Aba, celula: Celula) -> bool:
    """Com um número no lugar desta célula, a linha teria a mesma forma de uma vizinha."""
    forma = [NUMERO if j == celula.coluna else tipo(c) for j, c in enumerate(aba.linhas[celula.linha - 1], 1)]
    return any(list(map(tipo, linha)) == forma for linha in aba.linhas[max(celula.linha - 2, 0) : celula.linha + 1])


def _com_incerteza(celulas: list[Celula], k: int) -> bool:
    """`Rotação;3500;10;rpm`: nome, valor, incerteza e unidade."""
    return (
        k == 1
        and [tipo(c.conteudo) for c in celulas] == [TEXTO, NUMERO, NUMERO, TEXTO]
        and bool(unidade_de(sem_parenteses(str(celulas[3].conteudo))))
    )


def _curta(celula: Celula) -> bool:
    texto = sem_parenteses(str(celula.conteudo))
    return len(texto) <= 4 or unidade_de(texto) is not None


def _virgula_solta(aba: Aba, celulas: list[Celula], k: int) -> bool:
    """`De (mm),40,8` num arquivo separado por vírgulas: a segunda vírgula é a decimal."""
    if aba.separador != "," or k != 1 or len(celulas) != 3:
        return False
    return all(str(c.conteudo).lstrip("-").isdigit() for c in celulas[1:])


def _valor_estragado(aba: Aba, celulas: list[Celula], k: int) -> bool:
    """`Rotação (rpm);três mil`: um texto onde ia o valor, para ser apontado em vez de ignorado."""
    if k != 1 or len(celulas) > 3 or celulas[1].coluna > celulas[0].coluna + 1:
        return False
    texto, rotulo = str(celulas[1].conteudo), celulas[0]
    if unidade_de(sem_parenteses(texto)) or reconhecer(texto) or any(tipo(c.conteudo) != TEXTO for c in celulas):
        return False
    abaixo = [linha[rotulo.coluna - 1 : rotulo.coluna] for linha in aba.linhas[rotulo.linha : rotulo.linha + 2]]
    if any(tipo(c) == NUMERO for celula in abaixo for c in celula) and not texto[:1].isdigit():
        return False  # pode ser o cabeçalho de uma tabela
    palpite = reconhecer(str(rotulo.conteudo), str(celulas[2].conteudo) if len(celulas) == 3 else None)
    return palpite is not None and (palpite.nota == EXATO or texto[:1].isdigit())
