import { dialectNamed } from "../dialects/registry.js";
import { identityOf, type Use, type UsedPattern, usesOfFlags } from "../lint/uses.js";
import type { FoundPattern } from "./found.js";
import { groupBy } from "./group.js";

/** One version of a file. */
export interface Version {
  readonly text: string;
  readonly patterns: readonly FoundPattern[];
}

/** The patterns of a version that have no partner in their own file. */
export interface Leftovers extends Version {
  /** The whole file was added or deleted. */
  readonly isWhole: boolean;
}

/** What became of a file's patterns. Those that only moved are in none of these. */
export interface Pairing {
  /** In the order of the new file. */
  readonly changed: readonly (readonly [before: FoundPattern, after: FoundPattern])[];
  readonly removed: readonly FoundPattern[];
  readonly added: readonly FoundPattern[];
}

interface Entry {
  readonly pattern: FoundPattern;
  /** Equal for patterns that are written alike and run alike. */
  readonly identity: string;
  /** The code before it on its line, which mostly holds its name. */
  readonly label: string;
  partner?: Entry;
}

/** Two patterns with different labels and neighbours must be this much alike, from 0 to 1, to be one that was edited. */
const MIN_LIKENESS = 0.5;
/** How many candidates on each side of the expected place are weighed, which keeps a rewritten file from being quadratic. */
const REACH = 50;

const WIDER_USES: Partial<Record<Use, Use>> = { first: "all", start: "sticky" };

/** Pairs each edited pattern with its earlier self, by what stayed the same: its label, its neighbours, or its text. */
export function pairPatterns(before: Version, after: Version): Pairing {
  const [olds, news] = [entriesOf(before), entriesOf(after)];
  pairByKey(olds, news, ({ label, identity }) => `${label}\n${identity}`, false);
  // A name that is unique in both versions outweighs equal text, so two names that swap patterns are two edits.
  pairByName(olds, news, /\w/);
  pairByKey(olds, news, ({ identity }) => identity, false);
  const [oldGaps, newGaps] = [gapsOf(olds, (entry) => entry), gapsOf(news, (entry) => entry.partner)];
  pairByLikeness(unpaired(olds), unpaired(news));
  // What is left between the same neighbours, in equal numbers, was rewritten in place.
  for (const [neighbour, gap] of newGaps) {
    for (const keyOf of [({ label }: Entry) => label, () => ""])
      pairByKey(oldGaps.get(neighbour) ?? [], gap, keyOf, true);
  }
  return pairingOf(olds, news);
}

/**
 * Pairs the patterns that left one file with those that came into another: by their text, or by a name that they are given.
 * Between a deleted file and a new one, which may be one that was renamed, likeness is enough.
 */
export function pairAcrossFiles(before: readonly Leftovers[], after: readonly Leftovers[]): Pairing {
  const [oldFiles, newFiles] = [before, after].map((files) =>
    files.map((file) => ({ ...file, entries: entriesOf(file) })),
  );
  const [olds, news] = [oldFiles, newFiles].map((files) => files.flatMap(({ entries }) => entries));
  pairByKey(olds, news, ({ identity }) => identity, false);
  pairByName(olds, news, /\w=(?:[\w.:]+\()?$/);
  const inWholeFiles = (files: typeof oldFiles) =>
    files.flatMap(({ isWhole, entries }) => (isWhole ? unpaired(entries) : []));
  pairByLikeness(inWholeFiles(oldFiles), inWholeFiles(newFiles));
  return pairingOf(olds, news);
}

function pairingOf(olds: readonly Entry[], news: readonly Entry[]): Pairing {
  const isEdited = ({ partner, pattern }: Entry) =>
    partner !== undefined &&
    (sharedUses(partner.pattern, pattern).length === 0 || textOf(partner.pattern) !== textOf(pattern));
  return {
    changed: news.filter(isEdited).map(({ partner, pattern }) => [(partner as Entry).pattern, pattern]),
    removed: unpaired(olds).map(({ pattern }) => pattern),
    added: unpaired(news).map(({ pattern }) => pattern),
  };
}

/**
 * The ways in which both versions are run. One more call of a pattern elsewhere is no change to it. Nor is it one to compile
 * a pattern first, which makes its uses wider. That is not so where a flag of the pattern chooses its mode.
 */
export function sharedUses(before: UsedPattern, after: UsedPattern): Use[] {
  if (usesOfFlags(before.flags)[0] !== usesOfFlags(after.flags)[0] && before.uses[0] !== after.uses[0]) return [];
  const choosesMode = dialectNamed(after.dialect).flags.includes("g");
  const kindOf = (use: Use) => (choosesMode ? use : (WIDER_USES[use] ?? use));
  return after.uses.filter((use) => before.uses.map(kindOf).includes(kindOf(use)));
}

function textOf(pattern: UsedPattern): string {
  return identityOf({ ...pattern, uses: [] });
}

function entriesOf({ text, patterns }: Version): Entry[] {
  return patterns.map((pattern, index) => {
    const { start } = pattern;
    const context = text.slice(Math.max(patterns[index - 1]?.end ?? 0, start - 200), start);
    // A pattern that starts its line has its name on the line before.
    const label = context.trimEnd().split("\n").at(-1)?.replace(/\s+/g, "") ?? "";
    return { pattern, identity: identityOf(pattern), label };
  });
}

function unpaired(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry) => entry.partner === undefined);
}

