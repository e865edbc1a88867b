// Charts, drawn by Vega-Lite. Users' text is only ever data, and never part of an expression.

const INK = "#1d2730";
const BLUE = "#2b6a99";
const GREEN = "#2f8560";
const GREY = "#8b99a5";
const ORANGE = "#c9702a";
const RED = "#c9483f";
const YELLOW = "#e2b03b";
const PALETTE = [BLUE, ORANGE, GREEN, "#6b4f8f", YELLOW, GREY];

const CHART_STYLE = {
  font: "system-ui, sans-serif",
  background: null,
  aria: false,
  view: { stroke: null },
  axis: { labelFontSize: 12, labelColor: INK, gridColor: "#e6ebef", title: null },
  axisBand: { ticks: false, domainColor: GREY, labelPadding: 6 },
  axisQuantitative: { ticks: false, domain: false, tickCount: 5, labelColor: "#586672" },
  text: { fontSize: 12, color: INK },
};

// Two products may have the same name, so a label on an axis is told apart by a hidden prefix.
const WITHOUT_PREFIX = "slice(datum.value, indexof(datum.value, '|') + 1)";

const NUMBER_AXIS = { labelExpr: "format(datum.value, ',~r')" };

/** From this many pixels on, a chart has room for the ends of its intervals as text. */
const WIDTH_FOR_RANGES = 520;

const openCharts = [];

/** Release the charts of a view that is left. */
function closeCharts() {
  for (const drawn of openCharts.splice(0)) drawn.finalize();
}

/**
 * Make a chart of some marks, each with a `value` and a `tooltip`, which screen readers get too.
 * `specify` gives the rest of the Vega-Lite specification for a width in pixels.
 */
function chart(values, specify) {
  if (values.every(({ value }) => value === null)) return note("There is no figure to draw.");
  const description = values.map(({ tooltip }) => tooltip).join("; ");
  const drawing = element("div");
  const place = element("div", { class: "chart", role: "img", "aria-label": description }, drawing);
  const draw = async () => {
    await loadScript("vega");
    // Wait until the view is in the page, where the chart has a width.
    await new Promise((resolve) => setTimeout(resolve));
    if (!place.isConnected) return;
    const specification = {
      data: { values },
      width: "container",
      autosize: { type: "fit-x", contains: "padding" },
      config: CHART_STYLE,
      ...specify(place.clientWidth),
    };
    // With `ast`, Vega interprets its expressions, since the page forbids code made from text.
    const options = { actions: false, renderer: "svg", ast: true };
    const drawn = await vegaEmbed(drawing, specification, options);
    drawn.view.addEventListener("click", (event, item) => {
      if (item?.datum?.address) location.hash = item.datum.address;
    });
    openCharts.push(drawn);
  };
  place.ariaBusy = "true";
  draw()
    .catch((error) => fill(place, note(error.message)))
    .finally(() => {
      place.ariaBusy = null;
    });
  return place;
}

function labelAxis(width) {
  return { labelExpr: WITHOUT_PREFIX, labelLimit: width * 0.55, domain: false };
}

/** Give the layers that draw a line from each bar's `low` to its `high`, with a tick at each end. */
function intervalLayers() {
  const at = (field) => ({ field, type: "quantitative" });
  const tick = { type: "tick", color: INK, opacity: 1, size: 9, thickness: 1.5 };
  return [
    {
      mark: { type: "rule", color: INK, strokeWidth: 1.5 },
      encoding: { x: at("low"), x2: { field: "high" } },
    },
    { mark: tick, encoding: { x: at("low") } },
    { mark: tick, encoding: { x: at("high") } },
  ].map((layer) => ({ ...layer, transform: [{ filter: { field: "low", valid: true } }] }));
}

/**
 * Give the layer that writes the bars' figures. A lone figure at the end of an interval would read
 * as that end. So it comes with its range, or stands in a column where there is no room for that.
 */
function figuresLayer(values, isInColumn) {
  const furthest = Math.max(...values.map(({ end }) => end));
  return {
    mark: { type: "text", align: "left", dx: isInColumn ? 14 : 5 },
    encoding: {
      x: { ...(isInColumn ? { datum: furthest } : { field: "end" }), type: "quantitative" },
      text: { field: isInColumn ? "text" : "textWithRange" },
    },
  };
}

