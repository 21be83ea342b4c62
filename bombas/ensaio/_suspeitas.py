"""Procura leituras impossíveis ou suspeitas. O ponto suspeito é apontado e mantido."""

from collections.abc import Iterator
from math import log
from statistics import median

import numpy as np

from .._numeros import escrever
from .._recado import Aviso, Conselho, Recado, Remedio
from ..planilha import Mapa, aponte, citar
from ..unidades import formatar
from ._curvas import Grupo, Medida
from ._leituras import Leituras
from ._reducao import Leitura

# Estas leituras nunca chegam perto de zero num ensaio; um valor muito pequeno nelas é engano.
_ESTAVEIS = ("massa_final", "massa", "volume", "tempo", "potencia_ativa", "potencia_eixo", "torque", "forca", "tensao",
             "corrente", "rotacao")  # fmt: skip
_ATMOSFERA = 101_325


def apontar_suspeitas(leituras: Leituras, resultados: list[dict[str, float]], grupos: list[Grupo]) -> list[Aviso]:
    mapa = leituras.mapa
    avisos = [
        mapa.aviso(linha, codigo, f"{causa} {conferir}", assunto=codigo)
        for linha, x, r in zip(mapa.linhas, leituras.linhas, resultados, strict=True)
        for codigo, causa, conferir in _impossiveis(x, r)
    ]
    distantes = {linha: frase for grupo in grupos for linha, frase in _fora_da_curva(grupo.pontos)}
    avisos += [mapa.aviso(linha, "fora_da_curva", frase) for linha, frase in distantes.items()]
    avisos += _fatores_de_unidade(leituras, {k for k, linha in enumerate(mapa.linhas) if linha in distantes})
    return [*avisos, *_do_conjunto(mapa, resultados), *_da_entrada(mapa, resultados)]


def _impossiveis(x: Leitura, r: dict[str, float]) -> Iterator[tuple[str, str, str]]:
    """O código, o que há de impossível numa linha e o que conferir."""
    if r.get("fator_potencia", 0) > 1:
        conferir = "Confira a escala do wattímetro (W ou kW), a tensão, a corrente e o número de fases."
        causa = f"cos φ = {escrever(r['fator_potencia'], 3)}, e não pode passar de 1."
        yield "fator_potencia_impossivel", causa, conferir
    if r.get("eta", 0) > 1:
        causa = f"η = {formatar(r['eta'], '%', 0)}: o fluido receberia mais do que o eixo entrega."
        yield "rendimento_impossivel", causa, "Confira as unidades da potência, da pressão e da vazão."
    if r.get("H", 0) < 0:
        conferir = "As pressões de entrada e de saída podem estar trocadas, ou o vácuo foi lido como pressão positiva."
        yield "carga_negativa", f"a carga deu {formatar(r['H'], 'm', 2)}.", conferir
    if r.get("Q", 0) < 0 and "massa_final" in x:
        causa = "a massa final é menor que a inicial; as duas podem estar trocadas."
        yield "massa_invertida", causa, "Com vazão negativa, o ponto fica na tabela, mas não entra no ajuste."
    elif r.get("Q", 0) < 0 or (x.get("dp_medidor") or 0) < 0:
        causa = "a leitura de vazão é negativa e não entra no ajuste."
        yield "vazao_negativa", causa, "Confira o sinal e o zero do medidor."
    if r.get("W_m", 1) <= 0 or r.get("potencia_ativa", 1) <= 0:
        causa = "a potência é nula ou negativa, com a bomba girando."
        yield "potencia_impossivel", causa, "Confira o sinal e a leitura."
    if r.get("p1", 0) < -_ATMOSFERA:
        causa = f"a pressão de entrada, {formatar(r['p1'], 'kPa', 0)}, fica abaixo do vácuo absoluto (−101 kPa)."
        yield "vacuo_impossivel", causa, "Confira a unidade do vacuômetro."


