import { CODE_POINTS } from "../../core/characters.js";
import { quote } from "../../core/display.js";
import type { DialectDefinition } from "../dialect.js";
import { showWithInlineFlags } from "../notation.js";
import { IF_ASCII } from "../reading/tokens.js";
import { PYTHON_SEMANTICS, readPythonTree } from "./read.js";
import { findDeparture, findReleaseWarning } from "./releases.js";
import { PYTHON_REPLACING } from "./replacing.js";
import { PYTHON_WRITER, writePython } from "./write.js";

/** Python's `re`, as in Python 3.14, on Unicode 16.0. The flag `b` marks a bytes pattern. */
export const PYTHON: DialectDefinition = {
  title: "Python",
  alphabet: CODE_POINTS,
  get semantics() {
    return PYTHON_SEMANTICS;
  },

  flags: "abiLmsux",
  hasFlags: true,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s", ignoreWhitespace: "x" },
  read: (source, flags) => readPythonTree(source, flags),
  get replacing() {
    return PYTHON_REPLACING;
  },

  constructs: [
    "lookaround",
    "atomicGroup",
    "conditional",
    "comment",
    "referenceWithP",
    "namedGroupWithP",
    "flagA",
    "flagX",
    "flagGroup",
    "possessive",
    "emptyMinimum",
    "octalEscape",
    "backreference",
    "textStart",
    "upperTextEnd",
    "lowerTextEnd",
    "characterName",
    "shortUnicode",
    "longUnicode",
  ],
  instead: {
    namedGroup: "(?P<name>…)",
    unicodeOff: "(?a)",
    namedReference: "(?P=name)",
    bracedHex: "\\uXXXX or \\UXXXXXXXX",
    bracedUnicode: "\\uXXXX or \\UXXXXXXXX",
  },
  findMistake: (source, flags) => findReleaseWarning(source, flags),
  findDeparture: (before, after) => findDeparture(before, after),

  // No inline flag marks bytes, but `a` gives their classes.
  show: ({ source, flags }) =>
    showWithInlineFlags({ source, flags: flags.replace("b", /[aL]/.test(flags) ? "" : "a") }),
  emptySource: "",
  // A lookbehind must keep its width.
  neverSource: "(?!)",
  inputExpression: (pieces, flags) =>
    pieces
      .map(
        ({ text, times }) =>
          (flags?.includes("b") ? pythonBytes(text) : pythonString(text)) + (times === undefined ? "" : ` * ${times}`),
      )
      .join(" + "),

  shorthandProperties: ["L", "N", "Nd", "space"],
  writer: () => PYTHON_WRITER,
  write: (job) => ({ source: writePython(job), flags: "" }),
  simplifications: () => [
    {
      advice: () => `${IF_ASCII}, (?a) at the start`,
      apply: ({ source, flags }) => ({ source: `(?a)${source}`, flags }),
    },
  ],
};

/** Of the escapes that `quote` writes, Python lacks only `\u{…}`. */
function pythonString(text: string): string {
  return quote(text).replace(/\\(?:u\{(\w+)\}|.)/g, (written, digits?: string) =>
    digits === undefined ? written : `\\U${digits.padStart(8, "0")}`,
  );
}

function pythonBytes(text: string): string {
  const escaped = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `b"${text.replace(/[^ -~]|["\\]/g, escaped)}"`;
}
