import { PatternError, UnsupportedError } from "../core/errors.js";
import { LITERAL_DIALECT } from "../dialects/registry.js";
import { type InputOptions, type Reading, readPattern } from "../input/pattern.js";
import { Language } from "../language/language.js";
import { djangoSource } from "./django.js";
import { express4Source } from "./express-4.js";
import { express5Source, needsExpress4 } from "./express-5.js";
import { genericSource } from "./generic.js";
import type { Route } from "./route.js";

/** The syntaxes of templates that the user can name. */
export type NamedSyntax = "express4" | "express5" | "django";
/** A syntax of templates. */
export type RouteSyntax = NamedSyntax | "generic";

interface SyntaxEntry {
  /** What people call its routes. */
  readonly title: string;
  /** The paths that the router can be given. A route is judged on these alone. */
  readonly paths: RegExp;
  readonly ignoresCase?: boolean;
  sourceOf(template: string, route: Route): string;
}

const ONE_LINE = /^.*$/;
/** Express matches a path as it was sent, and so with its query cut off and its white space still encoded. */
const REQUEST_PATH = /^\/[^\0-\x20\s?#]*$/;
const EXPRESS = { paths: REQUEST_PATH, ignoresCase: true };

/** Every syntax, by name. */
export const ROUTE_SYNTAXES: Readonly<Record<RouteSyntax, SyntaxEntry>> = {
  express4: {
    title: "routes of Express 4",
    ...EXPRESS,
    sourceOf: (path, { strict = false }) => express4Source(path, strict),
  },
  express5: {
    title: "routes of Express 5",
    ...EXPRESS,
    sourceOf: (path, { strict = false }) => express5Source(path, strict),
  },
  django: {
    title: "routes of Django",
    paths: ONE_LINE,
    sourceOf: (path, { passesOn = false }) => djangoSource(path, passesOn),
  },
  generic: { title: "route templates", paths: ONE_LINE, sourceOf: genericSource },
};

/** The syntax of some routes that one router reads. Express is taken to be version 5, unless a template needs 4. */
export function syntaxOf(routes: readonly Route[]): RouteSyntax {
  const router = routes[0]?.router ?? "generic";
  if (router !== "express") return router;
  return routes.some(({ path }) => typeof path === "string" && needsExpress4(path)) ? "express4" : "express5";
}

/** The paths that a route matches. What is wrong with the route is in the result, and is not thrown. */
export function readRoute(route: Route, syntax: RouteSyntax, options?: InputOptions): Reading {
  const { paths, ignoresCase, sourceOf } = ROUTE_SYNTAXES[syntax];
  const { path, caseSensitive, passesOn } = route;
  const onPaths = (reading: Reading): Reading =>
    reading.outcome instanceof Language ? { ...reading, outcome: reading.outcome.and(paths) } : reading;
  if (typeof path !== "string") {
    // Django searches with the pattern of `re_path`, but for one that ends in `$` and leads to a view.
    const whole = options?.whole || (syntax === "django" && !passesOn && path.source.endsWith("$"));
    return onPaths(readPattern(path.source, { ...options, dialect: path.dialect, flags: path.flags, whole }));
  }
  const written = { text: path, dialect: LITERAL_DIALECT, flags: ignoresCase && !caseSensitive ? "i" : "" } as const;
  try {
    const reading = readPattern(sourceOf(path, route), { ...options, dialect: written.dialect, flags: written.flags });
    return onPaths({ ...reading, ...written });
  } catch (error) {
    if (error instanceof PatternError || error instanceof UnsupportedError)
      return { ...written, source: path, outcome: error, warnings: [] };
    throw error;
  }
}
