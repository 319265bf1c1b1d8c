import { groupBy } from "../files/group.js";
import { RULE_NAMES, type RuleName } from "../lint/names.js";

/** Something that a baseline can record. It has no place in its file, so that it survives when lines move. */
export interface Problem {
  /** `unread` is a file that cannot be read, or a place in it that cannot be parsed. Its `source` is empty. */
  readonly kind: RuleName | "invalid" | "undecided" | "unread";
  readonly source: string;
  readonly flags: string;
}

/** A problem, and how often a file has it. */
export interface KnownProblem extends Problem {
  readonly count: number;
}

/** Each problem once, with the number of its copies, in a fixed order. */
export function countProblems(problems: readonly (Problem & { readonly count?: number })[]): KnownProblem[] {
  return [...groupBy(problems, keyOf)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, copies]) => {
      const [{ kind, source, flags }] = copies;
      return { kind, source, flags, count: copies.reduce((sum, { count = 1 }) => sum + count, 0) };
    });
}

/** What is left of a file's known problems, as the problems that it has now are set against them. */
export class KnownProblems {
  readonly #left: Map<string, KnownProblem>;

  constructor(known: readonly KnownProblem[] = []) {
    this.#left = new Map(known.map((each) => [keyOf(each), each]));
  }

  /** The known problems that were not met, with the number of copies that were not. */
  get unused(): KnownProblem[] {
    return [...this.#left.values()].filter(({ count }) => count > 0);
  }

  /** How many more copies of a problem are allowed, or `undefined` if it is not known at all. */
  countOf(problem: Problem): number | undefined {
    return this.#left.get(keyOf(problem))?.count;
  }

  /** Uses up one copy of a problem, and tells whether there was one. */
  take(problem: Problem): boolean {
    const known = this.#left.get(keyOf(problem));
    if (!known?.count) return false;
    this.#left.set(keyOf(problem), { ...known, count: known.count - 1 });
    return true;
  }

  /** Uses up all that is known of a pattern, if that many copies of it are known to be undecided. */
  takeUndecided({ source, flags }: Omit<Problem, "kind">, copies: number): boolean {
    const undecided = { kind: "undecided", source, flags } as const;
    if ((this.countOf(undecided) ?? 0) < copies) return false;
    for (let copy = 0; copy < copies; copy++) this.take(undecided);
    for (const kind of RULE_NAMES) this.#left.delete(keyOf({ kind, source, flags }));
    return true;
  }
}

function keyOf({ kind, source, flags }: Problem): string {
  return `${kind} ${flags} ${source}`;
}
