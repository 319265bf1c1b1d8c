import { atomOf, conjunctsOfFormula, type Expr } from "./expr.js";
import type { Rewriter } from "./rewriter.js";
import { Substitution } from "./substitution.js";

/** What the literals among the conjuncts of a formula say. */
export class Facts {
  readonly #make: Rewriter;
  readonly #conjuncts: readonly Expr[];
  readonly #truths = new Map<Expr, boolean>();
  /** By a sum without its offset. */
  readonly #ranges = new Map<Expr, { min?: bigint; max?: bigint }>();

  constructor(make: Rewriter, formula: Expr) {
    this.#make = make;
    this.#conjuncts = conjunctsOfFormula(formula);
    for (const conjunct of this.#conjuncts) {
      const atom = atomOf(conjunct);
      if (atom.operator !== "or") this.#truths.set(atom, atom === conjunct);
      if (atom.operator !== "<=") continue;
      const [sum, limit] = this.#sidesOf(atom);
      const range = this.#ranges.get(sum) ?? {};
      if (atom === conjunct && (range.max === undefined || limit < range.max)) range.max = limit;
      if (atom !== conjunct && (range.min === undefined || limit >= range.min)) range.min = limit + 1n;
      this.#ranges.set(sum, range);
    }
  }

  /** The sums that the facts say are 0. */
  zeros(): Expr[] {
    const fixed = [...this.#ranges].filter(([, { min, max }]) => min === max);
    return fixed.map(([sum, { min }]) => this.#make.minus(sum, min as bigint));
  }

  /** The formula, with each atom that the facts decide replaced by its truth value inside the other conjuncts. */
  simplify(): Expr {
    const make = this.#make;
    const decided = new Substitution(make, (expr) => {
      if (expr.operator === "and" || expr.operator === "or" || expr.operator === "not") return undefined;
      const truth = this.#truthOf(expr);
      return truth === undefined ? expr : make.literal(truth);
    });
    return make.all(
      this.#conjuncts.map((conjunct) => (conjunct.operator === "or" ? decided.apply(conjunct) : conjunct)),
    );
  }

  #truthOf(atom: Expr): boolean | undefined {
    if (atom.operator !== "<=") return this.#truths.get(atom);
    const [sum, limit] = this.#sidesOf(atom);
    const { min, max } = this.#ranges.get(sum) ?? {};
    if (max !== undefined && max <= limit) return true;
    return min !== undefined && min > limit ? false : undefined;
  }

  /** A comparison as `sum ≤ limit`. */
  #sidesOf({ operands: [term] }: Expr): [sum: Expr, limit: bigint] {
    return [term.offset === 0n ? term : this.#make.minus(term, term.offset), -term.offset];
  }
}
