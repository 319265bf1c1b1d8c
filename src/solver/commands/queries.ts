import { LimitError } from "../../core/errors.js";
import { checkStringLength } from "../../core/limits.js";
import { Unspecified } from "../../smt/script/operations.js";
import { isNativeSort, ScriptTerm } from "../../smt/script/script-term.js";
import { printSymbol } from "../../smt/script/symbols.js";
import type { Assignment } from "../assignment.js";
import { Model, ShownModel } from "../model.js";
import { printAnyValue, printValue, rewrite } from "./printing.js";
import type { Command, Outcome, Suspect } from "./session.js";
import type { Note } from "./transcript.js";

/** `(check-sat)` */
export function checkSat(command: Command): string {
  command.scanner.expect(")");
  return answer(command, []);
}

/** `(check-sat-assuming (` term* `))`. Any Boolean term is taken, not only the standard's literals. */
export function checkSatAssuming(command: Command): string {
  const { scanner, reader, session } = command;
  const assumptions: Suspect[] = [];
  scanner.expect("(");
  while (scanner.next() !== ")") {
    scanner.back();
    const start = scanner.start;
    session.stack.scope.charge(1);
    assumptions.push({ term: reader.read("Bool"), written: rewrite(scanner, start) });
  }
  scanner.expect(")");
  const terms = assumptions.map(({ term }) => term);
  return session.stack.assuming(terms, () => answer(command, assumptions));
}

function answer(command: Command, assumptions: readonly Suspect[]): string {
  const { session, transcript } = command;
  session.statistics.count("checks");
  let outcome = findOutcome(command, assumptions);
  if (outcome.answer === "sat" && session.options.checkModels) {
    const note = findViolation(command, outcome.assignment);
    if (note !== undefined) {
      transcript.printError(note);
      outcome = { answer: "unknown", note };
    }
  }
  if (outcome.answer === "unknown") transcript.note(outcome.note);
  session.outcome = outcome;
  transcript.answers.push(outcome.answer);
  return outcome.answer;
}

function findOutcome({ session, scanner, start }: Command, assumptions: readonly Suspect[]): Outcome {
  try {
    const decision = session.stack.check(session.statistics, session.newBudget());
    if (decision.answer === "unsat") return { answer: "unsat", assumptions };
    if (decision.answer === "unknown")
      return { answer: "unknown", note: noteOn(decision.obstacle.term, decision.obstacle.reason) };
    const note = session.stack.rejection;
    return note === undefined ? { answer: "sat", assignment: decision.solution } : { answer: "unknown", note };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { answer: "unknown", note: { source: scanner.source, start, reason: error.message } };
  }
}

function noteOn({ source, start, end }: ScriptTerm, reason: string): Note {
  return { source, start, reason: `${reason}: ${source.excerpt(start, end)}` };
}

function findViolation(command: Command, assignment: Assignment): Note | undefined {
  const model = new Model(assignment, command.session.newBudget());
  try {
    const violated = command.session.stack.assertions.find((term) => model.evaluate(term) !== true);
    return violated && noteOn(violated, "the model fails an assertion");
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const reason = `the model was not checked: ${error.message}`;
    command.transcript.note({ source: command.scanner.source, start: command.start, reason });
    return undefined;
  }
}

function currentModel({ session, scanner, start }: Command): Model {
  if (session.outcome?.answer === "sat") return new ShownModel(session.outcome.assignment, session.newBudget());
  throw scanner.error("CommandInvalid", "there is no model: check-sat must answer sat first", start);
}

/** `(get-model)`. It defines every declared constant and function. */
export function getModel(command: Command): string {
  command.scanner.expect(")");
  const model = currentModel(command);
  let text = "(";
  for (const [name, meaning] of command.session.stack.scope.symbols) {
    let definition: string;
    if (meaning instanceof ScriptTerm) {
      const { operator, value, sort } = meaning;
      if (operator !== "variable" || value !== name) continue;
      definition = `() ${sort} ${isNativeSort(sort) ? printValueOf(meaning, model, command) : printAnyValue(sort)}`;
    } else {
      if (meaning.body !== undefined) continue;
      const { parameters, result } = meaning.signature;
      definition = `(${parameters.map((sort, i) => `(x${i} ${sort})`).join(" ")}) ${result} ${printAnyValue(result)}`;
    }
    text += `\n  (define-fun ${printSymbol(name)} ${definition})`;
    checkStringLength(text.length);
  }
  return `${text}\n)`;
}

/** `(get-assertions)` */
export function getAssertions({ session: { stack, settings }, scanner, start }: Command): string {
  scanner.expect(")");
  if (settings.get(":produce-assertions") !== "true" || stack.texts.size < stack.assertions.length) {
    throw scanner.error("CommandInvalid", "set :produce-assertions to true before the first assertion", start);
  }
  const texts = [...stack.texts.values()];
  checkStringLength(texts.reduce((length, text) => length + text.length, 0));
  return `(${texts.join("\n ")})`;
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
  const model = currentModel(command);
  let text = "";
  for (const { term, written } of asked) {
    text += `${text === "" ? "" : "\n "}(${written} ${printValueOf(term, model, command)})`;
    checkStringLength(text.length);
  }
  return `(${text})`;
}

function printValueOf(term: ScriptTerm, model: Model, { scanner, start }: Command): string {
  const value = model.evaluate(term);
  if (!(value instanceof Unspecified)) return printValue(value, model.store);
  throw scanner.error("CommandInvalid", noteOn(value.term, value.reason).reason, start);
}
