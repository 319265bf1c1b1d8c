import { fromCodePoints } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { COPY, NOTHING, type Writes } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Action } from "../../matches/automaton/step.js";
import type { Table } from "../operation.js";
import type { Replacer } from "../step.js";
import type { MatchWriter, Writing } from "./match-writer.js";

/** The match so far, and the place of each tag in it. It is `unlisted` once no key of the table starts with it. */
type Memory = { readonly codes: readonly number[]; readonly tags: readonly (number | undefined)[] } | "unlisted";

/** Writes what a function gives. It keeps the whole match in mind, so there must be few matches, or else a table. */
export class FunctionWriter implements MatchWriter<Memory> {
  readonly endsLate = false;
  readonly #store: TermStore;
  readonly #replacer: Replacer;
  readonly #groupCount: number;
  readonly #spell: (text: string) => number[];
  readonly #table: Table | undefined;
  /** The characters with which the keys of the table go on, by what comes before. */
  readonly #continuations = new Map<string, Set<number>>();

  /** The function is given so many groups. `spell` gives the characters of a text. */
  constructor(
    store: TermStore,
    replacer: Replacer,
    groupCount: number,
    spell: (text: string) => number[],
    table?: Table,
  ) {
    this.#store = store;
    this.#replacer = replacer;
    this.#groupCount = groupCount;
    this.#spell = spell;
    this.#table = table;
    for (const key of table?.table.keys() ?? []) {
      let prefix = "";
      for (const code of spell(key)) {
        store.budget.addStates(1 + (prefix.length >> 7));
        this.#continuations.set(prefix, (this.#continuations.get(prefix) ?? new Set<number>()).add(code));
        prefix += String.fromCodePoint(code);
      }
    }
  }

  keyOf(memory: Memory): string {
    return memory === "unlisted" ? memory : `${memory.codes} ${memory.tags}`;
  }

  start(): Writing<Memory> {
    return { writes: NOTHING, memory: { codes: [], tags: Array.from({ length: 2 * this.#groupCount }) } };
  }

  act(memory: Memory, action: Action): Writing<Memory>[] {
    if (memory === "unlisted" || action.kind === "look") return [{ writes: NOTHING, memory }];
    const [changed, place] = action.kind === "save" ? [[action.tag], memory.codes.length] : [action.tags, undefined];
    const tags = memory.tags.map((old, at) => (changed.includes(at + 2) ? place : old));
    return [{ writes: NOTHING, memory: { ...memory, tags } }];
  }

  read(memory: Memory, set: CharSet): (Writing<Memory> & { set: CharSet })[] {
    const { sets, budget } = this.#store;
    const otherwise = this.#table?.otherwise;
    if (memory === "unlisted") return [{ set, writes: otherwise === undefined ? COPY : NOTHING, memory }];
    const { codes, tags } = memory;
    const keys = this.#table && [...(this.#continuations.get(fromCodePoints(codes)) ?? [])];
    const listed = keys?.filter((code) => set.has(code)) ?? [...set.intervals];
    budget.addStates((listed.length * codes.length) >> 3);
    const ways = listed.map((code) => ({
      set: sets.single(code),
      writes: NOTHING,
      memory: { codes: [...codes, code], tags },
    }));
    if (keys === undefined) return ways;
    const others = sets.subtract(
      set,
      sets.from(IntervalSet.fromRanges(listed.map((start) => ({ start, end: start })))),
    );
    const writes = otherwise === undefined ? [...codes, ...COPY] : this.#spell(otherwise);
    return [...ways, { set: others, writes, memory: "unlisted" }];
  }

  end(memory: Memory): Writes {
    if (memory === "unlisted") return NOTHING;
    const { codes, tags } = memory;
    const groups = Array.from({ length: this.#groupCount }, (_, at) =>
      tags[2 * at] === undefined ? undefined : fromCodePoints(codes.slice(tags[2 * at], tags[2 * at + 1])),
    );
    return this.#spell(`${this.#replacer(fromCodePoints(codes), ...groups)}`);
  }
}
