import { CODE_POINTS, CODE_UNITS } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { TermStore } from "../../engine/terms/store.js";
import { CaptureFlow } from "../../pattern/backreferences/flow.js";
import { simplified } from "../../pattern/backreferences/simplify.js";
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
import { withProbe } from "./probes.js";
import { productOf, type Side, type Tags } from "./product.js";
import { afterMatch, searchFrom, searchOf } from "./searches.js";

/** The question whether two patterns agree on the tags of some groups, or on one tag that a lookaround sets. */
export class TagComparison {
  /** The tags that count and that a lookaround sets, on which a search can only suspect a difference. */
  readonly hiddenTags: ReadonlySet<number>;
  readonly #trees: readonly PatternTree[];
  readonly #space: TextSpace;
  readonly #forms: NormalForms;
  readonly #roots: readonly PatternNode[];
  readonly #tags: Tags;
  readonly #automata: readonly OrderedAutomaton[];
  readonly #store: TermStore;

  constructor(
    trees: readonly PatternTree[],
    question: ((group: number) => boolean) | { probed: number },
    budget: Budget,
  ) {
    const probed = typeof question === "object" ? question.probed : undefined;
    const answer = Math.max(...trees.map(({ groupCount }) => groupCount)) + 1;
    const counts = typeof question === "function" ? question : (group: number) => group === answer;
    const space = new TextSpace(trees, probed !== undefined);
    this.#trees = trees;
    this.#space = space;
    this.#store = new TermStore(budget, space.maxCharacter);
    this.#forms = new NormalForms(space.characters, budget);
    this.#roots = trees.map((tree) => {
      const adapted = space.adapt(simplified(tree.compiled), tree);
      const root = probed === undefined ? adapted : withProbe(adapted, probed, answer, space);
      const { readers } = new CaptureFlow(root, tree.semantics);
      return this.#forms.of(root, tree.semantics, (group) => counts(group) || readers.has(group));
    });
    this.#automata = automataOf(trees, this.#roots, budget);

    const nodes = this.#roots.flatMap(nodesOf);
    const tagsInside = (isWanted: (node: PatternNode) => boolean) =>
      new Set(
        nodes
          .flatMap((node) => (isWanted(node) ? this.#automata[0].tagsIn(node) : []))
          .filter((tag) => counts(tag >> 1)),
      );
    const clears = trees.some(({ semantics }) => semantics.clearsGroups);
    const cleared = tagsInside((node) => clears && node.kind === "repeat");
    this.hiddenTags = tagsInside((node) => node.kind === "look" && !node.negated);
    this.#tags = {
      counts: (tag) => counts(tag >> 1),
      canBeCleared: (tag) => cleared.has(tag),
      isHidden: (tag) => this.hiddenTags.has(tag),
    };
  }

  /** Whether the places where the patterns differ show that they agree from every place. */
  isProvedLocally(): boolean {
    const [automaton, other] = this.#automata;
    if (automaton !== other) return false;
    const [left, right] = this.#roots;
    if (left === right) return true;
    const agree = (a: State, b: State): boolean =>
      this.#search(([moves]) => [searchFrom(moves, a), searchFrom(moves, b)], EMPTY) === undefined;
    return new EditProver(automaton, this.#forms, agree).proves(left, right, afterMatch(automaton));
  }

  /** A place where they differ in that mode, or may if there are hidden tags. */
  findDifference(mode: Mode): Place | undefined {
    return this.#search(
      (sides) =>
        this.#trees.map((tree, i) =>
          searchOf(sides[i], this.#roots[i], {
            character: this.#space.adapt(oneOf(tree.codeUnits ? CODE_UNITS : CODE_POINTS), tree),
            sticky: tree.sticky || mode === "sticky",
            emptyMatch: mode === "all" ? tree.semantics.emptyMatch : undefined,
          }),
        ),
      mode === "sticky" ? this.#space.betweenCharacters : undefined,
    );
  }

  #search(sidesOf: (moves: readonly WinningMoves[]) => readonly Side[], startsWhere?: PatternNode): Place | undefined {
    const store = this.#store;
    // Each search follows only the lookbehinds that it meets.
    const conditions = new Conditions(store);
    const movesOf = (automaton: OrderedAutomaton) => new WinningMoves(new StateLanguages(automaton, conditions), store);
    const first = movesOf(this.#automata[0]);
    const [left, right] = sidesOf([
      first,
      this.#automata[0] === this.#automata[1] ? first : movesOf(this.#automata[1]),
    ]);
    const product = productOf(store, left, right, this.#tags, startsWhere && conditions.ofNode(startsWhere));
    return searchText(product, conditions, this.#space);
  }
}

/** An automaton for each root. They share one, and so their equal states, if one dialect's rules serve for both. */
function automataOf(trees: readonly PatternTree[], roots: readonly PatternNode[], budget: Budget): OrderedAutomaton[] {
  const [left, right] = trees.map(({ semantics }) => semantics);
  const rules = [left, right].find((chosen) => roots.every((root, i) => runsAlike(root, trees[i].semantics, chosen)));
  if (rules === undefined)
    return roots.map((root, i) => new OrderedAutomaton(root, trees[i].source, trees[i].semantics, budget));
  const { source } = trees[new CaptureFlow(roots[0], rules).readers.size > 0 ? 0 : 1];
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
    if (own.emptyRound !== other.emptyRound && node.min < node.max && !facts.consumes(node.body)) return false;
    return own.clearsGroups === other.clearsGroups || !nodesOf(node).some(({ kind }) => kind === "capture");
  });
}
