"""O que o usuário diz da planilha. Vale mais que qualquer palpite."""

import difflib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from numbers import Real

from .._numeros import ler_numero
from .._recado import Recado, Remedio
from ..erros import ErroDePlanilha
from ..unidades import ler_unidade
from ._campo import Campo, aponte, informe
from ._grade import Aba, Celula, Conteudo, citar
from ._grandezas import DE_ORDEM_CONHECIDA, GRANDEZAS, grandeza
from ._nomes import EXATO, formas_do_rotulo, palavras, serve, unidade_de, unidade_do_rotulo

_APELIDOS = {"Q": "vazao", "W_m": "potencia_eixo", "rpm": "rotacao"}
_UNIDADE_NO_FIM = re.compile(r" *[(\[][^()\[\]]*[)\]] *$")
AJUSTES = ("decimal", "modelo", "tabela")  # dão-se como as constantes, mas não são grandezas


@dataclass(frozen=True)
class Escolhas:
    """Um pedido de `colunas` é um cabeçalho, uma letra, "C, D" (a média), "C + D" (a soma) ou "" (nenhuma).

    Pode terminar numa unidade entre parênteses, ou ser só ela. "coluna E" é sempre a letra.
    """

    aba: str | None = None
    colunas: Mapping[str, str] = field(default_factory=dict)
    constantes: Mapping[str, object] = field(default_factory=dict)
    excluir: Sequence[object] = ()
    incluir: Sequence[int] = ()  # linhas tomadas por rodapé que são pontos
    salvas: Sequence[str] = ()  # as constantes que vieram de um mapa gravado


def em_lista(linhas: object) -> list[object]:
    """Uma linha só também serve a `excluir`."""
    return list(linhas) if isinstance(linhas, Iterable) and not isinstance(linhas, str) else [linhas]


def recusa(aba: Aba, *causa: str | Remedio) -> ErroDePlanilha:
    return ErroDePlanilha(Recado(f"{aba.arquivo}: ", *causa))


def nome_certo(aba: Aba, nome: str) -> str:
    nome = _APELIDOS.get(nome, nome)
    if nome.removeprefix("u_") in GRANDEZAS or nome == "serie":
        return nome
    parecidos = difflib.get_close_matches(nome, [*GRANDEZAS, *(f"u_{g}" for g in GRANDEZAS)], n=3)
    sugestao = f"Quis dizer {' ou '.join(parecidos)}?" if parecidos else f"Use uma destas: {', '.join(GRANDEZAS)}."
    raise recusa(aba, f"não conheço a grandeza {citar(nome)}. {sugestao}")


def apontar(aba: Aba, campos: Sequence[Campo], nome: str, pedido: str) -> tuple[list[Campo], str]:
    """As colunas pedidas, já com o nome da grandeza, e a junção delas, se são várias."""
    pedido = pedido.strip()
    if not pedido:
        return [], ""
    sem_unidade = _UNIDADE_NO_FIM.sub("", pedido)
    achadas, juncao = _pedidas(aba, campos, nome, pedido)
    if vazia := next((c for c in achadas if not c.preenchido and sem_unidade), None):
        raise vazia.erro("a coluna está vazia. Aponte outra.")
    if nome == "serie":
        return [replace(c, nome=nome, do_usuario=True) for c in achadas], ""
    unidade = unidade_do_rotulo(f"_ {pedido[len(sem_unidade) :]}", nome) if sem_unidade != pedido else None
    apontadas = []
    for c in achadas:
        imposta = bool(unidade) and pedido != c.rotulo
        escrita = unidade if imposta and (serve(nome, unidade) or not c.unidade) else c.unidade_para(nome)
        c = replace(c, nome=nome, nota=EXATO, unidade=escrita, unidade_imposta=imposta, do_usuario=bool(sem_unidade))
        apontadas.append(c)
    return apontadas, juncao


