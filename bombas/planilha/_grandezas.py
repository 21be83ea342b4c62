"""As grandezas que uma planilha pode trazer. O vocabulário delas está em `grandezas.toml`."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from .._pastas import toml_ao_lado


class Grandeza(NamedTuple):
    rotulo: str
    unidade: str  # a de trabalho
    exemplo: str  # um valor típico, para as mensagens
    nomes: str
    vagos: str = ""  # nomes que só valem com a unidade certa; "*" é qualquer nome
    plausivel: Sequence[float] = (-inf, inf)
    outra_unidade: str = ""  # outra dimensão aceita: pressão dada em metros, carga dada em mca
    vetadas: str = ""  # palavras que, no rótulo, mostram que ele é de outra coisa


_VOCABULARIO = toml_ao_lado(__file__, "grandezas")
SINONIMOS: dict[str, str] = _VOCABULARIO["sinonimos"]
UNIDADES: list[str] = _VOCABULARIO["unidades"].split()
PALAVRAS = {nome: set(lista.split()) for nome, lista in _VOCABULARIO["palavras"].items()}
NEUTRAS, ESTRANHAS = PALAVRAS["neutras"], PALAVRAS["estranhas"]
GRANDEZAS = {nome: Grandeza(**campos) for nome, campos in _VOCABULARIO["grandezas"].items()}
RESULTADOS = ("H", "W_f", "potencia_aparente", "eta", "C_Q", "C_H", "C_W", "npsh")
# As contas do estudante que se conferem, na ordem em que se fazem, e o resultado que confere cada uma.
CONFERIDAS = {
    "massa": "massa", "vazao_massica": "vazao_massica", "vazao": "Q", "H": "H", "W_f": "W_f",
    "potencia_aparente": "potencia_aparente", "fator_potencia": "fator_potencia", "potencia_eixo": "W_m", "eta": "eta",
    "C_Q": "C_Q", "C_H": "C_H", "C_W": "C_W",
}  # fmt: skip
DENSIDADES = ("massa_especifica", "peso_especifico", "densidade_relativa")
FRACOES = ("eta", "rendimento_motor", "fator_potencia")
# As que são da bancada, e não de cada ponto.
FIXAS = (
    "d_entrada", "d_saida", "d_rotor", "d_medidor", "d_garganta", "cd", "area_tanque", "braco", "delta_h", "rotacao",
    *DENSIDADES, "temperatura", "g", "viscosidade", "fases", "rendimento_motor", "p_atm", "estagios",
)  # fmt: skip
# Nestas, 3.500 rpm não pode ser 3,5 rpm: a ordem de grandeza decide o que o ponto quer dizer.
DE_ORDEM_CONHECIDA = ("rotacao", "massa_especifica", "peso_especifico", "g", "p_atm")


def incertezas_de(nome: str) -> list[str]:
    """A balança é uma só para as duas pesagens, e o medidor da entrada tem dois nomes."""
    irma = {"vacuo": "p_entrada", "p_entrada": "vacuo"}.get(nome, nome.removesuffix("_inicial").removesuffix("_final"))
    return [] if nome in ("fases", "bancada", "estagios") or nome.startswith("u_") else [f"u_{nome}", f"u_{irma}"]


def grandeza(nome: str) -> Grandeza:
    """A grandeza de um nome; `u_nome` é a incerteza dela."""
    if not nome.startswith("u_"):
        return GRANDEZAS[nome]
    base = GRANDEZAS[nome[2:]]
    return base._replace(rotulo=f"incerteza de {base.rotulo}", plausivel=(-inf, inf))
