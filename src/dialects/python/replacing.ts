import { PatternError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import type { Extent, PatternTree } from "../../pattern/tree.js";
import { caseMappingOf } from "../../unicode/case-mapping.js";
import { isPythonIdentifier, pythonClass } from "../../unicode/python-unicode.js";
import { type Replacing, referenceTo, splitTemplate, type Template } from "../replacing.js";

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
};

/** `re.sub` and the methods of `str`, as in Python 3.14. */
export const PYTHON_REPLACING: Replacing = {
  codeUnits: false,
  readTemplate,
  whitespace: () => pythonClass("space"),
  caseMapping: (to) => caseMappingOf(to, 16),
};

function readTemplate(template: string, tree: PatternTree): Template {
  const invalid = (reason: string, { start, end }: Extent) =>
    new PatternError({ kind: "TemplateInvalid", reason, source: template, span: spanOf(template, start, end) });
  const syntax = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|(.?))/gs;
  return splitTemplate(template, syntax, ([text, name, octal, digits, letter], extent) => {
    if (digits !== undefined) return referenceTo(Number(digits), tree, extent, "error");
    if (name !== undefined) {
      if (/^\d+$/.test(name)) return referenceTo(Number(name), tree, extent, "error");
      if (isPythonIdentifier(name)) return referenceTo(name, tree, extent, "error");
      throw invalid("this is neither the number nor the name of a group", extent);
    }
    if (octal !== undefined) {
      const code = Number.parseInt(octal, 8);
      if (code > 0o377) throw invalid("an octal escape can be at most \\377", extent);
      return String.fromCharCode(code);
    }
    if (letter in ESCAPES) return ESCAPES[letter];
    if (letter === "") throw invalid("the template ends in a backslash", extent);
    if (letter === "g") throw invalid("\\g must be followed by a group, as in \\g<1> or \\g<name>", extent);
    if (/[a-z]/i.test(letter)) throw invalid("a template has no such escape; write \\\\ for a backslash", extent);
    return text;
  });
}
