import { writeJson } from "../json.js";
import { requireVisitor, type Visitor, walk } from "../walk.js";
import { type Hir, requireHir } from "./hir.js";

/** Walks an HIR depth-first, in constant stack. A shared node is visited in each of its places. */
export function visitHir(hir: Hir, visitor: Visitor<Hir>): void {
  walk(requireHir("hir", hir), childAt, requireVisitor(visitor));
}

/** Computes a value from the leaves up, in constant stack. `combine` gets a node and the values of its children. */
export function foldHir<Value>(hir: Hir, combine: (node: Hir, subs: Value[]) => Value): Value {
  const values: Value[] = [];
  const starts: number[] = [];
  visitHir(hir, {
    enter: () => starts.push(values.length),
    leave: (node) => values.push(combine(node, values.splice(starts.pop() as number))),
  });
  return values[0];
}

/** The JSON text of an HIR of any depth. Bytes are arrays of numbers. `properties: true` adds those of every node. */
export function hirToJson(hir: Hir, options?: { readonly properties?: boolean }): string {
  return writeJson(requireHir("hir", hir), (key) => key === "properties" && !options?.properties);
}

/** A node's child at `index`, or `undefined` past the last. */
export function childAt(hir: Hir, index: number): Hir | undefined {
  switch (hir.kind) {
    case "concat":
    case "alternation":
      return index < hir.subs.length ? hir.subs[index] : undefined;
    case "repetition":
    case "capture":
      return index === 0 ? hir.sub : undefined;
    default:
      return undefined;
  }
}
