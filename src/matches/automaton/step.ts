import type { IntervalSet } from "../../core/interval-set.js";
import type { Expression } from "../../engine/expression.js";
import type { NodeOf } from "../../pattern/tree.js";
import type { State } from "./state.js";

/** A condition on the place at which a step is taken. */
export type Guard =
  | { readonly kind: "anchor"; readonly node: NodeOf<"anchor"> }
  | LookGuard
  /** Inside an atomic group: a better path, which starts in this state, does not get to the group's end. */
  | { readonly kind: "cut"; readonly start: State };

/** A lookaround, whose body is matched from `start`. */
export interface LookGuard {
  readonly kind: "look";
  readonly node: NodeOf<"look">;
  readonly start: State;
  /** The lookaround with its backreferences expanded, if it leaves captures that are read later. */
  readonly outcome?: Expression;
}

/** A change to the groups. Group `n` starts at tag `2n` and ends at tag `2n + 1`. */
export type Action =
  | { readonly kind: "save"; readonly tag: number }
  | { readonly kind: "clear"; readonly tags: readonly number[] }
  /** The body of a lookaround may change these tags. */
  | { readonly kind: "look"; readonly tags: readonly number[]; readonly start: State };

/** One way on from a state, up to and over the next character. */
export interface Step {
  readonly guards: readonly Guard[];
  /** They happen in order, before the character. */
  readonly actions: readonly Action[];
  /** The characters that it consumes. A step without any accepts. */
  readonly set: IntervalSet | undefined;
  readonly target: State;
  /** The character goes into a group that is read later, so `OrderedAutomaton.targetOf` gives the true target. */
  readonly spells: boolean;
}

/** One way on from a state's first task, which consumes nothing. */
export type Move = Pick<Step, "guards" | "actions" | "target">;

/** A step, or else a lookaround whose body is run from the state `body` where the guards before it hold. */
export type Attempt = Step | { readonly guards: readonly Guard[]; readonly body: State };
