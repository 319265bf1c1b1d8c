import { hasLook, type Part } from "../../../engine/parts/part.js";
import type { Oracle } from "../job.js";
import { searchFor } from "../parts/anchoring.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";

/**
 * Removes every lookaround from a part that spans its text. A factor of a sequence is closed if no
 * assertion can see out of it, and is then a language of its own. Only the least one around a lookaround goes through an
 * automaton, and all else stays as it was written.
 */
export function eliminateByAutomata(build: PartBuilder, oracle: Oracle, root: Part): Part {
  const replace = (factor: Part): Part => {
    const pattern = { ...searchFor(factor), anchoredStart: true, anchoredEnd: true };
    return build.concat([
      factor.pinsStart ? build.textStart : build.empty,
      build.from(oracle.regularize(pattern)),
      factor.pinsEnd ? build.textEnd : build.empty,
    ]);
  };

  const replaceInSequence = (items: readonly Part[]): Part | undefined => {
    const before: Part[] = [];
    const after = items.toReversed();
    for (let factor = after.pop(); factor; factor = after.pop()) {
      while (hasLook(factor) && (seesAhead(factor) || seesBehind(factor))) {
        const isAhead = seesAhead(factor);
        const neighbour = (isAhead ? after : before).pop();
        if (neighbour === undefined) return undefined;
        factor = build.concat(isAhead ? [factor, neighbour] : [neighbour, factor]);
      }
      before.push(hasLook(factor) ? replace(factor) : factor);
    }
    return build.concat(before);
  };

  if (!hasLook(root)) return root;
  const result = build.rewrite(root, (part) => {
    if (part.kind === "concat" && hasLook(part)) return replaceInSequence(part.items) ?? part;
    // Branches that got copies of one tail can share it again.
    return part.kind === "union" && part.pinsEnd && !hasLook(part) ? either(build, part.items) : part;
  });
  return hasLook(result) ? replace(result) : result;
}

function seesAhead(part: Part): boolean {
  return part.reachAhead > 0 && !part.pinsEnd;
}

function seesBehind(part: Part): boolean {
  return part.reachBehind > 0 && !part.pinsStart;
}
