"""O iniciar.py, sem rede: o instalador é de mentira, mas o ambiente com acento é de verdade."""

import ast
import importlib.metadata
import importlib.util
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from apoio import RAIZ
from opcionais import pular_sem


def carregar(pasta):
    pasta.mkdir(parents=True)
    for arquivo in (RAIZ / "iniciar.py", RAIZ / "pyproject.toml", *RAIZ.glob("requisitos*.txt")):
        shutil.copy(arquivo, pasta)
    especificacao = importlib.util.spec_from_file_location("iniciar", pasta / "iniciar.py")
    especificacao.loader.exec_module(modulo := importlib.util.module_from_spec(especificacao))
    return modulo


@pytest.fixture
def iniciar(tmp_path):
    """Falha o comando que tiver uma das palavras de `quebrados`."""
    modulo = carregar(tmp_path / "mecânica dos fluidos")
    modulo.feito, modulo.quebrados = [], set()

    def criar():
        shutil.rmtree(modulo.AMBIENTE, ignore_errors=True)
        modulo.PYTHON.parent.mkdir(parents=True)
        modulo.PYTHON.touch()
        modulo.feito.append("venv")

    def rodar(*argumentos, calado=False):
        modulo.feito += [argumentos[1]] * ("-r" in argumentos)
        return modulo.PYTHON.exists() and not modulo.quebrados & set(argumentos)

    modulo.criar_o_ambiente, modulo.rodar, modulo.limite_do_windows = criar, rodar, lambda: False
    return modulo


def test_a_segunda_vez_nada_instala_ate_os_requisitos_mudarem(iniciar):
    for _ in range(2):
        iniciar.preparar("requisitos.txt")
    assert iniciar.feito == ["venv", "uv"]
    (iniciar.RAIZ / "requisitos.txt").write_text("numpy==2.0")
    iniciar.preparar("requisitos.txt")
    assert iniciar.feito == ["venv", "uv", "uv"]


def test_instalacao_interrompida_e_refeita_e_o_pip_cobre_o_uv(iniciar, monkeypatch):
    def interromper(_):
        raise KeyboardInterrupt

    with monkeypatch.context() as trocas, pytest.raises(KeyboardInterrupt):
        trocas.setattr(iniciar, "instalar_a_lista", interromper)
        iniciar.preparar("requisitos.txt")
    iniciar.quebrados = {"--compile-bytecode"}
    for _ in range(2):
        iniciar.preparar("requisitos.txt")
    assert iniciar.feito == ["venv", "venv", "uv", "pip"]


def test_so_culpa_a_rede_se_ela_falta_e_nao_apaga_o_que_funcionava(iniciar):
    iniciar.preparar("requisitos.txt")
    for quebrados, recado in (({"-r", "download"}, "Confira a conexão"), ({"-r"}, "mas a internet funciona")):
        iniciar.quebrados = quebrados
        with pytest.raises(SystemExit, match=recado):
            iniciar.preparar("requisitos-testes.txt")
    assert iniciar.feito.count("venv") == 1


def test_sem_roda_do_wntr_o_resto_se_instala(iniciar, capsys):
    iniciar.quebrados = {"--only-binary", "download"}
    with pytest.raises(SystemExit, match="Confira a conexão"):
        iniciar.preparar("requisitos-testes.txt")
    iniciar.quebrados = {"--only-binary"}
    iniciar.preparar("requisitos-testes.txt")
    assert capsys.readouterr().out.count("EPANET serão pulados") == 1
    lista = (iniciar.AMBIENTE / "lista.txt").read_text("utf-8")
    assert "hypothesis==" in lista and "wntr" not in lista


def test_caminho_longo_demais_para_o_windows_e_dito_antes_de_instalar(iniciar):
    iniciar.limite_do_windows, iniciar.MAIOR_PASTA = lambda: True, len(str(iniciar.RAIZ)) - 1
    with pytest.raises(SystemExit, match="Mova a pasta"):
        iniciar.preparar("requisitos.txt")
    assert not iniciar.AMBIENTE.exists()
    iniciar.MAIOR_PASTA += 1
    iniciar.preparar("requisitos.txt")
    assert iniciar.feito == ["venv", "uv"]


