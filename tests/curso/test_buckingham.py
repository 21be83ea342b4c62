"""O método dos Π que a lição 03 escreve serve para quaisquer grandezas."""

import numpy as np
import pytest
import sympy as sp
from apoio import codigo, executar
from hypothesis import given, strategies as st

import bombas as bb

LICAO = executar(["import sympy as sp\nimport bombas as bb", *codigo(3, "buckingham")])[0]
BASICAS = sp.symbols("M L T theta", positive=True)


@pytest.mark.demorado
@given(st.lists(st.tuples(*[st.integers(-3, 3)] * 4), min_size=2, max_size=7))
def test_todo_grupo_e_adimensional(expoentes):
    simbolos = sp.symbols(f"x:{len(expoentes)}", positive=True)
    dimensoes = [sp.prod(b**n for b, n in zip(BASICAS, e, strict=True)) for e in expoentes]
    grandezas, repetidas = dict(zip(simbolos, dimensoes, strict=True)), []
    for k in range(len(expoentes)):
        if np.linalg.matrix_rank([expoentes[i] for i in [*repetidas, k]]) > len(repetidas):
            repetidas.append(k)
    grupos = LICAO["grupos_pi"](grandezas, [simbolos[k] for k in repetidas])
    assert [grupo.subs(grandezas) for grupo in grupos] == [1] * (len(expoentes) - len(repetidas))


@pytest.mark.parametrize(
    ("nomes", "trecho"),
    [
        ("Q N D", "Não são independentes"),
        ("rho D", "escolha 3"),
        ("N N D", "Não são independentes"),
        ("M N D", "não está"),
    ],
)
def test_escolha_que_nao_serve(nomes, trecho):
    with pytest.raises(bb.ErroBombas, match=trecho):
        LICAO["grupos_pi"](LICAO["dimensoes_da_bomba"], [LICAO[nome] for nome in nomes.split()])
