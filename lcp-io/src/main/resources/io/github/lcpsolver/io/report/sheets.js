// A sheet for each driver and day. Its contents are made when it is opened or printed.
function stopTable(tour) {
  const sectionsOf = (id) => [...new Set(tour.pens.filter((pen) => pen.lots.some(([order]) => order === id)).map((pen) => pen.section))].join(", ");
  const pause = (from, to) => (to - from < 300 ? [] : [[clock(from), `Wait or break, ${span(to - from)}`, "", "", ""]]);
  const stops = tour.orders.flatMap((id, i) => {
    const order = orders.get(id);
    const position = order.farm.at ? ` · ${order.farm.at.map((degrees) => degrees.toFixed(4)).join(", ")}` : "";
    const farm = [farmName(order), order.health && html("span", { class: "flag" }, ` ${order.health} herd`), html("small", {}, id + position)];
    const pens = sectionsOf(id) || html("span", { class: "flag" }, "no pen");
    return [...pause(tour.drives[i].arrival, tour.drives[i].start), [clock(tour.drives[i].start), farm, order.animals, pens, km(tour.drives[i].metres)]];
  });
  const rows = [
    [clock(tour.depart), `Depart from ${tour.origin.id}`, "", "", ""],
    ...stops,
    ...pause(tour.home.arrival, tour.home.start),
    [clock(tour.home.start), `Unload at ${tour.abattoir}`, count(tour.head, "animal"), "", km(tour.home.metres)],
    ...pause(tour.home.end, tour.wash[0]),
    [clock(tour.wash[0]), ["Wash", html("small", {}, `until ${clock(tour.wash[1])}`)], "", "", ""],
  ];
  return table(["Time", "Place", "Animals", "Section", "#km"], rows.map((cells) => ({ cells })));
}

let sheets = [];

function drawSheets() {
  sheets = groups(data.tours.filter(isShown), (tour) => tour.date + tour.vehicle).map((tours) => {
    const figures = `${count(tours.length, "tour")}, ${km(sum(tours, (tour) => tour.metres))} km, from ${clock(tours[0].depart)}`;
    const heading = html("summary", {}, `${tours[0].vehicle}, ${dayName(tours[0].date)}`, html("br"), html("span", {}, figures));
    const sheet = { tours, node: html("details", { class: "sheet", ontoggle: () => sheet.node.open && fillSheet(sheet) }, heading) };
    return sheet;
  });
  show("sheets", sheets.map((sheet) => sheet.node));
  show("print", `Print ${count(sheets.length, "sheet")}`).hidden = !sheets.length;
}

function fillSheet({ tours, node }) {
  if (node.children.length > 1) return;
  const rest = (tour, i) => (i && tour.depart - tours[i - 1].wash[1] >= 300 ? `, after a break of ${span(tour.depart - tours[i - 1].wash[1])}` : "");
  const part = (tour, i) =>
    html("div", { class: `tour-sheet${tour === state.tour ? " selected" : ""}`, "data-tour": tour.index }, html("h3", {}, `Tour ${tour.number}${rest(tour, i)}`), stopTable(tour), lorry(tour));
  fill(node, {}, [data.violations.length && html("p", { class: "flag" }, "This sheet is part of a plan that is not valid."), tours.map(part)]);
}

function setUpSheets() {
  let closed = [];
  addEventListener("beforeprint", () => {
    closed = sheets.filter((sheet) => !sheet.node.open);
    sheets.forEach(fillSheet);
    closed.forEach((sheet) => (sheet.node.open = true));
  });
  addEventListener("afterprint", () => closed.forEach((sheet) => (sheet.node.open = false)));
  document.getElementById("print").addEventListener("click", () => print());
  views.filtered.push(drawSheets);
  views.selected.push(() => sheets.filter((sheet) => sheet.tours.includes(state.tour)).forEach(fillSheet));
}
