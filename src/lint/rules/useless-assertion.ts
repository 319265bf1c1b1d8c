import { showPattern } from "../../core/abbreviation.js";
import { spanOf } from "../../core/span.js";
import { EMPTY } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { type Place, placesOf, replaced } from "../../pattern/places.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** The fix removes the assertion, and keeps every match. */
export const USELESS_ASSERTION: PatternRule = {
  description: "An anchor or a lookaround holds wherever the rest of the pattern matches.",
  advice: "Check that it says what was meant. If it does, remove it.",
  find: findUselessAssertions,
};

/** Text that what follows could continue, as `0` would `\1`. An empty group then keeps the two apart. */
const OPEN_ENDED = /(?:\\[\dxuckpP]\w*|\{[\d,]*)$/;

/**
 * Finds the anchors and lookarounds that can each be removed alone. Those inside such a one are not told of. Nor is one
 * that keeps the pattern fast, as `\b` does in `\b\w+\(`.
 */
function* findUselessAssertions(subject: Subject): Generator<LintFinding> {
  const { written, source } = subject.tree;
  let uselessUpTo = 0;
  for (const place of placesOf(written)) {
    const { node, parent } = place;
    if (node.start < uselessUpTo || !isRemovable(node) || subject.isSeenToMatter(place, EMPTY)) continue;
    if (onlyRepeatsCall(subject, place)) continue;
    const { start, end } = parent?.node.kind === "repeat" ? parent.node : node;
    const isGlued = end < source.length && OPEN_ENDED.test(source.slice(Math.max(0, start - 20), start));
    const fix = subject.fixOf(asOptional(subject, place) ?? subject.edited(start, end, isGlued ? "(?:)" : ""));
    if (fix === undefined) continue;
    uselessUpTo = node.end;
    const name = showPattern(source.slice(node.start, node.end), 60);
    const message = `The assertion ${name} can be removed with no change to any match.`;
    yield { rule: "useless-assertion", message, spans: [spanOf(source, node.start, node.end)], fix };
  }
}

/** The source with `(?:a|$)` as `a?`, where the assertion is all of the second of two alternatives. */
function asOptional(subject: Subject, { parent, index }: Place): string | undefined {
  const [choice, group] = [parent?.node, parent?.parent?.node];
  if (choice?.kind !== "choice" || choice.items.length !== 2 || index !== 1) return undefined;
  if (group?.kind !== "group" || group.flags !== "" || parent?.parent?.parent?.node.kind === "repeat") return undefined;
  const [other] = choice.items;
  const text = subject.tree.source.slice(other.start, other.end);
  // An iteration that consumes nothing is not what an empty alternative is.
  if (!new PathFacts().consumes(other)) return undefined;
  return subject.edited(group.start, group.end, other.kind === "chars" ? `${text}?` : `(?:${text})?`);
}

/** Whether an anchor says what the call says too, as `^` does in `re.match`, and would matter in a search. */
function onlyRepeatsCall(subject: Subject, place: Place): boolean {
  if (place.node.kind !== "anchor") return false;
  const { type } = place.node.anchor;
  const isImplied = subject.uses.some((use) => use === "whole" || (use === "start" && type.endsWith("Start")));
  if (!isImplied || type.toLowerCase().includes("word")) return false;
  return !subject.areSame(subject.tree.written, replaced(place, EMPTY), undefined, ["first"]);
}

/** Without a lookaround that holds a group, every match would have a group less. */
function isRemovable(node: PatternNode): boolean {
  return node.kind === "anchor" || (node.kind === "look" && !nodesOf(node).some(({ kind }) => kind === "capture"));
}
