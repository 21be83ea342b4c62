"""Olha os valores de cada entrada do mapa: o impossível vira pergunta; o estranho, aviso."""

from dataclasses import replace

from .._recado import Aviso, Conselho, Recado, Remedio
from ._campo import aponte, informe
from ._grade import citar, lugar
from ._grandezas import DENSIDADES, FIXAS, GRANDEZAS
from ._mapa import Entrada, dois_motores
from ._nomes import VAGO
from ._proposta import Proposta

_POSITIVAS = {*FIXAS, "tensao", "corrente"} - {"delta_h", "temperatura"}
_ANOTADAS_UMA_VEZ = ("massa_inicial", "massa", "volume_inicial", "volume", "nivel_inicial", "nivel", "tensao")
_DA_POTENCIA = ("potencia_eixo", "potencia_ativa", "torque", "forca", "corrente")
_EM_MODULO = (*_DA_POTENCIA[:-1], "dp_medidor")


def vistoriar(p: Proposta) -> None:
    for nome, e in list(p.entradas.items()):
        lidos = [n.valor for n in e.numeros(len(p.linhas)) if n]
        with p.anotando(nome):
            _exigir_possiveis(p, e)
        if lidos and e.quem != "padrao":
            em_modulo = nome == "vacuo" or (nome in _EM_MODULO and max(lidos) <= 0)
            p.entradas[nome] = replace(e, repetida=_se_repete(p, e, len(lidos)), em_modulo=em_modulo)
            _estranhar_os_sinais(p, e, min(lidos), max(lidos))
            _estranhar_o_valor(p, e, lidos)
            _estranhar_as_repeticoes(p, e)
    if dois_motores(p.entradas):
        p.suposicoes.append("cada torque vai com a sua rotação; mostro o torque equivalente na rotação média.")
    if all(nome in p.entradas and not p.em_aberto(nome) for nome in ("d_medidor", "d_garganta")):
        pares = zip(*(p.entradas[nome].numeros(len(p.linhas)) for nome in ("d_medidor", "d_garganta")), strict=True)
        with p.anotando("d_garganta"):
            if any(tubo and garganta and garganta.valor >= tubo.valor for tubo, garganta in pares):
                causa = "a garganta deve ser mais estreita que o medidor. Confira os dois diâmetros."
                raise p.entradas["d_garganta"].campo.erro(causa)


def _se_repete(p: Proposta, e: Entrada, lidos: int) -> bool:
    """Diz se, numa coluna quase vazia, cada célula em branco repete a de cima."""
    if lidos == 1 and len(p.linhas) > (1 if e.nome in FIXAS else 2) and e.nome in (*FIXAS, *_ANOTADAS_UMA_VEZ):
        p.suposicoes.append(f"{e.origem}: o único valor vale para todos os pontos.")
        return True
    if e.nome in FIXAS and not e.juncao and e.campo.numeros[0] and 2 * lidos < len(p.linhas):
        p.suposicoes.append(f"{e.origem}: cada valor vale dali para baixo.")
        return True
    return e.repetida


def e_da_rede(e: Entrada) -> bool:
    """Uma "rotação" de 60 Hz, ou de 45, é a frequência da rede ou do inversor; a de um eixo não sai tão redonda."""
    if e.nome != "rotacao" or e.campo.unidade_lida.texto.lower() != "hz":
        return False
    return all(round(e.campo.na_unidade_escrita(n.valor), 6) % 5 == 0 for n in e.campo.numeros if n)


