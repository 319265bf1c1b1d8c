// All that the analysis needs to know of a programming language.
import type { Dialect } from "../../../dialects/registry.js";
import type { Reads, Use } from "../../../lint/uses.js";
import type { FoundPattern } from "../../found.js";
import type { RouteTable } from "../../routes.js";
import type { Part } from "../../text/parts.js";
import type { Node } from "../syntax/node.js";
import type { Variable } from "../syntax/scopes.js";
import type { SourceFile, Syntax } from "../syntax/source-file.js";
import type { Evaluator } from "./evaluator.js";
import type { Files } from "./files.js";
import type { Flow } from "./flow.js";
import type { Names } from "./names.js";
import type { Strings } from "./steps.js";
import type { Text, Unknown, Value } from "./values.js";

/** A language whose files hold patterns. Qualified names have dots between their parts in every language. */
export interface SourceLanguage {
  readonly syntax: Syntax;
  readonly modules: Modules;
  readonly constants: Constants;
  readonly engine: Engine;
  /** Without this, its files have no chains of replacements. */
  readonly strings?: Strings;
}

/** How a language's files see each other. */
export interface Modules {
  /** The variable in another file of the project that a qualified name stands for in this one. */
  locate(name: string, from: SourceFile, files: Files): Variable | undefined;
  /** The other files that can name a variable, or else why they are not all known, as in "it is exported". */
  sharing(variable: Variable, files: Files): readonly SourceFile[] | string;
  /** Whether code that is not read can give a variable another value. */
  isAssignable?(variable: Variable): boolean;
  /** The class that a name such as `self` stands for an instance of. */
  classOf?(name: Node): Node | undefined;
}

/** How a language writes constants. */
export interface Constants {
  /** The value of a literal, or of a call or operator of the language's own. Names, lists and sums are left to the caller. */
  evaluate(node: Node, evaluator: Evaluator): Value | undefined;
  /** Finds the names of the functions and methods that do not change a list which they are given. */
  readonly readers: RegExp;
}

/** A language's regular expression library. */
export interface Engine {
  readonly dialect: Dialect;
  /** Finds, in the path or the text of a file, that it may define or export a wrapper. Others are not searched for one. */
  readonly mentions: RegExp;
  /** Finds where a call of the engine seems to start, in code that did not parse. It has the `g` flag. */
  readonly callStart: RegExp;
  /** The function of a qualified name, if it takes a pattern. */
  functionNamed(name: string): EngineFunction | undefined;
  /** Present where a call's function depends on types, and not on its name alone. It then decides for every call. */
  functionCalled?(call: Node, names: Names): { callee: EngineFunction; isAmbiguous?: boolean } | undefined;
  /** Present where a text holds more than the pattern, as PHP's holds delimiters and modifiers. */
  unwrap?(text: Text): Unwrapped | Unknown;
  /** The name of an engine that reglang lacks, if a qualified name is one of its functions that take a pattern. */
  lacking(name: string): string | undefined;
  /** The methods of a compiled pattern that run it. */
  readonly methods: ReadonlyMap<string, Runner>;
  /** The methods that a file itself gives to a compiled pattern, or to what holds one. They may hide the engine's. */
  methodsDefinedIn?(file: SourceFile): ReadonlySet<string>;
  /** The members of a compiled pattern that give its text. */
  readonly textMembers: readonly string[];
  /** The methods that make a compiled pattern match as another engine does, with the name of that. */
  readonly converters?: ReadonlyMap<string, string>;
  /** The methods that give the value which they are called on, or one that stands in for it. */
  readonly carrierMethods: ReadonlySet<string>;
  /** Finds the functions that do so with their argument, or with the result of a closure. */
  readonly carrierFunctions: RegExp;
  /** The letters of the flags that a number stands for, where flags are numbers. */
  lettersOf?(flags: number): string;
  /** The patterns that a file declares without a call of an engine's function. */
  declaredIn?(file: SourceFile, names: Names): Invocation[];
  routeTablesIn?(file: SourceFile, evaluator: Evaluator): RouteTable[];
}

/** A function of an engine and its arguments, by the names of their parameters. */
export interface Invocation {
  readonly node: Node;
  readonly callee: EngineFunction;
  argument(name: string): Node | "unknown" | undefined;
}

/** What a table's entry may ask about a call. */
export interface Call extends Pick<Invocation, "node" | "argument"> {
  readonly evaluator: Evaluator;
  readonly flow: Flow;
  /** The value of an argument, if there is one. */
  value(name: string): Value | undefined;
}

/** How a pattern is compiled. */
export interface Settings {
  readonly kind: "settings";
  readonly flags: string;
  /** Flags that stand as a group before the pattern. */
  readonly inlineFlags?: string;
  /** The expression that gives the compiled pattern, where that is not the call itself. */
  readonly result?: Node;
  /** Why no fix may rewrite it. */
  readonly lock?: string;
  /** The name of an engine that reglang lacks, if the flags ask for one. */
  readonly lacking?: string;
  readonly guard?: FoundPattern["guard"];
  /** What is wrong with the way that it is given, as a clause. */
  readonly warning?: string;
}

/** The pattern in a text, and the settings that the rest of the text gives. */
export interface Unwrapped extends Omit<Settings, "kind"> {
  readonly parts: readonly Part[];
}

/** A function that takes a pattern's text. Without a `run`, it returns the compiled pattern. */
export interface EngineFunction {
  /** One is named "pattern", unless `patternParameter` names another. "pos:offset" is the parameter "pos", which calls name `offset`. */
  readonly parameters: readonly string[];
  readonly patternParameter?: string;
  /** It takes a list of patterns. */
  readonly isSet?: boolean;
  /** It is a class, which code may name without making a pattern. */
  readonly isClass?: boolean;
  settings?(call: Call, isBytes: boolean): Settings | Unknown;
  readonly run?: Omit<Runner, "parameters">;
}

/** A way to run a pattern. The parameter "string" is the text, and "pos" is the place to start at. */
export interface Runner {
  readonly parameters: readonly string[];
  readonly use: Use | ((call: Call, source: string) => readonly Use[]);
  readonly reads: Reads | ((call: Call) => Reads);
  /** Why the pattern escapes through this call, if it does. */
  leaks?(call: Call): string | undefined;
}

/** What a replacement reads, given what starts a reference to a group in its template, the parameter "repl". */
export function readsOfTemplate(marker: string): (call: Call) => Reads {
  return (call) => {
    const template = call.value("repl");
    const isPlain = template?.kind === "text" && !template.parts.some(({ value }) => value.includes(marker));
    return isPlain ? "span" : "anything";
  };
}
