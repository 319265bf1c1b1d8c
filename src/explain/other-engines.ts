import { checkTree } from "../backtracking/check.js";
import { ReglangError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { DIALECTS, type Dialect, dialectNamed, treeOf } from "../dialects/registry.js";
import type { PatternTree } from "../pattern/tree.js";

/** How slow a text can be as a pattern of a backtracking engine. */
export interface OtherEngine {
  readonly dialect: Dialect;
  /** No such engine reads the text as it stands, so its own tree is run by this one's rules. */
  readonly isPorted: boolean;
  readonly growth: "polynomial" | "exponential";
}

/**
 * The backtracking engines in which a pattern would be slow, for one whose dialect was only assumed. An engine whose
 * analysis reaches a limit is left out.
 */
export function slowEnginesOf(own: PatternTree, whole: boolean | undefined, limits: Limits): OtherEngine[] {
  const { source } = own;
  const engines = DIALECTS.filter((dialect) => dialect !== own.dialect && dialectNamed(dialect).semantics.backtracks);
  const readings = engines.flatMap((dialect) => {
    const tree = attempt(() =>
      dialectNamed(dialect).findMistake?.(source, "") ? undefined : treeOf({ dialect, source }),
    );
    return tree ? [{ dialect, tree, isPorted: false }] : [];
  });
  if (readings.length === 0) {
    const [dialect] = engines;
    const { semantics } = dialectNamed(dialect);
    readings.push({ dialect, tree: { ...own, compiled: own.written, semantics }, isPorted: true });
  }
  return readings.flatMap(({ tree, ...engine }) => {
    const growth = attempt(() => checkTree(tree, new Budget(limits), whole ? "whole" : "first").growth);
    return growth === undefined || growth === "linear" ? [] : [{ ...engine, growth }];
  });
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ReglangError) return undefined;
    throw error;
  }
}
