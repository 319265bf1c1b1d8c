import { type SExpression, splitScript } from "reglang";
import type { Answer, Limits } from "reglang/solver";
import { type Problem, toSentence } from "../problem.js";
import { ScriptRun } from "../script-run.js";

/** The script stops once it has given this many answers, errors and other responses. */
const MAX_RESPONSES = 500;

const ERROR = /^\(error "(.*)"\)$/gm;
const NOTE = /^(\d+):(\d+): (.*)$/s;
/** The end of a `LimitError`'s message, which names an option that a visitor has no way to pass. */
const OPTION_ADVICE = /; raise it with the \w+ option$/;

interface SolveInput {
  readonly script: string;
  readonly limits: Limits;
}

/** The value of one constant, in SMT-LIB's notation. */
export interface Binding {
  readonly name: string;
  readonly sort: string;
  readonly value: string;
}

/** What one command gave. */
export type SolveUpdate = { readonly line: number } & (
  | { readonly kind: "answer"; readonly answer: Answer; readonly model?: readonly Binding[]; readonly reason?: Problem }
  | { readonly kind: "error"; readonly problem: Problem }
  | { readonly kind: "output"; readonly text: string }
);

/** Runs a script a command at a time. Each `sat` comes with its model, whether or not the script asks for it. */
export function* solveJob(input: SolveInput): Generator<SolveUpdate> {
  let count = 0;
  for (const update of responsesTo(input)) {
    if (++count > MAX_RESPONSES) {
      const message = `The playground shows ${MAX_RESPONSES} responses, so the script stops here.`;
      yield { kind: "error", line: update.line, problem: { kind: "limit", message, ranges: [] } };
      return;
    }
    yield update;
  }
}

function* responsesTo({ script, limits }: SolveInput): Generator<SolveUpdate> {
  const run = new ScriptRun(script, limits);
  const commands = splitScript(script);

  const readNote = (note: string, kind: Problem["kind"]): { line: number; problem: Problem } => {
    const [, line, column, reason] = NOTE.exec(note) as RegExpExecArray;
    const offset = run.locate(Number(line), Number(column));
    const { start, end } = expressionAt(commands, offset) ?? { start: offset, end: offset };
    const message = toSentence(reason.replace(OPTION_ADVICE, ""));
    return { line: Number(line), problem: { kind, message, ranges: [{ start, end }] } };
  };

  for (const command of [...commands, undefined]) {
    const { answers, output, diagnostics, hasError } = command ? run.runTo(command.end) : run.end();
    if (output === "") continue;
    const line = run.lineOf(command?.start ?? script.length);
    const [answer] = answers;
    if (hasError) {
      for (const [, note] of output.matchAll(ERROR)) {
        yield { kind: "error", ...readNote(note.replaceAll('""', '"'), "invalid") };
      }
    }
    if (answer === "sat") yield { kind: "answer", line, answer, model: readModel(run.model()) };
    else if (answer === "unsat") yield { kind: "answer", line, answer };
    else if (answer) yield { kind: "answer", line, answer, reason: readNote(diagnostics[0], "unsupported").problem };
    else if (!hasError) yield { kind: "output", line, text: output.trimEnd() };
  }
}

/** Reads `((define-fun name () sort value) …)`. A model too large to print is an error instead, and gives `undefined`. */
function readModel(response: string): Binding[] | undefined {
  if (response.startsWith("(error")) return undefined;
  return splitScript(response)[0].items?.map(({ items = [] }) => {
    const [, name, , sort, value] = items.map(({ start, end }) => response.slice(start, end));
    return { name, sort, value };
  });
}

/** The innermost expression that holds an offset. */
function expressionAt(roots: readonly SExpression[], offset: number): SExpression | undefined {
  const holdsOffset = ({ start, end }: SExpression) => start <= offset && offset < end;
  let found: SExpression | undefined;
  for (let next = roots.find(holdsOffset); next; next = next.items?.find(holdsOffset)) found = next;
  return found;
}
