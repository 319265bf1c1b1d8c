import { ASTRAL, SURROGATES } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { expandAnchor } from "./anchors.js";
import { MAX_DEPTH, Postponed, withoutOverflow } from "./deep-recursion.js";
import { type Anchor, childrenOf, type Expression, type LookExpression, type PatternExpression } from "./expression.js";
import { combine, negate } from "./terms/combine.js";
import { reverse } from "./terms/reverse.js";
import type { TermStore } from "./terms/store.js";
import { LOOKS_BEHIND, type Term } from "./terms/term.js";

/** How many levels of nested sequences are spliced into one. Shared nodes make each level a doubling at worst. */
const MAX_SPLICES = 6;

/** The term for an expression. */
export function lower(store: TermStore, expression: Expression): Term {
  const lowering = new Lowering(store, "language");
  return withoutOverflow(() => lowering.term(expression, 0));
}

/** Where an expression stands: among whole languages, or in the body of a pattern that reads code points or units. */
type Level = "language" | "codePoints" | "codeUnits";

/** Makes the terms of the expressions of one level, each once. Its `term` may postpone. */
export class Lowering {
  readonly #store: TermStore;
  readonly #level: Level;
  readonly #memo = new Map<Expression, Term>();
  #inCodePoints: Lowering | undefined = undefined;
  #inCodeUnits: Lowering | undefined = undefined;

  constructor(store: TermStore, level: Level) {
    this.#store = store;
    this.#level = level;
  }

  term(expression: Expression, depth: number): Term {
    if (expression.kind === "chars") return this.#chars(expression.set);
    let term = this.#memo.get(expression);
    if (term === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.term(expression, 0));
      term = this.#build(expression, depth + 1);
      this.#memo.set(expression, term);
    }
    return term;
  }

  #build(expression: Expression, depth: number): Term {
    const store = this.#store;
    store.budget.tick();
    switch (expression.kind) {
      case "chars":
        return this.#chars(expression.set);
      case "concat":
        return this.#sequence(expression.items, store.epsilon, 0, depth);
      case "union":
      case "intersection": {
        const operands = operandsOf(expression, store).map((item) => this.term(item, depth));
        return this.#level === "language" ? combine(store, expression.kind, operands) : store.union(operands);
      }
      case "repeat":
        return store.loop(this.#factor(expression.body, depth), expression.min, expression.max);
      case "look":
        return this.#look(expression, depth);
      case "anchor":
        return this.#anchor(expression.anchor);
      case "pattern":
        return this.#pattern(expression, depth);
      case "complement":
        return negate(store, this.term(expression.body, depth));
      case "reverse":
        return reverse(store, this.term(expression.body, depth));
      case "fuse":
        return store.utf16("fused", this.term(expression.body, depth));
    }
  }

  /** A body that reads code units never meets an astral character. Adding them lets `[^]` be the set of everything. */
  #chars(set: IntervalSet): Term {
    const { sets } = this.#store;
    const interned = sets.from(set);
    const widen = this.#level === "codeUnits" && interned.wide.hasSurrogate && SURROGATES.isSubsetOf(set);
    return this.#store.oneOf(widen ? sets.union(interned, sets.constant(ASTRAL)) : interned);
  }

  #factor(expression: Expression, depth: number): Term {
    const term = this.term(expression, depth);
    return this.#level === "language" ? this.#store.seal(term) : term;
  }

  #sequence(items: readonly Expression[], after: Term, splices: number, depth: number): Term {
    let term = after;
    this.#store.budget.tick(items.length);
    for (let i = items.length - 1; i >= 0; i--) {
      const item = items[i];
      if (item.kind === "chars") term = this.#store.concat(this.#chars(item.set), term);
      else if (item.kind === "concat" && splices < MAX_SPLICES)
        term = this.#sequence(item.items, term, splices + 1, depth);
      else term = this.#store.concat(this.#factor(item, depth), term);
    }
    return term;
  }

  #look({ direction, negated, body }: LookExpression, depth: number): Term {
    const store = this.#store;
    if (direction === "behind") return store.behind(store.concat(store.all, this.term(body, depth)), negated);
    // (?=x$) asks that the rest of the text be x, which keeps the length bounds of x in sight.
    const items = factorsOf(body);
    const rest = endsText(items)
      ? this.#sequence(items.slice(0, -1), store.epsilon, 0, depth)
      : this.#sequence(items, store.all, 0, depth);
    return store.ahead(negated ? store.complement(rest) : rest);
  }

  /** An expansion is new each time and so never in the memo. It starts from depth 0, where it cannot be postponed. */
  #anchor(anchor: Anchor): Term {
    const store = this.#store;
    return anchor.type === "textEnd" ? store.ahead(store.epsilon) : this.#build(expandAnchor(anchor), 0);
  }

  #pattern(pattern: PatternExpression, depth: number): Term {
    const store = this.#store;
    if (pattern.codeUnits) {
      this.#inCodeUnits ??= new Lowering(store, "codeUnits");
      return store.utf16("units", this.#inCodeUnits.#search(pattern, depth));
    }
    this.#inCodePoints ??= new Lowering(store, "codePoints");
    return this.#inCodePoints.#search(pattern, depth);
  }

  /** Σ*·body·Σ*, where a branch that starts with `^` or ends with `$` needs neither that anchor nor that Σ*. */
  #search(pattern: PatternExpression, depth: number): Term {
    const store = this.#store;
    const { body } = pattern;
    const term =
      body.kind === "union" ? this.#branches(body.items, pattern, depth) : this.#branch(body, pattern, depth);
    // Asking for the context makes it, and most patterns need none.
    return term.flags & LOOKS_BEHIND ? store.scope(store.start, term) : term;
  }

  /** The branches that have neither anchor share their Σ*. */
  #branches(branches: readonly Expression[], pattern: PatternExpression, depth: number): Term {
    const store = this.#store;
    const terms: Term[] = [];
    const unanchored: Expression[] = [];
    for (const branch of branches) {
      const items = factorsOf(branch);
      if (startsText(items) || endsText(items)) terms.push(this.#branch(branch, pattern, depth));
      else unanchored.push(branch);
    }
    if (unanchored.length === 1) terms.push(this.#branch(unanchored[0], pattern, depth));
    else {
      const either = store.union(unanchored.map((branch) => this.term(branch, depth)));
      const rest = store.concat(either, pattern.anchoredEnd ? store.epsilon : store.all);
      terms.push(pattern.anchoredStart ? rest : store.concat(store.all, rest));
    }
    return store.union(terms);
  }

  #branch(branch: Expression, { anchoredStart, anchoredEnd }: PatternExpression, depth: number): Term {
    const store = this.#store;
    const items = factorsOf(branch);
    const starts = startsText(items);
    const ends = endsText(items);
    const inner = starts || ends ? items.slice(+starts, items.length - +ends) : items;
    const term = this.#sequence(inner, ends || anchoredEnd ? store.epsilon : store.all, 0, depth);
    return starts || anchoredStart ? store.close(term) : store.concat(store.all, term);
  }
}

