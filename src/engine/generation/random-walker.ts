import { countAtMost, type IntervalSet } from "../../core/interval-set.js";
import { type Random, scramble } from "../../core/random.js";
import { remember } from "../../core/remember.js";
import type { Edge } from "../graph/explorer.js";
import type { CharSet } from "../terms/char-set.js";
import { PRINTABLE } from "../terms/readability.js";
import { CharacterPool, type CharacterSource, StratifiedPool } from "./character-pool.js";
import type { Endings } from "./endings.js";
import { namedStrata, readablePart } from "./readable-characters.js";

/** A state with its edges laid out for drawing. */
interface WeightedState {
  readonly state: number;
  edges: readonly WeightedEdge[] | undefined;
  /** The running sums of the weights of the edges. */
  thresholds: readonly number[];
}

interface WeightedEdge {
  readonly pool: CharacterSource;
  readonly to: WeightedState;
}

/** How the characters of an edge are drawn, and what the edge weighs for having them. */
interface Label {
  readonly pool: CharacterSource;
  readonly weight: number;
}

/** How many weighted draws a step makes for each of its edges before it takes them in turn. */
const DRAWS_PER_EDGE = 3;
/** A path without a set length stops at one in so many of the places where it could. */
const ODDS_AGAINST_STOPPING = 5;
/** What all of printable ASCII weighs, where one character weighs 1. No class weighs more. */
const MAX_WEIGHT = 8;
/** The least shares that `sharesOf` gives. */
const SHARE_OF_KEYWORD = 1 / 3;
const SHARE_OF_SPECIAL_CASES = 1 / 20;

/**
 * Draws paths of an exact length through a graph. Each step ranks its edges by a hash of the walk's key, and takes the
 * first from which the remaining length can be met. So a result depends on the key alone, not on which dead ends
 * earlier walks have already marked.
 */
export class RandomWalker {
  readonly #endings: Endings;
  readonly #named: IntervalSet | undefined;
  readonly #root: WeightedState;
  readonly #weightedStates = new Map<number, WeightedState>();
  readonly #labels = new Map<CharSet, Label>();
  readonly #taken: WeightedEdge[] = [];
  readonly #attempts: number[] = [];
  #room = 0;

  /** With `named`, characters are drawn from those and from the ones that read best. */
  constructor(endings: Endings, named: IntervalSet | undefined) {
    this.#endings = endings;
    this.#named = named;
    this.#root = this.#weightedStateOf(0);
  }

  /** Finds a path of this length for `spell`, if there is one and it takes no more than `patience` dead ends. */
  walk(length: number, key: number, patience = Infinity): boolean {
    const endings = this.#endings;
    const { budget } = endings.graph.store;
    const taken = this.#taken;
    const attempts = this.#attempts;
    if (!endings.mayEndAfter(0, length)) return false;
    this.#makeRoom(length);
    attempts[0] = 0;
    for (let depth = 0, deadEnds = 0; depth < length; ) {
      budget.tick();
      const node = depth === 0 ? this.#root : taken[depth - 1].to;
      const edge = this.#edgeAt(node, attempts[depth]++, (key + Math.imul(depth, 0x9e3779b9)) | 0);
      if (edge === undefined) {
        endings.markDead(node.state, length - depth);
        if (depth-- === 0 || ++deadEnds > patience) return false;
      } else if (endings.mayEndAfter(edge.to.state, length - depth - 1)) {
        taken[depth++] = edge;
        attempts[depth] = 0;
      }
    }
    return true;
  }

  /**
   * Takes a path without a set length, so that each branch has its turn however few lengths it has. Gives its length, for
   * `spell`, or `undefined` if it met a dead end.
   */
  walkFreely(shortest: number, longest: number, random: Random): number | undefined {
    this.#makeRoom(longest);
    let node = this.#root;
    for (let depth = 0; ; depth++) {
      this.#endings.graph.store.budget.tick();
      const mayStop = depth >= shortest && this.#endings.mayEndAfter(node.state, 0);
      if (mayStop && random.below(ODDS_AGAINST_STOPPING) === 0) return depth;
      const key = random.below(2 ** 31);
      let edge = this.#edgeAt(node, 0, key);
      for (
        let attempt = 1;
        edge !== undefined && depth + this.#endings.nearestEnd(edge.to.state) >= longest;
        attempt++
      ) {
        edge = this.#edgeAt(node, attempt, key);
      }
      if (edge === undefined) return mayStop ? depth : undefined;
      this.#taken[depth] = edge;
      node = edge.to;
    }
  }

