import { Budget } from "../../core/limits.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { isRefuted } from "./reduce.js";

/** One attempt to do without some suspects may take this share of the time that is left. */
const TRIAL_SHARE = 1 / 8;
/** With less time than this left, in milliseconds, no more are made. */
const LAST_TRIAL = 8;

/**
 * Some suspects that contradict `background`, as all of them do. It drops ever shorter runs while the rest stay
 * contradictory, so the result is minimal if every check is decided.
 */
export function shrinkCore<Suspect extends { readonly term: ScriptTerm }>(
  suspects: readonly Suspect[],
  background: readonly ScriptTerm[],
  budget: Budget,
): readonly Suspect[] {
  for (let size = Math.ceil(suspects.length / 2); size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let at = 0; at < suspects.length; ) {
      const { timeoutMs = Infinity, maxStates } = budget.remainder;
      if (timeoutMs < LAST_TRIAL) return suspects;
      const rest = suspects.toSpliced(at, size);
      const terms = [...background, ...rest.map(({ term }) => term)];
      if (isRefuted(terms, new Budget({ timeoutMs: timeoutMs * TRIAL_SHARE, maxStates }))) suspects = rest;
      else at += size;
    }
  }
  return suspects;
}
