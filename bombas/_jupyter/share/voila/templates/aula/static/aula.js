// A apresentação: onde a aula está, como ela anda e quando o slide precisa ser encaixado de novo.

import { Palco, ehAplicativo, escalaDaTela } from "./encaixe.js";
import { celulaFinal, montarIndice, nomeDe } from "./indice.js";
import { colar } from "./quebras.js";
import { montarRoteiro } from "./roteiro.js";
import { ouvirTeclas } from "./teclas.js";

const $ = (seletor) => document.querySelector(seletor);
const dados = JSON.parse($("#aula-dados").textContent);
const palco = new Palco($("#rendered_cells > div"));
palco.el.append(...celulaFinal(dados));
const slides = montarRoteiro([...palco.el.querySelectorAll(".celula")]);
const emSlides = () => document.body.classList.contains("em-slides");

// Uma parada é o que um toque mostra: uma página do slide, revelada até um passo.
let n = 0, paginas = [], paradas = [], parada = 0;
let notasAbertas = [];

function paginar() {
  for (const el of [...slides[n].enunciado, ...slides[n].pecas.map((p) => p.el)]) colar(el);
  paginas = palco.paginar(slides[n]);
  paradas = paginas.flatMap((pagina) =>
    [...new Set(pagina.map((p) => p.passo))].filter(Boolean).map((passo) => ({ pagina, passo })),
  );
}

/** A primeira parada em que o elemento, ou um pedaço dele, aparece. */
const paradaDe = (el) =>
  paradas.findIndex(({ pagina, passo }) => pagina.some((p) => p.passo === passo && (p.el.contains(el) || el.contains(p.el))));

function mostrar() {
  const { pagina, passo } = paradas[parada];
  const { secao, notas } = slides[n];
  palco.mostrar(pagina, passo, secao.length && nomeDe(secao.at(-1)));
  const folha = paginas.length > 1 ? `.${paginas.indexOf(pagina) + 1}` : "";
  $("#aula-numero").textContent = `${n + 1}${folha} / ${slides.length}`;
  $("#aula-secao").textContent = [...new Set([secao[0], secao.at(-1)])].filter(Boolean).map(nomeDe).join("  ›  ");
  $('[data-acao="notas"]').textContent = notas.length ? `Notas (${notas.length})` : "Notas";
  const codigos = new Set(pagina.map((p) => p.el.closest("[data-codigo]")?.dataset.codigo).filter(Boolean));
  $("#aula-codigo").textContent = [...codigos].join("\n\n") || "Não há código nesta página.";
  $('[data-acao="voltar"]').disabled = !n && !parada;
  $('[data-acao="avancar"]').disabled = n === slides.length - 1 && parada === paradas.length - 1;
  $("#aula-barra").style.setProperty("--andamento", `${(100 * (n + 1)) / slides.length}%`);
}

function irAoSlide(numero, escolher = () => 0) {
  n = Math.max(0, Math.min(numero, slides.length - 1));
  paginar();
  parada = Math.max(0, escolher());
  mostrar();
  trocarNotas();
  if (location.hash !== `#${n + 1}`) history.replaceState(null, "", `#${n + 1}`);
}

function andar(sentido) {
  if (document.body.classList.contains("tela-preta")) return acoes.telaPreta();
  if (palco.el.contains(document.activeElement)) document.activeElement.blur();
  if (paradas[parada + sentido]) {
    parada += sentido;
    mostrar();
  } else if (slides[n + sentido]) irAoSlide(n + sentido, () => (sentido < 0 ? paradas.length - 1 : 0));
}

function irAoElemento(el) {
  if (!emSlides()) return el.scrollIntoView();
  const vemAte = (outro) => outro === el || outro.compareDocumentPosition(el) & Node.DOCUMENT_POSITION_FOLLOWING;
  irAoSlide(slides.findLastIndex((slide) => vemAte(slide.pecas[0].el)), () => paradaDe(el));
}

/** O endereço aponta para um slide, como #12, ou para um título. */
function seguirEndereco() {
  const alvo = location.hash.slice(1).toLowerCase();
  const numero = /^\d+$/.test(alvo) ? Math.min(Number(alvo), slides.length) : 0;
  const titulo = [...palco.el.querySelectorAll(":is(h1, h2, h3, h4)[id]")].find((h) =>
    [h.id, encodeURI(h.id), encodeURIComponent(h.id)].some((id) => id.toLowerCase() === alvo),
  );
  if (numero || titulo) irAoElemento(numero ? slides[numero - 1].pecas[0].el : titulo);
  else if (emSlides()) irAoSlide(n);
}

/** As notas são as próprias células, emprestadas ao quadro enquanto ele está aberto. */
function trocarNotas() {
  for (const [celula, lugar] of notasAbertas) lugar.replaceWith(celula);
  notasAbertas = ($("#aula-notas").hidden ? [] : slides[n].notas).map((celula) => {
    const lugar = document.createComment("");
    celula.replaceWith(lugar);
    $("#aula-notas").append(celula);
    return [celula, lugar];
  });
}

function usarModo(modo) {
  acoes.fechar();
  document.body.classList.toggle("em-slides", modo === "slides" && slides.length > 0);
  document.body.style.setProperty("--tela", emSlides() ? escalaDaTela() : 1);
  $('[data-acao="modo"]').textContent = emSlides() ? "Página" : "Slides";
  // Num slide, quem esconde a resposta é o passo; na página, é a dobra.
  for (const dobra of palco.el.querySelectorAll(".jp-MarkdownOutput > details")) dobra.open = emSlides();
  palco.limpar();
}

