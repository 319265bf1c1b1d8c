import type { Budget } from "../../core/limits.js";
import { DecisionOrder } from "./decision-order.js";

/** Variable `v` is the literal `2 * v`, and its negation is `2 * v + 1`. */
export type Literal = number;

/** What gives some literals a meaning. It sees the true literals as a stack. */
export interface Theory {
  /** A literal has become true. */
  assume(literal: Literal): void;
  /** The latest literal is no longer true. */
  retract(literal: Literal): void;
  /** True literals that cannot hold together, or `undefined` if all can. */
  findConflict(): Literal[] | undefined;
  /** A few literals that may clash with this one. */
  rivalsOf(literal: Literal): readonly Literal[];
}

interface Clause {
  /** The first two are watched. */
  readonly literals: Literal[];
  /** Where the last search for a literal to watch ended. Going on from there keeps a long clause linear. */
  cursor: number;
}

/** A jump back over more levels than this would undo much unrelated work, so the search steps back one instead. */
const LONGEST_JUMP = 32;
const CONFLICTS_BEFORE_PROBING = 20;
const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.3;
const FIRST_CLEANING = 4000;
/** Literals that take the memory of one state of a `Budget`. */
const LITERALS_PER_STATE = 24;

/** The opposite literal. */
export function negate(literal: Literal): Literal {
  return literal ^ 1;
}

/**
 * Conflict-driven clause learning, with two watched literals a clause. A variable is first tried as false, so that
 * few literals reach the theory.
 */
export class SatSolver {
  readonly #budget: Budget;
  readonly #theory: Theory;
  readonly #order: DecisionOrder;
  /** By literal: 1 if it is true, -1 if it is false. */
  readonly #values: Int8Array;
  /** By literal: the clauses that have it as one of their first two. */
  readonly #watchers: Clause[][];
  /** By variable: the decision level of its value, the clause that forced it, and whether it was last true. */
  readonly #levels: Int32Array;
  readonly #reasons: (Literal[] | undefined)[];
  readonly #wasTrue: Uint8Array;
  readonly #trail: Literal[] = [];
  /** Where on the trail each decision stands. */
  readonly #decisions: number[] = [];
  readonly #learned: Clause[] = [];
  #propagated = 0;

  constructor(variableCount: number, theory: Theory, budget: Budget) {
    this.#budget = budget;
    this.#theory = theory;
    this.#order = new DecisionOrder(variableCount);
    this.#values = new Int8Array(2 * variableCount);
    this.#watchers = Array.from({ length: 2 * variableCount }, () => []);
    this.#levels = new Int32Array(variableCount);
    this.#reasons = new Array(variableCount).fill(undefined);
    this.#wasTrue = new Uint8Array(variableCount);
  }

  /** Whether the literal is true in the assignment that `solve` found. */
  isTrue(literal: Literal): boolean {
    return this.#values[literal] > 0;
  }

