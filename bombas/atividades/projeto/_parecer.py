"""O parecer sobre um projeto: cada critério, com os números, e o remédio para o que falhou."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from ..._numeros import escrever
from ...fisica import area
from ._calculo import CASOS, FAIXA, MARGEM_DE_NPSH, VELOCIDADES, Local, Projeto
from ._catalogo import Motor, Tubo, familia, motores, tubos


class Item(NamedTuple):
    """`falha` dá nome ao defeito, e é vazia se o critério foi cumprido."""

    criterio: str
    numeros: str
    falha: str = ""
    remedio: str = ""


def _par(a: float, b: float, casas: int) -> tuple[str, str]:
    """Dois números a comparar, com as casas que for preciso para que não pareçam iguais."""
    casas = next((n for n in range(casas, 6) if escrever(a, n) != escrever(b, n)), casas)
    return escrever(a, casas), escrever(b, casas)


def _entre(valores: tuple[float, float], limites: tuple[float, float]) -> str:
    return "de " + " a ".join(_par(valor, limite, 2)[0] for valor, limite in zip(valores, limites, strict=True))


def _vazao(p: Projeto) -> Item:
    dada, pedida = _par(3600 * p.casos[0].Q, 3600 * p.local.Q, 1)
    numeros = f"No caso A ({CASOS['A'][0]}), passam {dada} m³/h; são precisos {pedida} m³/h."
    if p.casos[0].Q >= p.local.Q:
        return Item("Vazão", numeros)
    remedio = (
        f"Para essa vazão, a instalação pede {escrever(p.sistemas['A'].H(p.local.Q), 1)} m, e a bomba dá menos. "
        "Tome um rotor ou uma bomba maior, ou alargue os tubos, se as perdas forem grandes."
    )
    return Item("Vazão", numeros, "falta vazão", remedio)


def _rendimento(p: Projeto) -> Item:
    (menor, maior), melhor = p.fracoes, escrever(3600 * p.bomba.bep.Q, 1)
    numeros = (
        f"A vazão vai {_entre(p.fracoes, FAIXA)} vez a de melhor rendimento, que é de {melhor} m³/h; "
        f"aceita-se de {escrever(FAIXA[0])} a {escrever(FAIXA[1])}."
    )
    if menor < FAIXA[0]:
        remedio = "Com tão pouca vazão, a água recircula no rotor, e a bomba vibra e rende mal. "
        remedio += (
            "Tome uma bomba de bocal menor." if p.casos[0].Q >= p.local.Q else "Resolva primeiro a falta de vazão."
        )
        return Item("Rendimento", numeros, "muito à esquerda do melhor rendimento", remedio)
    if maior > FAIXA[1]:
        remedio = "Com tanta vazão, η cai e o NPSH requerido sobe. Tome uma bomba de bocal maior, ou um rotor menor."
        return Item("Rendimento", numeros, "muito à direita do melhor rendimento", remedio)
    return Item("Rendimento", numeros)


def _npsh(p: Projeto) -> Item:
    c = p.pior_succao
    falta = c.requerido + MARGEM_DE_NPSH - c.disponivel
    disponivel, exigido = _par(c.disponivel, c.requerido + MARGEM_DE_NPSH, 2)
    numeros = (
        f"No caso {c.nome} ({CASOS[c.nome][0]}), com {escrever(3600 * c.Q, 1)} m³/h, o NPSHd é de {disponivel} m; "
        f"a bomba requer {escrever(c.requerido, 2)} m, ou {exigido} m com a margem."
    )
    if falta <= 0:
        return Item("NPSH", numeros)
    cavita = c.disponivel <= c.requerido
    remedio = (
        f"A atmosfera menos o vapor vale {escrever(p.local.orcamento, 2)} m; a altura de sucção gasta "
        f"{escrever(c.z_e, 2)} m, e a perda na sucção, {escrever(c.h_t, 2)} m. "
    )
    if falta < 0.8 * c.h_t:
        remedio += "Alargue a sucção, para perder menos nela."
        remedio += " Um rotor menor, se ainda der a vazão, também ajuda." * (p.casos[0].Q >= p.local.Q)
    else:
        remedio += "Alargar a sucção dificilmente bastará: reduza a vazão com um rotor menor, ou troque de bomba."
    remedio += " Se cavitar, a bomba dará menos vazão do que a calculada aqui." * cavita
    return Item("NPSH", numeros, "a bomba cavita" if cavita else "falta margem contra a cavitação", remedio)


def _velocidade(p: Projeto, trecho: str) -> Item:
    (menor, maior), limites = p.velocidades(trecho), VELOCIDADES[trecho]
    onde = "na sucção" if trecho == "sucção" else "no recalque"
    numeros = f"Vai {_entre((menor, maior), limites)} m/s; aceita-se de {' a '.join(map(escrever, limites))} m/s."
    falha = remedio = ""
    if maior > limites[1]:
        falha, remedio = f"água rápida demais {onde}", "Crescem a perda, o ruído e o desgaste. Alargue esse tubo."
    elif menor < limites[0]:
        falha, remedio = f"água lenta demais {onde}", "Assim, a areia se deposita. "
        remedio += "Estreite esse tubo." if p.casos[0].Q >= p.local.Q else "Resolva primeiro a falta de vazão."
    return Item(f"Velocidade {onde}", numeros, falha, remedio)


def _motor(p: Projeto, motor: Motor) -> Item:
    numeros = (
        f"O eixo pede até {_par(p.cv_no_eixo, motor.cv, 2)[0]} cv, ou {_par(p.cv_com_folga, motor.cv, 2)[0]} cv com a "
        f"folga de {escrever(100 * p.folga)} %; o motor tem {escrever(motor.cv)} cv."
    )
    if motor.cv >= p.cv_com_folga:
        return Item("Motor", numeros)
    if motor.cv < p.cv_no_eixo:
        return Item("Motor", numeros, "motor sobrecarregado", "O motor pode queimar. Tome um maior.")
    return Item("Motor", numeros, "motor sem folga", "Um pouco mais de vazão já o sobrecarrega. Tome um maior.")


def julgar(p: Projeto, motor: Motor) -> list[Item]:
    """Sem ponto de operação dentro do catálogo, há um só item: o resto seria extrapolação."""
    if p.impedimento == "shutoff":
        shutoff, estatica = _par(p.bomba.H(0), p.sistemas["A"].h_estatica, 1)
        numeros = f"No shutoff, a bomba dá {shutoff} m; com o poço baixo, só o desnível é de {estatica} m."
        return [Item("Vazão", numeros, "a água não chega", "Tome um rotor maior, ou uma bomba de rotor nominal maior.")]
    if p.impedimento:
        numeros = (
            f"No caso C ({CASOS['C'][0]}), a vazão passaria de {escrever(3600 * p.bomba.faixa[1], 1)} m³/h, onde a "
            "curva acaba. Dali em diante, o catálogo não garante o NPSH nem a potência."
        )
        remedio = "Sobra carga. Tome um rotor menor, uma bomba de rotor nominal menor ou uma de bocal maior."
        return [Item("Rendimento", numeros, "a bomba sai do fim da curva", remedio)]
    return [_vazao(p), _rendimento(p), _npsh(p), *(_velocidade(p, trecho) for trecho in VELOCIDADES), _motor(p, motor)]


def conclusao(itens: Iterable[Item]) -> str:
    falhas = "; ".join(item.falha for item in itens if item.falha)
    return f"Projeto reprovado: {falhas}." if falhas else "Projeto aprovado."


def menor_motor(p: Projeto) -> Motor:
    return next(motor for motor in motores().values() if motor.cv >= p.cv_com_folga)


def aprovados(local: Local, pares: Iterable[tuple[Tubo, Tubo]]) -> Iterator[Projeto]:
    """Os projetos sem falha com esses pares de sucção e recalque, cada um com o seu menor motor."""
    bombas = [b for rotores in familia().values() for b in rotores.values()]
    melhores = np.array([b.bep.Q for b in bombas])
    for par in pares:
        # Os limites de vazão, de rendimento e de velocidade descartam quase todas sem que se cruzem as curvas.
        pisos, tetos = np.transpose(list(VELOCIDADES.values())) * [area(tubo.diametro) for tubo in par]
        de, ate = np.maximum(FAIXA[0] * melhores, max(local.Q, *pisos)), np.minimum(FAIXA[1] * melhores, min(tetos))
        cabem = np.flatnonzero(de <= ate)
        cargas = local.sistema(*par, "A").H(de[cabem]), local.sistema(*par, "C").H(ate[cabem])
        for n, H_A, H_C in zip(cabem, *cargas, strict=True):
            p = Projeto(local, *par, bombas[n])
            cruza = p.bomba.H(de[n]) >= H_A and p.bomba.H(ate[n]) <= H_C
            if cruza and not any(item.falha for item in julgar(p, menor_motor(p))):
                yield p


@lru_cache(maxsize=8)
def menor_custo(local: Local) -> float:
    return min(p.custo(menor_motor(p)) for p in aprovados(local, product(tubos().values(), tubos().values())))


def ressalvas(p: Projeto, motor: Motor) -> list[str]:
    """O que um engenheiro ainda diria de um projeto aprovado."""
    frases, excesso = [], p.custo(motor) / menor_custo(p.local) - 1
    if motor != menor_motor(p):
        frases.append(
            f"Um motor de {escrever(menor_motor(p).cv)} cv bastaria. O seu custa mais e, com pouca carga, tem pior "
            "rendimento e pior fator de potência, o que o custo anual daqui não conta."
        )
    if excesso > 0.1:
        frases.append(
            f"O seu custo anual passa em {escrever(100 * excesso, 0)} % o do projeto mais barato que seria aprovado. "
            "Experimente outro recalque, ou uma bomba que renda mais."
        )
    frases.append(
        f"Golpe de aríete: se a água parasse em menos de {escrever(2 * p.local.L_recalque / p.celeridade, 2)} s, a "
        f"carga no recalque variaria até {escrever(p.golpe, 0)} m. Antes de construir, estude os transientes."
    )
    return frases
