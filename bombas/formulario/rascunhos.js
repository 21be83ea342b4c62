// O que o estudante pôs num campo e o Python ainda não confirmou. Fica também na aba do navegador, para voltar depois
// de um reinício. Um rascunho tem o `valor`, a `hora`, a `versao` da vista e, num texto, a `base`: o que havia antes.
class Rascunhos {
  #desta_vista = new Map();
  gerais = []; // os nomes dos campos que não têm dono

  constructor(especie) {
    this.especie = especie;
  }

  #chave(dono, nome) {
    return `bombas/${this.especie}/${this.gerais.includes(nome) ? "" : dono}/${nome}`;
  }

  de(dono, nome) {
    return this.#desta_vista.get(this.#chave(dono, nome));
  }

  // O de uma vista anterior, se esta não tem um.
  retomar(dono, nome) {
    try {
      return this.de(dono, nome) ?? JSON.parse(sessionStorage.getItem(this.#chave(dono, nome)));
    } catch {
      return null;
    }
  }

  guardar(dono, nome, rascunho) {
    const chave = this.#chave(dono, nome);
    this.#desta_vista.set(chave, rascunho);
    try {
      if (rascunho) sessionStorage.setItem(chave, JSON.stringify(rascunho));
      else sessionStorage.removeItem(chave);
    } catch {
      // Nem toda página deixa guardar.
    }
  }

  // O Python recebeu este valor. Se o estudante já digitou mais, o rascunho continua, a partir dele.
  confirmar(dono, nome, valor) {
    const rascunho = this.de(dono, nome);
    if (rascunho) this.guardar(dono, nome, rascunho.valor === valor ? null : { ...rascunho, base: valor });
  }
}

