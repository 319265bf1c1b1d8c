import { SCALAR_VALUES } from "../core/characters.js";
import { IntervalSet } from "../core/interval-set.js";
import type { UnicodeGroup, UnicodeGroupName, UnicodeTables } from "./group.js";
import { looseName } from "./loose-name.js";
import { BOOLEAN_NAMES, CATEGORY_NAMES, PROPERTY_NAMES } from "./property-names.js";
import type { SetTable } from "./set-table.js";

/** Why a look-up gave no set. */
export type UnicodeFailure =
  | { readonly failure: "propertyNotFound" | "valueNotFound" }
  | { readonly failure: "missingGroup"; readonly group: UnicodeGroupName };

type Lookup = IntervalSet | UnicodeFailure;

const PROPERTY_NOT_FOUND: UnicodeFailure = { failure: "propertyNotFound" };
const VALUE_NOT_FOUND: UnicodeFailure = { failure: "valueNotFound" };
const ASCII = /* @__PURE__ */ IntervalSet.range(0, 0x7f);

/** Unicode 16.0 as regex-syntax 0.8.11 sees it, from the given groups alone. All sets hold only scalar values. */
export class RustUnicode {
  readonly #tables: UnicodeTables;
  readonly #ages = new Map<IntervalSet, IntervalSet>();

  constructor(groups: readonly UnicodeGroup[]) {
    this.#tables = Object.assign({}, ...groups.map((group) => group.tables));
  }

  /** The set of `\p{name}` or `\p{name=value}`. Names are matched loosely. */
  property(name: string, value?: string): IntervalSet | UnicodeFailure {
    return value === undefined ? this.#bare(looseName(name)) : this.#valued(looseName(name), looseName(value));
  }

  /** The set of `\d`, `\s` or `\w`. */
  perlClass(kind: "digit" | "space" | "word"): IntervalSet | UnicodeFailure {
    const { perl, category, boolean } = this.#tables;
    // "digit" is also an alias of the category Nd, and "space" one of the property White_Space.
    return perl?.get(kind) ?? category?.get(kind) ?? boolean?.get(kind) ?? missing("perl");
  }

  /** `set` with every character that has the same simple case folding as one of its members. */
  caseFold(set: IntervalSet): IntervalSet | UnicodeFailure {
    return this.#tables.caseFolding?.close(set) ?? missing("caseFolding");
  }

  #bare(key: string): Lookup {
    if (isListed(CATEGORY_NAMES, key)) return this.#category(key);
    if (isListed(BOOLEAN_NAMES, key)) return this.#perlAlias(key) ?? find(this.#tables.boolean, "bool", key);
    if (isListed(PROPERTY_NAMES, key)) return PROPERTY_NOT_FOUND;
    if (isListed(SCRIPTS_WITHOUT_TABLE, key)) return VALUE_NOT_FOUND;
    const script = find(this.#tables.script, "script", key);
    return script === VALUE_NOT_FOUND ? PROPERTY_NOT_FOUND : script;
  }

  #valued(property: string, key: string): Lookup {
    const tables = this.#tables;
    switch (property) {
      case "gc":
      case "generalcategory":
        return isListed(CATEGORY_NAMES, key) ? this.#category(key) : VALUE_NOT_FOUND;
      case "sc":
      case "script":
        return find(tables.script, "script", key);
      case "scx":
      case "scriptextensions":
        return find(tables.scriptExtensions, "script", key);
      case "age":
        return this.#age(key);
      case "gcb":
      case "graphemeclusterbreak":
        return find(tables.graphemeClusterBreak, "segment", key);
      case "sb":
      case "sentencebreak":
        return find(tables.sentenceBreak, "segment", key);
      case "wb":
      case "wordbreak":
        return find(tables.wordBreak, "segment", key);
      default:
        return isListed(BOOLEAN_NAMES, property) || isListed(PROPERTY_NAMES, property)
          ? VALUE_NOT_FOUND
          : PROPERTY_NOT_FOUND;
    }
  }

  /** The table holds what each version added, in order, and an age takes in all the earlier ones. */
  #age(key: string): Lookup {
    const added = find(this.#tables.age, "age", key);
    if (!(added instanceof IntervalSet)) return added;
    const versions = this.#tables.age?.entries().map(([, set]) => set) ?? [];
    const set = this.#ages.get(added) ?? IntervalSet.unionAll(versions, 0, versions.indexOf(added) + 1);
    this.#ages.set(added, set);
    return set;
  }

  #category(key: string): Lookup {
    if (key === "any") return SCALAR_VALUES;
    if (key === "ascii") return ASCII;
    if (key !== "assigned") return this.#perlAlias(key) ?? find(this.#tables.category, "generalCategory", key);
    const unassigned = this.#category("unassigned");
    return unassigned instanceof IntervalSet ? SCALAR_VALUES.subtract(unassigned) : unassigned;
  }

  /** `\p{Nd}` and `\p{White_Space}` are `\d` and `\s`, so the group `perl` is enough for them. */
  #perlAlias(key: string): IntervalSet | undefined {
    return this.#tables.perl?.getLoosely(key);
  }
}

/** Scripts that regex-syntax knows by name but has no characters for. */
const SCRIPTS_WITHOUT_TABLE = " hrkt katakanaorhiragana unknown zzzz ";

/** Whether a list of loose names, each between two spaces, has `key`. A loose name holds no space. */
function isListed(list: string, key: string): boolean {
  return list.includes(` ${key} `);
}

function missing(group: UnicodeGroupName): UnicodeFailure {
  return { failure: "missingGroup", group };
}

function find(table: SetTable | undefined, group: UnicodeGroupName, key: string): Lookup {
  return table ? (table.getLoosely(key) ?? VALUE_NOT_FOUND) : missing(group);
}
