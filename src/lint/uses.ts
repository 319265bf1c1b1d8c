import type { Use } from "../backtracking/uses.js";
import type { Dialect } from "../dialects/registry.js";
import type { Mode } from "../matches/execution/match-finder.js";

export type { Use };

/** A `Source` that is plain text. */
export interface PatternText {
  readonly dialect: Dialect;
  readonly source: string;
  readonly flags: string;
}

/**
 * What code reads of a match: only whether there is one, where it is (which gives its text), that and some groups by
 * number or name, or anything.
 */
export type Reads = "test" | "span" | readonly (number | string)[] | "anything";

/** One call that runs a pattern. Its offsets are those of the call, in the pattern's file. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** It is `all` only where the call, or a loop around it, finds every match. */
  readonly use: Use;
  readonly reads: Reads;
  /** It may start after the text's start: at a place that the code gives, or where an earlier call left `lastIndex`. */
  readonly from?: "given" | "earlier call";
  /** The text that it searches is a constant. */
  readonly isTextConstant?: boolean;
  /** The parameter, such as `count`, that was given flags by mistake. */
  readonly flagsPassedAs?: string;
}

/** Where a pattern passes to code that is not followed. Not all of its uses are known then, so no fix of it is safe. */
export interface Escape {
  readonly start: number;
  readonly end: number;
  /** A clause that is safe to print, such as "it is exported" or "it is passed to `edit`". */
  readonly reason: string;
  /**
   * Its text may become a piece of a larger pattern. It is `seen` where the code takes the text, and `possible` where
   * something points that way, such as being passed to a function that is not followed.
   */
  readonly piece?: "seen" | "possible";
}

/** How a program treats a pattern. */
export interface Usage {
  /** The ways in which it is judged: those of its `runs`, and any that are assumed. There is at least one. */
  readonly uses: readonly Use[];
  /** The calls that are seen to run it. A data file has none. */
  readonly runs?: readonly Run[];
  readonly escape?: Escape;
}

/** A pattern, and how it is run. */
export interface UsedPattern extends PatternText, Usage {}

/** The usage of a pattern with these runs. Where it escapes, or is never run, the `assumed` uses count too. */
export function usageOf(runs: readonly Run[], escaping: Escape | undefined, assumed: readonly Use[]): Usage {
  const seen = runs.flatMap(({ use, from }): Use[] => {
    if (from === undefined) return [use];
    // A search from elsewhere may start inside what a search from 0 would match, so each position counts.
    return use === "start" ? ["sticky"] : [use, "sticky"];
  });
  const uses = [...new Set([...seen, ...(escaping || runs.length === 0 ? assumed : [])])];
  const placed = runs.find(({ use, from }) => use === "whole" && from);
  const reason = "it is matched from a given place to the end of the text";
  return { uses, runs, escape: escaping ?? (placed && { start: placed.start, end: placed.end, reason }) };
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

/** The use that a literal's flags ask for, where no code shows another. */
export function usesOfJs(flags: string): Use[] {
  return [flags.includes("y") ? "sticky" : flags.includes("g") ? "all" : "first"];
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
