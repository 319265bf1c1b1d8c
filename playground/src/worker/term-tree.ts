import { splitScript, type TreeRow } from "reglang";

const OPERATORS = new Map([
  ["re.++", "sequence"],
  ["re.union", "any of"],
  ["re.inter", "all of"],
  ["re.diff", "difference"],
  ["re.comp", "anything but"],
  ["re.*", "0 or more times"],
  ["re.+", "1 or more times"],
  ["re.opt", "optional"],
  ["re.loop", "loop"],
  ["re.^", "power"],
]);

/** These are leaves, unless their operands are terms. */
const CONSTRUCTORS = new Map([
  ["re.all", "any string"],
  ["re.allchar", "any character"],
  ["re.none", "no string"],
  ["re.range", "range"],
  ["str.to_re", "literal"],
]);

/** The tree of a valid SMT-LIB term, in the form that `explain` gives that of a pattern. */
export function termTree(source: string): TreeRow[] {
  const rows: TreeRow[] = [];
  const pending = [{ node: splitScript(source)[0], depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth } = next;
    const [head = node, ...operands] = node.items ?? [];
    // The name of an indexed operator, such as `(_ re.loop 1 3)`, is its second item.
    const { start, end } = head.items?.[1] ?? head;
    const name = source.slice(start, end);
    const label = OPERATORS.get(name) ?? CONSTRUCTORS.get(name);
    rows.push({ depth, label: label ?? "term", start: node.start, end: node.end });
    if (CONSTRUCTORS.has(name) && operands.every((operand) => !operand.items)) continue;
    // A list that starts with a list and applies nothing, such as the bindings of a `let`, has no head.
    const children = label === undefined && head.items ? (node.items ?? []) : operands;
    for (const child of children.toReversed()) pending.push({ node: child, depth: depth + 1 });
  }
  return rows;
}
