"""Antes de ver a conta pronta, o estudante faz a de um dos seus pontos, e cada passo é conferido."""

from ..._numeros import escrever
from ..._pastas import toml_ao_lado
from ...ensaio import Ensaio, conferir_resposta, resumo
from ...erros import ErroDeUnidade
from ...formulario import Evento, h, ler_resposta
from ...planilha import GRANDEZAS
from ...relatorio import passos
from ...visual import com_simbolos
from ._trabalho import Trabalho

_PASSOS = toml_ao_lado(__file__, "sua_vez")


def _conferir(respostas: dict[str, str], ensaio: Ensaio, linha: int) -> dict[str, tuple[bool, str]]:
    """De cada passo respondido, se está certo e o que dizer."""
    vereditos, anteriores = {}, dict[str, tuple[float, bool]]()
    for nome, (_, unidade, pista) in _PASSOS.items():
        if not respostas.get(f"{linha} {nome}") or nome not in ensaio.detalhes(linha):
            continue
        try:
            numero = ler_resposta(respostas[f"{linha} {nome}"], unidade)
            certo, causa = conferir_resposta(ensaio, linha, nome, numero, anteriores)
            anteriores[nome] = (numero.valor, certo)
            vereditos[nome] = certo, f"Certo! {causa}" if certo else f"Ainda não. {causa or pista}"
        except ErroDeUnidade as erro:
            vereditos[nome] = False, str(erro)
    return vereditos


def para_o_relatorio(t: Trabalho, ensaio: Ensaio) -> list[str]:
    respostas = t.dados["sua_vez"]
    return [
        f"{_PASSOS[nome][0]} ({_PASSOS[nome][1] or 'sem unidade'}), na {ensaio.mapa.lugar(linha)}: "
        f"{respostas[f'{linha} {nome}']}. {frase}"
        for linha in ensaio.mapa.linhas
        for nome, (_, frase) in _conferir(respostas, ensaio, linha).items()
    ]


def _dados(ensaio: Ensaio, linha: int) -> str:
    mapa, detalhes, dados = ensaio.mapa, ensaio.detalhes(linha), []
    for nome, entrada in mapa.entradas.items():
        numero = entrada.numeros(len(mapa.linhas))[mapa.linhas.index(linha)]
        if numero and nome in detalhes and nome != "temperatura":
            dados.append(f"{GRANDEZAS[nome].rotulo} {entrada.campo.como_escrito(numero.valor)}")
    if "massa_especifica" in detalhes.keys() - mapa.entradas.keys():
        dados.append(f"massa específica {escrever(detalhes['massa_especifica'])} kg/m³")
    return f" {'; '.join(dados)}."


def sua_vez(t: Trabalho, ensaio: Ensaio) -> h.Html:
    respostas, mapa = t.dados["sua_vez"], ensaio.mapa
    uteis = [p["linha"] for p in ensaio.pontos if p["Q"]][:150]
    linha = next((n for n in uteis if str(n) == respostas.get("linha")), resumo.linha_de_exemplo(ensaio))
    detalhes, vereditos = ensaio.detalhes(linha), _conferir(respostas, ensaio, linha)
    opcoes = {str(n): mapa.lugar(n) for n in [*uteis, linha]}
    partes = [
        h.fila("Calcule o ponto da ", h.menu("vez:linha", "Ponto a calcular", opcoes.items(), str(linha))),
        h.marca("p", h.marca("b", "Dados:"), _dados(ensaio, linha)),
    ]
    certos = []
    for nome, (rotulo, unidade, _) in _PASSOS.items():
        if nome in detalhes:
            certo, frase = vereditos.get(nome, (False, ""))
            campo = h.campo(f"vez:{linha} {nome}", rotulo, respostas.get(f"{linha} {nome}", ""))
            entrada = h.bloco(h.marca("span", h.Html(com_simbolos(rotulo))), campo, unidade, classe="fila entrada")
            veredito = h.bloco(h.nota(frase, "certo" if certo else "aviso"), data_veredito=True)
            partes.append(h.bloco(entrada, veredito, data_grupo=True))
            certos.append(certo)
    if not respostas.get("revelar") and not (certos and all(certos)):
        botoes = h.fila(h.botao("vez:conferir", "Conferir", True), h.botao("vez:revelar", "Pular e ver a conta"))
        return h.trecho(partes, botoes)
    itens = [h.marca("li", nome, h.bloco(h.equacao(conta), classe="rolante")) for nome, conta in passos(detalhes)]
    return h.trecho(partes, h.marca("h4", f"A conta da {mapa.lugar(linha)}, passo a passo"), h.marca("ol", itens))


def responder(t: Trabalho, evento: Evento) -> None:
    """Cada campo já avisa ao mudar; o botão Conferir só serve para sair dele."""
    chave = evento.nome.partition(":")[2]
    if chave != "conferir":
        t.anotar("sua_vez", chave, "sim" if chave == "revelar" else evento.valor.strip())
