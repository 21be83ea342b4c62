"""Confere um resultado que o estudante calculou à mão para um dos seus pontos."""

from .._numeros import Numero
from ..fisica import sem_conferir
from ._conferencia import Proprios, bate, herdado, hipoteses, possiveis, variantes
from ._ensaio import Ensaio
from ._reducao import reduzir

_EM_CHEIO, _ARREDONDADO = 0.003, 0.012


def conferir_resposta(ensaio: Ensaio, linha: int, nome: str, numero: Numero, anteriores: Proprios) -> tuple[bool, str]:
    """Se está certo e, quando se sabe, por que difere. `anteriores` são as respostas dele aos outros passos."""
    x = ensaio.lidos(linha)
    with sem_conferir():
        r = reduzir(x)
        # Vale meio algarismo de arredondamento, mas um "2" não passa por 1,9.
        numero = Numero(numero.valor, min(numero.resolucao / 2, 0.005 * abs(numero.valor)))
        if any(bate(numero, reduzir(v).get(nome), _EM_CHEIO) for v in variantes(x)):
            return True, ""
        engano = next(hipoteses(nome, 0, numero, [x], [r], list(possiveis(ensaio.mapa))), None)
        origem = engano or herdado(nome, numero, r, anteriores)
    if origem and origem.explicacao:
        frase = f"{origem.explicacao[0].upper()}{origem.explicacao[1:]}."
        return origem.convencao and nome.startswith("C_"), frase
    if origem or bate(numero, r[nome], _ARREDONDADO):
        return True, "A pequena diferença é de arredondamento; guarde quatro algarismos nas contas."
    return False, ""
