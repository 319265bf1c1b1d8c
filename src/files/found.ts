import type { Dialect } from "../dialects/registry.js";
import type { Use } from "../lint/uses.js";
import type { Part, Range } from "./text/parts.js";

/** A pattern in a file. Its range is that of the expression or value which gives its text. */
export interface FoundPattern extends Range {
  readonly dialect: Dialect;
  readonly source: string;
  readonly flags: string;
  /** The ways in which the file runs it. There is at least one, and the first is the plainest. */
  readonly uses: readonly Use[];
  /** Code that is not seen runs it, and may match it against the whole text. */
  readonly mayBeAnchored?: boolean;
  /** Neither the file nor the user has said which dialect it is in. */
  readonly isDialectGuessed?: boolean;
  /** The literals that spell `source`. */
  readonly parts: readonly Part[];
  /** Where the call starts that takes it. */
  readonly callStart?: number;
  /** The whole value in a data file that does not say which dialect it holds. */
  readonly bareText?: string;
}

/** What a file holds. */
export interface FilePatterns {
  /** In the order of the file. */
  readonly patterns: readonly FoundPattern[];
  /** The patterns of each array, in the array's order. Where code shows how it runs the array, those are their uses. */
  readonly lists: readonly (readonly FoundPattern[])[];
  /** How many patterns were passed over, because their text, flags or engine are known only at run time. */
  readonly dynamic: number;
  /** Where source code first fails to parse. The statements that do parse are still read. */
  readonly syntaxError?: number;
  /** How many patterns stand at such a fault, and so could not be read. */
  readonly unparsed?: number;
}

/** What the user has said about a file. */
export interface FindOptions {
  /** The key under which an object holds its pattern, in place of `regex`, `regexp` and `pattern`. */
  readonly field?: string;
  /** The dialect of a data file's patterns. */
  readonly dialect?: Dialect;
  /** In a data file that has no other patterns, a list of strings counts if this finds its key. The top has the key "". */
  readonly stringLists?: RegExp;
  /** In a list of one pattern a line, a line that starts with `#` is skipped. */
  readonly comments?: boolean;
  /** In source code, an object's values are a list too, as they are for some lexers. */
  readonly objectLists?: boolean;
}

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
