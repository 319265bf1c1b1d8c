// How the pattern of a call is compiled and run.
import type { Escape, MisplacedFlags, Run } from "../../../lint/uses.js";
import { type Node, rangeOf } from "../syntax/node.js";
import type { Variable } from "../syntax/scopes.js";
import { argumentFor, argumentsOf, callOf } from "../syntax/shapes.js";
import { argumentsByName, type Calls, parametersOf, type Site } from "./calls.js";
import type { Evaluator } from "./evaluator.js";
import type { Entry, Flow, Receiver } from "./flow.js";
import type { Call, Engine, Invocation, Runner, Settings } from "./language.js";
import { restsOnAssignable } from "./mutation.js";
import type { Names } from "./names.js";
import { quote, type Unknown, unknown, type Value } from "./values.js";

/** All that is seen to be done with a pattern. */
export interface Handling {
  /** Each run, with the lists that the pattern was taken from for it. */
  readonly runs: { readonly run: Run; readonly lists: readonly Node[] }[];
  readonly entries: Entry[];
  escape?: Escape;
  /** It goes to code that is not followed, and that may well run it. */
  isLost?: boolean;
  /** A method makes it match as this other engine does. */
  engine?: string;
}

/** The parameters that flags are passed to by mistake. */
const NOT_FLAGS = ["count", "maxsplit", "pos", "endpos"] as const;
/** A function with such a name prints what it is given, and a compiled pattern prints as its text. */
const FORMATTER = /(?:^|\.)(?:format!?|Sprintf?)$/;

/** Works out the settings and the handling of the patterns at a file's sites. */
export class Usages {
  readonly #flow: Flow;
  readonly #calls: Calls;
  readonly #names: Names;

  constructor(flow: Flow, calls: Calls, names: Names) {
    this.#names = names;
    this.#flow = flow;
    this.#calls = calls;
  }

