// JavaScript and Python have no intersection or complement, but a lookahead is one wherever it can see to the end of the text.

import { fold } from "../../core/fold.js";
import { remember } from "../../core/remember.js";
import type { Expression, PatternExpression } from "../../engine/expression.js";
import { factorsOf, MAX_REWRITE_DEPTH, type Part } from "../../engine/parts/part.js";
import { operandsOf } from "./operands.js";
import { searchOfAnchored, withoutOpenEnd } from "./parts/anchoring.js";
import type { PartBuilder } from "./parts/builder.js";
import { either } from "./parts/factoring.js";
import type { Rewriter } from "./rewriter.js";

const BOOLEAN_KINDS: readonly Expression["kind"][] = ["union", "intersection", "complement"];

/** A search body for a language, from those that `searchOf` gives for its patterns. It adds no lookbehind. */
export function searchWithLookaheads(
  rewriter: Rewriter,
  root: Expression,
  searchOf: (pattern: PatternExpression) => Part,
): Part {
  const { build } = rewriter;
  return fold<Expression, Part>(
    root,
    (node) => (BOOLEAN_KINDS.includes(node.kind) ? operandsOf(node, build.budget) : []),
    (node, bodies) => {
      switch (node.kind) {
        case "pattern":
          return searchOf(node);
        case "union":
          return either(build, bodies);
        case "intersection": {
          const conditions = bodies.map((body) => fromStart(build, body));
          return build.concat([build.textStart, allOf(build, conditions)]);
        }
        case "complement":
          return build.concat([build.textStart, build.look("ahead", true, fromStart(build, bodies[0]))]);
        default:
          return searchOfAnchored(build, build.concat([build.textStart, toEnd(rewriter, rewriter.whole(node, true))]));
      }
    },
  );
}

/** What matches at the start of the texts in which a search body is found. */
function fromStart(build: PartBuilder, body: Part): Part {
  const items = factorsOf(body);
  if (items[0] === build.textStart) return build.concat(items.slice(1));
  return body.pinsStart ? body : build.concat([build.all, body]);
}

/** Matches where each of the parts does, if nothing follows. One of them needs no lookahead. */
function allOf(build: PartBuilder, parts: readonly Part[]): Part {
  const main = parts.findLast((part) => part.pinsEnd) ?? parts.findLast((part) => part.maxLength > 0) ?? build.empty;
  return build.concat([...parts.filter((part) => part !== main).map((part) => build.look("ahead", false, part)), main]);
}

/** What matches where the rest of the text is in a whole part, if nothing follows. */
function toEnd(rewriter: Rewriter, whole: Part): Part {
  const { build } = rewriter;
  const known = new Map<Part, Part>();
  const regular = (part: Part): Part => (part.hasBoolean ? rewriter.whole(part, false) : part);
  const convert = (part: Part): Part =>
    remember(known, part, () => {
      if (part.hasBoolean && part.depth <= MAX_REWRITE_DEPTH) {
        if (part.kind === "union") return build.union(part.items.map(convert));
        if (part.kind === "intersection") return allOf(build, part.items.map(convert));
        if (part.kind === "complement") return build.look("ahead", true, convert(part.body));
        if (part.kind === "concat" && part.items[part.items.length - 1].hasBoolean) {
          return build.concat([...part.items.slice(0, -1).map(regular), convert(part.items[part.items.length - 1])]);
        }
      }
      return withoutOpenEnd(build, build.concat([regular(part), build.textEnd]));
    });
  return convert(whole);
}
