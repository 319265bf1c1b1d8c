import { IntervalSet } from "../../core/interval-set.js";
import { CharRange, rangesOf } from "../values/char-range.js";
import { SmtString } from "../values/smt-string.js";
import { type ReOp, type Repetition, repetitionOf } from "./re-op.js";
import type { Regex } from "./regex.js";

// Flattening and joining copy their operands. Without these bounds, n nested steps would take n² memory.
const MAX_FLATTENED_OPERANDS = 32;
const MAX_JOINED_LENGTH = 256;

/** Makes terms by local laws that keep the language. The operands need not have been simplified themselves. */
export class RegexSimplifier {
  readonly none: Regex;
  readonly epsilon: Regex;
  readonly all: Regex;
  readonly #intern: (op: ReOp) => Regex;

  /** `intern` gives the one term that has exactly that operation. */
  constructor(intern: (op: ReOp) => Regex) {
    this.#intern = intern;
    this.none = intern({ kind: "none" });
    this.epsilon = intern({ kind: "literal", word: SmtString.EMPTY });
    this.all = intern({ kind: "all" });
  }

  /** A term with the language of `op`. */
  make(op: ReOp): Regex {
    switch (op.kind) {
      case "literal":
      case "none":
      case "any":
      case "all":
        return this.#intern(op);
      case "range":
        return this.#range(op.range);
      case "concat":
        return this.concat(op.subs);
      case "union":
        return this.union(op.subs);
      case "inter":
        return this.inter(op.subs);
      case "comp":
        return this.comp(op.sub);
      case "diff":
        return this.diff(op.left, op.right);
      default:
        return this.repeat(repetitionOf(op) as Repetition);
    }
  }

  /** The terms one after another. */
  concat(terms: readonly Regex[]): Regex {
    const subs: Regex[] = [];
    for (const term of flatten("concat", terms)) {
      // ∅ x = ∅
      if (term === this.none) return term;
      const last = subs.at(-1);
      // ε x = x, and x* x* = x*
      if (term === this.epsilon || (term === last && (term === this.all || term.op.kind === "star"))) continue;
      const joined = last && joinWords(last.op, term.op);
      if (joined) subs[subs.length - 1] = this.#intern({ kind: "literal", word: joined });
      else subs.push(term);
    }
    return this.#list("concat", subs, this.epsilon);
  }

  /** The words of any of the terms. */
  union(terms: readonly Regex[]): Regex {
    const subs = this.#mergeCharacters(flatten("union", terms), (sets) => rangesOf(IntervalSet.unionAll(sets)));
    // x | Σ* = x | ¬x = Σ*
    if (subs.has(this.all) || hasOpposites(subs)) return this.all;
    // x | ∅ = x, and x | ε = x if x holds ε
    subs.delete(this.none);
    if ([...subs].some((sub) => sub.nullable && sub !== this.epsilon)) subs.delete(this.epsilon);
    return this.#list("union", byId(subs), this.none);
  }

