import { requireSwitch } from "../../core/arguments.js";
import { SCALAR_VALUES } from "../../core/characters.js";
import { UnsupportedError } from "../../core/errors.js";
import { IntervalSet } from "../../core/interval-set.js";
import { spanOf } from "../../core/span.js";
import {
  type Anchor,
  anchor,
  chars,
  concat,
  EMPTY_STRING,
  type Expression,
  type PatternExpression,
  repeat,
  union,
} from "../../engine/expression.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { FULL_EDITION } from "../../syntax/full.js";
import type { Hir } from "../../syntax/hir/hir.js";
import type { Look } from "../../syntax/hir/look.js";
import { foldHir } from "../../syntax/hir/visit.js";
import type { ParseOptions, Settings } from "../../syntax/options.js";
import { type Translation, translatePattern } from "../../syntax/translate/translate.js";
import { requireData } from "../../syntax/unicode-data.js";
import { decodeUtf8, utf8Length } from "../../syntax/utf8.js";

const ANCHOR_TYPES: Readonly<Record<Look, Anchor["type"]>> = {
  Start: "textStart",
  End: "textEnd",
  StartLF: "lineStart",
  EndLF: "lineEnd",
  StartCRLF: "crlfLineStart",
  EndCRLF: "crlfLineEnd",
  WordAscii: "wordBoundary",
  WordUnicode: "wordBoundary",
  WordAsciiNegate: "notWordBoundary",
  WordUnicodeNegate: "notWordBoundary",
  WordStartAscii: "wordStart",
  WordStartUnicode: "wordStart",
  WordEndAscii: "wordEnd",
  WordEndUnicode: "wordEnd",
  WordStartHalfAscii: "wordStartHalf",
  WordStartHalfUnicode: "wordStartHalf",
  WordEndHalfAscii: "wordEndHalf",
  WordEndHalfUnicode: "wordEndHalf",
};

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

/**
 * The meaning of a Rust pattern: the strings on which `Regex::is_match` is true or, under `utf8: false`, on whose
 * encoding `bytes::Regex::is_match` is. Throws an `UnsupportedError` if the pattern can match part of a character.
 */
export function readRust(
  pattern: string,
  options: ParseOptions & { readonly whole?: boolean } = {},
): PatternExpression {
  const translation = translatePattern(FULL_EDITION, pattern, options);
  const whole = requireSwitch("whole", options.whole ?? false);
  refusePartialCharacters(pattern, translation);
  const { hir, settings } = translation;
  let body = toExpression(hir, settings);
  // A search over bytes reports an empty match inside a character, where a search over text skips it.
  if (!settings.utf8 && !whole && matchesInsideCharacter(hir)) {
    body = union([body, chars(SCALAR_VALUES.subtract(asciiClass("ascii")))]);
  }
  const flags = FLAG_OPTIONS.map(([letter, option]) => (settings[option] ? letter : "")).join("");
  const source = { dialect: "rust", text: pattern, flags } as const;
  return { kind: "pattern", body, codeUnits: false, anchoredStart: whole, anchoredEnd: whole, source };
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

function toExpression(hir: Hir, { lineTerminator }: Settings): Expression {
  const characters = new Map<number, Expression>();

  function spell(bytes: Uint8Array): Expression {
    const items: Expression[] = [];
    for (let at = 0; at < bytes.length; ) {
      const scalar = decodeUtf8(bytes, at) as number;
      const item = characters.get(scalar) ?? chars(IntervalSet.range(scalar, scalar));
      characters.set(scalar, item);
      items.push(item);
      at += utf8Length(scalar);
    }
    return concat(items);
  }

  return foldHir<Expression>(hir, (node, subs) => {
    switch (node.kind) {
      case "empty":
        return EMPTY_STRING;
      case "literal":
        return spell(node.bytes);
      case "class":
        return chars(node.class.set);
      case "look":
        return anchor(anchorOf(node.look, lineTerminator));
      case "repetition":
        return repeat(subs[0], node.min, node.max ?? Infinity);
      case "capture":
      case "concat":
        return concat(subs);
      case "alternation":
        return union(subs);
    }
  });
}

function anchorOf(look: Look, lineTerminator: number): Anchor {
  const type = ANCHOR_TYPES[look];
  switch (type) {
    case "textStart":
    case "textEnd":
    case "crlfLineStart":
    case "crlfLineEnd":
      return { type };
    case "lineStart":
    case "lineEnd":
      return { type, terminators: IntervalSet.of(lineTerminator) };
    default:
      if (look.includes("Ascii")) return { type, word: asciiClass("word") };
      return { type, word: requireData(FULL_EDITION.unicode.perlClass("word"), "perl") };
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
