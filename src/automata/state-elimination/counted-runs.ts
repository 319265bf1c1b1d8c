import { foldParts, type Part } from "../../engine/parts/part.js";
import type { PartTable } from "../../engine/parts/table.js";

/** The longest stretch of factors that is recognised when it comes several times in a row. */
const MAX_PERIOD = 24;
/** A cheaper run is left as it is spelt: `www` stays, and `\d\d` becomes `\d{2}`. */
const MIN_RUN_COST = 4;

/** Writes `x x x` as `x{3}` where that is shorter. It comes last, since counts would hide common parts from factoring. */
export function countRuns(root: Part, table: PartTable): Part {
  return foldParts<Part>(root, (part, children) =>
    part.kind === "concat" ? countFactors(children, table) : table.like(part, children),
  );
}

function countFactors(factors: readonly Part[], table: PartTable): Part {
  let items = factors;
  // Short periods go first, so that `\d\d-\d\d-` is `(\d{2}-){2}`.
  for (let period = 1; period <= MAX_PERIOD && 2 * period <= items.length; period++) {
    const counted: Part[] = [];
    for (let start = 0; start < items.length; ) {
      let end = start + period;
      while (end < items.length && items[end] === items[end - period]) end++;
      table.budget.tick(end - start);
      const count = Math.floor((end - start) / period);
      const body = count > 1 ? table.concat(items.slice(start, start + period)) : undefined;
      const run = body && table.repeat(body, count, count);
      const pays = body && run && run.cost < count * body.cost && count * body.cost >= MIN_RUN_COST;
      counted.push(pays ? run : items[start]);
      start += pays ? count * period : 1;
    }
    items = counted;
  }
  return table.concat(items);
}
