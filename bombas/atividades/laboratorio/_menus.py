"""O mapa da planilha como formulário: uma fila para cada grandeza, com a origem, o valor e a unidade."""

import re
from collections.abc import Sequence
from itertools import combinations

from ..._numeros import escrever, ler_numero, normalizar
from ..._recado import Aviso, Recado, dizer
from ...formulario import Evento, h
from ...planilha import FIXAS, GRANDEZAS, Campo, Entrada, Mapa, grandeza, possiveis, serve, unidades_de
from ._ancoras import COLUNA
from ._trabalho import Trabalho

_DIGITADO, _NENHUMA = "valor", "-"
_SO_CONTAS = ("W_f", "potencia_aparente", "eta", "C_Q", "C_H", "C_W", "npsh", "bancada", "z_entrada", "z_saida")


def menus(t: Trabalho, mapa: Mapa) -> h.Html:
    pedidas = _pedidas(mapa, t.ensaio.avisos if t.ensaio else mapa.avisos)
    perguntas = {p.nome: dizer(p.curta or p.recado, "formulario") for p in mapa.perguntas}
    presentes = {*mapa.entradas, *perguntas, *pedidas, *t.dados["colunas"], *t.dados["constantes"], *t.acrescentadas}
    nomes = [nome for nome in GRANDEZAS if nome in presentes]
    lidas = [nome for nome in nomes if nome in mapa.entradas and nome not in ("g", "fases", "bancada", "estagios")]
    incertezas = dict.fromkeys([*(f"u_{n}" for n in lidas), *(n for n in sorted(presentes) if n.startswith("u_"))])
    filas = {nome: _fila(t, mapa, nome, perguntas.get(nome, "")) for nome in [*nomes, *incertezas]}
    outras = {"": "Acrescentar outra grandeza…"}
    outras |= {n: g.rotulo for n, g in GRANDEZAS.items() if n not in (*nomes, *_SO_CONTAS)}
    acrescentar = h.menu("acrescentar", "Acrescentar outra grandeza", outras.items(), "")
    aberta = any(nome in perguntas for nome in incertezas)
    return h.trecho(
        map(filas.get, nomes),
        _ajustes(t, mapa, perguntas, presentes),
        h.fila(acrescentar, h.botao("desfazer", "Desfazer as minhas escolhas")),
        h.dobra("Incertezas dos instrumentos (opcional)", map(filas.get, incertezas), pede=aberta),
    )


def _pedidas(mapa: Mapa, avisos: Sequence[Aviso]) -> list[str]:
    """As grandezas que algum remédio cita têm de estar à vista."""
    recados = [*(p.recado for p in mapa.perguntas), *(a.mensagem for a in avisos)]
    return [r.nome for recado in recados if isinstance(recado, Recado) for r in recado.remedios]


def _moldura(rotulo: str, corpo: object, pergunta: str = "") -> h.Html:
    nome, classe = rotulo[0].upper() + rotulo[1:], "fila entrada aberta" if pergunta else "fila entrada"
    return h.bloco(h.marca("span", nome), corpo, h.nota(pergunta), classe=classe, data_grupo=True)


def _campos(t: Trabalho, mapa: Mapa, nome: str, em_aberto: bool) -> tuple[Campo, ...]:
    """De onde a grandeza vem agora. Se a dúvida é só a unidade ou uma célula, a coluna já se sabe qual é."""
    ditos = tuple(c for c in mapa.campos if c.nome == nome and c.preenchido)
    campos = mapa.entradas[nome].campos if nome in mapa.entradas else tuple(c for c in ditos if c.do_usuario)
    if not campos and len(ditos) == 1 and em_aberto:
        campos = ditos
    quer_digitar = t.acrescentadas.get(nome) == _DIGITADO  # no lugar da coluna
    return () if quer_digitar and campos and not campos[0].constante else campos


