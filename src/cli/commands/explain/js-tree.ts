import type { AST } from "@eslint-community/regexpp";
import { escapeInvisible } from "../../../core/display.js";
import { type Mode, modeInside, parseFlags } from "../../../dialects/js/flags.js";
import { parseJs } from "../../../dialects/js/parse.js";
import { type Branch, type Extent, flatten, type Item, sequence, type TreeRow } from "./tree.js";
import * as words from "./vocabulary.js";

/** The tree of a JavaScript pattern, in plain words. */
export function jsTree(source: string, flags: string): TreeRow[] {
  let captures = 0;

  function choice(alternatives: readonly AST.Alternative[], mode: Mode): Branch {
    const children = alternatives.map((alternative) => row(alternative.elements, alternative, mode));
    if (children.length === 1) return children[0];
    const { end } = alternatives[alternatives.length - 1];
    return () => ({ start: alternatives[0].start, end, label: words.describeChoice(children.length), children });
  }

  function row(elements: readonly AST.Element[], { start, end }: Extent, mode: Mode): Branch {
    const items = elements.map((element): Item => {
      const extent = { start: element.start, end: element.end };
      if (element.type === "Character") return { ...extent, text: String.fromCodePoint(element.value) };
      return () => ({ ...extent, ...describe(element, mode) });
    });
    return sequence(items, { start, end }, () => mode.ignoreCase);
  }

  function describe(node: Exclude<AST.Element, AST.Character>, mode: Mode): ReturnType<Branch> {
    switch (node.type) {
      case "Quantifier": {
        const children = [row([node.element], node.element, mode)];
        return { label: words.describeRepeat(node.min, node.max, node.greedy), children };
      }
      case "CapturingGroup": {
        const label = words.describeCapture(++captures, node.name ?? undefined);
        return { label, children: [choice(node.alternatives, mode)] };
      }
      case "Group": {
        const label = words.describeGroup(node.modifiers?.raw ?? "");
        return { label, children: [choice(node.alternatives, modeInside(node, mode))] };
      }
      case "Assertion": {
        if (node.kind === "word") return { label: words.describeBoundary(node.negate) };
        if (!("alternatives" in node)) return { label: words.describeEdge(node.kind, mode.multiline) };
        const label = `${node.negate ? "not " : ""}${node.kind === "lookahead" ? "followed" : "preceded"} by`;
        return { label, children: [choice(node.alternatives, mode)] };
      }
      case "Backreference":
        return { label: `the text of group ${escapeInvisible(String(node.ref))}` };
      case "CharacterSet":
        return { label: describeSet(node, mode, /[uv]/.test(flags)) };
      case "CharacterClass":
      case "ExpressionCharacterClass":
        return { label: words.describeClass(node.negate, mode.ignoreCase) };
    }
  }

  return flatten(choice(parseJs(source, flags).alternatives, parseFlags(flags)));
}

function describeSet(node: AST.CharacterSet, mode: Mode, isUnicode: boolean): string {
  if (node.kind === "any") return words.describeDot(mode.dotAll);
  if (node.kind === "property")
    return node.strings ? "a string with the property" : words.describeProperty(node.negate);
  const label = words.describeShorthand(node.kind, node.negate, node.kind !== "space");
  // These two fold to ASCII letters.
  return node.kind === "word" && isUnicode && mode.ignoreCase ? `${label}, U+017F or U+212A` : label;
}
