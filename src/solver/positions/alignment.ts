import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { UnionFind } from "../union-find.js";
import { between } from "./characters.js";
import type { Layout, Spot } from "./layout.js";

/** A spot whose character is settled: by a literal, or by the value of a `code` term. */
export interface Source extends Spot {
  readonly code: number;
  /** The terms for its position and its character. */
  readonly index: Expr;
  readonly term: Expr;
}

/** The way along equations from one place to another. Each step goes from one side of an equation to the other. */
interface Path {
  readonly end: number;
  readonly steps: readonly Step[];
}

interface Step {
  /** An equation, or a `str.rev`, which equals its operand read backwards. */
  readonly equation: Expr;
  /** The position in side 0. */
  readonly position: number;
  /** The side that it leaves, 0 or 1. */
  readonly side: number;
}

/** Which places the equations make equal, and why. */
export class Alignment {
  readonly #make: Rewriter;
  readonly #layout: Layout;
  readonly #equations: readonly Expr[];
  readonly #classes: UnionFind;
  /** By place: the `code` terms that read it. */
  readonly #reads = new Map<number, Source[]>();
  /** The steps from each place, as linked lists. They are built for the first path. */
  #links: { first: Int32Array; next: number[]; targets: number[]; steps: Step[] } | undefined;

  /** Every string that will be asked about must be laid out already. A `str.rev` counts as an equation. */
  constructor(make: Rewriter, layout: Layout, equations: readonly Expr[], reads: readonly Source[]) {
    this.#make = make;
    this.#layout = layout;
    this.#equations = equations;
    this.#classes = new UnionFind(layout.fixed.length);
    for (const equation of equations) {
      const [left, right] = this.#facingPlaces(equation);
      make.store.budget.tick(left.length);
      for (let at = 0; at < left.length; at++) this.#classes.union(left[at], right[at]);
    }
    for (const read of reads) {
      const place = layout.placeAt(read);
      if (this.#reads.has(place)) this.#reads.get(place)?.push(read);
      else this.#reads.set(place, [read]);
    }
  }

  /** The one place that stands for all that must equal this one. */
  classOf(place: number): number {
    return this.#classes.find(place);
  }

  /** The source at a place of a literal. */
  literalAt(place: number): Source {
    const [spot, code] = [this.#layout.spotOf(place), this.#layout.fixed[place]];
    return { ...spot, code, index: this.#make.literal(BigInt(spot.position)), term: this.#make.literal(BigInt(code)) };
  }

  /** The source that is nearest to a place in its class, of those whose character passes the test. */
  nearestSource(from: number, test: (code: number) => boolean): Source | undefined {
    const { fixed } = this.#layout;
    const isLiteral = (place: number): boolean => fixed[place] >= 0 && test(fixed[place]);
    const readAt = (place: number): Source | undefined => this.#reads.get(place)?.find(({ code }) => test(code));
    const path = this.#findPath(from, (place) => isLiteral(place) || readAt(place) !== undefined);
    return path && (isLiteral(path.end) ? this.literalAt(path.end) : readAt(path.end));
  }

  /** A shortest path from a place to one that passes the test. */
  #findPath(from: number, test: (place: number) => boolean): Path | undefined {
    const arrivals = new Map<number, number>([[from, -1]]);
    for (const place of arrivals.keys()) {
      const isEnd = test(place);
      if (isEnd && place === from) return { end: place, steps: [] };
      this.#links ??= this.#link();
      const { first, next, targets, steps } = this.#links;
      if (isEnd) {
        const path: Step[] = [];
        // The two directions of a link have neighbouring numbers.
        for (let at = arrivals.get(place) as number; at >= 0; at = arrivals.get(targets[at ^ 1]) as number)
          path.push(steps[at]);
        return { end: place, steps: path.reverse() };
      }
      for (let link = first[place]; link >= 0; link = next[link]) {
        this.#make.store.budget.tick(4);
        if (!arrivals.has(targets[link])) arrivals.set(targets[link], link);
      }
    }
    return undefined;
  }

  /**
   * Carries the term for a position from one spot to another, or gives `undefined` if no equations join them. Adds to
   * `premises` the conditions, which hold now, under which the two positions have one character for any lengths.
   */
  carry(index: Expr, from: Spot, to: Spot, premises: Expr[]): Expr | undefined {
    const [make, layout] = [this.#make, this.#layout];
    const [start, end] = [layout.placeAt(from), layout.placeAt(to)];
    if (this.classOf(start) !== this.classOf(end)) return undefined;
    const { steps } = this.#findPath(start, (place) => place === end) as Path;
    const cross = (left: Spot, right: Spot): void => {
      const [down, up] = [layout.routeOf(left), layout.routeOf(right)];
      layout.requireRoute(down, index, premises);
      index = make.sum([index, down.shift, up.shift], [1n, 1n, -1n]);
      layout.requireRoute(up, index, premises);
    };
    for (const { equation, position, side } of steps) {
      const isMirror = equation.operator === "str.rev";
      const [first, second] = isMirror ? [equation, equation.operands[0]] : equation.operands;
      const spots = [
        { text: first, position },
        { text: second, position: isMirror ? layout.lengthOf(second) - 1 - position : position },
      ];
      cross(from, spots[side]);
      if (isMirror) index = make.sum([make.length(second), index], [1n, -1n], -1n);
      else premises.push(equation);
      from = spots[1 - side];
    }
    cross(from, to);
    return index;
  }

  /** A term for the position of a spot, after the nearest source of its class, if that has any. */
  nameAfterSource(spot: Spot): Expr | undefined {
    const source = this.nearestSource(this.#layout.placeAt(spot), () => true);
    return source && this.carry(source.index, source, spot, []);
  }

  /**
   * That `index` is a position with the character of `source`. Where the other side of a clash is a literal too, any
   * position will do whose character is not `unlike`.
   */
  isAt(index: Expr, { text, position, code, index: own, term }: Source, unlike: Expr): Expr {
    const literal = term.isLiteral ? text.text : undefined;
    if (literal === undefined) return this.#make.equal(index, own);
    const fits = (at: number): boolean =>
      unlike.isLiteral ? literal.codeAt(at) !== Number(unlike.offset) : literal.codeAt(at) === code;
    let [first, last] = [position, position];
    while (first > 0 && fits(first - 1)) first--;
    while (last + 1 < literal.length && fits(last + 1)) last++;
    return between(this.#make, index, first, last);
  }

  #facingPlaces(equation: Expr): Int32Array[] {
    const sides = equation.operands.map((side) => this.#layout.placesOf(side));
    return equation.operator === "str.rev" ? [this.#layout.placesOf(equation), sides[0].toReversed()] : sides;
  }

  #link(): { first: Int32Array; next: number[]; targets: number[]; steps: Step[] } {
    const links = {
      first: new Int32Array(this.#layout.fixed.length).fill(-1),
      next: [] as number[],
      targets: [] as number[],
      steps: [] as Step[],
    };
    for (const equation of this.#equations) {
      const sides = this.#facingPlaces(equation);
      this.#layout.charge(2 * sides[0].length);
      for (let position = 0; position < sides[0].length; position++) {
        for (let side = 0; side < 2; side++) {
          links.next.push(links.first[sides[side][position]]);
          links.first[sides[side][position]] = links.targets.push(sides[1 - side][position]) - 1;
          links.steps.push({ equation, position, side });
        }
      }
    }
    return links;
  }
}
