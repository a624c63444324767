// What a replan has changed, for each driver and each farmer who must be told.
function drawChanges() {
  const { count, drivers, farmers } = data.changes;
  document.getElementById("changes-card").hidden = !count;
  const farmNames = new Map(data.orders.map((order) => [order.farm.id, farmName(order)]));
  const list = (title, groups, nameOf) => {
    const row = ({ id, sentences }) => ({ cells: [html("b", {}, nameOf(id)), sentences.map((sentence) => html("div", {}, sentence))] });
    return groups.length && html("div", {}, html("h3", {}, title), table(["Who", "What"], groups.map(row)));
  };
  setContent("changes", list("Tell the drivers", drivers, (id) => id), list("Tell the farmers", farmers, (id) => farmNames.get(id) ?? id));
}
