import type { Dialect } from "../dialects/registry.js";

/** What reads a route. `generic` is no router in particular: it takes `:id`, `{id}` and `<int:id>` alike. */
export type Router = "express" | "django" | "generic";

/** A path as it is written: a template in the router's own syntax, or a regular expression. */
export type RoutePath = string | { readonly dialect: Dialect; readonly source: string; readonly flags: string };

/** One entry of a router's table, in which the first route that matches a request takes it. */
export interface Route {
  readonly router: Router;
  readonly path: RoutePath;
  /** The HTTP method that it answers, in capitals. Without one, it answers all. */
  readonly method?: string;
  /** Later routes are still tried after it, as after Django's `include` or an Express handler that calls `next()`. */
  readonly passesOn?: boolean;
  /** Express's option `caseSensitive`, or its setting `case sensitive routing`. */
  readonly caseSensitive?: boolean;
  /** Express's option `strict`, or its setting `strict routing`: a trailing slash counts. */
  readonly strict?: boolean;
}
