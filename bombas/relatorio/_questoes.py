"""As figuras das questões do roteiro. O que a planilha não permite traçar vira uma frase no lugar."""

import textwrap
from itertools import cycle, product
from typing import Any

import numpy as np

from .. import fisica
from .._numeros import escrever
from ..ensaio import Ensaio, Grupo
from ..fisica import Bomba
from ..unidades import em
from ..visual import AZUL, CINZA, CORES, VERDE, VERMELHO, Figura, nova_figura
from ._passo_a_passo import TEXTOS

EIXOS = TEXTOS["eixos"]
_SERIES = 30
_SEM_POTENCIA = "Sem a potência de eixo na planilha, não há como traçar esta curva."
_SEM_ROTOR = "Sem a rotação e o diâmetro do rotor, não há como calcular os coeficientes."


def caracteristicas(ensaio: Ensaio, catalogo: Bomba | None) -> Figura:
    fig, eixos = _quadros(ensaio, "Curvas características", 2)
    for ax, y in zip(eixos, ("H", "W_m", "eta"), strict=False):
        for grupo, estilo in _series(ensaio):
            _tracar(ax, "Q", y, grupo, **estilo)
        if catalogo and ax.lines and (y == "H" or catalogo._consumo):
            Q = np.linspace(*catalogo._faixa_de("H" if y == "H" else "eta"))
            rotulo = _literal(f"catálogo: {catalogo.nome}")
            ax.plot(em(Q, "L/s"), em(_curva(catalogo, y, Q), EIXOS[y][1]), "--", color=CINZA, lw=2, label=rotulo)
        _acabar(ax, "Q", y, _falta(ensaio, y))
    for bomba in filter(None, (grupo.bomba for grupo in ensaio.grupos)):
        if bomba._consumo and not bomba.bep.fora_dos_dados:
            eixos[2].plot(em(bomba.bep.Q, "L/s"), 100 * bomba.bep.eta, "k*", ms=13, label="melhor rendimento")
    _forma_tipica(eixos[3], "$Q$", "$h_r$", r"$\dot W_m$")
    return fig


def representativas(ensaio: Ensaio) -> Figura:
    fig, eixos = _quadros(ensaio, "Curvas representativas", 2)
    tem_rotor = any(p["C_Q"] is not None for grupo in ensaio.grupos if "C" not in grupo.recusas for p in grupo.pontos)
    for ax, y in zip(eixos, ("C_H", "eta", "C_W"), strict=False):
        x = "C_Q" if tem_rotor or y != "eta" else "Q"
        for grupo, estilo in _series(ensaio):
            _tracar(ax, x, y, grupo, **estilo)
        _acabar(ax, x, y, _falta(ensaio, "W_m" if tem_rotor or y == "eta" else "C"))
    _forma_tipica(eixos[3], "$C_Q$", "$C_H$", "$C_W$")
    return fig


def outro_fluido(ensaio: Ensaio, massa_especifica: float) -> Figura:
    fig, eixos = _quadros(ensaio, "A mesma bomba com outro líquido", 2)
    series = _series(ensaio)
    for ax, y, muda in zip(eixos, ("H", "eta", "W_m", "H"), (False, False, True, True), strict=True):
        for grupo, estilo in series:
            rho = grupo.fluido.massa_especifica if grupo.fluido else ensaio.massa_especifica
            em_kpa = rho * fisica.G / 1000 if muda and y == "H" else 1
            _tracar(ax, "Q", y, grupo, (1, em_kpa), **estilo | {"label": f"{estilo['label']}, {escrever(rho)} kg/m³"})
            novo: dict[str, Any] = {
                "marker": "" if grupo.bomba else "x",
                "label": f"líquido de {escrever(massa_especifica)} kg/m³ (previsto)",
            }
            cor = VERMELHO if len(series) == 1 else estilo["color"] if muda else "black"
            _tracar(
                ax, "Q", y, grupo, (1, em_kpa * (massa_especifica / rho if muda else 1)), color=cor, ls="--", **novo
            )
        _acabar(ax, "Q", y, _falta(ensaio, y))
        ax.set_title(("muda" if muda else "não muda") * bool(ax.lines), y=1)
    eixos[3].set_ylabel(r"Pressão $\gamma\,h_r$ (kPa)")
    return fig


