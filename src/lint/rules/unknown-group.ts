import { showPattern, showString } from "../../core/abbreviation.js";
import { treeOf } from "../../dialects/registry.js";
import { groupsByName, type Reference } from "../../dialects/replacing.js";
import { Language } from "../../language/language.js";
import type { PatternTree } from "../../pattern/tree.js";
import { templateOf } from "../../transforms/operation.js";
import type { ChainSubject } from "../chain-subject.js";
import type { ChainFinding, ChainRule } from "../rule.js";

/** It needs only one step, so it judges every replacement whose pattern and template are constants. */
export const UNKNOWN_GROUP: ChainRule = {
  description: "A template names a group that the pattern lacks. The engine writes it as it is, drops it, or fails.",
  advice: "Add the group or correct the name. In Go and Rust, put braces around a group that text follows.",
  find,
};

type Unknown = Extract<Reference, { kind: "unknown" }>;

const EFFECTS: Readonly<Record<Unknown["effect"], string>> = {
  literal: "is written out as it is",
  empty: "stands for nothing",
  error: "makes the call fail",
};

function* find(subject: ChainSubject): Generator<ChainFinding> {
  for (const [index, step] of subject.chain.steps.entries()) {
    if (step.kind !== "replace" || typeof step.replacement !== "string") continue;
    const { pattern, replacement } = step;
    if (typeof pattern === "string" || !/[$\\]/.test(replacement)) continue;
    const tree = subject.attempt((limits) => treeOf(pattern, limits));
    const pieces = tree && subject.attempt(() => templateOf(step, tree));
    const unknown = pieces?.find((piece): piece is Unknown => typeof piece === "object" && piece.kind === "unknown");
    if (tree === undefined || unknown === undefined) continue;
    const example = subject.attempt((limits) => Language.ofTree(tree, false).example(limits));
    const output = example === undefined ? undefined : subject.applyStep(index, example);
    const result = output === undefined ? "" : `: ${showString(example as string)} becomes ${showString(output)}`;
    const written = showPattern(replacement.slice(unknown.start, unknown.end), 40);
    yield {
      rule: "unknown-group",
      message: `The pattern has no group ${showPattern(unknown.name, 40)}, so ${written} ${EFFECTS[unknown.effect]}${result}.`,
      example,
      advice: adviceOn(unknown, replacement[unknown.start + 1], tree),
      step: index,
      argument: "replacement",
    };
  }
}

/** `first` is the character after the one that starts the reference. */
function adviceOn({ name, effect }: Unknown, first: string, tree: PatternTree): string | undefined {
  if (name === "0" && effect === "literal") return "The whole match is $&.";
  if (first !== name[0]) return undefined;
  const [number = ""] = /^\d+/.exec(name) ?? [];
  const known = [...groupsByName(tree).keys(), ...(number && Number(number) <= tree.groupCount ? [number] : [])];
  const meant = known.filter((each) => name.startsWith(each)).sort((a, b) => b.length - a.length)[0];
  if (meant === undefined || effect !== "empty") return undefined;
  return `A name runs on over letters, digits and _. Write ${showPattern(`\${${meant}}${name.slice(meant.length)}`, 60)}.`;
}
