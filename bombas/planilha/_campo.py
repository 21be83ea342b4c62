"""Um campo da planilha (coluna ou constante) e a conversão das suas células em números, sem nada adivinhar."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from math import isfinite

from .._numeros import Numero, escrever, ler_numero, normalizar
from .._recado import Recado, Remedio
from ..erros import ErroDePlanilha
from ..unidades import Unidade, ler_unidade
from ._grade import NUMERO, SEM_VALOR, TEXTO, Aba, Celula, Coluna, aproximado, citar, cronometro, letra, tipo
from ._grandezas import grandeza
from ._nomes import FATOR_DE_ESCALA, serve, unidade_de, unidade_do_rotulo


def informe(*nomes: str) -> Recado:
    """O remédio de dar essas constantes à parte, com valores de exemplo."""
    remedios = [Remedio("com", nome, grandeza(nome).exemplo, grandeza(nome).rotulo) for nome in nomes]
    partes = [parte for remedio in remedios for parte in (" e ", remedio)][1:]
    return Recado(*partes, ", com os seus valores" if len(nomes) > 1 else ", com o seu valor")


def aponte(nome: str, coluna: str = "LETRA") -> Remedio:
    return Remedio("coluna", nome, coluna, "série" if nome == "serie" else grandeza(nome).rotulo)


@dataclass(frozen=True, eq=False)
class Campo:
    aba: Aba
    rotulo: str
    celulas: Sequence[Celula]
    unidade: str | None = None
    nome: str = ""  # a grandeza, se reconhecida
    nota: int = 0
    constante: bool = False
    letra: str = ""  # a da coluna; numa tabela transposta, o número da linha
    chave: str = ""  # o que o distingue dos outros: numa coluna da tabela principal, a letra
    titulo: str = ""  # o que há acima do rótulo, num cabeçalho de várias linhas
    do_usuario: bool = False
    unidade_imposta: bool = False
    decimal: str = ""  # o separador que desfaz a dúvida de um 1.500
    fator: float = 1.0  # 100 ou 0,01, se uma fração veio como porcentagem ou o contrário

    @cached_property
    def preenchido(self) -> bool:
        return any(tipo(c.conteudo) in (NUMERO, TEXTO) for c in self.celulas)

    @property
    def lugar(self) -> str:
        return f"{'linha' if self.letra.isdigit() else 'coluna'} {self.letra}"

    @property
    def pedido(self) -> str:
        """Como apontá-lo sem que a letra se confunda com um cabeçalho."""
        return f"coluna {self.chave}" if self.chave in ("H", "N", "P", "Q") else self.chave

    @cached_property
    def origem(self) -> str:
        if not self.constante:
            return f"{self.lugar if self.letra else 'anotação de cada bloco,'} {citar(self.rotulo)}".removesuffix(" “”")
        c = self.celulas[0]
        return f"célula {letra(c.coluna)}{c.linha} {citar(self.rotulo)}" if c.linha else "informado à parte"

    def nas_linhas(self, indices: Sequence[int]) -> "Campo":
        c = self.celulas
        if self.constante or len(indices) == len(c):
            return self
        return replace(self, celulas=c.so(indices) if isinstance(c, Coluna) else tuple(c[k] for k in indices))

    def unidade_para(self, nome: str) -> str | None:
        """A unidade que o campo traz, caso seja essa grandeza."""
        opcoes = [self.unidade, unidade_do_rotulo(self.rotulo, nome)]
        return next((u for u in opcoes if u and serve(nome, u)), next(filter(None, opcoes), None))

    def faixa(self, nome: str) -> str:
        """Os valores extremos, como estão escritos, para ajudar a reconhecer a coluna."""
        valores = [x for c in self.celulas if (x := aproximado(c.conteudo)) is not None]
        unidade = f" {self.unidade_para(nome) or ''}".rstrip().replace("^2", "²").replace("^3", "³")
        return f", de {escrever(min(valores))} a {escrever(max(valores))}{unidade}" if valores else ""

    def erro(self, *causa: str | Remedio, celula: Celula | None = None) -> ErroDePlanilha:
        lugar = [self.aba.arquivo, *([f"aba {citar(self.aba.nome)}"] if self.aba.nome else [])]
        celula = celula or (self.celulas[0] if self.constante else None)
        if celula and celula.linha:
            lugar += [celula.endereco, citar(self.rotulo)]
        else:
            lugar.append(f"constante {self.rotulo}" if self.constante else self.origem)
        return ErroDePlanilha(Recado(f"{', '.join(lugar)}: ", *causa))

    @cached_property
    def unidade_lida(self) -> Unidade:
        rotulo = grandeza(self.nome).rotulo
        fator = FATOR_DE_ESCALA.search(normalizar(self.rotulo[:120]).replace(f"({self.unidade})", ""))
        if fator and not self.unidade_imposta:
            causa = f"não sei se {citar(fator[0].strip())} multiplica a grandeza ou a unidade"
        elif serve(self.nome, self.unidade) and (unidade := unidade_de(self.unidade or "")):
            return unidade
        elif not self.unidade:
            causa = f"falta a unidade de {rotulo}"
        elif unidade_de(self.unidade):
            causa = f"{citar(self.unidade)} não é unidade de {rotulo}"
        else:
            causa = f"não conheço a unidade {citar(self.unidade)}"
        if self.constante:
            raise self.erro(f"{causa}. Escreva a unidade certa ao lado do valor ou use ", informe(self.nome), ".")
        remedio = aponte(self.nome, f"{self.pedido} (UNIDADE)")
        raise self.erro(f"{causa}. Escreva no cabeçalho a unidade em que os números estão ou use ", remedio, ".")

    @cached_property
    def _de_trabalho(self) -> Unidade:
        """A unidade dos `numeros`: das que a grandeza aceita, a que tem a dimensão do campo."""
        g = grandeza(self.nome)
        aceitas = map(ler_unidade, (g.unidade, g.outra_unidade, ""))
        return next(u for u in aceitas if u.dimensao == self.unidade_lida.dimensao)

    @cached_property
    def em_outra_dimensao(self) -> bool:
        """Pressão em metros, força em kg, incerteza em %. A carga dada em pressão sai em mca, e vale como metro."""
        return self._de_trabalho.texto not in (grandeza(self.nome).unidade, "mca")

    @cached_property
    def numeros(self) -> list[Numero | None]:
        """Os valores na unidade de trabalho (ou no SI, se `em_outra_dimensao`); None onde a célula é vazia."""
        destino, incerteza = self._de_trabalho, self.nome.startswith("u_")

        def converter(numero: Numero, origem: Unidade) -> Numero:
            escala = self.fator * origem.fator / destino.fator
            zero = 0 if incerteza else (origem.zero - destino.zero) / destino.fator
            return Numero(numero.valor * escala + zero, numero.resolucao * escala)

        return [converter(*self._ler(c)) if tipo(c.conteudo) in (NUMERO, TEXTO) else None for c in self.celulas]

    def na_unidade_escrita(self, valor: float) -> float:
        """Um valor dos `numeros`, de volta na unidade do campo."""
        zero = 0 if self.nome.startswith("u_") else self._de_trabalho.zero - self.unidade_lida.zero
        return (valor * self._de_trabalho.fator + zero) / self.unidade_lida.fator

    def como_escrito(self, valor: float, algarismos: int = 6) -> str:
        numero = escrever(self.na_unidade_escrita(valor), algarismos=algarismos)
        return f"{numero} {self.unidade_lida.texto}".strip(" -")

    def _ler(self, celula: Celula) -> tuple[Numero, Unidade]:
        conteudo, unidade = celula.conteudo, self.unidade_lida
        if conteudo == SEM_VALOR:
            outro = informe(self.nome) if self.constante else aponte(self.nome)
            causa = "a fórmula não tem valor guardado. Abra o arquivo no Excel ou no LibreOffice e salve-o, ou use "
            raise self.erro(causa, outro, ".", celula=celula)
        if not isinstance(conteudo, str):
            casas = min(0, int(Decimal(f"{conteudo:.12g}").as_tuple().exponent)) if isfinite(conteudo) else 0
            numero = Numero(conteudo, 10.0**casas)
        elif self.nome == "tempo" and (segundos := cronometro(conteudo)) is not None:
            if segundos >= 3600:
                causa = f"{citar(conteudo)} dá uma hora ou mais; a planilha costuma ler 1:23 como 1 h 23 min."
                raise self.erro(f"{causa} Escreva o tempo em segundos ou como 0:01:23.", celula=celula)
            return Numero(segundos, 0.1), ler_unidade("s")
        else:
            numero, unidade = self._ler_o_texto(conteudo, celula)
        if abs(numero.valor) <= 1e-12 and numero.valor:  # resto de arredondamento de uma fórmula
            return Numero(0.0, 0.0), unidade
        if not abs(numero.valor) < 1e12:
            raise self.erro(f"{citar(conteudo)} é grande demais para ser uma leitura. Corrija o valor.", celula=celula)
        return numero, unidade

    def _ler_o_texto(self, texto: str, celula: Celula) -> tuple[Numero, Unidade]:
        leituras, sufixo = ler_numero(texto)
        unidade = unidade_de(sufixo) if sufixo else self.unidade_lida
        valores = sorted({n.valor for n in leituras.values()}, key=abs)
        if not leituras or not unidade:
            causa = Recado(
                f"{citar(texto)} não é um número. Deixe só o valor na célula, ou um traço se não houve leitura."
            )
            if not self.constante:
                linha = str(celula.coluna if self.letra.isdigit() else celula.linha)
                causa = Recado(causa, " Se isso nem é um ponto, use ", Remedio("excluir", valor=linha), ".")
        elif ":" in (self.unidade or "") and re.fullmatch(r"\d[.,]\d\d", texto.strip()):
            causa = Recado(f"{citar(texto)} pode ser em minutos ou em segundos. Escreva como 1:20.")
        elif unidade.dimensao != self.unidade_lida.dimensao:
            causa = Recado(f"a unidade de {citar(texto)} não combina com {citar(self.unidade_lida.texto)}. Corrija-a.")
        elif len(valores) > 1 and not self.decimal:
            duvida = f"{citar(texto)} pode ser {valores[1]:.0f} ou {escrever(valores[0], 3)} (com decimais)."
            remedio = Remedio("com", "decimal", "virgula", "separador decimal")
            causa = Recado(duvida, " Para dizer se o separador é a vírgula ou o ponto, use ", remedio, ".")
        else:
            return leituras.get(self.decimal) or next(iter(leituras.values())), unidade
        raise self.erro(causa, celula=celula)
