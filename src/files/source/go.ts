import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/go";
import type { FilePatterns, FindOptions } from "../found.js";
import { readPart } from "../text/parts.js";
import { escaped, verbatim } from "../text/quoting.js";
import { collect, type Site, type SourceLanguage } from "./collect.js";
import { type ConstantRules, childrenOf, isSame, itemsOf, SourceFile } from "./source-file.js";

const GO: SourceLanguage = {
  dialect: "go",
  arrays: ["LiteralValue"],
  parserGaps: /\bfor \0range /,
  takesText: /\.String\(\)/,
};

const INTERPRETED = escaped(/\\(?:[\\"abfnrtv]|[0-7]{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g, '"');
const RAW = verbatim(/`/);
/** These escapes give a byte of UTF-8, not a character. */
const HIGH_BYTE = /^\\(?:x[89a-f]|[23])/i;

const CONSTANTS: ConstantRules = {
  reference: "VariableName",
  definition: "DefName",
  valueOf(name) {
    if (name.parent?.name !== "ConstSpec") return undefined;
    const nodes = childrenOf(name.parent).filter((node) => node.name !== ",");
    const equals = nodes.findIndex((node) => node.name === "=");
    return equals < 0 ? undefined : nodes[equals + 1 + nodes.findIndex((node) => isSame(node, name))];
  },
  piecesOf(node, file) {
    if (node.name !== "String") return file.operandsOf(node);
    const quoting = file.text[node.from] === "`" ? RAW : INTERPRETED;
    const escapes = (quoting.escapes && file.textOf(node).match(quoting.escapes)) || [];
    if (escapes.some((each) => HIGH_BYTE.test(each))) return undefined;
    return [readPart(file.text, node.from + 1, node.to - 1, quoting)];
  },
};

/** Finds calls of the functions of `regexp`. */
export function findInGo(text: string, options: FindOptions): FilePatterns {
  const file = new SourceFile(text, parser.parse(respelled(text)), CONSTANTS);
  const imported = file.nodesNamed("ImportSpec").find((spec) => file.textOf(spec.lastChild).slice(1, -1) === "regexp");
  const name = file.textOf(imported?.getChild("DefName")) || "regexp";
  // Both `Longest` and the POSIX functions take the longest match, where the dialect takes the first.
  const takesLongest = text.includes(".Longest()");

  function sitesOf(call: SyntaxNode): Site[] {
    const [owner, , member] = call.firstChild?.name === "SelectorExpr" ? childrenOf(call.firstChild) : [];
    if (owner?.name !== "VariableName" || file.textOf(owner) !== name) return [];
    const known = /^(?:((?:Must)?Compile)(POSIX)?|Match(?:String|Reader)?)$/.exec(file.textOf(member));
    const [pattern] = itemsOf(call.getChild("Arguments"));
    if (known === null || pattern === undefined) return [];
    const [, compiles, posix] = known;
    const parts = posix || (compiles && takesLongest) ? undefined : file.constant(pattern);
    const isHeld = compiles !== undefined && call.parent?.name !== "SelectorExpr";
    return [{ node: pattern[0], parts, flags: "", uses: [compiles ? "all" : "first"], isHeld }];
  }

  return collect(file, file.nodesNamed("CallExpr").flatMap(sitesOf), GO, options);
}

/** The parser ends no statement after `true`, `false` or a block comment. It is given a name or spaces of their length. */
function respelled(text: string): string {
  return text
    .replace(/\b(tru|fals)e(?=[ \t]*(?:$|\/[/*]))/gm, "$1_")
    .replace(/(?<=\s)\/\*[^\n"`*]*\*\/$/gm, (comment) => " ".repeat(comment.length));
}
