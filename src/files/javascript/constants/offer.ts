// What an importer can learn from a module. Whatever the finder comes to read in an imported script must show here.
import type { Identifier, Node } from "estree";
import { isFunction, parentOf, rangeOf, withoutCasts } from "../syntax/nodes.js";
import { assignedTo, type Script } from "../syntax/script.js";
import { isLeftUnchanged } from "./mutation.js";

/** A callback whose body starts with any other statement is never evaluated. */
const EVALUATED = /^(?:Return|Block|Switch|If)Statement$/;
/** Only the contents of an array or an object can be changed. */
const NO_COLLECTION = /Literal$|Function|^(?:Binary|New)Expression$|^ClassDeclaration$/;
const COMMON_JS = ["module", "exports", "require"];

/**
 * A text that two versions of a module share only if they give an importer the same patterns and chains, as long as their
 * own imports do, and the user has named no wrappers. It has the code of the top-level statements, but for the bodies
 * that are never evaluated, and what those bodies do to the names in the rest.
 */
export function offerOf(script: Script): string {
  const { program, text } = script.source;
  const isReadWhole = COMMON_JS.some((name) => script.scopes.globals(name).length > 0) || mayHaveWrapper(script);
  const statements = program.body.map((statement) => ({
    ...rangeOf(statement),
    body: isReadWhole ? undefined : unreadBodyOf(statement),
  }));
  const code = statements.map(({ start, end, body }) =>
    body ? [text.slice(start, rangeOf(body).start), text.slice(rangeOf(body).end, end)] : text.slice(start, end),
  );
  if (isReadWhole) return JSON.stringify(code);
  const bodies = new Set<Node | undefined>(statements.map(({ body }) => body));
  const isKept = (name: Node) => {
    for (let node = name; node !== program; node = parentOf(node))
      if (bodies.has(node) || node.type === "ImportDeclaration") return false;
    return true;
  };
  const names = [...script.outline.mentions.values()].flatMap((all) => all.map(({ node }) => node).filter(isKept));
  names.sort((a, b) => rangeOf(a).start - rangeOf(b).start);
  return JSON.stringify([code, names.map((name) => factsOn(name, script)).join("")]);
}

/** The body of the function or class that a statement declares, if no evaluation enters it. */
function unreadBodyOf(statement: Node): Node | undefined {
  const declared = (("declaration" in statement && statement.declaration) || statement) as Node;
  const node = declared.type === "VariableDeclaration" ? declared.declarations[0]?.init : declared;
  if (node?.type === "ClassDeclaration") return node.body;
  if (!node || !isFunction(node) || node.body?.type !== "BlockStatement") return undefined;
  const [first] = node.body.body;
  return node.async || node.generator || (first && !EVALUATED.test(first.type)) ? node.body : undefined;
}

/** The uses of a wrapper's pattern are followed through all of its module. */
function mayHaveWrapper(script: Script): boolean {
  return (
    /RegExp|\\[ux]/.test(script.source.text) &&
    script.outline.calls.some(
      ({ callee, arguments: [first] }) =>
        first && withoutCasts(first).type === "Identifier" && script.globalOf(callee) === "RegExp",
    )
  );
}

/** All that code elsewhere in the module can change about a name's value, as one digit. */
function factsOn(name: Identifier, script: Script): number {
  const variable = script.scopes.variableOf(name);
  if (variable === undefined) return script.scopes.isCertain(name) ? 0 : 1;
  const target = script.targetOf(name);
  if (target === undefined) return 2;
  return NO_COLLECTION.test(withoutCasts(assignedTo(target) ?? target).type) || isLeftUnchanged(variable, script)
    ? 3
    : 4;
}
