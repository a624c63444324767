// The map. Tooltips and labels are passed as DOM nodes, because Leaflet would parse a string as HTML.
const FAULT_COLOUR = "#e0001b";
const MAX_TOUR_LABELS = 60;

function setUpMap() {
  const placesOf = (tour) => [tour.origin, ...[...tour.places, tour.destination].flatMap((place, i) => [...tour.via[i], place])];
  const located = (places) => places.filter((place) => place.at).map((place) => place.at);
  if (!data.orders.some((order) => order.farm.at)) {
    document.getElementById("map-card").hidden = true;
    document.querySelector(".pair").classList.add("alone");
    document.getElementById("subtitle").append(" There is no map, since the farms have no coordinates.");
    return;
  }
  const unlocated = data.orders.filter((order) => !order.farm.at).length;
  const planned = new Set(data.tours.flatMap((tour) => tour.orders));
  const leftOut = data.orders.filter((order) => !planned.has(order.id) && order.farm.at);
  setContent(
    "map-note",
    "Lines run straight from farm to farm; a drive without animals is dashed.",
    data.tours.some((tour) => tour.home) && " A square is a home to which a vehicle returns.",
    faultyTours.length && " A tour at fault has a red border and a ✕.",
    leftOut.length && " A ring is an order that is left out.",
    unlocated && ` ${formatCount(unlocated, "order")} without coordinates cannot be shown.`,
  );

  const map = L.map("map", { renderer: L.canvas({ tolerance: 5 }), scrollWheelZoom: false, dragging: !L.Browser.mobile, zoomSnap: 0.25, maxZoom: 17 });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  setUpTiles(map);
  const layer = L.layerGroup().addTo(map);
  const tip = (...lines) => () => html("div", {}, lines.map((line) => html("div", {}, line)));
  const orderTip = (order, more) => tip(`${farmName(order)} (${order.id})`, order.animals, more);
  let labels = [];

  function addLabel(at, text, kind, tour) {
    const label = html("span", { class: `map-label ${kind}`, ...(tour ? { style: `border-color:${tourColour(tour)}` } : {}) }, text);
    L.marker(at, { icon: L.divIcon({ html: label, className: "", iconSize: [0, 0] }), interactive: false, keyboard: false, zIndexOffset: 1000 }).addTo(layer);
    labels.push(label);
  }

  // A tour's label stands at its farm that is farthest from the abattoir, where the lines are fewest.
  function labelTour(tour) {
    const points = located(placesOf(tour).slice(1, -1));
    const from = abattoirs.get(tour.abattoir).at ?? points[0];
    const farthest = points.sort((a, b) => map.distance(b, from) - map.distance(a, from))[0];
    const text = `${tour.faults.length ? "✕ " : ""}${isOneDay() ? "" : `${dayName(tour.date).slice(0, 3)} `}${tour.vehicle}/${tour.number}`;
    if (farthest) addLabel(farthest, text, tour.faults.length ? "at-fault" : "", tour);
  }

  function labelStops(tour) {
    const stops = tour.orders.map((id, i) => ({ at: tour.places[i].at, number: i + 1 })).filter((stop) => stop.at);
    groupBy(stops, (stop) => stop.at.join()).forEach((same) => addLabel(same[0].at, same.map((stop) => stop.number).join(", "), "", tour));
    if (tour.home?.at) addLabel(tour.home.at, tour.home.id, "place");
  }

  function placeLabels() {
    const frame = map.getContainer();
    separateLabels(labels, frame, offsetsAround, frame.querySelectorAll(".leaflet-control"));
  }

  function drawTour(tour, weight, opacity) {
    const chosen = tour === state.tour;
    const style = { color: tourColour(tour), weight, opacity, bubblingMouseEvents: false };
    const add = (shape) => shape.on("click", () => selectTour(tour)).addTo(layer);
    const places = placesOf(tour);
    const firstStop = 1 + tour.via[0].length;
    const emptyLegs = [places.slice(0, firstStop + 1), ...(tour.home ? [[tour.destination, tour.home]] : [])];
    if (tour.faults.length) add(L.polyline(located(places.slice(firstStop)), { ...style, color: FAULT_COLOUR, weight: weight + 7, opacity: 0.4 * opacity }));
    if (tour.home?.at) L.marker(tour.home.at, { icon: L.divIcon({ className: "home", iconSize: [8, 8] }), keyboard: false, opacity }).bindTooltip(tip(tour.home.id)).addTo(layer);
    emptyLegs.forEach((leg) => add(L.polyline(located(leg), { ...style, dashArray: "3 6", opacity: opacity * (chosen ? 1 : 0.5) })));
    add(L.polyline(located(places.slice(firstStop)), style)).bindTooltip(tip(tourName(tour), `${formatKm(tour.metres)} km`, tour.faults.length && `At fault: ${faultRules(tour)}`), { sticky: true });
    tour.orders.map((id) => orders.get(id)).forEach((order, i) => {
      if (!tour.places[i].at) return;
      const dot = { ...style, radius: chosen ? 7 : 3.5, color: "#fff", weight: 1, fillColor: style.color, fillOpacity: Math.min(1, 2 * opacity) };
      add(L.circleMarker(tour.places[i].at, dot)).bindTooltip(orderTip(order, `${formatTime(tour.drives[i].start)}, stop ${i + 1} of ${tourName(tour)}`));
    });
  }

  function draw() {
    layer.clearLayers();
    const shown = data.tours.filter(isShown);
    const [faulty, sound] = [true, false].map((atFault) => shown.filter((tour) => tour !== state.tour && tour.faults.length > 0 === atFault));
    const crowded = shown.length > 60;
    sound.forEach((tour) => drawTour(tour, crowded ? 1.2 : 2, state.tour ? 0.18 : faulty.length ? 0.35 : crowded ? 0.5 : 0.8));
    faulty.forEach((tour) => drawTour(tour, faulty.length > 60 ? 1.2 : 2, state.tour ? 0.18 : 1));
    if (state.tour) drawTour(state.tour, 4, 1);
    leftOut.forEach((order) => L.circleMarker(order.farm.at, { radius: 6, color: "#1c2733", weight: 2, fillOpacity: 0 }).bindTooltip(orderTip(order, "Left out")).addTo(layer));
    labels = [];
    data.abattoirs.filter((abattoir) => abattoir.at).forEach((abattoir) => {
      L.circleMarker(abattoir.at, { radius: 8, color: "#fff", weight: 3, fillColor: "#1c2733", fillOpacity: 1 }).bindTooltip(tip(abattoir.id)).addTo(layer);
      addLabel(abattoir.at, abattoir.id, "place");
    });
    if (state.tour) labelStops(state.tour);
    else [...faulty, ...(isOneDay() || state.vehicle ? sound : [])].slice(0, MAX_TOUR_LABELS).forEach(labelTour);
    placeLabels();
    const entry = ([tour]) => html("span", {}, swatch(tourColour(tour)), isOneDay() ? tour.vehicle : dayName(tour.date));
    setContent("map-legend", groupBy(shown, (tour) => (isOneDay() ? tour.vehicle : tour.date)).map(entry));
  }

  function fit() {
    const points = located((state.tour ? [state.tour] : data.tours.filter(isShown)).flatMap(placesOf));
    const all = located([...data.abattoirs, ...data.orders.map((order) => order.farm)]);
    map.fitBounds(points.length ? points : all, { padding: state.tour ? [48, 48] : [24, 24], maxZoom: 14, animate: false });
  }

  map.on("click", () => selectTour(null));
  map.on("moveend", placeLabels);
  listeners.onSelect.push(fit, draw);
}
