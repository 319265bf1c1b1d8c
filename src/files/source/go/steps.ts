import { patternReplacement, plainReplacement, type Strings, trimming } from "../analysis/steps.js";

/** The steps of the packages `strings` and `regexp`. */
export const STRINGS: Strings = {
  functions: new Map([
    ["strings.ReplaceAll", [plainReplacement(["string", "old", "repl"], "all")]],
    ["strings.Replace", [plainReplacement(["string", "old", "repl", "count"], "all if negative")]],
    ["strings.TrimSpace", [trimming("both", ["string"])]],
    ["strings.Trim", [trimming("both", ["string", "characters"])]],
    ["strings.TrimLeft", [trimming("start", ["string", "characters"])]],
    ["strings.TrimRight", [trimming("end", ["string", "characters"])]],
    [".ReplaceAllString", [patternReplacement(["string", "repl"], "all")]],
    [".ReplaceAllLiteralString", [patternReplacement(["string", "repl"], "all", true)]],
  ]),
  openLoops: /^for_statement$/,
};
