import { CODE_POINTS } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { sumOfRepeatCalls } from "../notation.js";
import { findDeparture } from "./departures.js";
import { showLiteral, splitLiteral } from "./literal.js";
import { findForeignEscape } from "./mistakes.js";
import { JS_SEMANTICS, readJsTree } from "./read.js";
import { JS_REPLACING } from "./replacing.js";
import { JS_WRITER, writeJs } from "./write.js";
import { JS_SIMPLIFICATIONS } from "./write-simplifications.js";

/** JavaScript, by ECMAScript 2025 with Annex B and Unicode 17.0. */
export const JAVASCRIPT: DialectDefinition = {
  title: "JavaScript",
  alphabet: CODE_POINTS,
  stepsPerSecond: 1e9,
  get semantics() {
    return JS_SEMANTICS;
  },

  flags: "dgimsuvy",
  hasFlags: true,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s" },
  read: (source, flags) => readJsTree(source, flags),
  get replacing() {
    return JS_REPLACING;
  },
  literal: { split: splitLiteral },

  constructs: [
    "lookaround",
    "namedGroup",
    "backreference",
    "namedReference",
    "propertyValue",
    "property",
    "bracedUnicode",
    "shortUnicode",
    "controlEscape",
  ],
  instead: {
    referenceWithP: "\\k<name>",
    namedGroupWithP: "(?<name>…)",
    flagGroup: "the flags after the pattern, or (?i:…)",
    emptyMinimum: "{0,n}",
    octalEscape: "\\xXX",
    textStart: "^",
    upperTextEnd: "$",
    lowerTextEnd: "$",
    negatedProperty: "\\P{…}",
    bareProperty: "\\p{…}",
    bracedHex: "\\u{…}",
    longUnicode: "\\u{…}",
  },
  findMistake: (source, flags) => findForeignEscape(source, flags),
  findDeparture: (before, after) => findDeparture(before, after),

  show: showLiteral,
  emptySource: "(?:)",
  neverSource: "[^\\s\\S]",
  inputExpression: sumOfRepeatCalls,

  writer: () => JS_WRITER,
  write(job) {
    const { source, flags } = writeJs(job);
    return { source, flags };
  },
  writesCodeUnits: true,
  simplifications: () => JS_SIMPLIFICATIONS,
};
