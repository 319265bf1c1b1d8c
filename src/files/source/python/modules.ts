import { joinPath } from "../../project.js";
import { type Files, foldersAbove } from "../analysis/files.js";
import type { Modules } from "../analysis/language.js";
import type { Variable } from "../syntax/scopes.js";
import type { SourceFile } from "../syntax/source-file.js";

/** How many folders above a package may hold others, as in a namespace package or beside a folder of tests. */
const OUTER_ROOTS = 3;

/** Python's imports. Anything at the top of a module or in a class can be imported, even if its name starts with `_`. */
export const MODULES: Modules = {
  locate: (name, from, files) => locate(name, from, files, new Set()),
  sharing: ({ scope }) =>
    scope.kind === "function"
      ? []
      : scope.kind === "file"
        ? "other modules can import it"
        : "it is an attribute of a class",
  isAssignable: ({ scope }) => scope.kind !== "function",
  classOf({ variable }) {
    const method =
      variable?.definitions[0].kind === "parameter" && /^(?:self|cls)$/.test(variable.name)
        ? variable.scope
        : undefined;
    return method?.parent?.kind === "class" ? method.parent.node : undefined;
  },
};

function locate(qualified: string, { path }: SourceFile, files: Files, seen: Set<SourceFile>): Variable | undefined {
  const dots = /^\.*/.exec(qualified)?.[0].length ?? 0;
  const names = qualified.slice(dots).split(".");
  const name = names.pop() ?? "";
  if (path === undefined || (dots === 0 && names.length === 0)) return undefined;
  const found = (dots > 0 ? [joinPath(path, "../".repeat(dots))] : rootsOf(path, files))
    .map((root) => joinPath(root, ...names))
    .flatMap((module) => [joinPath(module, "__init__.py"), ...(names.length > 0 ? [`${module}.py`] : [])])
    .find((each) => files.read(each) !== undefined);
  const file = found === undefined ? undefined : files.open(found, name, "import *");
  if (file === undefined || seen.has(file)) return undefined;
  seen.add(file);
  let variable = file.scopes.top.own(name);
  for (const module of file.scopes.wildcards.toReversed()) variable ??= locate(`${module}.${name}`, file, files, seen);
  return variable;
}

/** The folders that a file's absolute imports may start from: those around its outermost package, and their `src`. */
function rootsOf(path: string, files: Files): string[] {
  const folders = foldersAbove(path);
  const first = folders.findIndex((folder) => files.read(joinPath(folder, "__init__.py")) === undefined);
  return folders.slice(first, first + OUTER_ROOTS).flatMap((root) => [root, joinPath(root, "src")]);
}
