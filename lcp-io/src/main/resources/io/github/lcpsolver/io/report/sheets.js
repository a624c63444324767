// A sheet for each driver and day. Its contents are made when it is opened or printed.
function farmDetails({ address, phone, farmNote, zone }) {
  return [
    address && html("div", {}, address),
    phone && html("div", {}, html("a", { href: `tel:${phone.replace(/[^+\d]/g, "")}` }, phone)),
    zone && html("div", {}, `Zone ${zone}`),
    farmNote && html("div", { class: "remark" }, farmNote),
  ];
}

function stopTable(tour) {
  const sectionsOf = (id) => [...new Set(tour.pens.filter((pen) => pen.lots.some(([order]) => order === id)).map((pen) => pen.section))].join(", ");
  const between = activitiesBetweenWork(tour);
  const pauseRow = (part) => {
    const length = formatDuration(part.to - part.from);
    const text = part.kind === "break" ? [html("span", { class: "required-break" }, `${breakName(part)}, ${length}`), html("small", {}, `until ${clockOn(tour.date, part.to)}`)] : `Wait, ${length}`;
    return [formatTime(part.from), text, "", "", ""];
  };
  const pauseRows = (parts) => parts.filter(({ kind, from, to }) => kind === "break" || (kind !== "driving" && to - from >= 300)).map(pauseRow);
  const waypointRow = ({ id, leaves, delay }) => [formatTime(leaves), [`At ${id}`, delay >= 60 && html("small", {}, `${formatDuration(delay)} lost`)], "", "", ""];
  const wayRows = (i) => [...tour.via[i].map(waypointRow), ...pauseRows(between.beforeWork[i].filter((part) => !tour.via[i].length || part.kind === "break"))];
  const stops = tour.orders.flatMap((id, i) => {
    const order = orders.get(id);
    const position = tour.places[i].at ? ` · ${tour.places[i].at.map((degrees) => degrees.toFixed(4)).join(", ")}` : "";
    const windows = tour.windows[i];
    const missed = !windows.some(([from, to]) => from <= tour.drives[i].start && tour.drives[i].start <= to);
    const windowText = `${plural(windows.length, "Window")} ${windows.map((span) => formatSpan(tour.date, span)).join(", ")}${missed ? ": missed" : ""}`;
    const farm = [
      html("b", {}, `${i + 1}.\u00a0`),
      tour.transfers[i] ? `From ${tour.transfers[i].vehicle}, broken down at ${tour.transfers[i].id}` : farmName(order),
      order.health && html("span", { class: "flag" }, ` ${order.health} herd`),
      windows.length && html("div", { class: `window${missed ? " flag" : ""}` }, windowText),
      !tour.transfers[i] && farmDetails(order),
      order.note && html("div", { class: "remark" }, order.note),
      html("small", {}, id + position),
    ];
    const animals = order.animals.replace(/(?<=^|, )(\d+) /g, "$1\u00a0");
    const pens = sectionsOf(id) || html("span", { class: "flag" }, "no pen");
    return [...wayRows(i), [formatTime(tour.drives[i].start), farm, animals, pens, formatKm(tour.drives[i].metres)]];
  });
  const rows = [
    ...pauseRows(between.beforeDeparture),
    [formatTime(tour.depart), `Depart from ${tour.origin.id}`, "", "", ""],
    ...stops,
    ...wayRows(tour.orders.length),
  ];
  if (tour.isEmptyRun) {
    const load = tour.stranded ? `, with ${tour.stranded.join(", ")} on board` : "";
    rows.push([formatTime(tour.toAbattoir.start), tour.brokenDown ? `Broken down${load}` : "The tour is called off", "", "", formatKm(tour.toAbattoir.metres)]);
  } else {
    rows.push(
      [formatTime(tour.toAbattoir.start), `Unload at ${tour.abattoir}`, formatCount(tour.head, "animal"), "", formatKm(tour.toAbattoir.metres)],
      ...pauseRows(between.beforeWash),
      [formatTime(tour.wash[0]), ["Wash", html("small", {}, `until ${clockOn(tour.date, tour.wash[1])}`)], "", "", ""],
    );
  }
  if (tour.driveHome) {
    rows.push([formatTime(tour.ready), [`Drive home to ${tour.home.id}`, html("small", {}, `until ${clockOn(tour.date, tour.end)}`)], "", "", formatKm(tour.driveHome.metres)], ...pauseRows(between.afterWash));
  }
  return table(["Time", "Place", "Animals", "Section", "#km"], rows.map((cells) => ({ cells })));
}

