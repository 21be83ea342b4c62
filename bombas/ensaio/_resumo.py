"""Os resultados de um ensaio em palavras e em colunas de texto, para o terminal, o notebook e o PDF."""

from collections.abc import Sequence
from typing import Any

from .._numeros import escrever, escrever_com_incerteza
from .._recado import Aviso, Meio, dizer
from ..fisica import METODOS, Ajuste, Ponto, escalas, sem_conferir
from ..planilha import GRANDEZAS, letra
from ..unidades import em, formatar
from ._curvas import Grupo
from ._ensaio import Ensaio

# Resultado: cabeçalho e unidade.
COLUNAS = {
    "rpm": ("N (rpm)", ""), "Q": ("Q (L/s)", "L/s"), "H": ("h_r (m)", "m"), "W_f": ("Ẇf (W)", "W"),
    "W_m": ("Ẇm (W)", "W"), "eta": ("η (%)", "%"), "C_Q": ("C_Q", ""), "C_H": ("C_H", ""), "C_W": ("C_W", ""),
}  # fmt: skip


def onde(ensaio: Ensaio, limite: int | None = None) -> dict[str, list[str]]:
    """As primeiras colunas de toda tabela: o lugar de cada ponto na planilha e, se há mais de uma, a série dele."""
    mapa = ensaio.mapa
    lugares = [letra(n) if mapa.transposta else str(n) for n in mapa.linhas[:limite]]
    return {"Coluna" if mapa.transposta else "Linha": lugares} | (
        {"Série": list(mapa.series[:limite])} if any(mapa.series) else {}
    )


def avisos(ensaio: Ensaio, meio: Meio, outros: Sequence[Aviso] = ()) -> list[str]:
    """Os avisos como se mostram: dos que dizem o mesmo de várias linhas, vai o primeiro, com a lista das outras."""
    assuntos: dict[object, list[Aviso]] = {}
    for k, aviso in enumerate([*outros, *ensaio.avisos]):
        assuntos.setdefault(getattr(aviso.mensagem, "assunto", "") or k, []).append(aviso)
    frases = []
    for primeiro, *resto in assuntos.values():
        lugares = ", ".join(ensaio.mapa.lugar(a.linha) for a in resto[:12] if a.linha) + "…" * (len(resto) > 12)
        mesmo = (
            f" O mesmo ocorre em: {lugares}."
            if primeiro.linha
            else f" O mesmo ocorre em mais {len(resto)} grupo(s) de pontos."
        )
        frases.append(dizer(primeiro.mensagem, meio) + mesmo * bool(resto))
    return frases


def resultados(ensaio: Ensaio, limite: int | None = None) -> dict[str, list[str]]:
    """A tabela de resultados. Havendo incerteza, é ela que decide os algarismos."""
    return onde(ensaio, limite) | _colunas(ensaio.pontos[:limite])


def previsao(
    ensaio: Ensaio, limite: int, massa_especifica: float | None = None, lambda_N: float = 1, lambda_D: float = 1
) -> dict[str, list[str]]:
    """Todos os pontos, como medidos, levados aos seus homólogos."""
    pontos = []
    for p in ensaio.pontos[:limite]:
        rho = ensaio.lidos(p["linha"])["massa_especifica"] or ensaio.massa_especifica
        with sem_conferir():
            e = escalas(lambda_N, lambda_D, (massa_especifica or rho) / rho)
        fatores = {"rpm": lambda_N, "Q": e.Q, "H": e.H, "W_m": e.potencia, "eta": 1}
        pontos.append({nome: p[nome] and p[nome] * fator for nome, fator in fatores.items()})
    return onde(ensaio, limite) | _colunas(pontos)


def _colunas(pontos: list[dict[str, Any]]) -> dict[str, list[str]]:
    tabela = {}
    for nome, (cabecalho, unidade) in COLUNAS.items():
        valores = {p[nome] for p in pontos if p.get(nome) is not None}
        if not valores or (nome == "rpm" and len(valores) == 1):
            continue
        fator = em(1.0, unidade)
        maior = f"{max(map(abs, valores)) * fator:.2e}"
        casas = 1 if nome == "eta" else max(0, 3 - int(maior.partition("e")[2]))
        tabela[cabecalho] = [
            "—" if p[nome] is None
            else "impossível" if nome == "eta" and p[nome] > 1
            else escrever_com_incerteza(p[nome] * fator, u * fator) if (u := p.get(f"u_{nome}"))
            else escrever(p[nome] * fator, casas)
            for p in pontos
        ]  # fmt: skip
    return tabela


