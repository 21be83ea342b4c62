"""Uma planilha aberta no formulário, com o que o estudante escolheu e escreveu sobre ela."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from ..._recado import dizer
from ...ensaio import Ensaio
from ...erros import ErroBombas
from ...formulario import Guardado, juntar
from ...planilha import Aba, Escolhas, Mapa, abrir, propor
from ._ancoras import Dados, ancoras, seguir
from ._arquivos import SUFIXO

ESCOLHAS = {"aba": str, "colunas": {str: str}, "constantes": {str: str}, "excluir": [int], "incluir": [int]}
_FORMA = {
    **ESCOLHAS,
    "textos": {str: str},
    "sua_vez": {str: str},
    "celulas": {str: str},  # o que foi digitado na tabela e ainda não entrou nas contas
    "pdf": {str: str},
    "cabecalhos": {str: str},
    "leituras": {str: [str]},
    "duvidas": [str],
}


def guardado_de(planilha: Path) -> Guardado:
    return Guardado(Path(f"{planilha}{SUFIXO}"), "bombas/relatorio", _FORMA, versao=2)


class Trabalho:
    """Se a planilha não abre, há só o `erro`; se há perguntas em aberto, há o `mapa`, mas não o `ensaio`."""

    def __init__(self, caminho: Path, pasta: Path | None = None, erro: str = "") -> None:
        """`pasta` é onde gravar, se não for ao lado da planilha."""
        self.caminho, self.pasta, self.erro = caminho, pasta or caminho.parent, erro
        self.guardado = guardado_de(self.pasta / caminho.name)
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

    def reler(self) -> bool:
        """Diz se os resultados foram refeitos, por ter mudado a planilha ou, em outra aba, alguma escolha."""
        self.guardado.reler()
        versao = self.caminho.stat().st_mtime_ns if self.caminho.is_file() else 0
        if versao != self.versao:
            self.versao = versao
            try:
                self.abas = abrir(self.caminho)
            except ErroBombas as erro:
                self.abas, self.erro = [], dizer(erro, "formulario")
        elif self._escolhas(self.dados) == self._reduzidas:
            return False
        self._reduzir()
        seguidos = self._seguir(self.dados, self.mapa)
        if seguidos != self.dados:
            self.guardado.mudar((), seguidos)
            self._reduzir()
        return True

    def escolher(self, **mudancas: Any) -> None:
        dados = self.dados | mudancas
        self._reduzir(dados)
        self.guardado.mudar((), dados | (ancoras(dados, self.mapa) if self.mapa else {}))

    def anotar(self, parte: str, chave: str, texto: str, antes: str | None = None) -> None:
        self.guardado.digitar((parte, chave), texto, antes)
        if self.mapa:
            self.guardado.mudar((), self.dados | ancoras(self.dados, self.mapa))

    def trazer(self, outro: Dados, com_as_escolhas: bool) -> None:
        """Nada do que já há aqui é substituído: um texto diferente vai para o fim do que estava escrito."""
        for nome, texto in outro["textos"].items():
            meu = self.dados["textos"].get(nome, "")
            if not nome.startswith("motivo") and texto not in meu and not (meu and nome in ("grupo", "data")):
                self.anotar("textos", nome, texto, "")
        with suppress(ErroBombas):  # se a planilha nem dá um mapa, o erro dela já está na tela
            if com_as_escolhas:
                trazidos = self._seguir(outro, propor(self.abas, self._escolhas(outro)))
                self.escolher(**juntar(self.guardado.vazio, self.dados, trazidos | {"pdf": {}, "celulas": {}}))

    def _escolhas(self, dados: Dados) -> Escolhas:
        aba = dados["aba"] if dados["aba"] in [a.nome for a in self.abas] else ""
        return Escolhas(aba or None, dados["colunas"], dados["constantes"], dados["excluir"], dados["incluir"])

    @staticmethod
    def _seguir(dados: Dados, mapa: Mapa | None) -> Dados:
        """Enquanto não se sabe qual é a tabela, as escolhas esperam como estão."""
        sabida = mapa and not any(p.nome in ("aba", "tabela") for p in mapa.perguntas)
        return seguir(dados, mapa) if mapa and sabida else dados

    def _reduzir(self, dados: Dados | None = None) -> None:
        self.mapa = self.ensaio = None
        self._reduzidas = self._escolhas(dados or self.dados)
        if self.abas:
            try:
                self.erro, self.mapa = "", propor(self.abas, self._reduzidas)
                self.ensaio = None if self.mapa.perguntas else Ensaio(self.mapa, self.caminho)
            except ErroBombas as erro:
                self.erro = dizer(erro, "formulario")
