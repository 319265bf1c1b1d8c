// Reads one call as a step of a chain.
import type { Dialect } from "../../../dialects/registry.js";
import type { FoundStep } from "../../chains/chain.js";
import type { FoundPattern } from "../../found.js";
import { type Node, rangeOf } from "../syntax/node.js";
import { argumentsByName } from "./calls.js";
import type { Evaluator } from "./evaluator.js";
import type { Names } from "./names.js";
import type { StepCall, Strings } from "./steps.js";

/** A call that is a step, and the expression whose text it takes. */
export interface Link {
  readonly call: Node;
  readonly input: Node;
  readonly step: FoundStep;
}

/** What the chains of a file are read with. `names` reads no other file. */
export interface ChainContext {
  readonly dialect: Dialect;
  readonly strings: Strings;
  readonly names: Names;
  readonly evaluator: Evaluator;
  readonly patterns: readonly FoundPattern[];
}

/** The step that a call is, if it is one. `patternsAt` gives those that are seen to be run at a call. */
export function linkOf(
  call: Node,
  patternsAt: (call: Node) => readonly FoundPattern[],
  { strings, names, evaluator }: ChainContext,
): Link | undefined {
  if (call.shape.kind !== "call" || call.file.hasErrorAt(call)) return undefined;
  const { callee, items } = call.shape;
  const method = callee.shape.kind === "member" ? callee.shape : undefined;
  const named = names.of(callee).names.map((name) => strings.functions.get(name));
  const candidates = named.find(Boolean) ?? (method && strings.functions.get(`.${method.name}`)) ?? [];
  const fitting = candidates.filter(
    ({ parameters, required }) =>
      items.length >= required &&
      items.length <= parameters.length &&
      items.every(({ key, isSpread }) => !isSpread && (!key || parameters.includes(key.text))),
  );
  if (fitting.length === 0) return undefined;
  const patterns = patternsAt(method && fitting[0].inputOf ? method.object : call);
  const chosen = fitting.find(({ takesPattern = false }) => takesPattern === patterns.length > 0) ?? fitting[0];

  const byName = argumentsByName(call, chosen.parameters);
  const argument = (name: string) => byName(name) as Node | undefined;
  const receiver = method && chosen.inputOf ? chosen.inputOf(method.object) : method?.object;
  const input = chosen.parameters.includes("string") ? argument("string") : receiver;
  if (input === undefined) return undefined;
  const [sought, given] = [argument("old") ?? argument("pattern"), argument("repl")];
  const [pattern] = patterns.length === 1 ? patterns : [];
  const step: StepCall = {
    argument,
    value: (name) => {
      const node = argument(name);
      return node && evaluator.evaluate(node);
    },
    pattern: pattern && { dialect: pattern.dialect, source: pattern.source, flags: pattern.flags },
    callback: () => (given && chosen.takesPattern ? strings.computationOf?.(given, evaluator) : undefined),
  };
  const start = input === method?.object ? callee.end - method.name.length : call.start;
  const ranges = { patternArgument: sought && rangeOf(sought), replacementArgument: given && rangeOf(given) };
  return {
    call,
    input: innermost(input, strings),
    step: { start, end: call.end, action: chosen.action(step), ...ranges },
  };
}

/** The expression that another only passes on, as `&text` and `text.to_string()` do. */
export function passedOnBy(node: Node, { conversions }: Strings): Node | undefined {
  const { shape, file } = node;
  // A block may have other statements, and an assignment keeps the text.
  if (shape.kind === "same")
    return node.type === "block" || file.scopes.assignments.has(shape.inner) ? undefined : shape.inner;
  const method = shape.kind === "call" && shape.items.length === 0 ? shape.callee.shape : undefined;
  return method?.kind === "member" && conversions?.test(method.name) ? method.object : undefined;
}

function innermost(outer: Node, strings: Strings): Node {
  let node = outer;
  for (let inner = passedOnBy(node, strings); inner; inner = passedOnBy(node, strings)) node = inner;
  return node;
}
