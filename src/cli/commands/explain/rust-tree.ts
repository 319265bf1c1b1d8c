import type { Ast, AstAssertion, AstFlag, AstLiteral } from "../../../syntax/ast/ast.js";
import { type Branch, type Extent, flatten, type Item, sequence, type TreeRow } from "./tree.js";
import * as words from "./vocabulary.js";

/** The flags that are on in one group. `(?i)` changes them for the rest of it, as the nodes are described in order. */
type Flags = Set<AstFlag["flag"]>;

const WORD_EDGES = {
  "\\<": "start of a word",
  "\\b{start}": "start of a word",
  "\\>": "end of a word",
  "\\b{end}": "end of a word",
  "\\b{start-half}": "not after a word character",
  "\\b{end-half}": "not before a word character",
} as const;

/** The tree of a Rust pattern, in plain words. */
export function rustTree(ast: Ast): TreeRow[] {
  return flatten(branchOf(ast, new Set(["u"])));
}

/** Where a node is written. */
export function extentOf({ span }: Pick<Ast, "span">): Extent {
  return { start: span.start.offset, end: span.end.offset };
}

/** Flags as they are written. */
export function spellFlags(flags: readonly AstFlag[]): string {
  return flags.map(({ flag }) => flag).join("");
}

function branchOf(ast: Ast, flags: Flags): Branch {
  const nodes = ast.kind === "concat" ? ast.subs : ast.kind === "empty" ? [] : [ast];
  const items = nodes.map((node): Item => {
    if (node.kind === "literal") return { ...extentOf(node), text: String.fromCodePoint(node.codePoint) };
    return () => ({ ...extentOf(node), ...describe(node, flags) });
  });
  return sequence(items, extentOf(ast), () => flags.has("i"));
}

function describe(node: Exclude<Ast, AstLiteral>, flags: Flags): ReturnType<Branch> {
  switch (node.kind) {
    case "empty":
    case "concat":
      return branchOf(node, flags)();
    case "alternation":
      return { label: words.describeChoice(node.subs.length), children: node.subs.map((sub) => branchOf(sub, flags)) };
    case "repetition": {
      const label = words.describeRepeat(node.min, node.max ?? Infinity, node.greedy !== flags.has("U"));
      return { label, children: [branchOf(node.sub, flags)] };
    }
    case "capture":
      return {
        label: words.describeCapture(node.index, node.name?.text),
        children: [branchOf(node.sub, new Set(flags))],
      };
    case "group": {
      const children = [branchOf(node.sub, change(new Set(flags), node.flags))];
      return { label: words.describeGroup(spellFlags(node.flags)), children };
    }
    case "setFlags":
      change(flags, node.flags);
      return { label: `flags ${spellFlags(node.flags)} from here on` };
    case "assertion":
      return { label: describeAssertion(node, flags) };
    case "dot":
      return { label: words.describeDot(flags.has("s")) };
    case "perlClass":
      return { label: words.describeShorthand(node.name, node.negated, !flags.has("u")) };
    case "unicodeClass":
      return { label: words.describeProperty(node.negated) };
    case "bracketedClass":
      return { label: words.describeClass(node.negated, flags.has("i")) };
  }
}

function change(flags: Flags, changes: readonly AstFlag[]): Flags {
  let turnsOn = true;
  for (const { flag } of changes) {
    if (flag === "-") turnsOn = false;
    else if (turnsOn) flags.add(flag);
    else flags.delete(flag);
  }
  return flags;
}

function describeAssertion({ assertion }: AstAssertion, flags: Flags): string {
  switch (assertion) {
    case "^":
    case "\\A":
      return words.describeEdge("start", assertion === "^" && flags.has("m"));
    case "$":
    case "\\z":
      return words.describeEdge("end", assertion === "$" && flags.has("m"));
    case "\\b":
    case "\\B":
      return words.describeBoundary(assertion === "\\B");
    default:
      return WORD_EDGES[assertion];
  }
}
