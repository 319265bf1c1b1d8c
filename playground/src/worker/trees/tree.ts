import type { TextRange } from "../protocol.js";

const MAX_TREE_ROWS = 1000;

/** What a node is, in words, and what is under it. */
export interface Description<Node> extends TextRange {
  readonly label: string;
  readonly category: "structure" | "repeat" | "characters" | "assertion";
  readonly children?: readonly Node[];
}

/** A node of a tree. The root has depth 0. */
export interface TreeRow extends Omit<Description<never>, "children"> {
  readonly depth: number;
}

/** A pattern's syntax tree, in preorder. */
export interface Tree {
  readonly source: string;
  readonly rows: readonly TreeRow[];
  /** Whether there are more nodes than `rows` holds. */
  readonly isCut: boolean;
}

/** Lists the nodes of any dialect's tree. */
export function flatten<Node>(source: string, root: Node, describe: (node: Node) => Description<Node>): Tree {
  const rows: TreeRow[] = [];
  const pending = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (rows.length === MAX_TREE_ROWS) return { source, rows, isCut: true };
    const { children = [], ...row } = describe(next.node);
    rows.push({ ...row, depth: next.depth });
    for (const node of children.toReversed()) pending.push({ node, depth: next.depth + 1 });
  }
  return { source, rows, isCut: false };
}

/** Makes one node of each run of plain characters, so that a word is one row and not one for each letter. */
export function joinRuns<Node>(
  nodes: readonly Node[],
  isCharacter: (node: Node) => boolean,
  join: (first: Node, last: Node) => Node,
): Node[] {
  const joined: Node[] = [];
  for (let first = 0, last = 0; first < nodes.length; first = ++last) {
    while (isCharacter(nodes[last]) && last + 1 < nodes.length && isCharacter(nodes[last + 1])) last++;
    joined.push(first === last ? nodes[first] : join(nodes[first], nodes[last]));
  }
  return joined;
}
