import type { Budget } from "../../core/limits.js";
import type { EqualityTheory } from "../equality/equality-theory.js";
import { isNegative, type Literal, negate, type SatSolver } from "../search/sat-solver.js";
import type { IntegerTheory } from "./integer-theory.js";

type Goal = readonly Literal[];

/** How many connectives deep an option is compared with the present values. */
const LOOKAHEAD = 3;

/**
 * Decides only what the formulas need. A goal is a list of options, one of which must be true: always, or once its
 * trigger is. When no goal is open, every literal without a value may be false, or follow the integers' values.
 */
export class Justification {
  /** Lists of options that are tried in order before any goal, though none need be true. */
  preferences: readonly Goal[] = [];
  readonly #solver: SatSolver;
  readonly #integers: IntegerTheory;
  readonly #equalities: EqualityTheory;
  readonly #budget: Budget;
  readonly #standing: Goal[] = [];
  /** Goals that need no decision while the present values meet them, and the next to look at. */
  readonly #lax: Goal[] = [];
  #laxCursor = 0;
  /** By trigger. */
  readonly #triggered: (Goal[] | undefined)[] = [];
  /** How many of the standing goals are known to be met, and the goals of how many literals of the trail. */
  #standingMet = 0;
  #trailMet = 0;
  /** Those two counts at each decision, with the height of the trail on which they rest. */
  readonly #checkpoints: { readonly height: number; readonly standingMet: number; trailMet: number }[] = [];
  /** Whether a true literal has got a goal since the checkpoints were made. */
  #isStale = false;
  /** By variable: the goals of which it is an option. */
  readonly #uses: ({ readonly trigger: Literal | undefined; readonly goal: Goal }[] | undefined)[] = [];

  constructor(solver: SatSolver, integers: IntegerTheory, equalities: EqualityTheory, budget: Budget) {
    this.#solver = solver;
    this.#integers = integers;
    this.#equalities = equalities;
    this.#budget = budget;
  }

  /** Adds a goal. The search must have it as a clause too. */
  add(trigger: Literal | undefined, goal: Goal): void {
    for (const option of goal.length > 1 ? goal : []) {
      while (this.#uses.length <= option >> 1) this.#uses.push(undefined);
      this.#uses[option >> 1] ??= [];
      this.#uses[option >> 1]?.push({ trigger, goal });
    }
    if (trigger === undefined) {
      if (goal.length > 1) this.#standing.push(goal);
      return;
    }
    while (this.#triggered.length <= (trigger | 1)) this.#triggered.push(undefined);
    this.#triggered[trigger] ??= [];
    this.#triggered[trigger].push(goal);
    if (!this.#solver.isTrue(trigger)) return;
    this.#trailMet = 0;
    this.#isStale = true;
  }

  /** Adds a goal that is left alone for as long as an option holds by itself. */
  addLax(goal: Goal): void {
    this.#lax.push(goal);
  }

  /** Call it when the trail has been cut down to this height. */
  rewind(height: number): void {
    const checkpoints = this.#checkpoints;
    while (checkpoints.length > 0 && checkpoints[checkpoints.length - 1].height > height) checkpoints.pop();
    this.#refreshCheckpoints();
    this.#standingMet = checkpoints.at(-1)?.standingMet ?? 0;
    this.#trailMet = checkpoints.at(-1)?.trailMet ?? 0;
  }

  /** An option of an open goal, or `undefined` if there is no such goal. Goals from recent conflicts come first. */
  nextChoice(trail: readonly Literal[]): Literal | undefined {
    for (const options of this.preferences) {
      const option = this.#isOpen(options) ? options.find((each) => !this.#solver.isTrue(negate(each))) : undefined;
      if (option !== undefined) return option;
    }
    const urgent = this.#solver.chooseByConflicts((variable) => this.#openGoalWith(variable));
    if (urgent !== undefined) return this.#choose(urgent);
    const choice = this.#firstChoice(trail);
    this.#refreshCheckpoints();
    if (this.#checkpoints.at(-1)?.height === trail.length) this.#checkpoints.pop();
    this.#checkpoints.push({ height: trail.length, standingMet: this.#standingMet, trailMet: this.#trailMet });
    return choice;
  }

  #refreshCheckpoints(): void {
    if (this.#isStale) for (const checkpoint of this.#checkpoints) checkpoint.trailMet = 0;
    this.#isStale = false;
  }

  #openGoalWith(variable: number): Goal | undefined {
    const uses = variable < this.#uses.length ? this.#uses[variable] : undefined;
    this.#budget.tick(1 + ((uses?.length ?? 0) >> 2));
    return uses?.find(
      ({ trigger, goal }) => (trigger === undefined || this.#solver.isTrue(trigger)) && this.#isOpen(goal),
    )?.goal;
  }

  #firstChoice(trail: readonly Literal[]): Literal | undefined {
    for (; this.#trailMet < trail.length; this.#trailMet++) {
      const goal = this.#goalsOf(trail[this.#trailMet])?.find((each) => this.#isOpen(each));
      if (goal !== undefined) return this.#choose(goal);
    }
    for (; this.#standingMet < this.#standing.length; this.#standingMet++) {
      const goal = this.#standing[this.#standingMet];
      if (this.#isOpen(goal)) return this.#choose(goal);
    }
    for (let left = this.#lax.length; left > 0; left--) {
      this.#laxCursor = (this.#laxCursor + this.#lax.length - 1) % this.#lax.length;
      const goal = this.#lax[this.#laxCursor];
      if (this.#isOpen(goal) && !goal.some((option) => this.#holdsByItself(option))) return this.#choose(goal);
    }
    return undefined;
  }

  /** A literal without a value counts as false, unless it is a comparison. */
  #holdsByItself(literal: Literal): boolean {
    return !this.#solver.isTrue(negate(literal)) && (this.#integers.meets(literal) ?? isNegative(literal));
  }

  #goalsOf(literal: Literal): Goal[] | undefined {
    return literal < this.#triggered.length ? this.#triggered[literal] : undefined;
  }

  #isOpen(goal: Goal): boolean {
    this.#budget.tick();
    for (const option of goal) if (this.#solver.isTrue(option)) return false;
    return true;
  }

  /** An option that the integers meet as they are costs no pivot, and leads to no conflict. */
  #choose(goal: Goal): Literal | undefined {
    const possible = goal.filter((option) => !this.#solver.isTrue(negate(option)));
    return possible.find((option) => this.#seemsMet(option, LOOKAHEAD)) ?? possible[0];
  }

  #seemsMet(literal: Literal, depth: number): boolean {
    this.#budget.tick(2);
    if (this.#solver.isTrue(literal)) return true;
    if (this.#solver.isTrue(negate(literal))) return false;
    const isMet = this.#integers.meets(literal) ?? this.#equalities.meets(literal);
    if (isMet !== undefined || depth === 0) return isMet ?? true;
    return this.#goalsOf(literal)?.every((goal) => goal.some((option) => this.#seemsMet(option, depth - 1))) ?? true;
  }
}
