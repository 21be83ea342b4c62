// O lado do navegador de uma PaginaViva (veja _pagina.py). O script de uma atividade pode definir `animar`.
const PEDACO = 1 << 20;
const SEM_PYTHON =
  "O Python não responde, e o que você fez agora ainda não foi conferido nem guardado. Se o kernel foi reiniciado, " +
  "execute a lição de novo (na aula projetada, recarregue a página): o que você digitou volta.";

// Os botões e as opções de mesmo nome se distinguem pelo valor.
function comONome(campo) {
  const valor = campo.matches("button[value], [type=radio]") ? `[value="${CSS.escape(campo.value)}"]` : "";
  return `[name="${CSS.escape(campo.name ?? "")}"]${valor}`;
}

// Se algo entra ou sai antes do campo em foco, são os vizinhos que cedem: ele continua o mesmo, com a seleção.
function alinharPeloFoco(velho, filhos) {
  const foco = document.activeElement;
  if (!foco?.name || foco === velho || !velho.contains(foco)) return;
  const oTem = (no) => no?.matches?.(comONome(foco)) || no?.querySelector?.(comONome(foco));
  let lugar = [...velho.childNodes].findIndex((no) => no.contains(foco));
  const destino = oTem(filhos[lugar]) ? lugar : filhos.findIndex(oTem);
  if (destino < 0) return;
  while (lugar > destino) velho.childNodes[--lugar].remove();
  while (lugar < destino) velho.childNodes[lugar++].before("");
}

// Leva `velho` a ser como `novo` mexendo o mínimo, para não tirar o foco, a rolagem nem o que se está digitando.
// O interior de um elemento `data-fixo` fica como está enquanto esse atributo não mudar.
function igualar(velho, novo, trocouDeDono) {
  const filhos = [...novo.childNodes];
  alinharPeloFoco(velho, filhos);
  filhos.forEach((n, k) => {
    const v = velho.childNodes[k];
    if (!v) return velho.append(n);
    const outro = v.nodeName !== n.nodeName || v.name !== n.name || v.dataset?.fixo !== n.dataset?.fixo;
    if (outro) return v.replaceWith(n);
    if (!n.attributes) return void (v.data === n.data || (v.data = n.data));
    if (n.dataset.fixo) return;
    if ("pede" in n.dataset && !("pede" in v.dataset)) v.open = true;
    for (const { name } of [...v.attributes]) if (!n.hasAttribute(name) && name !== "open") v.removeAttribute(name);
    for (const { name, value } of n.attributes) {
      if (v.getAttribute(name) !== value && (name !== "open" || trocouDeDono)) v.setAttribute(name, value);
    }
    igualar(v, n, trocouDeDono);
  });
  while (velho.childNodes.length > filhos.length) velho.lastChild.remove();
}

const CAMPOS = "input:not([type=file]), select, textarea";
const DE_TEXTO = "input:not([type]), textarea";
const ler = (campo) => (campo.type === "checkbox" ? campo.checked : campo.value);

