import { posix } from "node:path";
import { groupBy } from "../../../files/group.js";
import type { Project } from "../../../files/project.js";
import type { Offers } from "./offers.js";

/** Data neither imports constants nor is imported for them. */
const DATA = /\.(?:jsonc?|ya?ml|toml)$/i;
/** An edit of these may give any import another file. */
const ALIASES = /[tj]sconfig[^/]*\.json$/;
/** Files that go by their folder's name, and files that share their folder's names without any import. */
const NAMED_BY_FOLDER = /\/(?:index\.\w+|__init__\.py|(?:mod|lib|main)\.rs|[^/]*\.go)$/;
const SHARES_FOLDER = /\.go$/;
/** What names a file's own folder or one above, and no module by its name: `from "."`, `from .. import`, `super::`. */
const UPWARD = /["']\.\.?(?:\/\.\.)*\/?["']|\bfrom\s+\.+\s|\b(?:super|crate)::/;
/** Languages whose imports may name a module anywhere in the text. The others name it in a string after a keyword. */
const IMPORTS_BY_NAME = /\.(?:pyw?|go|rs|ipynb)$/i;
const SPECIFIER = /\b(?:from|import|require)[\s(]{0,200}["'`][^"'`\n]*["'`]/g;
const WORD = /[\p{L}\p{N}]+/gu;

/** The files that have each name or folder in an import. */
type Mentions = ReadonlyMap<string, readonly { readonly place: string }[]>;

/**
 * The other files that may take a constant from some changed ones, directly or through further files. This is only a sieve,
 * which saves parsing: a file passes if its text has the name by which one of them would be imported, and that one offers
 * something else than before. The second test does not hold for a file that `hasWrappers`, since any function of another
 * module may pass its argument to one of those.
 */
export async function findImporters(
  changed: ReadonlySet<string>,
  list: () => readonly string[],
  project: Project,
  offers: Offers,
  hasWrappers: (place: string) => boolean,
): Promise<string[]> {
  const sources = [...changed].filter((place) => !DATA.test(place));
  if (sources.length === 0) return [];
  const others = list().filter((place) => !changed.has(place) && !DATA.test(place));
  if (!(await offers.mayAnyDiffer(changed)) && !others.some(hasWrappers)) return [];

  const names = new Set([...changed, ...others].flatMap(namesOf));
  const mentions = groupBy(
    [...sources, ...others].flatMap((place) =>
      keysIn(place, project.read(place) ?? "", names).map((key) => ({ key, place })),
    ),
    ({ key }) => key,
  );
  const reached = spread(sources, mentions, new Set());
  const affected = [...changed].some((place) => ALIASES.test(place))
    ? reached
    : await findAffected(changed, mentions, offers);
  return others.filter((place) => reached.has(place) && (affected.has(place) || hasWrappers(place)));
}

/** The files that may import from a changed one whose offer differs. */
async function findAffected(changed: ReadonlySet<string>, mentions: Mentions, offers: Offers): Promise<Set<string>> {
  const affected = new Set<string>();
  const addsAny = (key: string) => mentions.get(key)?.some(({ place }) => !affected.has(place));
  // An answer may cost two parses, so it is only sought where it can add a file.
  for (const place of changed)
    if (keysFor(place).some(addsAny) && (await offers.mayDiffer(place))) spread([place], mentions, affected);
  return affected;
}

/** Adds some files to `reached`, with all that may import from them. */
function spread(sources: readonly string[], mentions: Mentions, reached: Set<string>): Set<string> {
  const queue = new Set(sources);
  const followed = new Set<string>();
  for (const place of queue) {
    reached.add(place);
    for (const key of keysFor(place).filter((each) => !followed.has(each))) {
      followed.add(key);
      for (const mention of mentions.get(key) ?? []) if (!reached.has(mention.place)) queue.add(mention.place);
    }
  }
  return reached;
}

/** The names and folders that a file's text may import. */
function keysIn(place: string, whole: string, names: ReadonlySet<string>): string[] {
  const text = IMPORTS_BY_NAME.test(place) ? whole : (whole.match(SPECIFIER)?.join("\n") ?? "");
  const keys = [...new Set(text.match(WORD))].filter((word) => names.has(word));
  if (SHARES_FOLDER.test(place)) keys.push(posix.dirname(place));
  for (let at = place; UPWARD.test(text) && at !== posix.dirname(at); at = posix.dirname(at))
    keys.push(`${posix.dirname(at)}/`);
  return keys;
}

/** The names and folders by which a file may be imported. */
function keysFor(place: string): string[] {
  const folder = posix.dirname(place);
  return [...namesOf(place), ...(NAMED_BY_FOLDER.test(place) ? [folder, `${folder}/`] : [])];
}

/** The longest word of a file's name, and of its folder's where an import may name only that. */
function namesOf(place: string): string[] {
  const names = [
    posix.parse(place).name,
    ...(NAMED_BY_FOLDER.test(place) ? [posix.basename(posix.dirname(place))] : []),
  ];
  return names.flatMap((name) => name.match(WORD)?.sort((a, b) => b.length - a.length)[0] ?? []);
}
