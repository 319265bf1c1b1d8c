import type { Expr } from "../rewriting/expr.js";

/** The conclusion holds wherever all the premises do, for any values. */
export interface Lemma {
  /** What statistics count it as. */
  readonly name: string;
  readonly premises: readonly Expr[];
  readonly conclusion: Expr;
  /** It brings in no new character, and so the search need not look at it while its values meet it. */
  readonly isLax: boolean;
}

/** Takes the parts of a lemma. */
export type LemmaSink = (name: string, premises: readonly Expr[], conclusion: Expr, isLax?: boolean) => void;
