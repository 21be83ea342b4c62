"""O ponto de trabalho: onde a carga que a bomba dá é a que o sistema pede."""

from dataclasses import replace

import numpy as np

from ..erros import ErroBombas, SemPontoDeTrabalho, alertar, sem_conferir
from ..unidades import formatar
from ._base import Funcao, Valor
from ._bomba import Bomba, Ponto
from ._cruzamento import MALHA, cruzamentos
from ._plausivel import maior
from ._ressalvas import com_ressalvas
from ._sistema import Sistema
from ._tabela import VAZAO_GRANDE


def ponto_de_trabalho(bomba: Bomba, sistema: Sistema, *, avisar: bool = True) -> Ponto:
    """Resolve H_bomba(Q) = H_sistema(Q).

    Com vários cruzamentos, devolve o último estável e guarda o instável em `Q_instavel`. Sem nenhum, levanta
    `SemPontoDeTrabalho`; numa varredura, o caso vira NaN. As ressalvas ficam em `avisos` e, a menos que
    `avisar=False`, também saem como `AvisoBombas`. O líquido é o do sistema; se ele não tem um, o da bomba.

    >>> b = Bomba.de_pontos([0, 0.01, 0.02], [30, 28, 22])
    >>> ponto_de_trabalho(b, Sistema(h_estatica=20, k=80_000))
    Q = 36 m³/h; H = 28 m
    """
    sistema = _com_o_liquido_da_bomba(bomba, sistema)
    # H_bomba(Q) = h_estatica + perdas(Q). É estável o cruzamento após o qual a bomba fica abaixo do sistema.
    Q, Q_instavel = _igualar(bomba._H, sistema, bomba.faixa[1] * MALHA)
    # Nessa vazão, as curvas da bomba dão H e η, e a potência de eixo é γ·Q·H/η.
    ponto = bomba._ponto(Q, sistema.fluido, sistema.g)
    return com_ressalvas(ponto, Q_instavel, bomba, sistema, avisar)


def vazao_em_queda_livre(sistema: Sistema) -> Valor:
    """A vazão sem bomba, em m³/s, em que H_sistema(Q) = 0. Só existe com carga estática negativa.

    >>> round(vazao_em_queda_livre(Sistema(-4, k=0.0964 * 3600**2)) * 3600, 1)
    6.4
    """
    if not isinstance(sistema, Sistema):
        raise ErroBombas("Passe um Sistema, como em vazao_em_queda_livre(bb.Sistema(-4, k=1.2e6)).")
    Q, _ = _igualar(lambda Q: 0 * Q, sistema, np.concatenate([[0], np.geomspace(1e-9, 1e4, 200)]))
    if np.ndim(Q) == 0 and np.isnan(Q):
        raise SemPontoDeTrabalho(
            "Sem bomba, só há vazão se a carga estática for negativa, e ela só tem limite se houver perdas. "
            "Confira h_estatica, k e os trechos."
        )
    frases = sistema._suspeitas(Q)
    if maior(Q) > VAZAO_GRANDE and not sistema.trechos:  # sem bomba nem tubo, só o tamanho denuncia o k
        frases = [f"A vazão seria de {formatar(maior(Q))} m³/s. Se k vale para Q em m³/h, multiplique-o por 3600**2."]
    for frase in frases:
        alertar(frase)
    return Q


def _com_o_liquido_da_bomba(bomba: Bomba, sistema: Sistema) -> Sistema:
    if not isinstance(bomba, Bomba) or not isinstance(sistema, Sistema):
        raise ErroBombas("Passe primeiro a bomba e depois o sistema: ponto_de_trabalho(bomba, sistema).")
    if sistema.fluido._presumido and not bomba.fluido._presumido:
        with sem_conferir():
            return replace(sistema, fluido=bomba.fluido)
    return sistema


@sem_conferir()  # a malha passa de propósito por vazões absurdas
def _igualar(carga: Funcao, sistema: Sistema, malha: np.ndarray) -> tuple[Valor, Valor]:
    """As vazões do cruzamento estável e do instável, ou NaN."""
    if any(isinstance(valor, np.ndarray) and valor.ndim for t in sistema.trechos for valor in vars(t).values()):
        raise ErroBombas("Só h_estatica e k do Sistema podem ser vetores. Faça um Sistema para cada Trecho.")
    if np.ndim(sistema.k):
        h, k = np.broadcast_arrays(sistema.h_estatica, sistema.k)
        casos = [
            _igualar(carga, replace(sistema, h_estatica=a, k=b), malha) for a, b in zip(h.flat, k.flat, strict=True)
        ]
        return tuple(np.reshape(np.transpose(casos), (2, *h.shape)))

    def sobra(Q: Valor) -> Valor:
        """O que resta da carga da bomba, descontadas as perdas, para vencer a carga estática."""
        return carga(Q) - sistema._perda(Q)

    return cruzamentos(sobra, sistema.h_estatica, malha)
