// Elements and numbers. Labels reach the page as text nodes, never as markup.

const SVG = "http://www.w3.org/2000/svg";
const FONT = getComputedStyle(document.body).fontFamily;
const INK = "#1c2430";
const MUTED = "#5c6675";
const RULE = "#e6e9ee";

function fill(element, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

function textWidth(text) {
  return echarts.format.getTextRect(text, `12px ${FONT}`).width;
}

/** The same in every locale, with an exponent where plain digits would be hard to count. */
function formatNumber(value, digits = 4, plain = isPlain(value)) {
  const size = Math.abs(value);
  const precision = size >= 10 ** digits ? {} : { maximumSignificantDigits: digits };
  const text =
    plain || value === 0
      ? value.toLocaleString("en-US", { maximumFractionDigits: 0, ...precision })
      : value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  return text.replaceAll("-", "−");
}

function isPlain(value) {
  return !value || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
}

function formatValue(axis, value, digits, plain) {
  if (value === null) return "none";
  if (axis.scale === "category") return axis.categories[value];
  if (axis.scale === "percent") return `${formatNumber(100 * value, digits ?? 3)}%`;
  return formatNumber(value, digits, plain);
}

/** Writes values that stand together in one way: all with an exponent, or none. */
function formatAlike(axis, values, digits) {
  const plain = values.every(isPlain);
  return (value) => formatValue(axis, value, digits, plain);
}

function formatBand(axis, { lower, upper }) {
  if (lower === null || upper === null) return "";
  return `${formatValue(axis, lower, 3)} to ${formatValue(axis, upper, 3)}`;
}

/** The content of a tooltip: a heading, a table with the given rows of cells, and a note. */
function tooltip(heading, rows, note = "") {
  const cells = (row) => html("tr", {}, ...row.map((cell) => html("td", {}, cell)));
  return html(
    "div",
    { class: "tooltip" },
    html("strong", {}, heading),
    html("table", {}, ...rows.map(cells)),
    html("p", {}, note),
  );
}
