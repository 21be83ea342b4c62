"""O HTML da bancada. O que tem `data-fixo` é movido por animacao.js, e só se refaz quando a bancada muda."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from string import Template
from typing import Any

from ..._numeros import escrever
from ...formulario import h
from ...unidades import em
from ._caderneta import Anotacao
from ._cavitacao import referencia
from ._ensaio_das_curvas import EnsaioDasCurvas
from ._ensaio_de_npsh import EnsaioDeNpsh
from ._instrumentos import DA_PESAGEM, DE_PONTEIRO, INSTRUMENTOS
from ._mostradores import lupa, texto
from ._operacao import Operacao


def _campo(o: Operacao, nome: str, rotulo: str, exemplo: str) -> h.Html:
    estado = {
        "disabled": nome in DA_PESAGEM and not o.caderneta.abertura,
        "readonly": o.assistido and nome in INSTRUMENTOS,
        "aria_invalid": "true" if nome in o.errados else None,
    }
    return h.campo(nome, rotulo, None, exemplo, inputmode="decimal", maxlength=30, **estado)


def _cartao(o: Operacao, nomes: Sequence[str], visor: h.Html) -> h.Html:
    i = INSTRUMENTOS[nomes[0]]
    exemplos = {"massa_inicial": "inicial", "massa_final": "final"}
    campos = [_campo(o, n, f"{INSTRUMENTOS[n].rotulo}, em {i.unidade}", exemplos.get(n, i.unidade)) for n in nomes]
    incerteza = "" if o.bancada._ideal else f" · u {escrever(i.incerteza, algarismos=2)}"
    rodape = h.marca("small", f"divisão {escrever(i.divisao)}{incerteza}", title="menor divisão e incerteza-padrão")
    return h.bloco(h.marca("b", i.nome), visor, h.bloco(campos, classe="campos"), rodape, classe="cartao")


def _cartoes(o: Operacao, escalas: Mapping[str, tuple[float, float]]) -> h.Html:
    cartoes = []
    for nome in filter(DE_PONTEIRO.__contains__, o.campos):
        fundo = escalas[nome][0]
        cartoes.append(_cartao(o, [nome], h.bloco(h.Html(lupa(INSTRUMENTOS[nome], fundo)), data_fixo=fundo)))
    if isinstance(o, EnsaioDasCurvas):
        for peca, nomes in (("balanca", ["massa_inicial", "massa_final"]), ("cronometro", ["tempo"])):
            visor = [h.marca("span", data_peca=peca), h.marca("small", INSTRUMENTOS[nomes[0]].unidade)]
            cartoes.append(_cartao(o, nomes, h.bloco(visor, classe="visor", data_fixo=peca)))
    else:
        campo = h.bloco(_campo(o, "npsh", "NPSH aos 3 %, em m", "m"), classe="campos")
        comparar = h.botao("comparar", "Comparar com o catálogo", data_enter=True)
        titulo = h.marca("b", "NPSH aos 3 % (m)")
        cartoes.append(h.bloco(titulo, campo, comparar, classe="cartao resposta", data_grupo=True))
    return h.bloco(cartoes, classe="cartoes", data_do_que_se_ve=True)


def _comandos(o: Operacao) -> h.Html:
    das_curvas = isinstance(o, EnsaioDasCurvas)
    nome, passo = ("Registro de saída", 2) if das_curvas else ("Registro de sucção", 1)
    registro = [
        h.marca("span", nome),
        h.botao("menos", "−", aria_label="Fechar um pouco"),
        h.marca("input", type="range", name="registro", aria_label=nome, step=passo, value=o.caderneta.abertura),
        h.botao("mais", "+", aria_label="Abrir um pouco"),
        h.marca("span", data_peca="abertura", data_fixo="abertura"),
    ]
    da_pesagem = {"valvula": "Virar a válvula", "acelerar": "Acelerar ×10", "esvaziar": "Esvaziar o tanque"}
    botoes = [das_curvas and map(h.botao, da_pesagem, da_pesagem.values()), h.botao("anotar", "Anotar o ponto", True)]
    return h.bloco(h.marca("span", registro, classe="registro"), botoes, classe="comandos")


def controles(o: EnsaioDasCurvas | EnsaioDeNpsh, escalas: Mapping[str, tuple[float, float]]) -> h.Html:
    anotacoes = _das_curvas(o) if isinstance(o, EnsaioDasCurvas) else _do_npsh(o)
    apagar = o.caderneta.pontos and h.botao("apagar", "Apagar tudo", value="tudo")
    rodape: list[Any] = [apagar, o.caderneta.apagados and h.botao("desfazer", "Desfazer")]
    if isinstance(o, EnsaioDasCurvas):
        salva = o.planilha_salva()
        rodape = [h.botao("salvar", "Salvar a planilha"), salva and h.baixar("Baixar", *salva), *rodape]
    anotacoes = h.bloco(anotacoes, h.bloco(rodape, classe="rodape"), classe="anotacoes")
    return h.trecho(_comandos(o), _cartoes(o, escalas), anotacoes)


def _tabela(titulos: list[tuple[Any, str]], linhas: list[tuple[Anotacao | None, list[str]]], vazias: int) -> h.Html:
    """Cada linha ganha a abertura e um botão de apagar; as que vieram de `medir` não têm anotação."""
    titulos = [("Reg.", "%"), *titulos]
    cabecalho = [h.marca("th", nome, h.marca("br"), h.marca("small", u), scope="col") for nome, u in titulos]
    corpo = []
    for k, (a, celulas) in enumerate(linhas, 1):
        apagar = a and h.botao("apagar", "×", value=a.serie, aria_label=f"Apagar o ponto {k}")
        conteudos = [str(a.abertura) if a else "—", *celulas, apagar]
        corpo.append(h.marca("tr", [h.marca("td", c) for c in conteudos], classe="ponto"))
    vazia = h.marca("tr", h.marca("td", "\u00a0", colspan=len(titulos) + 1), aria_hidden="true")
    corpo += [vazia] * (vazias - len(linhas))
    partes = [h.marca("thead", h.marca("tr", cabecalho, h.marca("td"))), h.marca("tbody", corpo)]
    return h.bloco(h.marca("table", partes, aria_label="Pontos anotados, com dados simulados"), classe="rolante")


def _leituras(leituras: Mapping[str, float], campos: Iterable[str]) -> list[str]:
    return [INSTRUMENTOS[nome].escrever(leituras[nome]) if nome in leituras else "—" for nome in campos]


def _titulos(campos: Iterable[str]) -> list[tuple[Any, str]]:
    instrumentos = (INSTRUMENTOS[nome] for nome in campos)
    return [(h.marca("abbr", h.Html(i.curto), title=i.rotulo), i.unidade) for i in instrumentos]


def _das_curvas(e: EnsaioDasCurvas) -> h.Html:
    medidos = [{n: em(p[n], INSTRUMENTOS[n].unidade) for n in e.campos if p.get(n) is not None} for p in e.medidos()]
    linhas: list[tuple[Anotacao | None, list[str]]] = [(None, _leituras(p, e.campos)) for p in medidos]
    linhas += [(a, _leituras(a.leituras, e.campos)) for a in e.caderneta.pontos]
    return _tabela(_titulos(e.campos), linhas, 6)


def _do_npsh(e: EnsaioDeNpsh) -> h.Html:
    pontos = e.reduzidos()
    H_ref = referencia(pontos)
    linhas: list[tuple[Anotacao | None, list[str]]] = []
    for a, (npsh, H) in sorted(zip(e.caderneta.pontos, pontos, strict=True), key=lambda par: -par[1][0]):
        relativa = escrever(100 * H / H_ref, 1) if H_ref else "—"
        linhas.append((a, [*_leituras(a.leituras, e.campos), escrever(npsh, 2), escrever(H, 2), relativa]))
    titulos = [*_titulos(e.campos), (h.Html("NPSH<sub>d</sub>"), "m"), ("H", "m"), (h.Html("H/H<sub>ref</sub>"), "%")]
    grafico = _grafico(pontos, H_ref, e.fisica.requerido if e.acertou() else None)
    return h.trecho(h.Html(grafico), _tabela(titulos, linhas, 4))


def _grafico(pontos: Sequence[tuple[float, float]], H_ref: float | None, catalogo: float | None) -> str:
    def x(npsh: float) -> float:
        return 46 + 34.5 * npsh

    def y(porcento: float) -> float:
        return 8 + 6 * (103 - porcento)

    partes = []
    if catalogo:
        partes.append(f'<path d="M{x(catalogo):.1f} {y(103)}V{y(80)}" stroke="#007a58" stroke-width="2"/>')
        partes.append(texto(x(catalogo) + 58, y(86), f"catálogo: {escrever(catalogo, 2)} m", 12, 'fill="#007a58"'))
    if H_ref:
        xy = [(round(x(npsh), 1), round(y(100 * H / H_ref), 1)) for npsh, H in sorted(pontos)]
        partes.append(f'<polyline points="{" ".join(f"{a},{b}" for a, b in xy)}" fill="none" stroke="#0072b2"/>')
        partes += [f'<circle cx="{a}" cy="{b}" r="3" fill="#0072b2"/>' for a, b in xy]
    return Template(Path(__file__).with_name("npsh.svg").read_text("utf-8")).substitute(pontos="".join(partes))
