// Which characters a sample is written in. The ranges are fixed here, so that a seed gives the same strings on any host.
import { SURROGATES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { pairsOf } from "../derivatives/surrogate-pairs.js";
import { childrenOf, type Expression } from "../expression.js";
import { PRINTABLE } from "../terms/readability.js";
import type { TermStore } from "../terms/store.js";
import { subtermsOf, type Term } from "../terms/term.js";

/** The bounds of visible characters that common fonts have: Latin, Greek, Cyrillic, kana, Han, Hangul and faces. */
const FAMILIAR_SCRIPTS = [
  [0xa1, 0xad, 0xae, 0x17f, 0x20ac, 0x20ad],
  [0x391, 0x3a2, 0x3a3, 0x3ca],
  [0x410, 0x450],
  [0x3041, 0x3097, 0x30a1, 0x30fb],
  [0x4e00, 0x9fa6],
  [0xac00, 0xd7a4],
  [0x1f600, 0x1f650],
].map((bounds) => new IntervalSet(bounds));
const FAMILIAR = /* @__PURE__ */ IntervalSet.unionAll(FAMILIAR_SCRIPTS);

/** Controls, spaces, format characters and those for private use. */
// biome-ignore format: a pair of bounds for each range
const INVISIBLE = /* @__PURE__ */ new IntervalSet([
  0x80, 0xa1,  0xad, 0xae,  0x1680, 0x1681,  0x180e, 0x180f,  0x2000, 0x2010,  0x2028, 0x2030,  0x205f, 0x2070,
  0x3000, 0x3001,  0xe000, 0xf900,  0xfeff, 0xff00,
]);

/** ASCII, surrogates, and the long s and the Kelvin sign, which a class of ASCII letters gains by ignoring case. */
const NEVER_SHOWN = /* @__PURE__ */ new IntervalSet([0, 0x80, 0x17f, 0x180, 0x212a, 0x212b, 0xd800, 0xe000]);

/** A class with at most this many characters beyond ASCII lists them, as `[a-zäöü]` does, and Rust's `\w` does not. */
const FEW = 200;
/** A class with this many printable characters allows nearly anything, as `.` and `[^"]` do. */
const MOST_PRINTABLE = 80;
/** A class with more characters than this, and all of printable ASCII, is a way to write "any character". */
const MOST_OF_THE_BMP = 0xc000;
/** Past this many, the characters of a class outside the familiar scripts are mostly ones that fonts lack. */
const MANY_UNFAMILIAR = 5000;
/** The most that a script weighs, and the most that the unfamiliar characters weigh beside familiar ones. */
const SCRIPT_WEIGHT = 64;
const UNFAMILIAR_WEIGHT = 16;

/** All members of the sets in which the authors of `root` asked for more than ASCII. An SMT-LIB term spells out each set. */
export function namedCharacters(root: Expression, budget: Budget): IntervalSet {
  const sets = new Set<IntervalSet>();
  const parts = new Set([root]);
  for (const part of parts) {
    budget.tick();
    if (part.kind === "pattern") for (const set of part.named ?? []) sets.add(set);
    else if (part.kind === "chars") sets.add(part.set);
    else for (const child of childrenOf(part)) parts.add(child);
  }
  const named = IntervalSet.unionAll(
    [...sets].filter((set) => {
      budget.tick(set.bounds.length);
      return !set.isSubsetOf(PRINTABLE) && !(set.size > MOST_OF_THE_BMP && PRINTABLE.isSubsetOf(set));
    }),
  );
  return named.union(pairsOf(named, named));
}

/** Printable ASCII, the `named` characters beyond it, and those without which a part of the term could not be shown. */
export function preferredAlphabet(store: TermStore, term: Term, named: IntervalSet): IntervalSet {
  const wanted = [PRINTABLE, named.subtract(NEVER_SHOWN)];
  for (const part of subtermsOf(term, store.budget)) {
    if (part.kind !== "chars") continue;
    const { intervals, wide } = part.set;
    if (!intervals.overlaps(PRINTABLE)) wanted.push(intervals);
    else if (wide.intervals.size <= FEW) wanted.push(wide.intervals.intersect(FAMILIAR));
  }
  const all = IntervalSet.unionAll(wanted);
  return all.union(pairsOf(all, all)).subtract(SURROGATES);
}

/** The members of a non-empty set that read best. */
export function readablePart(set: IntervalSet): IntervalSet {
  const printable = set.intersect(PRINTABLE);
  const familiar = set.intersect(FAMILIAR);
  if (!printable.isEmpty) return familiar.size <= FEW ? printable.union(familiar) : printable;
  if (!familiar.isEmpty) return familiar;
  const wellFormed = set.subtract(SURROGATES);
  return wellFormed.isEmpty ? set : wellFormed;
}

/** Characters that are drawn equally often, and together as often as `weight` says. */
export interface Stratum {
  readonly set: IntervalSet;
  readonly weight: number;
}

/**
 * The members of a non-empty set that samples should show, script by script, so that neither the digits of `\p{Emoji}`
 * nor the Han of `\p{L}` crowd out the rest. It is empty unless the set has something `named` to show.
 */
export function namedStrata(set: IntervalSet, named: IntervalSet): Stratum[] {
  const shown = set.intersect(named).subtract(NEVER_SHOWN);
  if (shown.isEmpty) return [];
  const printable = set.intersect(PRINTABLE);
  if (printable.size >= MOST_PRINTABLE && !printable.isSubsetOf(named)) return [stratumOf(printable, SCRIPT_WEIGHT)];

  const readable = readablePart(set).union(shown);
  const strata = [PRINTABLE, ...FAMILIAR_SCRIPTS].map((script) => stratumOf(readable.intersect(script), SCRIPT_WEIGHT));
  const unfamiliar = shown.subtract(FAMILIAR).subtract(INVISIBLE);
  if (!shown.overlaps(FAMILIAR)) strata.push(stratumOf(unfamiliar.isEmpty ? shown : unfamiliar, SCRIPT_WEIGHT));
  else if (unfamiliar.size <= MANY_UNFAMILIAR) strata.push(stratumOf(unfamiliar, UNFAMILIAR_WEIGHT));
  return strata.filter(({ weight }) => weight > 0);
}

function stratumOf(set: IntervalSet, maxWeight: number): Stratum {
  return { set, weight: Math.min(set.size, maxWeight) };
}
