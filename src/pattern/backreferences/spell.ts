import { IntervalSet } from "../../core/interval-set.js";
import { chars, EMPTY_STRING, type Expression, type RepeatExpression } from "../../engine/expression.js";
import type { Sequence } from "../../unicode/string-table.js";
import type { Allowance } from "../allowance.js";
import type { CaseFold } from "../tree.js";
import { type Case, Cases } from "./cases.js";
import { both, foldConsumed } from "./consumed.js";

type Spellings = readonly Case<Sequence>[];

const NO_TEXT: Spellings = [{ label: [], expression: EMPTY_STRING }];

/**
 * Sorts the matches of `expression` by the text that they consume, or refuses if there are too many texts. Those that
 * `fold` does not tell apart count as one, written with the least character of each case.
 */
export function spell(expression: Expression, fold: CaseFold | undefined, allowance: Allowance): Spellings {
  return foldConsumed<Spellings>(expression, allowance, (node, parts) => {
    const spellings = spellNode(node, parts, fold, allowance);
    // Where there is nothing to tell apart, the author's structure stays.
    return spellings.length === 1 ? [{ label: spellings[0].label, expression: node }] : spellings;
  });
}

function spellNode(node: Expression, parts: Spellings[], fold: CaseFold | undefined, allowance: Allowance): Spellings {
  switch (node.kind) {
    case "chars":
      return spellSet(node.set, fold, allowance);
    case "concat":
      return parts.reduce((left, right) => product(left, right, allowance), NO_TEXT);
    case "union":
      return merge(parts, allowance);
    case "repeat":
      return spellRepeat(node, parts[0], allowance);
    default:
      return NO_TEXT;
  }
}

function spellSet(set: IntervalSet, fold: CaseFold | undefined, allowance: Allowance): Spellings {
  const spellings: Case<Sequence>[] = [];
  const covered = new Set<number>();
  for (const member of set) {
    if (covered.has(member)) continue;
    const alike = fold?.(member) ?? IntervalSet.of(member);
    for (const other of alike) covered.add(other);
    spellings.push({ label: [alike.min as number], expression: chars(alike.intersect(set)) });
    allowance.checkCases(spellings.length);
    allowance.spend(1);
  }
  return spellings;
}

function spellRepeat({ min, max }: RepeatExpression, body: Spellings, allowance: Allowance): Spellings {
  if (body.every(({ label }) => label.length === 0)) return NO_TEXT;
  // Each further turn gives a longer text.
  allowance.checkCases(max - min + 1);
  const wanted: Spellings[] = [];
  let power = NO_TEXT;
  for (let turns = 0; turns < max; turns++) {
    if (turns >= min) wanted.push(power);
    power = product(power, body, allowance);
  }
  return merge([...wanted, power], allowance);
}

function product(left: Spellings, right: Spellings, allowance: Allowance): Spellings {
  const cases = new Cases<Sequence>(String, allowance);
  for (const first of left) {
    for (const second of right) cases.add([...first.label, ...second.label], both(first.expression, second.expression));
  }
  return cases.toArray();
}

function merge(lists: readonly Spellings[], allowance: Allowance): Spellings {
  const cases = new Cases<Sequence>(String, allowance);
  for (const list of lists) for (const { label, expression } of list) cases.add(label, expression);
  return cases.toArray();
}
