import type { Budget } from "../../core/limits.js";
import { divide } from "../../smt/script/integers.js";
import { type Literal, negate, type SatSolver } from "../search/sat-solver.js";
import type { Statistics } from "../statistics.js";
import { UnionFind } from "../union-find.js";
import { findFractionalForm, type LinearEquation } from "./diophantine.js";
import { divideForm, type LinearForm } from "./linear-form.js";
import { type Bound, Simplex } from "./simplex.js";

/** `variable ≤ limit` */
interface Atom {
  readonly variable: number;
  readonly limit: bigint;
  readonly literal: Literal;
}

/** What a true literal changed. */
interface Change {
  readonly bounds: (Bound | undefined)[];
  readonly variable: number;
  readonly previous: Bound | undefined;
  /** The literal's place on the search's trail. */
  readonly height: number;
}

/** One branch in this many is on a proof that no integer point is near, and the others are on a variable. */
const BRANCHES_PER_PROOF = 3;

/**
 * Linear arithmetic on unbounded integers, as a theory of the clause-learning search. The simplex method solves the
 * rational relaxation and explains its conflicts. A fractional solution is cut off by a new literal to branch on.
 */
export class IntegerTheory {
  readonly #solver: SatSolver;
  readonly #statistics: Statistics;
  readonly #budget: Budget;
  readonly #simplex: Simplex;
  /** By variable: its atoms, from the lowest limit up. */
  readonly #atomsByVariable: Atom[][] = [];
  readonly #unknowns: number[] = [];
  readonly #sums = new Map<string, number>();
  /** By the search's variable. */
  readonly #atoms: (Atom | undefined)[] = [];
  readonly #changes: Change[] = [];
  /** How many literals of the trail have been imposed. */
  #imposed = 0;
  #branches = 0;

  constructor(solver: SatSolver, statistics: Statistics, budget: Budget) {
    this.#solver = solver;
    this.#statistics = statistics;
    this.#budget = budget;
    this.#simplex = new Simplex(budget);
  }

  /** A new variable, with bounds that always hold. It stays at `guess` for as long as it can. */
  addUnknown(min: bigint | undefined, max: bigint | undefined, guess: bigint): number {
    const simplex = this.#simplex;
    const variable = simplex.addVariable(guess);
    if (min !== undefined) simplex.lower[variable] = { value: min, reason: undefined };
    if (max !== undefined) simplex.upper[variable] = { value: max, reason: undefined };
    simplex.tighten(variable);
    this.#unknowns.push(variable);
    this.#atomsByVariable.push([]);
    return variable;
  }

