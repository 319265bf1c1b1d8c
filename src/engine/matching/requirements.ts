import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import { countsOf, repeatedSetOf, type Term } from "../terms/term.js";

/** Bounds on the analysis. */
const MAX_DEPTH = 8;
const MAX_RUN = 16;
const MAX_RUNS = 24;
const MAX_RANGES = 8;
const MAX_REQUIREMENTS = 4;

/** Neighbouring characters, each from a set that has no surrogate and nothing astral. */
export type Run = readonly CharSet[];

/** Every member of a term holds one of these runs. */
export interface Requirement {
  readonly runs: readonly Run[];
  /** A guess at how likely a text is to meet it at a given position. */
  readonly chance: number;
}

/** A rough guess at the share of a text's characters that are in the set. */
export function frequencyOf(set: CharSet): number {
  if (set.intervals.size > 50) return 1;
  let frequency = 0;
  for (const code of set.intervals) {
    const character = String.fromCharCode(code);
    if (" etaoinsr".includes(character)) frequency += 0.08;
    else frequency += /[a-z\d.,/\n]/.test(character) && !"jqxz".includes(character) ? 0.02 : 0.003;
  }
  return Math.min(1, frequency);
}

function requirementOf(runs: readonly Run[]): Requirement {
  const chanceOf = (run: Run): number => run.reduce((product, set) => product * frequencyOf(set), 1);
  return { runs, chance: runs.reduce((total, run) => total + chanceOf(run), 0) };
}

/** A few things that every member of the term must hold, the rarest first. */
export function requirementsOf(store: TermStore, term: Term, depth = 0): Requirement[] {
  store.budget.tick(8);
  if (depth > MAX_DEPTH || term.minLength === 0) return [];
  const of = (part: Term): Requirement[] => requirementsOf(store, part, depth + 1);
  switch (term.kind) {
    case "chars":
    case "concat":
      return rarest(sequenceRequirements(term, of));
    case "loop":
      return repeatedSetOf(term) ? sequenceRequirements(term, of) : of(term.body);
    case "union":
      return eitherOf(
        store,
        term.members.map((member) => of(member).at(0)),
      );
    case "intersection":
      return rarest(term.members.flatMap(of));
    case "scope":
    case "utf16":
      return of(term.body);
    default:
      return [];
  }
}

function sequenceRequirements(sequence: Term, of: (part: Term) => Requirement[]): Requirement[] {
  const found: Requirement[] = [];
  let run: CharSet[] = [];
  const endRun = (): void => {
    if (run.length > 0) found.push(requirementOf([run]));
    run = [];
  };
  for (let rest: Term | undefined = sequence; rest; rest = rest.kind === "concat" ? rest.tail : undefined) {
    const factor = rest.kind === "concat" ? rest.head : rest;
    if (factor.maxLength === 0) continue;
    const set = repeatedSetOf(factor);
    // A set without halves or wholes of pairs means the same in code units and in code points.
    if (set && !set.wide.touchesPairs && set.intervals.bounds.length <= 2 * MAX_RANGES) {
      const { min, max } = countsOf(factor);
      for (let i = 0; i < min && run.length < MAX_RUN; i++) run.push(set);
      if (min < max || run.length === MAX_RUN) endRun();
    } else {
      endRun();
      if (!set) found.push(...of(factor));
    }
  }
  endRun();
  return found;
}

/** Too many runs are laid over one another, which keeps what they share, such as a prefix. */
function eitherOf(store: TermStore, options: readonly (Requirement | undefined)[]): Requirement[] {
  if (!options.every((option) => option !== undefined)) return [];
  const runs = options.flatMap((option) => option.runs);
  if (runs.length <= MAX_RUNS) return [requirementOf(runs)];
  const overlay = (a: Run, b: Run): Run => a.slice(0, b.length).map((set, i) => store.sets.union(set, b[i]));
  return [requirementOf([runs.reduce(overlay)])];
}

function rarest(requirements: Requirement[]): Requirement[] {
  return requirements.sort((a, b) => a.chance - b.chance).slice(0, MAX_REQUIREMENTS);
}
