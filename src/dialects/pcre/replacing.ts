import { IntervalSet } from "../../core/interval-set.js";
import { type Replacing, referenceTo, splitTemplate } from "../replacing.js";

/** `preg_replace` and `trim`. A template has `$1`, `${1}` and `\1`, up to 99, and no names. A backslash escapes `\` and `$`. */
export const PCRE_REPLACING: Replacing = {
  codeUnits: false,
  readTemplate: (template, tree) =>
    splitTemplate(template, /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}/g, ([, escaped, bare, braced], extent) => {
      return escaped ?? referenceTo(Number(bare ?? braced), tree, extent, "empty");
    }),
  whitespace: () => IntervalSet.of(0x00, 0x09, 0x0a, 0x0b, 0x0d, 0x20),
};
