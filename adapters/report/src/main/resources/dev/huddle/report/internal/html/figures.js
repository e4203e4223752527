// Draws every figure from the data inside it, and again whenever its width changes.

function mount(figure) {
  const source = figure.querySelector("script");
  const chart = JSON.parse(source.textContent);
  const kind = KINDS[chart.kind];
  const hidden = new Set();
  const plots = chart.panels.map(() => html("div", { class: "plot" }));
  const panels = chart.panels.map(({ title }, i) =>
    html("div", {}, title && html("h4", {}, title), plots[i]),
  );
  let width = 0;

  function draw() {
    width = plots[0].clientWidth;
    kind.layout(chart, width, ({ name }) => !hidden.has(name)).forEach(({ height, option }, i) => {
      const drawing =
        echarts.getInstanceByDom(plots[i]) ??
        echarts.init(plots[i], null, { renderer: "svg", width, height });
      drawing.resize({ width, height });
      drawing.setOption(option, { notMerge: true });
      // Printing gives no time to redraw, so the drawing must be able to scale.
      plots[i].querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
    });
  }

  const grid = html("div", { class: "panels" }, ...panels);
  source.after(downloadButton(figure), kind.legend(chart, hidden, draw), grid);
  const drawIfResized = () => {
    const folded = figure.closest("details:not([open])");
    if (!folded && plots.length > 0 && plots[0].clientWidth !== width) draw();
  };
  drawIfResized();
  addEventListener("resize", drawIfResized);
  addEventListener("toggle", drawIfResized, { capture: true });
}

document.querySelectorAll("figure").forEach(mount);

// Paper cannot be unfolded.
addEventListener("beforeprint", () => {
  document.querySelectorAll("details").forEach((details) => (details.open = true));
  dispatchEvent(new Event("resize"));
});
