import { IntervalSet } from "../../core/interval-set.js";
import { buildTransducer, type Step, type Transducer, type Write, type Writes } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import { StepIndex } from "./step-index.js";

/** Whether a transducer writes all in turn: it needs no register, and does not look at the rest. Only those compose. */
export function isPlain({ steps, endings }: Transducer): boolean {
  const arePlain = (writes: Writes = []) => writes.every((write) => typeof write === "number" || write.kind === "copy");
  return (
    endings.every((ending) => arePlain(ending)) && steps.every((list) => list.every(({ writes }) => arePlain(writes)))
  );
}

/** The characters that are `shift` higher than those of a set. */
export function shifted({ sets }: TermStore, set: CharSet, shift: number): CharSet {
  return shift === 0 ? set : sets.from(new IntervalSet(set.intervals.bounds.map((bound) => bound + shift)));
}

/** What a write of a plain transducer is, where the character that is read is what `read` writes. */
export function writeOn(write: Write, read: Write): Write {
  if (typeof write === "number") return write;
  if (typeof read === "number") return read + shiftOf(write);
  return shiftOf(write) === 0 ? read : { kind: "copy", shift: shiftOf(read) + shiftOf(write) };
}

/** The shift of a copy. */
export function shiftOf(write: Write): number {
  return (write as Extract<Write, { kind: "copy" }>).shift;
}

/** The transducer that does `first` and then `second`, which are plain. If `second` is an automaton, so is the result. */
export function compose(store: TermStore, first: Transducer, second: Transducer): Transducer {
  const size = second.steps.length;
  const reader = new StepIndex(store, second.steps);
  return buildTransducer<number>(store, 0, Number, (pair, add) => {
    const [own, state] = [Math.floor(pair / size), pair % size];
    for (const { set, to, writes } of first.steps[own]) {
      feed(store, reader, state, set, writes, (part, output, end) => add(part, output, to * size + end));
    }
    let ending: Writes | undefined;
    const last = first.endings[own];
    if (last) {
      feed(store, reader, state, store.sets.full, last, (_, output, end) => {
        ending ??= second.endings[end] && [...output, ...second.endings[end]];
      });
    }
    return ending;
  });
}

/** Visits each way in which `reader` can read what is written for a character of `whole`. */
function feed(
  store: TermStore,
  reader: StepIndex<Step>,
  from: number,
  whole: CharSet,
  input: Writes,
  visit: (set: CharSet, output: Writes, end: number) => void,
): void {
  const { budget } = store;
  const output: Write[] = [];
  // The ways are followed depth first, so each shares the first `length` writes of the output with the one before it.
  const ways = [{ at: 0, state: from, set: whole, length: 0, writes: [] as Writes }];
  // Two ways that come to one state with one set write the same, or else neither is accepted.
  let seen: Set<string> | undefined;
  for (let way = ways.pop(); way; way = ways.pop()) {
    const { at, state, set } = way;
    if (ways.length > 0 && input.length > 2) seen ??= new Set();
    if (seen && seen.size === seen.add(`${at} ${state} ${set.id}`).size) continue;
    output.length = way.length;
    for (const write of way.writes) output.push(writeOn(write, input[at - 1]));
    if (output.length > 64 || seen) budget.addStates((way.writes.length >> 3) + Number(at % 4 === 0));
    if (at === input.length) {
      visit(set, output.slice(), state);
      continue;
    }
    const read = input[at];
    const follow = ({ to, writes }: Step, part: CharSet) =>
      ways.push({ at: at + 1, state: to, set: part, length: output.length, writes });
    if (typeof read === "number") for (const step of reader.reading(state, read)) follow(step, set);
    else {
      const written = shifted(store, set, shiftOf(read));
      reader.meeting(state, written, (step, shared) =>
        follow(step, shared === written ? set : shifted(store, shared, -shiftOf(read))),
      );
    }
  }
}
