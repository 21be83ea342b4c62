"""Propõe o mapa de um catálogo: lista os modelos que ele traz e, do escolhido, as curvas com as suas vazões."""

import re
from collections.abc import Sequence
from dataclasses import replace

from .._numeros import normalizar
from . import _modelos
from ._campo import Campo, aponte, informe
from ._escolhas import Escolhas
from ._grade import NUMERO, Aba, Coluna, Conteudo, aproximado, tipo
from ._mapa import Mapa
from ._matriz import reunir_matriz
from ._nomes import CURVAS, DEFEITUOSO, EXATO, PARCIAL, VAGO, curva_do_rotulo, palavras, serve
from ._proposta import Proposta
from ._reuniao import reunir
from ._vistoria import e_da_rede

_ALHEIAS = {"disponivel", "available", "perda", "loss", "sistema", "system", "succao", "suction"}
_DO_MOTOR = {"motor", "nominal", "instalada", "rated"}
_COM_CHAMADA = re.compile(r"(.*\d) ?(?:\*+|[†‡]|\((?:\d|\*+)\)) *")


def propor_catalogo(abas: Sequence[Aba], escolhas: Escolhas) -> Mapa:
    """Acha os campos, reparte-os em modelos e, do modelo escolhido, toma as curvas e as constantes."""
    escolhas, limpas = _aba_do_modelo(abas, escolhas), list(map(_sem_marcas, abas))
    reuniao = reunir_matriz(limpas, escolhas) or reunir(limpas, escolhas, de_ensaio=False)
    p = Proposta(replace(reuniao, campos=tuple(map(_renomear, reuniao.campos))), escolhas)
    if any(list(map(list, a.linhas)) != b.linhas for a, b in zip(abas, limpas, strict=True)):
        p.suposicoes.append("um sinal depois de um número é uma chamada de nota, e um x quer dizer “fora da faixa”.")
    modelos = _modelos.separar(p)
    nomes, modelo = tuple(modelos) if len(modelos) > 1 else (), ""
    sem_modelo = _sem_modelo(p, modelos)
    with p.anotando("modelo"):
        modelo = _modelos.escolher(p, modelos)
        p.campos = [c for c in p.campos if c.constante] + modelos[modelo]
        celulas = modelos[modelo][0].celulas
        p.linhas = celulas.linhas if isinstance(celulas, Coluna) else p.linhas
        _usar_curvas(p)
        _usar_constantes(p)
    _avisar_das_sobras(p, sem_modelo)
    if nomes:
        p.suposicoes.append(f"dos {len(nomes)} modelos do catálogo, só este foi lido.")
    return p.mapa(abas, fechados=_shutoff(p), modelo=modelo if nomes or reuniao.em_matriz else "", modelos=nomes)


def _aba_do_modelo(abas: Sequence[Aba], escolhas: Escolhas) -> Escolhas:
    """O modelo pedido pode ser o nome de uma aba."""
    pedido = palavras(str(escolhas.constantes.get("modelo") or ""))
    if pedido and len(com_o_nome := [a.nome for a in abas if {*pedido} <= {*palavras(a.nome)}]) == 1 < len(abas):
        return replace(escolhas, aba=com_o_nome[0], constantes={**escolhas.constantes, "modelo": None})
    return escolhas


def _sem_marcas(aba: Aba) -> Aba:
    """Tira as chamadas de nota dos números, e troca pelo asterisco os outros sinais de "fora da faixa"."""

    def limpar(celula: Conteudo, depois_de_algo: bool) -> Conteudo:
        if not isinstance(celula, str) or len(celula) > 30:
            return celula
        if (chamada := _COM_CHAMADA.fullmatch(celula)) and tipo(chamada[1]) == NUMERO:
            return chamada[1]
        return "*" if celula.strip() in ("x", "X", "×", "•") and depois_de_algo else celula

    linhas = []
    for linha in aba.linhas:
        de_numeros = NUMERO in map(tipo, linha)  # num cabeçalho, ou abrindo uma fila de números, X é o nome do eixo
        linhas.append([limpar(c, de_numeros and (j > 0 or len(linha) < 4 or c != "X")) for j, c in enumerate(linha)])
    return replace(aba, linhas=linhas)


