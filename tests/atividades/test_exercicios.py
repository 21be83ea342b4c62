"""O que os exercícios prometem, seja qual for a conta: os tipos, as respostas aceitas e o formato dos arquivos."""

import hashlib
import json
import math
import re

import pytest
from apoio import RAIZ, negritos
from pytest import approx
from solucoes.base import CERTAS, CODIGOS, OUTRAS, UNIDADES

import bombas as bb
from bombas.atividades.exercicios import _arquivo, licoes

pytestmark = pytest.mark.filterwarnings("error")
MATRICULAS = range(11_000_000, 11_000_020)
# Tirados da versão 1.0: o resumo dos dados e das respostas de cada lição, menos o 2.4 e o 8.4, e as respostas do 2.4.
PUBLICADOS = {
    1: "4cf97f92b492",
    2: "f7c699e4b7d9",
    3: "025017ac0500",
    4: "bc8748574137",
    5: "81c2c10589f0",
    6: "e97810066153",
    7: "38cf5fa28aea",
    8: "04773b5eb676",
    9: "2cf55e901b8f",
    10: "51d42475f39f",
    11: "74c0317bb51b",
}
FUROS_ATE_BETA_075 = [
    "31,81 mm",
    "30,44 mm",
    "32,74 mm",
    None,
    "25,63 mm",
    "27,91 mm",
    "28,72 mm",
    "27,04 mm",
    None,
    "28,41 mm",
    "27,52 mm",
    "30,13 mm",
]


def dados_e_resposta(e):
    return [negritos(repr(e))[1:], negritos(repr(e.solucao()))[-1].removeprefix("Resposta: ")]


def do_tipo(licao, nivel, matricula=""):
    return [e for e in bb.exercicios(licao, matricula) if re.match(rf"\*\*Exercício \d+ \(({nivel})\)", repr(e))]


@pytest.mark.parametrize("licao", PUBLICADOS)
def test_os_exercicios_publicados_mantem_os_numeros(licao):
    listas = [bb.exercicios(licao, matricula) for matricula in MATRICULAS]
    hoje = [dados_e_resposta(lista[n]) for lista in listas for n in range(1, 5) if (licao, n) not in ((2, 4), (8, 4))]
    assert hashlib.sha256(json.dumps(hoje).encode()).hexdigest()[:12] == PUBLICADOS[licao]


def test_o_furo_so_muda_para_quem_tinha_beta_alto():
    for matricula, publicado in zip(MATRICULAS, FUROS_ATE_BETA_075, strict=False):
        (tubo, *_), furo = dados_e_resposta(bb.exercicios(2, matricula)[4])
        assert bb.si(furo) / bb.si(tubo) <= 0.75 and publicado in (furo, None)


def test_os_numeros_nao_mudam_de_maquina_para_maquina():
    # O primeiro sorteio, refeito aqui: o SHA-256 da chave escolhe um dos 31 diâmetros.
    passos = int.from_bytes(hashlib.sha256(b"123456x/1/shutoff_ideal/0").digest()[:8], "big") % 31
    for matricula in ("12.345-6X", " 123456x"):
        assert f"rotor de **{110 + 5 * passos} mm**" in repr(bb.exercicios(1, matricula)[1])


@pytest.mark.parametrize("licao", licoes())
def test_cada_licao_tem_oito_e_de_todo_tipo(licao):
    assert len(bb.exercicios(licao)) >= 8
    assert len(do_tipo(licao, "conceito")) == len(CERTAS[licao]) >= 2
    assert "\n(b) " in repr(do_tipo(licao, "em partes")[0])
    assert re.search("<img|<table", do_tipo(licao, "gráfico|tabela")[0].responder().rico)
    assert repr(do_tipo(licao, "Python")[0]).count("___  #") == 3


