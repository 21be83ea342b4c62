// O lado do navegador de um Quadro (veja _pecas.py).
const SEM_PYTHON =
  "O Python não responde, e a figura não acompanha os controles. Se o kernel foi reiniciado, execute a lição de " +
  "novo (na aula projetada, recarregue a página).";

function render({ model, el }) {
  const imagem = criar("img", { alt: model.get("descricao").replaceAll("$", "") });
  // Um leitor de tela só anuncia a frase nova se o elemento continuar o mesmo.
  const frase = criar("div", { role: "status", className: "tex2jax_ignore mathjax_ignore" });
  const alerta = criar("div");
  const mandar = vigiar(model, alerta, SEM_PYTHON, 3);
  let espera;
  const trocar = {
    jpeg() {
      imagem.src = `data:image/jpeg;base64,${model.get("jpeg")}`;
      if (alerta.hidden) clearTimeout(espera);
    },
    frase: () => (frase.textContent = model.get("frase").replace(/(\d) /g, "$1\u00a0")), // a unidade não muda de linha
  };
  el.append(imagem, alerta, frase);
  for (const [nome, mostrar] of Object.entries(trocar)) {
    model.on(`change:${nome}`, mostrar);
    mostrar();
  }

  // Se um controle deste painel se mexe e a imagem não vem, pergunta-se ao Python se ele ainda está lá.
  function cobrar({ target }) {
    if (!target.closest(".bombas-painel")?.contains(el)) return;
    clearTimeout(espera);
    espera = setTimeout(() => mandar({}), 1000);
  }
  document.addEventListener("input", cobrar, true);
  return () => document.removeEventListener("input", cobrar, true);
}

export default { initialize, render };
