// Legends are part of the page, not of a panel, so that they wrap and serve all panels at once.

const DASHES = { solid: [], dashed: [6, 4], dotted: [2, 3] };
const MARKERS = {
  circle: "M-4 0A4 4 0 1 0 4 0A4 4 0 1 0 -4 0Z",
  square: "M-3.5 -3.5H3.5V3.5H-3.5Z",
  triangle: "M0 -4.5L4.5 3.5H-4.5Z",
  diamond: "M0 -5L5 0L0 5L-5 0Z",
};

/** A sample of a series' look. */
function swatch({ colour, marker, dash }, withLine) {
  const width = withLine ? 30 : 12;
  const line = svg("path", {
    d: "M0 6H30",
    stroke: colour,
    "stroke-width": 2,
    "stroke-dasharray": DASHES[dash].join(" ") || "none",
  });
  const mark = svg("path", {
    d: MARKERS[marker],
    fill: colour,
    transform: `translate(${width / 2} 6)`,
  });
  return svg("svg", { width, height: 12 }, ...(withLine ? [line, mark] : [mark]));
}

/** One button for each name, which adds it to `hidden` or takes it out, and then redraws. */
function seriesLegend(series, withLines, hidden, redraw) {
  const styles = new Map(series.map(({ name, style }) => [name, style]));
  const buttons = [...styles].map(([name, style]) => {
    const label = html("span", {}, name);
    const button = html("button", { "aria-pressed": true }, swatch(style, withLines), label);
    button.addEventListener("click", () => {
      if (!hidden.delete(name)) hidden.add(name);
      button.setAttribute("aria-pressed", !hidden.has(name));
      redraw();
    });
    return button;
  });
  return html("div", { class: "legend" }, ...buttons);
}

function shadeLegend({ axis, colours, valueAt }) {
  const [inset, width, steps] = [30, 200, 50];
  const stripes = Array.from({ length: steps }, (_, step) =>
    svg("rect", {
      x: inset + (step * width) / steps,
      width: width / steps + 0.5,
      height: 10,
      fill: echarts.color.lerp(step / (steps - 1), colours),
    }),
  );
  const labels = [0, 0.5, 1].map((part) =>
    svg(
      "text",
      { x: inset + part * width, y: 24, "text-anchor": "middle", "font-size": 12, fill: MUTED },
      formatValue(axis, valueAt(part), 2),
    ),
  );
  const bar = svg("svg", { width: width + 2 * inset, height: 28 }, ...stripes, ...labels);
  return html("div", { class: "legend shades" }, html("span", {}, axis.title), bar);
}
