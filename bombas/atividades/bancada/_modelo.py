"""A bancada virtual: a bomba do catálogo, uma instalação calibrada, um motor e instrumentos imperfeitos."""

import random
from dataclasses import dataclass
from math import hypot, inf
from os import PathLike
from pathlib import Path
from typing import Any, Self

from ... import fisica
from ..._gravar import gravar
from ...ensaio import bancadas, do_curso
from ...erros import ErroBombas
from ...fisica import Sistema, ponto_de_trabalho
from ...planilha import folha
from ...unidades import formatar, si
from ._instrumentos import DA_PESAGEM, INSTRUMENTOS

# Dados adotados: o material não informa nada disto. Por bomba, o rotor (m) e o motor (cv).
_POR_BOMBA = {"INAPE 5 BC": (0.130, 1.5), "RUDC RH-5": (0.135, 1.5), "RUDC RF-6": (0.155, 2), "Mark NDF-6": (0.157, 3)}
_CONSTANTES = {"rotacao": 3500.0, "d_entrada": 0.0408, "d_saida": 0.0266, "delta_h": 0.25, "temperatura": 20.0}
_TENSAO, TARA, CAPACIDADE = 220.0, 6.0, 100.0
_H_ESTATICA, _ALTURA_DE_SUCCAO, _K_DA_SUCCAO = 1.2, 0.6, 5.0
_PARTE_DO_REGISTRO = 0.35  # das perdas da instalação, com ele todo aberto
ABERTURAS = (0, 0.14, 0.28, 0.44, 0.64, 1)  # espalham as vazões pela curva


@dataclass(frozen=True)
class Motor:
    """Motor de indução: perdas e potência reativa têm uma parte fixa e outra que cresce com a carga."""

    nominal: float

    def potencias(self, de_eixo: float) -> tuple[float, float]:
        """A potência ativa e a aparente."""
        carga = de_eixo / self.nominal
        ativa = de_eixo + self.nominal * (0.09 + 0.13 * carga**2)
        return ativa, hypot(ativa, self.nominal * (0.42 + 0.40 * carga**2))


