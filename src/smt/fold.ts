/** Computes a value for each node under `root` from those of its children: once for a shared node, and with no recursion. */
export function fold<Node, Value>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, children: Value[]) => Value,
): Value {
  const values = new Map<Node, Value>();
  const stack = [{ node: root, children: childrenOf(root), next: 0 }];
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
