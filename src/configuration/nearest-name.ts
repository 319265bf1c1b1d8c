/** A longer text is no misspelling of any name, so the rest of it is not compared. */
const MAX_COMPARED = 100;

/** The name that was most likely meant: one that holds the text or is held in it, or else the fewest edits away. */
export function nearestName(text: string, names: readonly string[]): string {
  const given = text.slice(0, MAX_COMPARED).toLowerCase();
  const costs = names.map((each) => {
    const name = each.toLowerCase();
    return editDistance(given, name) - (name.includes(given) || given.includes(name) ? MAX_COMPARED : 0);
  });
  return names[costs.indexOf(Math.min(...costs))];
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const character of from) {
    const next = [row[0] + 1];
    for (let at = 0; at < to.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(character !== to[at])));
    row = next;
  }
  return row[to.length];
}
