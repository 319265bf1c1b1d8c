// The form of an entry in the table of known files.
import type { Dialect } from "../../dialects/registry.js";
import type { Reads, Use } from "../../lint/uses.js";
import type { Piece } from "./pieces.js";
import { schemaPatterns } from "./schema.js";
import { mapsAt, valueUnder } from "./select.js";
import type { DataMap, DataNode, DataString } from "./tree.js";

/** What runs a pattern, and how. */
export interface Engine {
  readonly dialect: Dialect;
  readonly use: Use;
  readonly reads: Reads;
  readonly flags?: string;
  /** Flags that a pattern gets if it is valid with them, and the warning for one that is not. */
  readonly preferred?: { readonly flags: string; readonly warning: string };
  /** Why another engine may run it. The user can then name that. */
  readonly whyAssumed?: string;
}

/** Where a kind of file has patterns. */
export interface Field {
  /** The values in a document, each a string or a list of them. `inSchemas` gains the parts of any schema that is walked. */
  valuesIn(document: DataNode, inSchemas?: Set<DataNode>): readonly DataNode[];
  /** An engine that reglang lacks is given by its name. */
  readonly engine: Engine | string;
  /** The patterns in a string, where it is not simply one. */
  piecesOf?(string: DataString): readonly Piece[];
}

/** A kind of file. */
export interface KnownFile {
  /** What people call one, with its article. */
  readonly kind: string;
  /** Where the facts of this entry come from. */
  readonly source: string;
  recognises(document: DataNode, name: string): boolean;
  readonly fields: readonly Field[];
  /** Other keys of such a file may hold patterns too, so it is also searched as any data is. */
  readonly isOpen?: boolean;
}

/** The values under some keys, in the maps at a path that pass a test. The path has the form of `mapsAt`. */
export const under =
  (path: string, keys: string, passes: (map: DataMap) => boolean = () => true) =>
  (document: DataNode) =>
    mapsAt(document, path)
      .filter(passes)
      .flatMap((map) => keys.split("|").flatMap((key) => valueUnder(map, key) ?? []));

/** The patterns of some schemas of a document. */
export const inSchemas =
  (schemasOf: (document: DataNode) => readonly DataNode[]): Field["valuesIn"] =>
  (document, seen) =>
    schemaPatterns(schemasOf(document), document, seen);
