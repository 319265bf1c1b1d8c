import type { Formula, Formulas, Proposition } from "../translation/formula.js";
import { UnionFind } from "../union-find.js";

/** Splits conjunctions and negated disjunctions, and merges the memberships that this brings together. */
function flatten(formulas: Formulas, conjuncts: readonly Formula[]): Formula {
  const flat: Formula[] = [];
  // A set visits what is added while it is walked.
  const seen = new Set(conjuncts);
  const denied = new Set<Proposition>();
  for (const formula of seen) {
    formulas.store.budget.tick();
    if (typeof formula === "object" && formula.kind === "and") {
      for (const item of formula.items) seen.add(item);
    } else if (typeof formula === "object" && formula.kind === "not" && formula.items[0].kind === "or") {
      if (denied.has(formula.items[0])) continue;
      denied.add(formula.items[0]);
      for (const item of formula.items[0].items) seen.add(formulas.not(item));
    } else {
      flat.push(formula);
    }
  }
  return formulas.and(flat);
}

/** Groups of conjuncts that share no variable, and so are decided apart. `undefined` if a conjunct is plainly false. */
export function splitIntoComponents(formulas: Formulas, conjuncts: readonly Formula[]): Proposition[][] | undefined {
  const whole = flatten(formulas, conjuncts);
  if (typeof whole === "boolean") return whole ? [] : undefined;
  if (whole.kind !== "and") return [[whole]];

  // Each node and variable belongs to the first conjunct that reached it.
  const classes = new UnionFind(whole.items.length);
  const owners = new Map<object, number>();
  for (const [index, conjunct] of whole.items.entries()) {
    const pending = [conjunct];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      formulas.store.budget.tick();
      const key = "variable" in node ? (node.variable ?? node) : node;
      const owner = owners.get(key);
      if (owner !== undefined) {
        classes.union(index, owner);
        continue;
      }
      owners.set(key, index);
      if ("items" in node) for (const item of node.items) pending.push(item);
    }
  }
  return classes.group(whole.items, (_, index) => index);
}
