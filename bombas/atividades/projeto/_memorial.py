"""O memorial de cálculo, em PDF, e as tabelas que ele tem em comum com a tela."""

from collections.abc import Mapping
from dataclasses import asdict

from ..._numeros import escrever
from ...fisica import fator_de_atrito, velocidade
from ...visual import Bloco, documento, latex
from ._calculo import ANUIDADE, CASOS, PRECO_DO_TUBO, Local, Projeto
from ._catalogo import Motor, tabelado
from ._figuras import operacao
from ._parecer import conclusao, julgar, ressalvas

ESCOLHAS = {"succao": "Sucção", "recalque": "Recalque", "bomba": "Bomba", "rotor": "Rotor", "motor": "Motor"}
_LOCAL = {
    "Demanda": "{habitantes} habitantes, com {litros} L por dia cada um; até {horas} h de bomba por dia",
    "Poço": "no nível mínimo, {z_e} m abaixo do eixo da bomba; cheio, sobe {cheia} m",
    "Reservatório": "aberto, com a superfície {z_r} m acima do eixo da bomba",
    "Sucção": "{L_succao} m, com válvula de pé e uma curva: ΣK = {k_succao}",
    "Recalque": "{L_recalque} m, com retenção, registro, {curvas} curvas e saída: ΣK = {k_recalque}",
    "Tubos": "de aço, schedule 40; ε = {rugosidade_B} mm quando novos e {rugosidade_A} mm quando velhos",
    "Água": "a {celsius} °C: γ = {peso} N/m³; ν = {cinematica} × 10⁻⁶ m²/s; pressão de vapor de {vapor} kPa",
    "Altitude": "{altitude} m: atmosfera de {atmosfera} kPa",
    "Preços": "energia a {tarifa} real por kWh; o metro de tubo a {tubo} reais por mm de diâmetro interno",
}
TEXTOS = {
    "justificativa": "Por que estas escolhas, e o que você descartou",
    "operacao": "Cuidados com a partida, a parada e o golpe de aríete",
}


def dados_do_local(s: Local) -> list[tuple[str, str]]:
    numeros = asdict(s) | {"k_succao": s.k[0], "k_recalque": s.k[1], "peso": s.peso, "tubo": PRECO_DO_TUBO / 1000}
    numeros |= {f"rugosidade_{caso}": tabelado("rugosidade", CASOS[caso][1]) for caso in "AB"}
    numeros["cinematica"] = round(1e6 * s.agua.viscosidade / s.agua.massa_especifica, 2)
    numeros["atmosfera"], numeros["vapor"] = s.pressoes[0] / 1000, round(s.pressoes[1] / 1000, 2)
    escritos = {nome: escrever(valor) for nome, valor in numeros.items()}
    return [(titulo, frase.format(**escritos)) for titulo, frase in _LOCAL.items()]


def tabela_dos_casos(p: Projeto) -> list[list[str]]:
    linhas = [["Caso", "Q (m³/h)", "H (m)", "η (%)", "Eixo (kW)", "NPSHd (m)", "NPSHr (m)"]]
    for c in p.casos:
        numeros = [escrever(x, 1) for x in (3600 * c.Q, c.H, 100 * c.eta)]
        numeros += [escrever(x, 2) for x in (c.potencia / 1000, c.disponivel, c.requerido)]
        linhas.append([f"{c.nome}: {CASOS[c.nome][0]}", *numeros])
    return linhas


def frase_do_custo(p: Projeto, motor: Motor) -> str:
    parcelas = (p.custo(motor), p.local.tarifa * p.energia(motor), ANUIDADE * p.preco_dos_tubos)
    return "Custo anual: {} reais, sendo {} de energia e {} de tubos.".format(*(escrever(x, 0) for x in parcelas))


