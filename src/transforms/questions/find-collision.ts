import { fromCodePoints } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { inverseOf } from "../algorithms/inverse.js";
import { findDisagreement } from "../algorithms/square.js";
import { outputOf } from "../apply.js";
import { Space } from "../machines/space.js";
import { StepRefusal } from "../refusal.js";
import { probesOf } from "./probes.js";
import { type Chain, confirmed, decide, firstOf, type Texts, transducerOf } from "./question.js";

/** Two inputs of a transform that have one output. */
export interface Collision {
  inputs: [string, string];
  output: string;
}

/** Two short inputs with one output, if there are any. */
export function findCollision(chain: Chain, inputs: Texts | undefined, whole: Budget): Collision | undefined {
  const run = (input: string, budget: Budget) =>
    (inputs?.has(input, budget) ?? true) ? outputOf(chain, input, budget) : undefined;
  const collisionOf = (pair: [string, string], budget: Budget): Collision | undefined => {
    const [output, other] = pair.map((input) => run(input, budget));
    return pair[0] !== pair[1] && output !== undefined && output === other ? { inputs: pair, output } : undefined;
  };
  const exact = (budget: Budget): Collision | undefined => {
    const space = new Space(chain, budget);
    try {
      const pair = collidingInputs(space, chain, inputs);
      return pair && confirmed(collisionOf(pair, budget), space, pair);
    } catch (error) {
      // What the steps before the one to blame have lost, no later step brings back.
      const pair = error instanceof StepRefusal && collidingInputs(space, chain.slice(0, error.index), inputs);
      const collision = pair && collisionOf(pair, budget);
      if (collision) return collision;
      throw error;
    }
  };
  return decide(whole, exact, (budget) => {
    const byOutput = new Map<string, string>();
    return firstOf(probesOf(chain, budget), (input): Collision | undefined => {
      const output = run(input, budget);
      if (output === undefined) return undefined;
      const earlier = byOutput.get(output);
      budget.addStates(1 + (output.length >> 6));
      byOutput.set(output, input);
      return earlier === undefined ? undefined : { inputs: [earlier, input], output };
    });
  });
}

/** A collision is a text for which the inverse has two outputs. */
function collidingInputs(space: Space, chain: Chain, inputs: Texts | undefined): [string, string] | undefined {
  const inverse = inverseOf(space.store, transducerOf(space, chain, inputs));
  const texts = findDisagreement(space.store, inverse, inverse)?.outputs.map(fromCodePoints);
  return texts?.sort((a, b) => a.length - b.length) as [string, string] | undefined;
}