  /** Draws the characters along the path that `walk` or `walkFreely` has just found. */
  spell(length: number, random: Random): number[] {
    const word = new Array<number>(length);
    for (let i = 0; i < length; i++) word[i] = this.#taken[i].pool.draw(random);
    return word;
  }

  /** Charges for the arrays of a path that is longer than any before it. */
  #makeRoom(length: number): void {
    if (length <= this.#room) return;
    this.#endings.graph.store.budget.addStates((length - this.#room) >> 2);
    this.#room = length;
  }

  #edgeAt(node: WeightedState, attempt: number, key: number): WeightedEdge | undefined {
    const edges = node.edges ?? this.#layOut(node);
    const draws = edges.length > 1 ? DRAWS_PER_EDGE * edges.length : 0;
    if (attempt >= draws) return attempt - draws < edges.length ? edges[attempt - draws] : undefined;
    const { thresholds } = node;
    const fraction = (scramble(scramble(key) + attempt) >>> 0) / 2 ** 32;
    return edges[countAtMost(thresholds, fraction * thresholds[edges.length - 1])];
  }

  #layOut(node: WeightedState): readonly WeightedEdge[] {
    const edges: WeightedEdge[] = [];
    const thresholds: number[] = [];
    for (const { edge, share } of sharesOf(this.#endings, node.state)) {
      const { pool, weight } = remember(this.#labels, edge.set, () => this.#labelOf(edge.set.intervals));
      edges.push({ pool, to: this.#weightedStateOf(edge.to) });
      thresholds.push((thresholds.at(-1) ?? 0) + weight * share);
    }
    node.thresholds = thresholds;
    node.edges = edges;
    return edges;
  }

  /** A wide class counts for more than one letter, but not so much more that the branch of a keyword is never taken. */
  #labelOf(set: IntervalSet): Label {
    // Printable characters all read well, and most sets have no others.
    const named = set.isSubsetOf(PRINTABLE) ? undefined : this.#named;
    const { budget } = this.#endings.graph.store;
    budget.tick(4 * (set.bounds.length + (named?.bounds.length ?? 0)));
    budget.addStates(set.bounds.length >> 5);
    const strata = named ? namedStrata(set, named) : [];
    const pool = strata.length > 0 ? new StratifiedPool(strata) : new CharacterPool(named ? readablePart(set) : set);
    const isWelcome = !named || strata.length > 0 || set.overlaps(PRINTABLE);
    return { pool, weight: isWelcome ? Math.min(33 - Math.clz32(pool.size - 1), MAX_WEIGHT) : 1 };
  }

  #weightedStateOf(state: number): WeightedState {
    let node = this.#weightedStates.get(state);
    if (node === undefined) {
      node = { state, edges: undefined, thresholds: [] };
      this.#weightedStates.set(state, node);
    }
    return node;
  }
}

/**
 * How much of its weight each edge of a state keeps: as much as it has strings ahead, compared with the rivals that end as
 * soon. So that each branch still has a turn, a keyword keeps a good part, and the special cases that start as a rival
 * does, like 29 February among dates, keep a little between them.
 */
function sharesOf(endings: Endings, state: number): { edge: Edge; share: number }[] {
  const edges = endings.graph.edgesOf(state);
  if (edges.length === 1) return [{ edge: edges[0], share: 1 }];
  const { sets } = endings.graph.store;
  let mostWords = 0;
  let rivalStarts = sets.empty;
  const compared = edges
    .toSorted(
      ({ to: a }, { to: b }) =>
        endings.nearestEnd(a) - endings.nearestEnd(b) || endings.shortestWords(b) - endings.shortestWords(a),
    )
    .map((edge) => {
      mostWords = Math.max(mostWords, endings.shortestWords(edge.to));
      const ratio = endings.shortestWords(edge.to) / mostWords;
      const isSpecialCase = ratio < SHARE_OF_KEYWORD && sets.overlap(edge.set, rivalStarts);
      rivalStarts = sets.union(rivalStarts, edge.set);
      return { edge, ratio, isSpecialCase };
    });
  const specialCases = compared.filter(({ isSpecialCase }) => isSpecialCase).length;
  return compared.map(({ edge, ratio, isSpecialCase }) => ({
    edge,
    share: Math.max(ratio, isSpecialCase ? SHARE_OF_SPECIAL_CASES / specialCases : SHARE_OF_KEYWORD),
  }));
}
