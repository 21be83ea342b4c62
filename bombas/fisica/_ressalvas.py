"""O que dizer de um ponto de trabalho: por que ele não existe, ou por que pede cuidado."""

from dataclasses import replace

import numpy as np

from .._numeros import escrever
from ..erros import CONFERINDO, SemPontoDeTrabalho, alertar, sem_conferir
from ..unidades import formatar
from ._base import Valor
from ._bomba import Bomba, Ponto
from ._cruzamento import MALHA, cruzamentos
from ._plausivel import maior
from ._semelhanca import parametro_viscoso
from ._sistema import Sistema
from ._tabela import CONVERTA_AS_VAZOES, SE_FOR_GRANDE, VAZAO_GRANDE


def com_ressalvas(ponto: Ponto, instavel: Valor, bomba: Bomba, sistema: Sistema, avisar: bool) -> Ponto:
    """O ponto com os seus avisos; um caso único sem solução é um erro."""
    Q = ponto.Q
    if np.ndim(Q) == 0 and np.isnan(Q):
        raise SemPontoDeTrabalho(_por_que_nao_cruzam(bomba, sistema))
    fora, avisos = bomba._extrapolacoes(Q, "H")
    if bomba._consumo and not avisos:
        avisos = bomba._extrapolacoes(Q, "eta")[1]
    if np.ndim(Q) == 0:
        avisos += _dos_outros_cruzamentos(bomba, sistema, instavel) + _do_funcionamento(ponto)
    elif np.isfinite(instavel).any():
        avisos.append("Há casos com dois cruzamentos, ou mais: Q é o último estável, e o instável está em Q_instavel.")
    if CONFERINDO.get():
        avisos = (
            _das_unidades(bomba, sistema, Q) + avisos + _do_liquido(bomba, sistema) + ponto._rendimento_impossivel()
        )
    for aviso in avisos if avisar else ():
        alertar(aviso)
    return replace(ponto, Q_instavel=instavel, fora_dos_dados=fora if fora.ndim else bool(fora), avisos=tuple(avisos))


def _das_unidades(bomba: Bomba, sistema: Sistema, Q: Valor) -> list[str]:
    if frases := bomba._vazao_infima(Q):
        return frases
    # Com a bomba em m³/h e o k por (m³/h)², as contas fecham, e só o tamanho denuncia o engano.
    for b, _ in bomba._cada_bomba(0.0):
        if b.faixa[1] > VAZAO_GRANDE and not (b.rpm or b.diametro or sistema.trechos):
            return [
                f"“{b.nome}” iria até {escrever(b.faixa[1])} m³/s. {CONVERTA_AS_VAZOES} "
                f"O k do sistema também vai no SI. {SE_FOR_GRANDE}"
            ]
    return sistema._suspeitas(max(maior(Q), bomba.faixa[1] / 10))


def _do_liquido(bomba: Bomba, sistema: Sistema) -> list[str]:
    """Avisa se o líquido é bem mais viscoso que o das curvas, a ponto de tirar uns 3 % do rendimento."""
    nu = sistema.fluido._cinematica
    for b, _ in bomba._cada_bomba(0.0) if nu > 4e-6 else ():
        Q = 0.6 * b.faixa[1]  # perto do melhor rendimento, que nem toda bomba informa
        if nu > 2 * b.fluido._cinematica and parametro_viscoso(Q, abs(b._H(Q)), b.rpm or 1750, nu) > 1.5:
            return [
                f"O líquido tem {formatar(nu, 'cSt')}, e as curvas da bomba valem para "
                f"{formatar(b.fluido._cinematica, 'cSt', 1)}: a vazão, a carga e o rendimento reais serão menores. "
                "Corrija a tabela com fisica.correcao_viscosa e crie a bomba com ela e com fluido=."
            ]
    return []


@sem_conferir()  # examina de propósito uma vazão absurda
def _por_que_nao_cruzam(bomba: Bomba, sistema: Sistema) -> str:
    if not np.isfinite(sistema.h_estatica):
        return "A carga estática não é um número. Confira h_estatica."
    longe = bomba.faixa[1] * MALHA[-1]
    if bomba._H(longe) > sistema.H(longe):
        return "As curvas não se cruzam: a da bomba fica sempre acima. Confira as perdas e as unidades do sistema."
    maxima = np.max(bomba._H(bomba.faixa[1] * MALHA[MALHA <= 1]))
    causa = "não vence" if maxima <= sistema.h_estatica else "não basta para as perdas mais"
    return (
        f"As curvas não se cruzam: a maior carga da bomba, {formatar(maxima, 'm')}, {causa} a carga estática de "
        f"{formatar(sistema.h_estatica, 'm')}. Aumente a rotação, ponha bombas em série ou escolha outra bomba."
    )


@sem_conferir()
def _dos_outros_cruzamentos(bomba: Bomba, sistema: Sistema, instavel: float) -> list[str]:
    if np.isnan(instavel):
        return []
    frase = f"Há outro cruzamento, instável, em {formatar(instavel, 'm³/h', 2)}."
    antes = np.linspace(0, 0.999 * instavel, 601)
    estavel, _ = cruzamentos(lambda Q: bomba._H(Q) - sistema._perda(Q), sistema.h_estatica, antes)
    if np.isfinite(estavel):
        frase += (
            f" Há ainda um terceiro, estável, em {formatar(estavel, 'm³/h', 2)}, onde a bomba pode ficar ao partir."
        )
    if bomba._H(0.0) < sistema.h_estatica:
        shutoff = formatar(bomba._H(0.0), "m")
        frase += f" A carga de shutoff ({shutoff}) é menor que a estática: partindo do repouso, a bomba não dá vazão."
    return [frase]


def _do_funcionamento(ponto: Ponto) -> list[str]:
    frases = []
    for parte in ponto.partes:
        if parte.Q == 0:
            frases.append(
                f"“{parte.nome}” não alcança a carga das outras: a retenção dela fica fechada e ela nada entrega."
            )
        elif parte.H < 0:
            frases.append(f"“{parte.nome}” tem carga negativa: a essa vazão, ela só atrapalha o escoamento.")
    if ponto.H < 0:
        frases.append("A carga é negativa: a gravidade move o líquido, e a bomba só atrapalha o escoamento.")
    return list(dict.fromkeys(frases))
