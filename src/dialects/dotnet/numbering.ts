/** A group as a pattern calls it: by its name or its number. */
export type GroupKey = string | number;

/**
 * The number of each group, and 0 for the match, from the keys of all groups in the order of the pattern. Those that have
 * numbers keep them, even with gaps between. Then each name gets the least number that is free.
 */
export function numbersOf(keys: readonly GroupKey[]): ReadonlyMap<GroupKey, number> {
  const numbers = new Map<GroupKey, number>([[0, 0]]);
  for (const key of keys) if (typeof key === "number") numbers.set(key, key);
  let free = 1;
  for (const key of keys) {
    if (numbers.has(key)) continue;
    while (numbers.has(free)) free++;
    numbers.set(free, free).set(key, free);
  }
  return numbers;
}
