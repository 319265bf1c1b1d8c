import { remember } from "../../../core/remember.js";
import type { Expression } from "../../../engine/expression.js";
import { patternsOf } from "../operands.js";

/** How the authors of a language's patterns wrote them. It guides the style of a result, and is not trusted. */
export interface StyleHints {
  readonly ignoresCase: boolean;
  /** The text between the braces of each `\p{…}`, split at the `=`. */
  readonly properties: readonly (readonly [name: string, value?: string])[];
  /** What `\d`, `\s` and `\w` are made of in their dialects, by JavaScript's names. */
  readonly shorthandProperties: readonly string[];
  /** The texts of the classes, in brackets or as shorthands. */
  readonly classes: readonly string[];
  /** Each run of letters as it is first written, by its lower case. */
  readonly words: ReadonlyMap<string, string>;
  /** The caller has asked for the plainer class even where that differs on rare characters. */
  readonly approximate?: boolean;
}

/** A pattern as text. */
export interface Written {
  readonly dialect: string;
  readonly text: string;
  readonly flags: string;
}

/** Every name is tried on every large class, so only this many are taken. */
const MAX_PROPERTIES = 64;
/** Every class is read in every mode of the target, so only this many are taken. */
const MAX_CLASSES = 64;
/** A class, an escape, or a run of letters, whose last one stands apart if it is repeated. */
const TOKEN = /(\\[dswDSW]|\[(?:\\.|[^\\\]]){1,200}\])|\\.|([A-Za-z]+(?![*+?{]))/gs;
const PROPERTY = /\\[pP](?:\{\^?([^{}]{1,80})\}|([A-Za-z]))/g;
const CASE_FLAG = /\(\?[a-zRU]{0,6}i/;
const SHORTHAND_PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  rust: ["Alpha", "M", "Nd", "Pc", "Join_C", "space"],
  python: ["L", "N", "Nd", "space"],
};

/** Reads the sources of the patterns in `root`. */
export function styleHintsOf(root: Expression): StyleHints {
  return styleHintsIn(patternsOf(root).flatMap(({ source }) => source ?? []));
}

/** Reads some patterns. */
export function styleHintsIn(sources: readonly Written[]): StyleHints {
  const properties = new Set<string>();
  const classes = new Set<string>();
  const words = new Map<string, string>();
  for (const { text } of sources) {
    for (const [, written, word] of text.matchAll(TOKEN)) {
      if (written && classes.size < MAX_CLASSES) classes.add(written);
      if (word) remember(words, word.toLowerCase(), () => word);
    }
    for (const [, braced, letter] of text.matchAll(PROPERTY)) {
      if (properties.size < MAX_PROPERTIES) properties.add(braced ?? letter);
    }
  }
  return {
    ignoresCase: sources.some(({ text, flags }) => flags.includes("i") || CASE_FLAG.test(text)),
    properties: Array.from(properties, (text) => text.split(/!?=|:/, 2) as [string, string?]),
    classes: [...classes],
    words,
    shorthandProperties: [...new Set(sources.flatMap(({ dialect }) => SHORTHAND_PROPERTIES[dialect] ?? []))],
  };
}
