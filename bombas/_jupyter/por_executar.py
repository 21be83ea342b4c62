"""Uma extensão do kernel. Uma lição recém-aberta parece já executada; o NameError que isso causa vira uma frase."""

import os
import re
import sys
from typing import Any

_COMO = "Clique no botão ▶▶, no alto do notebook, para executar todas as células; depois, volte a esta."


def _explicar(ipython: Any, tipo: type, erro: Any, pilha: Any, **_: Any) -> None:
    frase = f"O nome “{erro.name}” não existe. Confira a grafia, ou execute antes a célula que o cria."
    if "bombas.visual" not in sys.modules:
        frase = f"Esta lição ainda não foi executada; os resultados na tela vieram gravados nela. {_COMO}"
    erro._render_traceback_ = lambda: [frase]
    ipython.showtraceback((tipo, erro, pilha))


def load_ipython_extension(ipython: Any) -> None:
    if re.search(r"(^|[/\\])\d\d_[^/\\]*\.ipynb$", os.environ.get("JPY_SESSION_NAME", "")):  # só nas lições
        ipython.set_custom_exc((NameError,), _explicar)
