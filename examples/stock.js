// The handlers of stock.sigline.json, a spec written by hand. Each gets its input as one object, with defaults filled in.

const shelf = [
  { item: "pen", count: 40 },
  { item: "ink", count: 3 },
  { item: "paper", count: 12 },
];

export function add({ item, count, unitPrice }) {
  return `${count} × ${item}: ${(count * unitPrice).toFixed(2)}`;
}

export function list({ sort, below = Infinity }) {
  const rows = shelf.filter(({ count }) => count < below);
  return rows.sort((a, b) => (sort === "count" ? a.count - b.count : a.item.localeCompare(b.item)));
}
