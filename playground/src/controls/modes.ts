import type { Mode } from "reglang";
import type { PatternInput } from "../worker/pattern.js";

/** What "the same" has been proved to mean in each mode, as the object of "finds". */
export const SAME_IN_MODE: Readonly<Record<Mode, string>> = {
  first: "the same first match, with the same groups",
  all: "the same series of matches, with the same groups",
  sticky: "the same match at each index, with the same groups",
};

/** The mode that the library takes for these patterns when it is given none. */
export function defaultMode(...patterns: PatternInput[]): Mode {
  const flags = patterns.map((pattern) => pattern.flags).join("");
  return flags.includes("y") ? "sticky" : flags.includes("g") ? "all" : "first";
}
