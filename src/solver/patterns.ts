import { dfaOfTerm } from "../automata/from-term.js";
import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { readJs } from "../dialects/js/read.js";
import { lower } from "../engine/lower.js";
import type { TermStore } from "../engine/terms/store.js";
import { subtermsOf, type Term } from "../engine/terms/term.js";
import type { PatternLanguage } from "../smt/script/script-term.js";

/** Boolean operations are kept this deep. Below that, the automaton takes them too. */
const MAX_DEPTH = 100;

/** `re.from_ecma2020`: the strings that a JavaScript pattern spans. It throws what the dialect's reader does. */
export function readEcmaPattern(source: string, flags: string): PatternLanguage {
  const expression = readJs(source, flags, true);
  return (store) => withoutLookarounds(store, lower(store, expression), 0);
}

/** The same language as characters, concatenations, unions and loops, by way of its automaton. */
export function plainTermOf(store: TermStore, language: Term): Term {
  return lower(store, expressionOfAutomaton(dfaOfTerm(store, language, store.sets.full.intervals), store.budget));
}

/** The solver cuts and joins languages freely, which a lookaround would see. Most become intersections by themselves. */
function withoutLookarounds(store: TermStore, term: Term, depth: number): Term {
  const isLookaround = ({ kind }: Term): boolean => ["ahead", "behind", "notBehind", "scope"].includes(kind);
  if (!subtermsOf(term, store.budget).some(isLookaround)) return term;
  const inner = (part: Term): Term => withoutLookarounds(store, part, depth + 1);
  if (depth < MAX_DEPTH) {
    if (term.kind === "union") return store.union(term.members.map(inner));
    if (term.kind === "intersection") return store.intersection(term.members.map(inner));
    if (term.kind === "complement") return store.complement(inner(term.body));
    if (term.kind === "utf16") return store.utf16(term.detail, inner(term.body));
  }
  return plainTermOf(store, term);
}
