// The report's data, the filter and selection state, and DOM and formatting functions. Text is only inserted as text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (list) => new Map(list.map((item) => [item.id, item]));
const orders = byId(data.orders);
const vehicles = byId(data.vehicles);
const categories = byId(data.categories);
const abattoirs = byId(data.abattoirs);

// The palette of Okabe and Ito, which colour-blind readers can tell apart.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"];
const DAY = 86400;

const toDrive = ([metres, driving, start, end]) => ({ metres, driving, start, end });
data.tours.forEach((tour, index) => {
  tour.index = index;
  tour.drives = tour.drives.map(toDrive);
  tour.driveHome = tour.driveHome && toDrive(tour.driveHome);
  tour.toAbattoir = tour.drives[tour.drives.length - 1];
  tour.ready ??= tour.wash[1];
  tour.end = tour.driveHome?.end ?? tour.ready;
  // A tour without stops ends at its last waypoint.
  tour.isEmptyRun = !tour.orders.length && tour.via[0].length > 0;
  tour.destination = tour.isEmptyRun ? tour.via[0].at(-1) : abattoirs.get(tour.abattoir);
  tour.places = tour.orders.map((id, i) => tour.transfers[i] || orders.get(id).farm);
  tour.metres = sum(tour.drives, (drive) => drive.metres) + (tour.driveHome?.metres ?? 0);
  tour.head = sum(tour.orders, (id) => orders.get(id).head);
});
const dates = [...new Set([...data.days, ...data.tours.map((tour) => tour.date)])].sort();
const usedVehicles = ((used) => [...vehicles.keys()].filter((id) => used.has(id)))(new Set(data.tours.map((tour) => tour.vehicle)));
const faultyTours = data.tours.filter((tour) => tour.faults.length);

// `only` narrows the page to some tours at fault, and `tour` is the selected one, and `sheet` the key of the open sheet.
const state = { date: "", vehicle: "", abattoir: "", only: null, tour: null, sheet: "" };
const listeners = { onFilter: [], onSelect: [], onResize: [] };
const isOneDay = () => Boolean(state.date) || dates.length === 1;

const isOfChosenDayAndAbattoir = (tour) => (!state.date || tour.date === state.date) && (!state.abattoir || tour.abattoir === state.abattoir);
const sheetKey = (tour) => `${tour.date}.${tour.vehicle}`;
const tourRow = (tour) => ({ "data-tour": tour.index, tabindex: 0 });

function isShown(tour) {
  return isOfChosenDayAndAbattoir(tour) && (!state.vehicle || tour.vehicle === state.vehicle) && (!state.only || state.only.includes(tour));
}

function applyFilter(changes) {
  Object.assign(state, changes);
  listeners.onFilter.forEach((draw) => draw());
  selectTour(state.tour && isShown(state.tour) ? state.tour : null);
}

function selectTour(tour) {
  state.tour = tour;
  listeners.onSelect.forEach((draw) => draw());
  document.querySelectorAll(".selected").forEach((node) => node.classList.remove("selected"));
  document.querySelectorAll(`[data-tour="${tour?.index}"]`).forEach((node) => {
    node.classList.add("selected");
    node.closest(".sheet")?.classList.add("selected");
  });
}

function populate(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  children.flat(Infinity).forEach((child) => child && node.append(child));
  return node;
}

function html(tag, attributes = {}, ...children) {
  return populate(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return populate(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function setContent(id, ...children) {
  const node = document.getElementById(id);
  node.replaceChildren();
  return populate(node, {}, children);
}

// A heading that starts with # marks a numeric, right-aligned column. A row has `cells`, or a `title` across all columns.
function table(headings, rows) {
  const align = (i) => (headings[i].startsWith("#") ? { class: "number" } : {});
  const line = ({ cells, title, attributes }) =>
    html("tr", attributes, title ? html("th", { colspan: headings.length, class: "title" }, title) : cells.map((cell, i) => html("td", align(i), cell)));
  const head = html("tr", {}, headings.map((heading, i) => html("th", align(i), heading.replace("#", ""))));
  return html("div", { class: "scroll" }, html("table", {}, html("thead", {}, head), html("tbody", {}, rows.map(line))));
}

function sum(list, valueOf) {
  return list.reduce((total, item) => total + valueOf(item), 0);
}

function groupBy(list, key) {
  const map = new Map();
  list.forEach((item) => (map.get(key(item)) ?? map.set(key(item), []).get(key(item))).push(item));
  return [...map.values()];
}

const DIGITS = [0, 1, 2].map((n) => new Intl.NumberFormat("en-GB", { minimumFractionDigits: n, maximumFractionDigits: n }));
const SHORT_DATE = new Intl.DateTimeFormat("en-GB", { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });
const number = (value, decimals = 0) => DIGITS[decimals].format(value);
const plural = (n, noun) => (n === 1 ? noun : `${noun}s`);
const formatCount = (n, noun) => `${number(n)} ${plural(n, noun)}`;
const unbroken = (text) => text.replaceAll(" ", "\u00a0");
const formatKm = (metres) => number(metres / 1000, 1);
const midnight = (date) => Date.parse(`${date}T00:00:00Z`) / 1000;
const dayNameAt = (seconds) => unbroken(SHORT_DATE.format(seconds * 1000).replace(",", ""));
const dayName = (date) => dayNameAt(midnight(date));
const formatTime = (seconds) => new Date(seconds * 1000).toISOString().slice(-13, -8);
const dayColour = (date) => PALETTE[dates.indexOf(date) % PALETTE.length];
const tourColour = (tour) => (isOneDay() ? vehicleColour(tour.vehicle) : dayColour(tour.date));
const swatch = (colour) => html("i", { class: "swatch", style: `background:${colour}` });
const tourName = (tour) => `${tour.vehicle}, ${dayName(tour.date)}, tour\u00a0${tour.number}`;
const faultRules = (tour) => [...new Set(tour.faults.map((fault) => fault.rule))].join(", ");
const farmName = (order) => order.name ?? order.farm.id;
const formatSpan = (date, [from, to]) => `${clockOn(date, from)}\u2060–\u2060${clockOn(date, to)}`;
const periodEndName = (seconds) => unbroken(`${dayNameAt(seconds - 1)}, ${seconds % DAY ? formatTime(seconds) : "24:00"}`);

// Beyond the palette, the hues step by the golden angle, so that no two vehicles share a colour.
function vehicleColour(id) {
  const index = usedVehicles.indexOf(id);
  return PALETTE[index] ?? `hsl(${(index * 137.5 + 30) % 360} 62% ${index % 2 ? 30 : 48}%)`;
}

// A time of day, with the day's name if it is not on the given date.
function clockOn(date, seconds) {
  const since = seconds - midnight(date);
  return since === DAY ? "24:00" : since >= 0 && since < DAY ? formatTime(seconds) : `${dayNameAt(seconds)} ${formatTime(seconds)}`;
}

function formatDuration(seconds) {
  const minutes = Math.round(seconds / 60);
  return unbroken(minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${String(minutes % 60).padStart(2, "0")} min`);
}

function formatChange({ planned, chosen }) {
  return `${number(chosen)} (${chosen > planned ? "+" : "−"}${number(Math.abs(chosen - planned))})`;
}

// A message of the checker, whose dates and durations would otherwise break across lines.
function prose(text) {
  return text.split(/(\d{4}-\d\d-\d\d(?:T[\d:]*\d)?|\d+ (?:h|min|s)\b)/).map((part, i) => (i % 2 ? html("span", { class: "nowrap" }, part) : part));
}
