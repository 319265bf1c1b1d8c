// A count can keep an explosion finite and still let it hang a program. The texts that would explode without the counts
// are the candidates, and the steps that the pattern itself takes on them decide.
import { fold } from "../core/fold.js";
import type { Budget } from "../core/limits.js";
import { withinStates } from "../core/trial.js";
import { TermStore } from "../engine/terms/store.js";
import { choice, rewrite } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { Uncounted } from "./counts.js";
import { type Growth, growthOf } from "./growth.js";
import { Findings } from "./paths/findings.js";
import { looseGraphOf } from "./paths/path-graph.js";
import { Positions } from "./paths/positions.js";
import { Search } from "./paths/search.js";
import { slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** An explosion counts if it takes so many steps on a text that is shorter than this. */
const MANY_STEPS = 1e6;
const SHORT_TEXT = 1000;
/** A repeat with fewer paths than this cannot reach those steps, even if it is tried at each place. */
const FEW_PATHS = 64;
/** Above this degree, a polynomial is itself an explosion on short texts. */
const STEEP_DEGREE = 5;
/** What the search for the best candidate may use. */
const MAX_CANDIDATE_STATES = 50_000;
/** Endings that make most patterns fail. */
const ENDINGS = [[], [0x21], [0x0a, 0x00]];

/**
 * An explosion that only counts keep from being exponential, if one is found. `counted` is the tree whose steps are
 * counted, `root` the one that gives the candidates, and `degree` that of the growth which is known already.
 */
export function cappedGrowthOf(
  tree: PatternTree,
  counted: PatternNode,
  root: PatternNode,
  degree: number,
  budget: Budget,
): Growth | undefined {
  const caps = capsIn(root);
  if (caps.size === 0) return undefined;
  for (const candidate of candidatesOf(tree, root, caps, budget)) {
    const input = slowInputOf(candidate.pieces);
    const fixedLength = textOf(input, 0).length;
    const largest = Math.floor((SHORT_TEXT - 1 - fixedLength) / (textOf(input, 1).length - fixedLength));
    // An exact count may be slowest on a text that is a little too short for it.
    const sizes = [...caps].flatMap((cap) => (cap.kind === "repeat" && cap.min > 1 ? [cap.min - 1, cap.min] : []));
    const isSlow = (size: number): boolean => {
      const text = textOf(input, size);
      const steps = withinStates(budget, Infinity, (trial) => countSteps(new Search(tree, counted, trial), text)) ?? 0;
      return steps > Math.max(MANY_STEPS, text.length ** Math.min(degree + 1, STEEP_DEGREE + 1));
    };
    if ([...new Set([12, 24, 48, ...sizes, 160, largest])].some((size) => size > 0 && size <= largest && isSlow(size)))
      return candidate;
  }
  return undefined;
}

/** The counted repeats that have many paths of one length. */
function capsIn(root: PatternNode): Set<PatternNode> {
  const caps = new Set<PatternNode>();
  if (
    !nodesOf(root).some(
      (node) => node.kind === "repeat" && node.max > 1 && node.max < Infinity && node.body.kind !== "chars",
    )
  )
    return caps;
  fold<PatternNode, number>(root, childrenOf, (node, paths) => {
    if (node.kind === "choice") return paths.reduce((sum, each) => sum + each, 0);
    if (node.kind !== "repeat") return paths.reduce((product, each) => product * each, 1);
    const rounds = paths[0] > 1 ? paths[0] ** node.max : 1;
    const all = rounds * (node.max - node.min + 1);
    if (rounds > 1 && node.max > 1 && node.max < Infinity && all >= FEW_PATHS) caps.add(node);
    return all;
  });
  return caps;
}

function* candidatesOf(
  tree: PatternTree,
  root: PatternNode,
  caps: ReadonlySet<PatternNode>,
  budget: Budget,
): Generator<Growth> {
  const facts = new PathFacts();
  const lifted = new Set<PatternNode>();
  // Rounds that must be done may be empty, so each character can fall to one of many.
  const doubled = rewrite(root, (node, original) => {
    if (node.kind !== "repeat" || !caps.has(original)) return node;
    const loop =
      node.min > 1 && !facts.consumes(node.body) ? { ...node, body: choice([node.body, { ...node.body }]) } : node;
    lifted.add(loop);
    return loop;
  });
  const uncounted = new Uncounted(doubled, (node) => lifted.has(node));
  const loops = new Set(nodesOf(uncounted.root).filter((node) => lifted.has(uncounted.originalOf(node))));
  const search = new Search(tree, uncounted.root, budget);
  const { sets } = new TermStore(budget, search.alphabet.max);
  const graph = looseGraphOf(new Positions(search, loops, sets), (loop) => loops.has(loop));
  const findings = new Findings(graph, sets, budget);
  const explosions = [...findings].filter(({ link }) => link.from.component === link.to.component);
  if (explosions.length === 0) return;

  const exact = withinStates(budget, MAX_CANDIDATE_STATES, (trial) =>
    growthOf(new Search(tree, uncounted.root, trial), trial),
  );
  if (exact?.degree === Infinity) yield exact;
  for (const explosion of explosions) {
    const pieces = findings.piecesOf(explosion);
    const { codes } = pieces.pop() ?? { codes: [] };
    for (const ending of ENDINGS) {
      const last = { codes: [...codes, ...ending], repeats: false };
      yield { degree: Infinity, pieces: [...pieces, last], repeats: findings.loopsOf(explosion) };
    }
  }
}