function trocarModo() {
  const aVista = slides.find((slide) => slide.pecas.at(-1).el.getBoundingClientRect().bottom > 40);
  const el = (emSlides() ? slides[n] : (aVista ?? slides[n]))?.pecas[0].el;
  const modo = emSlides() ? "pagina" : "slides";
  usarModo(modo);
  endereco.searchParams.set("modo", modo);
  history.replaceState(null, "", endereco.search + location.hash);
  if (el) irAoElemento(el);
}

const abrirIndice = montarIndice(slides, dados, irAoElemento);
const acoes = {
  avancar: () => andar(1),
  voltar: () => andar(-1),
  inicio: () => irAoSlide(0),
  fim: () => irAoSlide(slides.length - 1),
  indice: () => abrirIndice(emSlides() ? slides[n].secao.at(-1) : null),
  modo: trocarModo,
  notas() {
    $("#aula-notas").hidden = !$("#aula-notas").hidden;
    trocarNotas();
  },
  codigo() {
    $("#aula-codigo").hidden = !document.body.classList.toggle("com-codigo");
  },
  fechar() {
    if (!$("#aula-codigo").hidden) acoes.codigo();
    document.body.classList.remove("tela-preta");
    $("#aula-notas").hidden = true;
    trocarNotas();
  },
  telaPreta: () => document.body.classList.toggle("tela-preta"),
  telaCheia: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
};

// O conteúdo chega aos poucos (fórmulas, imagens, widgets) e muda quando se responde a um exercício.
let agendado = false, novidades = [], clicado = null;

function reencaixar() {
  if (agendado || !emSlides()) return;
  agendado = true;
  requestAnimationFrame(() => {
    agendado = false;
    if (!emSlides()) return;
    const { pagina, passo } = paradas[parada];
    const atuais = pagina.filter((p) => p.passo === passo).map((p) => p.el);
    const emUso = [$(".bombas-formulario summary:focus")?.parentElement ?? $(".bombas-formulario :focus")].filter(Boolean);
    const quadro = $("[data-rola]"), rolado = quadro?.scrollTop;
    document.body.style.setProperty("--tela", escalaDaTela());
    paginar();
    // Vai-se aonde está a dica ou a solução recém-aberta; senão, fica-se no campo em uso ou no mesmo conteúdo.
    const candidatas = [...novidades.splice(0), ...emUso, ...atuais].filter((el) => el.isConnected).map(paradaDe);
    parada = [...candidatas, paradas.findIndex((p) => p.passo === passo), 0].find((i) => i >= 0);
    mostrar();
    if (quadro) quadro.scrollTop = rolado;
  });
}

const pecaDe = (no) => slides[n]?.pecas.find((p) => p.el.contains(no));

new MutationObserver((mudancas) => {
  for (const { target, addedNodes, removedNodes } of mudancas) {
    const peca = pecaDe(target);
    if (removedNodes[0]?.contains(clicado) && addedNodes[0]) novidades.push(addedNodes[0]); // o que tomou o lugar do botão
    if (!peca && !slides[n]?.enunciado.some((el) => el.contains(target))) continue;
    if (target.matches(".dicas, .solucao") && addedNodes[0] && peca.passo <= paradas[parada]?.passo) {
      novidades.push(addedNodes[0].matches("ol") ? addedNodes[0].firstElementChild : addedNodes[0]);
    }
    // Um painel ou um aplicativo muda o tempo todo, e só é reencaixado se transbordar; um formulário avisa quando muda.
    if (peca && (target.closest(".bombas-painel, .bombas-formulario") || (ehAplicativo(peca) && target.closest(".jupyter-widgets .lm-Widget, .bombas-bancada, svg")))) continue;
    reencaixar();
  }
}).observe(palco.el, { childList: true, subtree: true });

let larguraDoPalco = 0;
new ResizeObserver(() => {
  const apareceu = !larguraDoPalco && palco.el.offsetWidth;
  larguraDoPalco = palco.el.offsetWidth;
  if (apareceu && !emSlides()) seguirEndereco();
  if (emSlides() && (apareceu || palco.transborda())) reencaixar();
}).observe(palco.el);
palco.el.addEventListener("load", ({ target }) => {
  if (pecaDe(target) && target.style.getPropertyValue("--natural") !== `${target.naturalWidth}px`) reencaixar();
}, true);
palco.el.addEventListener("click", ({ target }) => (clicado = target.closest(".bombas-formulario button")));
for (const tipo of ["bombas-desenho", "toggle"]) palco.el.addEventListener(tipo, ({ target }) => pecaDe(target) && !target.matches(".bombas-bancada") && reencaixar(), true);
document.fonts.addEventListener("loadingdone", reencaixar);
addEventListener("resize", reencaixar);
addEventListener("hashchange", seguirEndereco);

$("#aula-barra").onclick = ({ target, detail }) => {
  if (detail) target.blur(); // depois de um clique, o espaço volta a passar o slide
  acoes[target.dataset.acao]?.();
};
for (const link of palco.el.querySelectorAll('a[href$=".md"], a[href^="http"]')) link.target = "_blank";
ouvirTeclas(acoes, emSlides);

const endereco = new URL(location);
endereco.searchParams.delete("token"); // já virou um cookie, e a barra de endereços também é projetada
history.replaceState(null, "", endereco);
document.documentElement.lang = "pt-BR";
if (slides[0]?.secao[0]) document.title = nomeDe(slides[0].secao[0]);
// Abrem como página a lição que é um formulário e, num celular, todas.
const natural = $('[data-etiquetas~="planilha"]') || innerWidth <= 700 ? "pagina" : "slides";
usarModo(endereco.searchParams.get("modo") || dados.modo || natural);
seguirEndereco();
$("#aula-barra").hidden = false;
