"""Que curva serve a uma tabela: a parábola, enquanto ficar sobre os pontos; senão, uma que preserve a forma deles."""

from dataclasses import replace

import numpy as np

from .._numeros import escrever
from .._recado import Recado, Remedio
from ..erros import ErroBombas, alertar
from ._ajuste import METODOS, Ajuste, ajustar
from ._base import Funcao, Valor

# O nome de cada curva nas frases, a unidade e o fator que leva a ela.
CURVAS = {
    "H": ("carga", "m", 1),
    "eta": ("rendimento", "%", 100),
    "potencia": ("potência", "W", 1),
    "npsh": ("NPSH", "m", 1),
}
AUTOMATICOS = ("automatico", "catalogo", "aulas")  # o último mantém na carga a linha de tendência das aulas
_FOLGA = 0.025  # do maior valor; no rendimento, 2,5 pontos
_FOLGA_DO_NPSH = 0.25  # m
_SENSIVEL = 0.005  # do maior valor: abaixo disso, uma corcova ou uma dobra é só arredondamento


def escolher(nome: str, Q: Valor, valores: Valor, ajuste: str) -> Ajuste:
    """A curva `nome` de uma bomba. Um método pedido é obedecido, com um aviso se a curva sai da tabela."""
    if ajuste in AUTOMATICOS:
        curva, tolerado = _automatica(nome, Q, valores, ajuste), 4
    elif ajuste in METODOS:
        so_da_carga = ajuste in ("shutoff", "sem_corcova") and nome != "H"
        curva, tolerado = ajustar(Q, valores, "quadratico" if so_da_carga else ajuste), 1
    else:
        raise ErroBombas(f"Não conheço o ajuste “{ajuste}”. Use um destes: {', '.join([*AUTOMATICOS[:2], *METODOS])}.")
    if _excesso(nome, curva) > (4 if curva.metodo == "interpolado" else tolerado):
        alertar(_por_onde_sai(nome, curva))
    return curva


def _automatica(nome: str, Q: Valor, valores: Valor, ajuste: str) -> Ajuste:
    """Os valores de um catálogo são exatos; os outros podem ter ruído, que a curva não deve seguir."""
    parabola, impressos = ajustar(Q, valores), ajuste != "automatico"
    if nome == "H" and impressos and parabola.Q[0] == 0:
        parabola = ajustar(Q, valores, "shutoff")
    if (nome, ajuste) == ("H", "aulas") or (_excesso(nome, parabola) <= 1 and not _inventa_corcova(nome, parabola)):
        return parabola
    if nome == "H" and not impressos and _excesso(nome, curva := ajustar(Q, valores, "sem_corcova")) <= 1:
        return replace(curva, coeficientes=parabola.coeficientes)
    if impressos or nome == "npsh" or _sem_ruido(parabola.Q, parabola.valores):
        return replace(ajustar(Q, valores, "interpolado"), coeficientes=parabola.coeficientes)
    return parabola


def _alem_da_tabela(curva: Ajuste) -> tuple[float, float]:
    """O valor da curva que mais passa dos extremos da tabela, e o extremo que ele passa."""
    y = curva(np.linspace(*curva.faixa, 101))
    dentro = np.clip(y, curva.valores.min(), curva.valores.max())
    k = np.argmax(abs(y - dentro))
    return y[k], dentro[k]


def _excesso(nome: str, curva: Ajuste) -> float:
    """Quanto a curva se afasta da tabela, nos pontos ou entre eles, em múltiplos da folga."""
    folga = {"eta": _FOLGA, "npsh": _FOLGA_DO_NPSH}.get(nome, _FOLGA * abs(curva.valores).max()) or 1
    extremo, tabelado = _alem_da_tabela(curva)
    # O pico do rendimento costuma mesmo cair entre dois pontos.
    entre_os_pontos = abs(extremo - tabelado) / (4 if nome == "eta" and extremo <= 1 else 1)
    return max(abs(curva.residuos).max(), entre_os_pontos) / folga


def _inventa_corcova(nome: str, curva: Ajuste) -> bool:
    y = curva(np.linspace(*curva.faixa, 101))
    return nome == "H" and curva.valores[0] == curva.valores.max() and y.max() - y[0] > _SENSIVEL * abs(y).max()


def _sem_ruido(Q: np.ndarray, y: np.ndarray) -> bool:
    """Com ruído, os pontos ficam ora acima, ora abaixo da corda dos vizinhos; num joelho, sempre do mesmo lado.

    >>> Q = np.arange(6.0)
    >>> _sem_ruido(Q, np.array([30, 30, 29, 28, 25, 12])), _sem_ruido(Q, np.array([30, 27, 28, 23, 22, 15]))
    (True, False)
    """
    if len(set(Q)) < len(Q):
        return False
    dobras = y[1:-1] - y[:-2] - (y[2:] - y[:-2]) * (Q[1:-1] - Q[:-2]) / (Q[2:] - Q[:-2])
    lados = np.sign(dobras[abs(dobras) > _SENSIVEL * abs(y).max()])
    return bool(np.count_nonzero(np.diff(lados)) <= max(len(lados) - 2, 0) // 3)


def _por_onde_sai(nome: str, curva: Ajuste) -> Recado:
    rotulo, unidade, fator = CURVAS[nome]
    k = np.argmax(abs(curva.residuos))
    pares = [_alem_da_tabela(curva), (curva(curva.Q[k]), curva.valores[k])]
    dado, tabelado = (f"{escrever(fator * y, algarismos=3)} {unidade}" for y in max(pares, key=np.ptp))
    frase = f"A curva de {rotulo} passa longe dos pontos: chega a {dado}, e a tabela dá {tabelado}."
    if curva.metodo == "interpolado":
        return Recado(frase, " A mesma vazão tem valores muito diferentes; confira se a tabela mistura curvas.")
    return Recado(frase, " Se a tabela está certa, use ", Remedio("ajuste", valor="interpolado"), ".")


def nunca_abaixo(curva: Ajuste) -> Funcao:
    """A curva, erguida onde passaria sob um ponto da tabela: um NPSH requerido só pode errar para mais."""
    Q, grupo = np.unique(curva.Q, return_inverse=True)
    faltas = np.zeros(len(Q))
    np.maximum.at(faltas, grupo, curva.residuos)
    return lambda q: curva(q) + np.interp(q, Q, faltas)


def descrever(nome: str, curva: Ajuste) -> str:
    """Diz que curva foi usada, e quanto ela se afasta dos pontos."""
    rotulo, unidade, fator = CURVAS[nome]
    frase = f"A curva de {rotulo} é {METODOS[curva.metodo]}"
    if curva.coeficientes and not curva.e_parabola:
        frase += "; a parábola não acompanharia os pontos"
    desvio = escrever(round(fator * abs(curva.residuos).max(), 2), algarismos=2)
    return f"{frase}." if desvio == "0" else f"{frase}. O maior desvio é de {desvio} {unidade}."
