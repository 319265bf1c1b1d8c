/** Callbacks for a depth-first walk. Throw from one to end the walk early. */
export interface Visitor<Node> {
  /** Called before a node's children. Return `false` to skip them, and the node's `leave`. */
  enter?(node: Node, parent: Node | undefined): unknown;
  /** Called between two children of `node`, with the index of the second. */
  between?(node: Node, index: number): void;
  /** Called after a node's children. */
  leave?(node: Node, parent: Node | undefined): void;
}

/** Walks a tree from left to right, in constant stack. `childAt` gives `undefined` past a node's last child. */
export function walk<Node>(
  root: Node,
  childAt: (node: Node, index: number) => Node | undefined,
  visitor: Visitor<Node>,
): void {
  if (visitor.enter?.(root, undefined) === false) return;
  const ancestors: Node[] = [];
  const resumeAt: number[] = [];
  let node: Node | undefined = root;
  let index = 0;
  while (node !== undefined) {
    const child = childAt(node, index);
    if (child === undefined) {
      const parent = ancestors.pop();
      visitor.leave?.(node, parent);
      node = parent;
      index = resumeAt.pop() ?? 0;
      continue;
    }
    if (index > 0) visitor.between?.(node, index);
    index++;
    if (visitor.enter?.(child, node) === false) continue;
    ancestors.push(node);
    resumeAt.push(index);
    node = child;
    index = 0;
  }
}
