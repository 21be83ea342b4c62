"""Extensão do servidor: ao salvar uma lição, grava o retrato de cada widget do curso, e não a referência a ele.

A referência só vale enquanto o kernel vive; no dia seguinte, o JupyterLab mostraria um erro no lugar da figura.
"""

from typing import Any

_VISTA = "application/vnd.jupyter.widget-view+json"


def deixar_so_os_retratos(model: dict[str, Any], **_: Any) -> None:
    if model.get("type") != "notebook" or "widgets" in model["content"].get("metadata", {}):
        return  # quem pediu para guardar o estado dos widgets os terá de volta
    for celula in model["content"].get("cells", []):
        for saida in celula.get("outputs", []):
            if saida.get("data", {}).get(_VISTA, {}).get("bombas"):  # a marca dos nossos; os do usuário ficam
                del saida["data"][_VISTA]


def _load_jupyter_server_extension(servidor: Any) -> None:
    servidor.contents_manager.register_pre_save_hook(deixar_so_os_retratos)
