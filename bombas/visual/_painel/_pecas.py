"""O cursor e o quadro de um painel, feitos para que um movimento custe uma mensagem de ida e uma de volta.

Com os widgets comuns, o eco do cursor e o mostrador passariam à frente da imagem, e a frase viria noutra mensagem.
"""

from pathlib import Path
from typing import Any

import anywidget
import traitlets

from .._widget import ler_script

_AQUI = Path(__file__).parent


class Cursor(anywidget.AnyWidget):
    _esm = ler_script(_AQUI / "cursor.js")
    value = traitlets.CFloat().tag(sync=True, echo_update=False)
    min = traitlets.CFloat().tag(sync=True)
    max = traitlets.CFloat().tag(sync=True)
    step = traitlets.CFloat().tag(sync=True)
    rotulo = traitlets.Unicode().tag(sync=True)
    unidade = traitlets.Unicode().tag(sync=True)

    @traitlets.validate("value")
    def _limitar(self, proposta: Any) -> float:
        return sorted((self.min, proposta.value, self.max))[1]


class Quadro(anywidget.AnyWidget):
    """A imagem, em base 64, e a frase: mudam juntas, para que uma nunca desminta a outra."""

    _esm = ler_script(_AQUI / "quadro.js")
    _css = (_AQUI / "painel.css").read_text("utf-8")
    jpeg = traitlets.Unicode().tag(sync=True)
    frase = traitlets.Unicode().tag(sync=True)
    descricao = traitlets.Unicode().tag(sync=True)
