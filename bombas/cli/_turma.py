"""O que o professor faz com a turma inteira: reduzir todas as planilhas."""

import io
from pathlib import Path
from typing import Any

from .._gravar import conferir_livres, gravar, nome_legivel
from .._recado import dizer
from .._xlsx import pasta_de_trabalho
from ..ensaio import Ensaio, ler_ensaio
from ..erros import ErroBombas
from ..planilha import EXTENSOES
from ..relatorio import da_turma, linhas_de_resultados
from ..unidades import em

_SAIDAS = ("resumo_da_turma.xlsx", "curvas_da_turma.png")


def reduzir_turma(
    pasta: Path, saida: Path, sobrescrever: bool, **opcoes: Any
) -> tuple[int, dict[str, str], list[Path]]:
    """Devolve quantas planilhas foram lidas, o erro de cada uma das outras e os arquivos gravados."""
    from tqdm import tqdm

    if not pasta.is_dir():
        raise ErroBombas(f"{pasta}: não encontrei a pasta. Confira o nome.")
    arquivos = [
        p for p in sorted(pasta.rglob("*"))
        if p.suffix.lower() in EXTENSOES and p.is_file() and not p.name.endswith((_SAIDAS[0], "_resultados.xlsx"))
        and not any(parte.startswith((".", "~$")) for parte in p.relative_to(pasta).parts)
    ]  # fmt: skip
    if not arquivos:
        raise ErroBombas(
            f"{pasta}: não há planilhas na pasta. Ponha nela os arquivos {', '.join(EXTENSOES)} dos grupos."
        )
    conferir_livres([saida / nome for nome in _SAIDAS], sobrescrever)
    ensaios, erros = {}, {}
    for arquivo in tqdm(arquivos, bar_format="Planilhas: {n_fmt} de {total_fmt} |{bar:30}| faltam {remaining}"):
        nome = nome_legivel(arquivo.relative_to(pasta).as_posix())
        try:
            ensaios[nome] = ler_ensaio(arquivo, **opcoes)
        except ErroBombas as erro:
            erros[nome] = dizer(erro, "terminal")
    da_turma(ensaios).savefig(grafico := io.BytesIO(), format="png", dpi=140)
    conteudos = (pasta_de_trabalho(_abas(ensaios, erros)), grafico.getvalue())
    destinos = {saida / nome: conteudo for nome, conteudo in zip(_SAIDAS, conteudos, strict=True)}
    return len(ensaios), erros, gravar(destinos, sobrescrever, arquivos)


def _abas(ensaios: dict[str, Ensaio], erros: dict[str, str]) -> dict[str, list[list[Any]]]:
    resumo: list[list[Any]] = [[
        "Arquivo", "Dados", "Bancada", "Pontos", "Avisos", "Contas divergentes", "N (rpm)", "Maior carga (m)",
        "Maior vazão (L/s)", "Melhor η (%)", "Q do melhor η (L/s)", "Melhor η dentro dos dados",
        "Incerteza do melhor η (%)", "Melhor η medido (%)", "Q do melhor η medido (L/s)",
    ]]  # fmt: skip
    pontos: list[list[Any]] = []
    avisos: list[list[Any]] = [["Arquivo", "Linha", "Código", "Mensagem"]]
    for nome, e in ensaios.items():
        origem = "simulados" if e.simulado else "do grupo"
        divergentes = sum(aviso.codigo == "resultado_divergente" for aviso in e.avisos)
        linha: list[Any] = [nome, origem, e.bancada, len(e.pontos), len(e.avisos), divergentes]
        if b := e.principal.bomba:
            linha += [b.rpm, round(b.ajustes["H"].valores.max(), 2), round(em(b.faixa[1], "L/s"), 3)]
            if "potencia" in b.ajustes:
                u, medido = e.principal.incerteza_do_melhor_eta, e.principal.melhor_medido
                linha += [
                    round(100 * b.bep.eta, 1),
                    round(em(b.bep.Q, "L/s"), 3),
                    "não" if b.bep.fora_dos_dados else "sim",
                ]
                linha += [u and round(100 * u, 1), round(100 * medido["eta"], 1), round(em(medido["Q"], "L/s"), 3)]
        resumo.append(linha)
        cabecalho, *numeros = linhas_de_resultados(e)
        pontos += [["Arquivo", "Dados", *cabecalho]] * (not pontos) + [[nome, origem, *n] for n in numeros]
        avisos += [[nome, a.linha, a.codigo, dizer(a.mensagem, "terminal")] for a in e.avisos]
    return {
        "Resumo": resumo,
        "Pontos": pontos,
        "Avisos": avisos,
        "Não lidas": [["Arquivo", "Motivo"], *map(list, erros.items())],
    }
