// Finds in ESLint's tree what `files/source/javascript.ts` finds in the command's.
import type { Rule, Scope, SourceCode } from "eslint";
import type { Node, RegExpLiteral, TemplateLiteral } from "estree";
import type { FoundPattern } from "../files/found.js";
import { joinPieces } from "../files/text/constants.js";
import { handlingIn, RAW_TEMPLATE, REGEXP_LITERAL, STRING_QUOTINGS } from "../files/text/javascript.js";
import { joinParts, type Part, readOnlyParts, readPart } from "../files/text/parts.js";
import type { Quoting } from "../files/text/quoting.js";

/** The nodes that may make a pattern, as a selector. */
export const PATTERN_NODES = "Literal[regex], NewExpression, CallExpression";

/** Finds the constant patterns of one file. */
export class PatternFinder {
  readonly #code: SourceCode;
  #handlingOf: ReturnType<typeof handlingIn> | undefined;

  constructor(code: SourceCode) {
    this.#code = code;
  }

  /** The pattern that a node makes, unless it is built at run time or is only a piece of another. */
  patternAt(node: Rule.Node): FoundPattern | undefined {
    const parent = node.parent as Rule.Node;
    const written = isRegExpLiteral(node) ? !this.#argumentsOfRegExp(parent) && this.#literal(node) : this.#call(node);
    if (!written) return undefined;
    const [start, end] = this.#code.getRange(node);
    this.#handlingOf ??= handlingIn(this.#code.text);
    const { flags } = written;
    const { uses, isFragment, isShared } = this.#handlingOf({
      start,
      flags,
      member: memberOf(parent),
      method: parent.type === "CallExpression" ? memberOf(parent.callee) : undefined,
    });
    const parts = isShared ? readOnlyParts(written.parts) : written.parts;
    return isFragment ? undefined : { dialect: "js", source: joinParts(parts), flags, parts, uses, start, end };
  }

  #literal(node: RegExpLiteral): { parts: Part[]; flags: string } {
    const start = this.#code.getRange(node)[0] + 1;
    const { pattern, flags } = node.regex;
    return { parts: [readPart(this.#code.text, start, start + pattern.length, REGEXP_LITERAL)], flags };
  }

  #call(node: Node): { parts: Part[]; flags: string } | undefined {
    const [text, flagText] = this.#argumentsOfRegExp(node) ?? [];
    if (text === undefined) return undefined;
    const written = isRegExpLiteral(text) ? this.#literal(text) : { parts: this.#constant(text), flags: "" };
    const flagParts = flagText && this.#constant(flagText);
    const flags = flagText ? flagParts && joinParts(flagParts) : written.flags;
    return written.parts && flags !== undefined ? { parts: written.parts, flags } : undefined;
  }

  #argumentsOfRegExp(node: Node): Node[] | undefined {
    if (node.type !== "NewExpression" && node.type !== "CallExpression") return undefined;
    const isNamedSo = /^(?:(?:globalThis|window)\.)?RegExp$/.test(this.#code.getText(node.callee));
    return isNamedSo && !this.#variable("RegExp", node)?.defs.length ? node.arguments : undefined;
  }

  #constant(expression: Node): Part[] | undefined {
    return joinPieces<Node>(
      [expression],
      (node) => this.#valueOfName(node),
      (node) => this.#piecesOf(node),
    );
  }

  #valueOfName(node: Node): Node | undefined {
    const [definition] = (node.type === "Identifier" && this.#variable(node.name, node)?.defs) || [];
    if (definition?.type !== "Variable" || definition.parent.kind !== "const") return undefined;
    return (definition.node.id.type === "Identifier" && definition.node.init) || undefined;
  }

  #piecesOf(node: Node): (Part | Node)[] | undefined {
    const { text } = this.#code;
    const [start, end] = this.#code.getRange(node);
    switch (node.type) {
      case "Literal":
        return typeof node.value === "string"
          ? [readPart(text, start + 1, end - 1, STRING_QUOTINGS[text[start]])]
          : undefined;
      case "TemplateLiteral":
        return this.#templatePieces(node, STRING_QUOTINGS["`"]);
      case "TaggedTemplateExpression":
        return this.#code.getText(node.tag) === "String.raw"
          ? this.#templatePieces(node.quasi, RAW_TEMPLATE)
          : undefined;
      case "BinaryExpression":
        return node.operator === "+" ? [node.left, node.right] : undefined;
      case "MemberExpression":
        return isRegExpLiteral(node.object) && memberOf(node) === "source"
          ? this.#literal(node.object).parts
          : undefined;
      default:
        return undefined;
    }
  }

  /** The range of a template's text takes in the backtick or brace before it, and the backtick or `${` after it. */
  #templatePieces({ quasis, expressions }: TemplateLiteral, quoting: Quoting): (Part | Node)[] {
    return quasis.flatMap((quasi, index) => {
      const [start, end] = this.#code.getRange(quasi);
      return [
        readPart(this.#code.text, start + 1, end - (quasi.tail ? 1 : 2), quoting),
        ...expressions.slice(index, index + 1),
      ];
    });
  }

  #variable(name: string, node: Node): Scope.Variable | undefined {
    let scope: Scope.Scope | null = this.#code.getScope(node);
    while (scope && !scope.set.has(name)) scope = scope.upper;
    return scope?.set.get(name);
  }
}

function isRegExpLiteral(node: Node): node is RegExpLiteral {
  return node.type === "Literal" && "regex" in node && node.regex !== undefined;
}

function memberOf(node: Node): string | undefined {
  return node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier"
    ? node.property.name
    : undefined;
}
