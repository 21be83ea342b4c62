"""Prepara o ambiente do curso e abre o JupyterLab.

python iniciar.py [argumentos do JupyterLab]
python iniciar.py testar [--tudo] [argumentos do pytest]
python iniciar.py livro
"""

import contextlib
import hashlib
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

# Antes de qualquer função, cujas anotações um Python antigo não entende. A sintaxe deste arquivo é a do 3.6.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"O curso precisa do Python 3.11 ou mais novo, e este é o {platform.python_version()}. "
        "Instale-o e rode o mesmo comando de novo."
    )

RAIZ = Path(__file__).resolve().parent
AMBIENTE = RAIZ / ".venv"
PYTHON = AMBIENTE / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# O Windows aceita caminhos de 259 caracteres, e o arquivo mais fundo de .venv gasta 162.
MAIOR_PASTA = 259 - 162
# O JupyterLab, os testes e o livro: o que cada um instala.
REQUISITOS = {
    "abrir": ["requisitos.txt"],
    "testar": ["requisitos.txt", "requisitos-testes.txt"],
    "livro": ["requisitos.txt", "requisitos-livro.txt"],
}
ORIGINAIS = AMBIENTE / "licoes"
# O que os testes leem, além das lições.
DO_PROJETO = (
    ".ci .github bombas data docs ferramentas tests notebooks/*.md README.md iniciar.py postBuild *.toml *.txt *.yml"
)


def rodar(*argumentos: str, calado: bool = False) -> bool:
    """Roda o Python do ambiente e diz se deu certo."""
    # O uv chama o Python isolado, que ignora PYTHONUTF8; fora do Windows, o que o põe em UTF-8 é o locale.
    variaveis = {**os.environ, "LC_ALL": "C.UTF-8"} if os.environ.get("PYTHONUTF8") == "1" else None
    try:
        return not subprocess.run([str(PYTHON), *argumentos], cwd=RAIZ, env=variaveis, capture_output=calado).returncode
    except OSError:
        return False


def limite_do_windows() -> bool:
    """Diz se vale o limite de comprimento dos caminhos, que o administrador pode ter tirado."""
    if sys.platform == "win32":
        import winreg

        try:
            with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, r"SYSTEM\CurrentControlSet\Control\FileSystem") as chave:
                return not winreg.QueryValueEx(chave, "LongPathsEnabled")[0]
        except OSError:
            return True
    return False


def consertar_o_caminho() -> None:
    """Troca, no .pth da instalação editável, o caminho do curso por um relativo, só com ASCII.

    O original vem em UTF-8, e o Python, do 3.11 ao 3.12.3, o lê na codificação do sistema: numa pasta com
    acento, não acha o pacote ou nem chega a iniciar.
    """
    for pasta in ("Lib/site-packages", "lib/*/site-packages"):
        for arquivo in AMBIENTE.glob(f"{pasta}/*_bombas.pth"):
            relativo = os.path.relpath(RAIZ, arquivo.parent).encode("ascii") + b"\n"
            if arquivo.read_bytes() != relativo:
                arquivo.unlink()  # o uv pode tê-lo ligado ao seu cache
                arquivo.write_bytes(relativo)


def criar_o_ambiente() -> None:
    # Num processo à parte, que já nasce no modo UTF-8.
    subprocess.run([sys.executable, "-m", "venv", "--clear", str(AMBIENTE)], check=True)


def instalar(*pacotes: str, calado: bool = False) -> bool:
    """O uv é bem mais rápido; o pip fica de reserva, pois conhece a configuração de rede da máquina."""
    pip, uv = ("-m", "pip", "install", "-q"), ("-m", "uv", "pip", "install", "-q", "--python", str(PYTHON))
    compilar = [] if "-e" in pacotes else ["--compile-bytecode"]  # chamaria o Python antes do conserto do .pth
    try:
        if rodar(*pip, "uv", calado=calado) and rodar(*uv, *compilar, *pacotes, calado=calado):
            return True
        consertar_o_caminho()
        return rodar(*pip, "--upgrade", *pacotes, calado=calado)
    finally:
        consertar_o_caminho()


def ha_internet() -> bool:
    with tempfile.TemporaryDirectory() as pasta:
        opcoes = ("--no-deps", "--no-cache-dir", "--retries", "1", "-d", pasta)
        return rodar("-m", "pip", "download", *opcoes, "iniconfig", calado=True)


def instalar_a_lista(requisitos: str) -> bool:
    if requisitos == "requisitos-colab.txt":  # versões antigas: ficam de lado, só para tests/curso/test_colab.py
        return instalar("--no-deps", "--target", ".venv/colab", "-r", requisitos)
    linhas = (RAIZ / requisitos).read_text("utf-8").splitlines()
    wntr = [linha.split()[0] for linha in linhas if linha.startswith("wntr==")]
    (AMBIENTE / "lista.txt").write_text("\n".join(ln for ln in linhas if not ln.startswith("wntr==")), "utf-8")
    if not (instalar("-r", ".venv/lista.txt") and instalar("--no-deps", "-e", ".")):
        return False
    # Sem uma roda, o wntr pediria um compilador, e só a comparação com o EPANET precisa dele.
    if wntr and not instalar("--no-deps", "--only-binary", ":all:", *wntr, calado=True):
        if not ha_internet():
            return False
        print("O wntr não tem versão pronta para este Python e este sistema: os testes com o EPANET serão pulados.")
    return True


