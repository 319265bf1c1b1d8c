import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { Budget, type Limits } from "../../core/limits.js";
import type { Notation, PatternNode } from "../../pattern/tree.js";
import type { Ast, AstFlag } from "../../syntax/ast/ast.js";
import { FULL_EDITION } from "../../syntax/full.js";
import type { Settings } from "../../syntax/options.js";
import { ClassTranslator } from "../../syntax/translate/class-translator.js";
import { applyFlags, type Flags, lookOf } from "../../syntax/translate/flags.js";
import { anchorOf } from "./anchors.js";

const spellFlags = (flags: readonly AstFlag[]): string => flags.map(({ flag }) => flag).join("");

/** The tree of a valid pattern's AST. */
export function writtenTreeOf(ast: Ast, pattern: string, settings: Settings, limits: Limits): PatternNode {
  const { unicode, classes } = FULL_EDITION;
  const context = { unicode, classes, pattern, settings, budget: new Budget(limits) };
  // A fold meets the nodes in the order in which they are written, which is how `(?i)` reaches them.
  const outerFlags: Flags[] = [];
  let flags: Flags = settings;

  function enter(node: Ast): readonly Ast[] {
    if (node.kind === "group" || node.kind === "capture") outerFlags.push(flags);
    if (node.kind === "group" || node.kind === "setFlags") flags = applyFlags(flags, node.flags);
    return "subs" in node ? node.subs : "sub" in node && node.kind !== "bracketedClass" ? [node.sub] : [];
  }

  return fold<Ast, PatternNode>(ast, enter, (node, items) => {
    const [start, end] = [node.span.start.offset, node.span.end.offset];
    const [body] = items;
    if (node.kind === "group" || node.kind === "capture") flags = outerFlags.pop() as Flags;
    const ignoreCase = flags.caseInsensitive;
    const chars = (set: IntervalSet, notation: Notation): PatternNode => ({ kind: "chars", start, end, set, notation });
    const sets = new ClassTranslator(context, flags);
    switch (node.kind) {
      case "empty":
      case "concat":
        return { kind: "sequence", start, end, items };
      case "alternation":
        return { kind: "choice", start, end, items };
      case "repetition": {
        const greed = node.greedy === flags.swapGreed ? "lazy" : "greedy";
        return { kind: "repeat", start, end, body, min: node.min, max: node.max ?? Infinity, greed };
      }
      case "capture":
        return { kind: "capture", start, end, body, index: node.index, name: node.name?.text };
      case "group":
        return { kind: "group", start, end, body, flags: spellFlags(node.flags) };
      case "setFlags":
        return { kind: "flags", start, end, flags: spellFlags(node.flags) };
      case "assertion":
        return { kind: "anchor", start, end, anchor: anchorOf(lookOf(node, flags), settings.lineTerminator) };
      case "literal": {
        const set = IntervalSet.of(node.codePoint);
        return chars(ignoreCase ? sets.fold(set, node) : set, { form: "literal", code: node.codePoint, ignoreCase });
      }
      case "dot":
        return chars(sets.membersOf(node), { form: "dot", dotAll: flags.dotMatchesNewLine });
      case "perlClass":
        return chars(sets.membersOf(node), {
          form: "shorthand",
          name: node.name,
          negated: node.negated,
          ascii: !flags.unicode,
        });
      case "unicodeClass":
        return chars(sets.membersOf(node), { form: "property", negated: node.negated });
      case "bracketedClass":
        return chars(sets.membersOf(node), { form: "class", negated: node.negated, ignoreCase });
    }
  });
}
