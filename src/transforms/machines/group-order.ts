import { fold } from "../../core/fold.js";
import type { Budget } from "../../core/limits.js";
import { childrenOf, type PatternNode, type Semantics } from "../../pattern/tree.js";

/** How the last captures of some groups can lie in a match. It errs on the side of saying that they can. */
export class GroupOrder {
  /** The groups that a match can capture and then capture again, or unset. */
  readonly repeated = new Set<number>();
  /** The groups that a lookaround captures, and the lookaround. */
  readonly inLookarounds = new Map<number, PatternNode>();
  readonly #early = new Set<string>();

  constructor(root: PatternNode, groups: ReadonlySet<number>, { clearsGroups }: Semantics, budget: Budget) {
    const note = (early: readonly number[], late: readonly number[]): void => {
      budget.tick(8 * early.length * late.length);
      for (const first of early) for (const second of late) this.#early.add(`${first} ${second}`);
    };
    fold<PatternNode, readonly number[]>(root, childrenOf, (node, children) => {
      let inside: readonly number[] = [];
      for (const child of children) {
        if (child.length === 0) continue;
        if (node.kind === "sequence") {
          note(inside, child);
          for (const group of child) if (inside.includes(group)) this.repeated.add(group);
        }
        inside = [...new Set([...inside, ...child])];
      }
      if (node.kind === "capture" && groups.has(node.index)) {
        inside = [...inside, node.index];
        note([node.index], inside);
        note(inside, [node.index]);
      } else if (node.kind === "repeat" && node.max > 1) {
        for (const group of inside) this.repeated.add(group);
        if (!clearsGroups) note(inside, inside);
      } else if (node.kind === "look" && !node.negated) {
        for (const group of inside) this.inLookarounds.set(group, node);
      }
      return inside;
    });
  }

  /** Whether the text of one group can start before that of another has ended. */
  canStartBeforeEndOf(group: number, other: number): boolean {
    return this.#early.has(`${group} ${other}`);
  }
}
