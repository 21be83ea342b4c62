"""Um trecho de página vivo: o Python escreve o HTML, e os campos e botões dele chamam o Python de volta.

Todo campo ou botão tem um `name`. Um campo `data-texto` avisa a cada tecla, e o valor dele vem de `textos`; os
outros avisam ao mudar. Cada aviso leva os valores de todo o `data-grupo` em que está, e nele Enter aperta o botão
`data-enter`: assim um pedido nunca chega antes da última tecla.

Até o Python o confirmar, o valor de um campo é um rascunho do dono da vista; o de um campo `data-geral` não tem dono.
O que se começa a escrever enquanto o dono muda vai para o novo, menos dentro de `data-do-que-se-ve`, em que se
responde ao que está na tela.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import anywidget
import traitlets

from ..visual import ComRetrato, ler_script
from ._guardado import Guardado

_AQUI = Path(__file__).parent


class Evento(NamedTuple):
    nome: str
    valor: Any  # de um envio, o nome do arquivo
    grupo: Mapping[str, Any] = {}
    dono: str = ""  # o da vista que estava na tela
    conteudo: bytes | None = None  # o arquivo enviado; None se passou do limite
    antes: str | None = None  # o que uma caixa de texto tinha antes desta tecla
    versao: str = ""  # a da vista que estava na tela


class Vista(NamedTuple):
    """`dono` diz de quem são os campos (uma planilha, uma matrícula); quando ele muda, todos são trocados.

    A `versao` distingue dois estados do mesmo dono, e não interrompe quem está digitando.
    """

    html: str
    textos: Mapping[str, str] = {}
    dono: str = ""
    versao: str = ""


class PaginaViva(ComRetrato, anywidget.AnyWidget):
    """Uma atividade define `_reagir`, `_desenhar` e `_retrato`. Pode acrescentar ao `_css` e ao `_esm`."""

    _esm = ler_script(_AQUI / "rascunhos.js") + (_AQUI / "pagina.js").read_text("utf-8")
    _css = (_AQUI / "pagina.css").read_text("utf-8")
    html = traitlets.Unicode().tag(sync=True)
    textos = traitlets.Dict().tag(sync=True)
    dono = traitlets.Unicode().tag(sync=True)
    versao = traitlets.Unicode().tag(sync=True)
    especie = traitlets.Unicode().tag(sync=True)  # separa, no navegador, os rascunhos de cada atividade
    feito = traitlets.Unicode().tag(sync=True)  # a senha do último aviso a que já se reagiu
    _guardado: Guardado | None = None

    def __init__(self, reaproveitada: bool = False) -> None:
        """Uma página `reaproveitada` é a mesma a cada execução da célula; as outras tomam o lugar da anterior."""
        super().__init__(especie=type(self).__name__)
        self._pedacos = bytearray()
        self.on_msg(self._receber)
        self._mostrar()
        if not reaproveitada:
            self._substituir_os_anteriores()

    def _reler(self) -> None:
        """Vem antes de cada reação, e também quando um campo ganha o foco: outra aba pode ter mudado o arquivo."""
        if self._guardado:
            self._guardado.reler()

    def _reagir(self, evento: Evento) -> None:
        raise NotImplementedError

    def _desenhar(self) -> Vista:
        raise NotImplementedError

    def _mostrar(self) -> None:
        vista = self._desenhar()
        with self.hold_sync():
            self.html, self.textos = str(vista.html), dict(vista.textos)
            self.dono, self.versao = vista.dono, vista.versao

    def _receber(self, _: Any, mensagem: dict[str, Any], anexos: list[Any]) -> None:
        self.send({"recebido": True})
        if "inicio" in mensagem:  # o servidor derruba a conexão que lhe manda mais de 10 MiB de uma vez
            del self._pedacos[mensagem["inicio"] :]
            self._pedacos += anexos[0]
            return
        conteudo = None
        if mensagem.get("tamanho") == len(self._pedacos):
            conteudo, self._pedacos = bytes(self._pedacos), bytearray()
        try:
            self._reler()
            if "nome" in mensagem:
                campos = {nome: mensagem[nome] for nome in Evento._fields if nome in mensagem}
                self._reagir(Evento(**campos, conteudo=conteudo))
            self._mostrar()
        finally:
            self.feito = mensagem.get("senha", "")
