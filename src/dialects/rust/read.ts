import { requireString, requireSwitch } from "../../core/arguments.js";
import { SCALAR_VALUES } from "../../core/characters.js";
import { UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import { chars, type PatternExpression, union } from "../../engine/expression.js";
import { expressionOf } from "../../pattern/meaning.js";
import { nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { parseAst } from "../../syntax/ast/parser.js";
import { FULL_EDITION } from "../../syntax/full.js";
import type { Hir } from "../../syntax/hir/hir.js";
import type { Look } from "../../syntax/hir/look.js";
import { foldHir } from "../../syntax/hir/visit.js";
import type { ParseOptions } from "../../syntax/options.js";
import { type Translation, translatePattern } from "../../syntax/translate/translate.js";
import type { ReadOptions } from "../dialect.js";
import { AUTOMATON_SEMANTICS } from "../reading/automaton-semantics.js";
import { checkFlagLetters } from "../reading/flags.js";
import { compiledTreeOf } from "./compiled-tree.js";
import { writtenTreeOf } from "./written-tree.js";

/** The looks that hold between two bytes of one character. The Unicode kinds never hold there. */
const LOOKS_INSIDE_CHARACTER: readonly Look[] = ["WordAsciiNegate", "WordStartHalfAscii", "WordEndHalfAscii"];

const FLAG_OPTIONS = [
  ["i", "caseInsensitive"],
  ["m", "multiLine"],
  ["s", "dotMatchesNewLine"],
  ["R", "crlf"],
  ["U", "swapGreed"],
  ["u", "unicode"],
  ["x", "ignoreWhitespace"],
] as const;

/** Throws a `PatternError` if the pattern or the flags are invalid. It honours every one of the `ParseOptions`. */
export function readRustTree(source: string, flags: string, given: ReadOptions = {}): PatternTree {
  const options = withFlags(given, flags);
  return treeOf(source, translatePattern(FULL_EDITION, source, options), options);
}

/**
 * The meaning of a Rust pattern: the strings on which `Regex::is_match` is true or, under `utf8: false`, on whose
 * encoding `bytes::Regex::is_match` is. Throws an `UnsupportedError` if the pattern can match part of a character.
 */
export function readRust(
  pattern: string,
  { flags = "", whole = false, ...given }: ParseOptions & { readonly flags?: string; readonly whole?: boolean } = {},
): PatternExpression {
  const options = withFlags(given, requireString("flags", flags));
  const translation = translatePattern(FULL_EDITION, pattern, options);
  requireSwitch("whole", whole);
  const { hir, settings } = translation;
  const expression = expressionOf(treeOf(pattern, translation, options), whole);
  // A search over bytes reports an empty match inside a character, where a search over text skips it.
  if (settings.utf8 || whole || !matchesInsideCharacter(hir)) return expression;
  return { ...expression, body: union([expression.body, chars(SCALAR_VALUES.subtract(asciiClass("ascii")))]) };
}

function withFlags(options: ParseOptions, flags: string): ParseOptions {
  checkFlagLetters(flags, FLAG_OPTIONS.map(([letter]) => letter).join(""), "Rust");
  const given = FLAG_OPTIONS.filter(([letter]) => flags.includes(letter));
  return { ...options, ...Object.fromEntries(given.map(([, option]) => [option, true])) };
}

function treeOf(source: string, translation: Translation, options: ParseOptions): PatternTree {
  refusePartialCharacters(source, translation);
  const { hir, settings } = translation;
  let written: PatternNode | undefined;
  return {
    dialect: "rust",
    source,
    flags: FLAG_OPTIONS.map(([letter, option]) => (settings[option] ? letter : "")).join(""),
    get written() {
      written ??= writtenTreeOf(parseAst(source, options), source, settings, options);
      return written;
    },
    compiled: compiledTreeOf(hir, settings),
    get groupCount() {
      return nodesOf(this.compiled).reduce(
        (count, node) => (node.kind === "capture" ? Math.max(count, node.index) : count),
        0,
      );
    },
    codeUnits: false,
    sticky: false,
    global: false,
    alphabet: SCALAR_VALUES,
    semantics: AUTOMATON_SEMANTICS,
  };
}

function refusePartialCharacters(source: string, { hir, settings, invalidUtf8 }: Translation): void {
  if (invalidUtf8) {
    throw new UnsupportedError({
      kind: "InvalidUtf8",
      reason: "this can match bytes that are not a whole UTF-8 character, and a language holds only text",
      source,
      span: invalidUtf8,
      advice: "Match whole characters: turn flag u on for this part, or keep it within ASCII.",
    });
  }
  if (settings.lineTerminator >= 0x80 && hir.properties.lookSet.containsAnchorLF()) {
    throw new UnsupportedError({
      kind: "InvalidLineTerminator",
      reason: `the line terminator ${settings.lineTerminator} is part of a UTF-8 character, and this has line anchors`,
      source,
      span: spanOf(source, 0, source.length),
      advice: "Set lineTerminator to an ASCII byte.",
    });
  }
}

/** Whether a tree that matches only whole characters matches the empty string between two bytes of one. */
function matchesInsideCharacter(hir: Hir): boolean {
  return foldHir<boolean>(hir, (node, subs) => {
    switch (node.kind) {
      case "literal":
      case "class":
        return false;
      case "look":
        return LOOKS_INSIDE_CHARACTER.includes(node.look);
      case "repetition":
        return node.min === 0 || subs[0];
      case "alternation":
        return subs.includes(true);
      default:
        return !subs.includes(false);
    }
  });
}
