"""Tudo o que se mostra de um ensaio, no notebook ou em arquivos."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from os import PathLike
from pathlib import Path

from .._gravar import gravar
from .._numeros import escrever
from .._recado import Aviso
from ..ensaio import Ensaio, do_curso, outra_bomba, resumo
from ..fisica import Bomba, exigir_positivo
from ..visual import Figura, Saida, em_png, em_svg, lista, tabela
from . import _questoes
from ._passo_a_passo import passos
from ._pdf import documento_do
from ._planilha import planilha

_LINHAS_NA_TELA = 200


class Relatorio:
    """As tabelas e figuras de um ensaio. O que a planilha não permite fazer é dito, sem interromper.

    `catalogo` é a bomba com que comparar; sem ela, vale a do modelo que a planilha informa (False: nenhuma).
    """

    def __init__(self, ensaio: Ensaio, catalogo: Bomba | bool | None = None) -> None:
        self._ensaio = ensaio
        self._catalogo = catalogo if isinstance(catalogo, Bomba) else None
        if catalogo in (None, True) and ensaio.catalogo:
            self._catalogo = do_curso(ensaio.catalogo.nome, "catalogo")  # pela tabela, e não pela linha de tendência
        motivo = isinstance(catalogo, Bomba) and outra_bomba(catalogo, ensaio.ajustaveis)
        self._do_catalogo = [Aviso(None, "outra_bomba", motivo)] if motivo else []
        self._origem = ensaio.origem

    def leitura(self) -> Saida:
        """Como o arquivo foi entendido."""
        return lista(f"Como entendi {self._ensaio.arquivo}{self._origem}", self._ensaio.leitura)

    def avisos(self) -> Saida:
        """Leituras suspeitas, contas divergentes e o que não pôde ser calculado."""
        avisos = resumo.avisos(self._ensaio, "codigo", self._do_catalogo)
        return lista(f"{len(avisos)} aviso(s)" if avisos else "Nenhum aviso.", avisos[:_LINHAS_NA_TELA])

    def ponto(self, linha: int | None = None) -> Saida:
        """As contas de uma linha da planilha, passo a passo. Sem `linha`, a de maior rendimento."""
        linha = linha or resumo.linha_de_exemplo(self._ensaio)
        titulo, contas = (
            f"Ponto da {self._ensaio.mapa.lugar(linha)} da planilha{self._origem}",
            list(passos(self._ensaio.detalhes(linha))),
        )
        texto = "\n".join([titulo, *(f"{nome}: {equacao.replace('{,}', ',')}" for nome, equacao in contas)])
        itens = (f"{n}. {nome}\n\n    $\\displaystyle {equacao}$" for n, (nome, equacao) in enumerate(contas, 1))
        return Saida(texto, "\n\n".join([f"**{titulo}**", *itens]))

    def tabela(self) -> Saida:
        """Os resultados de todos os pontos, como medidos."""
        cortada = f", só os {_LINHAS_NA_TELA} primeiros" if len(self._ensaio.pontos) > _LINHAS_NA_TELA else ""
        titulos = (f"Resultados{cortada}{self._origem}", f"Coeficientes, com N em rev/s{self._origem}")
        partes = [
            tabela(t, titulo=titulos[n]) for n, t in enumerate(resumo.em_duas_tabelas(self._ensaio, _LINHAS_NA_TELA))
        ]
        return Saida("\n\n".join(p.texto for p in partes), "".join(p.rico for p in partes), "text/html")

    def ajustes(self) -> Saida:
        """As equações das curvas e o ponto de melhor rendimento."""
        return lista(f"Curvas ajustadas{self._origem}", resumo.curvas(self._ensaio))

    def incertezas(self, linha: int | None = None) -> Saida:
        """O instrumento que domina a incerteza de cada resultado."""
        linha = linha or resumo.linha_de_exemplo(self._ensaio)
        sem = [
            "Não há incertezas. Anote-as na planilha, como em “Incerteza do tempo;0,2;s”, ou informe-as no formulário."
        ]
        return lista(
            f"Parcelas da variância na {self._ensaio.mapa.lugar(linha)}{self._origem}",
            resumo.dominantes(self._ensaio, linha) or sem,
        )

    def caracteristicas(self) -> Figura:
        """Questão 1: carga, potência e rendimento contra a vazão."""
        return _questoes.caracteristicas(self._ensaio, self._catalogo)

    def representativas(self) -> Figura:
        """Questão 2: C_H, η e C_W contra C_Q."""
        return _questoes.representativas(self._ensaio)

    def outro_fluido(self, massa_especifica: float = 800.0) -> Figura:
        """Questão 4: as curvas com outro líquido, desprezado o efeito da viscosidade."""
        exigir_positivo(massa_especifica=massa_especifica)
        return _questoes.outro_fluido(self._ensaio, massa_especifica)

    def prototipo(self, lambda_N: float = 2.0, lambda_D: float = 1 / 3) -> Figura:
        """Questão 5: as curvas de uma bomba semelhante."""
        exigir_positivo(lambda_N=lambda_N, lambda_D=lambda_D)
        return _questoes.prototipo(self._ensaio, float(lambda_N), float(lambda_D))

    def previsao(self, *, massa_especifica: float | None = None, lambda_N: float = 1.0, lambda_D: float = 1.0) -> Saida:
        """Questões 4 e 5: cada ponto medido, levado a outro líquido ou a uma bomba semelhante."""
        exigir_positivo(massa_especifica=massa_especifica, lambda_N=lambda_N, lambda_D=lambda_D)
        colunas = resumo.previsao(self._ensaio, _LINHAS_NA_TELA, massa_especifica, float(lambda_N), float(lambda_D))
        qual = f"com um líquido de {escrever(massa_especifica)} kg/m³" if massa_especifica else "para o protótipo"
        return tabela(colunas, titulo=f"Previsão {qual}{self._origem}")

    def mapa(self) -> Figura:
        """O rendimento sobre vazão mássica e potência: medido, se há várias rotações; senão, previsto."""
        return _questoes.mapa(self._ensaio)

    def salvar(self, pasta: str | PathLike[str], sobrescrever: bool = False) -> list[Path]:
        """Grava o xlsx, o PDF e as figuras em PNG e SVG, e devolve os caminhos. Grava todos, ou nenhum."""
        arquivos = anexos(self._ensaio, self)
        figuras = [svg.decode() for nome, svg in arquivos.items() if nome.endswith(".svg")]
        arquivos = {"resultados.pdf": documento_do(self._ensaio, figuras, self._do_catalogo), **arquivos}
        prefixo = Path(self._ensaio.arquivo).stem[:80]
        destinos = {Path(pasta) / f"{prefixo}_{nome}": conteudo for nome, conteudo in arquivos.items()}
        return gravar(destinos, sobrescrever, self._ensaio.caminhos)


def _figuras(relatorio: Relatorio) -> dict[str, Figura]:
    return {
        "questao1_caracteristicas": relatorio.caracteristicas(),
        "questao2_representativas": relatorio.representativas(),
        "questao4_oleo": relatorio.outro_fluido(),
        "questao5_prototipo": relatorio.prototipo(),
    }


def anexos(ensaio: Ensaio, relatorio: Relatorio | None = None) -> dict[str, bytes]:
    """O xlsx e as figuras, em SVG e em PNG."""
    imagens = {}
    with ThreadPoolExecutor(1) as fila:
        for nome, figura in _figuras(relatorio or Relatorio(ensaio)).items():
            svg = em_svg(figura)
            imagens[nome] = svg, fila.submit(em_png, svg)
        arquivos = {"resultados.xlsx": planilha(ensaio)}
    for nome, (svg, png) in imagens.items():
        arquivos |= {f"{nome}.png": png.result(), f"{nome}.svg": svg.encode()}
    return arquivos


def pdf(ensaio: Ensaio, textos: Mapping[str, str], contas: Sequence[str] = ()) -> bytes:
    """O relatório, com os `textos` que o estudante escreveu e as `contas` que ele fez à mão."""
    return documento_do(ensaio, list(_figuras(Relatorio(ensaio)).values()), [], textos, contas)
