// The inputs whose output an automaton accepts are a regular language, even where a template copies or swaps groups. In
// place of the text of a register it is enough to know its effect on the automaton (Chen and others, POPL 2022).
import { buildTransducer, NOTHING, type Transducer, type Write, type Writes } from "../../engine/graph/transducer.js";
import type { TermStore } from "../../engine/terms/store.js";
import { compose, isPlain } from "./compose.js";
import { type Effect, Effects } from "./effects.js";
import { trim } from "./reduce.js";

/** Where an automaton stands that reads what a transducer with registers writes. */
interface Reading {
  /** The state of the transducer. */
  readonly own: number;
  readonly state: number;
  /** An empty register is absent. */
  readonly registers: readonly (Effect | undefined)[];
  /** The effect of the input so far, if it is needed. */
  readonly earlier: Effect | undefined;
  /** The effect of the rest of the input, once it has been guessed. */
  readonly rest: Effect | undefined;
}

/** The automaton of the texts for which a transducer writes one that `automaton` accepts. */
export function preimage(store: TermStore, transducer: Transducer, automaton: Transducer): Transducer {
  if (isPlain(transducer)) return compose(store, transducer, automaton);
  const effects = new Effects(store, automaton);
  const { identity } = effects;
  const { steps, endings } = trim(transducer);

  /** `read` is the effect of the character that is read. A transducer with registers copies with no shift. */
  const perform = (reading: Reading, write: Write, read: Effect): Reading[] => {
    const writing = ({ targets }: Effect, from = reading) => targets[from.state].map((state) => ({ ...from, state }));
    if (typeof write === "number") return writing(effects.of(write));
    if (write.kind === "copy") return writing(read);
    if (write.kind === "rest")
      return (reading.rest ? [reading.rest] : effects.all).flatMap((rest) => writing(rest, { ...reading, rest }));
    const held = reading.registers[write.register] ?? identity;
    const holding = (effect: Effect | undefined): Reading => {
      const registers = reading.registers.slice();
      registers[write.register] = effect === identity ? undefined : effect;
      while (registers.length > 0 && registers.at(-1) === undefined) registers.pop();
      return { ...reading, registers };
    };
    if (write.kind === "release") return writing(held, holding(identity));
    return [holding(write.kind === "hold" ? effects.product(held, read) : reading.earlier)];
  };
  const performAll = (from: Reading, writes: Writes, read: Effect): Reading[] =>
    writes.reduce(
      (readings, write) => {
        store.budget.tick(16 * readings.length);
        const next = readings.flatMap((reading) => perform(reading, write, read));
        return readings.length < 2 ? next : [...new Map(next.map((reading) => [keyOf(reading), reading])).values()];
      },
      [from],
    );

  const looksBack = [...steps.flat().map(({ writes }) => writes), ...endings].some((writes) =>
    writes?.some((write) => typeof write === "object" && write.kind === "holdEarlier"),
  );
  const first: Reading = {
    own: 0,
    state: 0,
    registers: [],
    earlier: looksBack ? identity : undefined,
    rest: undefined,
  };
  return buildTransducer(store, first, keyOf, (reading, add) => {
    store.budget.addStates(reading.registers.length >> 3);
    for (const { set, to: own, writes } of steps[reading.own]) {
      store.budget.tick(effects.classes.length);
      for (const { set: characters, effect } of effects.classes) {
        const shared = store.sets.intersect(set, characters);
        if (shared === store.sets.empty) continue;
        const earlier = reading.earlier && effects.product(reading.earlier, effect);
        for (const next of performAll(reading, writes, effect)) {
          for (const rest of next.rest ? effects.remaindersOf(next.rest, effect) : [undefined]) {
            add(shared, NOTHING, { ...next, own, earlier, rest });
          }
        }
      }
    }
    const ending = endings[reading.own];
    if (ending === undefined || (reading.rest ?? identity) !== identity) return undefined;
    const ends = performAll({ ...reading, rest: identity }, ending, identity);
    return ends.some(({ state }) => automaton.endings[state]) ? NOTHING : undefined;
  });
}

function keyOf({ own, state, registers, earlier, rest }: Reading): string {
  return `${own} ${state} ${earlier?.id} ${rest?.id} ${registers.map((effect) => effect?.id)}`;
}
