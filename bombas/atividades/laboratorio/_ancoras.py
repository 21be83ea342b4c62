"""As escolhas falam de letras e de números de linha. Quando a planilha muda, elas seguem o cabeçalho e o ponto.

Para isso guardam-se as âncoras: os `cabecalhos` e `amostras` das colunas citadas, as `leituras` das linhas citadas e
as da linha pela qual se escolheu a `tabela`; de cada constante digitada, o valor da planilha que ela cobre.
O que não se acha de novo deixa de valer, e vira uma das `duvidas`, que o formulário mostra.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice, zip_longest
from typing import Any

from ...formulario import impressao
from ...planilha import Aba, Campo, Mapa, citar, grandeza

Dados = dict[str, Any]
COLUNA = re.compile(r"coluna ([^,+(]*[^,+( ])")
_DA_ABA = ("colunas", "constantes", "excluir", "incluir", "textos", "sua_vez")
_LINHA_NA_CHAVE = re.compile(r"(?<=^motivo:)\d+$|^\d+(?= )")  # de um motivo ou de uma resposta


def _textos(celulas: Iterable[str | float]) -> list[str]:
    return [citar(celula)[1:-1] for celula in celulas if celula != ""]


def _leituras(mapa: Mapa, linha: int) -> list[str]:
    return _textos(mapa.celulas(linha))


def _amostra(campo: Campo) -> list[str]:
    return _textos(celula.conteudo for celula in islice(campo.celulas, 30))


def _faltam(antigas: list[str], novas: list[str]) -> int:
    return (Counter(antigas) - Counter(novas)).total()


def ancoras(dados: Dados, mapa: Mapa) -> Dados:
    colunas = COLUNA.findall(", ".join(dados["colunas"].values()))
    linhas = {*dados["excluir"], *dados["incluir"]}
    linhas |= {int(n) for chave in [*dados["textos"], *dados["sua_vez"]] for n in _LINHA_NA_CHAVE.findall(chave)}
    tabela = dados["constantes"].get("tabela")
    da_tabela = [n for n in mapa.pontos if str(n) == tabela] if tabela else []
    return {
        "aba_lida": mapa.aba.nome if any(dados[parte] for parte in _DA_ABA) else "",
        "tabela": _leituras(mapa, da_tabela[0]) if da_tabela else [],
        "amostras": {c.chave: _amostra(c) for c in mapa.campos if c.chave in colunas},
        "cabecalhos": {c.chave: c.rotulo for c in mapa.campos if c.chave in colunas},
        "leituras": {str(n): _leituras(mapa, n) for n in mapa.pontos if n in linhas},
    }


def cobertas(dados: Dados, mapa: Mapa) -> dict[str, str]:
    """O que a planilha traz no lugar de cada constante digitada: um valor ou o cabeçalho de uma coluna."""
    campos = (c for c in mapa.campos if c.nome in dados["constantes"] and c.preenchido and c.celulas[0].linha)
    return {c.nome: f"{_amostra(c)[0]} {c.unidade or ''}".strip() if c.constante else c.rotulo for c in campos}


def _da_versao_1(dados: Dados, mapa: Mapa) -> Dados:
    """Ela guardava, em vez das âncoras, um resumo dos cabeçalhos (`forma`) e um dos números das `linhas`."""
    dados, atuais = dict(dados), ancoras(dados, mapa)
    cabecalhos = sorted({(c.chave, c.rotulo) for c in mapa.campos if c.letra and not c.constante})
    if "forma" in dados:
        dados["cobertas"] = cobertas(dados, mapa)
    if dados.pop("forma", "") == impressao(cabecalhos):
        dados["cabecalhos"] = atuais["cabecalhos"]
    if dados.pop("linhas", "") == impressao(mapa.pontos):
        dados["leituras"] = atuais["leituras"]
    return dados


def seguir_a_tabela(dados: Dados, abas: Sequence[Aba]) -> Dados:
    """Vem antes do resto, pois o mapa depende dela. Se a linha não se acha de novo, o leitor volta a perguntar."""
    constantes = dict(dados["constantes"])
    escolhida = constantes.pop("tabela", "")
    if not (escolhida and dados["tabela"] and abas):
        return dados
    grades = [grade for aba in abas for grade in (aba.linhas, zip_longest(*aba.linhas[:200], fillvalue=""))]
    iguais = {str(n) for grade in grades for n, linha in enumerate(grade, 1) if _textos(linha) == dados["tabela"]}
    if escolhida in iguais:
        return dados
    if len(iguais) == 1:
        return dados | {"constantes": constantes | {"tabela": iguais.pop()}}
    duvida = "A planilha mudou, e não achei igual a linha pela qual você escolheu a tabela. Confira qual foi lida."
    return dados | {"constantes": constantes, "duvidas": [*dados["duvidas"], duvida]}


def seguir(dados: Dados, mapa: Mapa) -> Dados:
    """Os mesmos dados, com as letras e os números de linha que valem nesta planilha."""
    dados = _seguir_os_pontos(_seguir_as_colunas(_da_versao_1(dados, mapa), mapa), mapa)
    return dados | ancoras(dados, mapa)


def _achar_a_coluna(chave: str, cabecalho: str, amostra: list[str], mapa: Mapa) -> str | None:
    """Sem cabeçalho, ou com ele repetido, decidem os números: a coluna tem de trazer metade dos que tinha."""
    iguais = {c.chave: c for c in mapa.campos if c.rotulo == cabecalho and not c.constante}
    if cabecalho and len(iguais) == 1:
        return next(iter(iguais))
    faltas = {nova: _faltam(amostra, _amostra(campo)) for nova, campo in iguais.items()}
    melhores = [nova for nova, n in faltas.items() if n == min(faltas.values()) and 2 * n <= len(amostra)]
    if chave in melhores:
        return chave
    return melhores[0] if len(melhores) == 1 else None


def _seguir_as_colunas(dados: Dados, mapa: Mapa) -> Dados:
    novas, colunas, duvidas = {}, {}, list(dados["duvidas"])
    for chave, cabecalho in dados["cabecalhos"].items():
        if nova := _achar_a_coluna(chave, cabecalho, dados["amostras"].get(chave, []), mapa):
            novas[chave] = nova
    for nome, pedido in dados["colunas"].items():
        if novas.keys() >= set(COLUNA.findall(pedido)):
            colunas[nome] = COLUNA.sub(lambda citada: f"coluna {novas[citada[1]]}", pedido)
        else:
            rotulo = "a série" if nome == "serie" else grandeza(nome).rotulo
            duvidas.append(f"A tabela mudou, e não achei a coluna que você escolheu para {rotulo}. Confira o menu.")
    return dados | {"colunas": colunas, "duvidas": duvidas}


def _achar(linha: int, antigas: list[str], mapa: Mapa) -> tuple[int | None, bool]:
    """A linha mais parecida com a antiga, se alguma tem metade das leituras dela, e se é certo que é a mesma."""
    if linha in mapa.pontos and _leituras(mapa, linha) == antigas:
        return linha, True
    faltas = {n: _faltam(antigas, _leituras(mapa, n)) for n in mapa.pontos}
    melhor = min(faltas, key=lambda n: (faltas[n], abs(n - linha)))
    if 2 * faltas[melhor] > len(antigas):
        return None, False
    return melhor, list(faltas.values()).count(0) == 1


def _sem_disputa(achados: dict[int, tuple[int | None, bool]]) -> dict[int, int | None]:
    """A linha nova de cada antiga. Se duas dão na mesma, ela é da idêntica ou da primeira, e a outra fica sem par."""
    novas: dict[int, int | None] = {}
    for antiga, (nova, _) in sorted(achados.items(), key=lambda item: not item[1][1]):
        novas[antiga] = None if nova in novas.values() else nova
    return novas


def _seguir_os_pontos(dados: Dados, mapa: Mapa) -> Dados:
    """Uma exclusão só segue um ponto idêntico; o motivo e as respostas seguem também o que teve um número corrigido."""
    achados = {int(n): _achar(int(n), antigas, mapa) for n, antigas in dados["leituras"].items()}
    certas = {n: nova for n, (nova, igual) in achados.items() if igual}
    parecidas = _sem_disputa(achados)
    novos: Dados = {"duvidas": list(dados["duvidas"]), "textos": {}, "sua_vez": {}}
    for lista, verbo in (("excluir", "desmarcado"), ("incluir", "marcado")):
        novos[lista] = sorted({certas[n] for n in dados[lista] if n in certas})
        for n in set(dados[lista]) - certas.keys():
            leituras = "; ".join(dados["leituras"].get(str(n), [mapa.lugar(n)]))
            novos["duvidas"].append(
                f"A tabela mudou, e não achei igual um ponto que você tinha {verbo} ({leituras}). Essa escolha "
                "deixou de valer: se ela ainda é necessária, refaça-a em “As suas células”."
            )
    for parte in ("textos", "sua_vez"):
        for chave, texto in dados[parte].items():
            citada = _LINHA_NA_CHAVE.search(chave)
            nova = parecidas.get(int(citada[0]), int(citada[0])) if citada else None
            if nova or not citada:
                novos[parte][_LINHA_NA_CHAVE.sub(str(nova), chave)] = texto
            elif texto.strip():
                novos["duvidas"].append(f"Sobre um ponto que saiu da tabela, você tinha escrito: “{texto}”")
    escolhida = dados["sua_vez"].get("linha", "")
    if escolhida.isdigit() and int(escolhida) in achados:
        novos["sua_vez"]["linha"] = str(parecidas[int(escolhida)] or "")
    return dados | novos
