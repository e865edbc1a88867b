// What the reader has chosen: a rulebook, a measure, and the products to compare.

const MOST_COMPARED = 4;

const selection = {
  rulebook: site.rulebooks[0] ?? null,
  /** `climate` or `score`. */
  measure: "climate",
  compared: [],
  /** The company whose levers are shown. */
  company: null,
};

const productsByRulebook = groupBy(products, (product) => product.rulebook);

/** Return the indicator that a measure stands for under a rulebook, or undefined if it has none. */
function indicatorOf(rulebook, measure) {
  return rulebook.indicators.find((indicator) => indicator.id === rulebook.measures[measure]);
}

/** Return the measure that an indicator stands for under a rulebook, or undefined if none. */
function measureOf(rulebook, indicator) {
  return Object.keys(rulebook.measures).find((key) => rulebook.measures[key] === indicator.id);
}

/** Return what the views of the whole portfolio show: one rulebook's products and one measure. */
function scope() {
  const { rulebook } = selection;
  const measure = rulebook.measures[selection.measure] ? selection.measure : "climate";
  return {
    rulebook,
    measure,
    indicator: indicatorOf(rulebook, measure),
    products: productsByRulebook.get(rulebook.id),
    includes: (row) => row.rulebook === rulebook.id && row.measure === measure,
  };
}

function choose(changes) {
  Object.assign(selection, changes);
  redraw();
}

/** Offer the rulebooks and measures. Rulebooks differ in unit and method, so none are mixed. */
function scopeControls() {
  const { rulebook: chosen, measure } = scope();
  const buttons = site.rulebooks.map((rulebook, position) =>
    element(
      "button",
      {
        id: `rulebook-${position}`,
        "aria-pressed": String(rulebook === chosen),
        click: () => choose({ rulebook }),
      },
      rulebook.name,
      element("small", {}, counted(productsByRulebook.get(rulebook.id).length, "product")),
    ),
  );
  const measures = Object.keys(chosen.measures).map((key) => [key, indicatorOf(chosen, key).name]);
  showStatements([chosen.id]);
  return [
    element("div", { class: "rulebooks", role: "group", "aria-label": "Rulebook" }, buttons),
    element(
      "div",
      { class: "controls" },
      choice("measure", "Show", measures, measure, (key) => choose({ measure: key })),
      note(`The unit is ${chosen.unit}. Method: ${chosen.method_name}.`),
    ),
  ];
}

/** Show the statements of the rulebooks with these ids, and hide the others. */
function showStatements(ids) {
  for (const statement of document.querySelectorAll(".statement")) {
    statement.hidden = !JSON.parse(statement.dataset.rulebooks).some((id) => ids.includes(id));
  }
}

/** Make the box that adds a product to the comparison. A rejected product has nothing to compare. */
function compareBox(product) {
  if (product.file === null) return null;
  const change = ({ target }) => {
    const others = selection.compared.filter((each) => each !== product);
    if (target.checked && others.length === MOST_COMPARED) {
      target.checked = false;
      announce(`At most ${MOST_COMPARED} products fit side by side. Remove one first.`);
      return;
    }
    selection.compared = target.checked ? [...others, product] : others;
    announce("");
    countCompared();
  };
  return element("input", {
    type: "checkbox",
    checked: selection.compared.includes(product),
    "aria-label": `Compare ${productName(product)}`,
    change,
  });
}

function countCompared() {
  const { length } = selection.compared;
  document.getElementById("compared").textContent = length ? ` (${length})` : "";
}

function announce(text) {
  document.getElementById("announcement").textContent = text;
}
