"""O botão de envio avulso, com que a primeira versão da lição 07 recebia a planilha."""

from pathlib import Path
from typing import Any

from ...ensaio import ler_ensaio
from ...erros import ErroBombas
from ...formulario import Evento, PaginaViva, Vista, guardar_recebido, h
from ...relatorio import Relatorio
from ._arquivos import SUFIXO, enviadas


class Envio(PaginaViva):
    """Guarda a planilha enviada em `pasta` e mostra logo os resultados dela.

    `arquivo` é a mais recente da pasta, ou None: assim o envio sobrevive a um reinício do kernel.
    """

    def __init__(self, pasta: str = "enviadas") -> None:
        self._pasta, self._resposta = Path(pasta), ""
        super().__init__()

    @property
    def arquivo(self) -> Path | None:
        return max(enviadas(self._pasta), key=lambda p: p.stat().st_mtime_ns, default=None)

    def _retrato(self) -> dict[str, Any]:
        return {"text/plain": "(execute esta célula para ver o botão de envio)"}

    def _desenhar(self) -> Vista:
        ultima = self.arquivo and h.marca("p", f"Última planilha enviada: {self.arquivo.name}", classe="ativa")
        return Vista(h.trecho(h.fila(h.envio("Enviar planilha")), ultima, self._resposta))

    def _reagir(self, evento: Evento) -> None:
        try:
            destino, _ = guardar_recebido(self._pasta, evento.valor, evento.conteudo, SUFIXO)
            relatorio = Relatorio(ler_ensaio(destino))
            frase = f"Guardei a planilha em {destino.as_posix()}. Execute todas as células para ver as cinco questões."
            self._resposta = h.trecho(h.nota(frase), h.Html(relatorio.tabela().rico + relatorio.avisos().rico))
        except ErroBombas as erro:
            self._resposta = h.nota(str(erro), "erro")
