import { requireBound } from "../../core/arguments.js";
import { Budget, type Limits } from "../../core/limits.js";
import type { ClassBytes, ClassUnicode } from "../hir/classes.js";
import { type Hir, type HirRepetition, requireHir } from "../hir/hir.js";
import { type Literal, type Side, trim } from "./literal.js";
import { LiteralSeq } from "./literal-seq.js";

/** How much literal extraction keeps. Past a bound, literals turn inexact or the sequence infinite: it never errs. */
export interface ExtractionLimits extends Limits {
  /** The most members of a class that are listed. The default is 10. */
  readonly maxClassSize?: number;
  /** The most rounds of a repetition that are unrolled. The default is 10. */
  readonly maxRepeat?: number;
  /** The most bytes in a literal. The default is 100. */
  readonly maxLiteralLength?: number;
  /** The most literals that a concatenation or an alternation may give. The default is 250. */
  readonly maxTotal?: number;
}

/** Literals, in order of preference, one of which starts every match. Looks count as the empty string. */
export function extractPrefixes(hir: Hir, limits?: ExtractionLimits): LiteralSeq {
  return new Extractor("prefix", limits).extract(requireHir("hir", hir));
}

/** Literals one of which ends every match. Looks count as the empty string. */
export function extractSuffixes(hir: Hir, limits?: ExtractionLimits): LiteralSeq {
  return new Extractor("suffix", limits).extract(requireHir("hir", hir));
}

/** The length to which the literals of a union are cut when there are too many, so that some of them coincide. */
const CROWDED_LENGTH = 4;

/** The work on one node. It yields each child that it needs, and is resumed with that child's literals. */
type Task = Generator<Hir, LiteralSeq, LiteralSeq>;

class Extractor {
  readonly #side: Side;
  readonly #budget: Budget;
  readonly #maxClassSize: number;
  readonly #maxRepeat: number;
  readonly #maxLiteralLength: number;
  readonly #maxTotal: number;
  readonly #emptyString = LiteralSeq.from([""]);

  constructor(side: Side, limits: ExtractionLimits | undefined) {
    this.#side = side;
    this.#budget = new Budget(limits);
    this.#maxClassSize = requireBound("maxClassSize", limits?.maxClassSize ?? 10);
    this.#maxRepeat = requireBound("maxRepeat", limits?.maxRepeat ?? 10);
    this.#maxLiteralLength = requireBound("maxLiteralLength", limits?.maxLiteralLength ?? 100);
    this.#maxTotal = requireBound("maxTotal", limits?.maxTotal ?? 250);
  }

  extract(root: Hir): LiteralSeq {
    const tasks = [this.#task(root)];
    let result = this.#emptyString;
    while (tasks.length > 0) {
      this.#budget.tick();
      const step = tasks[tasks.length - 1].next(result);
      if (step.done) {
        result = step.value;
        tasks.pop();
      } else {
        tasks.push(this.#task(step.value));
      }
    }
    return result;
  }

  *#task(hir: Hir): Task {
    switch (hir.kind) {
      case "empty":
      case "look":
        return this.#emptyString;
      case "literal":
        return LiteralSeq.wrap([this.#literal(hir.bytes)]);
      case "class":
        return this.#members(hir.class);
      case "capture":
        return yield hir.sub;
      case "repetition":
        return this.#repeat(yield hir.sub, hir);
      case "concat": {
        let result = this.#emptyString;
        for (const sub of this.#side === "prefix" ? hir.subs : hir.subs.toReversed()) {
          if (result.isInexact) break;
          result = this.#cross(result, yield* this.#whileHolding(result, sub));
        }
        return result;
      }
      case "alternation": {
        let result = LiteralSeq.empty();
        for (const sub of hir.subs) {
          if (!result.isFinite) break;
          result = this.#union(result, yield* this.#whileHolding(result, sub));
        }
        return result;
      }
    }
  }

  /** The literals of `sub`. Meanwhile `held` counts against the memory limit, as every level of a nest holds one. */
  *#whileHolding(held: LiteralSeq, sub: Hir): Task {
    const size = held.length ?? 0;
    this.#budget.addStates(size);
    const result = yield sub;
    this.#budget.states -= size;
    return result;
  }

  #literal(bytes: Uint8Array): Literal {
    return trim(this.#side, { bytes, exact: true }, this.#maxLiteralLength);
  }

  #members(members: ClassUnicode | ClassBytes): LiteralSeq {
    if (members.size > this.#maxClassSize) return LiteralSeq.infinite();
    this.#budget.addStates(members.size);
    const literals = Array.from(members.set, (member) => this.#literal(members.encode(member)));
    this.#budget.states -= members.size;
    return LiteralSeq.wrap(literals);
  }

  #repeat(once: LiteralSeq, { min, max, greedy }: HirRepetition): LiteralSeq {
    if (min === 0) {
      const some = max === 1 ? once : once.toInexact();
      return greedy ? this.#union(some, this.#emptyString) : this.#union(this.#emptyString, some);
    }
    let result = this.#emptyString;
    const rounds = Math.min(min, this.#maxRepeat);
    for (let round = 0; round < rounds && !result.isInexact; round++) result = this.#cross(result, once);
    return rounds === max ? result : result.toInexact();
  }

  #cross(result: LiteralSeq, next: LiteralSeq): LiteralSeq {
    const isCrowded = (result.length ?? 0) * (next.length ?? 0) > this.#maxTotal;
    const other = isCrowded ? LiteralSeq.infinite() : next;
    const product = this.#side === "prefix" ? result.crossForward(other) : result.crossReverse(other);
    return this.#trim(product, this.#maxLiteralLength);
  }

  #union(first: LiteralSeq, second: LiteralSeq): LiteralSeq {
    const fits = (one: LiteralSeq, other: LiteralSeq) => (one.length ?? 0) + (other.length ?? 0) <= this.#maxTotal;
    if (fits(first, second)) return first.union(second);
    const [left, right] = [first, second].map((sequence) => this.#trim(sequence, CROWDED_LENGTH).dedup());
    return fits(left, right) ? left.union(right) : LiteralSeq.infinite();
  }

  #trim(sequence: LiteralSeq, length: number): LiteralSeq {
    const longest = sequence.maxLiteralLength ?? 0;
    this.#budget.tick((sequence.length ?? 0) * (1 + (longest >> 4)));
    if (longest <= length) return sequence;
    return this.#side === "prefix" ? sequence.keepFirstBytes(length) : sequence.keepLastBytes(length);
  }
}
