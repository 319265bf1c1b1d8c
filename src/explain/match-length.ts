import { SURROGATES } from "../core/characters.js";
import type { Expression } from "../engine/expression.js";
import { foldExpression } from "../engine/fold.js";

/** Bounds on the length of the text that a match takes up. Assertions may keep them from being reached. */
export interface MatchLength {
  readonly min: number;
  /** `null` if there is no bound. */
  readonly max: number | null;
  /** Without the `u` or `v` flag, a JavaScript pattern can take the halves of a character one by one. */
  readonly unit: "character" | "code unit";
}

type Bounds = readonly [min: number, max: number];

/** The bounds of a pattern's matches, read off its structure, or `undefined` if that shows that there are none. */
export function matchLengthOf(body: Expression, codeUnits: boolean): MatchLength | undefined {
  let takesHalves = false;
  const bounds = foldExpression<Bounds | undefined>(body, (node, parts) => {
    const possible = parts.filter((part) => part !== undefined);
    switch (node.kind) {
      case "chars":
        takesHalves ||= codeUnits && node.set.overlaps(SURROGATES);
        return node.set.isEmpty ? undefined : [1, 1];
      case "concat":
        if (possible.length < parts.length) return undefined;
        return possible.reduce((a, b) => safely(a[0] + b[0], a[1] + b[1]), [0, 0]);
      case "union":
        if (possible.length === 0) return undefined;
        return possible.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
      case "repeat": {
        if (possible.length === 0) return node.min === 0 ? [0, 0] : undefined;
        const [min, max] = possible[0];
        return safely(min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max);
      }
      default:
        return [0, 0];
    }
  });
  if (bounds === undefined) return undefined;
  const [min, max] = bounds;
  return { min, max: max === Infinity ? null : max, unit: takesHalves ? "code unit" : "character" };
}

/** Numbers too large to be exact are moved outwards, so that they are still bounds. */
function safely(min: number, max: number): Bounds {
  return [Math.min(min, Number.MAX_SAFE_INTEGER), max > Number.MAX_SAFE_INTEGER ? Infinity : max];
}
