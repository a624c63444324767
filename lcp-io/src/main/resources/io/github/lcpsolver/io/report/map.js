// The map. Tooltips are passed as DOM nodes, because Leaflet would parse a string as HTML.
function setUpMap() {
  const placesOf = (tour) => [tour.origin, ...tour.orders.map((id) => orders.get(id).farm), abattoirs.get(tour.abattoir)];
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
    "Lines run straight from farm to farm, in the colour of their day; a drive without animals is dashed.",
    leftOut.length && " A ring is an order that is left out.",
    unlocated && ` ${formatCount(unlocated, "order")} without coordinates cannot be shown.`,
  );

  const map = L.map("map", { renderer: L.canvas({ tolerance: 5 }), scrollWheelZoom: false, dragging: !L.Browser.mobile, zoomSnap: 0.25, maxZoom: 17 });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", { attribution: "© OpenStreetMap contributors", opacity: 0.6 });
  const box = document.getElementById("tiles");
  box.checked = false;
  box.addEventListener("change", () => (box.checked ? tiles.addTo(map) : tiles.remove()));
  const layer = L.layerGroup().addTo(map);
  const tip = (...lines) => () => html("div", {}, lines.map((line) => html("div", {}, line)));
  const orderTip = (order, more) => tip(`${farmName(order)} (${order.id})`, order.animals, more);

  function drawTour(tour, weight, opacity) {
    const chosen = tour === state.tour;
    const style = { color: dayColour(tour.date), weight, opacity, bubblingMouseEvents: false };
    const add = (shape) => shape.on("click", () => selectTour(tour)).addTo(layer);
    const places = placesOf(tour);
    const emptyLegs = [places.slice(0, 2), ...(tour.home ? [[abattoirs.get(tour.abattoir), tour.home]] : [])];
    emptyLegs.forEach((leg) => add(L.polyline(located(leg), { ...style, dashArray: "3 6", opacity: opacity * (chosen ? 1 : 0.5) })));
    add(L.polyline(located(places.slice(1)), style)).bindTooltip(tip(tourName(tour), `${formatKm(tour.metres)} km`), { sticky: true });
    tour.orders.map((id) => orders.get(id)).forEach((order, i) => {
      if (!order.farm.at) return;
      const dot = { ...style, radius: chosen ? 7 : 3.5, color: "#fff", weight: 1, fillColor: style.color, fillOpacity: Math.min(1, 2 * opacity) };
      add(L.circleMarker(order.farm.at, dot)).bindTooltip(orderTip(order, `${formatTime(tour.drives[i].start)}, stop ${i + 1} of ${tourName(tour)}`));
    });
  }

  function draw() {
    layer.clearLayers();
    const shown = data.tours.filter(isShown);
    const crowded = shown.length > 60;
    shown.filter((tour) => tour !== state.tour).forEach((tour) => drawTour(tour, crowded ? 1.2 : 2, state.tour ? 0.18 : crowded ? 0.5 : 0.8));
    if (state.tour) drawTour(state.tour, 4, 1);
    leftOut.forEach((order) => L.circleMarker(order.farm.at, { radius: 6, color: "#1c2733", weight: 2, fillOpacity: 0 }).bindTooltip(orderTip(order, "Left out")).addTo(layer));
    data.abattoirs.filter((abattoir) => abattoir.at).forEach((abattoir) => {
      L.circleMarker(abattoir.at, { radius: 8, color: "#fff", weight: 3, fillColor: "#1c2733", fillOpacity: 1 })
        .bindTooltip(tip(abattoir.id), { permanent: true, direction: "right", offset: [4, 0], className: "abattoir" })
        .addTo(layer);
    });
  }

  function fit() {
    const points = located((state.tour ? [state.tour] : data.tours.filter(isShown)).flatMap(placesOf));
    const all = located([...data.abattoirs, ...data.orders.map((order) => order.farm)]);
    map.fitBounds(points.length ? points : all, { padding: state.tour ? [70, 70] : [24, 24], maxZoom: 14, animate: false });
  }

  map.on("click", () => selectTour(null));
  listeners.onSelect.push(fit, draw);
}
