// The cost by term: of the whole plan, and of the tours that are shown.
function setUpCosts() {
  // Where the cost is the kilometres, the list of the tours has it already.
  document.getElementById("costs-card").hidden = Math.abs(data.figures.cost - data.figures.metres / 1000) <= 0.01;
  listeners.onFilter.push(drawCosts);
}

function drawCosts() {
  const amounts = (values) => [...values, sum(values, (value) => value)].map((value) => number(value, 2));
  const row = (tour) => ({ attributes: tourRow(tour), cells: [html("span", { class: "nowrap" }, tourName(tour)), ...amounts(tour.costs)] });
  const total = { cells: ["Whole plan", ...amounts(data.costs.map((term) => term.amount))].map((text) => html("b", {}, text)) };
  const ofNoTour = data.costs.filter((term, i) => data.tours.every((tour) => !tour.costs[i])).map((term) => term.name);
  setContent(
    "costs",
    ofNoTour.length && html("p", { class: "note" }, `The cost of ${ofNoTour.join(" and ")} belongs to no tour.`),
    table(["Tour", ...data.costs.map((term) => `#${term.name}`), "#Cost"], [total, ...data.tours.filter(isShown).map(row)]),
  );
}