def prototipo(ensaio: Ensaio, lambda_N: float, lambda_D: float) -> Figura:
    fig, eixos = _quadros(ensaio, "Protótipo previsto por semelhança", 3)
    e, series = fisica.escalas(lambda_N, lambda_D), _series(ensaio)
    for k, (y, escala) in enumerate((("H", e.H), ("W_m", e.potencia), ("eta", 1))):
        for grupo, estilo in series:
            _tracar(eixos[k], "Q", y, grupo, (1, 1), **estilo | {"label": f"modelo: {estilo['label']}"})
            cor = VERMELHO if len(series) == 1 else estilo["color"]
            previsto = {"color": cor, "ls": "--", "label": "protótipo (previsto)"}
            for ax, marca in ((eixos[k], "" if grupo.bomba else "x"), (eixos[k + 3], "x")):
                _tracar(ax, "Q", y, grupo, (e.Q, escala), marker=marca, **previsto)
        for ax in (eixos[k], eixos[k + 3]):
            _acabar(ax, "Q", y, _falta(ensaio, y))
    eixos[1].set_title("na mesma escala do modelo", y=1)
    eixos[4].set_title("só o protótipo, ampliado", y=1)
    return fig


def mapa(ensaio: Ensaio) -> Figura:
    da_serie = [grupo.bomba for grupo in ensaio.grupos if grupo.serie == ensaio.principal.serie]
    bombas = [bomba for bomba in da_serie if bomba and bomba._consumo and bomba.rpm]
    medido = len(bombas) > 1
    origem = f"ajustado a {len(bombas)} rotações medidas" if medido else "previsto por semelhança"
    fig = nova_figura(9, 5.6, f"Mapa de rendimento, {origem}{ensaio.origem}")
    fig.suptitle(fig.descricao, fontsize=13)
    ax, rho = fig.subplots(), ensaio.massa_especifica
    if not bombas:
        _acabar(ax, "Q", "eta", "Para traçar o mapa, preciso da rotação e das curvas de carga e de potência.")
        return fig
    if not medido:
        bombas = [bombas[0].em_escala(razao) for razao in np.linspace(0.75, 1.875, 37)]
    Q = np.array([bomba.vazoes(60) for bomba in bombas])
    H, eta = (np.array([_curva(b, nome, q) for b, q in zip(bombas, Q, strict=True)]) for nome in ("H", "eta"))
    X, Y = rho * Q, fisica.potencia_hidraulica(Q, H, rho)
    fig.colorbar(ax.contourf(X, Y, 100 * eta, levels=10, cmap="cividis"), label=EIXOS["eta"][0])
    for k in np.unique(np.linspace(0, len(bombas) - 1, 5 if medido else 4).round().astype(int)):
        ax.plot(X[k], Y[k], color="black", lw=1.2, ls="-" if medido else "--")
        ax.annotate(f"{bombas[k].rpm:.0f} rpm", (X[k, -1], Y[k, -1]), (5, -9), textcoords="offset points", size=11)
    pontos = [(rho * p["Q"], p["W_f"]) for p in ensaio.pontos if p["W_f"] is not None]
    ax.plot(*np.transpose(pontos), "o", ms=6, color=VERMELHO, mec="white", label="pontos medidos")
    ax.set(xlabel=r"Vazão mássica $\dot m$ (kg/s)", ylabel=r"Potência hidráulica $\dot W_f$ (W)")
    ax.set(xlim=(0, 1.2 * X.max()), ylim=(0, 1.05 * Y.max()))
    return fig