@pytest.mark.parametrize("licao", CERTAS)
def test_cada_opcao_se_explica(licao):
    letras = set()
    for matricula in "abcd":
        for e, certa in zip(do_tipo(licao, "conceito", matricula), CERTAS[licao], strict=True):
            opcoes = dict(re.findall(r"^([A-D])\) (.+)", repr(e), re.M))
            vereditos = {letra: repr(e.responder(letra.lower())).rpartition("> ")[2] for letra in opcoes}
            (letra,) = (letra for letra, veredito in vereditos.items() if veredito.startswith("**Certo!**"))
            assert [x for x, texto in opcoes.items() if certa in texto] == [letra]
            assert len(set(vereditos.values())) == 4 and min(map(len, vereditos.values())) > 60
            assert f"**{letra}, sim.**" in repr(e.solucao()) and "de A a D" in repr(e.responder("E"))
            letras.add(letra)
    assert len(letras) > 2


@pytest.mark.parametrize("licao", licoes())
def test_tres_linhas_de_python(licao):
    (e,), (certas, enganos) = do_tipo(licao, "Python", "ana"), CODIGOS[licao]
    cabecalho, *lacunas = repr(e).splitlines()[-4:]
    linhas, valores = certas.split("; "), {"pi": math.pi, "sqrt": math.sqrt, "log10": math.log10}
    nomes = [lacuna.split()[0] for lacuna in lacunas]
    programa = "\n".join(f"{nome} = {linha}" for nome, linha in zip(nomes, linhas, strict=True))
    exec(f"{cabecalho}\n{programa}", valores)  # o Python de verdade dá o mesmo
    assert "Certo!" in repr(e.responder(certas))
    for nome in nomes:
        assert f"`{nome}` = {bb.formatar(valores[nome])}" in repr(e.responder(programa)).replace("R$ ", "")
    assert len(enganos) == len(e._questoes[0].enganos)
    for n, errada, trecho in enganos:
        veredito = repr(e.responder(";".join([*linhas[:n], errada, *linhas[n + 1 :]]))).rpartition("> ")[2]
        assert veredito.startswith(f"**Ainda não.** A linha de `{nomes[n]}`") and trecho in veredito
    assert "use os nomes" in repr(e.responder(";".join([*linhas[:2], repr(valores[nomes[2]])])))


@pytest.mark.parametrize(
    ("digitado", "trecho"),
    [
        ("2*3.14*rpm/60; omega*D/2; U**2/9.81", "Certo!"),
        ("2*math.pi*rpm/60  # rad/s\nomega*D/2; np.sqrt(U**4)/g", "Certo!"),
        ("2*pi*rpm/60; omega*D/2; 1.01*U**2/g", "Ainda não"),
        ("2*pi*rpm/60; omega*D/2; U^2/g", "e não com ^"),
        ("2*pi*rpm/60; omega*D/2; U**2/9,81", "o decimal é o ponto"),
        ("2*pi*rpm/60", "linha de U; até ela, está certo"),
        ("2 pi rpm", "cada produto"),
        ("2*pi*N", "Não conheço “N”"),
        ("H", "Não conheço “H”"),
        ("1/0", "divide por zero"),
        ("9**9**9", "grande demais"),
        ("sqrt(-1)", "negativo"),
        ("print('oi')", "Use só números"),
        ("1;2;3;4", "só 3 linhas"),
    ],
)
def test_tropecos_no_python(digitado, trecho):
    assert trecho in repr(bb.exercicios(1)[10].responder(digitado))


