"""O que cada parte da lição mostra da planilha ativa: ao vivo, em HTML, e no retrato que fica sem kernel."""

import io
from collections.abc import Callable
from html import escape
from typing import Any

from ..._recado import dizer
from ...ensaio import resumo
from .._estilo import Figura
from .._folha import caixa_de_texto, em_endereco, nota
from .._relatorio import Relatorio
from .._textos import Saida, sem_mathjax
from . import _entrega, _grade, _menus, _sua_vez
from ._caderno import Caderno

_CONTEUDO: dict[str, Callable[[Relatorio], list[Figura | Saida]]] = {
    "formulario": lambda r: [r.leitura(), r.avisos(), r.tabela()],
    "sua_vez": lambda r: [r.ponto()],
    "questao1": lambda r: [r.caracteristicas(), r.ajustes()],
    "questao2": lambda r: [
        r.representativas(),
        *([r.mapa()] if len({g.rpm for g in r._ensaio._ajustaveis}) > 1 else []),
    ],
    "questao4": lambda r: [r.outro_fluido(), r.previsao(massa_especifica=800)],
    "questao5": lambda r: [r.prototipo(), r.previsao(lambda_N=2, lambda_D=1 / 3)],
    "incertezas": lambda r: [r.incertezas()],
}
DEMORADAS = ("questao1", "questao2", "questao4", "questao5")
NOMES = (*_CONTEUDO, *(f"discussao{n}" for n in range(1, 6)), "entrega")
_DICA = "Execute a lição (botão ▶▶) para usar a sua planilha e escrever o relatório."


def faixa(caderno: Caderno) -> str:
    origem = caderno.ensaio._origem if caderno.ensaio else ""
    return f'<p class="ativa">Planilha: <b>{escape(caderno.caminho.name)}</b>{origem}</p>'


def ao_vivo(nome: str, caderno: Caderno) -> str:
    if nome == "formulario":
        return _formulario(caderno)
    if nome.startswith("discussao"):
        return caixa_de_texto(f"questao{nome[-1]}", f"A sua discussão da questão {nome[-1]}") if caderno.abas else ""
    espera = nota("Ainda não há resultados desta planilha. Veja o que falta no formulário, no alto da página.", "aviso")
    if nome == "entrega":
        return _entrega.campos(bool(caderno.ensaio)) * bool(caderno.abas) + espera * (not caderno.ensaio)
    if not (caderno.ensaio and caderno.relatorio):
        return espera
    if nome == "sua_vez":
        return _sua_vez.sua_vez(caderno, caderno.ensaio)
    return "".join(map(_em_html, _CONTEUDO[nome](caderno.relatorio)))


def _em_html(parte: Figura | Saida, compacta: bool = False) -> str:
    if isinstance(parte, Saida):
        return f'<div class="rolante">{parte.rico}</div>'
    if compacta:
        png = parte._repr_mimebundle_()[0]["image/png"]
    else:
        parte.canvas.draw()
        parte.imagem().save(arquivo := io.BytesIO(), "png", compress_level=1)
        png = arquivo.getvalue()
    return f'<img alt="{escape(parte.descricao)}" src="{em_endereco(png, "image/png")}">'


def _formulario(caderno: Caderno) -> str:
    mapa, ensaio = caderno.mapa, caderno.ensaio
    situacao = nota(caderno.erro, "erro")
    if mapa and mapa.perguntas:
        situacao += nota(
            f"Há {len(mapa.perguntas)} pergunta(s) em aberto, em destaque mais abaixo. Responda para ver os "
            "resultados.",
            "erro",
        )
        situacao += "".join(
            nota(dizer(p.recado, "formulario"), "erro") for p in mapa.perguntas if p.nome in ("aba", "excluir")
        )
    partes = [f"<div>{situacao}</div>"]
    if caderno.abas:
        partes.append(f"<details open><summary>As suas células</summary>{_grade.grade(caderno)}</details>")
    if mapa:
        partes.append(f"<details open><summary>O que é cada coluna</summary>{_menus.menus(caderno, mapa)}</details>")
    if ensaio and caderno.relatorio:
        avisos = "".join(nota(aviso, "aviso") for aviso in resumo.avisos(ensaio, "formulario")[:200])
        supostos = "".join(f"<li>{escape(frase)}</li>" for frase in ensaio.leitura if " → " not in frase)
        partes += [
            f"<h4>O que supus e o que não usei</h4><ul>{supostos}</ul>",
            f"<h4>Avisos</h4><div>{avisos or nota('Nenhum aviso.', 'certo')}</div>",
            faixa(caderno) + _em_html(caderno.relatorio.tabela()),
        ]
    return "".join(partes)


def retrato(nome: str, caderno: Caderno) -> dict[str, Any]:
    if nome not in _CONTEUDO or not caderno.relatorio:
        return {"text/plain": f"({_DICA})"}
    partes = _CONTEUDO[nome](caderno.relatorio)
    texto = "\n".join([caderno.caminho.name, *map(repr, partes)])
    if nome == "sua_vez" and isinstance(conta := partes[0], Saida):
        dobrada = f"<details><summary>Ver a conta de um ponto</summary>\n\n{conta.rico}\n\n</details>"
        return {"text/plain": texto, "text/markdown": f"*{_DICA}*\n\n{dobrada}"}
    topo = f"<p><i>Retrato de <b>{escape(caderno.caminho.name)}</b>. {_DICA}</i></p>"
    corpo = "".join(_em_html(parte, compacta=True) for parte in partes)
    return {"text/plain": texto, "text/html": sem_mathjax(topo + corpo)}
