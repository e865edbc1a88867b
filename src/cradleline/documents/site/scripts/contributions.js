// A result taken apart: by stage, by ingredient, and down to the lines with their input rows.

// Amounts are stored with nine digits, so terms that cancel leave a remainder below this share.
const ROUNDING_SHARE = 1e-8;

/** Return what a line contributes to an indicator, or null if its dataset has no value. */
function contribution(line, indicator) {
  let perUnit = 0;
  for (const [id, factor] of Object.entries(indicator.factors)) {
    const value = line.impacts.get(id) ?? null;
    if (value === null) return null;
    perUnit += value * factor;
  }
  return line.dataset_amount * perUnit;
}

/** Add up lines. The `value` is null if none has one, and `isPartial` if only some have. */
function subtotal(lines, indicator) {
  const counting = lines.filter((line) => !line.is_gap);
  const values = counting
    .map((line) => contribution(line, indicator))
    .filter((value) => value !== null);
  const total = sum(values, (value) => value);
  const cancels = Math.abs(total) < ROUNDING_SHARE * sum(values, Math.abs);
  return {
    lines,
    value: values.length ? (cancels ? 0 : total) : null,
    isPartial: values.length < counting.length,
    hasGaps: counting.length < lines.length,
  };
}

function subtotalText({ value, isPartial, hasGaps }, indicator, isUnderstated = false) {
  if (value === null) return isPartial ? "no value" : "data gap";
  return (
    figure(value, indicator) + marks(isUnderstated, hasGaps) + (isPartial ? " (incomplete)" : "")
  );
}

/** Give each stage that has lines its subtotal, in the order of the life cycle. */
function byStage(lines, rulebook, indicator) {
  const groups = groupBy(lines, (line) => line.stage);
  return rulebook.stages
    .filter((stage) => groups.has(stage.id))
    .map((stage) => ({ ...stage, ...subtotal(groups.get(stage.id), indicator) }));
}

/** Give each ingredient or other activity its subtotal: the incomplete first, then by size. */
function byActivity(lines, indicator) {
  const size = ({ value, isPartial }) => (isPartial ? Number.MAX_VALUE : Math.abs(value ?? 0));
  return [...groupBy(lines, (line) => line.activity)]
    .map(([name, own]) => ({ name, ...subtotal(own, indicator) }))
    .filter((group) => group.value !== 0 || group.isPartial || group.hasGaps)
    .sort((one, other) => size(other) - size(one));
}

/** Keep the lines that count towards the total, which an EPD's module D does not. */
function linesInTotal(lines, rulebook) {
  const stages = new Set(
    rulebook.stages.filter((stage) => stage.in_total).map((stage) => stage.id),
  );
  return lines.filter((line) => stages.has(line.stage));
}

function inputRow(line) {
  if (line.file === null) return MISSING;
  return line.row === null ? line.file : `${line.file}, row ${line.row}`;
}

function linesTable(lines, rulebook, indicator) {
  const stageNames = new Map(rulebook.stages.map((stage) => [stage.id, stage.name]));
  const size = (line) => Math.abs(contribution(line, indicator) ?? Number.MAX_VALUE);
  const place = (line) => [line.plant_id, line.intermediate].filter(Boolean).join(" · ");
  const rule = (line) => (line.section ? `${line.rule} (${line.section})` : line.rule);
  const small = (text) => element("small", {}, text);
  return table(
    null,
    [
      { title: "Input row", cell: (line) => [inputRow(line), small(place(line))] },
      { title: "Stage and rule", cell: (line) => [stageNames.get(line.stage), small(rule(line))] },
      { title: "Dataset", cell: (line) => [line.dataset, line.proxy ? small("a proxy") : null] },
      {
        title: "Amount",
        cell: (line) => `${amount(line.amount)} ${line.unit ?? ""}`,
        isNumber: true,
      },
      {
        title: indicator.unit,
        cell: (line) => subtotalText(subtotal([line], indicator), indicator),
        isNumber: true,
      },
    ],
    largest(lines, size, lines.length),
  );
}

/** Make a row that opens to its parts. They are built only when it is first opened. */
function openingRow(group, { indicator, total, isUnderstated }, partsOf) {
  const hasShare = total > 0 && group.value !== null && group.in_total !== false;
  const row = element(
    "details",
    { class: "part" },
    element(
      "summary",
      {},
      element(
        "span",
        { class: "name" },
        group.name,
        group.in_total === false ? " (not in the total)" : null,
      ),
      element("span", { class: "number value" }, subtotalText(group, indicator, isUnderstated)),
      element("span", { class: "number quiet" }, hasShare ? percent(group.value / total) : ""),
    ),
  );
  row.addEventListener("toggle", () => row.append(element("div", {}, partsOf(group))), {
    once: true,
  });
  return row;
}

function contributionBars(groups, { indicator, isUnderstated }) {
  return barChart(
    groups.map((group) => ({
      label: group.name,
      value: group.value ?? 0,
      text: subtotalText(group, indicator, isUnderstated),
      ...(group.in_total === false ? { colour: GREY, detail: "not in the total" } : {}),
    })),
  );
}

/** Show the contributions to one indicator of a product, as two charts and two lists that open. */
/** Show the charts of the contributions, then some `further` panels, and then the input rows. */
function contributions(details, rulebook, indicator, further) {
  const result = details.results.get(indicator.id);
  const context = { indicator, total: result?.value ?? null, isUnderstated: result?.understated };
  const stages = byStage(details.lines, rulebook, indicator);
  const activities = byActivity(linesInTotal(details.lines, rulebook), indicator);
  const activityRow = (group) =>
    openingRow(group, context, ({ lines }) => linesTable(lines, rulebook, indicator));
  const stageRow = (stage) =>
    openingRow(stage, context, ({ lines }) => {
      const parts = byActivity(lines, indicator).map((group) => ({
        ...group,
        in_total: stage.in_total,
      }));
      return parts.length ? parts.map(activityRow) : note("Nothing in this stage contributes.");
    });
  const charted = activities
    .filter((group) => group.value !== null)
    .slice(0, Math.max(stages.length, 10));
  return [
    columns(
      panel(
        "stage-chart",
        "By stage",
        note(`${indicator.unit} per unit`),
        contributionBars(stages, context),
      ),
      panel(
        "ingredient-chart",
        "By ingredient and other activity",
        note(`${indicator.unit} per unit: the ${charted.length} largest of ${activities.length}`),
        contributionBars(charted, context),
      ),
    ),
    further,
    panel("stages", "From stage to input row", stages.map(stageRow)),
    panel("ingredients", "From ingredient to input row", foldedRows(activities.map(activityRow))),
  ];
}

/** Show the first ten rows, and the rest on request. */
function foldedRows(rows) {
  const [first, rest] = [rows.slice(0, 10), rows.slice(10)];
  if (!rest.length) return first;
  return [first, element("details", {}, element("summary", {}, `${rest.length} more`), rest)];
}
