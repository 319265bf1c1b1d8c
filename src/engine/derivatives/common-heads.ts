import type { TermStore } from "../terms/store.js";
import { headOf, type Term } from "../terms/term.js";

/** A union with more members than this is followed as a trie. */
const MANY_MEMBERS = 8;

/**
 * The members of a union, with x·y | x·z as x·(y|z) where there are many and x is one character. A list of n words
 * then has one transition for each first letter, and two such lists meet in n steps, not n².
 */
export function factorCommonHeads(store: TermStore, members: readonly Term[]): readonly Term[] {
  if (members.length <= MANY_MEMBERS) return members;
  const factored: Term[] = [];
  const tailsByHead = new Map<Term, Term[]>();
  for (const member of members) {
    const head = headOf(member);
    if (head.kind !== "chars" || member.kind !== "concat") factored.push(member);
    else if (!tailsByHead.get(head)?.push(member.tail)) tailsByHead.set(head, [member.tail]);
  }
  for (const [head, tails] of tailsByHead) factored.push(store.concat(head, store.union(tails)));
  return factored;
}
