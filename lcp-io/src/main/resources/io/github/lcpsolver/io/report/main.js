// Puts the page together.
function setUpFilters() {
  const chip = (date) => html("button", { type: "button", value: date, onclick: () => filter({ date }) }, date ? [swatch(dayColour(date)), dayName(date)] : "All days");
  const days = show("days", ["", ...dates].map(chip));
  days.hidden = dates.length < 2;
  const used = new Set(data.tours.map((tour) => tour.vehicle));
  const options = data.vehicles.filter((vehicle) => used.has(vehicle.id)).map((vehicle) => html("option", { value: vehicle.id }, vehicle.id));
  const menu = show("vehicle", html("option", { value: "" }, "All vehicles"), options);
  menu.addEventListener("change", () => filter({ vehicle: menu.value }));
  document.getElementById("selection").addEventListener("click", () => select(null));
  views.filtered.push(() => {
    [...days.children].forEach((button) => button.setAttribute("aria-pressed", button.value === state.date));
    menu.value = state.vehicle;
  });
  views.selected.push(() => (show("selection", state.tour && `${tourName(state.tour)} ✕`).hidden = !state.tour));
}

document.title = data.name ? `${data.name}: collection plan` : "Collection plan";
show("title", data.name || "Livestock collection");
const horizon = dates.length && `${[...new Set([dates[0], dates[dates.length - 1]])].map(dayName).join(" to ")} ${dates[dates.length - 1].slice(0, 4)}.`;
show("subtitle", horizon, data.note && ` ${data.note}`);
drawVerdict();
drawFigures();
setUpFilters();
setUpMap();
setUpSheets();
views.filtered.push(drawTimeline);
views.selected.push(drawTourCard, drawStock);
document.addEventListener("click", (event) => {
  const node = event.target.closest("[data-tour]");
  if (node) select(data.tours[node.dataset.tour]);
});
addEventListener("resize", drawStock);
filter({});
