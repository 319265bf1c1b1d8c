import { sameBytes } from "../utf8.js";
import type { Hir } from "./hir.js";
import { childAt } from "./visit.js";

/** Whether two trees have the same structure, in constant stack. */
export function hirEquals(left: Hir, right: Hir): boolean {
  const pairs = [left, right];
  // Constructors can share one node many times over, so a pair of lists is expanded only once.
  let expanded: Map<Hir, Hir> | undefined;
  while (pairs.length > 0) {
    const [one, other] = [pairs.pop() as Hir, pairs.pop() as Hir];
    if (one === other) continue;
    if (!sameNode(one, other)) return false;
    if ("subs" in one) {
      expanded ??= new Map();
      if (expanded.get(one) === other) continue;
      expanded.set(one, other);
    }
    for (let index = 0, child = childAt(one, 0); child !== undefined; child = childAt(one, ++index)) {
      pairs.push(childAt(other, index) as Hir, child);
    }
  }
  return true;
}

/** Whether two nodes are alike and have as many children, whatever those are. */
function sameNode(one: Hir, other: Hir): boolean {
  switch (one.kind) {
    case "empty":
      return other.kind === "empty";
    case "literal":
      return other.kind === "literal" && sameBytes(one.bytes, other.bytes);
    case "class":
      return other.kind === "class" && one.class.equals(other.class);
    case "look":
      return other.kind === "look" && one.look === other.look;
    case "repetition":
      return (
        other.kind === "repetition" && one.min === other.min && one.max === other.max && one.greedy === other.greedy
      );
    case "capture":
      return other.kind === "capture" && one.index === other.index && one.name === other.name;
    case "concat":
    case "alternation":
      return other.kind === one.kind && one.subs.length === other.subs.length;
  }
}
