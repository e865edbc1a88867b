// Only one page of rows is ever in the document, so the size of the portfolio hardly matters.
const PAGE = 50;
const STATUS = 6;
const element = (id) => document.getElementById(id);
const all = JSON.parse(element("rows").textContent);
for (const row of all) row.words = row.filter((cell) => typeof cell === "string").join(" ").toLowerCase();
let shown = all, start = 0, sortedBy = null, direction = 1;

function draw() {
  const body = element("ranking").tBodies[0];
  body.replaceChildren();
  for (const row of shown.slice(start, start + PAGE)) {
    const line = body.insertRow();
    row.forEach((value, column) => {
      const cell = line.insertCell(), isNumber = typeof value === "number";
      cell.textContent = isNumber ? value.toLocaleString("en", { maximumSignificantDigits: 7 }) : value;
      cell.className = isNumber ? "number" : column === STATUS ? value : "";
    });
  }
  const end = Math.min(start + PAGE, shown.length);
  element("position").textContent = `${Math.min(start + 1, end)} to ${end} of ${shown.length.toLocaleString("en")}`;
  element("previous").disabled = start === 0;
  element("next").disabled = end === shown.length;
}

function filter() {
  const words = element("search").value.toLowerCase().split(/\s+/);
  shown = all.filter((row) => words.every((word) => row.words.includes(word)));
  start = 0;
  draw();
}

element("ranking").querySelectorAll("th button").forEach((button, column) => {
  button.onclick = () => {
    direction = sortedBy === column ? -direction : 1;
    sortedBy = column;
    const order = (a, b) => (a === null) - (b === null) || direction * ((a > b) - (a < b));
    all.sort((a, b) => order(a[column], b[column]));
    filter();
  };
});
element("search").oninput = filter;
element("previous").onclick = () => { start -= PAGE; draw(); };
element("next").onclick = () => { start += PAGE; draw(); };
draw();