  /** The words of all of the terms. */
  inter(terms: readonly Regex[]): Regex {
    const subs = this.#mergeCharacters(flatten("inter", terms), (sets) => [
      rangesOf(sets.reduce((shared, set) => shared.intersect(set)))[0] ?? CharRange.EMPTY,
    ]);
    // x & ∅ = x & ¬x = ∅, and two words that differ have none in common
    const words = [...subs].filter((sub) => sub.op.kind === "literal");
    if (subs.has(this.none) || hasOpposites(subs) || words.length > 1) return this.none;
    // x & ε = ε if x holds ε, and ∅ if not
    if (subs.has(this.epsilon)) return [...subs].every((sub) => sub.nullable) ? this.epsilon : this.none;
    // x & Σ* = x
    subs.delete(this.all);
    return this.#list("inter", byId(subs), this.all);
  }

  /** The words that `sub` lacks. */
  comp(sub: Regex): Regex {
    // ¬¬x = x, ¬∅ = Σ* and ¬Σ* = ∅
    if (sub.op.kind === "comp") return sub.op.sub;
    if (sub === this.none) return this.all;
    return sub === this.all ? this.none : this.#intern({ kind: "comp", sub });
  }

  /** The words of `left` that `right` lacks. */
  diff(left: Regex, right: Regex): Regex {
    // ∅ \ x = x \ x = x \ Σ* = ∅
    if (left === this.none || left === right || right === this.all) return this.none;
    // x \ ∅ = x, and x \ ε = x if x lacks ε
    if (right === this.none || (right === this.epsilon && !left.nullable)) return left;
    // ε \ x = ∅ if x holds ε, and ε if not
    if (left === this.epsilon) return right.nullable ? this.none : left;
    // Σ* \ x = ¬x
    return left === this.all ? this.comp(right) : this.#intern({ kind: "diff", left, right });
  }

  /** From `min` to `max` matches of `sub`, as the most specific of the five repeating operations. */
  repeat({ sub, min, max }: Repetition): Regex {
    // x{m,n} = ∅ if m > n, even if x holds ε
    if (min > max) return this.none;
    // x{0} = ε{m,n} = ∅{0,n} = ε
    if (max === 0 || sub === this.epsilon || (sub === this.none && min === 0)) return this.epsilon;
    // ∅{m,n} = ∅ if m > 0, and (x*){m,n} = x* if n > 0
    if (sub === this.none || sub === this.all || sub.op.kind === "star") return sub;
    // x{1} = x, and x? = x if x holds ε
    if (max === 1) return min === 1 || sub.nullable ? sub : this.#intern({ kind: "opt", sub });
    if (min === max) return this.#intern({ kind: "pow", sub, count: min });
    if (max < Infinity) return this.#intern({ kind: "loop", sub, min, max });
    // (x+)* = (x?)* = x*, and (x+)+ = x+
    const body = sub.op.kind === "plus" || sub.op.kind === "opt" ? sub.op.sub : sub;
    // x{m,} = x* if x holds ε
    if (min === 0 || sub.nullable) return body.op.kind === "any" ? this.all : this.#intern({ kind: "star", sub: body });
    if (min === 1) return this.#intern({ kind: "plus", sub: body });
    return this.concat([this.repeat({ sub, min, max: min }), this.repeat({ sub, min: 0, max })]);
  }

  #range(range: CharRange): Regex {
    if (range.isEmpty) return this.none;
    if (range.isFull) return this.#intern({ kind: "any" });
    return this.#intern(
      range.size === 1 ? { kind: "literal", word: SmtString.from(range.start) } : { kind: "range", range },
    );
  }

  /** The distinct terms, in which those that match one character are replaced by the ranges that `merge` gives. */
  #mergeCharacters(terms: readonly Regex[], merge: (sets: IntervalSet[]) => CharRange[]): Set<Regex> {
    const sets = terms.flatMap(({ op }) => charactersOf(op) ?? []);
    const ranges = sets.length > 0 ? merge(sets).map((range) => this.#range(range)) : [];
    return new Set([...ranges, ...terms.filter(({ op }) => !charactersOf(op))]);
  }

  #list(kind: "concat" | "union" | "inter", subs: readonly Regex[], identity: Regex): Regex {
    return subs.length > 1 ? this.#intern({ kind, subs }) : (subs[0] ?? identity);
  }
}

/** The set of `op`, if it is a leaf whose words are single characters. */
export function charactersOf(op: ReOp): IntervalSet | undefined {
  if (op.kind === "range") return op.range.set;
  if (op.kind === "any") return CharRange.ALL.set;
  return op.kind === "literal" && op.word.length === 1 ? IntervalSet.of(op.word.codeAt(0)) : undefined;
}

function flatten(kind: "concat" | "union" | "inter", terms: readonly Regex[]): Regex[] {
  return terms.flatMap((term) =>
    term.op.kind === kind && term.op.subs.length <= MAX_FLATTENED_OPERANDS ? term.op.subs : term,
  );
}

function joinWords(left: ReOp, right: ReOp): SmtString | undefined {
  if (left.kind !== "literal" || right.kind !== "literal") return undefined;
  return left.word.length + right.word.length <= MAX_JOINED_LENGTH ? left.word.concat(right.word) : undefined;
}

function hasOpposites(terms: ReadonlySet<Regex>): boolean {
  return [...terms].some(({ op }) => op.kind === "comp" && terms.has(op.sub));
}

function byId(terms: Iterable<Regex>): Regex[] {
  return [...terms].sort((left, right) => left.id - right.id);
}
