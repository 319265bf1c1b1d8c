import { describeValue, requireString, wrongArgument } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";
import type { PatternTree } from "../pattern/tree.js";
import type { DialectDefinition, DialectEntry, ReadOptions } from "./dialect.js";
import { GO } from "./go/read.js";
import { GO_WRITER } from "./go/write.js";
import { JAVASCRIPT } from "./js/read.js";
import { JS_WRITER } from "./js/write.js";
import { PYTHON } from "./python/read.js";
import { PYTHON_WRITER } from "./python/write.js";
import { RUST } from "./rust/read.js";
import { RUST_WRITER } from "./rust/write.js";
import type { PatternWriter } from "./writing/pattern-writer.js";

/** The syntax of a pattern, and the engine whose meaning it has. */
export type Dialect = "js" | "rust" | "go" | "python";

/** Every dialect, by name. Its parts are behind functions, so that the command loads only those that it uses. */
const ENTRIES: Readonly<Record<Dialect, DialectEntry>> = {
  js: { definition: () => JAVASCRIPT, writer: () => JS_WRITER },
  rust: { definition: () => RUST, writer: () => RUST_WRITER },
  go: { definition: () => GO, writer: () => GO_WRITER },
  python: { definition: () => PYTHON, writer: () => PYTHON_WRITER },
};

/** The names of all dialects. */
export const DIALECTS = /* @__PURE__ */ Object.keys(ENTRIES) as readonly Dialect[];

/** A pattern as it is written. `flags` are JavaScript's, or Python's `aimsx`. */
export type Source = RegExp | { readonly dialect: Dialect; readonly source: string; readonly flags?: string };

/** Whether a value is a `RegExp`, from this realm or another. */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === "[object RegExp]";
}

/** The dialect of that name. Throws an `ArgumentError` if there is none. */
export function dialectNamed(name: Dialect): DialectDefinition {
  if (DIALECTS.includes(name)) return ENTRIES[name].definition();
  throw wrongArgument("dialect", `one of ${DIALECTS.join(", ")}`, name);
}

/** How to write a pattern tree in a dialect. */
export function writerOf(dialect: Dialect): PatternWriter {
  return ENTRIES[dialect].writer();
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
