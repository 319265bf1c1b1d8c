import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/javascript";
import type { FilePatterns, FindOptions } from "../found.js";
import { handlingIn, RAW_TEMPLATE, REGEXP_LITERAL, STRING_QUOTINGS } from "../text/javascript.js";
import { joinParts, type Part, readPart } from "../text/parts.js";
import type { Quoting } from "../text/quoting.js";
import { collect, type Site, type SourceLanguage } from "./collect.js";
import { type ConstantRules, childrenOf, isSame, itemsOf, type Pieces, SourceFile } from "./source-file.js";

const JAVASCRIPT: SourceLanguage = {
  dialect: "js",
  arrays: ["ArrayExpression"],
  objects: ["ObjectExpression"],
  // Exported types, type predicates, optional members of tuples, `import =`, and assignments that destructure.
  parserGaps:
    /\bexport (?:type \0?\*|\{[^}]*\btype )[^;]*\0|\btype \0[\w*]|\w \0is |\bis \0|[\w\]]\0\?[\]:,]|\bimport \w+ \0=|\0import\(|[\]}] \0= |,\s*\}\0;/,
  literalStart: /(?:[(,=:[&|?;{]|=>|(?<![\w$)\]])!|\breturn)\s*\/(?![/*>])/g,
};

type Written = Pick<Site, "node" | "parts" | "flags">;

const CONSTANTS: ConstantRules = {
  reference: "VariableName",
  definition: "VariableDefinition",
  valueOf(name) {
    if (!name.parent?.getChild("const")) return undefined;
    const equals = name.nextSibling?.name === "TypeAnnotation" ? name.nextSibling.nextSibling : name.nextSibling;
    return (equals?.name === "Equals" && equals.nextSibling) || undefined;
  },
  piecesOf(node, file) {
    const [first, second, third] = childrenOf(node);
    switch (node.name) {
      case "String":
        return [readPart(file.text, node.from + 1, node.to - 1, STRING_QUOTINGS[file.text[node.from]])];
      case "TemplateString":
        return templatePieces(node, STRING_QUOTINGS["`"], file);
      case "TaggedTemplateExpression":
        return file.textOf(first) === "String.raw" ? templatePieces(second, RAW_TEMPLATE, file) : undefined;
      case "MemberExpression":
        return first.name === "RegExp" && file.textOf(third) === "source" ? [literalOf(first, file).part] : undefined;
      default:
        return second?.name === "as" ? [first] : file.operandsOf(node);
    }
  },
};

/** Finds literals, and calls of `RegExp`. `dialect` tells the parser of TypeScript and JSX. */
export function scriptFinder(dialect: string): (text: string, options: FindOptions) => FilePatterns {
  return (text, options) => {
    const file = new SourceFile(text, parser.configure({ dialect }).parse(text), CONSTANTS);
    const handlingOf = handlingIn(text);
    const sites = file.nodesNamed("RegExp", "NewExpression", "CallExpression").flatMap((value): Site[] => {
      const written = value.name === "RegExp" ? readLiteral(value, file) : readCall(value, file);
      if (written === undefined) return [];
      const callee = value.parent?.name === "ArgList" ? value.parent.prevSibling : undefined;
      const { isFragment, ...handling } = handlingOf({
        start: value.from,
        flags: written.flags ?? "",
        member: memberTaken(value, file),
        method: callee?.name === "MemberExpression" ? file.textOf(callee.lastChild) : undefined,
      });
      return [{ ...written, ...handling, parts: isFragment ? undefined : written.parts }];
    });
    return collect(file, sites, JAVASCRIPT, options);
  };
}

function readLiteral(node: SyntaxNode, file: SourceFile): Written | undefined {
  // Such a literal only gives text to another pattern.
  const isCopied = node.parent?.name === "ArgList" && isConstructor(node.parent.parent, file);
  if (isCopied || memberTaken(node, file) === "source") return undefined;
  const { part, flags } = literalOf(node, file);
  return { node, parts: [part], flags };
}

function readCall(call: SyntaxNode, file: SourceFile): Written | undefined {
  const [text, flagText] = isConstructor(call, file) ? itemsOf(call.getChild("ArgList")) : [];
  if (text === undefined) return undefined;
  const literal = text[0].name === "RegExp" ? literalOf(text[0], file) : undefined;
  const flagParts = flagText && file.constant(flagText);
  const flags = flagText ? flagParts && joinParts(flagParts) : (literal?.flags ?? "");
  return { node: text[0], parts: literal ? [literal.part] : file.constant(text), flags };
}

function isConstructor(node: SyntaxNode | null | undefined, file: SourceFile): boolean {
  if (node?.name !== "NewExpression" && node?.name !== "CallExpression") return false;
  const callee = childrenOf(node)[node.name === "NewExpression" ? 1 : 0];
  return /^(?:(?:globalThis|window)\.)?RegExp$/.test(file.textOf(callee)) && file.bindingsOf("RegExp").length === 0;
}

function memberTaken(node: SyntaxNode, file: SourceFile): string | undefined {
  let object = node;
  while (object.parent?.name === "ParenthesizedExpression") object = object.parent;
  const { parent } = object;
  return parent?.name === "MemberExpression" && isSame(parent.firstChild, object)
    ? file.textOf(parent.lastChild)
    : undefined;
}

function literalOf(node: SyntaxNode, file: SourceFile): { part: Part; flags: string } {
  const close = file.text.lastIndexOf("/", node.to - 1);
  return {
    part: readPart(file.text, node.from + 1, close, REGEXP_LITERAL),
    flags: file.text.slice(close + 1, node.to),
  };
}

function templatePieces(template: SyntaxNode, quoting: Quoting, file: SourceFile): Pieces {
  const holes = template.getChildren("Interpolation");
  const textBefore = (end: number, index: number) =>
    readPart(file.text, holes[index - 1]?.to ?? template.from + 1, end, quoting);
  return [
    ...holes.flatMap((hole, index) => [textBefore(hole.from, index), ...childrenOf(hole).slice(1, -1)]),
    textBefore(template.to - 1, holes.length),
  ];
}
