// Charts over the steps, which zoom together, and duration curves and maps of days by hours.

const MOST_BARS = 60;
const MOST_POINTS = 700;

// The steps that all charts of one clock show.
class Zoom {
  static byClock = new Map();

  static of(chart) {
    const key = JSON.stringify(chart.clock);
    if (!Zoom.byClock.has(key)) Zoom.byClock.set(key, new Zoom(new Clock(chart.clock), chart.focus));
    return Zoom.byClock.get(key);
  }

  constructor(clock, focus) {
    this.clock = clock;
    this.group = "time" + Zoom.byClock.size;
    this.whole = [0, clock.steps - 1];
    this.weeks = clock.steps * clock.stepHours > 14 * 24 && clock.stepHours < 24 ? clock.weeks() : [];
    this.shown = this.weekOf(focus);
    this.listeners = [];
    echarts.connect(this.group);
  }

  weekOf(step) {
    return this.weeks.find(([first, last]) => first <= step && step <= last) || this.whole;
  }

  show(steps) {
    if (String(steps) !== String(this.shown)) {
      this.shown = steps;
      this.listeners.forEach((listener) => listener());
    }
  }

  addChooser(parent) {
    const choices = [this.whole, ...this.weeks];
    const select = append(parent, "select");
    select.setAttribute("aria-label", "The time that all charts show");
    append(select, "option", "Whole horizon");
    this.weeks.forEach(([first, last]) => append(select, "option", this.clock.dayLabel(first) + " to " + this.clock.dayLabel(last)));
    append(select, "option", "Zoomed").hidden = true;
    const follow = () => {
      const index = choices.map(String).indexOf(String(this.shown));
      select.selectedIndex = index < 0 ? choices.length : index;
    };
    select.onchange = () => this.show(choices[select.selectedIndex]);
    this.listeners.push(follow);
    follow();
  }

  // The shown steps in runs of [first, last]. Where they are too many to see, a run is an hour, a day or more.
  runs() {
    const [first, last] = this.shown;
    const count = last - first + 1;
    const least = (count * this.clock.stepHours) / MOST_POINTS;
    const hours = count <= MOST_POINTS ? 0 : [1, 24, 168].find((length) => length >= least) || 168 * Math.ceil(least / 168);
    const periodOf = hours ? (step) => Math.floor(this.clock.seconds(step) / (hours * HOUR)) : (step) => step;
    const firsts = [...new Set([first, ...this.clock.beginnings(first, last, periodOf)])];
    return { hours, runs: firsts.map((begin, index) => [begin, (firsts[index + 1] || last + 1) - 1]) };
  }
}

function meanOf(values) {
  const known = values.filter(isKnown);
  return known.length ? known.reduce((sum, value) => sum + value) / known.length : null;
}

// What gives and what takes are two series of one name, and their sum is what the name does.
function netByName(all) {
  const sums = new Map();
  for (const series of all) {
    const earlier = sums.get(series.name);
    sums.set(series.name, earlier ? { ...earlier, y: earlier.y.map((y, step) => y + series.y[step]) } : series);
  }
  return [...sums.values()];
}

function stepRows(chart, clock) {
  const all = netByName(chart.series);
  return [
    [...clock.headings(), ...all.map((series) => headingOf({ ...chart.y, label: series.name }))],
    ...range(clock.steps).map((step) => [...clock.columns(step), ...all.map((series) => scaled(chart.y, series.y[step]))]),
  ];
}

