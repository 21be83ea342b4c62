"""A página e as reações do formulário de catálogo."""

import warnings
from os import PathLike
from pathlib import Path
from typing import Any

from ..._pastas import dados
from ..._recado import dizer
from ...ensaio import ler_catalogo, modelos_do_catalogo
from ...erros import AvisoBombas, ErroBombas
from ...formulario import Evento, Guardado, PaginaViva, Vista, guardar_recebido, h, impressao
from ...planilha import Aba, abrir, grandeza, unidades_de
from ._leitura import COLUNAS, CONSTANTES, MENUS, curvas, ler_modelos, ler_resultado, veredito

_FORMA = {"arquivo": str, "servico": {str: str}, "escolhas": {str: {str: str}}}
_DO_LUGAR = ("excluir", "tabela", "coluna ", "unidade ")  # as escolhas que só valem com o arquivo como estava
_MUDOU = "O arquivo mudou depois que você escolheu linhas, colunas ou unidades. Confira-as acima, para ver o resultado."
_EXEMPLO, _SERVICO = "familia/50-160.csv", {"Q": "40", "carga": "33"}


def _impressao(abas: list[Aba]) -> str:
    return impressao([aba.linhas for aba in abas])


class FormularioDoCatalogo(PaginaViva):
    """As colunas, as unidades e o modelo são de cada arquivo; o serviço vale para todos."""

    _guardado: Guardado

    def __init__(self, pasta: Path) -> None:
        self._pasta, self._recusa = pasta, ""
        self._guardado = Guardado(pasta / "catalogo_do_estudante.json", "bombas/catalogo", _FORMA)
        super().__init__()

    def _retrato(self) -> dict[str, Any]:
        exemplo = (ler_catalogo(dados(_EXEMPLO), modelo=modelos_do_catalogo(dados(_EXEMPLO))[0]), 40 / 3600, 33)
        return curvas(*exemplo)._repr_mimebundle_()[0] | {"text/plain": veredito(*exemplo)}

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
            try:
                atual = _impressao(abrir(self._arquivo(evento.dono)))
            except ErroBombas:
                atual = ""
            if evento.nome == "conferi" or not self._mudou(evento.dono, atual):
                self._guardado.mudar(("escolhas", evento.dono, "impressao"), atual)
            self._guardado.mudar(("escolhas", evento.dono, evento.nome), evento.valor.strip() or None)

    def _arquivo(self, nome: str) -> Path:
        return self._pasta / nome if nome else dados(_EXEMPLO)

    def _mudou(self, nome: str, atual: str) -> bool:
        escolhas = self._guardado.valor("escolhas", nome) or {}
        de_lugar = any(valor for campo, valor in escolhas.items() if campo.startswith(_DO_LUGAR))
        return de_lugar and escolhas.get("impressao") != atual

    def _desenhar(self) -> Vista:
        nome = self._guardado.dados["arquivo"]
        arquivo = self._arquivo(nome)
        campos = _SERVICO | self._guardado.dados["servico"] | (self._guardado.valor("escolhas", nome) or {})
        modelos: tuple[str, ...] = ()
        with warnings.catch_warnings(record=True) as avisos:
            warnings.simplefilter("always", AvisoBombas)
            try:
                abas = abrir(arquivo)
                modelos = ler_modelos(abas, campos)
                campos["modelo"] = (campos.get("modelo") or modelos[0]) if modelos else ""
                if falhou := self._mudou(nome, _impressao(abas)):
                    resultado = h.trecho(h.nota(_MUDOU, "aviso"), h.botao("conferi", "Já conferi", True))
                elif modelos and campos["modelo"] not in modelos:
                    resultado = h.nota(f"O arquivo já não tem o modelo “{campos['modelo']}”. Escolha outro.", "aviso")
                else:
                    resultado = ler_resultado(arquivo, nome or arquivo.name, campos)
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
            h.dobra("Colunas e unidades", _ajustes(campos), pede=falhou),
            h.bloco([h.nota(frase, "aviso") for frase in frases], resultado, data_veredito=True),
        ]
        return Vista(h.bloco(corpo, data_grupo=True), dono=nome)


def _campo(campos: dict[str, str], nome: str, rotulo: str, exemplo: str = "") -> h.Html:
    return h.rotulado(rotulo, h.campo(nome, rotulo, campos.get(nome, ""), exemplo))


def _ajustes(campos: dict[str, str]) -> list[h.Html]:
    filas = []
    for nome in COLUNAS:
        rotulo, opcoes = grandeza(nome).rotulo, [("", "como no cabeçalho"), *((u, u) for u in unidades_de(nome) if u)]
        menu = h.menu(f"unidade {nome}", f"Unidade de {rotulo}", opcoes, campos.get(f"unidade {nome}"))
        filas.append([h.marca("span", rotulo), menu, _campo(campos, f"coluna {nome}", "coluna", "automática")])
    menus = [h.rotulado(r, h.menu(nome, r, opcoes.items(), campos.get(nome))) for nome, (r, opcoes) in MENUS.items()]
    filas.append([_campo(campos, nome, grandeza(nome).rotulo, f"ex.: {grandeza(nome).exemplo}") for nome in CONSTANTES])
    filas.append(
        [_campo(campos, "tabela", "linha da tabela"), _campo(campos, "excluir", "exclusão de pontos", "ex.: 7, 9")]
    )
    return [h.bloco(fila, classe="fila entrada") for fila in [*filas, [_campo(campos, "aba", "Aba"), *menus]]]


def catalogo(pasta: str | PathLike[str] = ".") -> FormularioDoCatalogo:
    """O formulário que lê o catálogo de um fabricante. O arquivo enviado e as escolhas ficam em `pasta`."""
    return FormularioDoCatalogo(Path(pasta).resolve())
