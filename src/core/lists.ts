// Small helpers for lists.
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The first of the largest. There must be at least one item. */
export function largestBy<Item>(items: readonly Item[], size: (item: Item) => number): Item {
  let best = itemAt(items, 0);
  let most: number | undefined;
  for (const item of items) {
    const own = size(item);
    if (most !== undefined && !(own > most)) continue;
    best = item;
    most = own;
  }
  return best;
}

/** Less those that another covers. Of equal ones, the first stays. */
export function undominated<Item>(items: readonly Item[], covers: (one: Item, other: Item) => boolean): Item[] {
  const kept: Item[] = [];
  for (const next of items) {
    if (kept.some((one) => covers(one, next))) continue;
    // In place, since it runs for every combination of every column.
    let count = 0;
    for (const one of kept) if (!covers(next, one)) kept[count++] = one;
    while (kept.length > count) kept.pop();
    kept.push(next);
  }
  return kept;
}

/** An item that must be there, such as the force at a support. A missing one is a fault, never a zero. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`No item at ${index}`);
  return item;
}

/** As `flatMap`, which takes Node 20 several times as long. It is for code that runs for each member of a building. */
export function flatMapped<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item, index: number) => readonly Part[],
): Part[] {
  const all: Part[] = [];
  let index = 0;
  for (const item of items) for (const part of partsOf(item, index++)) all.push(part);
  return all;
}

/** Lines to spread into a list only if the condition holds. */
export const when = (holds: unknown, ...texts: string[]): string[] => (holds ? texts : []);

/** The items that share each key, in the order in which the keys first appear. */
export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const groupsOf = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] => [
  ...groupedBy(items, keyOf).values(),
];
