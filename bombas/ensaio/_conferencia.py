"""Confere as contas que o estudante pôs na planilha e, quando dá, diz qual foi o engano."""

from collections import Counter
from collections.abc import Iterator
from math import prod

from .._numeros import Numero, escrever
from .._recado import Aviso, Recado
from ..planilha import CONFERIDAS, GRANDEZAS, Campo, Mapa, palavras
from ..unidades import ler_unidade
from ._enganos import ENGANOS, FATORES, Engano, Resultados, do_conjunto
from ._leituras import Leituras
from ._reducao import Leitura, reduzir

# De que resultados anteriores o estudante pode ter partido, e com que expoente.
_PARTIDAS: dict[str, list[dict[str, int]]] = {
    "Q": [{"vazao_massica": 1}],
    "W_f": [{"Q": 1, "H": 1}],
    "fator_potencia": [{"potencia_aparente": -1}],
    "W_m": [{"fator_potencia": 1}],
    "eta": [{"W_f": 1, "W_m": -1}, {"Q": 1, "H": 1, "W_m": -1}, {"C_Q": 1, "C_H": 1, "C_W": -1}],
    "C_Q": [{"Q": 1}],
    "C_H": [{"H": 1}],
    "C_W": [{"W_m": 1}],
}
_ARREDONDAMENTOS = 0.005  # diferença relativa que se põe na conta de arredondamentos intermediários
_DIAGNOSTICOS = 100  # linhas por coluna em que se procura o engano; nas demais, só se aponta a diferença
_ISOLADAS = 2  # até tantas linhas sem explicação são apontadas uma a uma; mais que isso, é a coluna que difere
_NENHUM = Engano("", reduzir)
_GLOBAL = Engano("esse é o rendimento do conjunto motor-bomba; o nosso é só o da bomba", reduzir, convencao=True)
_HERDADO = Engano("esta conta está certa, mas parte de um resultado anterior que diverge", reduzir)

Proprios = dict[str, tuple[float, bool]]  # numa linha, os resultados do estudante, e se cada um estava certo


def conferir_contas(leituras: Leituras, resultados: list[Resultados], duvidosa: bool) -> list[Aviso]:
    """Se a nossa leitura é `duvidosa`, só se diz que as contas diferem, sem culpar ninguém."""
    mapa, avisos = leituras.mapa, []
    achados: dict[tuple[int, str, bool], list[str]] = {}
    proprios: list[Proprios] = [{} for _ in resultados]
    enganos = [] if duvidosa else list(possiveis(mapa))
    for campo in (c for c in mapa.conferidas if c.nome in CONFERIDAS):
        nome, rotulo = CONFERIDAS[campo.nome], GRANDEZAS[campo.nome].rotulo
        numeros = {k: n for k, n in enumerate(campo.numeros) if n and nome in resultados[k]}
        if _e_uma_lamina(nome, numeros, resultados):
            frase = f"Não conferi a {campo.origem}: ela é pequena e cresce com a vazão, como a lâmina de um vertedor."
            avisos.append(Aviso(None, "nao_conferido", frase))
            continue
        causas = _examinar(nome, numeros, leituras.linhas, resultados, proprios, enganos)
        for k, numero in numeros.items():
            proprios[k].setdefault(nome, (numero.valor, k not in causas))
        if len(sem_causa := [k for k, engano in causas.items() if engano is _NENHUM]) > _ISOLADAS:
            avisos.append(_coluna_divergente(mapa, campo, {k: resultados[k][nome] for k in sem_causa}, len(numeros)))
            causas = {k: engano for k, engano in causas.items() if engano is not _NENHUM}
        for k, engano in causas.items():
            if engano.refazer is do_conjunto and {"global", "conjunto", "overall"} & {*palavras(campo.rotulo)}:
                engano = _GLOBAL
            comparacao = f"{rotulo} ({campo.lugar}: {_par(campo, numeros[k], resultados[k][nome])})"
            achados.setdefault((k, engano.explicacao, engano.convencao), []).append(comparacao)
    return avisos + list(_por_linha(mapa, achados))


def _e_uma_lamina(nome: str, numeros: dict[int, Numero], resultados: list[Resultados]) -> bool:
    alturas = [numeros[k].valor for k in sorted(numeros, key=lambda k: resultados[k].get("Q", 0))]
    return nome == "H" and len(alturas) > 2 and max(alturas) < 1 and alturas[-1] > 1.2 * alturas[0]


