import type { Budget } from "../../core/limits.js";
import { isNativeSort, type ScriptTerm } from "../../smt/script/script-term.js";

/** One way to read an asserted equality as a definition. */
interface Candidate {
  readonly variable: ScriptTerm;
  readonly body: ScriptTerm;
  /** How many variables of the body are not settled yet. */
  waitingFor: number;
}

/** The terms whose conjunction the assertions are, each once. */
export function conjunctsOf(assertions: readonly ScriptTerm[], budget: Budget): ScriptTerm[] {
  const conjuncts: ScriptTerm[] = [];
  const seen = new Set<ScriptTerm>();
  const pending = assertions.toReversed();
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    budget.tick();
    if (seen.has(term)) continue;
    if (term.uses > 1) seen.add(term);
    if (term.operator === "and") for (const operand of term.operands.toReversed()) pending.push(operand);
    else if (term.operator === "not" && term.operands[0].operator === "not") pending.push(term.operands[0].operands[0]);
    else conjuncts.push(term);
  }
  return conjuncts;
}

/** The variables in a term, each once. */
function variablesOf(root: ScriptTerm, budget: Budget): ScriptTerm[] {
  if (root.isGround) return [];
  const seen = new Set([root]);
  for (const term of seen) {
    budget.tick(1 + term.operands.length);
    for (const operand of term.operands) if (!operand.isGround) seen.add(operand);
  }
  return [...seen].filter((term) => term.operator === "variable");
}

function candidatesOf(assertions: readonly ScriptTerm[], budget: Budget): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { operator, operands } of conjunctsOf(assertions, budget)) {
    if (operator !== "=" || !isNativeSort(operands[0].sort)) continue;
    const ground = operands.find((operand) => operand.isGround);
    for (const [i, variable] of operands.entries()) {
      if (variable.operator !== "variable") continue;
      for (const body of ground === undefined ? [operands[i - 1], operands[i + 1]] : [ground]) {
        if (body !== undefined) candidates.push({ variable, body, waitingFor: 0 });
      }
    }
  }
  return candidates;
}

/** The variables that bodies hold, from the one whose definitions are least missed if it is set free. */
function orderOfFreeing(
  candidates: readonly Candidate[],
  dependents: ReadonlyMap<ScriptTerm, Candidate[]>,
): ScriptTerm[] {
  const definable = new Set(candidates.map(({ variable }) => variable));
  // These equal a term that is no variable, directly or by way of other names.
  const computed = new Set(
    candidates.filter(({ body }) => body.operator !== "variable").map(({ variable }) => variable),
  );
  for (const name of computed) {
    for (const { variable, body } of dependents.get(name) ?? []) if (body === name) computed.add(variable);
  }
  const rank = (variable: ScriptTerm): number => {
    if (!definable.has(variable)) return 0;
    if (variable.sort === "String" && !computed.has(variable)) return 1;
    // An equality of Booleans is always in the fragment, one of strings may be, and any other is not.
    return variable.sort === "Bool" ? 2 : variable.sort === "String" ? 3 : 4;
  };
  return [...dependents.keys()].sort((left, right) => rank(left) - rank(right));
}

/**
 * Replaces variables by the terms that asserted equalities give them, and adds those to `definitions`. A body is
 * translated only once each of its variables is settled, as defined or as free, so no definition is cyclic. Where all
 * that are left wait for each other, one variable is set free.
 */
export function applyDefinitions(
  assertions: readonly ScriptTerm[],
  translator: { define(variable: ScriptTerm, body: ScriptTerm): boolean },
  definitions: Map<ScriptTerm, ScriptTerm>,
  budget: Budget,
): void {
  const candidates = candidatesOf(assertions, budget);
  const dependents = new Map<ScriptTerm, Candidate[]>();
  for (const candidate of candidates) {
    const variables = variablesOf(candidate.body, budget);
    budget.addStates(variables.length >> 4);
    candidate.waitingFor = variables.length;
    for (const variable of variables) {
      if (!dependents.has(variable)) dependents.set(variable, []);
      dependents.get(variable)?.push(candidate);
    }
  }

  const ready = candidates.filter(({ waitingFor }) => waitingFor === 0).reverse();
  const settled = new Set<ScriptTerm>();
  const settle = (variable: ScriptTerm): void => {
    settled.add(variable);
    for (const candidate of dependents.get(variable) ?? []) if (--candidate.waitingFor === 0) ready.push(candidate);
  };
  const toFree = orderOfFreeing(candidates, dependents).reverse();
  while (ready.length > 0 || toFree.length > 0) {
    const candidate = ready.pop();
    const variable = candidate?.variable ?? (toFree.pop() as ScriptTerm);
    if (settled.has(variable)) continue;
    if (candidate !== undefined) {
      if (!translator.define(variable, candidate.body)) continue;
      definitions.set(variable, candidate.body);
    }
    settle(variable);
  }
}
