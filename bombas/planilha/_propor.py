"""Propõe o mapa de um ensaio: que leituras dão a vazão, a carga e a potência, e o que supor do que falta."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from .._recado import Conselho, Remedio
from ..erros import ErroDePlanilha
from . import _pontos
from ._campo import Campo, aponte, informe
from ._duvidas import duvidar
from ._escolhas import Escolhas, informar, recusa
from ._grade import Aba
from ._grandezas import CONFERIDAS, FIXAS, GRANDEZAS, incertezas_de
from ._mapa import Entrada, Mapa
from ._nomes import EXATO, PARCIAL, palavras, serve
from ._proposta import Proposta, possiveis
from ._reuniao import reunir
from ._vistoria import vistoriar

Caminho = tuple[str, ...]

_VAZAO: tuple[Caminho, ...] = (
    ("massa_inicial", "massa_final", "tempo"),
    ("massa", "tempo"),
    ("volume_inicial", "volume_final", "tempo"),
    ("volume", "tempo"),
    ("nivel_inicial", "nivel_final", "area_tanque", "tempo"),
    ("nivel", "area_tanque", "tempo"),
    ("dp_medidor", "d_medidor", "d_garganta", "cd"),
    ("vazao",),
    ("vazao_massica",),
)
_CARGA: tuple[Caminho, ...] = (("vacuo", "p_saida"), ("p_entrada", "p_saida"), ("H",))
_COMUNS = ("tempo", "rotacao", "p_saida", "rendimento_motor")  # apontá-las não escolhe um caminho
_DE_PLACA = ("vacuo", "p_entrada", "p_saida", "torque", "forca", "potencia_eixo", "potencia_ativa", "corrente")
_LIQUIDA = {"delta", "dm", "coletada", "liquida", "agua", "net", "water", "collected"}
_ENTRE_MEDIDORES = {"entre", "z", "cota", "cotas", "desnivel", "between"}


def propor(abas: Sequence[Aba], escolhas: Escolhas) -> Mapa:
    """Acha os campos, escolhe os que dão cada resultado, confere os valores deles e classifica as linhas."""
    p = Proposta(reunir(abas, escolhas), escolhas)
    _dispensar_os_dados_de_placa(p)
    de_vazao = _vazao(p)
    _carga(p)
    _potencia(p)
    _bomba_e_liquido(p)
    vistoriar(p)
    duvidar(p)
    _incertezas_e_contas(p)
    divisoes = _pontos.divisoes(p)
    serie, series = _pontos.series(p, divisoes)
    fechados = _fechados(p, de_vazao, series)
    modelo = str(escolhas.constantes.get("modelo") or p.reuniao.modelo)
    return p.mapa(abas, fechados=fechados, series=series, divisoes=tuple(divisoes), serie=serie, modelo=modelo)


def _dispensar_os_dados_de_placa(p: Proposta) -> None:
    """Um "P = 1500 W" solto é um dado de placa; um "pv", a pressão de vapor."""
    for campo in list(p.campos):
        if campo.constante and campo.nome in _DE_PLACA and campo.nota < EXATO:
            p.renomear(campo, "")


def _fechados(p: Proposta, de_vazao: Caminho, series: Sequence[str]) -> frozenset[int]:
    if p.perguntas:
        return frozenset()
    fechados = _pontos.fechados(p, [nome for nome in de_vazao if nome not in FIXAS], series)
    if "tempo" in de_vazao:
        _exigir_tempos(p, fechados)
    return fechados


def _apontado(p: Proposta, caminho: Caminho) -> bool:
    return any(c.do_usuario and not c.constante for n in caminho if n not in _COMUNS for c in p.candidatos(n))


def _melhor(p: Proposta, caminhos: Sequence[Caminho]) -> Caminho:
    """Dos caminhos completos, o que o usuário apontou; senão, o primeiro que se apoia em colunas."""

    def nota(caminho: Caminho) -> tuple[bool, bool, bool]:
        campos = {nome: p.candidatos(nome)[0] for nome in caminho}
        proprios = [c for nome, c in campos.items() if nome not in _COMUNS[1:]]
        varia = any(c.do_usuario or not c.constante for c in proprios)
        firme = all(c.nota > PARCIAL or c.do_usuario or not c.constante for c in campos.values())
        return _apontado(p, caminho), _apontado(p, caminho) and len(caminho) == 1, varia and firme

    return max((c for c in caminhos if p.tem(*c)), key=nota, default=())


def _nivel_do_tanque(p: Proposta) -> None:
    """Com a área e o tempo, e sem outra leitura da coleta, o Δh da planilha é o do tanque."""
    if p.tem("area_tanque", "tempo") and not any(p.tem(*c) for c in _VAZAO[:6]):
        desniveis = [c for c in p.campos if c.nome == "delta_h" and not c.do_usuario and c.preenchido]
        desniveis = [c for c in desniveis if not c.constante] or desniveis
        if len(desniveis) == 1 and _ENTRE_MEDIDORES.isdisjoint(palavras(desniveis[0].rotulo)):
            p.renomear(desniveis[0], "nivel")
            p.suposicoes.append(f"{desniveis[0].origem} é a variação do nível no tanque.")


def _vazao(p: Proposta) -> Caminho:
    _nivel_do_tanque(p)
    caminho = _melhor(p, _VAZAO)
    if not caminho or (not _apontado(p, caminho) and any(_apontado(p, c) for c in _VAZAO)):
        caminho = max(_VAZAO, key=lambda c: (_apontado(p, c), sum(p.tem(n) for n in c if n != "tempo"), len(c) == 1))
    for nome in caminho:
        if p.tem(nome):
            p.usar(nome)
        elif nome in FIXAS:
            with p.anotando(nome):
                raise recusa(p.aba, f"para a vazão, falta {GRANDEZAS[nome].rotulo}. Use ", informe(nome), ".")
        elif nome == "vazao":
            outros = [aponte(n) for n in ("massa", "volume", "nivel", "dp_medidor", "tempo") if _ha_coluna(p, n)]
            p.perguntar(nome, "não achei a vazão", *_ou(" Se ela sai de outras leituras, use ", outros))
        else:
            p.perguntar(nome, f"não achei a coluna de {GRANDEZAS[nome].rotulo}, necessária para a vazão")
    _perguntar_da_coleta(p, caminho)
    return caminho


def _perguntar_da_coleta(p: Proposta, caminho: Caminho) -> None:
    for nome in {"massa", "volume"} & p.entradas.keys():
        campo, inicial = p.entradas[nome].campo, p.candidatos(f"{nome}_inicial")
        if inicial and not campo.do_usuario and not _LIQUIDA.intersection(palavras(campo.rotulo)):
            with p.anotando(f"{nome}_final"):
                raise campo.erro(
                    f"não sei se esta leitura inclui a inicial ({inicial[0].origem}). Se inclui, use ",
                    aponte(f"{nome}_final", campo.chave), "; se não, ", aponte(nome, campo.chave), ".",
                )  # fmt: skip
    minutos = next((c for c in p.campos if palavras(c.rotulo) in (("min",), ("minutos",))), None)
    if "tempo" in caminho and minutos and not p.do_usuario("tempo"):
        with p.anotando("tempo"):
            raise minutos.erro("o tempo parece repartido em duas colunas. Junte-as numa só, como 1:23,4.")


def _exigir_tempos(p: Proposta, fechados: frozenset[int]) -> None:
    e = p.entradas["tempo"]
    with p.anotando("tempo"):
        for k, (linha, t) in enumerate(zip(p.linhas, e.numeros(len(p.linhas)), strict=True)):
            if t and (t.valor < 0 or (t.valor == 0 and linha not in fechados)):
                raise e.campo.erro(
                    "o tempo de coleta deve ser maior que zero. Corrija-o; com o registro fechado, ponha um traço "
                    "em todas as leituras de vazão.", celula=e.campo.celulas[0 if e.campo.constante else k],
                )  # fmt: skip


def _padrao(p: Proposta, nome: str, valor: float, suposicao: str = "") -> bool:
    """Usa o valor da planilha ou, se ela não o tem, o padrão; e diz se foi o padrão."""
    if p.tem(nome):
        p.usar(nome)
        return False
    p.entradas[nome] = Entrada(nome, (replace(informar(p.aba, nome, valor), do_usuario=False),), "padrao")
    p.suposicoes += [suposicao] * bool(suposicao)
    return True


def _limitar(p: Proposta, codigo: str, frase: str, *faltam: str) -> None:
    """Diz o que a planilha não permite calcular e como completar."""
    faltam = tuple(nome for nome in faltam if not p.tem(nome))
    p.avisar(codigo, frase, *(Conselho(" Para completar, use "), informe(*faltam), ".") if faltam else ())


def _absoluta(campo: Campo) -> bool:
    return bool(re.search(r"(?i)(?<![a-z])abs|\b(psi|bar|kpa) ?\(?a\b", f"{campo.rotulo} {campo.unidade}"))


def _carga(p: Proposta) -> None:
    for campo in [c for c in p.campos if c.nome == "vacuo" and _absoluta(c)]:
        p.renomear(campo, "p_entrada")
    vacuo_vago = p.tem("vacuo", "p_entrada") and p.candidatos("vacuo")[0].nota < p.candidatos("p_entrada")[0].nota
    caminho = _melhor(p, _CARGA[vacuo_vago:2])
    pronta = p.do_usuario("H") or (p.tem("H") and not any(map(p.tem, ("p_saida", "p_entrada", "vacuo"))))
    if pronta:
        p.usar("H")
        return p.suposicoes.append("a carga da planilha foi usada como está.")
    for nome in reversed(caminho or _CARGA[not p.tem("vacuo")]):
        if not p.tem(nome):
            qual = "de saída (manômetro)" if nome == "p_saida" else "de entrada, com o sinal"
            outras = (
                " Se a leitura é de um vacuômetro, sem sinal, use ", aponte("vacuo"),
                "; se a de saída já é a diferença "
                "entre as duas, ", Remedio("com", nome, "0 kPa", GRANDEZAS[nome].rotulo), "; se a carga vem pronta, ",
                aponte("H"), ".",
            )  # fmt: skip
            p.perguntar(nome, f"não achei a pressão {qual}", *outras * (nome == "p_entrada"))
        elif (e := p.usar(nome)) and _absoluta(e.campo):
            p.entradas[nome] = replace(e, absoluta=True)
            if _padrao(p, "p_atm", 101_325):
                frase = f"A {e.origem} é absoluta; descontei a atmosfera ao nível do mar, 101,325 kPa."
                p.avisar("pressao_absoluta", frase, Conselho(" Para a do seu laboratório, use "), informe("p_atm"), ".")
            else:
                p.avisar("pressao_absoluta", f"A {e.origem} é absoluta; descontei a pressão atmosférica informada.")
    _desnivel_e_velocidades(p)


def _desnivel_e_velocidades(p: Proposta) -> None:
    _desnivel_pelas_cotas(p)
    if _padrao(p, "delta_h", 0.0):
        _limitar(p, "sem_delta_h", "Sem o desnível entre os medidores, a carga foi calculada com Δh = 0.", "delta_h")
    cinetico = next((par for par in (("d_entrada", "d_saida"), ("v_entrada", "v_saida")) if p.tem(*par)), ())
    if not cinetico:
        frase = "Sem os diâmetros de entrada e de saída, a carga foi calculada sem o termo cinético."
        _limitar(p, "sem_termo_cinetico", frase, "d_entrada", "d_saida")
    for nome in cinetico:
        p.usar(nome)


def _desnivel_pelas_cotas(p: Proposta) -> None:
    """Sem o Δh, ele é a cota do medidor da saída menos a do medidor da entrada."""
    cotas = [c for nome in ("z_saida", "z_entrada") for c in p.candidatos(nome) if c.constante]
    if p.tem("delta_h") or "delta_h" in p.recusadas or [c.nome for c in cotas] != ["z_saida", "z_entrada"]:
        return
    with p.anotando("delta_h"):
        saida, entrada = (n.valor for c in cotas for n in p.fixar(c).numeros if n)
        celula = cotas[0].celulas[0]._replace(conteudo=round(saida - entrada, 9))
        rotulo = f"{cotas[0].rotulo} menos {cotas[1].rotulo}"
        p.renomear(cotas[0], "delta_h", rotulo=rotulo, celulas=(celula,), unidade="m", nota=EXATO)
        p.campos.remove(cotas[1])
        p.suposicoes.append(f"o desnível Δh é a {cotas[0].origem} menos a {cotas[1].origem}.")


def _potencia(p: Proposta) -> None:
    motor = ("rendimento_motor",) if p.tem("rendimento_motor") and not _motor_e_o_cosseno(p) else ()
    eletricos = [
        ("potencia_ativa", "tensao", "corrente", *motor),
        ("potencia_ativa", "fator_potencia", *motor),
        *([("potencia_ativa", *motor)] if motor else []),
        ("corrente", "tensao", "fator_potencia", *motor),
    ]
    # Ao lado das leituras, uma coluna de potência de eixo é conta do estudante, a menos que ele a aponte.
    caminhos = [("torque", "rotacao"), ("forca", "braco", "rotacao"), *eletricos, ("potencia_eixo",)]
    caminho = ("potencia_eixo",) if p.do_usuario("potencia_eixo") else _melhor(p, caminhos)
    for nome in caminho:
        p.usar(nome)
    if "tensao" in caminho:
        _padrao(p, "fases", 3, "motor trifásico.")
    if {"tensao", "fator_potencia"} & set(caminho) and not motor:
        p.suposicoes.append("rendimento do motor igual a cos φ, como no roteiro.")
    if not caminho:
        _explicar_a_falta_de_potencia(p)


def _explicar_a_falta_de_potencia(p: Proposta) -> None:
    frase = "Faltam dados para a potência de eixo: não há Ẇm, η nem C_W."
    leituras = ("torque", "forca", "potencia_ativa", "potencia_eixo", "tensao", "corrente")
    soltas = [aponte(nome) for nome in leituras if not p.tem(nome) and _ha_coluna(p, nome)]
    sem_nome = [c for c in possiveis(p.campos, "potencia_ativa") if not c.rotulo and not c.nome]
    if p.tem("torque") or p.tem("forca"):
        faltam = ("rotacao",) if p.tem("torque") else ("braco", "rotacao")
        _limitar(
            p, "sem_potencia", f"{frase} Com o torque, informe a rotação; com a força, a rotação e o braço.", *faltam
        )
    elif p.tem("potencia_ativa"):
        frase += " Com a potência ativa, informe a tensão e a corrente, ou o rendimento do motor."
        de_eixo = aponte("potencia_eixo", p.candidatos("potencia_ativa")[0].chave)
        conselho = (Conselho(" Use "), informe("rendimento_motor"), "; se ela já é a de eixo, use ", de_eixo, ".")
        p.avisar("sem_potencia", frase, *conselho)
    elif p.tem("tensao", "corrente") and _ha_coluna(p, "potencia_ativa"):
        coluna = possiveis(p.campos, "potencia_ativa")[0]
        frase += f" A {coluna.origem} tem unidade de potência, mas não sei qual potência ela é."
        do_wattimetro = aponte("potencia_ativa", coluna.chave)
        p.avisar("sem_potencia", frase, Conselho(" Se é a do wattímetro, use "), do_wattimetro, ".")
    elif p.tem("tensao", "corrente") and sem_nome:
        frase += f" A {sem_nome[0].origem} não tem cabeçalho."
        do_wattimetro = aponte("potencia_ativa", f"{sem_nome[0].pedido} (UNIDADE)")
        p.avisar("sem_potencia", frase, Conselho(" Se é a do wattímetro, use "), do_wattimetro, ".")
    elif p.tem("tensao", "corrente"):
        frase += (
            " A tensão e a corrente pedem o fator de potência; em corrente contínua, ele e o número de fases são 1."
        )
        _limitar(p, "sem_potencia", frase, "fator_potencia", "fases")
    else:
        apontar = _ou(" Se a planilha traz a leitura com outro nome, use ", soltas)
        p.avisar("sem_potencia", frase, " É preciso o torque, ou a potência ativa com a tensão e a corrente.", *apontar)


def _ha_coluna(p: Proposta, nome: str) -> bool:
    """Há uma coluna sem nome conhecido com a unidade dessa grandeza."""
    return any(c.nome not in p.entradas and serve(nome, c.unidade_para(nome)) for c in possiveis(p.campos, nome))


def _ou(abertura: str, remedios: list[Remedio]) -> list[str | Remedio]:
    partes = [parte for remedio in remedios for parte in (" ou ", remedio)]
    return [Conselho(abertura), *partes[1:], "."] if remedios else []


def _motor_e_o_cosseno(p: Proposta) -> bool:
    """Quem segue o roteiro põe em η_motor o cos φ que calculou, com ou sem o √3: isso é conta, e não dado."""
    campo, eletricas = p.candidatos("rendimento_motor")[0], ("potencia_ativa", "tensao", "corrente")
    if campo.constante or campo.do_usuario or not p.tem(*eletricas):
        return False
    with suppress(ErroDePlanilha):
        colunas = [
            Entrada(n, (p.fixar(p.candidatos(n)[0]),), "planilha").numeros(len(p.linhas))
            for n in (campo.nome, *eletricas)
        ]
        linhas = [
            (eta, P.valor / V.valor / i.valor)
            for eta, P, V, i in zip(*colunas, strict=True)
            if eta and P and V and i and V.valor * i.valor
        ]
        for raiz in (1, 3**0.5):
            if linhas and all(
                abs(eta.valor - razao / raiz) <= min(eta.resolucao, 0.01) + 0.002 for eta, razao in linhas
            ):
                p.renomear(campo, "" if p.tem("fator_potencia") else "fator_potencia")  # e, como tal, é conferida
                return True
    return False


def _bomba_e_liquido(p: Proposta) -> None:
    if not p.tem("rotacao", "d_rotor"):
        frase = "C_Q, C_H, C_W e Re não foram calculados: falta a rotação ou o diâmetro do rotor."
        _limitar(p, "sem_coeficientes", frase, "rotacao", "d_rotor")
    _padrao(p, "g", 9.80665, "g = 9,80665 m/s².")
    dadas = p.densidade
    for nome in filter(p.tem, ["rotacao", "d_rotor", "estagios", *dadas, "viscosidade"]):
        p.usar(nome)
    if not _padrao(p, "temperatura", 20.0, "" if dadas else "água a 20 °C.") and not dadas:
        p.suposicoes.append("água, na temperatura dada.")
    with suppress(ErroDePlanilha):  # "Bancada B" não é erro: só não tem catálogo
        if p.tem("bancada") and len({*(campo := p.fixar(p.candidatos("bancada")[0])).numeros} - {None}) == 1:
            p.entradas["bancada"] = Entrada(
                "bancada", (campo,), "usuario" if campo.do_usuario else "planilha", repetida=True
            )


def _incertezas_e_contas(p: Proposta) -> None:
    for nome in [*p.entradas, "massa_especifica"]:
        e = next((p.usar(u) for u in incertezas_de(nome) if p.tem(u)), None)
        if e and any(n and n.valor < 0 for n in e.campo.numeros):
            with p.anotando(e.nome):
                raise e.campo.erro("a incerteza não pode ser negativa. Tire o sinal.")
    for nome in (n for n in (*CONFERIDAS, "potencia_ativa") if n not in p.entradas):
        # O mesmo resultado em duas unidades é conferido nas duas; repetido na mesma, só na primeira.
        for campo in {c.unidade: c for c in reversed(p.candidatos(nome)) if not c.constante}.values():
            sem_erros = tuple(c._replace(conteudo="") if str(c.conteudo).startswith("#") else c for c in campo.celulas)
            try:
                p.conferidas.append(p.fixar(replace(campo, celulas=sem_erros)))
            except ErroDePlanilha as erro:
                p.avisar("nao_conferido", "Uma coluna de resultados não foi conferida. ", erro.args[0])
