"""Um número digitado, do jeito que as pessoas o digitam."""

import pytest

from bombas import ErroDeUnidade
from bombas.formulario import ler_resposta


@pytest.mark.parametrize(
    ("texto", "unidade", "no_si"),
    [
        ("47,6 mca", "m", 47.6),
        ("47,6 m.c.a.", "m", 47.6),
        (" 47.6 ", "m", 47.6),
        ("18,33 m3/h", "m³/h", 18.33 / 3600),
        ("5 L/s", "m³/h", 0.005),
        ("18", "m³/h", 0.005),
        ("52", "%", 0.52),
        ("R$ 33.003,00", "reais", 33003),
        ("R$ 53.221", "reais", 53221),
        ("R$ 0.850", "reais", 0.85),
        ("9h13", "h", 9 * 3600 + 13 * 60),
        ("9 h e 13 min", "h", 9 * 3600 + 13 * 60),
        ("1min20s", "s", 80),
        ('1 1/2"', "mm", 0.0381),
        ("2 mH2O", "kPa", 19613.3),
        ("25", "°C", 298.15),
    ],
)
def test_serve(texto, unidade, no_si):
    assert ler_resposta(texto, unidade).valor == pytest.approx(no_si)


@pytest.mark.parametrize(
    ("texto", "unidade", "trecho"),
    [
        ("9h75", "h", "Não conheço a unidade"),
        ("1m13", "m", "algarismos depois da unidade"),
        ("9:13", "h", "Não conheço a unidade"),
        ("3/4", "mm", "Não conheço a unidade"),
        ("3/16", "", "algarismos depois da unidade"),
        ("1.500", "W", "decimal ou de milhar"),
        ("3 kPa", "m", "outra grandeza"),
        ("", "m", "não começa por um número"),
    ],
)
def test_nao_serve(texto, unidade, trecho):
    with pytest.raises(ErroDeUnidade, match=trecho):
        ler_resposta(texto, unidade)
