// The verdict, the key figures, and the panel of the selected tour.
function drawVerdict() {
  const faults = data.violations;
  const item = (fault) => {
    const tour = data.tours.find((one) => one.orders.includes(fault.subject));
    const vehicle = tour?.vehicle ?? (vehicles.has(fault.subject) ? fault.subject : "");
    const go = () => {
      filter({ date: tour?.date ?? (dates.includes(fault.date) ? fault.date : ""), vehicle });
      select(tour ?? null);
      document.getElementById(vehicle ? "filters" : "stock").scrollIntoView({ block: vehicle ? "start" : "center" });
    };
    const button = (vehicle || fault.rule.startsWith("S")) && html("button", { type: "button", onclick: go }, "Show");
    return html("li", {}, html("span", { class: "rule" }, fault.rule), fault.message, button);
  };
  const heading = faults.length ? `✕ Not valid: ${count(faults.length, "violation")}` : "✓ Valid: the plan keeps every rule";
  const reasons = data.unassigned.map((entry) => html("li", {}, entry.reason || entry.order));
  show(
    "verdict",
    html("h2", {}, heading),
    faults.length && html("ul", {}, faults.map(item)),
    reasons.length &&
      html("details", faults.length ? { open: "" } : {}, html("summary", {}, `${count(reasons.length, "order")} left out`), html("ul", {}, reasons)),
  ).classList.toggle("bad", faults.length > 0);
}

function drawFigures() {
  const { cost, metres, driving, meanRide, longestRide, nights } = data.figures;
  const figure = (value, label) => html("div", { class: "figure" }, html("b", {}, value), html("span", {}, label));
  const collected = new Set(data.tours.flatMap((tour) => tour.orders)).size;
  const used = new Set(data.tours.map((tour) => tour.vehicle)).size;
  show(
    "figures",
    figure(`${number(metres / 1000, metres < 1e6 ? 1 : 0)} km`, `in ${number(driving / 3600, 1)} hours`),
    Math.abs(cost - metres / 1000) > 0.01 && figure(number(cost, cost < 1e4 ? 2 : 0), "cost"),
    figure(number(data.tours.length), `tours, by ${count(used, "vehicle")}`),
    figure(number(collected), `of ${count(data.orders.length, "order")}`),
    figure(number(sum(data.tours, (tour) => tour.head)), "animals"),
    figure(span(meanRide), "mean ride"),
    figure(span(longestRide), "longest ride"),
    data.lines?.length && figure(number(nights), "animal nights in lairage"),
  );
}

function drawTourCard() {
  const tour = state.tour;
  if (tour) {
    const figures = `${km(tour.metres)} km, ${count(tour.head, "animal")}, ${clock(tour.depart)} to ${clock(tour.wash[1])}`;
    show("tour-card", html("h2", {}, tourName(tour)), html("p", { class: "note" }, figures), stopTable(tour), html("h3", {}, "Pens"), lorry(tour));
  } else {
    const shown = data.tours.filter(isShown);
    const rows = shown.map((one) => ({
      attributes: { "data-tour": one.index },
      cells: [[swatch(dayColour(one.date)), dayName(one.date)], one.vehicle, clock(one.depart), number(one.orders.length), number(one.head), km(one.metres)],
    }));
    show(
      "tour-card",
      html("h2", {}, count(shown.length, "tour")),
      html("p", { class: "note" }, "Choose a tour here, on the map or in the timeline to see its stops and pens."),
      table(["Day", "Vehicle", "Departs", "#Stops", "#Head", "#km"], rows),
    );
  }
  document.getElementById("tour-card").scrollTop = 0;
}
