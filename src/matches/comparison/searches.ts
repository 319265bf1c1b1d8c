// A search is a pattern too: a lazy loop over starting places, and then the pattern as group 0, or else the text's end.
import { capture, choice, EMPTY, look, repeat, sequence } from "../../pattern/build.js";
import type { PatternNode, Semantics } from "../../pattern/tree.js";
import type { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import type { Step } from "../automaton/step.js";
import type { WinningMoves } from "../automaton/winning-moves.js";
import { type Side, saves } from "./product.js";

/** Ends the whole match. */
const GROUP_ZERO = /* @__PURE__ */ capture(0, EMPTY);

/** The state in which a pattern has matched. */
export function afterMatch({ states }: OrderedAutomaton): State {
  return states.push("close", GROUP_ZERO, states.accepting.ahead);
}

/** The search that goes on from `state`, or else finds nothing. With `mustConsume`, it does not end where it starts. */
export function searchFrom(moves: WinningMoves, state: State, mustConsume: boolean): Side {
  const { automaton } = moves.languages;
  const giveUp = automaton.stepsOf(automaton.states.accepting.ahead);
  const steps = automaton.stepsOf(state).filter(({ set }) => set !== undefined || !mustConsume);
  return { moves, start: automaton.states.withSteps([...steps, ...giveUp]) };
}

/** How a pattern is run over a text. */
export interface Scanning {
  /** Matches any one character, as the pattern reads them. */
  readonly character: PatternNode;
  /** Whether a match must start where the search does. */
  readonly sticky: boolean;
  /** The rule for going on after a match, if all are wanted. */
  readonly emptyMatch: Semantics["emptyMatch"] | undefined;
}

/** The search for the first match of `root`, or for each in turn. */
export function searchOf(moves: WinningMoves, root: PatternNode, { character, sticky, emptyMatch }: Scanning): Side {
  const { automaton } = moves.languages;
  const { states } = automaton;
  const atEnd = look("ahead", true, character);
  const match = capture(0, root);
  const search = sticky
    ? choice([match, EMPTY])
    : sequence([repeat(character, 0, Infinity, "lazy"), choice([match, atEnd])]);
  const start = states.matching([search]);
  if (emptyMatch === undefined) return { moves, start };

  const onward = choice([sequence([character, search]), atEnd]);
  const advanced = states.matching([onward]);
  const insteadOfEmptyMatch = (step: Step): readonly Step[] => {
    if (step.set !== undefined || !saves(step, 0)) return [step];
    if (emptyMatch === "retries") return [];
    return automaton.stepsOf(advanced).map((skip) => ({ ...skip, guards: [...step.guards, ...skip.guards] }));
  };
  let known: State | undefined;
  const withoutEmptyMatch = (): State => {
    // A sticky search whose retry fails goes on after the next character, as PHP's does.
    const tried = sticky && emptyMatch === "retries" ? states.matching([choice([match, onward])]) : start;
    known ??= states.withSteps(automaton.stepsOf(tried).flatMap(insteadOfEmptyMatch));
    return known;
  };
  const resume = (afterEmptyMatch: boolean): State => {
    if (afterEmptyMatch) return emptyMatch === "retries" ? withoutEmptyMatch() : advanced;
    return emptyMatch === "skips" ? withoutEmptyMatch() : start;
  };
  return { moves, start, resume };
}
