// The chosen head counts beside the planned ones: a row for each period, and a column for each type.
const MAX_PERIOD_ROWS = 500;

function setUpSlaughter() {
  document.getElementById("slaughter-card").hidden = !data.slaughter.length;
  listeners.onFilter.push(drawSlaughter);
}

function drawSlaughter() {
  const shown = data.slaughter.filter((count) => !state.date || count.date === state.date);
  const types = [...new Set(shown.map((count) => count.type))].sort();
  const cell = (count) => {
    if (!count) return "";
    const chosen = count.chosen === count.planned ? number(count.chosen) : html("b", {}, formatChange(count));
    return [chosen, html("small", {}, html("span", {}, `planned ${number(count.planned)},`), " ", html("span", {}, `range ${number(count.min)}–${number(count.max)}`))];
  };
  const row = (counts) => {
    const period = [`${dayName(counts[0].date)} ${counts[0].ends}`, data.abattoirs.length > 1 && html("small", {}, counts[0].abattoir)];
    return { cells: [period, ...types.map((type) => cell(counts.find((count) => count.type === type)))] };
  };
  const changed = sum(shown, (count) => Math.abs(count.chosen - count.planned));
  const periods = groupBy(shown, (count) => [count.abattoir, count.date, count.ends].join());
  const note = (text) => html("p", { class: "note" }, text);
  if (!shown.length) return setContent("slaughter", note("No head count has a range on this day."));
  setContent(
    "slaughter",
    note(changed ? `The chosen counts differ from the planned ones by ${number(changed)} head in all.` : "Every chosen count is the planned one."),
    table(["Period ends", ...types.map((type) => `#${type}`)], periods.slice(0, MAX_PERIOD_ROWS).map(row)),
    periods.length > MAX_PERIOD_ROWS && note(`These are the first ${MAX_PERIOD_ROWS} of ${formatCount(periods.length, "period")}. Choose a day to see the others.`),
  );
}
