import { requireObject, requireString, requireSwitch, wrongArgument } from "../../core/arguments.js";
import { LimitError } from "../../core/errors.js";
import { checkStringLength } from "../../core/limits.js";
import { requireList } from "../arguments.js";
import { MAX_REPETITION_COUNT } from "../ast/read-repetition.js";
import { isNameCharacter } from "../characters.js";
import { requireBytes } from "../utf8.js";
import { alternationNode } from "./alternation.js";
import { ClassBytes, type ClassConstructors, ClassUnicode } from "./classes.js";
import { hirEquals } from "./equals.js";
import { type Hir, requireHir } from "./hir.js";
import type { Look } from "./look.js";
import { captureNode, classNode, concatNode, emptyNode, literalNode, lookNode, repetitionNode } from "./nodes.js";

/** The most children of a node that is made by hand. */
const MAX_CHILDREN = 2_000_000;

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
    repetition(repetition) {
      const { sub, min, max, greedy = true } = requireObject("the repetition", repetition);
      requireRange("min", min, 0);
      if (max !== undefined) requireRange("max", max, min);
      return repetitionNode(requireHir("sub", sub), min, max, requireSwitch("greedy", greedy));
    },
    capture(capture) {
      const { sub, index, name } = requireObject("the capture", capture);
      requireRange("index", index, 1);
      if (name !== undefined) requireGroupName(name);
      return captureNode(requireHir("sub", sub), index, name);
    },
    concat: (subs) => concatNode(requireSubs(subs, "concat")),
    alternation: (subs) => alternationNode(requireSubs(subs, "alternation"), classes),
    dot(options = {}) {
      const { unicode = true, except = [] } = requireObject("options", options);
      const ranges = requireList("except", except).map((member) => ({ start: member, end: member }));
      const Class = requireSwitch("unicode", unicode) ? classes.ClassUnicode : classes.ClassBytes;
      return classNode(new Class(ranges).negate(), classes);
    },
    equals: (left, right) => hirEquals(requireHir("left", left), requireHir("right", right)),
  };
}

/** Flattening and joining copy, so a few calls that each use a node twice could otherwise fill the heap. */
function requireSubs(given: Iterable<Hir>, kind: "concat" | "alternation"): Hir[] {
  const subs = requireList("subs", given).map((sub) => requireHir("each item of subs", sub));
  const children = subs.reduce((count, sub) => count + (sub.kind === kind ? sub.subs.length : 1), 0);
  if (children > MAX_CHILDREN) {
    throw new LimitError(`the node would have over ${MAX_CHILDREN} children`, "hirChildren", MAX_CHILDREN);
  }
  if (kind === "concat") checkStringLength(subs.reduce((length, sub) => length + joinableLength(sub), 0));
  return subs;
}

/** The bytes at the ends of `hir` that a concatenation may copy, to join them with a neighbour's. */
function joinableLength(hir: Hir): number {
  const ends = hir.kind === "concat" ? [hir.subs[0], hir.subs[hir.subs.length - 1]] : [hir];
  return ends.reduce((length, end) => length + (end.kind === "literal" ? end.bytes.length : 0), 0);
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
