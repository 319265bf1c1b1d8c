// What takes a pattern in .NET: `Regex`, `[GeneratedRegex]` and `[RegularExpression]`.
import type { Reads } from "../../../lint/uses.js";
import { type Call, type Engine, type EngineFunction, type Runner, readsOfTemplate } from "../analysis/language.js";
import { declaredType } from "../classes/declarations.js";
import { type FlagTable, settingsOf } from "../classes/flags.js";
import type { Node } from "../syntax/node.js";
import { argumentsOf } from "../syntax/shapes.js";

const NAMESPACE = /^(?:global::)?System\.(?:Text\.RegularExpressions|ComponentModel\.DataAnnotations)\./;
const NO_TIME_OUT = /Infinite|^-1$|MaxValue$/;

/** The members of `RegexOptions`. */
export const OPTIONS: FlagTable = {
  None: [0],
  IgnoreCase: [1, "i"],
  Multiline: [2, "m"],
  ExplicitCapture: [4, "n"],
  Compiled: [8],
  Singleline: [16, "s"],
  IgnorePatternWhitespace: [32, "x"],
  RightToLeft: [64, { lacking: ".NET's RightToLeft" }],
  ECMAScript: [256, { lacking: ".NET's ECMAScript mode" }],
  CultureInvariant: [512],
  NonBacktracking: [
    1024,
    { guard: "linear", lock: "NonBacktracking refuses some syntax, and has its own rules for groups" },
  ],
};

const settings: EngineFunction["settings"] = (call) => {
  const found = settingsOf(call.value("flags"), OPTIONS);
  const limit = call.argument("timeout");
  // The third argument of `[GeneratedRegex]` may also name a culture.
  const hasTimeOut =
    typeof limit === "object" && !NO_TIME_OUT.test(limit.text) && call.value("timeout")?.kind !== "text";
  return found.kind === "settings" && hasTimeOut ? { guard: "time-out", ...found } : found;
};

/** What is read of the `Match` that a call returns. `NextMatch` runs the pattern again, so an unknown use may too. */
function usageOfMatch({ node, flow }: Call): { reads: Reads; goesOn: boolean } {
  const names = new Set<string>();
  const { escape: escaping } = flow.follow(node, ({ owner: { shape } }) => {
    if (shape.kind === "member") names.add(shape.name);
    return shape.kind === "member";
  });
  const areAll = (allowed: RegExp) => !escaping && [...names].every((name) => allowed.test(name));
  const reads = areAll(/^Success$/) ? "test" : areAll(/^(?:Success|Value|Index|Length)$/) ? "span" : "anything";
  return { reads, goesOn: escaping !== undefined || names.has("NextMatch") };
}

const PLACED = ["string:input", "pos:startat"];
const METHODS: ReadonlyMap<string, Runner> = new Map<string, Runner>([
  ["IsMatch", { parameters: PLACED, use: "first", reads: "test" }],
  [
    "Match",
    {
      parameters: PLACED,
      use: (call) => (usageOfMatch(call).goesOn ? ["all"] : ["first"]),
      reads: (call) => usageOfMatch(call).reads,
    },
  ],
  ["Matches", { parameters: PLACED, use: "all", reads: "anything" }],
  ["Count", { parameters: PLACED, use: "all", reads: "span" }],
  ["EnumerateMatches", { parameters: PLACED, use: "all", reads: "span" }],
  [
    "Replace",
    {
      parameters: ["string:input", "repl:replacement", "count", "pos:startat"],
      use: "all",
      reads: readsOfTemplate("$"),
    },
  ],
  ["Split", { parameters: ["string:input", "count", "pos:startat"], use: "all", reads: "anything" }],
  ["EnumerateSplits", { parameters: ["string:input", "count", "pos:startat"], use: "all", reads: "span" }],
]);

const CONSTRUCTOR: EngineFunction = {
  parameters: ["pattern", "flags:options", "timeout:matchTimeout"],
  isClass: true,
  settings,
};
const FUNCTIONS: ReadonlyMap<string, EngineFunction> = new Map<string, EngineFunction>([
  ["Regex.new", CONSTRUCTOR],
  ...Array.from(METHODS, ([name, run]): [string, EngineFunction] => {
    const given = ["string:input", "pattern", ...(name === "Replace" ? ["repl:replacement"] : [])];
    return [`Regex.${name}`, { parameters: [...given, "flags:options", "timeout:matchTimeout"], settings, run }];
  }),
]);

