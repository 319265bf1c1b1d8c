import type { Dialect, Source } from "../dialects/registry.js";

/** Gives the text that replaces a match, from the match and its groups alone. A group that took no part is `undefined`. */
export type Replacer = (match: string, ...groups: (string | undefined)[]) => string;

/** What is written in place of a match. */
export type Replacement =
  /** A template, in the syntax of the step's dialect. */
  | string
  | Replacer
  /** These texts and groups, joined. Group 0 is the match, and one that took no part is empty. */
  | { readonly pieces: readonly (string | number)[] }
  /** The entry for the text of a group, by default the match. Without an entry: `otherwise`, or else the match. */
  | { readonly table: ReadonlyMap<string, string>; readonly group?: number; readonly otherwise?: string };

/** A step of a chain, as plain data. */
export type TransformStep = {
  /** Whose strings and methods are meant. The default is the pattern's dialect, or else that of a `RegExp`. */
  readonly dialect?: Dialect;
} & (
  | {
      readonly kind: "replace";
      /** A string is a plain text to find. */
      readonly pattern: string | Source;
      readonly replacement: Replacement;
      /** How many matches are replaced, which may be `Infinity`. The default is 1, or all if the flags ask for all. */
      readonly count?: number;
    }
  | {
      readonly kind: "trim";
      readonly side: "start" | "end" | "both";
      /** The characters to remove. The default is the dialect's white space. */
      readonly characters?: string;
    }
  | { readonly kind: "case"; readonly to: "lower" | "upper" }
);
