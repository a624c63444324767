// The chosen head counts beside the planned ones: a row for each period, and a column for each type.
function drawSlaughter() {
  document.getElementById("slaughter-card").hidden = !data.slaughter.length;
  const shown = data.slaughter.filter((count) => !state.date || count.date === state.date);
  const types = [...new Set(shown.map((count) => count.type))].sort();
  const cell = (count) => {
    if (!count) return "";
    const change = count.chosen - count.planned;
    const chosen = change ? html("b", {}, `${number(count.chosen)} (${change > 0 ? "+" : "−"}${number(Math.abs(change))})`) : number(count.chosen);
    return [chosen, html("small", {}, `planned ${number(count.planned)}, range ${number(count.min)}–${number(count.max)}`)];
  };
  const row = (counts) => {
    const period = [`${dayName(counts[0].date)}, ${counts[0].ends}`, data.abattoirs.length > 1 && html("small", {}, counts[0].abattoir)];
    return { cells: [html("span", { class: "nowrap" }, period), ...types.map((type) => cell(counts.find((count) => count.type === type)))] };
  };
  const changed = sum(shown, (count) => Math.abs(count.chosen - count.planned));
  setContent(
    "slaughter",
    html("p", { class: "note" }, `The chosen counts differ from the planned ones by ${number(changed)} head in all.`),
    table(["Period ends", ...types.map((type) => `#${type}`)], groupBy(shown, (count) => [count.abattoir, count.date, count.ends].join()).map(row)),
  );
}
