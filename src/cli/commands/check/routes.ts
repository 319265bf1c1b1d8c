import type { RouteTable } from "../../../files/routes.js";
import type { Lines } from "../../../files/text/lines.js";
import type { LineWarning, WrittenRule } from "../../../input/rules.js";
import { findRouteLike, routeOfLine } from "../../../routes/list.js";
import { type RouteSyntax, readRoute, syntaxOf } from "../../../routes/read.js";
import type { Route } from "../../../routes/route.js";
import { patternText } from "../../files/pattern-text.js";
import { limitsOf } from "../../options.js";
import type { CheckOptions } from "./command.js";
import type { Members } from "./rule-file.js";

/** Whether the user has said that a list holds routes. */
export function asksForRoutes({ routes, router }: CheckOptions): boolean {
  return routes === true || router !== undefined;
}

/** The rules of a list that has one route in each text. */
export function readRouteList(written: readonly WrittenRule[], options: CheckOptions): Members {
  const syntax = options.router ?? "generic";
  const settings = { ...limitsOf(options), dialect: options.dialect?.[0] };
  return written.map(({ text, line }) => ruleOf(routeOfLine(text, syntax, settings), syntax, line, options));
}

/** The rules of a router's table in source code. The user may choose only between the versions of that router. */
export function readRouteTable({ routes }: RouteTable, lines: Lines, options: CheckOptions): Members {
  const syntax = options.router?.startsWith(routes[0].router) ? options.router : syntaxOf(routes);
  return routes.map((route) => ruleOf(route, syntax, lines.lineAt(route.start), options));
}

/** The hint for a list that is read as patterns, if it looks like routes. */
export function hintAtRoutes(written: readonly WrittenRule[]): LineWarning[] {
  const message = "this looks like a route, and is read as a pattern; if the list holds routes, give --routes";
  return [findRouteLike(written) ?? []].flat().map(({ line }) => ({ line, message }));
}

function ruleOf(route: Route, syntax: RouteSyntax, line: number, options: CheckOptions): Members[number] {
  const { path, method } = route;
  const reading = readRoute(route, syntax, {
    ...limitsOf(options),
    whole: options.whole,
    nestLimit: options.nestLimit,
  });
  const shown = typeof path === "string" ? path : patternText(path);
  return { ...reading, text: method ? `${method} ${shown}` : shown, line, route: { ...route, syntax } };
}
