// Shows the view that the address names. The findings are part of the page, and only unhidden.

const VIEWS = new Map([
  ["overview", overviewView],
  ["products", productsView],
  ["product", productView],
  ["compare", compareView],
  ["trend", trendView],
  ["levers", leversView],
  ["scenarios", scenariosView],
  ["benchmarks", benchmarksView],
  ["quality", qualityView],
  ["findings", () => showStatements([])],
]);

const viewPlace = document.getElementById("view");

/** Draw the current view again, and leave the keyboard's focus on the control that had it. */
function redraw() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const name = VIEWS.has(parameters.get("view")) ? parameters.get("view") : "overview";
  const focused = document.activeElement?.id;
  closeCharts();
  announce("");
  countCompared();
  showStatements([...rulebooks.keys()]);
  fill(viewPlace, VIEWS.get(name)(parameters));
  viewPlace.dataset.view = name;
  document.getElementById("findings").hidden = name !== "findings";
  for (const tab of document.querySelectorAll("nav a")) {
    tab.ariaCurrent = tab.hash === address(name === "product" ? "products" : name) ? "page" : null;
  }
  if (focused) document.getElementById(focused)?.focus();
}

window.addEventListener("hashchange", () => {
  redraw();
  document.querySelector("main").focus({ preventScroll: true });
  window.scrollTo(0, 0);
});
redraw();
