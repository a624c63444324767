// Finds orders by their own id, or by their farm's name, id or phone. It also lists the orders that are left out.
const MAX_HITS = 30;
const MIN_PHONE_DIGITS = 5;
const visits = new Map(data.tours.flatMap((tour) => tour.orders.map((id, stop) => [id, { tour, stop }])));
const simplify = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function findOrders(query) {
  const words = simplify(query).split(/\s+/).filter(Boolean);
  const keys = (order) => [order.id, order.farm.id, order.name ?? ""].map(simplify);
  const digits = /^[+\d\s]+$/.test(query) ? query.replace(/\D/g, "") : "";
  const hasPhone = (order) => digits.length >= MIN_PHONE_DIGITS && order.phone?.replace(/\D/g, "").includes(digits);
  const isExact = (order) => keys(order).includes(words.join(" "));
  const hits = data.orders.filter((order) => hasPhone(order) || words.every((word) => keys(order).some((key) => key.includes(word))));
  return [...hits.filter(isExact), ...hits.filter((order) => !isExact(order))];
}

const farmCell = (order) => [farmName(order), html("small", {}, [order.name && order.farm.id, order.phone].filter(Boolean).join(" · "))];
const orderCell = (order) => [order.id, html("small", {}, order.animals)];

function hitRow(order) {
  const { tour, stop } = visits.get(order.id) ?? {};
  if (!tour) return { cells: [farmCell(order), orderCell(order), [html("span", { class: "flag" }, "Left out"), html("small", {}, prose(order.reason ?? ""))], ""] };
  const when = [`${dayName(tour.date)} ${clockOn(tour.date, tour.drives[stop].start)}`, order.pickUp && html("small", {}, `expected ${formatSpan(tour.date, order.pickUp)}`)];
  return { attributes: tourRow(tour), cells: [farmCell(order), orderCell(order), when, [tour.vehicle, html("small", {}, `tour\u00a0${tour.number}, stop\u00a0${stop + 1}`)]] };
}

function setUpLookUp() {
  const box = document.getElementById("query");
  const draw = () => {
    const hits = box.value.trim() ? findOrders(box.value) : null;
    const count = hits && (hits.length ? `${formatCount(hits.length, "order")}${hits.length > MAX_HITS ? `; here are the first ${MAX_HITS}` : ""}.` : "No farm or order matches.");
    setContent("hits", html("p", { class: "note", role: "status" }, count), hits?.length && table(["Farm", "Order", "When", "Lorry"], hits.slice(0, MAX_HITS).map(hitRow))).hidden = !hits;
  };
  box.addEventListener("input", draw);
  draw();
}

function drawLeftOut() {
  const leftOut = data.orders.filter((order) => !visits.has(order.id));
  document.getElementById("left-out-card").hidden = !leftOut.length;
  const row = (order) => ({ cells: [farmCell(order), orderCell(order), prose(order.reason ?? "")] });
  setContent("left-out", html("h2", {}, `${formatCount(leftOut.length, "order")} left out`), table(["Farm", "Order", "Why"], leftOut.map(row)));
}
