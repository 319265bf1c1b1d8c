import { optionsOf, requireString, requireSwitch } from "../core/arguments.js";
import { CODE_POINTS, SCALAR_VALUES, SMT_CHARACTERS } from "../core/characters.js";
import { readGoTree } from "../dialects/go/read.js";
import { readJs } from "../dialects/js/read.js";
import { readPythonTree } from "../dialects/python/read.js";
import { isRegExp } from "../dialects/registry.js";
import { readRust } from "../dialects/rust/read.js";
import { readSmt } from "../dialects/smt/read.js";
import { expressionOf } from "../pattern/meaning.js";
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
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/** The options of `fromGo`. */
export interface GoOptions {
  /** The pattern must span the string, and not just match somewhere in it. */
  readonly whole?: boolean;
}

/** The options of `fromPython`. */
export interface PythonOptions {
  /** The letters of `re.A`, `re.I`, `re.M`, `re.S` and `re.X`, in lower case. */
  readonly flags?: string;
  /** The pattern must span the string, as with `re.fullmatch`. */
  readonly whole?: boolean;
}

/**
 * The strings on which a fresh `RegExp`'s `test` is true, by ECMAScript 2025 with Annex B and Unicode 17.0.
 * Throws a `PatternError` if the pattern is invalid, and an `UnsupportedError` for a backreference that is not regular.
 */
export function fromJs(pattern: RegExp | string, options?: JsOptions): Language {
  const [source, ownFlags] = isRegExp(pattern)
    ? [pattern.source, pattern.flags]
    : [requireString("pattern", pattern), ""];
  const { flags = ownFlags, whole = false } = optionsOf(options);
  return Language.of(readJs(source, requireString("flags", flags), requireSwitch("whole", whole)), CODE_POINTS);
}

/**
 * The strings on which Rust's `Regex::is_match` is true, by regex-syntax 0.8.11 and Unicode 16.0.
 * Throws a `PatternError` if the pattern is invalid, and an `UnsupportedError` if it can match invalid UTF-8.
 */
export function fromRust(pattern: string, options?: RustOptions): Language {
  return Language.of(readRust(pattern, optionsOf(options)), SCALAR_VALUES);
}

/**
 * The strings on which Go's `MatchString` is true, by RE2's syntax and Unicode 17.0.
 * Throws a `PatternError` if the pattern is invalid.
 */
export function fromGo(pattern: string, options?: GoOptions): Language {
  const { whole = false } = optionsOf(options);
  const tree = readGoTree(requireString("pattern", pattern));
  return Language.of(expressionOf(tree, requireSwitch("whole", whole)), tree.alphabet);
}

/**
 * The strings in which Python's `re.search` finds a match, by Python 3.11 to 3.13 and Unicode 16.0. Throws a `PatternError`
 * if the pattern is invalid, and an `UnsupportedError` for `\N{…}` or a backreference that is not regular.
 */
export function fromPython(pattern: string, options?: PythonOptions): Language {
  const { flags = "", whole = false } = optionsOf(options);
  const tree = readPythonTree(requireString("pattern", pattern), requireString("flags", flags));
  return Language.of(expressionOf(tree, requireSwitch("whole", whole)), tree.alphabet);
}

/**
 * The strings in a `RegLan` term, by the SMT-LIB 2.6 theory of strings. The term spans the string.
 * Throws a `PatternError` if the text is invalid, and an `UnsupportedError` if it has no one value.
 */
export function fromSmt(term: string | Regex): Language {
  return Language.of(readSmt(term), SMT_CHARACTERS);
}
