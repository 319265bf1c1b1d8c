import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { nodesOf, type PatternNode } from "../pattern/tree.js";
import { hasLargeCount, Uncounted } from "./counts.js";
import { PathConditions } from "./paths/conditions.js";
import { exactGraphOf } from "./paths/exact-graph.js";
import { type Finding, Findings, type Piece } from "./paths/findings.js";
import { loopsAt, looseGraphOf } from "./paths/path-graph.js";
import { Positions } from "./paths/positions.js";
import { isLoop, isLoopingLookbehind, Search } from "./paths/search.js";

/** Steps that grow faster than the text. */
export interface Growth {
  /** `Infinity` if they grow exponentially. */
  readonly degree: number;
  readonly pieces: readonly Piece[];
  /** The repeats to blame. */
  readonly repeats: readonly PatternNode[];
}

/** How many suspicions are tested on their own texts before all texts are. */
const MAX_GUIDES = 4;

/** The worst growth of a search's steps, or `undefined` if it is linear. It stops at any that reaches the degree `enough`. */
export function growthOf(search: Search, budget: Budget, enough = Infinity): Growth | undefined {
  const { tree, root, alphabet } = search;
  const loops = nodesOf(root).filter(isLoop);
  if (loops.length === 0) return undefined;
  const store = new TermStore(budget, alphabet.max);

  // Most patterns are cleared with no look at guards, priority or large counts.
  const uncounted = new Uncounted(root, hasLargeCount);
  const loose = uncounted.root === root ? search : new Search(tree, uncounted.root, budget);
  const isUnbounded = (loop: PatternNode) => isLoop(uncounted.originalOf(loop));
  const loosePositions = new Positions(
    loose,
    new Set(nodesOf(loose.root).filter((node) => isLoop(node) && isUnbounded(node))),
    store.sets,
  );
  const looseFindings = new Findings(looseGraphOf(loosePositions, isUnbounded), store.sets, budget);
  const suspicions = [...looseFindings].sort((a, b) => Math.sign(b.degree - a.degree) || 0);
  if (suspicions.length === 0) return undefined;
  const bound = Math.min(suspicions[0].degree, enough);

  const components = new Set(suspicions.map(({ link }) => link.to.component));
  const suspects = [...components].flat().flatMap(({ position }) => loopsAt(loosePositions, position));
  const watched = nodesOf(root).some(isLoopingLookbehind) ? loops : suspects.map((loop) => uncounted.originalOf(loop));
  const positions = new Positions(search, new Set(watched), store.sets);
  const conditions = new PathConditions(search, store);
  const worstOn = (guide: Term): Growth | undefined => {
    const findings = new Findings(exactGraphOf(positions, conditions, guide), store.sets, budget);
    const worst = findings.worst(bound);
    return worst && { degree: worst.degree, pieces: findings.piecesOf(worst), repeats: findings.loopsOf(worst) };
  };
  const guideOf = (suspicion: Finding): Term =>
    looseFindings.piecesOf(suspicion).reduceRight((rest, { codes, repeats }) => {
      const word = store.literal(codes);
      return store.concat(repeats ? store.loop(word, 0, Infinity) : word, rest);
    }, store.epsilon);

  for (const suspicion of suspicions.filter(({ degree }) => degree >= bound).slice(0, MAX_GUIDES)) {
    const growth = worstOn(guideOf(suspicion));
    if (growth && growth.degree >= bound) return growth;
  }
  return worstOn(store.all);
}
