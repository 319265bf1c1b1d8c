import { CODE_POINTS } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { quoteInUnits, showWithInlineFlags } from "../notation.js";
import { JAVA_SEMANTICS } from "./compiled-tree.js";
import { JAVA_ENGINE } from "./engine.js";
import { readJavaTree } from "./read.js";
import { findDeparture } from "./releases.js";
import { JAVA_REPLACING } from "./replacing.js";
import { javaWriter, writeJava } from "./write.js";

/** `java.util.regex`, as in Java 25, on Unicode 16.0. */
export const JAVA: DialectDefinition = {
  title: "Java",
  alphabet: CODE_POINTS,
  get semantics() {
    return JAVA_SEMANTICS;
  },
  get engine() {
    return JAVA_ENGINE;
  },

  flags: "imsxduU",
  hasFlags: true,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s", ignoreWhitespace: "x" },
  read: (source, flags) => readJavaTree(source, flags),
  get replacing() {
    return JAVA_REPLACING;
  },

  constructs: [
    "lookaround",
    "atomicGroup",
    "namedGroup",
    "flagU",
    "flagX",
    "unicodeOff",
    "flagOff",
    "flagGroup",
    "possessive",
    "backreference",
    "namedReference",
    "quoting",
    "textStart",
    "upperTextEnd",
    "lowerTextEnd",
    "characterName",
    "propertyValue",
    "property",
    "bareProperty",
    "bracedHex",
    "shortUnicode",
    "controlEscape",
  ],
  instead: {
    namedGroupWithP: "(?<name>…)",
    referenceWithP: "\\k<name>",
    emptyMinimum: "{0,n}",
    octalEscape: "\\0 and then the digits",
    negatedProperty: "\\P{…}",
    bracedUnicode: "\\x{…}",
    longUnicode: "\\x{…}",
  },
  findDeparture: (before, after) => findDeparture(before, after),

  show: showWithInlineFlags,
  emptySource: "",
  neverSource: "(?!)",
  inputExpression: (pieces) =>
    pieces.map(({ text, times }) => quoteInUnits(text) + (times === undefined ? "" : `.repeat(${times})`)).join(" + "),

  refusesLoosePorts: true,
  writer: () => javaWriter(),
  write: (job) => ({ source: writeJava(job), flags: "" }),
};
