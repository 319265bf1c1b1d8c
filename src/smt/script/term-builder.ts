import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { ArgumentError, PatternError, UnsupportedError } from "../../core/errors.js";
import { SmtString } from "../values/smt-string.js";
import { AbstractValues } from "./abstract-values.js";
import { expandCall } from "./expansion.js";
import { checkDigitCount } from "./integers.js";
import type { Scanner } from "./scanner.js";
import type { Scope, UserFunction } from "./scope.js";
import { isNativeSort, NO_OPERANDS, type Operator, ScriptTerm, type Sort, UNCHECKED_SORT } from "./script-term.js";
import { ANY_SORT, FOREIGN_SIGNATURE, type Signature } from "./signatures.js";
import { ScriptError } from "./source.js";
import { theoryOf } from "./theories.js";

/** Literals up to this length, quotes included, are shared: scripts spell words out a character at a time. */
const SHARED_LITERAL_LENGTH = 10;
const MAX_SHARED_LITERALS = 4096;
const OVERLOADED_ON_REALS = /^([-+*]|[<>]=?|abs)$/;

/** The function of an application. */
export interface Callee {
  readonly name: string;
  /** `undefined` if the name is unknown, which is an error unless an operand shows that it is another theory's. */
  readonly signature: Signature | undefined;
  readonly definition: UserFunction | undefined;
  readonly indices: readonly ScriptTerm[];
}

/** Whether a term of sort `actual` may stand where `wanted` is asked for. */
function fitsSort(actual: Sort, wanted: Sort): boolean {
  if (actual === wanted || actual === UNCHECKED_SORT || wanted === UNCHECKED_SORT) return true;
  return actual === "Int" && wanted === "Real";
}

/** Makes the terms that end at the scanner's current token, and checks their sorts. */
export class TermBuilder {
  /** The `re.from_ecma2020` terms that replacements were given, for the reader's user to check and clear. */
  readonly replacedPatterns: Set<ScriptTerm> = new Set();
  readonly #scanner: Scanner;
  readonly #scope: Scope;
  readonly #literals = new Map<string, ScriptTerm>();

  constructor(scanner: Scanner, scope: Scope) {
    this.#scanner = scanner;
    this.#scope = scope;
  }

  /** A term, with no check. */
  node(
    operator: Operator,
    sort: Sort,
    operands: readonly ScriptTerm[],
    value: ScriptTerm["value"],
    start: number,
  ): ScriptTerm {
    this.#scope.charge(1);
    return new ScriptTerm(
      operator,
      this.#scope.resolve(sort),
      operands,
      value,
      this.#scanner.source,
      start,
      this.#scanner.end,
    );
  }

