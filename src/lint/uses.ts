import type { Dialect } from "../dialects/registry.js";
import type { Mode } from "../matches/execution/match-finder.js";

/** How a program runs a pattern: in a mode, or as Python's `match` and `fullmatch` do, from the `start` or on the `whole` text. */
export type Use = Mode | "start" | "whole";

/** A `Source` that is plain text. */
export interface PatternText {
  readonly dialect: Dialect;
  readonly source: string;
  readonly flags: string;
}

/** A pattern, and the ways in which it is run. There is at least one. */
export interface UsedPattern extends PatternText {
  readonly uses: readonly Use[];
}

/** A pattern with the anchors of its use written into it. */
export interface Anchored extends PatternText {
  /** The offset in the original of an offset in this. */
  originalOffset(offset: number): number;
  /** An edit of this text without the anchors, or `undefined` if they did not survive it. */
  unanchor(source: string): string | undefined;
}

/** A text that is equal just for patterns that are written alike and run alike. */
export function identityOf({ dialect, flags, uses, source }: UsedPattern): string {
  return `${dialect} ${flags} ${uses.toSorted()} ${source}`;
}

/** How a JavaScript pattern is run. `split` looks for every match, whatever the flags say. */
export function usesOfJs(flags: string, splits = false): Use[] {
  const own = flags.includes("y") ? "sticky" : flags.includes("g") ? "all" : "first";
  return splits && own !== "all" ? [own, "all"] : [own];
}

/** The pattern and the mode that give the matches of a use. */
export function forMatches(pattern: PatternText, use: Use): [pattern: Anchored, mode: Mode] {
  return use === "start" || use === "whole" ? [anchored(pattern, use), "first"] : [asWritten(pattern), use];
}

/** The pattern that one search from the start of a text runs, in a use. */
export function forSearch(pattern: PatternText, use: Use): Anchored {
  if (use !== "sticky") return forMatches(pattern, use)[0];
  if (pattern.dialect !== "js") return anchored(pattern, "start");
  return asWritten({ ...pattern, flags: pattern.flags.includes("y") ? pattern.flags : `${pattern.flags}y` });
}

function asWritten({ dialect, source, flags }: PatternText): Anchored {
  return { dialect, source, flags, originalOffset: (offset) => offset, unanchor: (edited) => edited };
}

/** Only Python has the use `whole`. It takes global flags only before all but comments, so they stay there. */
function anchored({ dialect, source, flags }: PatternText, use: "start" | "whole"): Anchored {
  const global = /^(?:(?:\s|#.*\n|\(\?#[^)]*\))*\(\?[a-zA-Z]+\))*/.exec(dialect === "python" ? source : "")?.[0] ?? "";
  const head = `${global}\\A(?:`;
  // A line feed ends any comment that the pattern ends in.
  const isVerbose =
    flags.includes("x") ||
    /\(\?[a-zA-Z]*x[a-zA-Z]*\)/.test(global) ||
    (dialect === "rust" && /^\(\?[a-zA-Z]*x[a-zA-Z]*\)/.test(source));
  const tail = `${isVerbose ? "\n" : ""})${use === "whole" ? "\\Z" : ""}`;
  return {
    dialect,
    source: head + source.slice(global.length) + tail,
    flags,
    originalOffset: (offset) => Math.min(source.length, Math.max(0, offset - head.length) + global.length),
    unanchor: (edited) =>
      edited.startsWith(head) && edited.endsWith(tail) ? global + edited.slice(head.length, -tail.length) : undefined,
  };
}
