import { posix } from "node:path";
import { findPatterns, formatOf } from "../../src/files/formats.js";

/** What a text holds, with each pattern as its source and, if it has any, a slash and its flags. */
export async function foundIn(format, text: string, options = {}) {
  const { patterns, lists, unresolved, syntaxError } = await findPatterns(text, format, options);
  const dynamic = unresolved.filter(({ cause }) => cause === "dynamic").length;
  const show = ({ source, flags }) => (flags ? `${source}/${flags}` : source);
  return {
    patterns: patterns.map(show),
    uses: patterns.map(({ uses }) => uses.join(" ")),
    dialects: patterns.map(({ dialect }) => dialect),
    lists: lists.map((list) => list.map(show)),
    dynamic,
    syntaxError,
  };
}

/** What the first of some files holds, in a project of just those. */
export function foundInProject(files: Record<string, string>, options = {}) {
  const [[path, text]] = Object.entries(files);
  const inFolder = (folder: string) => Object.keys(files).filter((each) => posix.dirname(each) === folder);
  const project = {
    read: (each) => files[each],
    list: (folder) => inFolder(folder).map((each) => posix.basename(each)),
  };
  return findPatterns(text, formatOf(path), { path, ...options }, project);
}
