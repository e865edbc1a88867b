// Whether one product is really lower than another. Both are drawn together, so they are compared
// draw by draw, and what they have in common cancels.

const BYTES_PER_DRAW = 4;

/** Load a product's `unit` and `draws`, by measure. Only a complete result has them. */
async function loadDraws(product) {
  if ((product.draws_file ?? null) === null) return new Map();
  const file = await loadData(`draws-${product.draws_file}`);
  const decoded = Uint8Array.from(atob(file.draws), (character) => character.charCodeAt(0));
  const bytes = new DataView(decoded.buffer);
  const length = bytes.byteLength / BYTES_PER_DRAW / file.results.length;
  const drawsAt = (position) =>
    Float64Array.from({ length }, (_, draw) =>
      bytes.getFloat32((position * length + draw) * BYTES_PER_DRAW, true),
    );
  return new Map(
    rowsOf(file.results).flatMap(({ number, measure, unit }, position) =>
      number === product.number ? [[measure, { unit, draws: drawsAt(position) }]] : [],
    ),
  );
}

/** Return a quantile of sorted numbers. Like NumPy, it interpolates between two neighbours. */
function quantile(sorted, share) {
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place - Math.floor(place));
}

/** Give the interval of `other` less `one`, and the `share` of draws in which `one` is lower. */
function pairedDifference(one, other) {
  const differences = other.map((value, draw) => value - one[draw]).sort();
  return {
    low: quantile(differences, 0.025),
    high: quantile(differences, 0.975),
    share: differences.filter((difference) => difference > 0).length / differences.length,
    isAlwaysEqual: differences.every((difference) => difference === 0),
  };
}

/** Say why two products under one rulebook cannot be compared draw by draw, or return null. */
function obstacleTo(pair, measure) {
  if (pair.some(({ product }) => product[measure] === null)) return "A result is incomplete.";
  if (pair.some(({ product }) => product[`${measure}_understated`]))
    return "A result is understated.";
  if (pair.some(({ drawn }) => !drawn.has(measure))) return "A result has no draws.";
  return isSame(pair, ({ drawn }) => drawn.get(measure).unit) ? null : "Their units differ.";
}

/** Compare two products. The one with the lower declared result comes first. */
function pairOf(pair, measure) {
  const obstacle = obstacleTo(pair, measure);
  if (obstacle) return { obstacle, products: pair.map(({ product }) => product) };
  const [lower, higher] = sortedRows(pair, ({ product }) => product[measure], false);
  return {
    products: [lower.product, higher.product],
    difference: higher.product[measure] - lower.product[measure],
    ...pairedDifference(lower.drawn.get(measure).draws, higher.drawn.get(measure).draws),
  };
}

function pairColumns(measure, indicator) {
  const format = (value) => figure(value, indicator);
  const name = (position) => (row) => nameAmong(row.products[position], selection.compared);
  const difference = (row) =>
    row.obstacle
      ? MISSING
      : [format(row.difference) + marksOfAny(row.products, measure), intervalLine(row, format)];
  const chance = (row) => {
    if (row.obstacle) return element("small", { class: "report" }, row.obstacle);
    if (row.isAlwaysEqual) return "equal in every draw";
    return element("b", {}, probability(row.share, site.uncertainty.draws));
  };
  return [
    { title: "Is this product", cell: name(0) },
    { title: "lower than this one?", cell: name(1) },
    { title: "Lower by", unit: INTERVAL, cell: difference, isNumber: true },
    { title: "Probability that it is lower", cell: chance, isNumber: true },
  ];
}

function pairsPanel(entries, rulebook, measure) {
  const withDraws = entries.filter(({ drawn }) => drawn.has(measure));
  if (!withDraws.length) return null;
  const indicator = indicatorOf(rulebook, measure);
  const pairs = entries.flatMap((one, position) =>
    entries.slice(position + 1).map((other) => pairOf([one, other], measure)),
  );
  const bars = entries.map(({ product }) =>
    resultBar(product, selection.compared, measure, indicator),
  );
  const canChart =
    withDraws.length === entries.length && isSame(entries, ({ drawn }) => drawn.get(measure).unit);
  return panel(
    `paired-${measure}`,
    `${indicator.name}: which is lower?`,
    note(`${indicator.unit} per unit`),
    canChart ? barChart(bars) : null,
    table(`pairs-${measure}`, pairColumns(measure, indicator), pairs),
    note(
      "What two products have in common cancels in their difference. So one can be lower in " +
        "nearly every draw although their intervals overlap.",
    ),
    chartCaveat(),
  );
}

/** Compare each pair of some products under one rulebook, for climate change and the score. */
function pairedComparison(compared) {
  if (!site.uncertainty) return null;
  const { rulebook } = compared[0];
  const loading = Promise.all(
    compared.map(async ({ product }) => ({ product, drawn: await loadDraws(product) })),
  );
  return whenLoaded(loading, (entries) =>
    columns(
      Object.keys(rulebook.measures).map((measure) => pairsPanel(entries, rulebook, measure)),
    ),
  );
}
