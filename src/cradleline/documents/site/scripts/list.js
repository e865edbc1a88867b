// The list of all products, to search, sort and choose from.

/** The reasons for which a product needs attention. */
const CONCERNS = {
  rejected: {
    name: "Rejected products",
    applies: (product) => product.status === "rejected",
    isSevere: true,
  },
  incomplete: {
    name: "Products with incomplete results",
    applies: (product) => product.status === "incomplete",
    isSevere: true,
  },
  understated: {
    name: "Products with understated results",
    applies: (product) => product.understates !== null,
  },
  failed: {
    name: "Products that fail a check of their rulebook",
    applies: (product) => product.failed > 0,
  },
  gaps: {
    name: "Products with accepted data gaps",
    applies: (product) => product.has_gaps,
  },
};

/** The filters, the order and the page, which the list keeps while a product is open. */
const listState = { words: "", rulebook: "", show: "", start: 0 };

function searchText(product) {
  const { product_id: id, name, company, type, family, status } = product;
  product.searchText ??= [id, name, company, companyNames.get(company), type, family, status]
    .join(" ")
    .toLowerCase();
  return product.searchText;
}

function listedProducts() {
  const words = listState.words.toLowerCase().split(/\s+/).filter(Boolean);
  const concern = CONCERNS[listState.show];
  return products.filter(
    (product) =>
      (!listState.rulebook || product.rulebook === listState.rulebook) &&
      (!concern || concern.applies(product)) &&
      words.every((word) => searchText(product).includes(word)),
  );
}

/** Make a column of the products' `climate`, `score` or `per_kg`, or of a figure derived from it. */
function figureColumn(
  title,
  unit,
  name,
  { figureOf = (product) => product[name], format = figure } = {},
) {
  const cell = (product) => {
    if (figureOf(product) === null) return MISSING;
    const indicator = indicatorOf(
      rulebooks.get(product.rulebook),
      name === "score" ? name : "climate",
    );
    return format(figureOf(product), indicator) + marksOf(product, name);
  };
  return { title, unit, cell, sortBy: figureOf, isNumber: true };
}

function listColumns() {
  const change = (product) => relativeChange(product.climate_before, product.climate);
  const score = site.rulebooks.map((rulebook) => indicatorOf(rulebook, "score")).find(Boolean);
  const climate = site.climate_units;
  return [
    { title: "Compare", cell: compareBox },
    { title: "Product", cell: productLink, sortBy: productName },
    { title: "Type", cell: (product) => product.type, sortBy: (product) => product.type },
    figureColumn("Climate per unit", climate.unit, "climate"),
    figureColumn("Per kg at the gate", climate.unit, "per_kg"),
    figureColumn("In the year", climate.year_unit, "climate", {
      figureOf: (product) => perYear(product, "climate"),
      format: yearly,
    }),
    site.runs.length > 1 && {
      title: "Change",
      unit: "in this run",
      cell: (product) => (change(product) === null ? "" : signed(change(product), percent)),
      sortBy: change,
      isNumber: true,
    },
    score && figureColumn("Single score", score.unit, "score"),
    score && {
      title: "Data quality",
      unit: "1 is best",
      cell: (product) => product.dqr?.toFixed(2) ?? MISSING,
      sortBy: (product) => product.dqr,
      isNumber: true,
    },
    { title: "Status", cell: statusOf, sortBy: (product) => product.status },
  ].filter(Boolean);
}

function statusOf(product) {
  const failed = product.failed
    ? element("small", {}, `fails ${counted(product.failed, "check")}`)
    : null;
  if (product.status === "ok" && product.climate === null)
    return [element("span", { class: "incomplete" }, "No climate result"), failed];
  return [element("span", { class: product.status }, STATUSES[product.status]), failed];
}

function rulebookHeading(product) {
  const rulebook = rulebooks.get(product.rulebook);
  if (!rulebook) return "Under no rulebook";
  return [rulebook.name, element("small", {}, `The unit is ${rulebook.unit}.`)];
}

function productsView(parameters) {
  if (parameters.has("show")) {
    Object.assign(listState, { words: "", rulebook: "", show: parameters.get("show"), start: 0 });
    history.replaceState(null, "", address("products"));
  }
  const list = new PagedTable("products", listColumns(), {
    groupOf: (product) => product.rulebook,
    groupTitle: rulebookHeading,
    state: listState,
  });
  const filter = (changes) => {
    Object.assign(listState, changes, { start: 0 });
    list.show(listedProducts());
  };
  const rulebookNames = site.rulebooks.map(({ id, name }) => [id, name]);
  const concernNames = Object.entries(CONCERNS).map(([key, { name }]) => [key, name]);
  return [
    element(
      "div",
      { class: "controls" },
      element(
        "label",
        {},
        "Search",
        element("input", {
          id: "search",
          type: "search",
          value: listState.words,
          placeholder: "Name, id or type",
          input: (event) => filter({ words: event.target.value }),
        }),
      ),
      choice(
        "rulebook",
        "Rulebook",
        [["", "All"], ...rulebookNames],
        listState.rulebook,
        (rulebook) => filter({ rulebook }),
      ),
      choice("show", "Show", [["", "All products"], ...concernNames], listState.show, (show) =>
        filter({ show }),
      ),
    ),
    list.show(listedProducts()),
    note(
      "A heading sorts the products within each rulebook. A dash stands for a figure that is " +
        "missing or incomplete, or that the rulebook does not give.",
    ),
    marksLegend(products),
  ];
}
