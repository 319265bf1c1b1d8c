import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { spanOf } from "../../core/span.js";
import { COPY, NOTHING, type Write, type Writes } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Action } from "../../matches/automaton/step.js";
import { capture } from "../../pattern/build.js";
import type { PatternTree } from "../../pattern/tree.js";
import type { Piece } from "../operation.js";
import { unsupported } from "../refusal.js";
import { GroupOrder } from "./group-order.js";
import type { MatchWriter, Writing } from "./match-writer.js";

/** Only a group's last capture counts, so the writer guesses which that is. An `outdated` one must not stay the last. */
type Status = "unset" | "outdated" | "open" | "closed";

interface Memory {
  /** The first slot that is not written yet. */
  readonly next: number;
  /** By the place of a group among those of the template. */
  readonly statuses: readonly Status[];
}

/** A piece of the template. The text of its group is copied as it is read, or else held in the slot's register. */
interface Slot {
  readonly group?: number;
  readonly isCopied?: boolean;
  /** What is written when its turn comes. */
  readonly writes: Writes;
}

/** Writes a template. As far as its groups are in the order of the text, it needs no register. */
export class TemplateWriter implements MatchWriter<Memory> {
  readonly endsLate: boolean;
  /** Whether the only text that it holds is that of groups, and it holds some. */
  readonly holdsGroupsOnly: boolean;
  readonly #groups: readonly number[];
  readonly #order: GroupOrder;
  readonly #slots: Slot[] = [];
  readonly #atStart: Write[] = [];

  /** `spell` gives the characters of a text. Throws an `UnsupportedError` if the template has a group that it cannot follow. */
  constructor(pieces: readonly Piece[], tree: PatternTree, spell: (text: string) => number[], budget: Budget) {
    const references = pieces.filter((piece) => typeof piece !== "string");
    const groups = new Set(references.flatMap((piece) => (piece.kind === "group" ? piece.groups : [])));
    this.#groups = [...groups];
    this.#order = new GroupOrder(capture(0, tree.compiled), groups, tree.semantics, budget);
    let isInTurn = true;
    for (const piece of pieces) {
      budget.tick(this.#slots.length);
      if (typeof piece === "string") this.#slots.push({ writes: spell(piece) });
      else if (piece.kind === "group") {
        this.#requireReadable(piece.groups, tree);
        for (const group of piece.groups) {
          isInTurn &&= !this.#slots.some(
            (slot) => slot.isCopied && this.#order.canStartBeforeEndOf(group, slot.group as number),
          );
          this.#slots.push({ group, isCopied: isInTurn, writes: isInTurn ? NOTHING : this.#release() });
        }
      } else {
        isInTurn = false;
        if (piece.kind === "before") this.#atStart.push({ kind: "holdEarlier", register: this.#slots.length });
        this.#slots.push({ writes: piece.kind === "before" ? this.#release() : [{ kind: "rest" }] });
      }
    }
    this.endsLate = references.some(({ kind }) => kind === "after");
    this.holdsGroupsOnly = !isInTurn && references.every(({ kind }) => kind === "group");
  }

  keyOf({ next, statuses }: Memory): string {
    return `${next} ${statuses}`;
  }

  start(): Writing<Memory> {
    const firstReference = this.#slots.findIndex(
      ({ group, writes }) => group !== undefined || typeof writes[0] === "object",
    );
    const next = firstReference < 0 ? this.#slots.length : firstReference;
    const statuses = this.#groups.map((): Status => "unset");
    return { writes: [...this.#atStart, ...this.#between(0, next)], memory: { next, statuses } };
  }

  act(memory: Memory, action: Action): Writing<Memory>[] {
    const { next, statuses } = memory;
    const isLast = (status: Status | undefined) => status === "open" || status === "closed";
    if (action.kind === "clear") {
      const isCleared = (at: number) => action.tags.includes(2 * this.#groups[at]);
      if (statuses.some((status, at) => isCleared(at) && isLast(status))) return [];
      return [
        {
          writes: NOTHING,
          memory: { next, statuses: statuses.map((status, at) => (isCleared(at) ? "unset" : status)) },
        },
      ];
    }
    const group = action.kind === "save" ? action.tag >> 1 : -1;
    const at = this.#groups.indexOf(group);
    if (action.kind !== "save" || at < 0) return [{ writes: NOTHING, memory }];
    const becoming = (status: Status, upTo = next): Writing<Memory> => ({
      writes: this.#between(next, upTo),
      memory: { next: upTo, statuses: statuses.with(at, status) },
    });
    if (action.tag % 2 === 1) return [becoming(statuses[at] === "open" ? "closed" : statuses[at])];
    if (isLast(statuses[at])) return [];
    const slot = this.#slots.findIndex((each) => each.group === group && each.isCopied);
    return [becoming("open", Math.max(next, slot)), ...(this.#order.repeated.has(group) ? [becoming("outdated")] : [])];
  }

  read(memory: Memory, set: CharSet): (Writing<Memory> & { set: CharSet })[] {
    const writes = this.#slots.flatMap(({ group, isCopied }, register): Writes => {
      if (group === undefined || memory.statuses[this.#groups.indexOf(group)] !== "open") return NOTHING;
      return isCopied ? COPY : [{ kind: "hold", register }];
    });
    return [{ set, writes, memory }];
  }

  end({ next, statuses }: Memory): Writes | undefined {
    return statuses.includes("outdated") ? undefined : this.#between(next, this.#slots.length);
  }

  #between(from: number, to: number): Writes {
    return this.#slots.slice(from, to).flatMap(({ writes }) => writes);
  }

  #release(): Writes {
    return [{ kind: "release", register: this.#slots.length }];
  }

  #requireReadable(groups: readonly number[], { source }: PatternTree): void {
    for (const group of groups) {
      const look = this.#order.inLookarounds.get(group);
      if (look) {
        throw new UnsupportedError({
          kind: "GroupInLookaround",
          reason: `the template writes group ${group}, which this lookaround captures outside the match`,
          source,
          span: spanOf(source, look.start, look.end),
          advice: "Make the group a part of the match.",
        });
      }
      if (groups.some((other) => other !== group && this.#order.canStartBeforeEndOf(group, other))) {
        const reason = "the template writes a name that two groups of one match can have";
        throw unsupported("GroupNameShared", reason, source, "Give each group a name of its own.");
      }
    }
  }
}
