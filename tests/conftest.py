from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from navegador import chromium, laboratorio, pagina  # noqa: F401

from bombas.cli import main

settings.register_profile(
    "curso", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("curso")

# Só rodam com --tudo, como os testes que têm a marca `demorado`.
DEMORADOS = (
    "tests/no_navegador/",
    "tests/curso/test_colab.py",
    "tests/curso/test_ferramentas.py",
    "tests/curso/test_instalacao.py",
    "tests/curso/test_laboratorio.py",
    "tests/ensaio/test_limites.py",
    "tests/ensaio/test_propriedades.py",
    "tests/atividades/test_exercicios_numeros.py",
    "tests/atividades/test_projeto.py",
    "tests/visual/test_paineis.py",
)
# Estes pedem programas que a integração contínua não instala, e só rodam quando chamados pelo nome.
collect_ignore = ["ambientes"]


def pytest_addoption(parser):
    parser.addoption("--tudo", action="store_true", help="roda também os testes demorados e os de navegador")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--tudo"):
        de_fora = [t for t in items if t.nodeid.startswith(DEMORADOS) or t.get_closest_marker("demorado")]
        items[:] = [t for t in items if t not in de_fora]
        config.hook.pytest_deselected(items=de_fora)


@pytest.fixture
def rodar(tmp_path, monkeypatch, capsys):
    """Roda a linha de comando numa pasta vazia e devolve a saída ou, se ela falha, a única linha do erro."""
    monkeypatch.chdir(tmp_path)

    def rodar(*argumentos, status=0):
        assert main(argumentos) == status
        saida = capsys.readouterr()
        if status:
            assert (saida.out, saida.err.count("\n")) == ("", 1)
        return saida.err if status else saida.out

    return rodar


@pytest.fixture
def prender(monkeypatch):
    """Dentro do `with`, o arquivo desse nome não pode ser lido, como quando um sincronizador o prende."""
    abrir = Path.open

    @contextmanager
    def prender(nome):
        def preso(caminho, *argumentos, **opcoes):
            if caminho.name == nome:
                raise PermissionError
            return abrir(caminho, *argumentos, **opcoes)

        with monkeypatch.context() as trocas:
            trocas.setattr(Path, "open", preso)
            yield

    return prender
