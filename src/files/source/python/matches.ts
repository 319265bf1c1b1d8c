// What Python code does with a match object.
import type { Reads } from "../../../lint/uses.js";
import type { Receiver } from "../analysis/flow.js";
import type { Call } from "../analysis/language.js";
import { stringOf } from "../analysis/values.js";
import type { Node } from "../syntax/node.js";
import { argumentsOf, callOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";

const BY_GROUP = /^(?:group|start|end|span)$/;
/** A format string and a `case` name an attribute without an expression that reads it. */
const NAMES_RE = /\{\w*\.re\b|\bMatch\([^()]{0,200}\bre\s*=/;

/** What is read of the match that a call returns. */
export function readsOfMatch({ node, flow, evaluator }: Call): Reads {
  const groups = new Set<number | string>();
  const readGroup = (argument: Node) => {
    const value = evaluator.evaluate(argument);
    const group = value.kind === "number" ? value.value : stringOf(value);
    if (group !== undefined) groups.add(group);
    return group !== undefined;
  };
  const read = ({ node: match, owner }: Receiver): boolean => {
    const { shape } = owner;
    if (shape.kind === "index") return shape.object === match && readGroup(shape.index);
    if (shape.kind === "call") return flow.names.matches(shape.callee, /^bool$/);
    const call = shape.kind === "member" && BY_GROUP.test(shape.name) ? callOf(owner) : undefined;
    groups.add(0);
    return call !== undefined && argumentsOf(call).every(({ value, isSpread }) => !isSpread && readGroup(value));
  };
  if (flow.follow(node, read).escape) return "anything";
  if (groups.size === 0) return "test";
  groups.delete(0);
  return groups.size === 0 ? "span" : [...groups];
}

/** A match holds its pattern as `re`. That counts if the file reads such an attribute, or one that the match is followed to does. */
export function leaksThroughMatch(call: Call): string | undefined {
  const { node, flow, argument } = call;
  const replacement = argument("repl");
  const callback = typeof replacement === "object" ? flow.names.functionOf(replacement) : undefined;
  const trace = argument("repl")
    ? undefined
    : flow.follow(
        node,
        ({ owner: { shape } }) => shape.kind === "index" || (shape.kind === "member" && shape.name !== "re"),
      );
  // A match that is only asked for its groups gives nothing away.
  if (trace ? trace.escape === undefined : call.value("repl")?.kind === "text") return undefined;
  const places = [node, ...(trace?.lost ?? []), ...(callback ? [callback] : [])];
  return places.some(({ file }) => readsRe(file)) ? "the code reads the `re` of a match" : undefined;
}

function readsRe({ scopes, text }: SourceFile): boolean {
  const reflective = ["getattr", "attrgetter"].flatMap((name) => [
    ...(scopes.free.get(name) ?? []),
    ...(scopes.top.own(name)?.references ?? []),
    ...(scopes.members.get(name) ?? []),
  ]);
  return (
    scopes.members.has("re") ||
    NAMES_RE.test(text) ||
    reflective.some((name) => /["']re\b/.test(callOf(name)?.text ?? ""))
  );
}
