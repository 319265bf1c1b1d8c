import { remember } from "../../../core/remember.js";
import { allPartsOf, hasLook, MAX_REWRITE_DEPTH, type Part } from "../../../engine/parts/part.js";
import { wholeOfAnchored } from "../parts/anchoring.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";

/**
 * The whole form of an anchored part, with each lookahead as an intersection: (?=x) r = (x Σ*) ∩ r, where r runs to the end
 * of the text. It is `undefined` if there is a lookbehind, or a lookahead in a loop, which has no one r.
 */
export function withIntersections(build: PartBuilder, anchored: Part): Part | undefined {
  if (anchored.hasLookbehind || anchored.depth > MAX_REWRITE_DEPTH) return undefined;
  if (allPartsOf(anchored).some((part) => part.kind === "repeat" && part.max > 1 && hasLook(part))) return undefined;
  const known = new Map<string, Part>();

  function before(head: Part, rest: Part): Part {
    if (!hasLook(head)) return build.concat([head, rest]);
    return remember(known, `${head.id},${rest.id}`, () => {
      if (head.kind === "look") {
        const seen = before(head.body, build.all);
        return build.intersection([head.negated ? build.complement(seen) : seen, rest]);
      }
      if (head.kind === "concat") return head.items.reduceRight((tail, item) => before(item, tail), rest);
      const branches = head.kind === "repeat" ? [head.body, build.empty] : "items" in head ? head.items : [];
      return either(
        build,
        branches.map((branch) => before(branch, rest)),
      );
    });
  }

  return before(wholeOfAnchored(build, anchored), build.empty);
}
