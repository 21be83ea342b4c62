"""A caixa de exercícios: um de cada vez, com o campo da resposta, Conferir, Dica e Solução."""

from collections.abc import Mapping
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from ..._numeros import escrever
from ...formulario import Evento, Guardado, PaginaViva, Vista, h
from ._arquivo import montar
from ._questoes import Codigo, Conceitual, Numerica, Questao, Veredito
from ._sorteio import chave_da_matricula, medida
from ._texto import grafico_em_html, html, paragrafos, solucao_em_html, tabela_em_html, veredito_em_html

# Guarda-se a última resposta conferida, e não o acerto. O que está no campo, ainda por conferir, é um rascunho.
_FORMA = {"matricula": str, "respostas": {str: {str: str}}, "rascunhos": {str: {str: str}}}


def progresso(pasta: Path) -> Guardado:
    return Guardado(pasta / "progresso_dos_exercicios.json", "bombas-progresso", _FORMA)


class CaixaDeExercicios(PaginaViva):
    """O enunciado à vista e a conferência saem sempre da mesma lista, refeita quando a matrícula muda."""

    _css = PaginaViva._css + Path(__file__).with_name("estilo.css").read_text("utf-8")
    _guardado: Guardado

    def __init__(self, licao: int, matricula: str, retrato: Mapping[str, str]) -> None:
        self._licao, self._estatico, self._guardado = int(licao), dict(retrato), progresso(Path.cwd())
        self._sortear(matricula or self._guardado.dados["matricula"])
        self._abrir(next((n for n in range(len(self._itens)) if not all(self._acertos(n))), 0))
        super().__init__()

    def _retrato(self) -> dict[str, Any]:
        return self._estatico

    def _sortear(self, matricula: str) -> None:
        self._matricula, self._aluno = matricula, chave_da_matricula(matricula)
        self._itens = montar(self._licao, self._aluno)[1]

    def _chave(self, n: int, parte: int) -> str:
        return f"{self._licao}/{self._itens[n]._id}/{ascii_lowercase[parte]}"

    def _resposta(self, n: int, parte: int) -> str:
        return self._guardado.valor("respostas", self._aluno, self._chave(n, parte)) or ""

    def _acertos(self, n: int) -> list[bool | None]:
        """Um item por parte: certo, errado ou, sem resposta, None."""
        return [q.julgar(self._resposta(n, k)).certo for k, q in enumerate(self._itens[n]._questoes)]

    def _abrir(self, n: int, parte: int | None = None) -> None:
        por_fazer = next((k for k, certo in enumerate(self._acertos(n)) if not certo), 0)
        self._n, self._parte = n, por_fazer if parte is None else parte
        self._questao = self._itens[n]._questoes[self._parte]
        self._dicas, self._com_solucao = 0, False
        self._ilegivel: Veredito | None = None

    def _reler(self) -> None:
        """Se o arquivo estava preso, a matrícula só aparece agora."""
        estava_preso = not self._guardado.lido
        super()._reler()
        if estava_preso and not self._matricula and self._guardado.dados["matricula"]:
            self._sortear(self._guardado.dados["matricula"])
            self._abrir(self._n)

    def _reagir(self, evento: Evento) -> None:
        if evento.nome == "matricula":
            self._guardado.mudar(("matricula",), evento.valor.strip())
            self._sortear(evento.valor.strip())
            self._abrir(self._n)
        elif evento.nome == "abrir":
            self._abrir(*map(int, evento.valor.split()))
        elif evento.nome == "dica":
            self._dicas += 1
        elif evento.nome == "solucao":
            self._com_solucao = not self._com_solucao
        else:
            self._responder(evento)

    def _responder(self, evento: Evento) -> None:
        """A resposta vai para a pergunta em que foi digitada, ainda que a caixa já mostre outra."""
        aluno, chave = evento.dono.split(" ", 1)
        campos = {nome.removeprefix("resposta:"): texto for nome, texto in evento.grupo.items()}
        linhas = [f"{nome} = {texto}" for nome, texto in campos.items()]
        digitado = evento.grupo.get("resposta", "\n".join(linhas))
        rascunho, self._ilegivel = digitado, None
        if evento.nome == "conferir" and evento.dono == self._dono:
            verbo = "Marque uma opção" if isinstance(self._questao, Conceitual) else "Escreva a resposta"
            vazia = Veredito(None, f"{verbo} antes de conferir.")
            veredito = self._questao.julgar(digitado) if "".join(campos.values()).strip() else vazia
            if veredito.certo is None:  # o que não se entende não tira o ✓ já ganho
                self._ilegivel = veredito
            else:
                self._guardado.mudar(("respostas", aluno, chave), digitado)
                rascunho = None
        self._guardado.mudar(("rascunhos", aluno, chave), rascunho)

    @property
    def _dono(self) -> str:
        return f"{self._aluno} {self._chave(self._n, self._parte)}"

    def _desenhar(self) -> Vista:
        e, q, conferida = self._itens[self._n], self._questao, self._resposta(self._n, self._parte)
        rascunho = self._guardado.valor("rascunhos", *self._dono.split(" ", 1))
        digitado = conferida if rascunho is None else rascunho
        veredito = q.julgar(conferida) if conferida and rascunho is None else self._ilegivel
        acertos, perguntas = self._acertos(self._n), e._perguntas()
        enunciado = [
            e._grafico and h.bloco(grafico_em_html(e._grafico), classe="figura"),
            h.marca("p", html(e._abertura())),
            e._tabela and h.bloco(tabela_em_html(e._tabela), classe="rolante"),
            perguntas and h.marca("p", html(perguntas[self._parte])),
        ]
        partes = [
            _botao(f"Parte ({ascii_lowercase[k]})", f"{self._n} {k}", [acertos[k]], k == self._parte)
            for k in range(len(perguntas))
        ]
        caixa = h.bloco(
            self._topo(),
            h.recado_de(self._guardado),
            h.bloco(enunciado),
            h.fila(partes),
            h.bloco(_campos(q, digitado), h.bloco(self._dizer(veredito), data_veredito=True), data_grupo=True),
            h.bloco(paragrafos(q.primeiras_dicas(self._dicas, "o botão Solução mostra o resto")), classe="dicas"),
            h.bloco(self._com_solucao and solucao_em_html(q), classe="solucao"),
            classe="bombas-exercicios",
            data_do_que_se_ve=True,
        )
        return Vista(caixa, _textos(q, digitado), self._dono)

    def _topo(self) -> h.Html:
        acertos = [self._acertos(n) for n in range(len(self._itens))]
        botoes = [_botao(str(n + 1), str(n), acertos[n], n == self._n, e._titulo) for n, e in enumerate(self._itens)]
        campo = h.campo("matricula", "Matrícula", self._matricula, "digite e tecle Enter", data_geral=True)
        matricula = h.rotulado("Matrícula", campo)
        return h.fila(matricula, botoes, h.marca("span", f"{sum(map(all, acertos))} de {len(acertos)} certos"))

    def _dizer(self, veredito: Veredito | None) -> h.Html | None:
        if veredito is None:
            return None
        seguinte = ""
        if veredito.certo and self._parte + 1 < len(self._itens[self._n]._questoes):
            seguinte = f" Siga para a parte ({ascii_lowercase[self._parte + 1]})."
        classe = {True: "nota certo", False: "nota erro", None: "nota aviso"}[veredito.certo]
        return h.marca("p", veredito_em_html(veredito), seguinte, classe=classe, role="status")


