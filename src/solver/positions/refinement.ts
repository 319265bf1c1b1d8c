import { repeatedSetOf, type Term } from "../../engine/terms/term.js";
import type { Value } from "../../smt/script/operations.js";
import type { FormulaSearch } from "../arithmetic/formula-search.js";
import { isLengthOf } from "../arithmetic/language-lengths.js";
import { atomOf, type Expr } from "../rewriting/expr.js";
import { caseMapOf } from "../rewriting/letter-case.js";
import { alphabetOf } from "../rewriting/membership-rules.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { Alignment, type Source } from "./alignment.js";
import { Applications, type Evaluation, isUnderdefined } from "./applications.js";
import { isSpelledOut } from "./characters.js";
import { Filling } from "./filling.js";
import { Layout } from "./layout.js";
import type { Lemma, LemmaSink } from "./lemma.js";
import { languageOf, Unfolding } from "./memberships.js";

/** What the search has chosen, by the way in which it is checked. */
interface Choices {
  readonly equations: Expr[];
  readonly alphabets: Expr[];
  /** The other memberships and their negations, by string. */
  readonly memberships: Map<Expr, Expr[]>;
  /** Negations of `str.contains`. */
  readonly absences: Expr[];
  readonly reads: Set<Expr>;
  /** Terms and literals whose axioms are not their whole meaning. */
  readonly applications: Expr[];
}

/**
 * Turns the lengths and characters that the search has chosen into strings. The axioms leave out what must hold at
 * every position of a string. Where the strings fail that, it gives the instance that they fail, with the position as a
 * term rather than a number, so that one lemma serves for all lengths.
 */
export class Refinement {
  readonly #make: Rewriter;
  readonly #search: FormulaSearch;
  /** By the numbers of some memberships of one string. It is there once the search knows their lengths. */
  readonly #unfoldings = new Map<string, Unfolding>();
  readonly #applications: Applications;
  #layout: Layout | undefined;

  constructor(make: Rewriter, search: FormulaSearch) {
    this.#make = make;
    this.#search = search;
    this.#applications = new Applications(make, search);
  }

  /**
   * Values for the variables, after a check that succeeded. If they fail its choices, lemmas that rule those out are
   * added to `lemmas`, which starts empty. Those must reach the search even if a limit stops this.
   */
  refine(variables: readonly Expr[], lemmas: Lemma[]): Evaluation {
    const [make, search] = [this.#make, this.#search];
    const learn: LemmaSink = (name, premises, conclusion, isLax = false) => {
      lemmas.push({ name, premises, conclusion, isLax });
    };
    make.store.budget.states -= this.#layout?.states ?? 0;
    const layout = new Layout(make, search);
    this.#layout = layout;
    const choices = this.#gather();
    for (const text of [...variables, ...search.terms]) {
      for (const each of [text, ...atomOf(text).operands]) if (each.sort === "String") layout.placesOf(each);
    }
    const reads = [...choices.reads]
      .map((term): Source => {
        const [text, index] = term.operands;
        return { text, position: layout.numberOf(index), code: layout.numberOf(term), index, term };
      })
      .filter(({ text, position }) => position >= 0 && position < layout.lengthOf(text));
    const alignment = new Alignment(make, layout, choices.equations, reads);
    const filling = new Filling(make, layout, alignment, learn);
    filling.placeSources(reads);
    filling.restrict(choices.alphabets);
    for (const [text, literals] of choices.memberships) {
      this.#checkMembership(text, literals, choices, lemmas.length === 0 ? filling : undefined, learn);
    }
    const caseMaps = search.terms.filter(({ operator }) => caseMapOf(operator) !== undefined);
    for (const result of caseMaps) filling.fitCase(result);
    filling.complete(choices.absences.map((absence) => atomOf(absence).operands[1]));
    const evaluate = (expr: Expr): Value => {
      if (expr.sort === "String") return filling.valueOf(expr);
      if (expr.sort === "RegLan") return make.store.none;
      return expr.sort === "Int" ? search.valueOf(expr) : search.isChosen(expr);
    };
    if (lemmas.length === 0) for (const result of caseMaps) filling.checkCase(result);
    if (lemmas.length === 0) {
      for (const absence of choices.absences) this.#checkAbsence(absence, filling, layout, alignment, learn);
      this.#applications.check(choices.applications, evaluate, learn);
    }
    return evaluate;
  }

  #gather(): Choices {
    const applications = this.#search.terms.filter(isUnderdefined);
    const choices: Choices = {
      equations: this.#search.terms.filter(({ operator }) => operator === "str.rev"),
      alphabets: [],
      memberships: new Map(),
      absences: [],
      reads: new Set(),
      applications,
    };
    for (const literal of this.#search.chosenLiterals()) {
      const { operator, operands } = atomOf(literal);
      const [left, right] = operands;
      if (operator === "<=") {
        for (const summand of left.summands) if (summand.operator === "code") choices.reads.add(summand);
      } else if (right?.sort === "RegLan" && right.language === undefined) {
        choices.applications.push(literal);
      } else if (literal.operator === "=" && left.sort === "String") {
        if (!isSpelledOut(left) && !isSpelledOut(right)) choices.equations.push(literal);
      } else if (alphabetOf(literal) !== undefined) {
        if (!isSpelledOut(left)) choices.alphabets.push(literal);
      } else if (operator === "str.in_re" && repeatedSetOf(right.language as Term) === undefined) {
        choices.memberships.set(left, [...(choices.memberships.get(left) ?? []), literal]);
      } else if (operator === "str.contains" && literal.operator === "not") {
        choices.absences.push(literal);
      }
    }
    return choices;
  }

  /** The search first learns the lengths of a string's languages. Only if filling in fails does it learn the rest. */
  #checkMembership(
    text: Expr,
    own: readonly Expr[],
    { alphabets }: Choices,
    filling: Filling | undefined,
    learn: LemmaSink,
  ): void {
    const make = this.#make;
    const literals = [...own, ...alphabets.filter(({ operands }) => operands[0] === text)].sort((a, b) => a.id - b.id);
    const key = literals.map(({ id }) => id).join();
    const language = make.store.intersection(literals.map((literal) => languageOf(make.store, literal)));
    if (filling === undefined || filling.fitLanguage(text, language)) return;
    const unfolding = this.#unfoldings.get(key);
    if (unfolding === undefined) {
      learn("language-lengths", literals, isLengthOf(make, language, make.length(text)));
      this.#unfoldings.set(key, new Unfolding(text, language, literals));
    } else {
      const length = Number(this.#search.valueOf(make.length(text)));
      for (const [premises, conclusion] of unfolding.extend(make, length))
        learn("regex-unfolding", premises, conclusion);
    }
  }

  /** A part that is absent is not the substring at the position where it has turned up. */
  #checkAbsence(absence: Expr, filling: Filling, layout: Layout, alignment: Alignment, learn: LemmaSink): void {
    const make = this.#make;
    const [text, part] = atomOf(absence).operands;
    const position = filling.valueOf(text).indexOf(filling.valueOf(part));
    if (position < 0) return;
    // The position is named after what put the part there: an equation with the part itself, or a character's source.
    const first = { text: part, position: 0 };
    let index = alignment.carry(make.literal(0n), first, { text, position }, []);
    for (let offset = 0; index === undefined && offset < layout.lengthOf(part); offset++) {
      const name = alignment.nameAfterSource({ text, position: position + offset });
      index = name && make.minus(name, BigInt(offset));
    }
    const window = make.substring(text, index ?? layout.nameOf({ text, position }), make.length(part));
    learn("absence-instance", [absence], make.not(make.equal(window, part)));
  }
}
