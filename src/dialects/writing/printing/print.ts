import { LINE_FEED } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import { type Budget, checkStringLength } from "../../../core/limits.js";
import { foldParts, type Part, type PartOf } from "../../../engine/parts/part.js";
import type { Assertion, PatternNode } from "../../../pattern/tree.js";

/** People give flags to a whole pattern, even if a class is then longer. */
const COST_OF_SCOPED_FLAGS = 24;

/** The texts of a choice's alternatives, changed where an engine would misread them side by side. */
export type AlternativesSpeller = (
  items: readonly (Part | PatternNode)[],
  texts: readonly string[],
) => readonly string[];

/** What differs between dialects, and with their flags. The operators are the same in all. */
export interface Speller {
  /** One character of a set, in a form that a quantifier can follow, or `undefined` if the flags cannot say it. */
  chars(set: IntervalSet): string | undefined;
  /** An anchor, or `undefined` if there is no such one. */
  anchor(anchor: Assertion): string | undefined;
  /** A pattern that never matches. */
  readonly nothing: string;
  /** A short way to write `(?=\n?\z)`. */
  readonly lastLineEnd?: string;
  readonly alternatives?: AlternativesSpeller;
  /** The texts of a sequence, spelt otherwise with the same meaning. */
  respell?(texts: readonly string[]): readonly string[];
}

/** The text of a part that holds no intersection or complement, and only what the speller can say. */
export function printPattern(root: Part, speller: Speller, budget: Budget): string {
  return foldParts<string>(root, (part, texts) => {
    budget.tick(texts.length);
    switch (part.kind) {
      case "chars":
        return speller.chars(part.set) as string;
      case "anchor":
        return speller.anchor(part.anchor) as string;
      case "union": {
        const alternatives = part.items.map((item, index) => bare(item, texts[index]));
        return texts.length === 0
          ? speller.nothing
          : joinTexts(speller.alternatives?.(part.items, alternatives) ?? alternatives, "|");
      }
      case "concat": {
        const factors = texts.map((text, index) => (part.items[index].kind === "union" ? `(?:${text})` : text));
        return joinTexts(speller.respell?.(factors) ?? factors, "");
      }
      case "repeat":
        return (part.body.kind === "chars" ? texts[0] : `(?:${texts[0]})`) + quantifierOf(part);
      case "look":
        if (speller.lastLineEnd && isLastLineEnd(part)) return speller.lastLineEnd;
        return `(?${part.direction === "behind" ? "<" : ""}${part.negated ? "!" : "="}${bare(part.body, texts[0])})`;
      default:
        throw new TypeError(`a pattern cannot hold a part of the kind "${part.kind}"`);
    }
  });
}

/** A class with corrections comes in a group, which it does not need where it stands alone. */
function bare(part: Part, text: string): string {
  return part.kind === "chars" && text.startsWith("(?:") ? text.slice(3, -1) : text;
}

function isLastLineEnd({ direction, negated, body }: PartOf<"look">): boolean {
  if (direction !== "ahead" || negated || body.kind !== "concat" || body.items.length !== 2) return false;
  const [optional, end] = body.items;
  if (optional.kind !== "repeat" || optional.max !== 1 || optional.body.kind !== "chars") return false;
  return optional.body.set.equals(LINE_FEED) && end.kind === "anchor" && end.anchor.type === "textEnd";
}

/** Like `join`, but it checks the length first, and does not copy: a text that is used many times is stored once. */
export function joinTexts(texts: readonly string[], separator: string): string {
  checkStringLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.length === 0 ? "" : texts.reduce((joined, text) => joined + separator + text);
}

/** The first of the shortest texts. */
export function shortest(texts: readonly string[]): string | undefined {
  return leastBy(texts, ({ length }) => length);
}

/** The first of the items that cost least. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** About how hard a pattern is to read, in characters. */
export function readingCostOf(text: string): number {
  return text.length + COST_OF_SCOPED_FLAGS * (text.match(/\(\?[a-z-]+:/g)?.length ?? 0);
}

/** The greedy quantifier for some counts. */
export function quantifierOf({ min, max }: { readonly min: number; readonly max: number }): string {
  if (max === Infinity) return min === 0 ? "*" : min === 1 ? "+" : `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}
