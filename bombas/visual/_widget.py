"""O que todo widget do curso tem: o retrato que fica sem kernel e o cuidado de não se acumular na memória."""

import sys
from pathlib import Path
from typing import Any

from IPython.core.getipython import get_ipython

VISTA = "application/vnd.jupyter.widget-view+json"
_POR_CELULA: dict[str, tuple[str, list[Any]]] = {}  # a última execução de cada célula, e os widgets que ela criou


def ler_script(arquivo: Path) -> str:
    """O JavaScript de um widget, depois do que é comum a todos."""
    return Path(__file__).with_name("widget.js").read_text("utf-8") + arquivo.read_text("utf-8")


class ComRetrato:
    """Vem antes da classe do widget. Junta à vista ao vivo a versão estática que `_retrato` devolve."""

    model_id: str
    _ipython_display_ = None  # o ipywidgets 7 se mostraria por este método, sem o retrato

    def _retrato(self) -> dict[str, Any]:
        raise NotImplementedError

    def _repr_mimebundle_(self, **_: Any) -> Any:
        vista = {"version_major": 2, "version_minor": 0, "model_id": self.model_id, "bombas": True}
        pacote = {VISTA: vista, **self._retrato()}
        if "google.colab.output" in sys.modules:
            # O Colab só desenha um widget de terceiros se vierem os metadados que o anywidget lhe daria.
            return pacote, self._do_widget()[1]
        return pacote

    def _do_widget(self) -> Any:
        return super()._repr_mimebundle_()  # type: ignore[misc]

    def _substituir_os_anteriores(self) -> None:
        """Fecha os widgets que esta mesma célula criou na execução anterior, e que já saíram da tela."""
        pedido = getattr(get_ipython(), "parent_header", {})
        celula = pedido.get("metadata", {}).get("cellId")
        if not celula:
            return
        execucao, widgets = _POR_CELULA.get(celula, ("", []))
        while widgets and execucao != pedido["header"]["msg_id"]:
            _fechar(widgets.pop())
        _POR_CELULA[celula] = pedido["header"]["msg_id"], [*widgets, self]


def _fechar(widget: Any) -> None:
    for parte in (*getattr(widget, "children", ()), getattr(widget, "layout", None), getattr(widget, "style", None)):
        if parte is not None:
            _fechar(parte)
    widget.close()
