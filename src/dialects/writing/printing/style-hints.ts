import { remember } from "../../../core/remember.js";
import type { Job, Style } from "../job.js";
import { patternsOf } from "../operands.js";

/** How the authors of a language's patterns wrote them. It guides the style of a result, and is not trusted. */
export interface StyleHints extends Style {
  readonly ignoresCase: boolean;
  /** The text between the braces of each `\p{…}`, split at the `=`. */
  readonly properties: readonly (readonly [name: string, value?: string])[];
  /** The texts of the classes, in brackets or as shorthands. */
  readonly classes: readonly string[];
  /** Each run of letters as it is first written, by its lower case. */
  readonly words: ReadonlyMap<string, string>;
}

/** A pattern as text. */
export interface Written {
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

/** Reads the sources of the patterns in a job. */
export function styleHintsOf({ expression, style }: Job): StyleHints {
  return styleHintsIn(
    patternsOf(expression).flatMap(({ source }) => source ?? []),
    style,
  );
}

/** Reads some patterns. */
export function styleHintsIn(sources: readonly Written[], style: Style = { shorthandProperties: [] }): StyleHints {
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
    ...style,
  };
}
