"""As células do estudante, com as usadas em cor e uma caixa para tirar ou pôr cada ponto."""

from ...formulario import Evento, h
from ...planilha import Aba, Mapa, citar, grandeza, letra
from ._trabalho import Trabalho

_LINHAS, _COLUNAS = 150, 60
_LEGENDA = h.Html(
    '<small><span class="usada">&nbsp;usadas&nbsp;</span> <span class="conferida">&nbsp;só conferidas&nbsp;</span> '
    '<span class="suspeita">&nbsp;ponto com aviso&nbsp;</span> As demais ficaram sem uso. Desmarque um ponto '
    "para tirá-lo.</small>"
)


def grade(t: Trabalho) -> h.Html:
    mapa = t.mapa
    aba = next((a for a in t.abas if a.nome == (mapa.aba.nome if mapa else t.dados["aba"])), t.abas[0])
    avisadas = {a.linha for a in t.ensaio.avisos if a.linha} if t.ensaio else set()
    deitada = bool(mapa and mapa.transposta)
    cores, nomes = _cores(mapa, aba) if mapa else ({}, {})
    pontos = set(t.mapa_certo.pontos if t.mapa_certo else ())  # antes disso, uma exclusão não teria âncora
    de_fora = pontos.intersection(t.dados["excluir"]).union(mapa.descartadas) if mapa else set()
    # De uma planilha longa, vão o começo e os pontos que pedem atenção.
    atencao = [] if deitada else sorted(avisadas | de_fora)[:_LINHAS]
    linhas = sorted({*range(1, min(len(aba.linhas), _LINHAS) + 1), *atencao})
    largura = min(max(map(len, aba.linhas), default=0), _COLUNAS)

    def margem(texto: str, n: int, de_pontos: bool) -> h.Html:
        if de_pontos and mapa and n in pontos:
            rotulo = f"Usar a {mapa.lugar(n)}"
            caixa = h.marca("input", type="checkbox", name=f"ponto:{n}", aria_label=rotulo, checked=n not in de_fora)
            return h.marca("th", h.marca("label", caixa, texto), classe="suspeita" if n in avisadas - de_fora else "")
        nome = "" if de_pontos else nomes.get(texto, "")
        return h.marca("th", texto, nome and [" " if deitada else h.marca("br"), h.marca("b", nome)])

    corpo = []
    for i in linhas:
        riscada = "fora" if i in de_fora and not deitada else ""
        corpo.append(h.marca("tr", margem(str(i), i, not deitada), _celulas(aba, i, largura, cores), classe=riscada))
    topo = h.marca("tr", h.marca("th"), [margem(letra(j), j, deitada) for j in range(1, largura + 1)])
    return h.trecho(
        h.bloco(h.marca("table", h.marca("thead", topo), h.marca("tbody", corpo)), classe="grade rolante"),
        mapa and _LEGENDA,
        len(linhas) < len(aba.linhas) and h.nota(f"Mostro {len(linhas)} das {len(aba.linhas)} linhas."),
        t.mapa_certo and _motivos(t, t.mapa_certo),
    )


def _celulas(aba: Aba, i: int, largura: int, cores: dict[tuple[int, int], str]) -> list[h.Html]:
    textos = [citar(c)[1:-1] for c in [*aba.linhas[i - 1], *[""] * largura][:largura]]
    if any(textos[:1]) and not any(textos[1:]):  # um título não alarga a primeira coluna
        return [h.marca("td", textos[0], classe=cores.get((i, 1), ""), colspan=largura)]
    return [h.marca("td", texto, classe=cores.get((i, j), "")) for j, texto in enumerate(textos, 1)]


def _motivos(t: Trabalho, mapa: Mapa) -> list[h.Html]:
    """Um motivo já escrito continua à vista, ainda que o ponto tenha voltado às contas."""
    escritos = [n for n in mapa.linhas if t.dados["textos"].get(f"motivo:{n}", "").strip()]
    rotulos = {n: f"Por que a {mapa.lugar(n)} ficou de fora?" for n in mapa.excluidas[:_LINHAS]}
    rotulos |= {n: f"O que você escreveu sobre a {mapa.lugar(n)}, que está nas contas" for n in escritos}
    return [h.caixa_de_texto(f"motivo:{n}", rotulo, 1) for n, rotulo in sorted(rotulos.items())]


def _cores(mapa: Mapa, aba: Aba) -> tuple[dict[tuple[int, int], str], dict[str, str]]:
    """A classe de cada célula usada, e a grandeza de cada coluna."""
    usados = [(c, "conferida") for c in mapa.conferidas] + [
        (c, "usada") for e in mapa.entradas.values() for c in e.campos
    ]
    usados = [(c, cor) for c, cor in usados if c.aba.nome == aba.nome]
    cores = {(celula.linha, celula.coluna): cor for c, cor in usados for celula in c.celulas}
    nomes = {c.letra: grandeza(c.nome).rotulo for c, _ in reversed(usados) if c.letra == c.chave and not c.constante}
    if mapa.serie:
        cores |= {(celula.linha, celula.coluna): "usada" for celula in mapa.serie.celulas}
        nomes[mapa.serie.letra] = "série"
    return cores, nomes


def marcar_ponto(t: Trabalho, evento: Evento) -> None:
    linha = int(evento.nome.partition(":")[2])
    excluir, incluir = set(t.dados["excluir"]), set(t.dados["incluir"])
    if evento.valor and t.mapa and linha in t.mapa.descartadas:
        incluir.add(linha)
    elif evento.valor:
        excluir.discard(linha)
    elif linha in incluir:
        incluir.remove(linha)
    else:
        excluir.add(linha)
    t.escolher(excluir=sorted(excluir), incluir=sorted(incluir))
