"""As reações do formulário. Há uma só planilha ativa, e todas as partes da lição mostram a mesma."""

from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any

from ..._pastas import dados
from ...ensaio import Ensaio
from ...erros import ErroBombas
from ...formulario import Evento, Guardado, PaginaViva, Vista, guardar_recebido, h
from . import _digitacao, _entrega, _grade, _menus, _partes, _sua_vez
from ._abas import ESCOLHAS
from ._arquivos import SUFIXO, com_trabalho
from ._escolha import EXEMPLO, EXEMPLOS, opcoes, topo
from ._trabalho import Trabalho, guardado_de

_TEXTOS = ("nomes", "grupo", "data", "aparato", "conclusao", "motivo", "questao", "celula")


class Parte(PaginaViva):
    _css = PaginaViva._css + Path(__file__).with_name("estilo.css").read_text("utf-8")

    def __init__(self, laboratorio: "Laboratorio", nome: str) -> None:
        self._laboratorio, self._nome = laboratorio, nome
        super().__init__(reaproveitada=True)

    def _reler(self) -> None:
        self._laboratorio._reler()

    def _reagir(self, evento: Evento) -> None:
        self._laboratorio._reagir(self, evento)

    def _desenhar(self) -> Vista:
        return self._laboratorio._desenhar(self._nome)

    def _retrato(self) -> dict[str, Any]:
        return _partes.retrato(self._nome, self._laboratorio._trabalho)


