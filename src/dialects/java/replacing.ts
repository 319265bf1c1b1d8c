import { PatternError } from "../../core/errors.js";
import { IntervalSet } from "../../core/interval-set.js";
import { spanOf } from "../../core/span.js";
import type { PatternTree } from "../../pattern/tree.js";
import { type Replacing, referenceTo, splitTemplate, type Template } from "../replacing.js";

/** `Matcher.replaceAll` and `String.trim`. Case mapping depends on the locale. */
export const JAVA_REPLACING: Replacing = {
  codeUnits: true,
  readTemplate,
  whitespace: () => IntervalSet.range(0, 0x20),
};

function readTemplate(template: string, tree: PatternTree): Template {
  const syntax = /\\(.)|\$(\d+)|\$\{([A-Za-z][\dA-Za-z]*)\}|[$\\]/gs;
  return splitTemplate(template, syntax, ([text, escaped, digits, name], { start, end }) => {
    if (escaped !== undefined) return escaped;
    if (name !== undefined) return referenceTo(name, tree, { start, end }, "error");
    if (digits === undefined) {
      const reason =
        text === "$"
          ? "$ must be followed by a group, as in $1; write \\$ for the sign"
          : "the template ends in a backslash";
      throw new PatternError({ kind: "TemplateInvalid", reason, source: template, span: spanOf(template, start, end) });
    }
    // A digit after the first counts only while the number stays that of a group.
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= tree.groupCount) length++;
    const group = referenceTo(Number(digits.slice(0, length)), tree, { start, end: start + 1 + length }, "error");
    return [group, digits.slice(length)];
  });
}
