// The pen diagram: a lorry from the side, with its trailer below it. A deck's coloured share is the share of its floor area in use.
const TYPE_TINTS = ["#bfe0f5", "#f8dca6", "#b5e5d4", "#efcfe1", "#f6f1a9", "#d9dde1"];
const types = [...new Set(data.categories.map((category) => category.type))];
const textMeter = Object.assign(document.createElement("canvas").getContext("2d"), { font: `11px ${getComputedStyle(document.body).fontFamily}` });
const textWidth = (text) => textMeter.measureText(text).width;

// Breaks a pen's text at its spaces, into lines of at most a width. A single word can still be wider.
function wrapText(text, width) {
  return text.split(" ").reduce((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`;
    return lines.length && textWidth(longer) <= width ? [...lines.slice(0, -1), longer] : [...lines, word];
  }, []);
}

const penLots = (pen) => pen.lots.map(([order, , , label]) => `${label} ·\u00a0${order}`);
const penLines = (pen, width) => penLots(pen).flatMap((lot) => wrapText(lot, width - 8));
const sectionLines = (section, width) => sum(section.pens, (pen) => penLines(pen, width).length + 0.8);

function vehicleDiagram(tour) {
  const vehicle = vehicles.get(tour.vehicle);
  const sections = vehicle.sections.map((section, i) => ({ ...section, number: i + 1, pens: tour.pens.filter((pen) => pen.section === i + 1) }));
  const bodies = [sections.slice(0, vehicle.own), sections.slice(vehicle.own)].filter((body) => body.length);
  const scale = 396 / Math.max(...bodies.map((body) => sum(body, (section) => section.area)));
  const height = Math.max(80, ...sections.map((section) => 13 * sectionLines(section, section.area * scale)));
  const drawBody = (body, row) => {
    let x = 40;
    const parts = body.map((section) => drawSection(section, (x += section.area * scale) - section.area * scale, section.area * scale, height));
    const front = row ? `M14 ${height}H40` : `M38 ${height}H4V${height - 28}L14 ${height - 50}H38Z`;
    const wheels = [row ? 66 : 24, x - 56, x - 30].map((cx) => svg("circle", { cx, cy: height + 9, r: 9, fill: "#4b5661" }));
    return svg("g", { transform: `translate(0 ${16 + row * (height + 40)})` }, wheels, svg("path", { d: front, fill: "#b9c4cf", stroke: "#4b5661", "stroke-width": 2 }), parts);
  };
  return svg("svg", { class: "lorry", viewBox: `0 0 440 ${bodies.length * (height + 40)}`, role: "img", "aria-label": `The pens of ${tourName(tour)}` }, bodies.map(drawBody));
}

function drawSection(section, x, width, height) {
  const totalLines = sectionLines(section, width);
  let y = 0;
  const decks = section.pens.map((pen) => {
    const text = penLines(pen, width);
    const deck = (height * (text.length + 0.8)) / totalLines;
    const penCategories = pen.lots.map(([, category]) => categories.get(category));
    const used = sum(pen.lots, ([, category, heads]) => heads * (categories.get(category)?.area ?? 0));
    const line = (label, i) => {
      const fitToWidth = textWidth(label) > width - 8 ? { textLength: Math.max(1, width - 8), lengthAdjust: "spacingAndGlyphs" } : {};
      return svg("text", { x: x + 4, y: y + deck / 2 + 13 * (i - (text.length - 1) / 2) + 4, ...fitToWidth }, label);
    };
    const group = svg(
      "g",
      {},
      svg("title", {}, `${penLots(pen).join("\n")}\n${number(used, 2)} of ${number(section.area, 2)} m²`),
      svg("rect", { x, y, width: width * Math.min(1, used / section.area), height: deck, fill: TYPE_TINTS[Math.max(0, types.indexOf(penCategories[0]?.type)) % TYPE_TINTS.length] }),
      svg("rect", { x, y, width, height: deck, fill: "none", stroke: "#8795a3" }),
      text.map(line),
    );
    y += deck;
    return group;
  });
  return svg(
    "g",
    {},
    svg("rect", { x, width, height, fill: "#fff" }),
    decks,
    svg("rect", { x, width, height, fill: "none", stroke: "#4b5661", "stroke-width": 2 }),
    svg("text", { x: x + 2, y: -5 }, width > textWidth(`Section ${section.number}`) + 6 ? `Section ${section.number}` : `${section.number}`),
  );
}
