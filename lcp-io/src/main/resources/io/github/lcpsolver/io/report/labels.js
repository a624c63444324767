// Keeps labels apart, by their measured sizes. Earlier ones come first. Each takes the first of its offsets at which it
// lies within the frame and clear of the others, and is hidden if there is none.
function separateLabels(labels, frame, offsetsOf = () => [[0, 0]], obstacles = []) {
  const GAP = 2;
  [...labels].forEach((label) => Object.assign(label.style, { translate: "", visibility: "" }));
  const bounds = frame.getBoundingClientRect();
  const taken = [...obstacles].map((node) => node.getBoundingClientRect());
  const inside = (box) => box.left >= bounds.left - 1 && box.right <= bounds.right + 1 && box.top >= bounds.top - 1 && box.bottom <= bounds.bottom + 1;
  const overlap = (a, b) => a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom && b.top < a.bottom;
  for (const [label, box] of [...labels].map((one) => [one, one.getBoundingClientRect()])) {
    const moved = ([x, y]) => new DOMRect(box.x + x, box.y + y, box.width, box.height);
    const offset = offsetsOf(box).find((one) => inside(moved(one)) && !taken.some((other) => overlap(moved(one), other)));
    if (offset) taken.push(moved(offset));
    Object.assign(label.style, offset ? { translate: `${offset[0]}px ${offset[1]}px` } : { visibility: "hidden" });
  }
}

// The offsets around a point, for a label whose upper left corner is at that point.
function offsetsAround({ width, height }) {
  const [right, left, above, below] = [9, -9 - width, -8 - height, 8];
  return [[right, -height / 2], [left, -height / 2], [-width / 2, above], [-width / 2, below], [right, above], [left, above], [right, below], [left, below]];
}
