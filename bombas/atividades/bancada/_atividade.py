"""A bancada na tela. O navegador manda os gestos e anima; o que vale é o que o Python responde."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ...ensaio import bancadas
from ...erros import ErroBombas
from ...formulario import Evento, Guardado, PaginaViva, Vista, h
from ...unidades import em
from . import _desenho, _pagina
from ._caderneta import Caderneta, ler_caderneta
from ._cavitacao import vazoes_de_ensaio
from ._ensaio_das_curvas import MARCA, EnsaioDasCurvas
from ._ensaio_de_npsh import EnsaioDeNpsh
from ._instrumentos import DE_PONTEIRO, INSTRUMENTOS
from ._modelo import ABERTURAS, CAPACIDADE, TARA, Simulacao
from ._mostradores import escala

ENSAIOS = {"curvas": "Bancada virtual", "cavitacao": "Ensaio de cavitação"}
_FORMA = {"ensaios": {str: ler_caderneta}, "escolhas": {str: {str: int}}}


def _nos_ponteiros(estado: dict[str, float]) -> dict[str, float]:
    return {nome: float(em(estado[nome], INSTRUMENTOS[nome].unidade)) for nome in DE_PONTEIRO}


class BancadaNaTela(PaginaViva):
    _esm = PaginaViva._esm + Path(__file__).with_name("animacao.js").read_text("utf-8")
    _css = PaginaViva._css + Path(__file__).with_name("estilo.css").read_text("utf-8")
    _guardado: Guardado

    def __init__(self, bancada: Simulacao, ensaio: str) -> None:
        self._ensaio, self._origem = ensaio, bancada
        self._bancadas = {n: type(bancada)(n, bancada._semente, bancada._ideal) for n in bancadas()}
        self._bancadas[bancada.numero] = bancada
        self._vazoes = {n: vazoes_de_ensaio(b) if ensaio == "cavitacao" else [0] for n, b in self._bancadas.items()}
        if not self._vazoes[bancada.numero]:
            raise ErroBombas(
                f"O catálogo da {bancada.bomba.nome} não traz o NPSH nas vazões do ensaio de cavitação. Escolha uma "
                f"destas bancadas: {', '.join(str(n) for n, vazoes in self._vazoes.items() if vazoes)}."
            )
        self._guardado = Guardado(Path.cwd() / "bancada_virtual.json", "bombas/bancada", _FORMA, versao=2)
        self._escolhas = {"bancada": int(bancada.numero), "vazao": 6, "assistido": 0}
        self._escolhas |= self._guardado.valor("escolhas", self._chave_de(bancada.numero)) or {}
        self._montar()
        caderneta = self._operacao.caderneta
        self._dito = "Retomei o que você tinha anotado." if caderneta.pontos or any(caderneta.digitado.values()) else ""
        if not caderneta.pela_tabela:
            self._dito += (
                " Este ensaio começou com a parábola do catálogo e continua com ela; os novos seguem a tabela."
            )
        self._erro = ""
        super().__init__()

    def _chave_de(self, numero: int) -> str:
        ideal = "/ideal" if self._origem._ideal else ""
        return f"{self._ensaio}/bancada {numero}/semente {self._origem._semente}{ideal}"

    def _montar(self) -> None:
        """Cada bancada, e cada vazão do ensaio de cavitação, tem a sua caderneta."""
        e = self._escolhas
        if not self._vazoes.get(e["bancada"]):
            e["bancada"] = self._origem.numero
        bancada, self._chave = self._bancadas[e["bancada"]], self._chave_de(e["bancada"])
        e["vazao"] = min(self._vazoes[e["bancada"]], key=lambda vazao: abs(vazao - e["vazao"]))
        self._operacao: EnsaioDasCurvas | EnsaioDeNpsh
        if self._ensaio == "curvas":
            self._operacao = EnsaioDasCurvas(bancada, Caderneta(), self._guardado.caminho.parent)
            extremos = [bancada.estado(abertura) for abertura in ABERTURAS]
        else:
            self._chave += f"/{e['vazao']} m3h"
            self._operacao = EnsaioDeNpsh(bancada, Caderneta(100), e["vazao"])
            extremos = [self._operacao.fisica.estado(abertura) for abertura in (0, 1)]
        self._reler()
        self._escalas = {nome: escala(nome, max(_nos_ponteiros(x)[nome] for x in extremos)) for nome in DE_PONTEIRO}
        self._cena = self._desenho()

    def _registros(self) -> tuple[float, float | None]:
        abertura = self._operacao.caderneta.abertura / 100
        return (abertura, None) if self._ensaio == "curvas" else (float(self._operacao.estado()["saida"]), abertura)

    def _desenho(self) -> str:
        valores = _nos_ponteiros(self._operacao.estado())
        return _desenho.bancada(self._escalas, valores, *self._registros(), self._operacao.caderneta.tanque)

    def _retrato(self) -> dict[str, Any]:
        frase = f"{ENSAIOS[self._ensaio]}, com dados simulados. Execute a lição (botão ▶▶) para operar a bancada."
        return {"image/png": _desenho.retrato(self._desenho(), frase), "text/plain": frase}

    def _reler(self) -> None:
        self._guardado.reler()
        self._operacao.assistido = bool(self._escolhas["assistido"])
        if self._guardado.valor("ensaios", self._chave):
            self._operacao.caderneta = ler_caderneta(self._guardado.valor("ensaios", self._chave))
        if self._operacao.caderneta.pela_tabela != self._operacao.bancada._pela_tabela:
            self._operacao.bancada._seguir_a_tabela(self._operacao.caderneta.pela_tabela)
            self._montar()

    def _reagir(self, evento: Evento) -> None:
        self._dito = ""
        if evento.nome in (*INSTRUMENTOS, "npsh") and evento.dono != self._chave:  # a tecla veio depois da troca
            if self._guardado.valor("ensaios", evento.dono):
                self._guardado.mudar(("ensaios", evento.dono, "digitado", evento.nome), evento.valor)
        elif evento.nome in (*INSTRUMENTOS, "npsh"):  # um erro fica à vista enquanto ele corrige
            self._operacao.digitar(evento.nome, evento.valor)
        elif evento.nome in self._escolhas:
            self._escolhas[evento.nome], self._erro = int(evento.valor), ""
            self._operacao.errados = set()
            self._operacao.assistido = bool(self._escolhas["assistido"])
            if evento.nome != "assistido":
                self._montar()
        elif evento.nome in self._operacao.gestos:
            try:
                self._dito, self._erro = getattr(self._operacao, evento.nome)(evento.valor), ""
            except ErroBombas as erro:
                self._erro = str(erro)
        self._guardado.mudar(("ensaios", self._chave), asdict(self._operacao.caderneta))
        self._guardado.mudar(("escolhas", self._chave_de(self._origem.numero)), dict(self._escolhas))

    def _desenhar(self) -> Vista:
        o = self._operacao
        if isinstance(o, EnsaioDasCurvas):
            o.publicar()
        cena = h.bloco(h.Html(self._cena), classe="cena", data_fixo=self._chave)
        partes = [self._topo(), cena, _pagina.controles(o, self._escalas), self._recado()]
        return Vista(h.bloco(partes, classe=self._ensaio, data_estado=self._para_animar()), o.textos(), self._chave)

    def _topo(self) -> h.Html:
        e = self._escolhas
        nomes = [(str(n), f"Bancada {n}: {b.bomba.nome}") for n, b in self._bancadas.items() if self._vazoes[n]]
        vazoes = [(str(v), f"Vazão fixa de {v} m³/h") for v in self._vazoes[e["bancada"]]]
        assistido = h.marca("input", type="checkbox", name="assistido", checked=bool(e["assistido"]))
        return h.bloco(
            h.marca("span", h.marca("b", ENSAIOS[self._ensaio]), " (dados simulados)"),
            h.menu("bancada", "Bancada", nomes, str(e["bancada"])),
            self._ensaio == "cavitacao" and h.menu("vazao", "Vazão", vazoes, str(e["vazao"])),
            h.marca("label", assistido, " Modo assistido", title="A bancada lê os instrumentos por você"),
            classe="topo",
        )

    def _recado(self) -> h.Html:
        """No modo assistido, as leituras vão também para o leitor de tela."""
        o, falado = self._operacao, ""
        frase = " ".join(
            filter(None, [self._guardado.recado, *([self._erro] if self._erro else [self._dito, o.dica()])])
        )
        tom = "certo" if isinstance(o, EnsaioDeNpsh) and o.acertou() else ""
        if self._erro or self._guardado.recado or (isinstance(o, EnsaioDasCurvas) and o.transbordou):
            tom = "erro"
        if o.assistido and not self._erro and not o.coletando:
            lidos = [(INSTRUMENTOS[nome], o.textos()[nome]) for nome in o.campos]
            leituras = "; ".join(f"{i.rotulo.lower()} {texto} {i.unidade}" for i, texto in lidos if texto)
            falado = f" Registro em {o.caderneta.abertura} %. Leituras: {leituras}."
        atributos = {"role": "status", "data_insistir": bool(self._guardado.falha), "data_veredito": tom == "certo"}
        return h.marca("p", frase, h.marca("span", falado), classe=f"recado {tom}", **atributos)

    def _para_animar(self) -> str:
        o, verdade = self._operacao, self._operacao.estado()
        estado = {"tara": TARA, "marca": MARCA, "capacidade": CAPACIDADE, "tanque": o.caderneta.tanque}
        estado |= {"vazao": verdade["Q"] * o.bancada.bomba.fluido.massa_especifica, "bolhas": verdade.get("bolhas", 0)}
        estado |= {"tempo": o.caderneta.pesagem.get("tempo", 0), "assistido": o.assistido, "coletando": o.coletando}
        tremor = {nome: 0 if o.bancada._ideal else i.tremor for nome, i in INSTRUMENTOS.items()}
        return json.dumps(
            estado | {"registros": self._registros(), "ponteiros": _nos_ponteiros(verdade), "tremor": tremor}
        )
