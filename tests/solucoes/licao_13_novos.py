"""As soluções dos exercícios de comprimentos em metros e de Fair-Whipple-Hsiao, da lição 13."""

import csv

from apoio import RAIZ

from .base import OUTRAS, resolve

OUTRAS |= {(13, 11): {"L": "m"}}


@resolve(13, 11, ("m", 0.9, 5.5))
def _(externo, L, cotovelos, J):
    linhas = (RAIZ / "data/tubos/comprimentos_pvc.csv").read_text("utf-8-sig").splitlines()
    coluna = f"{1000 * externo:.0f} mm"
    metros = {linha["Peça"]: float(linha[coluna].replace(",", ".")) for linha in csv.DictReader(linhas, delimiter=";")}
    cotovelo = metros["cotovelo de 90°"]
    outras = metros["válvula de retenção leve"] + metros["registro de gaveta aberto"] + metros["saída"]
    pecas = cotovelos * cotovelo + outras
    return J * (L + pecas), {"as peças": J * L, "um só": J * (L + cotovelo + outras), "tubo reto": J * pecas}


@resolve(13, 12, ("m", 0.5, 11))
def _(D, Q, L, pecas):
    no_aco = 2.021e-3 * (Q / D) ** 1.88 / D**3
    no_pvc = 8.69e-4 * (Q / D) ** 1.75 / D**3
    return no_aco * (L + pecas), {"do PVC": no_pvc * (L + pecas), "as peças": no_aco * L, "um metro": no_aco}
