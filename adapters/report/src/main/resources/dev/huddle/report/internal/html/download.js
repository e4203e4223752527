// Saves a figure as one SVG file: its title, legend and panels, each where it stands on the page.

/** One `text` element for each line that the browser broke an element's text into. */
function textLines(element, origin) {
  const { color, fontSize, fontWeight } = getComputedStyle(element);
  const range = document.createRange();
  const lines = [];
  element.textContent.split("").forEach((character, i) => {
    range.setStart(element.firstChild, i);
    range.setEnd(element.firstChild, i + 1);
    const box = range.getBoundingClientRect();
    if (lines.length === 0 || box.top > lines.at(-1).box.top + 1) lines.push({ box, text: "" });
    lines.at(-1).text += character < " " ? " " : character; // XML allows no control characters
  });
  return lines.map(({ box, text }) => {
    const place = { x: box.left - origin.left, y: box.top - origin.top + 0.8 * box.height };
    const look = { fill: color, "font-size": fontSize, "font-weight": fontWeight };
    return svg("text", { ...place, ...look }, text);
  });
}

function copyOf(drawing, origin) {
  const box = drawing.getBoundingClientRect();
  const copy = drawing.cloneNode(true);
  copy.removeAttribute("style");
  return fill(copy, { x: box.left - origin.left, y: box.top - origin.top }, []);
}

function figureAsSvg(figure) {
  const origin = figure.getBoundingClientRect();
  const width = Math.ceil(origin.width);
  const bottom = figure.querySelector(".panels").getBoundingClientRect().bottom;
  const height = Math.ceil(bottom - origin.top + 12);
  const shown = (selector) =>
    [...figure.querySelectorAll(selector)].filter(
      (part) => !part.closest("[aria-pressed=false], .tooltip"),
    );
  const image = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT },
    svg("rect", { width, height, fill: "#fff" }),
    ...shown("h3, h4, .legend span").flatMap((text) => textLines(text, origin)),
    ...shown("svg").map((drawing) => copyOf(drawing, origin)),
  );
  return new XMLSerializer().serializeToString(image);
}

function downloadButton(figure) {
  const button = html("button", { class: "download", title: "Download this figure" }, "SVG ↓");
  button.addEventListener("click", () => {
    const words = figure.querySelector("h3").textContent.toLowerCase().match(/[\p{L}\p{N}]+/gu);
    const href = URL.createObjectURL(new Blob([figureAsSvg(figure)], { type: "image/svg+xml" }));
    html("a", { href, download: `${(words ?? ["figure"]).slice(0, 12).join("-")}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  return button;
}
