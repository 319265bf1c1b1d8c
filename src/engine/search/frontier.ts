import type { CharSet } from "../terms/char-set.js";
import type { Term } from "../terms/term.js";
import { Heap } from "./heap.js";

/** A way to reach a state from the root. */
export interface Path {
  readonly state: Term;
  readonly parent: Path | undefined;
  /** The characters that lead here from the parent. */
  readonly via: CharSet;
  readonly length: number;
  readonly penalty: number;
  /** No word along this path is shorter. */
  readonly lengthBound: number;
  /** No word of `lengthBound` characters along this path has a lower penalty. */
  readonly penaltyBound: number;
  /** A better path to the state has been found since. */
  obsolete: boolean;
}

/** The paths that wait to be extended, in the order that a strategy wants them. */
export interface Frontier {
  readonly size: number;
  push(path: Path): void;
  pop(): Path | undefined;
}

const mostReadableFirst = (a: Path, b: Path): boolean => (a.penaltyBound - b.penaltyBound || b.length - a.length) < 0;
const longestFirst = (a: Path, b: Path): boolean => (b.length - a.length || a.penaltyBound - b.penaltyBound) < 0;
const lowestBoundFirst = (a: Path, b: Path): boolean => a.lengthBound < b.lengthBound;
const nearestFirst = (a: Path, b: Path): boolean => (a.state.minLength - b.state.minLength || b.length - a.length) < 0;

/** How many paths of one length bound are tried in order of readability, beyond a few for each character. */
const PATIENCE = 400;

/**
 * A*: paths come out in order of their length bound, so the first word found is a shortest one. Among equals the most
 * readable comes first. There can be exponentially many equals, so in time the longest is taken, to get to an end.
 */
export class ShortestFirst implements Frontier {
  readonly #current = new Heap<Path>(mostReadableFirst);
  readonly #later = new Heap<Path>(lowestBoundFirst);
  #bound = -1;
  #patience = 0;

  get size(): number {
    return this.#current.size + this.#later.size;
  }

  push(path: Path): void {
    (path.lengthBound <= this.#bound ? this.#current : this.#later).push(path);
  }

  pop(): Path | undefined {
    if (this.#current.size === 0) this.#raiseBound();
    if (--this.#patience === 0) this.#current.reorder(longestFirst);
    return this.#current.pop();
  }

  #raiseBound(): void {
    if (this.#patience <= 0) this.#current.reorder(mostReadableFirst);
    this.#bound = this.#later.peek()?.lengthBound ?? this.#bound;
    this.#patience = PATIENCE + 4 * this.#bound;
    while (this.#later.peek()?.lengthBound === this.#bound) this.#current.push(this.#later.pop() as Path);
  }
}

/** Paths come out in order of what they still lack, however long they are. The word found may not be a shortest one. */
export function nearestEndFirst(): Frontier {
  return new Heap<Path>(nearestFirst);
}
