import { fromCodePoints } from "../../core/characters.js";
import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { orRefusal } from "../../pattern/meaning.js";
import { inverseOf } from "../algorithms/inverse.js";
import { findDisagreement } from "../algorithms/square.js";
import { outputOf } from "../apply.js";
import { Space } from "../machines/space.js";
import type { Chain } from "../operation.js";
import { StepRefusal } from "../refusal.js";
import { withoutIdleSteps } from "./idle-steps.js";
import { confirmed, decide, type Texts, transducerOf } from "./question.js";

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
    const pair = orRefusal(() => collidingInputs(space, chain, inputs));
    if (!(pair instanceof UnsupportedError)) return pair && confirmed(collisionOf(pair, budget), space, pair);

    const active = withoutIdleSteps(space, chain, inputs);
    let suspects = orRefusal(() => collidingInputs(space, active, inputs));
    if (suspects === undefined) return undefined;
    // What the steps before the one to blame have lost, no later step brings back.
    if (suspects instanceof StepRefusal) suspects = collidingInputs(space, active.slice(0, suspects.index), inputs);
    const collision = Array.isArray(suspects) && collisionOf(suspects, budget);
    if (collision) return collision;
    throw pair;
  };
  const byOutput = new Map<string, string>();
  return decide([chain], whole, exact, (input, budget): Collision | undefined => {
    const output = run(input, budget);
    if (output === undefined) return undefined;
    const earlier = byOutput.get(output);
    budget.addStates(1 + (output.length >> 6));
    byOutput.set(output, input);
    return earlier === undefined ? undefined : { inputs: [earlier, input], output };
  });
}

/** A collision is a text for which the inverse has two outputs. */
function collidingInputs(space: Space, chain: Chain, inputs: Texts | undefined): [string, string] | undefined {
  const inverse = inverseOf(space.store, transducerOf(space, chain, inputs));
  const texts = findDisagreement(space.store, inverse, inverse)?.outputs.map(fromCodePoints);
  return texts?.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)) as [string, string] | undefined;
}
