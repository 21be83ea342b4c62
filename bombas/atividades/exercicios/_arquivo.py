"""De `data/exercicios/licaoNN.toml` aos exercícios de uma matrícula. O formato está em docs/professor.md."""

import re
import tomllib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..._pastas import CURSO
from ...erros import ErroBombas
from ...unidades import ler_unidade
from ...visual import calcular, nomes
from ._exercicio import Exercicio
from ._grafico import desenhar
from ._passos import Escrito, escrever_passos, ler_passos, resolver
from ._questoes import TOLERANCIA, Codigo, Conceitual, Numerica, Opcao, Questao
from ._sorteio import Dado, Sorteio, preencher, sortear, valores

PASTA = CURSO / "data" / "exercicios"
_MARCA = {"formato": "bombas-exercicios", "versao": 1}
_DA_PERGUNTA = {"pergunta", "passos", "resposta", "unidade", "tolerancia", "dicas", "enganos"}
_CHAVES = _DA_PERGUNTA | set("id nivel titulo enunciado dados exigir tabela grafico parte certa erradas linhas".split())
_POR = {"dia": "por dia|diári", "m[êe]s": "por mês|mensal", "ano": "por ano|anual", "m|metro": "por (um )?metro(?! c)"}
Modelo = Mapping[str, Any]


def licoes() -> list[int]:
    """As lições que têm arquivo de exercícios."""
    return sorted(int(arquivo.stem[-2:]) for arquivo in PASTA.glob("licao[0-9][0-9].toml"))


@lru_cache(maxsize=32)
def _ler(conteudo: bytes) -> Modelo:
    return tomllib.loads(conteudo.decode("utf-8-sig"))


def montar(licao: int, chave: str) -> tuple[str, list[Exercicio]]:
    """O título da lição e os exercícios dela, com os números dessa chave de matrícula."""
    if licao not in (existentes := licoes()):
        raise ErroBombas(f"Não há exercícios na lição {licao}. Escolha uma destas: {', '.join(map(str, existentes))}.")
    arquivo = PASTA / f"licao{int(licao):02}.toml"
    onde, itens = arquivo.name, list[Exercicio]()
    try:
        lido = _ler(arquivo.read_bytes())
        if {nome: lido[nome] for nome in _MARCA} != _MARCA:
            raise ErroBombas("o formato é de outra versão do curso.")
        for numero, modelo in enumerate(lido["exercicio"], 1):
            onde = f"{arquivo.name}, exercício {numero}"
            estranhas = set(modelo) - _CHAVES | {c for parte in modelo.get("parte", []) for c in parte} - _DA_PERGUNTA
            if estranhas:
                raise ErroBombas(f"não conheço “{min(estranhas)}”.")
            if any(modelo["id"] == outro._id for outro in itens):
                raise ErroBombas(f"o id “{modelo['id']}” está repetido.")
            itens.append(_exercicio(numero, modelo, f"{chave}/{int(licao)}/{modelo['id']}"))
        return lido["titulo"], itens
    except KeyError as erro:
        causa = f"falta “{erro.args[0]}”."
    except ErroBombas as erro:
        causa = str(erro)
    except (ValueError, TypeError, IndexError, AttributeError) as erro:
        causa = f"há uma linha fora do formato ({erro})."
    raise ErroBombas(f"{onde}: {causa} Veja o formato em docs/professor.md.")


def _exercicio(numero: int, modelo: Modelo, chave: str) -> Exercicio:
    for tentativa in range(500):
        sorteio = Sorteio(f"{chave}/{tentativa}")
        dados = sortear(modelo.get("dados", []), sorteio)
        passos = ler_passos(linha for parte in modelo.get("parte", [modelo]) for linha in parte.get("passos", []))
        if not all(calcular(regra, resolver(passos, valores(dados))) for regra in modelo.get("exigir", [])):
            continue
        questoes: list[Questao]
        if "certa" in modelo:
            questoes = [_conceitual(modelo, sorteio)]
        elif "linhas" in modelo:
            questoes = [_codigo(modelo, dados, sorteio)]
        else:
            partes = modelo.get("parte", [modelo])
            questoes = [_numerica(parte, partes[:n], dados) for n, parte in enumerate(partes)]
        if all(questao.sem_empates() for questao in questoes):
            return Exercicio(
                modelo["id"],
                f"Exercício {numero} ({modelo['nivel']})",
                modelo["titulo"],
                preencher(modelo["enunciado"], dados),
                [preencher(linha, dados).split(" | ") for linha in modelo.get("tabela", [])],
                desenhar(modelo["grafico"], valores(dados)) if "grafico" in modelo else None,
                questoes,
            )
    raise ErroBombas("nenhum sorteio cumpre “exigir” e separa os enganos da resposta.")


def _numerica(parte: Modelo, anteriores: list[Modelo], dados: Mapping[str, Dado]) -> Numerica:
    herdados = resolver(ler_passos(linha for a in anteriores for linha in a["passos"]), valores(dados))
    passos = ler_passos(parte["passos"])
    contas = {passo.nome: passo for passo in passos if passo.nome}
    final = contas[parte.get("resposta") or list(contas)[-1]]
    unidade, da_conta = parte.get("unidade", final.unidade), ler_unidade(final.unidade)
    if ler_unidade(unidade).dimensao != da_conta.dimensao:
        raise ErroBombas(f"“{unidade}” e “{final.unidade}”, a unidade do passo, não medem a mesma grandeza.")
    certos = resolver(passos, herdados)
    pergunta = (parte.get("pergunta") or parte["enunciado"]).partition("?")[0].rpartition(". ")[2]

    def errado(engano: str) -> float:
        return resolver(passos, herdados, engano)[final.nome] if " = " in engano else calcular(engano, certos)

    return Numerica(
        preencher(parte.get("pergunta", ""), dados),
        parte["dicas"],
        escrever_passos(passos, dados, certos),
        da_conta.para_si(certos[final.nome]),
        unidade,
        {frase: da_conta.para_si(errado(engano)) for frase, engano in parte.get("enganos", {}).items()},
        parte.get("tolerancia", TOLERANCIA),
        "|".join(unidade for unidade, palavras in _POR.items() if re.search(palavras, pergunta)),
    )


def _conceitual(modelo: Modelo, sorteio: Sorteio) -> Conceitual:
    pares = (linha.split(" | ") for linha in [modelo["certa"], *modelo["erradas"]])
    opcoes = sorteio.embaralhar(Opcao(texto, porque, n == 0) for n, (texto, porque) in enumerate(pares))
    solucao = [Escrito(f"**{chr(65 + n)}, {'sim' if o.certa else 'não'}.** {o.porque}") for n, o in enumerate(opcoes)]
    return Conceitual("", modelo["dicas"], solucao, opcoes)


def _codigo(modelo: Modelo, dados: Mapping[str, Dado], sorteio: Sorteio) -> Codigo:
    linhas = ler_passos(modelo["linhas"])
    casos = [valores(dados), *(valores(sortear(modelo["dados"], sorteio)) for _ in range(4))]
    usados = {nome for linha in linhas for nome in nomes(linha.formula)}
    cabecalho = "; ".join(f"{nome} = {valor:.6g}" for nome, valor in casos[0].items() if nome in usados)
    solucao = escrever_passos(linhas, dados, resolver(linhas, casos[0]))
    return Codigo("", modelo["dicas"], solucao, cabecalho, linhas, casos, modelo.get("enganos", {}))
