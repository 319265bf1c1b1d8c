import { SCALAR_VALUES } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { PCRE_ENGINE } from "./engine.js";
import { showLiteral, splitLiteral } from "./literal.js";
import { findMistake } from "./mistakes.js";
import { PCRE_SEMANTICS, readPcreTree } from "./read.js";
import { PCRE_REPLACING } from "./replacing.js";
import { pcreWriter, writePcre } from "./write.js";

/** PCRE2 10.42 as PHP's `preg_` functions run it. Without the modifier `u`, a text is bytes. */
export const PCRE: DialectDefinition = {
  title: "PCRE2",
  alphabet: SCALAR_VALUES,
  get semantics() {
    return PCRE_SEMANTICS;
  },
  stepsPerSecond: 1e9,
  get engine() {
    return PCRE_ENGINE;
  },

  flags: "imsxnuADJU",
  hasFlags: true,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s", ignoreWhitespace: "x", swapGreed: "U" },
  read: (source, flags) => readPcreTree(source, flags),
  literal: { split: splitLiteral },
  get replacing() {
    return PCRE_REPLACING;
  },

  constructs: [
    "lookaround",
    "atomicGroup",
    "conditional",
    "comment",
    "referenceWithP",
    "namedGroupWithP",
    "namedGroup",
    "flagU",
    "flagX",
    "flagOff",
    "flagGroup",
    "possessive",
    "octalEscape",
    "backreference",
    "namedReference",
    "quoting",
    "textStart",
    "upperTextEnd",
    "lowerTextEnd",
    "propertyValue",
    "negatedProperty",
    "property",
    "bareProperty",
    "bracedHex",
    "controlEscape",
  ],
  instead: { bracedUnicode: "\\x{…}", shortUnicode: "\\x{…}", longUnicode: "\\x{…}", characterName: "\\N{U+…}" },
  findMistake: (source, flags) => findMistake(source, flags),

  show: showLiteral,
  emptySource: "",
  // A lookbehind must keep its width.
  neverSource: "(?!)",
  inputExpression: (pieces, flags) =>
    pieces
      .map(({ text, times }) => {
        const literal = phpString(text, flags?.includes("u") ?? false);
        return times === undefined ? literal : `str_repeat(${literal}, ${times})`;
      })
      .join(" . "),

  shorthandProperties: ["L", "N", "Nd", "Z"],
  refusesLoosePorts: true,
  writer: () => pcreWriter(),
  write: (job) => writePcre(job),
};

function phpString(text: string, isUnicode: boolean): string {
  const escaped = (character: string): string => {
    const code = character.codePointAt(0) as number;
    if (code >= 0x20 && code < 0x7f) return `\\${character}`;
    if (code === 0x0a) return "\\n";
    return code < (isUnicode ? 0x80 : 0x100) ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
  };
  return `"${text.replace(/[^ -~]|["$\\]/gu, escaped)}"`;
}
