"""O ensaio de cavitação: fechar a sucção aos poucos, anotar as duas pressões e achar a queda de 3 %."""

from ..._numeros import escrever
from ...erros import ErroBombas, ErroDeUnidade
from ...formulario import ler_resposta
from ...unidades import si
from ._caderneta import CAMPOS, Caderneta
from ._cavitacao import QUEDA, Cavitacao, cruzamento, referencia
from ._instrumentos import INSTRUMENTOS
from ._modelo import Simulacao
from ._operacao import Operacao

_VAO = 1.35  # a maior razão entre os NPSH de dois pontos em que a reta ainda acompanha o joelho


class EnsaioDeNpsh(Operacao):
    """A abertura da caderneta é a do registro de sucção; a `vazao` vem em m³/h."""

    campos = CAMPOS["cavitacao"]
    gestos = (*Operacao.gestos, "comparar")

    def __init__(self, bancada: Simulacao, caderneta: Caderneta, vazao: int) -> None:
        super().__init__(bancada, caderneta)
        self.vazao, self.fisica = vazao, Cavitacao(bancada, si(vazao, "m³/h"))

    def estado(self) -> dict[str, float]:
        return self.fisica.estado(self.caderneta.abertura / 100)

    def reduzidos(self) -> list[tuple[float, float]]:
        """O NPSH disponível e a carga de cada ponto, a partir do que foi anotado."""
        return [
            self.fisica.reduzir(*(si(a.leituras[nome], INSTRUMENTOS[nome].unidade) for nome in self.campos))
            for a in self.caderneta.pontos
        ]

    def dica(self) -> str:
        if self.acertou():
            return self._comparacao()
        bolhas = "Há bolhas na entrada da bomba. " * (self.estado()["bolhas"] > 0)
        return bolhas + (
            self._o_que_falta() or "Interpole o NPSH em que a carga é 97 % da carga de referência, digite-o e compare."
        )

    def acertou(self) -> bool:
        return "conferido" in self.caderneta.digitado and self._perto()

    def comparar(self, _: object = None) -> str:
        if falta := self._o_que_falta():
            raise ErroBombas(f"Ainda não dá para comparar. {falta}")
        if not self._perto():
            menor, medido, maior = (escrever(npsh, 2) for npsh in self._cruzamento())
            self.errados, insistiu = {"npsh"}, "npsh" in self._ja_errou
            if not self.caderneta.digitado.get("npsh", "").strip():
                raise ErroBombas("Digite o NPSH da queda de 3 %, em metros.")
            self._resposta()  # se ela é ilegível, é isso que se diz
            self._ja_errou.add("npsh")
            raise ErroBombas(
                f"Não é o que os seus pontos dizem. A carga passa por 97 % da carga de referência entre os de NPSH "
                f"{menor} e {maior} m: interpole entre eles." + f" A reta entre os dois dá {medido} m." * insistiu
            )
        self.caderneta.digitado["conferido"] = "sim"
        return ""

    def _resposta(self) -> float:
        return ler_resposta(self.caderneta.digitado.get("npsh", ""), "m").valor

    def _cruzamento(self) -> tuple[float, ...]:
        H_ref = referencia(pontos := self.reduzidos())
        return (H_ref and cruzamento(pontos, H_ref)) or ()

    def _perto(self) -> bool:
        if self._o_que_falta():
            return False
        medido = self._cruzamento()[1]
        try:
            return abs(self._resposta() - medido) <= max(0.051, 0.03 * medido)  # basta acertar o décimo de metro
        except ErroDeUnidade:
            return False

    def _o_que_falta(self) -> str:
        pontos, ler = self.reduzidos(), "" if self.assistido else "leia os dois ponteiros nas lupas, digite-os e "
        if (H_ref := referencia(pontos)) is None:
            return f"Com o registro de sucção em 100 %, {ler}anote o ponto: ele dá a carga de referência."
        if not (vizinhos := self._cruzamento()):
            passo = "5" if min(pontos)[1] < (1 - QUEDA / 2) * H_ref or self.estado()["bolhas"] else "20"
            return f"Feche a sucção de {passo} em {passo} %, anotando cada ponto, até a carga cair mais de 3 %."
        if vizinhos[2] > _VAO * vizinhos[0]:
            aberturas = {npsh: a.abertura for (npsh, _), a in zip(pontos, self.caderneta.pontos, strict=True)}
            entre = f"{aberturas[vizinhos[0]]} e {aberturas[vizinhos[2]]} %"
            return f"A queda de 3 % ficou entre dois pontos distantes. Anote outro, com a sucção entre {entre}."
        return ""

    def _comparacao(self) -> str:
        resposta, catalogo = self._resposta(), round(self.fisica.requerido, 2)
        return (
            f"No seu ensaio simulado, a carga cai 3 % com NPSH de {escrever(resposta, 2)} m. Em {self.vazao} m³/h, a "
            f"curva do catálogo da {self.bancada.bomba.nome} dá {escrever(catalogo, 2)} m: a diferença é de "
            f"{escrever(abs(resposta - catalogo), 2)} m."
        )
