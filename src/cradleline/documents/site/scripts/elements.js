// Building blocks of the views. Text only ever enters the page as text nodes and attribute values.

/** Make an element. An attribute that is a function handles that event; null children are skipped. */
function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== null && value !== false) node.setAttribute(name, value);
  }
  fill(node, children);
  return node;
}

/** Replace the content of an element. */
function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => (child ?? null) !== null));
}

function note(...content) {
  return element("p", { class: "quiet" }, content);
}

function warning(...content) {
  return element("p", { class: "banner" }, content);
}

function panel(id, title, ...content) {
  return element("section", { id, class: "panel" }, element("h3", {}, title), content);
}

function columns(...panels) {
  return element("div", { class: "columns" }, panels);
}

/** Show one key figure, with what it is above it and a remark below it. */
function tile(label, figure, unit, remark) {
  return element(
    "div",
    { class: "tile" },
    element("span", {}, label),
    element("p", {}, element("b", {}, figure), " ", unit),
    element("span", { class: "quiet" }, remark),
  );
}

function tiles(...content) {
  return element("div", { class: "tiles" }, content);
}

/** Make a labelled list to choose from. `options` has pairs of a value and its name. */
function choice(id, label, options, chosen, onChoose) {
  const items = options.map(([value, name]) =>
    element("option", { value, selected: value === chosen }, name),
  );
  const change = (event) => onChoose(event.target.value);
  return element("label", {}, label, element("select", { id, change }, items));
}

/** Give the address of a view, such as `#view=products&show=rejected`. */
function address(view, parameters = {}) {
  return `#${new URLSearchParams({ view, ...parameters })}`;
}

function link(text, view, parameters) {
  return element("a", { href: address(view, parameters) }, text);
}

function productAddress({ company, product_id: id, rulebook }) {
  return address("product", { company, id, rulebook: rulebook ?? "" });
}

function productName(product) {
  return product.name ?? product.product_id;
}

/** Give a product's id, and its company if the site has several. Names need not be unique. */
function productOrigin(product) {
  const { product_id: id, company } = product;
  return site.has_companies ? `${id} · ${companyNames.get(company)}` : id;
}

/** Name a product among others. If one of them has the same name, say first which this is. */
function nameAmong(product, others) {
  const name = productName(product);
  const namesakes = others.filter((other) => other !== product && productName(other) === name);
  if (!namesakes.length) return name;
  if (namesakes.every((other) => other.company !== product.company))
    return `${companyNames.get(product.company)}: ${name}`;
  if (namesakes.every((other) => other.product_id !== product.product_id))
    return `${product.product_id}: ${name}`;
  return `${name} (${rulebooks.get(product.rulebook).name})`;
}

function productLink(product) {
  return element(
    "div",
    { class: "product" },
    element("a", { href: productAddress(product) }, productName(product)),
    element("small", {}, productOrigin(product)),
  );
}

/** Fill a place once its data is loaded, or say why that failed. */
function whenLoaded(loading, contentOf) {
  const place = element("div", { "aria-busy": "true" }, note("Loading…"));
  loading
    .then((data) => fill(place, contentOf(data)))
    .catch((error) => fill(place, element("p", { class: "banner", role: "alert" }, error.message)))
    .finally(() => place.removeAttribute("aria-busy"));
  return place;
}
