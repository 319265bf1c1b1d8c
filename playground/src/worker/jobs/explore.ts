import { type Explanation, explain, type InputDialect, type Language, type Limits } from "reglang";
import { DIALECTS } from "../../dialects.js";
import { type Drawing, layOut } from "../layout.js";
import { type Notes, notesOf, type PatternInput, read, sourceOf } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";
import { termTree } from "../term-tree.js";
import { write } from "../write.js";

const MAX_TREE_ROWS = 1000;
/** The tree comes first, so `explain` gets more time than this only if it needs it to read the pattern. */
const QUICK_LIMITS = { timeoutMs: 200 };

/** Past these, a drawing is unreadable, and Graphviz, which has no time limit, may take minutes over it. */
const MAX_DRAWN = { states: 60, transitions: 200 };

interface ExploreInput {
  readonly pattern: PatternInput;
  readonly limits: Limits;
}

/** What can be read off a pattern's text. */
export interface Structure extends Pick<Explanation, "source" | "tree" | "matchLength" | "literals"> {
  /** Whether there are more nodes than `tree` holds. */
  readonly isCut: boolean;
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
  | { readonly kind: "read"; readonly notes: Notes; readonly structure: Structure | undefined }
  | { readonly kind: "shortest"; readonly outcome: Outcome<string | undefined> }
  | { readonly kind: "count"; readonly outcome: Outcome<string> }
  | { readonly kind: "form"; readonly dialect: InputDialect; readonly outcome: Outcome<string> }
  | { readonly kind: "automaton"; readonly outcome: Outcome<Automaton> };

/** Describes one pattern, the quickest facts first. A count is in decimal digits, or `"infinite"`. */
export async function* exploreJob({ pattern, limits }: ExploreInput): AsyncGenerator<ExploreUpdate> {
  const reading = read(pattern);
  const { value: language, problem } = reading;
  const isWellFormed = problem === undefined || problem.kind === "unsupported";
  yield {
    kind: "read",
    notes: notesOf(reading),
    structure: isWellFormed ? (structureOf(pattern, QUICK_LIMITS) ?? structureOf(pattern, limits)) : undefined,
  };
  if (!language) return;

  yield { kind: "shortest", outcome: attempt(() => language.example(limits)) };
  for (const dialect of Object.keys(DIALECTS) as InputDialect[]) {
    if (dialect === pattern.dialect) continue;
    yield { kind: "form", dialect, outcome: attempt(() => write(language, dialect, limits)) };
  }
  yield { kind: "count", outcome: attempt(() => String(language.count(limits))) };
  yield { kind: "automaton", outcome: await automatonOf(language, limits) };
}

function structureOf(pattern: PatternInput, limits: Limits): Structure | undefined {
  const written = sourceOf(pattern);
  const { value } = attempt(
    (): Omit<Structure, "source" | "isCut"> =>
      written ? explain(written, limits) : { tree: termTree(pattern.source) },
  );
  if (!value) return undefined;
  const { tree, matchLength, literals } = value;
  const isCut = tree.length > MAX_TREE_ROWS;
  return { source: pattern.source, tree: tree.slice(0, MAX_TREE_ROWS), isCut, matchLength, literals };
}

async function automatonOf(language: Language, limits: Limits): Promise<Outcome<Automaton>> {
  const { value: dfa, problem } = attempt(() => language.toDfa(limits));
  if (problem) return { problem };
  const [stateCount, transitionCount] = [dfa.stateCount, dfa.transitions().length];
  const fits = stateCount <= MAX_DRAWN.states && transitionCount <= MAX_DRAWN.transitions;
  return { value: { stateCount, transitionCount, drawing: fits ? await layOut(dfa.toDot()) : undefined } };
}
