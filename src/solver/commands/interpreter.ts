import { LimitError } from "../../core/errors.js";
import { Budget } from "../../core/limits.js";
import { Scanner } from "../../smt/script/scanner.js";
import { ScriptError, type Source } from "../../smt/script/source.js";
import { TermReader } from "../../smt/script/term-reader.js";
import { getUnsatAssumptions, getUnsatCore } from "./cores.js";
import { declareDatatype, declareDatatypes } from "./datatypes.js";
import {
  declareConstant,
  declareFunction,
  declareSort,
  defineConstant,
  defineFunction,
  defineSort,
  readCount,
} from "./declarations.js";
import { getModel, getObjectives, getValue } from "./models.js";
import { rewrite } from "./printing.js";
import { checkSat, checkSatAssuming, getAssertions } from "./queries.js";
import { recover } from "./recovery.js";
import { type Command, type Handler, Session, type SolverOptions } from "./session.js";
import { echo, getInfo, getOption, setInfo, setLogic, setOption, UNSUPPORTED } from "./settings.js";
import { warnOfShortestMatch } from "./shortest-match.js";
import { MAX_OUTPUT_LENGTH, type Note, type Transcript } from "./transcript.js";

/** Characters that take the memory of one term node. */
const CHARACTERS_PER_TERM = 50;

function assert({ scanner, reader, session }: Command): undefined {
  const { stack } = session;
  scanner.skipBlanks();
  const start = scanner.start;
  const term = reader.read("Bool");
  const text = session.settings.get(":produce-assertions") === "true" ? rewrite(scanner, start) : undefined;
  scanner.expect(")");
  if (text !== undefined) stack.scope.charge(1 + text.length / CHARACTERS_PER_TERM);
  stack.assert(term);
  if (text !== undefined) stack.texts.set(stack.assertions.length - 1, text);
  if (reader.label !== undefined) stack.labels.set(stack.assertions.length - 1, reader.label);
}

/** `(minimize` term `)` and `(maximize` term `)` */
function addObjective({ scanner, reader, session }: Command): undefined {
  const goal = scanner.lexeme === "minimize" ? "minimize" : "maximize";
  scanner.skipBlanks();
  const start = scanner.start;
  const term = reader.read("Int");
  const written = rewrite(scanner, start);
  scanner.expect(")");
  session.stack.scope.charge(1 + written.length / CHARACTERS_PER_TERM);
  session.stack.objectives.push({ goal, term, written });
}

function push(command: Command): undefined {
  command.session.stack.push(readCount(command, 1));
}

function pop(command: Command): undefined {
  const { session, scanner, start } = command;
  const [count, depth] = [readCount(command, 1), session.stack.depth];
  if (count > depth) throw scanner.error("CommandInvalid", `cannot pop ${count} of ${depth} levels`, start);
  session.stack.pop(count);
}

function resetAssertions({ scanner, session }: Command): undefined {
  scanner.expect(")");
  session.stack.clear();
}

function expectEnd({ scanner }: Command): undefined {
  scanner.expect(")");
}

function skipUnsupported({ scanner }: Command): string {
  scanner.skipRestOfList();
  return UNSUPPORTED;
}

/** A recursive definition is also an assertion, and may be false. */
function skipRecursiveDefinition(command: Command): string {
  const { session, scanner, start } = command;
  const note = { source: scanner.source, start, reason: "recursive definitions are not supported" };
  scanner.skipRestOfList();
  session.stack.rejection ??= note;
  command.transcript.note(note);
  return UNSUPPORTED;
}

/** The commands that change the assertion stack, and so end the life of a model. */
const CHANGES: ReadonlyMap<string, Handler> = /* @__PURE__ */ new Map<string, Handler>([
  ["assert", assert],
  ["declare-const", declareConstant],
  ["declare-fun", declareFunction],
  ["declare-sort", declareSort],
  ["declare-datatype", declareDatatype],
  ["declare-datatypes", declareDatatypes],
  ["define-const", defineConstant],
  ["define-fun", defineFunction],
  ["define-fun-rec", skipRecursiveDefinition],
  ["define-funs-rec", skipRecursiveDefinition],
  ["define-sort", defineSort],
  ["minimize", addObjective],
  ["maximize", addObjective],
  ["push", push],
  ["pop", pop],
  ["reset-assertions", resetAssertions],
]);

/** The other commands. The terms that they read do not outlive them, unless one is `:named`. */
const QUERIES: ReadonlyMap<string, Handler> = /* @__PURE__ */ new Map<string, Handler>([
  ["check-sat", checkSat],
  ["check-sat-assuming", checkSatAssuming],
  ["get-model", getModel],
  ["get-value", getValue],
  ["get-objectives", getObjectives],
  ["get-info", getInfo],
  ["get-option", getOption],
  ["set-info", setInfo],
  ["set-logic", setLogic],
  ["set-option", setOption],
  ["echo", echo],
  ["reset", expectEnd],
  ["exit", expectEnd],
  ["get-assertions", getAssertions],
  ["get-assignment", skipUnsupported],
  ["get-proof", skipUnsupported],
  ["get-unsat-assumptions", getUnsatAssumptions],
  ["get-unsat-core", getUnsatCore],
]);

