import type { Budget } from "../../core/limits.js";
import { asRepeat, branchesOf, factorsOf, type Part } from "../../engine/parts/part.js";
import { PartTable } from "../../engine/parts/table.js";

/** How deep common parts are factored out of alternatives within alternatives. It bounds the recursion. */
const MAX_FACTORING_DEPTH = 24;

/** Concatenation, union and star on non-empty languages, rewritten as a person would write them. */
export class KleeneAlgebra {
  readonly table: PartTable;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.table = new PartTable(budget);
    this.#budget = budget;
  }

  /** The parts one after another, with each repetition taking in the copies of its body around it. */
  concat(parts: readonly Part[]): Part {
    const done: Part[] = [];
    const ahead: Part[] = [];
    for (const part of parts) for (const factor of factorsOf(part)) ahead.push(factor);
    ahead.reverse();
    for (let item = ahead.pop(); item; item = ahead.pop()) {
      const absorbed = item.kind === "repeat" ? this.#absorb(done, item, ahead) : undefined;
      if (absorbed) ahead.push(absorbed);
      else done.push(item);
    }
    return this.table.concat(done);
  }

  /** Either expression, with alternatives merged or factored where they have something in common. */
  union(left: Part, right: Part, depth = 0): Part {
    const { empty } = this.table;
    const choices = [left, right].map((expression) =>
      isOptional(expression) ? asRepeat(expression).body : expression,
    );
    const optional = [left, right].some((expression) => expression === empty || isOptional(expression));
    const [own, added] = choices.map((expression) => (expression === empty ? [] : [...branchesOf(expression)]));
    for (const alternative of added) this.#addAlternative(own, alternative, depth);
    if (own.length === 0) return empty;
    const choice = this.table.union(own);
    if (!optional || choice.emptyAnywhere) return choice;
    // ε | x{1,n} = x{0,n}
    const { body, min, max } = asRepeat(choice);
    return min === 1 ? this.table.repeat(body, 0, max) : this.table.repeat(choice, 0, 1);
  }

  /** Any number of matches of `expression`. */
  star(expression: Part): Part {
    if (expression === this.table.empty) return expression;
    // (x{m,n} | y)* = (x | y)* if m ≤ 1 ≤ n
    const once = (item: Part): Part => (asRepeat(item).min <= 1 ? asRepeat(item).body : item);
    const choices = branchesOf(once(expression)).map(once);
    const body = choices.reduce((all, choice) => this.union(all, choice));
    return this.table.repeat(once(body), 0, Infinity);
  }

  /** A longer repetition, if `item` can take factors off the stacks of those before and after it. */
  #absorb(before: Part[], item: Part, after: Part[]): Part | undefined {
    const { body, min, max } = asRepeat(item);
    const previous = before.at(-1);
    if (previous?.kind === "repeat" && previous.body === body) {
      // x{a,b} x{c,d} = x{a+c,b+d}
      before.pop();
      return this.table.repeat(body, previous.min + min, previous.max + max);
    }
    // v (u v){m,n} u = (v u){m+1,n+1}, where u or v may be empty
    const factors = factorsOf(body);
    let tail = 0;
    while (tail < factors.length && before.at(-1 - tail) === factors.at(-1 - tail)) tail++;
    const head = factors.length - tail;
    this.#budget.tick(factors.length);
    for (let at = 0; at < head; at++) if (after.at(-1 - at) !== factors[at]) return undefined;
    before.length -= tail;
    after.length -= head;
    return this.table.repeat(this.table.concat([...factors.slice(head), ...factors.slice(0, head)]), min + 1, max + 1);
  }

  #addAlternative(alternatives: Part[], added: Part, depth: number): void {
    this.#budget.tick(alternatives.length);
    for (const [index, alternative] of alternatives.entries()) {
      const merged = this.#merge(alternative, added) ?? this.#factor(alternative, added, depth);
      if (merged) {
        alternatives.splice(index, 1);
        this.#addAlternative(alternatives, merged, depth + 1);
        return;
      }
    }
    alternatives.push(added);
  }

  #merge(left: Part, right: Part): Part | undefined {
    if (left.kind === "chars" && right.kind === "chars") return this.table.chars(left.set.union(right.set));
    // x{a,b} | x{c,d} = x{min(a,c),max(b,d)} if no count lies between the two
    const [own, other] = [asRepeat(left), asRepeat(right)];
    if (own.body !== other.body || own.min > other.max + 1 || other.min > own.max + 1) return undefined;
    return this.table.repeat(own.body, Math.min(own.min, other.min), Math.max(own.max, other.max));
  }

  /** p x s | p y s = p (x | y) s */
  #factor(left: Part, right: Part, depth: number): Part | undefined {
    const [own, other] = [factorsOf(left), factorsOf(right)];
    const shared = Math.min(own.length, other.length);
    let prefix = 0;
    while (prefix < shared && own[prefix] === other[prefix]) prefix++;
    let suffix = 0;
    while (prefix + suffix < shared && own.at(-1 - suffix) === other.at(-1 - suffix)) suffix++;
    if (prefix + suffix === 0 || depth >= MAX_FACTORING_DEPTH) return undefined;
    const [x, y] = [own, other].map((factors) => this.table.concat(factors.slice(prefix, factors.length - suffix)));
    return this.concat([...own.slice(0, prefix), this.union(x, y, depth + 1), ...own.slice(own.length - suffix)]);
  }
}

function isOptional(expression: Part): boolean {
  return expression.kind === "repeat" && expression.min === 0 && expression.max === 1;
}