def _pedidas(aba: Aba, campos: Sequence[Campo], nome: str, pedido: str) -> tuple[list[Campo], str]:
    """Uma coluna, várias a juntar ou, se o pedido é só uma unidade, as que já são dessa grandeza."""
    colunas = [c for c in campos if c.nome == nome or not (c.constante or c.nome.startswith("u_"))]
    sem_unidade = _UNIDADE_NO_FIM.sub("", pedido)
    if achadas := _procurar(aba, colunas, nome, pedido):
        return achadas, ""
    for sinal, juncao in (("+", "soma"), (",", "media")):
        partes = [_procurar(aba, colunas, nome, parte.strip()) for parte in sem_unidade.split(sinal)]
        if len(partes) > 1 and all(partes):
            return [parte[0] for parte in partes], juncao
    if not sem_unidade and (achadas := [c for c in campos if c.nome == nome]):
        return achadas, ""
    existentes = "; ".join(f"{c.chave} {citar(c.rotulo)}" for c in colunas[:40])
    causa = f"não há coluna {citar(pedido)} para {nome}. Use o cabeçalho ou a letra de uma destas: {existentes}."
    raise recusa(aba, causa)


def _procurar(aba: Aba, colunas: list[Campo], nome: str, pedido: str) -> list[Campo]:
    """Vale a semelhança mais estrita; mas uma coluna de outra dimensão cede a vez."""
    curto = _UNIDADE_NO_FIM.sub("", pedido)

    def cabe(c: Campo) -> bool:
        lida = nome != "serie" and unidade_de(c.unidade_para(nome) or "?")
        return not lida or lida.dimensao == ler_unidade(grandeza(nome).unidade).dimensao

    if certa := [c for c in colunas if curto.lower() in (f"coluna {c.chave}".lower(), f"linha {c.chave}")]:
        return certa[:1]
    semelhancas = {c: _semelhancas(c, pedido, curto) for c in colunas if pedido}
    notas = {c: (not cabe(c), s.index(True)) for c, s in semelhancas.items() if any(s)}
    achadas = [c for c, nota in notas.items() if nota == min(notas.values())]
    if len(achadas) > 1:
        if pela_letra := [c for c in colunas if c.chave.upper() == curto.upper()]:
            return pela_letra[:1]
        causa = f"{' e '.join(c.origem for c in achadas[:4])} têm o mesmo nome. Escolha pela letra: use "
        raise recusa(aba, causa, aponte(nome, achadas[0].pedido), ", por exemplo.")
    return achadas


def _semelhancas(c: Campo, pedido: str, curto: str) -> list[bool]:
    """Da mais estrita à mais frouxa. `curto` é o pedido sem a unidade."""
    termos = palavras(curto)
    return [
        c.rotulo == pedido,
        palavras(c.rotulo) == palavras(pedido) != (),
        palavras(pedido) == palavras(f"{c.rotulo} {c.unidade}"),
        termos in formas_do_rotulo(c.rotulo) - {()},
        len(curto) > 3 and palavras(c.rotulo)[-len(termos) :] == termos,
        c.chave.upper() == curto.upper(),
    ]


def informar(aba: Aba, nome: str, valor: object) -> Campo:
    """Um texto traz a unidade; um número puro já está no SI (a rotação, em rpm; a temperatura, em °C)."""
    if nome == "serie":
        raise recusa(aba, "a série de cada ponto vem de uma coluna. Use ", aponte(nome), ".")
    conteudo: Conteudo
    leituras: Mapping[str, object]
    if isinstance(valor, Real):
        conteudo, unidade, leituras = float(valor), grandeza(nome).unidade, {}
    else:
        conteudo = {"monofasico": "1", "trifasico": "3"}.get("".join(palavras(str(valor))), str(valor))
        leituras, unidade = ler_numero(conteudo)
    # Digitada à parte, a vírgula é sempre a decimal.
    decimal = "," if "," in str(conteudo) and nome not in DE_ORDEM_CONHECIDA else ""
    campo = Campo(
        Aba(aba.arquivo, "", []), nome, (Celula(conteudo, 0, 0),), unidade or None, nome, EXATO,
        constante=True, chave=f"={nome}", do_usuario=True, decimal=decimal,
    )  # fmt: skip
    if isinstance(conteudo, str) and not leituras:
        raise campo.erro(f"{citar(conteudo)} não é um número. Use ", informe(nome), ".")
    return campo
