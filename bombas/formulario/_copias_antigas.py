"""`vis.folha`, com que as cópias antigas da lição 14 montam o formulário de catálogo."""

from collections.abc import Callable
from typing import Any

from ._marcacao import campo, em_endereco, envio, menu, nota
from ._pagina import Evento, PaginaViva, Vista

__all__ = ["Evento", "Folha", "campo", "em_endereco", "envio", "menu", "nota"]


class Folha(PaginaViva):
    """Quem escreve em `html` e em `dono` é a função `reagir`."""

    def __init__(self, reagir: Callable[[Evento], None], retratar: Callable[[], dict[str, Any]]) -> None:
        self._reagir, self._retrato = reagir, retratar  # type: ignore[method-assign,assignment]
        super().__init__()

    def _desenhar(self) -> Vista:
        return Vista(self.html, self.textos, self.dono)
