import { type BacktrackingReport, checkTree } from "../backtracking/check.js";
import { LimitError, PatternError, ReglangError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { treeOf } from "../dialects/registry.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { type Match, MatchFinder, type Mode } from "../matches/execution/match-finder.js";
import { sequence } from "../pattern/build.js";
import { type Place, replaced } from "../pattern/places.js";
import { Samples } from "../pattern/samples.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import type { LintFinding } from "./finding.js";
import { degreeOf } from "./growth.js";
import { type Anchored, forMatches, forSearch, type PatternText, type Use, type UsedPattern } from "./uses.js";

/** Gives the matches in a text, in one use. */
export type Search = (text: string) => Match[];

/** The time is that of all questions together, and the states are those of each. */
export interface LintLimits extends Limits {
  /** How many steps of a `Budget` the search for a slow pattern's fix may take. */
  readonly fixSteps?: { readonly polynomial: number; readonly exponential: number };
}

interface Growth {
  readonly result: BacktrackingReport;
  readonly search: Anchored;
}

const TEXT_START: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textStart" } };
const TEXT_END: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textEnd" } };
/** What it costs at least to start a question, in the steps of a `Budget`. */
const QUESTION_STEPS = 1000;

/** The pattern that is being linted, and the questions that rules ask about edits of it. Each holds in all its uses. */
export class Subject {
  readonly pattern: UsedPattern;
  readonly tree: PatternTree;
  readonly fixSteps: LintLimits["fixSteps"];
  readonly #clock: Budget;
  readonly #samples: Samples;
  readonly #growths = new Map<string, Growth>();
  #search: Search | undefined;

  /** Throws a `PatternError` if the pattern is invalid. */
  constructor(pattern: UsedPattern, limits: LintLimits | undefined) {
    this.pattern = pattern;
    this.fixSteps = limits?.fixSteps;
    this.#clock = new Budget(limits);
    this.tree = treeOf(pattern, limits);
    this.#samples = new Samples(this.tree.written);
  }

  /** The search of the pattern as it is written. */
  get search(): Search {
    this.#search ??= this.searchOf(this.tree.written);
    return this.#search;
  }

  /** The answer to one question, which has all the states to itself and shares the time with the others. */
  ask<Answer>(question: (limits: Limits) => Answer): Answer {
    this.#clock.tick(QUESTION_STEPS);
    try {
      return question(this.#clock.remainder);
    } catch (error) {
      // The error would name what was left of the time, and not the limit.
      if (error instanceof LimitError && error.limit === "timeoutMs") this.#clock.tick(Number.MAX_SAFE_INTEGER);
      throw error;
    }
  }

  /** The answer to a question that only saves time or adds to a finding, if the limits allow one. */
  attempt<Answer>(question: () => Answer): Answer | undefined {
    try {
      return question();
    } catch (error) {
      if (error instanceof ReglangError) return undefined;
      throw error;
    }
  }

  /** The tree of a text in the pattern's dialect. */
  read(text: PatternText): PatternTree {
    const isOwn = text.source === this.pattern.source && text.flags === this.pattern.flags;
    return isOwn ? this.tree : this.ask((limits) => treeOf(text, limits));
  }

  /** The tree of an edit of the written pattern, with the anchors of a use. */
  treeIn(use: Use, root: PatternNode, groupCount = this.tree.groupCount): PatternTree {
    const { dialect, source, flags, codeUnits, sticky, global, alphabet, semantics } = this.tree;
    const edited =
      use === "start" ? sequence([TEXT_START, root]) : use === "whole" ? sequence([TEXT_START, root, TEXT_END]) : root;
    const scans = use === "sticky" || !sticky;
    return {
      dialect,
      source,
      flags,
      codeUnits,
      sticky: !scans,
      global,
      alphabet,
      semantics,
      groupCount,
      written: edited,
      compiled: edited,
    };
  }

  /** The search of an edit, in the first use. What a scan finds in the use `sticky` is found at that place too. */
  searchOf(root: PatternNode, groupCount?: number): Search {
    const [use] = this.pattern.uses;
    const finder = this.ask((limits) => new MatchFinder(this.treeIn(use, root, groupCount), new Budget(limits)));
    return (text) => this.ask((limits) => finder.find(text, use === "all" ? "all" : "first", 0, new Budget(limits)));
  }

  /** The first sample through a place that passes a test. */
  findSample(place: Place, passes: (text: string) => boolean): string | undefined {
    for (const text of this.#samples.through(place)) if (passes(text)) return text;
    return undefined;
  }

  /** Whether a sample shows that a replacement changes some match. Most do, and this is far cheaper than a proof. */
  isSeenToMatter(place: Place, replacement: PatternNode): boolean {
    const findDifference = () => {
      const edited = this.searchOf(replaced(place, replacement));
      return this.findSample(place, (text) => JSON.stringify(edited(text)) !== JSON.stringify(this.search(text)));
    };
    return this.attempt(findDifference) !== undefined;
  }

  /** Whether two edits have the same matches and groups. */
  areSame(left: PatternNode, right: PatternNode, groupCount?: number): boolean {
    return this.pattern.uses.every((use) =>
      this.#compare(
        this.treeIn(use, left, groupCount),
        this.treeIn(use, right, groupCount),
        use === "start" || use === "whole" ? "first" : use,
      ),
    );
  }

  /** Whether another text is valid and has the same matches and groups. Only a text shows all that an engine would do. */
  isSameAs(source: string, flags = this.pattern.flags): boolean {
    try {
      return this.pattern.uses.every((use) => {
        const [[left, mode], [right]] = [this.pattern, { ...this.pattern, source, flags }].map((each) =>
          forMatches(each, use),
        );
        return this.#compare(this.read(left), this.read(right), mode);
      });
    } catch (error) {
      if (error instanceof PatternError) return false;
      throw error;
    }
  }

  /** The source with a stretch replaced. */
  edited(start: number, end: number, text: string): string {
    const { source } = this.pattern;
    return source.slice(0, start) + text + source.slice(end);
  }

  /** Another text as a fix, if it has the same matches and groups and is no slower. */
  fixOf(source: string): LintFinding["fix"] {
    const { dialect, flags } = this.pattern;
    if (!this.isSameAs(source) || this.isSlower(source)) return undefined;
    // An empty literal would start a comment.
    return { source: source === "" && dialect === "js" ? "(?:)" : source, flags };
  }

  /** Whether the time of another text grows faster. */
  isSlower(source: string): boolean {
    const degree = degreeOf(this.growthOf(source).result);
    return degree > 1 && degree > degreeOf(this.growthOf(this.pattern.source).result);
  }

  /** How slow a text of the pattern can be in the worst of its uses, and the pattern that is run there. */
  growthOf(source: string, flags = this.pattern.flags): Growth {
    return remember(this.#growths, `${flags} ${source}`, () => {
      const growths = this.pattern.uses.map((use) => {
        const search = forSearch({ ...this.pattern, source, flags }, use);
        return { search, result: this.ask((limits) => checkTree(this.read(search), new Budget(limits))) };
      });
      return growths.reduce((worst, growth) => (degreeOf(growth.result) > degreeOf(worst.result) ? growth : worst));
    });
  }

  #compare(left: PatternTree, right: PatternTree, mode: Mode): boolean {
    return this.ask((limits) => compareTrees(left, right, mode, new Budget(limits))).relation === "same";
  }
}