def _fora_da_curva(pontos: list[Medida]) -> Iterator[tuple[int, str]]:
    """Um ponto destoa se a parábola dos outros passa longe dele e perto de todos eles."""
    # A curva de potência foge mais da parábola que a de carga, e por isso tolera um desvio maior.
    for nome, rotulo, unidade, limite in (("H", "a carga", "m", 0.12), ("W_m", "a potência de eixo", "W", 0.25)):
        restantes = [p for p in pontos if p[nome] is not None]
        for _ in range(min(20, len(restantes) // 5)):
            Q, y = np.array([(p["Q"], p[nome]) for p in restantes]).T
            if len(set(Q)) < 5:
                break
            base = np.linalg.qr(np.vander(Q / Q.max(), 3))[0]
            residuo = y - base @ (base.T @ y)
            folga = np.maximum(1 - (base**2).sum(axis=1), 1e-9)
            k = int(np.argmax(residuo**2 / folga))  # aquele cuja retirada mais melhora o ajuste
            desvio = residuo[k] / folga[k]
            dispersao = (max(residuo @ residuo - residuo[k] * desvio, 0) / (len(y) - 4)) ** 0.5
            na_ponta = Q[k] in (Q.min(), Q.max())  # ali, a parábola dos outros é uma extrapolação
            if (na_ponta and len(y) < 6) or abs(desvio) <= max(
                (2.5 if na_ponta else 1) * limite * np.median(abs(y)), 4.5 * dispersao / folga[k] ** 0.5
            ):
                break
            linha = restantes.pop(k)["linha"]
            frase = (
                f"{rotulo} deu {formatar(y[k], unidade)}, e os outros pontos sugerem "
                f"{formatar(y[k] - desvio, unidade)}. "
                "Pode ser um algarismo trocado ou uma leitura feita antes de o ponteiro parar."
            )
            conselho = Conselho(" O ponto foi mantido; para tirá-lo, use ")
            yield linha, Recado(frase, conselho, Remedio("excluir", valor=str(linha)), ".")


def _fatores_de_unidade(leituras: Leituras, distantes: set[int]) -> Iterator[Aviso]:
    """Um valor isolado que, multiplicado por 10, 100, 1000 ou 60, cairia entre os vizinhos."""
    for nome, e in leituras.entradas.items():
        if e.campo.constante or e.juncao or nome.endswith("inicial"):
            continue
        valores = [abs(x[nome] or 0) for x in leituras.linhas]
        de_fora = {k for k, x in enumerate(leituras.linhas) if x["shutoff"] and nome in ("massa_final", "tempo")}
        for k, vizinho in _isolados(nome, valores, de_fora, distantes):
            ao_redor = [valores[i] for i in (k - 1, k + 1) if 0 <= i < len(valores) and valores[i]]
            razao = valores[k] / median(ao_redor or [vizinho])
            fatores = (10, 100, 1000, 60) if nome in ("tempo", "rotacao") else (10, 100, 1000)
            fator = min(fatores, key=lambda f: abs(abs(log(razao)) - log(f)))
            frase = (
                f"{citar(e.campo.celulas[k].conteudo)}, na {e.origem}, é cerca de {fator} vezes "
                f"{'maior' if valores[k] > vizinho else 'menor'} que os vizinhos. Pode ser a vírgula fora do lugar "
                "ou outra unidade."
            )
            yield leituras.mapa.aviso(leituras.mapa.linhas[k], "fator_de_unidade", frase)


def _isolados(nome: str, valores: list[float], de_fora: set[int], distantes: set[int]) -> Iterator[tuple[int, float]]:
    """A posição do maior valor, ou a do menor, se ele fica longe dos outros; e o valor mais próximo dele."""
    ordem = sorted((valor, k) for k, valor in enumerate(valores) if valor and k not in de_fora)
    if len(ordem) < 4:
        return
    (menor, i), (segundo, _), (penultimo, _), (maior, j) = *ordem[:2], *ordem[-2:]
    if maior >= (15 if nome == "tempo" and j not in distantes else 5) * penultimo:
        yield j, penultimo
    if segundo >= 5 * menor and (nome in _ESTAVEIS or i in distantes):
        yield i, segundo


def _do_conjunto(mapa: Mapa, resultados: list[dict[str, float]]) -> Iterator[Aviso]:
    """O que só se nota olhando todos os pontos."""
    eta, C_H, V = (max((r.get(nome, 0) for r in resultados), default=0) for nome in ("eta", "C_H", "V2"))
    unidade = "Uma coluna inteira pode estar em outra unidade (W ou kW, L/s ou L/h, s ou min, kPa ou bar)."
    ja_avisado = any(a.codigo == "fator_de_unidade" for a in mapa.avisos)
    if 0 < eta < 0.02:
        yield Aviso(None, "fator_de_unidade", f"O rendimento não chega a 2 % em ponto algum. {unidade}")
    elif 0 < C_H < 0.6 and not ja_avisado:  # nem uma bomba axial dá tão pouco
        yield Aviso(None, "fator_de_unidade", f"A carga é baixa demais para este rotor nesta rotação. {unidade}")
    elif V > 20:
        frase = f"A água sairia da bomba a {escrever(V, 0)} m/s. Confira o diâmetro de saída."
        yield Aviso(None, "fator_de_unidade", f"{frase} {unidade}")
    if 0.92 < eta < 1.03:
        frase = (
            "O rendimento dá quase 100 %, o que nenhuma bomba de bancada tem. A coluna que li como potência de eixo "
            "pode ser a hidráulica."
        )
        yield Aviso(None, "rendimento_impossivel", frase)


def _da_entrada(mapa: Mapa, resultados: list[dict[str, float]]) -> Iterator[Aviso]:
    entrada = mapa.entradas.get("p_entrada")
    pares = sorted((r["Q"], r["p1"]) for r in resultados if "Q" in r and "p1" in r)
    p1 = [p for _, p in pares]
    if entrada and len(p1) > 2 and not entrada.absoluta and min(p1) >= 0 and max(p1) < 1.03 * _ATMOSFERA:
        if p1[-1] > 1.1 * p1[0] and pares[-1][0] > pares[0][0] and np.corrcoef(np.transpose(pares))[0, 1] > 0.8:
            frase = "A pressão de entrada é positiva e cresce com a vazão, quando deveria cair."
            conselho = Conselho(" Se é a leitura de um vacuômetro, use ")
            yield Aviso(None, "sinal_do_vacuo", Recado(frase, conselho, aponte("vacuo", entrada.campo.chave), "."))
        elif p1[0] > 0.8 * _ATMOSFERA:
            frase = (
                "A pressão de entrada está perto de uma atmosfera, e a li como efetiva. Se é absoluta, e a de "
                "saída não, escreva “abs” no cabeçalho dela."
            )
            yield Aviso(None, "pressao_absoluta", frase)
