import { showPattern, showString } from "../../core/abbreviation.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { spanOf } from "../../core/span.js";
import { dialectNamed } from "../../dialects/registry.js";
import { choice, EMPTY, oneOf, rewrite, sequence } from "../../pattern/build.js";
import { type Place, placesOf, replaced } from "../../pattern/places.js";
import { childrenOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { LintFinding, Remedy } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** The fix removes the alternative, and keeps every match. */
export const DEAD_ALTERNATIVE: PatternRule = {
  description: "An alternative cannot match, or something that is tried before it always succeeds.",
  advice: "Often the order is the mistake: put the longer alternative first. Otherwise remove it.",
  find: findDeadAlternatives,
  remedy: fixDeadAlternatives,
};

/** It never matches. Put before an alternative, it takes that out and keeps its groups. */
const NO_CHARACTER = oneOf(IntervalSet.of());
/** Each marker adds to the cost of every match, so a long list of words is marked a part at a time. */
const MARKERS_AT_ONCE = 500;
/** How many copies of one alternative a finding points at. */
const MAX_SPANS = 10;

/** Finds the alternatives that no returned match passes through. Those inside such a one are not told of. */
function* findDeadAlternatives(subject: Subject): Generator<LintFinding> {
  const groups = alternativesOf(subject);
  const alternatives = [...groups.keys()];
  const live = new Set<Place>();
  const markable = alternatives.filter((place) => !place.isInLook);
  for (let at = 0; at < markable.length; at += MARKERS_AT_ONCE) {
    subject.attempt(() => noteLiveOnes(subject, markable.slice(at, at + MARKERS_AT_ONCE), live));
  }
  let deadUpTo = -1;
  for (const place of alternatives) {
    if (live.has(place) || place.node.start <= deadUpTo || !isDead(subject, place)) continue;
    deadUpTo = place.node.end;
    yield findingOf(subject, place, groups.get(place) as Place[]);
  }
}

/** Removes the alternative of a finding, with its later copies. */
function fixDeadAlternatives(subject: Subject, { spans }: LintFinding): Remedy {
  const { start, end } = spans[0];
  const [, copies] = [...alternativesOf(subject)].find(
    ([{ node }]) => node.start === start.offset && node.end === end.offset,
  ) as [Place, Place[]];
  const fix = subject.fixOf(withoutAlternatives(subject.pattern.source, copies));
  return fix ? { fix } : {};
}

/**
 * The alternatives that need a verdict, each with those that it stands for. Where a choice has one text many times, the
 * second stands for all but the first, since they follow an equal one just as it does.
 */
function alternativesOf(subject: Subject): Map<Place, Place[]> {
  const { source, written } = subject.tree;
  const alternatives = new Map<Place, Place[]>();
  const repeatsOfChoice = new Map<PatternNode, Map<string, Place[]>>();
  // Flags that are set on the way give one text several meanings.
  const hasFlags = nodesOf(written).some((node) => node.kind === "flags" && node.start > 0);
  const merged = new Set<Place | undefined>();
  for (const place of placesOf(written)) {
    const { node, parent } = place;
    if (merged.has(parent)) merged.add(place);
    else if (parent?.node.kind === "choice") {
      const texts = remember(repeatsOfChoice, parent.node, () => new Map<string, Place[]>());
      const text = source.slice(node.start, node.end);
      const repeats = texts.get(text);
      if (repeats?.length && !hasFlags && !nodesOf(node).some(({ kind }) => kind === "capture")) {
        repeats.push(place);
        merged.add(place);
      } else {
        const own = [place];
        alternatives.set(place, own);
        texts.set(text, repeats ? own : []);
      }
    }
  }
  return alternatives;
}

/** An empty group that no loop clears, after an alternative. It is set just if the match passed through. */
function marked(alternative: PatternNode, index: number): PatternNode {
  return sequence([alternative, { kind: "capture", start: 0, end: 0, body: EMPTY, index, isMarker: true }]);
}

/** Runs the pattern on samples, which shows most alternatives to be alive. */
function noteLiveOnes(subject: Subject, places: readonly Place[], live: Set<Place>): void {
  const { written, groupCount } = subject.tree;
  const markers = new Map(places.map(({ node }, at) => [node, groupCount + 1 + at]));
  const root = rewrite(written, (node, original) =>
    markers.has(original) ? marked(node, markers.get(original) as number) : node,
  );
  const search = subject.searchOf(root, groupCount + places.length);
  // The inner ones come first, since their matches also pass through the outer ones.
  for (const place of places.toReversed()) {
    if (live.has(place)) continue;
    subject.findSample(place, (text) => {
      for (const match of search(text))
        for (let at = 0; at < places.length; at++) if (match[groupCount + 1 + at]) live.add(places[at]);
      return live.has(place);
    });
  }
}

function isDead(subject: Subject, place: Place): boolean {
  const { written, groupCount } = subject.tree;
  const { node, index } = place;
  const without = replaced(place, sequence([NO_CHARACTER, node]));
  if (place.isInLook && subject.isSeenToMatter(place, sequence([NO_CHARACTER, node]))) return false;
  // Being removable is not enough: the first alternative of `a|[ab]` is, and yet it is the one that matches.
  if (place.isInLook) {
    const parent = place.parent as Place;
    const upTo = (end: number) =>
      replaced(
        parent,
        choice(childrenOf(parent.node).map((each, at) => (at < end ? each : sequence([NO_CHARACTER, each])))),
      );
    if (!subject.areSame(written, without) || !subject.areSame(upTo(index), upTo(index + 1))) return false;
  } else if (!subject.areSame(written, replaced(place, marked(node, groupCount + 1)), groupCount + 1)) return false;
  const disabled = subject.edited(node.start, node.start, dialectNamed(subject.pattern.dialect).neverSource);
  // In a lookaround it does take part, and may be there to keep the pattern fast.
  return subject.isSameAs(disabled) && !(place.isInLook && subject.isSlower(disabled));
}

function findingOf(subject: Subject, place: Place, copies: readonly Place[]): LintFinding {
  const { source } = subject.pattern;
  const { start, end } = place.node;
  const own = start === end ? "The empty alternative" : `The alternative ${showPattern(source.slice(start, end), 60)}`;
  const name = copies.length > 1 ? `${own}, in ${copies.length} places,` : own;
  const spans = copies.slice(0, MAX_SPANS).map(({ node }) => spanOf(source, node.start, node.end));
  const finding = { rule: "dead-alternative", spans } as const;
  if (place.isInLook) return { ...finding, message: `${name} makes no difference to any match.` };
  const reason = `${name} never takes part in a match`;
  const example = subject.attempt(() => exampleOf(subject, place));
  const [whole] = (example !== undefined && subject.attempt(() => subject.search(example))?.[0]) || [];
  if (example === undefined || whole === undefined) return { ...finding, message: `${reason}.` };
  const match = example.slice(...whole);
  const instead =
    match === example
      ? "what it could match is matched without it"
      : `the match in ${showString(example)} is ${showString(match)}`;
  return { ...finding, message: `${reason}: ${instead}.`, example };
}

/** A sample that the pattern would match through the alternative, if that were the only one of its choice. */
function exampleOf(subject: Subject, place: Place): string | undefined {
  const index = subject.tree.groupCount + 1;
  const search = subject.searchOf(replaced(place.parent as Place, marked(place.node, index)), index);
  return subject.findSample(place, (text) => search(text).some((match) => match[index]));
}

/** The source without some alternatives of one choice, each with one of the bars beside it. */
function withoutAlternatives(source: string, places: readonly Place[]): string {
  const items = childrenOf((places[0].parent as Place).node);
  let [kept, at] = ["", 0];
  for (const { node, index } of places) {
    kept += source.slice(at, index > 0 ? items[index - 1].end : node.start);
    at = index > 0 ? node.end : items[1].start;
  }
  return kept + source.slice(at);
}
