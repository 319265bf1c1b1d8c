// Runs steps on a text. It shares nothing with the transducers but the ordered automaton, so it checks their witnesses.
import { wrongArgument } from "../core/arguments.js";
import { ChildBudget } from "../core/child-budget.js";
import { type Budget, checkStringLength } from "../core/limits.js";
import { canBeGiven } from "../engine/domain.js";
import type { Match } from "../matches/execution/match-finder.js";
import { PatternFinder } from "../matches/execution/pattern-finder.js";
import { mapCase } from "../unicode/case-mapping.js";
import type { Chain, Operation, Piece, Substitution, Trimming } from "./operation.js";

/** A finder that holds more states than this is not kept. */
const MAX_KEPT_STATES = 20_000;

const finders = /* @__PURE__ */ new WeakMap<Substitution, PatternFinder>();

/** Whether a step's language has such a string. */
export function takes({ alphabet }: Operation, text: string): boolean {
  const max = alphabet.max as number;
  return max < 0xffff
    ? [...text].every((each) => each.charCodeAt(0) <= max)
    : canBeGiven({ alphabet, joinsPairs: true }, text);
}

/** The text after one step. */
export function applyOperation(operation: Operation, text: string, budget: Budget): string {
  if (!takes(operation, text))
    throw wrongArgument("text", `a string that the ${operation.dialect} step can be given`, text);
  budget.tick(32 + (text.length >> 2));
  if (operation.kind === "trim") return trim(operation, text);
  // The memory of one step's search is free again for the next.
  if (operation.kind === "replace") return substitute(operation, text, new ChildBudget(budget));
  return mapCase(operation.mapping, text, budget);
}

/** The text after all the steps, or `undefined` if one of them cannot be given the text that comes to it. */
export function outputOf(chain: Chain, input: string, budget: Budget): string | undefined {
  let text = input;
  for (const operation of chain) {
    if (!takes(operation, text)) return undefined;
    text = applyOperation(operation, text, budget);
  }
  return text;
}

function trim({ side, set, codeUnits }: Trimming & Operation, text: string): string {
  const widthAt = (at: number) => (!codeUnits && (text.codePointAt(at) as number) > 0xffff ? 2 : 1);
  const isTrimmed = (at: number) => set.has(codeUnits ? text.charCodeAt(at) : (text.codePointAt(at) as number));
  let [start, end] = [0, text.length];
  while (side !== "end" && start < end && isTrimmed(start)) start += widthAt(start);
  while (side !== "start" && start < end && isTrimmed(end - widthAt(end - 2))) end -= widthAt(end - 2);
  return text.slice(start, end);
}

function substitute(substitution: Substitution, text: string, budget: Budget): string {
  const { tree, count, replacement } = substitution;
  if (count === 0) return text;
  const finder = finders.get(substitution) ?? new PatternFinder(tree, budget);
  finders.delete(substitution);
  const output = new TextBuilder(budget);
  let [copied, replaced] = [0, 0];
  finder.visitAll(text, budget, (match) => {
    const [start, end] = match[0] as readonly [number, number];
    output.add(text.slice(copied, start));
    if (typeof replacement === "function") {
      const groups = match.slice(1).map((span) => span && text.slice(...span));
      output.add(`${replacement(text.slice(start, end), ...groups)}`);
    } else for (const piece of replacement) output.add(textOf(piece, match, text));
    copied = end;
    return ++replaced < count;
  });
  if (finder.size <= MAX_KEPT_STATES) finders.set(substitution, finder);
  output.add(text.slice(copied));
  return output.finish();
}

function textOf(piece: Piece, match: Match, text: string): string {
  if (typeof piece === "string") return piece;
  const [start, end] = match[0] as readonly [number, number];
  if (piece.kind !== "group") return piece.kind === "before" ? text.slice(0, start) : text.slice(end);
  const span = piece.groups.map((group) => match[group]).find(Boolean);
  return span ? text.slice(...span) : "";
}

/** Joins texts in batches, since a string made by `+` keeps a node for each of its parts. */
class TextBuilder {
  readonly #budget: Budget;
  readonly #batches: string[] = [];
  #parts: string[] = [];
  #length = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(text: string): void {
    this.#budget.tick();
    this.#length += text.length;
    checkStringLength(this.#length);
    if (this.#parts.push(text) < 4096) return;
    this.#batches.push(this.#parts.join(""));
    this.#parts = [];
  }

  finish(): string {
    return this.#batches.join("") + this.#parts.join("");
  }
}
