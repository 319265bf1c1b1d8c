import { joinPath } from "../../project.js";
import { type Files, foldersAbove } from "../analysis/files.js";
import type { Modules } from "../analysis/language.js";
import type { SourceFile } from "../syntax/source-file.js";

const EXPORTED = /^\p{Lu}/u;

/** Go's packages. The files of a folder share their top-level names, and other packages see those that start with a capital. */
export const MODULES: Modules = {
  locate(qualified, from, files) {
    const dot = qualified.lastIndexOf(".");
    const name = qualified.slice(dot + 1);
    const folder = dot < 0 ? joinPath(from.path ?? "", "..") : folderOf(qualified.slice(0, dot), from, files);
    const declared = (folder === undefined ? [] : filesIn(folder, name, files))
      .filter((file) => (dot < 0 ? packageOf(file) === packageOf(from) : !file.path?.endsWith("_test.go")))
      .flatMap(({ scopes }) => scopes.top.own(name) ?? [])
      .filter(({ definitions }) => definitions[0].kind !== "import");
    // Files for different platforms may each declare it.
    return declared.length === 1 ? declared[0] : undefined;
  },
  isAssignable: ({ scope, name, definitions }) =>
    scope.kind === "file" && EXPORTED.test(name) && definitions[0].target.parent?.type === "var_spec",
  sharing({ scope, name, isResult }, files) {
    const { file } = scope.node;
    if (isResult) return "it is returned";
    if (scope.kind !== "file") return [];
    if (EXPORTED.test(name)) return "it is exported";
    const folder = joinPath(file.path ?? "", "..");
    if (!files.list(folder).includes(file.path ?? "")) return "the other files of its package were not read";
    const isUnread = files.list(folder).some((path) => path.endsWith(".go") && files.read(path) === undefined);
    return isUnread
      ? "another file of its package cannot be read"
      : filesIn(folder, name, files).filter((other) => other !== file);
  },
};

function filesIn(folder: string, name: string, files: Files): SourceFile[] {
  return files.list(folder).flatMap((path) => (path.endsWith(".go") && files.open(path, name)) || []);
}

function packageOf({ parsed }: SourceFile): string | undefined {
  return parsed.root.children.find(({ type }) => type === "package_clause")?.children[0]?.text;
}

/** The folder of an import path, if it lies in the module of a file. */
function folderOf(importPath: string, { path = "" }: SourceFile, files: Files): string | undefined {
  for (const root of foldersAbove(path)) {
    const manifest = files.read(joinPath(root, "go.mod"));
    if (manifest === undefined) continue;
    const module = /^module[ \t]+"?([^\s"]+)/m.exec(manifest)?.[1];
    return module && `${importPath}/`.startsWith(`${module}/`)
      ? joinPath(root, importPath.slice(module.length))
      : undefined;
  }
  return undefined;
}
