"""Um número digitado, com ou sem a unidade."""

import re

from .._numeros import Numero, com_unidade, ler_numero
from ..erros import ErroDeUnidade
from ..unidades import ler_unidade, separar

_COLUNA_DE_AGUA = re.compile(r"c\.? ?a\b|h[2₂]o|wc|water", re.IGNORECASE)
_REAIS = re.compile(r"R\$\s*([−+-]?[\d\s.,]*\d)(.*)", re.IGNORECASE)
_RELOGIO = re.compile(r"(\d{1,4}) ?(h|min) ?(?:e )?([0-5]?\d) ?(?:min|m|s)?", re.IGNORECASE)


def ler_resposta(texto: str, unidade: str, exigir_unidade: bool = False, por: str = "") -> Numero:
    """O valor no SI; ou ErroDeUnidade, com uma frase. Um número sozinho está em `unidade`.

    Serve qualquer unidade da mesma grandeza. Se a pergunta é, por exemplo, "quantas horas por dia", `por` é "dia".
    Depois de R$, um ponto antes de três algarismos é de milhar.

    >>> ler_resposta("47,6 mca", "m").valor, ler_resposta("9h15", "h").valor / 3600
    (47.6, 9.25)
    """
    texto = texto.strip()
    reais, relogio = _REAIS.fullmatch(texto), _RELOGIO.fullmatch(texto)
    if reais:
        quantia = reais[1].replace(".", "") if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", reais[1]) else reais[1]
        texto = f"{quantia} R${reais[2]}"
    elif relogio:
        texto = f"{60 * int(relogio[1]) + int(relogio[3])} {'min' if relogio[2].lower() == 'h' else 's'}"
    if por:
        texto = re.sub(rf"\s*(/|\bpor |\bao )\s*({por})$", "", texto, flags=re.IGNORECASE)
    valor, lida = separar(texto)
    esperada, mca = ler_unidade(unidade), ler_unidade("mca")
    remedio = f"Responda como em “{com_unidade('12,3', unidade)}”." if unidade else "Responda só com o número."
    if re.search(r"([^\W\d]|^/) ?(\d\d|1)", lida.texto):  # a gramática das unidades veria um fator 1³ em "m13"
        raise ErroDeUnidade(f"Há algarismos depois da unidade. {remedio}")
    fator = lida.fator
    if not lida.texto and not exigir_unidade:
        fator = esperada.fator
    elif unidade == "m" and lida.dimensao == mca.dimensao and _COLUNA_DE_AGUA.search(lida.texto):
        fator /= mca.fator  # numa carga, quem escreve mca quer dizer metros
    elif lida.dimensao != esperada.dimensao:
        raise ErroDeUnidade(f"{'Essa unidade é de outra grandeza' if lida.texto else 'Falta a unidade'}. {remedio}")
    escrito = next(iter(ler_numero(texto)[0].values()))
    return Numero(valor * fator + (lida if lida.texto else esperada).zero, escrito.resolucao * fator)
