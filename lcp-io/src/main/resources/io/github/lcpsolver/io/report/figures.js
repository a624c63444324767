// The key figures.
function drawFigures() {
  const { cost, metres, driving, meanRide, longestRide, longestStay, nights } = data.figures;
  const figure = (value, label) => html("div", { class: "figure" }, html("b", {}, value), html("span", {}, label));
  const counted = (n, noun, rest = "") => figure(number(n), plural(n, noun) + rest);
  const collected = new Set(data.tours.flatMap((tour) => tour.orders)).size;
  setContent(
    "figures",
    figure(`${number(metres / 1000, metres < 1e6 ? 1 : 0)} km`, `in ${formatDuration(driving)}`),
    Math.abs(cost - metres / 1000) > 0.01 && figure(number(cost, cost < 1e4 ? 2 : 0), "cost"),
    counted(data.tours.length, "tour", `, by ${formatCount(usedVehicles.length, "vehicle")}`),
    figure(number(collected), `of ${formatCount(data.orders.length, "order")}`),
    counted(sum(data.tours, (tour) => tour.head), "animal"),
    figure(formatDuration(meanRide), "mean ride"),
    figure(formatDuration(longestRide), "longest ride"),
    longestStay !== undefined && figure(formatDuration(longestStay), "longest stay in lairage"),
    data.lines?.length && counted(nights, "animal night", " in lairage"),
  );
}
