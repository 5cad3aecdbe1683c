/** The item of greatest value. `bound` is quick and never too low, so that most items need not be worked out. */
export function greatestOf<Item, Found extends { value: number }>(
  items: readonly Item[],
  bound: (item: Item) => number,
  workOut: (item: Item) => Found,
): Found & { item: Item } {
  const [first, ...rest] = items.map((item) => ({ item, most: bound(item) })).sort((a, b) => b.most - a.most || 0);
  let best = { item: first.item, found: workOut(first.item) };
  for (const { item, most } of rest) {
    if (most <= best.found.value * (1 + 1e-12)) break;
    const found = workOut(item);
    if (found.value > best.found.value) best = { item, found };
  }
  return { ...best.found, item: best.item };
}
