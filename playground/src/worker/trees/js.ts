import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { TextRange } from "../protocol.js";
import { type Description, flatten, joinRuns, type Tree } from "./tree.js";
import { captureLabel, classLabel, propertyLabel, repeatLabel, shorthandLabel } from "./wording.js";

type Branches = TextRange & { readonly type: "Branches"; readonly alternatives: readonly AST.Alternative[] };
type Text = TextRange & { readonly type: "Text" };
type Node =
  Exclude<AST.Node, AST.RegExpLiteral | AST.Pattern | AST.Flags | AST.Modifiers | AST.ModifierFlags> | Branches | Text;

/** The tree of a valid JavaScript pattern. */
export function jsTree(source: string, flags: string): Tree {
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const pattern = new RegExpParser({ ecmaVersion: 2025 }).parsePattern(source, 0, source.length, mode);
  return flatten(source, bodyOf(pattern), (node) => ({ start: node.start, end: node.end, ...describe(node) }));
}

/** regexpp wraps every body in alternatives, and every alternative in a sequence. A wrapper of one item is left out. */
function bodyOf({ alternatives }: { readonly alternatives: readonly AST.Alternative[] }): Node {
  if (alternatives.length === 1) return unwrap(alternatives[0]);
  const [first, last] = [alternatives[0], alternatives[alternatives.length - 1]];
  return { type: "Branches", start: first.start, end: last.end, alternatives };
}

function unwrap(alternative: AST.Alternative): Node {
  const items = itemsOf(alternative);
  return items.length === 1 ? items[0] : alternative;
}

function itemsOf({ elements }: AST.Alternative): Node[] {
  return joinRuns<Node>(
    elements,
    (node) => node.type === "Character",
    (first, last) => ({ type: "Text", start: first.start, end: last.end }),
  );
}

function describe(node: Node): Omit<Description<Node>, keyof TextRange> {
  switch (node.type) {
    case "Branches":
      return { category: "structure", label: "Either", children: node.alternatives.map(unwrap) };
    case "Alternative":
      return { category: "structure", label: node.elements.length > 0 ? "Sequence" : "Empty", children: itemsOf(node) };
    case "Group":
      return { category: "structure", label: node.modifiers ? "Group with flags" : "Group", children: [bodyOf(node)] };
    case "CapturingGroup":
      return { category: "structure", label: captureLabel(node.name ?? undefined), children: [bodyOf(node)] };
    case "Backreference":
      return { category: "structure", label: "Backreference" };
    case "Quantifier":
      return { category: "repeat", label: repeatLabel(node.min, node.max, node.greedy), children: [node.element] };
    case "Assertion":
      return {
        category: "assertion",
        label: assertionLabel(node),
        children: "alternatives" in node ? [bodyOf(node)] : [],
      };
    case "Character":
      return { category: "characters", label: "Character" };
    case "Text":
    case "StringAlternative":
      return { category: "characters", label: "Text" };
    case "CharacterSet":
      return { category: "characters", label: setLabel(node) };
    case "CharacterClassRange":
      return { category: "characters", label: "Range" };
    case "CharacterClass":
      return { category: "characters", label: classLabel(node.negate), children: node.elements };
    case "ExpressionCharacterClass":
      return { category: "characters", label: classLabel(node.negate), children: [node.expression] };
    case "ClassStringDisjunction":
      return { category: "characters", label: "One of the strings", children: node.alternatives };
    case "ClassIntersection":
      return { category: "characters", label: "Intersection", children: [node.left, node.right] };
    case "ClassSubtraction":
      return { category: "characters", label: "Difference", children: [node.left, node.right] };
  }
}

function assertionLabel(node: AST.Assertion): string {
  switch (node.kind) {
    case "start":
      return "Start";
    case "end":
      return "End";
    case "word":
      return node.negate ? "Not a word boundary" : "Word boundary";
    case "lookahead":
      return node.negate ? "Not followed by" : "Followed by";
    case "lookbehind":
      return node.negate ? "Not preceded by" : "Preceded by";
  }
}

function setLabel(node: AST.CharacterSet): string {
  if (node.kind === "any") return "Any character";
  return node.kind === "property" ? propertyLabel(node.negate) : shorthandLabel(node.kind, node.negate);
}
