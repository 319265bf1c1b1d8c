import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { CharSetStore } from "../../engine/terms/char-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { Ambiguity, type Link } from "../ambiguity/ambiguity.js";
import { shortestPath, wordOf } from "../ambiguity/graph.js";
import type { Piece } from "../slow-input.js";
import { loopsAt, type PathGraph, type PathVertex } from "./path-graph.js";

/** A chain of links, on whose texts the steps grow faster than the length. */
export interface Finding {
  /** `Infinity` if they grow exponentially. */
  readonly degree: number;
  readonly link: Link<PathVertex>;
}

const MAX_LEADING_ITERATIONS = 3;

/** Reads the growth of a matcher's steps off the ambiguity of a graph of its paths. */
export class Findings {
  readonly #graph: PathGraph;
  readonly #sets: CharSetStore;
  readonly #budget: Budget;
  readonly #live = new Map<readonly PathVertex[], boolean>();

  constructor(graph: PathGraph, sets: CharSetStore, budget: Budget) {
    this.#graph = graph;
    this.#sets = sets;
    this.#budget = budget;
  }

  /** Findings that include a worst one for each component. */
  *[Symbol.iterator](): Generator<Finding> {
    const isLive = (vertex: PathVertex) =>
      remember(this.#live, vertex.component, () => this.#endingOf(vertex) !== undefined);
    for (const link of new Ambiguity(this.#graph.vertices, this.#sets, this.#budget).links(isLive)) {
      // A lone path may end at any iteration of its last cycle. With others beside it, the run itself says where it ends.
      const degree = link.count + (link.to.position.states.length === 1 ? 1 : 0);
      if (degree > 1) yield { degree, link };
    }
  }

  /** The first finding of the highest degree, which is known to be at most `bound`. */
  worst(bound: number): Finding | undefined {
    let worst: Finding | undefined;
    for (const finding of this) {
      if (finding.degree > (worst?.degree ?? 1)) worst = finding;
      if (finding.degree >= bound) break;
    }
    return worst;
  }

  /** The texts that show a finding. */
  piecesOf({ link: last }: Finding): Piece[] {
    const pieces: Piece[] = [];
    let [at] = this.#graph.vertices;
    for (const { from, to, word } of chainOf(last)) {
      pieces.push({ codes: this.#wordBetween(at, from, word), repeats: false }, { codes: word, repeats: true });
      at = to;
    }
    return [...pieces, { codes: this.#endingOf(at) ?? [], repeats: false }];
  }

  /** The loops that iterate on those texts. Of nested ones, only an explosion needs more than one. */
  loopsOf({ link: last, degree }: Finding): PatternNode[] {
    const { positions } = this.#graph;
    const loopsOn = (cycle: readonly PathVertex[]): PatternNode[] => {
      const lists = cycle.map(({ position }) => loopsAt(positions, position));
      return degree === Infinity
        ? lists.flat()
        : lists[0].filter((loop) => lists.every((list) => list.includes(loop))).slice(-1);
    };
    return [...new Set(chainOf(last).flatMap(({ cycles }) => cycles.flatMap(loopsOn)))];
  }

  /** The loops of the components of some vertices. */
  loopsAround(vertices: readonly PathVertex[]): PatternNode[] {
    const components = new Set(vertices.map(({ component }) => component));
    return [...components].flat().flatMap(({ position }) => loopsAt(this.#graph.positions, position));
  }

  /** A word that leads from one vertex to another. The word that is repeated next reads best, if a few iterations of it do. */
  #wordBetween(from: PathVertex, to: PathVertex, repeated: readonly number[]): number[] {
    const word: number[] = [];
    let reached = new Set([from]);
    for (let iteration = 0; iteration < MAX_LEADING_ITERATIONS && !reached.has(to); iteration++) {
      for (const code of repeated) {
        this.#budget.tick(4 * reached.size);
        reached = new Set(
          [...reached].flatMap(({ edges }) => edges.flatMap((edge) => (edge.set.has(code) ? edge.to : []))),
        );
        word.push(code);
      }
    }
    if (reached.has(to)) return word;
    return wordOf(
      shortestPath(
        from,
        ({ edges }) => edges,
        (vertex) => vertex === to,
        this.#budget,
      ) ?? [],
    );
  }

  /** A rest of the text on which a run through the vertex stands for a path that is tried, if there is one. */
  #endingOf(from: PathVertex): readonly number[] | undefined {
    const graph = this.#graph;
    if (from.position.states.length <= 1) return graph.suffixAt(from);
    const edgesOf = ({ edges, position }: PathVertex) => (position.states.length > 1 ? edges : []);
    const path = shortestPath(from, edgesOf, (vertex) => graph.suffixAt(vertex) !== undefined, this.#budget);
    return path && [...wordOf(path), ...(graph.suffixAt(path.at(-1)?.to ?? from) ?? [])];
  }
}

function chainOf(last: Link<PathVertex>): Link<PathVertex>[] {
  const chain: Link<PathVertex>[] = [];
  for (let link: Link<PathVertex> | undefined = last; link; link = link.earlier) chain.push(link);
  return chain.reverse();
}
