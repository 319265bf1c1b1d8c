import { NO_CHARACTERS } from "../../../core/characters.js";
import { IntervalSet } from "../../../core/interval-set.js";
import { remember } from "../../../core/remember.js";
import { foldExpression } from "../../../engine/fold.js";
import type { Part, PartOf } from "../../../engine/parts/part.js";
import type { PartBuilder } from "./builder.js";
import { either } from "./factoring.js";

/** Splits the matches of a part by their first character. The methods that return a part recurse on its depth. */
export class FirstSets {
  readonly #build: PartBuilder;
  readonly #firstSets = new Map<Part, IntervalSet>();
  readonly #emptyMatches = new Map<Part, Part>();
  readonly #restrictions = new Map<string, Part>();

  constructor(build: PartBuilder) {
    this.#build = build;
  }

  /** A set that holds the first character of every match. */
  firstSetOf(root: Part): IntervalSet {
    const visit = (part: Part, sets: IntervalSet[]): IntervalSet => {
      if (part.kind === "chars") return part.set;
      if (part.kind === "look") return NO_CHARACTERS;
      const firstRequired = part.kind === "concat" ? part.items.findIndex((item) => item.minLength > 0) : -1;
      this.#build.budget.tick(sets.length);
      return IntervalSet.unionAll(firstRequired < 0 ? sets : sets.slice(0, firstRequired + 1));
    };
    return foldExpression<IntervalSet>(root, (part, sets) => visit(part as Part, sets), this.#firstSets);
  }

  /** The assertion under which `part` matches the empty string. */
  emptyMatchesOf(part: Part): Part {
    const build = this.#build;
    if (part.minLength > 0) return build.nothing;
    if (part.emptyAnywhere) return build.empty;
    if (part.maxLength === 0) return part;
    return remember(this.#emptyMatches, part, () => {
      if (part.kind === "repeat") return this.emptyMatchesOf(part.body);
      const inner = "items" in part ? part.items.map((item) => this.emptyMatchesOf(item)) : [];
      return build.like(part, inner);
    });
  }

  /** The matches of `part` that start with a character of `allowed`. */
  startingWith(part: Part, allowed: Part): Part {
    const build = this.#build;
    if (allowed.kind !== "chars") return build.nothing;
    const firstSet = this.firstSetOf(part);
    if (!firstSet.overlaps(allowed.set)) return build.nothing;
    if (part.minLength > 0 && firstSet.isSubsetOf(allowed.set)) return part;
    return remember(this.#restrictions, `${part.id},${allowed.id}`, () => {
      if (part.kind === "concat") return this.#restrictSequence(part.items, allowed);
      if (part.kind === "union") return build.union(part.items.map((item) => this.startingWith(item, allowed)));
      return part.kind === "repeat" ? this.#restrictLoop(part, allowed) : build.chars(firstSet.intersect(allowed.set));
    });
  }

  #restrictSequence(items: readonly Part[], allowed: Part): Part {
    const build = this.#build;
    const cases: Part[] = [];
    let skipped = build.empty;
    for (let index = 0; index < items.length && skipped !== build.nothing; index++) {
      const first = this.startingWith(items[index], allowed);
      if (first !== build.nothing) cases.push(build.concat([skipped, first, ...items.slice(index + 1)]));
      skipped = build.concat([skipped, this.emptyMatchesOf(items[index])]);
    }
    return either(build, cases);
  }

  #restrictLoop({ body, min, max }: PartOf<"repeat">, allowed: Part): Part {
    const build = this.#build;
    const first = this.startingWith(body, allowed);
    const atOnce = build.concat([first, build.repeat(body, Math.max(min - 1, 0), max - 1)]);
    if (min < 2 || body.emptyAnywhere) return atOnce;
    // Where an assertion lets the first iteration be empty, as many iterations as the count needs can be.
    return build.union([atOnce, build.concat([this.emptyMatchesOf(body), first, build.repeat(body, 0, max - 2)])]);
  }
}
