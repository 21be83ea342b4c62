// O lado do navegador de um Cursor (veja _pecas.py).
function render({ model, el }) {
  const cursor = Object.assign(document.createElement("input"), { type: "range", ariaLabel: model.get("rotulo") });
  Object.assign(cursor, { min: model.get("min"), max: model.get("max"), step: model.get("step") || "any" });
  el.append(cursor);

  function mostrar() {
    const valor = model.get("value");
    cursor.value = valor;
    cursor.ariaValueText = `${valor.toLocaleString("pt-BR", { maximumSignificantDigits: 6 })} ${model.get("unidade")}`.trim();
  }

  cursor.addEventListener("input", () => {
    model.set("value", cursor.valueAsNumber);
    model.save_changes(); // com o kernel ocupado, só a última posição fica na fila
  });
  model.on("change:value", mostrar);
  mostrar();
}

export default { initialize, render };
