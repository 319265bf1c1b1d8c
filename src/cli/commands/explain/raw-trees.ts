import { codePointLabel } from "../../../core/character-names.js";
import { escapeInvisible, quote } from "../../../core/display.js";
import type { AstNode } from "../../../syntax/ast/ast.js";
import { visitAst } from "../../../syntax/ast/visit.js";
import type { Hir, HirClass } from "../../../syntax/hir/hir.js";
import { visitHir } from "../../../syntax/hir/visit.js";
import type { Visitor } from "../../../syntax/walk.js";
import { counted } from "../../output/layout.js";
import { showString } from "../../output/strings.js";
import type { Description, Row } from "./tree.js";

const MAX_SHOWN_RANGES = 8;

/** The AST of a Rust pattern, under the names that `reglang/syntax` gives its nodes, with their offsets. */
export function astTree(ast: AstNode): Row[] {
  return rowsOf(ast, visitAst, (node) => {
    const extent = { start: node.span.start.offset, end: node.span.end.offset };
    return { ...extent, label: labelOf(node.kind, ...astDetails(node), `@${extent.start}..${extent.end}`) };
  });
}

/** The HIR of a Rust pattern, under the names that `reglang/syntax` gives its nodes. */
export function hirTree(hir: Hir): Row[] {
  return rowsOf(hir, visitHir, (node) => ({ label: labelOf(node.kind, ...hirDetails(node)) }));
}

function rowsOf<Node>(
  root: Node,
  visit: (root: Node, visitor: Visitor<Node>) => void,
  describe: (node: Node) => Description,
): Row[] {
  const rows: Row[] = [];
  let depth = 0;
  visit(root, { enter: (node) => rows.push({ ...describe(node), depth: depth++ }), leave: () => depth-- });
  return rows;
}

type Detail = string | false | undefined;

function labelOf(...details: Detail[]): string {
  return escapeInvisible(details.filter(Boolean).join(" "));
}

function astDetails(node: AstNode): Detail[] {
  switch (node.kind) {
    case "literal":
      return [quote(String.fromCodePoint(node.codePoint)), node.form !== "verbatim" && node.form];
    case "classRange":
      return [showRange({ start: node.start.codePoint, end: node.end.codePoint })];
    case "assertion":
      return [node.assertion];
    case "perlClass":
    case "asciiClass":
      return [node.name, node.negated && "negated"];
    case "unicodeClass":
      return [`${node.name}${node.operator ?? ""}${node.value ?? ""}`, node.negated && "negated"];
    case "bracketedClass":
      return [node.negated && "negated"];
    case "classOperation":
      return [node.operator];
    case "repetition":
      return repetitionDetails(node);
    case "capture":
      return [String(node.index), node.name?.text];
    case "group":
    case "setFlags":
      return [node.flags.map(({ flag }) => flag).join("")];
    default:
      return [];
  }
}

function hirDetails(node: Hir): Detail[] {
  switch (node.kind) {
    case "literal":
      // The command never lets a pattern match invalid UTF-8.
      return [showString(Buffer.from(node.bytes).toString())];
    case "class":
      return classDetails(node);
    case "look":
      return [node.look];
    case "repetition":
      return repetitionDetails(node);
    case "capture":
      return [String(node.index), node.name];
    default:
      return [];
  }
}

function repetitionDetails({ min, max, greedy }: { min: number; max: number | undefined; greedy: boolean }): Detail[] {
  return [`{${min},${max ?? ""}}`, !greedy && "lazy"];
}

function classDetails({ class: { kind, ranges } }: HirClass): Detail[] {
  const shown = ranges.slice(0, MAX_SHOWN_RANGES).map(showRange).join(" ");
  return [kind, `[${shown}${ranges.length > MAX_SHOWN_RANGES ? ` …] ${counted(ranges.length, "range")}` : "]"}`];
}

function showRange({ start, end }: { start: number; end: number }): string {
  const show = (code: number) => (code > 0x20 && code < 0x7f ? String.fromCharCode(code) : codePointLabel(code));
  return start === end ? show(start) : `${show(start)}-${show(end)}`;
}
