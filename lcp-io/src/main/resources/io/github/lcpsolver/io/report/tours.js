// The list of the tours, or the stops and pens of the selected one.
function setUpTourCard() {
  const card = document.getElementById("tour-card");
  let [listPosition, before] = [0, null];
  listeners.onSelect.push(() => {
    const hadFocus = card.contains(document.activeElement);
    if (!before) listPosition = card.scrollTop;
    setContent("tour-card", state.tour ? tourDetails(state.tour) : tourList()).scrollTop = state.tour ? 0 : listPosition;
    if (hadFocus) card.querySelector(state.tour ? "button" : `[data-tour="${before?.index}"]`)?.focus({ preventScroll: true });
    before = state.tour;
  });
}

// Selects a tour, even one that the filters hide, and brings its stops into view.
function showTour(tour) {
  if (!isShown(tour)) applyFilter({ date: "", vehicle: "", abattoir: "", only: null });
  selectTour(tour);
  document.getElementById("tour-card").scrollIntoView({ block: "nearest" });
}

function tourDetails(tour) {
  const figures = `${formatKm(tour.metres)} km, ${formatCount(tour.head, "animal")}, ${clockOn(tour.date, tour.depart)} to ${clockOn(tour.date, tour.end)}.`;
  return [
    html("div", { class: "heading" }, html("h2", {}, tourName(tour)), html("button", { type: "button", onclick: () => selectTour(null) }, "Close")),
    html("p", { class: "note" }, figures, tour.hours && ` The vehicle’s hours are ${formatSpan(tour.date, tour.hours)}.`),
    faultList(tour),
    stopTable(tour),
    html("h3", {}, "Pens"),
    vehicleDiagram(tour),
  ];
}

function tourList() {
  const shown = data.tours.filter(isShown);
  const row = (tour) => ({
    attributes: { ...tourRow(tour), class: tour.faults.length ? "at-fault" : "" },
    cells: [
      html("span", { class: "nowrap" }, swatch(tourColour(tour)), tour.vehicle),
      [number(tour.number), tour.faults.length && html("span", { class: "flag" }, `\u00a0✕ ${faultRules(tour)}`)],
      formatTime(tour.depart),
      number(tour.orders.length),
      number(tour.head),
      formatKm(tour.metres),
    ],
  });
  const day = (tours) => [...(isOneDay() ? [] : [{ title: dayName(tours[0].date) }]), ...tours.map(row)];
  return [
    html("h2", {}, formatCount(shown.length, "tour")),
    html("p", { class: "note" }, "Choose a tour here, on the map or in the timeline to see its stops and pens."),
    table(["Vehicle", "Tour", "Departs", "#Stops", "#Head", "#km"], groupBy(shown, (tour) => tour.date).flatMap(day)),
  ];
}
