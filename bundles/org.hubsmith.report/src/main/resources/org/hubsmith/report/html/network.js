// A network in one step. Both scales run between colours that colour-blind readers can tell apart.

const STATE_COLOURS = ["#2166ac", "#92c5de", "#e8e8e8", "#f4a582", "#b2182b"];

kinds.network = (chart, figure) => {
  const clock = new Clock(chart.clock);
  const columns = 1 + largestOf(chart.nodes.map((node) => node.column));
  const rows = 1 + largestOf(chart.nodes.map((node) => node.row));
  const rated = chart.branches.some((branch) => branch.loading.length);
  const largestFlow = largestOf(chart.branches.flatMap((branch) => branch.flow.map(Math.abs))) || 1;
  let shown = chart.first;

  if (chart.steps.length > 1) {
    const controls = figure.controls();
    const slider = Object.assign(append(controls, "input"), { type: "range", min: 0, max: chart.steps.length - 1 });
    const label = append(controls, "span");
    const follow = () => (label.textContent = clock.label(chart.steps[shown]) + (shown === chart.first ? ", the worst step" : ""));
    slider.setAttribute("aria-label", "The step that the drawing shows");
    slider.value = shown;
    slider.oninput = () => {
      shown = Number(slider.value);
      follow();
      figure.redraw();
    };
    follow();
  }

  // The longer side runs down a narrow screen.
  const isUpright = (width) => width < NARROW && columns > rows;
  const scalesHeight = (width) => (width < NARROW ? 92 : 48);
  const drawingHeight = (width) => Math.min(900, 50 + (isUpright(width) ? 36 * columns : 46 * rows));

  function tooltip(hovered) {
    if (hovered.dataType === "node") {
      const node = chart.nodes[hovered.dataIndex];
      return tooltipBox(node.name, [{ text: chart.state.label + ": " + withUnit(chart.state, node.state[shown]) }]);
    }
    const branch = chart.branches[hovered.dataIndex];
    const loading = branch.loading.length ? [{ text: "loading: " + formatNumber(branch.loading[shown]) + " %" }] : [];
    const flow = { text: "flow: " + withUnit(chart.flow, scaled(chart.flow, branch.flow[shown])) };
    return tooltipBox(branch.name, branch.failed ? [{ text: "out of service" }] : [flow, ...loading]);
  }

  function option(theme, width) {
    const upright = isUpright(width);
    const [across, down] = upright ? [rows, columns] : [columns, rows];
    const room = Math.min((width - 40) / across, drawingHeight(width) / down);
    const loadColours = [mix(theme.card, theme.muted, 0.45), "#9a7fd1", theme.card === LIGHT.card ? "#4b0c6b" : "#ffd9ff"];
    const nodeScale = colourScale(theme, "nodes: " + headingOf(chart.state), chart.low, chart.high, STATE_COLOURS, { left: 0, top: 4 });
    const place = width < NARROW ? { left: 0, top: 48 } : { left: 250, top: 4 };
    const branchScale = rated
      ? colourScale(theme, "branches: loading [%]", 0, 100, loadColours, place)
      : colourScale(theme, "branches: " + headingOf(chart.flow), 0, scaled(chart.flow, largestFlow), loadColours, place);
    const between = (colours, share) => echarts.color.lerp(Math.max(0, Math.min(1, share)), colours);
    const pairs = new Map();

    function edge(branch) {
      const share = Math.abs(branch.flow[shown]) / largestFlow;
      const loading = branch.loading[shown];
      const [from, to] = [chart.nodes[branch.from], chart.nodes[branch.to]];
      const pair = String([branch.from, branch.to].sort());
      pairs.set(pair, (pairs.get(pair) || 0) + 1);
      // A branch that closes a loop bends, so as not to hide those that it passes.
      const bends = Math.abs(from.column - to.column) !== 1 || pairs.get(pair) > 1;
      const text = branch.failed ? "out" : loading >= 90 ? Math.round(loading) + " %" : "";
      return {
        source: branch.from,
        target: branch.to,
        label: { show: text !== "", formatter: () => text, color: theme.text, fontSize: 11, fontWeight: "bold" },
        lineStyle: {
          color: branch.failed ? theme.text : between(loadColours, rated ? (loading || 0) / 100 : share),
          width: 1.5 + 5 * Math.sqrt(share),
          type: branch.failed ? "dashed" : "solid",
          curveness: bends ? 0.2 * pairs.get(pair) : 0,
          opacity: 1,
        },
      };
    }

    function vertex(node, index) {
      const state = node.state[shown];
      const size = Math.max(5, Math.min(16, 0.55 * room));
      return {
        name: "node" + index,
        value: upright ? [node.row, node.column] : [node.column, node.row],
        symbol: node.supplied ? "rect" : "circle",
        symbolSize: node.supplied ? size + 3 : size,
        itemStyle: {
          color: isKnown(state) ? between(STATE_COLOURS, (state - chart.low) / (chart.high - chart.low || 1)) : theme.card,
          borderColor: theme.muted,
          borderType: isKnown(state) ? "solid" : "dashed",
          borderWidth: 1,
        },
        label: { formatter: () => wrapped(node.name, Math.max(44, (width - 40) / across / (upright ? 2 : 1) - 10), 11) },
      };
    }

    const hidden = (count) => ({ type: "value", show: false, min: -0.5, max: count - 0.5 });
    return {
      ...baseOption(theme, { formatter: tooltip }),
      title: [nodeScale.title, branchScale.title],
      visualMap: [nodeScale, branchScale].map((scale) => ({ ...scale.visualMap, seriesIndex: [] })),
      grid: { left: 14, right: upright ? 40 : 14, top: scalesHeight(width), bottom: 14 },
      xAxis: hidden(across),
      yAxis: { ...hidden(down), inverse: true },
      dataZoom: room < 24 ? [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map((axis) => ({ ...axis, type: "inside", filterMode: "none" })) : [],
      series: {
        type: "graph",
        coordinateSystem: "cartesian2d",
        label: { show: room >= 12, position: upright ? "right" : "bottom", color: theme.text, fontSize: 11, textBorderColor: theme.card, textBorderWidth: 2 },
        labelLayout: { hideOverlap: true },
        data: chart.nodes.map(vertex),
        links: chart.branches.map(edge),
      },
    };
  }

  return {
    option: option,
    height: (width) => scalesHeight(width) + drawingHeight(width),
    rows: () => [
      ["step", "name", headingOf(chart.state), headingOf(chart.flow), "loading [%]"],
      ...chart.steps.flatMap((step, index) => [
        ...chart.nodes.map((node) => [step + 1, node.name, node.state[index], null, null]),
        ...chart.branches.map((branch) => [step + 1, branch.name, null, scaled(chart.flow, branch.flow[index]), branch.loading[index]]),
      ]),
    ],
  };
};
