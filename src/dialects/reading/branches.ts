import type { PatternNode } from "../../pattern/tree.js";
import type { Scanner } from "./scanner.js";

/**
 * Branch = Item*, up to a bar, a closing parenthesis or the end. `readItem` adds to the items so far, or replaces the last
 * with a repeat of it.
 */
export function readBranch(scanner: Scanner<never>, readItem: (items: PatternNode[]) => void): PatternNode {
  const start = scanner.at;
  const items: PatternNode[] = [];
  while (!scanner.done && !scanner.sees("|") && !scanner.sees(")")) readItem(items);
  return items.length === 1 ? items[0] : { kind: "sequence", start, end: scanner.at, items };
}

/** Choice = Branch ("|" Branch)* */
export function readChoice(scanner: Scanner<never>, readItem: (items: PatternNode[]) => void): PatternNode {
  const start = scanner.at;
  const items = [readBranch(scanner, readItem)];
  while (scanner.eat("|")) items.push(readBranch(scanner, readItem));
  return items.length === 1 ? items[0] : { kind: "choice", start, end: scanner.at, items };
}
