import { readSExpressions, type SExpression } from "../s-expressions.js";
import { type Description, flatten, type Tree } from "./tree.js";

type Meaning = Pick<Description<never>, "label" | "category">;

const OPERATORS = new Map<string, Meaning>([
  ["re.++", { category: "structure", label: "Sequence" }],
  ["re.union", { category: "structure", label: "Either" }],
  ["re.inter", { category: "assertion", label: "All of" }],
  ["re.diff", { category: "assertion", label: "Difference" }],
  ["re.comp", { category: "assertion", label: "Anything but" }],
  ["re.*", { category: "repeat", label: "0 or more times" }],
  ["re.+", { category: "repeat", label: "1 or more times" }],
  ["re.opt", { category: "repeat", label: "Optional" }],
  ["re.loop", { category: "repeat", label: "Loop" }],
  ["re.^", { category: "repeat", label: "Power" }],
  ["re.all", { category: "characters", label: "Any string" }],
  ["re.allchar", { category: "characters", label: "Any character" }],
  ["re.none", { category: "characters", label: "No string" }],
  ["re.range", { category: "characters", label: "Range" }],
  ["str.to_re", { category: "characters", label: "Text" }],
]);

/** The tree of a valid SMT-LIB term. */
export function smtTree(source: string): Tree {
  return flatten(source, readSExpressions(source)[0], (node): Description<SExpression> => {
    const [head = node, ...operands] = node.items ?? [];
    // The name of an indexed operator, such as `(_ re.loop 1 3)`, is its second item.
    const name = head.items?.[1] ?? head;
    const meaning = OPERATORS.get(source.slice(name.start, name.end));
    const isLeaf = meaning?.category === "characters" && operands.every((operand) => !operand.items);
    // A list that starts with a list and applies nothing, such as the bindings of a `let`, has no head.
    const children = !meaning && head.items ? node.items : operands;
    const { start, end } = node;
    return { start, end, category: "structure", label: "Term", ...meaning, children: isLeaf ? [] : children };
  });
}