let sheets = [];

function drawSheets() {
  // A driver needs the whole day, even while the page shows only its tours at fault.
  sheets = groupBy(data.tours, sheetKey).filter((tours) => tours.some(isShown)).map((tours) => {
    const figures = `${formatCount(tours.length, "tour")}, ${formatKm(sum(tours, (tour) => tour.metres))} km, from ${formatTime(tours[0].depart)}`;
    const hours = tours[0].hours && [html("br"), html("span", {}, `Hours ${formatSpan(tours[0].date, tours[0].hours)}`)];
    const mark = tours.some((tour) => tour.faults.length) && html("b", { class: "flag", title: "A tour is at fault" }, "\u00a0✕");
    const heading = html("summary", { onclick: (event) => toggleSheet(event, tours) }, `${tours[0].vehicle}, ${dayName(tours[0].date)}`, mark, html("br"), html("span", {}, figures), hours);
    return { key: sheetKey(tours[0]), tours, node: html("details", { class: "sheet" }, heading) };
  });
  setContent("sheets", sheets.map((sheet) => sheet.node));
  if (!sheets.some((sheet) => sheet.key === state.sheet)) state.sheet = "";
}

function toggleSheet(event, tours) {
  event.preventDefault();
  state.sheet = state.sheet === sheetKey(tours[0]) ? "" : sheetKey(tours[0]);
  selectTour(tours.includes(state.tour) ? state.tour : null);
  event.currentTarget.scrollIntoView({ block: "nearest" });
}

// The sheet of the chosen tour, or else the open one, or else all that are shown.
function sheetsToPrint() {
  const key = state.tour ? sheetKey(state.tour) : state.sheet;
  return sheets.filter((sheet) => !key || sheet.key === key);
}

function showChosenSheet() {
  sheets.forEach((sheet) => (sheet.node.open = sheet.key === state.sheet));
  sheets.filter((sheet) => sheet.node.open || sheet.tours.includes(state.tour)).forEach(fillSheet);
  const printed = sheetsToPrint();
  const name = printed.length === 1 && `: ${printed[0].tours[0].vehicle}, ${dayName(printed[0].tours[0].date)}`;
  setContent("print", `Print ${formatCount(printed.length, "sheet")}`, name).hidden = !printed.length;
}

function fillSheet({ tours, node }) {
  if (node.children.length > 1) return;
  const pauseNote = (tour, i) => (i && tour.depart - tours[i - 1].wash[1] >= 300 ? `, after a pause of ${formatDuration(tour.depart - tours[i - 1].wash[1])}` : "");
  const part = (tour, i) =>
    html("div", { class: `tour-sheet${tour === state.tour ? " selected" : ""}`, "data-tour": tour.index }, html("h3", {}, `Tour ${tour.number}`, html("span", { class: "print-only" }, ` of ${tour.vehicle}, ${dayName(tour.date)}`), pauseNote(tour, i)), faultList(tour), stopTable(tour), vehicleDiagram(tour));
  populate(node, {}, [notValidNote(), tours.map(part)]);
}

function setUpSheets() {
  addEventListener("beforeprint", () => {
    const printed = new Set(sheetsToPrint());
    printed.forEach(fillSheet);
    sheets.forEach((sheet) => (sheet.node.open = printed.has(sheet)));
  });
  addEventListener("afterprint", showChosenSheet);
  document.getElementById("print").addEventListener("click", () => print());
  listeners.onFilter.push(drawSheets);
  listeners.onSelect.push(showChosenSheet);
}
