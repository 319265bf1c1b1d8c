import { fromCodePoints } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { COPY, NOTHING } from "../../engine/graph/transducer.js";
import { compose, isPlain } from "../algorithms/compose.js";
import { Completions } from "../algorithms/paths.js";
import { preimage } from "../algorithms/preimage.js";
import { reduceAutomaton, trim } from "../algorithms/reduce.js";
import { outputOf } from "../apply.js";
import { Space } from "../machines/space.js";
import type { Chain } from "../operation.js";
import { confirmed, decide, stagesAt, type Texts } from "./question.js";

/** An input of a transform, and its output. */
export interface Example {
  input: string;
  output: string;
}

/** A short one of the inputs whose output is one of `outputs`, if there is any. */
export function findInput(chain: Chain, outputs: Texts, inputs: Texts | undefined, whole: Budget): Example | undefined {
  const exampleOf = (input: string, budget: Budget): Example | undefined => {
    const output = (inputs?.has(input, budget) ?? true) ? outputOf(chain, input, budget) : undefined;
    return output !== undefined && outputs.has(output, budget) ? { input, output } : undefined;
  };
  const exact = (budget: Budget): Example | undefined => {
    const space = new Space(chain, budget);
    const input = shortestInput(space, chain, outputs, inputs);
    return input === undefined ? undefined : confirmed(exampleOf(input, budget), space, [input]);
  };
  return decide([chain], whole, exact, exampleOf);
}

/** A shortest input whose output is one of `outputs`, by pre-images from the last step to the first. */
export function shortestInput(
  space: Space,
  chain: Chain,
  outputs: Omit<Texts, "has">,
  inputs: Texts | undefined,
): string | undefined {
  const { store } = space;
  const goal = space.accepting(outputs.expression, outputs.alphabet, NOTHING);
  let automaton = goal;
  for (let index = chain.length - 1; index >= 0; index--) {
    if (!automaton.endings.some(Boolean)) return undefined;
    for (const stage of stagesAt(space, chain, index).reverse()) {
      // The goal is as small as its author wrote it, which is enough unless its effects are needed.
      const reduced = automaton === goal && isPlain(stage) ? goal : reduceAutomaton(store, automaton);
      automaton = preimage(store, stage, reduced);
    }
  }
  if (inputs) automaton = compose(store, space.accepting(inputs.expression, inputs.alphabet, COPY), trim(automaton));
  const { steps, endings } = automaton;
  const completions = new Completions(steps, (state) => endings[state] !== undefined, store.budget);
  if (completions.costs[0] === Infinity) return undefined;
  return fromCodePoints(completions.from(0).map(({ set }) => set.representative));
}