const ATTRIBUTES: ReadonlyMap<string, EngineFunction> = new Map<string, EngineFunction>([
  ["GeneratedRegex", { parameters: ["pattern", "flags:options", "timeout:matchTimeoutMilliseconds"], settings }],
  [
    "RegularExpression",
    {
      parameters: ["pattern", "timeout:MatchTimeoutInMilliseconds"],
      // It has a time-out of two seconds by default.
      settings: (call) =>
        call.argument("timeout") ? settings(call, false) : { kind: "settings", flags: "", guard: "time-out" },
      // It searches, and then asks whether the first match is the whole text. So `in|int` refuses "int".
      run: { use: "first", reads: "span", leaks: () => "ASP.NET also gives the text of an attribute to browsers" },
    },
  ],
]);

/** A name as it is written, with an alias expanded, and without the namespaces of the library. */
export function libraryName(node: Node, written = node.end - node.start < 200 ? node.text : ""): string {
  const [first] = written.split(".");
  const alias = node.file.scopes.top.own(first)?.definitions[0];
  // A class of the file hides that of the library.
  if (alias?.kind === "class") return "";
  return (alias?.kind === "import" ? alias.name + written.slice(first.length) : written)
    .replace(/\s/g, "")
    .replace(NAMESPACE, "");
}

/** The type that `new(…)` makes, where a declaration shows it. */
function targetTypeOf(node: Node): string | undefined {
  const { owner } = node;
  if (owner === undefined) return undefined;
  if (owner.shape.kind === "same" || owner.shape.kind === "choice")
    return owner.get("type")?.text ?? targetTypeOf(owner);
  if (owner.shape.kind === "list")
    return /^(?:\w+<([\w.]+)>|([\w.]+)\[\d*\])\??$/
      .exec(targetTypeOf(owner) ?? "")
      ?.slice(1)
      .join("");
  if (owner.type === "assignment_expression") {
    const { shape, variable } = owner.children[0];
    const assigned = shape.kind === "member" ? owner.scope.lookUp(shape.name, 0) : variable;
    return assigned && declaredType(assigned);
  }
  const fn = owner.shape.kind === "return" ? owner.scope.frame.node : owner;
  const declaration =
    fn.type === "variable_declarator" ? fn.parent : fn.type === "accessor_declaration" ? fn.parent?.parent : fn;
  return (declaration?.get("type") ?? declaration?.get("returns"))?.text;
}

function functionCalled(call: Node, callee: Node, names: readonly string[]): EngineFunction | undefined {
  if (call.type === "attribute") return ATTRIBUTES.get(libraryName(callee).replace(/Attribute$/, ""));
  if (call.type !== "invocation_expression") {
    const type = call.type.startsWith("implicit") ? targetTypeOf(call) : callee.text;
    return libraryName(call, type?.replace("?", "") ?? "") === "Regex" ? CONSTRUCTOR : undefined;
  }
  const found = [libraryName(callee), ...names.filter((name) => NAMESPACE.test(name))].map(functionNamed).find(Boolean);
  const { length } = argumentsOf(call);
  // A member named `Regex` may hold a pattern. Its methods take fewer strings than the static ones.
  const isMember = callee.shape.kind === "member" && callee.shape.object.variable?.scope.kind === "class";
  const hasText = argumentsOf(call)[1]?.value.text.includes('"');
  return found && length >= found.parameters.length - 2 && (!isMember || hasText) ? found : undefined;
}

function functionNamed(name: string): EngineFunction | undefined {
  return FUNCTIONS.get(name.replace(NAMESPACE, ""));
}

/** `System.Text.RegularExpressions` */
export const ENGINE: Engine = {
  dialect: "dotnet",
  mentions: /Regex/,
  callStart: /\b(?:new Regex|Regex\.(?:IsMatch|Match|Matches|Replace|Split|Count)|GeneratedRegex|RegularExpression)\(/g,
  functionNamed,
  functionCalled(call, names) {
    const callee =
      call.shape.kind === "call" && functionCalled(call, call.shape.callee, names.of(call.shape.callee).names);
    return callee ? { callee } : undefined;
  },
  lacking: () => undefined,
  methods: METHODS,
  textMembers: ["ToString"],
  carrierMethods: new Set(),
  carrierFunctions: /(?!)/,
};
