import fc from "fast-check";
import { expect, it } from "vitest";
import { Nfa } from "../../../src/automata/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { definitions, LETTERS, naiveRun } from "../../support/random-automata.js";

/** The least length of a word that leads from `initial` to one of `ends`. There are at most 7 states. */
function distance(definition, initial, ends) {
  const transitions = definition.transitions.map((edge) => ({ ...edge, on: edge.on?.length ? LETTERS : edge.on }));
  const arrives = (length) =>
    naiveRun({ initial, transitions }, Array(length).fill(LETTERS[0])).some((state) => ends.includes(state));
  return [0, 1, 2, 3, 4, 5, 6].find(arrives);
}

it("gives each state its predecessors, and its distances from the start and to an end", () => {
  const property = fc.property(definitions, (definition) => {
    const nfa = Nfa.from(definition);
    const states = Array.from({ length: definition.states }, (_, state) => state);
    const leads = (source, target) =>
      definition.transitions.some(({ from, to, on }) => from === source && to === target && on?.length !== 0);
    expect(nfa.predecessors()).toEqual(states.map((target) => states.filter((source) => leads(source, target))));
    expect(nfa.lengthsFromInitial()).toEqual(states.map((state) => distance(definition, definition.initial, [state])));
    expect(nfa.lengthsToAccepting()).toEqual(states.map((state) => distance(definition, state, definition.accepting)));
  });
  fc.assert(property, fuzzSettings(150));
});
