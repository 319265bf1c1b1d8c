import { expressionOf, orRefusal } from "../../pattern/meaning.js";
import type { Space } from "../machines/space.js";
import type { Chain, Operation } from "../operation.js";
import { shortestInput } from "./find-input.js";
import type { Texts } from "./question.js";

/** The chain without each replacement whose pattern is proved to match nothing that the steps before it can give. */
export function withoutIdleSteps(space: Space, chain: Chain, inputs: Texts | undefined): Chain {
  const kept: Operation[] = [];
  for (const operation of chain) {
    const findsMatch = (): boolean => {
      if (operation.kind !== "replace") return true;
      const matched = { expression: expressionOf(operation.tree, false), alphabet: operation.alphabet };
      return shortestInput(space, kept, matched, inputs) !== undefined;
    };
    if (orRefusal(findsMatch) !== false) kept.push(operation);
  }
  return kept;
}