def _instalacao(p: Projeto) -> list[tuple[str, str]]:
    s, sistema, perdas = p.local, p.sistemas["A"], []
    vazao = r"Q = \dfrac{# \times #}{1000 \times #} = #\ \mathrm{m^3/h} = #\ \mathrm{m^3/s}"
    bresse = r"D = 1,3 \times (#/24)^{1/4} \times \sqrt{#} = #\ \mathrm{m}"
    passos = [
        ("Vazão necessária", latex(vazao, s.habitantes, s.litros, s.horas, 3600 * s.Q, s.Q)),
        ("Diâmetro de Bresse", latex(bresse, s.horas, s.Q, s.bresse)),
    ]
    for onde, t in zip(("na sucção", "no recalque"), sistema.trechos, strict=True):
        V, Re = velocidade(s.Q, t.diametro), t.reynolds(s.Q, s.agua)
        f = fator_de_atrito(Re, t.rugosidade / t.diametro)
        perdas.append(t.perda(s.Q, s.agua, sistema.g))
        regime = r"V = \dfrac{4 \times #}{\pi \times #^2} = #\ \mathrm{m/s} \qquad Re = # \qquad f = #"
        perda = r"h = \left(# \times \dfrac{#}{#} + #\right)\dfrac{#^2}{2 \times 9,81} = #\ \mathrm{m}"
        passos.append((f"Escoamento {onde}", latex(regime, s.Q, t.diametro, V, round(Re, -2), f)))
        passos.append((f"Perda {onde}", latex(perda, f, t.comprimento, t.diametro, t.k, V, perdas[-1])))
    altura = latex(r"H_S = # + # + # + # = #\ \mathrm{m}", s.z_e, s.z_r, *perdas, sistema.H(s.Q))
    return [*passos, ("Altura manométrica", altura)]


def _verificacoes(p: Projeto, motor: Motor) -> list[tuple[str, str]]:
    s, c, forte = p.local, p.pior_succao, max(p.casos, key=lambda caso: caso.potencia)
    npsh = r"\mathrm{NPSH}_d = \dfrac{# - #}{#} - # - # = #\ \mathrm{m}"
    eixo = r"\dot W_m = \dfrac{# \times # \times #}{# \times 735,5} = #\ \mathrm{cv} \qquad # \times # = #\ \mathrm{cv}"
    motriz = (s.peso, forte.Q, forte.H, forte.eta, p.cv_no_eixo, 1 + p.folga, p.cv_no_eixo, p.cv_com_folga)
    energia = r"E = \dfrac{#}{#} \times # \times 365 = #\ \mathrm{kWh}"
    custo = r"C = # \times # + # \times # = #\ \mathrm{reais}"
    golpe = r"\Delta H = \dfrac{aV}{g} = \dfrac{# \times #}{9,81} = #\ \mathrm{m}"
    return [
        (f"NPSH, no caso {c.nome}", latex(npsh, *s.pressoes, s.peso, c.z_e, c.h_t, c.disponivel)),
        (f"Motor, no caso {forte.nome}", latex(eixo, *motriz)),
        (
            "Energia de um ano, no caso A",
            latex(energia, p.casos[0].potencia / 1000, motor.eta, p.horas, p.energia(motor)),
        ),
        (
            "Custo anual (10 %, 20 anos)",
            latex(custo, s.tarifa, p.energia(motor), escrever(ANUIDADE, 5), p.preco_dos_tubos, p.custo(motor)),
        ),
        ("Golpe de aríete, no caso C", latex(golpe, p.celeridade, p.velocidades("recalque")[1], round(p.golpe))),
    ]


def memorial(p: Projeto, motor: Motor, matricula: str, campos: Mapping[str, str]) -> bytes:
    """Um projeto reprovado também tem memorial, que o diz na primeira página."""
    itens, autor = julgar(p, motor), campos.get("nome", "").strip() or "(em branco)"
    parecer = [f"{i.criterio}: {i.falha or 'atende'}. {i.numeros} {i.remedio}".strip() for i in itens]
    if not any(item.falha for item in itens):
        parecer += ressalvas(p, motor)
    blocos: list[Bloco] = [
        (
            "campos",
            [("Nome", autor), ("Matrícula", matricula or "nenhuma (local do exemplo)"), ("Parecer", conclusao(itens))],
        ),
        ("secao", "1. O local"),
        ("campos", dados_do_local(p.local)),
        ("secao", "2. As escolhas"),
        ("tabela", [list(ESCOLHAS.values()), [campos[nome] for nome in ESCOLHAS]]),
        ("secao", "3. A instalação"),
        ("frase", "Na vazão necessária, com os tubos velhos e o poço baixo. O fator de atrito é o de Colebrook."),
        ("passos", _instalacao(p)),
        ("secao", "4. Os pontos de operação"),
        ("figura", operacao(p)),
    ]
    if not p.impedimento:
        blocos += [("tabela", tabela_dos_casos(p)), ("passos", _verificacoes(p, motor))]
    blocos += [("secao", "5. O parecer"), ("lista", parecer), ("secao", "6. A discussão")]
    for nome, titulo in TEXTOS.items():
        blocos += [("subsecao", titulo), ("texto", campos.get(nome, "").strip() or "(em branco)")]
    rodape = "Exercício didático: o local, as bombas, os preços e os critérios são dados adotados."
    return documento("Memorial de cálculo: estação elevatória", rodape, blocos)
