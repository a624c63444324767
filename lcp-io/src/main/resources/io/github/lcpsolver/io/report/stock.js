// The simulator's stock for each abattoir and type, against its limits.
function drawStock() {
  const note = (text) => html("p", { class: "note" }, text);
  if (!data.lines) return setContent("stock", note("The plan cannot be simulated: it names what the problem lacks, or uses a road that does not exist."));
  const lines = data.lines.filter((line) => line.stock.length && (!state.abattoir || line.abattoir === state.abattoir));
  if (!lines.length) return setContent("stock", note("There is no lairage, so no stock is followed."));
  const width = Math.max(300, document.getElementById("stock").clientWidth);
  setContent(
    "stock",
    note(`The dots are the ends of the periods.${data.verdict.rules === "published" ? " These rules test the capacity only there." : ""} Below zero the line is waiting for animals.`),
    lines.map((line) => stockChart(line, width)),
  );
  document.querySelectorAll("#stock svg").forEach((chart) => separateLabels(chart.querySelectorAll("text"), chart));
}

// The spans of time in which a polyline is above a level; if so asked, only while it rises, for a line waits only while it is due to run.
function spansAbove(points, level, onlyRising) {
  const spans = [];
  points.slice(1).forEach(([end, last], i) => {
    const [start, first] = points[i];
    if (end === start || Math.max(first, last) <= level || (onlyRising && last <= first)) return;
    const crossing = start + ((end - start) * (level - first)) / (last - first);
    const span = [first < level ? crossing : start, last < level ? crossing : end];
    if (spans.at(-1)?.[1] === span[0]) spans.at(-1)[1] = span[1];
    else spans.push(span);
  });
  return spans;
}

function spanTotal(words, spans) {
  const seconds = sum(spans, ([from, to]) => to - from);
  const times = isOneDay() ? `: ${spans.map((span) => formatSpan(state.date || dates[0], span)).join(", ")}` : " in all";
  return seconds >= 1 && html("span", { class: "flag" }, `${words} ${seconds < 60 ? `${number(seconds)}\u00a0s` : formatDuration(seconds)}${times}`);
}

function stockChart(line, width) {
  const from = state.date ? midnight(state.date) : Math.floor(line.stock[0][0] / DAY) * DAY;
  const to = state.date ? from + DAY : Math.max(from + DAY, Math.ceil(line.stock[line.stock.length - 1][0] / DAY) * DAY);
  const within = ([moment]) => moment >= from && moment <= to;
  const before = line.stock.filter(([moment]) => moment <= from).pop() ?? line.stock[0];
  const levels = [[from, before[1]], ...line.stock.filter(within)];
  levels.push([to, levels[levels.length - 1][1]]);
  const low = Math.floor(levels.reduce((min, [, heads]) => Math.min(min, heads), 0));
  const high = Math.ceil(levels.reduce((max, [, heads]) => Math.max(max, heads), Math.max(1, line.safety, line.capacity ?? 0)));
  const widest = -Math.max(high, -low);
  const [left, right, top, bottom] = [Math.max(52, 10 + 7 * number(widest).length), width - 8, 16, 150];
  const x = (moment) => (left + ((right - left) * (moment - from)) / (to - from)).toFixed(1);
  const y = (heads) => Number((bottom - ((bottom - top) * (heads - low)) / (high - low)).toFixed(1));
  const level = (heads, stroke, dashes) => svg("path", { d: `M${left} ${y(heads)}H${right}`, stroke, "stroke-dasharray": dashes });
  const label = (atX, atY, anchor, text) => svg("text", { x: atX, y: atY, "text-anchor": anchor }, text);
  const limits = [
    line.capacity !== undefined && { heads: line.capacity, name: "capacity", stroke: "#d55e00", dashes: "7 4" },
    line.safety && { heads: line.safety, name: "safety stock", stroke: "#566575", dashes: "2 3" },
  ].filter(Boolean);
  const limitKey = ({ heads, name, stroke }) => html("span", {}, html("i", { class: "limit", style: `border-color:${stroke}` }), `${name} ${number(heads)}`);
  const ends = line.ends.filter(within);

  const step = to - from > DAY ? DAY * Math.ceil((to - from) / DAY / (width / 44)) : DAY / (width < 600 ? 4 : 8);
  const roomForDate = ((right - left) * step) / (to - from) >= 80 || to - from > 7 * DAY;
  const ticks = Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => from + i * step).map((moment) => {
    const name = step < DAY ? formatTime(moment) : dayNameAt(moment).slice(0, roomForDate ? undefined : 3);
    return [svg("path", { d: `M${x(moment)} ${top}V${bottom + 14}`, stroke: "#dce2e8" }), label(Number(x(moment)) + 3, bottom + 14, "start", name)];
  });
  const path = levels.map(([moment, heads]) => `${x(moment)} ${y(heads)}`).join("L");
  const dot = ([moment, heads]) => svg("circle", { cx: x(moment), cy: y(heads), r: 3, fill: "#1c2733" }, svg("title", {}, `${formatTime(moment)}: ${number(heads)}`));
  const tour = state.tour?.abattoir === line.abattoir && within([state.tour.toAbattoir.end]) && state.tour;
  const name = data.abattoirs.length > 1 ? `${line.type} at ${line.abattoir}` : line.type;
  return html(
    "div",
    { class: "chart" },
    html(
      "h3",
      {},
      name,
      html("span", {}, `peak ${number(levels.reduce((max, [, heads]) => Math.max(max, heads), 0))}`),
      limits.map(limitKey),
      spanTotal("line waits", spansAbove(levels.map(([moment, heads]) => [moment, -heads]), 0, true)),
      line.capacity !== undefined && spanTotal("overfull for", spansAbove(levels, line.capacity, false)),
    ),
    svg(
      "svg",
      { viewBox: `0 0 ${width} 170`, role: "img", "aria-label": `Stock of ${name}` },
      ticks,
      svg("path", { d: `M${left} ${y(0)}L${path}V${y(0)}Z`, fill: "#0072b2", "fill-opacity": 0.14 }),
      level(0, "#566575", "none"),
      [...new Set([0, ...limits.map((limit) => limit.heads), high, low])].map((heads) => label(left - 6, y(heads) + 4, "end", number(heads))),
      svg("path", { d: `M${path}`, fill: "none", stroke: "#0072b2", "stroke-width": 1.5 }),
      limits.map((limit) => level(limit.heads, limit.stroke, limit.dashes)),
      ends.length <= width / 2 && ends.map(dot),
      tour && svg("path", { d: `M${x(tour.toAbattoir.end)} 4V${bottom}`, stroke: "#1c2733", "stroke-width": 2, "data-tour": tour.index }, svg("title", {}, `${tourName(tour)} is unloaded`)),
    ),
  );
}
