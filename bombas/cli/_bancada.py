"""O comando da bancada virtual."""

import argparse
from pathlib import Path
from typing import Any

from ._base import comando, pode_sobrescrever


def registrar(comandos: Any) -> None:
    simular = comando(comandos, _simular, "arquivo", type=Path, help="a planilha a criar, .xlsx ou .csv")
    simular.add_argument("--bancada", type=int, default=1, metavar="N", help="de 1 a 7 (padrão: 1)")
    simular.add_argument(
        "--semente", type=int, default=0, metavar="N", help="a mesma semente repete o ruído (padrão: 0)"
    )
    simular.add_argument("--ideal", action="store_true", help="sem ruído e com o rendimento verdadeiro do motor")
    pode_sobrescrever(simular)


def _simular(a: argparse.Namespace) -> None:
    """faz o ensaio na bancada virtual e grava a planilha"""
    from ..atividades.bancada import BancadaVirtual

    bancada = BancadaVirtual(a.bancada, a.semente, a.ideal).ensaiar()
    print(f"{bancada}: gravei {bancada.salvar(a.arquivo, a.sobrescrever)}")
