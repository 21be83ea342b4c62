"""A última conferência de um catálogo: uma bomba pode ter estas curvas?"""

from collections.abc import Iterator

import numpy as np

from .. import fisica
from .._numeros import escrever
from .._recado import Recado
from ..fisica import Bomba
from ..planilha import Mapa, aponte, informe
from ..unidades import formatar
from ._sensatez import acima_de_euler, carga_crescente

_MENOR_CARGA = 0.3  # m, no shutoff: nem uma bomba de aquário dá tão pouco
_ROTACAO_ESPECIFICA = (4, 600)  # métrica, por estágio: das periféricas às axiais, com folga


def examinar_catalogo(bomba: Bomba, mapa: Mapa, potencias: list[tuple[float, float]], estagios: float) -> list[Recado]:
    """Recusa a carga que não é de bomba, a menos que o usuário a tenha apontado, e devolve os avisos do resto."""
    campo, avisos = mapa.entradas["H"].campo, []
    if not campo.unidade_imposta and (maior := bomba.ajustes["H"].valores.max()) < _MENOR_CARGA:
        causa = f"a carga não passaria de {formatar(maior, 'm')}. Para dizer em que unidade ela está, use "
        raise campo.erro(causa, aponte("H", f"{campo.pedido} (UNIDADE)"), ".")
    if causa := carga_crescente(bomba):
        if not campo.do_usuario:
            raise campo.erro(causa, " Para apontar a coluna certa, ou confirmar esta, use ", aponte("H"), ".")
        avisos.append(Recado(causa))
    with fisica.sem_conferir():
        avisos += [*_da_forma(bomba), *_da_potencia(bomba, potencias), *_do_rotor(bomba, estagios)]
    return [Recado(f"{mapa.aba.arquivo}: ", aviso) for aviso in avisos]


def _da_forma(bomba: Bomba) -> Iterator[Recado]:
    Q, H = bomba.ajustes["H"].Q, bomba.ajustes["H"].valores
    volta = np.minimum(np.maximum.accumulate(H), np.maximum.accumulate(H[::-1])[::-1]) - H
    if volta.max() > 0.05 * H.max() and len(set(Q)) == len(Q):
        yield Recado(
            f"a carga cai em {formatar(Q[volta.argmax()], 'm³/h')} e depois volta a subir. Só as bombas axiais e as "
            "mistas têm essa sela; confira se há um valor errado ou se a tabela mistura curvas."
        )


def _da_potencia(bomba: Bomba, potencias: list[tuple[float, float]]) -> Iterator[Recado]:
    """A potência impressa ao lado do rendimento tem de ser γ·Q·H/η; a que vem sozinha, de dar um η possível."""
    if "potencia" in bomba.ajustes and not 0.08 < (eta := bomba.bep.eta) < 0.95:
        frase = f"com essa potência, o melhor rendimento seria de {formatar(eta, '%', 0)}. Confira as unidades"
        yield Recado(frase, "; para ler o catálogo sem a potência, use ", aponte("potencia_eixo", ""), ".")
    inicio, fim = bomba.ajustes["eta"].faixa if potencias else (0, 0)
    razoes = [P / bomba.potencia(Q, avisar=False) for Q, P in potencias if inicio <= Q <= fim and Q]
    if razoes and not 0.85 < (razao := np.nanmedian(razoes)) < 1.2:
        frase = (
            f"a potência da tabela é {escrever(razao, 2)} vezes γ·Q·H/η. Confira as unidades da vazão, da carga e da "
            "potência, e o líquido. Usei o rendimento; se a potência não é a de eixo, use "
        )
        yield Recado(frase, aponte("potencia_eixo", ""), ".")


def _do_rotor(bomba: Bomba, estagios: float) -> Iterator[Recado]:
    """Sem o rendimento, toma-se o ponto de maior potência hidráulica no lugar do melhor."""
    if not bomba.rpm:
        return
    Q, H = bomba.ajustes["H"].Q, bomba.ajustes["H"].valores
    if bomba.diametro and (
        causa := acima_de_euler(fisica.coeficiente_de_carga(H.max() / estagios, bomba.rpm, bomba.diametro))
    ):
        yield causa
        return
    k = np.argmax(Q * H)
    ponto = (bomba.bep.Q, bomba.bep.H) if bomba.ajustes.keys() & {"eta", "potencia"} else (Q[k], H[k])
    nq = fisica.rotacao_especifica(*ponto, bomba.rpm, estagios=estagios).metrica if min(ponto) > 0 else 0
    if not _ROTACAO_ESPECIFICA[0] < nq < _ROTACAO_ESPECIFICA[1]:
        frase = f"a rotação específica métrica seria de {escrever(nq, 1)} por estágio, o que não é de uma centrífuga."
        varios = (" Se a bomba tem vários estágios, use ", informe("estagios"), ".") if nq < 100 else ()
        yield Recado(frase, " Confira a rotação e as unidades da vazão e da carga.", *varios)
