import { requireBound, requireCount, requireIterable, requireString } from "../../core/arguments.js";
import { ArgumentError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import { Budget, type Limits } from "../../core/limits.js";
import { type CharSetLike, setOf } from "../values/alphabet.js";
import { CharRange, rangesOf } from "../values/char-range.js";
import type { CharLike } from "../values/smt-char.js";
import { SmtString, type StringLike } from "../values/smt-string.js";
import { keyOf, type ReOp, withOperands } from "./re-op.js";
import { readRegex } from "./reader.js";
import { Regex, requireRegex } from "./regex.js";
import { RegexSimplifier } from "./simplifier.js";

/** How a `ReBuilder` makes terms. */
export interface ReBuilderOptions {
  /** Whether to apply cheap laws such as `ε x = x`. With `false`, terms stay as written. The default is `true`. */
  readonly simplify?: boolean;
}

/** Characters of a term's key that stand for one more state of a `Budget`. */
const KEY_LENGTH_PER_STATE = 64;

/**
 * Makes `Regex` terms and shares them, so that equal terms are the same object. It keeps them for as long as it, or any
 * of them, is in use. A term of another builder gets an `ArgumentError`; `import` copies it over.
 */
export class ReBuilder {
  readonly #terms = new Map<string, Regex>();
  readonly #simplifier: RegexSimplifier | undefined;

  /** By default, the builder simplifies. */
  constructor(options?: ReBuilderOptions) {
    this.#simplifier = options?.simplify === false ? undefined : this.simplifierWithin(undefined);
  }

  /** `re.none`: no word. */
  none(): Regex {
    return this.make({ kind: "none" });
  }

  /** The empty word alone. */
  epsilon(): Regex {
    return this.literal(SmtString.EMPTY);
  }

  /** `re.allchar`: any one character. */
  any(): Regex {
    return this.make({ kind: "any" });
  }

  /** `re.all`: every word. */
  all(): Regex {
    return this.make({ kind: "all" });
  }

  /** `str.to_re`: this one word. */
  literal(word: StringLike): Regex {
    return this.make({ kind: "literal", word: SmtString.from(word) });
  }

  /** `re.range`: one character of a range. */
  range(range: CharRange): Regex;
  /** `re.range`: one character from `start` to `end`, and no word if `start` is the greater. */
  range(start: CharLike, end: CharLike): Regex;
  range(start: CharRange | CharLike, end?: CharLike): Regex {
    const range = start instanceof CharRange ? start : new CharRange(start, end as CharLike);
    return this.make({ kind: "range", range });
  }

  /** One character of a set, as the union of its ranges. */
  oneOf(characters: CharSetLike): Regex {
    return this.union(rangesOf(setOf(characters)).map((range) => this.range(range)));
  }

  /** `re.++`: the terms one after another. Of none it is `epsilon()`, and of one it is that term. */
  concat(terms: Iterable<Regex>): Regex {
    return this.#list("concat", terms) ?? this.epsilon();
  }

  /** `re.union`: the words of any of the terms. Of none it is `none()`, and of one it is that term. */
  union(terms: Iterable<Regex>): Regex {
    return this.#list("union", terms) ?? this.none();
  }

  /** `re.inter`: the words of all of the terms. Of none it is `all()`, and of one it is that term. */
  inter(terms: Iterable<Regex>): Regex {
    return this.#list("inter", terms) ?? this.all();
  }

  /** `re.*`: any number of matches. */
  star(sub: Regex): Regex {
    return this.make({ kind: "star", sub: this.requireOwn(sub) });
  }

  /** `re.+`: one or more matches. */
  plus(sub: Regex): Regex {
    return this.make({ kind: "plus", sub: this.requireOwn(sub) });
  }

  /** `re.opt`: one match, or the empty word. */
  opt(sub: Regex): Regex {
    return this.make({ kind: "opt", sub: this.requireOwn(sub) });
  }

  /** `re.comp`: the strings that `sub` lacks. */
  comp(sub: Regex): Regex {
    return this.make({ kind: "comp", sub: this.requireOwn(sub) });
  }

  /** `re.diff`: the words of `left` that `right` lacks. */
  diff(left: Regex, right: Regex): Regex {
    return this.make({ kind: "diff", left: this.requireOwn(left), right: this.requireOwn(right) });
  }

  /** `re.^`: exactly `count` matches. */
  pow(sub: Regex, count: number): Regex {
    return this.make({ kind: "pow", sub: this.requireOwn(sub), count: requireCount("count", count) });
  }

  /** `re.loop`: from `min` to `max` matches, and no word if `min` is the greater. With no `max`, a `pow` and a `star`. */
  loop(sub: Regex, min: number, max?: number): Regex {
    const op = { sub: this.requireOwn(sub), min: requireCount("min", min), max: requireBound("max", max) };
    if (op.max < Infinity) return this.make({ kind: "loop", ...op });
    if (min <= 1) return min === 0 ? this.star(sub) : this.plus(sub);
    return this.concat([this.pow(sub, min), this.star(sub)]);
  }

  /** A term of any builder, made again by this one. */
  import(term: Regex): Regex {
    if (requireRegex(term).builder === this) return term;
    return fold<Regex, Regex>(
      term,
      (part) => part.operands,
      ({ op }, operands) => this.make(withOperands(op, operands)),
    );
  }

  /**
   * Reads a closed SMT-LIB term of sort `RegLan`. It may use `let`, and ground terms of the other sorts are evaluated.
   * Throws a `PatternError` if it is invalid, and an `UnsupportedError` if it has no one value.
   */
  parse(text: string, limits?: Limits): Regex {
    return readRegex(this, requireString("text", text), new Budget(limits));
  }

  /** @internal The term for an operation on this builder's terms. */
  make(op: ReOp): Regex {
    return this.#simplifier ? this.#simplifier.make(op) : this.#intern(op, undefined);
  }

  /** @internal A simplifier that makes terms of this builder, and charges `budget` for the new ones. */
  simplifierWithin(budget: Budget | undefined): RegexSimplifier {
    return new RegexSimplifier((op) => this.#intern(op, budget));
  }

  /** @internal Returns `term` if this builder made it, and throws an `ArgumentError` that names it if not. */
  requireOwn(term: Regex): Regex {
    if (requireRegex(term).builder === this) return term;
    throw new ArgumentError(`the ${term.op.kind} term with id ${term.id} is from another builder; import it first`);
  }

  #list(kind: "concat" | "union" | "inter", terms: Iterable<Regex>): Regex | undefined {
    const subs = Array.from(requireIterable("terms", terms), (term) => this.requireOwn(term));
    return subs.length > 1 ? this.make({ kind, subs }) : subs[0];
  }

  #intern(op: ReOp, budget: Budget | undefined): Regex {
    const key = keyOf(op);
    let term = this.#terms.get(key);
    if (term === undefined) {
      budget?.addStates(1 + Math.floor(key.length / KEY_LENGTH_PER_STATE));
      term = Regex.create(this, this.#terms.size, op);
      this.#terms.set(key, term);
    }
    return term;
  }
}
