// Django's URL patterns and validators. All of them run on `re`.
import type { RoutePath } from "../../../routes/route.js";
import { groupBy } from "../../group.js";
import type { FoundRoute, RouteTable } from "../../routes.js";
import type { Range } from "../../text/parts.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Call, EngineFunction, Invocation } from "../analysis/language.js";
import type { Names } from "../analysis/names.js";
import { stringOf } from "../analysis/values.js";
import { definitionAt } from "../syntax/definitions.js";
import { type Node, rangeOf } from "../syntax/node.js";
import { argumentFor, argumentsOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { settings } from "./engine.js";

const REGEX_ROUTE = /^(?:django\.(?:conf\.)?urls\.(?:conf\.)?(?:re_path|url)|re_path)$/;
const PLAIN_ROUTE = /^django\.urls\.(?:conf\.)?path$/;
const VALIDATOR_CLASS = /^django\.core\.validators\.RegexValidator$/;
const FIELD_CLASS = /^(?:django\.forms|rest_framework\.(?:serializers|fields))\.(?:fields\.)?RegexField$/;

/** Django searches for a route, but matches that of a view against the whole path if it ends in `$`. */
const ROUTE: EngineFunction = {
  parameters: ["route", "view"],
  patternParameter: "route",
  settings: () => ({ kind: "settings", flags: "", lock: "Django's reverse() builds URLs from the text of a route" }),
  run: {
    use: ({ node, flow }: Call, source) =>
      source.endsWith("$") && !includesRoutes(node, flow.names) ? ["whole"] : ["first"],
    reads: "anything",
    leaks: () => "Django keeps it as a route",
  },
};

/** A validator searches, so a pattern without anchors lets through any text that holds a match. */
const VALIDATOR: EngineFunction = {
  parameters: ["regex", "message", "code", "inverse_match", "flags"],
  patternParameter: "regex",
  isClass: true,
  settings,
  run: {
    use: "first",
    reads: "test",
    leaks: () => "Django keeps it in a validator, and writes its text into migrations",
  },
};

/** The function of Django that has a qualified name, if it takes a pattern. */
export function djangoFunction(name: string): EngineFunction | undefined {
  if (REGEX_ROUTE.test(name))
    return name.endsWith("url") ? { ...ROUTE, parameters: ["regex", "view"], patternParameter: "regex" } : ROUTE;
  if (FIELD_CLASS.test(name)) return { ...VALIDATOR, parameters: ["regex"] };
  return VALIDATOR_CLASS.test(name) ? VALIDATOR : undefined;
}

/** The subclasses of `RegexValidator` that give a pattern as their attribute `regex`. */
export function validatorsIn({ scopes }: SourceFile, names: Names): Invocation[] {
  return scopes.classes.flatMap((node) => {
    const argument = (name: string) => {
      const variable = node.innerScope?.own(name);
      const definition = variable && definitionAt(variable);
      return variable && (definition?.kind === "value" && definition.path.length === 0 ? definition.source : "unknown");
    };
    const regex = argument("regex");
    const isValidator = () => node.get("superclasses")?.children.some((base) => names.matches(base, VALIDATOR_CLASS));
    return typeof regex === "object" && isValidator() ? [{ node: regex, callee: VALIDATOR, argument }] : [];
  });
}

/** Each list of URL patterns. */
export function routeTablesIn({ scopes }: SourceFile, evaluator: Evaluator): RouteTable[] {
  const { names } = evaluator;
  const isRoute = ({ shape }: Node, kind: RegExp) =>
    shape.kind === "call" && shape.items.length > 0 && names.matches(shape.callee, kind);
  const calls = scopes.calls.filter(
    (call) => call.owner?.shape.kind === "list" && (isRoute(call, REGEX_ROUTE) || isRoute(call, PLAIN_ROUTE)),
  );
  return Array.from(groupBy(calls, ({ owner }) => owner).values(), (members) => {
    const routes: FoundRoute[] = [];
    const unresolved: Range[] = [];
    for (const call of members) {
      const given = argumentFor(call, 0, "route") ?? argumentFor(call, 0, "regex");
      const node = typeof given === "object" ? given : call;
      const source = stringOf(evaluator.evaluate(node));
      const path: RoutePath | undefined =
        source !== undefined && isRoute(call, REGEX_ROUTE) ? { dialect: "python", source, flags: "" } : source;
      if (path === undefined) unresolved.push(rangeOf(node));
      else routes.push({ router: "django", path, passesOn: includesRoutes(call, names), ...rangeOf(node) });
    }
    return { routes, unresolved };
  });
}

/** Whether a route leads to other routes, and not to a view. */
function includesRoutes(call: Node, names: Names): boolean {
  const given = argumentFor(call, 1, "view");
  if (typeof given !== "object") return argumentsOf(call).length > 1;
  const variable = names.of(given).variable;
  const definition = variable && definitionAt(variable);
  const { shape } = definition?.kind === "value" ? definition.source : given;
  if (shape.kind === "call") return names.matches(shape.callee, /(?:^|\.)include$/);
  return shape.kind === "list" || (shape.kind === "member" && shape.name === "urls");
}
