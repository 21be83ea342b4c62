"""Onde mora cada nome publicado. Ele só é importado no primeiro uso, e continua valendo se o código mudar de lugar."""

from importlib import import_module

_MORADAS = {
    "bombas": {
        "erros": "AvisoBombas ErroBombas ErroDePlanilha ErroDeUnidade SemPontoDeTrabalho",
        "unidades": "em formatar si",
        "_pastas": "dados",
        "fisica": "Bomba Fluido Ponto Sistema Trecho agua altura_maxima_de_succao paralelo ponto_de_trabalho "
        "rotacao_especifica serie",
        "ensaio": "Ensaio bancadas ler_catalogo ler_ensaio modelos_do_catalogo",
        "atividades.bancada": "BancadaVirtual",
        "atividades.catalogo": "catalogo",
        "atividades.exercicios": "exercicios",
        "atividades.projeto": "projeto",
    },
    "bombas.visual": {
        "visual._painel": "Controle Escolha Painel",
        "visual._widget": "ComRetrato ler_script",
        "relatorio": "Relatorio",
        "atividades.laboratorio": "Envio laboratorio",
    },
}
_MODULOS = {
    "bombas": {"fisica": "fisica", "visual": "visual"},
    "bombas.visual": {"folha": "formulario._copias_antigas"},
}


def nomes(pacote: str) -> list[str]:
    return sorted([*_MODULOS[pacote], *" ".join(_MORADAS[pacote].values()).split()])


def buscar(pacote: str, nome: str) -> object:
    if nome in _MODULOS[pacote]:
        return import_module(f"bombas.{_MODULOS[pacote][nome]}")
    for modulo, nomes in _MORADAS[pacote].items():
        if nome in nomes.split():
            return getattr(import_module(f"bombas.{modulo}"), nome)
    raise AttributeError(f"O pacote {pacote} não tem “{nome}”. Digite o ponto e aperte Tab para ver o que há.")
