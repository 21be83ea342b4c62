"""O formulário da lição 14: o catálogo que o estudante traz, diante do serviço que ele pede."""

import re
import warnings
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..._pastas import dados
from ..._recado import dizer
from ...ensaio import ler_catalogo, modelos_do_catalogo
from ...erros import AvisoBombas, ErroBombas
from ...fisica import Bomba, descrever
from ...formulario import Evento, Guardado, PaginaViva, Vista, guardar_recebido, h, impressao, ler_resposta
from ...planilha import Escolhas, abrir, grandeza, propor_catalogo, unidades_de
from ...unidades import em, formatar
from ...visual import Figura, figura

_COLUNAS = ("vazao", "H", "eta", "npsh", "potencia_eixo")
_MENUS = {
    "ajuste": ("Curva", {"": "automática", "interpolado": "ligar os pontos"}),
    "decimal": ("separador decimal", {"": "automático", ",": "vírgula", ".": "ponto"}),
}
_CONSTANTES = ("rotacao", "d_rotor", "estagios", "massa_especifica")
_EIXOS = {"H": ("Carga", "m"), "eta": ("Rendimento", "%"), "npsh": ("NPSH", "m"), "potencia": ("Potência", "kW")}
_FORMA = {"arquivo": str, "servico": {str: str}, "escolhas": {str: {str: str}}}
_DO_LUGAR = ("excluir", "tabela", "coluna ", "unidade ")  # as escolhas que só valem com o arquivo como estava
_MUDOU = "O arquivo mudou depois que você escolheu linhas, colunas ou unidades. Confira-as acima, para ver o resultado."
_EXEMPLO, _SERVICO = "familia/50-160.csv", {"Q": "40", "carga": "33"}


def _veredito(b: Bomba, Q: float, H: float) -> str:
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


def _curvas(b: Bomba, Q: float, H: float) -> Figura:
    fig, _ = figura("Vazão (m³/h)", *("{} ({})".format(*_EIXOS[nome]) for nome in b.ajustes))
    fig.set_size_inches(9.6, 3.2)
    for ax, (nome, curva) in zip(fig.axes, b.ajustes.items(), strict=True):
        q, unidade = np.linspace(*curva.faixa), _EIXOS[nome][1]
        ax.plot(em(curva.Q, "m³/h"), em(curva.valores, unidade), "o", ms=5, label="pontos do arquivo")
        ax.plot(em(q, "m³/h"), em(b.npsh(q) if nome == "npsh" else curva(q), unidade), "C0", lw=1.5)
    fig.axes[0].plot(em(Q, "m³/h"), H, "C1*", ms=14, label="serviço")
    return fig


def _impressao(arquivo: Path) -> str:
    try:
        return impressao([aba.linhas for aba in abrir(arquivo)])
    except ErroBombas:
        return ""


class FormularioDoCatalogo(PaginaViva):
    """As colunas, as unidades e o modelo são de cada arquivo; o serviço vale para todos."""

    _guardado: Guardado

    def __init__(self, pasta: Path) -> None:
        self._pasta, self._recusa = pasta, ""
        self._guardado = Guardado(pasta / "catalogo_do_estudante.json", "bombas/catalogo", _FORMA)
        super().__init__()

    def _retrato(self) -> dict[str, Any]:
        exemplo = (ler_catalogo(dados(_EXEMPLO), modelo=modelos_do_catalogo(dados(_EXEMPLO))[0]), 40 / 3600, 33)
        return _curvas(*exemplo)._repr_mimebundle_()[0] | {"text/plain": _veredito(*exemplo)}

    def _reagir(self, evento: Evento) -> None:
        self._recusa = ""
        if evento.nome == "enviar":
            try:
                destino, _ = guardar_recebido(self._pasta / "catalogos", evento.valor, evento.conteudo)
                self._guardado.mudar(("arquivo",), f"catalogos/{destino.name}")
            except ErroBombas as erro:
                self._recusa = str(erro)
        elif evento.nome == "exemplo":
            self._guardado.mudar(("arquivo",), "")
        elif evento.nome in _SERVICO:
            self._guardado.mudar(("servico", evento.nome), evento.valor.strip())
        else:
            if evento.nome == "conferi" or not self._mudou(evento.dono):
                self._guardado.mudar(("escolhas", evento.dono, "impressao"), _impressao(self._arquivo(evento.dono)))
            self._guardado.mudar(("escolhas", evento.dono, evento.nome), evento.valor.strip() or None)

    def _arquivo(self, nome: str) -> Path:
        return self._pasta / nome if nome else dados(_EXEMPLO)

    def _mudou(self, nome: str) -> bool:
        escolhas = self._guardado.valor("escolhas", nome) or {}
        de_lugar = any(valor for campo, valor in escolhas.items() if campo.startswith(_DO_LUGAR))
        return de_lugar and escolhas.get("impressao") != _impressao(self._arquivo(nome))

    def _desenhar(self) -> Vista:
        nome = self._guardado.dados["arquivo"]
        arquivo = self._arquivo(nome)
        campos = _SERVICO | self._guardado.dados["servico"] | (self._guardado.valor("escolhas", nome) or {})
        modelos: tuple[str, ...] = ()
        with warnings.catch_warnings(record=True) as avisos:
            warnings.simplefilter("always", AvisoBombas)
            try:
                modelos = _modelos(arquivo, campos)
                campos["modelo"] = campos.get("modelo") or modelos[0] if modelos else ""
                if falhou := self._mudou(nome):
                    resultado = h.trecho(h.nota(_MUDOU, "aviso"), h.botao("conferi", "Já conferi", True))
                elif modelos and campos["modelo"] not in modelos:
                    resultado = h.nota(f"O arquivo já não tem o modelo “{campos['modelo']}”. Escolha outro.", "aviso")
                else:
                    resultado = _resultado(arquivo, nome or arquivo.name, campos)
            except ErroBombas as erro:
                resultado, falhou = h.nota(dizer(erro, "formulario"), "erro"), True
        frases = dict.fromkeys(dizer(aviso.message, "formulario") for aviso in avisos)
        titulo = h.marca("b", arquivo.name if nome else f"{arquivo.name} (dados adotados)")
        opcoes = [] if campos.get("modelo") in modelos else [("", "—")]
        modelo = h.menu("modelo", "Modelo", opcoes + [(m, m) for m in modelos], campos.get("modelo"))
        servico = [_campo(campos, "Q", "Vazão do serviço (m³/h)"), _campo(campos, "carga", "Carga do serviço (m)")]
        corpo = [
            h.fila(h.envio("Enviar catálogo"), titulo, nome and h.botao("exemplo", "Voltar ao exemplo")),
            h.bloco(h.nota(self._recusa, "erro"), h.recado_de(self._guardado)),
            h.bloco(h.rotulado("Modelo", modelo), servico, classe="fila entrada"),
            h.dobra("Colunas e unidades", _ajustes(campos), id=f"colunas-{falhou}", open=falhou),
            h.bloco([h.nota(frase, "aviso") for frase in frases], resultado, data_veredito=True),
        ]
        return Vista(h.bloco(corpo, data_grupo=True), dono=nome)


