// Intervals and probabilities as the views show them. `site.uncertainty` is null without any.

const INTERVAL = "95% interval";
const DRAWN_WITH_BENCHMARK =
  "A recalculated benchmark is drawn together with the product, so what they have in common " +
  "cancels. Any other counts as a fixed number. A result has a probability for one benchmark only.";

/** Say what intervals and probabilities rest on. Every display of one has this below it. */
function caveat(isNeeded = true, explanation = null) {
  if (!isNeeded || !site.uncertainty) return null;
  return element("p", { class: "quiet caveat" }, explanation, site.uncertainty.caveat);
}

/** Give the caveat below a chart or a table, and say first which marks are the intervals. */
function chartCaveat(isNeeded = true) {
  return caveat(isNeeded, `The line on a bar, or a range below a figure, is its ${INTERVAL}. `);
}

/** Return the `low` and `high` of a product's `climate` or `score`, or null if it has none. */
function intervalOf(product, measure) {
  const [low, high] = [product[`${measure}_low`], product[`${measure}_high`]];
  return (low ?? null) === null || product[measure] === null ? null : { low, high };
}

/** Turn an interval per unit into one for all that was made of a product in the year. */
function forYear(interval, { units_made: units }) {
  if (!interval || units === null) return null;
  return { low: interval.low * units, high: interval.high * units };
}

function intervalText({ low, high }, format) {
  return `${format(low)} to ${format(high)}`;
}

/** Make the line below a figure in a table or a tile, or nothing if there is no interval. */
function intervalLine(interval, format, label = "") {
  if (!interval) return null;
  return element("small", { class: "interval" }, label, intervalText(interval, format));
}

/** Give a bar of `barChart` its interval, if there is one. */
function withInterval(bar, interval, format) {
  if (!interval) return bar;
  const range = intervalText(interval, format);
  const detail = [bar.detail, `${INTERVAL} ${range}`].filter(Boolean).join(" · ");
  return { ...bar, ...interval, range, detail };
}

/** Give the bar of a product's result per unit, with its interval. */
function resultBar(product, among, measure, indicator) {
  const format = (value) => figure(value, indicator);
  const bar = {
    label: nameAmong(product, among),
    value: product[measure],
    text: format(product[measure]) + marksOf(product, measure),
    address: productAddress(product),
  };
  return withInterval(bar, intervalOf(product, measure), format);
}

/** Make a list with the column of a probability, which is empty if no row has one. */
function probabilityColumn(title, name, rows, remarkOf = () => null) {
  if (rows.every((row) => row[name] === null)) return [];
  const cell = (row) =>
    row[name] === null ? MISSING : [probability(row[name], site.uncertainty.draws), remarkOf(row)];
  return [{ title, cell, isNumber: true }];
}

/** Make the column for being below a benchmark. It cannot be sorted, so it ranks nothing. */
function belowBenchmarkColumn(rows) {
  const supportsClaim = (row) =>
    row.comparable && !products[row.number][`${row.measure}_understated`];
  return probabilityColumn("Probability of being below it", "p_below_benchmark", rows, (row) =>
    supportsClaim(row) ? null : element("small", { class: "report" }, "supports no claim"),
  );
}

/** Chart a product's result with its interval, and its comparable benchmarks. */
function intervalPanel(product, details, indicator, measure) {
  const [result, interval] = [details.results, details.intervals].map((all) =>
    all.get(indicator.id),
  );
  const title = "How sure the result is";
  if (!interval)
    return panel("interval", title, note(`${indicator.name} has no interval for this product.`));
  const format = (value) => figure(value, indicator);
  const own = {
    label: "This product",
    value: result.value,
    text: resultText(result, indicator, product.has_gaps),
  };
  const benchmarks = details.benchmarks
    .filter((row) => row.measure === measure && row.comparable)
    .map(({ against, benchmark }) => ({
      label: against,
      value: benchmark,
      text: format(benchmark),
      colour: GREY,
    }));
  return panel(
    "interval",
    title,
    element(
      "p",
      {},
      `${indicator.name}: the ${INTERVAL} is `,
      element("b", {}, intervalText(interval, format)),
      ` ${indicator.unit} per unit.`,
    ),
    barChart([withInterval(own, interval, format), ...benchmarks]),
    chartCaveat(),
  );
}

/** List the inputs that make most of the variance of a product's climate result or score. */
function variancePanel(details, indicator, measure) {
  const rows = details.variance_shares.filter((row) => row.measure === measure);
  if (!rows.length) return null;
  const input = (row) => [
    row.input_name,
    element("small", {}, [row.kind_name, row.place].filter(Boolean).join(": ")),
  ];
  return panel(
    "variance",
    "Data worth collecting",
    note(`${indicator.name}. ${site.uncertainty.meaning_of_shares}`),
    table(
      "variance-shares",
      [
        { title: "Input", cell: input },
        { title: "Its spread", cell: (row) => row.spread },
        { title: "Share of the variance", cell: (row) => percent(row.share), isNumber: true },
      ],
      rows,
    ),
    caveat(),
  );
}

/** Show how sure a product's result is for one indicator, and which data would make it surer. */
function productUncertainty(product, details, rulebook, indicator) {
  if (!details.intervals.size) return null;
  const measure = measureOf(rulebook, indicator);
  return columns(
    intervalPanel(product, details, indicator, measure),
    variancePanel(details, indicator, measure),
  );
}
