// Where the energy goes. Boxes are known by their index, since a name may be any text.

kinds.sankey = (chart) => {
  const value = (band) => scaled(chart.axis, band.value);
  const sum = (bands) => bands.reduce((total, band) => total + value(band), 0);
  const into = (box) => chart.bands.filter((band) => band.to === box);
  const outOf = (box) => chart.bands.filter((band) => band.from === box);
  const depths = [];
  const depthOf = (box) => (depths[box] ??= 1 + Math.max(-1, ...into(box).map((band) => depthOf(band.from))));
  const last = largestOf(range(chart.boxes.length).map(depthOf));
  const columns = chart.boxes.map((box, index) => depthOf(index));
  // A source stands just before the first box that it feeds, so that its band crosses no others.
  chart.boxes.forEach((box, index) => {
    if (!into(index).length) columns[index] = leastOf(outOf(index).map((band) => columns[band.to])) - 1;
  });
  // ECharts runs a long band over the boxes in its way. With a box of its own in each column, it gets a lane.
  const lanes = [];
  const pieces = chart.bands.flatMap((band) => {
    const stops = range(columns[band.to] - columns[band.from] - 1).map((offset) => {
      lanes.push(band);
      return columns.push(columns[band.from] + 1 + offset) - 1;
    });
    return [band.from, ...stops].map((from, index) => ({ band, from, to: [...stops, band.to][index] }));
  });
  const fullest = largestOf(range(last + 1).map((column) => columns.filter((one) => one === column).length));
  const bandStyle = (band, theme) => ({ color: colourOf(band.paint, theme), opacity: 0.42 });

  // On a narrow screen the columns are too close for a label between them, and so they become rows.
  const isUpright = (width) => width / (last + 1) < 105;
  const fontSize = (width) => (isUpright(width) ? 10 : 12);
  const GAP = 30;

  const rounded = (energy) => Number(energy.toFixed(chart.axis.scale.decimals)) || energy;

  function label(index, width, theme) {
    const amount = withUnit(chart.axis, rounded(Math.max(sum(into(index)), sum(outOf(index)))));
    const common = { color: theme.text, fontSize: fontSize(width), textBorderColor: theme.card, textBorderWidth: 2 };
    if (isUpright(width)) {
      const text = wrapped(chart.boxes[index].name + ", " + amount, 120, 10);
      return { ...common, formatter: () => text, position: "bottom", rotate: -90, align: "left", verticalAlign: "middle" };
    }
    const text = wrapped(chart.boxes[index].name, width / (last + 1) - 22) + "\n" + amount;
    return { ...common, formatter: () => text, position: "right" };
  }

  function tooltip(hovered) {
    const lane = hovered.dataType === "node" && lanes[hovered.dataIndex - chart.boxes.length];
    if (hovered.dataType === "node" && !lane) return tooltipBox(chart.boxes[hovered.dataIndex].name, [{ text: withUnit(chart.axis, hovered.value) }]);
    const band = lane || pieces[hovered.dataIndex].band;
    return tooltipBox(chart.boxes[band.from].name + " \u2192 " + chart.boxes[band.to].name, [{ text: withUnit(chart.axis, value(band)) }]);
  }

  return {
    height: (width) => (isUpright(width) ? 140 * (last + 1) : 230 + GAP * fullest),
    option: (theme, width) => ({
      ...baseOption(theme, { formatter: tooltip }),
      series: {
        type: "sankey",
        ...(isUpright(width)
          ? { orient: "vertical", left: 12, right: 12, top: 6, bottom: 130, nodeGap: Math.min(24, (0.75 * width) / fullest) }
          : { left: 2, right: width / (last + 1) - 14, top: 16, bottom: 20, nodeGap: GAP }),
        nodeWidth: 12,
        draggable: false,
        emphasis: { focus: "adjacency" },
        layoutIterations: 64,
        data: [
          ...chart.boxes.map((box, index) => ({ itemStyle: { color: colourOf(box.paint, theme) }, label: label(index, width, theme) })),
          ...lanes.map((band) => ({ itemStyle: bandStyle(band, theme), label: { show: false } })),
        ].map((box, index) => ({ ...box, name: "box" + index, depth: columns[index] })),
        links: pieces.map(({ band, from, to }) => ({ source: "box" + from, target: "box" + to, value: value(band), lineStyle: bandStyle(band, theme) })),
      },
    }),
    rows: () => [["from", "to", headingOf(chart.axis)], ...chart.bands.map((band) => [chart.boxes[band.from].name, chart.boxes[band.to].name, value(band)])],
  };
};
