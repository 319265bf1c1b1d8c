import type { Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "../parts/builder.js";
import { reverse } from "../parts/reverse.js";

/** One of several things that a string must do: a search body must be found in it or, if negated, must not be. */
export interface Condition {
  readonly search: Part;
  readonly negated: boolean;
}

/** `part` as it is if `direction` is ahead, and reversed if not. So a rule for lookaheads also serves for lookbehinds. */
export function facing(build: PartBuilder, direction: "ahead" | "behind", part: Part): Part {
  return direction === "ahead" ? part : reverse(build, part);
}

/** Both ways in which a lookaround can face. */
export const DIRECTIONS = ["ahead", "behind"] as const;
