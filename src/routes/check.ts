import type { Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import type { Language } from "../language/language.js";
import { compareEachPair, type Overlap, type UndecidedPair } from "../language/overlaps.js";
import { checkEachString, type RuleReport } from "../language/rules.js";
import type { Route } from "./route.js";

/** A route that has been read. */
export interface ReadRoute extends Pick<Route, "method" | "passesOn"> {
  readonly paths: Language;
}

/** Whether a route is tried on a request. A route for GET also answers HEAD. `undefined` is a method that none names. */
function answers({ method }: ReadRoute, requested: string | undefined): boolean {
  return method === undefined || method === requested || (method === "GET" && requested === "HEAD");
}

/** The report on each route of a table, in order. A route competes with the earlier ones that answer its method. */
export function* checkEachRoute(routes: readonly ReadRoute[], limits?: Limits): Generator<RuleReport, void> {
  const reportsFor = (method: string | undefined): Iterator<RuleReport, void> => {
    const members = [...routes.keys()].filter((index) => answers(routes[index], method));
    const inTable = (places: readonly number[] | undefined) => places?.map((place) => members[place]);
    const reports = checkEachString(
      members.map((index) => routes[index].paths),
      limits,
      (place) => !routes[members[place]].passesOn,
    );
    return (function* () {
      for (const index of members) {
        const report = reports.next().value as RuleReport;
        if (routes[index].method !== method) continue;
        yield { ...report, shadowedBy: inTable(report.shadowedBy), asciiShadowedBy: inTable(report.asciiShadowedBy) };
      }
    })();
  };
  const byMethod = new Map<string | undefined, Iterator<RuleReport, void>>();
  for (const { method } of routes)
    yield remember(byMethod, method, () => reportsFor(method)).next().value as RuleReport;
}

/** The pairs of routes that both match some request, of which the earlier takes it. */
export function* findRouteOverlaps(routes: readonly ReadRoute[], limits?: Limits): Generator<Overlap | UndecidedPair> {
  const paths = routes.map((route) => route.paths);
  for (const pair of compareEachPair(paths, limits)) {
    const [left, right] = [routes[pair.left], routes[pair.right]];
    if (!left.passesOn && (answers(left, right.method) || right.method === undefined)) yield pair;
  }
}
