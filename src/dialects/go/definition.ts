import { SCALAR_VALUES } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { showWithInlineFlags, sumOfRepeatCalls } from "../notation.js";
import { AUTOMATON_SEMANTICS } from "../reading/automaton-semantics.js";
import { writeRegular } from "../writing/rewriter.js";
import { readGoTree } from "./read.js";
import { GO_REPLACING } from "./replacing.js";
import { GO_TARGET, GO_WRITER } from "./write.js";

/** Go's `regexp`, which has RE2's syntax, as in Go 1.25 and on Unicode 17.0. */
export const GO: DialectDefinition = {
  title: "Go",
  alphabet: SCALAR_VALUES,
  get semantics() {
    return AUTOMATON_SEMANTICS;
  },

  flags: "imsU",
  hasFlags: false,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s", swapGreed: "U" },
  read: (source, flags) => readGoTree(source, flags),
  get replacing() {
    return GO_REPLACING;
  },

  constructs: [
    "namedGroupWithP",
    "namedGroup",
    "flagU",
    "flagOff",
    "flagGroup",
    "octalEscape",
    "quoting",
    "textStart",
    "lowerTextEnd",
    "negatedProperty",
    "property",
    "bareProperty",
    "bracedHex",
  ],
  instead: { upperTextEnd: "\\z", bracedUnicode: "\\x{…}", shortUnicode: "\\x{…}", longUnicode: "\\x{…}" },

  show: showWithInlineFlags,
  emptySource: "",
  neverSource: "[^\\s\\S]",
  inputExpression: sumOfRepeatCalls,

  writer: () => GO_WRITER,
  write: (job) => ({ source: writeRegular(GO_TARGET, job), flags: "" }),
  checksTarget: () => GO_TARGET,
};
