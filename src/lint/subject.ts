import { type BacktrackingReport, checkRuns, degreeOf } from "../backtracking/check.js";
import { modeOfUse, type PatternUse } from "../backtracking/uses.js";
import { LimitError, PatternError, ReglangError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { dialectNamed, treeOf } from "../dialects/registry.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { type Match, MatchFinder } from "../matches/execution/match-finder.js";
import { type Place, replaced } from "../pattern/places.js";
import { Samples } from "../pattern/samples.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import { anchoredTree } from "./anchoring.js";
import type { LintFinding } from "./finding.js";
import type { PatternText, Use, UsedPattern } from "./uses.js";

/** Gives the matches in a text, in one use. */
export type Search = (text: string) => Match[];

/** The time is that of all questions together, and the states are those of each. */
export interface LintSettings extends Limits {
  /** Growth that is harmless on texts up to this length is no finding. */
  readonly maxInputLength?: number;
  /** Whether a fix may add a lookbehind. It may by default. */
  readonly lookbehind?: boolean;
}

/** The pattern that is being linted, and the questions that rules ask about edits of it. Each holds in all its uses. */
export class Subject {
  readonly pattern: UsedPattern;
  readonly tree: PatternTree;
  readonly settings: LintSettings;
  /** The uses in which a claim about matches must hold. A piece of a larger pattern may start anywhere, and need to go on. */
  readonly uses: readonly Use[];
  readonly #clock: Budget;
  readonly #samples: Samples;
  readonly #growths = new Map<string, BacktrackingReport>();
  #search: Search | undefined;

  /** Throws a `PatternError` if the pattern is invalid. */
  constructor(pattern: UsedPattern, settings: LintSettings = {}) {
    this.pattern = pattern;
    this.settings = settings;
    this.uses =
      pattern.escape?.piece === "seen" ? [...new Set<Use>([...pattern.uses, "sticky", "whole"])] : pattern.uses;
    this.#clock = new Budget(settings);
    this.tree = treeOf(pattern, settings);
    this.#samples = new Samples(this.tree.written);
  }

  /** The place of the whole pattern. */
  get root(): Place {
    return { node: this.tree.written, parent: undefined, index: 0, isInLook: false };
  }

  /** The search of the pattern as it is written. */
  get search(): Search {
    this.#search ??= this.searchOf(this.tree.written);
    return this.#search;
  }

  /** Each use, with the most that is read of its result. Code that is not seen may read anything. */
  get patternUses(): PatternUse[] {
    const { runs = [], escape: escaping } = this.pattern;
    const reads = new Set(runs.map((run) => (run.from ? "anything" : run.reads)));
    const isSeen = escaping === undefined && runs.length > 0;
    const readsGroups = !isSeen || [...reads].some((each) => each !== "test" && each !== "span");
    return this.uses.map((run) => ({ run, reads: readsGroups ? "groups" : reads.has("span") ? "span" : "test" }));
  }

  /** How slow the pattern can be, in the worst of its uses. */
  get growth(): BacktrackingReport {
    return this.growthOf(this.pattern.source);
  }

  /** The answer to one question, which has all the states to itself and shares the time with the others. */
  ask<Answer>(question: (limits: Limits) => Answer): Answer {
    this.#checkClock();
    try {
      return question(this.#clock.remainder);
    } catch (error) {
      // The error would name what was left of the time, and not the limit.
      if (error instanceof LimitError && error.limit === "timeoutMs") this.#checkClock();
      throw error;
    }
  }

  /** The answer to a question that only saves time or adds to a finding, if the limits allow one. */
  attempt<Answer>(question: () => Answer): Answer | undefined {
    try {
      this.#checkClock();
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
    // A spread would have the compiled tree built, which an edit does not need.
    const { dialect, source, flags, codeUnits, global, alphabet, semantics } = this.tree;
    const sticky = this.tree.sticky && use !== "sticky";
    const facts = { dialect, source, flags, codeUnits, sticky, global, alphabet, semantics };
    return anchoredTree({ ...facts, groupCount, written: root, compiled: this.tree.compile?.(root) ?? root }, use);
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
  areSame(left: PatternNode, right: PatternNode, groupCount?: number, uses = this.uses): boolean {
    return uses.every((use) =>
      this.#compare(this.treeIn(use, left, groupCount), this.treeIn(use, right, groupCount), use),
    );
  }

  /** Whether another text is valid and has the same matches and groups. Only a text shows all that an engine would do. */
  isSameAs(source: string, flags = this.pattern.flags): boolean {
    try {
      const other = this.read({ dialect: this.pattern.dialect, source, flags });
      return this.uses.every((use) => this.#compare(anchoredTree(this.tree, use), anchoredTree(other, use), use));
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
    return { source: source || dialectNamed(dialect).emptySource, flags };
  }

  /** Whether the time of another text grows faster. */
  isSlower(source: string): boolean {
    const degree = degreeOf(this.growthOf(source));
    return degree > 1 && degree > degreeOf(this.growth);
  }

  /** How slow a text of the pattern can be, in the worst of its uses. */
  growthOf(source: string, flags = this.pattern.flags): BacktrackingReport {
    return remember(this.#growths, `${flags} ${source}`, () => {
      const tree = this.read({ dialect: this.pattern.dialect, source, flags });
      return this.ask((limits) => checkRuns(tree, this.pattern.uses, new Budget(limits)));
    });
  }

  /** A rule's own work between two questions takes as long as the pattern is, so the clock is looked at every time. */
  #checkClock(): void {
    this.#clock.tick(Number.MAX_SAFE_INTEGER);
  }

  #compare(left: PatternTree, right: PatternTree, use: Use): boolean {
    return this.ask((limits) => compareTrees(left, right, modeOfUse(use), new Budget(limits))).relation === "same";
  }
}
