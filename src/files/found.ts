import type { Dialect } from "../dialects/registry.js";
import type { UsedPattern } from "../lint/uses.js";
import type { FoundChain } from "./chains/chain.js";
import type { Project } from "./project.js";
import type { LocationTable, RouteTable } from "./routes.js";
import type { Part, Range } from "./text/parts.js";

/** A pattern in a file. Its range is that of the expression or value which gives its text. */
export interface FoundPattern extends Range, UsedPattern {
  /** Code that is not seen runs it, and may match it against the whole text. */
  readonly mayBeAnchored?: boolean;
  /** Why its engine is only assumed, as a clause: "the file does not say which engine runs it". */
  readonly whyAssumed?: string;
  /** What bounds its time: an engine that does not backtrack, or a time-out. */
  readonly guard?: "linear" | "time-out";
  /** What its file's reader has to say against it, each as a clause that is safe to print. */
  readonly warnings?: readonly string[];
  /** The literals that spell `source`. An imported constant is placed at the expression that brings it in. */
  readonly parts: readonly Part[];
  /** Where the call starts that takes it. */
  readonly callStart?: number;
  /** The whole value in a data file that does not say which dialect it holds. */
  readonly bareText?: string;
}

/** A pattern that is seen to be there, and cannot be judged. Its range is that of its expression or value. */
export interface UnresolvedPattern extends Range {
  /** It is known only at run time, is for an engine that reglang lacks, lies where the parser failed, or is too long. */
  readonly cause: "dynamic" | "engine" | "unparsed" | "too long";
  /** With the cause `engine`, its name: "Oniguruma". Else a clause, where one helps: "`name` is a parameter". */
  readonly detail?: string;
}

/** What a file holds. */
export interface FilePatterns {
  /** In the order of the file. */
  readonly patterns: readonly FoundPattern[];
  /** The patterns of each array, in the array's order. Where code shows how it runs the array, those are their uses. */
  readonly lists: readonly (readonly FoundPattern[])[];
  /** In the order of the file. */
  readonly unresolved: readonly UnresolvedPattern[];
  /** Where source code first fails to parse. The statements that do parse are still read. */
  readonly syntaxError?: number;
  /** Where the file nests too deeply for its parser. What lies there is not read. */
  readonly tooDeep?: number;
  /** Its chains of replacements, if they were asked for. */
  readonly chains?: readonly FoundChain[];
  /** If it was asked for, and the file is a script that parses: a text that changes with what importers can read in it. */
  readonly offer?: string;
  /** The routes that the file gives to routers. */
  readonly routeTables?: readonly RouteTable[];
  /** Calls that look like Express's routes, on a parameter or an import. That may be another kind of router. */
  readonly possibleRouteTables?: readonly RouteTable[];
  /** The locations of each server in a configuration of nginx. */
  readonly locationTables?: readonly LocationTable[];
  /** The whole file is for an engine that reglang lacks: `{ kind: "a TextMate grammar", engine: "Oniguruma" }`. */
  readonly foreign?: { readonly kind: string; readonly engine: string };
}

/** How many of a file's patterns are unresolved for one cause. */
export function countUnresolved({ unresolved }: FilePatterns, cause: UnresolvedPattern["cause"]): number {
  return unresolved.filter((each) => each.cause === cause).length;
}

/** What the user has said about a file. */
export interface FindOptions {
  /** The file's path, with `/` between its folders. It shows a well-known file, and imports are resolved from it. */
  readonly path?: string;
  /** Functions that take what a function of an engine takes: `{ lazy_compile: "re.compile" }`. */
  readonly wrappers?: Readonly<Record<string, string>>;
  /** Whether to find chains of replacements too. */
  readonly chains?: boolean;
  /** Whether to give a script's `offer` too. */
  readonly offer?: boolean;
  /** A data file's patterns must match a whole text. */
  readonly whole?: boolean;
  /** The key under which an object holds its pattern, in place of `regex`, `regexp` and `pattern`. */
  readonly field?: string;
  /** The dialect of a data file's patterns. */
  readonly dialect?: Dialect;
  /** In a data file that has no other patterns, a list of strings counts if this finds its key. The top has the key "". */
  readonly stringLists?: RegExp;
  /** In a list of one pattern a line, a line that starts with `#` is skipped. */
  readonly comments?: boolean;
  /** Whether the rules of a list of data are literals such as `/a/i`. Without it, each list decides as a whole. */
  readonly literals?: boolean;
  /** In source code, an object's values are a list too, as they are for some lexers. */
  readonly objectLists?: boolean;
}

/** Finds the patterns in a text whose lines end in line feeds. Without a `project`, imports are not followed. */
export type Finder = (text: string, options: FindOptions, project?: Project) => FilePatterns;

/** The keys under which an object may hold its pattern, the likeliest first. */
export function patternKeys({ field }: FindOptions): readonly string[] {
  return field === undefined ? ["regex", "regexp", "pattern"] : [field];
}

/** A data file does not parse. */
export class FormatError extends Error {
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}
