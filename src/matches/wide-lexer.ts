// A lexer's questions where a rule has a wide backreference. They are put to regular bounds of the rules, and the matcher
// checks each place that they give.
import { fromCodePoints } from "../core/characters.js";
import type { UnsupportedError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { intersection } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import { TermStore } from "../engine/terms/store.js";
import { leftOpen } from "../pattern/allowance.js";
import type { Side } from "../pattern/backreferences/bounds.js";
import { FAIL } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { provesByAlignment } from "./comparison/alignment.js";
import { TokenQuery, type TokenRule, TokenRules } from "./lexer.js";
import { attempt, firstItems } from "./references/attempts.js";
import { Symmetry } from "./references/symmetry.js";
import type { Place } from "./text-space.js";

/** How often a question may learn from a wrong guess. */
const MAX_REFINEMENTS = 5;
/** How many short texts are tried after that. */
const MAX_TEXTS = 300;
const ASCII = /* @__PURE__ */ IntervalSet.range(0, 0x7f);

/** `TokenQuery`, for a list that may have wide rules. Throws an `UnsupportedError` where those leave a question open. */
export class WideTokenQuery implements Pick<TokenQuery, "escape" | "tie"> {
  readonly #list: TokenRules;
  readonly #budget: Budget;
  readonly #regular: TokenQuery;

  constructor(list: TokenRules, budget: Budget) {
    this.#list = list;
    this.#budget = budget;
    this.#regular = new TokenQuery(list, budget);
  }

  escape(index: number, rivals: readonly number[], inAscii: boolean): Place | undefined {
    const list = this.#list;
    if (!this.#refusalOf([index, ...rivals])) return this.#regular.escape(index, rivals, inAscii);
    const [own, ...others] = [index, ...rivals.filter((rival) => rival < index)].map((each) => list.rules[each]);
    const isCopy = ({ tree, ordered }: TokenRule) =>
      ordered === own.ordered &&
      attempt(this.#budget, (trial) => provesByAlignment([own.tree, tree], "sameSpans", trial, true));
    if (others.some(isCopy)) return undefined;
    return this.#search(
      [index],
      rivals,
      (query) => query.escape(index, rivals, inAscii),
      (place) =>
        list.hasToken(index, place, this.#budget) &&
        !rivals.some((rival) => list.beats(rival, index, place, this.#budget)),
    );
  }

  tie(left: number, right: number): Place | undefined {
    const list = this.#list;
    if (!this.#refusalOf([left, right])) return this.#regular.tie(left, right);
    const isLonger = (rule: number, place: Place) =>
      list.lexer === "longest" && list.hasToken(rule, { ...place, mark: place.mark + 1 }, this.#budget);
    return this.#search(
      [left, right],
      [],
      (query, side) => (side === "upper" ? query.meet(left, right) : query.tie(left, right)),
      (place) => [left, right].every((rule) => list.hasToken(rule, place, this.#budget) && !isLonger(rule, place)),
    );
  }

  /** Upper bounds of the rules that must have a token give a proof or a guess. Its groups then lead the lower bounds. */
  #search(
    needed: readonly number[],
    rivals: readonly number[],
    ask: (query: TokenQuery, side: Side) => Place | undefined,
    holds: (place: Place) => boolean,
  ): Place | undefined {
    const { rules, lexer } = this.#list;
    const values = new Set<string>();
    for (let refinements = 0; refinements <= MAX_REFINEMENTS; refinements++) {
      const known = values.size;
      for (const side of ["upper", "lower"] as const) {
        const bounded = rules.map((rule, at) =>
          needed.includes(at) || rivals.includes(at)
            ? this.#bound(rule, needed.includes(at) ? side : "lower", [...values])
            : rule,
        );
        const place = ask(new TokenQuery(new TokenRules(bounded, lexer), this.#budget), side);
        if (place === undefined && side === "upper") return undefined;
        if (place === undefined) continue;
        if (holds(place)) return place;
        for (const at of [...needed, ...rivals]) {
          const form = needed.includes(at) ? "relaxed" : "exact";
          for (const value of rules[at].wide?.pattern.valuesIn(place.text, this.#budget, form, place.index) ?? [])
            values.add(value);
        }
      }
      if (values.size === known) break;
    }
    for (const place of this.#shortPlaces(needed, rivals)) if (holds(place)) return place;
    throw leftOpen(this.#refusalOf([...needed, ...rivals]) as UnsupportedError);
  }

  /** The places in short ASCII texts, the longest token first. They need no bound from below, which may be far too low. */
  *#shortPlaces(needed: readonly number[], rivals: readonly number[]): Generator<Place, void> {
    const { rules, lexer } = this.#list;
    const symmetry = new Symmetry(
      [...needed, ...rivals].map((at) => rules[at].tree),
      [],
      ASCII,
    );
    const { items } = firstItems(this.#budget, MAX_TEXTS, (trial) => {
      const store = new TermStore(trial);
      const bounds = needed.flatMap((at) => rules[at].wide?.pattern.bound("upper", []).expression ?? []);
      return symmetry.members(store, lower(store, intersection(bounds)));
    });
    for (const text of items.map((word) => fromCodePoints(word))) {
      for (let index = 0; index < text.length; index++) {
        const shortest = lexer === "longest" ? index + 1 : text.length;
        for (let mark = text.length; mark >= shortest; mark--) yield { text, index, mark };
      }
    }
  }

  /** A bound has no order. So from below it cannot tell a token that an empty match comes before, and gives none. */
  #bound(rule: TokenRule, side: Side, values: readonly string[]): TokenRule {
    const { wide, tree, ordered } = rule;
    if (wide === undefined) return rule;
    const mayBeEmpty =
      side === "lower" && ordered && this.#list.lexer === "first" && !new PathFacts().consumes(tree.compiled);
    return { tree: { ...tree, compiled: mayBeEmpty ? FAIL : wide.pattern.tokens(side, values) }, ordered: false };
  }

  #refusalOf(indexes: readonly number[]): UnsupportedError | undefined {
    return indexes.map((index) => this.#list.rules[index].wide?.refusal).find(Boolean);
  }
}
