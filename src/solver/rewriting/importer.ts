import { remember } from "../../core/remember.js";
import { Evaluator } from "../../smt/script/evaluator.js";
import { Unspecified } from "../../smt/script/operations.js";
import { flattenOperands, NO_OPERANDS, type ScriptTerm } from "../../smt/script/script-term.js";
import { TermFold } from "../../smt/script/term-fold.js";
import type { Expr } from "./expr.js";
import { MAX_DEPTH } from "./expr-table.js";
import type { Rewriter } from "./rewriter.js";

const ASSOCIATIVE: ReadonlySet<string> = /* @__PURE__ */ new Set(["and", "or", "+", "str.++", "re.++", "re.union"]);

/** A use of a declared function. A variable stands for its result, so most of the solver need not know of it. */
export interface Application {
  /** The variable that stands for the function. */
  readonly symbol: Expr;
  readonly operands: readonly Expr[];
  readonly result: Expr;
}

/** Brings the terms of a script into normal form. One that has no meaning here becomes a new variable. */
export class Importer extends TermFold<Expr> {
  /** The term that stands for each declared constant. */
  readonly variables: Map<ScriptTerm, Expr> = new Map();
  /** What the variables equal that stand for deep parts of the terms. These hold wherever the terms are used. */
  readonly namings: Expr[] = [];
  /** By the function and its operands. */
  readonly applications: Map<string, Application> = new Map();
  readonly #make: Rewriter;
  readonly #evaluator: Evaluator;

  constructor(make: Rewriter) {
    super();
    this.#make = make;
    this.#evaluator = new Evaluator(make.store);
  }

  /** The normal form of a term. */
  import(term: ScriptTerm): Expr {
    return this.fold(term);
  }

  /** Makes a constant that no imported term holds yet stand for `body`. False for a string, which `eliminateVariables` does better. */
  define(variable: ScriptTerm, body: ScriptTerm): boolean {
    if (variable.sort === "String") return false;
    this.variables.set(variable, this.fold(body));
    return true;
  }

  protected operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    if (term.isGround || term.operator === "foreign") return NO_OPERANDS;
    return ASSOCIATIVE.has(term.operator) ? flattenOperands(term) : term.operands;
  }

  protected combine(term: ScriptTerm, operands: Expr[]): Expr {
    const expr = this.#convert(term, operands);
    if (expr.depth < MAX_DEPTH / 8 || expr.sort === "RegLan") return expr;
    const name = this.#make.variable(expr.sort);
    this.namings.push(this.#make.equal(name, expr));
    return name;
  }

  #convert(term: ScriptTerm, operands: Expr[]): Expr {
    const make = this.#make;
    if (term.isGround || term.operator === "foreign") {
      const value = this.#evaluator.evaluate(term);
      return value instanceof Unspecified ? make.variable(term.sort) : make.literal(value);
    }
    const [first, second] = operands;
    const chain = (relate: (left: Expr, right: Expr) => Expr): Expr =>
      operands.length === 2
        ? relate(first, second)
        : make.all(operands.slice(1).map((right, i) => relate(operands[i], right)));
    switch (term.operator) {
      case "variable":
        if (!this.variables.has(term)) this.variables.set(term, make.variable(term.sort));
        return this.variables.get(term) as Expr;
      case "not":
        return make.not(first);
      case "=>":
        return make.any(operands.map((item, i) => (i < operands.length - 1 ? make.not(item) : item)));
      case "xor":
        return operands.reduce((left, right) => make.equal(left, make.not(right)));
      case "ite":
        return make.ite(first, second, operands[2]);
      case "=":
        return chain((left, right) => make.equal(left, right));
      case "distinct":
        return make.all(
          operands.flatMap((right, i) => operands.slice(0, i).map((left) => make.not(make.equal(left, right)))),
        );
      case "<":
        return chain((left, right) => make.below(left, right));
      case "<=":
        return chain((left, right) => make.atMost(left, right));
      case ">":
        return chain((left, right) => make.below(right, left));
      case ">=":
        return chain((left, right) => make.atMost(right, left));
      case "+":
        return make.sum(operands);
      case "-":
        return make.sum(
          operands,
          operands.map((_, i) => (i === 0 && operands.length > 1 ? 1n : -1n)),
        );
      case "*":
      case "div":
        return operands.reduce((left, right) => make.apply(term.operator, [left, right]));
      case "abs":
        return make.ite(make.below(first, 0n), make.minus(0n, first), first);
      case "divisible":
        return make.equal(make.apply("mod", operands), 0n);
      case "str.<":
        return chain((left, right) => make.apply("str.<", [left, right]));
      case "str.<=":
        return chain((left, right) => make.not(make.apply("str.<", [right, left])));
      case "str.at":
        return make.substring(first, second, 1n);
      case "str.indexof":
        return make.apply("str.indexof", [first, second, operands[2] ?? make.literal(0n)]);
      case "apply": {
        const create = (): Application => ({
          symbol: first,
          operands: operands.slice(1),
          result: make.variable(term.sort),
        });
        return remember(this.applications, `${operands.map(({ id }) => id)}`, create).result;
      }
      case "str.is_digit":
        return make.member(first, make.store.range(0x30, 0x39));
      default:
        return make.apply(term.operator, operands);
    }
  }
}
