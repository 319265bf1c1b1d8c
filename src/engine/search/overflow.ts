import { accepts } from "../derivatives/step.js";
import type { TermStore } from "../terms/store.js";
import { OPAQUE, subtermsOf, type Term } from "../terms/term.js";
import { provesEmpty } from "./exploration.js";
import { Word } from "./word.js";

/** A loop with a lower upper count than this is cheap to search through. */
const LARGE_COUNT = 32;
/** How many loops are tried one at a time, before all at once. */
const MAX_SINGLE_TRIES = 8;
/** How many states a proof of inclusion may take. */
const STATES_PER_PROOF = 1000;

/**
 * A shortest word of `x ∩ ¬y`, where what parts them is an upper count in `y`. A search would visit every combination of
 * counts on the way, which for nested loops is quadratic or worse. Gives `undefined` where the argument does not apply.
 *
 * Let `y'` be `y` with some upper counts lifted. If `y'` includes `x`, every word of the difference overflows one of
 * those counts. So if the best word that does so is in the difference, no word of the difference is better.
 */
export function findOverflow(store: TermStore, term: Term, largeCount: number = LARGE_COUNT): Word | undefined {
  const core = term.kind === "utf16" ? term.body : term;
  if (core.kind !== "intersection") return undefined;
  const excluded = core.members.find((member) => member.kind === "complement")?.body;
  if (excluded === undefined || excluded.flags & OPAQUE) return undefined;
  const included = store.intersection(core.members.filter((member) => member.kind !== "complement"));
  const isLarge = (part: Term): boolean =>
    part.kind === "loop" && part.detail.max >= largeCount && part.detail.max < Number.MAX_SAFE_INTEGER;
  const loops = subtermsOf(excluded, store.budget).filter(isLarge);
  const singles = loops.slice(0, MAX_SINGLE_TRIES).map((loop) => [loop]);

  for (const chosen of loops.length > 1 ? [...singles, loops] : singles) {
    const { lifted, overflowing } = liftCounts(store, excluded, new Set(chosen));
    if (!provesEmpty(store, store.intersection([included, store.complement(lifted)]), STATES_PER_PROOF)) continue;
    const candidates = term.kind === "utf16" ? store.utf16(term.detail, overflowing) : overflowing;
    if (candidates.flags & OPAQUE) continue;
    const word = new Word([], candidates, false);
    // A word too long to spell is left to the search, which may yet find the difference empty.
    if (word.isSpellable && accepts(store, term, word.spell())) return word;
  }
  return undefined;
}

interface Lifting {
  /** The term with no upper count on the chosen loops. */
  readonly lifted: Term;
  /** Has the best of the words in which one of those loops makes a round too many. */
  readonly overflowing: Term;
}

function liftCounts(store: TermStore, term: Term, chosen: ReadonlySet<Term>): Lifting {
  const liftings = new Map<Term, Lifting>();
  const of = (part: Term): Lifting => liftings.get(part) as Lifting;
  for (const part of subtermsOf(term, store.budget)) liftings.set(part, liftOne(store, part, chosen.has(part), of));
  return of(term);
}

function liftOne(store: TermStore, term: Term, isChosen: boolean, of: (part: Term) => Lifting): Lifting {
  switch (term.kind) {
    case "concat": {
      const [head, tail] = [of(term.head), of(term.tail)];
      return {
        lifted: store.concat(head.lifted, tail.lifted),
        overflowing: store.union([
          store.concat(head.overflowing, term.tail),
          store.concat(term.head, tail.overflowing),
        ]),
      };
    }
    case "union":
      return {
        lifted: store.union(term.members.map((member) => of(member).lifted)),
        overflowing: store.union(term.members.map((member) => of(member).overflowing)),
      };
    case "loop": {
      const { min, max } = term.detail;
      const body = of(term.body);
      const inOneRound = store.concat(
        body.overflowing,
        store.loop(term.body, Math.max(0, min - 1), Math.max(0, min - 1)),
      );
      return {
        lifted: store.loop(body.lifted, min, isChosen ? Infinity : max),
        overflowing: isChosen ? store.union([inOneRound, store.loop(term.body, max + 1, max + 1)]) : inOneRound,
      };
    }
    default:
      return { lifted: term, overflowing: store.none };
  }
}
