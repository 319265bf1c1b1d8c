// A fix is a few edits, each of which cuts the steps on the slow input of the pattern before it. The tests of an edit run
// from the cheapest to the dearest: a few texts, counted steps, the proof that it keeps the matches, and its growth.
import type { Budget } from "../../core/limits.js";
import { type Dialect, dialectNamed } from "../../dialects/registry.js";
import type { PatternTree } from "../../pattern/tree.js";
import { type BacktrackingReport, checkRuns, degreeOf, type SlowReport } from "../check.js";
import { Search } from "../paths/search.js";
import { textOf } from "../slow-input.js";
import { countSteps } from "../step-counter.js";
import { type PatternUse, treeIn } from "../uses.js";
import { Judge, tryGuess } from "./judge.js";
import { oddTextsOf, ordinaryTextsOf, slowsOrdinaryTexts } from "./ordinary.js";
import { applied, type Edit, type Rewrite, Site } from "./site.js";

/** Which fixes are looked for. */
export interface Policy {
  readonly rewrites: readonly Rewrite[];
  readonly maxEdits: number;
  readonly maxLength: number;
  /** How many edits that leave the pattern slow are followed by others. */
  readonly maxFollowed: number;
  /** Whether an edit need only keep what the program reads of ordinary texts, and not of all. */
  readonly isNear?: boolean;
  /** Whether a pattern that is no longer slow at worst may be slower on ordinary texts. */
  readonly maySlowOrdinaryTexts?: boolean;
}

/** An edited pattern, and the edits that would each take back one of those that made it. */
interface Draft {
  readonly tree: PatternTree;
  readonly undos: readonly Edit[];
}

/** How many edits are tried in all. */
const MAX_TRIES = 600;
/** The size of the slow input on which edits are judged. */
const SIZE = 24;
/** The share of the steps that is left by an edit which ends a cause of growth, and by one which ends one of several. */
const CURED = 0.4;
const EASED = 0.8;

/** Looks for the edits of one slow pattern that lower its growth most. */
export class FixSearch {
  /** The pattern of the lowest growth so far. It stays valid if a limit ends the search. */
  best: { readonly tree: PatternTree; readonly report: BacktrackingReport };
  readonly judge: Judge;
  readonly #site: Site;
  readonly #uses: readonly PatternUse[];
  readonly #policy: Policy;
  readonly #budget: Budget;
  readonly #ordinaryTexts: readonly string[];
  readonly #tried = new Set<string>();
  #followed = 0;

