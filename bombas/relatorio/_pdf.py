"""O relatório de um ensaio em PDF."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil
from typing import Any

from .._numeros import escrever
from .._recado import Aviso
from ..ensaio import Ensaio, resumo
from ..planilha import grandeza
from ..visual import Bloco, celulas, documento, esquema_em_svg
from ._passo_a_passo import TEXTOS, passos
from ._planilha import leituras, leituras_excluidas

_LINHAS = 120
PEDIDOS = {
    "nomes": "os nomes",
    **{f"questao{n}": f"a discussão da questão {n}" for n in range(1, 6)},
    "conclusao": "a conclusão",
}
Textos = Mapping[str, str] | None  # os do estudante; sem eles, saem só as contas e as curvas


def documento_do(
    ensaio: Ensaio, figuras: list[Any], outros: list[Aviso], textos: Textos = None, contas: Sequence[str] = ()
) -> bytes:
    """`figuras` são as das questões 1, 2, 4 e 5; `outros`, avisos além dos do ensaio."""
    avisos = resumo.avisos(ensaio, "papel", outros)
    blocos = [*_abertura(ensaio, textos), *_leituras(ensaio, textos), *_resultados(ensaio, contas)]
    if avisos:
        blocos.append(("lista", [f"Há {len(avisos)} aviso(s) sobre estes resultados, no apêndice."]))
    blocos += _questoes(ensaio, figuras, textos)
    blocos += [("pagina", None), ("secao", "Apêndice: como a planilha foi lida"), ("miudos", ensaio.leitura)]
    blocos += [("subsecao", "Avisos"), ("miudos", avisos[:_LINHAS] or ["Nenhum."])]
    titulo = f"Estudo das bombas: {'resultados' if textos is None else 'relatório'}"
    return documento(titulo, ensaio.arquivo + ensaio.origem, blocos)


def _escrito(textos: Textos, nome: str, na_falta: str = "(em branco)") -> str:
    return (textos or {}).get(nome, "").strip() or na_falta


def _abertura(ensaio: Ensaio, textos: Textos) -> Iterator[Bloco]:
    campos = {"Planilha": ensaio.arquivo + ensaio.origem, "Bomba": ensaio.modelo}
    if textos is not None:
        campos = {rotulo: _escrito(textos, rotulo.lower()) for rotulo in ("Nomes", "Grupo", "Data")} | campos
        campos["Em branco"] = ", ".join(rotulo for nome, rotulo in PEDIDOS.items() if not _escrito(textos, nome, ""))
    yield "campos", [(rotulo, texto) for rotulo, texto in campos.items() if texto]
    yield "secao", "Objetivo e aparato"
    metodos = "; ".join(dict.fromkeys(f for nome, f in TEXTOS["metodos"].items() if nome in ensaio.mapa.entradas))
    yield "frase", f"Levantar as curvas de uma bomba centrífuga e prever, por semelhança, as de outras. {metodos}."
    if textos is not None and {"massa_final", "potencia_ativa", "vacuo"} <= ensaio.mapa.entradas.keys():
        yield "figura", esquema_em_svg("bancada")  # só a bancada do roteiro tem desenho
    yield "tabela", [["Constante", "Valor", "Origem"], *_constantes(ensaio)]
    if _escrito(textos, "aparato", ""):
        yield "frase", "Observações:"
        yield "texto", _escrito(textos, "aparato")


def _repartida(linhas: list[list[Any]]) -> Iterator[Bloco]:
    """Uma tabela larga demais vira várias, de até nove colunas além da primeira."""
    linhas = [[c if isinstance(c, str) else escrever(c, algarismos=8) for c in ln] for ln in linhas[: _LINHAS + 1]]
    colunas = len(linhas[0]) - 1
    largura = ceil(colunas / ceil(colunas / 9)) if colunas else 1
    for inicio in range(1, colunas + 1, largura):
        yield "tabela", [[ln[0], *ln[inicio : inicio + largura]] for ln in linhas]


def _leituras(ensaio: Ensaio, textos: Textos) -> Iterator[Bloco]:
    mapa = ensaio.mapa
    yield "secao", "Leituras"
    if len(ensaio.pontos) > _LINHAS:
        yield "frase", f"Cada tabela mostra só os {_LINHAS} primeiros pontos; o xlsx traz todos."
    yield from _repartida(leituras(ensaio, conferidas=False))
    if mapa.excluidas:
        yield "subsecao", "Pontos excluídos"
        yield from _repartida(leituras_excluidas(ensaio))
        yield "campos", [(f"Motivo da {mapa.lugar(n)}", _escrito(textos, f"motivo:{n}")) for n in mapa.excluidas]


def _resultados(ensaio: Ensaio, contas: Sequence[str]) -> Iterator[Bloco]:
    linha = resumo.linha_de_exemplo(ensaio)
    lugar, dominantes = ensaio.mapa.lugar(linha), resumo.dominantes(ensaio, linha)
    yield "secao", f"Um ponto, passo a passo: {lugar}"
    yield "passos", list(passos(ensaio.detalhes(linha)))
    if contas:
        yield "subsecao", "As contas feitas à mão, e a conferência de cada uma"
        yield "lista", list(contas)
    yield "secao", "Resultados"
    yield from (("tabela", celulas(tabela)) for tabela in resumo.em_duas_tabelas(ensaio, _LINHAS))
    if dominantes:
        frase = "O número após ± e as barras dos gráficos são incertezas-padrão."
        yield "frase", f"{frase} Parcelas da variância na {lugar}:"
        yield "lista", dominantes


def _questoes(ensaio: Ensaio, figuras: list[Any], textos: Textos) -> Iterator[Bloco]:
    def escrito(nome: str) -> list[Bloco]:
        return [] if textos is None else [("frase", "Discussão:"), ("texto", _escrito(textos, nome))]

    yield "secao", "Questão 1: curvas características"
    yield "figura", figuras[0]
    yield "lista", resumo.curvas(ensaio)
    yield from escrito("questao1")
    yield "secao", "Questão 2: curvas representativas"
    yield "figura", figuras[1]
    yield from escrito("questao2")
    yield "secao", "Questão 3: escalas"
    frase = "Entre bombas semelhantes, os coeficientes são iguais nos pontos correspondentes."
    yield "frase", f"{frase} Com λ para a razão entre protótipo e modelo:"
    yield "passos", list(TEXTOS["escalas"].items())
    yield from escrito("questao3")
    yield "secao", "Questão 4: óleo de 800 kgf/m³"
    razao = escrever(800 / ensaio.massa_especifica)
    frase = "Desprezada a viscosidade, a carga e o rendimento não mudam"
    yield "frase", f"{frase}; a potência e o aumento de pressão são multiplicados por {razao}."
    yield "figura", figuras[2]
    yield "tabela", celulas(resumo.previsao(ensaio, _LINHAS, massa_especifica=800))
    yield from escrito("questao4")
    yield "secao", "Questão 5: protótipo com D/3 e 2N"
    yield "frase", "A vazão é multiplicada por 2/27; a carga, por 4/9; a potência, por 8/243. O rendimento se mantém."
    yield "figura", figuras[3]
    yield "tabela", celulas(resumo.previsao(ensaio, _LINHAS, lambda_N=2, lambda_D=1 / 3))
    yield from escrito("questao5")
    if textos is not None:
        yield "secao", "Conclusão"
        yield "texto", _escrito(textos, "conclusao")


def _constantes(ensaio: Ensaio) -> Iterator[list[str]]:
    origens = {"usuario": "informado à parte", "planilha": "planilha", "padrao": "suposto"}
    for nome, e in ensaio.mapa.entradas.items():
        if (n := e.numeros(1)[0]) and (e.campo.constante or (e.repetida and len({*e.numeros(1)}) == 1)):
            rotulo = grandeza(nome).rotulo
            yield [rotulo[0].upper() + rotulo[1:], e.campo.como_escrito(n.valor), origens[e.quem]]
