// Joining JavaScript strings is not quite joining their code points: "\ud83d" + "\ude00" is one character, 😀.
import { HIGH_SURROGATES, LOW_SURROGATES } from "../core/characters.js";
import { fold } from "../core/fold.js";
import { type Domain, withoutSplitPairs } from "../engine/domain.js";
import {
  childrenOf,
  concat,
  type Expression,
  intersection,
  type PatternExpression,
  repeat,
} from "../engine/expression.js";
import { foldExpression } from "../engine/fold.js";

/** What the ends of an expression's strings may be. Each flag may be set in vain, but is never missing. */
interface Ends {
  readonly empty: boolean;
  readonly startsLow: boolean;
  readonly endsHigh: boolean;
}

const ANYTHING: Ends = { empty: true, startsLow: true, endsHigh: true };
const ZERO_WIDTH: Ends = { empty: true, startsLow: false, endsHigh: false };

/** Entries go when their expressions do. It keeps a long chain of `concat` calls linear. */
const knownEnds = /* @__PURE__ */ new WeakMap<Expression, Ends>();

/** The strings `a + b + …` for one string of each item, in order, where all of them are in the domain. */
export function joinStrings(items: readonly Expression[], domain: Domain): Expression {
  if (!halvesCanMeet(items, domain)) return concat(items);
  return { kind: "fuse", body: concat(items.map((item) => asStrings(item, domain))) };
}

/** The strings made by joining from `min` to `max` strings of the body that are in the domain. */
export function repeatStrings(body: Expression, min: number, max: number, domain: Domain): Expression {
  if (max <= 1 || !halvesCanMeet([body, body], domain)) return repeat(body, min, max);
  return { kind: "fuse", body: repeat(asStrings(body, domain), min, max) };
}

/** Whether a string that ends in a high surrogate may be followed by one that starts with a low one. */
function halvesCanMeet(items: readonly Expression[], { alphabet }: Domain): boolean {
  if (!alphabet.overlaps(HIGH_SURROGATES)) return false;
  let pendingHigh = false;
  for (const ends of items.map(endsOf)) {
    if (pendingHigh && ends.startsLow) return true;
    pendingHigh = ends.endsHigh || (pendingHigh && ends.empty);
  }
  return false;
}

/** With split pairs gone from the parts, those that are left to fuse stand exactly at the seams. */
function asStrings(expression: Expression, domain: Domain): Expression {
  return intersection([expression, withoutSplitPairs(domain)]);
}

/**
 * Undoes what `joinStrings` and `repeatStrings` add for halves of characters, and puts `change(pattern)` for each
 * pattern. What has nothing to undo or change stays the same object.
 */
export function withoutSeams(
  root: Expression,
  change = (pattern: PatternExpression): Expression => pattern,
): Expression {
  const operandsOf = (node: Expression): readonly Expression[] => {
    if (node.kind === "fuse") return childrenOf(node.body).map((strings) => childrenOf(strings)[0]);
    return node.kind === "pattern" ? [] : childrenOf(node);
  };
  return fold<Expression, Expression>(root, operandsOf, (node, operands) => {
    if (node.kind === "pattern") return change(node);
    const model = node.kind === "fuse" ? node.body : node;
    if (childrenOf(model).every((child, index) => child === operands[index])) return model;
    return { ...model, ...("items" in model ? { items: operands } : { body: operands[0] }) };
  });
}

function endsOf(expression: Expression): Ends {
  return foldExpression(expression, describeEnds, knownEnds);
}

function describeEnds(expression: Expression, parts: Ends[]): Ends {
  const some = (flag: keyof Ends): boolean => parts.some((part) => part[flag]);
  const every = (flag: keyof Ends): boolean => parts.every((part) => part[flag]);
  switch (expression.kind) {
    case "chars":
      return {
        empty: false,
        startsLow: expression.set.overlaps(LOW_SURROGATES),
        endsHigh: expression.set.overlaps(HIGH_SURROGATES),
      };
    case "concat":
      return {
        empty: every("empty"),
        startsLow: reaches(parts, "startsLow"),
        endsHigh: reaches(parts.toReversed(), "endsHigh"),
      };
    case "union":
      return { empty: some("empty"), startsLow: some("startsLow"), endsHigh: some("endsHigh") };
    case "intersection":
      return { empty: every("empty"), startsLow: every("startsLow"), endsHigh: every("endsHigh") };
    case "repeat":
      return { ...parts[0], empty: parts[0].empty || expression.min === 0 };
    case "look":
    case "anchor":
      return ZERO_WIDTH;
    case "pattern":
      return {
        empty: parts[0].empty,
        startsLow: parts[0].startsLow || !isPinned(expression, 0) || (parts[0].empty && !isPinned(expression, -1)),
        endsHigh: parts[0].endsHigh || !isPinned(expression, -1) || (parts[0].empty && !isPinned(expression, 0)),
      };
    case "fuse":
      return parts[0];
    default:
      return ANYTHING;
  }
}

/** Whether some part with the flag can come first. */
function reaches(parts: readonly Ends[], flag: keyof Ends): boolean {
  return parts.find((part) => part[flag] || !part.empty)?.[flag] ?? false;
}

/** Whether every match of the pattern touches the start (0) or the end (-1) of the string. */
function isPinned(pattern: Expression & { kind: "pattern" }, side: 0 | -1): boolean {
  if (side === 0 ? pattern.anchoredStart : pattern.anchoredEnd) return true;
  const { body } = pattern;
  return (body.kind === "union" ? body.items : [body]).every((branch) => {
    const outermost = branch.kind === "concat" ? branch.items.at(side) : branch;
    return outermost?.kind === "anchor" && outermost.anchor.type === (side === 0 ? "textStart" : "textEnd");
  });
}