def _shutoff(p: Proposta) -> frozenset[int]:
    """Um sinal no lugar da vazão é "fora da faixa". Só o traço da maior carga, se é o único lá, é a vazão nula."""
    if p.perguntas or p.reuniao.em_matriz or "vazao" not in p.entradas:
        return frozenset()
    Q, H = p.entradas["vazao"].campo, p.entradas["H"].numeros(len(p.linhas))
    pontos = [(h.valor, linha, q, c) for h, linha, q, c in zip(H, p.linhas, Q.numeros, Q.celulas, strict=True) if h]
    linhas = sorted(pontos, key=lambda ponto: (ponto[0], ponto[2] is None))
    if len(linhas) < 2 or linhas[-1][2] or not linhas[-2][2] or normalizar(str(linhas[-1][3].conteudo)).strip("-"):
        return frozenset()
    p.suposicoes.append(f"na maior carga não há vazão, e tomei o ponto por shutoff ({linhas[-1][3].endereco}).")
    return frozenset([linhas[-1][1]])


def _renomear(c: Campo) -> Campo:
    """Num catálogo, "do fabricante" ou "nominal" nada mudam, "Potência" é a de eixo, e X e Y são vazão e curva."""
    if c.constante:
        return c
    if (eixo := palavras(c.rotulo)[:1]) in (("x",), ("y",)) and len(c.rotulo) < 12:
        nome = "vazao" if eixo == ("x",) else curva_do_rotulo(c.titulo) or "H"
        unidade = replace(c, unidade=None).unidade_para(nome) if "(" in c.rotulo else None
        return replace(c, nome=nome, nota=EXATO, unidade=unidade)
    if c.nome == "potencia_ativa" and c.nota <= VAGO:
        return replace(c, nome="potencia_eixo", nota=VAGO - 1)
    if c.nota > DEFEITUOSO:
        return c
    nome = "H" if re.match(r"H\b|H\d", c.rotulo) else curva_do_rotulo(c.rotulo)
    if serve("vazao", c.unidade_para("vazao")):
        nome = "vazao"
    if not nome or not serve(nome, c.unidade_para(nome)) or _ALHEIAS.intersection(palavras(c.rotulo)):
        return c
    return replace(c, nome=nome, nota=PARCIAL, unidade=c.unidade_para(nome))


def _usar_curvas(p: Proposta) -> None:
    p.campos = [replace(c, nome="") if c.constante and c.nome in CURVAS else c for c in p.campos]
    _dispensar_a_potencia_do_motor(p)
    if not p.tem("H"):
        p.perguntar("H", "não achei a coluna de carga")
    for nome in filter(p.tem, ("H", "eta", "npsh", "potencia_eixo")):
        if nome == "npsh" and not p.candidatos(nome)[0].unidade and "H" in p.entradas:
            p.renomear(p.candidatos(nome)[0], nome, unidade=p.entradas["H"].campo.unidade)
            p.suposicoes.append("o NPSH está na unidade da carga.")
        p.usar(nome)
    if "eta" in p.entradas:  # ao lado do rendimento, a potência só serve para conferi-lo, e não impede a leitura
        p.perguntas = [pergunta for pergunta in p.perguntas if pergunta.nome != "potencia_eixo"]
    colunas = [c for c in p.campos if not c.constante]
    if not any(c.nome == "vazao" and c.preenchido for c in colunas):
        p.perguntar("vazao", "não achei a coluna de vazão")
    elif _modelos.intercaladas(colunas):
        _usar_as_vazoes_de_cada_curva(p, colunas)
    else:
        p.usar("vazao")


