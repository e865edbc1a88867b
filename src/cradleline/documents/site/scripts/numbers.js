// Numbers and their marks. The formats are those of documents/words.py, and a test compares them.

const MISSING = "–";
const SMALLEST_DECIMAL = 1e-4;
// What happens in none of n draws has a probability below 3 ÷ n, with 95% confidence.
const RULE_OF_THREE = 3;
const STATUSES = { ok: "Complete", incomplete: "Incomplete", rejected: "Rejected" };
const UNDERSTATED_MEANING =
  "The method does not know some flows of the background data, " +
  "so they count for nothing and the figure is too low.";

const wholeNumbers = new Intl.NumberFormat("en", {
  maximumFractionDigits: 0,
  roundingMode: "halfEven",
});

function count(value) {
  return wholeNumbers.format(value);
}

function counted(number, noun) {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** Write three significant digits with an exponent, such as 1.25E-07. */
function withExponent(value) {
  const [digits, exponent] = value.toExponential(2).split("e");
  return `${digits}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/** Write three significant digits, or a whole number from 1,000 on. */
function inDecimals(value) {
  if (Math.abs(value) < SMALLEST_DECIMAL) return withExponent(value);
  return Math.abs(value) < 999.5 ? value.toPrecision(3) : count(value);
}

/** Write an amount, without trailing zeros. */
function amount(value) {
  if (value === null) return MISSING;
  if (value === 0) return "0";
  const text = inDecimals(value);
  return text.includes(".") && !text.includes("E") ? text.replace(/\.?0+$/, "") : text;
}

/** Write a published result in the one format of its indicator, without the unit. */
function figure(value, indicator) {
  if (value === null) return MISSING;
  if (value === 0) return "0";
  return (indicator.is_decimal ? inDecimals : withExponent)(value * indicator.scale);
}

/** Write a result for a year's production, in the indicator's `year_unit`. */
function yearly(value, indicator) {
  if (value === null) return MISSING;
  return value === 0 ? "0" : inDecimals(value * indicator.year_scale);
}

function percent(share) {
  return share === null ? MISSING : `${(share * 100).toFixed(1).replace(/^-(0\.0)$/, "$1")}%`;
}

/** Write a share of the draws in whole percent. It is never 0% or 100%, which no draws prove. */
function probability(share, draws) {
  const margin = Math.ceil((100 * RULE_OF_THREE) / draws);
  const whole = count(100 * share);
  if (whole === "0") return `below ${margin}%`;
  return whole === "100" ? `above ${100 - margin}%` : `${whole}%`;
}

/** Write a change with its sign. */
function signed(value, format) {
  return value > 0 ? `+${format(value)}` : format(value);
}

function marks(isUnderstated, hasGaps) {
  return (isUnderstated ? "*" : "") + (hasGaps ? "†" : "");
}

/** Give the marks of a product's `climate`, `score` or `per_kg`. */
function marksOf(product, name) {
  return marksOfAny([product], name);
}

/** Give the marks of a sum over products. */
function marksOfAny(own, name) {
  const [understated, gaps] = [
    `${name}_understated`,
    name === "per_kg" ? "per_kg_has_gaps" : "has_gaps",
  ];
  return marks(
    own.some((product) => product[understated]),
    own.some((product) => product[gaps]),
  );
}

/** Explain the marks that figures of these products may have. */
function marksLegend(own, isAlsoUnderstated = false) {
  const isUnderstated = (product) => product.understates !== null || product.per_kg_understated;
  return [
    isAlsoUnderstated || own.some(isUnderstated)
      ? note(`* Understated. ${UNDERSTATED_MEANING}`)
      : null,
    own.some((product) => product.has_gaps)
      ? note("† The figure leaves out accepted data gaps.")
      : null,
  ];
}
