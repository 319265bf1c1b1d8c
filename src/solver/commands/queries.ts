import { LimitError } from "../../core/errors.js";
import { checkStringLength } from "../../core/limits.js";
import { Model } from "../model.js";
import type { Solution } from "../reduction/optimization.js";
import { rewrite } from "./printing.js";
import type { Command, Outcome, Suspect } from "./session.js";
import { type Note, noteOn } from "./transcript.js";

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
    const note = findViolation(command, outcome.solution);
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
  const { stack } = session;
  if (stack.confusion !== undefined) return { answer: "unknown", note: stack.confusion };
  try {
    const finding = stack.check(session.statistics, session.newBudget());
    if (finding.answer === "unsat") {
      // The premises may be the stack itself, which is about to lose the assumptions.
      return {
        answer: "unsat",
        assumptions,
        premises: assumptions.length > 0 ? [...finding.premises] : finding.premises,
      };
    }
    if (finding.solution !== undefined && stack.rejection !== undefined)
      return { answer: "unknown", note: stack.rejection };
    if (finding.answer === "sat") return finding;
    return {
      answer: "unknown",
      note: noteOn(finding.obstacle.term, finding.obstacle.reason),
      solution: finding.solution,
    };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { answer: "unknown", note: { source: scanner.source, start, reason: error.message } };
  }
}

function findViolation(command: Command, { assignment, reduced }: Solution): Note | undefined {
  const model = new Model(assignment, command.session.newBudget());
  try {
    const violated = reduced.find((term) => model.evaluate(term) !== true);
    return violated && noteOn(violated, "the model fails an assertion");
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const reason = `the model was not checked: ${error.message}`;
    command.transcript.note({ source: command.scanner.source, start: command.start, reason });
    return undefined;
  }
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
