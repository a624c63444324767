// The verdict. For a plan that is not valid: the causes and their cures first, and the violations folded away below.
const CAUSE_HEADINGS = { PROVEN: "No valid plan exists", LEFT_OUT: "Orders left out", BROKEN: "What stands in the way of this plan" };
const MAX_UNFOLDED = 3;

const isStockRule = (rule) => /^S[1-35-7]$/.test(rule);
const ruleBadge = (rule) => html("span", { class: "rule" }, rule);
const fold = (title, ...children) => html("details", {}, html("summary", {}, title), children);

function showButton(rule, { tours = [], date }) {
  const button = (text, changes, tour, id) => {
    const show = () => {
      applyFilter({ date: "", vehicle: "", abattoir: "", only: null, ...changes });
      selectTour(tour);
      document.getElementById(id).scrollIntoView();
    };
    return html("button", { type: "button", onclick: show }, text);
  };
  const only = tours.map((index) => data.tours[index]);
  const sameDay = only.every((tour) => tour.date === only[0].date);
  return [
    only.length && button(`Show ${formatCount(only.length, "tour")}`, { only, date: sameDay ? only[0].date : "" }, only.length === 1 ? only[0] : null, "tours"),
    isStockRule(rule) && button("Show stock", { date: dates.includes(date) ? date : "" }, null, "stock-card"),
  ];
}

// Lists the entries from an index on, and says how many more there are than the page holds.
function entryList({ count, entries, rule }, from = 0, to = count) {
  const item = (entry) => html("li", {}, prose(entry.message), showButton(rule, entry));
  const missing = to - entries.length;
  return html("ul", {}, entries.slice(from, to).map(item), missing > 0 && html("li", {}, `And ${number(missing)} more, which the page does not hold.`));
}

// The causes of one kind under one rule. Of each limit or reason it shows a few, or the largest.
function causeBlock(causes) {
  const { rule, kind } = causes[0];
  const list = (cause) => {
    const unfolded = cause.count <= MAX_UNFOLDED ? cause.count : 1;
    return [entryList(cause, 0, unfolded), cause.count > unfolded && fold(`${number(cause.count - unfolded)} more like it`, entryList(cause, unfolded))];
  };
  const title = rule === "O1" && kind !== "BROKEN" ? `${formatCount(sum(causes, (cause) => cause.count), "order")} not collected` : RULES[rule][0];
  return html("div", { class: "cause" }, html("h4", {}, ruleBadge(rule), title), causes.map(list), kind !== "PROVEN" && cureInThePlan(rule, causes.flatMap((cause) => cause.entries)));
}

// For the causes that bring no cure of their own. Other times mend the stock only if some tour is at fault for it.
function cureInThePlan(rule, entries) {
  const mendable = entries.some((entry) => !entry.hasCure && (isStockRule(rule) ? entry.tours?.length : entry.tours));
  const leftOut = rule === "S1" && data.verdict.causes.some((cause) => cause.rule === "O1" && cause.kind !== "BROKEN");
  return (mendable || leftOut) && html("p", { class: "note" }, leftOut && "The orders that are not collected bring no animals: see to them first. ", mendable && `In the plan: ${RULES[rule][1]}`);
}

function amendmentBlock({ count, entries }) {
  const several = data.abattoirs.length > 1;
  const row = (change) => ({
    cells: [periodEndName(change.ends), [change.type, several && html("small", {}, change.abattoir)], number(change.planned), html("b", {}, formatChange(change))],
  });
  const changes = [table(["Period ends", "Type", "#Planned", "#Instead"], entries.map(row)), count > entries.length && html("p", { class: "note" }, `And ${number(count - entries.length)} more.`)];
  return html(
    "div",
    { id: "amendment" },
    html("h3", {}, "These tours are valid with a change to the slaughter plan"),
    count <= 2 * MAX_UNFOLDED ? changes : fold(formatCount(count, "changed head count"), changes),
  );
}

function drawVerdict() {
  const { rules, shortfalls, count, causes, amendment, violations, tooLate } = data.verdict;
  const atFault = faultyTours.length ? `${formatCount(faultyTours.length, "tour")} at fault` : "no tour at fault";
  const byRule = (group) => fold([ruleBadge(group.rule), `${RULES[group.rule][0]}: ${number(group.count)}`], entryList(group));
  const kinds = groupBy(causes, (cause) => cause.kind).map((alike) => [html("h3", {}, CAUSE_HEADINGS[alike[0].kind]), groupBy(alike, (cause) => cause.rule).map(causeBlock)]);
  setContent(
    "verdict",
    html("h2", {}, `${count ? "✕ Not valid" : "✓ Valid"} under the rules “${rules}”`),
    shortfalls.map((sentence) => html("p", { class: "warning" }, prose(sentence))),
    html("p", { class: "note" }, RULE_SETS[rules]),
    kinds,
    amendment.count && amendmentBlock(amendment),
    count && html("div", { id: "violations" }, html("h3", {}, `${formatCount(count, "violation")}, ${atFault}`), violations.map(byRule)),
    tooLate.count && html("div", { id: "too-late" }, html("h3", {}, "Too late to mend"), entryList(tooLate)),
  ).classList.toggle("bad", count > 0);
}

// For what is printed.
function notValidNote() {
  return data.verdict.count && html("p", { class: "flag" }, `This is part of a plan that is not valid under the rules “${data.verdict.rules}”.`);
}

// What one tour is at fault for.
function faultList(tour) {
  return tour.faults.length && html("ul", { class: "faults" }, tour.faults.map((fault) => html("li", {}, ruleBadge(fault.rule), prose(fault.message))));
}
