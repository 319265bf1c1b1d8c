import { CODE_POINTS, isHighSurrogate, isLowSurrogate } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { characterAfter } from "../../pattern/anchors.js";
import { Bounds } from "../../pattern/backreferences/bounds.js";
import { simplified } from "../../pattern/backreferences/simplify.js";
import { withAtomicRepeats } from "../../pattern/build.js";
import { refusalOf } from "../../pattern/meaning.js";
import { proceduralNodesOf } from "../../pattern/procedural.js";
import type { PatternTree } from "../../pattern/tree.js";
import { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import type { Guard } from "../automaton/step.js";
import { CaptureRun } from "./capture-run.js";
import { Procedures } from "./procedures.js";
import { Run } from "./run.js";
import { StepIndex } from "./step-index.js";

/** Where the whole match is, and then each group, in UTF-16 code units. A group that took no part is `undefined`. */
export type Match = readonly (readonly [start: number, end: number] | undefined)[];

/** What a search finds: the first match from an index on, every match in turn, or the one that starts at the index. */
export type Mode = "first" | "all" | "sticky";

/** Finds the matches of one pattern, in any number of texts. */
export class MatchFinder {
  readonly #tree: PatternTree;
  readonly #index: StepIndex;
  readonly #start: State;
  readonly #tagCount: number;
  readonly #carriesCaptures: boolean;
  readonly #procedures: Procedures | undefined;
  readonly #outline: MatchFinder;
  /** Whether a match can start with each character past the start of the text, or `null` if it never starts there. */
  #laterStarts: Uint8Array | null | undefined = undefined;
  #firstCharacters: IntervalSet | undefined = undefined;

  constructor(tree: PatternTree, budget: Budget) {
    this.#carriesCaptures = refusalOf(tree) !== undefined;
    const root = this.#carriesCaptures ? withAtomicRepeats(simplified(tree)) : simplified(tree);
    const automaton = new OrderedAutomaton(root, tree.source, tree.semantics, budget);
    // The first steps of a wide pattern can depend on its captures, so those of its upper bound stand in for them.
    this.#outline = this.#carriesCaptures
      ? new MatchFinder({ ...tree, compiled: new Bounds(tree).relaxed(root, "upper") }, budget)
      : this;
    const isProcedural = this.#carriesCaptures && proceduralNodesOf(root).length > 0;
    this.#procedures = isProcedural ? new Procedures(root, tree.source, automaton.states) : undefined;
    this.#tree = tree;
    this.#index = new StepIndex(automaton);
    this.#start = automaton.states.matching([root]);
    this.#tagCount = 2 * tree.groupCount + 2;
  }

  /** How many states it holds. */
  get size(): number {
    return this.#index.automaton.states.size;
  }

  /** The matches from `index` on. An index inside a character stands for the start of that character. */
  find(text: string, mode: Mode, index: number, budget: Budget): Match[] {
    const matches: Match[] = [];
    this.visit(text, mode, index, budget, (match) => {
      budget.addStates(matches.length % MATCHES_PER_CHARGE === 0 ? this.#tagCount : 0);
      matches.push(match);
      return true;
    });
    return matches;
  }

  /** Like `find`, but it keeps no match: it gives each to `wantsMore`, for as long as that says so. */
  visit(text: string, mode: Mode, index: number, budget: Budget, wantsMore: (match: Match) => boolean): void {
    const { codeUnits, sticky, semantics } = this.#tree;
    const run = this.#runOn(text, budget);
    const advance = (at: number): number => at + (characterAfter(text, at, codeUnits) > 0xffff ? 2 : 1);
    const splitsPair =
      !codeUnits && isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
    const scans = !sticky && mode !== "sticky";
    let lastEnd = -1;
    let mustConsume = false;
    let searchStart = splitsPair ? index - 1 : index;
    for (let at = searchStart; at <= text.length; ) {
      const tags = run.match(this.#start, at, this.#tagCount, mustConsume ? at + 1 : 0, searchStart);
      if (tags === undefined) {
        // After a retry that fails, a new search starts at the next character.
        if (mustConsume) searchStart = at = advance(at);
        else if (!scans) break;
        else if (this.#procedures?.hasVerbs) at = Math.max(advance(at), run.resumesAt ?? 0);
        else at = this.#outline.#nextCandidate(text, advance(at));
        mustConsume = false;
        continue;
      }
      const isEmpty: boolean = tags[1] === tags[0];
      const isSkipped = isEmpty && at === lastEnd && semantics.emptyMatch === "skips";
      if (!(isSkipped || wantsMore(matchOf(tags))) || mode !== "all") break;
      searchStart = lastEnd = tags[1];
      mustConsume = isEmpty && semantics.emptyMatch === "retries";
      at = isEmpty && !mustConsume ? advance(at) : lastEnd;
    }
  }

  /** Whether some path from `index` ends at `minEnd` or later, whatever its priority. */
  reaches(text: string, index: number, minEnd: number, budget: Budget): boolean {
    return this.#runOn(text, budget).match(this.#start, index, this.#tagCount, minEnd, index) !== undefined;
  }

  /** The characters with which a match that is not empty may start. */
  firstCharacters(budget: Budget): IntervalSet {
    const { automaton } = this.#outline.#index;
    automaton.budget = budget;
    this.#firstCharacters ??= IntervalSet.unionAll(
      automaton.stepsOf(this.#outline.#start).flatMap(({ set }) => set ?? []),
    );
    return this.#firstCharacters;
  }

  #runOn(text: string, budget: Budget): Pick<CaptureRun, "match" | "resumesAt"> {
    const { automaton } = this.#index;
    automaton.budget = this.#outline.#index.automaton.budget = budget;
    return this.#carriesCaptures
      ? new CaptureRun(automaton, this.#tree, text, budget, this.#procedures)
      : new Run(this.#index, text, this.#tree.codeUnits, budget);
  }

  /** The first place from `from` on, which is past the start of the text, at which a match may start. */
  #nextCandidate(text: string, from: number): number {
    if (this.#laterStarts === undefined) this.#laterStarts = this.#findLaterStarts();
    const starts = this.#laterStarts;
    if (starts === null) return text.length + 1;
    let at = from;
    while (at < text.length && starts[Math.min(text.charCodeAt(at), NOT_ASCII)] === 0) at++;
    return at;
  }

  #findLaterStarts(): Uint8Array | null {
    const isAtTextStart = (guard: Guard) => guard.kind === "anchor" && guard.node.anchor.type === "textStart";
    const steps = this.#index.automaton.stepsOf(this.#start).filter(({ guards }) => !guards.some(isAtTextStart));
    if (steps.length === 0) return null;
    const first = IntervalSet.unionAll([...new Set(steps.map(({ set }) => set ?? CODE_POINTS))]);
    return Uint8Array.from({ length: NOT_ASCII + 1 }, (_, code) =>
      Number(code < NOT_ASCII ? first.has(code) : (first.max ?? 0) >= code),
    );
  }
}

/** Stands for every character from here up. */
const NOT_ASCII = 0x80;

/** So many matches take the memory of one state for each of their tags. */
const MATCHES_PER_CHARGE = 4;

function matchOf(tags: readonly number[]): Match {
  const match: (readonly [number, number] | undefined)[] = [];
  for (let tag = 0; tag < tags.length; tag += 2) match.push(tags[tag] < 0 ? undefined : [tags[tag], tags[tag + 1]]);
  return match;
}
