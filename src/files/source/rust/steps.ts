import { caseMapping, patternReplacement, plainReplacement, type Strings, trimming } from "../analysis/steps.js";

/** The steps of `str` and `Regex`. Their methods share names, and a call is the pattern's where one is traced to it. */
export const STRINGS: Strings = {
  functions: new Map([
    [".replace", [plainReplacement(["old", "repl"], "all"), patternReplacement(["string", "repl"], 1)]],
    [".replace_all", [patternReplacement(["string", "repl"], "all")]],
    [
      ".replacen",
      [plainReplacement(["old", "repl", "count"], "all"), patternReplacement(["string", "count", "repl"], "all if 0")],
    ],
    [".trim", [trimming("both")]],
    [".trim_start", [trimming("start")]],
    [".trim_end", [trimming("end")]],
    [".to_lowercase", [caseMapping("lower")]],
    [".to_uppercase", [caseMapping("upper")]],
  ]),
  conversions: /^(?:as_str|as_ref|to_string|to_owned|into_owned|into)$/,
  openLoops: /^(?:while|loop)_expression$/,
};