  /** Whether the clauses can all hold. No clause may be empty or repeat a literal. Call it once. */
  solve(clauses: readonly Literal[][]): boolean {
    for (const clause of clauses) {
      if (clause.length > 1) this.#watch(clause);
      else if (this.#values[clause[0]] < 0) return false;
      else if (this.#values[clause[0]] === 0) this.#assign(clause[0], undefined);
    }
    const hasValue = (variable: number): boolean => this.#values[2 * variable] !== 0;
    let [conflicts, restartAt, cleanAt] = [0, FIRST_RESTART, FIRST_CLEANING];
    for (;;) {
      const conflict = this.#propagate() ?? this.#theory.findConflict()?.map(negate);
      if (conflict === undefined) {
        const variable = this.#order.next(hasValue);
        if (variable < 0) return true;
        this.#decisions.push(this.#trail.length);
        this.#assign(2 * variable + 1 - this.#wasTrue[variable], undefined);
        continue;
      }
      if (!this.#learnFrom(conflict)) return false;
      if (++conflicts === CONFLICTS_BEFORE_PROBING) {
        this.#backtrack(0);
        if (!this.#probeTheory()) return false;
      }
      if (conflicts < restartAt) continue;
      restartAt = FIRST_RESTART + restartAt * RESTART_GROWTH;
      this.#backtrack(0);
      if (this.#learned.length < cleanAt) continue;
      cleanAt *= RESTART_GROWTH;
      this.#forgetLongClauses();
    }
  }

  #watch(literals: Literal[]): Clause {
    const clause = { literals, cursor: 2 };
    this.#watchers[literals[0]].push(clause);
    this.#watchers[literals[1]].push(clause);
    return clause;
  }

  /**
   * Learns the literals and pairs of literals that the theory refutes with no decision made. Meeting them one at a time
   * can take a pass over all variables for each. False if there is a conflict already.
   */
  #probeTheory(): boolean {
    const theory = this.#theory;
    if (this.#propagate() !== undefined || theory.findConflict() !== undefined) return false;
    for (let literal = 0; literal < this.#values.length; literal += 2) {
      if (this.#values[literal] !== 0) continue;
      theory.assume(literal);
      const isRefuted = theory.findConflict() !== undefined;
      for (const rival of isRefuted ? [] : theory.rivalsOf(literal)) {
        if (rival <= literal || this.#values[rival] !== 0) continue;
        theory.assume(rival);
        if (theory.findConflict() !== undefined) this.#watch([negate(literal), negate(rival)]);
        theory.retract(rival);
      }
      theory.retract(literal);
      if (isRefuted) this.#assign(negate(literal), undefined);
    }
    return true;
  }

  #assign(literal: Literal, reason: Literal[] | undefined): void {
    this.#values[literal] = 1;
    this.#values[negate(literal)] = -1;
    this.#levels[literal >> 1] = this.#decisions.length;
    this.#reasons[literal >> 1] = reason;
    this.#trail.push(literal);
    this.#theory.assume(literal);
  }

  #backtrack(level: number): void {
    if (level >= this.#decisions.length) return;
    const height = this.#decisions[level];
    while (this.#trail.length > height) {
      const literal = this.#trail.pop() as Literal;
      this.#values[literal] = this.#values[negate(literal)] = 0;
      this.#wasTrue[literal >> 1] = 1 - (literal & 1);
      this.#order.release(literal >> 1);
      this.#theory.retract(literal);
    }
    this.#decisions.length = level;
    this.#propagated = height;
  }

  /** Assigns what the clauses force. Returns a clause that has become false, if there is one. */
  #propagate(): Literal[] | undefined {
    const values = this.#values;
    let conflict: Literal[] | undefined;
    while (conflict === undefined && this.#propagated < this.#trail.length) {
      const falsified = negate(this.#trail[this.#propagated++]);
      const watchers = this.#watchers[falsified];
      this.#budget.tick(1 + watchers.length);
      let kept = 0;
      for (const clause of watchers) {
        const { literals } = clause;
        if (literals[0] === falsified) {
          literals[0] = literals[1];
          literals[1] = falsified;
        }
        if (conflict === undefined && values[literals[0]] <= 0) {
          if (this.#moveWatch(clause)) continue;
          if (values[literals[0]] < 0) conflict = literals;
          else this.#assign(literals[0], literals);
        }
        watchers[kept++] = clause;
      }
      watchers.length = kept;
    }
    return conflict;
  }

  /** Swaps the second literal, which is false, for one that is not. False if there is none. */
  #moveWatch(clause: Clause): boolean {
    const { literals } = clause;
    for (let tried = 2; tried < literals.length; tried++) {
      const candidate = literals[clause.cursor];
      if (this.#values[candidate] >= 0) {
        literals[clause.cursor] = literals[1];
        literals[1] = candidate;
        this.#watchers[candidate].push(clause);
        return true;
      }
      if (++clause.cursor === literals.length) clause.cursor = 2;
    }
    this.#budget.tick(literals.length >> 3);
    return false;
  }

  /** Learns a clause from a false one and jumps back to where it forces a literal. False if no decision is to blame. */
  #learnFrom(conflict: readonly Literal[]): boolean {
    const levelOf = (literal: Literal): number => this.#levels[literal >> 1];
    const level = conflict.reduce((deepest, literal) => Math.max(deepest, levelOf(literal)), 0);
    if (level === 0) return false;
    this.#backtrack(level);

    // Resolve backwards along the trail, until one literal of this level is left.
    const seen = new Set<number>();
    const earlier: Literal[] = [];
    let [open, at] = [0, this.#trail.length];
    for (let clause = conflict; ; clause = this.#reasons[this.#trail[at] >> 1] as Literal[]) {
      this.#budget.tick(clause.length);
      for (const literal of clause) {
        if (levelOf(literal) === 0 || seen.has(literal >> 1)) continue;
        seen.add(literal >> 1);
        if (levelOf(literal) === level) open++;
        else earlier.push(literal);
      }
      do at--;
      while (!seen.has(this.#trail[at] >> 1));
      if (--open === 0) break;
    }
    const isImplied = (literal: Literal): boolean =>
      this.#reasons[literal >> 1]?.every((cause) => seen.has(cause >> 1) || levelOf(cause) === 0) ?? false;
    const needed = earlier.filter((literal) => !isImplied(literal)).sort((a, b) => levelOf(b) - levelOf(a));
    const learned = [negate(this.#trail[at]), ...needed];

    this.#order.promote([...seen]);
    if (needed.length === 0) {
      this.#backtrack(0);
    } else {
      this.#backtrack(level - levelOf(needed[0]) > LONGEST_JUMP ? level - 1 : levelOf(needed[0]));
      this.#budget.addStates(costOf(learned));
      this.#learned.push(this.#watch(learned));
    }
    this.#assign(learned[0], learned);
    return true;
  }

  /** Drops the longer half of the learned clauses. Reasons are not read at level 0, where this runs. */
  #forgetLongClauses(): void {
    const byLength = this.#learned.sort((a, b) => a.literals.length - b.literals.length);
    const forgotten = new Set(byLength.splice(byLength.length >> 1));
    for (const clause of forgotten) this.#budget.states -= costOf(clause.literals);
    for (const [literal, watchers] of this.#watchers.entries()) {
      this.#watchers[literal] = watchers.filter((clause) => !forgotten.has(clause));
    }
  }
}

function costOf(clause: readonly Literal[]): number {
  return Math.ceil(clause.length / LITERALS_PER_STATE);
}