function pair(old: Entry, next: Entry): void {
  old.partner = next;
  next.partner = old;
}

/** Pairs by the labels of some form that are unique in both versions. */
function pairByName(olds: Entry[], news: Entry[], form: RegExp): void {
  const labelCounts = [olds, news].map((entries) => groupBy(entries, ({ label }) => label));
  const isNamed = ({ label }: Entry) => form.test(label) && labelCounts.every((each) => each.get(label)?.length === 1);
  pairByKey(olds.filter(isNamed), news.filter(isNamed), ({ label }) => label, false);
}

function pairByKey(olds: Entry[], news: Entry[], keyOf: (entry: Entry) => string, needsEqualNumbers: boolean): void {
  const candidates = groupBy(unpaired(olds), keyOf);
  for (const [key, group] of groupBy(unpaired(news), keyOf)) {
    const earlier = candidates.get(key) ?? [];
    if (needsEqualNumbers && earlier.length !== group.length) continue;
    for (const [index, entry] of group.slice(0, earlier.length).entries()) pair(earlier[index], entry);
  }
}

/** The unpaired entries, under the old entry of the paired one before them. */
function gapsOf(entries: Entry[], oldOf: (entry: Entry) => Entry | undefined): Map<Entry | undefined, Entry[]> {
  let neighbour: Entry | undefined;
  const gaps = new Map<Entry | undefined, Entry[]>();
  for (const entry of entries) {
    if (entry.partner) neighbour = oldOf(entry);
    else if (!gaps.get(neighbour)?.push(entry)) gaps.set(neighbour, [entry]);
  }
  return gaps;
}

function pairByLikeness(olds: Entry[], news: Entry[]): void {
  const oldPairs = olds.map(letterPairsOf);
  const candidates = news.flatMap((next, index) => {
    const pairs = letterPairsOf(next);
    const first = Math.max(0, Math.round((index * olds.length) / news.length) - REACH);
    return olds
      .slice(first, first + 2 * REACH)
      .map((old, at) => ({ old, next, score: likeness(oldPairs[first + at], pairs) }))
      .filter(({ score }) => score >= MIN_LIKENESS);
  });
  for (const { old, next } of candidates.sort((a, b) => b.score - a.score)) {
    if (!old.partner && !next.partner) pair(old, next);
  }
}

function letterPairsOf({ pattern: { source } }: Entry): Set<string> {
  return new Set(Array.from({ length: source.length + 1 }, (_, at) => source.slice(Math.max(0, at - 1), at + 1)));
}

/** Dice's coefficient. */
function likeness(left: Set<string>, right: Set<string>): number {
  let shared = 0;
  for (const each of left) if (right.has(each)) shared++;
  return (2 * shared) / (left.size + right.size);
}
