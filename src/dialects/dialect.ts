import type { Limits } from "../core/limits.js";
import type { PatternTree } from "../pattern/tree.js";
import type { PatternWriter } from "./writing/pattern-writer.js";

/** What bounds the reading of a pattern. */
export interface ReadOptions extends Limits {
  /** How deep a Rust pattern may nest. */
  readonly nestLimit?: number;
}

/** How to read a dialect. */
export interface DialectDefinition {
  /** What people call it. */
  readonly title: string;
  /** Whether a pattern has flags apart from its text. */
  readonly hasFlags: boolean;
  /** The tree of a pattern. Throws a `PatternError` if it is invalid. */
  read(source: string, flags: string, options?: ReadOptions): PatternTree;
}

/** All that the rest of the library knows of a dialect. A writer reads its own classes back, so the registry joins the two. */
export interface DialectEntry {
  definition(): DialectDefinition;
  writer(): PatternWriter;
}