def _coluna_divergente(mapa: Mapa, campo: Campo, nossos: dict[int, float], total: int) -> Aviso:
    dele, k = {k: n for k, n in enumerate(campo.numeros) if n}, max(nossos)
    frase = (
        f"A {campo.origem} difere das nossas contas de {GRANDEZAS[campo.nome].rotulo} em {len(nossos)} de {total} "
        f"pontos; na {mapa.lugar(mapa.linhas[k])}, {_par(campo, dele[k], nossos[k])}. Nenhum engano conhecido explica "
        "isso. Confira primeiro como li a planilha e o que supus."
    )
    sobras = [dele[k].valor - nosso for k, nosso in nossos.items()]
    if campo.nome == "H" and max(sobras) - min(sobras) < 0.2 * min(map(abs, sobras)):
        frase += f" A diferença fica sempre perto de {escrever(sobras[0], 2)} m, como a de um Δh que eu não tenha lido."
    return Aviso(None, "resultado_divergente", Recado(frase))


def _por_linha(mapa: Mapa, achados: dict[tuple[int, str, bool], list[str]]) -> Iterator[Aviso]:
    for (k, explicacao, convencao), comparacoes in achados.items():
        causa = f" {'Não é erro' if convencao else 'Causa provável'}: {explicacao}." if explicacao else ""
        codigo = "outra_convencao" if convencao else "resultado_divergente"
        frase = f"a sua conta difere da nossa em {'; '.join(comparacoes)}.{causa}"
        yield mapa.aviso(mapa.linhas[k], codigo, frase, assunto=explicacao)


def _par(campo: Campo, numero: Numero, certo: float) -> str:
    return f"está {campo.como_escrito(numero.valor, 4)}, e as leituras dão {campo.como_escrito(certo, 4)}"


def possiveis(mapa: Mapa) -> Iterator[Engano]:
    """Os enganos que as unidades desta planilha permitem."""

    def anotada(campos: list[Campo], unidade: str) -> bool:
        u = ler_unidade(unidade)
        return any(
            c.unidade_lida.dimensao == u.dimensao and abs(c.unidade_lida.fator / u.fator - 1) < 1e-6 for c in campos
        )

    for engano in ENGANOS:
        if not engano.pede or anotada(
            [e.campo for e in mapa.entradas.values() if e.nome == engano.pede[0]], engano.pede[1]
        ):
            yield engano
    campos = [*mapa.conferidas, *(e.campo for e in mapa.entradas.values() if e.quem != "padrao")]
    for fator, troca, unidades in FATORES:
        if not unidades or any(anotada(campos, unidade) for unidade in unidades.split()):
            for f in (fator, 1 / fator):
                yield Engano(f"um fator de unidade de {escrever(fator)} ({troca})", reduzir, fator=f)


def variantes(x: Leitura) -> list[Leitura]:
    """As mesmas leituras com os valores redondos de g e de ρ, que também estão certos."""
    rho = x.get("massa_especifica") or 0
    densidades = [rho, 1000.0 if 990 < rho < 1005 else rho]
    return [{**x, "massa_especifica": r or None, "g": g} for r in densidades for g in (x["g"], 9.81, 9.8)]


def bate(numero: Numero, valor: float | None, relativa: float = 2e-4) -> bool:
    """Dentro de uma unidade do último algarismo escrito: há quem arredonde e há quem trunque."""
    return valor is not None and abs(numero.valor - valor) <= numero.resolucao + relativa * abs(valor)


def _arredondado(numero: Numero, certo: float, extra: float) -> bool:
    """A diferença cabe em arredondamentos intermediários, ou o número é o certo com dois algarismos (430)?"""
    folga = _ARREDONDAMENTOS + extra
    redondos = {float(f"{certo * fator:.2g}") for fator in (1 - folga, 1 + folga)}
    return bate(numero, certo, folga) or (numero.resolucao >= 1 and numero.valor in redondos)


