// Tables. A column has a `title`, a function `cell` that gives a row's content, and may have a
// `unit`, `isNumber` and a function `sortBy`.

const PAGE_SIZE = 50;
const collator = new Intl.Collator("en", { numeric: true });

function alignment(column) {
  return column.isNumber ? "number" : null;
}

function unitOf(column) {
  return column.unit ? element("small", {}, column.unit) : null;
}

function tableRow(tableColumns, row) {
  return element(
    "tr",
    {},
    tableColumns.map((column) => element("td", { class: alignment(column) }, column.cell(row))),
  );
}

/** Put a table into a box that scrolls sideways in a narrow window. */
function scrollingTable(id, headings, body) {
  return element(
    "div",
    { class: "scroll" },
    element("table", { id }, element("thead", {}, element("tr", {}, headings)), body),
  );
}

function table(id, tableColumns, rows) {
  const headings = tableColumns.map((column) =>
    element("th", { scope: "col", class: alignment(column) }, column.title, unitOf(column)),
  );
  return scrollingTable(
    id,
    headings,
    element(
      "tbody",
      {},
      rows.map((row) => tableRow(tableColumns, row)),
    ),
  );
}

/** Sort rows by a column. Rows without a value come last, whichever the direction. */
function sortedRows(rows, sortBy, isDescending) {
  const direction = isDescending ? -1 : 1;
  const keyed = rows.map((row) => ({ row, key: sortBy(row) }));
  keyed.sort(({ key: one }, { key: other }) => {
    if (one === null || other === null) return (one === null) - (other === null);
    return direction * (typeof one === "string" ? collator.compare(one, other) : one - other);
  });
  return keyed.map(({ row }) => row);
}

/** A table that shows one page of its rows at a time, and sorts them by a column's heading. */
class PagedTable {
  /**
   * Rows with different results of `groupOf` are never sorted against each other, and
   * `groupTitle` gives the heading of a row's group. `state` keeps the order and the page.
   */
  constructor(id, tableColumns, { groupOf = () => null, groupTitle = null, state = {} } = {}) {
    Object.assign(this, { columns: tableColumns, groupOf, groupTitle, state });
    state.start ??= 0;
    this.body = element("tbody");
    this.headings = tableColumns.map((column) => this.heading(column));
    this.position = element("span", { id: `${id}-position`, role: "status" });
    this.previous = element("button", { click: () => this.turn(-PAGE_SIZE) }, "Previous");
    this.next = element("button", { click: () => this.turn(PAGE_SIZE) }, "Next");
    this.node = element(
      "div",
      {},
      scrollingTable(id, this.headings, this.body),
      element("div", { class: "controls" }, this.previous, this.next, this.position),
    );
  }

  heading(column) {
    const title = column.sortBy
      ? element("button", { click: () => this.sort(column) }, column.title)
      : column.title;
    return element("th", { scope: "col", class: alignment(column) }, title, unitOf(column));
  }

  /** Show these rows, in the order that was last chosen. */
  show(rows) {
    const column = this.columns.find(({ title }) => title === this.state.sortedBy);
    const groups = [...groupBy(rows, this.groupOf).values()];
    this.unsorted = rows;
    this.rows = groups.flatMap((group) =>
      column ? sortedRows(group, column.sortBy, this.state.isDescending) : group,
    );
    this.headings.forEach((heading, position) => {
      const direction = this.state.isDescending ? "descending" : "ascending";
      heading.ariaSort = this.columns[position] === column ? direction : null;
    });
    this.draw();
    return this.node;
  }

  sort(column) {
    const isAgain = this.state.sortedBy === column.title;
    const isDescending = isAgain ? !this.state.isDescending : Boolean(column.isNumber);
    Object.assign(this.state, { sortedBy: column.title, isDescending, start: 0 });
    this.show(this.unsorted);
  }

  turn(step) {
    this.state.start += step;
    this.draw();
    this.node.scrollIntoView();
  }

  draw() {
    const { start } = this.state;
    const page = this.rows.slice(start, start + PAGE_SIZE);
    fill(
      this.body,
      [...groupBy(page, this.groupOf).values()].map((group) => [
        this.groupTitle &&
          element(
            "tr",
            { class: "group" },
            element("th", { colspan: this.columns.length }, this.groupTitle(group[0])),
          ),
        group.map((row) => tableRow(this.columns, row)),
      ]),
    );
    this.previous.disabled = start === 0;
    this.next.disabled = start + PAGE_SIZE >= this.rows.length;
    this.previous.hidden = this.next.hidden = this.rows.length <= PAGE_SIZE;
    this.position.textContent = page.length
      ? `${count(start + 1)} to ${count(start + page.length)} of ${count(this.rows.length)}`
      : "Nothing matches.";
  }
}
