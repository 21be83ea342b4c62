"""O formulário do projeto. O parecer é refeito a cada escolha, e por isso nunca é o de um projeto anterior."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

from ..._numeros import escrever
from ...erros import ErroDeUnidade
from ...formulario import Evento, Guardado, PaginaViva, Vista, h, impressao, ler_resposta
from ...visual import Figura, em_html
from ..exercicios import chave_da_matricula, progresso
from . import _figuras
from ._busca import ressalvas
from ._calculo import Local, Projeto
from ._catalogo import Motor, familia, motores, tubos
from ._memorial import ESCOLHAS, OUTRAS, PEDIDOS, TEXTOS, dados_do_local, frase_do_custo, memorial, tabela_dos_casos
from ._parecer import CLASSES, PROTECOES, conclusao, julgar, julgar_a_operacao
from ._sorteio import EXEMPLO, local_de

_CONVITE = "Execute esta célula (Shift + Enter) para abrir o formulário. Sem matrícula, o local é o do exemplo:"
_MUDOU = (
    "Este projeto vem de uma versão anterior do curso, cujo parecer para estas escolhas seria: “{}” O de agora conta "
    "as perdas nos cones dos bocais, compara a sucção com o recalque e pede uma classe de pressão e uma proteção."
)
_FORMA = {"matricula": str, "projetos": {str: {str: str}}}


@lru_cache(maxsize=32)
def _imagem(desenhar: Callable[..., Figura], *argumentos: object) -> h.Html:
    return h.figura(desenhar(*argumentos))


def _opcoes(campos: Mapping[str, str]) -> dict[str, dict[str, str]]:
    bitolas = {nome: f"{nome} (interno de {escrever(1000 * t.diametro, 2)} mm)" for nome, t in tubos().items()}
    rotores = familia().get(campos.get("bomba", ""), {})
    outras = {"bomba": list(familia()), "rotor": list(rotores), "motor": list(motores())}
    outras |= {"classe": list(CLASSES), "protecao": list(PROTECOES)}
    return {"succao": bitolas, "recalque": bitolas} | {campo: {n: n for n in nomes} for campo, nomes in outras.items()}


def _faltam(campos: Mapping[str, str]) -> list[str]:
    return [rotulo.lower() for nome, rotulo in ESCOLHAS.items() if campos.get(nome) not in _opcoes(campos)[nome]]


def _montar(local: Local, campos: Mapping[str, str]) -> tuple[Projeto, Motor]:
    bomba = familia()[campos["bomba"]][campos["rotor"]]
    succao, recalque = tubos()[campos["succao"]], tubos()[campos["recalque"]]
    return Projeto(local, succao, recalque, bomba, campos.get("registro") == "regulado"), motores()[campos["motor"]]


def _menus(campos: Mapping[str, str], *nomes: str) -> h.Html:
    opcoes = {nome: [("", "escolha…"), *itens.items()] for nome, itens in _opcoes(campos).items()}
    opcoes["registro"] = [("", "todo aberto"), ("regulado", "regulado para a vazão necessária")]
    rotulos = ESCOLHAS | OUTRAS
    return h.fila(h.rotulado(rotulos[n], h.menu(n, rotulos[n], opcoes[n], campos.get(n))) for n in nomes)


def _sua_conta(nome: str, rotulo: str, unidade: str, digitado: str, certo: float | None, dica: str) -> h.Html:
    """Um campo opcional, em que o estudante confere a conta que fez no papel."""
    resposta = h.nota("Para conferir, escolha antes os dois tubos.", "aviso")
    if certo:
        try:
            confere = abs(ler_resposta(digitado, unidade).valor / certo - 1) <= 0.015
            resposta = h.nota("Confere.", "certo") if confere else h.nota(f"Não confere. {dica}", "aviso")
        except ErroDeUnidade as erro:
            resposta = h.nota(str(erro), "aviso")
    campo = h.rotulado(rotulo, h.campo(nome, rotulo, digitado, "tecle Enter para conferir"), f" {unidade}")
    return h.fila(campo, h.bloco(digitado.strip() and resposta, data_veredito=True), data_grupo=True)


def _contas(local: Local, campos: Mapping[str, str]) -> list[h.Html]:
    succao, recalque = (tubos().get(campos.get(nome, "")) for nome in ("succao", "recalque"))
    H = local.sistema(succao, recalque, "A").H(local.Q) if succao and recalque else None
    da_vazao = "Divida o volume de um dia, em m³, pelas horas de bomba."
    da_altura = "Some as duas alturas e as duas perdas, com a vazão necessária e a rugosidade dos tubos velhos."
    instrucao = (
        "Faça as contas no papel, como nos exemplos; os dois campos são só para você as conferir. Da vazão, tire o "
        "diâmetro de Forchheimer e, com ele, escolha os dois tubos."
    )
    return [
        h.marca("p", instrucao),
        _sua_conta("Q", "Vazão necessária", "m³/h", campos.get("Q", ""), local.Q, da_vazao),
        _menus(campos, "succao", "recalque"),
        _sua_conta("H", "Altura manométrica no caso A, ainda sem os cones", "m", campos.get("H", ""), H, da_altura),
    ]


def _bomba(campos: Mapping[str, str]) -> h.Html:
    instrucao = (
        "Ache no diagrama o seu ponto de vazão e altura manométrica e escolha uma bomba; nas curvas dela, o primeiro "
        "rotor que passa acima do ponto. Entre duas quadrículas, comece pela da direita: a vazão real será maior que "
        "a necessária."
    )
    diagrama = h.dobra("O diagrama de quadrículas", _imagem(_figuras.cobertura), open=True)
    curvas = campos.get("bomba") in familia() and _imagem(_figuras.folha, campos["bomba"])
    return h.trecho(h.marca("p", instrucao), diagrama, _menus(campos, "bomba"), curvas)


@lru_cache(maxsize=8)
def _parecer(p: Projeto, motor: Motor, classe: str, protecao: str, antigo: bool) -> h.Html:
    itens = julgar(p, motor, classe, protecao)
    aprovado = not any(item.falha for item in itens)
    notas = [h.nota(conclusao(itens), "certo" if aprovado else "erro")]
    if antigo and (antes := conclusao(julgar_a_operacao(replace(p, com_cones=False), motor))) != conclusao(itens):
        notas.append(h.nota(_MUDOU.format(antes), "aviso"))
    for i in sorted(itens, key=lambda item: not item.falha):
        titulo = h.marca("b", f"{'✗' if i.falha else '✓'} {i.criterio}: {i.falha or 'atende'}.")
        notas.append(h.marca("p", titulo, f" {i.numeros} {i.remedio}", classe="nota erro" if i.falha else "nota"))
    if aprovado:
        notas += [h.nota(frase_do_custo(p)), *(h.nota(r, "aviso") for r in ressalvas(p, motor, classe))]
    casos = not p.impedimento and h.tabela(tabela_dos_casos(p))
    return h.bloco(notas, _imagem(_figuras.operacao, p), casos, data_veredito=True)


class FormularioDoProjeto(PaginaViva):
    """Mostra-se quando é a última linha da célula."""

    _guardado: Guardado

    def __init__(self, pasta: Path) -> None:
        self._guardado = Guardado(pasta / "projeto_de_instalacao.json", "bombas/projeto", _FORMA)
        self._matricula, self._entregas = self._guardado.dados["matricula"], dict[str, h.Html]()
        if self._guardado.lido and not self._matricula:
            self._matricula = progresso(pasta).dados["matricula"]
        super().__init__(reaproveitada=True)

    @property
    def _chave(self) -> str:
        return chave_da_matricula(self._matricula)

    @property
    def _campos(self) -> dict[str, str]:
        return self._guardado.valor("projetos", self._chave) or {}

    def _retrato(self) -> dict[str, Any]:
        linhas = dados_do_local(EXEMPLO)
        texto = "\n".join([_CONVITE, *map(": ".join, linhas)])
        return em_html(texto, h.marca("p", h.marca("i", _CONVITE)) + h.tabela(linhas))._repr_mimebundle_()

    def _reler(self) -> None:
        """Se o arquivo estava preso, a matrícula só aparece agora."""
        estava_preso = not self._guardado.lido
        super()._reler()
        if estava_preso:
            self._matricula = self._matricula or self._guardado.dados["matricula"]

    def _reagir(self, evento: Evento) -> None:
        if evento.nome in ("matricula", "usar"):
            self._matricula = evento.grupo["matricula"].strip()
        elif evento.nome == "trazer":
            self._trazer(self._guardado.dados["projetos"].get(evento.valor, {}))
        elif evento.nome != "gerar":
            self._guardado.digitar(("projetos", evento.dono, evento.nome), evento.valor, evento.antes)
        elif not _faltam(self._campos):
            self._entregas = {self._estado: self._gerar()}
        if evento.nome == "bomba":
            self._guardado.mudar(("projetos", evento.dono, "rotor"), "")
            self._guardado.mudar(("projetos", evento.dono, "criterios"), "2")  # um projeto sem esta chave é antigo
        if self._matricula or evento.nome in ("matricula", "usar"):  # uma aba sem matrícula não apaga a da outra
            self._guardado.mudar(("matricula",), self._matricula)

    @property
    def _estado(self) -> str:
        """Um PDF só é oferecido enquanto nada mudar, nesta aba ou em outra."""
        return impressao([self._matricula, self._campos])

    def _gerar(self) -> h.Html:
        pdf = memorial(*_montar(local_de(self._chave), self._campos), self._matricula, self._campos)
        link = h.baixar("Baixar o memorial (PDF)", f"memorial_{self._chave[:40] or 'exemplo'}.pdf", pdf)
        return h.trecho(link, h.ressalvas_do_pdf(PEDIDOS, self._campos))

    def _por_trazer(self, outro: Mapping[str, str]) -> list[str]:
        """Um nome já escrito fica como está; os outros textos se emendam."""
        diferentes = [nome for nome in PEDIDOS if outro.get(nome, "").strip() not in self._campos.get(nome, "")]
        return [nome for nome in diferentes if nome in TEXTOS or not self._campos.get(nome)]

    def _trazer(self, outro: Mapping[str, str]) -> None:
        for nome in self._por_trazer(outro):
            self._guardado.digitar(("projetos", self._chave, nome), outro[nome], "")

    def _de_outras_matriculas(self) -> h.Html:
        """Quem corrige a matrícula ganha outro local, mas não precisa escrever tudo de novo."""
        chaves = [chave for chave, outro in self._guardado.dados["projetos"].items() if self._por_trazer(outro)]
        origens = {chave: f"da matrícula {chave}" if chave else "do exemplo" for chave in chaves}
        return h.fila(h.botao("trazer", f"Trazer o texto {origem}", value=chave) for chave, origem in origens.items())

    def _desenhar(self) -> Vista:
        campos, local, faltam = self._campos, local_de(self._chave), ", ".join(_faltam(self._campos))
        de_quem = "Este é o seu local" if self._chave else "Sem matrícula, este é o local do exemplo"
        matricula = h.rotulado("Matrícula", h.campo("matricula", "Matrícula do projeto", self._matricula))
        parecer = h.nota(f"Falta escolher: {faltam}.")
        if not faltam:
            p, motor = _montar(local, campos)
            classe, protecao = campos.get("classe", ""), campos.get("protecao", "")
            parecer = _parecer(p, motor, classe, protecao, antigo=not (p.regulado or "criterios" in campos))
        escolhas = _menus(campos, *ESCOLHAS, *OUTRAS)
        partes = {
            "1. O local": [
                h.fila(matricula, h.botao("usar", "Ver o meu local"), data_grupo=True),
                h.marca("p", f"{de_quem} (dados adotados):"),
                h.tabela(dados_do_local(local)),
            ],
            "2. Os tubos": _contas(local, campos),
            "3. A bomba": _bomba(campos),
            "4. O rotor, o motor, o golpe e o parecer": h.bloco(escolhas, parecer, data_grupo=True),
            "5. O memorial de cálculo": [
                self._de_outras_matriculas(),
                h.rotulado("Nome", h.campo("nome", "Nome")),
                [h.caixa_de_texto(nome, rotulo, 3) for nome, rotulo in TEXTOS.items()],
                h.fila(not faltam and h.botao("gerar", "Gerar o memorial", True), self._entregas.get(self._estado)),
            ],
        }
        secoes = [h.bloco(h.marca("h4", titulo), corpo) for titulo, corpo in partes.items()]
        return Vista(h.trecho(h.recado_de(self._guardado), secoes, h.recado_de(self._guardado)), campos, self._chave)


_aberto = cache(FormularioDoProjeto)


def projeto(pasta: str | PathLike[str] = ".") -> FormularioDoProjeto:
    """O formulário do projeto da lição 15. As escolhas e os textos ficam em `pasta`, por matrícula.

    Chamada de novo, devolve o mesmo formulário.
    """
    return _aberto(Path(pasta).resolve())
