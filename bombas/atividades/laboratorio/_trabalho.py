"""Uma planilha aberta no formulário, com o que o estudante escolheu e escreveu sobre ela."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from ..._recado import dizer
from ...ensaio import Ensaio
from ...erros import ErroBombas
from ...formulario import Guardado, juntar
from ...planilha import Aba, Escolhas, Mapa, abrir, propor
from ._abas import DE_UMA_ABA, sem_as_que_sumiram, trocar
from ._ancoras import Dados, ancoras, seguir, seguir_a_tabela
from ._arquivos import SUFIXO

_FORMA = {
    "aba": str,
    **DE_UMA_ABA,
    "outras_abas": {str: DE_UMA_ABA},
    "celulas": {str: str},  # o que foi digitado na tabela e ainda não entrou nas contas
    "pdf": {str: str},
    "duvidas": [str],
}


def guardado_de(planilha: Path) -> Guardado:
    return Guardado(Path(f"{planilha}{SUFIXO}"), "bombas/relatorio", _FORMA, versao=2)


def _sabida(mapa: Mapa) -> bool:
    return not any(pergunta.nome in ("aba", "tabela") for pergunta in mapa.perguntas)


class Trabalho:
    """Se a planilha não abre, há só o `erro`; se há perguntas em aberto, há o `mapa`, mas não o `ensaio`."""

    def __init__(self, caminho: Path, lugar: Path | None = None, erro: str = "") -> None:
        """O que se escreve sobre um exemplo do curso fica guardado como se ele estivesse em `lugar`."""
        self.caminho, self.lugar, self.erro = caminho, lugar or caminho, erro
        self.pasta, self.guardado = self.lugar.parent, guardado_de(self.lugar)
        self.abas: list[Aba] = []
        self.mapa: Mapa | None = None
        self.ensaio: Ensaio | None = None
        self.acrescentadas: dict[str, str] = {}  # as grandezas em que ele mexeu, e a origem que escolheu
        self.versao: int | None = 0 if erro else None  # a data da planilha que está em `abas`
        self._reduzidas: Escolhas | None = None
        self.reler()

    @property
    def dados(self) -> Dados:
        return self.guardado.dados

    @property
    def na_tela(self) -> str:
        """Uma letra de coluna ou um número de linha só querem dizer a mesma coisa enquanto isto não muda."""
        return f"{self.versao}/{self.dados['aba']}/{self.dados['constantes'].get('tabela', '')}"

    def reler(self) -> bool:
        """Diz se os resultados foram refeitos, por ter mudado a planilha ou, em outra aba, alguma escolha."""
        self.guardado.reler()
        versao = self.caminho.stat().st_mtime_ns if self.caminho.is_file() else 0
        if versao != self.versao or (versao and not self.abas):  # a que não abriu podia estar só presa
            self.versao = versao
            try:
                self.abas = abrir(self.caminho)
            except ErroBombas as erro:
                self.abas, self.erro = [], dizer(erro, "formulario")
        elif self._escolhas(self.dados) == self._reduzidas:
            return False
        self._acompanhar(self.dados)
        return True

    def escolher(self, **mudancas: Any) -> None:
        dados = self.dados | mudancas
        if dados["constantes"].get("tabela") != self.dados["constantes"].get("tabela"):
            return self._acompanhar(dados | {"tabela": []})
        self._reduzir(dados)
        self._ancorar(dados)

    def trocar_de_aba(self, aba: str) -> None:
        atual = self.mapa.aba.nome if self.mapa and _sabida(self.mapa) else self._escolhas(self.dados).aba
        self._acompanhar(trocar(self.dados, atual or "", aba))

    def anotar(self, parte: str, chave: str, texto: str, antes: str | None = None) -> None:
        self.guardado.digitar((parte, chave), texto, antes)
        self._ancorar(self.dados)

    def trazer(self, outro: Dados, com_as_escolhas: bool) -> None:
        """Nada do que já há aqui é substituído: um texto diferente vai para o fim do que estava escrito."""
        for nome, texto in outro["textos"].items():
            meu = self.dados["textos"].get(nome, "")
            if not nome.startswith("motivo") and texto not in meu and not (meu and nome in ("grupo", "data")):
                self.anotar("textos", nome, texto, "")
        with suppress(ErroBombas):  # se a planilha nem dá um mapa, o erro dela já está na tela
            if com_as_escolhas:
                outro = seguir_a_tabela(outro, self.abas) | {"pdf": {}, "celulas": {}, "outras_abas": {}}
                if self.mapa and _sabida(self.mapa):  # as escolhas têm de valer na tabela que está na tela
                    tabela = {"tabela": self.dados["constantes"].get("tabela")}
                    constantes = {n: texto for n, texto in (outro["constantes"] | tabela).items() if texto}
                    outro |= {"aba": self.dados["aba"], "constantes": constantes, "tabela": []}
                mapa = propor(self.abas, self._escolhas(outro))
                trazidos = seguir(outro, mapa) if _sabida(mapa) else outro
                self.escolher(**juntar(self.guardado.vazio, self.dados, trazidos))

    def _escolhas(self, dados: Dados) -> Escolhas:
        aba = dados["aba"] if dados["aba"] in [a.nome for a in self.abas] else ""
        return Escolhas(aba or None, dados["colunas"], dados["constantes"], dados["excluir"], dados["incluir"])

    def _ancorar(self, dados: Dados) -> None:
        self.guardado.mudar((), dados | ancoras(dados, self.mapa) if self.mapa and _sabida(self.mapa) else dados)

    def _acompanhar(self, dados: Dados) -> None:
        """Leva as escolhas à tabela de agora. Enquanto não se sabe qual ela é, elas esperam como estão."""
        dados = seguir_a_tabela(dados, self.abas)
        self._reduzir(dados)
        if self.mapa and _sabida(self.mapa):
            if self.mapa.aba.nome in dados["outras_abas"]:  # a que estava na tela sumiu, e sobrou uma já visitada
                return self._acompanhar(trocar(dados, dados["aba"], self.mapa.aba.nome))
            dados = seguir(sem_as_que_sumiram(dados, [aba.nome for aba in self.abas]), self.mapa)
        self.guardado.mudar((), dados)
        if self._escolhas(self.dados) != self._reduzidas:
            self._reduzir(self.dados)

    def _reduzir(self, dados: Dados) -> None:
        self.mapa = self.ensaio = None
        self._reduzidas = self._escolhas(dados)
        if self.abas:
            try:
                self.erro, self.mapa = "", propor(self.abas, self._reduzidas)
                self.ensaio = None if self.mapa.perguntas else Ensaio(self.mapa, self.caminho)
            except ErroBombas as erro:
                self.erro = dizer(erro, "formulario")
