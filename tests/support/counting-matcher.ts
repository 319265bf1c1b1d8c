// A backtracking matcher that counts its steps, as the standard describes one. It shares only the reader with the product.
import { type Source, treeOf } from "../../src/dialects/registry.js";
import { anchorHolds } from "../../src/pattern/anchors.js";
import { nodesOf } from "../../src/pattern/tree.js";

const SPENT = Symbol();

/** Gives the steps of the search for the first match or for all, or `Infinity` past `limit`. Each node that is tried is a step. */
export function stepCounter(pattern: Source, mode = "first"): (text: string, limit?: number) => number {
  const { compiled, semantics, sticky, codeUnits } = treeOf(pattern);
  return (text, limit = 1e6) => {
    const characters = codeUnits ? text.split("") : [...text];
    const offsets = [0];
    for (const character of characters) offsets.push(offsets.at(-1) + character.length);
    let steps = 0;

    const firstOf = (run) => {
      let first: unknown[] | undefined;
      run((...outcome) => {
        first = outcome;
        return true;
      });
      return first;
    };
    const inTurn = (items, at, groups, step, next, index = 0) =>
      index === items.length
        ? next(at, groups)
        : match(items.at(step > 0 ? index : -1 - index), at, groups, step, (end, set) =>
            inTurn(items, end, set, step, next, index + 1),
          );

    function rounds(node, done, at, groups, step, next) {
      const again = () => {
        const inner = semantics.clearsGroups ? nodesOf(node.body).filter(({ kind }) => kind === "capture") : [];
        const cleared = { ...groups };
        for (const { index } of inner) cleared[index] = undefined;
        return match(node.body, at, cleared, step, (end, set) => {
          if (end !== at || done < node.min) return rounds(node, done + 1, end, set, step, next);
          return semantics.emptyIteration === "exits" && next(end, set);
        });
      };
      if (done >= node.max) return next(at, groups);
      if (done < node.min) return again();
      return node.greed === "lazy" ? next(at, groups) || again() : again() || next(at, groups);
    }

    function match(node, at, groups, step, next): boolean {
      if (++steps > limit) throw SPENT;
      const atomically = (run) => {
        const first = firstOf(run);
        return first !== undefined && next(...first);
      };
      switch (node.kind) {
        case "chars":
          return node.set.has(characters[step > 0 ? at : at - 1]?.codePointAt(0) ?? -1) && next(at + step, groups);
        case "sequence":
          return inTurn(node.items, at, groups, step, next);
        case "choice":
          return node.items.some((item) => match(item, at, groups, step, next));
        case "repeat":
          if (node.greed === "possessive") return atomically((end) => rounds(node, 0, at, groups, step, end));
          return rounds(node, 0, at, groups, step, next);
        case "atomic":
          return atomically((end) => match(node.body, at, groups, step, end));
        case "capture":
          return match(node.body, at, groups, step, (end, set) =>
            next(end, { ...set, [node.index]: characters.slice(Math.min(at, end), Math.max(at, end)) }),
          );
        case "look": {
          const first = firstOf((end) => match(node.body, at, groups, node.direction === "ahead" ? 1 : -1, end));
          return node.negated ? !first && next(at, groups) : first !== undefined && next(at, first[1]);
        }
        case "anchor":
          return anchorHolds(node.anchor, text, offsets[at], codeUnits) && next(at, groups);
        case "backreference": {
          const held = node.groups.map((group) => groups[group]).find(Boolean);
          if (!held) return semantics.unsetReference === "matchesEmpty" && next(at, groups);
          const from = step > 0 ? at : at - held.length;
          return held.every((each, i) => each === characters[from + i]) && next(at + step * held.length, groups);
        }
        case "conditional":
          return match(node.items[groups[node.group] ? 0 : 1], at, groups, step, next);
        default:
          return node.body ? match(node.body, at, groups, step, next) : next(at, groups);
      }
    }

    try {
      const retries = mode === "all" && semantics.emptyMatch === "retries";
      for (let at = 0; at <= characters.length; ) {
        const [end] =
          firstOf((accept) => match(compiled, at, {}, 1, (to) => !(retries && to === at) && accept(to))) ?? [];
        if (end === undefined ? sticky : mode !== "all") break;
        at = end > at ? end : at + 1;
      }
      return steps;
    } catch (thrown) {
      if (thrown === SPENT) return Infinity;
      throw thrown;
    }
  };
}

/** The text of one size in a family. */
export const spell = (input, size: number): string =>
  input.map(({ text, repeats }) => (repeats ? text.repeat(size) : text)).join("");

/** The degree to which the steps grow on a family from `size` to four times that, or `Infinity` if they pass `limit`. */
export function measuredDegree(count, input, size: number, limit?: number): number {
  const [small, middle, large] = [1, 2, 4].map((factor) => count(spell(input, size * factor), limit));
  if (large === Infinity) return Infinity;
  return middle > small && large > middle ? Math.log2((large - middle) / (middle - small)) : 0;
}
