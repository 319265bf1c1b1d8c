/** Where a fold keeps its results. A `WeakMap` that outlives the fold spares later folds the shared parts. */
export interface FoldMemo<Node, Value> {
  has(node: Node): boolean;
  get(node: Node): Value | undefined;
  set(node: Node, value: Value): unknown;
}

/** Computes a value for each node under `root` from those of its children: once for a shared node, and with no recursion. */
export function fold<Node, Value>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, children: Value[]) => Value,
  values: FoldMemo<Node, Value> = new Map(),
): Value {
  const stack = values.has(root) ? [] : [{ node: root, children: childrenOf(root), next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next < top.children.length) {
      const node = top.children[top.next++];
      if (!values.has(node)) stack.push({ node, children: childrenOf(node), next: 0 });
    } else {
      const children = top.children.map((child) => values.get(child) as Value);
      values.set(top.node, combine(top.node, children));
      stack.pop();
    }
  }
  return values.get(root) as Value;
}
