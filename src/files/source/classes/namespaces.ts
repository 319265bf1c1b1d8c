// Finds a class in another file, where each has a file of its name and the folders follow the namespaces.
import { joinPath } from "../../project.js";
import type { Modules } from "../analysis/language.js";
import type { Variable } from "../syntax/scopes.js";
import type { SourceFile } from "../syntax/source-file.js";

const NAMESPACE = /^(?:package_declaration|namespace_definition|(?:file_scoped_)?namespace_declaration)$/;

/** The parts of the name of a file's first namespace. */
export function namespaceOf({ parsed }: SourceFile): string[] {
  const node = parsed.root.children.find(({ type }) => NAMESPACE.test(type));
  return (node?.get("name") ?? node?.children.at(-1))?.text.split(/[.\\]/) ?? [];
}

/** How to locate a class, or a member that is imported by its class, in files with an extension. */
export function locator(extension: string): Modules["locate"] {
  const locateClass = (...[qualified, from, files]: Parameters<Modules["locate"]>): Variable | undefined => {
    const [own, written] = [namespaceOf(from), qualified.split(".")];
    const name = written.pop() as string;
    const namespace = written.length > 0 ? written : own;
    let common = 0;
    while (common < own.length && own[common] === namespace[common]) common++;
    if (!/^[A-Z]/.test(name) || (common === 0 && own.length > 0)) return undefined;
    const folder = joinPath(from.path ?? "", "..", ...own.slice(common).map(() => ".."), ...namespace.slice(common));
    // Maven and Gradle keep the tests of a package in a tree of their own.
    for (const each of new Set([folder, folder.replace(/(?<=^|\/)src\/test\//, "src/main/")])) {
      const file = files.open(joinPath(each, name + extension), name);
      if (file && `${namespaceOf(file)}` === `${namespace}`) return file.scopes.top.own(name);
    }
    return undefined;
  };
  return (qualified, from, files) => {
    const dot = qualified.lastIndexOf(".");
    const found = locateClass(qualified, from, files);
    const holder = found || dot < 0 ? undefined : locateClass(qualified.slice(0, dot), from, files)?.definitions[0];
    return holder?.kind === "class" ? holder.node.innerScope?.own(qualified.slice(dot + 1)) : found;
  };
}
