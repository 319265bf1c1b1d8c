import type { IntervalSet } from "../../core/interval-set.js";
import { jsProperty } from "../../unicode/js-unicode.js";
import { type Replacing, referenceTo, splitTemplate } from "../replacing.js";

/** `Regexp.ReplaceAllString` and the package `strings`. A name is as long as it can be, so `$1x` is the group `1x`. */
export const GO_REPLACING: Replacing = {
  codeUnits: false,
  readTemplate: (template, tree) =>
    splitTemplate(template, /\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu, ([, bare, braced], extent) => {
      const name = bare ?? braced;
      if (name === undefined) return "$";
      return referenceTo(/^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name, tree, extent, "empty");
    }),
  whitespace: () => jsProperty("White_Space") as IntervalSet,
};
