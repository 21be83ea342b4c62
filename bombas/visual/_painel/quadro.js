// O lado do navegador de um Quadro (veja _pecas.py).
function render({ model, el }) {
  const imagem = Object.assign(document.createElement("img"), { alt: model.get("descricao").replaceAll("$", "") });
  // Um leitor de tela só anuncia a frase nova se o elemento continuar o mesmo.
  const frase = Object.assign(document.createElement("div"), { role: "status", className: "tex2jax_ignore mathjax_ignore" });
  const trocar = {
    jpeg: () => (imagem.src = `data:image/jpeg;base64,${model.get("jpeg")}`),
    frase: () => (frase.textContent = model.get("frase").replace(/(\d) /g, "$1\u00a0")), // a unidade não muda de linha
  };
  el.append(imagem, frase);
  for (const [nome, mostrar] of Object.entries(trocar)) {
    model.on(`change:${nome}`, mostrar);
    mostrar();
  }
  // Os menus do painel e as opções dos exercícios da lição são do ipywidgets, sem script próprio que lhes ponha a
  // marca com que o JupyterLab devolve as setas.
  const marcar = ({ target }) => target.matches(".bombas-painel select, .bombas-exercicios [type=radio]") && (target.dataset.lmSuppressShortcuts = "true");
  document.addEventListener("focusin", marcar);
  return () => document.removeEventListener("focusin", marcar);
}

export default { render };
