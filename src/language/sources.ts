import { optionsOf, requireString, requireSwitch } from "../core/arguments.js";
import { SCALAR_VALUES, SMT_CHARACTERS } from "../core/characters.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { type Dialect, isRegExp, type Source, withDialectHints, withFlagOptions } from "../dialects/registry.js";
import { readRust } from "../dialects/rust/read.js";
import { readSmt } from "../dialects/smt/read.js";
import type { Regex } from "../smt/regex/regex.js";
import type { ParseOptions } from "../syntax/options.js";
import { Language } from "./language.js";

/** The options of `fromJs`. */
export interface JsOptions {
  /** The flags of a pattern given as a string. With a `RegExp` they replace its own. */
  readonly flags?: string;
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/** The options of `fromRust`. */
export interface RustOptions extends ParseOptions {
  /** Letters among `imsRUux`, each of which turns its option on. */
  readonly flags?: string;
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/** The options of `fromGo`. */
export interface GoOptions {
  /** Letters among `imsU`, as if the pattern started with them. */
  readonly flags?: string;
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/** The options of `fromPython`. */
export interface PythonOptions {
  /** The letters of `re.A`, `re.I`, `re.M`, `re.S` and `re.X`, in lower case, and `b` for a bytes pattern. */
  readonly flags?: string;
  /** The pattern must span the string, as with `re.fullmatch`. */
  readonly whole?: boolean;
}

/** The options of `fromSource`. */
export interface SourceOptions extends ReadOptions {
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/**
 * The strings in which a pattern of any dialect finds a match. Throws a `PatternError` if the pattern is invalid, and an
 * `UnsupportedError` if its strings are not a regular language.
 */
export function fromSource(pattern: Source, options?: SourceOptions): Language {
  const { whole = false, ...settings } = optionsOf(options);
  return Language.read(pattern, requireSwitch("whole", whole), settings);
}

function fromText(dialect: Dialect, pattern: string, options: JsOptions | undefined, ownFlags = ""): Language {
  const { flags = ownFlags, ...settings } = optionsOf(options);
  const source = requireString("pattern", pattern);
  return fromSource(
    { dialect, source, flags: withFlagOptions(dialect, requireString("flags", flags), settings) },
    settings,
  );
}

/**
 * The strings on which a fresh `RegExp`'s `test` is true, by ECMAScript 2025 with Annex B and Unicode 17.0.
 * Throws a `PatternError` if the pattern is invalid, and an `UnsupportedError` for a backreference that is not regular.
 */
export function fromJs(pattern: RegExp | string, options?: JsOptions): Language {
  return isRegExp(pattern) ? fromText("js", pattern.source, options, pattern.flags) : fromText("js", pattern, options);
}

/**
 * The strings on which Rust's `Regex::is_match` is true, by regex-syntax 0.8.11 and Unicode 16.0.
 * Throws a `PatternError` if the pattern is invalid, and an `UnsupportedError` if it can match invalid UTF-8.
 */
export function fromRust(pattern: string, options?: RustOptions): Language {
  return Language.of(
    withDialectHints("rust", () => readRust(pattern, optionsOf(options))),
    SCALAR_VALUES,
  );
}

/**
 * The strings on which Go's `MatchString` is true, by RE2's syntax and Unicode 17.0.
 * Throws a `PatternError` if the pattern is invalid.
 */
export function fromGo(pattern: string, options?: GoOptions): Language {
  return fromText("go", pattern, options);
}

/**
 * The strings in which Python's `re.search` finds a match, by Python 3.14 and Unicode 16.0. Throws a `PatternError`
 * if the pattern is invalid, and an `UnsupportedError` for `\N{…}` or a backreference that is not regular.
 */
export function fromPython(pattern: string, options?: PythonOptions): Language {
  return fromText("python", pattern, options);
}

/**
 * The strings in a `RegLan` term, by the SMT-LIB 2.6 theory of strings. The term spans the string.
 * Throws a `PatternError` if the text is invalid, and an `UnsupportedError` if it has no one value.
 */
export function fromSmt(term: string | Regex): Language {
  return Language.of(readSmt(term), SMT_CHARACTERS);
}
