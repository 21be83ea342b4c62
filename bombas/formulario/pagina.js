// O lado do navegador de uma PaginaViva (veja _pagina.py). O script de uma atividade pode definir `animar`.
const PEDACO = 1 << 20;
const SEM_PYTHON =
  "O Python não responde, e o que você fez agora ainda não foi conferido nem guardado. Se o kernel foi reiniciado, " +
  "execute a lição de novo (na aula projetada, recarregue a página): o que você digitou volta.";

// Leva `velho` a ser como `novo` mexendo o mínimo, para não tirar o foco, a rolagem nem o que se está digitando.
// O interior de um elemento `data-fixo` fica como está enquanto esse atributo não mudar.
function igualar(velho, novo, trocouDeDono) {
  const filhos = [...novo.childNodes];
  filhos.forEach((n, k) => {
    const v = velho.childNodes[k];
    if (!v) return velho.append(n);
    const outro = v.nodeName !== n.nodeName || v.name !== n.name || v.id !== n.id || v.dataset?.fixo !== n.dataset?.fixo;
    if (outro) return v.replaceWith(n);
    if (!n.attributes) return void (v.data === n.data || (v.data = n.data));
    if (n.dataset.fixo) return;
    for (const { name } of [...v.attributes]) if (!n.hasAttribute(name) && name !== "open") v.removeAttribute(name);
    for (const { name, value } of n.attributes) {
      if (v.getAttribute(name) !== value && (name !== "open" || trocouDeDono)) v.setAttribute(name, value);
    }
    igualar(v, n, trocouDeDono);
  });
  while (velho.childNodes.length > filhos.length) velho.lastChild.remove();
}

// O que foi digitado e o Python ainda não confirmou fica também no navegador, para voltar depois de um reinício.
function rascunho(dono, nome, valor) {
  const chave = `bombas/${dono}/${nome}`;
  try {
    if (valor === undefined) return JSON.parse(sessionStorage.getItem(chave));
    if (valor) sessionStorage.setItem(chave, JSON.stringify(valor));
    else sessionStorage.removeItem(chave);
  } catch {
    // Nem toda página deixa guardar.
  }
}