def _origem(t: Trabalho, nome: str, campos: tuple[Campo, ...], entrada: Entrada | None) -> str:
    """A opção do menu que vale agora."""
    if campos and not campos[0].constante:
        sinal = " + " if entrada and entrada.juncao == "soma" else ", "
        return sinal.join(f"coluna {c.chave}" for c in campos) if campos[0].letra else "blocos"
    constante = campos or nome in FIXAS or nome.startswith("u_") or nome in t.dados["constantes"]
    digitado = (constante and t.dados["colunas"].get(nome) != "") or t.acrescentadas.get(nome) == _DIGITADO
    return _DIGITADO if digitado else _NENHUMA


def _opcoes(mapa: Mapa, nome: str, campos: tuple[Campo, ...], origem: str) -> dict[str, str]:
    colunas = {c.chave: c for c in (*possiveis(mapa.campos, nome), *campos) if c.letra and not c.constante}
    opcoes = {f"coluna {chave}": c.origem + c.faixa(nome) for chave, c in colunas.items()}
    opcoes |= _juncoes(nome, list(colunas.values()))
    if origem not in (_DIGITADO, _NENHUMA):
        opcoes.setdefault(origem, (mapa.entradas.get(nome) or campos[0]).origem)
    da_planilha = campos and campos[0].constante and campos[0].celulas[0].linha
    return opcoes | {_DIGITADO: f"valor da {campos[0].origem}" if da_planilha else "um valor digitado"}


def _fila(t: Trabalho, mapa: Mapa, nome: str, pergunta: str) -> h.Html:
    rotulo, entrada, campos = grandeza(nome).rotulo, mapa.entradas.get(nome), _campos(t, mapa, nome, bool(pergunta))
    campo, origem = campos[0] if campos else None, _origem(t, nome, campos, entrada)
    opcoes = {_NENHUMA: "escolha…" if pergunta else "não usar"} | _opcoes(mapa, nome, campos, origem)
    corpo, unidade = [h.menu(f"origem:{nome}", rotulo, opcoes.items(), origem)], (campo and campo.unidade) or ""
    if origem == _DIGITADO:
        valor, unidade = _valor(t, nome, campo)
        escrito = ("", f"suposto: {valor}") if entrada and entrada.quem == "padrao" else (valor, "")
        corpo.append(h.campo(f"valor:{nome}", f"Valor de {rotulo}", *escrito))
    if origem not in (_NENHUMA, "blocos"):
        corpo.append(h.menu(f"unidade:{nome}", f"Unidade de {rotulo}", _unidades(nome, unidade).items(), unidade))
    return _moldura(rotulo, corpo, pergunta)


def _unidades(nome: str, atual: str) -> dict[str, str]:
    """A ordem não muda com a escolha, para que as setas percorram o menu."""
    unidades = [atual if normalizar(u) == normalizar(atual) else u for u in unidades_de(nome)]
    if atual not in unidades:
        unidades.insert(0, atual)
    nenhuma = "sem unidade" if serve(nome, "") else "unidade?"
    return {u: u.replace("^2", "²").replace("^3", "³") or nenhuma for u in unidades}


def _juncoes(nome: str, colunas: list[Campo]) -> dict[str, str]:
    """A média das repetições; para o que se soma, cada par."""
    irmas = [c for c in colunas if c.unidade_para(nome) == colunas[0].unidade_para(nome) and c.nome in ("", nome)][:5]
    juncoes = {}
    if len(irmas) > 1 and not nome.startswith(("p_", "u_", "d_", "vacuo")):
        juncoes[", ".join(f"coluna {c.chave}" for c in irmas)] = f"média de {', '.join(c.chave for c in irmas)}"
    if nome in ("vazao", "torque", "potencia_ativa", "potencia_eixo"):
        for parcelas in (*combinations(irmas, 2), *combinations(irmas, 3)):
            juncoes[" + ".join(f"coluna {c.chave}" for c in parcelas)] = (
                f"soma de {' + '.join(c.chave for c in parcelas)}"
            )
    return juncoes


