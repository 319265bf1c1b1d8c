// Simplifies concatenations and loops. Each law holds for the stretches that terms match, so lookarounds cannot break it.
import { LimitError } from "../../core/errors.js";
import type { TermStore } from "./store.js";
import { countsOf, EMPTY_ANYWHERE, headOf, type Term } from "./term.js";

function isExact(count: number): boolean {
  return count <= Number.MAX_SAFE_INTEGER || count === Infinity;
}

/** `head·tail`. A head that is itself a concatenation is not turned to the right, so this takes constant time. */
export function buildConcat(store: TermStore, first: Term, second: Term): Term {
  let head = first;
  let tail = second;
  for (;;) {
    if (head.kind === "epsilon" || tail.kind === "none") return tail;
    if (tail.kind === "epsilon" || head.kind === "none") return head;
    const merged = mergeNeighbours(store, head, headOf(tail));
    if (merged === undefined) break;
    head = merged;
    tail = tail.kind === "concat" ? tail.tail : store.epsilon;
  }
  // x{m,n}·Σ* = x{m}·Σ*
  if (head.kind === "loop" && head.detail.min < head.detail.max && headOf(tail) === store.all) {
    return store.concat(store.loop(head.body, head.detail.min, head.detail.min), tail);
  }
  return store.table.concat(head, tail);
}

/** One factor that stands for `left·right`, where there is one. */
function mergeNeighbours(store: TermStore, left: Term, right: Term): Term | undefined {
  if (left.kind === "chars" && right.kind !== "loop") return undefined;
  // Σ*·x = x·Σ* = Σ*, where x always matches ε
  if (left === store.all && right.flags & EMPTY_ANYWHERE) return left;
  if (right === store.all && left.flags & EMPTY_ANYWHERE) return right;
  // $·x = $, where x always matches ε
  if (left.kind === "ahead" && left.body.kind === "epsilon" && right.flags & EMPTY_ANYWHERE) return left;
  // (?=x)·(?=y) = (?=x∩y)
  if (left.kind === "ahead" && right.kind === "ahead") return store.ahead(store.intersection([left.body, right.body]));
  // x{a,b}·x{c,d} = x{a+c,b+d}. A Σ* is left in sight, because other rules look for it.
  const body = left.kind === "loop" ? left.body : left;
  if (body !== (right.kind === "loop" ? right.body : right) || left === store.all || right === store.all)
    return undefined;
  const min = countsOf(left).min + countsOf(right).min;
  const max = countsOf(left).max + countsOf(right).max;
  return isExact(min) && isExact(max) ? store.loop(body, min, max) : undefined;
}

/** `body{least,most}`. */
export function buildLoop(store: TermStore, body: Term, least: number, most: number): Term {
  if (least === Infinity || !isExact(least) || !isExact(most)) {
    const limit = Number.MAX_SAFE_INTEGER;
    throw new LimitError(`a repeat count is above the limit of ${limit}`, "repeatCount", limit);
  }
  // x{m,n} = ∅ where m > n, whatever x is
  if (least > most) return store.none;
  // x{m,n} = x{0,n}, where x always matches ε
  const min = body.flags & EMPTY_ANYWHERE ? 0 : least;
  // x{0} = ε; and where x reads nothing (∅ too), x{0,n} = ε and x{m,n} = x for m > 0
  if (most === 0 || body.maxLength === 0) return min === 0 ? store.epsilon : body;
  // (Σ*·x){m,n} = (Σ*·x){m} for m > 0, because one iteration can take in any before it
  const max = headOf(body) === store.all ? Math.max(min, 1) : most;
  if (max === 1 && (min === 1 || body.flags & EMPTY_ANYWHERE)) return body;
  // (ε|x){m,n} = x{0,n}
  if (body.kind === "union" && body.members[0] === store.epsilon) {
    return store.loop(store.union(body.members.slice(1)), 0, max);
  }
  return (
    (body.kind === "loop" && flattenLoops(store, body.body, body.detail.min, body.detail.max, min, max)) ||
    store.table.loop(body, min, max)
  );
}

/** (x{a,b}){c,d} = x{ac,bd}, where the counts of c iterations and of c+1 leave no gap. Later gaps are only narrower. */
function flattenLoops(store: TermStore, x: Term, a: number, b: number, c: number, d: number): Term | undefined {
  const mostInFewest = c === 0 ? 0 : c * b;
  if (!isExact((c + 1) * a) || !isExact(mostInFewest + 1) || !isExact(b * d)) return undefined;
  if (c !== d && (c + 1) * a > mostInFewest + 1) return undefined;
  // Loops that could not be flattened before are left nested, so that this never recurses far.
  return x.kind === "loop" ? store.table.loop(x, a * c, b * d) : store.loop(x, a * c, b * d);
}
