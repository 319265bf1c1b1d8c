import type { Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";

/**
 * What a part that reads code units matches, told in code points. A match starts and ends either between characters
 * or inside an astral one, which makes four cases. An astral character is consumed, whole, on the way into it, so the
 * way out consumes nothing. The cases compose as the entries of a 2×2 matrix do.
 */
export interface TransferMatrix {
  readonly outside: Part;
  readonly entering: Part;
  readonly leaving: Part;
  readonly inside: Part;
}

/** The regular operations on `TransferMatrix`. */
export class MatrixAlgebra {
  readonly #build: PartBuilder;
  readonly #empty: TransferMatrix;

  constructor(build: PartBuilder) {
    this.#build = build;
    this.#empty = this.staying(build.empty, build.empty);
  }

  /** The matrix of matches that end on the side on which they start. */
  staying(outside: Part, inside: Part): TransferMatrix {
    return { outside, inside, entering: this.#build.nothing, leaving: this.#build.nothing };
  }

  /** The items one after another. Joining by halves keeps the number of copies of an item small. */
  concat(items: readonly TransferMatrix[]): TransferMatrix {
    const build = this.#build;
    if (items.length <= 1) return items[0] ?? this.#empty;
    if (items.every((item) => this.#stays(item))) {
      const all = (side: keyof TransferMatrix): Part => build.concat(items.map((item) => item[side]));
      return this.staying(all("outside"), all("inside"));
    }
    const middle = items.length >> 1;
    const [left, right] = [this.concat(items.slice(0, middle)), this.concat(items.slice(middle))];
    const sum = (a: Part, b: Part, c: Part, d: Part): Part =>
      either(build, [build.concat([a, b]), build.concat([c, d])]);
    return {
      outside: sum(left.outside, right.outside, left.entering, right.leaving),
      entering: sum(left.outside, right.entering, left.entering, right.inside),
      leaving: sum(left.leaving, right.outside, left.inside, right.leaving),
      inside: sum(left.leaving, right.entering, left.inside, right.inside),
    };
  }

  /** Any one of the items. */
  union(items: readonly TransferMatrix[]): TransferMatrix {
    const any = (side: keyof TransferMatrix): Part => this.#build.union(items.map((item) => item[side]));
    return { outside: any("outside"), entering: any("entering"), leaving: any("leaving"), inside: any("inside") };
  }

  /** From `min` to `max` matches of `body`, where `max` is at least 1. */
  repeat(body: TransferMatrix, min: number, max: number): TransferMatrix {
    const build = this.#build;
    const { outside, entering, leaving, inside } = body;
    if (this.#stays(body)) return this.staying(build.repeat(outside, min, max), build.repeat(inside, min, max));
    if (inside === build.nothing && (entering === build.nothing || leaving === build.nothing)) {
      // Only the first iteration can leave a character, or only the last can enter one.
      const others = build.repeat(outside, Math.max(min - 1, 0), max - 1);
      return {
        outside: build.repeat(outside, min, max),
        entering: build.concat([others, entering]),
        leaving: build.concat([leaving, others]),
        inside: min === 0 ? build.empty : build.nothing,
      };
    }
    if (max < Infinity) {
      return this.concat([this.#power(body, min), this.#power(this.union([body, this.#empty]), max - min)]);
    }
    return this.concat([this.#power(body, Math.max(min - 1, 0)), this.#loop(body, Math.min(min, 1))]);
  }

  #stays({ entering, leaving }: TransferMatrix): boolean {
    return entering === this.#build.nothing && leaving === this.#build.nothing;
  }

  #power(body: TransferMatrix, count: number): TransferMatrix {
    if (count <= 1) return count === 0 ? this.#empty : body;
    const half = this.#power(body, Math.floor(count / 2));
    return this.concat(count % 2 === 0 ? [half, half] : [half, half, body]);
  }

  /** `body*` or `body+`, by the iterations that it makes from one place between characters to the next. */
  #loop({ outside, entering, leaving, inside }: TransferMatrix, min: number): TransferMatrix {
    const build = this.#build;
    const waiting = build.repeat(inside, 0, Infinity);
    const [into, outOf] = [build.concat([entering, waiting]), build.concat([waiting, leaving])];
    const iteration = either(build, [outside, build.concat([into, leaving])]);
    const iterations = build.repeat(iteration, 0, Infinity);
    return {
      outside: build.repeat(iteration, min, Infinity),
      entering: build.concat([iterations, into]),
      leaving: build.concat([outOf, iterations]),
      inside: build.union([build.repeat(inside, min, Infinity), build.concat([outOf, iterations, into])]),
    };
  }
}
