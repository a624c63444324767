// Entry point: sets up the links and the filters, and draws every part of the page.
function setUpLinks() {
  const sections = [...document.querySelectorAll("main [data-link]")].filter((section) => !section.hidden);
  // The address holds the reader's choices, so a link only scrolls.
  const scrollTo = (section) => (event) => {
    event.preventDefault();
    section.scrollIntoView();
  };
  const link = (section) => html("a", { href: `#${section.id}`, onclick: scrollTo(section) }, section.dataset.link);
  setContent("links", sections.map((section) => link(section)));
  // A link must not scroll its section under the bars that stay at the top.
  const filters = document.getElementById("filters");
  const leaveRoom = () => document.body.style.setProperty("--filters", `${filters.offsetHeight}px`);
  listeners.onSelect.push(leaveRoom);
  listeners.onResize.push(leaveRoom);
}

function setUpMenu(name, ids) {
  const menu = setContent(name, html("option", { value: "" }, `All ${name}s`), ids.map((id) => html("option", { value: id }, id)));
  menu.addEventListener("change", () => applyFilter({ [name]: menu.value }));
  listeners.onFilter.push(() => (menu.value = state[name]));
  return menu;
}

function setUpFilters() {
  const dayButton = (date) => html("button", { type: "button", value: date, onclick: () => applyFilter({ date }) }, date ? [swatch(dayColour(date)), dayName(date)] : "All days");
  const days = setContent("days", ["", ...dates].map(dayButton));
  days.hidden = dates.length < 2;
  setUpMenu("vehicle", usedVehicles);
  setUpMenu("abattoir", [...abattoirs.keys()]).hidden = abattoirs.size < 2;
  document.getElementById("selection").addEventListener("click", () => selectTour(null));
  const faults = document.getElementById("faults");
  faults.hidden = !faultyTours.length;
  faults.addEventListener("click", () => applyFilter(state.only ? { only: null } : { only: faultyTours, date: "", vehicle: "", abattoir: "" }));
  listeners.onFilter.push(() => {
    const count = state.only && state.only !== faultyTours ? `${number(state.only.length)} of ` : "";
    setContent("faults", `Only ${count}${formatCount(faultyTours.length, "tour")} at fault`).setAttribute("aria-pressed", Boolean(state.only));
    [...days.children].forEach((button) => button.setAttribute("aria-pressed", button.value === state.date));
    const pressed = days.querySelector("[aria-pressed=true]");
    days.scrollLeft = Math.max(pressed.offsetLeft + pressed.offsetWidth - days.clientWidth, Math.min(days.scrollLeft, pressed.offsetLeft));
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
drawLeftOut();
setUpLookUp();
setUpFilters();
setUpTourCard();
setUpMap();
setUpArrivals();
setUpSheets();
setUpSlaughter();
setUpCosts();
setUpLinks();
listeners.onFilter.push(drawTimeline);
listeners.onSelect.push(drawStock);
listeners.onResize.push(separateTimelineLabels, drawStock);
document.addEventListener("click", (event) => {
  const node = event.target.closest("[data-tour]");
  if (node) (node.closest("#sheets, #stock, #tour-card") ? selectTour : showTour)(data.tours[node.dataset.tour]);
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") selectTour(null);
  if (["Enter", " "].includes(event.key) && event.target.matches("tr[data-tour]")) {
    event.preventDefault();
    event.target.click();
  }
});
addEventListener("resize", () => listeners.onResize.forEach((draw) => draw()));
setUpAddress();