class Simulacao:
    """A física e as leituras de uma bancada, sem nada de tela."""

    def __init__(self, numero: int = 1, semente: int = 0, ideal: bool = False) -> None:
        todas = bancadas()
        if numero not in todas:
            raise ErroBombas(f"Não há bancada {numero}. Escolha uma de {min(todas)} a {max(todas)}.")
        self.numero, self._semente, self._ideal = numero, semente, ideal
        self._seguir_a_tabela(True)
        rotor, cv = _POR_BOMBA.get(self.bomba.nome, (0.150, 3))
        self._constantes = {**_CONSTANTES, "bancada": numero, "d_rotor": rotor}
        self._motor = Motor(si(cv, "cv"))
        self.pontos: list[dict[str, Any]] = []

    def estado(self, abertura: float) -> dict[str, float]:
        """Os valores verdadeiros, no SI, com o registro entre 0 (fechado) e 1 (aberto)."""
        if not 0 <= abertura <= 1:
            raise ErroBombas("A abertura do registro é uma fração entre 0 e 1. Para 60 %, escreva 0.6.")
        Q = 0.0
        if abertura > 1e-6:
            k = self._k * (1 - _PARTE_DO_REGISTRO + _PARTE_DO_REGISTRO / abertura**2)
            Q = ponto_de_trabalho(self.bomba, Sistema(_H_ESTATICA, k), avisar=False).Q
        return self._na_vazao(Q)

    def medir(self, abertura: float, massa: float = 80.0) -> dict[str, Any]:
        """Coleta cerca de `massa` kg no tanque vazio, anota o ponto em `pontos` e o devolve."""
        if not 0 < massa <= CAPACIDADE:
            raise ErroBombas(f"A massa coletada deve ser positiva e caber no tanque, que leva {CAPACIDADE:.0f} kg.")
        vazao_massica = self.estado(abertura)["Q"] * self.bomba.fluido.massa_especifica
        self.pontos.append(self._ler(abertura, massa / vazao_massica if vazao_massica else 0.0))
        return self.pontos[-1]

    def ensaiar(self) -> Self:
        """Os seis pontos do roteiro, do registro fechado ao todo aberto."""
        for abertura in ABERTURAS:
            self.medir(abertura)
        return self

    def salvar(self, arquivo: str | PathLike[str], sobrescrever: bool = False) -> Path:
        """Grava os pontos anotados como planilha (.xlsx ou .csv), marcada como simulada."""
        destino = Path(arquivo)
        return gravar({destino: folha.conteudo(destino, self._folha())}, sobrescrever)[0]

    def __repr__(self) -> str:
        return f"Bancada virtual {self.numero} ({self.bomba.nome}), com {len(self.pontos)} ponto(s) simulado(s)"

    def _seguir_a_tabela(self, pela_tabela: bool) -> None:
        """Só um ensaio guardado pela versão 1 continua com as parábolas, que podem ter uma corcova inventada."""
        bancada, self._pela_tabela = bancadas()[self.numero], pela_tabela
        with fisica.sem_conferir():
            self.bomba = do_curso(bancada.bomba.nome, "catalogo" if pela_tabela else "shutoff")
        Q = bancada.Q_medida  # a do registro todo aberto
        self._k = (self.bomba.H(Q, avisar=False) - _H_ESTATICA) / Q**2

    def _na_vazao(self, Q: float, perda_na_succao: float = 0.0, queda: float = 0.0) -> dict[str, float]:
        """`perda_na_succao` (m) é a do registro de sucção; `queda`, a fração da carga que a cavitação tira."""
        c, rho = self._constantes, self.bomba.fluido.massa_especifica
        H, W_m = self.bomba.H(Q, avisar=False) * (1 - queda), self.bomba.potencia(Q, avisar=False)
        vacuo = rho * fisica.G * (_ALTURA_DE_SUCCAO + (1 + _K_DA_SUCCAO) * fisica.carga_cinetica(Q, c["d_entrada"]))
        vacuo += rho * fisica.G * perda_na_succao
        V1, V2 = fisica.velocidade(Q, c["d_entrada"]), fisica.velocidade(Q, c["d_saida"])
        sem_p_saida = fisica.carga_manometrica(-vacuo, 0, rho, delta_h=c["delta_h"], V_entrada=V1, V_saida=V2)
        ativa, aparente = self._motor.potencias(W_m)
        return {
            "Q": Q, "H": H, "W_m": W_m, "vacuo": vacuo, "p_saida": rho * fisica.G * (H - sem_p_saida),
            "potencia_ativa": ativa, "tensao": _TENSAO, "corrente": aparente / fisica.potencia_aparente(_TENSAO, 1),
            "rendimento_motor": W_m / ativa, "fator_potencia": ativa / aparente,
        }  # fmt: skip

    def _abertura_para(self, Q: float, carga: float) -> float:
        """A abertura com que a instalação consome essa carga (m) nessa vazão; acima de 1, não há como."""
        do_registro = (carga - _H_ESTATICA) / (self._k * Q**2) - (1 - _PARTE_DO_REGISTRO)
        return (_PARTE_DO_REGISTRO / do_registro) ** 0.5 if do_registro > 0 else inf

    def _folha(self, *outras_notas: str) -> list[list[Any]]:
        if not self.pontos:
            raise ErroBombas("Ainda não há ponto anotado. Meça antes de salvar.")
        notas = [
            f"DADOS SIMULADOS pela bancada virtual, com a bomba {self.bomba.nome} (semente {self._semente})",
            f"São adotados a rotação, os diâmetros, o desnível e o motor, de {formatar(self._motor.nominal, 'cv')}.",
            *outras_notas,
        ]
        incertezas = {nome: si(i.incerteza, i.unidade) for nome, i in INSTRUMENTOS.items()}
        return folha.preenchida(notas, self._constantes, {} if self._ideal else incertezas, self.pontos)

    def _ler(self, abertura: float, tempo: float) -> dict[str, Any]:
        """O que os instrumentos indicam ao fim de uma coleta de `tempo` s no tanque vazio."""
        verdade = self.estado(abertura)
        coletada = verdade["Q"] * self.bomba.fluido.massa_especifica * tempo
        verdade |= {"massa_inicial": TARA, "massa_final": TARA + coletada, "tempo": tempo}
        lido: dict[str, Any] = {nome: verdade[nome] for nome in INSTRUMENTOS}
        if self._ideal:
            lido["rendimento_motor"] = verdade["rendimento_motor"]
        else:
            acaso = random.Random(f"{self._semente}/{self.numero}/{len(self.pontos)}/{abertura:.4f}")
            for nome, i in INSTRUMENTOS.items():
                passo, ruido = si(i.divisao, i.unidade), si(i.ruido, i.unidade)
                lido[nome] = max(round(acaso.gauss(verdade[nome], ruido) / passo), 1) * passo
        return lido if coletada else lido | dict.fromkeys(DA_PESAGEM)