/** The items of a sequence, with those at its two ends opened up, so that an anchor there comes into sight. */
function factorsOf(expression: Expression): readonly Expression[] {
  let items = opened(expression);
  for (let splices = 0; splices < MAX_SPLICES && items.length > 0; splices++) {
    const last = items[items.length - 1];
    if (items[0].kind !== "concat" && last.kind !== "concat") break;
    items = items.length === 1 ? opened(last) : opened(items[0]).concat(items.slice(1, -1), opened(last));
  }
  return items;
}

function opened(expression: Expression): readonly Expression[] {
  return expression.kind === "concat" ? expression.items : [expression];
}

function startsText(items: readonly Expression[]): boolean {
  return items.length > 0 && isAnchor(items[0], "textStart");
}

function endsText(items: readonly Expression[]): boolean {
  return items.length > 0 && isAnchor(items[items.length - 1], "textEnd");
}

function isAnchor(expression: Expression, type: Anchor["type"]): boolean {
  return expression.kind === "anchor" && expression.anchor.type === type;
}

/** The operands of a union or intersection, through nested ones of its kind: joining them in pairs is quadratic. */
function operandsOf(group: Expression & { items: readonly Expression[] }, store: TermStore): readonly Expression[] {
  if (!group.items.some((item) => item.kind === group.kind)) return group.items;
  const operands: Expression[] = [];
  const seen = new Set(group.items);
  for (const item of seen) {
    store.budget.tick();
    if (item.kind !== group.kind) operands.push(item);
    else for (const inner of childrenOf(item)) seen.add(inner);
  }
  return operands;
}
