"""A tabela que o estudante digita ou cola, e depois corrige célula a célula."""

from pathlib import Path

from ...formulario import guardar_recebido, h
from ...planilha import folha, letra
from ._arquivos import SUFIXO
from ._trabalho import Trabalho, guardado_de

DIGITADA, COLADA = "tabela_digitada.csv", "tabela_colada.txt"
_LINHAS, _COLUNAS = 60, 20


def em_branco() -> bytes:
    cabecalho = [f"{rotulo} ({unidade})" for rotulo, unidade in folha.COLUNAS.values()]
    return folha.conteudo(Path(DIGITADA), [cabecalho, ["-", "-", "-"]])


def esta_em_branco(t: Trabalho) -> bool:
    linhas = _linhas(t)
    return (
        bool(linhas)
        and not any(c.isdigit() for linha in linhas[1:] for c in "".join(linha))
        and t.caminho.name == DIGITADA
    )


def _linhas(t: Trabalho) -> list[list[str]]:
    """As células da planilha, se ela é das que se editam aqui, com linhas e uma coluna de sobra."""
    if t.caminho.name not in (DIGITADA, COLADA) or t.pasta.name != "enviadas" or not t.abas:
        return []
    linhas = [list(map(str, linha)) for linha in t.abas[0].linhas]
    altura, largura = max(len(linhas) + 2, 9), max(map(len, linhas)) + 1
    if altura > _LINHAS or largura > _COLUNAS:
        return []
    linhas += [[]] * (altura - len(linhas))
    return [linha + [""] * (largura - len(linha)) for linha in linhas]


def textos(t: Trabalho) -> dict[str, str]:
    gravadas = {f"celula:{i}:{j}": c for i, linha in enumerate(_linhas(t), 1) for j, c in enumerate(linha, 1)}
    return gravadas | t.dados["celulas"]


def conteudo(t: Trabalho) -> bytes:
    """O arquivo com o que está na tela."""
    na_tela, linhas = textos(t), []
    for i, linha in enumerate(_linhas(t), 1):
        celulas = [" ".join(na_tela[f"celula:{i}:{j}"].split()) for j in range(1, len(linha) + 1)]
        while celulas and not celulas[-1]:
            celulas.pop()
        linhas.append(celulas)
    return folha.conteudo(Path(DIGITADA), linhas)


def gravar_o_digitado(tabela: Path) -> None:
    """Antes de uma tabela dar lugar a outra, as células por calcular entram nela, para irem junto às anteriores."""
    if guardado_de(tabela).dados["celulas"] and _linhas(t := Trabalho(tabela)):
        guardar_recebido(tabela.parent, tabela.name, conteudo(t), SUFIXO)


def editor(t: Trabalho) -> h.Html:
    linhas = _linhas(t)
    if not linhas:
        return h.bloco()
    corpo = [h.marca("tr", h.marca("td"), [h.marca("td", letra(j)) for j in range(1, len(linhas[0]) + 1)])]
    for i, linha in enumerate(linhas, 1):
        campos = []
        for j in range(1, len(linha) + 1):
            nome, rotulo = f"celula:{i}:{j}", f"Linha {i}, coluna {letra(j)}"
            comprido = h.marca("textarea", name=nome, aria_label=rotulo, rows=2, data_texto=True)
            campos.append(h.marca("td", comprido if max(map(len, linha)) > 10 else h.campo(nome, rotulo)))
        corpo.append(h.marca("tr", h.marca("td", str(i)), campos))
    instrucao = (
        "Cada linha é um ponto; Tab passa à célula seguinte. No registro fechado, ponha um traço nas leituras de "
        "vazão. Se o seu instrumento usa outra unidade, troque-a no cabeçalho. A rotação, os diâmetros e o desnível "
        "são pedidos depois do cálculo."
    )
    tabela = h.bloco(h.marca("table", corpo, classe="digitacao"), classe="rolante")
    calcular = h.fila(h.botao("calcular", "Calcular com estas leituras", True, data_enter=True))
    return h.bloco(
        h.dobra("Digite ou corrija as leituras", h.marca("p", instrucao), tabela, calcular, open=True, data_grupo=True)
    )
