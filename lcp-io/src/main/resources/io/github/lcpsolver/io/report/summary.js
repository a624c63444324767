// The verdict, the key figures, and the panel of the selected tour.
function drawVerdict() {
  const violations = data.violations;
  const item = (violation) => {
    const tour = data.tours.find((one) => one.orders.includes(violation.subject));
    const vehicle = tour?.vehicle ?? (vehicles.has(violation.subject) ? violation.subject : "");
    const showViolation = () => {
      applyFilter({ date: tour?.date ?? (dates.includes(violation.date) ? violation.date : ""), vehicle });
      selectTour(tour ?? null);
      document.getElementById(vehicle ? "filters" : "stock").scrollIntoView({ block: vehicle ? "start" : "center" });
    };
    const button = (vehicle || violation.rule.startsWith("S")) && html("button", { type: "button", onclick: showViolation }, "Show");
    return html("li", {}, html("span", { class: "rule" }, violation.rule), violation.message, button);
  };
  const heading = violations.length ? `✕ Not valid: ${formatCount(violations.length, "violation")}` : "✓ Valid: the plan keeps every rule";
  const reasons = data.unassigned.map((entry) => html("li", {}, entry.reason || entry.order));
  setContent(
    "verdict",
    html("h2", {}, heading),
    violations.length && html("ul", {}, violations.map(item)),
    reasons.length &&
      html("details", violations.length ? { open: "" } : {}, html("summary", {}, `${formatCount(reasons.length, "order")} left out`), html("ul", {}, reasons)),
  ).classList.toggle("bad", violations.length > 0);
}

function drawFigures() {
  const { cost, metres, driving, meanRide, longestRide, longestStay, nights } = data.figures;
  const figure = (value, label) => html("div", { class: "figure" }, html("b", {}, value), html("span", {}, label));
  const collected = new Set(data.tours.flatMap((tour) => tour.orders)).size;
  const used = new Set(data.tours.map((tour) => tour.vehicle)).size;
  setContent(
    "figures",
    figure(`${number(metres / 1000, metres < 1e6 ? 1 : 0)} km`, `in ${number(driving / 3600, 1)} hours`),
    Math.abs(cost - metres / 1000) > 0.01 && figure(number(cost, cost < 1e4 ? 2 : 0), "cost"),
    figure(number(data.tours.length), `tours, by ${formatCount(used, "vehicle")}`),
    figure(number(collected), `of ${formatCount(data.orders.length, "order")}`),
    figure(number(sum(data.tours, (tour) => tour.head)), "animals"),
    figure(formatDuration(meanRide), "mean ride"),
    figure(formatDuration(longestRide), "longest ride"),
    longestStay !== undefined && figure(formatDuration(longestStay), "longest stay in lairage"),
    data.lines?.length && figure(number(nights), "animal nights in lairage"),
  );
}

function drawTourCard() {
  const tour = state.tour;
  if (tour) {
    const figures = `${formatKm(tour.metres)} km, ${formatCount(tour.head, "animal")}, ${formatTime(tour.depart)} to ${formatTime(tour.end)}`;
    setContent("tour-card", html("h2", {}, tourName(tour)), html("p", { class: "note" }, figures), stopTable(tour), html("h3", {}, "Pens"), vehicleDiagram(tour));
  } else {
    const shown = data.tours.filter(isShown);
    const rows = shown.map((one) => ({
      attributes: { "data-tour": one.index },
      cells: [[swatch(dayColour(one.date)), dayName(one.date)], one.vehicle, formatTime(one.depart), number(one.orders.length), number(one.head), formatKm(one.metres)],
    }));
    setContent(
      "tour-card",
      html("h2", {}, formatCount(shown.length, "tour")),
      html("p", { class: "note" }, "Choose a tour here, on the map or in the timeline to see its stops and pens."),
      table(["Day", "Vehicle", "Departs", "#Stops", "#Head", "#km"], rows),
    );
  }
  document.getElementById("tour-card").scrollTop = 0;
}
