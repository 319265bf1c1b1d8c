// Finds the counts that may be all that keeps a pattern from exploding, and the texts on which it would.
import { NO_CHARACTERS } from "../core/characters.js";
import { withinStates } from "../core/child-budget.js";
import { fold } from "../core/fold.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import { readersIn } from "../pattern/backreferences/flow.js";
import { choice, EMPTY, oneOf, rewrite, sequence } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { childrenOf, type NodeOf, nodesOf, type PatternNode } from "../pattern/tree.js";
import { Uncounted } from "./counts.js";
import { type Growth, growthOf } from "./growth.js";
import { type Finding, Findings } from "./paths/findings.js";
import { looseGraphOf } from "./paths/path-graph.js";
import { Positions } from "./paths/positions.js";
import { isLoop, Search } from "./paths/search.js";
import { withFailingEndings } from "./slow-input.js";

/** A repeat with fewer paths than this is harmless, even if it is tried at each place. */
const FEW_PATHS = 64;
/** A lookaround that keeps a text shorter than this leaves no room for an explosion. */
const LEAST_LENGTH = 8;
/** What the search for the best candidate may use. */
const MAX_CANDIDATE_STATES = 50_000;

/** The greatest count that a node states, or 0. */
export const countOf = (node: PatternNode): number =>
  node.kind !== "repeat" ? 0 : node.max < Infinity ? node.max : node.min;

/** The counted repeats with many paths, as in `(a|a){1,100}`, and the lookarounds that count, as in `(?=.{1,100}$)(a|a)*`. */
export function capsIn(root: PatternNode): Set<NodeOf<"repeat" | "look">> {
  const caps = new Set<NodeOf<"repeat" | "look">>();
  if (!nodesOf(root).some((node) => countOf(node) > 1)) return caps;
  /** Those that are harmless alone. In a row, their paths multiply. */
  const small = new Map<NodeOf<"repeat">, number>();
  fold<PatternNode, number>(root, childrenOf, (node, paths) => {
    if (node.kind === "look" && nodesOf(node).some((part) => countOf(part) >= LEAST_LENGTH)) caps.add(node);
    if (node.kind === "choice") return paths.reduce((sum, each) => sum + each, 0);
    if (node.kind !== "repeat") return paths.reduce((product, each) => product * each, 1);
    const iterations = paths[0] > 1 ? paths[0] ** node.max : 1;
    const all = iterations * (node.max - node.min + 1);
    // The iterations that `{30,}` must do can explode on a text that is too short for them.
    const counted = node.max < Infinity ? all : paths[0] ** node.min;
    if (iterations > 1 && countOf(node) > 1) {
      if (counted >= FEW_PATHS) caps.add(node);
      else small.set(node, counted);
    }
    return all;
  });
  const together = [...small.values()].reduce((product, each) => product * each, 1);
  if (together >= FEW_PATHS ** 2) for (const node of small.keys()) caps.add(node);
  return caps;
}

/** Explosions of the pattern without its caps, the likeliest first. */
export function* candidatesOf(
  { tree, root }: Search,
  caps: ReadonlySet<PatternNode>,
  budget: Budget,
): Generator<Growth> {
  const facts = new PathFacts();
  const lifted = new Set<PatternNode>();
  const innerCaps = (look: PatternNode) => nodesOf(look).filter((part) => part.kind === "repeat" && caps.has(part));
  const freed = rewrite(root, (node, original) => {
    if (!caps.has(original)) return node;
    if (node.kind !== "repeat") return innerCaps(original).length > 0 || readersIn(root).size > 0 ? node : EMPTY;
    // Iterations that must be done may be empty, so each character can fall to one of many.
    const isDoubled = node.min > 1 && !facts.consumes(node.body);
    const loop = isDoubled ? { ...node, body: choice([node.body, { ...node.body }]) } : node;
    lifted.add(loop);
    return loop;
  });
  const uncapped = new Uncounted(freed, (node) => lifted.has(node)).root;
  const [findings, explosions] = looseExplosionsOf(new Search(tree, uncapped, budget), budget);
  if (explosions.length === 0) return;

  const exact = withinStates(budget, MAX_CANDIDATE_STATES, (trial) =>
    growthOf(new Search(tree, uncapped, trial), trial),
  );
  if (exact?.degree === Infinity) yield exact;
  for (const explosion of explosions) {
    for (const pieces of withFailingEndings(findings.piecesOf(explosion)))
      yield { degree: Infinity, pieces, repeats: findings.loopsOf(explosion) };
  }
}

/** Whether each loop on its own has one way at most to iterate on a word, so that no explosion is without a cap. */
export function hasOnlyPlainLoops({ tree, root }: Search, budget: Budget): boolean {
  if (readersIn(root).size > 0) return false;
  const alone = sequence([choice(nodesOf(root).filter(isLoop)), oneOf(NO_CHARACTERS)]);
  return looseExplosionsOf(new Search({ ...tree, sticky: true }, alone, budget), budget)[1].length === 0;
}

function looseExplosionsOf(search: Search, budget: Budget): [Findings, Finding[]] {
  const { sets } = new TermStore(budget, search.alphabet.max);
  const positions = new Positions(search, new Set(nodesOf(search.root).filter(isLoop)), sets);
  const findings = new Findings(looseGraphOf(positions, isLoop), sets, budget);
  return [findings, [...findings].filter(({ degree }) => degree === Infinity)];
}
