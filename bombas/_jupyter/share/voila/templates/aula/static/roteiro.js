// Das células aos slides: o que fica junto, o que aparece a cada toque e o que vai para as notas.
// Uma peça é um parágrafo, uma lista, uma tabela ou uma saída; `passo` diz em que toque ela aparece.

import { criar } from "./indice.js";

const TITULO = "h1, h2, h3";

const tem = (celula, etiqueta) => celula.dataset.etiquetas.split(" ").includes(etiqueta);
const texto = (el) => el.textContent.trim();

function elementos(celula) {
  const deTexto = celula.querySelectorAll(".jp-MarkdownOutput");
  for (const no of [...deTexto].flatMap((t) => [...t.childNodes])) {
    // Uma equação isolada chega como texto solto, fora de qualquer parágrafo.
    if (no.nodeType === Node.TEXT_NODE ? texto(no) : no.matches?.("mjx-container")) {
      const paragrafo = document.createElement("p");
      no.replaceWith(paragrafo);
      paragrafo.append(no);
    }
  }
  for (const impresso of celula.querySelectorAll(".jp-RenderedText > pre")) {
    const linhas = impresso.textContent.trimEnd().split("\n");
    // Um texto impresso comprido vira uma pilha de linhas, que se pode repartir.
    if (linhas.length > 12) impresso.replaceChildren(...linhas.map((linha) => criar("div", {}, linha || " ")));
  }
  return [...celula.querySelectorAll(".jp-MarkdownOutput > :not(style, hr), .jp-InputArea-editor, .jp-OutputArea-child")];
}

export function montarRoteiro(celulas) {
  const slides = [];
  const titulos = {};
  let notasSoltas = [], anterior, pergunta, painel, enunciado = [], passo = 0;

  function abrirSlide() {
    slides.push({ pecas: [], notas: notasSoltas, enunciado, secao: Object.values(titulos).filter(Boolean) });
    notasSoltas = [];
    anterior = null;
  }

  for (const celula of celulas) {
    const els = elementos(celula);
    let tipo = celula.dataset.tipo;
    if (!els.length || tipo === "skip") continue;
    if (tipo === "notes") {
      (slides.at(-1)?.notas ?? notasSoltas).push(celula);
      continue;
    }
    if (!["slide", "subslide", "fragment"].includes(tipo)) tipo = els[0].matches(TITULO) ? "slide" : "fragment";
    const deCodigo = !celula.querySelector(".jp-MarkdownOutput");
    const responde = tem(celula, "resposta") || (painel && els[0].matches("details"));
    // A pergunta, o painel e a resposta são um slide só, quaisquer que sejam os tipos das células.
    const continua = responde || (pergunta && deCodigo);

    els.forEach((el, i) => {
      const titulo = el.matches(TITULO);
      if (titulo) {
        const nivel = Number(el.tagName[1]);
        for (let n = nivel; n <= 3; n++) titulos[n] = n === nivel ? el : null;
        enunciado = [];
        pergunta = painel = null;
      }
      if (!slides.length || (i ? titulo && !anterior.el.matches(TITULO) : tipo !== "fragment" && !continua)) abrirSlide();
      const slide = slides.at(-1);
      if (titulo) slide.secao = Object.values(titulos).filter(Boolean);

      const anuncia = anterior && (tem(celula, "exercicios") || anterior.el.matches(TITULO) || (anterior.el.matches("p") && /:$/.test(texto(anterior.el))));
      const preve = !deCodigo && !titulo && (/^Preveja/.test(texto(el)) || (tem(celula, "previsao") && els.length === 1));
      const dobrado = el.matches("details");
      const conta = deCodigo && tem(celula, "passo");
      const novoPasso = dobrado || conta || (responde && !i) || (!anuncia && (!i || preve || anterior?.el.matches("details")));
      if (novoPasso || !anterior) passo++;
      const peca = {
        el,
        passo,
        conta,
        // Uma quebra de página não separa o título do texto, nem a frase de um passo da conta dele.
        presa: Boolean(anuncia || (conta && !i)),
        aplicativo: tem(celula, "aplicativo") || tem(celula, "planilha"),
        // Se a peça abrir outra página, repete-se no alto dela a pergunta do painel ou a figura de que o texto fala.
        companhia: responde ? painel : deCodigo ? pergunta : null,
        comenta: !deCodigo && !titulo && !preve ? slide.pecas.findLast((p) => p.deCodigo) : null,
        deCodigo,
      };
      slide.pecas.push((anterior = peca));

      if (dobrado) el.classList.toggle("resposta", /^Ver a resposta$/.test(texto(el.querySelector("summary") ?? el)));
      if (preve) el.classList.add("previsao");
      if (preve) [pergunta, painel] = [peca, null];
      else if (deCodigo && pergunta) painel = peca;
    });
    if (deCodigo) pergunta = null;
    else if (!els.some((el) => el.matches(".previsao"))) pergunta = painel = null;
    if (tem(celula, "exemplo")) enunciado = els.filter((el) => !el.matches(TITULO));
  }
  return slides;
}
