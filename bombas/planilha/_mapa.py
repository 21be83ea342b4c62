"""O mapa de uma planilha: tudo o que se decidiu sobre ela, por quem, e o que falta decidir."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import Literal, NamedTuple

from .._numeros import Numero, normalizar
from .._recado import Aviso, Recado, Remedio
from ..erros import ErroDePlanilha
from ._campo import Campo
from ._escolhas import Escolhas
from ._grade import Aba, Conteudo, citar, lugar
from ._grandezas import grandeza

JUNCOES = {"media": "média", "soma": "soma"}
_DECLARACAO = re.compile(
    r"^\W*simula(d|ted)\w*\W*$|\b(dados?|leituras?|valores|ensaio) (s[ãa]o )?(simulad|inventad)|\bsimulated "
    r"(data|readings)"
)
_SO_MENCAO = re.compile(r"\b(n[ãa]o|sem|not|compar\w+|versus|vs|contra|against)\b")


@dataclass(frozen=True)
class Entrada:
    """De onde vem uma grandeza. `candidatos` são os outros campos que também poderiam ser ela."""

    nome: str
    campos: tuple[Campo, ...]
    quem: Literal["usuario", "planilha", "padrao"]
    juncao: str = ""  # de vários campos: uma das JUNCOES
    candidatos: tuple[Campo, ...] = ()
    repetida: bool = False  # a linha em branco repete a de cima
    em_modulo: bool = False
    absoluta: bool = False
    eixo: Campo | None = None  # num catálogo, as vazões desta curva

    @property
    def campo(self) -> Campo:
        return self.campos[0]

    @property
    def origem(self) -> str:
        return (f"{JUNCOES[self.juncao]} da " if self.juncao else "") + " e da ".join(c.origem for c in self.campos)

    def numeros(self, n: int) -> list[Numero | None]:
        """Um valor para cada um dos `n` pontos."""
        valores = self.campo.numeros
        if self.juncao:
            valores = [self._juntar(linha) for linha in zip(*(c.numeros for c in self.campos), strict=True)]
        if self.campo.constante:
            valores = valores[:1] * n
        elif self.repetida:
            acima = next(filter(None, valores), None)
            valores = [acima := valor or acima for valor in valores]
        return [v and Numero(abs(v.valor), v.resolucao) for v in valores] if self.em_modulo else valores

    def _juntar(self, linha: tuple[Numero | None, ...]) -> Numero | None:
        lidos = [n for n in linha if n]
        if not lidos or (self.juncao == "soma" and len(lidos) < len(linha)):
            return None
        if self.nome == "rotacao":  # um motor parado não entra na média
            lidos = [n for n in lidos if n.valor] or lidos
        juntar = sum if self.juncao == "soma" else fmean
        return Numero(juntar([n.valor for n in lidos]), juntar([n.resolucao for n in lidos]))


def dois_motores(entradas: Mapping[str, Entrada]) -> bool:
    """Os torques se somam, e há uma coluna de rotação para cada um."""
    torque, rotacao = entradas.get("torque"), entradas.get("rotacao")
    return bool(torque and rotacao and torque.juncao == "soma" and len(torque.campos) == len(rotacao.campos))


class Pergunta(NamedTuple):
    """O que impede a redução. `nome` é a entrada que a resolve."""

    nome: str
    recado: str
    candidatos: tuple[Campo, ...] = ()
    curta: str = ""  # para quem já tem os candidatos à vista, num menu


@dataclass(frozen=True)
class Mapa:
    abas: tuple[Aba, ...]  # a grade, como está no arquivo
    escolhas: Escolhas
    aba: Aba
    transposta: bool
    linhas: tuple[int, ...]  # os pontos; numa tabela transposta, são números de coluna
    excluidas: tuple[int, ...]
    descartadas: Mapping[int, str]  # as linhas da tabela que não são pontos, e por quê
    campos: tuple[Campo, ...]  # todos os que há, usados ou não
    entradas: Mapping[str, Entrada]
    conferidas: tuple[Campo, ...]  # só servem para conferir: as contas do estudante, a potência elétrica
    perguntas: tuple[Pergunta, ...]
    suposicoes: tuple[str, ...]
    avisos: tuple[Aviso, ...]
    de_fora: tuple[str, ...]
    fechados: frozenset[int] = frozenset()  # os pontos de registro fechado
    series: tuple[str, ...] = ()  # a de cada ponto
    divisoes: tuple[Campo, ...] = ()  # os campos que podem separar os pontos em séries
    serie: Campo | None = None  # o que os separa
    modelo: str = ""  # o da bomba
    modelos: tuple[str, ...] = ()  # os de um catálogo com várias curvas

    @property
    def pontos(self) -> list[int]:
        """Todas as linhas que podem ser pontos, usadas ou não."""
        return sorted({*self.linhas, *self.excluidas, *self.descartadas})

    @property
    def simulada(self) -> bool:
        return any((d := _DECLARACAO.search(nota)) and not _SO_MENCAO.search(nota[: d.start()]) for nota in self._notas)

    @property
    def com_adotados(self) -> bool:
        return any("dados adotados" in nota for nota in self._notas)

    @cached_property
    def _notas(self) -> list[str]:
        return [normalizar(nota).lower() for aba in self.abas for nota in aba.notas]

    def lugar(self, linha: int) -> str:
        return lugar(linha, self.transposta)

    def aviso(self, linha: int, codigo: str, *frase: str | Remedio, assunto: str = "") -> Aviso:
        onde = self.lugar(linha)
        return Aviso(linha, codigo, Recado(f"{onde[0].upper()}{onde[1:]}: ", *frase, assunto=assunto))

    def celulas(self, linha: int) -> list[Conteudo]:
        """O que está escrito num ponto, usado ou não."""
        if self.transposta:
            return [ln[linha - 1] if linha <= len(ln) else "" for ln in self.aba.linhas]
        return list(self.aba.linhas[linha - 1])

    def frases(self) -> list[str]:
        """O mapa em palavras: o que virou o quê, o que foi suposto e o que ficou de fora."""
        return [self.extensao(), *self.usos(), *self.ressalvas()]

    def extensao(self) -> str:
        onde = f"Aba {citar(self.aba.nome)}: " if self.aba.nome else ""
        return f"{onde}{len(self.linhas)} pontos, da {self.lugar(self.linhas[0])} à {self.lugar(self.linhas[-1])}."

    def usos(self) -> list[str]:
        frases = []
        entradas = [e for e in self.entradas.values() if e.quem != "padrao"]
        ordem = {c.chave: k for k, c in enumerate(self.campos)}
        for e in sorted(entradas, key=lambda e: (e.campo.constante, ordem.get(e.campo.chave, len(ordem)))):
            frase, c = f"{e.origem} → {grandeza(e.nome).rotulo} ({e.nome})", e.campo
            if c.constante and c.numeros[0]:
                frase += f" = {c.como_escrito(c.numeros[0].valor)}"
            elif c.unidade:
                frase += f", em {c.unidade_lida.texto}"
            frases.append(frase + (f", contra as vazões da {e.eixo.origem}" if e.eixo else ""))
        frases += [f"{c.origem} → {grandeza(c.nome).rotulo}, só para conferir" for c in self.conferidas]
        frases += [f"{self.serie.origem} → série de cada ponto"] if self.serie else []
        frases += [f"Modelo da bomba: {citar(self.modelo)}"] if self.modelo else []
        return frases

    def ressalvas(self) -> list[str]:
        frases = [f"Suposto: {s}" for s in dict.fromkeys(self.suposicoes)]
        usados = {c.chave for e in self.entradas.values() if e.quem != "padrao" for c in (*e.campos, e.eixo) if c}
        usados |= {c.chave for c in (*self.conferidas, self.serie) if c}
        sobras = [
            c.origem if c.celulas[0].linha else c.rotulo for c in self.campos if c.chave not in usados and c.preenchido
        ]
        de_fora = list(dict.fromkeys([*sobras, *self.de_fora]))
        if de_fora:
            resto = f"; e mais {len(de_fora) - 60}." if len(de_fora) > 60 else "."
            frases.append(f"Não usado: {'; '.join(de_fora[:60])}{resto}")
        return frases


def aplicar(mapa: Mapa) -> dict[str, list[Numero | None]]:
    """Os valores de cada grandeza, um por ponto. Havendo perguntas em aberto, o erro as traz todas."""
    recados = list(dict.fromkeys(p.recado for p in mapa.perguntas))
    if len(recados) > 1:
        itens = [parte for k, recado in enumerate(recados, 1) for parte in (f"\n{k}. ", recado)]
        raise ErroDePlanilha(
            Recado(f"{mapa.aba.arquivo}: para ler a planilha, faltam {len(recados)} respostas.", *itens)
        )
    if recados:
        raise ErroDePlanilha(recados[0])
    return {nome: entrada.numeros(len(mapa.linhas)) for nome, entrada in mapa.entradas.items()}