kinds.steps = (chart, figure) => {
  const zoom = Zoom.of(chart);
  const clock = zoom.clock;
  const names = chart.series.map((series) => series.name);
  const zoomable = clock.steps > 12;
  const categories = range(clock.steps);
  const net = netByName(chart.series);
  const meanIn = (series, [first, last]) => scaled(chart.y, meanOf(series.y.slice(first, last + 1)));
  if (zoom.weeks.length) zoom.addChooser(figure.controls());
  zoom.listeners.push(figure.redraw);

  function drawn(series, runs, theme) {
    const data = runs.map((run) => [Math.round((run[0] + run[1]) / 2), meanIn(series, run)]);
    if (series.style !== "STACK" || runs.length <= MOST_BARS) return seriesOption(series, data, theme);
    const fill = fillOf(series.paint, theme);
    return {
      ...seriesOption({ ...series, style: "STEP" }, data, theme),
      stack: leastOf(series.y) < 0 && largestOf(series.y) < -leastOf(series.y) ? "taken" : "given",
      itemStyle: fill,
      lineStyle: { width: 0 },
      areaStyle: { ...fill, opacity: 1 },
    };
  }

  function option(theme, width) {
    const [first, last] = zoom.shown;
    const { hours, runs } = zoom.runs();
    const ticks = clock.ticks(first, last, Math.floor(width / 70));
    const means = hours ? ", " + ({ 1: "hourly", 24: "daily", 168: "weekly" }[hours] || hours / 24 + "-day") + " means" : "";
    const frame = frameOption(theme, width, chart.series, headingOf(chart.y) + means, zoomable ? 70 : 44);
    const tooltip = (hovered) => {
      const step = Number(hovered[0].axisValue);
      const run = runs.find(([begin, end]) => begin <= step && step <= end) || [step, step];
      const lines = net.map((series) => ({ series, value: meanIn(series, run) })).filter((line) => line.value !== 0);
      return tooltipBox(
        (run[0] < run[1] ? "mean from " : "") + clock.label(run[0]),
        lines.map((line) => ({ colour: seriesOption(line.series, [], theme).color, text: line.series.name + ": " + withUnit(chart.y, line.value) })));
    };
    return {
      ...baseOption(theme, { trigger: "axis", formatter: tooltip }),
      ...frame,
      // The margin is fixed, so that a step is at the same place in every chart.
      grid: { ...frame.grid, left: 48, containLabel: false },
      dataZoom: {
        type: "slider",
        show: zoomable && !theme.still,
        startValue: first,
        endValue: last,
        filterMode: "none",
        realtime: false,
        showDataShadow: false,
        showDetail: false,
        brushSelect: false,
        height: 16,
        bottom: 6,
        borderColor: theme.rule,
      },
      xAxis: {
        ...axisOption(theme, clock.axisName(), { interval: (step) => ticks.has(step), formatter: (step) => ticks.get(Number(step)) || "" }),
        type: "category",
        data: categories,
        axisTick: { alignWithLabel: true },
        axisLine: { onZero: false, lineStyle: { color: theme.muted } },
      },
      yAxis: { ...valueAxis(theme), scale: !startsAtZero(chart.series) },
      series: [
        ...chart.series.map((series) => drawn(series, runs, theme)),
        // Draws nothing, but gives the pointer a step to find between the means.
        ...(hours ? [{ type: "line", zlevel: 0, symbol: "none", data: categories.slice(first, last + 1).map((step) => [step, null]) }] : []),
      ],
    };
  }

  return {
    option: option,
    height: (width) => (zoomable ? 290 : 264) + legendHeight(names, width),
    rows: () => stepRows(chart, clock),
    attach: (drawnChart) => {
      drawnChart.group = zoom.group;
      drawnChart.on("datazoom", (event) => zoom.show([event.start, event.end].map((percent) => Math.round((percent / 100) * (clock.steps - 1)))));
    },
  };
};

