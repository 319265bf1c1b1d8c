// A lookaround whose place in the text is fixed is a condition of its own: ^p(?=x)r is found where ^pr and ^px both are.

import { branchesOf, factorsOf, hasLook, type Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";
import { type Condition, DIRECTIONS, facing } from "./condition.js";

/** Conditions that all hold just where `whole` does. The laws hold for code units as they do for code points. */
export function splitAtFixedPlaces(build: PartBuilder, whole: Condition): Condition[] {
  const conditions: Condition[] = [];
  const pending = [whole];
  for (const condition of pending) {
    const pieces = condition.negated ? piecesOfNegation(build, condition.search) : piecesOf(build, condition.search);
    if (pieces === undefined) conditions.push(condition);
    else for (const piece of pieces) pending.push(piece);
  }
  return conditions;
}

/** ¬^(?!x) = ^x, and a branch with a lookaround is better rejected on its own. */
function piecesOfNegation(build: PartBuilder, search: Part): Condition[] | undefined {
  if (search.kind === "union" && hasLook(search)) return search.items.map((item) => ({ search: item, negated: true }));
  const [start, look, ...rest] = factorsOf(search);
  if (start !== build.textStart || look?.kind !== "look" || look.direction !== "ahead" || rest.length > 0)
    return undefined;
  return [{ search: build.concat([start, look.body]), negated: !look.negated }];
}

function piecesOf(build: PartBuilder, search: Part): Condition[] | undefined {
  if (!hasLook(search)) return undefined;
  const sequence = either(build, branchesOf(search));
  for (const direction of DIRECTIONS) {
    const pieces = piecesAfterStart(build, factorsOf(facing(build, direction, sequence)));
    if (pieces.length > 1) return pieces.map((piece) => ({ ...piece, search: facing(build, direction, piece.search) }));
  }
  return undefined;
}

/** The sequence without its lookaheads at a fixed distance from the start of the text, and then each of those. */
function piecesAfterStart(build: PartBuilder, items: readonly Part[]): Condition[] {
  const firstWide = items.findIndex((item) => item.maxLength > 0);
  const leading = firstWide < 0 ? items : items.slice(0, firstWide);
  const pinsStart = (item: Part): boolean =>
    item.pinsStart || (item.kind === "look" && item.direction === "ahead" && !item.negated && item.body.pinsStart);
  if (!leading.some(pinsStart)) return [];
  const kept = [build.textStart];
  const lookaheads: Condition[] = [];
  let isFixed = true;
  for (const item of items) {
    isFixed &&= item.minLength === item.maxLength;
    if (isFixed && item.kind === "look" && item.direction === "ahead") {
      lookaheads.push({ search: build.concat([...kept, item.body]), negated: item.negated });
    } else kept.push(item);
  }
  return [{ search: build.concat(kept), negated: false }, ...lookaheads];
}