def da_turma(ensaios: dict[str, Ensaio]) -> Figura:
    """As curvas de todos os grupos. Com mais de 12, a legenda sairia maior que o gráfico e é omitida."""
    fig = nova_figura(11, 5.2, "Curvas da turma")
    simulados = sum(e.simulado for e in ensaios.values())
    ressalva = f", {simulados} com dados simulados" if simulados else ""
    fig.suptitle(f"Curvas da turma: {len(ensaios)} planilha(s){ressalva}")
    nomes, todos = list(ensaios), list(ensaios.values())
    estilos = list(product("os^", CORES))
    for ax, y in zip(fig.subplots(1, 3), ("H", "W_m", "eta"), strict=True):
        for k, (nome, (marca, cor)) in enumerate(zip(nomes, estilos, strict=False)):
            rotulo = " " + _literal(nome if len(nome) < 31 else f"…{nome[-29:]}") if len(ensaios) <= 12 else None
            if pontos := _em_fila(todos[k :: len(estilos)], y):
                Q, valores = np.transpose(pontos)
                ax.plot(em(Q, "L/s"), em(valores, EIXOS[y][1]), marker=marca, color=cor, ms=5, lw=1.4, label=rotulo)
        _acabar(ax, "Q", y, "Nenhuma planilha deu esta curva.")
    return fig


def _em_fila(ensaios: list[Ensaio], y: str) -> list[tuple[float, float]]:
    """Os pontos de várias curvas, para um traço só: um NaN o interrompe entre duas delas."""
    pontos: list[tuple[float, float]] = []
    for grupo in (g for ensaio in ensaios for g in ensaio.ajustaveis if y == "H" or "W_m" not in g.recusas):
        if curva := sorted((p["Q"], p[y]) for p in grupo.pontos if p[y] is not None):
            pontos += [(np.nan, np.nan), *curva]
    return pontos[1:]


