export type { Automaton, Transition } from "./automaton.js";
export type { AutomatonDefinition } from "./definition.js";
export { Dfa } from "./dfa.js";
export { Nfa } from "./nfa.js";
