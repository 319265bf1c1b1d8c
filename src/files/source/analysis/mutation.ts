// Whether other code may change what a variable holds, or depend on it.
import type { Node } from "../syntax/node.js";
import type { Variable } from "../syntax/scopes.js";
import { callOf } from "../syntax/shapes.js";
import type { Files } from "./files.js";
import type { Modules, SourceLanguage } from "./language.js";
import type { Names } from "./names.js";

/** The names in other files that read or assign a variable, as far as they are known. */
export function namesElsewhere(variable: Variable, modules: Modules, files: Files): Node[] {
  const others = modules.sharing(variable, files);
  return typeof others === "string" ? [] : others.flatMap(({ scopes }) => scopes.free.get(variable.name) ?? []);
}

/** Whether another file is seen to assign a variable. */
export function isAssignedElsewhere(variable: Variable, modules: Modules, files: Files): boolean {
  return namesElsewhere(variable, modules, files).some(({ isTarget }) => isTarget);
}

/** How many nodes are searched for such a name. */
const MAX_SEARCHED = 1_000;

/** Whether the value of some expressions may rest on a variable that code which is not read can assign. */
export function restsOnAssignable(expressions: readonly Node[], modules: Modules, names: Names): boolean {
  const nodes = new Set(modules.isAssignable ? expressions : []);
  for (const node of nodes) {
    const { variable } = names.of(node);
    const sources = variable?.definitions.flatMap((each) => (each.kind === "value" ? each.source : [])) ?? [];
    if (nodes.size > MAX_SEARCHED || (variable && sources.length > 0 && modules.isAssignable?.(variable))) return true;
    for (const next of variable ? sources : node.children) nodes.add(next);
  }
  return false;
}

/** Whether one expression is all that can read a variable, so that an edit of its value changes nothing else. */
export function isUsedOnce({ scope, references, definitions }: Variable): boolean {
  if (scope.frame.kind !== "function" || scope.frame.isReflected || scope.node.file.isPartlyRead) return false;
  const [definition] = definitions;
  if (references.length !== 1 || definitions.length !== 1 || definition.kind !== "value") return false;
  return definition.statement !== undefined;
}

/** Whether a list that a variable holds may be changed through it: whether any code does more than read it. */
export function mayChangeList(variable: Variable, language: SourceLanguage, names: Names, files: Files): boolean {
  const { readers } = language.constants;
  const onlyReads = (node: Node): boolean => {
    const { owner, file } = node;
    const assignments = file.scopes.assignments.get(node);
    if (assignments) return assignments.every(({ path }) => path.length > 0);
    const shape = owner?.shape;
    if (owner === undefined || shape === undefined) return false;
    if (shape.kind === "same") return onlyReads(owner);
    if (shape.kind === "index") return !owner.isTarget;
    if (shape.kind === "member") return readers.test(shape.name) || (!owner.isTarget && !callOf(owner));
    if (shape.kind === "list") return shape.items.some(({ value, isSpread }) => isSpread && value === node);
    if (shape.kind !== "call") return shape.kind === "operator" || shape.kind === "test";
    const callee = shape.callee.shape;
    return names.matches(shape.callee, readers) || (callee.kind === "member" && readers.test(callee.name));
  };
  return ![...variable.references, ...namesElsewhere(variable, language.modules, files)].every(onlyReads);
}
