"""Gráficos, esquemas, tabelas e painéis. Importar este módulo põe o matplotlib no estilo do curso."""

from importlib import import_module as _importar
from typing import TYPE_CHECKING

from ._documento import Bloco as Bloco, documento as documento, em_pdf as em_pdf
from ._esquemas import esquema
from ._estilo import (
    AZUL as AZUL,
    CINZA as CINZA,
    VERDE as VERDE,
    VERMELHO as VERMELHO,
    Figura as Figura,
    figura,
    nova_figura as nova_figura,
    png_compacto as png_compacto,
)
from ._relatorio import Relatorio, da_turma as da_turma, linhas_de_resultados as linhas_de_resultados
from ._retrato import ComRetrato as ComRetrato
from ._textos import Saida as Saida, conta, em_html as em_html, latex as latex, sem_mathjax as sem_mathjax, tabela

# Só estes são públicos; os demais servem aos outros subpacotes.
__all__ = ["Controle", "Envio", "Escolha", "Painel", "Relatorio", "conta", "esquema", "figura", "laboratorio", "tabela"]

# Os widgets demoram a carregar, e o terminal não os usa.
_WIDGETS = {
    "Controle": "_painel",
    "Escolha": "_painel",
    "Painel": "_painel",
    "Envio": "_envio",
    "laboratorio": "_laboratorio",
}

if TYPE_CHECKING:
    from . import _folha as folha  # noqa: F401
    from ._envio import Envio
    from ._laboratorio import laboratorio
    from ._painel import Controle, Escolha, Painel
else:

    def __getattr__(nome: str) -> object:
        if nome == "folha":
            return _importar("._folha", __name__)
        if nome not in _WIDGETS:
            raise AttributeError(f"bombas.visual não tem “{nome}”. Digite vis. e aperte Tab para ver o que há.")
        return getattr(_importar(f".{_WIDGETS[nome]}", __name__), nome)


def __dir__() -> list[str]:
    return __all__
