import { type AstAssertion, type AstNode, parseAst, type Span } from "reglang/syntax";
import { rangeOf } from "../problem.js";
import type { TextRange } from "../protocol.js";
import { type Description, flatten, joinRuns, type Tree } from "./tree.js";
import { captureLabel, classLabel, propertyLabel, repeatLabel, shorthandLabel } from "./wording.js";

type Node = AstNode | { readonly kind: "text"; readonly span: Span };

const OPERATIONS = { "&&": "Intersection", "--": "Difference", "~~": "Symmetric difference" };

const ASSERTIONS: Readonly<Record<AstAssertion["assertion"], string>> = {
  "^": "Start",
  $: "End",
  "\\A": "Start of the text",
  "\\z": "End of the text",
  "\\b": "Word boundary",
  "\\B": "Not a word boundary",
  "\\<": "Start of a word",
  "\\>": "End of a word",
  "\\b{start}": "Start of a word",
  "\\b{end}": "End of a word",
  "\\b{start-half}": "No word character before",
  "\\b{end-half}": "No word character after",
};

/** The tree of a valid Rust pattern. */
export function rustTree(source: string): Tree {
  return flatten<Node>(source, parseAst(source), (node) => ({ ...rangeOf(node.span), ...describe(node) }));
}

function describe(node: Node): Omit<Description<Node>, keyof TextRange> {
  switch (node.kind) {
    case "empty":
      return { category: "structure", label: "Empty" };
    case "setFlags":
      return { category: "structure", label: "Flags" };
    case "alternation":
      return { category: "structure", label: "Either", children: node.subs };
    case "concat": {
      const children = joinRuns<Node>(
        node.subs,
        (sub) => sub.kind === "literal",
        (first, last) => ({ kind: "text", span: { start: first.span.start, end: last.span.end } }),
      );
      return children.length === 1 ? describe(children[0]) : { category: "structure", label: "Sequence", children };
    }
    case "group":
      return {
        category: "structure",
        label: node.flags.length > 0 ? "Group with flags" : "Group",
        children: [node.sub],
      };
    case "capture":
      return { category: "structure", label: captureLabel(node.name?.text), children: [node.sub] };
    case "repetition":
      return {
        category: "repeat",
        label: repeatLabel(node.min, node.max ?? Infinity, node.greedy),
        children: [node.sub],
      };
    case "assertion":
      return { category: "assertion", label: ASSERTIONS[node.assertion] };
    case "literal":
      return { category: "characters", label: "Character" };
    case "text":
      return { category: "characters", label: "Text" };
    case "dot":
      return { category: "characters", label: "Any character" };
    case "perlClass":
      return { category: "characters", label: shorthandLabel(node.name, node.negated) };
    case "unicodeClass":
      return { category: "characters", label: propertyLabel(node.negated !== (node.operator === "!=")) };
    case "asciiClass":
      return { category: "characters", label: node.negated ? "Outside an ASCII class" : "ASCII class" };
    case "classRange":
      return { category: "characters", label: "Range" };
    case "bracketedClass": {
      const children = node.sub.kind === "classUnion" ? node.sub.subs : [node.sub];
      return { category: "characters", label: classLabel(node.negated), children };
    }
    case "classUnion":
      return { category: "characters", label: "Union", children: node.subs };
    case "classOperation":
      return { category: "characters", label: OPERATIONS[node.operator], children: [node.left, node.right] };
  }
}
