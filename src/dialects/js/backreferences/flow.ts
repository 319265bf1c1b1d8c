import type { AST } from "@eslint-community/regexpp";
import { remember } from "../../../core/remember.js";
import type { Part } from "../translator.js";
import type { Allowance } from "./allowance.js";

/**
 * Which captures reach which backreferences. A group that is unset, or still open, reads as the empty string, and a loop
 * unsets its groups at each turn. So a capture reaches a reference only within one alternative, from an element that is
 * matched earlier to one that is matched later, and never out of a negative lookaround. A reference that no capture
 * reaches is always empty, and is left out here.
 */
export interface Flow {
  /** For each group, the references that it reaches. */
  readonly readers: Map<AST.CapturingGroup, AST.Backreference[]>;
  /** For each part that holds a reference, the groups outside it that reach into it. */
  readonly inputs: Map<Part, Set<AST.CapturingGroup>>;
  /** For each part, the groups in it that reach out of it. Absent if there is none. */
  readonly outputs: Map<Part, Set<AST.CapturingGroup>>;
}

/** `node` and each part around it, from the inside out. */
export function pathToRoot(node: Part): Part[] {
  const path: Part[] = [];
  for (let part: AST.Node | null = node; part; part = part.parent) path.push(part as Part);
  return path;
}

/** Whether `node` is a lookahead or a lookbehind. */
export function isLookaround(node: Part): node is AST.LookaroundAssertion {
  return node.type === "Assertion" && "alternatives" in node;
}

/** Whether `node` is matched from right to left, as it is if the nearest lookaround around it is a lookbehind. */
export function runsBackward(node: Part): boolean {
  return pathToRoot(node).slice(1).find(isLookaround)?.kind === "lookbehind";
}

/** Follows each capture to the given references. */
export function traceFlow(references: readonly AST.Backreference[], allowance: Allowance): Flow {
  const flow: Flow = { readers: new Map(), inputs: new Map(), outputs: new Map() };
  for (const reference of references) {
    allowance.blame(reference);
    const referencePath = pathToRoot(reference);
    for (const group of reference.ambiguous ? reference.resolved : [reference.resolved]) {
      const groupPath = pathToRoot(group);
      allowance.spend((groupPath.length + referencePath.length) / 8);
      const route = routeBetween(groupPath, referencePath);
      if (!route) continue;
      remember(flow.readers, group, () => []).push(reference);
      for (const part of referencePath) remember(flow.inputs, part, () => new Set());
      for (const part of route.down) flow.inputs.get(part)?.add(group);
      for (const part of route.up) remember(flow.outputs, part, () => new Set()).add(group);
    }
  }
  return flow;
}

/** The parts that a capture leaves and enters on its way to a reference, or `undefined` if it never gets there. */
function routeBetween(groupPath: Part[], referencePath: Part[]): { up: Part[]; down: Part[] } | undefined {
  let shared = 1;
  while (groupPath.at(-shared - 1) === referencePath.at(-shared - 1)) shared++;
  const meeting = groupPath[groupPath.length - shared];
  if (meeting.type !== "Alternative") return undefined;
  const groupIsFirst = groupPath[0].start < referencePath[0].start !== runsBackward(meeting);
  const up = groupPath.slice(0, -shared);
  if (!groupIsFirst || up.some((part) => isLookaround(part) && part.negate)) return undefined;
  return { up, down: referencePath.slice(0, -shared) };
}

/**
 * The optional elements at the end of a pattern. If the match may end anywhere, it can always stop short of them, so
 * what they hold has no bearing on whether there is one.
 */
export function optionalTail(pattern: AST.Pattern): Set<Part> {
  const tail = new Set<Part>();
  const pending: Part[] = [pattern];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.type === "Alternative") {
      const last = part.elements.findLastIndex((element) => element.type !== "Quantifier" || element.min > 0);
      for (const element of part.elements.slice(last + 1)) tail.add(element);
      if (last >= 0) pending.push(part.elements[last]);
    } else if (part.type === "Quantifier") {
      if (part.min === 1) pending.push(part.element);
    } else if (part.type === "Pattern" || part.type === "Group" || part.type === "CapturingGroup") {
      for (const alternative of part.alternatives) pending.push(alternative);
    }
  }
  return tail;
}
