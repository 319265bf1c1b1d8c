import { requireString, requireSwitch, wrongArgument } from "../core/arguments.js";
import { ArgumentError, PatternError } from "../core/errors.js";
import type { PatternTree } from "../pattern/tree.js";
import { type DialectDefinition, FLAG_OPTIONS, type FlagOption, type ReadOptions } from "./dialect.js";
import { DOTNET } from "./dotnet/definition.js";
import { GO } from "./go/definition.js";
import { JAVA } from "./java/definition.js";
import { JAVASCRIPT } from "./js/definition.js";
import { PCRE } from "./pcre/definition.js";
import { PYTHON } from "./python/definition.js";
import { withForeignSyntaxHint } from "./reading/foreign-syntax.js";
import { RUST } from "./rust/definition.js";
import type { PatternWriter } from "./writing/pattern-writer.js";

/** The syntax of a pattern, and the engine whose meaning it has. */
export type Dialect = "js" | "rust" | "go" | "python" | "pcre" | "java" | "dotnet";

/** Every dialect, by name. The type above is spelt out, since `keyof` would put the definitions into the declarations. */
const DEFINITIONS: Readonly<Record<Dialect, DialectDefinition>> = {
  js: JAVASCRIPT,
  rust: RUST,
  go: GO,
  python: PYTHON,
  pcre: PCRE,
  java: JAVA,
  dotnet: DOTNET,
};

/** The names of all dialects. */
export const DIALECTS = /* @__PURE__ */ Object.keys(DEFINITIONS) as readonly Dialect[];

/** Those that have no lookarounds, and for which a language can be split into checks. */
export const CHECKS_DIALECTS: readonly string[] = /* @__PURE__ */ DIALECTS.filter(
  (name) => DEFINITIONS[name].checksTarget,
).sort();

/** The dialect of a `RegExp`, and of a text such as `/a/i` whose dialect is not given. */
export const LITERAL_DIALECT: Dialect = "js";

/** The dialect of any other text whose dialect is not given. */
export const BARE_DIALECT: Dialect = "rust";

/** A pattern as it is written. `flags` are the letters of the dialect's flags. */
export type Source = RegExp | { readonly dialect: Dialect; readonly source: string; readonly flags?: string };

/** What `listDialects` tells of a dialect. */
export interface DialectInfo {
  readonly name: Dialect;
  /** What people call it, such as `JavaScript`. */
  readonly title: string;
  /** The letters that it takes as flags. */
  readonly flags: string;
  /** Whether programs give flags apart from the pattern. If not, they write them inside it, as in `(?i)`. */
  readonly hasFlags: boolean;
  /** Whether its engine tries one path at a time, and so can be slow. */
  readonly backtracks: boolean;
  /** Whether `Language.toChecks` takes it as a target. */
  readonly hasChecks: boolean;
}

/** The dialects that can be read and written. */
export function listDialects(): DialectInfo[] {
  return DIALECTS.map((name) => {
    const { title, flags, hasFlags, semantics, checksTarget } = DEFINITIONS[name];
    return { name, title, flags, hasFlags, backtracks: semantics.backtracks, hasChecks: checksTarget !== undefined };
  });
}

/** Whether a value is a `RegExp`, from this realm or another. */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === "[object RegExp]";
}

/** Whether a dialect has that name. */
export function isDialect(name: string): name is Dialect {
  return DIALECTS.includes(name as Dialect);
}

/** The dialect of that name. Throws an `ArgumentError` if there is none. */
export function dialectNamed(name: string): DialectDefinition {
  if (isDialect(name)) return DEFINITIONS[name];
  throw wrongArgument("dialect", `one of ${DIALECTS.join(", ")}`, name);
}

/** How to write a pattern tree in a dialect. */
export function writerOf(dialect: Dialect): PatternWriter {
  return DEFINITIONS[dialect].writer();
}

/** A pattern and its flags as one text, as people write it in its dialect: `/a/i`, or `(?i)a`. */
export function formatSource(pattern: Source): string {
  const { dialect, source, flags } = partsOf(pattern);
  return dialectNamed(dialect).show({ source, flags });
}

/** The flags, with those that options such as `caseInsensitive` ask for. Throws an `ArgumentError` if the dialect lacks one. */
export function withFlagOptions(dialect: Dialect, flags: string, options: object): string {
  const { title, flagOptions } = dialectNamed(dialect);
  return FLAG_OPTIONS.reduce((all, option) => {
    if (!requireSwitch(option, (options as Partial<Record<FlagOption, boolean>>)[option] ?? false)) return all;
    const letter = flagOptions[option];
    if (letter === undefined) throw new ArgumentError(`${title} has no flag for the option ${option}`);
    return all.includes(letter) ? all : all + letter;
  }, flags);
}

/** The tree of a pattern. Throws an `ArgumentError` if it is no `Source`, and a `PatternError` if it is invalid. */
export function treeOf(pattern: Source, options?: ReadOptions): PatternTree {
  const { dialect, source, flags } = partsOf(pattern);
  return withDialectHints(dialect, () => dialectNamed(dialect).read(source, flags, options));
}

/** The result of `read`. A `PatternError` at syntax that only other dialects have gains a note that says so. */
export function withDialectHints<Result>(dialect: Dialect, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw withForeignSyntaxHint(error, DEFINITIONS[dialect], Object.values(DEFINITIONS));
  }
}

function partsOf(pattern: Source): { dialect: Dialect; source: string; flags: string } {
  if (isRegExp(pattern)) return { dialect: LITERAL_DIALECT, source: pattern.source, flags: pattern.flags };
  if (typeof pattern !== "object" || pattern === null || !("dialect" in pattern)) {
    throw wrongArgument("pattern", "a RegExp or { dialect, source, flags }", pattern);
  }
  const { dialect, source, flags = "" } = pattern;
  dialectNamed(dialect);
  return { dialect, flags: requireString("flags", flags), source: requireString("source", source) };
}
