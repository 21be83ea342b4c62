// O lado do navegador da bancada (veja _atividade.py): conta o tempo e move o desenho. As vazões, as pressões e a massa
// que vale no fim da coleta vêm do Python.
const ACELERADO = 10;
const FOLGA_DO_ASSISTIDO = 5; // kg além da marca de 3/4, quando a válvula volta sozinha

const umaCasa = (x) => x.toFixed(1).replace(".", ",");
// Entre −1 e 1, sem período que se perceba.
const tremer = (t, k) => Math.sin((6.1 + 0.7 * k) * t + 1.8 * Math.sin((1.3 + 0.2 * k) * t) + k);

function animar({ el, corpo, mandar: enviar, estaPendente }) {
  const achar = (seletor) => corpo.querySelector(seletor);
  const todos = (seletor) => [...corpo.querySelectorAll(seletor)];
  const controle = (nome) => achar(`[name="${nome}"]`);
  let e, cena, pecas, ponteiros, lupas, pontos, quadro;
  let ultimoGesto = null, antes = performance.now(), aVista = true;
  let coleta = null, velocidade = 1, parada = null, nivel = 0; // coleta e parada: { tempo, inicial }
  const medias = {}, centros = {};

  function mandar(nome, valor = null) {
    ultimoGesto = nome;
    enviar({ nome, valor });
  }

  function receber() {
    e = JSON.parse(corpo.firstElementChild.dataset.estado);
    pecas = Object.fromEntries(todos("[data-peca]").map((p) => [p.dataset.peca, p]));
    [ponteiros, lupas] = [todos("[data-ponteiro]"), todos("[data-lupa]")];
    if (cena !== achar(".cena")) [cena, nivel] = [achar(".cena"), e.tanque];
    if (pontos !== todos(".ponto").length) {
      pontos = todos(".ponto").length;
      achar(".rolante").scrollTop = achar(".rolante").scrollHeight;
    }
    // Um estado anterior ao último gesto desfaria na tela o que o estudante acabou de fazer.
    if (!estaPendente()) {
      coleta = e.coletando ? (coleta ?? { tempo: 0, inicial: e.tanque }) : null;
      parada = null;
      if (ultimoGesto === "anotar") achar("[aria-invalid]")?.focus();
      ultimoGesto = null;
    }
    ajustarComandos();
    mover(performance.now());
  }

  function ajustarComandos() {
    pecas.abertura.textContent = `${controle("registro").value} %`;
    if (!controle("valvula")) return;
    if (!coleta) velocidade = 1;
    for (const nome of ["registro", "menos", "mais", "bancada"]) controle(nome).disabled = Boolean(coleta);
    controle("valvula").textContent = coleta ? "Voltar a válvula" : "Virar a válvula";
    controle("valvula").classList.toggle("ligado", Boolean(coleta));
    controle("acelerar").setAttribute("aria-disabled", !coleta);
    controle("acelerar").setAttribute("aria-pressed", velocidade > 1);
  }

  // A válvula obedece na hora, sem esperar o Python: a demora da rede não entra na medida.
  function virar() {
    if (coleta) {
      [parada, coleta] = [coleta, null];
      mandar("parar", parada.tempo);
    } else {
      if (controle("registro").value > 0 && (estaPendente() || e.tanque < e.capacidade)) {
        coleta = { tempo: 0, inicial: ultimoGesto === "esvaziar" ? 0 : e.tanque };
      }
      mandar("coletar");
    }
    ajustarComandos();
  }

  const agua = (c) => c.inicial + e.vazao * c.tempo;

  function contar(segundos) {
    if (!coleta || !e.vazao) return;
    const tinha = agua(coleta);
    const quando = (massa) => (massa - coleta.inicial) / e.vazao;
    const fim = e.marca + FOLGA_DO_ASSISTIDO;
    coleta.tempo += segundos * velocidade;
    if (e.assistido && tinha < fim && agua(coleta) >= fim) {
      coleta.tempo = quando(fim);
      virar();
    } else if (!e.assistido && velocidade > 1 && tinha < e.marca && agua(coleta) >= e.marca) {
      [coleta.tempo, velocidade] = [quando(e.marca) + 1e-6, 1]; // daqui em diante, é preciso ter tempo de reagir
      ajustarComandos();
    } else if (tinha < e.capacidade && agua(coleta) >= e.capacidade) mandar("transbordar");
  }

  function passar(agora) {
    const segundos = Math.max(agora - antes, 0) / 1000;
    antes = Math.max(agora, antes);
    contar(segundos);
    return segundos;
  }

  function mover(agora) {
    const segundos = passar(agora);
    const t = agora / 1000;
    const seguir = (de, para, demora) => (de === undefined ? para : para + (de - para) * Math.exp(-segundos / demora));
    const girar = (peca, graus) => peca.setAttribute("transform", `rotate(${graus.toFixed(3)})`);
    const mostrar = (nome, quanto) => pecas[nome].setAttribute("opacity", Number(quanto));
    const escrever = (peca, texto) => peca && peca.textContent !== texto && (peca.textContent = texto);
    const indicados = {};
    Object.entries(e.ponteiros).forEach(([nome, valor], k) => {
      medias[nome] = seguir(medias[nome], valor, 0.15);
      indicados[nome] = medias[nome] + e.tremor[nome] * tremer(t, k);
    });
    for (const p of ponteiros) girar(p, Number(p.dataset.zero) + p.dataset.graus * indicados[p.dataset.ponteiro]);
    for (const lupa of lupas) {
      const { lupa: nome, passo, graus } = lupa.dataset;
      centros[nome] = seguir(centros[nome], Math.round(e.ponteiros[nome] / passo) * passo, 0.15);
      girar(lupa, -graus * centros[nome]);
    }
    const emCurso = coleta ?? parada;
    const massa = emCurso ? Math.min(agua(emCurso), e.capacidade) : e.tanque;
    const tempo = emCurso?.tempo ?? e.tempo ?? 0;
    nivel = massa < nivel - 2 ? seguir(nivel, massa, 0.15) : massa;
    pecas.nivel.setAttribute("transform", `scale(1 ${(nivel / e.capacidade).toFixed(4)})`);
    escrever(pecas.balanca, umaCasa(e.tara + nivel + e.tremor.massa_final * tremer(Math.floor(t * 2) / 2, 5)));
    escrever(pecas.cronometro, umaCasa(tempo));
    girar(pecas.segundos, 6 * tempo);
    pecas.valvula.firstElementChild.setAttribute("d", coleta ? "M-11 0H11" : "M-11 0H0V11");
    ["saida", "succao"].forEach((r, k) => pecas[r]?.setAttribute("transform", `translate(0 ${-10 * e.registros[k]})`));
    mostrar("vazao", e.vazao > 0);
    mostrar("retorno", e.vazao > 0 && !coleta);
    mostrar("jato", Boolean(coleta));
    mostrar("derrame", Boolean(coleta) && massa >= e.capacidade);
    mostrar("poca", massa >= e.capacidade);
    [...pecas.bolhas.children].forEach((bolha, k, { length }) => {
      bolha.setAttribute("r", k < (e.bolhas ?? 0) * length ? (2.6 + tremer(2 * t, k)).toFixed(1) : 0);
    });
    mostrar("bolhas", e.bolhas > 0);
  }

  // Trinta quadros por segundo bastam; fora da tela, só o tempo corre.
  function avancar(agora) {
    quadro = requestAnimationFrame(avancar);
    if (agora - antes >= 30) (aVista ? mover : passar)(agora);
  }

  // Os botões da bancada são tratados aqui, antes de chegarem à página.
  el.addEventListener("click", (evento) => {
    const { target, detail } = evento;
    if (!target.matches("button")) return;
    evento.stopPropagation();
    passar(performance.now());
    if (target.name === "valvula") virar();
    else if (target.name === "acelerar") velocidade = velocidade > 1 ? 1 : ACELERADO;
    else if (["menos", "mais"].includes(target.name)) {
      controle("registro").stepUp(target.name === "mais" ? 1 : -1);
      mandar("registro", controle("registro").value);
    } else if (detail < 2) mandar(target.name, target.value); // um clique duplo não anota nem apaga dois pontos
    ajustarComandos();
  }, true);
  corpo.addEventListener("input", ajustarComandos);
  corpo.addEventListener("keydown", ({ target, key }) => {
    const campos = todos("[data-texto]:enabled:not([name=npsh])");
    if (key !== "Enter" || !campos.includes(target)) return;
    const seguinte = campos.slice(campos.indexOf(target) + 1).find((c) => !c.value);
    if (seguinte) seguinte.focus();
    else mandar("anotar");
  });

  const pausar = () => (antes = performance.now()); // com a aba escondida, o tempo da bancada não passa
  const vigia = new IntersectionObserver((vistas) => (aVista = vistas.at(-1).isIntersecting));
  document.addEventListener("visibilitychange", pausar);
  vigia.observe(el);
  el.addEventListener("bombas-estado", receber);
  quadro = requestAnimationFrame(avancar);
  return () => {
    cancelAnimationFrame(quadro);
    vigia.disconnect();
    document.removeEventListener("visibilitychange", pausar);
  };
}