def _botao(rotulo: str, destino: str, acertos: list[bool | None], atual: bool, titulo: str | None = None) -> h.Html:
    """O sinal diz o mesmo que a cor, para quem não a distingue."""
    sinal, classe = "", ""
    if all(acertos):
        sinal, classe = " ✓", "certo"
    elif any(acerto is not None for acerto in acertos):
        sinal, classe = " …", "aviso"
    return h.botao("abrir", rotulo + sinal, value=destino, classe=classe, title=titulo, aria_current=atual and "true")


def _textos(q: Questao, digitado: str) -> dict[str, str]:
    if not isinstance(q, Codigo):
        return {"resposta": digitado}
    pares = zip(q.linhas, digitado.split("\n"), strict=False)
    return {f"resposta:{passo.nome}": linha.partition(" = ")[2] for passo, linha in pares}


def _campos(q: Questao, digitado: str) -> h.Html:
    acima, ao_lado, nota = [], None, "dados adotados"
    if isinstance(q, Conceitual):
        opcoes = [
            (h.marca("input", type="radio", name="resposta", value=r, checked=r == digitado), r) for r in q.rotulos()
        ]
        acima, nota = [h.marca("form", [h.marca("label", opcao, html(rotulo)) for opcao, rotulo in opcoes])], ""
    elif isinstance(q, Codigo):
        acima = [h.bloco(q.cabecalho, classe="codigo")]
        for passo, (inicio, comentario) in zip(q.linhas, q.lacunas(), strict=True):
            campo = h.campo(f"resposta:{passo.nome}", f"Linha de {passo.nome}")
            acima.append(h.bloco(h.marca("span", inicio), campo, h.marca("small", comentario), classe="fila codigo"))
    elif isinstance(q, Numerica):
        ao_lado = h.rotulado("Resposta", h.campo("resposta", "Resposta", None, f"como {medida(12.3, q.unidade)}"))
        nota = f"tolerância de {escrever(100 * q.tolerancia)} %; {nota}"
    conferir = h.botao("conferir", "Conferir", True, data_enter=True)
    acoes = h.fila(ao_lado, conferir, h.botao("dica", "Dica"), h.botao("solucao", "Solução"), h.marca("small", nota))
    return h.trecho(h.bloco(acima), acoes)
