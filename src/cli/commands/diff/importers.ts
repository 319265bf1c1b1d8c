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

/**
 * Which files may take a constant from some changed ones, directly or through further files. This is only a sieve, which
 * saves parsing: a file passes if its text has the name by which one of them would be imported.
 */
export class Importers {
  /** The files that pass, and did not change themselves. */
  readonly places: readonly string[] = [];
  readonly #changed: ReadonlySet<string>;
  readonly #offers: Offers;
  readonly #mentions: ReadonlyMap<string, readonly { readonly place: string }[]> = new Map();
  #affected: Promise<ReadonlySet<string>> | undefined;

  constructor(changed: ReadonlySet<string>, list: () => readonly string[], project: Project, offers: Offers) {
    this.#changed = changed;
    this.#offers = offers;
    const sources = [...changed].filter((place) => !DATA.test(place));
    if (sources.length === 0) return;
    const others = list().filter((place) => !changed.has(place) && !DATA.test(place));
    const names = new Set([...changed, ...others].flatMap(namesOf));
    const mentions = [...sources, ...others].flatMap((place) =>
      keysIn(place, project.read(place) ?? "", names).map((key) => ({ key, place })),
    );
    this.#mentions = groupBy(mentions, ({ key }) => key);
    const reached = this.#spread(sources, new Set());
    this.places = others.filter((place) => reached.has(place));
  }

  /** Whether one of the `places` still passes when the edits that no importer can see are left out. */
  async isAffected(place: string): Promise<boolean> {
    this.#affected ??= this.#findAffected();
    return (await this.#affected).has(place);
  }

  async #findAffected(): Promise<ReadonlySet<string>> {
    if ([...this.#changed].some((place) => ALIASES.test(place))) return new Set(this.places);
    const affected = new Set<string>();
    for (const place of this.#changed) {
      // An answer may cost two parses, so it is only sought where it can add a file.
      const addsAny = !affected.has(place) && this.#importersOf(place).some((each) => !affected.has(each));
      if (addsAny && (await this.#offers.mayDiffer(place))) this.#spread([place], affected);
    }
    return affected;
  }

  /** Adds some files to `reached`, with all that may import from them. */
  #spread(sources: readonly string[], reached: Set<string>): Set<string> {
    const queue = new Set(sources);
    const followed = new Set<string>();
    for (const place of queue) {
      reached.add(place);
      for (const key of keysFor(place).filter((each) => !followed.has(each))) {
        followed.add(key);
        for (const mention of this.#mentions.get(key) ?? []) if (!reached.has(mention.place)) queue.add(mention.place);
      }
    }
    return reached;
  }

  #importersOf(place: string): string[] {
    return keysFor(place).flatMap((key) => this.#mentions.get(key)?.map((mention) => mention.place) ?? []);
  }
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
