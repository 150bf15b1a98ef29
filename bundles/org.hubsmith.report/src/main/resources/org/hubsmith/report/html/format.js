// Numbers as Scale.java writes them, and names as text: nothing from a model is ever parsed as markup.

const FOUR_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });
const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const ALL_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });

const isKnown = (value) => typeof value === "number" && Number.isFinite(value);
const typeset = (text) => text.replace(/,/g, "\u202f").replace("-", "\u2212");

function formatNumber(value) {
  return isKnown(value) ? typeset((Math.abs(value) >= 1000 ? WHOLE : FOUR_DIGITS).format(value + 0)) : "\u2013";
}

// Ticks are round already, and may lie close together.
const formatTick = (value) => typeset(ALL_DIGITS.format(value + 0));

// From the base unit to the axis's.
const scaled = (axis, value) => (isKnown(value) ? Number((value * axis.scale.factor).toPrecision(12)) : null);
const headingOf = (axis) => axis.label + (axis.scale.unit ? " [" + axis.scale.unit + "]" : "");

function withUnit(axis, scaledValue) {
  return formatNumber(scaledValue) + (axis.scale.unit && isKnown(scaledValue) ? "\u00a0" + axis.scale.unit : "");
}

const range = (count) => Array.from({ length: count }, (unused, index) => index);
const largestOf = (values) => values.reduce((most, value) => (isKnown(value) ? Math.max(most, value) : most), -Infinity);
const leastOf = (values) => values.reduce((least, value) => (isKnown(value) ? Math.min(least, value) : least), Infinity);

function append(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text || "";
  return element;
}

// Takes lines as {text, colour}.
function tooltipBox(heading, lines) {
  const box = document.createElement("div");
  append(box, "strong", heading);
  for (const line of lines) {
    const row = append(box, "div");
    if (line.colour) append(row, "span", "\u25cf ").style.color = line.colour;
    row.append(line.text);
  }
  return box;
}

// As CsvWriter.java writes it, so that text cannot become a spreadsheet formula.
function toCsv(rows) {
  const cell = (value) => {
    if (typeof value !== "string") return isKnown(value) ? String(value) : "";
    const inert = /^(\s*[=+\-@]|[\t\r])/.test(value) ? "'" + value : value;
    return /[",;\t\r\n]/.test(inert) ? '"' + inert.replace(/"/g, '""') + '"' : inert;
  };
  return rows.map((row) => row.map(cell).join(",") + "\r\n").join("");
}

// By Chart.kind(). Each takes a chart's data and its figure, and gives:
//   option(theme, width)  the ECharts option
//   rows()                its data, for a CSV file
//   height(width)         optional, in pixels
//   attach(chart)         optional: listens to the chart on the page
//   renderer              optional: "canvas" for a chart of very many shapes
const kinds = {};
