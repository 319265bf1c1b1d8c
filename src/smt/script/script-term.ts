import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import type { SmtString } from "../values/smt-string.js";
import type { Source } from "./source.js";

/** A sort as it is printed: `Bool`, `Int`, `String` and `RegLan` are ours. Any other is declared, or foreign. */
export type Sort = string;

/**
 * A sort of `declare-sort`, or an enumeration. Its elements can only be compared, so strings stand for them: once a term
 * is read, its sort is `String`.
 */
export interface DeclaredSort {
  readonly name: Sort;
  /** The names of an enumeration's elements. */
  readonly constructors?: readonly string[];
}

/** The sort of the variable that stands for a declared function. */
export const FUNCTION_SORT: Sort = "Function";

/** The sort of a foreign function's result, which is not checked and fits anywhere. */
export const UNCHECKED_SORT: Sort = "?";

/** Whether terms of this sort have values here. */
export function isNativeSort(sort: Sort): boolean {
  return sort === "String" || sort === "Bool" || sort === "RegLan" || sort === "Int";
}

/**
 * What a term is. Functions have the names and operands of SMT-LIB 2.6, and indices follow the operands as integer
 * terms: `re.loop` has `[body, min]` or `[body, min, max]`, `re.^` has `[body, count]`, `divisible` has `[n, divisor]`.
 */
export type Operator =
  /** `value` is the Boolean, integer or string. */
  | "literal"
  /** A declared constant, or a parameter of the function being defined. `value` is a constant's name. */
  | ("variable" | "parameter")
  /** A declared function's variable, and then its arguments. They and the result are Booleans, integers or strings. */
  | "apply"
  /** A quantifier has its body, and then the `bound` variables. The search is never given one. */
  | ("forall" | "exists" | "bound")
  /** Valid, but with no meaning here, as a term of another theory is. `value` says why. */
  | "foreign"
  /** `re.from_ecma2020`, with its language as `value`. It has no operands once it is read. */
  | "pattern"
  | ("not" | "and" | "or" | "=>" | "xor" | "=" | "distinct" | "ite")
  | ("+" | "-" | "*" | "div" | "mod" | "abs" | "divisible" | "<" | "<=" | ">" | ">=")
  | ("str.++" | "str.len" | "str.<" | "str.<=" | "str.at" | "str.substr" | "str.indexof")
  | ("str.prefixof" | "str.suffixof" | "str.contains" | "str.in_re" | "str.is_digit")
  | ("str.replace" | "str.replace_all" | "str.replace_re" | "str.replace_re_all")
  | ("str.to_code" | "str.from_code" | "str.to_int" | "str.from_int")
  | ("str.to_lower" | "str.to_upper" | "str.rev")
  | ("str.to_re" | "re.none" | "re.all" | "re.allchar" | "re.range" | "re.++" | "re.union" | "re.inter")
  | ("re.*" | "re.+" | "re.opt" | "re.comp" | "re.diff" | "re.^" | "re.loop");

/** Makes the language of a JavaScript pattern in a store. */
export type PatternLanguage = (store: TermStore) => Term;

/** The operands of a term that has none. */
export const NO_OPERANDS: readonly ScriptTerm[] = [];

const HAS_VARIABLE = 1;
const HAS_PARAMETER = 2;
const HAS_FOREIGN = 4;
const HAS_BOUND = 8;
const HAS_ENUMERATION = 16;

/**
 * A sort-checked term. `let`, annotations and defined functions are gone: their uses share nodes. Terms may be very
 * deep, so code that walks them must neither recurse nor visit a shared node twice.
 */
export class ScriptTerm {
  readonly operator: Operator;
  readonly sort: Sort;
  readonly declaredSort: DeclaredSort | undefined;
  readonly operands: readonly ScriptTerm[];
  readonly value: boolean | bigint | SmtString | string | PatternLanguage | undefined;
  /** Where the term is written. Equal literals may share one node, and so one place. */
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  /** How many terms and assertions hold this one. A walk needs to remember only those with more than one. */
  uses = 0;
  readonly contents: number;

  constructor(
    operator: Operator,
    sort: Sort | DeclaredSort,
    operands: readonly ScriptTerm[],
    value: ScriptTerm["value"],
    source: Source,
    start: number,
    end: number,
  ) {
    this.operator = operator;
    this.sort = typeof sort === "string" ? sort : "String";
    this.declaredSort = typeof sort === "string" ? undefined : sort;
    this.operands = operands;
    this.value = value;
    this.source = source;
    this.start = start;
    this.end = end;
    let contents = 0;
    if (operator === "variable") contents = HAS_VARIABLE;
    else if (operator === "parameter") contents = HAS_PARAMETER;
    else if (operator === "foreign") contents = HAS_FOREIGN;
    else if (operator === "bound") contents = HAS_BOUND;
    if (this.declaredSort?.constructors !== undefined && operator !== "literal") contents |= HAS_ENUMERATION;
    for (const operand of operands) {
      operand.uses++;
      contents |= operand.contents;
    }
    this.contents = contents;
  }

  /** Whether it is made of literals and the theories' functions alone. */
  get isGround(): boolean {
    return this.contents === 0;
  }

  /** Whether a parameter occurs in it. */
  get hasParameter(): boolean {
    return (this.contents & HAS_PARAMETER) !== 0;
  }

  /** Whether a quantifier, or a variable that one binds, occurs in it. */
  get hasBound(): boolean {
    return (this.contents & HAS_BOUND) !== 0;
  }

  /** Whether it holds a term of an enumeration, other than a constructor. */
  get hasEnumeration(): boolean {
    return (this.contents & HAS_ENUMERATION) !== 0;
  }

  /** Whether it is a `forall` or an `exists`. */
  get isQuantifier(): boolean {
    return this.operator === "forall" || this.operator === "exists";
  }

  /** The sort as the script knows it. */
  get writtenSort(): Sort {
    return this.declaredSort?.name ?? this.sort;
  }

  /** The same function of other operands. */
  withOperands(operands: readonly ScriptTerm[]): ScriptTerm {
    return this.derive(this.operator, this.declaredSort ?? this.sort, operands, this.value);
  }

  /** A term that is made from this one, and so has its place in messages. */
  derive(
    operator: Operator,
    sort: Sort | DeclaredSort,
    operands: readonly ScriptTerm[],
    value?: ScriptTerm["value"],
  ): ScriptTerm {
    return new ScriptTerm(operator, sort, operands, value, this.source, this.start, this.end);
  }
}

/** The operands of an associative term, with unshared nested uses of its operator spliced in, in linear time. */
export function flattenOperands(term: ScriptTerm): readonly ScriptTerm[] {
  const isNested = (operand: ScriptTerm): boolean => operand.operator === term.operator && operand.uses === 1;
  if (!term.operands.some(isNested)) return term.operands;
  const flat: ScriptTerm[] = [];
  const pending = term.operands.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (!isNested(next)) flat.push(next);
    else for (let i = next.operands.length - 1; i >= 0; i--) pending.push(next.operands[i]);
  }
  return flat;
}
