// Code that plainly makes a pattern which the finder cannot read. It is counted, so that it does not pass in silence.
import type { Node } from "estree";
import type { UnresolvedPattern } from "../found.js";
import { importOf } from "./constants/modules.js";
import { ITERATING_METHOD } from "./constants/mutation.js";
import { callOf, isCall, keyOf, memberOn, methodOf, parentOf, rangeOf, withCasts } from "./syntax/nodes.js";
import type { Script } from "./syntax/script.js";

/** The packages whose main export compiles a pattern, with the names of their engines. */
const OTHER_ENGINES: ReadonlyMap<string, string> = new Map([
  ["xregexp", "XRegExp"],
  ["re2", "RE2"],
  ["re2-wasm", "RE2"],
]);

/** The calls of other engines, and the places where `RegExp` is left for other code to call. */
export function unreadIn(script: Script): UnresolvedPattern[] {
  const handedOn = script.scopes.globals("RegExp").filter((node) => isHandedOn(withCasts(node), script));
  const detail = "`RegExp` is called by other code";
  return [
    ...handedOn.map((node): UnresolvedPattern => ({ ...rangeOf(node), cause: "dynamic", detail })),
    ...otherEnginesIn(script),
  ];
}

/** Most code that is given `RegExp` takes it as a type, as `instanceof` does. Only the forms that call it count. */
function isHandedOn(node: Node, script: Script): boolean {
  const [parent, member] = [parentOf(node), memberOn(node)];
  if (member) return /^(?:call|apply|bind)$/.test(keyOf(member) ?? "") && callOf(member) !== undefined;
  const method = isCall(parent) && parent.arguments[0] === node ? methodOf(parent) : undefined;
  if (method) return ITERATING_METHOD.test(method.name) || script.globalOf(method.receiver) === "Reflect";
  return /^(?:Class(?:Declaration|Expression)|TaggedTemplateExpression)$/.test(parent.type);
}

function otherEnginesIn(script: Script): UnresolvedPattern[] {
  if (![...OTHER_ENGINES.keys()].some((name) => script.source.text.includes(name))) return [];
  return script.outline.calls.flatMap((call) => {
    const { specifier = "", name = "" } = importOf(call.callee, script) ?? {};
    const detail = /^(?:\*|default|RE2)$/.test(name) ? OTHER_ENGINES.get(specifier) : undefined;
    return detail ? { ...rangeOf(call), cause: "engine", detail } : [];
  });
}
