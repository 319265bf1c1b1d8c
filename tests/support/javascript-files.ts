import { findPatterns, formatOf } from "../../src/files/formats.js";

/** What the first of some files holds. The others are there to be imported. */
export function findIn(files: string | Record<string, string>, options = {}) {
  const all = typeof files === "string" ? { "a.mjs": files } : files;
  const [path] = Object.keys(all);
  return findPatterns(all[path], formatOf(path), { path, ...options }, { read: (name) => all[name], list: () => [] });
}
