import type { CaseTable } from "./case-table.js";
import type { SetTable } from "./set-table.js";

/** The name under which `reglang/unicode` exports a group. */
export type UnicodeGroupName = "age" | "bool" | "caseFolding" | "generalCategory" | "perl" | "script" | "segment";

/** A part of the Unicode 16.0 data, to be passed to `reglang/syntax/lite`. Its contents are private. */
export interface UnicodeGroup {
  readonly name: UnicodeGroupName;
  /** @internal */
  readonly tables: UnicodeTables;
}

/**
 * The tables that a group brings.
 * @internal
 */
export interface UnicodeTables {
  readonly age?: SetTable;
  readonly boolean?: SetTable;
  readonly caseFolding?: CaseTable;
  readonly category?: SetTable;
  readonly graphemeClusterBreak?: SetTable;
  readonly perl?: SetTable;
  readonly script?: SetTable;
  readonly scriptExtensions?: SetTable;
  readonly sentenceBreak?: SetTable;
  readonly wordBreak?: SetTable;
}
