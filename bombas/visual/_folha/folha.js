// O lado do navegador de uma Folha (veja __init__.py).
const PEDACO = 1 << 20;
const SEM_KERNEL =
  "O Python não responde, e o que você fez agora ainda não foi guardado. Se o kernel foi reiniciado, copie o seu " +
  "texto e execute a lição de novo (na aula projetada, recarregue a página).";

// Leva `velho` a ser como `novo` mexendo o mínimo, para não tirar o foco, a rolagem nem o que se está digitando.
function igualar(velho, novo, trocouDeDono) {
  const filhos = [...novo.childNodes];
  filhos.forEach((n, k) => {
    const v = velho.childNodes[k];
    if (!v) return velho.append(n);
    if (v.nodeName !== n.nodeName || v.name !== n.name || v.id !== n.id) return v.replaceWith(n);
    if (!n.attributes) return void (v.data === n.data || (v.data = n.data));
    const [valor, marcado] = [n.value, n.checked];
    const escritoAntes = v.getAttribute("value");
    for (const { name } of [...v.attributes]) if (!n.hasAttribute(name) && name !== "open") v.removeAttribute(name);
    for (const { name, value } of n.attributes) {
      if (v.getAttribute(name) !== value && (name !== "open" || trocouDeDono)) v.setAttribute(name, value);
    }
    igualar(v, n, trocouDeDono);
    if (v.type === "checkbox") v.checked = marcado;
    else if (v.matches("select")) v.value = valor;
    else if (v.matches("input:not([type=file], [data-texto])")) {
      const mudou = escritoAntes !== v.getAttribute("value");
      if (trocouDeDono || (mudou && v !== document.activeElement)) v.value = valor;
    }
  });
  while (velho.childNodes.length > filhos.length) velho.lastChild.remove();
}

function render({ model, el }) {
  const corpo = document.createElement("div");
  const alerta = Object.assign(document.createElement("p"), { className: "nota erro", role: "alert", hidden: true });
  el.classList.add("bombas-folha", "tex2jax_ignore", "mathjax_ignore");
  el.dataset.lmSuppressShortcuts = "true";
  el.append(corpo, alerta);
  let dono, relogio, aoReceber;

  function desenhar() {
    const novo = document.createElement("div");
    const trocou = dono !== model.get("dono");
    novo.innerHTML = model.get("html");
    dono = model.get("dono");
    igualar(corpo, novo, trocou);
    preencher(trocou);
    el.dispatchEvent(new Event("bombas-folha", { bubbles: true })); // num slide, é hora de repartir de novo
  }

  function preencher(trocou) {
    for (const campo of corpo.querySelectorAll("[data-texto]")) {
      if (trocou || campo !== document.activeElement) campo.value = model.get("textos")[campo.name] ?? "";
    }
  }

  function mandar(mensagem, anexos = []) {
    relogio ??= setTimeout(() => Object.assign(alerta, { hidden: false, textContent: SEM_KERNEL }), 6000);
    model.send(mensagem, undefined, anexos);
  }

  function avisar(campo, outros = {}) {
    const ler = (c) => (c.type === "checkbox" ? c.checked : c.value);
    const irmaos = campo.closest("[data-grupo]")?.querySelectorAll("input, select, textarea") ?? [];
    const grupo = Object.fromEntries([...irmaos].map((c) => [c.name, ler(c)]));
    mandar({ nome: campo.name, valor: ler(campo), grupo, dono, ...outros });
  }

  async function enviar(campo) {
    const arquivo = campo.files[0];
    if (!arquivo) return;
    for (let inicio = 0; inicio < arquivo.size && arquivo.size <= campo.dataset.limite; inicio += PEDACO) {
      const pedaco = await arquivo.slice(inicio, inicio + PEDACO).arrayBuffer();
      await new Promise((seguir) => ((aoReceber = seguir), mandar({ inicio }, [pedaco])));
    }
    avisar(campo, { valor: arquivo.name, tamanho: arquivo.size });
    campo.value = ""; // para que o mesmo arquivo, corrigido, possa vir de novo
  }

  corpo.addEventListener("input", ({ target }) => target.matches("[data-texto]") && avisar(target));
  corpo.addEventListener("change", ({ target }) => {
    if (target.type === "file") enviar(target);
    else if (!target.matches("[data-texto], textarea")) avisar(target);
  });
  corpo.addEventListener("click", ({ target }) => target.matches("button") && avisar(target));
  corpo.addEventListener("keydown", (evento) => evento.target.matches("input, select, textarea") && evento.stopPropagation());
  model.on("msg:custom", () => {
    clearTimeout(relogio);
    [relogio, alerta.hidden] = [undefined, true];
    aoReceber?.();
  });
  for (const nome of ["html", "dono"]) model.on(`change:${nome}`, desenhar);
  model.on("change:textos", () => dono === model.get("dono") && preencher(false));
  desenhar();
}

export default { render };
