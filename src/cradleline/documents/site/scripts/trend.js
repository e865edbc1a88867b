// The trend over the runs, with the causes of each change.

const causeTotals = rowsOf(site.trend);

/** Return what each cause has added to the year's total in one run, given by its position. */
function causesIn(shown, run) {
  return causeTotals.filter((row) => shown.includes(row) && row.run === run);
}

/** Return the products that have moved since the previous run, by their effect on the year. */
function movedProducts({ products: own, measure }) {
  const moved = own.filter((product) => product[`${measure}_before`] !== null);
  const effect = (product) =>
    (product[measure] - product[`${measure}_before`]) * (product.units_made ?? 0);
  return largest(moved, (product) => Math.abs(effect(product)), moved.length);
}

function moverColumns({ measure, indicator }) {
  const before = (product) => product[`${measure}_before`];
  const change = (product) => relativeChange(before(product), product[measure]);
  const cause = (product) => site.causes[product[`${measure}_cause`]];
  return [
    { title: "Product", cell: productLink, sortBy: productName },
    figureColumn("Before", indicator.unit, measure, { figureOf: before }),
    figureColumn("After", indicator.unit, measure),
    {
      title: "Change",
      cell: (product) => signed(change(product), percent),
      sortBy: change,
      isNumber: true,
    },
    { title: "Largest cause", cell: cause, sortBy: cause },
  ];
}

/** Give each run its causes and its total, which is today's total less the changes since. */
function totalsByRun(shown) {
  const known = shown.products.filter((product) => perYear(product, shown.measure) !== null);
  let total = known.length ? sum(known, (product) => perYear(product, shown.measure)) : null;
  const runs = [];
  for (let run = site.runs.length - 1; run >= 0; run -= 1) {
    const causes = causesIn(shown, run);
    runs[run] = { label: site.runs[run], total, causes, marks: marksOfAny(known, shown.measure) };
    if (total !== null) total -= sum(causes, (row) => row.per_year);
  }
  return runs;
}

function runsTable(runs, { indicator }) {
  const format = (value) => yearly(value, indicator);
  const occurs = (cause) => runs.some((run) => run.causes.some((row) => row.cause === cause));
  const causeColumn = (cause) => ({
    title: site.causes[cause],
    cell: (run) => {
      const row = run.causes.find((each) => each.cause === cause);
      return row ? signed(row.per_year, format) : "";
    },
    isNumber: true,
  });
  return table(
    "runs",
    [
      { title: "Run", cell: (run) => run.label },
      ...Object.keys(site.causes).filter(occurs).map(causeColumn),
      {
        title: "Total",
        unit: indicator.year_unit,
        cell: (run) => format(run.total) + run.marks,
        isNumber: true,
      },
    ],
    runs,
  );
}

function trendView() {
  if (site.runs.length < 2)
    return note("This is the first run. The trend appears with the next one.");
  const shown = scope();
  const { indicator } = shown;
  const format = (value) => yearly(value, indicator);
  const runs = totalsByRun(shown);
  const points = runs.map(({ label, total, marks: marked }) => ({
    label,
    value: total === null ? null : total * indicator.year_scale,
    text: format(total) + marked,
  }));
  const bars = runs.flatMap(({ label, causes }) =>
    causes.map((row) => ({
      label,
      series: site.causes[row.cause],
      value: row.per_year * indicator.year_scale,
      text: signed(row.per_year, format),
    })),
  );
  const moved = movedProducts(shown);
  return [
    scopeControls(),
    columns(
      panel("totals", "The year's total, run by run", note(indicator.year_unit), lineChart(points)),
      panel(
        "causes",
        "Why it moved",
        note(`Change in ${indicator.year_unit}`),
        bars.length
          ? seriesChart(bars, Object.values(site.causes), { isStacked: true })
          : note("No result has moved."),
      ),
    ),
    panel(
      "by-run",
      "The changes by cause",
      runsTable(runs, shown),
      note(
        "Every run is weighted with the products and volumes of this one, so the trend shows how the " +
          "footprints have moved, and not how much was made. A result that is new, or was incomplete or " +
          "in another unit, counts as unchanged. Times are in UTC.",
      ),
    ),
    moved.length
      ? panel(
          "moved",
          "Products that have moved since the previous run",
          new PagedTable("movers", moverColumns(shown)).show(moved),
        )
      : null,
    marksLegend(shown.products),
  ];
}
