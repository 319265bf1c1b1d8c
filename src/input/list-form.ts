// One program reads a list, so its rules are all literals such as `/a/i`, or none is. A rule alone may not show which:
// `/about/` and `/\*.*?\*/` are good patterns with their slashes too.
import { PatternError, ReglangError } from "../core/errors.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { BARE_DIALECT, dialectNamed, LITERAL_DIALECT, type Source, treeOf } from "../dialects/registry.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import { type InputOptions, type Reading, readPattern, titleOf } from "./pattern.js";

/** The options of `readRules`. */
export interface ListOptions extends InputOptions {
  /** Whether the rules are literals such as `/a/i`. If not, slashes are text. Without it, the list as a whole decides. */
  readonly literals?: boolean;
}

/** How the rules of a list are written. */
export interface ListForm {
  readonly areLiterals: boolean;
  /** The first rule that suggests the other form, and words that follow its name to say so. */
  readonly doubt?: { readonly index: number; readonly message: string };
}

/** A path of one or two segments, or a rule for a C comment. */
const ONLY_HAS_SLASHES = /^\/[\w.~-]+\/(?:\w*d\w*|is|my|us)?$|^\/\\\*.*\\\*\+?\/$/;
/** What would make no sense in a bare pattern: a slash outside an anchor, or flags after the last slash. */
const SURELY_LITERAL = /^\s*\/\^|[^\\]\$\/$|\/[a-z]+,?$/;
const ADVICE = "say which is meant with the literals option";

/** The parts of a rule that is a literal, and where its source starts. It may be indented and end in a comma, as in an array. */
export function splitListed(
  text: string,
  { dialect = LITERAL_DIALECT }: ListOptions,
): (PatternText & { readonly start: number }) | undefined {
  const item = text.trim().replace(/,$/, "");
  const literal = dialect === "smt" ? undefined : dialectNamed(dialect).literal?.split(item);
  return literal && { ...literal, start: text.indexOf(item) + 1 };
}

/** Decides for a whole list. One rule that is surely a literal settles it. Else those that look so count against those that cannot be. */
export function formOfList(texts: readonly string[], options: ListOptions): ListForm {
  const { dialect = LITERAL_DIALECT, literals, flags } = options;
  if (dialect === "smt" || !dialectNamed(dialect).literal || flags !== undefined) return { areLiterals: false };
  if (literals !== undefined) return { areLiterals: literals };
  const slashed = texts.map((text) => splitListed(text, options));
  const first = slashed.findIndex(Boolean);
  if (first < 0) return { areLiterals: false };
  const votes = texts.map((text, index) => {
    const literal = slashed[index];
    if (literal === undefined) return "bare";
    if (ONLY_HAS_SLASHES.test(text)) return "either";
    if (findInvalidity({ dialect: options.dialect ? dialect : BARE_DIALECT, source: text }, options)) return "sure";
    if (findInvalidity({ dialect, ...literal }, options)) return "bare";
    return SURELY_LITERAL.test(text) ? "sure" : "literal";
  });
  const [surely, plainly, bare] = ["sure", "literal", "bare"].map(
    (form) => votes.filter((vote) => vote === form).length,
  );
  const title = titleOf(dialect);
  if (surely === 0 && bare > plainly) {
    const message = `looks like a ${title} literal, but its list is read as bare patterns, slashes included; ${ADVICE}`;
    return { areLiterals: false, doubt: { index: first, message } };
  }
  const odd = slashed.indexOf(undefined);
  if (odd >= 0) {
    const message = `is no literal, unlike others of its list, and is read as ${title} without flags; ${ADVICE}`;
    return { areLiterals: true, doubt: { index: odd, message } };
  }
  const message = `is read as a ${title} literal, as all its list is, but the slashes may be meant as text; ${ADVICE}`;
  return { areLiterals: true, doubt: surely + plainly > 0 || options.dialect ? undefined : { index: 0, message } };
}

/** Reads one rule of a list that has this form. */
export function readListed(text: string, { areLiterals }: ListForm, options: ListOptions): Reading {
  if (areLiterals) {
    const { source, flags } = splitListed(text, options) ?? { source: text, flags: "" };
    return { ...readPattern(source, { ...options, dialect: options.dialect ?? LITERAL_DIALECT, flags }), text };
  }
  // Only a text that could be taken for a literal needs to be told. Any other keeps the hints of detection.
  if (options.flags !== undefined || splitListed(text, options) === undefined) return readPattern(text, options);
  return readPattern(text, { ...options, dialect: options.dialect ?? BARE_DIALECT, flags: "" });
}

/** Why a pattern is invalid, if it is. */
export function findInvalidity(pattern: Source, options?: ReadOptions): PatternError | undefined {
  try {
    treeOf(pattern, options);
    return undefined;
  } catch (error) {
    if (error instanceof ReglangError) return error instanceof PatternError ? error : undefined;
    throw error;
  }
}
