import { joinPath } from "../../project.js";
import { type Files, foldersAbove } from "../analysis/files.js";
import type { Modules } from "../analysis/language.js";
import type { Node } from "../syntax/node.js";
import type { Scope } from "../syntax/scopes.js";

const ROOT_FILES = ["mod.rs", "lib.rs", "main.rs"];
/** A module in a file of its own sees the private items of the modules around it, and included text sees them all. */
const HAS_OTHER_FILES = /\bmod\s+\w+\s*;|\binclude!/;

/** Rust's modules, where their files lie in the usual places. */
export const MODULES: Modules = {
  locate(qualified, { path }, files) {
    const names = qualified.split(".");
    const name = names.pop() ?? "";
    if (path === undefined || names.length === 0) return undefined;
    let folder: string | undefined = ROOT_FILES.some((each) => `/${path}`.endsWith(`/${each}`))
      ? joinPath(path, "..")
      : path.slice(0, -3);
    for (const each of names) {
      if (each === "crate") folder = crateRoot(path, files);
      else if (each !== "self") folder = folder && joinPath(folder, each === "super" ? ".." : each);
    }
    const candidates =
      folder === undefined ? [] : [`${folder}.rs`, ...ROOT_FILES.map((each) => joinPath(folder, each))];
    const found = candidates.find((each) => files.read(each) !== undefined);
    return found === undefined ? undefined : files.open(found, name.replace("!", ""))?.scopes.top.own(name);
  },
  sharing({ scope, name, definitions: [{ target }] }) {
    const { file, parent } = target;
    if (scope.kind === "class") return "it belongs to a type";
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

function crateRoot(path: string, files: Files): string | undefined {
  return foldersAbove(path).find((folder) =>
    ["lib.rs", "main.rs"].some((name) => files.read(joinPath(folder, name)) !== undefined),
  );
}
