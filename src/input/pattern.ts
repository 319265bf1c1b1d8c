import { optionsOf, requireString, requireSwitch, wrongArgument } from "../core/arguments.js";
import { LimitError, PatternError, UnsupportedError } from "../core/errors.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { DIALECTS, type Dialect, dialectNamed } from "../dialects/registry.js";
import { Language } from "../language/language.js";
import { fromSmt } from "../language/sources.js";
import { splitLiteral } from "./js-literal.js";
import { findMistake } from "./mistakes.js";

/** What a text can be read as: a pattern of some dialect, or an SMT-LIB term. */
export type InputDialect = Dialect | "smt";

/** The names of those. */
export const INPUT_DIALECTS: readonly InputDialect[] = [...DIALECTS, "smt"];

/** What people call one. */
export function titleOf(dialect: InputDialect): string {
  return dialect === "smt" ? "SMT-LIB" : dialectNamed(dialect).title;
}

/** The options of `readPattern` and `readRules`. */
export interface InputOptions extends ReadOptions {
  /** Without it, a whole and valid JavaScript literal is JavaScript, and any other text is Rust. */
  readonly dialect?: InputDialect;
  /** With these, even if empty, the text is a pattern's source and never a literal. */
  readonly flags?: string;
  /** The pattern must span the string. An SMT-LIB term always does. */
  readonly whole?: boolean;
}

/** How a text was read, and what came of it. */
export interface Reading {
  /** The text as it was given. */
  readonly text: string;
  readonly dialect: InputDialect;
  /** The text without the slashes and flags of a literal. Spans refer to it. */
  readonly source: string;
  readonly flags: string;
  readonly outcome: Language | PatternError | UnsupportedError | LimitError;
  /** Why a valid pattern may not be what its author meant. Each is worded to follow the pattern's name. */
  readonly warnings: readonly string[];
  /** For a text that could not be read, why it may have been meant for another dialect. */
  readonly hint?: string;
}

/** The errors of Rust's syntax that mark a pattern as written for JavaScript. */
const JS_ONLY_KINDS = ["UnsupportedLookAround", "UnsupportedBackreference"];

/** Reads a pattern as a person typed it. What is wrong with the text is in the result, and is not thrown. */
export function readPattern(text: string, options?: InputOptions): Reading {
  requireString("text", text);
  const { dialect, ...settings } = optionsOf(options);
  if (dialect === undefined)
    return settings.flags === undefined ? detect(text, settings) : readAs("js", text, settings);
  if (INPUT_DIALECTS.includes(dialect)) return readAs(dialect, text, settings);
  throw wrongArgument("dialect", `one of ${INPUT_DIALECTS.join(", ")}`, dialect);
}

function detect(text: string, options: InputOptions): Reading {
  if (splitLiteral(text) === undefined) {
    const rust = readAs("rust", text, options);
    if (splitLiteral(text.trim())) return inDoubt(rust, "the spaces around it keep it from being a JavaScript literal");
    if (!(rust.outcome instanceof PatternError && JS_ONLY_KINDS.includes(rust.outcome.kind))) return rust;
    return { ...rust, hint: "JavaScript has this: write the pattern as /.../, or give the dialect option js" };
  }
  const js = readAs("js", text, options);
  if (!(js.outcome instanceof PatternError)) return js;
  const rust = readAs("rust", text, options);
  // Where neither dialect takes it, the slashes tell which error will help.
  if (rust.outcome instanceof PatternError) return js;
  return inDoubt(rust, `it is not valid JavaScript (${js.outcome.reason})`);
}

/** A text that is read as Rust, though it looks like a literal. */
function inDoubt(rust: Reading, reason: string): Reading {
  if (rust.outcome instanceof Error) return { ...rust, hint: reason };
  return { ...rust, warnings: [`is read as Rust, slashes included, because ${reason}`, ...rust.warnings] };
}

function readAs(
  dialect: InputDialect,
  text: string,
  { flags: given, whole = false, ...settings }: InputOptions,
): Reading {
  const literal = dialect === "js" && given === undefined ? splitLiteral(text) : undefined;
  const { source, flags } = literal ?? { source: text, flags: given ?? "" };
  if (dialect === "smt" && flags !== "") throw wrongArgument("flags", "empty for an SMT-LIB term", flags);
  const reading = { text, dialect, source, flags, warnings: [] };
  try {
    const outcome =
      dialect === "smt"
        ? fromSmt(source)
        : Language.read({ dialect, source, flags }, requireSwitch("whole", whole), settings);
    const mistake = findMistake(dialect, source, flags, settings);
    return { ...reading, outcome, warnings: mistake === undefined ? [] : [mistake] };
  } catch (error) {
    const isAboutText =
      error instanceof PatternError || error instanceof UnsupportedError || error instanceof LimitError;
    if (!isAboutText) throw error;
    return { ...reading, outcome: error };
  }
}
