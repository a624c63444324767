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

const toDrive = ([metres, driving, arrival, start, end]) => ({ metres, driving, arrival, start, end });
data.tours.forEach((tour, index) => {
  tour.index = index;
  tour.drives = tour.drives.map(toDrive);
  tour.driveHome = tour.driveHome && toDrive(tour.driveHome);
  tour.toAbattoir = tour.drives[tour.drives.length - 1];
  tour.end = tour.driveHome?.arrival ?? tour.wash[1];
  tour.metres = sum(tour.drives, (drive) => drive.metres) + (tour.driveHome?.metres ?? 0);
  tour.head = sum(tour.orders, (id) => orders.get(id).head);
});
const dates = [...new Set([...data.days, ...data.tours.map((tour) => tour.date)])].sort();

const state = { date: "", vehicle: "", tour: null };
const listeners = { onFilter: [], onSelect: [] };

function isShown(tour) {
  return (!state.date || tour.date === state.date) && (!state.vehicle || tour.vehicle === state.vehicle);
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
  children.flat(2).forEach((child) => child && node.append(child));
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

// A heading that starts with # marks a numeric, right-aligned column.
function table(headings, rows) {
  const align = (i) => (headings[i].startsWith("#") ? { class: "number" } : {});
  const line = ({ cells, attributes }) => html("tr", attributes, cells.map((cell, i) => html("td", align(i), cell)));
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
const formatCount = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const formatKm = (metres) => number(metres / 1000, 1);
const midnight = (date) => Date.parse(`${date}T00:00:00Z`) / 1000;
const dayName = (date) => SHORT_DATE.format(midnight(date) * 1000).replace(",", "");
const formatTime = (seconds) => new Date(seconds * 1000).toISOString().slice(-13, -8);
const dayColour = (date) => PALETTE[dates.indexOf(date) % PALETTE.length];
const swatch = (colour) => html("i", { class: "swatch", style: `background:${colour}` });
const tourName = (tour) => `${tour.vehicle}, ${dayName(tour.date)}, tour ${tour.number}`;
const farmName = (order) => order.name ?? order.farm.id;

function formatDuration(seconds) {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")} min`;
}