def em_duas_tabelas(ensaio: Ensaio, limite: int | None = None) -> list[dict[str, list[str]]]:
    """Os resultados com dimensão e, se houver, os coeficientes: juntos, não cabem na página."""
    tabela = resultados(ensaio, limite)
    coeficientes: dict[str, list[str]] = {nome: tabela.pop(nome) for nome in ("C_Q", "C_H", "C_W") if nome in tabela}
    return [tabela, onde(ensaio, limite) | coeficientes] if coeficientes else [tabela]


def curvas(ensaio: Ensaio) -> list[str]:
    """As curvas ajustadas, o melhor rendimento e o número de Reynolds de cada rotação."""
    frases = []
    for grupo in ensaio.ajustaveis:
        bomba, onde = grupo.ajustar(), f"{grupo.serie}: " if grupo.serie else ""
        onde += f"{'a' if onde else 'A'} {grupo.rpm:.0f} rpm, " if grupo.rpm else "" if onde else "Ajuste: "
        frases += [onde + _equacao(nome, ajuste) for nome, ajuste in bomba.ajustes.items()]
        if "potencia" in bomba.ajustes:
            frases.append(onde + _melhor_rendimento(grupo, bomba.bep))
        if bomba.diametro and (Re := grupo.pontos[0]["Re"]):
            frases.append(f"{onde}Re = ρND²/μ = {escrever(Re / 1e5, algarismos=3)}×10⁵.")
    return frases or [ensaio.principal.recusas.get("H", "Há poucos pontos para um ajuste.")]


def _equacao(nome: str, ajuste: Ajuste) -> str:
    simbolo, unidade = ("h_r", "m") if nome == "H" else ("Ẇm", "W")
    a, b, c = (escrever(k / 1000**n) for k, n in zip(ajuste.coeficientes or (), (2, 1, 0), strict=True))
    parabola = f"{simbolo} = {c} + {b}·Q + {a}·Q² ({unidade}, com Q em L/s)".replace("+ −", "− ")
    if ajuste.e_parabola:
        return f"{parabola}; R² = {escrever(ajuste.r2, 4)}."
    return f"{simbolo} segue {METODOS[ajuste.metodo]}, pois a parábola, {parabola}, não acompanha a forma dos pontos."


def _melhor_rendimento(grupo: Grupo, p: Ponto) -> str:
    u, medido = grupo.incerteza_do_melhor_eta, grupo.melhor_medido
    eta = f"({escrever_com_incerteza(100 * p.eta, 100 * u)}) %" if u and u > 5e-4 else formatar(p.eta, "%", 1)
    frase = (
        f"o melhor rendimento da curva é {eta} em Q = {formatar(p.Q, 'L/s')}, com h_r = {formatar(p.H, 'm')} e "
        f"Ẇm = {formatar(p.potencia, 'W')}. O melhor ponto medido dá {formatar(medido['eta'], '%', 1)} em "
        f"Q = {formatar(medido['Q'], 'L/s')}."
    )
    if u is None:
        frase += " Com só três vazões e sem as incertezas dos instrumentos, não há como estimar a incerteza."
    elif u <= 5e-4:
        frase += " A incerteza fica abaixo de 0,05 %."
    return " ".join([frase, *p.avisos])


def dominantes(ensaio: Ensaio, linha: int) -> list[str]:
    """Que instrumento pesa mais na incerteza de cada resultado de uma linha."""
    frases = []
    for nome, parcelas in ensaio.incertezas(linha).items():
        if parcelas and nome in ("Q", "H", "W_m", "eta"):
            variancia = sum(u**2 for u in parcelas.values())
            partes = [
                f"{GRANDEZAS[leitura].rotulo} ({formatar(u**2 / variancia, '%', 0)})"
                for leitura, u in parcelas.items()
                if u**2 > 0.05 * variancia
            ]
            frases.append(f"Na incerteza de {COLUNAS[nome][0].split()[0]}, pesa mais: {', '.join(partes[:3])}.")
    return frases


def linha_de_exemplo(ensaio: Ensaio) -> int:
    """A de maior rendimento ou, sem potência, a de maior potência hidráulica."""
    return max(ensaio.pontos, key=lambda p: ((p["eta"] or 0) * (0 < (p["eta"] or 0) <= 1), p["W_f"] or 0))["linha"]
