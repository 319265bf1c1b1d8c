import { requireString } from "../../core/arguments.js";
import { requireList, requireSwitch, wrongArgument } from "../arguments.js";
import { MAX_REPETITION_COUNT } from "../ast/read-repetition.js";
import { isNameCharacter } from "../characters.js";
import { requireBytes } from "../utf8.js";
import { alternationNode } from "./alternation.js";
import { ClassBytes, type ClassConstructors, ClassUnicode } from "./classes.js";
import { hirEquals } from "./equals.js";
import { type Hir, requireHir } from "./hir.js";
import type { Look } from "./look.js";
import { captureNode, classNode, concatNode, emptyNode, literalNode, lookNode, repetitionNode } from "./nodes.js";

/** The only way to make an HIR by hand. Each constructor may return a simpler node that matches the same. */
export interface HirConstructors {
  /** The empty string. */
  empty(): Hir;
  /** Nothing at all: an empty class. */
  fail(): Hir;
  /** These bytes, or the UTF-8 encoding of this text. */
  literal(bytes: string | Iterable<number>): Hir;
  /** One member of a class. */
  class(members: ClassUnicode | ClassBytes): Hir;
  /** An assertion. */
  look(look: Look): Hir;
  /** From `min` to `max` matches of `sub`. Without `max` there is no upper bound. It is greedy by default. */
  repetition(repetition: {
    readonly sub: Hir;
    readonly min: number;
    readonly max?: number;
    readonly greedy?: boolean;
  }): Hir;
  /** A capturing group. Groups count from 1. */
  capture(capture: { readonly sub: Hir; readonly index: number; readonly name?: string }): Hir;
  /** The expressions in a row. */
  concat(subs: Iterable<Hir>): Hir;
  /** Any one of the expressions, the first preferred. */
  alternation(subs: Iterable<Hir>): Hir;
  /** Any character, or with `unicode: false` any byte, other than the code points or bytes in `except`. */
  dot(options?: { readonly unicode?: boolean; readonly except?: Iterable<number> }): Hir;
  /** Whether two trees of any depth have the same structure. */
  equals(left: Hir, right: Hir): boolean;
}

/** The public constructors, which check their arguments, over one entry point's classes. */
export function hirConstructors(classes: ClassConstructors): HirConstructors {
  return {
    empty: emptyNode,
    fail: () => classNode(new classes.ClassBytes(), classes),
    literal: (bytes) => literalNode(requireBytes("bytes", bytes)),
    class(members) {
      if (members instanceof ClassUnicode || members instanceof ClassBytes) return classNode(members, classes);
      throw wrongArgument("the class", "a ClassUnicode or a ClassBytes", members);
    },
    look: lookNode,
    repetition({ sub, min, max, greedy = true }) {
      requireRange("min", min, 0);
      if (max !== undefined) requireRange("max", max, min);
      return repetitionNode(requireHir("sub", sub), min, max, requireSwitch("greedy", greedy));
    },
    capture({ sub, index, name }) {
      requireRange("index", index, 1);
      if (name !== undefined) requireGroupName(name);
      return captureNode(requireHir("sub", sub), index, name);
    },
    concat: (subs) => concatNode(requireSubs(subs)),
    alternation: (subs) => alternationNode(requireSubs(subs), classes),
    dot({ unicode = true, except = [] } = {}) {
      const ranges = requireList("except", except).map((member) => ({ start: member, end: member }));
      const Class = requireSwitch("unicode", unicode) ? classes.ClassUnicode : classes.ClassBytes;
      return classNode(new Class(ranges).negate(), classes);
    },
    equals: (left, right) => hirEquals(requireHir("left", left), requireHir("right", right)),
  };
}

function requireSubs(subs: Iterable<Hir>): Hir[] {
  return requireList("subs", subs).map((sub) => requireHir("each item of subs", sub));
}

function requireRange(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least && value <= MAX_REPETITION_COUNT) return;
  throw wrongArgument(name, `a whole number from ${least} to ${MAX_REPETITION_COUNT}`, value);
}

/** A name that no pattern could have would change the meaning of the printed tree. */
function requireGroupName(name: string): void {
  const characters = [...requireString("name", name)];
  if (characters.length > 0 && characters.every((character, at) => isNameCharacter(character, at === 0))) return;
  throw wrongArgument("name", "a valid group name", name);
}
