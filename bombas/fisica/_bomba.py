"""A bomba: as suas curvas, o melhor rendimento e as bombas semelhantes a ela."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..erros import ErroBombas, SemPontoDeTrabalho, alertar, sem_conferir
from ..unidades import formatar
from ._ajuste import Ajuste, esticar
from ._base import Funcao, G, Valor, exigir_positivo, simples, um_numero, vetor
from ._cruzamento import MALHA, cruzamentos
from ._energia import potencia_hidraulica
from ._equacao import ate_zerar, no_si
from ._escolha import AUTOMATICOS, descrever, escolher, nunca_abaixo
from ._fluido import Fluido, agua_presumida, ou_agua
from ._plausivel import EM_M3H, conferir, maior
from ._semelhanca import escalas
from ._tabela import (
    CONVERTA_AS_VAZOES,
    VAZAO_GRANDE,
    conferir_ajustes,
    conferir_porte,
    consumo_da_tabela,
    consumo_pelo_rendimento,
    sem_subir_de_novo,
)


@dataclass(frozen=True, eq=False, repr=False)
class Ponto:
    """Uma condição de funcionamento, no SI. O que as curvas não informam vale NaN.

    `partes` traz o ponto de cada bomba de uma associação; `Q_instavel`, o cruzamento instável, se houver.
    """

    Q: Valor
    H: Valor
    eta: Valor
    potencia: Valor
    nome: str = ""
    partes: tuple["Ponto", ...] = ()
    Q_instavel: Valor = np.nan
    fora_dos_dados: Valor = False
    avisos: tuple[str, ...] = ()

    def __repr__(self) -> str:
        if np.ndim(self.Q):
            resumo = f"{np.size(self.Q)} pontos, {np.isnan(self.Q).sum()} sem solução"
        else:
            resumo = f"Q = {formatar(self.Q, 'm³/h')}; H = {formatar(self.H, 'm')}"
            if np.isfinite(self.eta):
                resumo += f"; η = {formatar(self.eta, '%', 1)}; Ẇm = {formatar(self.potencia, 'W')}"
        return "\n".join([resumo, *(f"  {p.nome}: {p!r}" for p in self.partes), *self.avisos])

    def _rendimento_impossivel(self) -> list[str]:
        if (eta := maior(np.maximum(self.eta, 0))) <= 1 + 1e-9:
            return []
        return [
            f"O rendimento ajustado chega a {formatar(eta, '%', 0)}, o que é impossível. "
            'Confira a tabela da bomba, ou use ajuste="interpolado".'
        ]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Bomba:
    """Uma bomba, ou uma associação de bombas. Crie-a com `Bomba.de_pontos`, `Bomba.de_equacao` ou `ler_catalogo`.

    `faixa` é o intervalo de vazões medido. Fora dele as curvas respondem, mas com um `AvisoBombas`
    (que `avisar=False` cala). `ajustes` guarda o `Ajuste` de "H" e, havendo, de "eta", "potencia" e "npsh".
    """

    faixa: tuple[float, float]
    nome: str = "bomba"
    rpm: float | None = None
    diametro: float | None = None
    fluido: Fluido = field(default_factory=agua_presumida)
    ajustes: Mapping[str, Ajuste] = field(default_factory=dict)
    leitura: tuple[str, ...] = ()  # como a tabela foi entendida, e que curvas foram usadas
    _H: Funcao
    _consumo: Funcao | None = None  # Ẇm/γ = Q·H/η, que não depende do fluido
    _npsh: Funcao | None = None
    _membros: tuple["Bomba", ...] = ()
    _repartir: Callable[[Valor], list[Valor]] = lambda Q: []  # a vazão de cada membro

    @classmethod
    def de_pontos(
        cls,
        Q: Valor,
        H: Valor,
        eta: Valor = None,
        npsh: Valor = None,
        rpm: float | None = None,
        diametro: float | None = None,
        ajuste: str = "automatico",
        *,
        potencia: Valor = None,
        fluido: Fluido | None = None,
        nome: str = "bomba",
    ) -> "Bomba":
        """Ajusta as curvas a uma tabela, com None onde faltar valor.

        `Q` em m³/s; `H`, `npsh` e `diametro` em m; `eta` em fração; `rpm` em rotações por minuto.
        Cada curva é uma parábola, a menos que ela fuja dos pontos; a `leitura` da bomba diz o que foi usado.
        Com `ajuste="catalogo"`, os pontos são tidos por exatos; os métodos de `fisica.ajustar` também servem.
        `fluido` é o líquido para o qual a tabela vale. Sem `eta`, a `potencia` de eixo, em W, dá o rendimento.

        >>> b = Bomba.de_pontos([0, 0.01, 0.02], [30, 28, 22], eta=[0, 0.6, 0.6])
        >>> round(b.H(0.015), 2), round(b.bep.Q, 4), round(b.bep.eta, 3)
        (25.5, 0.015, 0.675)
        """
        _conferir_rotor(rpm, diametro)
        if eta is not None and ((vetor("eta", eta) > 1) | (vetor("eta", eta) < 0)).any():
            raise ErroBombas("O rendimento é uma fração entre 0 e 1. Para 56 %, escreva 0.56.")
        fluido = ou_agua(fluido)
        ajustes = {"H": escolher("H", Q, H, ajuste)}
        for grandeza, valores in {"eta": eta, "potencia": potencia, "npsh": npsh}.items():
            if valores is not None:
                ajustes[grandeza] = escolher(grandeza, Q, valores, ajuste)
        conferir_porte(ajustes["H"].faixa[1], ajustes["H"].valores.max(), rpm, diametro)
        conferir_ajustes(ajustes, fluido.massa_especifica)
        carga, consumo = sem_subir_de_novo(ajustes["H"]), None
        if eta is not None:
            consumo = consumo_da_tabela(carga, ajustes["eta"])
        elif potencia is not None:
            consumo = esticar(ajustes["potencia"], 1, 1 / (fluido.massa_especifica * G))
        leitura = [descrever(grandeza, curva) for grandeza, curva in ajustes.items()]
        requerido: Funcao | None = ajustes.get("npsh")
        if requerido and ajuste in AUTOMATICOS:
            requerido = nunca_abaixo(ajustes["npsh"])
            leitura.append("Onde a curva de NPSH passaria abaixo de um ponto da tabela, ela foi erguida até ele.")
        return cls(
            faixa=ajustes["H"].faixa, nome=nome, rpm=rpm, diametro=diametro, fluido=fluido, ajustes=ajustes,
            leitura=tuple(leitura), _H=carga, _consumo=consumo, _npsh=requerido,
        )  # fmt: skip

    @classmethod
    def de_equacao(
        cls,
        H: Funcao,
        unidade: str = "m³/s",
        *,
        eta: Funcao | float | None = None,
        npsh: Funcao | float | None = None,
        rpm: float | None = None,
        diametro: float | None = None,
        fluido: Fluido | None = None,
        nome: str = "bomba",
    ) -> "Bomba":
        """A bomba de um enunciado: `H` dá a carga, em m, para uma vazão na `unidade` da equação.

        `eta` (fração) e `npsh` (m) são constantes ou funções da vazão nessa mesma unidade; `diametro`, em m.
        A bomba criada trabalha no SI, como as outras, e a sua `faixa` vai até a vazão em que a carga zera.

        >>> b = Bomba.de_equacao(lambda Q: 36 - 0.08 * Q**2, unidade="m³/h", eta=0.7)
        >>> round(b.H(10 / 3600), 6), round(b.potencia(10 / 3600))
        (28.0, 1088)
        """
        _conferir_rotor(rpm, diametro)
        carga, fim = ate_zerar(no_si("H", H, unidade))
        requerido = None if npsh is None else no_si("npsh", npsh, unidade)
        conferir(H=carga(0.0), npsh=requerido and abs(requerido(fim / 2)))
        conferir_porte(fim, carga(0.0), rpm, diametro)
        consumo = None
        if eta is not None:
            rendimento = no_si("eta", eta, unidade)
            valores = rendimento(np.linspace(0, fim, 201))
            if (valores > 1 + 1e-9).any() or not (valores > 0).any():
                raise ErroBombas("O rendimento é uma fração entre 0 e 1. Se está em %, divida-o por 100.")
            consumo = consumo_pelo_rendimento(carga, rendimento, fim)
        return cls(
            faixa=(0.0, fim), nome=nome, rpm=rpm, diametro=diametro, fluido=ou_agua(fluido),
            _H=carga, _consumo=consumo, _npsh=requerido,
        )  # fmt: skip

    def vazoes(self, n: int = 100) -> np.ndarray:
        """`n` vazões igualmente espaçadas na faixa medida, para traçar as curvas."""
        return np.linspace(*self.faixa, n)

    def H(self, Q: Valor, *, avisar: bool = True) -> Valor:
        """Carga, em m, na vazão `Q`, em m³/s."""
        return simples(self._H(self._conferir(Q, "H", avisar)))

    def eta(self, Q: Valor, *, avisar: bool = True) -> Valor:
        """Rendimento, η = γ·Q·H/Ẇm, em fração, na vazão `Q`, em m³/s."""
        consumo, Q = self._exigir(self._consumo, "rendimento", "eta"), self._conferir(Q, "eta", avisar)
        with np.errstate(divide="ignore", invalid="ignore"):
            return simples(Q * self._H(Q) / consumo(Q))

    def potencia(self, Q: Valor, fluido: Fluido | None = None, g: float = G, *, avisar: bool = True) -> Valor:
        """Potência de eixo, Ẇm = γ·Q·H/η, em W, na vazão `Q` (m³/s). De outro `fluido` só conta a densidade."""
        consumo, Q = self._exigir(self._consumo, "rendimento", "eta"), self._conferir(Q, "eta", avisar)
        return simples(ou_agua(fluido or self.fluido).massa_especifica * g * consumo(Q))

    def npsh(self, Q: Valor, *, avisar: bool = True) -> Valor:
        """NPSH requerido, em m, na vazão `Q`, em m³/s."""
        return simples(self._exigir(self._npsh, "NPSH", "npsh")(self._conferir(Q, "npsh", avisar)))

    @cached_property
    def bep(self) -> Ponto:
        """O ponto de melhor rendimento. Se o máximo não cai entre os dados, é a ponta mais próxima dele."""
        inicio, fim = self._faixa_de("eta")
        Q = np.linspace(inicio, fim, 1001)
        for _ in range(2):  # a segunda malha refina a primeira; num patamar, vale o meio dele
            eta = np.nan_to_num(self.eta(Q, avisar=False), nan=-1)
            melhores = Q[eta >= eta.max() - 1e-14]
            melhor = float(melhores.mean())
            if np.ptp(melhores) > (fim - inicio) / 100:
                break
            Q = np.unique(np.clip(melhor + np.linspace(-1, 1, 1001) * (Q[1] - Q[0]), inicio, fim))
        ponto = self._ponto(melhor, self.fluido, G)
        frases = ponto._rendimento_impossivel()
        if np.ptp(melhores) > 0.9 * (fim - inicio):
            frases.append("O rendimento é constante, e não há um ponto melhor que os outros; este é o meio da faixa.")
        for frase in frases:
            alertar(frase)
        ponto = replace(ponto, avisos=tuple(frases))
        if min(melhor - inicio, fim - melhor) > 1e-6 * fim:
            return ponto
        lado = "acima da maior" if melhor > (inicio + fim) / 2 else "abaixo da menor"
        aviso = f"O melhor rendimento fica fora dos dados, {lado} vazão medida; este é o melhor dentro deles."
        return replace(ponto, fora_dos_dados=True, avisos=(*frases, aviso))

    def semelhante(self, rpm: float | None = None, diametro: float | None = None) -> "Bomba":
        """A bomba geometricamente semelhante com outra rotação, em rpm, outro `diametro`, em m, ou ambos.

        >>> b = Bomba.de_pontos([0, 0.01, 0.02], [30, 28, 22], rpm=1750)
        >>> round(b.semelhante(rpm=3500).H(0.02), 6)
        112.0
        """
        _conferir_rotor(rpm, diametro)
        senao = ", ou dê as razões com em_escala(lambda_N, lambda_D)"
        lambda_N = 1.0 if rpm is None else rpm / self._atual("rpm", senao)
        lambda_D = 1.0 if diametro is None else diametro / self._atual("diametro", senao)
        # Um protótipo tão maior giraria bem mais devagar. Acima de 8 m, o aviso já foi dado.
        if diametro and diametro <= 8 and lambda_D > 8 and lambda_N * lambda_D > 4:
            alertar(
                f"O rotor ficaria {formatar(lambda_D, casas=0)} vezes maior. O diâmetro está em polegadas ou em cm? "
                'Informe em metros, como em bb.si("6 pol").'
            )
        with sem_conferir():
            return self.em_escala(lambda_N, lambda_D)

    def em_escala(self, lambda_N: float = 1.0, lambda_D: float = 1.0) -> "Bomba":
        """A bomba semelhante dada pelas razões de rotação e de diâmetro. O NPSH acompanha a carga."""
        exigir_positivo(lambda_N=lambda_N, lambda_D=lambda_D)
        um_numero(lambda_N=lambda_N, lambda_D=lambda_D)
        e = escalas(lambda_N, lambda_D)
        return replace(
            self._esticada(e.Q, e.H),
            rpm=self.rpm and self.rpm * lambda_N,
            diametro=self.diametro and self.diametro * lambda_D,
            _membros=tuple(b.em_escala(lambda_N, lambda_D) for b in self._membros),
        )

    def rpm_para(self, Q: Valor, H: Valor, *, avisar: bool = True) -> Valor:
        """A rotação, em rpm, em que a curva passa pela vazão `Q` (m³/s) com a carga `H` (m).

        Os pontos homólogos ao pedido ficam na parábola H·(q/Q)². Ela corta a curva atual em (q, h),
        e a semelhança dá N'/N = Q/q = √(H/h).

        >>> b = Bomba.de_equacao(lambda Q: 36 - 0.08 * Q**2, unidade="m³/h", rpm=3500)
        >>> round(b.rpm_para(5 / 3600, 7))
        1750
        """
        rpm = self._atual("rpm")
        exigir_positivo(Q=Q, ou_zero=True)
        exigir_positivo(H=H)
        conferir(Q=Q, H=H)

        def homologa(Q: float, H: float) -> float:
            return Q and cruzamentos(lambda q: self._H(q) - H * (q / Q) ** 2, 0, self.faixa[1] * MALHA)[0]

        q = np.vectorize(homologa, otypes=[float])(Q, H)
        if np.isnan(q).any():
            raise SemPontoDeTrabalho("Nenhuma rotação leva a curva a esse ponto. Confira Q, em m³/s, e H, em m.")
        razao = (vetor("H", H) / self.H(q, avisar=avisar)) ** 0.5
        if avisar and maior(razao) > 10:
            alertar(f"Seria preciso girar {formatar(maior(razao), casas=0)} vezes mais depressa. Confira Q. {EM_M3H}")
        return simples(rpm * razao)

    def usinada(self, diametro: float, *, expoente_Q: float = 1, avisar: bool = True) -> "Bomba":
        """A mesma bomba com o rotor torneado até `diametro`, em m: Q ∝ D e H ∝ D², com o mesmo η.

        A carcaça e a largura do rotor não mudam, e por isso não vale o Q ∝ D³ de `semelhante`. O NPSH de cada vazão
        fica como estava, mas o real pode ser maior: confira-o na curva do rotor usinado. `expoente_Q=2` dá Q ∝ D².

        >>> b = Bomba.de_equacao(lambda Q: 36 - 0.08 * Q**2, unidade="m³/h", diametro=0.2)
        >>> round(b.usinada(0.18).H(9 / 3600), 2)
        22.68
        """
        exigir_positivo(diametro=diametro, expoente_Q=expoente_Q)
        um_numero(diametro=diametro, expoente_Q=expoente_Q)
        if self._membros:
            raise ErroBombas("Usine cada bomba antes de associá-las, como em paralelo(a.usinada(0.18), b).")
        corte = diametro / self._atual("diametro")
        if corte > 1 + 1e-9:
            raise ErroBombas(
                f"Usinar só diminui o rotor, que tem {formatar(self._atual('diametro'))} m. Dê o novo diâmetro em "
                "metros (180 mm é 0.18); para uma bomba maior, use semelhante(diametro=)."
            )
        if corte < 0.8 - 1e-9 and avisar:
            alertar(
                f"O corte é de {formatar(1 - corte, '%', 0)} do diâmetro. Acima de 20 %, a regra promete mais carga "
                "e mais rendimento do que o rotor dá: use a curva do fabricante."
            )
        return replace(self._esticada(corte**expoente_Q, corte**2, com_npsh=False), diametro=diametro)

    def __repr__(self) -> str:
        inicio, fim = (formatar(Q, "m³/h") for Q in self.faixa)
        return f"{self.nome}: curvas de {inicio} a {fim}" + (f", a {self.rpm:.0f} rpm" if self.rpm else "")

    def _atual(self, nome: str, alternativa: str = "") -> float:
        if (valor := getattr(self, nome)) is None:
            raise ErroBombas(
                f"Não se sabe o valor atual de {nome} de “{self.nome}”. Informe {nome}= ao criar a bomba{alternativa}."
            )
        return valor

    def _esticada(self, lambda_Q: float, lambda_H: float, com_npsh: bool = True) -> "Bomba":
        """Cada ponto (Q, H) levado a (λ_Q·Q, λ_H·H), com o mesmo rendimento."""
        fatores = {
            "H": (lambda_Q, lambda_H),
            "eta": (lambda_Q, 1.0),
            "potencia": (lambda_Q, lambda_Q * lambda_H),
            "npsh": (lambda_Q, lambda_H) if com_npsh else (1.0, 1.0),
        }
        return replace(
            self,
            faixa=(self.faixa[0] * lambda_Q, self.faixa[1] * lambda_Q),
            ajustes={nome: a._em_escala(*fatores[nome]) for nome, a in self.ajustes.items()},
            _H=esticar(self._H, *fatores["H"]),
            _consumo=self._consumo and esticar(self._consumo, *fatores["potencia"]),
            _npsh=self._npsh and esticar(self._npsh, *fatores["npsh"]),
            _repartir=lambda Q: [q * lambda_Q for q in self._repartir(Q / lambda_Q)],
        )

    def _cada_bomba(self, Q: Valor) -> Iterator[tuple["Bomba", Valor]]:
        """Cada bomba de verdade, por mais aninhada que seja a associação, com a vazão que passa por ela."""
        if not self._membros:
            yield self, Q
        for membro, q in zip(self._membros, self._repartir(Q), strict=True):
            yield from membro._cada_bomba(q)

    def _faixa_de(self, grandeza: str) -> tuple[float, float]:
        ajuste = self.ajustes.get(grandeza) or (self.ajustes.get("potencia") if grandeza == "eta" else None)
        return ajuste.faixa if ajuste else self.faixa

    def _extrapolacoes(self, Q: Valor, grandeza: str) -> tuple[Valor, list[str]]:
        """Onde a vazão sai da faixa medida de alguma bomba, e a frase que o diz."""
        fora, frases = np.zeros(np.shape(Q), dtype=bool), []
        for bomba, q in self._cada_bomba(Q):
            inicio, fim = bomba._faixa_de(grandeza)
            desta = (q < inicio - 1e-6 * fim) | (q > fim * (1 + 1e-6))
            if np.any(desta):
                curva = {"H": "carga", "eta": "rendimento e potência", "npsh": "NPSH"}[grandeza]
                frases.append(
                    f"{bomba.nome}: a vazão de {formatar(np.asarray(q)[desta][0], 'm³/h')} está fora da faixa medida "
                    f"de {curva} ({formatar(inicio, 'm³/h')} a {formatar(fim, 'm³/h')}); o valor é extrapolado."
                )
            fora = fora | desta
        return fora, list(dict.fromkeys(frases))

    def _vazao_infima(self, Q: Valor) -> list[str]:
        """Uma bomba enorme a quem só se pede um fio de água é, quase sempre, uma tabela deixada em m³/h."""
        if self.faixa[1] > VAZAO_GRANDE and 0 < maior(Q) < self.faixa[1] / 300:
            return [f"“{self.nome}” iria até {formatar(self.faixa[1])} m³/s, e a vazão é ínfima. {CONVERTA_AS_VAZOES}"]
        return []

    def _conferir(self, Q: Valor, grandeza: str, avisar: bool) -> np.ndarray:
        Q = vetor("Q", Q)
        for frase in self._vazao_infima(Q) + self._extrapolacoes(Q, grandeza)[1] if avisar else ():
            alertar(frase)
        return Q

    def _exigir(self, curva: Funcao | None, nome: str, argumento: str) -> Funcao:
        if curva is None:
            raise ErroBombas(f"“{self.nome}” não tem curva de {nome}. Informe {argumento}= ao criar cada bomba.")
        return curva

    def _ponto(self, Q: Valor, fluido: Fluido, g: float) -> Ponto:
        H = self._H(Q)
        potencia = self.potencia(Q, fluido, g, avisar=False) if self._consumo else Q * np.nan
        with np.errstate(divide="ignore", invalid="ignore"), sem_conferir():
            eta = np.divide(potencia_hidraulica(Q, H, fluido.massa_especifica, g), potencia)
        partes = tuple(b._ponto(q, fluido, g) for b, q in self._cada_bomba(Q)) if self._membros else ()
        return Ponto(simples(Q), simples(H), simples(eta), simples(potencia), self.nome, partes)


def _conferir_rotor(rpm: float | None, diametro: float | None) -> None:
    exigir_positivo(rpm=rpm, diametro=diametro)
    um_numero(rpm=rpm, diametro=diametro)
    conferir(rpm=rpm, diametro=diametro)
