import type { Budget } from "../../core/limits.js";
import type { CharSet } from "../terms/char-set.js";
import { countsOf, repeatedSetOf, type Term } from "../terms/term.js";

/** Bounds on the analysis. They also bound what the host's search does at each position, so it stays linear. */
const MAX_DEPTH = 8;
const MAX_RUN = 12;
const MAX_RUNS = 200;
const MAX_RANGES = 8;
/** How many requirements are tried on a text. */
const MAX_REQUIREMENTS = 3;
/** A requirement that random text meets more often than this, for each position, is not worth a search. */
const MAX_CHANCE = 0.3;
/** Roughly how many characters are common in a text. */
const COMMON_CHARACTERS = 40;

/** Every member holds one of these runs of characters. */
interface Requirement {
  readonly runs: readonly (readonly CharSet[])[];
  /** A guess at how likely random text is to meet it at a given position. */
  readonly chance: number;
}

/**
 * A quick test that most texts outside the term fail, and every member passes. It looks for short runs of characters
 * that every member holds, with the host's own string search, which is many times faster than a step of a DFA.
 */
export function buildPrefilter(term: Term, budget: Budget): (text: string) => boolean {
  const tests = requirementsOf(term, 0, budget)
    .filter(({ chance }) => chance <= MAX_CHANCE)
    .map(testFor);
  return (text) => tests.every((test) => test(text));
}

/** The rarest requirements first. */
function requirementsOf(term: Term, depth: number, budget: Budget): Requirement[] {
  budget.tick();
  if (depth > MAX_DEPTH || term.minLength === 0) return [];
  const of = (part: Term): Requirement[] => requirementsOf(part, depth + 1, budget);
  switch (term.kind) {
    case "chars":
    case "concat":
      return rarest(sequenceRequirements(term, of));
    case "loop":
      return repeatedSetOf(term) ? sequenceRequirements(term, of) : of(term.body);
    case "union":
      return term.members.length > MAX_RUNS ? [] : eitherOf(term.members.map((member) => of(member).at(0)));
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
    const chance = run.reduce((product, set) => product * Math.min(1, set.intervals.size / COMMON_CHARACTERS), 1);
    if (run.length > 0) found.push({ runs: [run], chance });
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

function eitherOf(options: readonly (Requirement | undefined)[]): Requirement[] {
  if (!options.every((option) => option !== undefined)) return [];
  const runs = options.flatMap((option) => option.runs);
  return runs.length > MAX_RUNS ? [] : [{ runs, chance: options.reduce((total, { chance }) => total + chance, 0) }];
}

function rarest(requirements: Requirement[]): Requirement[] {
  return requirements.sort((a, b) => a.chance - b.chance).slice(0, MAX_REQUIREMENTS);
}

function testFor({ runs }: Requirement): (text: string) => boolean {
  if (runs.length === 1 && runs[0].every((set) => set.intervals.size === 1)) {
    const literal = String.fromCharCode(...runs[0].map((set) => set.representative));
    return (text) => text.includes(literal);
  }
  const unit = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  const classOf = (set: CharSet): string =>
    `[${set.intervals
      .ranges()
      .map(({ start, end }) => `${unit(start)}-${unit(end)}`)
      .join("")}]`;
  const search = new RegExp(runs.map((run) => run.map(classOf).join("")).join("|"));
  return (text) => search.test(text);
}
