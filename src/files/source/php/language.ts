import type { Reads, Use } from "../../../lint/uses.js";
import {
  type Call,
  type EngineFunction,
  type Invocation,
  readsOfTemplate,
  type SourceLanguage,
} from "../analysis/language.js";
import type { Names } from "../analysis/names.js";
import { classAround } from "../classes/declarations.js";
import { locator } from "../classes/namespaces.js";
import type { Variable } from "../syntax/scopes.js";
import { argumentsOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { CONSTANTS } from "./constants.js";
import { unwrap } from "./delimiters.js";
import { declare } from "./scopes.js";
import { shapeOf } from "./shapes.js";
import { STRINGS } from "./steps.js";

const MATCHING = ["pattern", "string:subject", "matches", "options:flags", "pos:offset"];
const REPLACING = ["pattern", "repl:replacement", "string:subject", "limit"];

/** What is read unless a parameter is given, which asks for the groups. */
function readsWithout(parameter: string, reads: Reads): (call: Call) => Reads {
  return ({ argument }) => (argument(parameter) ? "anything" : reads);
}

function useOfLimit(call: Call): Use[] {
  const limit = call.value("limit");
  return [limit?.kind === "number" && limit.value === 1 ? "first" : "all"];
}

const REPLACE: EngineFunction = {
  parameters: REPLACING,
  isSet: true,
  run: {
    use: useOfLimit,
    reads: (call) => (readsOfTemplate("$")(call) === "span" ? readsOfTemplate("\\")(call) : "anything"),
  },
};
const CALLBACK: EngineFunction = { ...REPLACE, run: { use: useOfLimit, reads: "anything" } };

const FUNCTIONS: ReadonlyMap<string, EngineFunction> = new Map<string, EngineFunction>([
  ["preg_match", { parameters: MATCHING, run: { use: "first", reads: readsWithout("matches", "test") } }],
  ["preg_match_all", { parameters: MATCHING, run: { use: "all", reads: readsWithout("matches", "span") } }],
  ["preg_grep", { parameters: ["pattern"], run: { use: "first", reads: "test" } }],
  [
    "preg_split",
    {
      parameters: ["pattern", "string:subject", "limit", "options:flags"],
      run: { use: "all", reads: readsWithout("options", "span") },
    },
  ],
  ["preg_replace", REPLACE],
  ["preg_filter", REPLACE],
  ["preg_replace_callback", CALLBACK],
]);

/** `preg_replace_callback_array` has its patterns as the keys of an array. */
function keysIn({ scopes }: SourceFile, names: Names): Invocation[] {
  return scopes.calls.flatMap((node) => {
    if (node.shape.kind !== "call" || !names.matches(node.shape.callee, /^(?:Safe\.)?preg_replace_callback_array$/i))
      return [];
    const map = argumentsOf(node)[0]?.value.shape;
    const keys = map?.kind === "list" ? map.items.map(({ key }) => key) : [undefined];
    return keys.map((key) => ({
      node,
      callee: CALLBACK,
      argument: (name: string) => (name === "pattern" ? key : undefined),
    }));
  });
}

/** Other files can assign a global or a property, come first with a `define`, or override a constant for `static::`. */
function isAssignable({ scope, name, definitions }: Variable): boolean {
  if (scope.kind === "function") return scope.isReflected;
  const isOverridable = scope.node.file.scopes.members.get(name)?.some(({ children }) => children[0].text === "static");
  return definitions[0].target.type !== "name" || isOverridable === true;
}

/** PHP, with its `preg_` functions. The package Safe has the same ones, which throw where those return `false`. */
export const PHP: SourceLanguage = {
  syntax: { grammar: "tree-sitter-php", shapeOf, declare },
  modules: {
    locate: locator(".php"),
    sharing: ({ scope }) => (scope.kind === "function" ? [] : "other files can use it"),
    isAssignable,
    classOf: (name) =>
      /^(?:\$this|self|static)$/.test(name.end - name.start < 7 ? name.text : "") ? classAround(name) : undefined,
  },
  constants: CONSTANTS,
  strings: STRINGS,
  engine: {
    dialect: "pcre",
    mentions: /preg_/i,
    callStart: /\bpreg_(?:match|replace|split|grep|filter)\w*\(/gi,
    functionNamed: (name) => FUNCTIONS.get(name.toLowerCase().replace(/^safe\./, "")),
    lacking: (name) =>
      /^mb_(?:split|eregi?(?:_(?:match|replace|replace_callback))?)$/i.test(name) ? "Oniguruma" : undefined,
    unwrap,
    methods: new Map(),
    textMembers: [],
    carrierMethods: new Set(),
    carrierFunctions: /(?!)/,
    declaredIn: keysIn,
  },
};
