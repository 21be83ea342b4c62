"""O alto do formulário: de onde vem a planilha, e o que trazer de outra."""

from pathlib import Path

from ...formulario import h
from ...planilha import citar
from . import _arquivos
from ._abas import ESCOLHAS
from ._trabalho import Trabalho, guardado_de

EXEMPLO = "exemplo:roteiro_simulado.csv"
EXEMPLOS = {
    EXEMPLO: "Exemplo: bancada do roteiro (simulado)",
    "exemplo:venturi_1600rpm.csv": "Exemplo: bancada com venturi (real)",
}


def opcoes(pasta: Path) -> dict[str, str]:
    return {nome: nome for nome in _arquivos.planilhas(pasta)} | EXEMPLOS


def topo(pasta: Path, chave: str, t: Trabalho) -> h.Html:
    planilhas = opcoes(pasta)
    if chave not in planilhas:
        planilhas = {chave: "Escolher da pasta…", **planilhas}
    colada = h.marca("textarea", name="colada", rows=6, aria_label="Tabela colada")
    abas = [("", "escolha…"), *((aba.nome, aba.nome) for aba in t.abas)]
    sabida = t.mapa and not any(p.nome == "aba" for p in t.mapa.perguntas)
    atual = t.mapa.aba.nome if t.mapa and sabida else t.dados["aba"]
    sem_saida = not t.mapa and any(t.dados[escolha] for escolha in ESCOLHAS)
    return h.trecho(
        h.fila(
            h.envio("Enviar planilha"),
            h.menu("abrir", "Planilha da pasta", planilhas.items(), chave),
            h.botao("procurar", "Reler a pasta"),
            h.botao("exemplo", "Voltar ao exemplo"),
            h.botao("digitar", "Digitar as leituras"),
        ),
        h.dobra("Ou cole uma tabela", colada, h.botao("colar", "Ler a tabela colada"), data_grupo=True),
        h.bloco(t.abas and _trazer(pasta, t)),
        h.fila(
            len(t.abas) > 1 and h.rotulado("Aba", h.menu("aba", "Aba", abas, atual)),
            sem_saida and h.botao("desfazer", "Desfazer as minhas escolhas"),
        ),
    )


def _trazer(pasta: Path, t: Trabalho) -> h.Html:
    outras = []
    for nome in _arquivos.com_trabalho(pasta):
        dados = guardado_de(pasta / nome).dados
        texto = max(dados["textos"].values(), key=len, default="")
        if pasta / nome != t.lugar and (texto or any(dados[escolha] for escolha in (*ESCOLHAS, "outras_abas"))):
            outras.append((nome, f"{nome}: {citar(texto) if texto else 'só escolhas'}"))
    menu = h.menu("de", "Planilha de que trazer", [("", "escolha…"), *outras], t.acrescentadas.get("de"))
    botoes = [h.botao("trazer", "Trazer o texto"), h.botao("trazer:tudo", "Trazer o texto e as escolhas")]
    explicacao = "As escolhas são as colunas, as constantes e os pontos excluídos. Nada do que já há aqui é apagado."
    corpo = [h.fila(menu, botoes), h.marca("small", explicacao)]
    return h.trecho(outras and h.dobra("Trazer o que escrevi em outra planilha", corpo, data_grupo=True))