def _valor(t: Trabalho, nome: str, constante: Campo | None) -> tuple[str, str]:
    """O número e a unidade a mostrar. Num campo vazio, a unidade é a mais comum."""
    if nome in t.dados["constantes"]:
        numero, _, unidade = t.dados["constantes"][nome].rpartition(" ")
        return numero, unidade
    if constante is None:
        medida = t.mapa and t.mapa.entradas.get(nome.removeprefix("u_"))
        return "", (medida and medida.campo.unidade) or grandeza(nome).exemplo.partition(" ")[2]
    conteudo = constante.celulas[0].conteudo
    if isinstance(conteudo, str):
        lidas = {decimal: numero.valor for decimal, numero in ler_numero(conteudo)[0].items()}
        valores = {lidas[constante.decimal]} if constante.decimal in lidas else set(lidas.values())
        if len(valores) != 1:
            return conteudo, constante.unidade or ""
        (conteudo,) = valores
    return escrever(conteudo, algarismos=8).replace("\u202f", ""), constante.unidade or ""


def _ajustes(t: Trabalho, mapa: Mapa, perguntas: dict[str, str], presentes: set[str]) -> list[h.Html]:
    filas, constantes = [], t.dados["constantes"]
    if mapa.divisoes:
        opcoes = [(_NENHUMA, "uma só"), *((f"coluna {c.chave}", c.origem) for c in mapa.divisoes)]
        escolhida = f"coluna {mapa.serie.chave}" if mapa.serie else _NENHUMA
        filas.append(_moldura("série", h.menu("origem:serie", "série", opcoes, escolhida), perguntas.get("serie", "")))
    if "decimal" in presentes:
        decimais = {
            "": "escolha…",
            "virgula": "vírgula (1.500 é mil e quinhentos)",
            "ponto": "ponto (1.500 é um e meio)",
        }
        menu = h.menu("ajuste:decimal", "separador decimal", decimais.items(), constantes.get("decimal"))
        filas.append(_moldura("separador decimal", menu))
    if "tabela" in presentes:
        campo = h.campo("ajuste:tabela", "linha da tabela", constantes.get("tabela", ""))
        filas.append(_moldura("linha da tabela", campo, perguntas.get("tabela", "")))
    return [*filas, _moldura("modelo da bomba", h.campo("ajuste:modelo", "modelo da bomba", mapa.modelo))]


def _com_unidade(valor: str, do_menu: str) -> str:
    """Se ele digitou a unidade junto, vale a dele. Um espaço separa sempre o número da unidade, mesmo vazia.

    >>> _com_unidade('1 1/2"', "mm"), _com_unidade("3/4", "pol"), _com_unidade("25cm", "m")
    ('1 1/2 "', '3/4 pol', '25 cm')
    """
    leituras, resto = ler_numero(valor)
    if leituras and re.search(r'[^\W\d]|["%°]', resto):
        return f"{normalizar(valor).removesuffix(resto).strip()} {resto.replace(' ', '')}"
    return f"{valor} {do_menu}"


def mudar(t: Trabalho, evento: Evento) -> None:
    """Passa às escolhas o que mudou numa fila."""
    tipo, _, nome = evento.nome.partition(":")
    colunas = {n: pedido for n, pedido in t.dados["colunas"].items() if n != nome}
    constantes = {n: texto for n, texto in t.dados["constantes"].items() if n != nome}
    origem, valor, unidade = (evento.grupo.get(f"{p}:{nome}", "").strip() for p in ("origem", "valor", "unidade"))
    t.acrescentadas[nome] = origem
    if tipo == "ajuste":
        if evento.valor.strip():
            constantes[nome] = evento.valor.strip()
    elif origem == _NENHUMA:
        colunas[nome] = ""
    elif origem == _DIGITADO:
        if valor and tipo != "origem":
            constantes[nome] = _com_unidade(valor, unidade)
    elif origem != "blocos":
        tomadas = set(COLUNA.findall(origem))  # uma coluna só serve a uma grandeza
        colunas = {n: pedido for n, pedido in colunas.items() if tomadas.isdisjoint(COLUNA.findall(pedido))}
        colunas[nome] = f"{origem} ({unidade or '-'})" if tipo == "unidade" else origem
    t.escolher(colunas=colunas, constantes=constantes)
    t.confirmar(nome)
