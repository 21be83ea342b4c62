"""Faz o papel do navegador diante de uma página viva: só mexe no que está nela, e manda os mesmos avisos."""

import base64
import io
import re
from html import unescape
from html.parser import HTMLParser

import pypdf
from apoio import texto
from ipywidgets.widgets.widget import _instances

VISTA = "application/vnd.jupyter.widget-view+json"


class _Controles(HTMLParser):
    """Cada campo ou botão, com os atributos, o valor e o grupo em que está."""

    def __init__(self, html, textos):
        super().__init__()
        self.todos, self._grupos, self._textos = [], [None], textos
        self.feed(html)

    def handle_starttag(self, marca, atributos):
        a = dict(atributos)
        if marca == "option":
            menu = self.todos[-1]
            menu["opcoes"].append(a["value"])
            menu["valor"] = a["value"] if "selected" in a else menu["valor"] or menu["opcoes"][0]
        elif "name" in a:
            valor = self._textos.get(a["name"], "") if "data-texto" in a else a.get("value") or ""
            valor = "checked" in a if a.get("type") == "checkbox" else valor
            self.todos.append(a | {"marca": marca, "valor": valor, "grupo": self._grupos[-1], "opcoes": []})
        if marca not in ("input", "img", "br"):
            self._grupos.append(object() if "data-grupo" in a else self._grupos[-1])

    def handle_endtag(self, marca):
        self._grupos.pop()


class Tela:
    def __init__(self, mostrado):
        vivo = hasattr(mostrado, "model_id")
        self.pagina = mostrado if vivo else _instances[mostrado._repr_mimebundle_()[VISTA]["model_id"]]

    @property
    def html(self):
        return self.pagina.html

    @property
    def texto(self):
        sem_marcas = re.sub("<[^>]*>", " ", re.sub("</?(b|sub|code)>", "", self.html))
        return " ".join(unescape(sem_marcas).split())

    def controles(self, nome=None):
        return [c for c in _Controles(self.html, self.pagina.textos).todos if nome in (None, c["name"])]

    def valor(self, nome):
        return self.controles(nome)[0]["valor"]

    def mandar(self, nome, valor="", **outros):
        """Um aviso qualquer, ainda que a tela já não tenha o campo."""
        aviso = {"nome": nome, "valor": valor, "grupo": {}, "dono": self.pagina.dono, "versao": self.pagina.versao}
        self.pagina._handle_custom_msg(aviso | {"senha": "x"} | outros, [])
        return self.texto

    def mexer(self, nome, valor=None, **do_grupo):
        """Preenche um campo, escolhe num menu ou, sem `valor`, aperta um botão."""
        todos = self.controles()
        (c, *_) = (c for c in todos if c["name"] == nome)
        assert not c["opcoes"] or valor in c["opcoes"], c["opcoes"]
        irmaos = [i for i in todos if c["grupo"] and i["grupo"] is c["grupo"] and i["marca"] != "button"]
        grupo = {i["name"]: i["valor"] for i in irmaos if i.get("type") != "radio" or "checked" in i}
        grupo |= {} if c["marca"] == "button" else {nome: valor}
        antes = c["valor"] if c["marca"] == "textarea" else None
        return self.mandar(nome, c["valor"] if valor is None else valor, grupo=grupo | do_grupo, antes=antes)

    def focar(self):
        """O aviso vazio de quem entra numa caixa de texto, que é também o de uma nova tentativa de gravar."""
        self.pagina._handle_custom_msg({"senha": "x"}, [])
        return self.texto

    def enviar(self, nome, conteudo):
        """`conteudo` é uma grade, bytes ou, se o arquivo passa do limite, None."""
        conteudo = texto(conteudo).encode() if isinstance(conteudo, list) else conteudo
        for inicio in range(0, len(conteudo or b""), 100):
            self.pagina._handle_custom_msg({"inicio": inicio}, [conteudo[inicio : inicio + 100]])
        return self.mandar("enviar", nome, tamanho=10**9 if conteudo is None else len(conteudo))

    def baixado(self):
        return io.BytesIO(base64.b64decode(re.search('download=.*?base64,(.*?)"', self.html)[1]))


def do_pdf(arquivo):
    return " ".join(" ".join(pagina.extract_text() for pagina in pypdf.PdfReader(arquivo).pages).split())
