// Each abattoir's day: its arrivals in order of time. The choice of a vehicle does not narrow it.
function drawArrivals() {
  const tours = data.tours.filter((tour) => tour.orders.length && isOfChosenDayAndAbattoir(tour)).sort((a, b) => a.date.localeCompare(b.date) || a.arrival - b.arrival);
  const day = (own) => {
    const { date, abattoir } = own[0];
    const columns = data.types.map((type, i) => i).filter((i) => own.some((tour) => tour.heads[i]));
    const row = (tour) => ({
      attributes: tourRow(tour),
      cells: [clockOn(date, tour.arrival), `${tour.vehicle}/${tour.number}`, formatSpan(date, [tour.toAbattoir.start, tour.toAbattoir.end]), ...columns.map((i) => tour.heads[i] && number(tour.heads[i]))],
    });
    const total = { cells: ["In all", "", "", ...columns.map((i) => number(sum(own, (tour) => tour.heads[i])))].map((text) => html("b", {}, text)) };
    const headings = ["Arrives", "Lorry", "Ramp", ...columns.map((i) => `#${data.types[i]}`)];
    return html("div", { class: "arrivals-day" }, html("h3", {}, html("span", { class: "print-only" }, "Arrivals at "), `${abattoir}, ${dayName(date)}`), notValidNote(), table(headings, [...own.map(row), total]));
  };
  const days = groupBy(tours, (tour) => tour.date + tour.abattoir);
  setContent("arrivals", days.map(day), !days.length && html("p", { class: "note" }, "No lorry arrives."));
  setContent("print-arrivals", `Print ${formatCount(days.length, "list")}`).hidden = !days.length;
}

function setUpArrivals() {
  document.getElementById("print-arrivals").addEventListener("click", () => {
    document.body.classList.add("prints-arrivals");
    print();
  });
  addEventListener("afterprint", () => document.body.classList.remove("prints-arrivals"));
  listeners.onFilter.push(drawArrivals);
}
