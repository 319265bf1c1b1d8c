// Which `location` of an nginx server takes a request. Its search is laid out as one list, in which the first match wins.
import { LimitError, UnsupportedError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { decide } from "../language/cover.js";
import { Language } from "../language/language.js";
import { compareEachPair, type Overlap, type UndecidedPair } from "../language/overlaps.js";
import { commonDomain, Query } from "../language/query.js";
import type { RuleReport } from "../language/rules.js";

/** A `location` block. */
export interface Location {
  readonly id: number;
  /** The `id` of the location that it lies in. */
  readonly parent?: number;
  readonly modifier: "" | "=" | "^~" | "~" | "~*";
  readonly path: string;
  /** It has `proxy_pass` or its like. If its path ends in a slash, it then redirects the path without that. */
  readonly passes: boolean;
}

/** A location, and the paths that it matches by itself. */
export interface ReadLocation extends Location {
  readonly paths: Language;
}

/** One way for a request to end in a location. */
interface Clause {
  readonly location: ReadLocation;
  readonly paths: Language;
}

/** The dialect of the engine that nginx is built with. */
export const NGINX_DIALECT = "pcre";

const bytes = (source: string) => Language.read({ dialect: NGINX_DIALECT, source, flags: "s" }, false);

/** The PCRE2 pattern, without flags but for `~*`, that matches just the paths which a location does. */
export function locationSource({ modifier, path }: Pick<Location, "modifier" | "path">): string {
  if (modifier.startsWith("~")) return path;
  return `\\A${path.replace(/[^\w\x80-\uffff]/g, "\\$&")}${modifier === "=" ? "\\z" : ""}`;
}

const isPattern = ({ modifier }: Location) => modifier.startsWith("~");

/**
 * The clauses of the locations in one block, on the paths that get `within` it. Those that are `final` end the search: the
 * exact ones, what is final inside the longest prefix, and then the patterns, unless that prefix has `^~`. The prefixes
 * themselves are `fallbacks`, as a pattern of any block around them still wins.
 */
function clausesOf(
  all: readonly ReadLocation[],
  parent: number | undefined,
  within: Language,
): { final: Clause[]; fallbacks: Clause[] } {
  const own = all.filter((location) => location.parent === parent);
  const clause = (location: ReadLocation, paths = location.paths) => ({ location, paths: within.and(paths) });
  const plain = own.filter((location) => !isPattern(location));
  const prefixes = plain.filter(({ modifier }) => modifier !== "=");
  const final = plain.filter(({ modifier }) => modifier === "=").map((location) => clause(location));
  for (const location of plain.filter(({ passes, path }) => passes && path.endsWith("/"))) {
    const path = location.path.slice(0, -1);
    const sender = plain.find((other) => other.modifier === "=" && other.path === location.path) ?? location;
    if (!plain.some((other) => other.path === path))
      final.push(clause(sender, bytes(locationSource({ modifier: "=", path }))));
  }
  const fallbacks: Clause[] = [];
  let searched = within;
  for (const location of prefixes) {
    const longer = prefixes.filter(({ path }) => path !== location.path && path.startsWith(location.path));
    const chosen = clause(
      location,
      longer.reduce((paths, other) => paths.minus(other.paths), location.paths),
    );
    const inner = clausesOf(all, location.id, chosen.paths);
    final.push(...inner.final);
    fallbacks.push(...inner.fallbacks, chosen);
    if (location.modifier === "^~") searched = searched.minus(chosen.paths);
  }
  for (const location of own.filter(isPattern)) {
    const paths = searched.and(location.paths);
    const inner = clausesOf(all, location.id, paths);
    final.push(...inner.final, ...inner.fallbacks, { location, paths });
  }
  return { final, fallbacks };
}

/** The report on each location of a server, in order. One is reachable if a request ends in it, or in one inside it. */
export function* checkEachLocation(locations: readonly ReadLocation[], limits?: Limits): Generator<RuleReport, void> {
  // A rewrite can make a path that no request has. An example is a request's if there is one, since that can be tried.
  const [paths, requests] = [bytes("\\A/[^\\0]*\\z"), bytes("\\A(?!.*/(?:/|\\.\\.?(?:/|\\z)))/[!-~]*\\z")];
  const { final, fallbacks } = clausesOf(locations, undefined, paths);
  const clauses = [...final, ...fallbacks];
  const byId = new Map(locations.map((location) => [location.id, location]));
  const lineageOf = (location: ReadLocation | undefined): ReadLocation[] =>
    location ? [location, ...lineageOf(byId.get(location.parent ?? -1))] : [];

  function check(location: ReadLocation): RuleReport {
    const lineage = lineageOf(location);
    // The location around it could not be read.
    if (lineage[lineage.length - 1].parent !== undefined) return { status: "undecided" };
    const isOwn = clauses.map((clause) => lineageOf(clause.location).includes(location));
    const own = clauses.filter((_, index) => isOwn[index]);
    const matched = paths.and(...lineage.map((each) => each.paths)).or(...own.map((each) => each.paths));
    /** What a clause takes for sure: all its paths, but for those that the location gets before it. */
    const takenBy = (rival: number) =>
      clauses
        .slice(0, rival)
        .reduce((left, { paths }, index) => (isOwn[index] ? left.minus(paths) : left), clauses[rival].paths);
    const query = new Query(commonDomain([matched]), limits);
    const decideOn = (...inside: Language[]) =>
      decide<string>({
        escape: (rivals) => query.findString(inside, rivals.map(takenBy)),
        canEscape: (rivals) => query.hasString(inside, rivals.map(takenBy)),
        winnerOf(path) {
          const winner = clauses.findIndex((clause) => clause.paths.matches(path, query.store.budget.remainder));
          return isOwn[winner] ? undefined : winner;
        },
      });
    const usual = decideOn(matched, requests);
    const verdict = "example" in usual ? usual : decideOn(matched);
    if ("example" in verdict) return { status: "reachable", example: verdict.example };
    const rivals = new Set(verdict.cover.map((rival) => locations.indexOf(clauses[rival].location)));
    return rivals.size === 0
      ? { status: "empty" }
      : { status: "shadowed", shadowedBy: [...rivals].sort((a, b) => a - b) };
  }

  for (const location of locations) {
    try {
      yield check(location);
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof UnsupportedError)) throw error;
      yield { status: "undecided" };
    }
  }
}

/** The pairs of patterns in one block that share a path. Between other locations, the order in the file does not decide. */
export function* findLocationOverlaps(
  locations: readonly ReadLocation[],
  limits?: Limits,
): Generator<Overlap | UndecidedPair> {
  const patterns = locations.filter(isPattern);
  const paths = patterns.map((location) => location.paths.and(bytes("\\A/")));
  for (const pair of compareEachPair(paths, limits)) {
    const [left, right] = [patterns[pair.left], patterns[pair.right]];
    if (left.parent === right.parent) yield { ...pair, left: locations.indexOf(left), right: locations.indexOf(right) };
  }
}
