// One product: its results, their contributions, and how it stands and has moved.

function findProduct(parameters) {
  return products.find(
    (product) =>
      product.product_id === parameters.get("id") &&
      product.company === parameters.get("company") &&
      (product.rulebook ?? "") === parameters.get("rulebook"),
  );
}

function productTiles(product, rulebook) {
  const [climate, score] = [indicatorOf(rulebook, "climate"), indicatorOf(rulebook, "score")];
  const one = (label, value, text, unit, remark, marked) =>
    value === null
      ? tile(label, MISSING, "", "There is no complete figure.")
      : tile(label, text + marksOf(product, marked), unit, remark);
  const year = perYear(product, "climate");
  const [ofClimate, ofScore] = [intervalOf(product, "climate"), intervalOf(product, "score")];
  const line = (interval, format, indicator) =>
    intervalLine(interval, (value) => format(value, indicator), `${INTERVAL}: `);
  return tiles(
    one(
      "Climate, per unit",
      product.climate,
      figure(product.climate, climate),
      climate.unit,
      [line(ofClimate, figure, climate), "over the life cycle"],
      "climate",
    ),
    one(
      "Climate, per kg",
      product.per_kg,
      figure(product.per_kg, climate),
      climate.unit,
      "from cradle to gate",
      "per_kg",
    ),
    one(
      `Climate, made in ${site.year}`,
      year,
      yearly(year, climate),
      climate.year_unit,
      [line(forYear(ofClimate, product), yearly, climate), "over the life cycle"],
      "climate",
    ),
    score &&
      one(
        "Single score, per unit",
        product.score,
        figure(product.score, score),
        score.unit,
        [
          line(ofScore, figure, score),
          product.dqr === null ? "" : `data quality rating ${product.dqr.toFixed(2)}`,
        ],
        "score",
      ),
  );
}

function resultText(result, indicator, hasGaps) {
  if (!result || result.value === null) return "incomplete";
  return figure(result.value, indicator) + marks(result.understated, hasGaps);
}

function contributionsByIndicator(product, details, rulebook) {
  const place = element("div");
  const total = element("b", { id: "total" });
  const show = (id) => {
    const indicator = rulebook.indicators.find((each) => each.id === id);
    const result = details.results.get(id);
    const unit = (result?.value ?? null) === null ? "" : ` ${indicator.unit} per unit`;
    fill(total, resultText(result, indicator, product.has_gaps), unit);
    const further = [
      productUncertainty(product, details, rulebook, indicator),
      productLevers(product, details, rulebook, indicator),
    ];
    fill(place, contributions(details, rulebook, indicator, further));
  };
  const first = rulebook.measures[selection.measure] ?? rulebook.measures.climate;
  show(first);
  const names = rulebook.indicators.map(({ id, name }) => [id, name]);
  return [
    element(
      "div",
      { class: "controls" },
      choice("indicator", "Contributions to", names, first, show),
      total,
    ),
    place,
  ];
}

/** Return a product's result in each run, going back from today's through its changes. */
function resultsByRun(today, changes) {
  const values = [];
  let value = today;
  for (let run = site.runs.length - 1; run >= 0; run -= 1) {
    const change = changes.find((row) => row.run === run);
    values[run] = change?.after ?? value;
    value = change ? change.before : values[run];
  }
  return values;
}

function productTrend(product, details, rulebook) {
  if (site.runs.length - product.first_run < 2) return null;
  const measure = rulebook.measures[selection.measure] ? selection.measure : "climate";
  const indicator = indicatorOf(rulebook, measure);
  const format = (value) => figure(value, indicator);
  const changes = details.changes.filter((row) => row.measure === measure);
  const points = resultsByRun(product[measure], changes)
    .map((value, run) => ({ label: site.runs[run], value, text: format(value) }))
    .slice(product.first_run);
  const explained = changes.filter((row) => row.delta !== null);
  return panel(
    "history",
    "Over the runs",
    note(`${indicator.name}, ${indicator.unit} per unit`),
    lineChart(points),
    explained.length
      ? table(
          "product-causes",
          [
            { title: "Run", cell: (row) => site.runs[row.run] },
            { title: "Cause", cell: (row) => site.causes[row.cause] },
            {
              title: "Change",
              unit: indicator.unit,
              cell: (row) => signed(row.delta, format),
              isNumber: true,
            },
          ],
          explained,
        )
      : null,
  );
}