  /** The literal for `form ≤ limit`. The form is over unknowns, and its coefficients have no common divisor. */
  atMost(form: LinearForm, limit: bigint): Literal {
    const terms = [...form].sort((a, b) => a[0] - b[0]);
    if (terms[0][1] < 0n) {
      divideForm(form, -1n);
      return negate(this.atMost(form, -limit - 1n));
    }
    const variable = terms.length === 1 ? terms[0][0] : this.#variableFor(form, terms.join());
    const atoms = this.#atomsByVariable[variable];
    this.#budget.tick(atoms.length);
    const at = atoms.findLastIndex((atom) => atom.limit <= limit);
    if (at >= 0 && atoms[at].limit === limit) return atoms[at].literal;
    const literal = this.#solver.addVariable();
    const atom = { variable, limit, literal };
    this.#budget.addStates(3);
    while (this.#atoms.length < literal >> 1) this.#atoms.push(undefined);
    this.#atoms.push(atom);
    atoms.splice(at + 1, 0, atom);
    if (at >= 0) this.#solver.addClause([negate(atoms[at].literal), literal]);
    if (at + 2 < atoms.length) this.#solver.addClause([negate(literal), atoms[at + 2].literal]);
    return literal;
  }

  /** Whether the present values meet a literal, or `undefined` if it is not one of this theory. */
  meets(literal: Literal): boolean | undefined {
    const atom = this.#atomOf(literal);
    if (atom === undefined) return undefined;
    const isBelow = this.#simplex.compare(atom.variable, atom.limit) <= 0;
    return isBelow === (literal === atom.literal);
  }

  /** The present value of a variable, rounded down. */
  valueOf(variable: number): bigint {
    return this.#simplex.floorOf(variable);
  }

  /** Forgets the literals of the trail from this height on. */
  truncate(height: number): void {
    this.#imposed = Math.min(this.#imposed, height);
    for (let last = this.#changes.at(-1); last !== undefined && last.height >= height; last = this.#changes.at(-1)) {
      last.bounds[last.variable] = last.previous;
      this.#changes.pop();
    }
  }

  /** Literals of the trail that no rational values meet together, or `undefined` if there are none. */
  findConflict(trail: readonly Literal[]): Literal[] | undefined {
    let conflict: Bound[] | undefined;
    while (conflict === undefined && this.#imposed < trail.length) conflict = this.#impose(trail[this.#imposed]);
    conflict ??= this.#simplex.findConflict();
    return conflict?.map(({ reason }) => reason).filter((reason) => reason !== undefined);
  }

  /** A literal that neither holds nor fails at the present values, or `undefined` if they are all whole. */
  findBranch(): Literal | undefined {
    const simplex = this.#simplex;
    this.#budget.tick(this.#unknowns.length);
    const fractional = this.#unknowns.filter((each) => !simplex.isWhole(each));
    if (fractional.length === 0) return undefined;
    const variable = fractional[Math.floor(this.#branches / BRANCHES_PER_PROOF) % fractional.length];
    const proof = ++this.#branches % BRANCHES_PER_PROOF === 0 ? this.#findProof(variable) : undefined;
    this.#statistics.count("branches");
    const form = proof ?? new Map([[variable, 1n]]);
    const [numerator, denominator] = simplex.evaluate(form);
    // Towards 0 first, so that the search does not run off along an unbounded direction.
    const below = this.atMost(form, divide(numerator, denominator));
    return numerator > 0n ? below : negate(below);
  }

  /**
   * A form that is fractional wherever the fixed variables, and those that decide this one, keep their values (Dillig,
   * Dillig and Aiken's cuts from proofs). If the fixed ones suffice, both branches on it fail at once.
   */
  #findProof(variable: number): LinearForm | undefined {
    const { lower, upper } = this.#simplex;
    const fixed = [...lower.keys()].filter((each) => lower[each] && lower[each].value === upper[each]?.value);
    const isAtBound = (each: number): boolean => [lower[each]?.value, upper[each]?.value].includes(this.valueOf(each));
    const support = [...this.#simplex.supportOf(variable)];
    const ordered = new Set([...fixed, ...support.filter(isAtBound), ...support]);
    const formOf = (each: number): LinearForm => this.#simplex.sums[each] ?? new Map([[each, 1n]]);
    // Equations that are not connected to the variable say nothing of it, and there may be thousands.
    const classes = new UnionFind(lower.length);
    for (const each of ordered) for (const other of this.#simplex.sums[each]?.keys() ?? []) classes.union(each, other);
    this.#budget.tick(lower.length + 4 * ordered.size);
    const equations = [...ordered]
      .filter((each) => classes.find(each) === classes.find(variable))
      .map((each): LinearEquation => ({ form: formOf(each), constant: this.valueOf(each) }));
    return findFractionalForm(equations, this.#budget);
  }

  #atomOf(literal: Literal): Atom | undefined {
    return literal >> 1 < this.#atoms.length ? this.#atoms[literal >> 1] : undefined;
  }

  #variableFor(form: LinearForm, key: string): number {
    let variable = this.#sums.get(key);
    if (variable === undefined) {
      variable = this.#simplex.addSum(form);
      this.#sums.set(key, variable);
      this.#atomsByVariable.push([]);
    }
    return variable;
  }

  /** Imposes the next literal of the trail, or returns two bounds that cross. */
  #impose(literal: Literal): Bound[] | undefined {
    const atom = this.#atomOf(literal);
    if (atom !== undefined) {
      const { variable, limit } = atom;
      const { lower, upper } = this.#simplex;
      const isUpper = literal === atom.literal;
      const bound = { value: isUpper ? limit : limit + 1n, reason: literal };
      const bounds = isUpper ? upper : lower;
      const [previous, opposite] = [bounds[variable], (isUpper ? lower : upper)[variable]];
      if (previous === undefined || (isUpper ? bound.value < previous.value : bound.value > previous.value)) {
        if (opposite && (isUpper ? bound.value < opposite.value : bound.value > opposite.value))
          return [bound, opposite];
        this.#changes.push({ bounds, variable, previous, height: this.#imposed });
        bounds[variable] = bound;
        this.#simplex.tighten(variable);
      }
    }
    this.#imposed++;
    return undefined;
  }
}
