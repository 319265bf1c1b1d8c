import { caseMapping, patternReplacement, plainReplacement, type Strings, trimming } from "../analysis/steps.js";
import { computationOf } from "./callbacks.js";

/** The steps of `str` and `re`. */
export const STRINGS: Strings = {
  functions: new Map([
    ["re.sub", [patternReplacement(["pattern", "repl", "string", "count", "flags"], "all if 0")]],
    [".sub", [patternReplacement(["repl", "string", "count"], "all if 0")]],
    [".replace", [plainReplacement(["old", "repl", "count"], "all if negative")]],
    [".strip", [trimming("both", ["characters"])]],
    [".lstrip", [trimming("start", ["characters"])]],
    [".rstrip", [trimming("end", ["characters"])]],
    [".lower", [caseMapping("lower")]],
    [".upper", [caseMapping("upper")]],
  ]),
  openLoops: /^while_statement$/,
  computationOf,
};
