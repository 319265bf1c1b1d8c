import { fold } from "../../core/fold.js";
import type { Budget } from "../../core/limits.js";
import type { SmtString } from "../values/smt-string.js";
import { operandsOf, type ReOp, type Repetition, repetitionOf } from "./re-op.js";
import type { Regex } from "./regex.js";
import { charactersOf, type RegexSimplifier } from "./simplifier.js";

/** A term for what may follow `word` in the words of `root` that start with it. */
export function derivativeOf(root: Regex, word: SmtString, terms: RegexSimplifier, budget: Budget): Regex {
  let term = root;
  for (let at = 0; at < word.length && term !== terms.none; ) {
    const [{ op }, ...rest] = term.op.kind === "concat" ? term.op.subs : [term];
    budget.tick(rest.length);
    if (op.kind !== "literal" || op.word.isEmpty) {
      term = derivativeByCharacter(term, word.codeAt(at++), terms, budget);
      continue;
    }
    // A leading literal is read at once, or the builder would keep each of its suffixes.
    const read = word.substr(at, op.word.length);
    budget.tick(read.length);
    if (!op.word.startsWith(read)) return terms.none;
    term = terms.concat([terms.make({ ...op, word: op.word.drop(read.length) }), ...rest]);
    at += read.length;
  }
  return term;
}

/** Brzozowski's derivative. */
function derivativeByCharacter(root: Regex, code: number, terms: RegexSimplifier, budget: Budget): Regex {
  // Wholly flat unions keep the derivatives of a term finite in number.
  const union = (parts: Regex[]): Regex =>
    terms.union(parts.flatMap((part) => (part.op.kind === "union" ? part.op.subs : part)));

  return fold<Regex, Regex>(root, leadingOperands, ({ op }, derivatives) => {
    budget.tick(16 * (1 + derivatives.length));
    switch (op.kind) {
      case "none":
      case "all":
        return terms.make(op);
      case "literal":
        budget.tick(op.word.length);
        return op.word.charAt(0)?.code === code ? terms.make({ ...op, word: op.word.drop(1) }) : terms.none;
      case "range":
      case "any":
        return charactersOf(op)?.has(code) ? terms.epsilon : terms.none;
      case "concat":
        // (x y)′ = x′ y, or x′ y | y′ if x holds ε
        return union(
          derivatives.flatMap((derivative, at) => {
            if (derivative === terms.none) return [];
            budget.tick(op.subs.length);
            return terms.concat([derivative, ...op.subs.slice(at + 1)]);
          }),
        );
      case "union":
        return union(derivatives);
      case "inter":
        return terms.inter(derivatives);
      case "comp":
        return terms.comp(derivatives[0]);
      case "diff":
        return terms.diff(derivatives[0], derivatives[1]);
      default:
        return terms.concat([derivatives[0], terms.repeat(remainingRepetition(op))]);
    }
  });
}

/** The operands that can read the first character. */
function leadingOperands({ op }: Regex): readonly Regex[] {
  const firstSolid = op.kind === "concat" ? op.subs.findIndex((sub) => !sub.nullable) : -1;
  return firstSolid < 0 ? operandsOf(op) : operandsOf(op).slice(0, firstSolid + 1);
}

/** x{m,n}′ = x′ x{m-1,n-1}. Where m > n or n = 0 the new bounds are crossed too, which gives ∅. */
function remainingRepetition(op: ReOp): Repetition {
  const { sub, min, max } = repetitionOf(op) as Repetition;
  return { sub, min: Math.max(0, min - 1), max: max - 1 };
}
