import type { IntervalSet } from "../../core/interval-set.js";
import { caseMappingOf } from "../../unicode/case-mapping.js";
import { jsProperty } from "../../unicode/js-unicode.js";
import { type Replacing, referenceTo, splitTemplate } from "../replacing.js";

/** `Regex::replace_all` and the methods of `str`. A bare name is as long as it can be, so `$1x` is the group `1x`. */
export const RUST_REPLACING: Replacing = {
  codeUnits: false,
  readTemplate: (template, tree) =>
    splitTemplate(template, /\$(?:\$|(\w+)|\{([^}]*)\})/g, ([, bare, braced], extent) => {
      const name = bare ?? braced;
      if (name === undefined) return "$";
      return referenceTo(/^\+?\d+$/.test(name) ? Number(name) : name, tree, extent, "empty");
    }),
  whitespace: () => jsProperty("White_Space") as IntervalSet,
  caseMapping: (to) => caseMappingOf(to, 16),
};
