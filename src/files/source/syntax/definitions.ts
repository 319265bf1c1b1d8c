// Which definition a name has where it is read, and whether code decides by it.
import { firstIndex } from "../../text/lines.js";
import type { Node } from "./node.js";
import type { Definition, Variable } from "./scopes.js";

/** Beyond these, a variable is not traced from one statement to the next. */
const MAX_DEFINITIONS = 200;
const MAX_CONDITION_DEPTH = 8;

/**
 * The one definition whose value a reference can read, if that is certain. Of several, that is the last before it, provided
 * that it always runs first and that no loop, closure or other function can run another in between.
 */
export function definitionAt({ definitions }: Variable, reference?: Node): Definition | undefined {
  if (definitions.length === 1) return definitions[0];
  if (reference === undefined || definitions.length > MAX_DEFINITIONS) return undefined;
  if (definitions.some(({ kind, target }) => kind === "pointer" || target.scope.frame !== reference.scope.frame))
    return undefined;
  const loop = definitions.findLast(({ body }) => body?.contains(reference));
  if (loop && !definitions.some(({ target }) => loop.body?.contains(target))) return loop;
  const index = definitions.findLastIndex(({ target, statement }) => (statement ?? target).end <= reference.start);
  const block = definitions[index]?.statement?.parent;
  if (!block?.contains(reference)) return undefined;
  const around = block.children[firstIndex(block.children, ({ end }) => end >= reference.end)];
  const interferes = ({ target, statement }: Definition) => target.start < around.end && statement !== around;
  return definitions.slice(index + 1).some(interferes) ? undefined : definitions[index];
}

/** Whether a condition before a node depends on a variable, other than through a function that is given it. */
export function isTestedBefore({ references }: Variable, node: Node): boolean {
  return references.some((reference) => reference.start < node.start && isInCondition(reference));
}

function isInCondition(reference: Node): boolean {
  let node = reference;
  for (let depth = 0; node.owner && depth < MAX_CONDITION_DEPTH; depth++, node = node.owner) {
    const { shape } = node.owner;
    if (shape.kind === "call" && shape.callee !== node) return false;
    if ((shape.kind === "test" || shape.kind === "choice") && shape.tested === node) return true;
  }
  return false;
}
