import { optionsOf, requireString, requireSwitch, wrongArgument } from "../core/arguments.js";
import { LimitError, PatternError, UnsupportedError } from "../core/errors.js";
import type { ReadOptions } from "../dialects/dialect.js";
import {
  BARE_DIALECT,
  DIALECTS,
  type Dialect,
  dialectNamed,
  LITERAL_DIALECT,
  withFlagOptions,
} from "../dialects/registry.js";
import { Language } from "../language/language.js";
import { fromSmt } from "../language/sources.js";
import { findDelimiters } from "./delimiters.js";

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

/** The errors of a bare pattern that mark it as written for the dialect of literals. */
const LITERAL_ONLY_KINDS = ["UnsupportedLookAround", "UnsupportedBackreference"];

/** Reads a pattern as a person typed it. What is wrong with the text is in the result, and is not thrown. */
export function readPattern(text: string, options?: InputOptions): Reading {
  requireString("text", text);
  const { dialect, ...settings } = optionsOf(options);
  if (dialect === undefined)
    return settings.flags === undefined ? detect(text, settings) : readAs(LITERAL_DIALECT, text, settings);
  if (!INPUT_DIALECTS.includes(dialect)) throw wrongArgument("dialect", `one of ${INPUT_DIALECTS.join(", ")}`, dialect);
  const reading = readAs(dialect, text, settings);
  // Naming the dialect settles how a text is read, unless it could still be a literal.
  const mayBeLiteral = dialect !== "smt" && dialectNamed(dialect).literal && settings.flags === undefined;
  return mayBeLiteral ? withDelimitersInDoubt(reading) : reading;
}

function detect(text: string, options: InputOptions): Reading {
  const { title, literal: syntax } = dialectNamed(LITERAL_DIALECT);
  if (syntax?.split(text) === undefined) {
    const bare = readAs(BARE_DIALECT, text, options);
    if (syntax?.split(text.trim()))
      return inDoubt(bare, "slashes", `the spaces around it keep it from being a ${title} literal`);
    if (bare.outcome instanceof PatternError && LITERAL_ONLY_KINDS.includes(bare.outcome.kind)) {
      return {
        ...bare,
        hint: `${title} has this: write the pattern as /.../, or give the dialect option ${LITERAL_DIALECT}`,
      };
    }
    return withDelimitersInDoubt(bare);
  }
  const literal = readAs(LITERAL_DIALECT, text, options);
  if (!(literal.outcome instanceof PatternError)) return literal;
  const bare = readAs(BARE_DIALECT, text, options);
  // Where neither dialect takes it, the slashes tell which error will help.
  if (bare.outcome instanceof PatternError) return literal;
  return inDoubt(bare, "slashes", `it is not valid ${title} (${literal.outcome.reason})`);
}

function withDelimitersInDoubt(reading: Reading): Reading {
  const reason = reading.source === reading.text ? findDelimiters(reading.text) : undefined;
  return reason === undefined ? reading : inDoubt(reading, "delimiters", reason);
}

/** A text that is read whole, though it looks like a literal. */
function inDoubt(reading: Reading, marks: string, reason: string): Reading {
  if (reading.outcome instanceof Error) return { ...reading, hint: reason };
  const warning = `is read as ${titleOf(reading.dialect)}, ${marks} included, because ${reason}`;
  return { ...reading, warnings: [warning, ...reading.warnings] };
}

function readAs(
  dialect: InputDialect,
  text: string,
  { flags: given, whole = false, ...settings }: InputOptions,
): Reading {
  const definition = dialect === "smt" ? undefined : dialectNamed(dialect);
  const literal = given === undefined ? definition?.literal?.split(text) : undefined;
  const { source, flags: letters } = literal ?? { source: text, flags: requireString("flags", given ?? "") };
  const flags = dialect === "smt" ? letters : withFlagOptions(dialect, letters, settings);
  if (dialect === "smt" && flags !== "") throw wrongArgument("flags", "empty for an SMT-LIB term", flags);
  const reading = { text, dialect, source, flags, warnings: [] };
  try {
    const outcome =
      dialect === "smt"
        ? fromSmt(source)
        : Language.read({ dialect, source, flags }, requireSwitch("whole", whole), settings);
    const mistake = definition?.findMistake?.(source, flags, settings);
    return { ...reading, outcome, warnings: mistake === undefined ? [] : [mistake] };
  } catch (error) {
    const isAboutText =
      error instanceof PatternError || error instanceof UnsupportedError || error instanceof LimitError;
    if (!isAboutText) throw error;
    return { ...reading, outcome: error };
  }
}
