import type { PatternNode } from "../../pattern/tree.js";
import type { Vertex } from "../ambiguity/ambiguity.js";
import { type Edge, NO_COMPONENT } from "../ambiguity/graph.js";
import type { Position, Positions } from "./positions.js";

/** A position, perhaps with more that is known of the text. */
export interface PathVertex extends Vertex<PathVertex> {
  readonly position: Position;
  readonly edges: Edge<PathVertex>[];
}

/** A graph whose paths stand for those that a matcher tries. */
export interface PathGraph {
  readonly positions: Positions;
  /** The start comes first. */
  readonly vertices: readonly PathVertex[];
  /** A rest of the text on which a run that stops at this vertex stands for a path that is tried, if there is one. */
  suffixAt(vertex: PathVertex): readonly number[] | undefined;
}

/** The loops that the paths of a position are in. */
export function loopsAt({ search }: Positions, { states }: Position): PatternNode[] {
  return states.flatMap((state) => search.loopsOf(state));
}

/**
 * The graph of all the paths that the matcher could try, if every guard held and no better path succeeded. So it bounds
 * their growth from above. Only the loops that `isUnbounded` names count as such.
 */
export function looseGraphOf(positions: Positions, isUnbounded: (loop: PatternNode) => boolean): PathGraph {
  const vertices = new Map<Position, PathVertex>();
  const vertexOf = (position: Position): PathVertex => {
    const vertex = vertices.get(position) ?? {
      id: vertices.size,
      position,
      edges: [],
      component: NO_COMPONENT,
      isUnbounded: position.states.length === 0 || position.isWinning || loopsAt(positions, position).some(isUnbounded),
      isExclusive: positions.isExclusive(position),
    };
    vertices.set(position, vertex);
    return vertex;
  };
  vertexOf(positions.start);
  for (const { position, edges } of vertices.values()) {
    for (const { set, to } of positions.movesOf(position)) edges.push({ set, to: vertexOf(to) });
  }
  return {
    positions,
    vertices: [...vertices.values()],
    suffixAt: ({ position }) => (positions.joinsAt(position).length > 0 ? [] : undefined),
  };
}