def _usar_as_vazoes_de_cada_curva(p: Proposta, colunas: list[Campo]) -> None:
    """São as da coluna de vazão que vem antes dela; para a carga, as da que o usuário apontou."""
    vazoes = sorted((c for c in colunas if c.nome == "vazao"), key=lambda c: not c.do_usuario)
    for nome, e in list(p.entradas.items()):
        antes = colunas[: [c.chave for c in colunas].index(e.campo.chave)]
        eixo = next((c for c in reversed(antes) if c.nome == "vazao"), vazoes[0])
        if nome == "H" and vazoes[0].do_usuario:
            eixo = vazoes[0]
        unidade = eixo.unidade or next((c.unidade for c in vazoes if c.unidade), None)
        with p.anotando("vazao"):
            p.entradas[nome] = replace(e, eixo=p.fixar(replace(eixo, unidade=unidade)))


def _dispensar_a_potencia_do_motor(p: Proposta) -> None:
    """A potência de eixo muda de ponto para ponto; a de placa se repete, ou diz que é do motor."""
    for c in [c for c in p.campos if c.nome == "potencia_eixo" and not c.do_usuario]:
        valores = [x for celula in c.celulas if (x := aproximado(celula.conteudo)) is not None]
        if valores and (2 * len(set(valores)) <= len(valores) or _DO_MOTOR.intersection(palavras(c.rotulo))):
            p.renomear(c, "potencia_ativa")


def _usar_constantes(p: Proposta) -> None:
    for nome in filter(p.tem, ("rotacao", "d_rotor", "estagios", *p.densidade)):
        e = p.usar(nome)
        if e and e_da_rede(e):
            del p.entradas[nome]
            frase = f"{p.aba.arquivo}: não usei a {e.origem}, pois em Hz ela parece ser a frequência da rede."
            p.avisar("leitura_duvidosa", frase, " Para dar a rotação do eixo, use ", informe(nome), ".")


def _sem_modelo(p: Proposta, modelos: _modelos.Modelos) -> list[Campo]:
    """As curvas que não são de modelo algum. Quem apontou a carga já sabe que há outras."""
    de_algum = {c.chave for colunas in modelos.values() for c in colunas}
    if p.do_usuario("H"):
        de_algum |= {c.chave for c in p.campos if c.nome in ("H", *(c.nome for cs in modelos.values() for c in cs))}
    return [c for c in p.campos if c.nome in CURVAS and c.chave not in de_algum and not c.constante]


def _avisar_das_sobras(p: Proposta, sem_modelo: list[Campo]) -> None:
    """O que parece uma curva e ficou de fora é dito, com o remédio que a põe dentro."""
    sem_consumo = not p.entradas.keys() & {"eta", "potencia_eixo"}
    for c in [c for c in (*sem_modelo, *p.campos) if not c.constante and c.preenchido][:60]:
        frase = f"{p.aba.arquivo}: ficou de fora {c.origem}"
        if c.nome == "potencia_ativa" and sem_consumo:
            causa = ", que parece a potência do motor e não dá o rendimento da bomba. Se ela é a potência de eixo, use "
            p.avisar("curva_de_fora", frase, causa, aponte("potencia_eixo", c.pedido), ".")
        elif nome := _curva_possivel(p, c, c in sem_modelo):
            p.avisar("curva_de_fora", frase, ". Se é uma das curvas, use ", aponte(nome, c.pedido), ".")
    for tabela in p.reuniao.outras_tabelas:
        p.avisar("curva_de_fora", f"{p.aba.arquivo}: ficou de fora {tabela}. Se é uma das curvas, junte as tabelas.")


def _curva_possivel(p: Proposta, c: Campo, sem_modelo: bool) -> str:
    """A curva que uma coluna sem uso pode ser, se o usuário ainda não apontou outra para ela."""
    vencida = c.nome == "H" and c.nota == PARCIAL and c not in p.candidatos("H")
    if sem_modelo or vencida:
        return "" if p.do_usuario(c.nome) else c.nome
    nomes = [n for n in CURVAS if not c.nome and serve(n, c.unidade_para(n) or "?")]
    return next((n for n in (curva_do_rotulo(c.rotulo), *nomes) if n in nomes and not p.do_usuario(n)), "")
