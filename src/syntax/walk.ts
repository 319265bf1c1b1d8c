import { requireObject, wrongArgument } from "../core/arguments.js";

/** Callbacks for a depth-first walk. Throw from one to end the walk early. */
export interface Visitor<Node> {
  /** Called before a node's children. Return `false` to skip them, and the node's `leave`. */
  enter?(node: Node, parent: Node | undefined): unknown;
  /** Called between two children of `node`, with the index of the second. */
  between?(node: Node, index: number): void;
  /** Called after a node's children. */
  leave?(node: Node, parent: Node | undefined): void;
}

/** Returns `visitor` if it is an object whose callbacks are functions. */
export function requireVisitor<Node>(visitor: Visitor<Node>): Visitor<Node> {
  requireObject("visitor", visitor);
  for (const name of ["enter", "between", "leave"] as const) {
    const callback = visitor[name];
    if (callback !== undefined && typeof callback !== "function") throw wrongArgument(name, "a function", callback);
  }
  return visitor;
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
