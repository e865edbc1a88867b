// Products side by side: per unit under one rulebook, or else per kg from cradle to gate.

const COMPARED_ACTIVITIES = 10;

function isSame(compared, propertyOf) {
  return new Set(compared.map(propertyOf)).size === 1;
}

function productColumns(compared, cellOf) {
  return compared.map((entry) => ({
    title: productLink(entry.product),
    cell: (row) => cellOf(entry, row),
    isNumber: true,
  }));
}

/** Give one figure of a compared product, per unit or per kg. */
function comparedResult({ product, details }, id, isPerKg) {
  const result = details.results.get(id) ?? {};
  return isPerKg
    ? {
        value: result.per_kg ?? null,
        understated: result.per_kg_understated,
        hasGaps: product.per_kg_has_gaps,
      }
    : { value: result.value ?? null, understated: result.understated, hasGaps: product.has_gaps };
}

/** List the indicators, each with its difference from the first product where that is sound. */
function indicatorTable(compared, indicators, isPerKg) {
  const cell = (entry, indicator) => {
    if (!entry.rulebook.indicators.some(({ id }) => id === indicator.id)) return "not declared";
    const [own, first] = [entry, compared[0]].map((each) =>
      comparedResult(each, indicator.id, isPerKg),
    );
    const hasDifference = entry !== compared[0] && !own.understated && !first.understated;
    const difference = hasDifference ? relativeChange(first.value, own.value) : null;
    return [
      resultText(own, indicator, own.hasGaps),
      difference === null ? null : element("small", {}, signed(difference, percent)),
    ];
  };
  return table(
    "compared-results",
    [
      {
        title: "Indicator",
        cell: (indicator) => [indicator.name, element("small", {}, indicator.unit)],
      },
      ...productColumns(compared, cell),
    ],
    indicators,
  );
}

/** Chart the same parts of each product beside each other. `partsOf` gives a product's parts. */
function partsChart(compared, indicator, partsOf, names) {
  const series = compared.map(
    ({ product }, position) => `${position + 1}. ${nameAmong(product, selection.compared)}`,
  );
  const parts = compared.map(partsOf);
  const bars = names.flatMap((name) =>
    compared.flatMap((entry, position) => {
      const part = parts[position].find((each) => each.name === name);
      if (!part) return [];
      const text = subtotalText(
        part,
        indicator,
        entry.details.results.get(indicator.id)?.understated,
      );
      const value = part.value === null ? null : part.value * indicator.scale;
      return [{ label: name, series: series[position], value, text }];
    }),
  );
  return seriesChart(bars, series, { isStacked: false });
}

function partsSideBySide(compared) {
  const { rulebook } = compared[0];
  const indicator = indicatorOf(rulebook, selection.measure) ?? indicatorOf(rulebook, "climate");
  const counting = ({ details }) => linesInTotal(details.lines, rulebook);
  const activities = byActivity(compared.flatMap(counting), indicator).filter(
    ({ value }) => value !== null,
  );
  const caption = `${indicator.name}, ${indicator.unit} per unit`;
  const incomplete = compared.filter(
    (entry) => comparedResult(entry, indicator.id, false).value === null,
  );
  if (incomplete.length) {
    const names = incomplete.map(({ product }) => productName(product)).join("; ");
    return warning(`No charts are drawn, since this result is incomplete for: ${names}.`);
  }
  return columns(
    panel(
      "compared-stages",
      "By stage",
      note(caption),
      partsChart(
        compared,
        indicator,
        (entry) => byStage(counting(entry), rulebook, indicator),
        rulebook.stages.map(({ name }) => name),
      ),
    ),
    panel(
      "compared-ingredients",
      "By ingredient and other activity",
      note(`${caption}: the largest`),
      partsChart(
        compared,
        indicator,
        (entry) => byActivity(counting(entry), indicator),
        activities.slice(0, COMPARED_ACTIVITIES).map(({ name }) => name),
      ),
    ),
  );
}

