import { deterministicTransitionsOf } from "../../../engine/derivatives/transitions.js";
import { Numbering } from "../../../engine/graph/explorer.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import type { TermStore } from "../../../engine/terms/store.js";
import type { Term, Transition } from "../../../engine/terms/term.js";
import type { Expr } from "../../rewriting/expr.js";

/** It reads a character of a set. It writes that character, or nothing, or the replacement where a match ends. */
export interface Step {
  readonly set: CharSet;
  readonly to: number;
  readonly writes: "copy" | "nothing" | "replacement";
}

/** A replacement as a machine. Each text has exactly one path from state 0 to an accepting state. */
export interface Transducer {
  readonly steps: readonly (readonly Step[])[];
  readonly accepting: readonly boolean[];
}

/** Where a transducer stands. */
interface Progress {
  /** What would complete a match at a place that was passed over. No prefix of the rest may be in it. */
  readonly skipped: Term;
  /** What would complete the match that is being read, if one is. */
  readonly match: Term | undefined;
  /** What is being looked for: nothing, once the only match has been replaced. */
  readonly wanted: Term;
}

const transducers = new WeakMap<Expr, Transducer>();

/** Whether a term is one of the four replacements, with a constant pattern. */
export function isReplacement({ operator, operands }: Expr): boolean {
  return operator.startsWith("str.replace") && operands[1].isLiteral;
}

/**
 * The transducer of a term that `isReplacement`. It guesses where matches start, ends each as soon as it can, and
 * checks that it has passed over none. It sees no empty match: `str.replace_all` and `str.replace_re_all` ignore
 * those, and the rewriter leaves neither of the other two with one.
 */
export function transducerOf(store: TermStore, term: Expr): Transducer {
  let transducer = transducers.get(term);
  if (transducer === undefined) {
    const { text, language } = term.operands[1];
    const pattern = text === undefined ? (language as Term) : store.literal(text.toCodePoints());
    transducer = buildTransducer(store, pattern, term.operator.endsWith("_all"));
    transducers.set(term, transducer);
  }
  return transducer;
}

/** The derivatives by every character, of which those that lead nowhere give `none`. */
function derivativesOf(store: TermStore, term: Term): Transition[] {
  const transitions = deterministicTransitionsOf(store, term);
  const rest = transitions.reduce((left, { set }) => store.sets.subtract(left, set), store.sets.full);
  return rest === store.sets.empty ? [...transitions] : [...transitions, { set: rest, target: store.none }];
}

function buildTransducer(store: TermStore, pattern: Term, replacesAll: boolean): Transducer {
  const states: Progress[] = [];
  const numbers = new Numbering("");
  const numberOf = (progress: Progress): number => {
    const isFirst = progress.skipped === store.none && progress.match === undefined && progress.wanted === pattern;
    const number = numbers.numberOf(
      isFirst ? "" : `${progress.skipped.id} ${progress.match?.id} ${progress.wanted.id}`,
    );
    states[number] = progress;
    return number;
  };
  const safeDerivatives = (skipped: Term): Transition[] =>
    derivativesOf(store, skipped).filter(({ target }) => !target.nullable);
  const steps: Step[][] = [];
  numberOf({ skipped: store.none, match: undefined, wanted: pattern });
  for (const { skipped, match, wanted } of states) {
    const list: Step[] = [];
    for (const { set, target } of match === undefined ? safeDerivatives(store.union([skipped, wanted])) : []) {
      list.push({ set, to: numberOf({ skipped: target, match, wanted }), writes: "copy" });
    }
    for (const passed of safeDerivatives(skipped)) {
      for (const { set: matched, target } of deterministicTransitionsOf(store, match ?? wanted)) {
        const set = store.sets.intersect(passed.set, matched);
        store.budget.tick(8);
        if (set === store.sets.empty) continue;
        const next = target.nullable
          ? { skipped: passed.target, match: undefined, wanted: replacesAll ? pattern : store.none }
          : { skipped: passed.target, match: target, wanted };
        list.push({ set, to: numberOf(next), writes: target.nullable ? "replacement" : "nothing" });
      }
    }
    store.budget.addStates(2 + (list.length >> 2));
    steps.push(list);
  }
  return { steps, accepting: states.map(({ match }) => match === undefined) };
}