kinds.duration = (chart) => {
  const clock = new Clock(chart.clock);
  const sorted = netByName(chart.series).map((series, index) => ({
    ...series,
    paint: series.style === "REFERENCE" ? series.paint : { ...series.paint, shade: index, pattern: ["NONE", ...Object.keys(DECALS)][index % 4] },
    y: series.y.filter(isKnown).sort((a, b) => b - a),
  }));
  const x = { label: "hours at or above", scale: { unit: "", factor: 1 } };
  const plotOf = (every) => kinds.plot({
    x: x,
    y: chart.y,
    categories: [],
    series: sorted.map((series) => {
      const kept = range(series.y.length).filter((index) => index % every === 0 || index === series.y.length - 1);
      return { ...series, style: "LINE", x: kept.map((index) => (index + 1) * clock.stepHours), y: kept.map((index) => series.y[index]) };
    }),
  });
  const plot = plotOf(Math.ceil(clock.steps / MOST_POINTS));
  return {
    height: plot.height,
    rows: () => plotOf(1).rows(),
    option: (theme, width) => {
      const option = plot.option(theme, width);
      return {
        ...option,
        tooltip: { ...option.tooltip, trigger: "axis" },
        xAxis: { ...option.xAxis, min: 0, max: clock.steps * clock.stepHours },
        series: option.series.map((series) => ({ ...series, symbol: "none" })),
      };
    },
  };
};

kinds.days = (chart, figure) => {
  const zoom = Zoom.of(chart);
  const clock = zoom.clock;
  const all = netByName(chart.series);
  const rowHours = Math.max(1, clock.stepHours);
  const dayStarts = clock.beginnings(0, clock.steps - 1, (step) => clock.day(step));
  const cells = new Map();
  for (const step of range(clock.steps)) {
    const cell = [clock.day(step), Math.floor((((clock.seconds(step) % DAY) + DAY) % DAY) / HOUR / rowHours)];
    if (!cells.has(String(cell))) cells.set(String(cell), { cell, steps: [] });
    cells.get(String(cell)).steps.push(step);
  }
  const select = append(figure.controls(), "select");
  select.setAttribute("aria-label", "What the map shows");
  all.forEach((series) => append(select, "option", series.name));
  select.onchange = figure.redraw;

  function option(theme, width) {
    const series = all[select.selectedIndex];
    const data = [...cells.values()].map(({ cell, steps }) => [...cell, scaled(chart.y, meanOf(steps.map((step) => series.y[step]))), steps[0]]);
    const values = data.map((cell) => cell[2]);
    const [least, largest] = [leastOf(values), largestOf(values)];
    const strong = [series.paint.colour, mix(series.paint.colour, theme.text, 0.6)];
    const bound = Math.max(-least, largest);
    const heading = headingOf({ ...chart.y, label: wrapped(series.name, width - 60).split("\n").pop() });
    const scale = least < 0
      ? colourScale(theme, heading, -bound, bound, [theme.text, mix(theme.card, theme.text, 0.5), theme.card, ...strong], { left: 0, top: 4 })
      : colourScale(theme, heading, 0, largest, [theme.card, ...strong], { left: 0, top: 4 });
    const ticks = new Map([...clock.ticks(0, clock.steps - 1, Math.min(dayStarts.length, Math.floor(width / 70)))].map(([step, label]) => [clock.day(step), label]));
    return {
      ...baseOption(theme, { formatter: (cell) => tooltipBox(clock.label(cell.value[3]), [{ text: withUnit(chart.y, cell.value[2]) }]) }),
      title: scale.title,
      visualMap: { ...scale.visualMap, dimension: 2 },
      grid: { left: 48, right: 22, top: 48, bottom: 26 },
      xAxis: {
        ...axisOption(theme, "", { interval: (day) => ticks.has(day), formatter: (day) => ticks.get(Number(day)) || "" }),
        type: "category",
        data: range(dayStarts.length),
      },
      yAxis: {
        ...axisOption(theme, "", { interval: Math.ceil(6 / rowHours) - 1 }),
        type: "category",
        data: range(Math.ceil(24 / rowHours)).map((row) => new Date(1000 * HOUR * row * rowHours).toISOString().slice(11, 16)),
        inverse: true,
        axisLine: { onZero: false },
      },
      series: { type: "heatmap", data: data, progressive: 0 },
    };
  }

  return {
    option: option,
    renderer: "canvas",
    rows: () => stepRows(chart, clock),
    attach: (drawnChart) => drawnChart.on("click", (cell) => zoom.show(zoom.weekOf(cell.value[3]))),
  };
};
