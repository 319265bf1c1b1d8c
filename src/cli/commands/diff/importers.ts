import { posix } from "node:path";
import { groupBy } from "../../../files/group.js";
import type { Project } from "../../../files/project.js";

/** Data neither imports constants nor is imported for them. */
const DATA = /\.(?:jsonc?|ya?ml|toml)$/i;
/** Files that go by their folder's name, and files that share their folder's names without any import. */
const NAMED_BY_FOLDER = /\/(?:index\.\w+|__init__\.py|(?:mod|lib|main)\.rs|[^/]*\.go)$/;
const SHARES_FOLDER = /\.go$/;
/** What names a file's own folder or one above, and no module by its name: `from "."`, `from .. import`, `super::`. */
const UPWARD = /["']\.\.?(?:\/\.\.)*\/?["']|\bfrom\s+\.+\s|\b(?:super|crate)::/;
/** Languages whose imports may name a module anywhere in the text. The others name it in a string after a keyword. */
const IMPORTS_BY_NAME = /\.(?:pyw?|go|rs|ipynb)$/i;
const SPECIFIER = /\b(?:from|import|require)[\s(]{0,200}["'`][^"'`\n]*["'`]/g;
const WORD = /[\p{L}\p{N}]+/gu;

/**
 * The other files that may take a constant from some changed ones, directly or through further files. This is only a sieve,
 * which saves parsing: a file passes if its text has the name by which one of them would be imported.
 */
export function findImporters(changed: ReadonlySet<string>, list: () => readonly string[], project: Project): string[] {
  const reached = new Set([...changed].filter((place) => !DATA.test(place)));
  if (reached.size === 0) return [];
  const others = list().filter((place) => !changed.has(place) && !DATA.test(place));
  const names = new Set([...reached, ...others].flatMap(namesOf));
  const mentions = others.flatMap((place) => {
    const whole = project.read(place) ?? "";
    const text = IMPORTS_BY_NAME.test(place) ? whole : (whole.match(SPECIFIER)?.join("\n") ?? "");
    const keys = [...new Set(text.match(WORD))].filter((word) => names.has(word));
    if (SHARES_FOLDER.test(place)) keys.push(posix.dirname(place));
    for (let at = place; UPWARD.test(text) && at !== posix.dirname(at); at = posix.dirname(at))
      keys.push(`${posix.dirname(at)}/`);
    return keys.map((key) => ({ key, place }));
  });
  const byKey = groupBy(mentions, ({ key }) => key);
  for (const place of reached) {
    const folder = posix.dirname(place);
    for (const key of [...namesOf(place), ...(NAMED_BY_FOLDER.test(place) ? [folder, `${folder}/`] : [])]) {
      for (const mention of byKey.get(key) ?? []) reached.add(mention.place);
      byKey.delete(key);
    }
  }
  return others.filter((place) => reached.has(place));
}

/** The longest word of a file's name, and of its folder's where an import may name only that. */
function namesOf(place: string): string[] {
  const names = [
    posix.parse(place).name,
    ...(NAMED_BY_FOLDER.test(place) ? [posix.basename(posix.dirname(place))] : []),
  ];
  return names.flatMap((name) => name.match(WORD)?.sort((a, b) => b.length - a.length)[0] ?? []);
}
