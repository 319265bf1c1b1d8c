import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { Assignment } from "../assignment.js";
import type { Compound, Constraint, Flag, Formulas, Proposition } from "../translation/formula.js";
import { ConstraintTheory } from "./constraint-theory.js";
import { findWitness } from "./find-witness.js";
import { type Literal, negate, SatSolver } from "./sat-solver.js";

/**
 * Formulas as clauses. Each use of a node, as true or as false, has a literal that only implies it. So a constraint
 * is imposed only where the formula needs it, and no complement is built for one that is never denied.
 */
class Encoding {
  readonly clauses: Literal[][] = [];
  readonly constraints = new Map<Literal, Constraint>();
  readonly flags = new Map<Flag, Literal>();
  variableCount = 0;
  readonly #formulas: Formulas;
  readonly #whenTrue = new Map<Compound, Literal>();
  readonly #whenFalse = new Map<Compound, Literal>();
  readonly #constraintLiterals = new Map<ScriptTerm, Map<unknown, Literal>>();
  readonly #undefinedGates: [gate: Literal, node: Compound, truth: boolean][] = [];

  constructor(formulas: Formulas, conjuncts: readonly Proposition[]) {
    this.#formulas = formulas;
    for (const conjunct of conjuncts) this.clauses.push([this.#literalOf(conjunct, true)]);
    // An array's iterator also visits what is pushed meanwhile.
    for (const [gate, node, truth] of this.#undefinedGates) {
      const literals = new Set(node.items.map((item) => this.#literalOf(item, truth)));
      if ((node.kind === "and") === truth) for (const literal of literals) this.#addClause([negate(gate), literal]);
      else this.#addClause([negate(gate), ...literals]);
    }
  }

  #addClause(literals: Literal[]): void {
    this.#formulas.store.budget.addStates(1 + (literals.length >> 4));
    this.clauses.push(literals);
  }

  #newLiteral(): Literal {
    this.#formulas.store.budget.addStates();
    return 2 * this.variableCount++;
  }

  /** A literal that, if true, makes `node` have this truth value. */
  #literalOf(node: Proposition, truth: boolean): Literal {
    if (isConstraint(node)) return this.#constraintLiteral(truth ? node : this.#formulas.denial(node));
    if (node.kind === "not") return this.#literalOf(node.items[0], !truth);
    if (node.kind === "flag") {
      const literal = this.flags.get(node) ?? this.#newLiteral();
      this.flags.set(node, literal);
      return truth ? literal : negate(literal);
    }
    const [gates, opposites] = truth ? [this.#whenTrue, this.#whenFalse] : [this.#whenFalse, this.#whenTrue];
    let gate = gates.get(node);
    if (gate === undefined) {
      gate = this.#newLiteral();
      gates.set(node, gate);
      this.#undefinedGates.push([gate, node, truth]);
      this.#exclude(gate, opposites.get(node));
    }
    return gate;
  }

  #constraintLiteral(constraint: Constraint): Literal {
    const known = this.#constraintLiterals.get(constraint.variable) ?? new Map<unknown, Literal>();
    this.#constraintLiterals.set(constraint.variable, known);
    const key = constraint.kind === "length" ? `${constraint.expression}${constraint.relation}` : constraint.language;
    let literal = known.get(key);
    if (literal === undefined) {
      literal = this.#newLiteral();
      known.set(key, literal);
      this.constraints.set(literal, constraint);
      if (constraint.kind === "membership") this.#exclude(literal, known.get(constraint.opposite));
    }
    return literal;
  }

  /** The search would learn this by itself, at the price of a conflict. */
  #exclude(literal: Literal, opposite: Literal | undefined): void {
    if (opposite !== undefined) this.#addClause([negate(literal), negate(opposite)]);
  }
}

function isConstraint(node: Proposition): node is Constraint {
  return node.kind === "membership" || node.kind === "length";
}

/** Whether the conjuncts of a component can all hold. If so, adds values for its variables to `assignment`. */
export function satisfy(formulas: Formulas, component: readonly Proposition[], assignment: Assignment): boolean {
  const { store } = formulas;
  if (component.every(isConstraint)) {
    const word = findWitness(store, component);
    if (word !== undefined) assignment.words.set(component[0].variable, word);
    return word !== undefined;
  }
  const { clauses, constraints, flags, variableCount } = new Encoding(formulas, component);
  const theory = new ConstraintTheory(store, constraints);
  const solver = new SatSolver(theory, store.budget);
  for (let i = 0; i < variableCount; i++) solver.addVariable();
  for (const clause of clauses) solver.addClause(clause);
  if (!solver.solve()) return false;
  for (const [variable, word] of theory.words()) assignment.words.set(variable, word);
  for (const [{ variable }, literal] of flags) {
    if (variable !== undefined) assignment.flags.set(variable, solver.isTrue(literal));
  }
  return true;
}
