// Patterns that read UTF-16 code units, rewritten to read code points.
import { ASTRAL, CODE_POINTS, HIGH_SURROGATES, LOW_SURROGATES, SURROGATES } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import { pairsOf } from "../../../engine/derivatives/surrogate-pairs.js";
import type { PatternExpression } from "../../../engine/expression.js";
import {
  allPartsOf,
  branchesOf,
  foldParts,
  MAX_REWRITE_DEPTH,
  type Part,
  type PartOf,
} from "../../../engine/parts/part.js";
import type { Oracle } from "../job.js";
import { ANCHORS_INSIDE_CHARACTER, bodyOf, searchFor } from "../parts/anchoring.js";
import { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";
import { atBothEnds } from "../parts/reverse.js";
import { UnitRuns } from "./runs.js";
import { MatrixAlgebra, type TransferMatrix } from "./transfer-matrix.js";

/** A run of more code units is a long one. */
const MAX_SHORT_RUN = 32;

/**
 * A body that reads code points, and matches somewhere in just the texts in which the pattern does. It is `undefined`
 * if the pattern tells low surrogates apart other than in a written-out pair.
 *
 * With `splitPairs`, the texts include those in which a lone high surrogate stands before a lone low one.
 */
export function inCodePoints(
  build: PartBuilder,
  oracle: Oracle,
  pattern: PatternExpression,
  splitPairs: boolean,
): Part | undefined {
  const units = new PartBuilder(build.budget, CODE_POINTS);
  let body = bodyOf(units, pattern);
  if (!splitPairs) body = units.rewrite(body, (part) => (part.kind === "concat" ? joinPairs(units, part.items) : part));
  if (allPartsOf(body).some((part) => part.kind === "chars" && tellsLowsApart(part.set))) return undefined;

  const reader = new UnitReader(build);
  const branches = branchesOf(body).map((branch) => {
    const alike = foldParts<Part>(branch, (part, children) =>
      part.kind === "chars" ? build.chars(part.set.union(astralOf(part.set))) : build.like(part, children),
    );
    const exact = reader.search(branch);
    if (exact === alike) return alike;
    const loosened = atBothEnds(units, branch, (part) => loosenEnd(units, part));
    const shorter = loosened === branch ? exact : reader.search(loosened);
    if (shorter === alike) return alike;
    const effort = allPartsOf(loosened).some(isLongRun) ? "glance" : "search";
    // The cases often add up to the pattern as it was written, which only a comparison of languages can tell.
    return oracle.provesEqual(searchFor(alike), searchFor(shorter), effort) ? alike : shorter;
  });
  return build.union(branches);
}

/** Such a count all but always matters, and the search for a string that shows it is long. */
function isLongRun(part: Part): boolean {
  if (part.kind !== "repeat" || part.max <= MAX_SHORT_RUN || part.max === Infinity) return false;
  return part.body.kind === "chars" && SURROGATES.isSubsetOf(part.body.set);
}

function tellsLowsApart(set: IntervalSet): boolean {
  return set.overlaps(LOW_SURROGATES) && !LOW_SURROGATES.isSubsetOf(set);
}

/** The astral characters of which `set` has both halves. */
function astralOf(set: IntervalSet): IntervalSet {
  return pairsOf(set, set);
}

/** In a string, a high surrogate and then a low one is always one character. */
function joinPairs(units: PartBuilder, items: readonly Part[]): Part {
  const joined: Part[] = [];
  for (const item of items) {
    const previous = joined.at(-1);
    if (isWithin(previous, HIGH_SURROGATES) && isWithin(item, LOW_SURROGATES)) {
      joined[joined.length - 1] = units.chars(pairsOf(previous.set, item.set));
    } else joined.push(item);
  }
  return units.concat(joined);
}

function isWithin(part: Part | undefined, set: IntervalSet): part is PartOf<"chars"> {
  return part?.kind === "chars" && part.set.isSubsetOf(set);
}

/** Where any text may follow, `.{m,n}` finds what `.{m,}` finds, and that needs no counting up to n. */
function loosenEnd(units: PartBuilder, part: Part): Part {
  if (part.depth > MAX_REWRITE_DEPTH) return part;
  switch (part.kind) {
    case "union":
      return units.union(part.items.map((item) => loosenEnd(units, item)));
    case "concat": {
      const last = part.items.findLastIndex((item) => !item.emptyAnywhere);
      return units.concat(part.items.map((item, index) => (index >= last ? loosenEnd(units, item) : item)));
    }
    case "repeat": {
      const { body, min, max } = part;
      if (max === 1) return units.repeat(loosenEnd(units, body), min, max);
      return body.kind === "chars" && body.set.overlaps(SURROGATES) ? units.repeat(body, min, Infinity) : part;
    }
    default:
      return part;
  }
}

/** Finds the `TransferMatrix` of parts whose sets hold all low surrogates or none. A set of astral characters is a whole pair. */
class UnitReader {
  readonly #build: PartBuilder;
  readonly #algebra: MatrixAlgebra;
  readonly #astral: Part;

  constructor(build: PartBuilder) {
    this.#build = build;
    this.#algebra = new MatrixAlgebra(build);
    this.#astral = build.chars(ASTRAL);
  }

  /** A body that is found in the same texts as `root`. */
  search(root: Part): Part {
    const build = this.#build;
    const matrix = foldParts<TransferMatrix>(root, (part, children) => this.#matrixOf(part, children));
    const fromInside = either(build, [matrix.leaving, matrix.inside]);
    return either(build, [either(build, [matrix.outside, matrix.entering]), build.concat([this.#astral, fromInside])]);
  }

  #matrixOf(part: Part, children: readonly TransferMatrix[]): TransferMatrix {
    const build = this.#build;
    const algebra = this.#algebra;
    switch (part.kind) {
      case "chars":
        return this.#run(part.set, 1, 1);
      case "repeat": {
        const { body, min, max } = part;
        const isRun = body.kind === "chars" && body.set.overlaps(LOW_SURROGATES) && !body.set.overlaps(ASTRAL);
        return isRun ? this.#run(body.set, min, max) : algebra.repeat(children[0], min, max);
      }
      case "look":
        return this.#look(part, children[0]);
      case "anchor": {
        const holdsInside = ANCHORS_INSIDE_CHARACTER.includes(part.anchor.type);
        return algebra.staying(build.anchor(part.anchor), holdsInside ? build.empty : build.nothing);
      }
      default:
        return part.kind === "concat" ? algebra.concat(children) : algebra.union(children);
    }
  }

  /** From `min` to `max` units of a set. If that can be more than one, the set holds the low surrogates. */
  #run(set: IntervalSet, min: number, max: number): TransferMatrix {
    const build = this.#build;
    if (!set.overlaps(SURROGATES)) return this.#algebra.staying(build.chars(set), build.nothing);
    const entered = build.chars(pairsOf(set, LOW_SURROGATES));
    const runs = new UnitRuns(build, build.chars(set), entered);
    const leaves = set.overlaps(LOW_SURROGATES);
    return {
      outside: runs.between(min, max),
      entering: build.concat([runs.between(min - 1, max - 1), entered]),
      leaving: leaves ? runs.between(min - 1, max - 1) : build.nothing,
      inside: build.union([
        min === 0 ? build.empty : build.nothing,
        build.concat([runs.between(min - 2, max - 2), entered]),
      ]),
    };
  }

  #look(
    { direction, negated }: PartOf<"look">,
    { outside, entering, leaving, inside }: TransferMatrix,
  ): TransferMatrix {
    const build = this.#build;
    const look = (...cases: Part[]): Part => build.look(direction, negated, either(build, cases));
    if (direction === "ahead") return this.#algebra.staying(look(outside, entering), look(leaving, inside));
    const afterAstral = (part: Part): Part => build.concat([this.#astral, part]);
    return this.#algebra.staying(look(outside, afterAstral(leaving)), look(entering, afterAstral(inside)));
  }
}
