import { LimitError } from "../../core/errors.js";
import { Budget } from "../../core/limits.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { printSymbol } from "../../smt/script/symbols.js";
import { Decider } from "../decide.js";
import { Statistics } from "../statistics.js";
import type { Command, Refutation, Suspect } from "./session.js";

/** One attempt to do without some suspects may take this share of the time that is left. */
const TRIAL_SHARE = 1 / 8;
/** With less time than this left, in milliseconds, no more are made. */
const LAST_TRIAL = 8;

/** `(get-unsat-core)` */
export function getUnsatCore(command: Command): string {
  return printCore(command, false);
}

/** `(get-unsat-assumptions)` */
export function getUnsatAssumptions(command: Command): string {
  return printCore(command, true);
}

/** Both commands print part of one core, so that their answers are contradictory together. */
function printCore({ session, scanner, start }: Command, ofAssumptions: boolean): string {
  scanner.expect(")");
  const { outcome, stack } = session;
  if (outcome?.answer !== "unsat") {
    throw scanner.error("CommandInvalid", "there is no core: check-sat must answer unsat first", start);
  }
  if (outcome.core === undefined) {
    const named = [...stack.labels].map(([index, label]) => ({
      term: stack.assertions[index],
      written: printSymbol(label),
    }));
    const unnamed = stack.assertions.filter((_, index) => !stack.labels.has(index));
    outcome.core = shrink([...named, ...outcome.assumptions], unnamed, session.newBudget());
  }
  return `(${selectFrom(outcome, ofAssumptions).join(" ")})`;
}

function selectFrom({ core = [], assumptions }: Refutation, ofAssumptions: boolean): string[] {
  const assumed = new Set(assumptions);
  return core.filter((suspect) => assumed.has(suspect) === ofAssumptions).map(({ written }) => written);
}

/** Drops ever shorter runs of suspects while the rest stay contradictory. It is minimal if every check is decided. */
function shrink(suspects: readonly Suspect[], background: readonly ScriptTerm[], budget: Budget): readonly Suspect[] {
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

function isRefuted(assertions: readonly ScriptTerm[], budget: Budget): boolean {
  try {
    return new Decider(new Statistics(), budget).decide(assertions).answer === "unsat";
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}