function escrever(campo, valor) {
  if (campo.type === "checkbox") campo.checked = valor;
  else if (campo.type === "radio") campo.checked = campo.value === valor;
  else if (campo.value !== valor) campo.value = valor;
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
  const rascunhos = new Rascunhos(model.get("especie"));
  const porConfirmar = new Map(); // de cada senha, o dono e os valores que ela levou
  const todos = (seletor, onde = corpo) => [...onde.querySelectorAll(seletor)];
  const rascunho = (campo) => rascunhos.de(dono, campo.name);
  let dono, versao, html, avisos = 0, pendente = null, remendando = false, aoReceber, insistencia;

  function mandar(mensagem) {
    pendente = `${eu}/${++avisos}`;
    transmitir({ dono, versao, ...mensagem, senha: pendente });
  }

  function desenhar() {
    const [donoAnterior, trocou] = [dono, dono !== model.get("dono")];
    const focado = corpo.contains(document.activeElement) && document.activeElement;
    versao = model.get("versao");
    if (trocou || html !== model.get("html")) {
      [dono, html] = [model.get("dono"), model.get("html")];
      remendando = true; // o campo que sai da página perde o foco, e avisaria com o grupo pela metade
      igualar(corpo, criar("div", { innerHTML: html }), trocou);
      remendando = false;
      rascunhos.gerais = todos("[data-geral]").map((campo) => campo.name);
      el.dispatchEvent(new Event("bombas-desenho", { bubbles: true })); // num slide, é hora de repartir de novo
    }
    // Com um aviso a caminho, os valores do Python são de antes dele, e desfariam o que o estudante acabou de fazer.
    const podePreencher = trocou || !pendente;
    if (focado && !focado.isConnected) {
      (corpo.querySelector(comONome(focado)) ?? el).focus({ preventScroll: true });
    }
    if (trocou) levarRascunhos(donoAnterior);
    for (const campo of todos(CAMPOS)) if (podePreencher || rascunho(campo)) preencher(campo);
    if (trocou) retomarRascunhos();
    esconderVereditos();
    el.dispatchEvent(new Event("bombas-estado"));
    clearTimeout(insistencia);
    if (corpo.querySelector("[data-insistir]")) insistencia = setTimeout(() => mandar({}), 3000);
  }

  const doPython = (campo) => (campo.matches("[data-texto]") ? (model.get("textos")[campo.name] ?? "") : campo.defaultValue);

  function preencher(campo) {
    if (rascunho(campo)) escrever(campo, rascunho(campo).valor);
    else if (campo.matches("[type=checkbox], [type=radio]")) campo.checked = campo.defaultChecked;
    else if (campo.matches("select")) campo.selectedIndex = campo.querySelector("[selected]")?.index ?? 0;
    else escrever(campo, doPython(campo));
    if (campo.matches(DE_TEXTO)) campo.anterior = campo.value;
  }

  // Um veredito nunca fica ao lado de uma resposta que não é a conferida, responda o Python ou não.
  function esconderVereditos() {
    for (const veredito of todos("[data-veredito]")) {
      veredito.hidden = todos(CAMPOS, veredito.closest("[data-grupo]") ?? corpo).some(rascunho);
    }
  }

  // Quem pede outra matrícula e já começa a escrever num campo vazio escreve para a nova, se lá ele também está vazio.
  function levarRascunhos(donoAnterior) {
    for (const campo of todos("input:not([type]), [data-texto]")) {
      const comecado = rascunhos.de(donoAnterior, campo.name);
      if (comecado?.base !== "" || doPython(campo) || campo.closest("[data-do-que-se-ve]")) continue;
      rascunhos.guardar(dono, campo.name, { ...comecado, versao, enviado: false });
      rascunhos.guardar(donoAnterior, campo.name, null);
    }
  }

  // Primeiro voltam todos os valores, porque cada aviso leva os do seu grupo; os avisos vão na ordem dos gestos.
  function retomarRascunhos() {
    const retomados = new Map();
    for (const campo of todos(CAMPOS)) {
      const guardado = rascunhos.retomar(dono, campo.name);
      if (!guardado) continue;
      escrever(campo, guardado.valor);
      if (ler(campo) !== guardado.valor) continue; // outra opção, ou uma que o menu já não tem
      rascunhos.guardar(dono, campo.name, { ...guardado, enviado: false });
      campo.anterior = guardado.base;
      retomados.set(campo.name, campo);
    }
    for (const campo of [...retomados.values()].sort((a, b) => rascunho(a).hora - rascunho(b).hora)) {
      if (campo.matches("[data-texto]")) digitar(campo);
      else if (campo !== document.activeElement) entregar(campo);
    }
  }

  function avisar(campo, outros = {}) {
    const caixa = campo.closest("[data-grupo]");
    const irmaos = caixa ? todos("input:not([type=radio]), :checked[name], select, textarea", caixa) : [];
    const grupo = Object.fromEntries(irmaos.map((c) => [c.name, ler(c)]));
    mandar({ nome: campo.name, valor: ler(campo), grupo, ...outros });
    porConfirmar.set(pendente, [dono, campo.matches("button") ? grupo : { [campo.name]: ler(campo) }]);
  }

  function digitar(campo) {
    avisar(campo, { antes: campo.matches("textarea") ? (campo.anterior ?? "") : null });
    campo.anterior = campo.value;
  }

  // Os campos que não avisam a cada tecla avisam uma vez, no fim. Uma caixa de texto dessas espera pelo botão dela.
  function entregar(campo) {
    const novo = rascunho(campo);
    if (remendando || !novo || novo.enviado || campo.matches("[data-texto], textarea, button")) return;
    rascunhos.guardar(dono, campo.name, { ...novo, enviado: true });
    avisar(campo, { versao: novo.versao });
  }

  function confirmar() {
    const senha = model.get("feito");
    const [deQuem, valores] = porConfirmar.get(senha) ?? [dono, {}];
    for (const [nome, valor] of Object.entries(valores)) rascunhos.confirmar(deQuem, nome, valor);
    porConfirmar.delete(senha);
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
    if (target.type === "range") return avisar(target);
    if (target.type === "file") return;
    const base = target.matches(DE_TEXTO) ? (rascunho(target)?.base ?? target.anterior ?? "") : undefined;
    rascunhos.guardar(dono, target.name, { base, valor: ler(target), versao, hora: Date.now() });
    esconderVereditos();
    if (target.matches("[data-texto]")) digitar(target);
  });
  corpo.addEventListener("change", ({ target }) => (target.type === "file" ? enviar(target) : entregar(target)));
  corpo.addEventListener("focusout", ({ target }) => entregar(target)); // quem digita e desfaz não causa um "change"
  corpo.addEventListener("click", ({ target }) => target.matches("button") && avisar(target));
  corpo.addEventListener("submit", (evento) => evento.preventDefault());
  corpo.addEventListener("focusin", ({ target, relatedTarget }) => {
    const deFora = !corpo.contains(relatedTarget); // outra aba pode ter mudado o que há no campo
    if (target.matches(deFora ? DE_TEXTO : "textarea")) mandar({});
  });
  corpo.addEventListener("keydown", (evento) => {
    if (!evento.target.matches("input, select, textarea") || ehDeSalvar(evento)) return;
    evento.stopPropagation();
    if (evento.key !== "Enter" || !evento.target.matches("input")) return;
    entregar(evento.target);
    evento.target.closest("[data-grupo]")?.querySelector("[data-enter]")?.click();
  });
  model.on("msg:custom", () => aoReceber?.());
  model.on("change:feito", confirmar);
  for (const nome of ["html", "dono", "versao", "textos"]) model.on(`change:${nome}`, desenhar);
  const parar = typeof animar === "function" ? animar({ el, corpo, mandar, estaPendente: () => pendente }) : null;
  desenhar();
  return () => {
    clearTimeout(insistencia);
    parar?.();
  };
}

export default { initialize, render };