  constructor(tree: PatternTree, uses: readonly PatternUse[], report: SlowReport, policy: Policy, budget: Budget) {
    this.best = { tree, report };
    this.#site = new Site(tree, report, budget);
    this.#uses = uses;
    this.#policy = policy;
    this.#budget = budget;
    const ordinary = ordinaryTextsOf(this.#site);
    const slow = textOf(report.input, 2);
    const odd = policy.isNear ? [] : [slow + ordinary[0], slow, ...oddTextsOf(this.#site)];
    this.#ordinaryTexts = ordinary;
    this.judge = new Judge(tree, uses, [...ordinary, ...odd], budget);
  }

  /** Searches until a pattern is linear, and tells whether one is. */
  run(): boolean {
    return this.#improve({ tree: this.#site.tree, undos: [] }, this.#site, this.#policy.maxEdits);
  }

  #improve(draft: Draft, site: Site, editsLeft: number): boolean {
    const stillSlow: [Draft, SlowReport][] = [];
    for (const edited of this.#fasterDrafts(draft, site)) {
      const report = this.#provedReport(draft, edited);
      if (report === undefined) continue;
      if (degreeOf(report) < degreeOf(this.best.report)) this.best = { tree: edited.tree, report };
      if (report.growth === "linear") {
        this.#dropNeedlessEdits(edited);
        return true;
      }
      if (stillSlow.push([edited, report]) >= this.#policy.maxFollowed) break;
    }
    return stillSlow.some(
      ([edited, report]) =>
        editsLeft > 1 &&
        this.#followed++ < this.#policy.maxFollowed &&
        this.#improve(edited, new Site(edited.tree, report, this.#budget), editsLeft - 1),
    );
  }

  /** The drafts, one edit on, that take fewer steps on the slow input. Those that take far fewer come first. */
  *#fasterDrafts(draft: Draft, site: Site): Generator<Draft> {
    const text = textOf(site.report.input, SIZE);
    const stepsIn = (tree: PatternTree) =>
      tryGuess(this.#budget, (trial) => countSteps(new Search(tree, tree.compiled, trial), text)) ?? Infinity;
    const stepsOf = ({ tree }: Draft) => Math.max(...this.#uses.map(({ run }) => stepsIn(treeIn(tree, run))));
    let before: number | undefined;
    const eased: Draft[] = [];
    for (const rewrite of this.#policy.rewrites) {
      for (const edit of rewrite(site)) {
        const source = applied(draft.tree.source, edit);
        this.#budget.tick(source.length);
        if (this.#tried.size >= MAX_TRIES) return yield* eased;
        if (this.#tried.has(source) || source.length > this.#policy.maxLength) continue;
        this.#tried.add(source);
        const edited = this.#edited(draft, edit);
        if (!edited || !this.judge.passesProbes(edited.tree)) continue;
        before ??= stepsOf(draft);
        const after = stepsOf(edited);
        if (after <= before * CURED) yield edited;
        else if (after <= before * EASED) eased.push(edited);
      }
    }
    yield* eased;
  }

  /** A later edit may do the work of an earlier one too. */
  #dropNeedlessEdits(draft: Draft): void {
    for (const undo of draft.undos.slice(0, -1)) {
      const undone = this.#edited({ ...draft, undos: draft.undos.filter((other) => other !== undo) }, undo);
      const report = undone && this.#provedReport(draft, undone);
      if (!undone || report?.growth !== "linear") continue;
      this.best = { tree: undone.tree, report };
      this.#dropNeedlessEdits({ ...undone, undos: undone.undos.slice(0, -1) });
      return;
    }
  }

  #edited({ tree, undos }: Draft, edit: Edit): Draft | undefined {
    const { dialect, source, flags } = tree;
    const text = applied(source, edit);
    const edited = text && tryGuess(this.#budget, () => dialectNamed(dialect as Dialect).read(text, flags));
    if (!edited || (this.judge.readsGroups && edited.groupCount !== tree.groupCount)) return undefined;
    const shift = edit.text.length - (edit.end - edit.start);
    const kept = undos.flatMap(({ start, end, text }) => {
      if (end <= edit.start) return { start, end, text };
      return start >= edit.end ? { start: start + shift, end: end + shift, text } : [];
    });
    const undo = { start: edit.start, end: edit.end + shift, text: source.slice(edit.start, edit.end) };
    return { tree: edited, undos: [...kept, undo] };
  }

  /** The growth of an edited pattern, if the policy allows it in place of the one before it. */
  #provedReport({ tree: before }: Draft, { tree }: Draft): BacktrackingReport | undefined {
    const { isNear, maySlowOrdinaryTexts } = this.#policy;
    const isSlower = (trial: Budget) => slowsOrdinaryTexts(this.#site.tree, tree, this.#ordinaryTexts, trial);
    if (!this.judge.passesProbes(tree)) return undefined;
    if (!maySlowOrdinaryTexts && tryGuess(this.#budget, isSlower) !== false) return undefined;
    const comparison = isNear ? "same" : this.judge.compare(before, tree);
    if (comparison !== "same") {
      if (comparison) this.judge.addProbe(comparison);
      return undefined;
    }
    const runs = this.#uses.map(({ run }) => run);
    const report = tryGuess(this.#budget, (trial) => checkRuns(tree, runs, trial));
    // A lower bound does not show that the growth has fallen.
    return report?.growth === "polynomial" && report.atLeast ? undefined : report;
  }
}
