import { LimitError } from "../../core/errors.js";
import { checkStringLength } from "../../core/limits.js";
import { Unspecified } from "../../smt/script/operations.js";
import { REFERENCE_COST } from "../../smt/script/scope.js";
import { isNativeSort, ScriptTerm } from "../../smt/script/script-term.js";
import { printSymbol } from "../../smt/script/symbols.js";
import type { Assignment } from "../assignment.js";
import { Model } from "../model.js";
import { printAnyValue, printValue } from "./printing.js";
import type { Command, Outcome } from "./session.js";
import { escapeText, type Note } from "./transcript.js";

/** `(check-sat)` */
export function checkSat(command: Command): string {
  command.scanner.expect(")");
  return answer(command);
}

/** `(check-sat-assuming (` term* `))`. Any Boolean term is taken, not only the standard's literals. */
export function checkSatAssuming(command: Command): string {
  const { scanner, reader, session } = command;
  const terms: ScriptTerm[] = [];
  scanner.expect("(");
  while (scanner.next() !== ")") {
    scanner.back();
    session.stack.scope.charge(REFERENCE_COST);
    terms.push(reader.read("Bool"));
  }
  scanner.expect(")");
  return session.stack.assuming(terms, () => answer(command));
}

function answer(command: Command): string {
  const { session, transcript } = command;
  session.statistics.count("checks");
  let outcome = findOutcome(command);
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

function findOutcome({ session, scanner, start }: Command): Outcome {
  try {
    const verdict = session.stack.check(session.statistics, session.newBudget());
    if (verdict === undefined) return { answer: "unsat" };
    if (verdict instanceof Unspecified) return { answer: "unknown", note: noteOn(verdict.term, verdict.reason) };
    const note = session.stack.rejection;
    return note === undefined ? { answer: "sat", assignment: verdict } : { answer: "unknown", note };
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
  if (session.outcome?.answer === "sat") return new Model(session.outcome.assignment, session.newBudget());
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
    asked.push({ term, written: rewrite(command, start) });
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

/** The tokens from `start` to the current one, without the comments and line ends between them. */
function rewrite({ scanner }: Command, start: number): string {
  const end = scanner.end;
  checkStringLength(end - start);
  let text = "";
  for (scanner.end = start; scanner.end < end; ) {
    const isJoined = scanner.end === start || scanner.token === "(";
    const token = scanner.next();
    if (token !== ")" && !isJoined) text += " ";
    text += token === "quoted" ? `|${scanner.name}|` : escapeText(scanner.lexeme);
  }
  return text;
}

function printValueOf(term: ScriptTerm, model: Model, { scanner, start }: Command): string {
  const value = model.evaluate(term);
  if (!(value instanceof Unspecified)) return printValue(value, model.store);
  throw scanner.error("CommandInvalid", noteOn(value.term, value.reason).reason, start);
}
