// Which chain of an old version became which of a new one.
import { groupBy } from "../group.js";
import { codeOf, type FoundChain, type FoundStep } from "./chain.js";

/** One version of a file. */
export interface ChainVersion {
  readonly text: string;
  readonly chains: readonly FoundChain[];
}

/** Steps that are all understood, and what became of them. One of the two may be empty. */
export interface ChainEdit {
  readonly before: readonly FoundStep[];
  readonly after: readonly FoundStep[];
  /** The new chain. */
  readonly chain: FoundChain;
}

interface Entry {
  readonly chain: FoundChain;
  /** For each step, a text that is equal just for steps that do the same in the same way. */
  readonly keys: readonly string[];
  /** Its steps, and what they look for. */
  readonly features: ReadonlySet<string>;
  partner?: Entry;
}

/** With more edited chains than this in one file, only their labels pair them. */
const MAX_WEIGHED = 300;

/** The edits of chains. Where a chain has steps that are not understood, those must have stayed, and cut it into stretches. */
export function pairChains(before: ChainVersion, after: ChainVersion): ChainEdit[] {
  const [olds, news] = [entriesOf(before), entriesOf(after)];
  pairByKey(olds, news, ({ chain, keys }) => `${chain.label} ${keys}`, false);
  pairByKey(olds, news, ({ chain }) => chain.label, true);
  pairByKey(olds, news, ({ keys }) => String(keys), false);
  pairBySharedSteps(unpaired(olds), unpaired(news));
  pairByKey(olds, news, ({ chain }) => `of ${chain.label}`, true);
  // A chain that was cut in two, or put together from two, has no one partner.
  const [gone, come] = [olds, news].map((entries) => new Set(unpaired(entries).flatMap(({ keys }) => keys)));
  const movesSteps = (from: Entry, to: Entry, elsewhere: ReadonlySet<string>) =>
    from.keys.some((key) => elsewhere.has(key) && !to.features.has(key));
  return news.flatMap((next) => {
    const old = next.partner;
    return !old || movesSteps(old, next, come) || movesSteps(next, old, gone) ? [] : editsOf(old, next);
  });
}

function editsOf(old: Entry, next: Entry): ChainEdit[] {
  const [before, after] = [old, next].map(({ chain, keys }) => {
    const cuts = chain.steps.flatMap(({ action }, at) => (action.kind === "unknown" ? at : []));
    const stretches = [-1, ...cuts].map((cut, at) => ({
      steps: chain.steps.slice(cut + 1, cuts[at]),
      key: String(keys.slice(cut + 1, cuts[at])),
    }));
    return { unknown: JSON.stringify(cuts.map((at) => keys[at])), stretches };
  });
  if (before.unknown !== after.unknown) return [];
  return after.stretches.flatMap(({ steps, key }, at) =>
    key === before.stretches[at].key ? [] : { before: before.stretches[at].steps, after: steps, chain: next.chain },
  );
}

function entriesOf({ text, chains }: ChainVersion): Entry[] {
  return chains.map((chain) => {
    const keys = chain.steps.map((step) =>
      JSON.stringify(step.action.kind === "unknown" ? codeOf(step, text) : step.action),
    );
    const sought = chain.steps.flatMap(({ action }) =>
      action.kind === "replace" ? JSON.stringify(action.pattern) : [],
    );
    return { chain, keys, features: new Set([...keys, ...sought]) };
  });
}

function unpaired(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ partner }) => partner === undefined);
}

function pair(old: Entry, next: Entry): void {
  old.partner = next;
  next.partner = old;
}

/** An empty key pairs nothing. One that `mustBeUnique` pairs only where one chain of each version has it. */
function pairByKey(olds: Entry[], news: Entry[], keyOf: (entry: Entry) => string, mustBeUnique: boolean): void {
  const candidates = groupBy(unpaired(olds), keyOf);
  for (const [key, group] of groupBy(unpaired(news), keyOf)) {
    const earlier = candidates.get(key) ?? [];
    if (key === "" || (mustBeUnique && (earlier.length > 1 || group.length > 1))) continue;
    for (const [at, entry] of group.slice(0, earlier.length).entries()) pair(earlier[at], entry);
  }
}

function pairBySharedSteps(olds: readonly Entry[], news: readonly Entry[]): void {
  if (Math.max(olds.length, news.length) > MAX_WEIGHED) return;
  const candidates = olds.flatMap((old) =>
    news.map((next) => {
      const shared = [...old.features].filter((each) => next.features.has(each)).length;
      return { old, next, share: shared / Math.min(old.features.size, next.features.size) };
    }),
  );
  for (const { old, next, share } of candidates.sort((a, b) => b.share - a.share))
    if (share >= 1 / 3 && !old.partner && !next.partner) pair(old, next);
}
