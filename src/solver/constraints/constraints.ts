import { optionsOf, requireCount, requireIterable, requireString, wrongArgument } from "../../core/arguments.js";
import { ArgumentError, LimitError } from "../../core/errors.js";
import { Budget, type Limits } from "../../core/limits.js";
import type { Source } from "../../dialects/registry.js";
import { FUNCTION_SORT, NO_OPERANDS, type ScriptTerm, type Sort } from "../../smt/script/script-term.js";
import { AssertionStack } from "../commands/assertion-stack.js";
import { shrinkCore } from "../reduction/core.js";
import { Statistics } from "../statistics.js";
import { type LanguageLike, node, patternNode } from "./nodes.js";
import { printScript } from "./printing.js";
import { type CheckResult, type ConstraintModel, modelOf, provedOptima, reasonOf } from "./results.js";
import {
  type BooleanOperand,
  BooleanTerm,
  type IntegerOperand,
  IntegerTerm,
  nodeOf,
  RegexTerm,
  type StringOperand,
  StringTerm,
  termOf,
} from "./terms.js";

/** The sorts that a function can take and give. */
export type SortName = "string" | "integer" | "boolean";
type OperandOf<Name> = Name extends "string" ? StringOperand : Name extends "integer" ? IntegerOperand : BooleanOperand;
type TermOf<Name> = Name extends "string" ? StringTerm : Name extends "integer" ? IntegerTerm : BooleanTerm;

const SORTS: ReadonlyMap<SortName, Sort> = /* @__PURE__ */ new Map([
  ["string", "String"],
  ["integer", "Int"],
  ["boolean", "Bool"],
]);

/** Conditions on strings, integers and Booleans, and a search for values that meet them all. */
export class Constraints {
  readonly #limits: Limits;
  readonly #stack: AssertionStack;
  readonly #variables = new Map<string, ScriptTerm>();
  /** The terms as they were given, for a core to name. */
  readonly #given = new WeakMap<ScriptTerm, BooleanTerm>();

  /** The limits apply to each check, value and core. */
  constructor(limits?: Limits) {
    const { timeoutMs, maxStates } = new Budget(optionsOf(limits));
    this.#limits = { timeoutMs, maxStates };
    this.#stack = new AssertionStack(maxStates);
  }

