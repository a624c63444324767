// Keeps the reader's choices in the address, so that Back, a reload and a link work. What the plan lacks is ignored.
const tourKey = (tour) => `${sheetKey(tour)}.${tour.number}`;

function addressOfState() {
  const fields = { day: state.date, vehicle: state.vehicle, abattoir: state.abattoir, tour: state.tour && tourKey(state.tour), sheet: state.sheet };
  return `#${new URLSearchParams(Object.entries(fields).filter(([, value]) => value))}`;
}

function setUpAddress() {
  let known;
  const read = () => {
    const fields = new URLSearchParams(location.hash.slice(1));
    const among = (name, values) => (values.includes(fields.get(name)) ? fields.get(name) : "");
    const tour = data.tours.find((any) => tourKey(any) === fields.get("tour")) ?? null;
    applyFilter({ date: among("day", dates), vehicle: among("vehicle", usedVehicles), abattoir: among("abattoir", [...abattoirs.keys()]), sheet: among("sheet", data.tours.map(sheetKey)), only: null, tour });
    known = addressOfState();
  };
  // One click can change the state twice, and is to be one step back.
  listeners.onSelect.push(() =>
    queueMicrotask(() => {
      if (addressOfState() !== known) history.pushState(null, "", (known = addressOfState()));
    }),
  );
  addEventListener("popstate", read);
  read();
  const target = state.sheet ? ".sheet[open]" : state.tour && "#tour-card";
  if (target) document.querySelector(target)?.scrollIntoView();
}
