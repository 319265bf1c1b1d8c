import type { Expression, RepeatExpression } from "../engine/expression.js";
import { foldExpression } from "../engine/fold.js";

/** Strings of which at least one is there. With the empty string among them, they demand nothing. */
type Choices = readonly string[];

/** The text that every match has. Each list is a choice: at least one of its strings is there. */
export interface RequiredLiterals {
  /** Every match is one of these. The other members are then absent. */
  readonly is?: Choices;
  readonly startsWith?: Choices;
  readonly contains?: readonly Choices[];
  readonly endsWith?: Choices;
}

/** What is known of the matches of a part. If it is exact, `starts` and `ends` both list all of them. */
interface Knowledge {
  readonly isExact: boolean;
  readonly starts: Choices;
  readonly inside: readonly Choices[];
  readonly ends: Choices;
}

// Past these sizes less is claimed, which keeps the report short and the work linear.
const MAX_CLASS_SIZE = 4;
const MAX_CHOICES = 8;
const MAX_LITERAL_LENGTH = 100;
const MAX_INSIDE = 8;

const UNKNOWN: Knowledge = { isExact: false, starts: [""], inside: [], ends: [""] };
const EMPTY_STRING = exactly([""]);

/** Literals that every match of a pattern has. What a lookaround demands is not part of the match. */
export function requiredLiteralsOf(body: Expression): RequiredLiterals {
  const { isExact, starts, inside, ends } = foldExpression<Knowledge>(body, (node, parts) => {
    switch (node.kind) {
      case "chars":
        if (node.set.size > MAX_CLASS_SIZE) return UNKNOWN;
        return exactly(Array.from(node.set, (code) => String.fromCodePoint(code)));
      case "concat":
        return parts.reduce(followedBy, EMPTY_STRING);
      case "union":
        return anyOf(parts);
      case "repeat":
        return repeated(parts[0], node);
      default:
        return EMPTY_STRING;
    }
  });
  if (isExact) return starts.some((text) => text !== "") ? { is: starts } : {};
  const contains = inside
    .filter((choices) => ![starts, ends].map(keyOf).includes(keyOf(choices)))
    .map((choices) => withoutSpares(choices, "includes"));
  return {
    ...(isDemanding(starts) && { startsWith: withoutSpares(starts, "startsWith") }),
    ...(contains.length > 0 && { contains }),
    ...(isDemanding(ends) && { endsWith: withoutSpares(ends, "endsWith") }),
  };
}

/** What starts with "ab" also starts with "a", so beside "a" it adds nothing. */
function withoutSpares(choices: Choices, implies: "startsWith" | "includes" | "endsWith"): Choices {
  return choices.filter((text) => !choices.some((other) => other !== text && text[implies](other)));
}

function keyOf(choices: Choices): string {
  return JSON.stringify(choices);
}

function exactly(choices: Choices): Knowledge {
  return { isExact: true, starts: choices, inside: [], ends: choices };
}

function isDemanding(choices: Choices): boolean {
  return choices.length > 0 && !choices.includes("");
}

function followedBy(left: Knowledge, right: Knowledge): Knowledge {
  const seam = product(left.ends, right.starts);
  // The text on each side of the seam is inside the whole, unless it reaches an end of it.
  const middle = seam
    ? [left.isExact || right.isExact ? [] : seam]
    : [left.isExact ? [] : left.ends, right.isExact ? [] : right.starts];
  const inside = [...left.inside, ...middle, ...right.inside].filter(isDemanding);
  return {
    isExact: left.isExact && right.isExact && seam !== undefined,
    starts: (left.isExact && seam) || left.starts,
    inside: [...new Map(inside.map((choices) => [keyOf(choices), choices])).values()].slice(0, MAX_INSIDE),
    ends: (right.isExact && seam) || right.ends,
  };
}

function product(heads: Choices, tails: Choices): Choices | undefined {
  if (heads.length * tails.length > MAX_CHOICES) return undefined;
  const joined = heads.flatMap((head) => tails.map((tail) => head + tail));
  return joined.some((text) => text.length > MAX_LITERAL_LENGTH) ? undefined : [...new Set(joined)];
}

function anyOf(parts: readonly Knowledge[]): Knowledge {
  const starts = [...new Set(parts.flatMap((part) => part.starts))];
  const ends = [...new Set(parts.flatMap((part) => part.ends))];
  if (starts.length <= MAX_CHOICES && parts.every((part) => part.isExact)) return exactly(starts);
  return {
    isExact: false,
    starts: starts.length <= MAX_CHOICES ? starts : [commonPart(starts, "startsWith")],
    inside: [],
    ends: ends.length <= MAX_CHOICES ? ends : [commonPart(ends, "endsWith")],
  };
}

function commonPart(texts: Choices, side: "startsWith" | "endsWith"): string {
  const common = [...texts[0]];
  for (const text of texts) while (!text[side](common.join(""))) common.splice(side === "startsWith" ? -1 : 0, 1);
  return common.join("");
}

function repeated(once: Knowledge, { min, max }: RepeatExpression): Knowledge {
  if (min === 0) return max === 1 ? anyOf([EMPTY_STRING, once]) : UNKNOWN;
  // A match starts with this many iterations, and also ends with as many.
  const iterations = Math.min(min, MAX_LITERAL_LENGTH);
  let all = once;
  for (let iteration = 1; iteration < iterations; iteration++) all = followedBy(all, once);
  return iterations === max ? all : { ...all, isExact: false };
}
