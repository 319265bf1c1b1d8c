import { fromCodePoints } from "../../core/characters.js";
import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { compareTrees } from "../../matches/comparison/compare.js";
import { orRefusal } from "../../pattern/meaning.js";
import { findDisagreement } from "../algorithms/square.js";
import { outputOf } from "../apply.js";
import { Space } from "../machines/space.js";
import type { Chain, Operation, Substitution } from "../operation.js";
import { withoutIdleSteps } from "./idle-steps.js";
import { confirmed, decide, type Texts, transducerOf } from "./question.js";

/** An input for which two transforms give different outputs. */
export interface TransformDifference {
  relation: "different";
  input: string;
  /** The output of the left transform. */
  left: string;
  /** The output of the right transform. */
  right: string;
}

/** A short input on which two chains differ, if there is any. */
export function findDifference(
  left: Chain,
  right: Chain,
  inputs: Texts | undefined,
  whole: Budget,
): TransformDifference | undefined {
  const differenceOf = (input: string, budget: Budget): TransformDifference | undefined => {
    if (inputs && !inputs.has(input, budget)) return undefined;
    const [first, second] = [left, right].map((chain) => outputOf(chain, input, budget));
    if (first === undefined || second === undefined || first === second) return undefined;
    return { relation: "different", input, left: first, right: second };
  };
  const exact = (budget: Budget): TransformDifference | undefined => {
    const space = new Space([...left, ...right], budget);
    const parts = withoutSharedEnds(left, right, isWrittenAlike);
    // Where the parts that differ agree on all texts, the steps around them need no transducers.
    if (parts[0].length < left.length && orRefusal(() => differingInput(space, ...parts)) === undefined)
      return undefined;
    const input = orRefusal(() => differingInput(space, left, right, inputs));
    if (input === undefined) return undefined;
    if (typeof input === "string") return confirmed(differenceOf(input, budget), space, [input]);

    const [first, second] = [left, right].map((chain) => withoutIdleSteps(space, chain, inputs));
    const cores = withoutSharedEnds(first, second, (a, b) => isWrittenAlike(a, b) || matchesAlike(a, b, budget));
    for (const ask of [() => differingInput(space, ...cores), () => differingInput(space, first, second, inputs)]) {
      const suspect = orRefusal(ask);
      if (suspect === undefined) return undefined;
      const difference = typeof suspect === "string" && differenceOf(suspect, budget);
      if (difference) return difference;
    }
    throw input;
  };
  return decide([left, right], whole, exact, differenceOf);
}

function differingInput(space: Space, left: Chain, right: Chain, inputs?: Texts): string | undefined {
  const found = findDisagreement(space.store, transducerOf(space, left, inputs), transducerOf(space, right, inputs));
  return found && fromCodePoints(found.text);
}

/** The two chains without the steps that both start with, and those that both end with. */
function withoutSharedEnds(
  left: Chain,
  right: Chain,
  areSame: (a: Operation, b: Operation) => boolean,
): [Chain, Chain] {
  const shorter = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < shorter && areSame(left[start], right[start])) start++;
  while (start + end < shorter && areSame(left[left.length - 1 - end], right[right.length - 1 - end])) end++;
  return [left.slice(start, left.length - end), right.slice(start, right.length - end)];
}

function isWrittenAlike(a: Operation, b: Operation): boolean {
  if (a.dialect !== b.dialect) return false;
  if (a.kind === "case") return b.kind === "case" && a.mapping === b.mapping;
  if (a.kind === "trim") return b.kind === "trim" && a.side === b.side && a.set.equals(b.set);
  if (b.kind !== "replace" || a.isPlainText !== b.isPlainText) return false;
  return a.tree.source === b.tree.source && a.tree.flags === b.tree.flags && writesAlike(a, b);
}

function matchesAlike(a: Operation, b: Operation, budget: Budget): boolean {
  if (a.kind !== "replace" || b.kind !== "replace" || a.codeUnits !== b.codeUnits || !writesAlike(a, b)) return false;
  // The trees are compared only on the texts that both can be given.
  if (!a.alphabet.equals(b.alphabet)) return false;
  const comparison = orRefusal(() => compareTrees(a.tree, b.tree, a.count === 1 ? "first" : "all", budget));
  return !(comparison instanceof UnsupportedError) && comparison.relation === "same";
}

function writesAlike(a: Substitution & Operation, b: Substitution & Operation): boolean {
  const meaningOf = ({ replacement, step }: Substitution & Operation): unknown =>
    typeof replacement === "function"
      ? step.kind === "replace" && step.replacement
      : JSON.stringify(
          replacement.map((piece) =>
            typeof piece === "string" ? piece : ["groups" in piece ? piece.groups : piece.kind],
          ),
        );
  return a.count === b.count && meaningOf(a) === meaningOf(b);
}
