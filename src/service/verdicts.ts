import { memoizedLoopsOf } from "../backtracking/memoized.js";
import { type ErrorData, errorDataOf } from "../core/error-data.js";
import { ReglangError } from "../core/errors.js";
import { remember } from "../core/remember.js";
import { dialectNamed, treeOf } from "../dialects/registry.js";
import type { LintFinding } from "../lint/finding.js";
import { Inspection } from "../lint/inspection.js";
import type { RuleName } from "../lint/names.js";
import type { LintSettings } from "../lint/subject.js";
import { factsOf, identityOf, type UsedPattern } from "../lint/uses.js";
import { likenessOf } from "./likeness.js";

/** A `Verdict` as plain data. */
export interface PlainVerdict {
  readonly findings: readonly LintFinding[];
  readonly error?: ErrorData;
}

/** A finding with its fix, and how a real engine that departs from its standard may run that fix otherwise. */
export interface Remedied {
  readonly finding: LintFinding;
  readonly departure?: string;
}

/** A pattern that lacks a member is like no other. */
export interface Likeness {
  readonly meaning?: string;
  readonly speed?: string;
}

/** An editor runs for days, so what is remembered is bounded. */
const MAX_KEPT = 20_000;
const MAX_KEPT_LIKENESSES = 1000;

/** Remembers what the rules say of patterns, which come again in other files, after each fix and after each edit. */
export class Verdicts {
  readonly #settings: LintSettings;
  readonly #verdicts = new Map<string, PlainVerdict>();
  readonly #likenesses = new Map<string, Likeness>();
  readonly #remedies = new WeakMap<LintFinding, Remedied>();
  /** Questions about one pattern come in turn, and share what they find out. */
  #latest: { readonly key: string; readonly inspection: Inspection } | undefined;

  constructor(settings: LintSettings) {
    this.#settings = settings;
  }

  /** What some rules find in a pattern, with no search for fixes. */
  verdictOn(pattern: UsedPattern, rules: readonly RuleName[]): PlainVerdict {
    const key = `${rules} ${keyOf(pattern)}`;
    const known = this.#verdicts.get(key);
    if (known) return known;
    const { findings, error } = this.#inspectionOf(pattern).verdict(rules);
    const verdict = { findings, error: error && errorDataOf(error) };
    if (this.#verdicts.size >= MAX_KEPT) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  /** Texts that two patterns share only if the rules must say the same of them: those about speed, and all the others. */
  likenessOf(pattern: UsedPattern): Likeness {
    if (this.#likenesses.size >= MAX_KEPT_LIKENESSES) this.#likenesses.clear();
    return remember(this.#likenesses, identityOf(pattern), () => {
      try {
        const { tree } = this.#inspectionOf(pattern).subject;
        const meaning = likenessOf(tree);
        // Only a limit on the input lets an engine's own speed decide a finding.
        const { stepsPerSecond, engine } = dialectNamed(pattern.dialect);
        const pace = this.#settings.maxInputLength && stepsPerSecond;
        const hasShortcuts = tree.laterStarts === "lines" || engine?.searched || memoizedLoopsOf(tree).size > 0;
        const speed = hasShortcuts ? undefined : meaning && `${pace} ${tree.laterStarts} ${meaning}`;
        return { meaning, speed: tree.semantics.backtracks ? speed : "linear" };
      } catch (error) {
        if (error instanceof ReglangError) return {};
        throw error;
      }
    });
  }

  /** One of a pattern's findings, after the search for its fix. */
  remedy(pattern: UsedPattern, bare: LintFinding): Remedied {
    const known = this.#remedies.get(bare);
    if (known) return known;
    const inspection = this.#inspectionOf(pattern);
    const finding = inspection.withRemedy(bare);
    const { findDeparture } = dialectNamed(pattern.dialect);
    const { fix } = finding;
    const remedied = {
      finding,
      departure: fix && findDeparture?.(inspection.subject.tree, treeOf({ ...pattern, ...fix })),
    };
    this.#remedies.set(bare, remedied);
    return remedied;
  }

  /** Ends a run of questions, so that a later one does not find its time already spent. */
  pause(): void {
    if (this.#settings.timeoutMs !== Infinity) this.#latest = undefined;
  }

  #inspectionOf(pattern: UsedPattern): Inspection {
    const key = keyOf(pattern);
    if (this.#latest?.key !== key) this.#latest = { key, inspection: new Inspection(pattern, this.#settings) };
    return this.#latest.inspection;
  }
}

/** All that the rules may ask of a pattern, without its places. */
function keyOf(pattern: UsedPattern): string {
  const { runs = [], escape: escaping } = pattern;
  const facts = new Set(runs.map(factsOf));
  return `${escaping && [escaping.piece, escaping.isExpectation]} ${[...facts].sort()} ${identityOf(pattern)}`;
}
