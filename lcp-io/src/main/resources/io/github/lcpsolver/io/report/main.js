// Entry point: sets up the links and the filters, and draws every part of the page.
function setUpLinks() {
  const sections = [...document.querySelectorAll("main [data-link]")].filter((section) => !section.hidden);
  setContent("links", sections.map((section) => html("a", { href: `#${section.id}` }, section.dataset.link)));
  // A link must not scroll its section under the bars that stay at the top.
  const filters = document.getElementById("filters");
  const leaveRoom = () => document.body.style.setProperty("--filters", `${filters.offsetHeight}px`);
  listeners.onSelect.push(leaveRoom);
  listeners.onResize.push(leaveRoom);
}

function setUpFilters() {
  const dayButton = (date) => html("button", { type: "button", value: date, onclick: () => applyFilter({ date }) }, date ? [swatch(dayColour(date)), dayName(date)] : "All days");
  const days = setContent("days", ["", ...dates].map(dayButton));
  days.hidden = dates.length < 2;
  const options = usedVehicles.map((id) => html("option", { value: id }, id));
  const menu = setContent("vehicle", html("option", { value: "" }, "All vehicles"), options);
  menu.addEventListener("change", () => applyFilter({ vehicle: menu.value }));
  document.getElementById("selection").addEventListener("click", () => selectTour(null));
  const faults = document.getElementById("faults");
  faults.hidden = !faultyTours.length;
  faults.addEventListener("click", () => applyFilter(state.only ? { only: null } : { only: faultyTours, date: "", vehicle: "" }));
  listeners.onFilter.push(() => {
    const count = state.only && state.only !== faultyTours ? `${number(state.only.length)} of ` : "";
    setContent("faults", `Only ${count}${formatCount(faultyTours.length, "tour")} at fault`).setAttribute("aria-pressed", Boolean(state.only));
    [...days.children].forEach((button) => button.setAttribute("aria-pressed", button.value === state.date));
    const pressed = days.querySelector("[aria-pressed=true]");
    days.scrollLeft = Math.max(pressed.offsetLeft + pressed.offsetWidth - days.clientWidth, Math.min(days.scrollLeft, pressed.offsetLeft));
    menu.value = state.vehicle;
  });
  listeners.onSelect.push(() => (setContent("selection", state.tour && `${tourName(state.tour)} ✕`).hidden = !state.tour));
}

document.title = data.name ? `${data.name}: collection plan` : "Collection plan";
setContent("title", data.name || "Livestock collection");
const horizon = dates.length && `${[...new Set([dates[0], dates[dates.length - 1]])].map(dayName).join(" to ")}\u00a0${dates[dates.length - 1].slice(0, 4)}.`;
setContent("subtitle", horizon, data.now && html("b", {}, ` Replanned on ${dayNameAt(data.now)} at ${formatTime(data.now)}.`), data.note && ` ${data.note}`);
drawVerdict();
drawChanges();
drawFigures();
setUpFilters();
setUpMap();
setUpSheets();
setUpSlaughter();
setUpCosts();
setUpLinks();
listeners.onFilter.push(drawTimeline);
listeners.onSelect.push(drawTourCard, drawStock);
listeners.onResize.push(separateTimelineLabels, drawStock);
document.addEventListener("click", (event) => {
  const node = event.target.closest("[data-tour]");
  if (node) selectTour(data.tours[node.dataset.tour]);
});
addEventListener("resize", () => listeners.onResize.forEach((draw) => draw()));
applyFilter({});
