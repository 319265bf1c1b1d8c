// The entry `reglang/unicode`. Each group is a plain constant, so a bundler drops those that are not imported.
import { CaseTable } from "./case-table.js";
import type { UnicodeGroup } from "./group.js";
import { AGE_16 } from "./tables/age-16.js";
import { BOOLEAN_16 } from "./tables/boolean-16.js";
import { CASE_FOLDING_16 } from "./tables/case-folding-16.js";
import { CATEGORY_16 } from "./tables/category-16.js";
import { PERL_16 } from "./tables/perl-16.js";
import { SCRIPT_16, SCRIPT_EXTENSIONS_16 } from "./tables/script-16.js";
import { GRAPHEME_CLUSTER_BREAK_16, SENTENCE_BREAK_16, WORD_BREAK_16 } from "./tables/segment-16.js";

export type { UnicodeGroup } from "./group.js";

/** The version in which each character was added: `\p{age=6.0}`. */
export const age: UnicodeGroup = { name: "age", tables: { age: AGE_16 } };

/** The Boolean properties, such as `\p{Alphabetic}` and `\p{Emoji}`. It also provides `\s`. */
export const bool: UnicodeGroup = { name: "bool", tables: { boolean: BOOLEAN_16 } };

/** Simple case folding, for the `i` flag. */
export const caseFolding: UnicodeGroup = {
  name: "caseFolding",
  tables: { caseFolding: /* @__PURE__ */ new CaseTable(CASE_FOLDING_16) },
};

/** The general categories, such as `\pL`, and `\p{Assigned}`. It also provides `\d`. */
export const generalCategory: UnicodeGroup = { name: "generalCategory", tables: { category: CATEGORY_16 } };

/** The classes `\d`, `\s` and `\w`. */
export const perl: UnicodeGroup = { name: "perl", tables: { perl: PERL_16 } };

/** Scripts and script extensions: `\p{Greek}`, `\p{scx=Greek}`. */
export const script: UnicodeGroup = {
  name: "script",
  tables: { script: SCRIPT_16, scriptExtensions: SCRIPT_EXTENSIONS_16 },
};

/** The properties behind text segmentation: `\p{gcb=…}`, `\p{wb=…}` and `\p{sb=…}`. */
export const segment: UnicodeGroup = {
  name: "segment",
  tables: {
    graphemeClusterBreak: GRAPHEME_CLUSTER_BREAK_16,
    sentenceBreak: SENTENCE_BREAK_16,
    wordBreak: WORD_BREAK_16,
  },
};
