import { showPattern, showString } from "../../core/abbreviation.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { spanOf } from "../../core/span.js";
import { Language } from "../../language/language.js";
import { sequence } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { ALPHANUMERIC } from "../ascii.js";
import { findExtraText } from "../difference.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";
import type { Use } from "../uses.js";

/** The near fix puts the alternatives in a group. */
export const PARTIAL_ANCHOR: PatternRule = {
  description: "In a test such as ^on|off$, each anchor binds only the alternative that it stands in.",
  advice: "Put the alternatives in a group, as in ^(?:on|off)$. If it is meant, write (?:^on)|(?:off$).",
  guessesIntent: true,
  find,
};

type Side = "Start" | "End";

function* find(subject: Subject): Generator<LintFinding> {
  let root = subject.tree.written;
  while (root.kind === "group" || root.kind === "capture" || (root.kind === "sequence" && itemsOf(root).length === 1))
    [root] = root.kind === "sequence" ? itemsOf(root) : [root.body];
  if (root.kind !== "choice" || root.items.length < 2) return;
  const written = root.items.map(itemsOf);
  const [start, end] = [anchorOn("Start", written[0][0]), anchorOn("End", written.at(-1)?.at(-1))];
  const anchors = [start, end].filter((anchor) => anchor !== undefined);
  const alternatives = written.map((items) => sequence(items.filter((item) => !anchors.includes(item))));
  const uses = testsOf(subject);
  if (anchors.length === 0 || uses.length === 0 || !looksLikeOneList(subject, alternatives, start, end)) return;

  const { source, flags } = subject.pattern;
  const [from, to] = [start?.end ?? written[0][0].start, end?.start ?? (written.at(-1)?.at(-1)?.end as number)];
  const meant = subject.edited(from, to, `(?:${source.slice(from, to)})`);
  const example = uses.map((use) => findExtraText(subject, meant, use)).find((text) => text !== undefined);
  if (example === undefined) return;
  const show = (node: PatternNode) => showPattern(source.slice(node.start, node.end));
  const bindings = [start && `${show(start)} binds only the first`, end && `${show(end)} binds only the last`];
  yield {
    rule: "partial-anchor",
    message: `Of the alternatives, ${bindings.filter(Boolean).join(" and ")}, so ${showString(example)} passes.`,
    spans: anchors.map((anchor) => spanOf(source, anchor.start, anchor.end)),
    example,
    nearFix: { source: meant, flags, text: example },
  };
}

/** The uses that decide whether a text fits. A replacement or a search for every match may well work on both ends. */
function testsOf({ pattern: { runs = [], uses, flags, escape: escaping } }: Subject): readonly Use[] {
  if (escaping?.piece === "seen") return [];
  if (runs.length === 0) return flags.includes("g") ? [] : uses;
  return [...new Set(runs.filter(({ use, reads }) => use !== "all" && reads !== "span").map(({ use }) => use))];
}

/** Whether the alternatives are values of one kind, as in `^on|off$`, and not separate tests, as in `^https?:|\.css$`. */
function looksLikeOneList(
  subject: Subject,
  all: readonly PatternNode[],
  start?: PatternNode,
  end?: PatternNode,
): boolean {
  const paths = new PathFacts();
  // An author who wrote another assertion has thought about each alternative's ends.
  const isPlain = (node: PatternNode) => !nodesOf(node).some(({ kind }) => kind === "anchor" || kind === "look");
  const hasWords = (node: PatternNode) =>
    nodesOf(node).some((each) => each.kind === "chars" && each.set.overlaps(ALPHANUMERIC));
  if (!all.every((node) => isPlain(node) && paths.consumes(node) && hasWords(node))) return false;
  const [starts, ends] = [edgesOf(all, "Start", paths), edgesOf(all, "End", paths)];
  if (start && end) {
    const isAlike = all.length > 2 || all.every(({ kind }) => kind === "capture") || (agree(starts) && agree(ends));
    return isAlike && !seeksOneThing(subject, all[0], all[all.length - 1]);
  }
  // One anchor is often meant, so it takes more: a list that the author did not group anywhere else.
  if (all.some((node) => nodesOf(node).some(({ kind }) => kind === "choice"))) return false;
  const sharesPunctuation = [starts, ends].some(
    (sets) => !common(sets).isEmpty && !common(sets).overlaps(ALPHANUMERIC),
  );
  return agree(starts) && agree(ends) && (sharesPunctuation || end !== undefined || all.length > 2);
}

/** Whether the outer alternatives can match one text, so that the test looks for it at either end, as `^0|0$` does. */
function seeksOneThing(subject: Subject, first: PatternNode, last: PatternNode): boolean {
  const [left, right] = [first, last].map((node) => Language.ofTree(subject.treeIn("first", node), true));
  return subject.ask((limits) => left.overlaps(right, limits));
}

/** For each alternative, the characters with which it can start or end. */
function edgesOf(alternatives: readonly PatternNode[], side: Side, paths: PathFacts): IntervalSet[] {
  const outermost = (node: PatternNode) => {
    if (node.kind !== "sequence") return childrenOf(node);
    const items = side === "Start" ? node.items : node.items.toReversed();
    return items.slice(0, items.findIndex((item) => paths.consumes(item)) + 1 || items.length);
  };
  return alternatives.map((alternative) =>
    fold<PatternNode, IntervalSet>(alternative, outermost, (node, sets) =>
      node.kind === "chars" ? node.set : IntervalSet.unionAll(sets),
    ),
  );
}

function agree(edges: readonly IntervalSet[]): boolean {
  return edges.every((set) => set.overlaps(ALPHANUMERIC)) || !common(edges).isEmpty;
}

function common(sets: readonly IntervalSet[]): IntervalSet {
  return sets.reduce((all, set) => all.intersect(set));
}

function itemsOf(node: PatternNode): readonly PatternNode[] {
  return (node.kind === "sequence" ? node.items : [node]).filter(({ kind }) => kind !== "flags");
}

function anchorOn(side: Side, node: PatternNode | undefined): PatternNode | undefined {
  const type = node?.kind === "anchor" ? node.anchor.type : "";
  return type.endsWith(side) && !type.startsWith("word") ? node : undefined;
}