/** Finds an assertion or an objective in rejected text, where a missing or spare parenthesis may have left it. */
const ASSERTION = /(?:^|\()\s*(?:assert|minimize|maximize)\b/;
/** Finds a command there that takes assertions away, or decides which a later one takes away. */
const RETRACTION = /(?:^|\()\s*(?:push|pop|reset|reset-assertions)(?![^\s()])/;
/** Reading an unclosed command takes all the text after it, so only so many are gone past. */
const MAX_UNCLOSED = 20;

/** Runs commands. One that fails has no effect, and the script goes on with the next. */
export class Interpreter {
  exited = false;
  #session: Session;
  #unclosed = 0;

  constructor({ timeoutMs, maxStates, checkModels }: SolverOptions) {
    const limits = new Budget({ timeoutMs, maxStates });
    this.#session = new Session({ timeoutMs: limits.timeoutMs, maxStates: limits.maxStates, checkModels });
  }

  /** Runs the commands of a piece of a script. */
  run(source: Source, transcript: Transcript): void {
    const scanner = new Scanner(source);
    let reader = new TermReader(scanner, this.#session.stack.scope);
    while (!this.exited && scanner.skipBlanks()) {
      const [session, start] = [this.#session, scanner.end];
      transcript.isDiverted = session.isDiverted;
      if (transcript.isFull) {
        const reason = `the output is longer than the limit of ${MAX_OUTPUT_LENGTH} characters`;
        this.abort({ source, start, reason }, transcript);
      } else {
        this.#execute({ session, scanner, reader, transcript, start });
        if (this.#session !== session) reader = new TermReader(scanner, this.#session.stack.scope);
      }
    }
  }

  /** Ends the script with an error, when going on would only meet the same limit again. */
  abort(note: Note, transcript: Transcript): void {
    transcript.printLimit({ ...note, reason: `${note.reason}; the script stops here` });
    this.exited = true;
  }

  #execute(command: Command): void {
    const { session, scanner, transcript } = command;
    const before = session.stack.scope.mark();
    let name: string | undefined;
    try {
      scanner.expect("(", "a command");
      scanner.expect("word", "the name of a command");
      name = scanner.lexeme;
      const change = CHANGES.get(name);
      const handler = change ?? QUERIES.get(name);
      if (handler === undefined) throw scanner.error("CommandInvalid", `unknown command '${name}'`);
      const response = handler(command);
      for (const pattern of command.reader.takeReplacedPatterns()) warnOfShortestMatch(pattern, command);
      if (change === undefined && session.stack.scope.symbols.size === before.symbols)
        session.stack.scope.restore(before);
      if (change !== undefined && response !== UNSUPPORTED) session.outcome = undefined;
      session.stack.scope.commit(before);
      transcript.isDiverted = session.isDiverted;
      if (response !== undefined) transcript.print(response);
      else if (session.settings.get(":print-success") === "true") transcript.print("success");
      if (name === "reset") this.#session = new Session(session.options);
      if (name === "exit") this.exited = true;
    } catch (error) {
      if (!(error instanceof ScriptError || error instanceof LimitError)) throw error;
      session.stack.scope.restore(before);
      this.#reject(command, name, error);
    }
  }

  #reject(command: Command, name: string | undefined, error: ScriptError | LimitError): void {
    const { session, scanner, reader, transcript, start } = command;
    const { source } = scanner;
    const { note, end, unclosed } = recover(source, start, error, this.#unclosed < MAX_UNCLOSED);
    if (error instanceof ScriptError) transcript.printError(note);
    else if (error.limit === "terms") this.abort(note, transcript);
    else transcript.printLimit(note);
    reader.takeReplacedPatterns();
    scanner.end = end;
    if (unclosed !== undefined) this.#unclosed++;

    const text = source.text.slice(start, end);
    const because = (reason: string): Note => ({ source, start, reason: `${reason}: ${source.excerpt(start, end)}` });
    const isUnknown = name !== undefined && !CHANGES.has(name) && !QUERIES.has(name);
    // A `pop` of too many levels was understood, and the standard says that it does nothing.
    const isRetraction = RETRACTION.test(text) && !(error instanceof ScriptError && error.kind === "CommandInvalid");
    if (isUnknown || isRetraction || unclosed === "literal") {
      session.stack.confusion ??= because("a command was not understood");
    } else if (name === "assert" || ASSERTION.test(text)) {
      session.stack.rejection ??= because(`${name?.endsWith("imize") ? "an objective" : "an assertion"} was rejected`);
    }
  }
}
