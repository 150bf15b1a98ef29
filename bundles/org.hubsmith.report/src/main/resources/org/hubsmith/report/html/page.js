// Unpacks the charts' data, draws each figure, and saves and prints them.

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

// For a file or for paper: always light, and without what can only be used on a screen.
const PAPER = { ...LIGHT, still: true };
const SAVED_WIDTH = 800;
let printing = false;

// Figures are drawn one by one, so that the page can be read meanwhile. The body is marked ready when none waits.
const waiting = new Set();

function drawNext() {
  const onScreen = (figure) => figure.host.getBoundingClientRect().bottom > 0;
  const next = [...waiting].find(onScreen) || [...waiting][0];
  waiting.delete(next);
  if (waiting.size) setTimeout(drawNext);
  next?.draw();
  document.body.dataset.ready = waiting.size === 0;
}

function download(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

class Figure {
  constructor(element, data) {
    this.element = element;
    this.host = element.querySelector(".chart");
    this.redraw = () => {
      document.body.dataset.ready = false;
      if (waiting.size === 0) setTimeout(drawNext);
      waiting.add(this);
    };
    this.data = data;
    const name = element.querySelector("figcaption").textContent.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80);
    this.addButton("SVG", "Save the chart", () => download(name + ".svg", "image/svg+xml", this.toSvg()));
    this.addButton("CSV", "Save its data", () => download(name + ".csv", "text/csv", toCsv(this.view.rows())));
  }

  // Made when first needed, so that the first charts do not wait for the others.
  get view() {
    return (this.made ??= kinds[this.data.kind](this.data, this));
  }

  addButton(label, hint, action) {
    Object.assign(append(this.element.querySelector(".tools"), "button", label), { title: hint, onclick: action });
  }

  // A row above the chart, for what the reader can choose.
  controls() {
    const row = this.element.insertBefore(document.createElement("div"), this.host);
    row.className = "controls";
    return row;
  }

  heightAt(width) {
    return Math.ceil(this.view.height ? this.view.height(width) : 300);
  }

  draw() {
    const width = this.host.clientWidth;
    if (!width || this.element.closest("details:not([open])")) return;
    const height = this.heightAt(width);
    this.host.style.height = height + "px";
    if (!this.chart) {
      this.chart = echarts.init(this.host, null, { renderer: this.view.renderer || "svg" });
      this.view.attach?.(this.chart);
    } else if (width !== this.chart.getWidth() || height !== this.chart.getHeight()) {
      this.chart.clear();
      this.chart.resize();
    }
    this.chart.setOption(this.view.option(printing ? PAPER : prefersDark.matches ? DARK : LIGHT, width), true);
    this.chart.getZr().flush();
  }

  toSvg() {
    const host = document.createElement("div");
    const chart = echarts.init(host, null, { renderer: "svg", width: SAVED_WIDTH, height: this.heightAt(SAVED_WIDTH) });
    chart.setOption({ ...this.view.option(PAPER, SAVED_WIDTH), backgroundColor: PAPER.card });
    chart.getZr().flush();
    const svg = host.querySelector("svg");
    svg.removeAttribute("style");
    const text = new XMLSerializer().serializeToString(svg);
    chart.dispose();
    return text;
  }
}

async function unpackedCharts() {
  const packed = atob(document.getElementById("charts").textContent);
  const bytes = new Uint8Array(packed.length).map((unused, index) => packed.charCodeAt(index));
  const data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  return JSON.parse(JSON.stringify(data.charts), (key, value) => (value?.sharedSeries === undefined ? value : data.shared[value.sharedSeries]));
}

unpackedCharts().then((charts) => {
  const figures = [...document.querySelectorAll("figure")].map((element) => new Figure(element, charts[element.dataset.chart]));
  const redrawAll = () => figures.forEach((figure) => figure.redraw());
  const setPrinting = (on) => {
    printing = on;
    document.body.classList.toggle("printing", on);
    figures.forEach((figure) => figure.draw());
  };
  let width = innerWidth;
  addEventListener("resize", () => {
    if (width !== innerWidth && !printing) redrawAll();
    width = innerWidth;
  });
  prefersDark.onchange = redrawAll;
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  for (const chapter of document.querySelectorAll(".chapter")) {
    const inside = figures.filter((figure) => chapter.contains(figure.host));
    chapter.addEventListener("toggle", () => inside.forEach((figure) => figure.redraw()));
    document.querySelector(`a[href="#${chapter.id}"]`).addEventListener("click", () => (chapter.open = true));
  }
  redrawAll();
});