def _quadros(ensaio: Ensaio, titulo: str, colunas: int) -> tuple[Figura, list[Any]]:
    """As margens são fixas: calculá-las custaria mais que desenhar."""
    legenda = 0.15 + 0.28 * (min(len(ensaio.grupos), _SERIES) // 2 + 1)
    fig = nova_figura(9.6, altura := 6.9 + legenda, titulo + ensaio.origem, margens_fixas=True)
    fig.suptitle(fig.descricao, y=1 - 0.1 / altura)
    margens = {"left": 0.1, "right": 0.975, "top": 1 - 0.75 / altura, "bottom": (legenda + 0.65) / altura}
    eixos = list(
        fig.subplots(2, colunas, gridspec_kw={**margens, "hspace": 0.42, "wspace": 0.14 * colunas + 0.02}).flat
    )
    for ax in eixos:
        ax.set_title("", y=1)
    return fig, eixos


def _literal(texto: str) -> str:
    """Um cifrão vindo da planilha não abre uma fórmula."""
    return texto.replace("$", r"\$")


def _series(ensaio: Ensaio) -> list[tuple[Grupo, dict[str, Any]]]:
    series = []
    for grupo, cor, marca in zip(ensaio.grupos[:_SERIES], cycle(CORES), cycle("os^DvPX")):
        rotulo = _literal(grupo.serie[:24]).lstrip("_") or "ensaio"
        series.append(
            (grupo, {"color": cor, "marker": marca, "label": rotulo + (f" a {grupo.rpm:.0f} rpm" if grupo.rpm else "")})
        )
    return series


def _falta(ensaio: Ensaio, curva: str) -> str:
    """O que vai no lugar de um gráfico vazio."""
    recusas = ensaio.principal.recusas
    if ensaio.principal.impossivel or (curva == "C" and "C" in recusas):
        return recusas.get("C") or recusas["H"]
    return {"H": "Nenhum ponto tem vazão e carga.", "C": _SEM_ROTOR}.get(curva, _SEM_POTENCIA)


def _curva(bomba: Bomba, nome: str, Q: np.ndarray) -> np.ndarray:
    rotor = (bomba.rpm, bomba.diametro)
    return {
        "Q": lambda: Q,
        "H": lambda: bomba.H(Q, avisar=False),
        "W_m": lambda: bomba.potencia(Q, avisar=False),
        "eta": lambda: bomba.eta(Q, avisar=False),
        "C_Q": lambda: fisica.coeficiente_de_vazao(Q, *rotor),
        "C_H": lambda: fisica.coeficiente_de_carga(_curva(bomba, "H", Q), *rotor),
        "C_W": lambda: fisica.coeficiente_de_potencia(_curva(bomba, "W_m", Q), *rotor, bomba.fluido.massa_especifica),
    }[nome]()


def _tem_curva(bomba: Bomba, x: str, y: str) -> bool:
    return bool((y in ("H", "C_H") or bomba._consumo) and (x == "Q" or bomba.diametro))


def _tracar(ax: Any, x: str, y: str, grupo: Grupo, escalas: tuple[float, float] = (1, 1), **estilo: Any) -> None:
    """Os pontos, com as barras de incerteza se houver, e a curva ajustada. O que é impossível não aparece."""
    bomba = grupo.bomba
    pontos = [p for p in grupo.pontos if p[x] is not None and p[y] is not None and (y != "eta" or p[y] <= 1)]
    if not pontos or grupo.impossivel or (x == "C_Q" and "C" in grupo.recusas):
        return
    fx, fy = (em(escala, EIXOS[nome][1]) for escala, nome in zip(escalas, (x, y), strict=True))
    X, Y, uX, uY = (np.array([p[nome] or 0 for p in pontos]) for nome in (x, y, f"u_{x}", f"u_{y}"))
    estilo = {"marker": "o", "ls": "-", "ms": 6, **estilo}
    ax.plot([], [], **estilo)  # só para a legenda
    ax.plot(X * fx, Y * fy, ls="", marker=estilo["marker"], ms=5.5, color=estilo["color"], clip_on=False)
    if estilo["marker"] and (uX.any() or uY.any()):
        ax.errorbar(X * fx, Y * fy, uY * fy, uX * fx, fmt="none", ecolor=estilo["color"], elinewidth=1.2, capsize=4)
    if bomba and _tem_curva(bomba, x, y):
        Q = bomba.vazoes()
        ax.plot(_curva(bomba, x, Q) * fx, _curva(bomba, y, Q) * fy, ls=estilo["ls"], color=estilo["color"], lw=2)


def _acabar(ax: Any, x: str, y: str, falta: str) -> None:
    if not ax.lines:
        ax.set_axis_off()
        ax.text(0.5, 0.5, f"{EIXOS[y][0]}\n\n{textwrap.fill(falta, 26)}", ha="center", va="center", color=CINZA)
        if falta not in ax.figure.descricao:
            ax.figure.descricao += f"\n{falta}"
        return
    ax.set(xlabel=EIXOS[x][0], ylabel=EIXOS[y][0])
    ax.set_xlim(left=0)
    ax.set_ylim(min(0, 1.1 * ax.dataLim.y0), max(1.1 * ax.dataLim.y1, 1e-9))
    ax.locator_params(axis="x", nbins=4)


def _forma_tipica(ax: Any, x: str, carga: str, potencia: str) -> None:
    q = np.linspace(0, 1.4)
    H, W = 1 - 0.25 * q**2, 0.28 + 0.26 * q - 0.02 * q**2
    for y, cor, nome in ((H, AZUL, carga), (W * 0.6, VERMELHO, potencia), (0.47 * q * H / W, VERDE, r"$\eta$")):
        ax.plot(q, y, color=cor, lw=2)
        ax.annotate(
            nome, (q[-1], y[-1] + (0.03 if cor == VERDE else -0.03)), (5, -4), textcoords="offset points", color=cor
        )
    ax.set(title="forma típica (qualitativa)", xlabel=x, xticks=[], yticks=[], xlim=(0, 1.65), ylim=(0, 1.1))
