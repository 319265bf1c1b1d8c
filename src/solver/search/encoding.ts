import { remember } from "../../core/remember.js";
import type { Term, TermOf } from "../../engine/terms/term.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { Compound, Constraint, Flag, Formulas, Membership, Proposition } from "../translation/formula.js";
import { isWide } from "./covering.js";
import { type Literal, negate } from "./sat-solver.js";

/**
 * Formulas as clauses. Each use of a node, as true or as false, has a literal that only implies it. So a constraint
 * is imposed only where the formula needs it, and no complement is built for one that is never denied.
 */
export class Encoding {
  readonly clauses: Literal[][] = [];
  readonly constraints = new Map<Literal, Constraint>();
  readonly flags = new Map<Flag, Literal>();
  variableCount = 0;
  readonly #formulas: Formulas;
  readonly #whenTrue = new Map<Compound, Literal>();
  readonly #whenFalse = new Map<Compound, Literal>();
  readonly #constraintLiterals = new Map<ScriptTerm, Map<unknown, Literal>>();
  readonly #undefinedGates: [gate: Literal, node: Compound, truth: boolean][] = [];

  /** By variable and regex, if wide regexes are split. */
  readonly #splits: Map<ScriptTerm, Map<Term, Compound>> | undefined;

  /** With `splitsWide`, the Boolean operations of a wide regex become connectives, so the search can split on them. */
  constructor(formulas: Formulas, conjuncts: readonly Proposition[], splitsWide: boolean) {
    this.#splits = splitsWide ? new Map() : undefined;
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
    if (this.#splits && node.kind === "membership" && isWide(node.language)) node = this.#split(node, this.#splits);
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

  #split({ variable, language }: Membership, splits: Map<ScriptTerm, Map<Term, Compound>>): Compound {
    return remember(
      remember(splits, variable, () => new Map()),
      language,
      () => {
        const parts =
          language.kind === "complement" ? [language.body] : (language as TermOf<"union" | "intersection">).members;
        const items = parts.map((part) => this.#formulas.membership(variable, part) as Membership);
        const kind = language.kind === "complement" ? "not" : language.kind === "union" ? "or" : "and";
        return { kind, items, obstacle: undefined };
      },
    );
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

/** Whether a node is a condition on one string. */
export function isConstraint(node: Proposition): node is Constraint {
  return node.kind === "membership" || node.kind === "length";
}
