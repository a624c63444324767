// A lane for each vehicle and day, with a bar for each tour.
const ACTIVITIES = { driving: "Driving", loading: "Loading", waiting: "Waiting or break", queue: "Queue at the abattoir", ramp: "Ramp", wash: "Wash" };

function activities(tour) {
  const parts = tour.drives.flatMap((drive) => [
    ["driving", drive.arrival - drive.driving, drive.arrival],
    [drive === tour.home ? "queue" : "waiting", drive.arrival, drive.start],
    [drive === tour.home ? "ramp" : "loading", drive.start, drive.end],
  ]);
  return [...parts, ["queue", tour.home.end, tour.wash[0]], ["wash", ...tour.wash]].filter(([, from, to]) => to > from);
}

function drawTimeline() {
  show("timeline-legend", Object.entries(ACTIVITIES).map(([kind, name]) => html("span", {}, html("i", { class: `swatch ${kind}` }), name)));
  const shown = data.tours.filter(isShown);
  if (!shown.length) return show("timeline", html("p", { class: "note" }, "There is no tour to show."));
  // A faulty plan can have any times, and the axis must stay readable.
  const hour = (tour, moment) => Math.max(-12, Math.min(36, (moment - midnight(tour.date)) / 3600));
  const first = 2 * Math.floor(shown.reduce((least, tour) => Math.min(least, hour(tour, tour.depart)), 24) / 2);
  const hours = 2 * Math.ceil(shown.reduce((most, tour) => Math.max(most, hour(tour, tour.wash[1]) - first), 2) / 2);
  const place = (from, to, whole) => `left:${(100 * from) / whole}%;width:${(100 * (to - from)) / whole}%`;
  const bar = (tour) => {
    const label = `${tourName(tour)}: ${clock(tour.depart)} to ${clock(tour.wash[1])}, ${km(tour.metres)} km`;
    const style = `${place(hour(tour, tour.depart) - first, hour(tour, tour.wash[1]) - first, hours)};min-width:3px`;
    const part = ([kind, from, to]) => html("i", { class: kind, style: place(from - tour.depart, to - tour.depart, tour.wash[1] - tour.depart) });
    return html("button", { type: "button", class: "bar", "data-tour": tour.index, title: label, "aria-label": label, style }, activities(tour).map(part));
  };
  const lane = (name, kind, children) =>
    html("div", { class: "lane" }, html("span", { title: name }, name), html("div", { class: `track ${kind}`, style: `--step:${200 / hours}%` }, children));
  const axis = () =>
    lane("", "axis", Array.from({ length: hours / 2 + 1 }, (_, i) => html("span", { style: `left:${(200 * i) / hours}%` }, clock((first + 2 * i) * 3600))));
  const day = (tours) => [
    html("h3", {}, swatch(dayColour(tours[0].date)), dayName(tours[0].date)),
    html("div", {}, axis(), groups(tours, (tour) => tour.vehicle).map((own) => lane(own[0].vehicle, "", own.map(bar)))),
  ];
  show("timeline", groups(shown, (tour) => tour.date).map(day));
}
