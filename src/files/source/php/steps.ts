import { patternReplacement, plainReplacement, type Strings, trimming } from "../analysis/steps.js";

/** PHP's steps. Trimming takes no characters here, since their list has a syntax of its own. */
export const STRINGS: Strings = {
  functions: new Map([
    ["preg_replace", [patternReplacement(["pattern", "repl", "string", "count"], "all if negative")]],
    ["str_replace", [plainReplacement(["old", "repl", "string"], "all")]],
    ["trim", [trimming("both", ["string"])]],
    ["ltrim", [trimming("start", ["string"])]],
    ["rtrim", [trimming("end", ["string"])]],
  ]),
  openLoops: /^(?:while|do)_statement$/,
};
