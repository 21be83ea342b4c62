"""Passa os slides de uma aula como quem a assiste, medindo o que está na tela."""

import re

from playwright.sync_api import expect

MENOR_LETRA = 16  # px numa tela de 1280 × 720, sem contar índices e expoentes
MENOR_NA_BANCADA = 13  # as legendas dos instrumentos, para que a bancada inteira caiba num slide
MENOR_FIGURA = 0.7  # do tamanho natural, em que a letra dos eixos tem 17 px

PRONTA = """() => document.querySelector('#rendered_cells')?.offsetWidth
  && document.querySelector('#aula-barra:not([hidden])')
  && !document.querySelector('script[type$="cell-output+json"]')
  && !/Loading widget/.test(document.querySelector('#rendered_cells').textContent)
  && [...document.querySelectorAll('.jp-OutputArea-output, .bombas-cursor, .bombas-quadro')].every(el => el.firstChild)
  && [...document.querySelectorAll('.celula img')].every(img => img.naturalWidth)
  && ![...document.querySelectorAll('.jp-MarkdownOutput, .jp-RenderedMarkdown')].some(t => t.textContent.includes('$$'))
"""

# Mede pelos retângulos do texto e das imagens, sem perguntar nada ao apresentador.
MEDIR = """async ([menorLetra, menorNaBancada, menorFigura]) => {
  await document.fonts.ready;
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  const palco = document.querySelector('#rendered_cells'), defeitos = new Set();
  const fundo = document.querySelector('#aula-barra').getBoundingClientRect().top;
  const aVista = el => el.checkVisibility({visibilityProperty: true}) && !el.closest('mjx-assistive-mml, option');
  const ampliacao = el => el.closest('.celula').getBoundingClientRect().width
    / el.closest('.celula').offsetWidth;
  const celulas = [...palco.querySelectorAll('.celula')].filter(aVista), vistas = [];
  for (const celula of celulas) for (const el of celula.querySelectorAll('*')) {
    if (el.matches('mjx-math *, svg *') || !aVista(el)) continue;  // medidos inteiros
    const estilo = getComputedStyle(el), nome = (el.textContent || el.tagName).trim().slice(0, 40);
    const rola = /auto|scroll/.test(estilo.overflow)
      && (el.scrollHeight > el.clientHeight + 4 || el.scrollWidth > el.clientWidth + 4);
    if (rola && !el.matches('input')) defeitos.add(`rola: ${nome}`);
    const escrito = el.matches('mjx-math') || [...el.childNodes].some(no => no.nodeType == 3 && no.data.trim());
    if (!escrito && !rola && !el.matches('img, svg, input, select, button')) continue;
    if (vistas.at(-1) != celula) vistas.push(celula);
    const r = el.getBoundingClientRect();
    if (r.top < 0 || r.left < 0 || r.right > innerWidth || r.bottom > fundo + 1) defeitos.add(`fora da tela: ${nome}`);
    if (el.matches('mjx-math:has(mjx-merror)')) defeitos.add('fórmula com erro');
    const letra = parseFloat(estilo.fontSize) * ampliacao(el);
    const piso = el.closest('.bombas-bancada') ? menorNaBancada : menorLetra;
    if (escrito && letra < piso && !el.closest('sub, sup'))
      defeitos.add(`letra de ${letra.toFixed(1)} px: ${nome}`);
    if (el.matches('img') && r.width < menorFigura * el.naturalWidth)
      defeitos.add(`figura a ${(r.width / el.naturalWidth).toFixed(2)}`);
  }
  if (!vistas.length) defeitos.add('slide vazio');
  const raiz = document.scrollingElement;
  if (raiz.scrollHeight > innerHeight || raiz.scrollWidth > innerWidth) defeitos.add('a página rola');
  const numero = document.querySelector('#aula-numero').textContent;
  return {
    numero, defeitos: [...defeitos].map(d => `${numero}: ${d}`),
    celulas: vistas.map(c => Number(c.getAttribute('cell-index')) - 1),
    painel: celulas.some(c => [...c.querySelectorAll('.bombas-cursor')].some(aVista)),
    exercicios: celulas.some(c => [...c.querySelectorAll('.bombas-exercicios button')].some(aVista)),
    ultima: document.querySelector('[aria-label=Avançar]').disabled,
  };
}"""

# Avança até a página estar toda revelada: o que ainda vai aparecer já ocupa o seu lugar.
REVELAR = """() => {
  while (document.querySelector('[data-por-vir]')) document.querySelector('[aria-label=Avançar]').click();
}"""


def abrir(pagina, endereco, caminho="", consulta=""):
    pagina.set_viewport_size({"width": 1280, "height": 720})
    pagina.goto(re.sub(r"/\?", f"/{caminho}?{consulta}&", endereco))
    pagina.wait_for_function(PRONTA, polling=200)


def medir(pagina):
    return pagina.evaluate(MEDIR, [MENOR_LETRA, MENOR_NA_BANCADA, MENOR_FIGURA])


def paginas(pagina):
    """A medida de cada página, da atual à última, já com todos os passos à vista."""
    while True:
        pagina.evaluate(REVELAR)
        yield (medida := medir(pagina))
        if medida["ultima"]:
            return
        pagina.keyboard.press("PageDown")


def teclar(pagina, *teclas):
    for tecla in teclas:
        pagina.keyboard.press(tecla)
    return pagina.locator("#aula-numero").inner_text().split()[0]


def avancar_ate(pagina, alvo):
    while not alvo.is_visible():
        assert pagina.get_by_label("Avançar").is_enabled()
        pagina.keyboard.press("PageDown")


def ir_pelo_indice(pagina, titulo):
    pagina.keyboard.press("i")
    pagina.get_by_role("dialog").get_by_role("link", name=titulo).click()


def folhear(pagina, slide):
    """O texto de todas as páginas do slide, que têm de caber. Termina na primeira delas."""
    pagina.evaluate(f"location.hash = ''; location.hash = '{slide}'")
    expect(pagina.locator("#aula-numero")).to_have_text(re.compile(rf"^{slide}(\.1)? /"))
    textos = []
    for medida in paginas(pagina):
        if medida["numero"].split()[0].split(".")[0] != slide:
            break
        assert medida["defeitos"] == []
        textos.append(pagina.locator("#rendered_cells").inner_text())
    pagina.evaluate(f"location.hash = '{slide}'")
    expect(pagina.locator("#aula-numero")).to_have_text(re.compile(rf"^{slide}(\.1)? /"))
    return textos
