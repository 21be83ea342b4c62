"""O ensaio do roteiro: seis aberturas do registro, cada uma com a sua pesagem.

O relógio é o do navegador, que informa quanto a coleta durou; a massa sai daqui.
"""

from pathlib import Path
from typing import Any

from ..._gravar import gravar, nome_livre
from ...erros import ErroBombas
from ...planilha import folha
from ...unidades import si
from ._caderneta import CAMPOS, Anotacao, Caderneta
from ._instrumentos import INSTRUMENTOS
from ._modelo import ABERTURAS, CAPACIDADE, TARA, Simulacao
from ._operacao import Operacao

MARCA = 0.75 * CAPACIDADE  # o roteiro pede que a coleta passe daqui


class PontoAnotado(dict[str, Any]):
    """Em `BancadaVirtual.pontos`, distingue o que veio do painel do que veio de `medir`."""


class EnsaioDasCurvas(Operacao):
    campos = CAMPOS["curvas"]
    gestos = (*Operacao.gestos, "coletar", "parar", "transbordar", "esvaziar", "salvar")

    def __init__(self, bancada: Simulacao, caderneta: Caderneta, pasta: Path) -> None:
        super().__init__(bancada, caderneta)
        self._pasta = pasta
        self._salva: tuple[Path, bytes, list[list[Any]]] | None = None

    @property
    def transbordou(self) -> bool:
        return self.caderneta.tanque >= CAPACIDADE

    @property
    def vazao_massica(self) -> float:
        return self.estado()["Q"] * self.bancada.bomba.fluido.massa_especifica

    def estado(self) -> dict[str, float]:
        return self.bancada.estado(self.caderneta.abertura / 100)

    def indicados(self) -> dict[str, float]:
        pesagem = self.caderneta.pesagem if self._pesou() else {}
        return super().indicados() | {nome: pesagem[nome] for nome in self.campos if nome in pesagem}

    def dica(self) -> str:
        p, feitas = self.caderneta, {a.abertura for a in self.caderneta.pontos}
        ler = "" if self.assistido else "leia os cinco ponteiros nas lupas, digite os valores e "
        if self.transbordou:
            return "O tanque transbordou, e a coleta se perdeu. Esvazie-o e pese de novo."
        if self.coletando:
            fim = "A válvula volta sozinha" if self.assistido else "Volte a válvula"
            return f"Coletando. {fim} quando a água passar da marca de 3/4. Para não esperar, acelere."
        if self._pesou():
            curta = p.pesagem["massa_final"] - p.pesagem["massa_inicial"] < MARCA
            return "A coleta não chegou a 3/4 do tanque: a vazão terá mais incerteza. " * curta + (
                "Pesagem feita. Anote o ponto."
                if self.assistido
                else "Digite a massa final, o tempo e o que faltar, e anote o ponto."
            )
        if p.abertura not in feitas and not p.abertura:
            return f"Com o registro fechado não há o que pesar: {ler}anote o ponto."
        if len(feitas) >= len(ABERTURAS) and {0, p.abertura} <= feitas:
            return "Ensaio completo." + " Salve a planilha." * (not self.planilha_salva())
        if p.abertura in feitas:
            proxima = next(a for a in (round(100 * x) for x in ABERTURAS) if a not in feitas)
            return f"{'Esvazie o tanque e leve' if p.tanque else 'Leve'} o registro a outra abertura, como {proxima} %."
        if p.tanque:
            return "Esvazie o tanque antes da próxima coleta."
        return "Vire a válvula para o tanque." if self.assistido else (
            "Leia os ponteiros e a massa inicial. Depois, vire a válvula para o tanque: o cronômetro dispara junto."
        )  # fmt: skip

    def registro(self, abertura: float | str) -> str:
        self._exigir_valvula_de_volta("mexer no registro")
        return super().registro(abertura)

    def coletar(self, _: object = None) -> str:
        if not self.caderneta.abertura:
            raise ErroBombas("Com o registro fechado não corre água, e não há o que pesar.")
        if self.transbordou:
            raise ErroBombas("O tanque está cheio até a boca. Esvazie-o antes de coletar.")
        self.coletando, self.caderneta.pesagem = True, {}
        return ""

    def parar(self, segundos: float) -> str:
        """O cronômetro marca `segundos`; a água correu um pouco mais ou um pouco menos, pelo tempo de reação."""
        p, coletava, self.coletando = self.caderneta, self.coletando, False
        if not coletava or self.transbordou:
            return ""
        tempo = max(round(segundos, 1), 0.1)
        reacao = 0.0 if self.bancada._ideal else self._acaso(tempo).gauss(0, INSTRUMENTOS["tempo"].ruido)
        antes = p.tanque
        p.tanque = min(antes + self.vazao_massica * max(tempo + reacao, 0.1), CAPACIDADE)
        if not self.transbordou:
            massas = {"massa_inicial": TARA + antes, "massa_final": TARA + p.tanque}
            p.pesagem = {"abertura": p.abertura, "tempo": tempo, **massas}
        return ""

    def transbordar(self, _: object = None) -> str:
        if self.coletando:
            self.caderneta.tanque = CAPACIDADE
        return ""

    def esvaziar(self, _: object = None) -> str:
        """A pesagem ainda não anotada continua valendo. Com o tanque transbordando, a válvula volta junto."""
        if not self.transbordou:
            self._exigir_valvula_de_volta("esvaziar o tanque")
        self.caderneta.tanque, self.coletando = 0.0, False
        return "Tanque vazio."

    def anotar(self, _: object = None) -> str:
        self._exigir_valvula_de_volta("anotar")
        p = self.caderneta
        if p.abertura and p.pesagem and not self._pesou():
            raise ErroBombas(
                f"A pesagem foi feita com o registro em {p.pesagem['abertura']:.0f} %. Volte a essa abertura ou "
                "esvazie o tanque e pese de novo."
            )
        if p.abertura and not p.pesagem:
            raise ErroBombas(f"Com o registro aberto, falta pesar. {self.dica()}")
        if p.abertura and min(p.pesagem["tempo"], p.pesagem["massa_final"] - p.pesagem["massa_inicial"]) < 1:
            raise ErroBombas("Menos de 1 s ou de 1 kg é pouco para medir a vazão. Esvazie o tanque e pese de novo.")
        dito, p.pesagem = super().anotar(), {}
        return dito

    def publicar(self) -> None:
        """Põe as anotações em `bancada.pontos`, no SI, depois das que `medir` tiver posto lá."""
        self.bancada.pontos[:] = self.medidos() + [self._no_si(a) for a in self.caderneta.pontos]

    def medidos(self) -> list[dict[str, Any]]:
        return [ponto for ponto in self.bancada.pontos if not isinstance(ponto, PontoAnotado)]

    def salvar(self, _: object = None) -> str:
        """Nunca grava por cima. Se não conseguir gravar, a planilha ainda pode ser baixada."""
        self.publicar()
        if not (self._salva and self.planilha_salva() and self._salva[0].exists()):
            destino = nome_livre(self._pasta / f"bancada_{self.bancada.numero}_simulada.xlsx")
            self._salva = destino, folha.conteudo(destino, self._linhas()), self._linhas()
            gravar({destino: self._salva[1]})
        return (
            f"Planilha salva: {self._salva[0].name}. Na lição 07, escolha-a no menu ao lado de “Enviar planilha” (se "
            "não aparecer, clique em “Reler a pasta”). No Binder e no Colab, baixe-a: eles não guardam nada."
        )

    def planilha_salva(self) -> tuple[str, bytes] | None:
        """O nome e o conteúdo, enquanto os pontos forem os mesmos."""
        if self._salva and self.bancada.pontos and self._salva[2] == self._linhas():
            return self._salva[0].name, self._salva[1]
        return None

    def _linhas(self) -> list[list[Any]]:
        digitados = sum(not a.assistido for a in self.caderneta.pontos)
        return self.bancada._folha(f"O estudante leu e digitou {digitados} de {len(self.bancada.pontos)} ponto(s).")

    def _no_si(self, anotacao: Anotacao) -> PontoAnotado:
        ponto = dict.fromkeys(INSTRUMENTOS)
        ponto.update({nome: si(valor, INSTRUMENTOS[nome].unidade) for nome, valor in anotacao.leituras.items()})
        if self.bancada._ideal:
            ponto["rendimento_motor"] = self.bancada.estado(anotacao.abertura / 100)["rendimento_motor"]
        return PontoAnotado(ponto)

    def _pesou(self) -> bool:
        return self.caderneta.pesagem.get("abertura") == self.caderneta.abertura

    def _exigir_valvula_de_volta(self, para: str) -> None:
        if self.coletando:
            raise ErroBombas(f"Antes de {para}, volte a válvula, para parar o cronômetro.")
