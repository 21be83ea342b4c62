"""O painel de exercícios: um de cada vez, com a caixa de resposta, Conferir, Dica e Solução."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from html import escape
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import ipywidgets as w

from ..._numeros import escrever
from ...visual import ComRetrato, sem_mathjax
from ._arquivo import montar
from ._progresso import Progresso
from ._questoes import Codigo, Conceitual, Numerica, Questao, Veredito
from ._sorteio import chave_da_matricula, com_unidade
from ._texto import grafico_em_html, html, tabela_em_html


def _botao(rotulo: str, acao: Callable[[], object], **opcoes: Any) -> Any:
    botao = w.Button(description=rotulo, **opcoes)
    botao.on_click(lambda _: acao())
    return botao


class PainelDeExercicios(ComRetrato, w.VBox):
    """O enunciado à vista e a conferência saem sempre da mesma lista, refeita quando a matrícula muda."""

    def __init__(self, licao: int, matricula: str, retrato: Mapping[str, str]) -> None:
        self._licao, self._estatico, self._progresso = int(licao), retrato, Progresso()
        self._matricula = w.Text(
            matricula or self._progresso.matricula,
            placeholder="digite e tecle Enter",
            continuous_update=False,
            layout={"width": "11em"},
        )
        self._placar, self._enunciado, self._veredito, self._dicas, self._recado = (w.HTML() for _ in range(5))
        self._solucao = w.HTMLMath()
        self._placar.add_class("placar")
        self._numeros, self._partes, self._campos, self._acoes = w.HBox(), w.HBox(), w.VBox(), w.HBox()
        self._botoes = [
            _botao("Conferir", self._conferir, button_style="primary"),
            _botao("Dica", self._dar_dica),
            _botao("Solução", self._alternar_solucao),
        ]
        estilo = Path(__file__).with_name("painel.css").read_text("utf-8")
        topo = [w.HTML(f"<style>{estilo}</style>Matrícula"), self._matricula, self._numeros, self._placar]
        meio = [self._enunciado, self._partes, self._campos, self._acoes]
        super().__init__([w.HBox(topo), self._recado, *meio, self._veredito, self._dicas, self._solucao])
        self.add_class("bombas-exercicios")
        self._caixas: list[Any] = []
        self._sortear()
        self._numeros.children = [_botao(str(n + 1), partial(self._abrir, n)) for n in range(len(self._itens))]
        self._abrir(next((n for n in range(len(self._itens)) if not all(self._acertos(n))), 0))
        self._matricula.observe(self._trocar_matricula, "value")

    def _retrato(self) -> dict[str, Any]:
        return dict(self._estatico)

    @property
    def _questao(self) -> Questao:
        return self._itens[self._n]._questoes[self._parte]

    def _sortear(self) -> None:
        self._itens = montar(self._licao, chave_da_matricula(self._matricula.value))[1]
        self._rascunhos: dict[tuple[int, int], str] = {}

    def _trocar_matricula(self, _: object) -> None:
        self._progresso.identificar(self._matricula.value.strip())
        self._sortear()
        self._caixas = []  # o que estava digitado respondia a outros números
        self._abrir(self._n)

    def _chave(self, n: int, parte: int) -> str:
        return f"{self._licao}/{self._itens[n]._id}/{ascii_lowercase[parte]}"

    def _guardada(self, n: int, parte: int) -> str:
        return self._progresso.resposta(self._matricula.value, self._chave(n, parte))

    def _acertos(self, n: int) -> list[bool | None]:
        """Um item por parte: certo, errado ou, sem resposta, None."""
        return [q.julgar(self._guardada(n, k)).certo for k, q in enumerate(self._itens[n]._questoes)]

    def _abrir(self, n: int, parte: int | None = None) -> None:
        if self._caixas:
            self._rascunhos[self._n, self._parte] = self._digitado()
        e = self._itens[n]
        self._n: int = n
        self._parte: int = next((k for k, a in enumerate(self._acertos(n)) if not a), 0) if parte is None else parte
        figura = f'<div class="figura">{grafico_em_html(e._grafico)}</div>' if e._grafico else ""
        tabela = tabela_em_html(e._tabela) if e._tabela else ""
        pergunta = f"<p>{html(e._perguntas()[self._parte])}</p>" if e._perguntas() else ""
        self._enunciado.value = sem_mathjax(f"{figura}<p>{html(e._abertura())}</p>{tabela}{pergunta}")
        self._partes.children = [_botao("", partial(self._abrir, n, k)) for k in range(len(e._perguntas()))]
        guardada = self._guardada(n, self._parte)
        self._montar_campos(rascunho := self._rascunhos.get((n, self._parte), guardada))
        self._dicas_dadas, self._dicas.value, self._solucao.value = 0, "", ""
        self._mostrar(self._questao.julgar(guardada) if guardada and guardada == rascunho else None)

    def _caixa(self, texto: str, **opcoes: Any) -> Any:
        def ao_teclar_enter(_: object, mensagem: Mapping[str, Any], __: object) -> None:
            if mensagem.get("event") == "submit":
                self._conferir()

        caixa = w.Text(texto, **opcoes)
        caixa.on_msg(ao_teclar_enter)
        return caixa

    def _montar_campos(self, texto: str) -> None:
        q, acima, ao_lado = self._questao, [], []
        if isinstance(q, Conceitual):
            acima = self._caixas = [w.RadioButtons(options=q.rotulos(), value=texto if texto in q.rotulos() else None)]
        elif isinstance(q, Codigo):
            digitadas = [linha.partition("=")[2].strip() for linha in texto.split("\n")] + [""] * len(q.linhas)
            self._caixas = [self._caixa(t, layout={"width": "19em"}) for t in digitadas[: len(q.linhas)]]
            acima = [w.HTML(escape(q.cabecalho)).add_class("codigo")]
            for (nome, nota), caixa in zip(q.lacunas(), self._caixas, strict=True):
                linha = [
                    w.HTML(escape(nome), layout={"min_width": "6em"}),
                    caixa,
                    w.HTML(escape(nota)).add_class("nota"),
                ]
                acima.append(w.HBox(linha).add_class("codigo"))
        elif isinstance(q, Numerica):
            self._caixas = [
                self._caixa(texto, placeholder=f"como {com_unidade(12.3, q.unidade)}", layout={"width": "11em"})
            ]
            ao_lado = [w.HTML("Resposta"), *self._caixas]
        nota = f"tolerância de {escrever(100 * q.tolerancia)} %; " if isinstance(q, Numerica) else ""
        nota += "" if isinstance(q, Conceitual) else "dados adotados"
        for caixa in self._caixas:  # um veredito nunca fica ao lado de uma resposta que não é a conferida
            caixa.observe(lambda _: setattr(self._veredito, "value", ""), "value")
        self._campos.children = acima
        self._acoes.children = [*ao_lado, *self._botoes, w.HTML(nota).add_class("nota")]

    def _digitado(self) -> str:
        if isinstance(q := self._questao, Codigo):
            pares = zip(q.linhas, self._caixas, strict=True)
            return "\n".join(f"{p.nome} = " + re.sub(rf"^{p.nome}\s*=\s*", "", c.value.strip()) for p, c in pares)
        return self._caixas[0].value or ""

    def _conferir(self) -> None:
        if not any(caixa.value and caixa.value.strip() for caixa in self._caixas):
            verbo = "Marque uma opção" if isinstance(self._questao, Conceitual) else "Escreva a resposta"
            return self._mostrar(Veredito(None, f"{verbo} antes de conferir."))
        self._progresso.anotar(self._matricula.value, self._chave(self._n, self._parte), self._digitado())
        self._mostrar(self._questao.julgar(self._digitado()))

    def _mostrar(self, veredito: Veredito | None) -> None:
        """O veredito, e o que depende dele: as marcas nos botões e o placar."""
        texto = ""
        if veredito:
            frase = escape(veredito.frase) if veredito.certo is None else html(veredito.frase)
            if veredito.certo and self._parte + 1 < len(self._partes.children):
                frase += f" Siga para a parte ({ascii_lowercase[self._parte + 1]})."
            classe = {True: "certo", False: "errado", None: ""}[veredito.certo]
            texto = f'<p role="status" class="veredito {classe}"><b>{veredito.abertura}</b> {frase}</p>'
        self._veredito.value = sem_mathjax(texto)
        acertos = [self._acertos(n) for n in range(len(self._itens))]
        for n, botao in enumerate(self._numeros.children):
            botao.tooltip = self._itens[n]._titulo
            _marcar(botao, str(n + 1), acertos[n], n == self._n)
        for k, botao in enumerate(self._partes.children):
            _marcar(botao, f"Parte ({ascii_lowercase[k]})", [acertos[self._n][k]], k == self._parte)
        self._placar.value = f"{sum(map(all, acertos))} de {len(acertos)} certos"
        recado = self._progresso.recado
        self._recado.value = sem_mathjax(f'<p role="alert">{escape(recado)}</p>' if recado else "")

    def _dar_dica(self) -> None:
        self._dicas_dadas += 1
        dicas = [f"**Dica {n}.** {dica}" for n, dica in enumerate(self._questao.dicas[: self._dicas_dadas], 1)]
        if self._dicas_dadas > len(dicas):
            dicas.append("Não há mais dicas; o botão Solução mostra o resto.")
        self._dicas.value = "".join(f"<p>{html(dica)}</p>" for dica in dicas)

    def _alternar_solucao(self) -> None:
        q = self._questao
        passos = [f"{html(passo.frase)} {escape(passo.tex)}" for passo in q.solucao]
        if isinstance(q, Conceitual):
            corpo = "".join(f"<p>{passo}</p>" for passo in passos)
        else:
            resposta = html(self._itens[self._n]._gabarito_marcado(q))
            corpo = f"<ol>{''.join(f'<li>{passo}</li>' for passo in passos)}</ol><p><b>Resposta: {resposta}</b></p>"
        self._solucao.value = "" if self._solucao.value else corpo


def _marcar(botao: Any, rotulo: str, acertos: list[bool | None], atual: bool) -> None:
    """O sinal diz o mesmo que a cor, para quem não a distingue."""
    if all(acertos):
        sinal, botao.button_style = " ✓", "success"
    elif any(acerto is not None for acerto in acertos):
        sinal, botao.button_style = " …", "warning"
    else:
        sinal, botao.button_style = "", ""
    botao.description = rotulo + sinal
    (botao.add_class if atual else botao.remove_class)("atual")
