import type { Part } from "./parts.js";
import { readOnly } from "./quoting.js";

/** How many pieces one constant may have. It also ends definitions that refer to each other. */
const MAX_PIECES = 20_000;
const MAX_CONSTANT_LENGTH = 1_000_000;
const NAMED = "the text comes from a constant, which other code may share";

/**
 * The literals that an expression joins, in any syntax tree, or `undefined` if it is not constant. `resolve` gives the
 * expression that a name stands for, and `piecesOf` takes any other apart. What is reached by a name is read-only.
 */
export function joinPieces<Node extends object>(
  pieces: readonly (Part | Node)[],
  resolve: (node: Node) => Node | undefined,
  piecesOf: (node: Node) => readonly (Part | Node)[] | undefined,
): Part[] | undefined {
  const parts: Part[] = [];
  const pending = pieces.map((piece) => ({ piece, isShared: false })).reverse();
  let length = 0;
  for (let count = 0; count < MAX_PIECES && length <= MAX_CONSTANT_LENGTH; count++) {
    const next = pending.pop();
    if (next === undefined) return parts;
    const { piece, isShared } = next;
    if ("quoting" in piece) {
      parts.push(isShared ? { ...piece, quoting: readOnly(NAMED, piece.quoting) } : piece);
      length += piece.value.length;
      continue;
    }
    const named = resolve(piece);
    const inner = named ? [named] : piecesOf(piece);
    if (inner === undefined) return undefined;
    for (const each of inner.toReversed()) pending.push({ piece: each, isShared: isShared || named !== undefined });
  }
  return undefined;
}