function perUnitComparison(compared) {
  const { rulebook } = compared[0];
  const functions = [...new Set(compared.map(({ product }) => product.function))];
  return [
    functions.length > 1
      ? warning(
          `These products serve different purposes, so one cannot replace another: ${functions.join("; ")}.`,
        )
      : null,
    pairedComparison(compared),
    partsSideBySide(compared),
    panel(
      "per-unit-results",
      `Per ${rulebook.unit}`,
      indicatorTable(compared, rulebook.indicators, false),
    ),
  ];
}

function perKgComparison(compared) {
  if (!site.has_per_kg)
    return warning("This run has no results per kg. Run the study again to get them.");
  const title = "Per kg, from cradle to gate";
  const caution = note(
    "A kg of one product may do more than a kg of another, and all that follows " +
      "the factory gate is left out.",
  );
  if (isSame(compared, ({ rulebook }) => rulebook.method)) {
    const indicators = compared[0].rulebook.indicators.filter(
      ({ id }) => id !== compared[0].rulebook.measures.score,
    );
    return panel("per-kg-results", title, caution, indicatorTable(compared, indicators, true));
  }
  const climate = ({ product, rulebook }) =>
    product.per_kg === null
      ? "incomplete"
      : figure(product.per_kg, indicatorOf(rulebook, "climate")) + marksOf(product, "per_kg");
  const rows = [
    ["Method", ({ rulebook }) => rulebook.method_name],
    [`Climate, ${site.climate_units.unit}`, climate],
  ];
  return [
    warning(
      "The methods differ, for example in how they count biogenic carbon. So only the climate " +
        "results are shown, and no difference between them.",
    ),
    panel(
      "per-kg-results",
      title,
      caution,
      table(
        "compared-results",
        [
          { title: "Figure", cell: ([name]) => name },
          ...productColumns(compared, (entry, [, cellOf]) => cellOf(entry)),
        ],
        rows,
      ),
    ),
  ];
}

function comparison(compared) {
  if (!isSame(compared, ({ rulebook }) => rulebook)) {
    return [
      warning(
        "These products are under different rulebooks, whose units and stages differ. " +
          "They can only be compared per kg.",
      ),
      perKgComparison(compared),
    ];
  }
  const place = element("div", {}, perUnitComparison(compared));
  const bases = [
    ["unit", "Per unit, over the life cycle"],
    ["kg", "Per kg, from cradle to gate"],
  ];
  const show = (basis) =>
    fill(place, (basis === "kg" ? perKgComparison : perUnitComparison)(compared));
  return [
    element("div", { class: "controls" }, choice("basis", "Compare", bases, "unit", show)),
    place,
  ];
}

function compareView() {
  const chosen = selection.compared;
  showStatements(chosen.map((product) => product.rulebook));
  const removeButtons = element(
    "div",
    { class: "controls" },
    chosen.map((product) =>
      element(
        "button",
        {
          "aria-label": `Remove ${nameAmong(product, chosen)}`,
          click: () => choose({ compared: chosen.filter((each) => each !== product) }),
        },
        `${nameAmong(product, chosen)} ✕`,
      ),
    ),
  );
  if (chosen.length < 2) {
    const advice = `Tick 2 to ${MOST_COMPARED} products in `;
    return [removeButtons, element("p", {}, advice, link("the list of products", "products"), ".")];
  }
  const loading = Promise.all(
    chosen.map(async (product) => ({
      product,
      rulebook: rulebooks.get(product.rulebook),
      details: await loadDetails(product),
    })),
  );
  return [
    removeButtons,
    whenLoaded(loading, comparison),
    note(
      "A percentage is the difference from the first product. This comparison is for your own " +
        "decisions: a public claim must meet the conditions of the rulebook.",
    ),
    marksLegend(chosen),
  ];
}
