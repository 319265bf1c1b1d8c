import { remember } from "../../core/remember.js";
import { UnionFind } from "../union-find.js";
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

/** The differences of two integers that each case of a disjunction makes 0, perhaps by way of others: a diamond. */
export function sharedZerosOf(make: Rewriter, { operands: cases }: Expr): Expr[] {
  if (cases.some(({ operator }) => operator !== "and")) return [];
  let groups: Expr[][] | undefined;
  for (const each of cases) {
    const pairs = new Facts(make, each)
      .zeros()
      .filter(
        ({ coefficients: [a, b, other], offset }) => a === 1n && b === -1n && other === undefined && offset === 0n,
      );
    const [classes, numbers] = [new UnionFind(), new Map<Expr, number>()];
    const numberOf = (term: Expr): number => remember(numbers, term, () => numbers.size);
    for (const { summands } of pairs) classes.union(numberOf(summands[0]), numberOf(summands[1]));
    groups = (groups ?? [[...numbers.keys()]])
      .flatMap((group) => classes.group(group, numberOf))
      .filter(({ length }) => length > 1);
    if (groups.length === 0) break;
  }
  return (groups ?? []).flatMap(([first, ...others]) => others.map((other) => make.minus(first, other)));
}
