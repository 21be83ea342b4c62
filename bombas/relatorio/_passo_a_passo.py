"""As contas de um ponto do ensaio, com os números substituídos, em LaTeX."""

from collections.abc import Iterator, Mapping

from ..visual import latex

Passo = tuple[str, str]  # o que se calcula, e a equação


def passos(d: Mapping[str, float]) -> Iterator[Passo]:
    """`d` são os `detalhes` de uma linha; cada passo só aparece se a planilha o permite."""

    def passo(titulo: str, modelo: str, nomes: str, unidade: str = "") -> Iterator[Passo]:
        if all(nome in d for nome in nomes.split()):
            yield (
                titulo,
                latex(modelo + (rf"\ \mathrm{{{unidade}}}" if unidade else ""), *(d[n] for n in nomes.split())),
            )

    def primeiro(*opcoes: Iterator[Passo]) -> list[Passo]:
        return next(filter(None, map(list, opcoes)), [])

    d = {**d, "rho": d.get("massa_especifica", 0), "N": d.get("rotacao", 0) / 60, "eta%": 100 * d.get("eta", 0)}
    if "d_garganta" in d and "d_medidor" in d:
        d["beta"] = d["d_garganta"] / d["d_medidor"]
    vazao = "m^3/s"
    yield from primeiro(
        passo("Vazão: registro fechado", "Q = #", "Q" if d.get("Q") == 0 else "-", vazao),
        passo(
            "Vazão, pela pesagem",
            r"Q = \dfrac{m_f - m_i}{\rho\,t} = \dfrac{# - #}{# \times #} = #",
            "massa_final massa_inicial rho tempo Q",
            vazao,
        ),
        passo(
            "Vazão, pela pesagem",
            r"Q = \dfrac{\Delta m}{\rho\,t} = \dfrac{#}{# \times #} = #",
            "massa rho tempo Q",
            vazao,
        ),
        passo(
            "Vazão, pelo volume",
            r"Q = \dfrac{V_f - V_i}{t} = \dfrac{# - #}{#} = #",
            "volume_final volume_inicial tempo Q",
            vazao,
        ),
        passo(
            "Vazão, pelo nível do tanque",
            r"Q = \dfrac{A\,|h_f - h_i|}{t} = \dfrac{# \times |# - #|}{#} = #",
            "area_tanque nivel_final nivel_inicial tempo Q",
            vazao,
        ),
        passo(
            "Vazão, pelo nível do tanque",
            r"Q = \dfrac{A\,\Delta h}{t} = \dfrac{# \times #}{#} = #",
            "area_tanque nivel tempo Q",
            vazao,
        ),
        passo("Vazão, pelo volume", r"Q = \dfrac{\mathrm{volume}}{t} = \dfrac{#}{#} = #", "volume tempo Q", vazao),
        passo(
            "Vazão, pelo medidor",
            r"Q = C_d\dfrac{\pi d^2}{4}\sqrt{\dfrac{2\,\Delta p}{\rho\,(1-\beta^4)}} = "
            r"# \times \dfrac{\pi \times #^2}{4}\sqrt{\dfrac{2 \times #}{# \times (1 - #^4)}} = #",
            "cd d_garganta dp_medidor rho beta Q",
            vazao,
        ),
        passo("Vazão, lida diretamente", "Q = #", "vazao", vazao),
        passo("Vazão, da vazão mássica", r"Q = \dfrac{\dot m}{\rho} = \dfrac{#}{#} = #", "vazao_massica rho Q", vazao),
    )
    yield from passo("Pressões em pascal (o vácuo é negativo)", r"p_1 = #\ \mathrm{Pa} \qquad p_2 = #", "p1 p2", "Pa")
    for n, lado in (("1", "entrada"), ("2", "saida")):
        modelo = rf"V_{n} = \dfrac{{4Q}}{{\pi D_{n}^2}} = \dfrac{{4 \times #}}{{\pi \times #^2}} = #"
        yield from passo(f"Velocidade na {lado.replace('ai', 'aí')}", modelo, f"Q d_{lado} V{n}", "m/s")
    yield from primeiro(
        passo(
            "Carga",
            r"h_r = \dfrac{p_2 - p_1}{\rho g} + \dfrac{V_2^2 - V_1^2}{2g} + \Delta h = "
            r"\dfrac{# - #}{# \times #} + \dfrac{#^2 - #^2}{2 \times #} + # = #",
            "p2 p1 rho g V2 V1 g delta_h H" if "d_entrada" in d or "v_entrada" in d else "-",
            "m",
        ),
        passo(
            "Carga, sem o termo cinético",
            r"h_r = \dfrac{p_2 - p_1}{\rho g} + \Delta h = \dfrac{# - #}{# \times #} + # = #",
            "p2 p1 rho g delta_h H",
            "m",
        ),
        passo("Carga, como veio na planilha", "h_r = #", "H", "m"),
    )
    yield from passo(
        "Potência hidráulica", r"\dot W_f = \rho\,g\,Q\,h_r = # \times # \times # \times # = #", "rho g Q H W_f", "W"
    )
    raiz = r"\sqrt{3} \times " if d.get("fases") == 3 else ""
    modelo = rf"P_\mathrm{{aparente}} = {raiz}V_L\,I_L = {raiz}# \times # = #"
    yield from passo("Potência aparente", modelo, "tensao corrente potencia_aparente", "VA")
    modelo = r"\cos\varphi = \dfrac{P_\mathrm{ativa}}{P_\mathrm{aparente}} = \dfrac{#}{#} = #"
    yield from passo("Fator de potência", modelo, "potencia_ativa potencia_aparente fator_potencia")
    yield from passo("Torque", r"T = F\,b = # \times # = #", "forca braco torque", r"N\cdot m")
    aproximado = ", com η do motor ≈ cos φ" if d.get("rendimento_motor") == d.get("fator_potencia") else ""
    yield from primeiro(
        passo(
            "Potência de eixo",
            r"\dot W_m = \omega\,T = \dfrac{2\pi \times #}{60} \times # = #",
            "rotacao torque W_m",
            "W",
        ),
        passo(
            f"Potência de eixo{aproximado}",
            r"\dot W_m = \eta_\mathrm{motor}\,P_\mathrm{ativa} = # \times # = #",
            "rendimento_motor potencia_ativa W_m",
            "W",
        ),
        passo("Potência de eixo, lida diretamente", r"\dot W_m = #", "W_m", "W"),
    )
    yield from passo(
        "Rendimento", r"\eta = \dfrac{\dot W_f}{\dot W_m} = \dfrac{#}{#} = #\,\%", "W_f W_m eta%" if "eta" in d else "-"
    )
    yield from passo(
        "Rotação em voltas por segundo", r"N = \dfrac{#}{60} = #", "rotacao N" if "d_rotor" in d else "-", "rev/s"
    )
    yield from passo("Coeficiente de vazão", r"C_Q = \dfrac{Q}{N D^3} = \dfrac{#}{# \times #^3} = #", "Q N d_rotor C_Q")
    modelo = r"C_H = \dfrac{g\,h_r}{N^2 D^2} = \dfrac{# \times #}{#^2 \times #^2} = #"
    yield from passo("Coeficiente manométrico", modelo, "g H N d_rotor C_H")
    modelo = r"C_W = \dfrac{\dot W_m}{\rho N^3 D^5} = \dfrac{#}{# \times #^3 \times #^5} = #"
    yield from passo("Coeficiente de potência", modelo, "W_m rho N d_rotor C_W")