def _exigir_possiveis(p: Proposta, e: Entrada) -> None:
    if e_da_rede(e):
        causa = (
            "em Hz, isto parece a frequência da rede ou do inversor. A rotação do eixo depende dos polos do motor: a "
            "60 Hz, são uns 3500 rpm com dois polos e uns 1750 rpm com quatro. Para dá-la, use "
        )
        do_eixo = () if e.campo.constante else ("; se já é a do eixo, use ", aponte(e.nome, f"{e.campo.pedido} (rps)"))
        raise e.campo.erro(causa, informe(e.nome), *do_eixo, ".")
    for campo in e.campos:
        for celula, n, junto in zip(campo.celulas, campo.numeros, e.numeros(len(campo.celulas)), strict=True):
            if n and e.nome in _POSITIVAS and (n.valor < 0 or not (junto or n).valor):  # um dos motores pode parar
                causa = f"{GRANDEZAS[e.nome].rotulo} deve ser maior que zero, e está {citar(celula.conteudo)}"
            elif n and e.nome == "fases" and n.valor not in (1, 3):
                causa = "o número de fases deve ser 1 ou 3"
            elif n and e.nome == "temperatura" and not 0 <= n.valor <= 200:
                causa = "a temperatura da água deve estar entre 0 e 200 °C"
            else:
                continue
            linha = celula.coluna if p.reuniao.tabela.transposta else celula.linha
            tirar = () if campo.constante else (" ou, para tirar o ponto, use ", Remedio("excluir", valor=str(linha)))
            raise campo.erro(f"{causa}. Corrija o valor", *tirar, ".", celula=celula)


def _estranhar_os_sinais(p: Proposta, e: Entrada, menor: float, maior: float) -> None:
    nome = e.nome
    if nome in _EM_MODULO and maior <= 0 and menor < 0:
        p.avisar(
            "sinal_invertido", f"A {e.origem} só tem valores negativos, como algumas bancadas registram; usei o módulo."
        )
    if nome == "vacuo" and menor < 0 < maior:
        frase = f"A {e.origem} tem valores dos dois sinais, e li todos como vácuo."
        conselho = Conselho(" Se os positivos estão acima da atmosfera, use ")
        p.avisar("sinal_do_vacuo", frase, conselho, aponte("p_entrada", e.campo.chave), ".")
    if nome == "delta_h" and maior - menor > 0.5 * max(abs(menor), abs(maior)):
        frase = f"A {e.origem} muda de ponto para ponto, mas foi lida como o desnível entre os medidores."
        p.avisar("desnivel_variavel", frase, Conselho(" Se é outra coisa, use "), informe("delta_h"), ".")


def _estranhar_o_valor(p: Proposta, e: Entrada, lidos: list[float]) -> None:
    nome, g = e.nome, GRANDEZAS[e.nome]
    valor = f"{g.rotulo}, {e.campo.como_escrito(lidos[0])} ({e.origem})"
    if nome in _DA_POTENCIA and e.campo.constante and e.quem == "planilha":
        frase = (
            f"Usei em todos os pontos o mesmo valor de {valor}. Se é um dado de placa, a potência e o "
            "rendimento não valem."
        )
        p.avisar("leitura_duvidosa", frase)
    if not any(g.plausivel[0] <= v <= g.plausivel[1] for v in lidos):
        p.avisar("fator_de_unidade", f"O valor de {valor}, é improvável. Confira a unidade e a vírgula.")
    elif nome in DENSIDADES and e.campo.nota < VAGO:
        frase = f"Tomei como do líquido ensaiado o valor de {valor}."
        p.avisar("outro_liquido", frase, Conselho(" Se não é, use "), informe("massa_especifica"), ".")


def _estranhar_as_repeticoes(p: Proposta, e: Entrada) -> None:
    # Se as massas e os tempos se repetem juntos, cada coleta pode ter o seu tamanho.
    aos_pares = sum(bool(p.entradas[n].juncao) for n in ("massa", "volume", "tempo") if n in p.entradas) > 1
    if e.juncao == "media" and not aos_pares and not (e.nome == "rotacao" and dois_motores(p.entradas)):
        for linha, *repetidas in zip(p.linhas, *(c.numeros for c in e.campos), strict=True):
            if (v := [abs(n.valor) for n in repetidas if n]) and max(v) > 1.25 * min(v):
                onde = lugar(linha, p.reuniao.tabela.transposta)
                frase = (
                    f"Na {onde}, as repetições de {GRANDEZAS[e.nome].rotulo} diferem em mais de 25 %, e usei a média."
                )
                p.avisos.append(Aviso(linha, "leitura_duvidosa", Recado(frase, " Confira-as.", assunto=e.nome)))