def test_respostas_de_todo_jeito():
    e = bb.exercicios(10, "ana")[1]
    npsh, perda, atm, vapor = map(bb.si, dados_e_resposta(e)[0])
    z = atm - vapor - perda - npsh - 0.5
    for resposta, trecho in {
        f"{z:.2f} m": "Certo!",
        f"{z * 1.009:.4f} m": "Certo!",
        f"{z / 0.3048:.2f} ft": "Certo!",
        f"{z:.2f} mca": "Certo!",
        f"{z:.2f} m.c.a.": "Certo!",
        f"{100 * z:.0f} cmH2O": "Certo!",
        f"{9.81 * z:.2f} kPa": "outra grandeza",
        f"{z + 0.5:.2f} m": "Faltou a margem",
        f"{-z:.2f} m": "o sinal não",
        f"{z:.2f} mm": "fator de 1000",
        f"{z * 1.011:.4f} m": "Está perto",
        "77 m": "Não reconheci",
        "0 m": "Não reconheci",
        "1e308 km": "Não reconheci",
        z: "Falta a unidade",
        "3 kg": "outra grandeza",
        "sei lá": "não começa por um número",
    }.items():
        assert trecho in repr(e.responder(resposta)), resposta
    assert "“&lt;b&gt;sei **lá**&lt;/b&gt;”" in e.responder("<b>sei **lá**</b>").rico
    assert repr(e.responder("")) == repr(e.responder()) == repr(e)
    assert 'entre aspas, com a unidade: responder("12,6 m")' in repr(e.responder(12, 6))
    assert "outra grandeza" in repr(bb.exercicios(1)[4].responder("0,2 mca"))  # um diâmetro não é uma carga
    assert "ponha o sinal %" in repr(bb.exercicios(3)[2].responder("72"))


def test_dicas_uma_a_uma():
    e = bb.exercicios(4)[1]
    assert [repr(e.dica()).count("**Dica") for _ in range(3)] == [1, 2, 2]
    assert "V_t1 = 0" in repr(bb.exercicios(1)[9].dica(parte="c"))


@pytest.mark.parametrize("licao", licoes())
def test_cada_conta_da_solucao_confere_na_calculadora(licao):
    """Os números substituídos, lidos do texto puro e do LaTeX, dão o resultado escrito ao lado deles."""
    funcoes = {"pi": math.pi, "sqrt": math.sqrt, "log10": math.log10}
    funcoes |= {"tg": lambda x: math.tan(math.radians(x)), "arctg": lambda x: math.degrees(math.atan(x))}
    funcoes |= {"sen": lambda x: math.sin(math.radians(x))}

    def valor(conta):
        trocas = {r"\\left|\\right|\\,|\u202f|\^\\circ|°": "", r"\{,\}|,": ".", ";": ","}
        conta = re.sub(r"\\mathrm\{(\w+)(?:_\{(10)\})?\}", r"\1\2", conta)
        conta = re.sub(
            "×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda m: "e" + m[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), conta
        )
        trocas |= {r"\\times|×": "*", "−": "-", r"\^": "**", r"\\?pi|π": "pi", r"\\sqrt|√": "sqrt", "₁₀": "10"}
        trocas |= {r"\\dfrac": "razao", r"\}\{": ",", r"\{": "(", r"\}": ")"}
        for de, para in trocas.items():
            conta = re.sub(de, para, conta)
        return eval(conta, {"razao": lambda a, b: a / b, **funcoes})

    conferidas = 0
    for e in bb.exercicios(licao, "bia"):
        for passo in (passo for q in e._questoes for passo in q.solucao if passo.texto.count(" = ") == 3):
            *_, conta, resultado = passo.texto.partition("\u00a0")[0].split(" = ")
            assert valor(conta) == approx(valor(resultado), rel=0.003), passo
            assert valor(passo.membros[-2].removeprefix("{}= ")) == approx(valor(conta)), passo
            conferidas += 1
    assert conferidas >= 12


@pytest.mark.parametrize("licao", licoes())
def test_a_unidade_de_cada_passo(licao):
    for n, e in enumerate(bb.exercicios(licao), 1):
        unidades = {nome: unidade for unidade, nomes in UNIDADES.items() for nome in nomes.split()}
        unidades |= {"Q": "m³/h"} if re.search(r"Q em m³/h|Q \(m³/h\)", repr(e)) else {}
        unidades |= {"N": "rev/s"} if "rev/s" in repr(e) else {}
        unidades |= OUTRAS.get((licao, n), {})
        for passo in (passo for q in e._questoes for passo in q.solucao if passo.texto):
            nome = passo.texto.partition(" = ")[0]
            escrita = "°" if passo.texto.endswith("°") else passo.texto.partition("\u00a0")[2]
            assert escrita == unidades.get(nome, unidades.get(nome.partition("_")[0], "")), (n, passo)


