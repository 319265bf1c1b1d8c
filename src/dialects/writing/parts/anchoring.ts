// A part says what a language is in one of two ways. A *search* body is found somewhere in each member. A *whole* part
// spans each member. An *anchored* part does both, since every path through it runs from `^` to `$`.
import type { Anchor, PatternExpression } from "../../../engine/expression.js";
import { factorsOf, foldParts, MAX_REWRITE_DEPTH, type Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "./builder.js";
import { atBothEnds } from "./reverse.js";

/** The anchors that hold between two halves of a character, neither of which is a word character or a line end. */
export const ANCHORS_INSIDE_CHARACTER: readonly Anchor["type"][] = ["notWordBoundary", "wordStartHalf", "wordEndHalf"];

/** The search body of a pattern, in the characters that the pattern reads. */
export function bodyOf(build: PartBuilder, { body, anchoredStart, anchoredEnd }: PatternExpression): Part {
  const [start, end] = [anchoredStart ? build.textStart : build.empty, anchoredEnd ? build.textEnd : build.empty];
  return build.concat([start, build.from(body), end]);
}

/** The texts in which `body`, which reads code points, matches somewhere. */
export function searchFor(body: Part): PatternExpression {
  return { kind: "pattern", body, codeUnits: false, anchoredStart: false, anchoredEnd: false };
}

/** The anchored form of a search body. */
export function anchorSearch(build: PartBuilder, body: Part): Part {
  const items = factorsOf(body);
  const start = items[0] === build.textStart ? [] : [build.textStart, build.all];
  const end = items.at(-1) === build.textEnd ? [] : [build.all, build.textEnd];
  return build.concat([...start, body, ...end]);
}

/** The anchored form of a whole part. */
export function anchorWhole(build: PartBuilder, whole: Part): Part {
  return build.concat([build.textStart, whole, build.textEnd]);
}

/** The whole form of an anchored part that has no assertions but its `^` and `$`. */
export function wholeOfAnchored(build: PartBuilder, anchored: Part): Part {
  return build.rewrite(anchored, (part) => (part.kind === "anchor" ? build.empty : part));
}

/** A search body that cannot match inside a character: one that could is tied to the start of the text. */
export function betweenCharacters(build: PartBuilder, body: Part): Part {
  return mayMatchInsideCharacter(body) ? build.concat([build.textStart, build.all, body]) : body;
}

/** Whether an engine that steps by code units or bytes may find its first match, an empty one, inside a character. */
export function mayMatchInsideCharacter(body: Part): boolean {
  const matchesInside = foldParts<boolean>(body, (part, inner) => {
    if (part.minLength > 0) return false;
    if (part.kind === "anchor") return ANCHORS_INSIDE_CHARACTER.includes(part.anchor.type);
    if (part.emptyAnywhere || (part.kind === "look" && part.negated)) return true;
    return part.kind === "union" ? inner.includes(true) : !inner.includes(false);
  });
  return matchesInside && !body.emptyAnywhere;
}

/** The shortest search body for an anchored part: `^.*a.*$` is `a`. */
export function searchOfAnchored(build: PartBuilder, anchored: Part): Part {
  return atBothEnds(build, anchored, (part) => withoutOpenEnd(build, part));
}

/** Drops `.*$` from the end of the body of a search or a lookahead, where it says nothing. */
export function withoutOpenEnd(build: PartBuilder, body: Part): Part {
  return new OpenEnds(build).trim(body);
}

/** A search body without the repeats at its open ends, which say nothing. */
export function withShortestEnds(build: PartBuilder, search: Part): Part {
  return atBothEnds(build, search, (part) => withShortestEnd(build, part));
}

/** Where any text may follow, x{m,n} is found where x{m} is. */
export function withShortestEnd(build: PartBuilder, part: Part): Part {
  build.budget.tick();
  if (part.emptyAnywhere) return build.empty;
  if (part.depth > MAX_REWRITE_DEPTH) return part;
  switch (part.kind) {
    case "repeat":
      return part.min === 1 ? withShortestEnd(build, part.body) : build.repeat(part.body, part.min, part.min);
    case "union":
      return build.union(part.items.map((item) => withShortestEnd(build, item)));
    case "concat": {
      const last = part.items.findLastIndex((item) => !item.emptyAnywhere);
      return build.concat([...part.items.slice(0, last), withShortestEnd(build, part.items[last])]);
    }
    default:
      return part;
  }
}

class OpenEnds {
  readonly #build: PartBuilder;
  readonly #trimmed = new Map<Part, Part | undefined>();

  constructor(build: PartBuilder) {
    this.#build = build;
  }

  trim(part: Part): Part {
    const build = this.#build;
    build.budget.tick();
    if (part.depth > MAX_REWRITE_DEPTH) return part;
    if (part.kind === "union") return build.union(part.items.map((item) => this.trim(item)));
    if (part.kind !== "concat" || part === build.empty) return part;
    const [most, last] = [part.items.slice(0, -1), part.items[part.items.length - 1]];
    if (last !== build.textEnd) return build.concat([...most, this.trim(last)]);
    return this.#beforeEnd(build.concat(most)) ?? part;
  }

  /** What stands for `part` and then `$`, or `undefined` if no path through it ends in any text. */
  #beforeEnd(part: Part): Part | undefined {
    if (!this.#trimmed.has(part)) this.#trimmed.set(part, this.#computeBeforeEnd(part));
    return this.#trimmed.get(part);
  }

  #computeBeforeEnd(part: Part): Part | undefined {
    const build = this.#build;
    if (part.kind === "union") return this.#choiceBeforeEnd(part.items);
    if (part.kind === "repeat") {
      if (part.max === 1) return this.#choiceBeforeEnd([part.body, build.empty]);
      return part.body === build.any && part.max === Infinity ? build.repeat(part.body, part.min, part.min) : undefined;
    }
    if (part.kind !== "concat" || part === build.empty) return undefined;
    const last = this.#beforeEnd(part.items[part.items.length - 1]);
    return last && build.concat([...part.items.slice(0, -1), last]);
  }

  #choiceBeforeEnd(branches: readonly Part[]): Part | undefined {
    const build = this.#build;
    const closed = branches.filter((branch) => this.#beforeEnd(branch) === undefined);
    if (closed.length === branches.length) return undefined;
    const open = branches.flatMap((branch) => this.#beforeEnd(branch) ?? []);
    return build.union([...open, build.concat([build.union(closed), build.textEnd])]);
  }
}
