// The looks that all charts share. The colours of text and background are those of report.css.

const LIGHT = { card: "#ffffff", text: "#1c2330", muted: "#566070", rule: "#e1e4ea", shades: [0, 0.58, -0.28, -0.55, 0.3] };
const DARK = { card: "#1e232b", text: "#e6e9ee", muted: "#a3adbb", rule: "#323945", shades: [0, 0.58, -0.3, -0.52, 0.3] };
const FONT = "system-ui, sans-serif";
const NARROW = 520;

const mix = (from, to, share) => echarts.color.lerp(share, [from, to]);

function colourOf(paint, theme) {
  if (paint.colour === "ink") return theme.text;
  const shade = theme.shades[paint.shade % theme.shades.length];
  return mix(paint.colour, shade < 0 ? "#000000" : "#ffffff", Math.abs(shade));
}

const DECALS = {
  STRIPES: { dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: -Math.PI / 4 },
  DOTS: { symbol: "circle", symbolSize: 0.7, dashArrayX: [[3, 3], [0, 3, 3, 0]], dashArrayY: [3, 2] },
  GRID: { dashArrayX: [1, 0], dashArrayY: [2, 2] },
};

function fillOf(paint, theme) {
  const decal = DECALS[paint.pattern] && { ...DECALS[paint.pattern], color: echarts.color.modifyAlpha(theme.card, 0.6) };
  return { color: colourOf(paint, theme), ...(decal ? { decal } : {}) };
}

// Lines of one carrier differ in their dashes too.
function strokeOf(paint, theme) {
  // A thin line in a pale shade would not show on a light background.
  const shade = theme.card === LIGHT.card ? [0, 3, 2][paint.shade % 3] : [0, 1, 4][paint.shade % 3];
  const dashes = { STRIPES: [6, 3], DOTS: [2, 2], GRID: [8, 2, 2, 2] }[paint.pattern];
  return { color: colourOf({ ...paint, shade }, theme), width: 2, type: dashes || "solid" };
}

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 12) {
  ruler.font = size + "px " + FONT;
  return ruler.measureText(text).width;
}

// Breaks a name into lines: after a space or a dot where it can, and else anywhere.
function wrapped(text, width, size = 12) {
  const lines = [""];
  for (const word of text.match(/(?:[^ .]|\.(?=\d))*[ .]?/g)) {
    for (const piece of textWidth(word.trimEnd(), size) > width ? Array.from(word) : [word]) {
      const last = lines[lines.length - 1];
      if (last && textWidth((last + piece).trimEnd(), size) > width) lines.push(piece);
      else lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trimEnd()).join("\n");
}

const lineCount = (text) => text.split("\n").length;

function baseOption(theme, tooltip) {
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    tooltip: {
      confine: true,
      backgroundColor: theme.card,
      borderColor: theme.rule,
      textStyle: { color: theme.text, fontSize: 12 },
      extraCssText: "max-width: 300px; white-space: normal; overflow-wrap: anywhere",
      ...tooltip,
    },
  };
}

function axisOption(theme, name, labels) {
  return {
    name: name,
    nameLocation: "middle",
    nameGap: 26,
    nameTextStyle: { color: theme.muted },
    axisLabel: { color: theme.muted, hideOverlap: true, ...labels },
    axisLine: { lineStyle: { color: theme.muted } },
    splitLine: { lineStyle: { color: theme.rule } },
  };
}

const valueAxis = (theme, name) => ({ ...axisOption(theme, name, { formatter: formatTick }), type: "value" });

// The heading of a vertical axis stands above it, where it takes no width from the chart.
function headingAbove(theme, text, top) {
  return { text: text, left: 0, top: top, padding: 0, textStyle: { color: theme.muted, fontSize: 12, fontWeight: "normal" } };
}

// A legend takes several rows, so that all of it shows and prints.
function legendRows(names, width) {
  const rows = [];
  let used = Infinity;
  for (const name of new Set(names)) {
    const itemWidth = 41 + textWidth(name);
    if (used + itemWidth > width) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(name);
    used += itemWidth;
  }
  return rows;
}

const legendLabel = (name, width) => wrapped(name, width - 45);

function legendHeight(names, width) {
  return legendRows(names, width).reduce((height, row) => height + 11 + 12 * lineCount(legendLabel(row[0], width)), 0);
}

// The legend, the heading of the vertical axis and the room that they leave.
function frameOption(theme, width, all, heading, bottom, right = 22) {
  const names = all.map((series) => series.name);
  // A line is shown by its dashes alone, and a filled series as a box.
  const entry = (series) =>
    ["STEP", "REFERENCE", "LINE"].includes(series.style) ? { name: series.name, itemStyle: { opacity: 0 } } : series.style === "STACK" ? { name: series.name, icon: "roundRect" } : series.name;
  const top = legendHeight(names, width) + 4;
  return {
    legend: {
      show: names.length > 0,
      // An empty name ends a row.
      data: legendRows(names, width).flatMap((row) => [...row.map((name) => entry(all[names.indexOf(name)])), ""]),
      formatter: (name) => legendLabel(name, width),
      top: 4,
      left: 0,
      padding: 0,
      itemWidth: 22,
      itemHeight: 12,
      textStyle: { color: theme.text },
    },
    title: headingAbove(theme, heading, top),
    grid: { left: 12, right: right, top: top + 26, bottom: bottom, containLabel: true },
  };
}

// A colour scale with its heading and its ends.
function colourScale(theme, heading, low, high, colours, place) {
  return {
    visualMap: {
      type: "continuous",
      orient: "horizontal",
      min: low,
      max: high,
      text: [formatNumber(high), formatNumber(low)],
      formatter: formatNumber,
      inRange: { color: colours },
      itemWidth: 10,
      itemHeight: 130,
      padding: 0,
      hoverLink: false,
      textStyle: { color: theme.muted },
      left: place.left,
      top: place.top + 17,
    },
    title: { ...headingAbove(theme, heading, place.top), left: place.left },
  };
}
