import type { IntervalSet } from "../../core/interval-set.js";
import { frequencyOf, type Requirement, type Run } from "./requirements.js";

/** A position of a run is scanned for only if it allows this few characters. So many positions are tried in turn. */
const MAX_SCANNED_CHARACTERS = 6;
const MAX_SCANNED_POSITIONS = 3;
/** A scan gives up on a character that turns up more often than once in this many, beyond the first few. */
const MIN_SPACING = 256;
const FREE_HITS = 8;
/** The host's RegExp is quicker than a DFA only on a few runs that seldom occur. */
const MAX_SEARCHED_RUNS = 4;
const MAX_SEARCHED_CHANCE = 0.01;

/**
 * Rules out texts that lack something which every member of a term holds. It leans on the host's search for one
 * character, which is hundreds of times as fast as a DFA. Runs are short, so each search is linear in the text.
 */
export class Prefilter {
  readonly #requirements: readonly { readonly scanners: readonly RunScanner[]; readonly search: RegExp | undefined }[];

  constructor(requirements: readonly Requirement[]) {
    this.#requirements = requirements.map(({ runs, chance }) => ({
      scanners: runs.map((run) => new RunScanner(run)),
      search: runs.length <= MAX_SEARCHED_RUNS && chance <= MAX_SEARCHED_CHANCE ? searchFor(runs) : undefined,
    }));
  }

  /** Whether the text is sure not to be a member. */
  rulesOut(text: string): boolean {
    let slowSearch: RegExp | undefined;
    for (const { scanners, search } of this.#requirements) {
      let found: boolean | undefined = false;
      for (let i = 0; i < scanners.length && found === false; i++) found = scanners[i].occursIn(text);
      if (found === false) return true;
      if (found === undefined) slowSearch ??= search;
    }
    return slowSearch !== undefined && !slowSearch.test(text);
  }
}

/** Looks for a run by way of its rarest characters. */
class RunScanner {
  readonly #run: Run;
  readonly #positions: readonly { readonly offset: number; readonly characters: readonly string[] }[];

  constructor(run: Run) {
    this.#run = run;
    this.#positions = run
      .map((set, offset) => ({ set, offset }))
      .filter(({ set }) => set.intervals.size <= MAX_SCANNED_CHARACTERS)
      .sort((a, b) => frequencyOf(a.set) - frequencyOf(b.set))
      .slice(0, MAX_SCANNED_POSITIONS)
      .map(({ set, offset }) => ({
        offset,
        characters: Array.from(set.intervals, (code) => String.fromCharCode(code)),
      }));
  }

  /** Whether the run is in the text, or `undefined` if its characters are too common there to tell quickly. */
  occursIn(text: string): boolean | undefined {
    for (const { offset, characters } of this.#positions) {
      let found: boolean | undefined = false;
      for (let i = 0; i < characters.length && found === false; i++) found = this.#scan(text, characters[i], offset);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  #scan(text: string, character: string, offset: number): boolean | undefined {
    let hits = 0;
    for (let at = text.indexOf(character, offset); at >= 0; at = text.indexOf(character, at + 1)) {
      if (this.#startsAt(text, at - offset)) return true;
      if ((++hits - FREE_HITS) * MIN_SPACING > at) return undefined;
    }
    return false;
  }

  #startsAt(text: string, start: number): boolean {
    const run = this.#run;
    if (start + run.length > text.length) return false;
    for (let i = 0; i < run.length; i++) if (!run[i].has(text.charCodeAt(start + i))) return false;
    return true;
  }
}

function searchFor(runs: readonly Run[]): RegExp {
  const unit = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  const rangesOf = (set: IntervalSet): string[] => set.ranges().map(({ start, end }) => `${unit(start)}-${unit(end)}`);
  return new RegExp(runs.map((run) => run.map((set) => `[${rangesOf(set.intervals).join("")}]`).join("")).join("|"));
}
