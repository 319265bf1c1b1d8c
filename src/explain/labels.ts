import { showString } from "../core/abbreviation.js";
import { escapeInvisible } from "../core/display.js";
import type { Assertion, NodeOf, PatternNode } from "../pattern/tree.js";

const CLASS_NAMES = { digit: "digit", space: "white-space character", word: "word character" } as const;

const ASSERTIONS: Readonly<Record<Assertion["type"], string>> = {
  textStart: "start of the text",
  textEnd: "end of the text",
  lineStart: "start of a line",
  lineEnd: "end of a line",
  crlfLineStart: "start of a line",
  crlfLineEnd: "end of a line",
  lastLineEnd: "end of the text, or before a final \\n",
  wordBoundary: "word boundary",
  notWordBoundary: "not a word boundary",
  wordStart: "start of a word",
  wordEnd: "end of a word",
  wordStartHalf: "not after a word character",
  wordEndHalf: "not before a word character",
};

const VERBS: Readonly<Record<NodeOf<"verb">["verb"], string>> = {
  accept: "the match ends here",
  commit: "if the rest fails, there is no match",
  prune: "if the rest fails, search on from the next starting place",
  skip: "if the rest fails, search on from here",
};

/** With the kelvin sign, it folds to an ASCII letter. */
const LONG_S = 0x17f;

/** What a node means, in plain words that are safe to print. */
export function labelOf(node: PatternNode): string {
  switch (node.kind) {
    case "chars":
      return setLabel(node);
    case "strings":
      return node.notation.form === "class" ? classLabel(node.notation) : "a string with the property";
    case "sequence":
      return node.items.length === 0 ? "nothing" : "sequence";
    case "choice":
      return `one of ${node.items.length} branches`;
    case "repeat":
      return repeatLabel(node);
    case "capture":
      return `group ${node.index}${node.name === undefined ? "" : `, named ${escapeInvisible(node.name)}`}`;
    case "group":
      if (node.label !== undefined || node.isPattern) return node.label ?? "the whole pattern";
      return node.flags === "" ? "group" : `group with flags ${node.flags}`;
    case "flags":
      return `flags ${node.flags} from here on`;
    case "atomic":
      return "atomic group";
    case "look":
      return `${node.negated ? "not " : ""}${node.direction === "ahead" ? "followed" : "preceded"} by`;
    case "anchor":
      return ASSERTIONS[node.anchor.type];
    case "backreference":
      return `the text of group ${escapeInvisible(node.name ?? String(node.groups[0]))}`;
    case "conditional":
      return `first branch if group ${node.group} is set, else second`;
    case "lookConditional":
      return "if the first holds, second, else third";
    case "call":
      if (node.group === 0) return "the whole pattern again";
      return `the pattern of group ${escapeInvisible(node.name ?? String(node.group))}`;
    case "inCall":
      return node.groups ? `directly inside a call of group ${node.groups.join(" or ")}` : "inside a call";
    case "balance":
      return `${node.index === undefined ? "group" : `group ${node.index}`}, which removes a capture of group ${node.popped}`;
    case "verb":
      return VERBS[node.verb];
    case "keep":
      return "the reported match starts here";
    case "searchStart":
      return "where the search starts";
  }
}

/** A run of plain characters. */
export function literalLabel(text: string, ignoreCase: boolean): string {
  return `literal ${showString(text)}${ignoreCase ? ", in any case" : ""}`;
}

function setLabel({ set, notation }: NodeOf<"chars">): string {
  switch (notation?.form) {
    case "literal":
      return literalLabel(String.fromCodePoint(notation.code), notation.ignoreCase);
    case "dot":
      return notation.dotAll ? "any character" : "any character but a line end";
    case "shorthand": {
      const { name, negated, ascii } = notation;
      const label = `${negated ? "any but " : ""}${ascii ? "an ASCII" : "a Unicode"} ${CLASS_NAMES[name]}`;
      return ascii && set.has(LONG_S) !== negated ? `${label}, U+017F or U+212A` : label;
    }
    case "property":
      if (notation.label) return `${notation.negated ? "any but " : ""}${notation.label}`;
      return `a character ${notation.negated ? "without" : "with"} the property`;
    default:
      return classLabel(notation ?? { negated: false, ignoreCase: false });
  }
}

function classLabel({ negated, ignoreCase }: { readonly negated: boolean; readonly ignoreCase: boolean }): string {
  return `${negated ? "any character but" : "one of"} the class${ignoreCase ? ", in any case" : ""}`;
}

function repeatLabel({ min, max, greed }: NodeOf<"repeat">): string {
  const exactly = min === 1 ? "exactly once" : `exactly ${min} times`;
  const count = max === Infinity ? `${min} or more times` : max === 1 ? "optional" : `${min} to ${max} times`;
  // A fixed count leaves nothing to be lazy about.
  const isPlain = greed === "greedy" || (greed === "lazy" && min === max);
  return `${min === max ? exactly : count}${isPlain ? "" : `, ${greed}`}`;
}
