"""O HTML dos formulários. Todo texto dado a estas funções continua sendo texto; só passa como HTML o que é `Html`."""

import base64
import io
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from ..planilha import MAX_BYTES
from ..visual import Figura, equacao_em_svg, sem_desenho
from ._guardado import Guardado


class Html(str):
    """Um trecho já pronto, que não se escapa de novo."""


def trecho(*partes: Any) -> Html:
    """Emenda textos, trechos e listas deles. O que é falso ou vazio fica de fora, para servir a `condicao and x`."""
    textos = []
    for parte in filter(None, partes):
        if isinstance(parte, str):
            textos.append(parte if isinstance(parte, Html) else escape(parte))
        else:
            textos.append(trecho(*parte))
    return Html("".join(textos))


def marca(nome: str, *partes: Any, classe: str = "", **atributos: Any) -> Html:
    """Um atributo True vai sem valor; False ou None, não vai.

    >>> marca("p", "a < b", marca("input", data_texto=True, checked=False), classe="nota")
    '<p class="nota">a &lt; b<input data-texto></p>'
    """
    abertura = nome
    for chave, valor in {"class": classe or None, **atributos}.items():
        if valor is not None and valor is not False:
            abertura += f" {chave.replace('_', '-')}" + ("" if valor is True else f'="{escape(str(valor))}"')
    return Html(f"<{abertura}>" if nome in ("input", "img", "br") else f"<{abertura}>{trecho(*partes)}</{nome}>")


def bloco(*partes: Any, **atributos: Any) -> Html:
    return marca("div", *partes, **atributos)


def fila(*partes: Any, **atributos: Any) -> Html:
    return marca("div", *partes, classe="fila", **atributos)


def dobra(titulo: str, *partes: Any, pede: bool = False, **atributos: Any) -> Html:
    """Ela se abre quando `pede` algo ao estudante, e só ele a fecha."""
    atributos = {"open": pede, "data_pede": pede, **atributos}
    return marca("details", marca("summary", titulo), *partes, **atributos)


def nota(texto: str, tipo: str = "") -> Html:
    """`tipo` é "erro", "aviso" ou "certo"."""
    papel = "alert" if tipo == "erro" else "status"
    return trecho(texto and marca("p", texto, classe=f"nota {tipo}", role=papel))


def recado_de(guardado: Guardado) -> Html:
    """Enquanto houver uma falha, a página pede sozinha outra tentativa."""
    return bloco(nota(guardado.recado, "erro"), data_insistir=bool(guardado.falha))


def tabela(linhas: Iterable[Sequence[Any]]) -> Html:
    """A primeira célula de cada linha é o título dela."""
    corpo = [marca("tr", marca("th", titulo), [marca("td", c) for c in resto]) for titulo, *resto in linhas]
    return bloco(marca("table", corpo), classe="rolante")


def botao(nome: str, rotulo: str, destaque: bool = False, **atributos: Any) -> Html:
    return marca("button", rotulo, name=nome, **{"classe": "destaque" if destaque else "", **atributos})


def campo(nome: str, rotulo: str, valor: str | None = None, exemplo: str = "", **atributos: Any) -> Html:
    """O rótulo é o do leitor de tela. Sem `valor`, o campo avisa a cada tecla, e o valor vem de `Vista.textos`."""
    atributos |= {"aria_label": rotulo, "placeholder": exemplo, "autocomplete": "off"}
    return marca("input", name=nome, value=valor, data_texto=valor is None, **atributos)


def caixa_de_texto(nome: str, rotulo: str, linhas: int = 5) -> Html:
    return marca("label", rotulo, marca("textarea", name=nome, rows=linhas, data_texto=True), classe="largo")


def menu(nome: str, rotulo: str, opcoes: Iterable[tuple[str, str]], escolhida: str | None) -> Html:
    itens = [marca("option", texto, value=valor, selected=valor == escolhida) for valor, texto in opcoes]
    return marca("select", itens, name=nome, aria_label=rotulo)


def rotulado(rotulo: str, *partes: Any) -> Html:
    return marca("label", f"{rotulo} ", *partes)


def envio(rotulo: str) -> Html:
    entrada = marca("input", type="file", name="enviar", data_limite=MAX_BYTES)
    limite = marca("small", f"até {MAX_BYTES // 2**20} MB")
    return trecho(marca("label", rotulo, entrada, classe="botao destaque"), limite)


def em_endereco(conteudo: bytes, tipo: str) -> str:
    return f"data:{tipo};base64,{base64.b64encode(conteudo).decode()}"


def baixar(rotulo: str, nome: str, conteudo: bytes) -> Html:
    """O arquivo vai dentro da página: não depende do servidor, que no Binder e na aula não o guarda nem o serve."""
    return marca("a", rotulo, classe="botao", download=nome, href=em_endereco(conteudo, "application/octet-stream"))


def ressalvas_do_pdf(pedidos: dict[str, str], textos: dict[str, str]) -> Html:
    """Diz quais dos textos `pedidos` estão em branco, e que caracteres a fonte do PDF não tem."""
    vazios = ", ".join(rotulo for nome, rotulo in pedidos.items() if not textos.get(nome, "").strip())
    faltam = " ".join(sem_desenho("".join(textos.values())))
    sem_letra = f"A fonte do PDF não tem estes caracteres, que saem como quadradinhos: {faltam}. Troque-os no texto."
    return trecho(vazios and nota(f"Em branco: {vazios}.", "aviso"), faltam and nota(sem_letra, "aviso"))


def figura(fig: Figura, compacta: bool = False) -> Html:
    """A `compacta`, que fica gravada no notebook, demora mais a fazer."""
    if compacta:
        png = fig._repr_mimebundle_()[0]["image/png"]
    else:
        fig.canvas.draw()
        arquivo = io.BytesIO()
        fig.imagem().save(arquivo, "png", compress_level=1)
        png = arquivo.getvalue()
    return marca("img", alt=fig.descricao, src=em_endereco(png, "image/png"))


def equacao(latex: str) -> Html:
    return Html(equacao_em_svg(latex))
