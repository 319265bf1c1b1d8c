import type { Language, Limits } from "reglang";
import { type Drawing, layOut } from "../layout.js";
import { type Dialect, type PatternInput, readPattern } from "../pattern.js";
import { attempt, type Outcome, type Problem } from "../problem.js";
import type { Tree } from "../trees/tree.js";
import { treeOf } from "../trees/tree-of.js";

/** Past these, a drawing is unreadable, and Graphviz, which has no time limit, may take minutes over it. */
const MAX_DRAWN = { states: 60, transitions: 200 };

const WRITERS: Readonly<Record<Dialect, (language: Language, limits: Limits) => string>> = {
  js: (language, limits) => String(language.toRegExp(limits)),
  rust: (language, limits) => language.toRust(limits),
  smt: (language, limits) => language.toSmt(limits),
};

interface ExploreInput {
  readonly pattern: PatternInput;
  readonly limits: Limits;
}

/** A minimal automaton. */
export interface Automaton {
  readonly stateCount: number;
  readonly transitionCount: number;
  /** `undefined` if it is too large to draw. */
  readonly drawing: Drawing | undefined;
}

/** One fact about a pattern. `read` comes first, and is the last if it has a problem. */
export type ExploreUpdate =
  | { readonly kind: "read"; readonly problem: Problem | undefined; readonly tree: Tree | undefined }
  | { readonly kind: "shortest"; readonly outcome: Outcome<string | undefined> }
  | { readonly kind: "count"; readonly outcome: Outcome<string> }
  | { readonly kind: "form"; readonly dialect: Dialect; readonly outcome: Outcome<string> }
  | { readonly kind: "automaton"; readonly outcome: Outcome<Automaton> };

/** Describes one pattern, the quickest facts first. A count is in decimal digits, or `"infinite"`. */
export async function* exploreJob({ pattern, limits }: ExploreInput): AsyncGenerator<ExploreUpdate> {
  const { value: language, problem } = readPattern(pattern);
  const isWellFormed = problem === undefined || problem.kind === "unsupported";
  yield { kind: "read", problem, tree: isWellFormed ? treeOf(pattern) : undefined };
  if (!language) return;

  yield { kind: "shortest", outcome: attempt(() => language.example(limits)) };
  for (const dialect of Object.keys(WRITERS) as Dialect[]) {
    if (dialect === pattern.dialect) continue;
    yield { kind: "form", dialect, outcome: attempt(() => WRITERS[dialect](language, limits)) };
  }
  yield { kind: "count", outcome: attempt(() => String(language.count(limits))) };
  yield { kind: "automaton", outcome: await automatonOf(language, limits) };
}

async function automatonOf(language: Language, limits: Limits): Promise<Outcome<Automaton>> {
  const { value: dfa, problem } = attempt(() => language.toDfa(limits));
  if (problem) return { problem };
  const [stateCount, transitionCount] = [dfa.stateCount, dfa.transitions().length];
  const fits = stateCount <= MAX_DRAWN.states && transitionCount <= MAX_DRAWN.transitions;
  return { value: { stateCount, transitionCount, drawing: fits ? await layOut(dfa.toDot()) : undefined } };
}
