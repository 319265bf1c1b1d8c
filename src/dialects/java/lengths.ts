// How far back Java starts a lookbehind. It adds lengths in 32 bits, and notices only some overflows.
import { isToken, type NodeOf, type PatternNode } from "../../pattern/tree.js";
import { formOf } from "./loops.js";

/** The greatest count, and what Java takes for a repeat that has none. */
export const MAX_COUNT = 2 ** 31 - 1;

/** Java checks for overflow only in what it has added since the last choice. */
interface Sum {
  readonly settled: number;
  readonly recent: number;
}

const ZERO: Sum = { settled: 0, recent: 0 };

/** The greatest length of a part as Java computes it, which can be negative, or `undefined` if Java finds none. */
export function greatestLengthOf(node: PatternNode): number | undefined {
  const sum = add(ZERO, node);
  return sum && totalOf(sum);
}

const totalOf = ({ settled, recent }: Sum): number => (settled + recent) | 0;
const plus = ({ settled, recent }: Sum, length: number): Sum => ({ settled, recent: (recent + length) | 0 });

function add(sum: Sum | undefined, node: PatternNode): Sum | undefined {
  if (sum === undefined) return undefined;
  switch (node.kind) {
    case "chars":
      return plus(sum, 1);
    case "sequence":
      return node.items.reduce<Sum | undefined>(add, sum);
    case "choice":
      return addChoice(sum, node.items);
    case "group":
    case "capture":
      return isToken(node) ? plus(sum, 2) : add(sum, node.body);
    case "atomic":
      return addApart(sum, node.body);
    case "repeat":
      return addRepeat(sum, node);
    default:
      return node.kind === "backreference" ? undefined : sum;
  }
}

function addChoice(sum: Sum, items: readonly PatternNode[], least = -1): Sum | undefined {
  const lengths = items.map(greatestLengthOf);
  if (lengths.includes(undefined)) return undefined;
  const greatest = (lengths as number[]).reduce((most, length) => Math.max(most, length), least);
  return { settled: (totalOf(sum) + greatest) | 0, recent: 0 };
}

function addApart({ settled, recent }: Sum, body: PatternNode): Sum | undefined {
  const inner = add({ settled: 0, recent }, body);
  return inner && { settled, recent: totalOf(inner) };
}

function addRepeat(sum: Sum, node: NodeOf<"repeat">): Sum | undefined {
  const { body, min, max, greed } = node;
  const form = formOf(node);
  if (form === "recursive") return undefined;
  if (form === "optional") return addChoice(sum, [body], 0);
  if (min === 0 && max === 1) return addApart(sum, body);
  if (body.kind === "chars" && greed === "greedy" && max === Infinity) return plus(sum, MAX_COUNT);
  const each = greatestLengthOf(body);
  const longer = each === undefined ? undefined : plus(sum, Math.imul(each, Math.min(max, MAX_COUNT)));
  return longer && longer.recent >= sum.recent ? longer : undefined;
}
