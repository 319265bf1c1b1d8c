import { printSymbol } from "../../smt/script/symbols.js";
import { shrinkCore } from "../reduction/core.js";
import type { Command, Refutation } from "./session.js";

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
    const premises = new Set(outcome.premises);
    const suspects = [...named, ...outcome.assumptions].filter(({ term }) => premises.has(term));
    outcome.core = shrinkCore(suspects, unnamed, session.newBudget());
  }
  return `(${selectFrom(outcome, ofAssumptions).join(" ")})`;
}

function selectFrom({ core = [], assumptions }: Refutation, ofAssumptions: boolean): string[] {
  const assumed = new Set(assumptions);
  return core.filter((suspect) => assumed.has(suspect) === ofAssumptions).map(({ written }) => written);
}
