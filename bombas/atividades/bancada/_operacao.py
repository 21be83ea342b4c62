"""O que os dois ensaios feitos à mão têm em comum: mexer no registro, ler, anotar e apagar. Nada de tela."""

import random

from ...erros import ErroBombas
from ...unidades import em
from ._caderneta import Anotacao, Caderneta
from ._instrumentos import INSTRUMENTOS, engano
from ._modelo import Simulacao


class Operacao:
    """Cada gesto devolve o que dizer ao estudante (vazio, se basta a `dica`) ou levanta ErroBombas."""

    campos: tuple[str, ...]
    coletando = False
    gestos: tuple[str, ...] = ("registro", "anotar", "apagar", "desfazer")

    def __init__(self, bancada: Simulacao, caderneta: Caderneta) -> None:
        self.bancada, self.caderneta, self.assistido = bancada, caderneta, False
        self.errados: set[str] = set()  # os campos em destaque
        self._ja_errou: set[str] = set()

    def estado(self) -> dict[str, float]:
        """Os valores verdadeiros, no SI."""
        raise NotImplementedError

    def dica(self) -> str:
        """O próximo passo."""
        raise NotImplementedError

    def indicados(self) -> dict[str, float]:
        """O que há para ler agora, sem o tremor, na unidade de cada instrumento."""
        estado = self.estado()
        return {nome: float(em(estado[nome], INSTRUMENTOS[nome].unidade)) for nome in self.campos if nome in estado}

    def textos(self) -> dict[str, str]:
        """O que está nos campos. O modo assistido cobre o que foi digitado, sem apagá-lo."""
        if not self.assistido:
            return self.caderneta.digitado
        lidos = {nome: INSTRUMENTOS[nome].escrever(valor) for nome, valor in self._lidos_pela_bancada().items()}
        return self.caderneta.digitado | dict.fromkeys(self.campos, "") | lidos

    def registro(self, abertura: float | str) -> str:
        self.caderneta.abertura, self.errados = min(max(round(float(abertura)), 0), 100), set()
        return ""

    def digitar(self, nome: str, texto: str) -> None:
        self.caderneta.digitado[nome] = texto
        if nome == "npsh":
            self.caderneta.digitado.pop("conferido", None)
        self.errados.discard(nome)

    def anotar(self, _: object = None) -> str:
        p = self.caderneta
        leituras = self._lidos_pela_bancada() if self.assistido else self._conferidos()
        p.serie = max([p.serie, *(a.serie for a in p.pontos)]) + 1
        p.pontos.append(Anotacao(p.serie, p.abertura, self.assistido, leituras))
        p.digitado = {nome: texto for nome, texto in p.digitado.items() if nome not in self.campos}
        self.errados, self._ja_errou = set(), set()
        return "Ponto anotado."

    def apagar(self, qual: str) -> str:
        """`qual` é a série de um ponto, ou "tudo"."""
        p = self.caderneta
        if not (saem := [a for a in p.pontos if qual in ("tudo", str(a.serie))]):
            raise ErroBombas("Não há ponto para apagar.")
        p.pontos, p.apagados = [a for a in p.pontos if a not in saem], saem
        return "Pontos apagados." if len(saem) > 1 else "Ponto apagado."

    def desfazer(self, _: object = None) -> str:
        p = self.caderneta
        p.pontos, p.apagados = sorted(p.pontos + p.apagados, key=lambda a: a.serie), []
        return "O que foi apagado voltou."

    def _acaso(self, motivo: object) -> random.Random:
        b, p = self.bancada, self.caderneta
        return random.Random(f"{b._semente}/{b.numero}/{p.serie}/{p.abertura}/{motivo}")

    def _lidos_pela_bancada(self) -> dict[str, float]:
        if self.bancada._ideal:
            return self.indicados()
        return {nome: INSTRUMENTOS[nome].olhar(valor, self._acaso(nome)) for nome, valor in self.indicados().items()}

    def _conferidos(self) -> dict[str, float]:
        """As leituras como foram digitadas; nenhuma é corrigida em silêncio."""
        indicados = self.indicados()
        textos = {nome: self.caderneta.digitado.get(nome, "").strip() for nome in indicados}
        faltam = [nome for nome, texto in textos.items() if not texto]
        enganos = {n: e for n, t in textos.items() if t and (e := engano(n, t, indicados, n in self._ja_errou))}
        self.errados = {*faltam, *enganos}
        if not self.errados:
            return {nome: INSTRUMENTOS[nome].ler(texto) for nome, texto in textos.items()}
        ditos = list(enganos)[:2]
        self._ja_errou |= set(ditos)
        frases = [enganos[nome] for nome in ditos]
        for inicio, nomes in (("Confira também", list(enganos)[2:]), ("Falta ler", faltam)):
            if nomes:
                frases.append(f"{inicio}: {', '.join(INSTRUMENTOS[n].rotulo.lower() for n in nomes)}.")
        raise ErroBombas(" ".join(["Ainda não anotei.", *frases]))
