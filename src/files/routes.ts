import type { Location } from "../routes/nginx.js";
import type { Route } from "../routes/route.js";
import type { Range } from "./text/parts.js";

/** A route in a file. Its range is that of the expression which gives its path. */
export interface FoundRoute extends Route, Range {}

/** A `location` block of nginx. Its range is that of its head. */
export interface FoundLocation extends Location, Range {}

/** The locations of one server, in the order of the file. */
export interface LocationTable {
  readonly locations: readonly FoundLocation[];
  /** Where it includes other files, which may hold more. */
  readonly includes: readonly number[];
}

/** The table of one router: an Express application or `Router()`, or one of Django's lists of URL patterns. */
export interface RouteTable {
  /** In the order in which the router tries them. An array of paths gives one route for each. */
  readonly routes: readonly FoundRoute[];
  /** The paths that are known only at run time. */
  readonly unresolved: readonly Range[];
}
