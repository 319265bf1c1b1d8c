import { remember } from "../../core/remember.js";
import { atomOf, type Expr } from "../rewriting/expr.js";
import type { Application } from "../rewriting/importer.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { type Literal, negate, type SatSolver } from "../search/sat-solver.js";
import { type Clash, CongruenceClosure } from "./congruence-closure.js";

/** A clash with a chain this long is also learned link by link. */
const LONG_CHAIN = 4;

/** What a literal says of two nodes. Any predicate but `=` is a function whose result equals true or false. */
interface Claim {
  readonly left: number;
  readonly right: number;
  readonly areEqual: boolean;
}

/**
 * Equality as a theory of the clause-learning search. It knows of a function only that equal operands give equal
 * results, and so finds many conflicts before any string is laid out.
 */
export class EqualityTheory {
  readonly #make: Rewriter;
  readonly #solver: SatSolver;
  readonly #closure: CongruenceClosure;
  readonly #nodes = new Map<Expr, number>();
  /** By literal. */
  readonly #claims: (Claim | undefined)[] = [];
  /** For each claim in force, its place on the trail and the closure's mark before it. */
  readonly #changes: { readonly height: number; readonly mark: number }[] = [];
  #imposed = 0;
  #isContradictory = false;
  /** By two nodes: the literal that a chain of equalities between them implies. */
  readonly #shortcuts = new Map<string, Literal>();
  readonly #learned = new Set<string>();
  readonly #longClashes: Clash[] = [];

  constructor(make: Rewriter, solver: SatSolver) {
    this.#make = make;
    this.#solver = solver;
    this.#closure = new CongruenceClosure(make.store.budget);
  }

  /** Gives a literal the meaning of a Boolean variable, a predicate on strings, or the negation of either. */
  addLiteral(literal: Literal, formula: Expr): void {
    const atom = atomOf(formula);
    const isEquation = atom.operator === "=";
    const sides = isEquation ? atom.operands : [atom, this.#make.literal(atom === formula)];
    const [left, right] = sides.map((side) => this.#nodeOf(side));
    if (this.#solver.isTrue(literal)) this.truncate(0);
    while (this.#claims.length <= literal) this.#claims.push(undefined);
    this.#claims[literal] = { left, right, areEqual: !isEquation || atom === formula };
  }

  /** Adds for good that a declared function has a result. */
  addApplication({ symbol, operands, result }: Application): void {
    const [resultNode, ...operandNodes] = [result, ...operands].map((each) => this.#nodeOf(each));
    this.truncate(0);
    const node = this.#closure.add(`${symbol.id}`, operandNodes, false);
    this.#isContradictory ||= this.#closure.merge(node, resultNode, "given") !== undefined;
  }

  /** Whether the literals in force settle one, and how. */
  meets(literal: Literal): boolean | undefined {
    const claim = this.#claimOf(literal);
    const areEqual = claim && this.#closure.areEqual(claim.left, claim.right);
    return areEqual === undefined ? undefined : areEqual === claim?.areEqual;
  }

  /** Forgets the literals of the trail from this height on. */
  truncate(height: number): void {
    this.#imposed = Math.min(this.#imposed, height);
    for (let last = this.#changes.at(-1); last !== undefined && last.height >= height; last = this.#changes.at(-1)) {
      this.#closure.undo(last.mark);
      this.#changes.pop();
    }
  }

  /** Literals of the trail that cannot hold together, or `undefined` if it finds none. */
  findConflict(trail: readonly Literal[]): Literal[] | undefined {
    if (this.#isContradictory) return [];
    for (const closure = this.#closure; this.#imposed < trail.length; this.#imposed++) {
      const literal = trail[this.#imposed];
      const claim = this.#claimOf(literal);
      if (claim === undefined) continue;
      this.#changes.push({ height: this.#imposed, mark: closure.mark() });
      const { left, right, areEqual } = claim;
      const clash = areEqual ? closure.merge(left, right, literal) : closure.separate(left, right, literal);
      if (clash === undefined) continue;
      this.truncate(this.#imposed);
      this.#make.statistics.count("congruence-closure");
      if (clash.chain.length >= LONG_CHAIN) this.#longClashes.push(clash);
      return [...new Set([...clash.closing, ...clash.chain.flatMap(({ reasons }) => reasons)])];
    }
    return undefined;
  }

  /**
   * Adds, for each link of a long chain, that the start equals the node after it if it equals the one before. There can
   * be exponentially many chains between two nodes, as in a row of diamonds, but they share these few clauses.
   */
  learnTransitivity(): void {
    for (const { start, chain, closing } of this.#longClashes.splice(0)) {
      let soFar: Literal[] = [];
      for (const { to, reasons } of chain) {
        const shortcut = remember(this.#shortcuts, `${start} ${to}`, () => this.#solver.addVariable());
        this.#learn([...soFar, ...reasons], [shortcut]);
        soFar = [shortcut];
      }
      this.#learn([...soFar, ...closing], []);
    }
  }

  #learn(premises: readonly Literal[], conclusion: readonly Literal[]): void {
    const clause = [...new Set(premises.map(negate)), ...conclusion];
    const key = clause.join();
    if (this.#learned.has(key)) return;
    this.#make.store.budget.addStates(3 + (clause.length >> 3));
    this.#learned.add(key);
    this.#solver.addClause(clause);
  }

  #claimOf(literal: Literal): Claim | undefined {
    return literal < this.#claims.length ? this.#claims[literal] : undefined;
  }

  /** Integers and regexes are not looked into, and nor are connectives. */
  #nodeOf(expr: Expr): number {
    return remember(this.#nodes, expr, () => {
      const isFunction = expr.sort === "String" || (expr.sort === "Bool" && expr.operator.startsWith("str."));
      const operands = isFunction ? expr.operands.map((operand) => this.#nodeOf(operand)) : [];
      if (operands.length > 0) this.truncate(0);
      return this.#closure.add(expr.operator, operands, expr.isLiteral && expr.sort !== "RegLan");
    });
  }
}
