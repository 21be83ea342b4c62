"""O Voilà da aula: serve a lição pedida, as vizinhas e o glossário, e nenhum arquivo a quem não tem o token."""

import html
import json
import mimetypes
import re
import threading
import webbrowser
from pathlib import Path
from typing import Any

import traitlets
from jupyter_server.base.handlers import JupyterHandler
from jupyter_server.utils import url_path_join
from nbconvert.filters.markdown_mistune import markdown2html_mistune
from tornado import web, websocket
from voila.app import Voila
from voila.tornado.handler import TornadoVoilaHandler

from .._pastas import CURSO
from .copias_antigas import trocar_exercicios

_LICAO = "[0-9][0-9]_*.ipynb"
_TEXTO = Path(__file__).with_name("texto.html").read_text("utf-8")


def _escrever_pagina(pedido: web.RequestHandler, status: int, titulo: str, corpo: str) -> None:
    pedido.set_status(status)
    pedido.finish(_TEXTO.format(titulo=html.escape(titulo), corpo=corpo))


class _ComToken(JupyterHandler):
    """Vem antes de cada classe que serve arquivos: as do Voilà atendem a qualquer um."""

    async def prepare(self, **opcoes: Any) -> None:
        await super().prepare(**opcoes)
        if not self.current_user:
            self.set_status(403)
            raise web.Finish


class _SemEspera(websocket.WebSocketHandler):
    """Um painel responde com várias mensagens curtas, que o TCP reteria por até 40 ms à espera de outras."""

    def open(self, *argumentos: Any, **opcoes: Any) -> Any:
        self.set_nodelay(True)
        return super().open(*argumentos, **opcoes)


class _Entrada(JupyterHandler):
    """A tela de quem chega sem o token. A do Voilà é em inglês e depende de arquivos que agora o exigem."""

    def _render(self, message: Any = None) -> None:
        corpo = (
            f"<h1>{'Este token não confere' if message else 'Falta o token'}</h1><p>Abra o endereço completo que o "
            "<code>bombas aula</code> escreveu no terminal, ou cole aqui o que vem depois de <code>token=</code>.</p>"
            f'<form method="post">{self.xsrf_form_html()}<input type="password" name="password" aria-label="Token" '
            "autofocus> <button>Entrar</button></form>"
        )
        _escrever_pagina(self, self.get_status(), "Aula", corpo)


class _Licoes(TornadoVoilaHandler):
    """A raiz é o notebook pedido. Dos outros da pasta, só as lições são executadas."""

    @web.authenticated
    async def get(self, path: str = "") -> None:
        pedido = Path(self.contents_manager.root_dir, self.notebook_path)
        if path.endswith(".md"):
            return self._mostrar_texto(path, pedido.parent)
        if path.endswith(".ipynb"):
            if path not in [pedido.name, *(licao.name for licao in pedido.parent.glob(_LICAO))]:
                return self._avisar_que_falta(path)
            self.notebook_path: str = Path(self.notebook_path).with_name(path).as_posix()
            path = ""
        # Sem este cookie, a página não consegue encerrar o seu kernel ao sair, e cada lição visitada deixaria um.
        _ = self.xsrf_token
        await super().get(path)

    def _mostrar_texto(self, nome: str, pasta: Path) -> None:
        """Os textos que as lições citam: os da pasta do usuário, se ele os tem, ou os do pacote."""
        for curso, notebooks in ((pasta.parent, pasta), (CURSO, CURSO / "notebooks")):
            textos = {texto.name: texto for texto in notebooks.glob("*.md")}
            textos |= {f"data/{texto.name}": texto for texto in curso.glob("data/*.md")}
            if nome in textos:
                texto = textos[nome].read_text("utf-8", "replace")
                return _escrever_pagina(self, 200, texto.partition("\n")[0].strip("# "), markdown2html_mistune(texto))
        self._avisar_que_falta(nome)

    def _avisar_que_falta(self, nome: str) -> None:
        corpo = (
            f"<h1>Não encontrei “{html.escape(nome)}”</h1><p>A aula só abre as lições que estão na mesma pasta. "
            "Para ter todas, use <code>bombas copiar PASTA</code> e projete de lá.</p>"
            f'<p><a href="{html.escape(self.base_url)}">Voltar à aula</a></p>'
        )
        _escrever_pagina(self, 404, "Não encontrei", corpo)


def _titulo(licao: Path) -> str:
    try:
        abertura = "".join(json.loads(licao.read_text("utf-8"))["cells"][0]["source"])
    except (OSError, ValueError, LookupError, TypeError):  # uma vizinha danificada não impede a aula
        abertura = ""
    return titulo[1] if (titulo := re.match(r"# (.+)", abertura)) else licao.stem


def _emendar_impressoes(cell: Any, **_: Any) -> None:
    """Um `print` pode chegar partido em duas saídas. O `coalesce_streams` as juntaria por cima de uma figura."""
    for k in range(len(cell.outputs) - 1, 0, -1):
        if cell.outputs[k].get("name") == cell.outputs[k - 1].get("name") == "stdout":
            cell.outputs[k - 1].text += cell.outputs.pop(k).text


class Aula(Voila):
    modo = traitlets.Enum(["", "slides", "pagina"], "", help="Vazio, cada lição escolhe o seu.").tag(config=True)

    def initialize(self, argv: Any = None) -> None:
        mimetypes.add_type("text/javascript", ".js")  # o registro do Windows pode dizer outra coisa
        super().initialize(argv)
        pedido = Path(self.notebook_path)
        licoes = [{"arquivo": p.name, "titulo": _titulo(p)} for p in sorted(pedido.parent.glob(_LICAO))]
        configuracao = self.voila_configuration
        configuracao.config.VoilaConfiguration.resources = {
            **configuracao.resources,
            "aula": {"modo": self.modo, "licoes": licoes},
        }
        self.config.VoilaExecutor.on_cell_executed = _emendar_impressoes
        self.config.VoilaExporter.preprocessors.append(trocar_exercicios)

    def init_handlers(self) -> list[Any]:
        def trocar(classe: type) -> type:
            if classe is TornadoVoilaHandler:
                return _Licoes
            if classe is self.identity_provider.login_handler_class:
                return type(classe.__name__, (_Entrada, classe), {})
            if issubclass(classe, web.StaticFileHandler):
                return type(classe.__name__, (_ComToken, classe), {})
            if issubclass(classe, websocket.WebSocketHandler):
                return type(classe.__name__, (_SemEspera, classe), {})
            return classe

        return [(rota, trocar(classe), *resto) for rota, classe, *resto in super().init_handlers()]

    def launch_browser(self) -> None:
        """O Voilà abriria a página sem o token. Ele vai num arquivo, pois a linha de comando é visível a todos."""
        token = self.identity_provider.token
        endereco = url_path_join(self.connection_url, "/") + (f"?token={token}" if token else "")
        atalho = Path(self.connection_dir, "aula.html")  # numa pasta só do usuário, apagada ao sair
        atalho.write_text(f'<meta http-equiv="refresh" content="0;url={html.escape(endereco)}">', "utf-8")
        try:
            navegador = webbrowser.get(self.browser or None)
        except webbrowser.Error:
            self.log.warning("Não achei um navegador. Abra nele o endereço acima.")
        else:
            threading.Thread(target=navegador.open, args=(atalho.as_uri(), self.webbrowser_open_new)).start()


if __name__ == "__main__":
    Aula.launch_instance()