  /** The current token, which is a string literal or a numeral. */
  literal(): ScriptTerm {
    const { lexeme, token, start } = this.#scanner;
    const isShort = lexeme.length <= SHARED_LITERAL_LENGTH;
    let term = isShort ? this.#literals.get(lexeme) : undefined;
    if (term !== undefined) return term;
    if (token !== "numeral") {
      term = this.node("literal", "String", NO_OPERANDS, this.#parseString(lexeme), start);
    } else {
      checkDigitCount(lexeme.length);
      term = this.node("literal", "Int", NO_OPERANDS, BigInt(lexeme), start);
    }
    if (isShort && this.#literals.size < MAX_SHARED_LITERALS) this.#literals.set(lexeme, term);
    return term;
  }

  /** `(_ char #x…)`, read as far as `char`. */
  character(start: number): ScriptTerm {
    const scanner = this.#scanner;
    scanner.next();
    const code = /^#x.{1,5}$/.test(scanner.lexeme) ? Number.parseInt(scanner.lexeme.slice(2), 16) : Infinity;
    if (code > MAX_SMT_CHARACTER) throw scanner.unexpected("a code point from #x0 to #x2FFFF");
    scanner.expect(")");
    return this.node("literal", "String", NO_OPERANDS, SmtString.fromCode(code), start);
  }

  /** `(as @name sort)`. It has a meaning only in a sort from `declare-sort`. */
  abstractValue(name: string, sort: Sort, start: number): ScriptTerm {
    const declared = this.#scope.resolve(sort);
    if (typeof declared === "string" || declared.constructors !== undefined)
      return this.foreign("an abstract value", sort, NO_OPERANDS, start);
    return this.node("literal", sort, NO_OPERANDS, AbstractValues.of(declared).elementNamed(name), start);
  }

  /** A term with no meaning here. `what` says why, as the subject of a sentence. */
  foreign(what: string, sort: Sort, operands: readonly ScriptTerm[], start: number): ScriptTerm {
    return this.node("foreign", sort, operands, what, start);
  }

  /** `term` where it must have the given sort. */
  coerce(term: ScriptTerm, sort: Sort, start: number, end: number): ScriptTerm {
    if (term.writtenSort === sort || sort === UNCHECKED_SORT) return term;
    if (!fitsSort(term.writtenSort, sort)) {
      throw new ScriptError("SortMismatch", `expected a term of sort ${sort}, not ${term.writtenSort}`, start, end);
    }
    this.#scope.charge(1);
    return new ScriptTerm(
      "foreign",
      this.#scope.resolve(sort),
      [term],
      theoryOf([term], sort),
      this.#scanner.source,
      start,
      end,
    );
  }

  /** An `ite` of two terms of one sort. */
  choice(condition: ScriptTerm, ifTrue: ScriptTerm, ifFalse: ScriptTerm, start: number): ScriptTerm {
    const operands = [condition, ifTrue, ifFalse];
    if (!isNativeSort(ifTrue.sort)) return this.foreign(theoryOf(operands), ifTrue.sort, operands, start);
    return this.node("ite", ifTrue.writtenSort, operands, undefined, start);
  }

  /** An application. Operand `i` is written from `places[base + 2 * i]` to `places[base + 2 * i + 1]`. */
  apply(callee: Callee, operands: ScriptTerm[], places: readonly number[], base: number, start: number): ScriptTerm {
    const signature = callee.signature ?? this.#signatureOfUnknown(callee.name, operands, start);
    const { operator, parameters } = signature;
    this.#checkCount(callee.name, signature, operands.length, start);
    let common: Sort | undefined;
    for (let i = 0; i < operands.length; i++) {
      let wanted = parameters[Math.min(i, parameters.length - 1)];
      if (operands[i].writtenSort === wanted) continue;
      if (wanted === ANY_SORT) {
        common ??= commonSort(operands, i);
        wanted = common;
      } else if (wanted === "Int" && OVERLOADED_ON_REALS.test(operator) && operands.every(isNumeric)) {
        return this.foreign(theoryOf(operands), signature.result === "Bool" ? "Bool" : UNCHECKED_SORT, operands, start);
      }
      operands[i] = this.coerce(operands[i], wanted, places[base + 2 * i], places[base + 2 * i + 1]);
    }
    const sort = signature.result === ANY_SORT ? (common as Sort) : signature.result;
    const { definition, indices } = callee;
    if (definition?.body !== undefined) return expandCall(definition, definition.body, operands, this.#scope);
    if (definition?.symbol !== undefined)
      return this.node("apply", sort, [definition.symbol, ...operands], undefined, start);
    if (operator === "pattern") return this.#pattern(operands, start);
    if (operator === "foreign" || (common !== undefined && common !== "RegLan" && !this.#scope.isTabular(common))) {
      const theory = theoryOf(operands, sort, definition === undefined ? callee.name : "");
      return this.foreign(
        theory === "another theory" && common === undefined ? `the function '${callee.name}'` : theory,
        sort,
        operands,
        start,
      );
    }
    if (operands[1]?.operator === "pattern" && operator.startsWith("str.replace_re"))
      this.replacedPatterns.add(operands[1]);
    return this.node(operator, sort, indices.length === 0 ? operands : operands.concat(indices), undefined, start);
  }

  /** `re.from_ecma2020`. An invalid pattern is an error, and one that is not regular has no meaning here. */
  #pattern(operands: readonly ScriptTerm[], start: number): ScriptTerm {
    const { readEcmaPattern } = this.#scope;
    if (readEcmaPattern === undefined || operands.some(({ operator }) => operator !== "literal")) {
      return this.foreign(
        readEcmaPattern ? "a pattern that is no literal" : "a JavaScript pattern",
        "RegLan",
        operands,
        start,
      );
    }
    const [source, flags = ""] = operands.map(({ value }) =>
      (value as SmtString)
        .toCodePoints()
        .map((code) => String.fromCodePoint(code))
        .join(""),
    );
    try {
      return this.node("pattern", "RegLan", NO_OPERANDS, readEcmaPattern(source, flags), start);
    } catch (error) {
      if (error instanceof UnsupportedError)
        return this.foreign(`${error.reason}; such a pattern`, "RegLan", operands, start);
      if (!(error instanceof PatternError)) throw error;
      throw this.#scanner.error(
        "TokenInvalid",
        `invalid pattern, at its character ${error.span.start.offset + 1}: ${error.reason}`,
        start,
      );
    }
  }

  #signatureOfUnknown(name: string, operands: readonly ScriptTerm[], start: number): Signature {
    if (operands.some((operand) => !isNativeSort(operand.sort))) return FOREIGN_SIGNATURE;
    const hint = /^-\d+$/.test(name) ? `; a negative number is written (- ${name.slice(1)})` : "";
    throw this.#scanner.error(
      "SymbolUnknown",
      `unknown ${operands.length > 0 ? "function" : "symbol"} '${name}'${hint}`,
      start,
    );
  }

  #checkCount(name: string, { minOperands, maxOperands }: Signature, count: number, start: number): void {
    if (count >= minOperands && count <= maxOperands) return;
    let wanted = `${minOperands}`;
    if (maxOperands > minOperands) wanted += maxOperands === Infinity ? " or more" : ` or ${maxOperands}`;
    const reason = `'${name}' takes ${wanted} argument${maxOperands === 1 ? "" : "s"}, not ${count}`;
    throw this.#scanner.error("ArgumentCountInvalid", reason, start);
  }

  #parseString(lexeme: string): SmtString {
    try {
      const body = lexeme.slice(1, -1);
      if (lexeme[0] === "'") return SmtString.from(body);
      return SmtString.parse(body.includes('"') ? body.replaceAll('""', '"') : body);
    } catch (error) {
      throw error instanceof ArgumentError ? this.#scanner.error("TokenInvalid", error.message) : error;
    }
  }
}

function isNumeric(term: ScriptTerm): boolean {
  return fitsSort(term.sort, "Real");
}

/** The sort that the operands from `first` on should share. */
function commonSort(operands: readonly ScriptTerm[], first: number): Sort {
  const sort =
    operands.find((operand, i) => i >= first && operand.sort !== UNCHECKED_SORT)?.writtenSort ?? UNCHECKED_SORT;
  const mayWiden = sort === "Int" && operands.some((operand) => operand.sort === "Real");
  return mayWiden ? "Real" : sort;
}
