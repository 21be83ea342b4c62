"""A forma dos exemplos resolvidos, que é a mesma em todas as lições."""

import re

import pytest
from apoio import LICOES, exemplos, prosa


@pytest.mark.parametrize("licao", LICOES)
def test_ha_ao_menos_dois_exemplos_numerados_em_ordem(licao):
    numeros = re.findall(r"### Exemplo (\d+\.\d+):", prosa(licao))
    assert len(numeros) >= 2
    assert numeros == [f"{licao}.{k + 1}" for k in range(len(numeros))]
    assert list(exemplos(licao)) == numeros, "um exemplo não começa numa célula própria"


@pytest.mark.parametrize("licao", LICOES)
def test_cada_exemplo_comeca_pelo_enunciado_etiquetado(licao):
    for numero, (enunciado, *_) in exemplos(licao).items():
        assert "exemplo" in enunciado["metadata"].get("tags", []), numero
        assert "**Dados" in "".join(enunciado["source"]), numero