function measureColumn(rulebook) {
  const cell = (row) => {
    const indicator = indicatorOf(rulebook, row.measure);
    return [indicator.name, element("small", {}, indicator.unit)];
  };
  return { title: "Indicator", cell };
}

function productScenarios(product, details, rulebook) {
  if (!details.effects.length) return null;
  const after = (row) =>
    row.after === null
      ? "no complete result"
      : figure(row.after, indicatorOf(rulebook, row.measure)) +
        marks(row.understated, product.has_gaps);
  const isDrawn = details.effects.some((row) => row.low !== null);
  const saving = (row) => savingPerUnit(row, indicatorOf(rulebook, row.measure));
  return panel(
    "what-if",
    "In the scenarios",
    table(
      "product-effects",
      [
        { title: "Scenario", cell: (row) => row.scenario },
        measureColumn(rulebook),
        { title: "Result", cell: after, isNumber: true },
        {
          title: "Change",
          cell: (row) => signed(relativeChange(row.before, row.after), percent),
          isNumber: true,
        },
        ...(isDrawn ? [{ title: "Saving", unit: INTERVAL, cell: saving, isNumber: true }] : []),
        ...savingProbabilityColumn(details.effects),
      ],
      details.effects,
    ),
    caveat(isDrawn),
  );
}

function productBenchmarks(details, rulebook) {
  if (!details.benchmarks.length) return null;
  const { shared, column } = splitNotes(details.benchmarks, "Note");
  const chance = belowBenchmarkColumn(details.benchmarks);
  return panel(
    "standing",
    "Against benchmarks",
    shared,
    table(
      "product-benchmarks",
      [
        { title: "Benchmark", cell: (row) => row.against },
        measureColumn(rulebook),
        {
          title: "Its value",
          cell: (row) => figure(row.benchmark, indicatorOf(rulebook, row.measure)),
          isNumber: true,
        },
        { title: "Result ÷ benchmark", cell: ratioText, isNumber: true },
        ...chance,
        ...column,
      ],
      details.benchmarks,
    ),
    chance.length ? [note(DRAWN_WITH_BENCHMARK), caveat()] : null,
  );
}

function productShortcomings(details, rulebook) {
  const stageName = (id) => rulebook.stages.find((stage) => stage.id === id)?.name ?? id;
  return [
    details.failures.length
      ? panel(
          "failures",
          "Failed checks of the rulebook",
          table(
            null,
            [
              { title: "Check", cell: (row) => row.check },
              { title: "Why", cell: (row) => row.detail },
              { title: "Section", cell: (row) => row.section },
            ],
            details.failures,
          ),
        )
      : null,
    details.gaps.length
      ? panel(
          "gaps",
          "What the results leave out",
          table(
            null,
            [
              { title: "Stage", cell: (row) => stageName(row.stage) },
              { title: "Activity", cell: (row) => row.activity },
              { title: "Accepted", cell: (row) => (row.allowed ? "yes" : "no") },
              { title: "Why", cell: (row) => row.reason },
            ],
            details.gaps,
          ),
        )
      : null,
  ];
}

function productView(parameters) {
  const product = findProduct(parameters);
  if (!product)
    return warning("This run has no such product. ", link("See all products.", "products"));
  const rulebook = rulebooks.get(product.rulebook);
  showStatements([product.rulebook]);
  const heading = [
    element("h2", {}, productName(product)),
    note([productOrigin(product), product.type, rulebook?.name].filter(Boolean).join(" · ")),
    product.status === "ok" ? null : warning(`${STATUSES[product.status]}: ${product.reason}`),
  ];
  if (product.file === null)
    return [heading, note(link("The findings say what to correct.", "findings"))];
  return [
    heading,
    product.understates && warning(`Understated: ${product.understates}. ${UNDERSTATED_MEANING}`),
    element(
      "div",
      { class: "controls" },
      element("label", {}, compareBox(product), "Compare with others"),
      note(`The unit is ${rulebook.unit}. Method: ${rulebook.method_name}.`),
    ),
    productTiles(product, rulebook),
    caveat(Object.keys(rulebook.measures).some((measure) => intervalOf(product, measure))),
    whenLoaded(loadDetails(product), (details) => [
      contributionsByIndicator(product, details, rulebook),
      columns(
        productTrend(product, details, rulebook),
        productScenarios(product, details, rulebook),
      ),
      productBenchmarks(details, rulebook),
      productShortcomings(details, rulebook),
    ]),
    marksLegend([product]),
  ];
}
