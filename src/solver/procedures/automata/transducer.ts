import { deterministicTransitionsOf } from "../../../engine/derivatives/transitions.js";
import { buildTransducer, COPY, NOTHING, type Transducer, type Writes } from "../../../engine/graph/transducer.js";
import type { TermStore } from "../../../engine/terms/store.js";
import type { Term, Transition } from "../../../engine/terms/term.js";
import type { Expr } from "../../rewriting/expr.js";

/** Written where a match ends. The register holds the replacement, whose value may be unknown. */
const REPLACEMENT: Writes = [{ kind: "release", register: 0 }];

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
 * those, and the rewriter leaves neither of the other two with one. Each text has exactly one accepting path, and
 * each step writes `COPY`, `NOTHING` or the replacement.
 */
export function transducerOf(store: TermStore, term: Expr): Transducer {
  let transducer = transducers.get(term);
  if (transducer === undefined) {
    const { text, language } = term.operands[1];
    const pattern = text === undefined ? (language as Term) : store.literal(text.toCodePoints());
    transducer = replacingShortest(store, pattern, term.operator.endsWith("_all"));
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

function replacingShortest(store: TermStore, pattern: Term, replacesAll: boolean): Transducer {
  const safeDerivatives = (skipped: Term): Transition[] =>
    derivativesOf(store, skipped).filter(({ target }) => !target.nullable);
  const keyOf = ({ skipped, match, wanted }: Progress) => `${skipped.id} ${match?.id} ${wanted.id}`;
  const first: Progress = { skipped: store.none, match: undefined, wanted: pattern };
  return buildTransducer(store, first, keyOf, ({ skipped, match, wanted }, add) => {
    for (const { set, target } of match === undefined ? safeDerivatives(store.union([skipped, wanted])) : []) {
      add(set, COPY, { skipped: target, match, wanted });
    }
    for (const passed of safeDerivatives(skipped)) {
      for (const { set, target } of deterministicTransitionsOf(store, match ?? wanted)) {
        const next = target.nullable
          ? { skipped: passed.target, match: undefined, wanted: replacesAll ? pattern : store.none }
          : { skipped: passed.target, match: target, wanted };
        add(store.sets.intersect(passed.set, set), target.nullable ? REPLACEMENT : NOTHING, next);
      }
    }
    return match === undefined ? NOTHING : undefined;
  });
}
