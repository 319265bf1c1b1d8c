import { describeValue, requireString, wrongArgument } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";
import type { PatternTree } from "../pattern/tree.js";
import type { DialectEntry, ReadOptions } from "./dialect.js";
import { GO } from "./go/read.js";
import { GO_WRITER } from "./go/write.js";
import { JAVASCRIPT } from "./js/read.js";
import { JS_WRITER } from "./js/write.js";
import { PYTHON } from "./python/read.js";
import { PYTHON_WRITER } from "./python/write.js";
import { RUST } from "./rust/read.js";
import { RUST_WRITER } from "./rust/write.js";

/** The syntax of a pattern, and the engine whose meaning it has. */
export type Dialect = "js" | "rust" | "go" | "python";

/** Every dialect, by name. */
export const DIALECTS: Readonly<Record<Dialect, DialectEntry>> = {
  js: { ...JAVASCRIPT, writer: JS_WRITER },
  rust: { ...RUST, writer: RUST_WRITER },
  go: { ...GO, writer: GO_WRITER },
  python: { ...PYTHON, writer: PYTHON_WRITER },
};

/** A pattern as it is written. `flags` are JavaScript's, or Python's `aimsx`. */
export type Source = RegExp | { readonly dialect: Dialect; readonly source: string; readonly flags?: string };

/** Whether a value is a `RegExp`, from this realm or another. */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === "[object RegExp]";
}

/** The dialect of that name. Throws an `ArgumentError` if there is none. */
export function dialectNamed(name: Dialect): DialectEntry {
  if (typeof name === "string" && Object.hasOwn(DIALECTS, name)) return DIALECTS[name];
  throw wrongArgument("dialect", `one of ${Object.keys(DIALECTS).join(", ")}`, name);
}

/** The tree of a pattern. Throws an `ArgumentError` if it is no `Source`, and a `PatternError` if it is invalid. */
export function treeOf(pattern: Source, options?: ReadOptions): PatternTree {
  if (isRegExp(pattern)) return JAVASCRIPT.read(pattern.source, pattern.flags);
  if (typeof pattern !== "object" || pattern === null || !("dialect" in pattern)) {
    throw wrongArgument("pattern", "a RegExp or { dialect, source, flags }", pattern);
  }
  const { dialect, source, flags = "" } = pattern;
  const { title, hasFlags, read } = dialectNamed(dialect);
  if (requireString("flags", flags) !== "" && !hasFlags) {
    throw new ArgumentError(
      `a ${title} pattern has its flags inside it, as in (?i), so flags cannot be ${describeValue(flags)}`,
    );
  }
  return read(requireString("source", source), flags, options);
}
