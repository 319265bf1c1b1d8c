import { expect } from "vitest";
import { FORMATS, findPatterns, formatOf } from "../../src/files/formats.js";

/** What the first of some files holds. The others are there to be imported. */
export async function findIn(files: string | Record<string, string>, options = {}) {
  const all = typeof files === "string" ? { "a.mjs": files } : files;
  const [path] = Object.keys(all);
  const found = await findPatterns(
    all[path],
    formatOf(path),
    { path, ...options },
    { read: (name) => all[name], list: () => [] },
  );
  // So every form that a test shows the finder is also held against the signs by which `lint` skips a script.
  if (found.patterns.length + found.unresolved.length + (found.chains?.length ?? 0) > 0)
    expect(FORMATS[formatOf(path)].mayHoldPatterns?.(all[path], options), "the script would be skipped").not.toBe(
      false,
    );
  return found;
}
