import type { Use } from "../backtracking/uses.js";
import type { Dialect } from "../dialects/registry.js";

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
  /** It can start at the index of a match in another text, and nothing shows that the author meant it to. */
  readonly isStale?: boolean;
  readonly misplacedFlags?: MisplacedFlags;
}

/** Flags that are passed for a parameter which takes a number. */
export interface MisplacedFlags {
  readonly parameter: "count" | "maxsplit" | "pos" | "endpos";
  readonly value: number;
  readonly letters: string;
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
  /** It is what a test expects of a program's own output, as the argument of `toMatch` is. */
  readonly isExpectation?: boolean;
}

/** How a program treats a pattern. */
export interface Usage {
  /** The ways in which it is judged: those of its `runs`, and any that are assumed. There is at least one. */
  readonly uses: readonly Use[];
  /** The calls that are seen to run it. A data file has none. */
  readonly runs?: readonly Run[];
  readonly escape?: Escape;
  /** No run is seen, and the user asks how it would do as a test. */
  readonly isTakenAsTest?: boolean;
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

/** A text that is equal just for patterns that are written alike and run alike. */
export function identityOf({ dialect, flags, uses, source }: UsedPattern): string {
  return `${dialect} ${flags} ${uses.toSorted()} ${source}`;
}

/** A text that is equal just for runs that differ only in their places. */
export function factsOf({ start: _start, end: _end, ...facts }: Run): string {
  return JSON.stringify(facts);
}

/** The use that a literal's flags ask for, where no code shows another. */
export function usesOfFlags(flags: string): Use[] {
  return [flags.includes("y") ? "sticky" : flags.includes("g") ? "all" : "first"];
}