  /** The string variable of this name. The same name gives the same variable, and `pop` does not end it. */
  string(name: string): StringTerm {
    return new StringTerm(this.#variable(name, "String"));
  }

  /** The integer variable of this name. */
  integer(name: string): IntegerTerm {
    return new IntegerTerm(this.#variable(name, "Int"));
  }

  /** The Boolean variable of this name. */
  boolean(name: string): BooleanTerm {
    return new BooleanTerm(this.#variable(name, "Bool"));
  }

  /** A new function, of which nothing is known but that equal arguments give equal results. */
  function<const Parameters extends readonly [SortName, ...SortName[]], Result extends SortName>(
    name: string,
    parameters: Parameters,
    result: Result,
  ): (...operands: { [Index in keyof Parameters]: OperandOf<Parameters[Index]> }) => TermOf<Result> {
    const [sort, ...sorts] = [result, ...requireIterable("parameters", parameters)].map((each) => {
      const found = SORTS.get(each);
      if (found === undefined) throw wrongArgument("a sort", '"string", "integer" or "boolean"', each);
      return found;
    });
    if (sorts.length === 0) throw new ArgumentError("a function needs at least one parameter");
    const symbol = node("variable", FUNCTION_SORT, NO_OPERANDS, requireString("name", name));
    return (...operands) => {
      if (operands.length !== sorts.length)
        throw wrongArgument("the number of arguments", `${sorts.length}`, operands.length);
      return termOf(
        node("apply", sort, [symbol, ...sorts.map((each, i) => nodeOf(operands[i], each))]),
      ) as TermOf<Result>;
    };
  }

  /** A plain value as a term, for the left of a method. */
  constant(value: string): StringTerm;
  constant(value: number | bigint): IntegerTerm;
  constant(value: boolean): BooleanTerm;
  constant(value: unknown): unknown {
    return termOf(nodeOf(value));
  }

  /** The strings of a language, or those that a pattern matches from start to end. */
  regex(pattern: Source | LanguageLike): RegexTerm {
    return new RegexTerm(patternNode(pattern, true));
  }

  /** Whether no two of the terms are equal. */
  distinct(terms: readonly StringOperand[] | readonly IntegerOperand[] | readonly BooleanOperand[]): BooleanTerm {
    const items = [...requireIterable<unknown>("terms", terms)];
    if (items.length < 2) return this.constant(true);
    const { sort } = nodeOf(items[0]);
    return new BooleanTerm(
      node(
        "distinct",
        "Bool",
        items.map((item) => nodeOf(item, sort)),
      ),
    );
  }

  /** Whether a condition holds for every integer from `start` up to `end`, which is left out. */
  forAll(start: IntegerOperand, end: IntegerOperand, condition: (index: IntegerTerm) => BooleanOperand): BooleanTerm {
    const index = new IntegerTerm(node("bound", "Int", NO_OPERANDS));
    const body = index.ge(start).and(index.lt(end)).implies(condition(index));
    return new BooleanTerm(node("forall", "Bool", [body.node, index.node]));
  }

  /** Whether a condition holds for some integer from `start` up to `end`, which is left out. */
  exists(start: IntegerOperand, end: IntegerOperand, condition: (index: IntegerTerm) => BooleanOperand): BooleanTerm {
    return this.forAll(start, end, (index) => conditionOf(condition(index)).not()).not();
  }

  /** Adds constraints. If one is no condition, none is added. */
  add(...constraints: BooleanOperand[]): this {
    for (const term of this.#accept(constraints)) this.#stack.assert(term);
    return this;
  }

  /** Asks for the least value of a term, among the solutions that are best for the objectives added before it. */
  minimize(term: IntegerOperand): this {
    this.#stack.objectives.push({ goal: "minimize", term: nodeOf(term, "Int") });
    return this;
  }

  /** Asks for the greatest value of a term, in the same way. */
  maximize(term: IntegerOperand): this {
    this.#stack.objectives.push({ goal: "maximize", term: nodeOf(term, "Int") });
    return this;
  }

  /** Marks the present constraints and objectives, for `pop` to go back to. */
  push(): this {
    this.#stack.push(1);
    return this;
  }

  /** Takes back what was added since the last `push`, or since the last `count` of them. */
  pop(count = 1): this {
    const { depth } = this.#stack;
    if (requireCount("count", count) > depth) throw new ArgumentError(`cannot pop ${count} of ${depth} levels`);
    this.#stack.pop(count);
    return this;
  }

  /** Looks for values that meet the constraints, and the assumptions, which hold for this check alone. */
  check(...assumptions: BooleanOperand[]): CheckResult {
    const [stack, limits] = [this.#stack, this.#limits];
    const terms = this.#accept(assumptions);
    try {
      return stack.assuming(terms, (): CheckResult => {
        const finding = stack.check(new Statistics(), new Budget(limits));
        if (finding.answer === "unsat") return this.#refutation(finding.premises);
        const model = finding.solution && modelOf(finding.solution, limits);
        if (finding.answer === "sat")
          return { answer: "sat", optima: provedOptima(finding.solution.optima), ...(model as ConstraintModel) };
        return { answer: "unknown", reason: reasonOf(finding.obstacle), ...(model && { best: model }) };
      });
    } catch (error) {
      if (error instanceof LimitError) return { answer: "unknown", reason: error.message };
      throw error;
    }
  }

  /** The variables, constraints and objectives as an SMT-LIB script that ends with `(check-sat)`. */
  toSmtLib(): string {
    const { assertions, objectives } = this.#stack;
    return printScript(this.#variables.values(), assertions, objectives, new Budget(this.#limits));
  }

  #variable(name: string, sort: Sort): ScriptTerm {
    const variable = this.#variables.get(requireString("name", name)) ?? node("variable", sort, NO_OPERANDS, name);
    if (variable.sort !== sort) throw wrongArgument("name", "one that no variable of another sort has", name);
    this.#variables.set(name, variable);
    return variable;
  }

  #accept(operands: readonly BooleanOperand[]): ScriptTerm[] {
    return operands.map(conditionOf).map((term) => {
      this.#given.set(term.node, term);
      return term.node;
    });
  }

  #refutation(premises: readonly ScriptTerm[]): CheckResult {
    const [given, limits] = [this.#given, this.#limits];
    const suspects = premises.filter((term) => given.has(term)).map((term) => ({ term }));
    let core: BooleanTerm[] | undefined;
    return {
      answer: "unsat",
      get core() {
        core ??= shrinkCore(suspects, [], new Budget(limits)).map(({ term }) => given.get(term) as BooleanTerm);
        return core;
      },
    };
  }
}

function conditionOf(operand: BooleanOperand): BooleanTerm {
  return operand instanceof BooleanTerm ? operand : new BooleanTerm(nodeOf(operand, "Bool"));
}
