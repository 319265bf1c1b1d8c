import { remember } from "../../core/remember.js";
import { EqualityTheory } from "../equality/equality-theory.js";
import { atomOf, conjunctsOfFormula, type Expr } from "../rewriting/expr.js";
import type { Application } from "../rewriting/importer.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { type Literal, negate, SatSolver } from "../search/sat-solver.js";
import { IntegerTheory } from "./integer-theory.js";
import { Justification } from "./justification.js";

/** What the terms mean that are not linear arithmetic. */
export interface Axioms {
  /** What holds of a term, or follows from a literal on strings. It may bring in new variables and terms. */
  axiomOf(make: Rewriter, expr: Expr): Expr | undefined;
  /** The term that a string is short for, if any. */
  viewOf(make: Rewriter, expr: Expr): Expr | undefined;
}

/** How a check ended. `"refuted"` is of the formulas alone, whatever was assumed. */
export type SearchEnd = "satisfied" | "refuted" | "assumptions-failed" | "unfinished";

const PAUSE = Symbol("pause");
/** A character that nothing constrains is an `a`. */
const PLAIN_CODE = 0x61n;

/** Whether a formula's literal, when it is false, makes the formula false. */
function isTwoSided(formula: Expr): boolean {
  const { operator } = atomOf(formula);
  return operator === "<=" || operator === "variable";
}

/**
 * Solves formulas as far as their Booleans and integers go. Each integer term that is no sum is an unknown, bound by
 * its axioms. A literal on strings only implies its axioms, and is true only where the formulas need it. Formulas may
 * be added between checks, and all that was learned is kept.
 */
export class FormulaSearch {
  readonly #make: Rewriter;
  readonly #axioms: Axioms;
  readonly #solver: SatSolver;
  readonly #integers: IntegerTheory;
  readonly #equalities: EqualityTheory;
  readonly #justification: Justification;
  readonly #trail: Literal[] = [];
  readonly #literals = new Map<Expr, Literal>();
  /** By literal: the formula that it stands for, if that is an atom on strings or their characters, or the negation of one. */
  readonly #formulas: (Expr | undefined)[] = [];
  readonly #unknowns = new Map<Expr, number>();
  /** The terms and literals on strings that have been met, in order, and how many have had their axioms added. */
  readonly terms: Expr[] = [];
  readonly #met = new Set<Expr>();
  #defined = 0;
  #assumptions: readonly Literal[] = [];
  readonly #wishes: (readonly Expr[])[] = [];
  #isOver = (): boolean => false;

