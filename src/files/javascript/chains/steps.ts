// The methods of a string that are steps of a chain.
import type { CallExpression, MemberExpression, Node } from "estree";
import type { Action, FoundStep } from "../../chains/chain.js";
import { constant } from "../../chains/computation.js";
import { joinParts } from "../../text/parts.js";
import { isUnknown } from "../constants/definitions.js";
import type { ScriptFinder } from "../finder.js";
import { isFunction, methodOf, rangeOf, withoutCasts } from "../syntax/nodes.js";
import { stringnessOf } from "../uses/receivers.js";
import { computationOf } from "./callbacks.js";

/** A call that is a step, and the expression whose text it takes. */
export interface Link {
  readonly call: CallExpression;
  readonly input: Node;
  readonly step: FoundStep;
}

const WITHOUT_ARGUMENTS = new Map<string, Action>([
  ["trim", { kind: "trim", side: "both" }],
  ["trimStart", { kind: "trim", side: "start" }],
  ["trimLeft", { kind: "trim", side: "start" }],
  ["trimEnd", { kind: "trim", side: "end" }],
  ["trimRight", { kind: "trim", side: "end" }],
  ["toLowerCase", { kind: "case", to: "lower" }],
  ["toUpperCase", { kind: "case", to: "upper" }],
]);

/** The step that a call is, if it is one. `split(a).join(b)` is one step. */
export function linkOf(call: CallExpression, finder: ScriptFinder): Link | undefined {
  const { name = "", receiver } = methodOf(call) ?? {};
  if (receiver === undefined) return undefined;
  const link = (first: CallExpression, facts: Omit<FoundStep, "start" | "end">): Link => {
    const { object, property } = withoutCasts(first.callee) as MemberExpression;
    return {
      call,
      input: withoutCasts(object),
      step: { start: rangeOf(property).start, end: rangeOf(call).end, ...facts },
    };
  };
  const replacement = (first: CallExpression, sought: Node, given: Node, action: Action) =>
    link(first, { action, patternArgument: rangeOf(sought), replacementArgument: rangeOf(given) });

  const [first, second] = call.arguments;
  const plain = WITHOUT_ARGUMENTS.get(name);
  if (plain) return first ? undefined : link(call, { action: plain });
  if (name === "join" && first) {
    const split = withoutCasts(receiver) as CallExpression;
    if (methodOf(split)?.name !== "split" || split.arguments.length !== 1) return undefined;
    const [pattern, separator] = [split.arguments[0], first].map((node) => textOf(node, finder));
    if (!pattern || separator === undefined) return undefined;
    const action = { kind: "replace", pattern, replacement: constant(separator), count: "all" } as const;
    return replacement(split, split.arguments[0], first, action);
  }
  if (!/^replace(?:All)?$/.test(name) || call.arguments.length !== 2) return undefined;
  if (stringnessOf(receiver, name, finder.script) === "other") return undefined;
  return replacement(call, first, second, actionOf(first, second, name === "replaceAll", finder));
}

function actionOf(sought: Node, given: Node, isAll: boolean, finder: ScriptFinder): Action {
  const { script, texts, definitions } = finder;
  const value = texts.patternOf({ node: sought, script }) ?? texts.of({ node: sought, script });
  if (isUnknown(value)) return { kind: "unknown", why: value.why };
  const source = joinParts(value.parts);
  const flags = "flags" in value ? (value.flags as string) : undefined;
  const isGlobal = flags?.includes("g") ?? isAll;
  if (isAll && !isGlobal) return { kind: "unknown", why: "`replaceAll` throws, since its pattern lacks the g flag" };
  if (flags?.includes("y") && !isGlobal && withoutCasts(sought).type !== "Literal")
    return { kind: "unknown", why: "its pattern starts where the call before it ended" };

  const callback = definitions.of({ node: given, script });
  const isCallback = !isUnknown(callback) && isFunction(callback.node);
  const replacement =
    !isUnknown(callback) && isFunction(callback.node)
      ? computationOf(callback.node, callback.script, finder)
      : textOf(given, finder);
  if (replacement === undefined) {
    const why = isCallback
      ? "its callback is neither a lookup in a constant table nor a plain expression of the match"
      : `${script.show(given)} is not a constant`;
    return { kind: "unknown", why };
  }
  const pattern = flags === undefined ? source : ({ dialect: "js", source, flags } as const);
  return { kind: "replace", pattern, replacement, count: isGlobal ? "all" : 1 };
}

function textOf(node: Node, { texts, script }: ScriptFinder): string | undefined {
  const text = texts.of({ node, script });
  return isUnknown(text) ? undefined : joinParts(text.parts);
}