function render({ model, el }) {
  const corpo = criar("div");
  const alerta = criar("p", { className: "nota erro sem-python" });
  // Quem sai do primeiro ou do último campo com Tab para numa borda, onde as letras ainda não são comandos do Jupyter.
  const borda = () => criar("div", { className: "borda", tabIndex: 0, role: "note", ariaLabel: "Borda do formulário" });
  el.classList.add(typeof animar === "function" ? "bombas-bancada" : "bombas-formulario", "tex2jax_ignore", "mathjax_ignore");
  el.tabIndex = -1;
  el.append(borda(), corpo, alerta, borda());
  const transmitir = vigiar(model, alerta, SEM_PYTHON, 5);
  const eu = Math.random().toString(36).slice(2);
  const porConfirmar = new Map(); // de cada senha, o dono e o campo do rascunho
  let dono, html, avisos = 0, pendente = null, aoReceber, insistencia;

  function mandar(mensagem) {
    pendente = `${eu}/${++avisos}`;
    transmitir({ ...mensagem, dono, senha: pendente });
  }

  function desenhar() {
    const trocou = dono !== model.get("dono");
    const focado = corpo.contains(document.activeElement) && document.activeElement;
    if (trocou || html !== model.get("html")) {
      [dono, html] = [model.get("dono"), model.get("html")];
      igualar(corpo, criar("div", { innerHTML: html }), trocou);
      el.dispatchEvent(new Event("bombas-desenho", { bubbles: true })); // num slide, é hora de repartir de novo
    }
    if (focado && !focado.isConnected) {
      (corpo.querySelector(`[name="${CSS.escape(focado.name ?? "")}"]`) ?? el).focus({ preventScroll: true });
    }
    // Com um aviso a caminho, os valores do Python são de antes dele, e desfariam o que o estudante acabou de fazer.
    if (trocou || !pendente) preencher(trocou);
    if (trocou) retomarRascunhos();
    el.dispatchEvent(new Event("bombas-estado"));
    clearTimeout(insistencia);
    if (corpo.querySelector("[data-insistir]")) insistencia = setTimeout(() => mandar({}), 3000);
  }

  function preencher(trocou) {
    for (const campo of corpo.querySelectorAll("input:not([type=file]), select, textarea")) {
      if (trocou) campo.emEdicao = false;
      if (campo.matches("[type=checkbox], [type=radio]")) campo.checked = campo.defaultChecked;
      else if (campo.matches("select")) campo.selectedIndex = campo.querySelector("[selected]")?.index ?? 0;
      else if (!campo.emEdicao) {
        const valor = campo.matches("[data-texto]") ? (model.get("textos")[campo.name] ?? "") : campo.defaultValue;
        if (campo.value !== valor) campo.value = valor;
        campo.anterior = campo.value;
      }
    }
    for (const veredito of corpo.querySelectorAll("[data-veredito]")) veredito.hidden = false;
  }

  function retomarRascunhos() {
    for (const campo of corpo.querySelectorAll("[data-texto]")) {
      const guardado = rascunho(dono, campo.name);
      if (!guardado) continue;
      [campo.anterior, campo.value] = guardado;
      digitar(campo);
    }
  }

  function avisar(campo, outros = {}) {
    const ler = (c) => (c.type === "checkbox" ? c.checked : c.value);
    const irmaos = campo.closest("[data-grupo]")?.querySelectorAll("input:not([type=radio]), :checked[name], select, textarea") ?? [];
    const grupo = Object.fromEntries([...irmaos].map((c) => [c.name, ler(c)]));
    mandar({ nome: campo.name, valor: ler(campo), grupo, ...outros });
  }

  function digitar(campo) {
    const antes = campo.anterior ?? "";
    rascunho(dono, campo.name, [rascunho(dono, campo.name)?.[0] ?? antes, campo.value]);
    campo.anterior = campo.value;
    avisar(campo, { antes: campo.matches("textarea") ? antes : null });
    porConfirmar.set(pendente, [dono, campo.name, campo.value]);
  }

  function confirmar() {
    const senha = model.get("feito");
    if (porConfirmar.has(senha)) {
      const [deQuem, nome, valor] = porConfirmar.get(senha);
      const ultimo = rascunho(deQuem, nome)?.[1] ?? valor;
      rascunho(deQuem, nome, ultimo === valor ? null : [valor, ultimo]);
      porConfirmar.delete(senha);
    }
    if (senha === pendente) pendente = null;
    desenhar();
  }

  async function enviar(campo) {
    const arquivo = campo.files[0];
    if (!arquivo) return;
    for (let inicio = 0; inicio < arquivo.size && arquivo.size <= campo.dataset.limite; inicio += PEDACO) {
      const pedaco = await arquivo.slice(inicio, inicio + PEDACO).arrayBuffer();
      await new Promise((seguir) => ((aoReceber = seguir), transmitir({ inicio }, [pedaco])));
    }
    avisar(campo, { valor: arquivo.name, tamanho: arquivo.size });
    campo.value = ""; // para que o mesmo arquivo, corrigido, possa vir de novo
  }

  corpo.addEventListener("input", ({ target }) => {
    // Um veredito nunca fica ao lado de uma resposta que não é a conferida, responda o Python ou não.
    for (const veredito of target.closest("[data-grupo]")?.querySelectorAll("[data-veredito]") ?? []) veredito.hidden = true;
    if (target.matches("[data-texto]")) digitar(target);
    else if (target.type === "range") avisar(target);
    else target.emEdicao = true;
  });
  corpo.addEventListener("change", ({ target }) => {
    if (target.type === "file") return enviar(target);
    if (target.matches("[data-texto], [type=range], textarea")) return;
    target.emEdicao = false;
    avisar(target);
  });
  corpo.addEventListener("click", ({ target }) => target.matches("button") && avisar(target));
  corpo.addEventListener("submit", (evento) => evento.preventDefault());
  corpo.addEventListener("focusin", ({ target }) => target.matches("textarea") && mandar({}));
  corpo.addEventListener("keydown", (evento) => {
    if (!evento.target.matches("input, select, textarea") || ehDeSalvar(evento)) return;
    evento.stopPropagation();
    const botao = evento.key === "Enter" && evento.target.matches("input") && evento.target.closest("[data-grupo]")?.querySelector("[data-enter]");
    if (botao) botao.click();
  });
  model.on("msg:custom", () => aoReceber?.());
  model.on("change:feito", confirmar);
  for (const nome of ["html", "dono", "textos"]) model.on(`change:${nome}`, desenhar);
  const parar = typeof animar === "function" ? animar({ el, corpo, mandar, estaPendente: () => pendente }) : null;
  desenhar();
  return () => {
    clearTimeout(insistencia);
    parar?.();
  };
}

export default { initialize, render };
