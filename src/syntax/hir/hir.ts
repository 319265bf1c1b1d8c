import { wrongArgument } from "../../core/arguments.js";
import type { ClassBytes, ClassUnicode } from "./classes.js";
import type { Look } from "./look.js";
import { Properties } from "./properties.js";

/**
 * What a pattern matches, with flags applied and the spelling gone. Nodes are immutable, may be shared, and are made
 * only by the constructors, which keep the invariants that each kind states.
 */
export type Hir = HirEmpty | HirLiteral | HirClass | HirLook | HirRepetition | HirCapture | HirConcat | HirAlternation;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly properties: Properties;
}

/** The empty string. */
export interface HirEmpty extends Node<"empty"> {}

/** One or more bytes. They must not be changed. */
export interface HirLiteral extends Node<"literal"> {
  readonly bytes: Uint8Array;
}

/** One member of a class. The class never has exactly one, and an empty class is a `ClassBytes`. */
export interface HirClass extends Node<"class"> {
  readonly class: ClassUnicode | ClassBytes;
}

/** The empty string, where an assertion holds. */
export interface HirLook extends Node<"look"> {
  readonly look: Look;
}

/** From `min` to `max` matches of `sub`, but never exactly none or exactly one. */
export interface HirRepetition extends Node<"repetition"> {
  readonly min: number;
  /** `undefined` if there is no upper bound. */
  readonly max: number | undefined;
  readonly greedy: boolean;
  readonly sub: Hir;
}

/** A capturing group. */
export interface HirCapture extends Node<"capture"> {
  readonly index: number;
  readonly name: string | undefined;
  readonly sub: Hir;
}

/** Two or more expressions in a row. None is empty or a concatenation, and no two literals are neighbours. */
export interface HirConcat extends Node<"concat"> {
  readonly subs: readonly Hir[];
}

/** Two or more branches, the first preferred. None is an alternation. */
export interface HirAlternation extends Node<"alternation"> {
  readonly subs: readonly Hir[];
}

/** Returns `hir` if a constructor made it, which catches a pattern, an AST or a bare object passed by mistake. */
export function requireHir(name: string, hir: Hir): Hir {
  if (hir?.properties instanceof Properties) return hir;
  throw wrongArgument(name, "a tree from parse or from a Hir constructor", hir);
}