  /** The flags with which a site compiles its pattern. */
  settingsOf(site: Site, evaluator: Evaluator, isBytes: boolean): Settings | Unknown {
    const { wrapper, invocation } = site;
    if (wrapper) return this.settingsOf(wrapper.inner, inside(site, wrapper.node, evaluator), isBytes);
    return invocation.callee.settings?.(this.#call(invocation, evaluator), isBytes) ?? { kind: "settings", flags: "" };
  }

  /** What is done with the pattern of a site. All places are in the site's file. */
  handlingOf(site: Site, evaluator: Evaluator, { result }: Settings, source: string): Handling {
    const handling: Handling = { runs: [], entries: [] };
    const placeOf = (node: Node) => rangeOf(node.file === site.node.file ? node : site.node);
    const { engine, modules } = this.#flow.language;

    const noteEscape = (node: Node, reason: string, piece?: Escape["piece"]) => {
      if (!handling.escape || (piece && handling.escape.piece !== "seen"))
        handling.escape = { ...placeOf(node), reason, piece };
    };
    const noteRun = (runner: Omit<Runner, "parameters">, call: Call, lists: readonly Node[] = []) => {
      const leak = argumentsOf(call.node).some(({ isSpread }) => isSpread)
        ? "it is run with arguments that are not known"
        : runner.leaks?.(call);
      if (leak) noteEscape(call.node, leak);
      for (const run of runsOf(runner, call, source, engine))
        handling.runs.push({ run: { ...run, ...placeOf(call.node) }, lists });
    };
    const read = ({ node, owner, lists }: Receiver, scope: Evaluator): Node | boolean => {
      const { shape } = owner;
      if (shape.kind === "call") {
        const given = this.#calls.knownSitesOf(owner).find(({ pattern, wrapper }) => pattern === node && !wrapper);
        const runner = given?.invocation.callee.run;
        if (given?.isDeclared) noteEscape(owner, `it is passed to ${quote(shape.callee, "a function")}`);
        if (given && runner) noteRun(runner, this.#call(given.invocation, scope), lists);
        else if (given) return owner;
        else if (this.#flow.names.matches(shape.callee, FORMATTER)) noteEscape(owner, "its text is taken", "possible");
        return given !== undefined;
      }
      if (shape.kind !== "member") return false;
      const [runner, call] = [engine.methods.get(shape.name), callOf(owner)];
      handling.engine ??= engine.converters?.get(shape.name);
      if (runner) {
        const argument = call ? argumentsByName(call, runner.parameters) : () => undefined;
        // A method that is kept for later shows how the pattern is run, but not with what.
        if (!call) noteEscape(owner, `its method \`${shape.name}\` is kept for later`);
        noteRun(
          call ? runner : { ...runner, reads: "anything" },
          this.#call({ node: call ?? owner, argument }, scope),
          lists,
        );
      } else if (engine.textMembers.includes(shape.name)) noteEscape(owner, "its text is taken", "seen");
      else noteEscape(owner, "it is used in a way that is not followed");
      return true;
    };

    /** Follows a site's pattern inside the function around it, and says whether the compiled pattern may leave that. */
    const visit = (each: Site, scope: Evaluator, within?: Node): boolean => {
      const { node, wrapper, invocation, isDeclared, isAmbiguous } = each;
      const name = node.shape.kind === "call" ? quote(node.shape.callee, "a function") : "a function";
      if (wrapper || isDeclared) noteEscape(node, `it is passed to ${name}`);
      if (isAmbiguous) noteEscape(node, `it is passed to ${name}, which may also stand for another function`);
      if (wrapper && !visit(wrapper.inner, inside(each, wrapper.node, scope), wrapper.node)) return false;
      if (invocation.callee.run) {
        noteRun(invocation.callee.run, this.#call(invocation, scope));
        return false;
      }
      const trace = this.#flow.follow((!wrapper && result) || node, (receiver) => read(receiver, scope), within);
      if (trace.escape) noteEscape(trace.escape.node, trace.escape.reason);
      if (within === undefined) {
        handling.isLost = trace.lost.length > 0;
        handling.entries.push(...trace.entries);
      }
      return trace.escape !== undefined;
    };
    visit(site, evaluator);
    const given = [site.pattern, site.invocation.argument("flags")].filter((each) => typeof each === "object");
    if (!handling.escape && restsOnAssignable(given, modules, this.#names))
      noteEscape(site.node, "its text or flags come from a variable that other modules can assign");
    return handling;
  }

  #call({ node, argument }: Pick<Invocation, "node" | "argument">, evaluator: Evaluator): Call {
    const value = (name: string) => {
      const given = argument(name);
      return given === "unknown" ? unknown(node, "its arguments are not known") : given && evaluator.evaluate(given);
    };
    return { node, argument, evaluator, flow: this.#flow, value };
  }
}

/** An evaluator inside the function that a site calls. */
function inside({ node }: Site, fn: Node, evaluator: Evaluator): Evaluator {
  const values = parametersOf(node, fn).flatMap(({ name, fallback }, position): [Variable, Value][] => {
    const given = argumentFor(node, position, name?.text) ?? fallback;
    const variable = name?.variable;
    const isKept = variable?.definitions.length === 1 && !variable.isMutable;
    return isKept && typeof given === "object" ? [[variable, evaluator.evaluate(given)]] : [];
  });
  return evaluator.withArguments(values);
}

function runsOf(
  { use, reads }: Omit<Runner, "parameters">,
  call: Call,
  source: string,
  engine: Engine,
): Omit<Run, "start" | "end">[] {
  const position = call.value("pos");
  const [misplacedFlags] = NOT_FLAGS.flatMap((parameter): MisplacedFlags[] => {
    const given = call.value(parameter);
    if (given?.kind !== "number" || given.role !== "flags") return [];
    return [{ parameter, value: given.value, letters: engine.lettersOf?.(given.value) ?? "" }];
  });
  const facts = {
    reads: typeof reads === "function" ? reads(call) : reads,
    from:
      position === undefined || (position.kind === "number" && position.value === 0) ? undefined : ("given" as const),
    isTextConstant: call.value("string")?.kind === "text" || undefined,
    misplacedFlags,
  };
  return (typeof use === "function" ? use(call, source) : [use]).map((each) => ({ use: each, ...facts }));
}
