// The position against the released sector average and the rulebook's benchmark. Only a
// comparable ratio is ranked, sorted or charted.

const RATIO_EDGES = [0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5];
const STANDINGS_CHARTED = 6;

function ratioText(row) {
  const ratio = row.ratio?.toFixed(2) ?? MISSING;
  return row.comparable ? ratio : [ratio, element("small", { class: "report" }, "not comparable")];
}

/**
 * Say once what the notes of all rows say. Return that as a `shared` paragraph, and a list with a
 * `column` for the rest, which is empty if nothing remains.
 */
function splitNotes(rows, title) {
  const notes = [...new Set(rows.map((row) => row.note))];
  const sentences = notes.map((text) => (text ? text.split(/(?<=\.) (?=[A-Z])/) : []));
  const common = (sentences[0] ?? []).filter((one) => sentences.every((all) => all.includes(one)));
  const rests = sentences.map((all) => all.filter((one) => !common.includes(one)).join(" "));
  const cell = (row) => element("small", {}, rests[notes.indexOf(row.note)]);
  return {
    shared: common.length ? note(common.join(" ")) : null,
    column: rests.some(Boolean) ? [{ title, cell }] : [],
  };
}

function ratioHistogram(rows) {
  const byClass = groupBy(rows, (row) => RATIO_EDGES.filter((edge) => row.ratio >= edge).length);
  const labels = [
    `below ${RATIO_EDGES[0]}`,
    ...RATIO_EDGES.slice(1).map((edge, position) => `${RATIO_EDGES[position]} to ${edge}`),
    `${RATIO_EDGES.at(-1)} or more`,
  ];
  return barChart(
    labels.map((label, position) => {
      const value = byClass.get(position)?.length ?? 0;
      return {
        label,
        value,
        text: count(value),
        colour: RATIO_EDGES[position] <= 1 ? GREEN : ORANGE,
      };
    }),
  );
}

/** Chart the best-ranked results that have an interval, each followed by its benchmark. */
function standingChart(id, ranked, { measure, indicator }) {
  const drawn = ranked.filter((row) => intervalOf(products[row.number], measure));
  const shown = drawn.slice(0, STANDINGS_CHARTED);
  if (!shown.length) return null;
  const own = shown.map((row) => products[row.number]);
  const bars = shown.flatMap(({ number, against, benchmark }) => [
    resultBar(products[number], own, measure, indicator),
    { label: against, value: benchmark, text: figure(benchmark, indicator), colour: GREY },
  ]);
  return element(
    "div",
    { id: `${id}-intervals` },
    note(`The best-ranked results, each followed by its benchmark, in ${indicator.unit} per unit.`),
    barChart(bars),
  );
}

function standingColumns(rows, { measure, indicator }) {
  const format = (value) => figure(value, indicator);
  const result = ({ number }) => [
    format(products[number][measure]) + marksOf(products[number], measure),
    intervalLine(intervalOf(products[number], measure), format),
  ];
  return [
    { title: "Product", cell: (row) => productLink(products[row.number]) },
    { title: "Result", unit: indicator.unit, cell: result, isNumber: true },
    { title: "Benchmark", cell: (row) => figure(row.benchmark, indicator), isNumber: true },
    { title: "Result ÷ benchmark", cell: ratioText, isNumber: true },
    ...belowBenchmarkColumn(rows),
  ];
}

function standing(id, title, rows, shown, ifNone) {
  if (!rows.length) return panel(id, title, note(ifNone));
  const grouping = { groupOf: (row) => row.against, groupTitle: (row) => row.against };
  const ranked = sortedRows(
    rows.filter((row) => row.comparable),
    (row) => row.rank,
    false,
  );
  const unranked = rows.filter((row) => !row.comparable);
  const rank = { title: "Rank", cell: (row) => count(row.rank), isNumber: true };
  const { shared, column: why } = splitNotes(unranked, "Further reasons");
  const charted = ranked.filter((row) => row.benchmark > 0);
  const paged = (name, tableColumns) => new PagedTable(`${id}-${name}`, tableColumns, grouping);
  return panel(
    id,
    title,
    charted.length
      ? [
          note(
            "The number of comparable results by their ratio to the benchmark. Below 1 is better.",
          ),
          ratioHistogram(charted),
        ]
      : null,
    ranked.length
      ? [
          standingChart(id, ranked, shown),
          paged("ranked", [rank, ...standingColumns(ranked, shown)]).show(ranked),
          note(
            "A rank is among the products on this site that share the benchmark. ",
            ranked[0].note,
          ),
        ]
      : null,
    unranked.length
      ? [
          element("h4", {}, "Not comparable, and so not ranked"),
          shared,
          paged("unranked", [...standingColumns(unranked, shown), ...why]).show(unranked),
        ]
      : null,
    belowBenchmarkColumn(rows).length ? note(DRAWN_WITH_BENCHMARK) : null,
    chartCaveat(rows.some((row) => intervalOf(products[row.number], shown.measure))),
  );
}

function benchmarksView() {
  if (!selection.rulebook) return note("No product has results.");
  const shown = scope();
  const panels = (file) => {
    const rows = rowsOf(file.benchmarks).filter(
      (row) => row.measure === shown.measure && products[row.number].rulebook === shown.rulebook.id,
    );
    return [
      standing(
        "sector",
        "Against the released sector average",
        rows.filter((row) => row.is_sector),
        shown,
        "No sector average had been released for these products when the run was made.",
      ),
      standing(
        "benchmark",
        "Against the rulebook's benchmark",
        rows.filter((row) => !row.is_sector),
        shown,
        "The rulebook has no benchmark for this figure.",
      ),
    ];
  };
  return [scopeControls(), whenLoaded(loadData("benchmarks"), panels), marksLegend(shown.products)];
}
