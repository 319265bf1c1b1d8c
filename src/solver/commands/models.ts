import { checkStringLength } from "../../core/limits.js";
import { AbstractValues } from "../../smt/script/abstract-values.js";
import { indexOfElement } from "../../smt/script/enumerations.js";
import { Unspecified, type Value } from "../../smt/script/operations.js";
import type { UserFunction } from "../../smt/script/scope.js";
import { type DeclaredSort, isNativeSort, NO_OPERANDS, ScriptTerm, type Sort } from "../../smt/script/script-term.js";
import { printSymbol } from "../../smt/script/symbols.js";
import type { SmtString } from "../../smt/values/smt-string.js";
import { Model } from "../model.js";
import type { Optimum, Solution } from "../reduction/optimization.js";
import { printAnyValue, printInteger, printValue, rewrite } from "./printing.js";
import type { Command } from "./session.js";
import { noteOn } from "./transcript.js";

function currentSolution({ session: { outcome }, scanner, start }: Command): Solution {
  if (outcome?.answer !== "unsat" && outcome?.solution !== undefined) return outcome.solution;
  throw scanner.error("CommandInvalid", "there is no model: check-sat must answer sat first", start);
}

function isOutside(value: Value, sort: Sort | DeclaredSort): boolean {
  if (typeof sort === "string" || sort.constructors === undefined) return false;
  return sort.constructors[indexOfElement(value as SmtString)] === undefined;
}

/** Prints the values that the latest check found. */
class ModelPrinter {
  readonly #command: Command;
  readonly #solution: Solution;
  readonly #model: Model;

  constructor(command: Command) {
    this.#command = command;
    this.#solution = currentSolution(command);
    this.#model = new Model(this.#solution.assignment, command.session.newBudget());
  }

  /** The value of a term. */
  term(term: ScriptTerm): string {
    const value = this.#model.evaluate(term);
    if (!(value instanceof Unspecified)) return this.#value(value, term.writtenSort);
    throw this.#command.scanner.error("CommandInvalid", noteOn(value.term, value.reason).reason, this.#command.start);
  }

  /** The body of a declared function: an `ite` for each row of its table, on the parameters `x0`, `x1` and so on. */
  table({ signature: { parameters, result }, symbol }: UserFunction): string {
    if (symbol === undefined) return printAnyValue(result);
    const { scope } = this.#command.session.stack;
    const otherwise = this.term(symbol.derive("variable", scope.resolve(result), NO_OPERANDS));
    let [text, depth] = ["", 0];
    for (const row of this.#solution.assignment.functions.get(symbol)?.rows ?? []) {
      // An operand that has no value here, in a term that does not matter, may have been given any string.
      if (row.operands.some((operand, i) => isOutside(operand, scope.resolve(parameters[i])))) continue;
      const value = this.#value(row.result, result);
      if (value === otherwise) continue;
      const tests = row.operands.map((operand, i) => `(= ${this.parameter(i)} ${this.#value(operand, parameters[i])})`);
      text += `(ite ${tests.length === 1 ? tests[0] : `(and ${tests.join(" ")})`} ${value} `;
      checkStringLength(text.length);
      depth++;
    }
    return `${text}${otherwise}${")".repeat(depth)}`;
  }

  /** The name of a parameter, which must not hide a constructor. */
  parameter(index: number): string {
    let name = `x${index}`;
    while ((this.#command.session.stack.scope.symbols.get(name) as ScriptTerm | undefined)?.operator === "literal")
      name += "_";
    return name;
  }

  #value(value: Value, name: Sort): string {
    const sort = this.#command.session.stack.scope.resolve(name);
    if (typeof sort === "string") return printValue(value, this.#model.store);
    if (sort.constructors !== undefined) return printSymbol(sort.constructors[indexOfElement(value as SmtString)]);
    const element = AbstractValues.of(sort).nameOf(value as SmtString, `@${name.replaceAll("|", "")}_`);
    return `(as ${printSymbol(element)} ${name})`;
  }
}

/** `(get-model)`. It defines every declared constant and function. */
export function getModel(command: Command): string {
  command.scanner.expect(")");
  const printer = new ModelPrinter(command);
  let text = "(";
  for (const [name, meaning] of command.session.stack.scope.symbols) {
    let definition: string;
    if (meaning instanceof ScriptTerm) {
      const { operator, value, sort, writtenSort } = meaning;
      if (operator !== "variable" || value !== name) continue;
      definition = `() ${writtenSort} ${isNativeSort(sort) ? printer.term(meaning) : printAnyValue(sort)}`;
    } else {
      if (meaning.body !== undefined) continue;
      const { parameters, result } = meaning.signature;
      const list = parameters.map((sort, i) => `(${printer.parameter(i)} ${sort})`);
      definition = `(${list.join(" ")}) ${result} ${printer.table(meaning)}`;
    }
    text += `\n  (define-fun ${printSymbol(name)} ${definition})`;
    checkStringLength(text.length);
  }
  return `${text}\n)`;
}

/** `(get-value (` term+ `))` */
export function getValue(command: Command): string {
  const { scanner, reader, session } = command;
  const asked: { term: ScriptTerm; written: string }[] = [];
  scanner.expect("(");
  while (scanner.next() !== ")" || asked.length === 0) {
    scanner.back();
    const start = scanner.start;
    const term = reader.read();
    session.stack.scope.charge(1);
    asked.push({ term, written: rewrite(scanner, start) });
  }
  scanner.expect(")");
  const printer = new ModelPrinter(command);
  let text = "";
  for (const { term, written } of asked) {
    text += `${text === "" ? "" : "\n "}(${written} ${printer.term(term)})`;
    checkStringLength(text.length);
  }
  return `(${text})`;
}

/** `(get-objectives)`, in Z3's format. */
export function getObjectives(command: Command): string {
  command.scanner.expect(")");
  const { optima } = currentSolution(command);
  const lines = command.session.stack.objectives.map(
    ({ goal, written }, i) => ` (${written} ${printOptimum(optima[i], goal === "maximize")})\n`,
  );
  checkStringLength(lines.reduce((length, line) => length + line.length, 0));
  return `(objectives\n${lines.join("")})`;
}

function printOptimum(optimum: Optimum, isMaximum: boolean): string {
  const print = (bound: bigint | undefined, isUpper: boolean): string =>
    bound !== undefined ? printInteger(bound) : isUpper ? "oo" : "(* (- 1) oo)";
  if (optimum === "unbounded") return print(undefined, isMaximum);
  const [low, high] = [print(optimum.low, false), print(optimum.high, true)];
  return low === high ? low : `(interval ${low} ${high})`;
}
