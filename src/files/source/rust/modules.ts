import { joinPath } from "../../project.js";
import { type Files, foldersAbove } from "../analysis/files.js";
import type { Modules } from "../analysis/language.js";
import type { Node } from "../syntax/node.js";
import type { Scope } from "../syntax/scopes.js";

const ROOT_FILES = ["mod.rs", "lib.rs", "main.rs"];
/** A module in a file of its own sees the private items of the modules around it, and included text sees them all. */
const HAS_OTHER_FILES = /\bmod\s+\w+\s*;|\binclude!/;

/** Only a macro with such a name is sought in other files, since that takes reading all of a crate. */
const PATTERN_MACRO = /regex|(?:^|_)re[_!]/i;

/** Rust's modules, where their files lie in the usual places. */
export const MODULES: Modules = {
  locate(qualified, { path }, files) {
    const names = qualified.split(".");
    const name = names.pop() ?? "";
    const isMacro = name.endsWith("!");
    if (path === undefined || (isMacro ? !PATTERN_MACRO.test(name) : names.length === 0)) return undefined;
    const module = moduleAt(names.length > 0 ? names : ["crate"], path, files);
    // A macro may be defined in any module of its crate.
    for (const each of module === undefined ? [] : isMacro ? modulesUnder(module, files) : [module]) {
      const variable = files.open(each, isMacro ? `macro_rules! ${name.slice(0, -1)}` : name)?.scopes.top.own(name);
      if (variable) return variable;
    }
    return undefined;
  },
  sharing({ scope, name, definitions: [{ target }] }) {
    const { file, parent } = target;
    if (scope.kind === "class") return "it belongs to a type";
    if (isInMacro(scope)) return "it is declared inside a macro";
    if (scope.frame.kind !== "file") return [];
    if (parent?.children[0].type === "visibility_modifier") return "it is public";
    const isNamedByPath = file.scopes.members.has(name) || file.scopes.free.has(name) || file.scopes.imported.has(name);
    return isNamedByPath || HAS_OTHER_FILES.test(file.text) ? "other modules can use it" : [];
  },
  classOf(name: Node) {
    let scope: Scope | undefined = name.text === "Self" ? name.scope : undefined;
    while (scope && scope.kind !== "class") scope = scope.parent;
    return scope?.node.type === "impl_item" ? scope.node : undefined;
  },
};

/** Whether a scope is part of a macro's body, or of a block that a macro may do anything with. */
function isInMacro({ node, parent }: Scope): boolean {
  return (
    node.type === "macro_rule" ||
    node.parent?.type === "macro_invocation" ||
    (parent !== undefined && isInMacro(parent))
  );
}

/** The folder that holds the files of the modules inside a file's own. */
function folderOf(path: string): string {
  return ROOT_FILES.some((each) => `/${path}`.endsWith(`/${each}`))
    ? joinPath(path, "..")
    : path.slice(0, -".rs".length);
}

function fileOf(folder: string, files: Files): string | undefined {
  return [`${folder}.rs`, ...ROOT_FILES.map((each) => joinPath(folder, each))].find(
    (each) => files.read(each) !== undefined,
  );
}

/** The file of the module that a path names in a file. It may start with a crate that lies beside the file's own. */
function moduleAt([first, ...rest]: readonly string[], path: string, files: Files): string | undefined {
  const root = crateRoot(path, files);
  const step = (folder: string, name: string) =>
    joinPath(folder, name === "super" ? ".." : name === "self" ? "." : name);
  const crates =
    root === undefined ? [] : [first, first.replaceAll("_", "-")].map((name) => joinPath(root, "../..", name, "src"));
  const starts = first === "crate" ? [root] : [step(folderOf(path), first), ...crates];
  return starts.map((start) => start && fileOf(rest.reduce(step, start), files)).find(Boolean);
}

/** The file of a module, and those of all the modules inside it. */
function modulesUnder(path: string, files: Files): Set<string> {
  const paths = new Set([path]);
  for (const each of paths) {
    for (const [, name] of files.read(each)?.matchAll(/\bmod\s+(\w+)\s*;/g) ?? []) {
      const found = joinPath(folderOf(each), name);
      paths.add(fileOf(found, files) ?? path);
    }
  }
  return paths;
}

function crateRoot(path: string, files: Files): string | undefined {
  return foldersAbove(path).find((folder) =>
    ["lib.rs", "main.rs"].some((name) => files.read(joinPath(folder, name)) !== undefined),
  );
}
