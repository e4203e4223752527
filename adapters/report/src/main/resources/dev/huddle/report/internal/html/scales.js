// Scales place values on an axis or in a range of colours. ECharts labels a log axis at powers of
// ten only, so a log scale hands it logarithms, and draws its own ticks.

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
  const known = values.filter((value) => value !== null);
  if (axis.scale === "category") return categoryScale(axis);
  if (axis.scale === "log") return logScale(axis, known, count);
  return linearScale(axis, known, count);
}

function categoryScale(axis) {
  const option = { type: "category", data: axis.categories, axisLine: { show: true } };
  return { axis, at: (index) => index, ticks: [], labels: axis.categories, option };
}

function linearScale(axis, values, count) {
  const [low, high] = extent(values);
  const span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.abs(high) || 1;
  const unit = 10 ** Math.floor(Math.log10(span / count));
  const step = unit * [1, 2, 5, 10].find((factor) => span / (factor * unit) <= 1.25 * count);
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
  const [min, max] = [first * step, last * step];
  const label = (value) => formatValue(axis, Math.round(value / step) * step, 10);
  return {
    axis,
    min,
    max,
    at: (value) => value,
    from: (position) => position,
    ticks: [],
    labels: Array.from({ length: last - first + 1 }, (_, i) => label(min + i * step)),
    option: {
      type: "value",
      min,
      max,
      interval: step,
      splitLine: { lineStyle: { color: RULE } },
      axisLabel: { formatter: label },
    },
  };
}

function logScale(axis, values, count) {
  const [low, high] = extent(values.filter((value) => value > 0)).map(Math.log10);
  const margin = Math.max(0.03 * (high - low), 0.02);
  const [min, max] = [low - margin, high + margin];
  const ticks = logTicks(min, max, count).map((value) => ({
    position: Math.log10(value),
    label: formatValue(axis, value),
  }));
  return {
    axis,
    min,
    max,
    at: (value) => (value === null ? null : Math.max(min, Math.log10(Math.max(value, 0)))),
    from: (position) => 10 ** position,
    ticks,
    labels: ticks.map((tick) => tick.label),
    option: { type: "value", min, max, splitLine: { show: false }, axisLabel: { show: false } },
  };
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
  return dense.find((values) => values.length <= count + 1) ?? sparse;
}

/** Colours for the values. `share` places one from 0 to 1 along the `colours`. */
function makeShades({ axis, neutral }, values) {
  const log = axis.scale === "log";
  const [to, from] = log ? [Math.log10, (position) => 10 ** position] : [Number, Number];
  const drawn = values.filter((value) => value !== null && (!log || value > 0));
  let [min, max] = extent(drawn).map((value) => to(value));
  if (neutral !== null) {
    const radius = Math.max(max - to(neutral), to(neutral) - min, 0.1);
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

/** The line at which an axis' own ticks stand, for each tick of a log scale. */
function tickLines(scale, side) {
  return scale.ticks.map(({ position, label }) => ({
    [side]: position,
    lineStyle: { color: RULE, type: "solid" },
    label: { position: "start", distance: 8, color: MUTED, formatter: () => label },
  }));
}
