// The functions of `re`, and the methods of its patterns.
import { type Call, type EngineFunction, type Runner, readsOfTemplate, type Settings } from "../analysis/language.js";
import { asUnknown, type Unknown } from "../analysis/values.js";
import { leaksThroughMatch, readsOfMatch } from "./matches.js";

const FLAG_TABLE: readonly (readonly [bit: number, letter: string, ...names: string[]])[] = [
  [256, "a", "A", "ASCII"],
  [2, "i", "I", "IGNORECASE"],
  [4, "L", "L", "LOCALE"],
  [8, "m", "M", "MULTILINE"],
  [16, "s", "S", "DOTALL"],
  [64, "x", "X", "VERBOSE"],
  [32, "", "U", "UNICODE"],
  [128, "", "DEBUG"],
  [0, "", "NOFLAG"],
];

/** The number of each flag, by its qualified name. */
export const FLAGS: ReadonlyMap<string, number> = new Map(
  FLAG_TABLE.flatMap(([bit, , ...names]) => names.map((name) => [`re.${name}`, bit] as const)),
);

/** The letters of the flags that a number stands for. */
export function lettersOf(flags: number): string {
  return FLAG_TABLE.flatMap(([bit, letter]) => (flags & bit ? letter : [])).join("");
}

/** The settings that a call's parameter `flags` gives. */
export function settings(call: Call, isBytes: boolean): Settings | Unknown {
  const flags = call.value("flags");
  if (flags && flags.kind !== "number")
    return { ...asUnknown(flags), reason: `its flags are not known: ${asUnknown(flags).reason}` };
  const has = (bit = 0) => ((flags?.value ?? 0) & bit) !== 0;
  const letters = lettersOf(flags?.value ?? 0);
  const lock = has(FLAGS.get("re.DEBUG")) ? "re.DEBUG prints the pattern" : undefined;
  return { kind: "settings", flags: [...letters, isBytes ? "b" : ""].sort().join(""), lock };
}

const PLACED = ["string", "pos", "endpos"];
const GIVES_MATCH = { reads: readsOfMatch, leaks: leaksThroughMatch };
const SUB: Runner = {
  parameters: ["repl", "string", "count"],
  use: "all",
  reads: readsOfTemplate("\\"),
  leaks: leaksThroughMatch,
};

/** The methods of a compiled pattern. What `findall` and `split` return depends on how many groups there are. */
export const METHODS: ReadonlyMap<string, Runner> = new Map<string, Runner>([
  ["search", { parameters: PLACED, use: "first", ...GIVES_MATCH }],
  ["match", { parameters: PLACED, use: "start", ...GIVES_MATCH }],
  ["fullmatch", { parameters: PLACED, use: "whole", ...GIVES_MATCH }],
  ["finditer", { parameters: PLACED, use: "all", reads: "anything", leaks: leaksThroughMatch }],
  ["findall", { parameters: PLACED, use: "all", reads: "anything" }],
  ["split", { parameters: ["string", "maxsplit"], use: "all", reads: "anything" }],
  ["sub", SUB],
  ["subn", SUB],
]);

/** The functions of `re`. Each takes what its method takes, after a pattern, and with flags in place of a position. */
export const FUNCTIONS: ReadonlyMap<string, EngineFunction> = new Map<string, EngineFunction>([
  ["re.compile", { parameters: ["pattern", "flags"], settings }],
  ...Array.from(METHODS, ([name, run]): [string, EngineFunction] => [
    `re.${name}`,
    { parameters: ["pattern", ...(run.parameters === PLACED ? ["string"] : run.parameters), "flags"], settings, run },
  ]),
]);

const OTHER_ENGINES: ReadonlyMap<string, string> = new Map([
  ["regex", "Python's regex package"],
  ["re2", "RE2"],
  ["pcre", "PCRE"],
  ["pcre2", "PCRE2"],
]);

/** The name of the engine that a function of another package than `re` is for. */
export function lacking(name: string): string | undefined {
  const [module, member, more] = name.split(".");
  return more === undefined && (member === "splititer" || member === "subf" || FUNCTIONS.has(`re.${member}`))
    ? OTHER_ENGINES.get(module)
    : undefined;
}
