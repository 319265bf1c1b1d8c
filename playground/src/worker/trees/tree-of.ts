import type { PatternInput } from "../pattern.js";
import { jsTree } from "./js.js";
import { rustTree } from "./rust.js";
import { smtTree } from "./smt.js";
import type { Tree } from "./tree.js";

/** The tree of a valid pattern. */
export function treeOf({ dialect, source, flags }: PatternInput): Tree {
  if (dialect === "js") return jsTree(source, flags);
  return dialect === "rust" ? rustTree(source) : smtTree(source);
}
