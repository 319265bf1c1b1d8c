import { showPattern } from "../../core/abbreviation.js";
import { nodesOf } from "../../pattern/tree.js";
import type { ReadOptions } from "../dialect.js";
import { readRustTree } from "./read.js";

/** The first repeat that was meant to be possessive, as words that follow the pattern's name. */
export function findPossessive(source: string, flags: string, options?: ReadOptions): string | undefined {
  // Few patterns are worth a second parse.
  if (!/[*+?}]\+/.test(source)) return undefined;
  const twice = nodesOf(readRustTree(source, flags, options).written).find(
    (node) => node.kind === "repeat" && node.body.kind === "repeat" && source.slice(node.body.end, node.end) === "+",
  );
  const written = twice && showPattern(source.slice(twice.start, twice.end), 40);
  return written && `has ${written}, which in Rust is a repeat of a repeat, and is not possessive`;
}
