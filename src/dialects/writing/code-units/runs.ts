import { remember } from "../../../core/remember.js";
import type { Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "../parts/builder.js";

/**
 * Runs of characters by their length in code units, where an astral character counts twice.
 *
 * No repeat count says that, and a pattern cannot remember from one iteration to the next whether it is ahead by a unit.
 * So a run is cut in the middle, which falls between two characters or inside an astral one. The parts are shared and
 * few, but a run of n units is about n^1.6 classes long once it is written out.
 */
export class UnitRuns {
  readonly #build: PartBuilder;
  readonly #narrow: Part;
  readonly #astral: Part;
  readonly #known = new Map<string, Part>();

  /** The characters of a run are those of `narrow`, of one unit, and those of `astral`. */
  constructor(build: PartBuilder, narrow: Part, astral: Part) {
    this.#build = build;
    this.#narrow = narrow;
    this.#astral = astral;
  }

  /** The runs of `min` to `max` code units. Either may be negative. */
  between(min: number, max: number): Part {
    if (max < 0) return this.#build.nothing;
    const least = Math.max(min, 0);
    return remember(this.#known, `${least},${max}`, () => this.#compute(least, max));
  }

  #compute(min: number, max: number): Part {
    const build = this.#build;
    if (this.#astral === build.nothing) return build.repeat(this.#narrow, min, max);
    if (max === Infinity) {
      const character = build.union([this.#narrow, this.#astral]);
      if (min <= 1) return build.repeat(character, min, max);
      return build.concat([this.#atLeast(min, character), build.repeat(character, 0, max)]);
    }
    if (max <= 2) return build.union([build.repeat(this.#narrow, min, max), max === 2 ? this.#astral : build.nothing]);
    const half = Math.floor(max / 2);
    const [before, after] = [this.between(Math.min(min, half), half), this.between(min - half, max - half)];
    // If the first half may be short, it is cut before the astral character, unless the run is as long as it can be.
    const rest = this.between((min < half ? max : min) - half - 1, max - half - 1);
    return build.union([
      before === after ? build.repeat(before, 2, 2) : build.concat([before, after]),
      build.concat([this.between(half - 1, half - 1), this.#astral, rest]),
    ]);
  }

  /** Runs of `count` units, or one more where the last character is astral. */
  #atLeast(count: number, character: Part): Part {
    const build = this.#build;
    if (count > 2) return this.between(count, count + 1);
    return build.union([build.concat([this.#narrow, character]), this.#astral]);
  }
}
