// What a tour's vehicle does between one piece of work and the next: drive, take a required break, or stand.
const breakName = (pause) => `Required break at ${pause.place ?? "the roadside"}`;

// Returns the activities before the departure, before each stop and the unloading, before the wash, and after it.
function activitiesBetweenWork(tour) {
  const pending = tour.breaks.map(([from, to, place]) => ({ kind: "break", from, to, place }));
  // The vehicle sets out as the work before ends, so it stands only when no driving is left.
  const gap = (start, driving, end, standing) => {
    const parts = [];
    let [now, left] = [start, driving];
    const fillUntil = (to) => {
      const atTheWheel = Math.max(0, Math.min(left, to - now));
      parts.push({ kind: "driving", from: now, to: now + atTheWheel }, { kind: standing, from: now + atTheWheel, to });
      left -= atTheWheel;
    };
    while (pending[0]?.to <= end) {
      fillUntil(pending[0].from);
      now = pending[0].to;
      parts.push(pending.shift());
    }
    fillUntil(Math.max(end, now + left));
    return parts.filter((part) => part.to > part.from);
  };
  return {
    beforeDeparture: gap(tour.depart, 0, tour.depart, "waiting").filter((part) => part.kind === "break"),
    beforeWork: tour.drives.map((drive, i) => gap(i ? tour.drives[i - 1].end : tour.depart, drive.driving, drive.start, drive === tour.toAbattoir && !tour.isEmptyRun ? "queue" : "waiting")),
    beforeWash: gap(tour.toAbattoir.end, 0, tour.wash[0], "queue"),
    afterWash: gap(tour.ready, tour.driveHome?.driving ?? 0, tour.end, "waiting"),
  };
}
