// What the study's scenarios would save.

const SAVINGS_CHARTED = 8;

const scenarioTotals = rowsOf(site.scenarios);

function scenarioColumns({ products: own, measure, indicator }) {
  const total = sum(own, (product) => perYear(product, measure) ?? 0);
  const share = (row) =>
    total > 0 && row.saved_per_year !== null ? row.saved_per_year / total : null;
  return [
    { title: "Scenario", cell: (row) => row.scenario },
    {
      title: "Saving",
      unit: indicator.year_unit,
      cell: (row) => savingText(row, indicator),
      isNumber: true,
    },
    { title: "Of the year's total", cell: (row) => percent(share(row)), isNumber: true },
    { title: "Products lower", cell: (row) => count(row.lower), isNumber: true },
    { title: "Products higher", cell: (row) => count(row.higher), isNumber: true },
    { title: "Left out as incomplete", cell: (row) => count(row.incomplete), isNumber: true },
  ];
}

function savingText(row, indicator) {
  return yearly(row.saved_per_year, indicator) + marks(row.understated, false);
}

/** Return the interval of what a scenario saves per unit of a product, or null if it has none. */
function savingInterval({ low, high }) {
  return low === null ? null : { low, high };
}

function yearSavingInterval(row) {
  return forYear(savingInterval(row), products[row.number]);
}

function savingPerUnit(row, indicator) {
  if (row.after === null) return MISSING;
  const format = (value) => figure(value, indicator);
  return [
    format(row.before - row.after) + marks(row.understated, products[row.number].has_gaps),
    intervalLine(savingInterval(row), format),
  ];
}

function savingProbabilityColumn(effects) {
  return probabilityColumn("Probability of a saving", "p_saving", effects);
}

/** Chart the largest savings and increases that have an interval. */
function effectsChart(effects, { indicator }) {
  const drawn = effects.filter(yearSavingInterval);
  const shown = largest(drawn, (row) => Math.abs(row.saved_per_year), SAVINGS_CHARTED);
  if (!shown.length) return null;
  const own = shown.map((row) => products[row.number]);
  const bars = shown.map((row, position) => {
    const bar = {
      label: `${row.scenario}: ${nameAmong(own[position], own)}`,
      value: row.saved_per_year,
      text: savingText(row, indicator),
      colour: row.saved_per_year < 0 ? ORANGE : GREEN,
      address: productAddress(own[position]),
    };
    return withInterval(bar, yearSavingInterval(row), (value) => yearly(value, indicator));
  });
  return [
    note(
      `${indicator.year_unit} saved: the largest changes. The intervals of several products ` +
        "cannot be added, so a scenario's total has none.",
    ),
    barChart(bars),
  ];
}

function effectsByProduct(effects, shown) {
  return [
    effectsChart(effects, shown),
    effectsTable(effects, shown),
    chartCaveat(effects.some(savingInterval)),
  ];
}

function effectsTable(effects, { indicator }) {
  const change = (row) => relativeChange(row.before, row.after);
  const result = (name) => (row) =>
    figure(row[name], indicator) + marks(row.understated, products[row.number].has_gaps);
  const saving = (row) => row.saved_per_year;
  return new PagedTable(
    "effects",
    [
      { title: "Product", cell: (row) => productLink(products[row.number]) },
      { title: "In this run", unit: indicator.unit, cell: result("before"), isNumber: true },
      { title: "In the scenario", cell: result("after"), isNumber: true },
      {
        title: "Change",
        cell: (row) => signed(change(row), percent),
        sortBy: change,
        isNumber: true,
      },
      {
        title: "Saving",
        unit: indicator.year_unit,
        cell: (row) => [
          savingText(row, indicator),
          intervalLine(yearSavingInterval(row), (value) => yearly(value, indicator)),
        ],
        sortBy: saving,
        isNumber: true,
      },
      ...savingProbabilityColumn(effects),
    ],
    { groupOf: (row) => row.scenario, groupTitle: (row) => row.scenario },
  ).show(sortedRows(effects, saving, true));
}

function scenariosView() {
  if (!scenarioTotals.length) {
    return note(
      "No scenario changes these products. A scenario is a folder in the study's scenarios/.",
    );
  }
  const shown = scope();
  const totals = sortedRows(
    scenarioTotals.filter(shown.includes),
    (row) => row.saved_per_year,
    true,
  );
  if (!totals.length)
    return [scopeControls(), note("No scenario changes this figure under this rulebook.")];
  const bars = totals.map((row) => ({
    label: row.scenario,
    value: row.saved_per_year ?? 0,
    text: savingText(row, shown.indicator),
    colour: row.saved_per_year < 0 ? ORANGE : GREEN,
  }));
  const isShown = (row) => shown.includes({ ...row, rulebook: products[row.number].rulebook });
  return [
    scopeControls(),
    panel(
      "savings",
      "What each scenario would save in a year",
      note(
        `${shown.indicator.year_unit}, for as many units as were made in ${site.year}. A negative ` +
          "saving is an increase. The savings of two scenarios may overlap, so do not add them.",
      ),
      barChart(bars),
      table("scenarios", scenarioColumns(shown), totals),
    ),
    panel(
      "by-product",
      "By product",
      whenLoaded(loadData("effects"), (file) =>
        effectsByProduct(rowsOf(file.effects).filter(isShown), shown),
      ),
    ),
    marksLegend(
      shown.products,
      totals.some((row) => row.understated),
    ),
  ];
}
