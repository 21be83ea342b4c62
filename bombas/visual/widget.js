// O que vem antes do script de todo widget do curso (veja _widget.py).

const criar = (marca, propriedades) => Object.assign(document.createElement(marca), propriedades);
const ehDeSalvar = (evento) => (evento.ctrlKey || evento.metaKey) && evento.key?.toLowerCase() === "s";

// O JupyterLab toma as teclas por comandos, a menos que o elemento em foco tenha esta marca. Ela é posta a cada tecla,
// para que Ctrl+S continue salvando e, fora de um campo, Shift+Enter continue executando.
function reterAtalhos(evento) {
  const alvo = evento.target;
  if (!alvo.closest?.(".bombas-painel, .bombas-formulario, .bombas-bancada")) return;
  const executa = evento.key === "Enter" && evento.shiftKey && !alvo.matches("textarea, input:not([type=range])");
  alvo.toggleAttribute("data-lm-suppress-shortcuts", !ehDeSalvar(evento) && !executa);
}

if (!window.bombasRetemAtalhos) {
  window.bombasRetemAtalhos = true;
  for (const tipo of ["focusin", "keydown"]) addEventListener(tipo, reterAtalhos, true);
}

// Devolve a função que manda uma mensagem ao Python e, se ele não acusa o recebimento, mostra a frase em `alerta`.
function vigiar(model, alerta, frase, segundos) {
  let relogio;
  Object.assign(alerta, { hidden: true, role: "alert" });
  model.on("msg:custom", () => {
    clearTimeout(relogio);
    relogio = undefined;
    alerta.hidden = true;
  });
  return (mensagem, anexos = []) => {
    relogio ??= setTimeout(() => Object.assign(alerta, { hidden: false, textContent: frase }), 1000 * segundos);
    try {
      model.send(mensagem, undefined, anexos);
    } catch {
      // A conexão já foi fechada: o alerta o dirá.
    }
  };
}

// O anywidget dá dois segundos a este script para carregar. Num computador ocupado o prazo passa, e ele descarta dali
// em diante tudo o que o Python manda. Nesse caso, as mensagens são religadas ao ipywidgets, e o estado é pedido de novo.
function initialize({ model }) {
  const modelo = model.set({});
  modelo?._handle_comm_msg?.({ content: { data: {} } })?.catch(() => {
    const semPrazo = Object.getPrototypeOf(Object.getPrototypeOf(modelo))._handle_comm_msg;
    modelo.comm.on_msg(semPrazo.bind(modelo));
    modelo.comm.send({ method: "request_state" });
  });
}
