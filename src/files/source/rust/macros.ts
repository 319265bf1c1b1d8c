// The grammar leaves a macro's arguments as bare tokens. Most are ordinary code, so they are parsed again as that.
import { decode } from "../../text/quoting.js";
import type { Grammar, Parsed } from "../syntax/grammar.js";
import { Node } from "../syntax/node.js";
import type { SourceFile } from "../syntax/source-file.js";
import { COOKED } from "./constants.js";

/** How many times over a file's text may be parsed again. Each level of nested macros takes one. */
const MAX_REPARSES = 8;
/** The grammar takes `$name` in few places, so it is given a plain name of that length. */
const METAVARIABLE = /\$(?=\w)/g;
/** In a format string, `{name}` and `{:name$}` read a variable. */
const CAPTURE = /\{\{|\{([\p{XIDS}_]\p{XIDC}*)(?=\s*[:}])/gu;

/** Parses a file of Rust, with the arguments of its macros as expressions or items wherever they are valid as such. */
export function parseWithMacros(file: SourceFile, grammar: Grammar): Parsed {
  const parsed = grammar.parse(file, respelled(file.text));
  let allowance = MAX_REPARSES * file.text.length;
  /** The node of a type that starts at an offset, in a text that stands at about the same place in the file. */
  const reparse = (type: string, start: number, before: string, text: string, after = "") => {
    allowance -= text.length;
    const { root, errors, tooDeep } = grammar.parse(
      file,
      before + respelled(text).replace(METAVARIABLE, "_") + after,
      start - before.length,
    );
    let node: Node | undefined = errors.length === 0 && tooDeep === undefined ? root : undefined;
    while (node && !(node.type === type && node.start === start))
      node = node.children.findLast((child) => child.start <= start);
    return node?.end === start + text.length ? node : undefined;
  };
  const codeOf = (tokens: Node, macro: string) => {
    const inner = tokens.text.slice(1, -1);
    if (macro === "vec") return reparse("array_expression", tokens.start, "", `[${inner}]`, ";");
    const asArguments =
      tokens.parent?.type === "macro_rule" ? undefined : reparse("arguments", tokens.start, "f", `(${inner})`, ";");
    const items = macro === "lazy_static" ? inner.replace(/(?<=\bstatic\s+)ref\b/g, "   ") : inner;
    return asArguments ?? reparse("block", tokens.start, "", `{${items}}`);
  };
  /** Among tokens that are no code, each call of a path is still taken out, so that no pattern is missed. */
  const callsIn = (tokens: Node) => {
    const children: Node[] = [];
    for (const child of tokens.children) {
      const before =
        child.type === "token_tree" ? file.text.slice(Math.max(tokens.start, child.start - 80), child.start) : "";
      const path = /(?:\w+::)*(?:Regex\w*::new|regex!)$/.exec(before)?.[0] ?? "";
      const start = child.start - path.length;
      const call =
        path && reparse(path.endsWith("!") ? "macro_invocation" : "call_expression", start, "", path + child.text, ";");
      while (call && (children.at(-1)?.start ?? -1) >= start) children.pop();
      children.push(call || child);
    }
    return children;
  };

  const stack = [parsed.root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const tokens = node.type === "macro_invocation" || node.type === "macro_rule" ? node.children.at(-1) : undefined;
    const macro = /\w*$/.exec(node.get("macro")?.text ?? "")?.[0] ?? "";
    const code = tokens?.type === "token_tree" && allowance > 0 ? codeOf(tokens, macro) : undefined;
    if (code) node.adopt(node.children.with(-1, code));
    else if (node.type === "token_tree" && allowance > 0) node.adopt(callsIn(node));
    if (mayBeFormatString(node)) node.adopt(capturesIn(node));
    else for (const child of node.children) stack.push(child);
  }
  return parsed;
}

/** The grammar takes no macro that has the name of a type, such as `str![]`. It is given another name of that length. */
function respelled(text: string): string {
  return text.replace(/\b(?:str|char|bool|[iuf](?:\d+|size))(?=![([{])/g, (name) => name.toUpperCase());
}

/** Whether a literal reads a variable that only its escapes spell, as `"\x7bname}"` does. No node stands for that name. */
export function hidesCapture(literal: Node): boolean {
  if (literal.type !== "string_literal" || !literal.text.includes("\\") || !mayBeFormatString(literal)) return false;
  const shown = new Set(literal.children.map(({ text }) => text));
  return [...decode(literal.text, COOKED).matchAll(CAPTURE)].some(([, name]) => name && !shown.has(name));
}

function mayBeFormatString({ type, parent }: Node): boolean {
  return (
    type.endsWith("string_literal") && (parent?.type === "token_tree" || parent?.parent?.type === "macro_invocation")
  );
}

function capturesIn(literal: Node): Node[] {
  return Array.from(literal.text.matchAll(CAPTURE)).flatMap(({ 1: name, index }) => {
    const start = literal.start + index + 1;
    return name ? [new Node(literal.file, "identifier", start, start + name.length)] : [];
  });
}
