import { patternReplacement, plainReplacement, type Strings, trimming } from "../analysis/steps.js";

const STATIC = [patternReplacement(["string", "pattern", "repl", "flags"], "all")];

/** The steps of `string` and `Regex`. Their methods share a name, and a call is the pattern's where one is traced to it. */
export const STRINGS: Strings = {
  functions: new Map([
    ["Regex.Replace", STATIC],
    ["System.Text.RegularExpressions.Regex.Replace", STATIC],
    [
      ".Replace",
      [plainReplacement(["old", "repl"], "all"), patternReplacement(["string", "repl", "count"], "all if negative")],
    ],
    [".Trim", [trimming("both")]],
    [".TrimStart", [trimming("start")]],
    [".TrimEnd", [trimming("end")]],
  ]),
  openLoops: /^(?:while|do)_statement$/,
};
