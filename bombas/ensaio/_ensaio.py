"""O ensaio reduzido: pontos, avisos e curvas."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from math import hypot
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._gravar import gravar
from .._recado import Aviso, Conselho, Recado, Remedio
from ..erros import ErroBombas, alertar
from ..fisica import Bomba, Fluido, agua, sem_conferir
from ..planilha import GRANDEZAS, Escolhas, Fonte, Mapa, abrir, em_lista, escrever_mapa, ler_mapa, palavras, propor
from ._catalogo import catalogo_de, outra_bomba
from ._conferencia import conferir_contas
from ._curvas import Grupo, agrupar
from ._incerteza import COM_INCERTEZA, parcelas
from ._leituras import Leituras
from ._outros_ensaios import apontar_o_notebook
from ._reducao import no_si, reduzir
from ._sensatez import examinar, sem_cavitacao
from ._suspeitas import apontar_suspeitas

if TYPE_CHECKING:
    import pandas as pd

_RESULTADOS = ("Q", "H", "W_f", "W_m", "eta", "rpm", "C_Q", "C_H", "C_W", "Re", "fator_potencia")
_INCERTEZAS = {f"u_{nome}": nome for nome in COM_INCERTEZA}  # todos os pontos partilham estas chaves
_DUVIDAS = {"leitura_duvidosa", "sinal_do_vacuo", "outro_liquido", "desnivel_variavel"}  # sobre a nossa leitura


class Ensaio:
    """Um ensaio de bancada já reduzido. Crie-o com `ler_ensaio`.

    `pontos` e `tabela`: um ponto por linha, no SI e como medido. `avisos`: o que merece atenção.
    `leitura`: como o arquivo foi entendido. `simulado`: a planilha se declara simulada.
    `modelo` e `bancada`: a bomba e o número que a planilha informa. `massa_especifica`: a do líquido ensaiado.
    `series`: o rótulo de cada ponto na coluna "Bomba", "Rotor" ou "Líquido", precedido do título dela.

    Para o relatório e os formulários, e sem a promessa dos nomes públicos: o `mapa` da planilha, os `caminhos` que
    nunca se substituem, a `origem` dos dados, o `catalogo` com que comparar, os valores `lidos` numa linha e os
    `grupos` de pontos, dos quais os `ajustaveis` dão curvas, e o `principal` é o maior.
    """

    def __init__(self, mapa: Mapa, caminho: Path | None = None) -> None:
        self.mapa, self.caminhos = mapa, [caminho] if caminho else []
        self.arquivo, self.simulado, self.modelo = mapa.aba.arquivo, mapa.simulada, mapa.modelo
        self.series = list(mapa.series)
        self.origem = " (dados simulados)" if self.simulado else " (com dados adotados)" * mapa.com_adotados
        numero = (e := mapa.entradas.get("bancada")) and e.numeros(1)[0]
        self.bancada = int(numero.valor) if numero and numero.valor.is_integer() else None
        with sem_conferir():  # os avisos das fórmulas falam de argumentos; os daqui, de linhas e colunas
            self._leituras = Leituras(mapa)
            self.massa_especifica: float = next(filter(None, (x["massa_especifica"] for x in self._leituras.linhas)))
            resultados = [reduzir(x) for x in self._leituras.linhas]
            self.pontos = [self._ponto(k, r) for k, r in enumerate(resultados)]
            avisos = [*mapa.avisos, *self._leituras.avisos, *self._conferir(resultados), *self._achar_catalogo()]
        avisos += [mapa.aviso(linha, "ponto_excluido", "ponto excluído a pedido.") for linha in mapa.excluidas]
        self.avisos: list[Aviso] = sorted(avisos, key=lambda a: a.linha or 0)

    @cached_property
    def leitura(self) -> list[str]:
        frases = self.mapa.frases()
        if len({p["rpm"] for p in self.pontos} - {None}) > 1 and self.grupos:
            rotacoes = ", ".join(dict.fromkeys(f"{grupo.rpm:.0f}" for grupo in self.grupos[:30] if grupo.rpm))
            frases.append(f"A rotação varia; nas curvas, os pontos vão por semelhança a {rotacoes} rpm.")
        if self.modelo and not catalogo_de(self.modelo, None):
            frases.append("O curso não tem o catálogo desse modelo, e não há com que comparar.")
        return frases

    @cached_property
    def tabela(self) -> "pd.DataFrame":
        """Os `pontos` como tabela do pandas; NaN onde não há valor."""
        import pandas as pd

        return pd.DataFrame(self.pontos, dtype=float).astype({"linha": int})

    def bombas(self, ajuste: str = "automatico") -> list[Bomba]:
        """Uma bomba por série e por rotação, da menor à maior; ficam de fora as curvas recusadas nos `avisos`."""
        return [grupo.ajustar(ajuste, avisar=True) for grupo in self.ajustaveis]

    def bomba(self, rpm: float | None = None, ajuste: str = "automatico", *, serie: str | None = None) -> Bomba:
        """As curvas ajustadas: as da rotação com mais pontos ou, dado `rpm`, as da mais próxima, levadas a ele.

        Se a planilha traz várias bombas, rotores ou líquidos, `serie` diz qual.
        """
        series = list(dict.fromkeys(g.serie for g in self.grupos))
        grupos = [g for g in self.ajustaveis if serie is None or {*palavras(serie)} <= {*palavras(g.serie)}]
        if not self.ajustaveis:
            motivos = (
                a.mensagem for a in self.avisos if a.codigo in ("poucos_pontos", "ajuste_ruim", "curva_impossivel")
            )
            raise ErroBombas(Recado(f"{self.arquivo}: ", next(motivos)))
        if not grupos:
            raise ErroBombas(f"{self.arquivo}: não há curva da série “{serie}”. As séries são: {'; '.join(series)}.")
        grupo = min(reversed(grupos), key=lambda g: -len(g.pontos) if rpm is None else abs((g.rpm or 0) - rpm))
        if len({g.serie for g in grupos}) > 1:
            todas = "; ".join(series)
            alertar(f"{self.arquivo} traz várias séries ({todas}), e esta é “{grupo.serie}”. Escolha com serie=.")
        bomba = grupo.ajustar(ajuste, avisar=True)
        return bomba if rpm is None else bomba.semelhante(rpm=rpm)

    def lidos(self, linha: int) -> dict[str, Any]:
        """As leituras e as constantes de uma linha, como entram na redução."""
        return self._leituras.linhas[self._indice(linha)]

    def detalhes(self, linha: int) -> dict[str, float]:
        """As leituras e todos os valores intermediários de uma linha da planilha, no SI."""
        x = self.lidos(linha)
        valores = {nome: x[nome] for nome in GRANDEZAS if x.get(nome) is not None}
        valores |= {
            nome: no_si(x, nome)
            for nome in x["em_outra_dimensao"]
            if nome in valores and x["massa_especifica"] and x["g"]
        }
        with sem_conferir():
            return valores | reduzir(x)

    def anotado(self, nome: str) -> float | None:
        """O primeiro valor que a planilha ou um argumento dá a essa grandeza, no SI. Um valor suposto não conta."""
        entrada = self.mapa.entradas.get(nome)
        if entrada and entrada.quem == "padrao":
            return None
        campos = entrada.campos if entrada else sorted(self.mapa.campos, key=lambda campo: not campo.do_usuario)
        return next((n.valor for campo in campos if campo.nome == nome for n in campo.numeros if n), None)

    def incertezas(self, linha: int) -> dict[str, dict[str, float]]:
        """Para cada resultado da linha, a incerteza-padrão causada por cada leitura, da maior à menor."""
        k = self._indice(linha)
        with sem_conferir():
            partes = parcelas(self._leituras.linhas[k], self._leituras.incertezas[k])
        return {
            nome: dict(sorted(((n, u) for n, u in p.items() if u), key=lambda par: -par[1]))
            for nome, p in partes.items()
        }

    def salvar_mapa(self, arquivo: str | PathLike[str], sobrescrever: bool = False) -> Path:
        """Grava as colunas usadas e as constantes dadas à parte, para `ler_ensaio(outra, mapa=arquivo)`."""
        return gravar({Path(arquivo): escrever_mapa(self.mapa)}, sobrescrever, self.caminhos)[0]

    def __repr__(self) -> str:
        return f"Ensaio de {self.arquivo}{self.origem}: {len(self.pontos)} pontos, {len(self.avisos)} aviso(s)"

    @cached_property
    def principal(self) -> Grupo:
        return max(reversed(self.ajustaveis or self.grupos), key=lambda g: len(g.pontos), default=Grupo(None, []))

    @cached_property
    def ajustaveis(self) -> list[Grupo]:
        return [grupo for grupo in self.grupos if "H" not in grupo.recusas]

    def _indice(self, linha: int) -> int:
        linhas = self.mapa.linhas
        if linha not in linhas:
            raise ErroBombas(
                f"{self.arquivo}: não há ponto na linha {linha}. Os pontos vão da {linhas[0]} à {linhas[-1]}."
            )
        return linhas.index(linha)

    def _ponto(self, k: int, r: Mapping[str, float]) -> dict[str, Any]:
        x, u = self._leituras.linhas[k], self._leituras.incertezas[k]
        partes = parcelas(x, u) if u else {}
        ponto = {"linha": self.mapa.linhas[k], **{nome: r.get(nome) for nome in _RESULTADOS}, "rpm": x.get("rotacao")}
        for chave, nome in _INCERTEZAS.items():
            ponto[chave] = hypot(*partes[nome].values()) if nome in partes else None
        return ponto

    def _conferir(self, resultados: list[dict[str, float]]) -> list[Aviso]:
        """Primeiro as leituras, depois as curvas e só então as contas do estudante."""
        mapa, linhas = self.mapa, list(zip(self.mapa.linhas, self._leituras.linhas, resultados, strict=True))
        grupos = list(map(self._identificar, agrupar(self.pontos, mapa.series)))
        entrada = {linha: r["p1"] for linha, _, r in linhas if "p1" in r}
        outros = list(apontar_o_notebook(grupos, mapa, entrada))
        grupos, avisos = sem_cavitacao(grupos, mapa, entrada)
        avisos += outros + apontar_suspeitas(self._leituras, resultados, grupos)
        distantes = {a.linha for a in avisos if a.codigo == "fora_da_curva"}
        eletrica = {linha: x["potencia_da_rede"] or r.get("potencia_ativa", 0) for linha, x, r in linhas}
        self.grupos, motivos = examinar(grupos, mapa, eletrica, distantes)
        avisos += motivos
        em_duvida = any(a.linha is None and a.codigo in _DUVIDAS for a in [*mapa.avisos, *avisos])
        return avisos + conferir_contas(self._leituras, resultados, em_duvida or any(g.impossivel for g in self.grupos))

    def _identificar(self, grupo: Grupo) -> Grupo:
        x = self.lidos(grupo.pontos[0]["linha"])
        fluido = Fluido(x["massa_especifica"], x.get("viscosidade") or agua().viscosidade)
        nome = f"{'ensaio simulado' if self.simulado else 'ensaio'} {grupo.serie}".strip()
        return replace(grupo, nome=nome, fluido=fluido, diametro=x.get("d_rotor"), estagios=x.get("estagios") or 1)

    def _achar_catalogo(self) -> list[Aviso]:
        self.catalogo = catalogo_de(self.modelo, self.bancada)
        if not self.catalogo or not (motivo := outra_bomba(self.catalogo, self.ajustaveis)):
            return []
        self.catalogo = None
        origem = "" if self.modelo else f" A bancada {self.bancada} que o curso conhece é a de outro laboratório."
        remedio = Remedio("com", "modelo", "MARCA E MODELO", "modelo da bomba")
        recado = Recado(
            f"{motivo}{origem} Não o tracei.", Conselho(" Para dizer qual é a sua bomba, use "), remedio, "."
        )
        return [Aviso(None, "outra_bomba", recado)]


def ler_ensaio(
    arquivo: Fonte,
    *,
    aba: str | None = None,
    colunas: Mapping[str, str] | None = None,
    excluir: Iterable[int] = (),
    mapa: str | PathLike[str] | None = None,
    **constantes: float | str | None,
) -> Ensaio:
    """Lê a planilha da bancada (xlsx, xls, ods, CSV ou texto colado) e reduz as leituras.

    `colunas` diz qual coluna é qual grandeza, pelo cabeçalho ou pela letra: {"p_saida": "P4"}; "C, D" é a média
    de duas, e "C + D", a soma. `excluir` lista as linhas a deixar de fora, e `mapa` é um arquivo de `salvar_mapa`.
    Os demais argumentos dão ou trocam constantes, como texto com unidade (delta_h="25 cm", u_tempo="0,2 s") ou
    como número no SI (a rotação, em rpm; a temperatura, em °C).

    >>> from bombas import dados
    >>> ensaio = ler_ensaio(dados("ensaios/venturi_1600rpm.csv"))
    >>> round(max(ponto["eta"] for ponto in ensaio.pontos), 3)
    0.505
    """
    abas = abrir(arquivo)
    escolhas = Escolhas(aba, colunas or {}, constantes, em_lista(excluir))
    em_disco = isinstance(arquivo, str | PathLike) and "\n" not in str(arquivo)
    return Ensaio(
        propor(abas, ler_mapa(Path(mapa), abas, escolhas) if mapa else escolhas),
        Path(str(arquivo)).expanduser() if em_disco else None,
    )
