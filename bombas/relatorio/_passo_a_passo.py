"""As contas de um ponto do ensaio, com os números substituídos, em LaTeX. As formas delas estão em `textos.toml`."""

from collections.abc import Iterator, Mapping

from .._pastas import toml_ao_lado
from ..visual import latex

TEXTOS = toml_ao_lado(__file__, "textos")


def passos(d: Mapping[str, float]) -> Iterator[tuple[str, str]]:
    """O título e a equação de cada passo que os `detalhes` de uma linha permitem."""
    d = {**d, "rho": d.get("massa_especifica", 0), "N": d.get("rotacao", 0) / 60, "eta%": 100 * d.get("eta", 0)}
    if "d_garganta" in d and "d_medidor" in d:
        d["beta"] = d["d_garganta"] / d["d_medidor"]
    condicoes = {
        "fechado": d.get("Q") == 0,
        "com_velocidades": "d_entrada" in d or "v_entrada" in d,
        "trifasico": d.get("fases") == 3,
        "pelo_cosseno": d.get("rendimento_motor") == d.get("fator_potencia"),
    }
    sabidos = {*d, *filter(condicoes.get, condicoes)}
    for formas in TEXTOS["passos"].values():
        for forma in formas:
            if sabidos.issuperset(f"{forma['valores']} {forma.get('se', '')}".split()):
                yield forma["titulo"], latex(forma["conta"], *(d[nome] for nome in forma["valores"].split()))
                break
