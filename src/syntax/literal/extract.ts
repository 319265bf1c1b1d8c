import { requireBound } from "../../core/arguments.js";
import { Budget, type Limits } from "../../core/limits.js";
import type { ClassBytes, ClassUnicode } from "../hir/classes.js";
import { type Hir, type HirRepetition, requireHir } from "../hir/hir.js";
import { childAt } from "../hir/visit.js";
import { walk } from "../walk.js";
import { type PackedLiteral, pack, type Side, trim } from "./literal.js";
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

class Extractor {
  readonly #side: Side;
  readonly #budget: Budget;
  readonly #maxClassSize: number;
  readonly #maxRepeat: number;
  readonly #maxLiteralLength: number;
  readonly #maxTotal: number;
  readonly #emptyString = LiteralSeq.from([""]);
  /** The literals so far of each node on the path from the root. */
  readonly #gathered: LiteralSeq[] = [];

  constructor(side: Side, limits: ExtractionLimits | undefined) {
    this.#side = side;
    this.#budget = new Budget(limits);
    this.#maxClassSize = requireBound("maxClassSize", limits?.maxClassSize ?? 10);
    this.#maxRepeat = requireBound("maxRepeat", limits?.maxRepeat ?? 10);
    this.#maxLiteralLength = requireBound("maxLiteralLength", limits?.maxLiteralLength ?? 100);
    this.#maxTotal = requireBound("maxTotal", limits?.maxTotal ?? 250);
  }

  extract(root: Hir): LiteralSeq {
    walk(root, (node, index) => this.#neededChild(node, index), {
      enter: (node) => this.#push(this.#beforeChildren(node)),
      leave: (node, parent) => {
        const own = node.kind === "repetition" ? this.#repeat(this.#pop(), node) : this.#pop();
        this.#push(parent ? this.#afterChild(parent, this.#pop(), own) : own);
      },
    });
    return this.#pop();
  }

  /** The children from the side inwards, for as long as they can change the node's literals. */
  #neededChild(node: Hir, index: number): Hir | undefined {
    const soFar = this.#gathered[this.#gathered.length - 1];
    if (node.kind !== "concat") return soFar.isFinite ? childAt(node, index) : undefined;
    if (index === node.subs.length || soFar.isInexact) return undefined;
    return node.subs.at(this.#side === "prefix" ? index : -1 - index);
  }

  #beforeChildren(node: Hir): LiteralSeq {
    if (node.kind === "literal") return LiteralSeq.wrap([this.#literal(node.bytes)]);
    if (node.kind === "class") return this.#members(node.class);
    return node.kind === "alternation" ? LiteralSeq.empty() : this.#emptyString;
  }

  #afterChild(node: Hir, soFar: LiteralSeq, child: LiteralSeq): LiteralSeq {
    if (node.kind === "concat") return this.#cross(soFar, child);
    return node.kind === "alternation" ? this.#union(soFar, child) : child;
  }

  /** A sequence counts against the memory limit while it is held, as every level of a nest holds one. */
  #push(sequence: LiteralSeq): void {
    this.#budget.tick();
    this.#budget.addStates(sequence.length ?? 0);
    this.#gathered.push(sequence);
  }

  #pop(): LiteralSeq {
    const sequence = this.#gathered.pop() as LiteralSeq;
    this.#budget.states -= sequence.length ?? 0;
    return sequence;
  }

  #literal(bytes: Uint8Array): PackedLiteral {
    this.#budget.tick(bytes.length);
    return trim(this.#side, { units: pack(bytes), exact: true }, this.#maxLiteralLength);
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
    // ε x = x. The literals of a child are within the length limit already.
    if (result === this.#emptyString) return other.dedup();
    const product = this.#side === "prefix" ? result.crossForward(other) : result.crossReverse(other);
    return this.#trim(product, this.#maxLiteralLength);
  }

  #union(first: LiteralSeq, second: LiteralSeq): LiteralSeq {
    const fits = (one: LiteralSeq, other: LiteralSeq) => (one.length ?? 0) + (other.length ?? 0) <= this.#maxTotal;
    this.#budget.tick((first.length ?? 0) + (second.length ?? 0));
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
