import type { Semantics } from "../../pattern/tree.js";

/** The rules of the engines that descend from RE2, which run an automaton and never backtrack. */
export const AUTOMATON_SEMANTICS: Semantics = {
  backtracks: false,
  emptyIteration: "continues",
  clearsGroups: false,
  unsetReference: "fails",
  emptyMatch: "skips",
};
