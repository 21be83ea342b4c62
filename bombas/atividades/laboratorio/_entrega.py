"""A identificação, a conclusão e o botão que faz o relatório."""

import io
import zipfile

from ..._gravar import gravar, nome_livre
from ...ensaio import Ensaio
from ...erros import ErroBombas
from ...formulario import h, impressao
from ...relatorio import PEDIDOS, anexos, pdf
from ._sua_vez import para_o_relatorio
from ._trabalho import Trabalho


def campos(pronto: bool) -> h.Html:
    return h.trecho(
        h.caixa_de_texto("nomes", "Nomes", 2),
        h.fila([h.rotulado(rotulo, h.campo(rotulo.lower(), rotulo)) for rotulo in ("Grupo", "Data")]),
        h.caixa_de_texto("aparato", "Observações sobre a bancada e o procedimento (opcional)", 2),
        h.caixa_de_texto("conclusao", "Conclusão"),
        h.fila(pronto and [h.botao("gerar", "Gerar relatório", True), h.botao("anexos", "Gerar planilha e figuras")]),
    )


def gerar(t: Trabalho, ensaio: Ensaio) -> h.Html:
    """Só se substitui o PDF que o próprio formulário gravou e que ninguém alterou depois."""
    conteudo, ultimo = pdf(ensaio, t.dados["textos"], para_o_relatorio(t, ensaio)), t.dados["pdf"]
    destino = t.pasta / f"{t.caminho.stem}_relatorio.pdf"
    try:
        anterior = destino.with_name(ultimo.get("nome", destino.name))
        nosso = anterior.is_file() and impressao(anterior.read_bytes()) == ultimo.get("impressao")
        (destino,) = gravar({anterior if nosso else nome_livre(destino): conteudo}, nosso)
        t.guardado.mudar(("pdf",), {"nome": destino.name, "impressao": impressao(conteudo)})
        frase, tom = f"Relatório pronto, gravado como {destino.name}. Baixe-o: no Binder, nada fica guardado.", "certo"
    except (ErroBombas, OSError, ValueError):
        frase, tom = f"Relatório pronto, mas não consegui gravar {destino.name}, que pode estar aberto.", "aviso"
        frase += " O anterior ficou como estava; baixe o novo."
    motivos = {f"motivo:{n}": f"o motivo de excluir a {ensaio.mapa.lugar(n)}" for n in ensaio.mapa.excluidas}
    return h.trecho(
        h.nota(frase, tom),
        h.fila(h.baixar("Baixar o relatório (PDF)", destino.name, conteudo)),
        h.ressalvas_do_pdf(PEDIDOS | motivos, t.dados["textos"]),
        [h.nota(duvida, "aviso") for duvida in t.duvidas],
    )


def zipar(t: Trabalho, ensaio: Ensaio) -> h.Html:
    arquivo = io.BytesIO()
    with zipfile.ZipFile(arquivo, "w", zipfile.ZIP_DEFLATED) as pacote:
        for nome, conteudo in anexos(ensaio).items():
            pacote.writestr(f"{t.caminho.stem}_{nome}", conteudo)
    return h.fila(h.baixar("Baixar a planilha e as figuras (zip)", f"{t.caminho.stem}_anexos.zip", arquivo.getvalue()))
