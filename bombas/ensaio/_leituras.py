"""As leituras de cada ponto, no SI, montadas só com o que o mapa diz."""

from typing import Any

from .._recado import Aviso
from ..fisica import G, agua
from ..planilha import GRANDEZAS, Entrada, Mapa, aplicar, dois_motores, incertezas_de, serve

_DE_VAZAO = ("massa", "volume", "nivel", "tempo", "dp_medidor", "vazao")


class Leituras:
    """`linhas` traz as leituras de cada ponto; `incertezas`, a incerteza-padrão das que a têm."""

    def __init__(self, mapa: Mapa) -> None:
        numeros, self.mapa = aplicar(mapa), mapa
        self.entradas = {
            nome: e for nome, e in mapa.entradas.items() if not nome.startswith("u_") and nome != "bancada"
        }
        em_outra_dimensao = {nome for nome, e in self.entradas.items() if e.campo.em_outra_dimensao}
        temperatura = next(filter(None, numeros["temperatura"])).valor
        a_parte = [c.numeros for c in mapa.conferidas if c.nome == "potencia_ativa"]
        da_rede: list[Any] = a_parte[0] if a_parte else [None] * len(mapa.linhas)
        self.linhas: list[dict[str, Any]] = []
        self.avisos: list[Aviso] = []
        for k, linha in enumerate(mapa.linhas):
            x: dict[str, Any] = {nome: (n := numeros[nome][k]) and n.valor for nome in self.entradas}
            x |= {"em_outra_dimensao": em_outra_dimensao, "shutoff": linha in mapa.fechados}
            if x.get("torque") is not None:
                self._completar_o_torque(x, k)
            x["potencia_da_rede"] = da_rede[k] and da_rede[k].valor
            completar_o_liquido(x, temperatura)
            self._em_pressao_efetiva(x)
            self._apontar_vazias(linha, x)
            self.linhas.append(x)
        self.incertezas: list[dict[str, float]] = [{} for _ in self.linhas]
        for nome in dict.fromkeys([*self.entradas, "massa_especifica"]):
            if u_nome := next((u for u in incertezas_de(nome) if u in numeros), None):
                self._anotar_a_incerteza(nome, mapa.entradas[u_nome])

    def _completar_o_torque(self, x: dict[str, Any], k: int) -> None:
        """Com dois motores, vale o torque que, na rotação média, dá a soma das potências deles."""
        torques = [c.numeros[k] for c in self.entradas["torque"].campos]
        resolucao = sum(T.resolucao for T in torques if T)  # quem exporta 0,45 N·m calcula com mais algarismos
        x["arredondamento_do_torque"] = min(resolucao / 2 / abs(x["torque"] or 1), 0.02)
        if dois_motores(self.entradas):
            pares = zip(torques, (c.numeros[k] for c in self.entradas["rotacao"].campos), strict=True)
            potencias = [abs(T.valor) * N.valor for T, N in pares if T and N]
            x["torque"] = sum(potencias) / x["rotacao"] if len(potencias) == len(torques) else None

    def _anotar_a_incerteza(self, nome: str, e: Entrada) -> None:
        relativa = e.campo.unidade == "%" and bool(GRANDEZAS[nome].unidade)
        for x, incertezas, u in zip(self.linhas, self.incertezas, e.numeros(len(self.linhas)), strict=True):
            if u and x[nome] is not None:
                peso = (x["g"] or G) * (1 if nome == "forca" else x["massa_especifica"] or 1000)
                escala = peso ** (
                    e.campo.em_outra_dimensao - (nome in x["em_outra_dimensao"])
                )  # se só uma veio em metros
                incertezas[nome] = u.valor * (abs(x[nome]) if relativa else escala)

    def _em_pressao_efetiva(self, x: dict[str, Any]) -> None:
        rho = x["massa_especifica"] or 1000
        for nome in ("p_entrada", "p_saida"):
            if x.get(nome) is not None and self.entradas[nome].absoluta:
                x[nome] = x["p_atm"] and x[nome] - x["p_atm"] / (1000 * G if nome in x["em_outra_dimensao"] else 1)
        unidade = self.entradas["H"].campo.unidade if x.get("H") else None
        if unidade and serve("p_atm", unidade) and abs(rho - 1000) > 20:  # a mesma pressão é outra altura de óleo
            x["H"] *= 1000 / rho

    def _apontar_vazias(self, linha: int, x: dict[str, Any]) -> None:
        vazias = [nome for nome in self.entradas if x[nome] is None]
        de_vazao = [nome for nome in vazias if nome.startswith(_DE_VAZAO) and nome != "massa_especifica"]
        if vazias := [nome for nome in vazias if not (x["shutoff"] and nome in de_vazao)]:
            frase = (
                f"falta a leitura na {' e na '.join(self.entradas[n].origem for n in vazias)}; o que depende dela "
                "ficou sem valor."
            )
            frase += " Se o registro estava fechado, escreva 0." * bool(de_vazao and not x["shutoff"])
            self.avisos.append(self.mapa.aviso(linha, "leitura_faltando", frase))


def completar_o_liquido(x: dict[str, Any], temperatura: float) -> None:
    if x["temperatura"] is None:
        x["temperatura"] = temperatura
    fluido = agua(round(x["temperatura"], 2))
    if "peso_especifico" in x:
        x["massa_especifica"] = x["peso_especifico"] and x["peso_especifico"] / (x["g"] or G)
    elif "densidade_relativa" in x:
        x["massa_especifica"] = x["densidade_relativa"] and 1000 * x["densidade_relativa"]
    rho = x.setdefault("massa_especifica", fluido.massa_especifica)
    if rho and abs(rho / fluido.massa_especifica - 1) < 0.02:  # a viscosidade da água só vale para a água
        x.setdefault("viscosidade", fluido.viscosidade)
