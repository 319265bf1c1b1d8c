import { TextBuilder } from "../text-builder.js";
import type { AstFlag, AstLiteral, AstNode, AstRepetition, AstUnicodeClass } from "./ast.js";
import { HEX_DIGITS, SPECIAL_LETTERS } from "./read-escape.js";
import { visitAst } from "./visit.js";

/**
 * The pattern of an AST, without comments and skipped white space, and with each number in its standard form. As
 * in Rust, tokens that only those kept apart run together: `(?x)a* ?` prints as `(?x)a*?`.
 */
export function printAst(ast: AstNode): string {
  const text = new TextBuilder();
  visitAst(ast, {
    enter: (node) => text.add(textBefore(node)),
    between(node) {
      if (node.kind === "alternation") text.add("|");
      else if (node.kind === "classOperation") text.add(node.operator);
    },
    leave(node) {
      if (node.kind === "group" || node.kind === "capture") text.add(")");
      else if (node.kind === "bracketedClass") text.add("]");
      else if (node.kind === "repetition") text.add(printOperator(node));
    },
  });
  return text.toString();
}

/** The text of a repetition operator, with the `?` that makes it lazy. */
export function printOperator(repetition: Pick<AstRepetition, "operator" | "min" | "max" | "greedy">): string {
  const { operator, min, max, greedy } = repetition;
  return operator.replace("n", String(min)).replace("m", String(max)) + (greedy ? "" : "?");
}

/** All of a leaf's text, or what another node has before its first child. */
function textBefore(node: AstNode): string {
  switch (node.kind) {
    case "literal":
      return printLiteral(node);
    case "dot":
      return ".";
    case "assertion":
      return node.assertion;
    case "setFlags":
      return `(?${printFlags(node.flags)})`;
    case "group":
      return `(?${printFlags(node.flags)}:`;
    case "capture":
      return node.name ? `(?${node.name.startsWithP ? "P" : ""}<${node.name.text}>` : "(";
    case "perlClass":
      return `\\${node.negated ? node.name[0].toUpperCase() : node.name[0]}`;
    case "unicodeClass":
      return printUnicodeClass(node);
    case "asciiClass":
      return `[:${node.negated ? "^" : ""}${node.name}:]`;
    case "bracketedClass":
      return node.negated ? "[^" : "[";
    case "classRange":
      return `${printLiteral(node.start)}-${printLiteral(node.end)}`;
    case "empty":
    case "repetition":
    case "concat":
    case "alternation":
    case "classUnion":
    case "classOperation":
      return "";
  }
}

function printFlags(flags: readonly AstFlag[]): string {
  return flags.map((item) => item.flag).join("");
}

function printUnicodeClass({ negated, braced, name, operator, value = "" }: AstUnicodeClass): string {
  return `\\${negated ? "P" : "p"}${braced ? `{${name}${operator ?? ""}${value}}` : name}`;
}

function printLiteral({ codePoint, form }: AstLiteral): string {
  switch (form) {
    case "verbatim":
      return String.fromCodePoint(codePoint);
    case "meta":
    case "superfluous":
      return `\\${String.fromCodePoint(codePoint)}`;
    case "special":
      return `\\${SPECIAL_LETTERS[codePoint]}`;
    case "octal":
      return `\\${codePoint.toString(8)}`;
    case "x":
    case "u":
    case "U":
      return `\\${form}${hexadecimal(codePoint).padStart(HEX_DIGITS[form], "0")}`;
    case "x{}":
    case "u{}":
    case "U{}":
      return `\\${form[0]}{${hexadecimal(codePoint)}}`;
  }
}

/** The upper-case hexadecimal digits of a number. */
export function hexadecimal(value: number): string {
  return value.toString(16).toUpperCase();
}
