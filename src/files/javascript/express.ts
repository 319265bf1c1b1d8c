import type { CallExpression, Node } from "estree";
import type { Route, RoutePath } from "../../routes/route.js";
import type { FoundRoute, RouteTable } from "../routes.js";
import { joinParts, type Range } from "../text/parts.js";
import { type Expression, isUnknown } from "./constants/definitions.js";
import { importOf, isRelative } from "./constants/modules.js";
import type { ScriptFinder } from "./finder.js";
import { flowOf, parametersOf } from "./syntax/flow.js";
import { callOf, isFunction, keyOf, memberOn, parentOf, rangeOf, stringOf, withoutCasts } from "./syntax/nodes.js";
import type { Script } from "./syntax/script.js";

/** A call of a method, as `app.get(…)`. */
interface MethodCall {
  readonly name: string;
  readonly node: CallExpression;
}

type Settings = Pick<Route, "caseSensitive" | "strict">;

const HTTP_METHOD = /^(?:get|post|put|patch|delete|head|options|all)$/;
const SETTINGS = new Map([
  ["case sensitive routing", "caseSensitive"],
  ["strict routing", "strict"],
]);

/** The routes of each Express application and `Router()` that a script makes. */
export function routeTablesOf(finder: ScriptFinder): RouteTable[] {
  const { script } = finder;
  if (!/["']express["']/.test(script.source.text)) return [];
  const routers = script.outline.calls.filter(({ callee }) => {
    const imported = importOf(callee, script);
    return imported?.specifier === "express" && /^(?:\*|default|Router)$/.test(imported.name);
  });
  return routers
    .sort((a, b) => rangeOf(a).start - rangeOf(b).start)
    .map((router) => {
      const calls = callsOn([router], script);
      return tableOf(router, calls, settingsOf(router, calls, script), finder);
    })
    .filter(({ routes, unresolved }) => routes.length + unresolved.length > 0);
}

/** The routes of each parameter or import that is named `app` or `router`. Its settings are not seen, so they count as on. */
export function possibleRouteTablesOf(finder: ScriptFinder): RouteTable[] {
  const { script } = finder;
  const names = ["app", "router"].flatMap((name) => script.mentionsOf(name));
  return names
    .filter((name) => isFunction(parentOf(name)) || isRelative(importOf(name, script)?.specifier ?? ""))
    .sort((a, b) => rangeOf(a).start - rangeOf(b).start)
    .flatMap((name) => {
      const variable = script.scopes.variableOf(name);
      if (variable?.declarations[0] !== name) return [];
      return tableOf(name, callsOn(variable.references, script), { caseSensitive: true, strict: true }, finder);
    })
    .filter(({ routes }) => routes.length > 0);
}

function tableOf(router: Node, calls: readonly MethodCall[], settings: Settings, finder: ScriptFinder): RouteTable {
  const { script } = finder;
  const [routes, unresolved]: [FoundRoute[], Range[]] = [[], []];
  for (const call of calls) {
    const [path, ...handlers] = call.node.arguments;
    if (call.name === "route" ? path === undefined : !HTTP_METHOD.test(call.name) || handlers.length === 0) continue;
    const verbs =
      call.name === "route" ? callsOn([call.node], script).filter(({ name }) => HTTP_METHOD.test(name)) : [call];
    const listed = finder.definitions.itemsOf({ node: path, script });
    for (const each of isUnknown(listed) ? [{ node: path, script }] : listed) {
      const range = rangeOf(each.script === script ? each.node : path);
      const value = pathOf(each, finder);
      if (value === undefined) unresolved.push(range);
      else {
        for (const verb of verbs) {
          const method = verb.name === "all" ? undefined : verb.name.toUpperCase();
          // Where one route has several handlers for a method, the earlier ones are there to pass on.
          const isFollowed = verbs.some(
            (later) => later.name === verb.name && rangeOf(later.node).end > rangeOf(verb.node).end,
          );
          if (isFollowed) continue;
          const passesOn =
            mayPassOn(verb, script) ||
            (verb.name === "all" && verb !== verbs.at(-1)) ||
            isConditional(verb.node, router);
          routes.push({ router: "express", path: value, method, passesOn, ...settings, ...range });
        }
      }
    }
  }
  return { routes, unresolved };
}

/** The calls of a router's or a route's methods, in the order of the script. Most give the same object, so they chain. */
function callsOn(origins: readonly Node[], script: Script): MethodCall[] {
  const calls = new Map<Node, MethodCall>();
  const pending = [...origins];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (const end of flowOf(next, script).ends) {
      const member = memberOn(end);
      const [node, name] = member ? [callOf(member), keyOf(member)] : [];
      if (!node || !name || calls.has(node)) continue;
      calls.set(node, { name, node });
      if (HTTP_METHOD.test(name) || /^(?:use|set|enable|disable|param)$/.test(name)) pending.push(node);
    }
  }
  return [...calls.values()].sort((a, b) => rangeOf(a.node.callee).end - rangeOf(b.node.callee).end);
}

/** An application reads its settings when its first route or middleware is added. A value that is not plainly off is on. */
function settingsOf(router: CallExpression, calls: readonly MethodCall[], script: Script): Settings {
  const settings: Record<string, boolean> = {};
  const isOn = (node: Node | undefined) => {
    const value = node && script.valueOf(node);
    return value?.type !== "Literal" || Boolean(value.value);
  };
  const options = router.arguments[0] && script.valueOf(router.arguments[0]);
  for (const key of options ? SETTINGS.values() : []) {
    const property =
      options.type === "ObjectExpression" && options.properties.findLast((each) => (keyOf(each) ?? key) === key);
    if (property !== undefined) settings[key] = isOn(property && "value" in property ? property.value : undefined);
  }
  for (const { name, node } of calls) {
    if (/^(?:use|route)$/.test(name) || (HTTP_METHOD.test(name) && node.arguments.length > 1)) break;
    const key = SETTINGS.get(stringOf(node.arguments[0]) ?? "");
    if (key && /^(?:set|enable|disable)$/.test(name)) settings[key] = name !== "disable" && isOn(node.arguments[1]);
  }
  return settings;
}

function pathOf(path: Expression, { texts }: ScriptFinder): RoutePath | undefined {
  const text = texts.of(path);
  if (!isUnknown(text)) return joinParts(text.parts);
  const pattern = texts.constructed(path, undefined);
  return isUnknown(pattern) ? undefined : { dialect: "js", source: joinParts(pattern.parts), flags: pattern.flags };
}

/**
 * Whether a handler is seen to call `next("route")`, or the last one to call `next()`. `next(error)` reaches no route.
 * `all` is mostly given middleware, so there a handler that is not seen is taken to pass on.
 */
function mayPassOn({ name, node }: MethodCall, script: Script): boolean {
  const handlers = node.arguments.flatMap((each): (Node | null)[] => {
    const value = script.valueOf(each);
    return value.type === "ArrayExpression" ? value.elements : [value];
  });
  return handlers.some((written, index) => {
    const handler = written && script.valueOf(written);
    if (name === "all" && index === handlers.length - 1 && !(handler && isFunction(handler))) return true;
    const next = handler && isFunction(handler) ? parametersOf(handler)[2] : undefined;
    const references = (next?.type === "Identifier" && script.scopes.variableOf(next)?.references) || [];
    return references.some((reference) => {
      const given = callOf(reference)?.arguments;
      if (given?.length === 0) return index === handlers.length - 1;
      return given !== undefined && stringOf(withoutCasts(given[0])) === "route";
    });
  });
}

/** Whether a call may not run, or not in the order of the script, once its router is made. */
function isConditional(call: Node, router: Node): boolean {
  const { start } = rangeOf(router);
  for (let node = call; node.type !== "Program"; node = parentOf(node)) {
    if (rangeOf(node).start <= start && start < rangeOf(node).end) return false;
    if (isFunction(node) || /^(?:If|Switch)Statement$|^(?:Conditional|Logical)Expression$/.test(node.type)) return true;
  }
  return false;
}
