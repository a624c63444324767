// A lane for each vehicle and day, with a bar for each tour.
const ACTIVITIES = { driving: "Driving", loading: "Loading", break: "Required break", waiting: "Waiting", queue: "Queue at the abattoir", ramp: "Ramp", wash: "Wash" };

function activities(tour) {
  const work = tour.drives.map((drive) => ({ kind: drive === tour.toAbattoir ? "ramp" : "loading", from: drive.start, to: drive.end }));
  const wash = { kind: "wash", from: tour.wash[0], to: tour.wash[1] };
  return [...Object.values(activitiesBetweenWork(tour)).flat(2), ...work, wash].filter(({ from, to }) => to > from);
}

function drawTimeline() {
  const shown = data.tours.filter(isShown);
  const marks = { ...ACTIVITIES, ...(shown.some((tour) => tour.hours) && { "off-hours": "Outside the vehicle’s hours" }), ...(faultyTours.length && { "at-fault": "At fault" }), ...(data.now && { now: "Now" }) };
  setContent("timeline-legend", Object.entries(marks).map(([kind, name]) => html("span", {}, html("i", { class: `swatch ${kind}` }), name)));
  if (!shown.length) return setContent("timeline", html("p", { class: "note" }, "There is no tour to show."));
  // An invalid plan can have any times, so hours are clamped to keep the axis readable.
  const hour = (tour, moment) => Math.max(-12, Math.min(36, (moment - midnight(tour.date)) / 3600));
  const first = 2 * Math.floor(shown.reduce((min, tour) => Math.min(min, hour(tour, tour.depart)), 24) / 2);
  const hours = 2 * Math.ceil(shown.reduce((max, tour) => Math.max(max, hour(tour, tour.end) - first), 2) / 2);
  const positionStyle = (from, to, total) => `left:${(100 * from) / total}%;width:${(100 * (to - from)) / total}%`;
  const bar = (tour) => {
    const label = `${tourName(tour)}: ${formatTime(tour.depart)} to ${formatTime(tour.end)}, ${formatKm(tour.metres)} km${tour.faults.length ? `. At fault: ${faultRules(tour)}` : ""}`;
    const style = `${positionStyle(hour(tour, tour.depart) - first, hour(tour, tour.end) - first, hours)};min-width:3px`;
    const part = ({ kind, from, to }) => html("i", { class: kind, style: positionStyle(from - tour.depart, to - tour.depart, tour.end - tour.depart) });
    const attributes = { type: "button", class: `bar${tour.faults.length ? " at-fault" : ""}`, "data-tour": tour.index, title: label, "aria-label": label, style };
    return html("button", attributes, activities(tour).map(part), html("b", {}, `${tour.number}${tour.faults.length ? " ✕" : ""}`));
  };
  const offHours = (tour) => {
    const [from, to] = tour.hours.map((moment) => Math.max(0, Math.min(hours, hour(tour, moment) - first)));
    const title = `The hours of ${tour.vehicle} are ${formatSpan(tour.date, tour.hours)}`;
    return [[0, from], [to, hours]].filter(([start, end]) => end > start).map(([start, end]) => html("i", { class: "off-hours", title, style: positionStyle(start, end, hours) }));
  };
  const nowMark = (tour) => {
    const at = (data.now - midnight(tour.date)) / 3600 - first;
    return at >= 0 && at <= hours && html("i", { class: "now", title: `Now, ${formatTime(data.now)}`, style: positionStyle(at, at, hours) });
  };
  const lane = (name, kind, children, mark) =>
    html("div", { class: "lane" }, html("span", { title: name }, mark, name), html("div", { class: `track ${kind}`, style: `--step:${200 / hours}%` }, children));
  const vehicleLane = (tours) => lane(tours[0].vehicle, "", [tours[0].hours && offHours(tours[0]), tours.map(bar), nowMark(tours[0])], isOneDay() && swatch(tourColour(tours[0])));
  const axis = () =>
    lane("", "axis", Array.from({ length: hours / 2 + 1 }, (_, i) => html("span", { style: `left:${(200 * i) / hours}%` }, formatTime((first + 2 * i) * 3600))));
  const day = (tours) => [
    html("h3", {}, !isOneDay() && swatch(dayColour(tours[0].date)), dayName(tours[0].date)),
    html("div", {}, axis(), groupBy(tours, (tour) => tour.vehicle).map(vehicleLane)),
  ];
  setContent("timeline", groupBy(shown, (tour) => tour.date).map(day));
  separateTimelineLabels();
}

function separateTimelineLabels() {
  document.querySelectorAll("#timeline .lane").forEach((lane) => separateLabels(lane.querySelectorAll(".axis > span, .bar > b"), lane));
}
