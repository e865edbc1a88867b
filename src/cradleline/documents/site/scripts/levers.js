// What would lower a result: the levers of one product, and those of a company's whole output.

const LEVERS_CHARTED = 12;
const LEVERS_DO_NOT_ADD =
  "A saving depends on the size of its change. Each lever is calculated alone, so do not add " +
  "the savings. A negative one is an increase. A trade-off can go unseen in a category that is " +
  "incomplete or understated.";

/** Make the columns of levers. `savingOf` writes a lever's saving in `unit`. */
function leverColumns(rows, unit, savingOf) {
  const tradeOff = (row) => element("span", { class: "report" }, row.trade_off);
  return [
    { title: "Rank", cell: (row) => count(row.rank), isNumber: true },
    { title: "Lever", cell: (row) => [row.name, element("small", {}, row.change)] },
    { title: "Saving", unit, cell: savingOf, isNumber: true },
    { title: "Of the result", cell: (row) => percent(row.relative), isNumber: true },
    rows.some((row) => row.trade_off) && { title: "Trade-off", cell: tradeOff },
  ].filter(Boolean);
}

function leverChart(rows, savingOf) {
  const [saves, tradesOff, raises] = ["Saving", "Saving with a trade-off", "Increase"];
  const colours = { [saves]: GREEN, [tradesOff]: YELLOW, [raises]: ORANGE };
  const kindOf = (row) => {
    if (row.saving < 0) return raises;
    return row.trade_off ? tradesOff : saves;
  };
  const charted = rows.slice(0, LEVERS_CHARTED);
  const bars = charted.map((row) => ({
    label: row.name,
    value: row.saving,
    text: savingOf(row),
    detail: row.change,
    colour: colours[kindOf(row)],
  }));
  const kinds = Object.keys(colours).filter((kind) => charted.some((row) => kindOf(row) === kind));
  const needsLegend = kinds.some((kind) => kind !== saves);
  return [barChart(bars), needsLegend ? legend(kinds, (kind) => colours[kind]) : null];
}

/** Show a product's levers. They are ranked only for climate change and the single score. */
function productLevers(product, details, rulebook, chosen) {
  const measure = measureOf(rulebook, chosen) ?? "climate";
  const indicator = indicatorOf(rulebook, measure);
  const rows = details.levers.filter((row) => row.measure === measure);
  if (!rows.length) return null;
  const savingOf = (row) =>
    figure(row.saving, indicator) + marks(row.understated, product.has_gaps);
  return panel(
    "levers",
    "What would lower it most",
    note(`${indicator.name}, ${indicator.unit} per unit. ${LEVERS_DO_NOT_ADD}`),
    columns(
      element("div", {}, leverChart(rows, savingOf)),
      table("product-levers", leverColumns(rows, indicator.unit, savingOf), rows),
    ),
  );
}

function companyLevers(company, rows, { products: all, indicator }) {
  const own = all.filter((product) => product.company === company);
  const hasGaps = own.some((product) => product.has_gaps);
  const savingOf = (row) => yearly(row.saving, indicator) + marks(row.understated, hasGaps);
  const counts = [
    { title: "Products changed", cell: (row) => count(row.products), isNumber: true },
    { title: "Products left out", cell: (row) => count(row.left_out), isNumber: true },
  ];
  return [
    panel(
      "company-levers",
      `What would lower the footprint of ${companyNames.get(company)} most`,
      note(
        `${indicator.year_unit} saved, for as many units as were made in ${site.year}. ` +
          LEVERS_DO_NOT_ADD,
      ),
      leverChart(rows, savingOf),
      new PagedTable("output-levers", [
        ...leverColumns(rows, indicator.year_unit, savingOf),
        ...counts,
      ]).show(rows),
    ),
    marksLegend(
      own,
      rows.some((row) => row.understated),
    ),
  ];
}

function leversView() {
  if (!site.has_levers || !selection.rulebook) return note("This run has no levers.");
  const shown = scope();
  const panels = (file) => {
    const byCompany = groupBy(rowsOf(file.levers).filter(shown.includes), (row) => row.company);
    if (!byCompany.size)
      return note("No lever has a known effect on this figure. Levers need a complete result.");
    const place = element("div");
    const show = (company) => {
      selection.company = company;
      fill(place, companyLevers(company, byCompany.get(company), shown));
    };
    const companies = [...byCompany.keys()];
    show(byCompany.has(selection.company) ? selection.company : companies[0]);
    if (!site.has_companies) return place;
    const names = companies.map((company) => [company, companyNames.get(company)]);
    const control = choice("company", "Company", names, selection.company, show);
    return [element("div", { class: "controls" }, control), place];
  };
  return [scopeControls(), whenLoaded(loadData("levers"), panels)];
}
