// The site's data: the index in the page itself, and the files that are loaded on demand.

/** Turn a table that is stored by column into a list of rows. */
function rowsOf(table) {
  const rows = Array.from({ length: table.length }, () => ({}));
  for (const [name, cells] of Object.entries(table.columns)) {
    const texts = table.dictionaries[name];
    cells.forEach((cell, position) => {
      rows[position][name] = texts && cell !== null ? texts[cell] : cell;
    });
  }
  return rows;
}

const site = JSON.parse(document.getElementById("site").textContent);
const rulebooks = new Map(site.rulebooks.map((rulebook) => [rulebook.id, rulebook]));
const companyNames = new Map(site.company_names);

/** One row per product and rulebook. Other tables refer to a row by its `number`. */
const products = rowsOf(site.products);
products.forEach((product, number) => {
  product.number = number;
});

const requestedFiles = new Map();
const receivedFiles = new Map();

// A page that is opened from a folder may not fetch files, but it may run scripts. So each data
// file is a script that calls this function.
window.receiveData = (name, content) => receivedFiles.set(name, content);

/** Run one of the site's script files, at most once. */
function loadScript(name) {
  if (!requestedFiles.has(name)) {
    const missing =
      `The file ${site.folder}/${name}.js is missing. Keep the folder ${site.folder} ` +
      "beside this page, or write the site again with “cradleline report”.";
    requestedFiles.set(
      name,
      new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.src = `${site.folder}/${name}.js`;
        script.onload = resolve;
        script.onerror = () => reject(new Error(missing));
        document.head.append(script);
      }),
    );
  }
  return requestedFiles.get(name);
}

/** Load a data file. One that was written for another page would describe other products. */
async function loadData(name) {
  await loadScript(name);
  const content = receivedFiles.get(name);
  if (content?.stamp !== site.stamp) {
    throw new Error(
      `The files in ${site.folder} belong to another version of this page. ` +
        "Reload it, or write the site again with “cradleline report”.",
    );
  }
  return content;
}

/**
 * Make every gap show among the lines, so that none passes for a contribution of 0.
 * A gap that is not accepted has no value. One whose amount is unknown gets a line of its own.
 */
function withGaps(lines, gaps) {
  const isSame = (line, gap) => line.stage === gap.stage && line.activity === gap.activity;
  const isRefused = (line) => line.is_gap && gaps.some((gap) => isSame(line, gap) && !gap.accepted);
  const known = lines.map((line) =>
    isRefused(line) ? { ...line, is_gap: false, impacts: new Map() } : line,
  );
  const unknown = gaps
    .filter((gap) => !lines.some((line) => isSame(line, gap)))
    .map(({ stage, activity, accepted, reason }) => ({
      stage,
      activity,
      is_gap: accepted,
      dataset: reason,
      impacts: new Map(),
      file: null,
      amount: null,
    }));
  return [...known, ...unknown];
}

/** Load all that the site knows of one product, beyond its row in the index. */
async function loadDetails(product) {
  const file = await loadData(`details-${product.file}`);
  const own = (table) => rowsOf(table).filter((row) => row.number === product.number);
  const kinds = rowsOf(file.kinds);
  const impacts = groupBy(rowsOf(file.impacts), (row) => row.impact_id);
  const lines = own(file.lines).map((line) => {
    const kind = kinds[line.kind];
    const perUnit = (impacts.get(kind.impact_id) ?? []).map((row) => [row.indicator, row.value]);
    return { ...kind, ...line, impacts: new Map(perUnit) };
  });
  const gaps = own(file.gaps);
  return {
    lines: withGaps(lines, gaps),
    results: new Map(own(file.results).map((row) => [row.indicator, row])),
    gaps,
    failures: own(file.failures),
    changes: own(file.changes),
    effects: own(file.effects),
    benchmarks: own(file.benchmarks),
    intervals: new Map(
      own(file.intervals).map(({ indicator, low, high }) => [indicator, { low, high }]),
    ),
    variance_shares: own(file.variance_shares),
    levers: own(file.levers),
  };
}

/** Collect rows in a Map by their key, in the order in which the keys first occur. */
function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(row);
  }
  return groups;
}

function sum(rows, numberOf) {
  return rows.reduce((total, row) => total + numberOf(row), 0);
}

/** Return the `count` rows with the largest values. A row without a value is left out. */
function largest(rows, numberOf, count) {
  const known = rows.filter((row) => numberOf(row) !== null);
  return known.sort((one, other) => numberOf(other) - numberOf(one)).slice(0, count);
}

/** Return a product's result for all that was made of it in the year, or null if it has none. */
function perYear(product, measure) {
  if (product[measure] === null || product.units_made === null) return null;
  return product[measure] * product.units_made;
}

/** Return (after − before) ÷ |before|, or null if either is missing or the first is 0. */
function relativeChange(before, after) {
  if (before === null || after === null || before === 0) return null;
  return (after - before) / Math.abs(before);
}