def _examinar(
    nome: str,
    numeros: dict[int, Numero],
    linhas: list[dict],
    resultados: list[Resultados],
    proprios: list[Proprios],
    enganos: list[Engano],
) -> dict[int, Engano]:
    """As linhas em que a coluna diverge, cada uma com o engano que a explica."""
    suspeitas = [k for k, n in numeros.items() if not bate(n, resultados[k][nome])]
    if not suspeitas:
        return {}
    v = _variante_usada(nome, numeros, linhas)
    herdados = {k: herdado(nome, numeros[k], resultados[k], proprios[k]) for k in suspeitas}
    suspeitas = [k for k in suspeitas if herdados[k] is not _NENHUM]
    suspeitas = [k for k in suspeitas if not bate(numeros[k], reduzir(variantes(linhas[k])[v]).get(nome))]
    if all(bate(numeros[k], resultados[k][nome], 0.002) for k in suspeitas):  # pouco demais para ter um nome
        return {}
    por_linha = {
        k: list(hipoteses(nome, k, numeros[k], linhas, resultados, enganos)) for k in suspeitas[:_DIAGNOSTICOS]
    }
    do_torque = nome in ("W_m", "eta", "C_W")
    extra = {k: linhas[k].get("arredondamento_do_torque", 0) if do_torque else 0 for k in suspeitas}
    longe = {k: not _arredondado(numeros[k], resultados[k][nome], extra[k]) for k in suspeitas}
    return {k: engano or herdados[k] or _NENHUM for k, engano in _votar(por_linha, longe, len(numeros))}


def _variante_usada(nome: str, numeros: dict[int, Numero], linhas: list[dict]) -> int:
    """Quem usa g = 9,81 usa em todas as linhas: vale a variante que acerta mais da metade delas."""
    amostra = list(numeros)[:_DIAGNOSTICOS]
    acertos = [[bate(numeros[k], reduzir(v).get(nome)) for v in variantes(linhas[k])] for k in amostra]
    totais = list(map(sum, zip(*acertos, strict=True)))
    return totais.index(max(totais)) if 2 * max(totais) > len(amostra) else 0


def _votar(
    por_linha: dict[int, list[Engano]], longe: dict[int, bool], total: int
) -> Iterator[tuple[int, Engano | None]]:
    """Um engano só é nomeado se explica a maior parte das linhas que diferem.

    O de fórmula se repete: numa linha só, é coincidência, a menos que a coluna não tenha outras.
    """
    votos = Counter(engano for lista in por_linha.values() for engano in lista)
    diferem = sum(longe[k] for k in por_linha) or len(por_linha)
    firmes = [e for e, n in votos.most_common() if 2 * n > diferem and (n > 1 or e.refazer is reduzir or total < 3)]
    for k in longe:
        engano = next((e for e in firmes if e in por_linha.get(k, firmes)), None)
        # Uma diferença pequena só conta se o mesmo engano explica quase todas as linhas suspeitas.
        if longe[k] or (engano and votos[engano] >= max(2, 0.75 * len(por_linha))):
            yield k, engano


def herdado(nome: str, numero: Numero, r: Resultados, proprios: Proprios) -> Engano | None:
    """Se o número sai dos resultados anteriores do estudante: certo (`_NENHUM`), se eles estão; senão, herdado."""
    for partida in _PARTIDAS.get(nome, []):
        dele = {n: proprios[n] for n in partida if n in proprios and r.get(n) and proprios[n][0]}
        if dele and bate(numero, r[nome] * prod((v / r[n]) ** partida[n] for n, (v, _) in dele.items()), 3e-3):
            if all(certo for _, certo in dele.values()):
                return _NENHUM
            return _HERDADO
    return None


def hipoteses(
    nome: str, k: int, numero: Numero, linhas: list[dict], resultados: list[Resultados], enganos: list[Engano]
) -> Iterator[Engano]:
    certo = resultados[k][nome]
    # Quanto mais perto do certo está o número, mais em cheio o engano tem de acertá-lo.
    folga = min(max(abs(numero.valor / certo - 1) / 10, 2e-4), _ARREDONDAMENTOS) if certo else _ARREDONDAMENTOS
    for engano in (e for e in enganos if not e.fator):
        refeito = engano.refazer(linhas[k]).get(nome)
        muda = refeito is not None and abs(refeito - certo) > 1e-9 * abs(certo) and (numero.valor or not refeito)
        if muda and any(bate(numero, engano.refazer(v).get(nome), folga) for v in variantes(linhas[k])):
            yield engano
    for vizinha, lado in ((k - 1, "anterior"), (k + 1, "seguinte")):
        if enganos and 0 <= vizinha < len(resultados) and bate(numero, resultados[vizinha].get(nome)):
            yield Engano(f"linha deslocada; esse é o resultado da linha {lado}", reduzir)
    fatores = [e for e in enganos if e.fator and numero.valor and bate(numero, certo * e.fator, folga)]
    yield from sorted(fatores, key=lambda e: abs(certo * e.fator - numero.valor))[:1]
