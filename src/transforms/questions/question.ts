import { ChildBudget } from "../../core/child-budget.js";
import { ReglangError, UnsupportedError } from "../../core/errors.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Expression } from "../../engine/expression.js";
import { COPY, type Transducer } from "../../engine/graph/transducer.js";
import { orRefusal } from "../../pattern/meaning.js";
import { compose, isPlain } from "../algorithms/compose.js";
import { reduce } from "../algorithms/reduce.js";
import type { Space } from "../machines/space.js";
import { stagesOf } from "../machines/stages.js";
import type { Chain, Operation } from "../operation.js";
import { blaming, unsupported } from "../refusal.js";
import { requireOneViewOfText } from "./bytes.js";
import { probesOf } from "./probes.js";

/** What a question needs to know of a language of inputs or outputs. */
export interface Texts {
  /** Throws an `UnsupportedError` if it is not regular. */
  readonly expression: Expression;
  readonly alphabet: IntervalSet;
  has(text: string, budget: Budget): boolean;
}

/** The work, in a budget's steps, after which a search for a witness gets its turn: for any chain, and for each of its steps. */
const EXACT_EFFORT = 1_000_000;
const EXACT_EFFORT_PER_STEP = 20_000;
const SEARCH_EFFORT = 4_000_000;

/**
 * The witness that `exact` gives, or its proof that there is none. If it refuses or takes long, `search` may still find a
 * witness by trying texts that suit the steps.
 */
export function decide<Witness>(
  chains: readonly Chain[],
  budget: Budget,
  exact: (budget: Budget) => Witness | undefined,
  search: (text: string, budget: Budget) => Witness | undefined,
): Witness | undefined {
  for (const chain of chains) requireOneViewOfText(chain);
  const steps = chains.flat();
  const attempt = orRefusal(() =>
    new ChildBudget(budget).attempt(exact, EXACT_EFFORT + EXACT_EFFORT_PER_STEP * steps.length),
  );
  if (!(attempt instanceof UnsupportedError) && attempt.isDone) return attempt.value;
  const searched = new ChildBudget(budget).attempt((trial) => {
    for (const text of probesOf(steps, trial)) {
      const witness = search(text, trial);
      if (witness) return witness;
    }
    return undefined;
  }, SEARCH_EFFORT);
  if (searched.isDone && searched.value) return searched.value;
  if (attempt instanceof UnsupportedError) throw attempt;
  return exact(budget);
}

/** The transducers of a chain's step. Throws a `StepRefusal` if it has none. */
export function stagesAt(space: Space, chain: Chain, index: number): Transducer[] {
  return blaming(chain[index].step, index, () => stagesOf(space, chain[index]));
}

/** The one transducer of a whole chain, on the inputs that are asked about. Throws a `StepRefusal` if there is none. */
export function transducerOf(space: Space, chain: Chain, inputs: Texts | undefined): Transducer {
  const { store } = space;
  let stages = chain.flatMap((operation, index) =>
    blaming(operation.step, index, () =>
      stagesOf(space, operation).map((stage) => requirePlain(reduce(store, stage), operation)),
    ),
  );
  if (inputs) stages.unshift(reduce(store, space.accepting(inputs.expression, inputs.alphabet, COPY)));
  // In pairs, so that the many steps of an escaper are not each composed with all before them.
  while (stages.length > 1) {
    stages = stages.flatMap((stage, at, all) => {
      if (at % 2 === 1) return [];
      return at + 1 < all.length ? reduce(store, compose(store, stage, all[at + 1])) : stage;
    });
  }
  return stages[0] ?? { steps: [[{ set: space.alphabet, to: 0, writes: COPY }]], endings: [[]] };
}

function requirePlain(stage: Transducer, operation: Operation): Transducer {
  if (operation.kind !== "replace" || isPlain(stage)) return stage;
  throw unsupported(
    "TemplateOutOfOrder",
    "the template repeats or reorders text of the input, and no witness was found by trying texts",
    operation.tree.source,
    "Ask about the steps before and after it on their own.",
  );
}

/** A witness that the transducers gave, and that running the steps has had to confirm. */
export function confirmed<Witness>(witness: Witness | undefined, space: Space, texts: readonly string[]): Witness {
  if (witness) return witness;
  const shown = texts.map((text) => JSON.stringify(text)).join(", ");
  if (space.codeUnits || (!/\\ud[89a-f]/.test(shown) && !/[\ud800-\udfff]/.test(shown))) {
    throw new ReglangError(`a fault in reglang: running the steps on ${shown} does not give what was found`);
  }
  const reason = "the witness needs two lone surrogates side by side, which a JavaScript string cannot hold";
  throw unsupported("SurrogatesMeet", reason, shown, "Use the option input to leave out lone surrogates.");
}