def _campo(campos: dict[str, str], nome: str, rotulo: str, exemplo: str = "") -> h.Html:
    return h.rotulado(rotulo, h.campo(nome, rotulo, campos.get(nome, ""), exemplo))


def _ajustes(campos: dict[str, str]) -> list[h.Html]:
    filas = []
    for nome in _COLUNAS:
        rotulo, opcoes = grandeza(nome).rotulo, [("", "como no cabeçalho"), *((u, u) for u in unidades_de(nome) if u)]
        menu = h.menu(f"unidade {nome}", f"Unidade de {rotulo}", opcoes, campos.get(f"unidade {nome}"))
        filas.append([h.marca("span", rotulo), menu, _campo(campos, f"coluna {nome}", "coluna", "automática")])
    menus = [h.rotulado(r, h.menu(nome, r, opcoes.items(), campos.get(nome))) for nome, (r, opcoes) in _MENUS.items()]
    filas.append(
        [_campo(campos, nome, grandeza(nome).rotulo, f"ex.: {grandeza(nome).exemplo}") for nome in _CONSTANTES]
    )
    filas.append(
        [_campo(campos, "tabela", "linha da tabela"), _campo(campos, "excluir", "exclusão de pontos", "ex.: 7, 9")]
    )
    return [h.bloco(fila, classe="fila entrada") for fila in [*filas, [_campo(campos, "aba", "Aba"), *menus]]]


def _colunas(campos: dict[str, str]) -> dict[str, str]:
    colunas = {}
    for curva in _COLUNAS:
        letra, unidade = campos.get(f"coluna {curva}", ""), campos.get(f"unidade {curva}")
        if letra or unidade:
            colunas[curva] = f"{letra} ({unidade})".strip() if unidade else letra
    return colunas


def _modelos(arquivo: Path, campos: dict[str, str]) -> tuple[str, ...]:
    """Eles dependem das escolhas: quem aponta a coluna da carga fica com uma curva só."""
    escolhas = Escolhas(campos.get("aba") or None, _colunas(campos), {"tabela": campos.get("tabela") or None})
    return propor_catalogo(abrir(arquivo), escolhas).modelos


def _resultado(arquivo: Path, nome: str, campos: dict[str, str]) -> h.Html:
    pedidos: dict[str, Any] = {
        n: campos[n] for n in ("modelo", "aba", "tabela", *_MENUS, *_CONSTANTES) if campos.get(n)
    }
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
        h.nota(_veredito(bomba, Q, H)),
        h.figura(_curvas(bomba, Q, H)),
        h.marca("small", " ".join(descrever(nome, curva) for nome, curva in bomba.ajustes.items())),
        h.dobra("Como o arquivo foi lido", h.nota("\n".join(bomba.leitura))),
        h.marca("p", "Em Python: ", h.marca("code", f"bb.ler_catalogo({argumentos})")),
    )


def catalogo(pasta: str | PathLike[str] = ".") -> FormularioDoCatalogo:
    """O formulário que lê o catálogo de um fabricante. O arquivo enviado e as escolhas ficam em `pasta`."""
    return FormularioDoCatalogo(Path(pasta).resolve())
