import type { PartBuilder } from "./builder.js";
import { either } from "./factoring.js";
import { hasLook, type Part } from "./part.js";
import type { Referee } from "./target.js";

/**
 * Removes every lookaround from a part that spans its text. A window is a stretch of a sequence out of which no
 * assertion can see, so it is a language of its own. Only the least window around a lookaround goes through an
 * automaton, and all else stays as it was written.
 */
export function replaceWindows(build: PartBuilder, referee: Referee, root: Part): Part {
  const replace = (window: Part): Part => {
    const pattern = {
      kind: "pattern",
      body: window,
      codeUnits: false,
      anchoredStart: true,
      anchoredEnd: true,
    } as const;
    return build.concat([
      window.pinsStart ? build.textStart : build.empty,
      build.from(referee.regularize(pattern)),
      window.pinsEnd ? build.textEnd : build.empty,
    ]);
  };

  const replaceInSequence = (items: readonly Part[]): Part | undefined => {
    const before: Part[] = [];
    const after = items.toReversed();
    for (let window = after.pop(); window; window = after.pop()) {
      while (hasLook(window) && (seesAhead(window) || seesBehind(window))) {
        const isAhead = seesAhead(window);
        const neighbour = (isAhead ? after : before).pop();
        if (neighbour === undefined) return undefined;
        window = build.concat(isAhead ? [window, neighbour] : [neighbour, window]);
      }
      before.push(hasLook(window) ? replace(window) : window);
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