def test_o_arquivo_mais_fundo_cabe_no_limite_do_windows(iniciar):
    pacotes = importlib.metadata.distributions(path=[sysconfig.get_path("purelib")])
    arquivos = [linha.partition(",")[0] for p in pacotes for linha in (p.read_text("RECORD") or "").splitlines()]
    mais_fundo = max((a for a in arquivos if not a.endswith(".pyc")), key=len)
    assert iniciar.MAIOR_PASTA + len(f"/.venv/Lib/site-packages/{mais_fundo}") <= 259, mais_fundo


def test_um_python_antigo_recebe_o_recado_antes_de_qualquer_anotacao():
    arvore = ast.parse((RAIZ / "iniciar.py").read_bytes(), feature_version=(3, 6))
    recado = next(no for no in arvore.body[1:] if not isinstance(no, ast.Import | ast.ImportFrom))
    assert ast.unparse(recado.test) == "sys.version_info < (3, 11)"
    programa = "import runpy, sys; sys.version_info = (3, 8); runpy.run_path('iniciar.py')"
    erro = subprocess.run([sys.executable, "-c", programa], cwd=RAIZ, capture_output=True).stderr
    assert erro.startswith(b"O curso precisa do Python 3.11")


@pytest.fixture(scope="module")
def cp1252(tmp_path_factory):
    """As variáveis de um sistema em cp1252, como o Windows em português."""
    pasta = tmp_path_factory.mktemp("locale")
    if shutil.which("localedef"):
        subprocess.run(["localedef", "-f", "CP1252", "-i", "C", pasta / "pt_BR.CP1252"], capture_output=True)
    variaveis = os.environ | {"LOCPATH": str(pasta), "LC_ALL": "pt_BR.CP1252", "PYTHONUTF8": "1"}
    pergunta = [sys.executable, "-c", "import locale; print(locale.getencoding())"]
    pular_sem(b"1252" in subprocess.check_output(pergunta, env=variaveis), "este sistema não tem um locale cp1252")
    return variaveis


@pytest.mark.parametrize("pth", ["_bombas.pth", "_editable_impl_bombas.pth"])
@pytest.mark.parametrize("pasta", ["Área de Trabalho", "João"])
def test_conserta_a_instalacao_numa_pasta_com_acento(pasta, pth, cp1252, tmp_path):
    iniciar = carregar(tmp_path / pasta / "curso")
    (iniciar.RAIZ / "bombas.py").touch()
    venv.create(iniciar.AMBIENTE, symlinks=os.name != "nt")
    pacotes = Path(sysconfig.get_path("purelib", "venv", {"base": iniciar.AMBIENTE}))

    def importa():
        comando = [iniciar.PYTHON, "-c", "import bombas"]
        return subprocess.run(comando, cwd=tmp_path, env=cp1252, capture_output=True).returncode == 0

    iniciar.instalar_a_lista = lambda _: True
    iniciar.rodar = lambda *_, **__: True
    iniciar.limite_do_windows = lambda: False
    iniciar.preparar("requisitos.txt")
    (pacotes / pth).write_bytes(str(iniciar.RAIZ).encode("utf-8"))  # como o hatchling o escreve
    assert not importa() or sys.version_info >= (3, 12, 4)
    iniciar.preparar("requisitos.txt")  # já estava instalado
    assert (pacotes / pth).read_bytes().isascii()
    assert importa()


def test_os_testes_rodam_numa_copia_sem_o_que_o_estudante_deixou(iniciar, tmp_path, capsys):
    licoes = iniciar.RAIZ / "notebooks"
    licoes.mkdir()
    iniciar.AMBIENTE.mkdir()
    original = '{"metadata": {"language_info": {"name": "python"}}}'
    salva = '{"metadata": {"language_info": {"name": "python", "version": "3.12.1"}}}'
    for nome in ("07_lab.ipynb", "08_renomeada.ipynb"):
        (licoes / nome).write_text(original)
    iniciar.guardar_as_licoes()
    (licoes / "08_renomeada.ipynb").rename(licoes / "08_ponto.ipynb")
    for nome in ("07_lab.ipynb", "07_lab-Copy1.ipynb", ".laboratorio.json", "g.csv"):
        (licoes / nome).write_text(salva)
    iniciar.guardar_as_licoes()
    iniciar.copiar_o_projeto(tmp_path / "copia")
    copiadas = {p.name: p.read_text() for p in (tmp_path / "copia/notebooks").iterdir()}
    assert copiadas == {"07_lab.ipynb": original, "08_ponto.ipynb": original}
    assert (licoes / "07_lab.ipynb").read_text() == salva
    assert "07_lab.ipynb foi salvo no Jupyter e fica como está; testo a versão original" in capsys.readouterr().out
