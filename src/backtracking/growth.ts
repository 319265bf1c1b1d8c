// The exact graph of paths can be exponentially large, and is seldom needed. A looser graph bounds the growth from above,
// and its findings suggest texts. The exact graph on those texts alone bounds it from below. The search ends when they meet.
import { NO_CHARACTERS } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { oneOf, sequence } from "../pattern/build.js";
import { nodesOf, type PatternNode } from "../pattern/tree.js";
import { hasLargeCount, Uncounted } from "./counts.js";
import { conditionedGraphOf } from "./paths/conditioned-graph.js";
import { PathConditions, type Ranking } from "./paths/conditions.js";
import { Findings } from "./paths/findings.js";
import { looseGraphOf } from "./paths/path-graph.js";
import { Positions } from "./paths/positions.js";
import { isLoop, isLoopingLookbehind, Search } from "./paths/search.js";
import { type Piece, simplerPieces, sizeOf } from "./slow-input.js";

/** Steps that grow faster than the text. */
export interface Growth {
  /** `Infinity` if they grow exponentially. */
  readonly degree: number;
  readonly pieces: readonly Piece[];
  /** The repeats to blame. */
  readonly repeats: readonly PatternNode[];
}

/** How many findings of one graph are tested on their own texts. */
const MAX_GUIDES = 4;

const EVERY_STATE: Ranking = () => true;

/** The worst growth of a search's steps, or `undefined` if its degree is no more than one that is `known`. */
export function growthOf(search: Search, budget: Budget, known = 1): Growth | undefined {
  if (!nodesOf(search.root).some(isLoop)) return undefined;
  const bounds = new Bounds(search, budget, known);
  bounds.close();
  return bounds.simplest();
}

/** A bound on the degree if no path ever ended a search. It holds for the loop over every match too. */
export function looseDegreeOf({ tree, root }: Search, budget: Budget): number {
  const failing = new Search({ ...tree, sticky: false, global: false }, sequence([root, oneOf(NO_CHARACTERS)]), budget);
  const [findings] = looseFindingsOf(failing, new TermStore(budget, failing.alphabet.max));
  return [...findings].reduce((most, { degree }) => Math.max(most, degree), 1);
}

/** The findings with no look at guards, priority or large counts, and the tree that they are of. */
function looseFindingsOf(exact: Search, { sets, budget }: TermStore): [Findings, Uncounted] {
  const uncounted = new Uncounted(exact.root, hasLargeCount);
  const search = uncounted.root === exact.root ? exact : new Search(exact.tree, uncounted.root, budget);
  const isUnbounded = (node: PatternNode) => isLoop(uncounted.originalOf(node));
  const positions = new Positions(search, new Set(nodesOf(search.root).filter(isUnbounded)), sets);
  return [new Findings(looseGraphOf(positions, isUnbounded), sets, budget), uncounted];
}

class Bounds {
  readonly #search: Search;
  readonly #store: TermStore;
  readonly #conditions: PathConditions;
  readonly #guides = new Set<Term>();
  readonly #known: number;
  #lower: Growth | undefined = undefined;
  #upper = Infinity;
  /** The pattern's loops that take part in the last findings. */
  #suspects: ReadonlySet<PatternNode> = new Set();
  /** The paths that can come to a loop in which one of those findings ends. No others can be many. */
  #positions: Positions | undefined = undefined;

  constructor(search: Search, budget: Budget, known: number) {
    this.#search = search;
    this.#known = known;
    this.#store = new TermStore(budget, search.alphabet.max);
    this.#conditions = new PathConditions(search, this.#store);
  }

  /** Works until the bounds meet. */
  close(): void {
    const search = this.#search;
    const { all } = this.#store;
    if (this.#meetOnLooseGraph()) return;
    // First the guards alone, and then priority inside the loops under suspicion.
    const inSuspect: Ranking = (state) => search.loopsOf(state).some((loop) => this.#suspects.has(loop));
    for (const ranks of [() => false, inSuspect]) if (this.#meetOn(this.#findingsOn(all, ranks))) return;
    const exact = this.#growthOn(all);
    if (exact && exact.degree > this.#known) this.#lower = exact;
  }

  /** The lower bound, on the simplest texts that are found to show it. */
  simplest(): Growth | undefined {
    let best = this.#lower;
    for (const pieces of best ? simplerPieces(best.pieces) : []) {
      const growth = this.#growthOn(this.#termOf(pieces));
      if (best && growth && growth.degree >= best.degree && sizeOf(growth.pieces) < sizeOf(best.pieces)) best = growth;
    }
    return best;
  }

  /** Most patterns are cleared here. */
  #meetOnLooseGraph(): boolean {
    const [findings, uncounted] = looseFindingsOf(this.#search, this.#store);
    return this.#meetOn(findings, (loop) => uncounted.originalOf(loop));
  }

  /** Narrows the bounds by a graph that has all the paths that are tried, and perhaps more. */
  #meetOn(findings: Findings, originalOf = (loop: PatternNode) => loop): boolean {
    const all = [...findings];
    this.#upper = Math.min(
      this.#upper,
      all.reduce((most, { degree }) => Math.max(most, degree), 1),
    );
    const haveMet = () => (this.#lower?.degree ?? this.#known) >= this.#upper;
    if (haveMet()) return true;

    const nodes = nodesOf(this.#search.root);
    const loopsAround = (end: "from" | "to") => findings.loopsAround(all.map(({ link }) => link[end])).map(originalOf);
    const ends = nodes.some(isLoopingLookbehind) ? nodes.filter(isLoop) : loopsAround("to");
    this.#positions = new Positions(this.#search, new Set(ends), this.#store.sets);
    this.#suspects = new Set([...loopsAround("from"), ...ends].filter((loop) => loop !== this.#search.scan));
    for (const finding of all.filter(({ degree }) => degree >= this.#upper).slice(0, MAX_GUIDES)) {
      const growth = this.#growthOn(this.#termOf(findings.piecesOf(finding)));
      if (growth && growth.degree > (this.#lower?.degree ?? this.#known)) this.#lower = growth;
      if (haveMet()) return true;
    }
    return false;
  }

  /** The worst growth on the texts that start as `guide` does, unless it is linear or they have been tried. */
  #growthOn(guide: Term): Growth | undefined {
    if (this.#guides.has(guide)) return undefined;
    this.#guides.add(guide);
    const findings = this.#findingsOn(guide, EVERY_STATE);
    const worst = findings.worst(this.#upper);
    return worst && { degree: worst.degree, pieces: findings.piecesOf(worst), repeats: findings.loopsOf(worst) };
  }

  #findingsOn(guide: Term, ranks: Ranking): Findings {
    const graph = conditionedGraphOf(this.#positions as Positions, this.#conditions, ranks, guide);
    return new Findings(graph, this.#store.sets, this.#store.budget);
  }

  #termOf(pieces: readonly Piece[]): Term {
    const store = this.#store;
    return pieces.reduceRight((rest, { codes, repeats }) => {
      const word = store.literal(codes);
      return store.concat(repeats ? store.loop(word, 0, Infinity) : word, rest);
    }, store.epsilon);
  }
}
