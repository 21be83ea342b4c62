"""Lê o catálogo com as escolhas do formulário, e diz se a bomba dá conta do serviço."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from ...ensaio import ler_catalogo
from ...fisica import Bomba, descrever
from ...formulario import h, ler_resposta
from ...planilha import Aba, Escolhas, propor_catalogo
from ...unidades import em, formatar
from ...visual import Figura, figura

COLUNAS = ("vazao", "H", "eta", "npsh", "potencia_eixo")
MENUS = {
    "ajuste": ("Curva", {"": "automática", "interpolado": "ligar os pontos"}),
    "decimal": ("separador decimal", {"": "automático", ",": "vírgula", ".": "ponto"}),
}
CONSTANTES = ("rotacao", "d_rotor", "estagios", "massa_especifica")
_EIXOS = {"H": ("Carga", "m"), "eta": ("Rendimento", "%"), "npsh": ("NPSH", "m"), "potencia": ("Potência", "kW")}


def veredito(b: Bomba, Q: float, H: float) -> str:
    if not b.faixa[0] <= Q <= b.faixa[1]:
        de, ate = (formatar(q, "m³/h", 1) for q in b.faixa)
        return f"A vazão pedida está fora da curva, que vai de {de} a {ate}."
    sobra = b.H(Q) - H
    frase = f"Com {formatar(Q, 'm³/h')}, a bomba dá {formatar(b.H(Q), 'm', 1)}: "
    frase += f"{'sobra' if sobra >= 0 else 'falta'} carga, {formatar(abs(sobra), 'm', 1)}."
    if b.ajustes.keys() & {"eta", "potencia"}:
        frase += f" Rende {formatar(b.eta(Q), '%', 0)} e pede {formatar(b.potencia(Q), 'kW', 1)}."
    if "npsh" in b.ajustes:
        frase += f" O NPSH requerido é de {formatar(b.npsh(Q), 'm', 1)}."
    return frase


def curvas(b: Bomba, Q: float, H: float) -> Figura:
    fig, _ = figura("Vazão (m³/h)", *("{} ({})".format(*_EIXOS[nome]) for nome in b.ajustes))
    fig.set_size_inches(9.6, 3.2)
    for ax, (nome, curva) in zip(fig.axes, b.ajustes.items(), strict=True):
        q, unidade = np.linspace(*curva.faixa), _EIXOS[nome][1]
        ax.plot(em(curva.Q, "m³/h"), em(curva.valores, unidade), "o", ms=5, label="pontos do arquivo")
        ax.plot(em(q, "m³/h"), em(b.npsh(q) if nome == "npsh" else curva(q), unidade), "C0", lw=1.5)
    fig.axes[0].plot(em(Q, "m³/h"), H, "C1*", ms=14, label="serviço")
    return fig


def _colunas(campos: dict[str, str]) -> dict[str, str]:
    colunas = {}
    for curva in COLUNAS:
        letra, unidade = campos.get(f"coluna {curva}", ""), campos.get(f"unidade {curva}")
        if letra or unidade:
            colunas[curva] = f"{letra} ({unidade})".strip() if unidade else letra
    return colunas


def ler_modelos(abas: list[Aba], campos: dict[str, str]) -> tuple[str, ...]:
    """Eles dependem das escolhas: quem aponta a coluna da carga fica com uma curva só."""
    escolhas = Escolhas(campos.get("aba") or None, _colunas(campos), {"tabela": campos.get("tabela") or None})
    return propor_catalogo(abas, escolhas).modelos


def ler_resultado(arquivo: Path, nome: str, campos: dict[str, str]) -> h.Html:
    pedidos: dict[str, Any] = {n: campos[n] for n in ("modelo", "aba", "tabela", *MENUS, *CONSTANTES) if campos.get(n)}
    if campos.get("excluir"):
        pedidos["excluir"] = [int(n) if n.isdecimal() else n for n in re.findall(r"[^\s,;]{1,9}", campos["excluir"])]
    if _colunas(campos):
        pedidos["colunas"] = _colunas(campos)
    bomba = ler_catalogo(arquivo, **pedidos)
    if not (campos["Q"] and campos["carga"]):
        return h.nota("Preencha a vazão e a carga do serviço.", "aviso")
    Q, H = ler_resposta(campos["Q"], "m³/h").valor, ler_resposta(campos["carga"], "m").valor
    if min(Q, H) <= 0:
        return h.nota("A vazão e a carga pedidas devem ser positivas. Corrija-as.", "erro")
    argumentos = ", ".join([repr(nome), *(f"{chave}={valor!r}" for chave, valor in pedidos.items())])
    return h.trecho(
        h.nota(veredito(bomba, Q, H)),
        h.figura(curvas(bomba, Q, H)),
        h.marca("small", " ".join(descrever(nome, curva) for nome, curva in bomba.ajustes.items())),
        h.dobra("Como o arquivo foi lido", h.nota("\n".join(bomba.leitura))),
        h.marca("p", "Em Python: ", h.marca("code", f"bb.ler_catalogo({argumentos})")),
    )
