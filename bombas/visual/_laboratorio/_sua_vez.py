"""Antes de ver a conta pronta, o estudante faz a de um dos seus pontos, e cada passo é conferido."""

import re
from html import escape

from ..._numeros import Numero, escrever, ler_numero
from ...ensaio import Ensaio, conferir_resposta, resumo
from ...erros import ErroDeUnidade
from ...planilha import GRANDEZAS
from ...unidades import ler_unidade, separar
from .._documento import equacao_em_svg
from .._folha import Evento, botao, campo, em_endereco, menu, nota
from .._relatorio import passos
from ._caderno import Caderno

# O resultado: o rótulo, a unidade em que se responde e a pista para quem erra sem engano conhecido.
_PASSOS = {
    "Q": ("Vazão Q", "L/s", "Leve cada leitura ao SI antes da conta; 1 m³/s são 1000 L/s."),
    "H": ("Carga h_r", "m", "Ponha as duas pressões em pascal, com o vácuo negativo, e some Δh e o termo cinético."),
    "W_m": (
        "Potência de eixo Ẇm",
        "W",
        "Das leituras elétricas: potência aparente, cos φ, e Ẇm = η_motor·P. Do torque: ω·T.",
    ),
    "eta": ("Rendimento η", "%", "η = ρ·g·Q·hr/Ẇm, com Q em m³/s."),
    "C_H": ("Coeficiente C_H", "", "C_H = g·hr/(N·D)², com N em rev/s e D em metros."),
}


def sua_vez(caderno: Caderno, ensaio: Ensaio) -> str:
    estado, mapa = caderno.dados["sua_vez"], ensaio._mapa
    uteis = [p["linha"] for p in ensaio.pontos if p["Q"]][:150] or [resumo.linha_de_exemplo(ensaio)]
    linha = next((n for n in uteis if str(n) == estado.get("linha")), resumo.linha_de_exemplo(ensaio))
    d, k = ensaio.detalhes(linha), mapa.linhas.index(linha)
    dados = [
        f"{GRANDEZAS[nome].rotulo} {e.campo.como_escrito(n.valor)}"
        for nome, e in mapa.entradas.items()
        if nome in d and nome != "temperatura" and (n := e.numeros(len(mapa.linhas))[k])
    ] + [
        f"massa específica {escrever(d['massa_especifica'])} kg/m³"
        for _ in {"massa_especifica"} & d.keys() - mapa.entradas.keys()
    ]
    escolha = menu(
        "vez:linha", "Ponto a calcular", [(str(n), mapa.lugar(n)) for n in dict.fromkeys([*uteis, linha])], str(linha)
    )
    partes, certas = (
        [f'<div class="fila">Calcule o ponto da {escolha}</div><p><b>Dados:</b> {escape("; ".join(dados))}.</p>'],
        [],
    )
    anteriores: dict[str, tuple[float, bool]] = {}
    for nome, (rotulo, unidade, pista) in _PASSOS.items():
        if nome in d:
            resposta, certo, frase = estado.get(f"{linha} {nome}", ""), False, ""
            if resposta:
                try:
                    numero = _ler(resposta, unidade)
                    certo, causa = conferir_resposta(ensaio, linha, nome, numero, anteriores)
                    anteriores[nome] = (numero.valor, certo)
                    frase = f"Certo! {causa}" if certo else f"Ainda não. {causa or pista}"
                except ErroDeUnidade as erro:
                    frase = str(erro)
            entrada = campo(f"vez:{linha} {nome}", rotulo, resposta)
            rotulo = re.sub("_(.)", r"<sub>\1</sub>", rotulo)
            partes.append(f'<div class="fila entrada"><span>{rotulo}</span>{entrada}{unidade}</div>')
            partes.append(f"<div>{nota(frase, 'certo' if certo else 'aviso')}</div>")
            certas.append(certo)
    if estado.get("revelar") or (certas and all(certas)):
        imagens = (
            f'<li>{nome}<div class="rolante"><img class="equacao" alt="{escape(equacao)}" '
            f'src="{em_endereco(equacao_em_svg(equacao).encode(), "image/svg+xml")}"></div></li>'
            for nome, equacao in passos(d)
        )
        return "".join(partes) + f"<h4>A conta da {mapa.lugar(linha)}, passo a passo</h4><ol>{''.join(imagens)}</ol>"
    return (
        "".join(partes) + "<div "
        f'class="fila">{botao("vez:conferir", "Conferir", True)}{botao("vez:revelar", "Pular e ver a conta")}</div>'
    )


def _ler(resposta: str, unidade: str) -> Numero:
    """No SI. Sem unidade, vale a que está ao lado do campo."""
    valor, lida = separar(resposta)
    lida = lida if lida.texto else ler_unidade(unidade)
    if lida.dimensao != ler_unidade(unidade).dimensao:
        raise ErroDeUnidade(
            f"Essa unidade é de outra grandeza. Responda {f'em {unidade}' if unidade else 'só com o número'}."
        )
    return Numero(lida.para_si(valor), lida.fator * next(iter(ler_numero(resposta)[0].values())).resolucao)


def responder(caderno: Caderno, evento: Evento) -> None:
    """Cada campo já avisa ao mudar; o botão Conferir só serve para sair dele."""
    chave = evento.nome.partition(":")[2]
    if chave != "conferir":
        caderno.dados["sua_vez"][chave] = "sim" if chave == "revelar" else str(evento.valor).strip()
        caderno.guardar()
