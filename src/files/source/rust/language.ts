import {
  type Call,
  type EngineFunction,
  type Invocation,
  type Runner,
  readsOfTemplate,
  type Settings,
  type SourceLanguage,
} from "../analysis/language.js";
import { type Unknown, unknown } from "../analysis/values.js";
import { argumentsOf, callOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { CONSTANTS } from "./constants.js";
import { parseWithMacros } from "./macros.js";
import { MODULES } from "./modules.js";
import { declare } from "./scopes.js";
import { overloadFor, shapeOf } from "./shapes.js";
import { STRINGS } from "./steps.js";
import { traitMethodsIn } from "./traits.js";

/** A `Regex` whose import is not seen, as through a prelude, is taken for that of the `regex` crate. */
const STANDARD =
  /^(?:(?:regex\.)?Regex(?:(Set)?(Builder)?\.new|\.from_str|\.try_from)|(?:regex\.|lazy_regex\.)?regex!|lazy_regex\.(?:lazy_regex!|Regex\.new))$/;
const OTHER =
  /^(regex\.bytes|bytes|fancy_regex|onig|pcre2|regex_lite|regress|regex_automata|grep_regex)\.(?:\w+\.)*(?:Regex\w*\.(?:new|with_\w+|from_str|try_from)|regex!)$/;

const REPLACE = { parameters: ["string", "repl"], reads: readsOfTemplate("$") };
const METHODS = new Map<string, Runner>([
  ["find_iter", { parameters: ["string"], use: "all", reads: "span" }],
  ["captures_iter", { parameters: ["string"], use: "all", reads: "anything" }],
  ["split", { parameters: ["string"], use: "all", reads: "span" }],
  ["splitn", { parameters: ["string"], use: "all", reads: "span" }],
  ["replace", { ...REPLACE, use: "first" }],
  ["replace_all", { ...REPLACE, use: "all" }],
  ["replacen", { ...REPLACE, parameters: ["string", "limit", "repl"], use: "all" }],
]);
for (const [name, reads] of [
  ["is_match", "test"],
  ["matches", "test"],
  ["find", "span"],
  ["captures", "anything"],
] as const) {
  METHODS.set(name, { parameters: ["string"], use: "first", reads });
  METHODS.set(`${name}_at`, { parameters: ["string", "pos"], use: "first", reads });
}

/** The methods of a builder that set a flag. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ["case_insensitive", "i"],
  ["multi_line", "m"],
  ["dot_matches_new_line", "s"],
  ["ignore_whitespace", "x"],
  ["swap_greed", "U"],
  ["crlf", "R"],
]);

/** The flags that a chain of methods sets before `build`. */
function builderSettings({ node, evaluator }: Call): Settings | Unknown {
  const letters = new Set<string>();
  let lock: string | undefined;
  for (let link = node; link.owner?.shape.kind === "member"; ) {
    const { name } = link.owner.shape;
    const call = callOf(link.owner);
    if (call === undefined) break;
    if (name === "build")
      return { kind: "settings", flags: "", inlineFlags: [...letters].join(""), result: call, lock };
    const value = argumentsOf(call).map((item) => evaluator.evaluate(item.value))[0];
    const isOn = value?.kind === "number" ? value.value === 1 : undefined;
    const letter = FLAGS.get(name);
    if (letter && isOn) letters.add(letter);
    else if (letter && isOn === false) letters.delete(letter);
    else if (name === "nest_limit" || name === "size_limit") lock = "another pattern may not fit the builder's limit";
    else if (name !== "dfa_size_limit" && !(name === "unicode" && isOn)) break;
    link = call;
  }
  return unknown(node, "its builder has settings that are not known");
}

/** The macros of `lazy_regex` that run their pattern at once. */
const RUNNING_MACRO = /^(?:lazy_regex\.)?regex_(is_match|find|captures|captures_iter|replace|replace_all)!$/;

function functionNamed(name: string): EngineFunction | undefined {
  const run = METHODS.get(RUNNING_MACRO.exec(name)?.[1] ?? "");
  if (run) return { parameters: ["pattern", ...run.parameters], run };
  const found = STANDARD.exec(name);
  return found
    ? { parameters: ["pattern"], isSet: found[1] !== undefined, settings: found[2] ? builderSettings : undefined }
    : undefined;
}

/** The patterns that `parse` makes, where its call or its `let` names the type. */
function parsedIn({ scopes }: SourceFile): Invocation[] {
  return (scopes.members.get("parse") ?? []).flatMap((method) => {
    const { shape, parent } = method;
    const generic = parent?.type === "generic_function" ? parent : undefined;
    const node = callOf(generic ?? method);
    let outer = node;
    while (outer?.parent && outer.parent.start === method.start) outer = outer.parent;
    const declared = outer?.parent?.type === "let_declaration" ? outer.parent.get("type") : undefined;
    const type = generic ? generic.get("type_arguments")?.children[0] : declared;
    const definition = type?.scope.lookUp(type.text, type.start)?.definitions[0];
    const name = definition ? definition.kind === "import" && definition.name : type?.text.replace("::", ".");
    const callee = name && /^(?:regex\.)?Regex$/.test(name) && functionNamed(`${name}.from_str`);
    if (!node || !callee || shape.kind !== "member") return [];
    return { node, callee, argument: (name) => (name === "pattern" ? shape.object : undefined) };
  });
}

/** Rust, with the `regex` crate. */
export const RUST: SourceLanguage = {
  syntax: { grammar: "tree-sitter-rust", parse: parseWithMacros, shapeOf, declare, overloadFor },
  modules: MODULES,
  constants: CONSTANTS,
  strings: STRINGS,
  engine: {
    dialect: "rust",
    mentions: /regex|(?:mod|lib)\.rs$/i,
    callStart: /\bRegex\w*::new\s*\(|\bregex!/g,
    functionNamed,
    declaredIn: parsedIn,
    lacking: (name) => OTHER.exec(name)?.[1].replace(/^(?:regex\.)?bytes$/, "regex::bytes"),
    methods: METHODS,
    methodsDefinedIn: traitMethodsIn,
    textMembers: ["as_str", "to_string", "patterns"],
    carrierMethods: new Set([
      "unwrap",
      "expect",
      "ok",
      "clone",
      "as_ref",
      "iter",
      "into_iter",
      "context",
      "with_context",
    ]),
    carrierFunctions: /(?:^|\.)(?:Some|Ok|(?:Lazy|LazyLock|LazyCell|Arc|Rc|Box)\.new)$/,
  },
};
