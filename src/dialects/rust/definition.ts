import { SCALAR_VALUES } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { showWithInlineFlags, sumOfRepeatCalls } from "../notation.js";
import { AUTOMATON_SEMANTICS } from "../reading/automaton-semantics.js";
import { writeRegular } from "../writing/rewriter.js";
import { findPossessive } from "./mistakes.js";
import { readRustTree } from "./read.js";
import { RUST_REPLACING } from "./replacing.js";
import { RUST_TARGET, RUST_WRITER } from "./write.js";
import { findSizeProblem, RUST_SIMPLIFICATIONS } from "./write-advice.js";

/** Rust's `regex` crate, by regex-syntax 0.8.11 and Unicode 16.0. */
export const RUST: DialectDefinition = {
  title: "Rust",
  alphabet: SCALAR_VALUES,
  get semantics() {
    return AUTOMATON_SEMANTICS;
  },

  flags: "imsRUux",
  hasFlags: false,
  flagOptions: {
    caseInsensitive: "i",
    multiLine: "m",
    dotMatchesNewLine: "s",
    ignoreWhitespace: "x",
    swapGreed: "U",
    crlf: "R",
  },
  read: (source, flags, options) => readRustTree(source, flags, options),
  get replacing() {
    return RUST_REPLACING;
  },

  constructs: [
    "namedGroupWithP",
    "namedGroup",
    "flagR",
    "flagU",
    "flagX",
    "unicodeOff",
    "flagOff",
    "flagGroup",
    "textStart",
    "lowerTextEnd",
    "propertyValue",
    "property",
    "bareProperty",
    "bracedHex",
    "bracedUnicode",
    "shortUnicode",
    "longUnicode",
  ],
  instead: {
    flagA: "(?-u)",
    emptyMinimum: "{0,n}",
    octalEscape: "\\x{…}",
    upperTextEnd: "\\z",
    negatedProperty: "\\P{…}",
  },
  findMistake: (source, flags, options) => findPossessive(source, flags, options),

  show: showWithInlineFlags,
  emptySource: "",
  neverSource: "[^\\s\\S]",
  inputExpression: sumOfRepeatCalls,

  shorthandProperties: ["Alpha", "M", "Nd", "Pc", "Join_C", "space"],
  writer: () => RUST_WRITER,
  write: (job) => ({ source: writeRegular(RUST_TARGET, job), flags: "" }),
  checksTarget: () => RUST_TARGET,
  findSizeProblem: (source, limits) => findSizeProblem(source, limits),
  simplifications: () => RUST_SIMPLIFICATIONS,
};