/**
 * Draw horizontal bars. Each has a `label`, a `value` and that value as `text`, and may have a
 * `colour`, a `detail` for its tooltip and an `address` that a click opens. It may also have an
 * interval from `low` to `high`, which `range` has as text.
 */
function barChart(bars) {
  const values = bars.map((bar, position) => ({
    colour: bar.value < 0 ? GREEN : BLUE,
    ...bar,
    key: `${position}|${bar.label}`,
    end: Math.max(bar.value ?? 0, bar.high ?? 0, 0),
    textWithRange: bar.range ? `${bar.text} (${bar.range})` : bar.text,
    tooltip: `${bar.label}: ${bar.text}${bar.detail ? ` (${bar.detail})` : ""}`,
  }));
  const cursor = bars.some((bar) => bar.address) ? "pointer" : "default";
  const hasIntervals = bars.some((bar) => "low" in bar);
  return chart(values, (width) => ({
    height: 23 * bars.length,
    encoding: {
      y: { field: "key", type: "nominal", sort: null, axis: labelAxis(width) },
      tooltip: { field: "tooltip" },
    },
    layer: [
      {
        mark: { type: "bar", height: 15, cursor, opacity: hasIntervals ? 0.6 : 1 },
        encoding: {
          x: { field: "value", type: "quantitative", axis: null, scale: { nice: false } },
          color: { field: "colour", type: "nominal", scale: null },
        },
      },
      ...(hasIntervals ? intervalLayers() : []),
      figuresLayer(values, hasIntervals && width < WIDTH_FOR_RANGES),
    ],
  }));
}

/** Name the colours below a chart. Unlike a legend that is drawn, it wraps in a narrow window. */
function legend(names, colourOf) {
  return element(
    "p",
    { class: "legend" },
    names.map((name) =>
      element("span", {}, element("i", { style: `background: ${colourOf(name)}` }), name),
    ),
  );
}

/**
 * Draw bars with a `label`, a `series`, a `value` and a `text`, stacked or side by side. A series
 * has the colour of its place in `seriesNames`, whether or not the others occur.
 */
function seriesChart(bars, seriesNames, { isStacked, colours = PALETTE }) {
  const labels = [...new Set(bars.map((bar) => bar.label))];
  const shown = seriesNames.filter((name) => bars.some((bar) => bar.series === name));
  const colourOf = (name) => colours[seriesNames.indexOf(name)];
  const values = bars.map((bar) => ({
    value: bar.value,
    key: `${labels.indexOf(bar.label)}|${bar.label}`,
    place: seriesNames.indexOf(bar.series),
    colour: colourOf(bar.series),
    tooltip: `${bar.label}, ${bar.series}: ${bar.text}`,
  }));
  const arrangement = isStacked
    ? { order: { field: "place" } }
    : { yOffset: { field: "place", type: "ordinal" } };
  const drawing = chart(values, (width) => ({
    height: labels.length * (isStacked ? 26 : 8 + 8 * shown.length),
    mark: "bar",
    encoding: {
      y: {
        field: "key",
        type: "nominal",
        sort: null,
        scale: { paddingInner: 0.3 },
        axis: labelAxis(width),
      },
      x: { field: "value", type: "quantitative", axis: NUMBER_AXIS },
      color: { field: "colour", type: "nominal", scale: null },
      tooltip: { field: "tooltip" },
      ...arrangement,
    },
  }));
  return [drawing, legend(shown, colourOf)];
}

/** Draw a line through points with a `label`, a `value` and a `text`. A null value breaks it. */
function lineChart(points) {
  const values = points.map((point) => ({ ...point, tooltip: `${point.label}: ${point.text}` }));
  return chart(values, (width) => ({
    height: 170,
    padding: { top: 12 },
    encoding: {
      x: {
        field: "label",
        type: "ordinal",
        sort: null,
        axis: { labelAngle: width / points.length < 130 ? -40 : 0 },
      },
      y: { field: "value", type: "quantitative", axis: NUMBER_AXIS },
      tooltip: { field: "tooltip" },
    },
    layer: [
      { mark: { type: "line", color: BLUE, point: { color: BLUE, size: 60 } } },
      { mark: { type: "text", dy: -12 }, encoding: { text: { field: "text" } } },
    ],
  }));
}
