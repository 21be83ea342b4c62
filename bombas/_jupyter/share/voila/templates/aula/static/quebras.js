// Onde a linha não pode quebrar: no meio de um número, antes da unidade dele, entre uma fórmula e a sua pontuação.

import { criar } from "./indice.js";

const UNIDADE = String.raw`(?:%|°C|k?(?:Pa|Wh?|VA?|gf?|N)|[cm]?m[²³]?|[LAsh]|min|rpm|rev|rad|cv|pol|ft|bar|mmHg|mca|cSt)(?![\p{L}])`;
const NO_NUMERO = new RegExp(String.raw`(?<=\d) (?=\d{3}\b|${UNIDADE})`, "gu");
const ANTES = /[(“"]*$/;
const DEPOIS = new RegExp(String.raw`^(?: ${UNIDADE}\S*|[.,;:?!)”"]*)`, "u");
// O que não é prosa, ou é refeito por quem o escreveu.
const ALHEIO = "pre, code, svg, style, textarea, select, mjx-container, .bombas-painel, .bombas-formulario, .bombas-bancada";

export function colar(el) {
  const textos = document.createTreeWalker(el, NodeFilter.SHOW_TEXT);
  for (let no; (no = textos.nextNode()); ) {
    if (no.parentElement.closest(ALHEIO) || /\$|\\[([]/.test(no.data)) continue; // ou uma fórmula ainda por compor
    const colado = no.data.replace(NO_NUMERO, "\u00a0");
    if (colado !== no.data) no.data = colado;
  }
  for (const formula of el.querySelectorAll(".jp-MarkdownOutput :not(.colado) > mjx-container:not([display])")) {
    const tirar = (no, padrao) => {
      const trecho = no?.nodeType === Node.TEXT_NODE ? padrao.exec(no.data)[0] : "";
      if (trecho) no.data = no.data.replace(padrao, "");
      return trecho;
    };
    const [antes, depois] = [tirar(formula.previousSibling, ANTES), tirar(formula.nextSibling, DEPOIS)];
    const junto = criar("span", { className: "colado" });
    formula.replaceWith(junto);
    junto.append(antes, formula, depois);
  }
}
