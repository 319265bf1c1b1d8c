import { CODE_POINTS, CODE_UNITS } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { TermStore } from "../../engine/terms/store.js";
import { readersIn } from "../../pattern/backreferences/flow.js";
import { choice, EMPTY, oneOf } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { nodesOf, type PatternNode, type PatternTree, type Semantics } from "../../pattern/tree.js";
import { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import { Conditions, StateLanguages } from "../automaton/state-languages.js";
import { WinningMoves } from "../automaton/winning-moves.js";
import type { Mode } from "../execution/match-finder.js";
import { searchText } from "../text-search.js";
import { type Place, TextSpace } from "../text-space.js";
import { EditProver } from "./edits.js";
import { NormalForms } from "./normal-form.js";
import { productOf, type Side, type Tags } from "./product.js";
import { beforeAnyRest, type Question, WHOLE_MATCH } from "./questions.js";
import { afterMatch, searchFrom, searchOf } from "./searches.js";

/** Puts one question to two patterns. */
export class TagComparison {
  /** The tags that count and that a lookaround sets, on which a search can only suspect a difference. */
  readonly hiddenTags: ReadonlySet<number>;
  readonly #trees: readonly PatternTree[];
  readonly #question: Question;
  readonly #space: TextSpace;
  readonly #forms: NormalForms;
  readonly #roots: readonly PatternNode[];
  readonly #tags: Tags;
  readonly #moves: readonly WinningMoves[];
  readonly #conditions: Conditions;

  constructor(trees: readonly PatternTree[], question: Question, budget: Budget) {
    const { counts, marks, extend } = question;
    const space = new TextSpace(trees, marks);
    this.#question = question;
    this.#trees = trees;
    this.#space = space;
    this.#conditions = new Conditions(new TermStore(budget, space.maxCharacter));
    this.#forms = new NormalForms(space.characters, budget);
    this.#roots = trees.map((tree) => {
      const adapted = space.adapt(tree.compiled, tree);
      const root = extend?.(adapted, space) ?? adapted;
      const readers = readersIn(root);
      return this.#forms.of(root, tree.semantics, (group) => counts(group) || readers.has(group));
    });
    const [left, right] = automataOf(trees, this.#roots, budget);
    const movesOf = (automaton: OrderedAutomaton) =>
      new WinningMoves(new StateLanguages(automaton, this.#conditions), this.#conditions.store);
    const leftMoves = movesOf(left);
    this.#moves = [leftMoves, right === left ? leftMoves : movesOf(right)];

    // No loop or lookaround is around the whole match.
    const nodes = counts === WHOLE_MATCH.counts ? [] : nodesOf(choice(this.#roots));
    const tagsInside = (isWanted: (node: PatternNode) => boolean) =>
      new Set(nodes.flatMap((node) => (isWanted(node) ? left.tagsIn(node) : [])).filter((tag) => counts(tag >> 1)));
    const clears = trees.some(({ semantics }) => semantics.clearsGroups);
    const cleared = tagsInside((node) => clears && node.kind === "repeat");
    this.hiddenTags = tagsInside((node) => node.kind === "look" && !node.negated);
    this.#tags = {
      counts: (tag) => counts(tag >> 1),
      canBeCleared: (tag) => cleared.has(tag),
      isHidden: (tag) => this.hiddenTags.has(tag),
    };
  }

  /**
   * Whether the parts in which the patterns differ show that they agree from every place: on the first match and, with
   * `retries`, also on the first that is not empty.
   */
  isProvedLocally(retries: boolean): boolean {
    const [moves, other] = this.#moves;
    if (moves !== other) return false;
    const [left, right] = this.#roots;
    const { automaton } = moves.languages;
    const differ = (a: State, b: State, mustConsume: boolean): boolean =>
      this.#search([searchFrom(moves, a, mustConsume), searchFrom(moves, b, mustConsume)], EMPTY) !== undefined;
    const agree = (a: State, b: State): boolean => !differ(a, b, false) && !(retries && differ(a, b, true));
    const searches = { agree, alwaysAgree: (a: PatternNode, b: PatternNode) => this.#alwaysAgree([a, b]) };
    return new EditProver(automaton, this.#forms, searches).proves(left, right, afterMatch(automaton));
  }

  #alwaysAgree(parts: readonly PatternNode[]): boolean {
    if (this.#space.isMarked) return false;
    const codeUnits = this.#trees.some((tree) => tree.codeUnits);
    const trees = this.#trees.map((tree, i) => ({ ...tree, codeUnits, compiled: parts[i] }));
    return beforeAnyRest(this.#question).every((question) =>
      new TagComparison(trees, question, this.#conditions.store.budget).isProvedLocally(false),
    );
  }

  /** A place where they differ in that mode, or may if there are hidden tags. */
  findDifference(mode: Mode): Place | undefined {
    const sides = this.#trees.map((tree, i) =>
      searchOf(this.#moves[i], this.#roots[i], {
        character: this.#space.adapt(oneOf(tree.codeUnits ? CODE_UNITS : CODE_POINTS), tree),
        sticky: tree.sticky || mode === "sticky",
        emptyMatch: mode === "all" ? tree.semantics.emptyMatch : undefined,
      }),
    );
    return this.#search(sides, mode === "sticky" ? this.#space.betweenCharacters : undefined);
  }

  #search([left, right]: readonly Side[], startsWhere?: PatternNode): Place | undefined {
    const conditions = this.#conditions;
    const product = productOf(conditions.store, left, right, this.#tags, startsWhere && conditions.ofNode(startsWhere));
    return searchText(product, conditions, this.#space);
  }
}

/** An automaton for each root. They share one, and so their equal states, if one dialect's rules serve for both. */
function automataOf(trees: readonly PatternTree[], roots: readonly PatternNode[], budget: Budget): OrderedAutomaton[] {
  const [left, right] = trees.map(({ semantics }) => semantics);
  const rules = [left, right].find((chosen) => roots.every((root, i) => runsAlike(root, trees[i].semantics, chosen)));
  if (rules === undefined)
    return roots.map((root, i) => new OrderedAutomaton(root, trees[i].source, trees[i].semantics, budget));
  const { source } = trees[readersIn(roots[0]).size > 0 ? 0 : 1];
  const shared = new OrderedAutomaton(choice(roots), source, rules, budget);
  return [shared, shared];
}

/** Whether a tree has nothing on which the two sets of rules differ. */
function runsAlike(root: PatternNode, own: Semantics, other: Semantics): boolean {
  if (own === other) return true;
  const facts = new PathFacts();
  return nodesOf(root).every((node) => {
    if (node.kind === "backreference") return own.unsetReference === other.unsetReference;
    if (node.kind !== "repeat") return true;
    const endAlike = own.emptyIteration === other.emptyIteration && own.exitsAtLeastCount === other.exitsAtLeastCount;
    if (!endAlike && node.min < node.max && !facts.consumes(node.body)) return false;
    return own.clearsGroups === other.clearsGroups || !nodesOf(node).some(({ kind }) => kind === "capture");
  });
}
