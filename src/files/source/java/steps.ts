import {
  patternReplacement,
  plainReplacement,
  type StringFunction,
  type Strings,
  trimming,
} from "../analysis/steps.js";
import type { Node } from "../syntax/node.js";

/** The methods of `String` and of `Matcher` that replace by a pattern. */
function replacing(count: "all" | 1): StringFunction[] {
  return [patternReplacement(["pattern", "repl"], count), { ...patternReplacement(["repl"], count), inputOf }];
}

/** The text of `pattern.matcher(text)`. */
function inputOf({ shape }: Node): Node | undefined {
  const isMatcher =
    shape.kind === "call" && shape.callee.shape.kind === "member" && shape.callee.shape.name === "matcher";
  return isMatcher ? shape.items[0]?.value : undefined;
}

/** The steps of `String` and `Matcher`. */
export const STRINGS: Strings = {
  functions: new Map([
    [".replaceAll", replacing("all")],
    [".replaceFirst", replacing(1)],
    [".replace", [plainReplacement(["old", "repl"], "all")]],
    [".trim", [trimming("both")]],
  ]),
  openLoops: /^(?:while|do)_statement$/,
};
