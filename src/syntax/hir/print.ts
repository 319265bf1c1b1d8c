import { escapeInvisible } from "../../core/display.js";
import type { AstRepetition } from "../ast/ast.js";
import { hexadecimal, printOperator } from "../ast/print.js";
import { isMetaCharacter } from "../characters.js";
import { TextBuilder } from "../text-builder.js";
import { decodeUtf8, utf8Length } from "../utf8.js";
import type { ClassBytes, ClassUnicode } from "./classes.js";
import type { Hir, HirRepetition } from "./hir.js";
import type { Look } from "./look.js";
import { visitHir } from "./visit.js";

const LOOK_TEXTS: Readonly<Record<Look, string>> = {
  Start: "\\A",
  End: "\\z",
  StartLF: "(?m:^)",
  EndLF: "(?m:$)",
  StartCRLF: "(?mR:^)",
  EndCRLF: "(?mR:$)",
  WordAscii: "(?-u:\\b)",
  WordAsciiNegate: "(?-u:\\B)",
  WordUnicode: "\\b",
  WordUnicodeNegate: "\\B",
  WordStartAscii: "(?-u:\\b{start})",
  WordEndAscii: "(?-u:\\b{end})",
  WordStartUnicode: "\\b{start}",
  WordEndUnicode: "\\b{end}",
  WordStartHalfAscii: "(?-u:\\b{start-half})",
  WordEndHalfAscii: "(?-u:\\b{end-half})",
  WordStartHalfUnicode: "\\b{start-half}",
  WordEndHalfUnicode: "\\b{end-half}",
};

/** Takes up a group's number and leaves no node, as a group under `{0}` did in the pattern that was parsed. */
const SKIPPED_GROUP = "(){0}";

/**
 * A pattern that means what `hir` does, under the default flags. Groups keep their numbers if those ascend, as they do
 * in a parsed tree. Invisible characters are escaped.
 * A tree that can match invalid UTF-8 needs `utf8: false` to be parsed again.
 */
export function printHir(hir: Hir): string {
  const text = new TextBuilder();
  let groupCount = 0;
  visitHir(hir, {
    enter(node, parent) {
      if (needsGroup(node, parent)) text.add("(?:");
      if (node.kind === "empty") text.add("(?:)");
      else if (node.kind === "literal") addLiteral(text, node.bytes);
      else if (node.kind === "class") text.add(printClass(node.class));
      else if (node.kind === "look") text.add(LOOK_TEXTS[node.look]);
      else if (node.kind === "capture") {
        while (++groupCount < node.index) text.add(SKIPPED_GROUP);
        text.add(node.name === undefined ? "(" : `(?P<${node.name}>`);
      }
    },
    between(node) {
      if (node.kind === "alternation") text.add("|");
    },
    leave(node, parent) {
      if (node.kind === "capture") text.add(")");
      else if (node.kind === "repetition") text.add(printOperator({ ...node, operator: operatorOf(node) }));
      if (needsGroup(node, parent)) text.add(")");
    },
  });
  return text.toString();
}

function needsGroup(node: Hir, parent: Hir | undefined): boolean {
  if (parent?.kind === "concat") return node.kind === "alternation";
  if (parent?.kind !== "repetition") return false;
  if (node.kind === "literal") return node.bytes.length > utf8Length(decodeUtf8(node.bytes, 0) ?? 0);
  // Without a group, the `?` of (?:a+)? would make the `+` lazy.
  return node.kind === "concat" || node.kind === "alternation" || node.kind === "repetition";
}

function operatorOf({ min, max }: HirRepetition): AstRepetition["operator"] {
  if (max === undefined) return (["*", "+"] as const)[min] ?? "{n,}";
  if (max === 1) return "?";
  return min === max ? "{n}" : "{n,m}";
}

function addLiteral(text: TextBuilder, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) {
    const scalar = decodeUtf8(bytes, at);
    text.add(scalar === undefined ? `(?-u:${printByte(bytes[at])})` : printCharacter(scalar));
    at += utf8Length(scalar ?? 0);
  }
}

function printClass(members: ClassUnicode | ClassBytes): string {
  if (members.isEmpty) return "[a&&b]";
  const print = members.kind === "unicode" ? printCharacter : printByte;
  const complement = members.negate();
  // A class with both extremes, such as that of `.`, has one range fewer when it is negated.
  const negated = !complement.isEmpty && complement.ranges.length < members.ranges.length;
  const ranges = (negated ? complement : members).ranges.map(({ start, end }) =>
    start === end ? print(start) : `${print(start)}${end > start + 1 ? "-" : ""}${print(end)}`,
  );
  const text = `[${negated ? "^" : ""}${ranges.join("")}]`;
  return members.kind === "unicode" ? text : `(?-u:${text})`;
}

function printCharacter(scalar: number): string {
  const character = String.fromCodePoint(scalar);
  if (isMetaCharacter(scalar)) return `\\${character}`;
  const shown = escapeInvisible(character);
  // JavaScript's \t, \n and \r are Rust's too.
  return shown.startsWith("\\u") ? `\\x{${hexadecimal(scalar)}}` : shown;
}

function printByte(byte: number): string {
  return byte < 0x80 ? printCharacter(byte) : `\\x${hexadecimal(byte)}`;
}