  constructor(make: Rewriter, axioms: Axioms) {
    this.#make = make;
    this.#axioms = axioms;
    const { budget } = make.store;
    this.#solver = new SatSolver(
      {
        assume: (literal) => void this.#trail.push(literal),
        retract: () => void this.#trail.pop(),
        findConflict: () => this.#equalities.findConflict(this.#trail) ?? this.#integers.findConflict(this.#trail),
        decide: () => this.#decide(),
        addClauses: () => this.#equalities.learnTransitivity(),
        backtracked: () => {
          this.#integers.truncate(this.#trail.length);
          this.#equalities.truncate(this.#trail.length);
          this.#justification.rewind(this.#trail.length);
        },
      },
      budget,
    );
    this.#integers = new IntegerTheory(this.#solver, make.statistics, budget);
    this.#equalities = new EqualityTheory(make, this.#solver);
    this.#justification = new Justification(this.#solver, this.#integers, this.#equalities, budget);
  }

  /** Whether it has yet to choose anything. */
  get isUnused(): boolean {
    return this.#defined === 0;
  }

  /** Adds a formula for good. */
  assert(formula: Expr): void {
    this.addLemma([], formula);
  }

  /**
   * Adds that the conclusion holds wherever all the premises have been made true. With `isLax`, the search chooses none
   * of the lemma's literals while its values meet the lemma anyway.
   */
  addLemma(premises: readonly Expr[], conclusion: Expr, isLax = false): void {
    const all = premises.flatMap(conjunctsOfFormula);
    if (all.includes(this.#make.false)) return;
    // A disjunction can hold without a literal of its own being true.
    const flat = all.filter(({ operator }) => operator !== "or");
    for (const premise of all) if (premise.operator === "or") conclusion = this.#make.implies(premise, conclusion);
    // The clause is no goal until a premise has become true that is false unless the search makes it true.
    const trigger = isLax ? undefined : flat.find((premise) => premise.operator === "variable" || !isTwoSided(premise));
    const denials = flat.filter((premise) => premise !== trigger).map((premise) => negate(this.#literalOf(premise)));
    this.#require(trigger && this.#literalOf(trigger), denials, conclusion, isLax);
  }

  /** Adds a use of a declared function, whose result is then that of any other with operands that are known to be equal. */
  addApplication(application: Application): void {
    this.#equalities.addApplication(application);
    for (const flag of [application.result, ...application.operands]) {
      if (flag.sort !== "Bool" || flag.operator !== "variable") continue;
      for (const side of [flag, this.#make.not(flag)]) this.#equalities.addLiteral(this.#literalOf(side), side);
    }
  }

  /** Asks the next check to make true the first of some formulas that it can. It changes no answer. */
  prefer(options: readonly Expr[]): void {
    this.#wishes.push(options);
  }

  /** Whether the formulas can hold together with the assumptions. If so, the values can be read until one is added. */
  check(assumptions: readonly Expr[] = []): boolean {
    return this.checkUntil(() => false, assumptions) === "satisfied";
  }

  /** Like `check`, but stops once `isOver` says so. The next check goes on from there. */
  checkUntil(isOver: () => boolean, assumptions: readonly Expr[]): SearchEnd {
    this.#isOver = isOver;
    const flat = assumptions.flatMap(conjunctsOfFormula);
    if (flat.includes(this.#make.false)) return "assumptions-failed";
    const literals = flat.map((assumption) => this.#literalOf(assumption));
    if (literals.join() !== this.#assumptions.join()) this.#solver.restart();
    this.#assumptions = literals;
    const literalsOf = (options: readonly Expr[]): Literal[] =>
      options.flatMap((each) => (each.isLiteral ? [] : this.#literalOf(each)));
    this.#justification.preferences = this.#wishes.splice(0).map(literalsOf);
    const conflicts = this.#solver.conflicts;
    try {
      // The formulas as they stand are often contradictory already.
      if (this.#defined === 0) this.#solver.solve();
      while (this.#defined < this.terms.length && !this.#solver.isRefuted) this.#define(this.terms[this.#defined++]);
      if (this.#solver.solve()) return "satisfied";
      return this.#solver.isRefuted ? "refuted" : "assumptions-failed";
    } catch (error) {
      if (error === PAUSE) return "unfinished";
      throw error;
    } finally {
      this.#make.statistics.count("conflicts", this.#solver.conflicts - conflicts);
    }
  }

  /** The value of an integer term. A summand that is in no formula counts as its lower bound, or as 0. */
  valueOf({ summands, coefficients, offset }: Expr): bigint {
    let total = offset;
    for (let i = 0; i < summands.length; i++) {
      const unknown = this.#unknowns.get(summands[i]);
      total += coefficients[i] * (unknown === undefined ? (summands[i].min ?? 0n) : this.#integers.valueOf(unknown));
    }
    return total;
  }

  /** Whether the search has made a formula true. It leaves open what it does not need, so neither side may be. */
  isChosen(formula: Expr, known?: Map<Expr, boolean>): boolean {
    const literal = this.#literals.get(formula);
    if (formula.value === true || (literal !== undefined && this.#solver.isTrue(literal))) return true;
    const { operator, operands } = formula;
    if (operator !== "and" && operator !== "or") return false;
    this.#make.store.budget.tick(operands.length);
    const memo = known ?? new Map();
    const test = (part: Expr): boolean => this.isChosen(part, memo);
    return remember(memo, formula, () => (operator === "and" ? operands.every(test) : operands.some(test)));
  }

  /** The literals on strings, and the comparisons of their characters, that the search has made true. */
  chosenLiterals(): Expr[] {
    const chosen: Expr[] = [];
    this.#make.store.budget.tick(this.#trail.length >> 2);
    for (const literal of this.#trail) {
      if (literal < this.#formulas.length && this.#formulas[literal] !== undefined)
        chosen.push(this.#formulas[literal]);
    }
    return chosen;
  }

  #decide(): Literal | undefined {
    if (this.#isOver()) throw PAUSE;
    const assumption = this.#assumptions.find((literal) => !this.#solver.isTrue(literal));
    return assumption ?? this.#justification.nextChoice(this.#trail) ?? this.#integers.findBranch();
  }

  /** Once `trigger` is true, one of the options or the formula must be. */
  #require(trigger: Literal | undefined, options: readonly Literal[], formula: Expr, isLax = false): void {
    for (const conjunct of conjunctsOfFormula(formula)) {
      const disjuncts = conjunct.operator === "or" ? conjunct.operands : conjunct.isLiteral ? [] : [conjunct];
      const clause = [...new Set([...disjuncts.map((disjunct) => this.#literalOf(disjunct)), ...options])];
      this.#make.store.budget.addStates(1 + (clause.length >> 3));
      if (isLax) this.#justification.addLax(clause);
      else this.#justification.add(trigger, clause);
      this.#solver.addClause(trigger === undefined ? [...clause] : [...new Set([...clause, negate(trigger)])]);
    }
  }

  /** A literal that, if true, makes the formula hold. */
  #literalOf(formula: Expr): Literal {
    let literal = this.#literals.get(formula);
    if (literal !== undefined) return literal;
    const atom = atomOf(formula);
    if (isTwoSided(atom)) {
      literal = atom.operator === "<=" ? this.#compare(atom.operands[0]) : this.#solver.addVariable();
      this.#name(atom, literal);
      this.#name(this.#make.not(atom), negate(literal));
      return atom === formula ? literal : negate(literal);
    }
    literal = this.#solver.addVariable();
    this.#name(formula, literal);
    const opposite = formula.negation && this.#literals.get(formula.negation);
    if (opposite !== undefined) this.#solver.addClause([negate(literal), negate(opposite)]);
    if (atom.operator === "and" || atom.operator === "or") this.#require(literal, [], formula);
    else {
      this.#meet(formula);
      if (atom.operands[0].sort === "String") this.#equalities.addLiteral(literal, formula);
    }
    return literal;
  }

  #name(formula: Expr, literal: Literal): void {
    this.#make.store.budget.addStates();
    this.#literals.set(formula, literal);
    const { operator, operands } = atomOf(formula);
    if (
      operator === "<="
        ? !operands[0].summands.some((each) => each.operator === "code")
        : operator === "variable" || operator === "and" || operator === "or"
    )
      return;
    while (this.#formulas.length <= literal) this.#formulas.push(undefined);
    this.#formulas[literal] = formula;
  }

  #compare({ summands, coefficients, offset }: Expr): Literal {
    return this.#integers.atMost(
      new Map(summands.map((summand, i) => [this.#unknownOf(summand), coefficients[i]])),
      -offset,
    );
  }

  #unknownOf(summand: Expr): number {
    let unknown = this.#unknowns.get(summand);
    if (unknown === undefined) {
      unknown = this.#integers.addUnknown(summand.min, summand.max, summand.operator === "code" ? PLAIN_CODE : 0n);
      this.#unknowns.set(summand, unknown);
      this.#meet(summand);
    }
    return unknown;
  }

  #meet(expr: Expr): void {
    if (this.#met.has(expr)) return;
    this.#met.add(expr);
    this.terms.push(expr);
  }

  /** Adds the axioms of a term, and sees that each part of it gets a value: an integer, a length or a truth value. */
  #define(expr: Expr): void {
    const make = this.#make;
    for (const operand of expr.sort === "String" ? [make.length(expr), ...expr.operands] : atomOf(expr).operands) {
      if (operand.sort === "Int") for (const summand of operand.summands) this.#unknownOf(summand);
      else if (operand.sort === "Bool") this.#split(operand);
      else if (!operand.isLiteral) this.#meet(operand);
    }
    const view = this.#axioms.viewOf(make, expr);
    if (view !== undefined) this.#meet(view);
    const axiom = this.#axioms.axiomOf(make, expr);
    if (axiom !== undefined) this.#require(expr.sort === "Bool" ? this.#literals.get(expr) : undefined, [], axiom);
  }

  /** Makes the search choose a condition or its negation. */
  #split(condition: Expr): void {
    const sides = [condition, this.#make.not(condition)].filter((side) => side !== this.#make.false);
    if (sides.includes(this.#make.true)) return;
    const clause = sides.map((side) => this.#literalOf(side));
    this.#justification.add(undefined, clause);
    this.#solver.addClause([...clause]);
  }
}