class Laboratorio:
    """Mostra o formulário quando é a última linha da célula. `ensaio` é o da planilha ativa, se já há resultados."""

    def __init__(self, pasta: Path) -> None:
        self._pasta, self._recado, self._entregue = pasta, "", ""
        self._partes: dict[str, Parte] = {}
        self._memoria = Guardado(pasta / ".laboratorio.json", "bombas/laboratorio", {"ativa": str})
        ultima = self._memoria.dados["ativa"] or EXEMPLO
        self._chave = ultima if ultima in opcoes(pasta) else EXEMPLO
        self._trabalho = self._abrir(self._chave)
        self._na_tela = self.ensaio
        if ultima != self._chave:
            self._recado = f"Não achei mais {ultima}, e voltei ao exemplo. O que você escreveu continua guardado."
        elif ultima != EXEMPLO:
            self._recado = "Retomei a última planilha que você usou."
        self._recado = self._memoria.recado or self._recado

    @property
    def ensaio(self) -> Ensaio | None:
        return self._trabalho.ensaio

    def parte(self, nome: str) -> Parte:
        """Uma parte viva: "sua_vez", "questao1" (2, 4 ou 5), "discussao1" (a 5), "incertezas" ou "entrega"."""
        if nome not in _partes.NOMES:
            raise ErroBombas(f"O laboratório não tem a parte “{nome}”. Escolha uma destas: {', '.join(_partes.NOMES)}.")
        if nome not in self._partes:
            self._partes[nome] = Parte(self, nome)
        return self._partes[nome]

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return self.parte("formulario")._repr_mimebundle_()

    def _abrir(self, chave: str, erro: str = "") -> Trabalho:
        if chave in EXEMPLOS:
            nome = chave.partition(":")[2]
            no_lugar_de = f"exemplo_{nome}" if (self._pasta / nome).exists() else nome  # a homônima tem o seu trabalho
            return Trabalho(dados(f"ensaios/{nome}"), self._pasta / no_lugar_de)
        return Trabalho(self._pasta / chave, erro=erro)

    def _trocar(self, chave: str, erro: str = "") -> None:
        """Uma planilha que falhou também se torna a ativa: assim os resultados da anterior saem da tela."""
        self._chave, self._trabalho = chave, self._abrir(chave, erro)
        if not erro:
            self._memoria.mudar(("ativa",), chave)

    def _receber(self, nome: str, conteudo: bytes | None) -> None:
        try:
            if nome in (_digitacao.DIGITADA, _digitacao.COLADA):
                _digitacao.gravar_o_digitado(self._pasta / "enviadas" / nome)
            destino, anterior = guardar_recebido(self._pasta / "enviadas", nome, conteudo, SUFIXO)
        except ErroBombas as erro:
            return self._trocar(f"recusada/{Path(nome).name[:100]}", str(erro))
        guardado = guardado_de(destino)
        if anterior and "forma" in guardado.dados:  # da versão 1: as âncoras só se tiram da planilha antiga
            guardado.mudar((), Trabalho(anterior).dados)
        guardado.mudar(("celulas",), {})
        self._trocar(f"enviadas/{destino.name}")
        if anterior:
            self._recado = (
                f"Usei a versão nova de {destino.name} e mantive o seu texto e as suas escolhas; se ela é de outro "
                f"ensaio, confira as constantes. A anterior ficou em {anterior.relative_to(self._pasta).as_posix()}."
            )

    def _colar(self, tabela: str) -> None:
        if tabela.strip():
            self._receber(_digitacao.COLADA, tabela.encode(errors="replace"))
        else:
            self._recado = "A caixa está vazia. Cole nela a tabela, com o cabeçalho."

    def _atrasado(self, evento: Evento, tipo: str) -> bool:
        """Diz se o gesto foi feito diante de outra planilha, de outra aba dela ou de uma versão anterior."""
        if tipo == "procurar":
            return False
        outra_tabela = evento.versao != self._trabalho.na_tela and tipo not in ("calcular", "aba")
        return evento.dono != self._chave or outra_tabela

    def _reler(self) -> None:
        t = self._trabalho
        antes = (t.dados, t.guardado.recado)
        if t.reler() or antes != (t.dados, t.guardado.recado):
            self._desenhar_tudo()

    def _reagir(self, parte: Parte, evento: Evento) -> None:
        if evento.nome.startswith(_TEXTOS):
            return self._anotar(evento)
        t, tipo, self._recado = self._trabalho, evento.nome.partition(":")[0], ""
        if tipo == "enviar":
            self._receber(evento.valor, evento.conteudo)
        elif tipo == "colar":
            self._colar(evento.grupo["colada"])
        elif tipo == "digitar" and f"enviadas/{_digitacao.DIGITADA}" in opcoes(self._pasta):
            self._trocar(f"enviadas/{_digitacao.DIGITADA}")
        elif tipo == "digitar":
            self._receber(_digitacao.DIGITADA, _digitacao.em_branco())
        elif tipo in ("abrir", "exemplo"):
            self._trocar(evento.valor if evento.valor in opcoes(self._pasta) else EXEMPLO)
        elif self._atrasado(evento, tipo):
            self._recado = "A planilha mudou, e eu a reli. Confira os resultados e repita o que ia fazer."
            return self._desenhar_tudo(h.nota(self._recado, "aviso"))
        elif tipo in ("gerar", "anexos"):
            return self._entregar(parte, tipo)
        elif tipo == "calcular":
            self._receber(t.caminho.name, _digitacao.conteudo(t))
            self._recado = ""
        else:
            self._escolher(t, tipo, evento)
        self._desenhar_tudo()

    def _escolher(self, t: Trabalho, tipo: str, evento: Evento) -> None:
        if tipo == "vez":
            _sua_vez.responder(t, evento)
        elif tipo == "ponto":
            _grade.marcar_ponto(t, evento)
        elif tipo in ("origem", "valor", "unidade", "ajuste"):
            _menus.mudar(t, evento)
        elif tipo == "acrescentar":
            t.acrescentadas[evento.valor] = ""
        elif tipo == "de":
            t.acrescentadas["de"] = evento.valor
        elif tipo == "desfazer":
            t.acrescentadas = {}
            t.escolher(**{chave: t.guardado.vazio[chave] for chave in ESCOLHAS})
        elif tipo == "aba" and evento.valor:
            t.trocar_de_aba(evento.valor)
        elif tipo == "entendi":
            t.guardado.mudar(("duvidas",), [])
            t.confirmar(*t.dados["constantes"])
        elif tipo == "trazer" and evento.grupo["de"] in com_trabalho(self._pasta):
            t.trazer(guardado_de(self._pasta / evento.grupo["de"]).dados, evento.nome == "trazer:tudo")
            self._recado = f"Trouxe o que você tinha em {evento.grupo['de']}."
        elif tipo == "trazer":
            self._recado = "Escolha no menu a planilha de que trazer."

    def _anotar(self, evento: Evento) -> None:
        """A última tecla pode chegar depois de uma troca de planilha, e vai para aquela em que foi digitada."""
        t = self._trabalho if evento.dono == self._chave else self._abrir(evento.dono)
        antes = (t.guardado.recado, bool(t.dados["celulas"]), "")
        t.anotar("celulas" if evento.nome.startswith("celula") else "textos", evento.nome, evento.valor, evento.antes)
        if antes != (t.guardado.recado, bool(t.dados["celulas"]), self._entregue):
            self._desenhar_tudo()  # o PDF oferecido já não tem este texto

    def _entregar(self, parte: Parte, tipo: str) -> None:
        t, self._entregue = self._trabalho, h.nota("Gerando…")
        parte._mostrar()
        if t.ensaio and t.guardado.lido and not t.dados["celulas"]:
            self._entregue = _entrega.gerar(t, t.ensaio) if tipo == "gerar" else _entrega.zipar(t, t.ensaio)
        else:
            self._entregue = h.nota("Não gerei nada. Resolva antes o que está em destaque acima.", "erro")

    def _desenhar_tudo(self, entregue: str = "") -> None:
        """Primeiro saem da tela as figuras antigas, que demoram a ser refeitas."""
        self._entregue = entregue
        demoradas = [parte for nome, parte in self._partes.items() if nome in _partes.DEMORADAS]
        if self.ensaio is not self._na_tela:
            self._na_tela = self.ensaio
            for parte in demoradas:
                parte.html = h.trecho(_partes.faixa(self._trabalho), h.nota("Desenhando…"))
        for parte in sorted(self._partes.values(), key=lambda parte: parte in demoradas):
            parte._mostrar()

    def _desenhar(self, nome: str) -> Vista:
        t, no_alto = self._trabalho, nome == "formulario"
        html = h.trecho(
            no_alto and topo(self._pasta, self._chave, t),
            _partes.faixa(t),
            h.bloco(no_alto and h.nota(self._recado), t.dados["celulas"] and h.nota(_partes.POR_CALCULAR, "aviso")),
            h.recado_de(t.guardado),
            _partes.ao_vivo(nome, t),
            nome == "entrega" and self._entregue,
        )
        return Vista(html, t.dados["textos"] | (_digitacao.textos(t) if no_alto else {}), self._chave, t.na_tela)


_aberto = cache(Laboratorio)


def laboratorio(pasta: str | PathLike[str] = ".") -> Laboratorio:
    """O formulário que leva da planilha ao relatório. As planilhas e o que se escreve sobre elas ficam em `pasta`.

    Chamada de novo, devolve o mesmo formulário: as partes que já estão na tela continuam ligadas a ele.
    """
    aberto = _aberto(Path(pasta).resolve())
    aberto._trabalho.reler()
    aberto._desenhar_tudo()
    return aberto
