import type { UnsupportedError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { EMPTY, look, oneOf, sequence } from "../pattern/build.js";
import type { PatternTree } from "../pattern/tree.js";
import { OrderedAutomaton } from "./automaton/ordered-automaton.js";
import { Conditions, StateLanguages } from "./automaton/state-languages.js";
import { MatchFinder } from "./execution/match-finder.js";
import type { WidePattern } from "./references/wide-pattern.js";
import { searchPlace } from "./text-search.js";
import { type Place, TextSpace } from "./text-space.js";

const ASCII = /* @__PURE__ */ IntervalSet.range(0, 0x7f);

/** Which rule wins at a place: the `first` that matches there, or the one that can match the `longest`, and then the first. */
export type Lexer = "first" | "longest";

/** A rule of a lexer. One that is not `ordered` is a set of tokens, whose choices have no priority. */
export interface TokenRule {
  /** As `withExpandableReferences` gives it, unless the rule is `wide`. */
  readonly tree: PatternTree;
  readonly ordered: boolean;
  readonly wide?: { readonly pattern: WidePattern; readonly refusal: UnsupportedError };
}

/** A list of rules, each of which is tried at one place in a text, where its match must not be empty. */
export class TokenRules {
  readonly rules: readonly TokenRule[];
  readonly lexer: Lexer;
  /** For the longest match, the mark is where the token ends. */
  readonly space: TextSpace;
  readonly #finders = new Map<TokenRule, MatchFinder>();

  constructor(rules: readonly TokenRule[], lexer: Lexer) {
    this.rules = rules;
    this.lexer = lexer;
    this.space = new TextSpace(
      rules.map(({ tree }) => tree),
      lexer === "longest" ? "one" : "none",
    );
  }

  /** A rule that beats the token of rule `index` at a place. */
  winnerOver(index: number, place: Place, budget: Budget): number | undefined {
    const winner = this.rules.findIndex((_, other) => this.beats(other, index, place, budget));
    return winner < 0 ? undefined : winner;
  }

  /** Whether rule `other` beats the token of rule `index` at a place. */
  beats(other: number, index: number, place: Place, budget: Budget): boolean {
    if (other < index) return this.hasToken(other, place, budget);
    return (
      other > index && this.lexer === "longest" && this.hasToken(other, { ...place, mark: place.mark + 1 }, budget)
    );
  }

  /** Whether a rule has a token at a place. For the longest match, it must reach the mark. */
  hasToken(index: number, { text, index: start, mark }: Place, budget: Budget): boolean {
    const rule = this.rules[index];
    const finder = this.#finderOf(rule, budget);
    if (this.lexer === "longest") return finder.reaches(text, start, mark, budget);
    if (!rule.ordered) return finder.reaches(text, start, start + 1, budget);
    return finder.find(text, "sticky", start, budget).some(([whole]) => whole?.[1] !== start);
  }

  /** Whether the tokens of two rules may start with the same character. */
  mayStartAlike(left: number, right: number, budget: Budget): boolean {
    const [a, b] = [left, right].map((index) => this.#finderOf(this.rules[index], budget).firstCharacters(budget));
    return this.space.isMixed || a.overlaps(b);
  }

  #finderOf(rule: TokenRule, budget: Budget): MatchFinder {
    const finder = remember(this.#finders, rule, () => new MatchFinder(rule.tree, budget));
    if (finder.size > MAX_KEPT_STATES) this.#finders.delete(rule);
    return finder;
  }
}

/** A rule's matcher is made anew once it holds more states than this. */
const MAX_KEPT_STATES = 2000;

/** One question about the rules of a lexer, with a store of its own. */
export class TokenQuery {
  readonly #list: TokenRules;
  readonly #conditions: Conditions;
  readonly #terms = new Map<string, Term>();

  constructor(list: TokenRules, budget: Budget) {
    this.#list = list;
    this.#conditions = new Conditions(new TermStore(budget, list.space.maxCharacter));
  }

  /** A place at which rule `index` has a token that none of the `rivals` beats. */
  escape(index: number, rivals: readonly number[], inAscii: boolean): Place | undefined {
    const { store } = this.#conditions;
    const beaten = store.union(rivals.map((rival) => (rival < index ? this.#asLong(rival) : this.#longer(rival))));
    return this.#search([this.#token(index), store.complement(beaten)], inAscii);
  }

  /** A place at which only their order decides between two rules. */
  tie(left: number, right: number): Place | undefined {
    const { store } = this.#conditions;
    const longer = this.#list.lexer === "longest" ? [this.#longer(left), this.#longer(right)] : [];
    return this.#search([this.#token(left), this.#token(right), store.complement(store.union(longer))], false);
  }

  /** A place at which both rules have a token, and for the longest match the same one. */
  meet(left: number, right: number): Place | undefined {
    return this.#search([this.#token(left), this.#token(right)], false);
  }

  /** A token at the start of the text is the plainest example. */
  #search(terms: readonly Term[], inAscii: boolean): Place | undefined {
    const conditions = this.#conditions;
    const { space } = this.#list;
    const beyondAscii = space.adapt(oneOf(space.alphabet.subtract(ASCII)), { codeUnits: true, source: "" });
    const bounds = sequence([space.betweenCharacters, inAscii ? space.nowhere(beyondAscii) : EMPTY]);
    const condition = conditions.store.intersection([...terms, conditions.ofNode(bounds)]);
    return searchPlace(condition, false, conditions, space) ?? searchPlace(condition, true, conditions, space);
  }

  #token(index: number): Term {
    return this.#list.lexer === "first" ? this.#matching(index, "anywhere") : this.#matching(index, "atMark");
  }

  #asLong(index: number): Term {
    return this.#list.lexer === "first" ? this.#token(index) : this.#matching(index, "notBeforeMark");
  }

  #longer(index: number): Term {
    return this.#matching(index, "afterMark");
  }

  /** Where a rule has a match that is not empty, and ends in the given place. */
  #matching(index: number, end: "anywhere" | "atMark" | "notBeforeMark" | "afterMark"): Term {
    return remember(this.#terms, `${index} ${end}`, () => {
      const { store } = this.#conditions;
      const { space, rules, lexer } = this.#list;
      const { tree, ordered } = rules[index];
      const ending =
        end === "anywhere" ? EMPTY : end === "afterMark" ? look("ahead", true, space.notAfterMark) : space[end];
      const root = sequence([space.adapt(tree.compiled, tree), ending]);
      const automaton = new OrderedAutomaton(root, tree.source, tree.semantics, store.budget);
      const languages = new StateLanguages(automaton, this.#conditions);
      const ways: Term[] = [];
      let noEmptyMatchYet = store.all;
      for (const step of automaton.stepsOf(automaton.states.matching([root]))) {
        const term = languages.ofStep(step);
        if (step.set) ways.push(store.intersection([term, noEmptyMatchYet]));
        else if (ordered && lexer === "first")
          noEmptyMatchYet = store.intersection([noEmptyMatchYet, store.complement(term)]);
      }
      return store.union(ways);
    });
  }
}
