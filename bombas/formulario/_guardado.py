"""O que o estudante digita e tem de durar: um arquivo JSON com formato e versão."""

import json
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from .._gravar import gravar, nome_livre
from ..erros import ErroBombas

Chave = tuple[str, ...]  # o caminho de um valor, de fora para dentro
Mudanca = Callable[[Any], Any]  # do valor que está no arquivo ao novo
_POR_GRAVAR: dict[Path, list[tuple[Chave, Mudanca]]] = defaultdict(list)  # sobrevive a uma nova execução da célula


class Guardado:
    """Cada mudança relê o arquivo e troca só a sua parte, pois outra aba pode estar usando o mesmo.

    O que não pôde ser gravado fica em `dados` e é tentado de novo a cada `reler`; enquanto isso, o `recado` o diz.
    Um arquivo que não se entende (danificado, ou de uma versão futura) é posto de lado, e nunca substituído.
    A `forma` dá o tipo de cada chave: `str`, `[int]`, `{str: str}`, outra forma ou uma função que recusa o valor.
    """

    def __init__(self, caminho: Path, formato: str, forma: dict[str, Any], versao: int = 1) -> None:
        self.caminho, self._formato, self._forma, self._versao = caminho, formato, forma, versao
        self.vazio: dict[str, Any] = {chave: "" if tipo is str else type(tipo)() for chave, tipo in forma.items()}
        self.dados = self._no_arquivo = self.vazio
        self.lido = False  # se nunca se conseguiu ler, `dados` pode não ter tudo
        self.falha = self._posto_de_lado = ""
        self.reler()

    @property
    def recado(self) -> str:
        if self.falha and _POR_GRAVAR[self.caminho]:
            return f"O que você digitou ainda não foi guardado; não feche a lição, que eu tento de novo. {self.falha}"
        return self.falha or self._posto_de_lado

    def valor(self, *chave: str) -> Any:
        valor: Any = self.dados
        for parte in chave:
            valor = (valor or {}).get(parte)
        return valor

    def mudar(self, chave: Chave, valor: Any) -> None:
        """None apaga a chave. De um dicionário ou de uma lista, só se grava o que mudou."""
        if valor != self.valor(*chave):
            _POR_GRAVAR[self.caminho].append((chave, partial(juntar, self.valor(*chave), valor)))
            self.reler()

    def digitar(self, chave: Chave, texto: str, antes: str | None) -> None:
        """Se o arquivo tem um texto que não é o de `antes`, escrito em outra aba, ficam os dois."""
        _POR_GRAVAR[self.caminho].append((chave, partial(_emendar, antes, texto)))
        self.reler()

    def reler(self) -> None:
        mudancas = _POR_GRAVAR[self.caminho]
        self.falha = self._ler()
        self.dados = self._no_arquivo
        for chave, mudanca in mudancas:
            self.dados = _aplicar(self.dados, chave, mudanca)
        if self.falha or not mudancas:
            return
        marcados = {"formato": self._formato, "versao": self._versao, **self.dados}
        texto = json.dumps(marcados, ensure_ascii=False, indent=1) + "\n"
        try:
            gravar({self.caminho: texto.encode(errors="replace")}, sobrescrever=True)
            self._no_arquivo = self.dados
            mudancas.clear()
        except ErroBombas as erro:
            self.falha = str(erro)

    def _ler(self) -> str:
        """Devolve a falha, se houver. Se o arquivo sumiu ou se estragou, vale o que se leu dele por último."""
        nome = self.caminho.name
        try:
            dados = json.loads(self.caminho.read_bytes())
            if dados.pop("formato") != self._formato or not 1 <= dados.pop("versao") <= self._versao:
                raise ValueError
            _conferir(dados, self._forma)
            self._no_arquivo = self.vazio | dados
        except FileNotFoundError:
            pass
        except OSError:
            return f"Não consegui abrir {nome}, onde fica o seu trabalho. Feche-o em outros programas."
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            causa = f"{nome} está danificado ou é de uma versão mais nova do curso."
            try:
                novo = self.caminho.rename(nome_livre(self.caminho.with_name(f"{nome}.danificado")))
            except OSError:
                return f"{causa} Mude-o de nome para que eu possa começar um novo."
            self._posto_de_lado = f"{causa} Guardei-o como {novo.name} e comecei um novo."
        self.lido = True
        return ""


def _conferir(valor: Any, forma: Any) -> None:
    if isinstance(forma, dict) and isinstance(valor, dict):
        for chave, item in valor.items():
            _conferir(item, forma.get(chave, forma.get(str, object)))
    elif isinstance(forma, list) and isinstance(valor, list):
        for item in valor:
            _conferir(item, forma[0])
    elif not isinstance(forma, type):
        forma(valor)  # um dicionário no lugar de uma lista, ou o contrário, também cai aqui, com TypeError
    elif not isinstance(valor, forma):
        raise TypeError


def _aplicar(dados: Any, chave: Chave, mudanca: Mudanca) -> Any:
    """Uma cópia com a mudança; os dados originais ficam como estão."""
    if not chave:
        return mudanca(dados)
    copia = dict(dados or {})
    copia[chave[0]] = _aplicar(copia.get(chave[0]), chave[1:], mudanca)
    return {nome: valor for nome, valor in copia.items() if valor is not None}


def juntar(antes: Any, novo: Any, atual: Any) -> Any:
    """Faz em `atual` o que levou de `antes` a `novo`. Onde os dois mudaram o mesmo valor, vale o `novo`.

    >>> juntar({"a": [1, 2]}, {"a": [2, 3]}, {"a": [1, 2, 4], "b": "x"})
    {'a': [2, 4, 3], 'b': 'x'}
    """
    if novo == antes:
        return atual
    if atual != antes and isinstance(novo, dict) and isinstance(atual, dict):
        juntos = {k: juntar((antes or {}).get(k), novo.get(k), atual.get(k)) for k in atual | novo}
        return {k: valor for k, valor in juntos.items() if valor is not None}
    if atual != antes and isinstance(novo, list) and isinstance(atual, list):
        ficam = [x for x in atual if x in novo or x not in (antes or [])]
        return ficam + [x for x in novo if x not in ficam and x not in (antes or [])]
    return novo


def _emendar(antes: str | None, novo: str, atual: str | None) -> str:
    if antes is None or not atual or atual == antes or atual in novo:
        return novo
    if antes and antes in atual:
        inicio, _, fim = atual.rpartition(antes)
        return inicio + novo + fim
    return f"{atual}\n\n{novo}".rstrip("\n")
