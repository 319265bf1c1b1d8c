import { remember } from "../../core/remember.js";
import type { PartBuilder } from "./builder.js";
import { either } from "./factoring.js";
import { wholeOfFramed } from "./frames.js";
import { allPartsOf, hasLook, MAX_REWRITE_DEPTH, type Part } from "./part.js";

/**
 * The whole form of a framed part, with each lookahead as an intersection: (?=x) r = (x Σ*) ∩ r, where r runs to the end
 * of the text. It is `undefined` if there is a lookbehind, or a lookahead in a loop, which has no one r.
 */
export function withIntersections(build: PartBuilder, framed: Part): Part | undefined {
  if (framed.hasLookbehind || framed.depth > MAX_REWRITE_DEPTH) return undefined;
  if (allPartsOf(framed).some((part) => part.kind === "repeat" && part.max > 1 && hasLook(part))) return undefined;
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

  return before(wholeOfFramed(build, framed), build.empty);
}
