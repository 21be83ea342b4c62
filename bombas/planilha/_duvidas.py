"""O que a planilha diz em volta das leituras, e que põe o mapa em dúvida. Nada aqui muda o mapa: só avisa."""

import re
from contextlib import suppress
from statistics import median

from .._recado import Conselho, Remedio
from ..erros import ErroDePlanilha
from ._campo import Campo, aponte, informe
from ._grade import citar
from ._grandezas import DENSIDADES, GRANDEZAS
from ._irmas import concordam
from ._mapa import Entrada
from ._nomes import DEFEITUOSO, PARCIAL, palavras, sem_indice
from ._proposta import Proposta

_OUTRO_LIQUIDO = re.compile(r"\b(oleo|oil|diesel|glicerina|glycer\w+|querosene|alcool|etanol|salmoura|brine|solucao)\b")
_CORRECAO = re.compile(
    r"^(constante d|fator|factor|multiplic|relacao|ratio|polias?|reducao|tara|zero|offset|correcao|correction|calibra"
    r"|h[esd12] |z[esd12] )|\b(em vazio|no load)\b"
)


def duvidar(p: Proposta) -> None:
    notas = {" ".join(palavras(nota)): nota for nota in p.reuniao.notas}
    for e in p.entradas.values():
        if e.quem == "planilha":
            _do_nome(p, e)
        if e.nome in ("p_entrada", "vacuo", "p_saida", "dp_medidor") and e.campo.em_outra_dimensao:
            _da_coluna_de_liquido(p, e, list(notas))
    if not p.entradas.keys() & set(DENSIDADES) and (liquido := next(filter(_OUTRO_LIQUIDO.search, notas), None)):
        frase = f"A planilha diz {citar(notas[liquido])}, mas fiz as contas com água."
        p.avisar("outro_liquido", frase, Conselho(" Se o líquido é outro, use "), informe("massa_especifica"), ".")
    _das_sobras(p)
    _das_fases(p)
    _das_eletricas(p)


def _do_nome(p: Proposta, e: Entrada) -> None:
    rotulo = GRANDEZAS[e.nome].rotulo
    if e.campo.constante and e.campo.nota == PARCIAL and e.nome.startswith("d"):
        _avisar(p, f"Li a {e.origem} como {rotulo}.", Conselho(" Se é outra coisa, use "), informe(e.nome), ".")
    if not e.campo.constante and not e.juncao and (rival := _rival(p, e)):
        frase = f"Para {rotulo}, usei a {e.origem}, mas a {rival.origem} diz outra coisa."
        _avisar(p, frase, Conselho(" Para trocar, use "), aponte(e.nome, rival.chave), ".")


def _da_coluna_de_liquido(p: Proposta, e: Entrada, notas: list[str]) -> None:
    mercurio = any(re.search(r"\b(hg|mercur\w+)\b", n) for n in [*notas, " ".join(palavras(e.campo.rotulo))])
    if mercurio or (e.campo.unidade_lida.fator < 0.1 and not e.campo.unidade_imposta):
        frase = f"Li a {e.origem} como altura do próprio líquido bombeado."
        remedio = aponte(e.nome, f"{e.campo.chave} ({e.campo.unidade}Hg)")
        _avisar(p, frase, Conselho(" Se é de mercúrio, use "), remedio, ".")


def _das_sobras(p: Proposta) -> None:
    """O que ficou sem uso e parece uma correção das leituras ou o rendimento do motor."""
    usadas = {c.chave for e in p.entradas.values() for c in e.campos}
    constantes = [c for c in p.campos if c.constante and c.chave not in usadas]
    sobras = [*p.reuniao.soltas, *(f"{c.rotulo} {citar(c.celulas[0].conteudo)[1:-1]}" for c in constantes)]
    correcoes = [s for s in sobras if _CORRECAO.search(t := " ".join(palavras(s))) and re.search(r" \d", t)]
    if correcoes:
        frase = f"Não apliquei {'; '.join(map(citar, correcoes[:6]))}."
        _avisar(p, f"{frase} Se isso corrige alguma leitura, ou entra no Δh, faça a correção na planilha.")
    de_placa = [s for s in sobras if re.match(r"(?i)(rend|efici|effic|η).*\d", s)]
    if de_placa and "tensao" in p.entradas and "rendimento_motor" not in p.entradas:
        frase = f"Tomei cos φ por rendimento do motor, e não usei {citar(de_placa[0])}."
        _avisar(p, frase, Conselho(" Se esse é o do motor, use "), informe("rendimento_motor"), ".")


def _avisar(p: Proposta, *frase: str | Remedio) -> None:
    p.avisar("leitura_duvidosa", *frase)


def _rival(p: Proposta, e: Entrada) -> Campo | None:
    """Outra coluna que, com um nome menos claro, também diz ser essa grandeza e traz outros valores."""
    vistas = {c.chave for c in (*e.campos, *e.candidatos)}
    for c in p.campos:
        if c.nome == e.nome and c.nota > DEFEITUOSO and not c.constante and c.chave not in vistas:
            with suppress(ErroDePlanilha):
                if any(n and n.valor for n in p.fixar(c).numeros) and not concordam(e.campo, p.fixar(c)):
                    return c
    return None


def _das_fases(p: Proposta) -> None:
    """Num trifásico sob carga, P passa de V·I. Se não passa, ou se não há P, as três fases são só um palpite."""
    if (fases := p.entradas.get("fases")) and fases.quem == "padrao" and not p.perguntas:
        P, V, corrente = (
            p.entradas[n].numeros(len(p.linhas)) if n in p.entradas else []
            for n in ("potencia_ativa", "tensao", "corrente")
        )
        razoes = [w.valor / v.valor / i.valor for w, v, i in zip(P, V, corrente, strict=False) if w and v and i]
        if median(razoes or [0]) < 1.03:
            pista = ", mas a potência não costuma passar de V·I, como num monofásico ou em corrente contínua" * bool(
                razoes
            )
            remedio = Remedio("com", "fases", "1", GRANDEZAS["fases"].rotulo)
            _avisar(p, f"Supus um motor trifásico{pista}.", Conselho(" Se ele não é trifásico, use "), remedio, ".")


def _das_eletricas(p: Proposta) -> None:
    if (tensao := p.entradas.get("tensao")) and sum(t in ("fase", "phase") for t in palavras(tensao.campo.rotulo)) == 1:
        _avisar(p, f"Usei a {tensao.origem} como tensão de linha. Se ela é entre fase e neutro, multiplique-a por √3.")
    # P1 e P2 tanto são a potência elétrica e a de eixo quanto os dois wattímetros de um trifásico.
    par = [c for nome in ("potencia_ativa", "potencia_eixo") for c in p.candidatos(nome) if not c.do_usuario]
    if len({c.nome for c in par}) == len(par) == 2 and sem_indice(par[0].rotulo) == sem_indice(par[1].rotulo):
        frase = f"Li a {par[0].origem} como a potência elétrica e a {par[1].origem} como a de eixo."
        soma = aponte("potencia_ativa", f"{par[0].chave} + {par[1].chave}")
        _avisar(p, frase, Conselho(" Se são dois wattímetros, use "), soma, ".")
