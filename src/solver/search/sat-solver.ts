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
  /** A conflict has been learned from, and the theory may add clauses of its own. */
  addClauses?(): void;
  /** A run of `retract` has ended. */
  backtracked?(): void;
  /** Whether a variable, by its positive literal, may be tried at the value that it last had. If not, it is tried as false. */
  isFree?(literal: Literal): boolean;
  /** A few literals that may clash with this one. */
  rivalsOf?(literal: Literal): readonly Literal[];
  /**
   * Chooses in the search's place: the literal to try next, or `undefined` if the variables that have no value need
   * none. A literal that is false ends the search without a solution.
   */
  decide?(): Literal | undefined;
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

/** Whether a literal denies its variable. */
export function isNegative(literal: Literal): boolean {
  return (literal & 1) === 1;
}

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
  readonly #order = new DecisionOrder();
  /** By literal: 1 if it is true, -1 if it is false. */
  readonly #values: number[] = [];
  /** By literal: the clauses that have it as one of their first two. */
  readonly #watchers: Clause[][] = [];
  /** By variable: the decision level of its value, the clause that forced it, and the literal that was last true. */
  readonly #levels: number[] = [];
  readonly #reasons: (Literal[] | undefined)[] = [];
  readonly #phases: Literal[] = [];
  readonly #trail: Literal[] = [];
  /** Where on the trail each decision stands. */
  readonly #decisions: number[] = [];
  readonly #learned: Clause[] = [];
  #propagated = 0;
  #restartAt = FIRST_RESTART;
  #cleanAt = FIRST_CLEANING;
  /** Whether the clauses are known to be contradictory. */
  isRefuted = false;
  /** How many conflicts there have been. */
  conflicts = 0;

  constructor(theory: Theory, budget: Budget) {
    this.#budget = budget;
    this.#theory = theory;
  }

  /** The positive literal of a new variable. */
  addVariable(): Literal {
    const literal = this.#values.length;
    this.#values.push(0, 0);
    this.#watchers.push([], []);
    this.#levels.push(0);
    this.#reasons.push(undefined);
    this.#phases.push(negate(literal));
    this.#order.add();
    return literal;
  }

  /** Whether the literal is true in the present assignment. */
  isTrue(literal: Literal): boolean {
    return this.#values[literal] > 0;
  }

  /** Adds a clause that repeats no literal, and takes back as many decisions as it must. It keeps the array. */
  addClause(literals: Literal[]): void {
    const values = this.#values;
    const rank = (literal: Literal): number => (values[literal] < 0 ? this.#levels[literal >> 1] : 2 ** 30);
    if (values[literals[0]] < 0 || values[literals[1]] < 0) literals.sort((a, b) => rank(b) - rank(a));
    if (literals.length === 0 || rank(literals[0]) === 0) {
      this.isRefuted = true;
      return;
    }
    const [first, second] = literals;
    if (literals.length > 1) this.#watch(literals);
    const level = literals.length > 1 ? rank(second) : 0;
    if (level === rank(first)) {
      this.#backtrack(level - 1);
    } else if (values[first] <= 0 || this.#levels[first >> 1] > level) {
      this.#backtrack(level);
      this.#assign(first, literals);
    }
  }

  /** Takes back every decision. */
  restart(): void {
    this.#backtrack(0);
  }

  /** The variable without a value that was last in a conflict, as the literal that was last true. */
  mostActive(): Literal | undefined {
    const variable = this.#order.next((each) => this.#values[2 * each] !== 0);
    if (variable < 0) return undefined;
    return this.#theory.isFree?.(2 * variable) === false ? negate(2 * variable) : this.#phases[variable];
  }

  /** What `choose` gives for the variable without a value that was last in a conflict, of those for which it gives any. */
  chooseByConflicts<Choice>(choose: (variable: number) => Choice | undefined): Choice | undefined {
    let choice: Choice | undefined;
    this.#order.nextInConflict((variable) => {
      if (this.#values[2 * variable] === 0) choice = choose(variable);
      return choice !== undefined;
    });
    return choice;
  }

  /** Whether the clauses can all hold. It goes on from the present assignment. */
  solve(): boolean {
    const theory = this.#theory;
    while (!this.isRefuted) {
      const conflict = this.#propagate() ?? theory.findConflict()?.map(negate);
      if (conflict !== undefined) {
        this.isRefuted = !this.#learnFrom(conflict) || !this.#afterConflict();
        if (!this.isRefuted) theory.addClauses?.();
        continue;
      }
      const literal = theory.decide === undefined ? this.mostActive() : theory.decide();
      if (literal === undefined || this.#values[literal] < 0) return literal === undefined;
      this.#decisions.push(this.#trail.length);
      this.#assign(literal, undefined);
    }
    return false;
  }

  /** Probes, restarts and forgets when it is time to. False if that refutes the clauses. */
  #afterConflict(): boolean {
    if (++this.conflicts === CONFLICTS_BEFORE_PROBING && this.#theory.rivalsOf !== undefined) {
      this.#backtrack(0);
      if (!this.#probeTheory()) return false;
    }
    if (this.conflicts < this.#restartAt) return true;
    this.#restartAt = FIRST_RESTART + this.#restartAt * RESTART_GROWTH;
    this.#backtrack(0);
    if (this.#learned.length < this.#cleanAt) return true;
    this.#cleanAt *= RESTART_GROWTH;
    this.#forgetLongClauses();
    return true;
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
      for (const rival of isRefuted ? [] : (theory.rivalsOf?.(literal) ?? [])) {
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
      this.#phases[literal >> 1] = literal;
      this.#order.release(literal >> 1);
      this.#theory.retract(literal);
    }
    this.#decisions.length = level;
    this.#propagated = height;
    this.#theory.backtracked?.();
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
      for (let at = 0; at < watchers.length; at++) {
        const clause = watchers[at];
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
      while (watchers.length > kept) watchers.pop();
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
