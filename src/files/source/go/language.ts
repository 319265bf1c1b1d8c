import { type EngineFunction, type Runner, readsOfTemplate, type SourceLanguage } from "../analysis/language.js";
import { CONSTANTS } from "./constants.js";
import { MODULES } from "./modules.js";
import { STRINGS } from "./steps.js";
import { SYNTAX } from "./syntax.js";

const LONGEST = "Go's leftmost-longest matching";
const COMPILE: EngineFunction = { parameters: ["pattern"] };
const MATCH: EngineFunction = { parameters: ["pattern", "string"], run: { use: "first", reads: "test" } };

/** The methods of `*regexp.Regexp` that run it. Their names are built from the same few words. */
const METHODS = new Map<string, Runner>([["Split", { parameters: ["string"], use: "all", reads: "span" }]]);
for (const input of ["", "String", "Reader"]) {
  METHODS.set(`Match${input}`, { parameters: ["string"], use: "first", reads: "test" });
  METHODS.set(`ReplaceAll${input}`, { parameters: ["string", "repl"], use: "all", reads: readsOfTemplate("$") });
  for (const name of [`ReplaceAllLiteral${input}`, `ReplaceAll${input}Func`])
    METHODS.set(name, { parameters: ["string"], use: "all", reads: "span" });
  for (const output of ["", "Index", "Submatch", "SubmatchIndex"]) {
    const reads = output.startsWith("Submatch") ? "anything" : "span";
    METHODS.set(`Find${input}${output}`, { parameters: ["string"], use: "first", reads });
    METHODS.set(`FindAll${input}${output}`, { parameters: ["string"], use: "all", reads });
  }
}

/** Grafana's `regexp` is the standard one with faster matching. */
const STANDARD = /^(?:github\.com\/grafana\/)?regexp\.(?:((?:Must)?Compile)(POSIX)?|Match(?:String|Reader)?)$/;
const OTHER = /([^/]*(?:regexp?|re2|pcre|onig|rure)[^/]*)(?:\/v\d+)?\.(?:(?:Must)?Compile\w*|Match(?:String)?)$/;

/** Go, with `regexp`. */
export const GO: SourceLanguage = {
  syntax: SYNTAX,
  modules: MODULES,
  constants: CONSTANTS,
  strings: STRINGS,
  engine: {
    dialect: "go",
    mentions: /regex/i,
    callStart: /\bregexp\.(?:MustCompile|Compile|Match)\w*\(/g,
    functionNamed(name) {
      const found = STANDARD.exec(name);
      return found ? (found[1] ? COMPILE : MATCH) : undefined;
    },
    lacking(name) {
      const standard = STANDARD.exec(name);
      if (standard) return standard[2] && LONGEST;
      const other = name.includes("/") && name.length < 200 ? OTHER.exec(name)?.[1] : undefined;
      return other && /^[\w.-]+$/.test(other) ? `the Go package ${other}` : undefined;
    },
    methods: METHODS,
    textMembers: ["String"],
    converters: new Map([["Longest", LONGEST]]),
    carrierMethods: new Set(),
    carrierFunctions: /^sync\.OnceValues?$/,
  },
};
