// The first screen: what weighs most, what has changed, and what needs attention.

const HEAVIEST_SHOWN = 8;
const MOVERS_SHOWN = 4;

function yearTile({ products: own, measure, indicator, includes }) {
  const known = own.filter((product) => perYear(product, measure) !== null);
  const label = `Footprint of all made in ${site.year}`;
  if (!known.length) return tile(label, MISSING, "", "No product has a complete result.");
  const total = sum(known, (product) => perYear(product, measure));
  const covered =
    known.length === own.length
      ? `${counted(own.length, "product")}, over the life cycle`
      : `Only ${count(known.length)} of ${counted(own.length, "product")}; the rest lack a result`;
  const isOfTotal = (row) => includes(row) && row.products === known.length;
  const interval = site.year_intervals.find(isOfTotal);
  return tile(label, yearly(total, indicator) + marksOfAny(known, measure), indicator.year_unit, [
    intervalLine(interval, (value) => yearly(value, indicator), `${INTERVAL}: `),
    covered,
  ]);
}

function changeTile(shown) {
  const label = "Since the previous run";
  if (site.runs.length < 2) return tile(label, MISSING, "", "This is the first run.");
  const causes = causesIn(shown, site.runs.length - 1);
  if (!causes.length) return tile(label, "No change", "", "in any result that both runs have");
  const [main] = largest(causes, (row) => Math.abs(row.per_year), 1);
  const change = signed(
    sum(causes, (row) => row.per_year),
    (value) => yearly(value, shown.indicator),
  );
  return tile(
    label,
    change,
    shown.indicator.year_unit,
    link(`Largest cause: ${site.causes[main.cause].toLowerCase()}`, "trend"),
  );
}

function scenarioTile(shown) {
  const [best] = largest(scenarioTotals.filter(shown.includes), (row) => row.saved_per_year, 1);
  const label = "Largest saving of a scenario";
  if (!best || best.saved_per_year <= 0)
    return tile(label, MISSING, "", "No scenario saves anything.");
  return tile(
    label,
    yearly(best.saved_per_year, shown.indicator) + marks(best.understated, false),
    shown.indicator.year_unit,
    link(best.scenario, "scenarios"),
  );
}

function sectorTile(shown) {
  const standing = rowsOf(site.sector).find(shown.includes);
  const label = "Below the sector average";
  if (!standing) return tile(label, MISSING, "", "No average is released for these products.");
  if (!standing.comparable)
    return tile(label, MISSING, "", link("No result is comparable", "benchmarks"));
  return tile(
    label,
    `${count(standing.below)} of ${count(standing.comparable)}`,
    "",
    link("products with a comparable result", "benchmarks"),
  );
}

/**
 * Chart the products with the largest `figureOf`, whose marks are those of the column `marked`.
 * `rangeOf` gives the interval of a product's figure, if it has one.
 */
function heaviest(id, title, caption, own, { figureOf, format, marked, rangeOf = () => null }) {
  const shown = largest(own, figureOf, HEAVIEST_SHOWN);
  const barOf = (product) => ({
    label: nameAmong(product, shown),
    detail: `${productOrigin(product)} · ${product.function}`,
    value: figureOf(product),
    text: format(figureOf(product)) + marksOf(product, marked),
    address: productAddress(product),
  });
  const bars = shown.map((product) => withInterval(barOf(product), rangeOf(product), format));
  return panel(
    id,
    title,
    note(caption),
    bars.length ? barChart(bars) : note("No product has a complete figure of this kind."),
  );
}

function heaviestProducts({ rulebook, products: own, measure, indicator }) {
  const climate = indicatorOf(rulebook, "climate");
  return columns(
    heaviest(
      "per-year",
      "Largest footprint in the year",
      `${indicator.year_unit}, for all that was made`,
      own,
      {
        figureOf: (product) => perYear(product, measure),
        format: (value) => yearly(value, indicator),
        marked: measure,
        rangeOf: (product) => forYear(intervalOf(product, measure), product),
      },
    ),
    heaviest("per-unit", "Largest per unit", `${indicator.unit}, over the life cycle`, own, {
      figureOf: (product) => product[measure],
      format: (value) => figure(value, indicator),
      marked: measure,
      rangeOf: (product) => intervalOf(product, measure),
    }),
    heaviest("per-kg", "Largest per kg", `${climate.unit} per kg, from cradle to gate`, own, {
      figureOf: (product) => product.per_kg,
      format: (value) => figure(value, climate),
      marked: "per_kg",
    }),
  );
}

function whatChanged(shown) {
  const title = "What has changed";
  if (site.runs.length < 2)
    return panel("changed", title, note("There is no earlier run to compare with."));
  const moved = movedProducts(shown);
  if (!moved.length)
    return panel("changed", title, note("No result that both runs have has moved."));
  return panel(
    "changed",
    title,
    table("movers", moverColumns(shown), moved.slice(0, MOVERS_SHOWN)),
    note(link(`The trend, and ${counted(moved.length, "product")} with a change`, "trend")),
  );
}

function needsAttention() {
  const items = Object.entries(CONCERNS).map(([show, concern]) => ({
    number: products.filter(concern.applies).length,
    text: link(concern.name, "products", { show }),
    isSevere: concern.isSevere,
  }));
  items.unshift(
    { number: site.errors, text: link("Errors in the data", "findings"), isSevere: true },
    { number: site.warnings, text: link("Warnings to act on", "findings") },
  );
  const listed = items
    .filter((item) => item.number)
    .sort((one, other) => Boolean(other.isSevere) - Boolean(one.isSevere))
    .map((item) =>
      element(
        "li",
        {},
        element("b", { class: item.isSevere ? "fail" : "report" }, count(item.number)),
        " ",
        item.text,
      ),
    );
  return panel(
    "attention",
    "What needs attention, under all rulebooks",
    listed.length ? element("ul", { class: "attention" }, listed) : note("Nothing."),
  );
}

function overviewView() {
  if (!selection.rulebook) return [warning("No product has results."), needsAttention()];
  const shown = scope();
  return [
    scopeControls(),
    tiles(yearTile(shown), changeTile(shown), scenarioTile(shown), sectorTile(shown)),
    heaviestProducts(shown),
    chartCaveat(shown.products.some((product) => intervalOf(product, shown.measure))),
    columns(whatChanged(shown), needsAttention()),
    marksLegend(shown.products),
  ];
}
