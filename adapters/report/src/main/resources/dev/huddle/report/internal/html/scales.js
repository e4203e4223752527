// Scales place values on an axis or in a range of colours. Numeric scales draw their own ticks,
// since ECharts labels a log axis at powers of ten only.

const SEQUENTIAL = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154"];
const DIVERGING = ["#0b559f", "#5ba3d0", "#c6dfee", "#f7f7f5", "#fddbb0", "#f0984a", "#b84a00"];

function extent(values) {
  const range = ([low, high], value) => [Math.min(low, value), Math.max(high, value)];
  return values.length === 0 ? [1, 1] : values.reduce(range, [Infinity, -Infinity]);
}

/** What an axis must cover for a reading. On a log axis, a band that nears zero is cut short. */
function reach(axis, { value, lower, upper }) {
  const cut = axis.scale === "log" && lower !== null;
  return [value, cut ? Math.max(lower, value / 3) : lower, upper];
}

/** A scale for the values, with room for about `count` ticks. */
function makeScale(axis, values, count) {
  if (axis.scale === "category") return categoryScale(axis);
  const log = axis.scale === "log";
  const [to, from] = transformOf(axis);
  const [min, max] = padded(axis, ...extent(drawable(axis, values)).map((value) => to(value)));
  const round = (log ? logTicks : linearTicks)(min, max, count);
  const format = formatAlike(axis, round, 10);
  return {
    axis,
    min,
    max,
    at: (value) => (value === null ? null : log && value <= from(min) ? min : to(value)),
    from,
    ticks: round.map((value) => ({ position: to(value), label: format(value) })),
    labels: round.map(format),
    option: { type: "value", min, max, splitLine: { show: false }, axisLabel: { show: false } },
  };
}

function categoryScale(axis) {
  const option = { type: "category", data: axis.categories };
  return { axis, at: Number, from: Number, ticks: [], labels: axis.categories, option };
}

/** From a value to its position, and back. */
function transformOf(axis) {
  return axis.scale === "log" ? [Math.log10, (position) => 10 ** position] : [Number, Number];
}

function drawable(axis, values) {
  return values.filter((value) => value !== null && (axis.scale !== "log" || value > 0));
}

/** A range with a margin, except where it starts at zero. */
function padded(axis, low, high) {
  const flat = high - low <= 1e-9 * Math.abs(high);
  const margin = flat ? 0.1 * Math.abs(high) || 0.1 : 0.03 * (high - low);
  return [low === 0 && axis.scale !== "log" ? 0 : low - margin, high + margin];
}

function linearTicks(min, max, count) {
  const unit = 10 ** Math.floor(Math.log10((max - min) / count));
  const step = unit * [1, 2, 5, 10].find((factor) => (max - min) / (factor * unit) <= count + 1.5);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The densest round values between two logarithms that are not too many. */
function logTicks(min, max, count) {
  const inside = (factors, stride) => {
    const values = [];
    for (let power = stride * Math.floor(min / stride); power <= max; power += stride) {
      values.push(...factors.map((factor) => Number(`${factor}e${power}`)));
    }
    return values.filter((value) => min <= Math.log10(value) && Math.log10(value) <= max);
  };
  const dense = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3]].map((factors) => inside(factors, 1));
  const sparse = inside([1], Math.ceil((max - min) / (count + 2)));
  const chosen = dense.find((values) => values.length <= count + 1) ?? sparse;
  return chosen.length > 1 || max - min > 1 ? chosen : linearTicks(10 ** min, 10 ** max, count);
}

/** Colours for the values. `share` places one from 0 to 1 along the `colours`. */
function makeShades({ axis, neutral }, values) {
  const [to, from] = transformOf(axis);
  let [min, max] = extent(drawable(axis, values)).map((value) => to(value));
  if (neutral !== null) {
    const radius = Math.max(max - to(neutral), to(neutral) - min) || 1;
    [min, max] = [to(neutral) - radius, to(neutral) + radius];
  }
  const colours = neutral === null ? SEQUENTIAL : DIVERGING;
  const share = (value) => Math.max(0, (to(value) - min) / (max - min) || 0);
  return {
    axis,
    colours,
    valueAt: (part) => from(min + part * (max - min)),
    colour: (value) => (value === null ? RULE : echarts.color.lerp(share(value), colours)),
  };
}

/** A labelled grid line for each tick. */
function tickLines(scale, side) {
  return scale.ticks.map(({ position, label }) => ({
    [side]: position,
    lineStyle: { color: RULE, type: "solid" },
    label: { position: "start", distance: 8, color: MUTED, formatter: () => label },
  }));
}
