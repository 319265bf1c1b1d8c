import { remember } from "../../core/remember.js";
import { NOTHING, type Transducer, type Writes } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import { shifted, shiftOf } from "./compose.js";
import { membersOf, type Relation } from "./square.js";

/**
 * The machine that reads what a plain transducer writes, and writes what that has read. Of a set whose character leaves no
 * trace it has just two members, which are enough to show a collision.
 */
export function inverseOf(store: TermStore, transducer: Transducer): Relation {
  const { sets, budget } = store;
  const steps = transducer.steps.map((): Relation["steps"][number][number][] => []);
  const end = steps.push([]) - 1;
  const inner = new Map<string, number>();

  /** Adds a path that reads `output`. Paths from one state share their start, or else squaring would pair them all. */
  const addPath = (from: number, output: Writes, read: CharSet | undefined, to: number): void => {
    budget.addStates(1 + output.length);
    const hops = output.map((write): { set: CharSet | undefined; writes: Writes } =>
      typeof write === "number"
        ? { set: sets.single(write), writes: NOTHING }
        : { set: shifted(store, read as CharSet, shiftOf(write)), writes: [{ kind: "copy", shift: -shiftOf(write) }] },
    );
    const lost = read && hops.every(({ writes }) => writes === NOTHING) ? membersOf(store, read, 2) : undefined;
    const last = hops.pop() ?? { set: undefined, writes: NOTHING };
    let state = from;
    for (const [at, hop] of hops.entries()) {
      state = remember(inner, `${state} ${hop.set?.id} ${hop.writes === NOTHING || shiftOf(output[at])}`, () => {
        steps[state].push({ ...hop, to: steps.length });
        return steps.push([]) - 1;
      });
    }
    for (const writes of lost?.map((code) => [code]) ?? [last.writes]) steps[state].push({ set: last.set, writes, to });
  };

  for (const [from, list] of transducer.steps.entries()) {
    for (const { set, to, writes } of list) addPath(from, writes, set, to);
    const ending = transducer.endings[from];
    if (ending?.length) addPath(from, ending, undefined, end);
  }
  return {
    steps,
    endings: steps.map((_, state) => (state === end || transducer.endings[state]?.length === 0 ? NOTHING : undefined)),
  };
}
