// The scoping that Java and C# share. A class's members are in scope in all of it, and a local from its declaration on.
import { remember } from "../../../core/remember.js";
import type { Node } from "../syntax/node.js";
import type { Origin, Scopes, Variable } from "../syntax/scopes.js";
import { argumentsOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";

const UNKNOWN: Origin = { kind: "unknown" };
const ASSIGNED_MEMBER = /\.\s?(\w+)\s*(?:(?:[-+*/|&^]|\?\?)?=(?!=)|\+\+|--)|\b(?:ref|out) [\w.]{0,200}\.(\w+)/g;
const assignedMembers = new WeakMap<SourceFile, ReadonlySet<string>>();

/** The definition that an expression gives, if there is one. */
export function originOf(source: Node | undefined): Origin {
  return source ? { kind: "value", source, path: [] } : UNKNOWN;
}

/** Declares a class, if it has a name, and opens the scope of its members. */
export function declareClass(node: Node, scopes: Scopes): void {
  const target = node.get("name");
  if (target) scopes.declare(node.scope, { kind: "class", node, target });
  scopes.open(node, "class").showsMembers = true;
}

/** Declares a local variable, or a member of a class. A member that code may assign from afar is no constant. */
export function declareVariable(target: Node, origin: Origin, declaration: Node, scopes: Scopes): void {
  const { scope, file } = declaration;
  if (scope.kind !== "class") {
    scopes.declare(
      scope,
      { ...origin, target, statement: asStatement(declaration, scopes) },
      { visibleFrom: target.start },
    );
    return;
  }
  const variable = scopes.declare(scope, { ...origin, target });
  const modifiers = modifiersOf(declaration);
  const hasSetter = declaration.get("accessors")?.children.some((each) => each.get("name")?.text !== "get") ?? false;
  const isFinal = declaration.type.startsWith("property") ? !hasSetter : /\b(?:final|const|readonly)\b/.test(modifiers);
  const assigned = () =>
    remember(
      assignedMembers,
      file,
      () => new Set(Array.from(file.text.matchAll(ASSIGNED_MEMBER), (m) => m[1] ?? m[2])),
    );
  const isShared = !isFinal && declaration.type !== "constant_declaration" && whyVisible(declaration) !== undefined;
  if (isShared || (!/\bconst\b|static final/.test(modifiers) && assigned().has(variable.name)))
    variable.isMutable = true;
}

/** Notes an assignment. Only one that is a whole statement is followed, since any other also has a value. */
export function declareAssignment(node: Node, scopes: Scopes): void {
  const [target, { parent }] = [node.get("left"), node];
  const isPlain = node.get("operator")?.text === "=" && parent?.type === "expression_statement";
  if (target === undefined) return;
  if (isPlain) scopes.assign({ ...originOf(node.get("right")), target, statement: asStatement(parent, scopes) });
  else declareChange(target, scopes);
}

/**
 * Notes that something gets a value which is not known, and may be read too. This also serves for a variable whose scope
 * depends on the flow of control: it is taken for any outer one of its name, which is then no constant.
 */
export function declareChange(target: Node, scopes: Scopes): void {
  scopes.assign({ kind: "pointer", target });
  target.isTarget = target.shape.kind !== "name";
}

/** Declares the variable of a loop over the items of an expression. */
export function declareLoop(node: Node, target: Node, source: Node | undefined, scopes: Scopes): void {
  const origin: Origin = source ? { kind: "value", source, path: ["item"] } : UNKNOWN;
  scopes.declare(node.innerScope ?? node.scope, { ...origin, target }, { visibleFrom: source?.end });
}

function asStatement(node: Node, { hasJumps }: Scopes): Node | undefined {
  const isInBlock = /^(?:block|constructor_body|switch_block_statement_group)$/.test(node.parent?.type ?? "");
  return isInBlock && !hasJumps ? node : undefined;
}

/** The keywords before a declaration. */
export function modifiersOf({ children }: Node): string {
  const lists = children.filter(({ type }) => type.startsWith("modifier"));
  return lists.map((list) => list.children.reduce((text, each) => text.replace(each.text, ""), list.text)).join(" ");
}

/** Why other files can name a member, if they can. One without a modifier is private in C#, and is not in Java. */
function whyVisible(declaration: Node): string | undefined {
  const modifiers = modifiersOf(declaration);
  const holder = declaration.scope.node;
  const isPrivateByDefault =
    declaration.file.parsed.root.type === "compilation_unit" && !holder.type.startsWith("interface");
  if (/\b(?:public|protected|internal)\b/.test(modifiers) || !(isPrivateByDefault || /\bprivate\b/.test(modifiers)))
    return "it is a member that is not private";
  if (/\bpartial\b/.test(modifiersOf(holder))) return "its class is partial, and may go on in other files";
  const annotations = [holder, declaration].map(({ children: [first] }) =>
    first.type === "modifiers" ? first.text : "",
  );
  return /[@.](?:[GS]etter|Data|Value)\b/.test(annotations.join()) ? "an annotation gives it an accessor" : undefined;
}

/** The other files that can name a variable, of which there are none, or else why not all its uses are known. */
export function sharing({ scope, name, definitions }: Variable): readonly SourceFile[] | string {
  if (scope.kind !== "class") return [];
  for (const { target } of definitions) {
    let declaration = target.parent;
    while (declaration?.type.startsWith("variable_declara")) declaration = declaration.parent;
    const reason = declaration?.scope === scope && whyVisible(declaration);
    if (reason) return reason;
  }
  const isUsedOutside = scope.node.file.scopes.members.get(name)?.some((node) => !scope.node.contains(node));
  return isUsedOutside ? "the code around its class may use it" : [];
}

/** The type that a variable or a method is declared with, as it is written. */
export function declaredType({ definitions }: Variable): string | undefined {
  for (const { parent } of definitions.map(({ target }) => target)) {
    const declaration = parent?.type === "variable_declarator" ? parent.parent : parent;
    const type = declaration?.get("type");
    if (type) return type.text + (parent?.get("dimensions")?.text ?? "");
  }
  return undefined;
}

/** The class around a node. */
export function classAround({ scope: start }: Node): Node | undefined {
  let scope = start;
  while (scope.parent && scope.kind !== "class") scope = scope.parent;
  return scope.kind === "class" ? scope.node : undefined;
}

/** The one function that has as many parameters as a call has arguments. */
export function overloadFor(call: Node, functions: readonly Node[]): Node | undefined {
  const { length } = argumentsOf(call);
  const fitting = functions.filter(({ shape }) => shape.kind === "function" && shape.parameters.length === length);
  return fitting.length === 1 ? fitting[0] : undefined;
}
