"""O que cada parte da lição mostra da planilha ativa: ao vivo, em HTML, e no retrato que fica sem kernel."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ..._recado import dizer
from ...ensaio import Ensaio, resumo
from ...formulario import h
from ...relatorio import Relatorio
from ...visual import Figura, Saida, sem_mathjax
from . import _digitacao, _entrega, _grade, _menus, _sua_vez
from ._trabalho import Trabalho

_CONTEUDO: dict[str, Callable[[Relatorio], list[Figura | Saida]]] = {
    "formulario": lambda r: [r.leitura(), r.avisos(), r.tabela()],
    "sua_vez": lambda r: [r.ponto()],
    "questao1": lambda r: [r.caracteristicas(), r.ajustes()],
    "questao2": lambda r: [r.representativas()],
    "questao4": lambda r: [r.outro_fluido(), r.previsao(massa_especifica=800)],
    "questao5": lambda r: [r.prototipo(), r.previsao(lambda_N=2, lambda_D=1 / 3)],
    "incertezas": lambda r: [r.incertezas()],
}
DEMORADAS = ("questao1", "questao2", "questao4", "questao5")
NOMES = (*_CONTEUDO, *(f"discussao{n}" for n in range(1, 6)), "entrega")
_DICA = "Execute a lição (botão ▶▶) para usar a sua planilha e escrever o relatório."
POR_CALCULAR = "Há leituras digitadas que ainda não entraram nas contas. Clique em “Calcular com estas leituras”."


def faixa(t: Trabalho) -> h.Html:
    return h.marca("p", "Planilha: ", h.marca("b", t.caminho.name), t.ensaio and t.ensaio.origem, classe="ativa")


def ao_vivo(nome: str, t: Trabalho) -> h.Html:
    if nome == "formulario":
        return _formulario(t)
    if nome.startswith("discussao"):
        return h.trecho(t.abas and h.caixa_de_texto(f"questao{nome[-1]}", f"A sua discussão da questão {nome[-1]}"))
    espera = h.nota(
        "Ainda não há resultados desta planilha. Veja o que falta no formulário, no alto da página.", "aviso"
    )
    if nome == "entrega":
        return h.trecho(t.abas and _entrega.campos(bool(t.ensaio)), not t.ensaio and espera)
    if not t.ensaio:
        return espera
    return _sua_vez.sua_vez(t, t.ensaio) if nome == "sua_vez" else _resultados(nome, t.ensaio)


def _conteudo(nome: str, ensaio: Ensaio) -> list[Figura | Saida]:
    partes = _CONTEUDO[nome](Relatorio(ensaio))
    if nome == "questao2" and len({grupo.rpm for grupo in ensaio.ajustaveis}) > 1:
        partes.append(Relatorio(ensaio).mapa())
    return partes


def _em_html(parte: Figura | Saida, compacta: bool = False) -> h.Html:
    return h.bloco(h.Html(parte.rico), classe="rolante") if isinstance(parte, Saida) else h.figura(parte, compacta)


@lru_cache(maxsize=len(_CONTEUDO))
def _resultados(nome: str, ensaio: Ensaio) -> h.Html:
    return h.trecho(map(_em_html, _conteudo(nome, ensaio)))


def _situacao(t: Trabalho) -> h.Html:
    notas = [h.nota(duvida, "aviso") for duvida in t.duvidas]
    if notas:
        notas.append(h.fila(h.botao("entendi", "Entendi")))
    notas += [h.nota(a.mensagem, "aviso") for a in (t.ensaio.avisos if t.ensaio else []) if a.codigo == "outro_ensaio"]
    perguntas = t.mapa.perguntas if t.mapa else ()
    sem_menu = [dizer(p.recado, "formulario") for p in perguntas if p.nome in ("aba", "excluir")]
    if len(perguntas) > len(sem_menu):
        frase = f"Há {len(perguntas) - len(sem_menu)} pergunta(s) em aberto, em destaque mais abaixo."
        notas.append(h.nota(f"{frase} Responda para ver os resultados.", "erro"))
    return h.bloco(notas, [h.nota(frase, "erro") for frase in [t.erro, *sem_menu]])


def _formulario(t: Trabalho) -> h.Html:
    if _digitacao.esta_em_branco(t):
        return _digitacao.editor(t)
    partes = [_digitacao.editor(t), _situacao(t)]
    if t.abas:
        partes.append(h.dobra("As suas células", _grade.grade(t), open=True))
    if t.mapa:
        partes.append(h.dobra("O que é cada coluna", _menus.menus(t, t.mapa), open=True))
    if t.ensaio:
        usos = set(t.ensaio.mapa.usos())  # estes já estão nos menus
        avisos = [h.nota(aviso, "aviso") for aviso in resumo.avisos(t.ensaio, "formulario")[:200]]
        partes += [
            h.marca("h4", "O que supus e o que não usei"),
            h.marca("ul", [h.marca("li", frase) for frase in t.ensaio.leitura if frase not in usos]),
            h.marca("h4", "Avisos"),
            h.bloco(avisos or h.nota("Nenhum aviso.", "certo")),
            faixa(t),
            _em_html(Relatorio(t.ensaio).tabela()),
        ]
    return h.trecho(partes)


def retrato(nome: str, t: Trabalho) -> dict[str, Any]:
    if nome not in _CONTEUDO or not t.ensaio:
        return {"text/plain": f"({_DICA})"}
    partes = _conteudo(nome, t.ensaio)
    texto = "\n".join([t.caminho.name, *map(repr, partes)])
    if nome == "sua_vez":
        conta = Relatorio(t.ensaio).ponto().rico
        dobrada = f"<details><summary>Ver a conta de um ponto</summary>\n\n{conta}\n\n</details>"
        return {"text/plain": texto, "text/markdown": f"*{_DICA}*\n\n{dobrada}"}
    topo = h.marca("p", h.marca("i", "Retrato de ", h.marca("b", t.caminho.name), f". {_DICA}"))
    return {"text/plain": texto, "text/html": sem_mathjax(h.trecho(topo, [_em_html(p, True) for p in partes]))}
