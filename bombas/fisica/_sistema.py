"""A curva do sistema: carga estática mais perdas."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..erros import ErroBombas, alertar, sem_conferir
from ._base import G, Valor, exigir_positivo, simples, um_numero, vetor
from ._energia import carga_cinetica, velocidade
from ._fluido import Fluido, agua_presumida, ou_agua
from ._plausivel import conferida, conferir, maior, suspeitas
from ._relacoes import k_no_si, vazao_no_tubo

_LAMINAR, _TURBULENTO = 2300.0, 4000.0


@conferida()
def fator_de_atrito(Re: Valor, rugosidade_relativa: Valor = 0.0) -> Valor:
    """Fator de Darcy: 64/Re até Re = 2300, Colebrook a partir de 4000 e uma reta entre os dois.

    Colebrook, 1/√f = −2·log₁₀(ε/3,7D + 2,51/(Re·√f)), tem solução exata pela função ω de Wright,
    o que permite calcular milhares de vazões de uma vez. `Re` e a `rugosidade_relativa`, ε/D, não têm unidade.

    >>> fator_de_atrito(1000), round(fator_de_atrito(1e5, 1e-4), 5)
    (0.064, 0.01851)
    """
    from scipy.special import wrightomega

    c = 2 / np.log(10)
    b = 2.51 * c / np.maximum(Re, _TURBULENTO)
    colebrook = (c * np.log(b * wrightomega(rugosidade_relativa / 3.7 / b - np.log(b)))) ** -2
    laminar = 64 / np.minimum(np.maximum(Re, 1e-12), _LAMINAR)
    peso = np.minimum(np.maximum((Re - _LAMINAR) / (_TURBULENTO - _LAMINAR), 0), 1)
    return simples((1 - peso) * laminar + peso * colebrook)


def diametro_interno(polegadas: Valor, schedule: str = "40") -> Valor:
    """Diâmetro interno de um tubo de aço, em m, pelo nominal, em `polegadas`, e pela espessura (`schedule`).

    >>> round(diametro_interno(3, "80") * 1000, 2)
    73.66
    """
    from fluids.piping import nearest_pipe

    if np.ndim(polegadas):
        return np.array([diametro_interno(bitola, schedule) for bitola in polegadas])
    try:
        return nearest_pipe(NPS=polegadas, schedule=str(schedule))[1]
    except (TypeError, ValueError):
        raise ErroBombas(
            f"Não há tubo de {polegadas} pol com schedule {schedule}. Use uma bitola comercial, como (3, '80')."
        ) from None


@dataclass(frozen=True)
class Trecho:
    """Um tubo reto e as suas peças: `comprimento`, `diametro` interno e `rugosidade` absoluta, em m.

    `k` é a lista dos coeficientes de perda localizada, ou a soma deles. O fator de atrito vem da
    `rugosidade`, a menos que `f` o fixe; com `c_hazen`, vale Hazen-Williams em vez de Darcy.

    >>> round(Trecho(115, 0.07, f=0.023).perda(0.008), 1), Trecho(30, 0.05, k=[0.5, 0.9]).k
    (8.3, 1.4)
    >>> round(Trecho(1200, 0.2, c_hazen=120).perda(0.04), 1)
    11.8
    """

    comprimento: float
    diametro: float
    rugosidade: float = 0.0
    k: Valor = 0.0
    f: float | None = None
    c_hazen: float | None = None

    def __post_init__(self) -> None:
        exigir_positivo(diametro=self.diametro, c_hazen=self.c_hazen)
        exigir_positivo(comprimento=self.comprimento, rugosidade=self.rugosidade, k=self.k, f=self.f, ou_zero=True)
        um_numero(diametro=self.diametro, rugosidade=self.rugosidade)
        if self.rugosidade >= self.diametro / 2:
            raise ErroBombas("A rugosidade passa do raio do tubo. Informe-a em metros: 0,045 mm é 4.5e-5.")
        if self.c_hazen is not None and (self.f is not None or self.rugosidade):
            raise ErroBombas("c_hazen toma o lugar de f e da rugosidade. Informe só um dos três.")
        for nome in ("comprimento", "f", "c_hazen"):
            if isinstance(valor := getattr(self, nome), list | tuple):
                object.__setattr__(self, nome, vetor(nome, valor))
        if np.ndim(self.k):
            object.__setattr__(self, "k", float(vetor("k", self.k).sum()))
        if frases := suspeitas(diametro=self.diametro, rugosidade=self.rugosidade, f=self.f, c_hazen=self.c_hazen):
            alertar(" ".join(frases))
        else:
            conferir(rugosidade_relativa=self.rugosidade / self.diametro)

    def reynolds(self, Q: Valor, fluido: Fluido | None = None) -> Valor:
        """Re = ρ·V·D/μ na vazão `Q`, em m³/s."""
        fluido = ou_agua(fluido)
        return fluido.massa_especifica * abs(velocidade(Q, self.diametro)) * self.diametro / fluido.viscosidade

    def perda(self, Q: Valor, fluido: Fluido | None = None, g: float = G) -> Valor:
        """Perda de carga, em m, na vazão `Q` (m³/s): (f·L/D + ΣK)·V²/2g, ou Hazen-Williams mais ΣK·V²/2g."""
        Q, fluido = simples(vetor("Q", Q)), ou_agua(fluido)
        for frase in self._suspeitas(Q, fluido):
            alertar(frase)
        with sem_conferir():
            return simples(self._perda(Q, fluido, g))

    def _perda(self, Q: Valor, fluido: Fluido, g: float) -> Valor:
        L, D, f = self.comprimento, self.diametro, self.f
        cinetica = carga_cinetica(Q, D, g)
        if self.c_hazen is not None:
            return 10.67 * L * (abs(Q) / self.c_hazen) ** 1.852 / D**4.871 + self.k * cinetica
        if f is None:
            f = fator_de_atrito(self.reynolds(Q, fluido), self.rugosidade / D)
        return (f * L / D + self.k) * cinetica

    def _suspeitas(self, Q: Valor, fluido: Fluido) -> list[str]:
        frases = suspeitas(vazao_no_tubo, Q=Q, diametro=self.diametro)
        if self.c_hazen is not None and fluido._cinematica > 2e-6:
            frases.append("Hazen-Williams só vale para água. Com este líquido, troque c_hazen pela rugosidade.")
        return frases


@dataclass(frozen=True, eq=False)
class Sistema:
    """Uma instalação: H = h_estatica + k·Q² + as perdas dos trechos, com k em s²/m⁵.

    `h_estatica`, em m, pode ser negativa; ela e `k` podem ser vetores, para varrer vários casos de uma vez.
    Sem `fluido`, vale o da bomba em `ponto_de_trabalho` e, fora dele, a água a 20 °C.

    >>> round(Sistema(h_estatica=8, k=3800).H(0.04), 2)
    14.08
    """

    h_estatica: Valor = 0.0
    k: Valor = 0.0
    trechos: Sequence[Trecho] = ()
    fluido: Fluido = field(default_factory=agua_presumida)
    g: float = G

    def __post_init__(self) -> None:
        exigir_positivo(k=self.k, ou_zero=True)
        exigir_positivo(g=self.g)
        if not isinstance(self.trechos, Sequence) or not all(isinstance(t, Trecho) for t in self.trechos):
            raise ErroBombas("trechos deve ser uma lista de Trecho, como trechos=[bb.Trecho(30, 0.1)].")
        object.__setattr__(self, "h_estatica", simples(vetor("h_estatica", self.h_estatica)))
        object.__setattr__(self, "k", simples(vetor("k", self.k)))
        object.__setattr__(self, "fluido", ou_agua(self.fluido))
        object.__setattr__(self, "trechos", tuple(self.trechos))
        conferir(h_estatica=self.h_estatica, k=self.k, g=self.g)

    def perda(self, Q: Valor) -> Valor:
        """A parte da carga, em m, que cresce com a vazão `Q` (m³/s)."""
        Q = simples(vetor("Q", Q))
        for frase in self._suspeitas(Q):
            alertar(frase)
        with sem_conferir():
            return simples(self._perda(Q))

    def H(self, Q: Valor) -> Valor:
        """Carga que a instalação exige para deixar passar a vazão `Q` (m³/s), em m."""
        return self.h_estatica + self.perda(Q)

    def _perda(self, Q: Valor) -> Valor:
        return self.k * Q**2 + sum(t._perda(Q, self.fluido, self.g) for t in self.trechos)

    def _suspeitas(self, Q: Valor) -> list[str]:
        frases = suspeitas(k_no_si, k=maior(self.k), Q=Q)
        return list(dict.fromkeys(frases + [frase for t in self.trechos for frase in t._suspeitas(Q, self.fluido)]))
