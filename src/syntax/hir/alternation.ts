import { IntervalSet } from "../../core/interval-set.js";
import { decodeUtf8, utf8Length } from "../utf8.js";
import type { ClassConstructors } from "./classes.js";
import { hirEquals } from "./equals.js";
import type { Hir, HirConcat } from "./hir.js";
import { classNode, concatNode, flatten } from "./nodes.js";
import { alternationProperties } from "./properties.js";

/** Any one of the branches, the first preferred. The node may keep the array. */
export function alternationNode(branches: readonly Hir[], classes: ClassConstructors): Hir {
  const subs = flatten(branches, "alternation");
  if (subs.length === 1) return subs[0];
  return simplifyBranches(subs, classes) ?? { kind: "alternation", properties: alternationProperties(subs), subs };
}

/**
 * A simpler node for an alternation of these branches, if there is one. Each rule asks something of every branch, so
 * branches that cannot be simplified still cannot once more are added.
 */
export function simplifyBranches(branches: readonly Hir[], classes: ClassConstructors): Hir | undefined {
  if (branches[0]?.kind === "concat") return factorPrefix(branches, classes);
  // a|b = [ab], and [ab]|[cd] = [a-d]. Like Rust, we leave a mix of literals and classes alone.
  if (branches.some((branch) => branch.kind !== branches[0].kind)) return undefined;
  const characters = unionOf(branches, charactersOf);
  if (characters) return classNode(new classes.ClassUnicode(characters), classes);
  const bytes = unionOf(branches, bytesOf);
  return bytes && classNode(new classes.ClassBytes(bytes), classes);
}

function unionOf(branches: readonly Hir[], membersOf: (hir: Hir) => IntervalSet | undefined): IntervalSet | undefined {
  const sets = new Set<IntervalSet>();
  for (const branch of branches) {
    const members = membersOf(branch);
    if (members === undefined) return undefined;
    sets.add(members);
  }
  return IntervalSet.unionAll([...sets]);
}

/** The characters that `hir` matches, if it matches nothing but single characters. */
function charactersOf(hir: Hir): IntervalSet | undefined {
  if (hir.kind === "class") return hir.class.isUtf8 ? hir.class.set : undefined;
  if (hir.kind !== "literal") return undefined;
  const scalar = decodeUtf8(hir.bytes, 0);
  if (scalar === undefined || utf8Length(scalar) !== hir.bytes.length) return undefined;
  return IntervalSet.range(scalar, scalar);
}

/** The bytes that `hir` matches, if it matches nothing but single bytes. */
function bytesOf(hir: Hir): IntervalSet | undefined {
  if (hir.kind === "class") return hir.class.kind === "bytes" || hir.class.isAscii ? hir.class.set : undefined;
  return hir.kind === "literal" && hir.bytes.length === 1 ? IntervalSet.range(hir.bytes[0], hir.bytes[0]) : undefined;
}

/** xa|xb = x(?:a|b), where every branch is a concatenation and `x` is whole items. */
function factorPrefix(branches: readonly Hir[], classes: ClassConstructors): Hir | undefined {
  if (!branches.every((branch) => branch.kind === "concat")) return undefined;
  const first = branches[0].subs;
  let shared = 0;
  const continuesPrefix = ({ subs }: HirConcat) => shared < subs.length && hirEquals(subs[shared], first[shared]);
  while (branches.every(continuesPrefix)) shared++;
  if (shared === 0) return undefined;
  // The rests differ in their first items, so this recursion ends at once.
  const rests = branches.map(({ subs }) => concatNode(subs.slice(shared)));
  return concatNode([...first.slice(0, shared), alternationNode(rests, classes)]);
}
