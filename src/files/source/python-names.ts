// What Python's literals and names stand for.
import type { SyntaxNode } from "@lezer/common";
import { type Part, readPart } from "../text/parts.js";
import { escaped, type Quoting, verbatim } from "../text/quoting.js";
import { type ConstantRules, childrenOf, isSame, type SourceFile } from "./source-file.js";

// An unknown escape keeps its backslash. So does `\N{…}` here, which `re` reads as the same character.
const TEXT_ESCAPES = /\\(?:[\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;
const BYTE_ESCAPES = /\\(?:[\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2})/g;

/** The nodes under which a name may be one of several targets. */
const TARGET_GROUPS = /^(?:Tuple|Array|Parenthesized)Expression$/;
/** The nodes whose own names are all bound by them. */
const BINDERS = /^(?:ParamList|ImportStatement|ScopeStatement|DeleteStatement|\w+Definition|\w+Pattern)$/;

/** Python has no constants, so a name counts as one if a plain assignment is all that ever binds it. */
export const CONSTANTS: ConstantRules = {
  reference: "VariableName",
  definition: "VariableName",
  binds(name, file) {
    let target = name;
    while (target.parent && TARGET_GROUPS.test(target.parent.name)) target = target.parent;
    const owner = target.parent?.name ?? "";
    if (BINDERS.test(owner) || file.textOf(target.prevSibling) === "as") return true;
    if (!/^(?:Assign|Update|For)Statement$|^NamedExpression$|Comprehension|^ArgList$/.test(owner)) return false;
    // A target stands before the operator, with at most other targets and a type in between.
    let next = target.nextSibling;
    while (next && /^(?:[,*]|VariableName|TypeDef|\w+Expression)$/.test(next.name)) next = next.nextSibling;
    return next !== null && (owner === "ArgList" ? /^in$/ : /^(?:AssignOp|UpdateOp|in)$/).test(next.name);
  },
  valueOf(name) {
    const nodes = childrenOf(name.parent).filter((node) => node.name !== "TypeDef");
    return name.parent?.name === "AssignStatement" && nodes.length === 3 && isSame(nodes[0], name)
      ? nodes[2]
      : undefined;
  },
  piecesOf(node, file) {
    if (node.name === "ContinuedString") return childrenOf(node);
    if (node.name !== "String") return file.operandsOf(node);
    const [opening, prefix, quotes] = /^(\w*)('''|"""|.)/.exec(file.textOf(node)) as RegExpExecArray;
    const quoting = /r/i.test(prefix)
      ? verbatim(new RegExp(quotes.length === 1 ? `\n|(?<!\\\\)${quotes}` : quotes))
      : escaped(/b/i.test(prefix) ? BYTE_ESCAPES : TEXT_ESCAPES, quotes[0]);
    const own = /b/i.test(prefix) ? ofBytes(quoting) : quoting;
    return [readPart(file.text, node.from + opening.length, node.to - quotes.length, own)];
  },
};

/** A literal of bytes holds only ASCII, and a pattern of bytes has no escapes for Unicode. */
function ofBytes(quoting: Quoting): Quoting {
  return { ...quoting, forbidden: new RegExp(`[^\\0-\\x7f]|\\\\[uU]|${quoting.forbidden?.source ?? "(?!)"}`) };
}

/** Whether a part is a literal of bytes. */
export function isBytes({ start }: Part, file: SourceFile): boolean {
  return /\b(?:br?|rb)(?:'''|"""|['"])$/i.test(file.text.slice(Math.max(0, start - 6), start));
}

/** A function that gives the dotted name of an expression, with what the file imports written out. */
export function importsOf(file: SourceFile): (node: SyntaxNode | null) => string {
  const fullNames = new Map<string, string>();
  let importsAllOfRe = false;
  for (const statement of file.nodesNamed("ImportStatement")) {
    const words = childrenOf(statement).map((node) => file.textOf(node));
    const split = words.indexOf("import");
    const module = split > 0 ? `${words.slice(1, split).join("")}.` : "";
    const items = words.slice(split + 1).filter((word) => word !== "(" && word !== ")");
    for (const item of items.join(" ").replaceAll(" . ", ".").split(",")) {
      const [name, alias = name] = item.trim().split(" as ");
      fullNames.set(alias, module + name);
      importsAllOfRe ||= module + name === "re.*";
    }
  }
  return (node) => {
    const [head, ...rest] = node && node.to - node.from < 100 ? file.textOf(node).split(".") : [""];
    const isFromRe = importsAllOfRe && rest.length === 0 && file.bindingsOf(head).length === 0;
    return [fullNames.get(head) ?? (isFromRe ? `re.${head}` : head), ...rest].join(".");
  };
}
