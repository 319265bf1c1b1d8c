import type { IntervalSet } from "../../../core/interval-set.js";
import { type Budget, checkStringLength } from "../../../core/limits.js";
import type { Anchor } from "../../../engine/expression.js";
import { foldParts, type Part, type PartOf } from "../parts/part.js";
import { NEWLINE } from "./characters.js";

/** What differs between dialects, and with their flags. The operators are the same in all. */
export interface Notation {
  /** One character of a set, in a form that a quantifier can follow. */
  chars(set: IntervalSet): string;
  anchor(anchor: Anchor): string;
  /** A pattern that never matches. */
  readonly nothing: string;
  /** A short way to write `(?=\n?\z)`. */
  readonly lastLineEnd?: string;
}

/** The text of a part that holds no intersection or complement. */
export function printPattern(root: Part, notation: Notation, budget: Budget): string {
  return foldParts<string>(root, (part, texts) => {
    budget.tick(texts.length);
    switch (part.kind) {
      case "chars":
        return notation.chars(part.set);
      case "anchor":
        return notation.anchor(part.anchor);
      case "union":
        return texts.length === 0 ? notation.nothing : joinTexts(texts, "|");
      case "concat":
        return joinTexts(
          texts.map((text, index) => (part.items[index].kind === "union" ? `(?:${text})` : text)),
          "",
        );
      case "repeat":
        return (part.body.kind === "chars" ? texts[0] : `(?:${texts[0]})`) + quantifierOf(part);
      case "look":
        if (notation.lastLineEnd && isLastLineEnd(part)) return notation.lastLineEnd;
        return `(?${part.direction === "behind" ? "<" : ""}${part.negated ? "!" : "="}${texts[0]})`;
      default:
        throw new TypeError(`a pattern cannot hold a part of the kind "${part.kind}"`);
    }
  });
}

function isLastLineEnd({ direction, negated, body }: PartOf<"look">): boolean {
  if (direction !== "ahead" || negated || body.kind !== "concat" || body.items.length !== 2) return false;
  const [optional, end] = body.items;
  if (optional.kind !== "repeat" || optional.max !== 1 || optional.body.kind !== "chars") return false;
  return optional.body.set.equals(NEWLINE) && end.kind === "anchor" && end.anchor.type === "textEnd";
}

/** Like `join`, but it checks the length first, and does not copy: a text that is used many times is stored once. */
export function joinTexts(texts: readonly string[], separator: string): string {
  checkStringLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.length === 0 ? "" : texts.reduce((joined, text) => joined + separator + text);
}

/** The first of the shortest texts. There is at least one. */
export function shortest(texts: readonly string[]): string {
  return texts.reduce((best, each) => (each.length < best.length ? each : best));
}

/** The greedy quantifier for some counts. */
export function quantifierOf({ min, max }: { readonly min: number; readonly max: number }): string {
  if (max === Infinity) return min === 0 ? "*" : min === 1 ? "+" : `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}
