import { CODE_POINTS } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { quoteInUnits, showWithInlineFlags } from "../notation.js";
import { DOTNET_ENGINE } from "./engine.js";
import { DOTNET_SEMANTICS, readDotnetTree } from "./read.js";
import { DOTNET_REPLACING } from "./replacing.js";
import { DOTNET_WRITER, writeDotnet } from "./write.js";

/** `System.Text.RegularExpressions`, as in .NET 10 with the invariant culture, on Unicode 16.0. */
export const DOTNET: DialectDefinition = {
  title: ".NET",
  alphabet: CODE_POINTS,
  get semantics() {
    return DOTNET_SEMANTICS;
  },
  get engine() {
    return DOTNET_ENGINE;
  },

  flags: "imnsx",
  hasFlags: true,
  flagOptions: { caseInsensitive: "i", multiLine: "m", dotMatchesNewLine: "s", ignoreWhitespace: "x" },
  read: (source, flags) => readDotnetTree(source, flags),
  get replacing() {
    return DOTNET_REPLACING;
  },

  constructs: [
    "lookaround",
    "atomicGroup",
    "conditional",
    "comment",
    "namedGroup",
    "flagX",
    "flagOff",
    "flagGroup",
    "octalEscape",
    "backreference",
    "namedReference",
    "textStart",
    "upperTextEnd",
    "lowerTextEnd",
    "property",
    "shortUnicode",
    "controlEscape",
  ],
  instead: {
    namedGroupWithP: "(?<name>…)",
    referenceWithP: "\\k<name>",
    possessive: "an atomic group, as in (?>a*)",
    negatedProperty: "\\P{…}",
    bareProperty: "\\p{L}",
    bracedHex: "\\uXXXX for each code unit",
    bracedUnicode: "\\uXXXX for each code unit",
    longUnicode: "\\uXXXX for each code unit",
  },

  show: showWithInlineFlags,
  emptySource: "",
  neverSource: "(?!)",
  inputExpression: (pieces) =>
    pieces
      .map(({ text, times }) =>
        times === undefined ? quoteInUnits(text) : `string.Concat(Enumerable.Repeat(${quoteInUnits(text)}, ${times}))`,
      )
      .join(" + "),

  shorthandProperties: ["L", "Mn", "Nd", "Pc", "space"],
  refusesLoosePorts: true,
  writer: () => DOTNET_WRITER,
  write: (job) => ({ source: writeDotnet(job), flags: "" }),
  writesCodeUnits: true,
};
