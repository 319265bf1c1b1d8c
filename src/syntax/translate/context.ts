import type { Budget } from "../../core/limits.js";
import type { RustUnicode } from "../../unicode/rust-unicode.js";
import type { ClassConstructors } from "../hir/classes.js";
import type { Settings } from "../options.js";

/** What sets `reglang/syntax` and `reglang/syntax/lite` apart. */
export interface Edition {
  readonly unicode: RustUnicode;
  readonly classes: ClassConstructors;
}

/** What stays the same throughout one translation. */
export interface Context extends Edition {
  readonly pattern: string;
  readonly settings: Settings;
  readonly budget: Budget;
}

/** How many entries of an array take the memory that a `Budget` counts as one state. */
export const ENTRIES_PER_STATE = 25;
