// Entry point: sets up the filters and draws every part of the page.
function setUpFilters() {
  const dayButton = (date) => html("button", { type: "button", value: date, onclick: () => applyFilter({ date }) }, date ? [swatch(dayColour(date)), dayName(date)] : "All days");
  const days = setContent("days", ["", ...dates].map(dayButton));
  days.hidden = dates.length < 2;
  const used = new Set(data.tours.map((tour) => tour.vehicle));
  const options = data.vehicles.filter((vehicle) => used.has(vehicle.id)).map((vehicle) => html("option", { value: vehicle.id }, vehicle.id));
  const menu = setContent("vehicle", html("option", { value: "" }, "All vehicles"), options);
  menu.addEventListener("change", () => applyFilter({ vehicle: menu.value }));
  document.getElementById("selection").addEventListener("click", () => selectTour(null));
  listeners.onFilter.push(() => {
    [...days.children].forEach((button) => button.setAttribute("aria-pressed", button.value === state.date));
    menu.value = state.vehicle;
  });
  listeners.onSelect.push(() => (setContent("selection", state.tour && `${tourName(state.tour)} ✕`).hidden = !state.tour));
}

document.title = data.name ? `${data.name}: collection plan` : "Collection plan";
setContent("title", data.name || "Livestock collection");
const horizon = dates.length && `${[...new Set([dates[0], dates[dates.length - 1]])].map(dayName).join(" to ")} ${dates[dates.length - 1].slice(0, 4)}.`;
setContent("subtitle", horizon, data.note && ` ${data.note}`);
drawVerdict();
drawFigures();
setUpFilters();
setUpMap();
setUpSheets();
listeners.onFilter.push(drawTimeline, drawSlaughter);
listeners.onSelect.push(drawTourCard, drawStock);
document.addEventListener("click", (event) => {
  const node = event.target.closest("[data-tour]");
  if (node) selectTour(data.tours[node.dataset.tour]);
});
addEventListener("resize", drawStock);
applyFilter({});
