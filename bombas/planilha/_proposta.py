"""A mesa de trabalho de `propor`: escolhe o campo de cada grandeza e junta as dúvidas, sem parar na primeira."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice
from statistics import fmean
from types import MappingProxyType
from typing import Any

from .._numeros import escrever, ler_numero
from .._recado import Aviso, Conselho, Recado, Remedio
from ..erros import ErroDePlanilha
from ..unidades import ler_unidade
from ._campo import Campo, aponte, informe
from ._escolhas import AJUSTES, Escolhas, apontar, informar, nome_certo, recusa
from ._grade import NUMERO, Aba, aproximado, citar, tipo
from ._grandezas import DE_ORDEM_CONHECIDA, DENSIDADES, FRACOES, grandeza
from ._irmas import concordam, juncao_provavel, media_pronta
from ._mapa import JUNCOES, Entrada, Mapa, Pergunta
from ._nomes import DEFEITUOSO, EXATO, VAGO, serve, unidade_de
from ._reuniao import Reuniao

_DECIMAIS = {"virgula": ",", ",": ",", "vírgula": ",", "ponto": ".", ".": "."}


def _decimais_provados(campos: Iterable[Campo]) -> set[str]:
    """2,5 prova que o separador é a vírgula; 1.500 nada prova."""
    textos = {
        x for campo in campos for c in campo.celulas if isinstance(x := c.conteudo, str) and ("," in x or "." in x)
    }
    return {next(iter(lidas)) for x in textos if tipo(x) == NUMERO and len(lidas := ler_numero(x)[0]) == 1}


def possiveis(campos: Sequence[Campo], nome: str) -> tuple[Campo, ...]:
    """Toda coluna de números com a dimensão da grandeza; depois, as que não dizem a unidade."""
    try:
        propria = ler_unidade(grandeza(nome).unidade).dimensao
    except KeyError:
        return ()
    notas: dict[str, tuple[tuple[int, bool, float], Campo]] = {}
    for c in campos:
        valores = [x for celula in islice(c.celulas, 200) if (x := aproximado(celula.conteudo)) is not None]
        lida = unidade_de(c.unidade_para(nome) or "?")
        numeracao = not lida and valores == [*range(1, len(valores) + 1)]
        if (
            valores
            and not numeracao
            and c.letra
            and not c.constante
            and (serve(nome, lida.texto) if lida else c.nota <= DEFEITUOSO)
        ):
            # A pressão de saída é das maiores; a de entrada, das menores.
            ordem = {"p_saida": -1, "p_entrada": 1}.get(nome, 0) * fmean(valores) * (lida.fator if lida else 1)
            alheia = c.nota == EXATO and c.nome[:2] != nome[:2]
            notas.setdefault(c.chave, ((lida.dimensao != propria if lida else 2, alheia, ordem), c))
    return tuple(c for _, c in sorted(notas.values(), key=lambda par: par[0]))


class Proposta:
    """Um campo só é convertido se vier a ser usado: um defeito numa coluna alheia não atrapalha."""

    def __init__(self, reuniao: Reuniao, escolhas: Escolhas) -> None:
        self.reuniao, self.escolhas, self.aba = reuniao, escolhas, reuniao.tabela.aba
        self.entradas: dict[str, Entrada] = {}
        self.conferidas: list[Campo] = []
        self.avisos: list[Aviso] = []
        self.perguntas, self.suposicoes = list(reuniao.perguntas), list(reuniao.suposicoes)
        self.linhas, self.campos = reuniao.tabela.linhas, list(reuniao.campos)
        self.recusadas: set[str] = set()  # as grandezas que o usuário dispensou
        self._juncoes: dict[str, str] = {}
        self._fixados: dict[Campo, Campo] = {}
        self._decimal_pedido: set[str] = set()
        with self.anotando("decimal"):
            self._decimais = self._decimais_do_arquivo()
        with self.anotando("excluir"):
            self._excluir()
        for nome, pedido in escolhas.colunas.items():
            with self.anotando(nome):
                self._apontar(nome_certo(self.aba, nome), str(pedido))
        for nome, valor in escolhas.constantes.items():
            if valor is not None and nome not in AJUSTES:
                with self.anotando(nome):
                    self._informar(nome_certo(self.aba, nome), valor)

    @contextmanager
    def anotando(self, nome: str) -> Iterator[None]:
        """Um erro vira uma pergunta em aberto."""
        try:
            yield
        except ErroDePlanilha as erro:
            if not self.em_aberto(nome):
                self.perguntas.append(Pergunta(nome, erro.args[0], possiveis(self.campos, nome)))

    def em_aberto(self, nome: str) -> bool:
        return any(p.nome == nome for p in self.perguntas)

    def avisar(self, codigo: str, *frase: str | Remedio) -> None:
        self.avisos.append(Aviso(None, codigo, Recado(*frase)))

    def renomear(self, campo: Campo, nome: str, **outros: Any) -> None:
        self.campos[self.campos.index(campo)] = replace(campo, nome=nome, **outros)

    def candidatos(self, nome: str) -> list[Campo]:
        """Os campos preenchidos que dizem ser essa grandeza, só os de maior precedência."""

        def precedencia(c: Campo) -> tuple[bool, bool, bool, int]:
            # Um desnível que muda de linha para linha é outra coisa; nas pressões, o melhor nome não desempata.
            posicao = c.constante if nome == "delta_h" else not c.constante
            return c.do_usuario, c.nota > DEFEITUOSO, posicao, min(c.nota, VAGO) if nome.startswith("p_") else c.nota

        campos = [c for c in self.campos if c.nome == nome and nome not in self.recusadas and c.preenchido]
        if len(campos) < 2:
            return campos
        melhor = max(map(precedencia, campos))
        campos = [c for c in campos if precedencia(c) == melhor]
        if len(campos) > 1 and not campos[0].do_usuario:  # a coluna de zeros é a do motor desligado
            return [c for c in campos if c.constante or any(aproximado(x.conteudo) for x in c.celulas)] or campos
        return campos

    def tem(self, *nomes: str) -> bool:
        return all(self.candidatos(nome) for nome in nomes)

    def do_usuario(self, nome: str) -> bool:
        return any(c.do_usuario for c in self.candidatos(nome))

    @property
    def densidade(self) -> list[str]:
        """Das maneiras de dar a densidade do líquido, a que vale; nenhuma, se a planilha não a dá."""
        dadas = filter(self.tem, DENSIDADES)
        return sorted(dadas, key=lambda n: (not self.do_usuario(n), self.candidatos(n)[0].nota < VAGO))[:1]

    def perguntar(self, nome: str, causa: str, *alternativa: str | Remedio) -> None:
        """Pede a coluna de uma grandeza, mostrando as que servem e os valores de cada uma."""
        opcoes = possiveis(self.campos, nome)
        lista = "; ".join(f"{c.origem}{c.faixa(nome)}" for c in opcoes[:40])
        qual = "NÚMERO DA LINHA" if self.reuniao.tabela.transposta else "LETRA"
        remedio = ("Acrescente a coluna, com a unidade, ou use ", aponte(nome, f"{qual} (UNIDADE)"))
        if opcoes:
            remedio = (f"Pode ser: {lista}. Para escolher, use ", aponte(nome, qual))
        recado = Recado(f"{self.aba.arquivo}: {causa}. ", *remedio, ".", *alternativa)
        if not self.em_aberto(nome):
            curta = Recado(f"{causa[0].upper()}{causa[1:]}. Escolha neste menu.", *alternativa)
            self.perguntas.append(Pergunta(nome, recado, opcoes, curta if opcoes else ""))

    def fixar(self, campo: Campo) -> Campo:
        """O campo com o separador decimal e a escala decididos. Se não puder ser lido, é um erro."""
        if campo not in self._fixados:
            fixado = self._com_decimal(campo)
            maior = max((abs(fixado.na_unidade_escrita(n.valor)) for n in fixado.numeros if n), default=0)
            if campo.nome in FRACOES and not any(str(c.conteudo).rstrip().endswith("%") for c in campo.celulas):
                if fixado.unidade_lida.texto == "%" and 0 < maior <= 1:  # é assim que a planilha guarda uma célula em %
                    fixado = replace(fixado, fator=100.0)
                    self.suposicoes.append(f"{campo.origem}: valores até 1 lidos como fração (0,5 é 50 %).")
                elif fixado.unidade_lida.texto != "%" and 5 < maior <= 100:
                    fixado = replace(fixado, fator=0.01)
                    self.suposicoes.append(f"{campo.origem}: valores sem unidade lidos como porcentagem.")
            self._fixados[campo] = fixado
        return self._fixados[campo]

    def usar(self, nome: str) -> Entrada | None:
        """Põe a grandeza no mapa; se não der, deixa a pergunta."""
        if nome not in self.entradas and not self.em_aberto(nome):
            with self.anotando(nome):
                campos = tuple(map(self.fixar, self.candidatos(nome)))
                quem: Any = "usuario" if campos[0].do_usuario else "planilha"
                if nome in self._juncoes:
                    self._juntar(Entrada(nome, campos, quem, self._juncoes[nome]))
                elif all(concordam(campos[0], outro) for outro in campos[1:]):
                    self.entradas[nome] = Entrada(nome, campos[:1], quem, candidatos=campos[1:])
                elif media := media_pronta(campos):
                    self.entradas[nome] = Entrada(nome, (media,), quem, candidatos=campos)
                else:
                    self._desempatar(nome, campos)
        return self.entradas.get(nome)

    def mapa(self, abas: Sequence[Aba], **outros: Any) -> Mapa:
        t, excluidas = self.reuniao.tabela, tuple(sorted({*self.reuniao.tabela.linhas} - {*self.linhas}))
        return Mapa(
            tuple(abas), self.escolhas, self.aba, t.transposta, self.linhas, excluidas, t.descartadas,
            tuple(self.campos), MappingProxyType(dict(self.entradas)), tuple(self.conferidas), tuple(self.perguntas),
            tuple(self.suposicoes), tuple(self.avisos), self.reuniao.de_fora, **outros,
        )  # fmt: skip

    def _juntar(self, entrada: Entrada) -> None:
        if len({c.em_outra_dimensao for c in entrada.campos}) > 1:
            raise entrada.campo.erro("as colunas a juntar têm dimensões diferentes. Escolha uma só.")
        self.entradas[entrada.nome] = entrada

    def _desempatar(self, nome: str, campos: tuple[Campo, ...]) -> None:
        rotulo = grandeza(nome).rotulo
        if campos[0].constante:
            varias = len({c.aba.nome for c in campos}) > 1
            quais = " e ".join(c.origem + f" (aba {citar(c.aba.nome)})" * varias for c in campos[:6])
            causa = f"{quais} dão valores diferentes para {rotulo}. Se o valor muda de ponto para ponto, ponha-o numa "
            raise recusa(self.aba, causa, "coluna; se não, use ", informe(nome), ".")
        # Com duas vazões lado a lado, são dois ensaios, e não duas leituras do mesmo ponto.
        vazoes = [c.rotulo for c in self.campos if c.nome == "vazao" and not c.constante]
        lado_a_lado = len(set(vazoes)) < len(vazoes)
        if not lado_a_lado and (juncao := juncao_provavel(nome, campos)):
            self.suposicoes.append(f"{rotulo} é a {JUNCOES[juncao]} de {len(campos)} colunas.")
            return self._juntar(Entrada(nome, campos, "planilha", juncao))
        a, b = campos[0].chave, campos[1].chave
        juntas = (
            " Para a média ou a soma de várias, use ",
            aponte(nome, f"{a}, {b}"),
            " ou ",
            aponte(nome, f"{a} + {b}"),
            ".",
        )
        self.perguntar(nome, f"{len(campos)} colunas podem ser {rotulo}", *juntas * (not nome.startswith("p_")))

    def _decimais_do_arquivo(self) -> set[str]:
        self._decimais = set()
        if (pedido := self.escolhas.constantes.get("decimal")) is not None:
            if str(pedido).lower() not in _DECIMAIS:
                raise recusa(self.aba, f"decimal={pedido} não serve. Use decimal=virgula ou decimal=ponto.")
            self._decimal_pedido = {_DECIMAIS[str(pedido).lower()]}
        conhecidos = (c for c in self.campos if c.nome or c.unidade)
        if provas := self._decimal_pedido or _decimais_provados(conhecidos) or _decimais_provados(self.campos):
            return provas
        # Sem prova nos números, o separador de colunas ainda pode decidir.
        texto = "".join(x for campo in self.campos for c in campo.celulas if tipo(x := str(c.conteudo)) == NUMERO)
        decimal, milhar = {",": (".", ","), ";": (",", ".")}.get(self.aba.separador, ("", ""))
        return {decimal} if milhar not in texto else set()

    def _com_decimal(self, campo: Campo) -> Campo:
        textos = (x for c in campo.celulas if isinstance(x := c.conteudo, str) and ("," in x or "." in x))
        duvidoso = next((x for x in textos if len({n.valor for n in ler_numero(x)[0].values()}) > 1), None)
        if duvidoso is None or campo.decimal:
            return campo
        leituras, g = ler_numero(duvidoso)[0], grandeza(campo.nome)
        decimais = (
            self._decimal_pedido or _decimais_provados([campo]) or (self._decimais if campo.celulas[0].linha else set())
        )
        if campo.nome in DE_ORDEM_CONHECIDA:
            escala = campo.unidade_lida.fator / ler_unidade(g.unidade).fator
            possiveis = {d for d, n in leituras.items() if g.plausivel[0] <= n.valor * escala <= g.plausivel[1]}
            decimais = possiveis if len(possiveis) == 1 else decimais
        if len(decimais) != 1:
            return campo
        (decimal,) = decimais
        if decimal == "." or "." in duvidoso:
            valor = escrever(leituras[decimal].valor, algarismos=7)
            self.suposicoes.append(f"{campo.origem}: li {citar(duvidoso)} como {valor}.")
        return replace(campo, decimal=decimal)

    def _excluir(self) -> None:
        pedidas, todas = self.escolhas.excluir, self.linhas
        falsa = [linha for linha in pedidas if linha not in todas]
        if falsa and not self.reuniao.perguntas:  # em dúvida sobre a tabela, a linha pode ser da outra
            causa = f"não há ponto na linha {falsa[0]} para excluir. Os pontos vão da {todas[0]} à {todas[-1]}."
            raise recusa(self.aba, causa)
        if not (ficam := [k for k, linha in enumerate(todas) if linha not in pedidas]):
            raise recusa(self.aba, "todos os pontos foram excluídos, e não há o que calcular. Deixe ao menos um.")
        self.linhas, self.campos = tuple(todas[k] for k in ficam), [c.nas_linhas(ficam) for c in self.campos]

    def _apontar(self, nome: str, pedido: str) -> None:
        apontadas, juncao = apontar(self.aba, self.campos, nome, pedido)
        self.recusadas |= set() if apontadas else {nome}
        self._juncoes |= {nome: juncao} if juncao else {}
        for nova in apontadas:
            k, antiga = next((k, c) for k, c in enumerate(self.campos) if c.chave == nova.chave)
            if antiga.do_usuario:
                raise recusa(
                    self.aba, f"a {antiga.origem} foi apontada para {antiga.nome} e para {nome}. Escolha um dos dois."
                )
            self.campos[k] = nova
            if nome != "serie":
                _ = nova.unidade_lida  # o que o usuário disse é conferido mesmo que não venha a ser usado

    def _informar(self, nome: str, valor: object) -> None:
        campo, anteriores = informar(self.aba, nome, valor), self.candidatos(nome)
        self.campos = [*(replace(c, do_usuario=False) if c.nome == nome else c for c in self.campos), campo]
        self.recusadas.discard(nome)
        self._juncoes.pop(nome, None)
        dado = self.fixar(campo)
        if nome in self.escolhas.salvas and anteriores and anteriores[0].constante:
            with suppress(ErroDePlanilha):
                if not concordam(dado, self.fixar(anteriores[0])):
                    causa = (
                        f"O mapa dá {valor} para {grandeza(nome).rotulo}, e a {anteriores[0].origem} diz outra coisa"
                    )
                    conselho = Conselho(" Para trocar, use ")
                    self.avisar("leitura_duvidosa", f"{causa}; valeu o mapa.", conselho, informe(nome), ".")
