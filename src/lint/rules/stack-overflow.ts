import { type SlowInput, textOf } from "../../backtracking/slow-input.js";
import { ownSearchOf } from "../../backtracking/uses.js";
import { IntervalSet } from "../../core/interval-set.js";
import { Budget } from "../../core/limits.js";
import { spanOf } from "../../core/span.js";
import { dialectNamed } from "../../dialects/registry.js";
import { mostReadable } from "../../engine/terms/readability.js";
import { oneOf, repeat } from "../../pattern/build.js";
import { type Place, placesOf, replaced } from "../../pattern/places.js";
import { Samples } from "../../pattern/samples.js";
import { nodesOf } from "../../pattern/tree.js";
import type { LintFinding, Remedy } from "../finding.js";
import { describeInput } from "../growth.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** The fix makes the repeat possessive. */
export const STACK_OVERFLOW: PatternRule = {
  description: "Java calls itself for each iteration of a group that has choices, so a long text overflows its stack.",
  advice: "Make the repeat possessive, as in (?:a|b)*+, or repeat a class in place of the group, as in [ab]*.",
  find,
  remedy,
};

/** A thread's stack holds about so many iterations at the least. */
const SAFE_DEPTH = 500;
/** How many characters the engine's matcher is given, to see whether each takes an iteration. */
const TRIAL_SIZE = 12;

function* find(subject: Subject): Generator<LintFinding> {
  const { tree, pattern, settings } = subject;
  const { runs = [], escape: escaping } = pattern;
  const isConstant = escaping === undefined && runs.length > 0 && runs.every(({ isTextConstant }) => isTextConstant);
  if (isConstant || (settings.maxInputLength ?? Infinity) <= SAFE_DEPTH) return;
  const { engine, title } = dialectNamed(pattern.dialect);
  const loops = new Set<unknown>(engine?.recursiveLoops?.(tree).filter(({ max }) => max > SAFE_DEPTH));
  for (const place of loops.size > 0 ? placesOf(tree.written) : []) {
    const input = loops.has(place.node) && inputsThrough(place).find((each) => recursesOn(subject, place, each));
    if (!input) continue;
    yield {
      rule: "stack-overflow",
      message: `${title} recurses once for each character that this repeat takes, so a few thousand throw a StackOverflowError: ${describeInput(input)}.`,
      spans: [spanOf(tree.source, place.node.start, place.node.end)],
      example: textOf(input, TRIAL_SIZE),
    };
  }
}

/** Texts that lead to a loop and give it one character over and over, for a character of each of its classes. */
function inputsThrough(place: Place): SlowInput[] {
  const sets = nodesOf(place.node).flatMap((node) => (node.kind === "chars" && !node.set.isEmpty ? node.set : []));
  return [...new Set(sets.map((set) => mostReadable(set)))].flatMap((code) => {
    const run = repeat(oneOf(IntervalSet.of(code)), TRIAL_SIZE, TRIAL_SIZE);
    const root = replaced(place, run);
    const sample = new Samples(root).plain(placesOf(root).find(({ node }) => node === run) as Place, 0);
    const character = String.fromCodePoint(code);
    const at = sample.indexOf(character.repeat(TRIAL_SIZE));
    const [before, after] = [sample.slice(0, at), sample.slice(at + character.length * TRIAL_SIZE)];
    return at < 0 ? [] : [[before, character, after].map((text, index) => ({ text, repeats: index === 1 }))];
  });
}

function recursesOn(subject: Subject, { node }: Place, input: SlowInput): boolean {
  return subject.pattern.uses.some((use) => {
    const result = subject.ask((limits) =>
      subject.tree.ownMatcher?.run(textOf(input, TRIAL_SIZE), ownSearchOf(use), new Budget(limits)),
    );
    return (result?.depths.get(node) ?? 0) >= TRIAL_SIZE - 1;
  });
}

function remedy(subject: Subject, { spans }: LintFinding): Remedy {
  const { source } = subject.pattern;
  const end = spans[0].end.offset;
  const fix = source[end - 1] === "?" ? undefined : subject.fixOf(subject.edited(end, end, "+"));
  return fix ? { fix } : {};
}
