// The quality of the plant data, and conformance with the rulebooks.

const VERDICTS = ["Fails", "Is allowed if reported", "Passes"];

function qualityPanel() {
  const byCompany = [...groupBy(rowsOf(site.quality), (row) => row.company).values()];
  const latest = (runs) => runs.at(-1);
  const company = (runs) => companyNames.get(latest(runs).company) ?? latest(runs).company;
  const findings = (title, name) => ({
    title,
    cell: (runs) => count(latest(runs)[name]),
    sortBy: (runs) => latest(runs)[name],
    isNumber: true,
  });
  const score = (row) => row.score?.toFixed(1) ?? MISSING;
  const list = new PagedTable("quality", [
    {
      title: "Company",
      cell: company,
      sortBy: company,
    },
    {
      title: "Score",
      cell: (runs) => score(latest(runs)),
      sortBy: (runs) => latest(runs).score,
      isNumber: true,
    },
    { title: "Trend over the runs", cell: (runs) => runs.map(score).join(" → ") },
    findings("New findings", "new"),
    findings("Open", "open"),
    findings("Resolved", "resolved"),
    findings("Waived", "waived"),
  ]);
  return panel(
    "plant-data",
    "Quality of the plant data",
    note(
      "The score, from 0 to 100, is the share of input rows without a finding. The counts also " +
        "include findings that are about no row, such as an expired rulebook.",
    ),
    list.show(byCompany),
  );
}

function conformancePanel() {
  const bars = rowsOf(site.conformance).flatMap((row) =>
    [row.fail, row.report, row.pass].map((value, position) => ({
      label: row.check,
      series: VERDICTS[position],
      value,
      text: counted(value, "product"),
    })),
  );
  if (!bars.length) return null;
  return panel(
    "conformance",
    "Conformance with the rulebooks",
    note(
      "The number of products by verdict. A product counts once under each of its rulebooks, and its page " +
        "says why a check fails.",
    ),
    seriesChart(bars, VERDICTS, { isStacked: true, colours: [RED, YELLOW, GREEN] }),
  );
}

function qualityView() {
  showStatements([]);
  return [qualityPanel(), conformancePanel()];
}
