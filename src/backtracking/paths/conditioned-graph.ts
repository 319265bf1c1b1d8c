import { remember } from "../../core/remember.js";
import { withoutOverflow } from "../../engine/deep-recursion.js";
import { both } from "../../engine/derivatives/conditions.js";
import { movesOf } from "../../engine/derivatives/context-moves.js";
import { type Choice, extendChoices, targetsOf } from "../../engine/derivatives/transition-lists.js";
import { derive, deterministicTransitionsOf } from "../../engine/derivatives/transitions.js";
import { findWord } from "../../engine/search/search.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { Term } from "../../engine/terms/term.js";
import { TextSpace } from "../../matches/text-space.js";
import { nodesOf } from "../../pattern/tree.js";
import { NO_COMPONENT } from "../ambiguity/graph.js";
import type { PathConditions, Ranking } from "./conditions.js";
import type { PathGraph, PathVertex } from "./path-graph.js";
import type { Move, Position, Positions } from "./positions.js";
import type { Search } from "./search.js";

interface ConditionedVertex extends PathVertex {
  readonly context: Context;
  /** What the rest of the text must be for the path so far to be tried. */
  readonly condition: Term;
  /** What is left of the guide. */
  readonly guide: Term;
}

/**
 * The graph of the paths that meet their conditions: on one text, each has one run that ends where the rest of the text
 * meets the vertex's condition. If `ranks` names every state, they are exactly the paths that the matcher tries. It has
 * only the runs on prefixes of `guide`, so that a suspicion can be tested at little cost.
 */
export function conditionedGraphOf(
  positions: Positions,
  conditions: PathConditions,
  ranks: Ranking,
  guide: Term,
): PathGraph {
  for (;;) {
    const graph = new ConditionedGraph(positions, conditions, ranks);
    if (graph.explore(guide)) return graph;
  }
}

/** Whether a text could need a high and then a low surrogate, which a pattern of code points would read as one. */
function singlesOutSurrogates({ tree, root }: Search): boolean {
  const isInside = (bound: number) => bound >= 0xd800 && bound < 0xe000;
  return !tree.codeUnits && nodesOf(root).some((node) => node.kind === "chars" && node.set.bounds.some(isInside));
}

class ConditionedGraph implements PathGraph {
  readonly positions: Positions;
  readonly vertices: ConditionedVertex[] = [];
  readonly #conditions: PathConditions;
  readonly #ranks: Ranking;
  readonly #known = new Map<string, ConditionedVertex>();

  constructor(positions: Positions, conditions: PathConditions, ranks: Ranking) {
    this.#ranks = ranks;
    this.positions = positions;
    this.#conditions = conditions;
  }

  /** Builds the graph. It gives up if a condition brings a lookbehind that the contexts do not follow. */
  explore(guide: Term): boolean {
    const { positions } = this;
    const conditions = this.#conditions;
    const { search } = positions;
    const isText = singlesOutSurrogates(search) ? conditions.ofNode(new TextSpace([search.tree]).isText) : undefined;
    const { lookbehindCount, start, store } = conditions;
    this.#vertexOf(positions.start, start, isText ?? store.all, guide);
    for (const vertex of this.vertices) {
      const guided = extendChoices(store, undefined, deterministicTransitionsOf(store, vertex.guide));
      const moves = positions
        .movesOf(vertex.position)
        .filter(({ set }) => guided.some((way) => store.sets.overlap(way.set, set)));
      const ways = [...moves.flatMap(({ before, after }) => [before, after]), ...positions.joinsAt(vertex.position)];
      for (const each of ways) conditions.ofWays(each, this.#ranks);
      if (conditions.lookbehindCount > lookbehindCount) return false;
      const onward = extendChoices(store, guided, conditions.transitionsOf(vertex.condition, vertex.context));
      for (const move of moves) this.#follow(vertex, move, onward);
    }
    return true;
  }

  suffixAt(vertex: PathVertex): readonly number[] | undefined {
    const { store } = this.#conditions;
    const { position, context, condition } = vertex as ConditionedVertex;
    for (const joins of this.positions.joinsAt(position)) {
      const rest = both(store, condition, this.#conditions.ofWays(joins, this.#ranks));
      const suffix = context.acceptsEnd(rest) ? [] : findWord(store, store.scope(context, rest));
      if (suffix) return suffix;
    }
    return undefined;
  }

  /** `onward` has, for each character, what is left of the guide and of the vertex's own condition. */
  #follow({ context, edges }: ConditionedVertex, { set, to, before, after }: Move, onward: readonly Choice[]): void {
    const conditions = this.#conditions;
    const { store } = conditions;
    const { sets } = store;
    const contextMoves = context.moves ?? withoutOverflow(() => movesOf(store, context, derive, 0));
    const consumed = extendChoices(store, onward, [{ set, target: conditions.ofWays(after, this.#ranks) }]);
    const targets = new Map<ConditionedVertex, CharSet>();
    for (const choice of extendChoices(
      store,
      consumed,
      conditions.transitionsOf(conditions.ofWays(before, this.#ranks), context),
    )) {
      const [tried, triedBackward, earlier, guide] = targetsOf(choice);
      const condition = both(store, both(store, earlier, tried), triedBackward);
      if (condition === store.none) continue;
      store.budget.tick(8 + contextMoves.length);
      for (const move of contextMoves) {
        if (!sets.overlap(choice.set, move.set)) continue;
        const target = this.#vertexOf(to, move.context, condition, guide);
        targets.set(target, sets.union(targets.get(target) ?? sets.empty, sets.intersect(choice.set, move.set)));
      }
    }
    for (const [target, characters] of targets) {
      if (edges.push({ set: characters, to: target }) % 4 === 0) store.budget.addStates();
    }
  }

  #vertexOf(position: Position, context: Context, condition: Term, guide: Term): ConditionedVertex {
    return remember(this.#known, `${position.id} ${context.id} ${condition.id} ${guide.id}`, () => {
      this.#conditions.store.budget.addStates(2);
      const id = this.vertices.length;
      const vertex = {
        id,
        position,
        context,
        condition,
        guide,
        edges: [],
        component: NO_COMPONENT,
        isUnbounded: true,
        isExclusive: this.positions.isExclusive(position),
      };
      this.vertices.push(vertex);
      return vertex;
    });
  }
}
