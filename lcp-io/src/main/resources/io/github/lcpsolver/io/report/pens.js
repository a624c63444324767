// The pens of a lorry from the front, and then its trailer's. A deck's coloured share is the share of its floor area in use.
const TYPE_TINTS = ["#bfe0f5", "#f8dca6", "#b5e5d4", "#efcfe1", "#f6f1a9", "#d9dde1"];

function vehicleDiagram(tour) {
  const vehicle = vehicles.get(tour.vehicle);
  const lot = ([order, , , label]) => html("div", { title: order }, html("b", {}, tour.orders.includes(order) ? `Stop\u00a0${tour.orders.indexOf(order) + 1}` : order), `: ${label.replace(" ", "\u00a0")}`);
  const deck = (pen, area) => {
    const used = sum(pen.lots, ([, category, heads]) => heads * (categories.get(category)?.area ?? 0));
    const tint = TYPE_TINTS[Math.max(0, data.types.indexOf(categories.get(pen.lots[0]?.[1])?.type)) % TYPE_TINTS.length];
    const style = `background:linear-gradient(90deg,${tint} ${(100 * used) / area}%,#fff 0)`;
    return html("div", { class: "deck", style, title: `${number(used, 2)} of ${number(area, 2)} m²` }, pen.lots.map(lot));
  };
  const sections = vehicle.sections.map(({ area }, i) => {
    const decks = tour.pens.filter((pen) => pen.section === i + 1).map((pen) => deck(pen, area));
    return html("div", { class: "section", style: `flex-grow:${area}` }, html("span", {}, `Section\u00a0${i + 1}`), html("div", { class: "decks" }, decks));
  });
  const body = (name, parts) => parts.length && html("div", { class: "body" }, html("span", { class: "front" }, name), html("div", { class: "sections" }, parts));
  return html("div", { class: "lorry", role: "group", "aria-label": `The pens of ${tourName(tour)}` }, body("Cab", sections.slice(0, vehicle.own)), body("Trailer", sections.slice(vehicle.own)));
}
