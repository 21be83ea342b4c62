"""Uma planilha aberta no formulário, com o que o estudante escolheu e escreveu sobre ela."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from ..._recado import dizer
from ...ensaio import Ensaio
from ...erros import ErroBombas
from ...formulario import Guardado, juntar
from ...planilha import Aba, Escolhas, Mapa, abrir, grandeza, propor
from ._abas import DE_UMA_ABA, sem_as_que_sumiram, trocar
from ._ancoras import Dados, ancoras, cobertas, seguir, seguir_a_tabela
from ._arquivos import SUFIXO

_FORMA = {
    "aba": str,
    "aba_lida": str,  # aquela de que são as escolhas, ainda que ninguém a tenha escolhido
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
    def mapa_certo(self) -> Mapa | None:
        """O mapa, se já se sabe de que aba e de que tabela ele é."""
        return self.mapa if self.mapa and _sabida(self.mapa) else None

    @property
    def _nomes(self) -> list[str]:
        return [aba.nome for aba in self.abas]

    @property
    def na_tela(self) -> str:
        """Uma letra de coluna ou um número de linha só querem dizer a mesma coisa enquanto isto não muda."""
        return f"{self.versao}/{self.dados['aba']}/{self.dados['constantes'].get('tabela', '')}"

    @property
    def duvidas(self) -> list[str]:
        """As guardadas e, de cada constante digitada, se ela passou a cobrir outro valor da planilha."""
        duvidas = list(self.dados["duvidas"])
        for nome, coberta in self._cobertas().items():
            if coberta != self.dados["cobertas"].get(nome):
                duvidas.append(
                    f"Para {grandeza(nome).rotulo}, vale o que você digitou, {self.dados['constantes'][nome].strip()}, "
                    f"mas esta tabela traz “{coberta}”. Para usar o valor dela, apague o que digitou."
                )
        return duvidas

    def confirmar(self, *constantes: str) -> None:
        """O estudante viu o que elas cobrem."""
        for nome in constantes:
            self.guardado.mudar(("cobertas", nome), self._cobertas().get(nome))

    def _cobertas(self) -> dict[str, str]:
        return cobertas(self.dados, self.mapa) if self.mapa else {}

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
        self.guardado.mudar((), self._ancorados(dados))

    def trocar_de_aba(self, aba: str) -> None:
        self._acompanhar(trocar(self._ancorados(self.dados), aba, self._nomes))

    def anotar(self, parte: str, chave: str, texto: str, antes: str | None = None) -> None:
        self.guardado.digitar((parte, chave), texto, antes)
        self.guardado.mudar((), self._ancorados(self.dados))

    def trazer(self, outro: Dados, com_as_escolhas: bool) -> None:
        """Nada do que já há aqui é substituído: um texto diferente vai para o fim do que estava escrito."""
        for nome, texto in outro["textos"].items():
            meu = self.dados["textos"].get(nome, "")
            if not nome.startswith("motivo") and texto not in meu and not (meu and nome in ("grupo", "data")):
                self.anotar("textos", nome, texto, "")
        with suppress(ErroBombas):  # se a planilha nem dá um mapa, o erro dela já está na tela
            if com_as_escolhas:
                self.escolher(**juntar(self.guardado.vazio, self.dados, self._nesta_planilha(outro)))

    def _nesta_planilha(self, outro: Dados) -> Dados:
        """As escolhas feitas em outra planilha, levadas à aba e à tabela que estão na tela."""
        if self.mapa_certo:
            outro = trocar(outro, self.mapa_certo.aba.nome, self._nomes)
            constantes = outro["constantes"] | {"tabela": self.dados["constantes"].get("tabela")}
            outro |= {"constantes": {nome: texto for nome, texto in constantes.items() if texto}, "tabela": []}
        outro = seguir_a_tabela(sem_as_que_sumiram(outro, self._nomes), self.abas) | {"pdf": {}, "celulas": {}}
        mapa = propor(self.abas, self._escolhas(outro))
        return seguir(outro, mapa) if _sabida(mapa) else outro

    def _escolhas(self, dados: Dados) -> Escolhas:
        aba = dados["aba"] if dados["aba"] in self._nomes else ""
        return Escolhas(aba or None, dados["colunas"], dados["constantes"], dados["excluir"], dados["incluir"])

    def _ancorados(self, dados: Dados) -> Dados:
        return dados | ancoras(dados, self.mapa_certo) if self.mapa_certo else dados

    def _acompanhar(self, dados: Dados) -> None:
        """Leva as escolhas à tabela de agora. Enquanto não se sabe qual ela é, elas esperam como estão."""
        dados = seguir_a_tabela(dados, self.abas)
        self._reduzir(dados)
        if self.mapa_certo:
            if self.mapa_certo.aba.nome in dados["outras_abas"]:  # a da tela sumiu, e sobrou uma já visitada
                return self._acompanhar(trocar(dados, self.mapa_certo.aba.nome, self._nomes))
            dados = seguir(sem_as_que_sumiram(dados, self._nomes), self.mapa_certo)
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