def explicar_a_falha() -> str:
    if not ha_internet():
        return "A instalação falhou. Confira a conexão com a internet e rode o mesmo comando de novo."
    return (
        "A instalação falhou, mas a internet funciona; o motivo está nas mensagens acima. Pode faltar espaço no "
        f"disco, ou a versão pronta de um pacote para este Python ({platform.python_version()}, "
        f"{platform.machine()}). Nesse caso, apague .venv e rode o mesmo comando com o Python 3.13 de 64 bits "
        "(no Windows, o x64)."
    )


def preparar(requisitos: str) -> None:
    """Instala o que falta. A marca só é gravada no fim: uma instalação interrompida é refeita."""
    consertar_o_caminho()
    receita = (RAIZ / requisitos).read_bytes() + (RAIZ / "pyproject.toml").read_bytes() + os.fsencode(RAIZ)
    marca, resumo = AMBIENTE / f"pronto-{requisitos}", hashlib.sha256(receita).digest()
    if marca.exists() and marca.read_bytes() == resumo and PYTHON.exists():
        return
    if len(str(RAIZ)) > MAIOR_PASTA and limite_do_windows():
        sys.exit(
            f"O caminho desta pasta tem {len(str(RAIZ))} caracteres, e no Windows a instalação só cabe num de até "
            f"{MAIOR_PASTA}. Mova a pasta para um lugar mais curto, como C:\\bombas, e rode o mesmo comando lá."
        )
    print(f"Instalando {requisitos} em .venv (só desta vez; precisa de internet)...", flush=True)
    em_curso = AMBIENTE / "instalando"
    if em_curso.exists() or not rodar("-m", "pip", "--version", calado=True):
        criar_o_ambiente()
    em_curso.touch()
    instalou = instalar_a_lista(requisitos)
    em_curso.unlink()  # uma falha não é uma interrupção: o que já funcionava fica
    if not instalou:
        sys.exit(explicar_a_falha())
    marca.write_bytes(resumo)


def intacta(licao: Path) -> bool:
    """O Jupyter anota a versão do Python em todo notebook que salva; as lições vêm sem ela."""
    try:
        return "version" not in json.loads(licao.read_bytes())["metadata"]["language_info"]
    except (OSError, ValueError, KeyError, TypeError):
        return False


def guardar_as_licoes() -> None:
    """Copia as lições como vieram, antes que o estudante as salve com os resultados dele."""
    ORIGINAIS.mkdir(exist_ok=True)
    for copia in ORIGINAIS.iterdir():
        if not (RAIZ / "notebooks" / copia.name).exists():
            copia.unlink()
    for licao in filter(intacta, RAIZ.glob("notebooks/[0-9][0-9]_*.ipynb")):
        shutil.copyfile(licao, ORIGINAIS / licao.name)


def copiar_o_projeto(destino: Path) -> None:
    """Os testes rodam numa cópia, sem as planilhas, as respostas e as saídas que o estudante deixou na pasta."""
    shutil.copytree(ORIGINAIS, destino / "notebooks")
    for padrao in DO_PROJETO.split():
        for origem in RAIZ.glob(padrao):
            copiar = shutil.copytree if origem.is_dir() else shutil.copyfile
            copiar(origem, destino / origem.relative_to(RAIZ))
    for licao in sorted(RAIZ.glob("notebooks/[0-9][0-9]_*.ipynb")):
        if intacta(licao):
            continue
        copia = destino / "notebooks" / licao.name
        if not copia.exists() and shutil.which("git"):
            do_git = subprocess.run(["git", "show", f"HEAD:./notebooks/{licao.name}"], cwd=RAIZ, capture_output=True)
            if do_git.stdout:
                copia.write_bytes(do_git.stdout)
        o_que_faco = "testo a versão original" if copia.exists() else "não entra nos testes"
        print(f"{licao.name} foi salvo no Jupyter e fica como está; {o_que_faco}.", flush=True)


def testar(argumentos: list[str]) -> int:
    with tempfile.TemporaryDirectory(prefix="bombas-", ignore_cleanup_errors=True) as pasta:
        copiar_o_projeto(Path(pasta))
        variaveis = {**os.environ, "BOMBAS_CLONE": str(RAIZ)}
        return subprocess.call([str(PYTHON), "-m", "pytest", *argumentos], cwd=pasta, env=variaveis)


def main(argumentos: list[str]) -> int:
    with contextlib.suppress(UnicodeDecodeError):  # o modo UTF-8 só não serve a uma pasta de nome em outra codificação
        os.fsencode(RAIZ).decode("utf-8")
        os.environ.setdefault("PYTHONUTF8", "1")
    tarefa = argumentos[0] if argumentos[:1] in (["testar"], ["livro"]) else "abrir"
    try:
        for requisitos in REQUISITOS[tarefa]:
            preparar(requisitos)
        if "--tudo" in argumentos:
            preparar("requisitos-colab.txt")
        guardar_as_licoes()
    except (OSError, subprocess.CalledProcessError) as erro:
        sys.exit(
            f"Não consegui criar {AMBIENTE}: {erro}\n"
            "Confira se pode gravar nessa pasta. No Debian e no Ubuntu, instale o pacote python3-venv."
        )
    os.environ["PATH"] = str(PYTHON.parent) + os.pathsep + os.environ.get("PATH", "")
    if tarefa == "testar":
        return testar(argumentos[1:])
    modulo = {
        "abrir": ["bombas", "abrir", str(RAIZ), *argumentos],
        "livro": ["ferramentas.livro", *argumentos[1:]],
    }[tarefa]
    os.chdir(RAIZ)
    if os.name == "nt":  # no Windows, exec devolveria o terminal antes da hora
        return subprocess.call([str(PYTHON), "-m", *modulo])
    sys.stdout.flush()
    os.execv(PYTHON, [str(PYTHON), "-m", *modulo])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Interrompido. Rode o mesmo comando para continuar.")