def test_um_negativo_no_meio_da_conta_leva_parenteses():
    assert re.search(r"= \([\d\u202f]+ − \(−[\d\u202f]+\)\)/", repr(bb.exercicios(2)[2].solucao()))


def test_a_solucao_comeca_pela_conversao_dos_dados():
    e = bb.exercicios(1, "123456x")[1]
    milimetros = int(re.search(r"(\d+) mm", repr(e))[1])
    assert f"D = {milimetros} mm = {bb.formatar(milimetros / 1000)} m" in repr(e.solucao()).splitlines()[2]


def test_licao_exercicio_ou_parte_que_nao_existe():
    with pytest.raises(bb.ErroBombas, match="na lição 12. Escolha uma destas: 1, 2, 3"):
        bb.exercicios(12)
    with pytest.raises(bb.ErroBombas, match="de 1 a 11"):
        bb.exercicios(1)[0]
    with pytest.raises(bb.ErroBombas, match="entre: a, b, c"):
        bb.exercicios(1)[9].responder("1 m", parte="d")


NOVA = """formato = "bombas-exercicios"
versao = 1
titulo = "Nova"
[[exercicio]]
id = "area"
nivel = "rotina"
titulo = "área"
enunciado = "Qual é a área de um quadrado de {L}?"
dados = ["L = 30 | cm"]
passos = ["Área | A = L**2 | m²"]
dicas = ["Eleve ao quadrado."]
"""


@pytest.fixture
def escrever_licao(tmp_path, monkeypatch):
    monkeypatch.setattr(_arquivo, "PASTA", tmp_path)
    return lambda texto: (tmp_path / "licao42.toml").write_text(texto, "utf-8")


def test_uma_licao_nova_e_so_um_arquivo(escrever_licao):
    escrever_licao(NOVA)
    assert licoes() == [42]
    assert "Certo!" in repr(bb.exercicios(42)[1].responder("900 cm²"))


def test_o_exemplo_do_manual(escrever_licao):
    escrever_licao(NOVA + re.search("```toml(.+?)```", (RAIZ / "docs/professor.md").read_text("utf-8"), re.S)[1])
    e = bb.exercicios(42)[2]
    Q, D = map(bb.si, dados_e_resposta(e)[0])
    assert "Certo!" in repr(e.responder(f"{4 * Q / math.pi / D**2:.4f} m/s"))
    assert "como raio" in repr(e.responder(f"{Q / math.pi / D**2:.4f} m/s"))


@pytest.mark.parametrize(
    ("de", "para", "trecho"),
    [
        ("versao = 1", "versao = 2", "outra versão"),
        ('"Nova"', '"Nova', "fora do formato"),
        ("dicas", "dica", "exercício 1: não conheço “dica”"),
        ("{L}", "{M}", "exercício 1: falta “M”"),
        ("L**2", "M**2", "exercício 1: Não conheço “M”"),
        ("dicas", 'unidade = "m"\ndicas', "mesma grandeza"),
        ("dicas", 'enganos = {Igual = "L*L"}\ndicas', "nenhum sorteio"),
        ("[[exercicio]]", NOVA[NOVA.index("[[") :] + "[[exercicio]]", "exercício 2: o id “area” está repetido"),
    ],
)
def test_arquivo_com_defeito(escrever_licao, de, para, trecho):
    escrever_licao(NOVA.replace(de, para))
    with pytest.raises(bb.ErroBombas, match=f"^licao42.toml.*{trecho}"):
        bb.exercicios(42)


def test_o_comentario_de_uma_lacuna_nao_estraga_a_sigla():
    enunciado = repr(bb.exercicios(19)[8])
    assert "# NPSH requerido, em m" in enunciado and "# carga com 3 % de queda, em m" in enunciado
