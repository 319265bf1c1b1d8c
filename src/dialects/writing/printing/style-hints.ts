import type { Expression } from "../../../engine/expression.js";
import { patternsOf } from "../operands.js";

/** How the authors of a language's patterns wrote them. These are hints on style, and nothing in them is trusted. */
export interface StyleHints {
  readonly ignoresCase: boolean;
  /** The text between the braces of each `\p{…}`, split at the `=`. */
  readonly properties: readonly (readonly [name: string, value?: string])[];
  /** Whether any was a Rust pattern, in which `\d`, `\s` and `\w` are Unicode properties. */
  readonly hasRust: boolean;
}

/** Every name is tried on every large class, so only this many are taken. */
const MAX_PROPERTIES = 64;
const PROPERTY = /\\[pP](?:\{([^{}]{1,80})\}|([A-Za-z]))/g;
const CASE_FLAG = /\(\?[a-zRU]{0,6}i/;

/** Reads the sources of the patterns in `root`. */
export function styleHintsOf(root: Expression): StyleHints {
  const sources = patternsOf(root).flatMap(({ source }) => source ?? []);
  const properties = new Set<string>();
  for (const { text } of sources) {
    for (const [, braced, letter] of text.matchAll(PROPERTY)) {
      if (properties.size < MAX_PROPERTIES) properties.add(braced ?? letter);
    }
  }
  return {
    ignoresCase: sources.some(({ text, flags }) => flags.includes("i") || CASE_FLAG.test(text)),
    properties: Array.from(properties, (text) => text.split(/!?=|:/, 2) as [string, string?]),
    hasRust: sources.some(({ dialect }) => dialect === "rust"),
  };
}
