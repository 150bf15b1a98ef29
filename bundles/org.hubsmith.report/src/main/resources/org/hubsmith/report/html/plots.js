// Series over categories or over values, and ranked bars.

function seriesOption(series, data, theme) {
  const fill = fillOf(series.paint, theme);
  const line = { type: "line", symbol: "circle", symbolSize: 6, showSymbol: data.length <= 60, lineStyle: strokeOf(series.paint, theme) };
  const step = { ...line, step: series.x.length ? "end" : "middle", symbol: data.length === 1 ? "circle" : "none" };
  const bar = { type: "bar", barMaxWidth: 60, itemStyle: fill };
  const label = { show: series.labels.length > 0, position: "top", color: theme.text, formatter: (point) => series.labels[point.dataIndex] };
  const byStyle = {
    STACK: { ...bar, stack: "all", barCategoryGap: "16%", itemStyle: { ...fill, borderColor: theme.card, borderWidth: 0.5 } },
    BAR: bar,
    LINE: line,
    STEP: step,
    REFERENCE: { ...step, lineStyle: { color: fill.color, type: [5, 3], width: 1.5 }, z: 5 },
    POINTS: { type: "scatter", symbolSize: 11, label: label, labelLayout: { hideOverlap: true } },
    HIGHLIGHT: { type: "scatter", symbol: "diamond", symbolSize: 18, z: 5 },
  };
  // Without a zlevel, ECharts warns when the pointer passes over a line.
  return { name: series.name, data: data, zlevel: 0, color: byStyle[series.style].lineStyle?.color || fill.color, ...byStyle[series.style] };
}

const startsAtZero = (all) => all.some((series) => series.style === "STACK" || series.style === "BAR");

kinds.plot = (chart) => {
  const categorical = chart.categories.length > 0;
  const names = chart.series.length > 1 ? chart.series.map((series) => series.name) : [];
  const points = (series) => series.y.map((y, index) => [categorical ? index : scaled(chart.x, series.x[index]), scaled(chart.y, y)]);

  const xLabels = categorical ? chart.categories : [formatNumber(scaled(chart.x, largestOf(chart.series.flatMap((series) => series.x.map(Math.abs)))))];
  const lastLabelOverhang = Math.min(70, 12 + largestOf(xLabels.map((label) => textWidth(label))) / 2);

  function tooltip(hovered) {
    const items = [hovered].flat();
    const label = chart.series[items[0].seriesIndex].labels[items[0].dataIndex];
    const place = chart.x.label + " " + (categorical ? items[0].name : withUnit(chart.x, items[0].value[0]));
    const lines = items.map((item) => ({ colour: item.color, text: item.seriesName + ": " + withUnit(chart.y, item.value[1]) }));
    return tooltipBox(label ? label + ": " + place : place, lines);
  }

  return {
    height: (width) => 270 + legendHeight(names, width),
    option: (theme, width) => ({
      ...baseOption(theme, { trigger: categorical ? "axis" : "item", formatter: tooltip }),
      ...frameOption(theme, width, names.length ? chart.series : [], headingOf(chart.y), 24, lastLabelOverhang),
      xAxis: categorical
        ? { ...axisOption(theme, headingOf(chart.x)), type: "category", data: chart.categories }
        : { ...valueAxis(theme, headingOf(chart.x)), scale: true, splitNumber: width < NARROW ? 3 : 5, axisLine: { onZero: false } },
      yAxis: { ...valueAxis(theme), scale: !startsAtZero(chart.series) },
      series: chart.series.map((series) => seriesOption(series, points(series), theme)),
    }),
    rows: () => [
      ["series", headingOf(chart.x), headingOf(chart.y)],
      ...chart.series.flatMap((series) => points(series).map(([x, y]) => [series.name, categorical ? chart.categories[x] : x, y])),
    ],
  };
};

kinds.bars = (chart) => {
  const values = chart.bars.map((bar) => scaled(chart.axis, bar.value));
  const labelWidth = (width) => Math.min(0.42 * width, 1 + largestOf(chart.bars.map((bar) => textWidth(bar.name))));
  const labels = (width) => chart.bars.map((bar) => wrapped(bar.name, labelWidth(width)));
  const texts = chart.texts;
  return {
    height: (width) => 12 + chart.bars.length * (14 + 13 * largestOf(labels(width).map(lineCount))),
    option: (theme, width) => ({
      ...baseOption(theme, { show: false }),
      grid: { left: labelWidth(width) + 12, right: largestOf(texts.map((text) => textWidth(text))) + 12, top: 6, bottom: 6 },
      xAxis: { type: "value", show: false, min: Math.min(0, leastOf(values)), max: Math.max(0, largestOf(values)) },
      yAxis: [labels(width), texts].map((data, side) => ({
        ...axisOption(theme, "", { color: theme.text, interval: 0, hideOverlap: false }),
        type: "category",
        data: data,
        inverse: true,
        axisTick: { show: false },
        axisLine: { show: side === 0, lineStyle: { color: theme.muted } },
      })),
      series: {
        type: "bar",
        barMaxWidth: 18,
        data: chart.bars.map((bar, index) => ({ value: values[index], itemStyle: fillOf(bar.paint, theme) })),
      },
    }),
    rows: () => [["name", headingOf(chart.axis)], ...chart.bars.map((bar, index) => [bar.name, values[index]])],
  };
};
