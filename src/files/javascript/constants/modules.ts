import type { Identifier, Literal, Node } from "estree";
import { remember } from "../../../core/remember.js";
import { joinPath, type Project } from "../../project.js";
import { isAssigned, keyOf, memberOn, parentOf, stringOf, withoutCasts } from "../syntax/nodes.js";
import { assignedTo, type Script } from "../syntax/script.js";

/** Gives the script that another imports by a specifier, if it is one of the project's own and can be read. */
export type Importer = (specifier: string, from: Script) => Script | undefined;

/** A name of another module. `*` is the module itself. */
export interface Import {
  readonly specifier: string;
  readonly name: string;
}

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".json"];

/** An importer that follows relative paths as Node, TypeScript and bundlers do, and aliases. It reads each file once. */
export function importerOf(
  project: Project,
  read: (text: string, path: string) => Script | undefined,
  aliased: (specifier: string, from: string, project: Project) => string[],
): Importer {
  const [scripts, imports] = [new Map<string, Script | undefined>(), new Map<string, Script | undefined>()];
  const load = (specifier: string, from: string) => {
    const bases = isRelative(specifier) ? [joinPath(from, "..", specifier)] : aliased(specifier, from, project);
    for (const path of bases.flatMap(filesFor)) {
      const text = scripts.has(path) ? "" : project.read(path);
      if (text !== undefined) return remember(scripts, path, () => read(text, path));
    }
    return undefined;
  };
  return (specifier, { source: { path } }) =>
    path === undefined ? undefined : remember(imports, `${path}\n${specifier}`, () => load(specifier, path));
}

/** The files that a path in an import may mean, the likeliest first. */
function filesFor(base: string): string[] {
  const own = /\.(?:[cm]?[jt]sx?|json)$/.test(base)
    ? [base, base.replace(/js(x?)$/, "ts$1"), base.replace(/js$/, "tsx")]
    : [];
  return [...own, ...[base, `${base}/index`].flatMap((stem) => EXTENSIONS.map((end) => stem + end))];
}

/** Whether a specifier names a file of the project, and not a package. */
export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** What a declared name imports, if it is an import. */
export function importAt(name: Node): Import | undefined {
  const owner = parentOf(name);
  if ((owner.type as string) === "TSImportEqualsDeclaration") {
    const specifier = stringOf((owner as { moduleReference?: { expression?: Node } }).moduleReference?.expression);
    return specifier === undefined ? undefined : { specifier, name: "*" };
  }
  const declaration = parentOf(owner);
  if (declaration?.type !== "ImportDeclaration") return undefined;
  const specifier = String(declaration.source.value);
  if (owner.type === "ImportSpecifier") return { specifier, name: nameOf(owner.imported) };
  return { specifier, name: owner.type === "ImportDefaultSpecifier" ? "default" : "*" };
}

/** The specifier of a call of `require`, which an ES module may have made with `createRequire`. */
export function requiredBy(node: Node): string | undefined {
  const isRequire =
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require";
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

/** The import that an expression means in this script alone: `Router` of `express` for `require("express").Router`. */
export function importOf(node: Node, script: Script, depth = 0): Import | undefined {
  const value = script.valueOf(node);
  const specifier = requiredBy(value);
  if (specifier !== undefined) return { specifier, name: "*" };
  const target = value.type === "Identifier" ? script.targetOf(value) : undefined;
  const member = target ? parentOf(target) : value;
  if (member.type !== "MemberExpression" && member.type !== "Property") return target && importAt(target);
  const object = member.type === "Property" ? assignedTo(parentOf(member)) : member.object;
  const whole = object && depth === 0 ? importOf(object, script, 1) : undefined;
  const name = keyOf(member);
  return whole && name !== undefined && /^(?:\*|default)$/.test(whole.name) ? { ...whole, name } : undefined;
}

/** Where an ES module's export comes from: an expression, or the first of some imports that has it. */
export function exportOf(script: Script, name: string): Node | Import[] {
  const passedOn: Import[] = [];
  for (const statement of script.source.program.body) {
    if (statement.type === "ExportDefaultDeclaration" && name === "default") return statement.declaration as Node;
    if (statement.type !== "ExportAllDeclaration" && statement.type !== "ExportNamedDeclaration") continue;
    const specifier = String(statement.source?.value);
    if (statement.type === "ExportAllDeclaration") {
      if (statement.exported && nameOf(statement.exported) === name) return [{ specifier, name: "*" }];
      if (!statement.exported && name !== "default") passedOn.push({ specifier, name });
      continue;
    }
    const listed = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (listed)
      return statement.source ? [{ specifier, name: listed.local ? nameOf(listed.local) : "default" }] : listed.local;
    const { declaration } = statement;
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    const own = declared.find((each) => each?.id?.type === "Identifier" && each.id.name === name);
    if (own) return own.id;
  }
  return passedOn;
}

/** What a CommonJS module assigns, once and at its top level, to `exports.NAME` or, without a name, to `module.exports`. */
export function commonJsExportOf(script: Script, name?: string): Node | undefined {
  const wholes = script.scopes.globals("module").flatMap((node) => memberNamed(node, "exports"));
  const targets =
    name === undefined
      ? wholes
      : [...wholes, ...script.scopes.globals("exports")].flatMap((node) => memberNamed(node, name));
  // TypeScript's output first sets each export to `void 0`.
  const writes = targets.filter((target) => isAssigned(target) && lastValueOf(target)?.type !== "UnaryExpression");
  if (writes.length !== 1) return undefined;
  let statement = parentOf(writes[0]);
  while (/^(?:AssignmentExpression|VariableDeclarator)$/.test(statement.type)) statement = parentOf(statement);
  return parentOf(statement).type === "Program" ? lastValueOf(writes[0]) : undefined;
}

function memberNamed(object: Node, name: string): Node[] {
  const member = memberOn(object);
  return member && keyOf(member) === name ? [member] : [];
}

/** The `c` of `a = b = c`. */
function lastValueOf(target: Node): Node | undefined {
  let value = assignedTo(target);
  while (value?.type === "AssignmentExpression" && value.operator === "=") value = withoutCasts(value.right);
  return value;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}
