// What a language tells of its functions on strings, and the entries that such a table is made of.
import type { Action } from "../../chains/chain.js";
import { type Computation, constant } from "../../chains/computation.js";
import type { Node } from "../syntax/node.js";
import type { Evaluator } from "./evaluator.js";
import type { Call } from "./language.js";
import { asUnknown, stringOf, type Value } from "./values.js";

/** A language's functions and methods that are steps of a chain. */
export interface Strings {
  /** By qualified name, or by `.name` for a method. Of several, the first that fits the call is meant. */
  readonly functions: ReadonlyMap<string, readonly StringFunction[]>;
  /** Finds the names of the methods without arguments that give a string in another type. */
  readonly conversions?: RegExp;
  /** Finds the types of the loops that are not over items. */
  readonly openLoops: RegExp;
  /** What a function gives for a match, if an expression is a function and all of its code is understood. */
  computationOf?(callback: Node, evaluator: Evaluator): Computation | undefined;
}

/** It takes its text as the parameter "string", or else as its receiver. "old" is a text to find, and "repl" its replacement. */
export interface StringFunction {
  readonly parameters: readonly string[];
  /** How many of them a call must give. */
  readonly required: number;
  /** It runs a pattern, which the finder has traced to the call. */
  readonly takesPattern?: boolean;
  /** The text that a receiver stands for, where that is not the receiver itself. The pattern is then run there. */
  inputOf?(receiver: Node): Node | undefined;
  action(call: StepCall): Action;
}

/** A call of a step. */
export interface StepCall extends Pick<Call, "argument" | "value"> {
  /** The one pattern that it runs, if that is known. */
  readonly pattern: Extract<Action, { kind: "replace" }>["pattern"] | undefined;
  /** What the parameter "repl" gives for a match, if it is a function that is understood. */
  callback(): Computation | undefined;
}

/** What the parameter "count" means: the number that stands for all, if any does, or else the count without it. */
export type Count = "all" | 1 | "all if 0" | "all if negative";

/** The replacement of a plain text. */
export function plainReplacement(parameters: readonly string[], count: Count): StringFunction {
  return replacement(parameters, count, false, true);
}

/** The replacement of a pattern's matches by a template, or by a text that `isLiteral`. */
export function patternReplacement(parameters: readonly string[], count: Count, isLiteral = false): StringFunction {
  return replacement(parameters, count, true, isLiteral);
}

/** Trimming. The parameter "characters" takes the place of white space. */
export function trimming(side: "start" | "end" | "both", parameters: readonly string[] = []): StringFunction {
  const action = ({ value }: StepCall): Action => {
    const given = value("characters");
    const characters = textOf(given);
    return given && characters === undefined ? notConstant(given) : { kind: "trim", side, characters };
  };
  return { parameters, required: 0, action };
}

/** Case mapping. */
export function caseMapping(to: "lower" | "upper"): StringFunction {
  return { parameters: [], required: 0, action: () => ({ kind: "case", to }) };
}

function replacement(
  parameters: readonly string[],
  count: Count,
  takesPattern: boolean,
  isLiteral: boolean,
): StringFunction {
  const action = (call: StepCall): Action => {
    const [old, given] = [call.value("old"), call.value("repl")];
    const pattern = takesPattern ? call.pattern : textOf(old);
    if (pattern === undefined) return old ? notConstant(old) : { kind: "unknown", why: "its pattern is not known" };
    if (pattern === "")
      return { kind: "unknown", why: "it looks for the empty text, which each language treats its own way" };
    const text = textOf(given);
    const result = text === undefined ? call.callback() : isLiteral && takesPattern ? constant(text) : text;
    if (result === undefined)
      return { kind: "unknown", why: "its replacement is neither a constant nor a plain expression of the match" };
    const times = countOf(call, count);
    if (times === undefined) return { kind: "unknown", why: "its count is not a constant" };
    return { kind: "replace", pattern, replacement: result, count: times };
  };
  const required = parameters.filter((name) => name !== "count" && name !== "flags").length;
  return { parameters, required, takesPattern, action };
}

function countOf(call: StepCall, meaning: Count): number | "all" | undefined {
  const [node, value] = [call.argument("count"), call.value("count")];
  if (node === undefined) return meaning === 1 ? 1 : "all";
  if (meaning === "all if negative" && typeof node === "object" && /^-[1-9]\d*$/.test(node.text)) return "all";
  if (value?.kind !== "number") return undefined;
  return meaning === "all if 0" && value.value === 0 ? "all" : value.value;
}

/** Bytes are trimmed and mapped by other rules than text, so a step on them is not understood. */
function textOf(value: Value | undefined): string | undefined {
  return value?.kind === "text" && !value.isBytes ? stringOf(value) : undefined;
}

function notConstant(value: Value): Action {
  return { kind: "unknown", why: asUnknown(value).reason };
}
