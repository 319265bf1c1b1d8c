import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import type { Value } from "../../smt/script/operations.js";
import type { SmtString } from "../../smt/values/smt-string.js";
import { FormulaSearch } from "../arithmetic/formula-search.js";
import { STRING_AXIOMS } from "../positions/axioms.js";
import { languageOf } from "../positions/memberships.js";
import { atomOf, type Expr, partsOfText, variablesIn } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { leftOperands, rightOperands } from "../translation/string-atoms.js";

/**
 * A concatenation of code points and unknowns. An unknown is a string variable, or a function's result such as a
 * `str.replace_all`, whose `operator` and `operands` say what it is. Equal terms are the same object.
 */
export type Word = readonly (number | Expr)[];

/** Two words that are equal, or that differ. */
export interface Equation {
  readonly left: Word;
  readonly right: Word;
}

/** A word that is in a language. */
export interface Membership {
  readonly word: Word;
  readonly language: Term;
}

/** A word that does not have another as a factor, a prefix or a suffix. Both have unknowns. */
export interface Absence {
  readonly kind: "str.contains" | "str.prefixof" | "str.suffixof";
  readonly text: Word;
  readonly part: Word;
}

/** A string as a word. */
export function wordOf(budget: Budget, text: Expr): Word {
  // A literal that is stored once is spelled out at each occurrence, so that is charged first.
  const size = partsOfText(text).reduce((total, part) => total + (part.text?.length ?? 1), 0);
  budget.tick(size);
  budget.addStates(Math.floor(size / 16));
  return partsOfText(text).flatMap((part): Word => part.text?.toCodePoints() ?? [part]);
}

/**
 * A conjunction of constraints that are connected by their variables. A variable that an asserted equality defines is
 * gone, and its definition stands in its place.
 */
export class Problem {
  /** Makes terms, such as the formulas for `arithmetic`. */
  readonly make: Rewriter;
  readonly store: TermStore;
  /** The constraints as they were given. */
  readonly literals: readonly Expr[];
  /** Every variable in the constraints, of any sort. */
  readonly variables: readonly Expr[];
  /** A true `str.contains`, `str.prefixof` or `str.suffixof` between unknowns is here, with new variables. */
  readonly equations: Equation[] = [];
  /** Both sides have unknowns. */
  readonly disequations: Equation[] = [];
  /** No two have the same word. Any other predicate with a constant operand, or its negation, is here too. */
  readonly memberships: Membership[] = [];
  readonly absences: Absence[] = [];
  /** The formulas that fit none of the above. */
  readonly others: Expr[] = [];
  /** The formulas on integers, whose summands may be `str.len`, `str.to_int` and so on. They may be disjunctions. */
  readonly integers: Expr[] = [];
  /** By string: the literals that make up its membership. */
  readonly regexes: Map<Expr, { readonly kind: "membership"; readonly language: Term; readonly literal: Expr }[]> =
    new Map();

  constructor(make: Rewriter, literals: readonly Expr[]) {
    this.make = make;
    this.store = make.store;
    this.literals = literals;
    this.variables = variablesIn(literals);
    for (const literal of literals) this.#add(literal);
    for (const [text, parts] of this.regexes) {
      const languages = parts.map(({ language }) => language);
      this.memberships.push({ word: wordOf(this.store.budget, text), language: this.store.intersection(languages) });
    }
  }

  /** The literals without `integers`. They make a stronger refutation, where they suffice. */
  get stringLiterals(): Expr[] {
    return this.literals.filter((literal) => !literal.isArithmetic);
  }

  /** A new solver of linear integer arithmetic, which has `integers` asserted. It knows no other constraint. */
  arithmetic(): FormulaSearch {
    const search = new FormulaSearch(this.make, STRING_AXIOMS);
    for (const formula of this.integers) search.assert(formula);
    return search;
  }

  /** The length of a word, as a term. */
  lengthOf(word: Word): Expr {
    return this.make.sum(word.map((symbol) => (typeof symbol === "number" ? 1n : this.make.length(symbol))));
  }

  /** A solution with these strings, and with the integer variables as the last check of `arithmetic` left them. */
  solution(strings: Iterable<readonly [Expr, SmtString]>, arithmetic?: FormulaSearch): Map<Expr, Value> {
    const solution = new Map<Expr, Value>(strings);
    for (const variable of this.variables) {
      if (variable.sort === "Int" && arithmetic !== undefined) solution.set(variable, arithmetic.valueOf(variable));
    }
    return solution;
  }

  #add(literal: Expr): void {
    const { store, make } = this;
    const { operator, operands } = atomOf(literal);
    const [left, right] = operands;
    const isDenied = literal.operator === "not";
    if (literal.isArithmetic) {
      this.integers.push(literal);
    } else if (operator === "str.in_re" && right.language !== undefined) {
      this.#addMembership(literal, left, languageOf(store, literal));
    } else if (left?.sort !== "String" || right.sort !== "String") {
      this.others.push(literal);
    } else if (operator === "=" && !(isDenied && (left.isLiteral || right.isLiteral))) {
      (isDenied ? this.disequations : this.equations).push({
        left: wordOf(store.budget, left),
        right: wordOf(store.budget, right),
      });
    } else if (operator !== "code" && (left.text ?? right.text) !== undefined) {
      const language = right.text
        ? leftOperands(store, operator, right.text)
        : rightOperands(store, operator, left.text as SmtString);
      this.#addMembership(literal, right.text ? left : right, isDenied ? store.complement(language) : language);
    } else if (operator === "str.contains" || operator === "str.prefixof" || operator === "str.suffixof") {
      const [text, part] = (operator === "str.contains" ? [left, right] : [right, left]).map((each) =>
        wordOf(store.budget, each),
      );
      const margin = (isNone: boolean): Word => (isNone ? [] : [make.variable("String")]);
      if (isDenied) this.absences.push({ kind: operator, text, part });
      else
        this.equations.push({
          left: text,
          right: [...margin(operator === "str.prefixof"), ...part, ...margin(operator === "str.suffixof")],
        });
    } else {
      this.others.push(literal);
    }
  }

  #addMembership(literal: Expr, text: Expr, language: Term): void {
    remember(this.regexes, text, () => []).push({ kind: "membership", language, literal });
  }
}
