import { IntervalSet } from "../../core/interval-set.js";
import type { Extent, PatternTree } from "../../pattern/tree.js";
import { caseMappingOf } from "../../unicode/case-mapping.js";
import { jsProperty } from "../../unicode/js-unicode.js";
import { groupsByName, type Reference, type Replacing, referenceTo, splitTemplate } from "../replacing.js";

/** The methods of `String`. Templates are read by GetSubstitution in ECMAScript 2025. */
export const JS_REPLACING: Replacing = {
  codeUnits: true,
  needsGlobalFlag: true,
  readTemplate(template, tree) {
    // Where the pattern names no group, `$<` is plain text, and so what follows it is read on.
    const hasNames = template.includes("$<") && groupsByName(tree).size > 0;
    const syntax = hasNames ? /\$(?:[$&`']|(\d\d?)|<([^>]*)>)/g : /\$(?:[$&`']|(\d\d?)|<(\w+)>)/g;
    return splitTemplate(template, syntax, ([text, digits, name], extent) => {
      if (name !== undefined) return referenceTo(name, tree, extent, hasNames ? "empty" : "literal");
      return digits === undefined ? readSymbol(text, extent) : readNumber(digits, tree, extent);
    });
  },
  readPlainTemplate: (template) => splitTemplate(template, /\$[$&`']/g, ([text], extent) => readSymbol(text, extent)),
  whitespace: () =>
    (jsProperty("White_Space") as IntervalSet).subtract(IntervalSet.of(0x85)).union(IntervalSet.of(0xfeff)),
  caseMapping: (to) => caseMappingOf(to, 17),
};

function readSymbol(text: string, extent: Extent): string | Reference {
  if (text === "$$") return "$";
  return text === "$&"
    ? { ...extent, kind: "group", groups: [0] }
    : { ...extent, kind: text === "$`" ? "before" : "after" };
}

/** Two digits are one number if the pattern has so many groups. Otherwise the second is plain text. */
function readNumber(digits: string, tree: PatternTree, { start }: Extent): [Reference, string] {
  const name = Number(digits) > tree.groupCount ? digits[0] : digits;
  const extent = { start, end: start + 1 + name.length };
  const reference: Reference =
    Number(name) === 0
      ? { ...extent, kind: "unknown", name, effect: "literal" }
      : referenceTo(Number(name), tree, extent, "literal");
  return [reference, digits.slice(name.length)];
}
